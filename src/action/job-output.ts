// What a job shows and hands on without any token: outputs, the job summary and log annotations.
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { error, info, notice, setOutput, summary, warning } from "@actions/core";
import { groupBy } from "../base/collections.ts";
import { counted } from "../base/wording.ts";
import type { Finding } from "../findings/finding.ts";
import { linesOfFinding } from "../github/suggestion.ts";
import type { AuditResult } from "../pipeline/options.ts";
import { logLine, plain } from "../report/escape.ts";
import { type Annotation, renderAnnotation } from "../report/inline.ts";

/** The runner drops a step's summary that is over 1 MiB. */
export const MOST_JOB_SUMMARY_BYTES: number = 1_000_000;
/** The runner keeps ten a level from each step. One is left for Papergate's own message. */
const MOST_LOG_ANNOTATIONS: number = 9;
export const REPORT_FILE: string = "report.json";

const LOG: Readonly<Record<Annotation["level"], typeof notice>> = { failure: error, warning, notice };

export function say(message: string): void {
  info(logLine(plain(message, 1_000)));
}

export function pdfFolderIn(folder: string): string {
  return join(folder, "pdf");
}

export function saveOutputs({ report, root }: AuditResult, folder: string): void {
  const file = join(folder, REPORT_FILE);
  writeFileSync(file, `${JSON.stringify(report, null, 2)}\n`);
  const [pdf] = report.papers.flatMap(({ build }) => build.pdf ?? []);
  setOutput("report", file);
  setOutput("body-pages", report.papers[0]?.length.body_pages ?? "");
  setOutput("pdf", pdf === undefined ? "" : resolve(root, pdf));
  setOutput("pdf-folder", pdfFolderIn(folder));
}

export async function writeJobSummary(markdown: string): Promise<void> {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  // The toolkit refuses a file that is not there yet.
  writeFileSync(file, "", { flag: "a" });
  await summary.addRaw(markdown).write();
}

/** `findings` are worst first. */
export function annotateLog(findings: readonly Finding[]): void {
  let leftOut = 0;
  for (const [level, atLevel] of groupBy(findings, (finding) => renderAnnotation(finding).level)) {
    leftOut += Math.max(0, atLevel.length - MOST_LOG_ANNOTATIONS);
    for (const finding of atLevel.slice(0, MOST_LOG_ANNOTATIONS)) {
      const { title, message } = renderAnnotation(finding);
      const { start, end } = linesOfFinding(finding);
      LOG[level](message, { title, file: plain(finding.file, 1_000), startLine: start, endLine: end });
    }
  }
  if (leftOut > 0) say(`The log has no room for ${counted(leftOut, "more finding")}. See the job summary.`);
}
