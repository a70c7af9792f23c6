import { mkdirSync, writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { RULES } from "../audit/catalogue.ts";
import { cachePath } from "../base/cache.ts";
import { version } from "../base/installation.ts";
import { memoBlock } from "../findings/memo.ts";
import type { AuditResult } from "../pipeline/options.ts";

export const FORMATS = ["text", "json", "markdown", "sarif"] as const;
export type Format = (typeof FORMATS)[number];

export const REPORT_FILES: readonly (readonly [Format, string])[] = [
  ["json", "report.json"],
  ["markdown", "report.md"],
  ["sarif", "report.sarif"],
];

export function usesColour(stream: NodeJS.WriteStream): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== "0";
  return stream.isTTY === true && !NO_COLOR && TERM !== "dumb";
}

export async function render({ report, root }: AuditResult, format: Format, verbose: boolean): Promise<string> {
  if (format === "json") return (await import("../report/json.ts")).renderJson(report);
  if (format === "sarif") return (await import("../report/sarif.ts")).renderSarif(report, RULES, version());
  if (format === "markdown") {
    const { renderSummary } = await import("../report/summary.ts");
    const subject = report.base ? "change" : "paper";
    return renderSummary(report, { maxBytes: Number.POSITIVE_INFINITY, subject }) + memoBlock(report);
  }
  const { renderTerminal } = await import("../report/terminal.ts");
  const pathOf = (file: string): string => {
    if (report.papers.some(({ archive }) => archive !== undefined)) return file;
    const path = relative(process.cwd(), resolve(root, file));
    return path.startsWith(join("..", "..", "..")) ? resolve(root, file) : path;
  };
  return renderTerminal(report, {
    colour: usesColour(process.stdout),
    width: process.stdout.columns || 100,
    verbose,
    pathOf,
  });
}

export async function writeReports(result: AuditResult, folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  for (const [format, name] of REPORT_FILES) writeFileSync(join(folder, name), await render(result, format, false));
}

/** With no folder named they go to the cache, beside the PDF. */
export async function writeReviewFiles({ report, root }: AuditResult, named: string | undefined): Promise<void> {
  const { reviewFiles } = await import("../report/review-files.ts");
  const folder = named ?? cachePath("pdf", root);
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(reviewFiles(report))) writeFileSync(join(folder, name), text);
  process.stderr.write(`The review's files are in ${folder}\n`);
}
