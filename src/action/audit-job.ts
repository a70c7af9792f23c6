import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { error, notice } from "@actions/core";
import { context } from "@actions/github";
import { PapergateError } from "../base/errors.ts";
import { prepareTex } from "../build/toolchain.ts";
import { type Verdict, verdictOf } from "../github/outcome.ts";
import type { Publication } from "../github/publication.ts";
import { type Audited, summaryFor } from "../github/target.ts";
import { type ModelSettings, modelSettingsFrom } from "../model/settings.ts";
import { audit } from "../pipeline/audit.ts";
import type { AuditOptions, AuditResult } from "../pipeline/options.ts";
import { plain } from "../report/escape.ts";
import { distinctFindings } from "../report/groups.ts";
import { summaryTitle } from "../report/summary.ts";
import { baseFor, checkoutAt, findCheckout } from "./checkout.ts";
import type { AuditJob } from "./event.ts";
import { buildOptionsOf, rawInput, readInputs } from "./inputs.ts";
import { annotateLog, MOST_JOB_SUMMARY_BYTES, pdfFolderIn, saveOutputs, say, writeJobSummary } from "./job-output.ts";
import { auditedAt, type Runner, startPublication, targetFor } from "./runner.ts";

export async function runAudit(job: AuditJob, runner: Runner): Promise<Verdict> {
  const head = job.head ?? (await findCheckout(runner, rawInput("path")).history.head());
  const audited = auditedAt(runner, head, job.subject, context.runId);
  const canPost = runner.token !== undefined && !job.readOnly;
  if (!canPost) say("This job cannot write to the repository, so the results are in the log and the job summary.");
  const publication = canPost ? startPublication(runner, targetFor(runner, audited, job.pull)) : undefined;
  try {
    return await auditAndPost(job, runner, audited, publication);
  } catch (thrown) {
    await publication?.fail(thrown);
    throw thrown;
  }
}

async function auditAndPost(
  job: AuditJob,
  runner: Runner,
  audited: Audited,
  publication: Publication | undefined,
): Promise<Verdict> {
  const inputs = readInputs();
  const model = modelSettingsFrom(runner.modelVariables);
  const build = buildOptionsOf(inputs);
  const found = findCheckout(runner, inputs.path);
  if (build) void prepareTex(build);

  const checkout = await checkoutAt(audited.head, found, runner);
  try {
    const base = await baseFor(job.comparison, audited.head, checkout.history, runner);
    const folder = mkdtempSync(join(runner.temporary, "papergate-out-"));
    const result = await audit({
      cwd: checkout.history.root,
      path: checkout.path,
      build,
      base: base.commit,
      baseIsExact: true,
      skipUntouched: true,
      venue: inputs.venue,
      stage: inputs.stage,
      failOn: inputs["fail-on"],
      ...(await reviewOptionsFor(job, model, publication)),
      outFolder: pdfFolderIn(folder),
      onStaticReport: publication && ((report) => publication.showStatic(report)),
      onProgress: say,
    });
    if (base.notice) result.report.notices.push(base.notice);
    saveOutputs(result, folder);
    await writeJobSummary(summaryFor(result.report, audited, MOST_JOB_SUMMARY_BYTES));
    annotateLog(publication ? await publication.finish(result) : distinctFindings(result.report));
    return announce(result);
  } finally {
    checkout.remove();
  }
}

/** Only a pull request from this repository is reviewed: a fork's would spend the key at a stranger's wish. */
async function reviewOptionsFor(
  job: AuditJob,
  model: ModelSettings | undefined,
  publication: Publication | undefined,
): Promise<AuditOptions> {
  if (model === undefined || job.pull === undefined) return {};
  try {
    if (publication === undefined)
      throw new PapergateError("this pull request is a fork's or Dependabot's, or there is no token.");
    const memo = await publication.earlierReview();
    return { mode: "deep-review", model, earlier: async () => memo };
  } catch (thrown) {
    if (!(thrown instanceof PapergateError)) throw thrown;
    notice(plain(`There is no model review in this run: ${thrown.message}`));
    return {};
  }
}

function announce({ report }: AuditResult): Verdict {
  const verdict = verdictOf(report);
  const causes = report.papers.flatMap(({ build }) => (build.status === "unavailable" ? (build.detail ?? []) : []));
  const message = plain([summaryTitle(report), ...new Set(causes)].join(". "), 2_000);
  if (verdict === "PASS") say(message);
  else error(message, { title: "Papergate" });
  return verdict;
}
