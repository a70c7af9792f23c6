// The package's exports. api/papergate.d.ts declares them, and the compiler holds the pipeline's report to it.
import { pipelineOptionsOf } from "./api/options.ts";
import type { AuditOptions, Report } from "./api/papergate.d.ts";
import { PapergateError } from "./base/errors.ts";
import { audit as runPipeline } from "./pipeline/audit.ts";

export { PapergateError };

export async function audit(given: AuditOptions = {}): Promise<Report> {
  const options = pipelineOptionsOf(given);
  const { report } = await runPipeline(options);
  const unavailable = report.papers.find(({ build }) => build.status === "unavailable");
  if (unavailable && options.build?.tex !== "auto")
    throw new PapergateError(unavailable.build.detail ?? "TeX could not start.");
  return report;
}
