import { join } from "node:path";
import { PapergateError } from "../base/errors.ts";
import { auditedAt } from "../bot/auditing.ts";
import type { RelayJob } from "../bot/event.ts";
import { type Verdict, verdictOf } from "../github/outcome.ts";
import { postedSummaries } from "../github/summary-comment.ts";
import { say } from "./job-output.ts";
import type { Runner } from "./runner.ts";
import { readSavedReport } from "./saved-report.ts";
import { siteOf } from "./site.ts";

/** Where action.yml downloads the report to, in the runner's temporary folder. */
const SAVED_FOLDER: string = "papergate-saved";
const PROVENANCE: string = "This report comes from the pull request's own run, which its author can alter.";

/** Posts the report of a run that could not. Which pull request it is for comes from GitHub, never from the report. */
export async function runRelay(job: RelayJob, runner: Runner): Promise<Verdict | undefined> {
  const pull = (await runner.repository.pullRequestsFrom(job.branch)).find(({ head }) => head === job.head);
  if (pull === undefined) {
    say(`No open pull request has commit ${job.head.slice(0, 7)} as its head, so there is nothing to post.`);
    return undefined;
  }
  const site = siteOf(runner, { artifactsOf: job.runId, relayed: true });
  const summaries = await postedSummaries({ ...site, pull: pull.number });
  if (summaries.some(({ state }) => state?.head === job.head && !state.relayed)) {
    say("This commit's audit is posted already.");
    return undefined;
  }

  const publication = site.publish(auditedAt(site, job.head, "pull request"), pull.number);
  try {
    const report = readSavedReport(join(runner.temporary, SAVED_FOLDER));
    if (report === undefined) {
      throw new PapergateError(
        job.runFailed
          ? `The pull request's run failed before it saved a report. Its log says why: ${site.downloadUrl}`
          : "The pull request's report could not be downloaded. This workflow needs the permission actions: read.",
      );
    }
    await publication.relay({ ...report, notices: [PROVENANCE, ...report.notices] });
    return verdictOf(report);
  } catch (thrown) {
    await publication.fail(thrown);
    throw thrown;
  }
}
