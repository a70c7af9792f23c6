// `/audit`, `/re-audit`, `/review`, `/gate` and `/polish` on GitHub.
import { join } from "node:path";
import { PapergateError } from "../base/errors.ts";
import { counted } from "../base/wording.ts";
import type { Host, Invocation, Reply } from "../commands/host.ts";
import type { Report } from "../findings/report.ts";
import { isFromModel, type Mode } from "../findings/review.ts";
import type { Snapshot } from "../findings/snapshot.ts";
import { verdictOf } from "../github/outcome.ts";
import { postReview } from "../github/review.ts";
import { reviewMemoOf, snapshotFor } from "../github/summary-comment.ts";
import { summaryFor } from "../github/target.ts";
import { audit } from "../pipeline/audit.ts";
import type { AuditOptions, AuditResult } from "../pipeline/options.ts";
import { panelOptionsOf } from "../pipeline/panel-options.ts";
import { sinceSnapshot } from "../pipeline/since-snapshot.ts";
import { reviewFiles } from "../report/review-files.ts";
import { reviewHeadline } from "../report/review-wording.ts";
import { summaryTitle } from "../report/summary.ts";
import { auditChange, isPassing, reviewOfChanges } from "./auditing.ts";
import { type Kept, keptIn } from "./progress-comment.ts";
import type { Session } from "./session.ts";
import { statusReply } from "./status-reply.ts";

/** What a comment has room for beside the state that it keeps. */
const MOST_REPORT_BYTES: number = 25_000;
const UPDATED: string = "The check, the summary and the inline comments are up to date.";
const OVERTAKEN: string =
  "The summary and the inline comments were not updated, as happens when a newer push has come.";

export interface AuditReply extends Reply {
  readonly kept?: Kept;
}

interface Made {
  readonly result: AuditResult;
  /** The pull request's summary shows this audit. */
  readonly isPosted: boolean;
  /** The last audit of an earlier commit, else of this one. */
  readonly earlier: Snapshot | undefined;
}

export async function runAuditCommand(session: Session, mode: Mode, invocation: Invocation): Promise<AuditReply> {
  const { host, flags, input: focus } = invocation;
  const { site, order, subject, audited, pen } = session;
  const summary = (report: Report): string => summaryFor(report, { ...audited, subject: "paper" }, MOST_REPORT_BYTES);
  const replyOn = (report: Report, blocks: readonly string[]): Reply => ({
    outcome: verdictOf(report) === "PASS" ? "done" : "failed",
    headline: summaryTitle(report),
    blocks,
  });
  if (mode === "gate" || mode === "polish") {
    const result = await unpublished(session, { ...host.options, mode });
    const suggested = mode === "polish" ? await suggest(session, result) : "";
    return replyOn(result.report, [suggested, summary(result.report)]);
  }

  const asked = keptIn(await site.repository.comments(order.place.number), site.authors);
  const more = { focus: (mode === "deep-review" && focus) || undefined, ...panelOptionsOf(flags, focus) };
  const { result, isPosted, earlier } =
    subject.pull === undefined
      ? await auditBranch(session, mode, asked, more)
      : await auditPullRequest(session, mode, more);
  const { report } = result;
  const review = subject.pull === undefined ? reviewMemoOf(report) : undefined;
  const kept = { audit: snapshotFor(report, subject.commit), review };
  const state = subject.pull === undefined ? "" : isPosted ? UPDATED : OVERTAKEN;
  const shown = isPosted ? "" : summary(report);

  // Pushes are audited as they come, so the audit that a person has in mind is the last one that they asked for.
  const baseline = asked.audit ?? earlier;
  if (mode === "re-audit" && baseline !== undefined) {
    const { headline, blocks } = statusReply(sinceSnapshot(report, baseline), baseline, pen);
    const verdict = `Commit ${pen.code(subject.commit.slice(0, 7))}: ${pen.text(summaryTitle(report))}. ${state}`;
    return { ...replyOn(report, [verdict, ...blocks]), headline, kept };
  }
  const first =
    mode === "re-audit" ? "There was no earlier audit to compare with. The next one compares with this." : "";
  const verdicts =
    mode === "deep-review" && isPosted ? report.papers.map((paper) => pen.text(reviewHeadline(paper))) : [];
  const files = mode === "deep-review" ? await shelveReview(host, report) : "";
  return { ...replyOn(report, [first, ...verdicts, state, files, shown]), kept };
}

/** The audit that a push would get, with the check, the summary and the threads that go with it. */
export async function auditPullRequest(session: Session, mode: Mode, more: AuditOptions = {}): Promise<Made> {
  const { site, subject, checkout, audited, options, scratch } = session;
  const publication = site.publish(audited, subject.pull);
  try {
    const { audit: last, previous = last, review } = (await publication.earlierState()) ?? {};
    // A fork's paper goes to a model only when a writer asks for a review, or for one to be followed up.
    const isFollowed =
      options.model !== undefined && (!subject.isFork || (mode === "re-audit" && review !== undefined));
    const reviewing = mode === "deep-review" || isFollowed ? await reviewOfChanges(publication) : {};
    const result = await auditChange(site, checkout, subject.comparison, publication, {
      ...options,
      ...reviewing,
      ...more,
      reviewsAll: mode === "deep-review",
      outFolder: options.outFolder ?? join(scratch, "pdf"),
    });
    await publication.finish(result);
    return { result, isPosted: publication.isSummarised, earlier: last?.head === subject.commit ? previous : last };
  } catch (error) {
    await (site.willRetry && isPassing(error) ? publication.cancel() : publication.fail(error));
    throw error;
  }
}

async function auditBranch(session: Session, mode: Mode, { review }: Kept, more: AuditOptions): Promise<Made> {
  const earlier = mode === "re-audit" ? async () => review : undefined;
  const result = await unpublished(session, { ...session.options, ...more, mode, earlier });
  return { result, isPosted: false, earlier: undefined };
}

/**
 * The gate judges the whole paper, and a fork's by the base's config. Polish keeps to what a pull request changes, where
 * it can be suggested.
 */
function unpublished({ site, subject, checkout, scratch }: Session, options: AuditOptions): Promise<AuditResult> {
  const placed = { ...options, outFolder: options.outFolder ?? join(scratch, "pdf") };
  if (options.mode === "polish") return auditChange(site, checkout, subject.comparison, undefined, placed);
  if (!subject.isFork) return audit(placed);
  const whole = { ...placed, failOn: "all", reviewsAll: true, skipUntouched: false } as const;
  return auditChange(site, checkout, subject.comparison, undefined, whole);
}

async function suggest({ site, subject: { pull }, audited }: Session, result: AuditResult): Promise<string> {
  if (pull === undefined || (await site.repository.pullRequestHead(pull)) !== audited.head) return "";
  const { repository, scope, authors, onProblem } = site;
  const { shown } = await postReview({ ...audited, repository, pull, scope, authors, onProblem }, result);
  const count = shown.filter(isFromModel).length;
  return count === 0 ? "" : `${counted(count, "suggestion")} can be committed from the inline comments.`;
}

/** The review is in the comments too, so files that cannot be kept fail nothing. */
async function shelveReview(host: Host, report: Report): Promise<string> {
  if (report.papers.every(({ review }) => review.status === "skipped")) return "";
  try {
    const files = reviewFiles(report);
    const shelf = await host.shelf("review");
    await shelf.write(files);
    return Object.keys(files)
      .map((name) => shelf.link(name))
      .join(" · ");
  } catch (error) {
    if (!(error instanceof PapergateError)) throw error;
    return `The review's files could not be kept. ${host.pen.text(error.message)}`;
  }
}
