import { join } from "node:path";
import { PapergateError } from "../base/errors.ts";
import { type Verdict, verdictOf } from "../github/outcome.ts";
import { postedSummaries } from "../github/summary-comment.ts";
import type { RelayJob } from "./event.ts";
import { say } from "./job-output.ts";
import { auditedAt, type Runner, startPublication, targetFor } from "./runner.ts";
import { readSavedReport } from "./saved-report.ts";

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
  const target = targetFor(runner, auditedAt(runner, job.head, "pull request", job.runId), pull.number);
  const summaries = await postedSummaries({ ...target, pull: pull.number });
  if (summaries.some(({ state }) => state?.head === job.head && !state.relayed)) {
    say("This commit's audit is posted already.");
    return undefined;
  }

  const publication = startPublication(runner, target, true);
  try {
    const report = readSavedReport(join(runner.temporary, SAVED_FOLDER));
    if (report === undefined) {
      throw new PapergateError(
        job.runFailed
          ? `The pull request's run failed before it saved a report. Its log says why: ${target.downloadUrl}`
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
