import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { error, notice } from "@actions/core";
import { context } from "@actions/github";
import { PapergateError } from "../base/errors.ts";
import { auditChange, auditedAt, optionsAt, reviewOfChanges } from "../bot/auditing.ts";
import type { AuditJob } from "../bot/event.ts";
import type { Site } from "../bot/site.ts";
import { prepareTex } from "../build/toolchain.ts";
import { type Verdict, verdictOf } from "../github/outcome.ts";
import type { Publication } from "../github/publication.ts";
import { type Audited, summaryFor } from "../github/target.ts";
import type { AuditOptions, AuditResult } from "../pipeline/options.ts";
import { plain } from "../report/escape.ts";
import { distinctFindings } from "../report/groups.ts";
import { summaryTitle } from "../report/summary.ts";
import { findCheckout } from "./checkout.ts";
import { rawInput } from "./inputs.ts";
import { annotateLog, MOST_JOB_SUMMARY_BYTES, pdfFolderIn, saveOutputs, say, writeJobSummary } from "./job-output.ts";
import type { Runner } from "./runner.ts";
import { siteOf } from "./site.ts";

export async function runAudit(job: AuditJob, runner: Runner): Promise<Verdict> {
  const site = siteOf(runner, { artifactsOf: context.runId });
  const head = job.head ?? (await findCheckout(runner, rawInput("path")).history.head());
  const audited = { ...auditedAt(site, head, job.subject), before: job.before };
  const canPost = runner.token !== undefined && !job.readOnly;
  if (!canPost) say("This job cannot write to the repository, so the results are in the log and the job summary.");
  const publication = canPost ? site.publish(audited, job.pull) : undefined;
  try {
    return await auditAndPost(job, site, audited, publication);
  } catch (thrown) {
    await publication?.fail(thrown);
    throw thrown;
  }
}

async function auditAndPost(
  job: AuditJob,
  site: Site,
  audited: Audited,
  publication: Publication | undefined,
): Promise<Verdict> {
  const { build, model } = site.settings();
  if (build) void prepareTex(build);
  const checkout = await site.checkOut(audited.head);
  try {
    const folder = mkdtempSync(join(site.temporary, "papergate-out-"));
    const result = await auditChange(site, checkout, job.comparison, publication, {
      ...(await optionsAt(site, checkout)),
      ...(model && job.pull !== undefined && (await reviewOptionsFor(publication))),
      outFolder: pdfFolderIn(folder),
    });
    saveOutputs(result, folder);
    await writeJobSummary(summaryFor(result.report, audited, MOST_JOB_SUMMARY_BYTES));
    annotateLog(publication ? await publication.finish(result) : distinctFindings(result.report));
    return announce(result);
  } finally {
    checkout.remove();
  }
}

/** Only a pull request from this repository is reviewed: a fork's would spend the key at a stranger's wish. */
async function reviewOptionsFor(publication: Publication | undefined): Promise<AuditOptions> {
  try {
    if (publication === undefined)
      throw new PapergateError("this pull request is a fork's or Dependabot's, or there is no token.");
    return await reviewOfChanges(publication);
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
