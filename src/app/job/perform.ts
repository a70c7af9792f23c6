import { join } from "node:path";
import { PapergateError } from "../../base/errors.ts";
import { auditChange, auditedAt, isPassing, optionsAt, reviewOfChanges } from "../../bot/auditing.ts";
import { obey } from "../../bot/obey.ts";
import type { Site } from "../../bot/site.ts";
import { pullSubject, type Subject } from "../../bot/subject.ts";
import { ToolingError, verdictOf } from "../../github/outcome.ts";
import { NoPaperError } from "../../paper/discovery/find-papers.ts";
import type { Work } from "../intake.ts";
import { runsPapergateOn } from "../workflows.ts";
import type { Assignment, Tidings } from "./messages.ts";
import { siteOf } from "./site.ts";

/** Gives a word or two on how it ended. Throws only if it is worth running again. */
export async function perform(assignment: Assignment, tell: (tidings: Tidings) => void): Promise<string> {
  const { event, task } = assignment.work;
  const site = siteOf(assignment, tell);
  const failure = assignment.isHopeless
    ? new ToolingError("Its process died each time that it ran, perhaps for lack of memory or time.")
    : undefined;
  const isOnlyOurs = event === "check_run" || (task.kind === "command" && task.order.isInForkThread);
  if (!isOnlyOurs && (await site.conversations.workflows()).some((text) => runsPapergateOn(text, assignment.work)))
    return "left to the Action";
  if (task.kind === "command") return obey(site, task.order, failure);

  const subject = await subjectOf(site, task);
  if (subject === undefined) return "closed";
  const audited = auditedAt(site, subject.commit, task.kind === "pull" ? "pull request" : "push");
  const publication = site.publish({ ...audited, before: task.before }, subject.pull);
  try {
    if (failure) throw failure;
    const checkout = await site.checkOut(subject.commit, subject.isFork);
    // A fork's paper would spend the key at a stranger's wish.
    const isReviewed = site.settings().model !== undefined && task.kind === "pull" && !subject.isFork;
    const result = await auditChange(site, checkout, subject.comparison, publication, {
      ...(await optionsAt(site, checkout)),
      ...(isReviewed && (await reviewOfChanges(publication))),
      outFolder: join(site.temporary, "pdf"),
    });
    await publication.finish(result);
    if (site.willRetry && publication.setback) throw publication.setback;
    return verdictOf(result.report);
  } catch (error) {
    if (site.willRetry && isPassing(error)) throw error;
    if (error instanceof NoPaperError) await publication.skip();
    else await publication.fail(error);
    if (!(error instanceof PapergateError)) throw error;
    return "ERROR";
  }
}

async function subjectOf(site: Site, task: Exclude<Work["task"], { kind: "command" }>): Promise<Subject | undefined> {
  if (task.kind === "pull") {
    const details = await site.conversations.pullRequest(task.pull);
    return details.isOpen ? pullSubject(site, task.pull, details) : undefined;
  }
  const comparison =
    task.before === undefined ? ({ kind: "none" } as const) : ({ kind: "before", with: task.before } as const);
  return { commit: task.head, pull: undefined, comparison, isFork: false, branch: undefined };
}
