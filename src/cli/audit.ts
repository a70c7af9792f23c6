import { statSync } from "node:fs";
import { resolve } from "node:path";
import { PapergateError } from "../base/errors.ts";
import type { BuildOptions } from "../build/build.ts";
import type { FailOn } from "../findings/report.ts";
import { audit } from "../pipeline/audit.ts";
import type { Preset } from "../pipeline/options.ts";
import type { Stage } from "../venue/stage.ts";
import { type Format, render, writeReports } from "./output.ts";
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
  readonly verbose?: boolean;
}

export async function auditCommand(path: string, flags: AuditFlags): Promise<number> {
  const { base, venue, stage, preset, failOn } = flags;
  const build = buildOptionsOf(flags);
  const outFolder = flags.out === undefined ? undefined : resolve(flags.out);
  if (outFolder !== undefined && statSync(outFolder, { throwIfNoEntry: false })?.isFile()) {
    throw new PapergateError(`--out names a folder, but "${flags.out}" is a file.`);
  }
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
    outFolder,
    onProgress: progress.show,
  }).finally(progress.stop);

  process.stdout.write(await render(result, flags.format, flags.verbose ?? false));
  if (outFolder !== undefined) await writeReports(result, outFolder);
  const unavailable = result.report.papers.find((paper) => paper.build.status === "unavailable");
  if (unavailable && build?.tex !== "auto")
    throw new PapergateError(unavailable.build.detail ?? "TeX could not start.");
  return result.report.gate.verdict === "PASS" ? 0 : 1;
}

function buildOptionsOf({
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
