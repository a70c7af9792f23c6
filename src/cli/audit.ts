import { statSync } from "node:fs";
import { resolve } from "node:path";
import { PapergateError } from "../base/errors.ts";
import type { BuildOptions } from "../build/build.ts";
import type { Memo } from "../findings/memo.ts";
import type { FailOn } from "../findings/report.ts";
import type { Mode } from "../findings/review.ts";
import { modelSettingsFrom } from "../model/settings.ts";
import { audit } from "../pipeline/audit.ts";
import type { AuditOptions, AuditResult, Preset } from "../pipeline/options.ts";
import { panelOptionsOf } from "../pipeline/panel-options.ts";
import type { Stage } from "../venue/stage.ts";
import { readPreviousReport, storeAudit, storedAudit } from "./earlier-audit.ts";
import { type Format, render, writeReports, writeReviewFiles } from "./output.ts";
import { startProgress } from "./progress.ts";

export interface AuditFlags {
  readonly format: Format;
  readonly out?: string;
  readonly base?: string;
  readonly fix?: boolean;
  readonly compile: boolean;
  readonly tex: BuildOptions["tex"];
  readonly image?: string;
  readonly timeout?: number;
  readonly shellEscape?: boolean;
  readonly latexmkrc?: boolean;
  readonly venue?: string;
  readonly stage?: Stage;
  readonly preset?: Preset;
  readonly failOn?: FailOn;
  readonly mode?: string;
  readonly focus?: string;
  readonly panels?: string;
  readonly grade?: boolean;
  readonly previousReport?: string;
  readonly online?: boolean;
  readonly offline?: boolean;
  readonly verbose?: boolean;
  readonly watch?: boolean;
}

export const MODE_ALIASES: Readonly<Record<string, Mode>> = { "self-check": "quick-audit", review: "deep-review" };

/** What `--watch` adds to each of its runs. */
interface Watcher extends Pick<AuditOptions, "repeats" | "beforeReading"> {
  readonly onResult?: (result: AuditResult) => void;
}

export async function auditCommand(path: string, flags: AuditFlags, watcher: Watcher = {}): Promise<number> {
  const { base, venue, stage, preset, failOn } = flags;
  const build = buildOptionsOf(flags);
  const reviewOptions = reviewOptionsOf(flags);
  const outFolder = outFolderOf(flags);
  const run = flags.fix ? (await import("../pipeline/fix/fix-and-audit.ts")).fixAndAudit : audit;
  const progress = startProgress(process.stderr);
  const result = await run({
    path,
    build,
    base,
    venue,
    stage,
    preset,
    failOn,
    online: flags.offline ? false : flags.online,
    ...reviewOptions,
    outFolder,
    onProgress: progress.show,
    ...watcher,
  }).finally(progress.stop);
  watcher.onResult?.(result);

  process.stdout.write(await render(result, flags.format, flags.verbose ?? false));
  if (outFolder !== undefined) await writeReports(result, outFolder);
  if (reviewOptions.mode === "deep-review") await writeReviewFiles(result, outFolder);
  storeAudit(result);
  const unavailable = result.report.papers.find((paper) => paper.build.status === "unavailable");
  if (unavailable && build?.tex !== "auto")
    throw new PapergateError(unavailable.build.detail ?? "TeX could not start.");
  return result.report.gate.verdict === "PASS" ? 0 : 1;
}

export function outFolderOf({ out }: AuditFlags): string | undefined {
  if (out === undefined) return undefined;
  if (statSync(out, { throwIfNoEntry: false })?.isFile())
    throw new PapergateError(`--out names a folder, but "${out}" is a file.`);
  return resolve(out);
}

function reviewOptionsOf({ mode: named, focus, panels, grade, previousReport, base }: AuditFlags): AuditOptions {
  const isReview = (focus ?? panels ?? grade) !== undefined;
  const implied = previousReport !== undefined ? "re-audit" : isReview ? "deep-review" : "quick-audit";
  const mode = named === undefined ? implied : (MODE_ALIASES[named] ?? (named as Mode));
  if (previousReport !== undefined && mode !== "re-audit")
    throw new PapergateError("--previous-report goes with --mode re-audit.");
  if (isReview && mode !== "deep-review")
    throw new PapergateError(`--${focus ? "focus" : panels ? "panels" : "grade"} goes with --mode deep-review.`);
  if (base !== undefined && mode === "re-audit") {
    throw new PapergateError("A re-audit compares with an earlier audit, and --base with a commit. Choose one.");
  }
  const earlier = async (root: string): Promise<Memo> => {
    const memo = previousReport === undefined ? storedAudit(root) : await readPreviousReport(previousReport);
    if (memo) return memo;
    throw new PapergateError(
      "There is no earlier audit here to compare with. Run one first, or give --previous-report.",
    );
  };
  const model = mode === "quick-audit" ? undefined : modelSettingsFrom(process.env);
  return {
    mode,
    focus,
    model,
    ...panelOptionsOf({ panels, grade }, focus),
    earlier: mode === "re-audit" ? earlier : undefined,
  };
}

export function buildOptionsOf({
  compile,
  tex,
  image,
  shellEscape = false,
  latexmkrc = false,
  timeout,
}: AuditFlags): BuildOptions | undefined {
  // Naming an image asks for a container.
  const where = tex === "auto" && image !== undefined ? "container" : tex;
  return compile ? { tex: where, image, shellEscape, latexmkrc, timeoutSeconds: timeout } : undefined;
}
