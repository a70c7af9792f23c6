import { createHash } from "node:crypto";
import * as z from "zod";
import { packed } from "../base/packing.ts";
import { type Memo, memoOf, memoSchema } from "../findings/memo.ts";
import type { Report } from "../findings/report.ts";
import { isFromModel } from "../findings/review.ts";
import { type Snapshot, snapshotOf, snapshotSchema } from "../findings/snapshot.ts";
import { LEDGER_LINE } from "../report/summary/review.ts";
import type { Comment } from "./repository.ts";
import { fitsState, ownComments, withState } from "./state.ts";
import type { PullRequestTarget } from "./target.ts";

/** GitHub takes 65,536 characters. The rest is room for the state, less what it keeps of reviews and audits. */
const MOST_SUMMARY_BYTES: number = 60_000;
const MOST_MEMO_BYTES: number = 30_000;
const MOST_SNAPSHOT_BYTES: number = 8_000;

const summaryStateSchema = z.object({
  scope: z.string(),
  head: z.string(),
  /** Of the text, less the links that differ from run to run. */
  digest: z.string(),
  /** The text came from a report that another run saved, and nothing may be concluded from it. */
  relayed: z.boolean(),
  /** One for each finding that got an inline comment, so that a deleted comment is not posted again. */
  marks: z.array(z.string()).readonly().optional(),
  /** A model's open findings, which the next push follows up. */
  review: memoSchema.optional(),
  /** This commit's audit and that of the commit audited before it, for `/re-audit`. */
  audit: snapshotSchema.optional(),
  previous: snapshotSchema.optional(),
});
export type SummaryState = z.infer<typeof summaryStateSchema>;

export interface PostedSummary {
  readonly comment: Comment;
  readonly state: SummaryState | undefined;
}

export async function postedSummaries({
  repository,
  pull,
  authors,
}: Pick<PullRequestTarget, "repository" | "pull" | "authors">): Promise<PostedSummary[]> {
  return ownComments(await repository.comments(pull), authors, "summary", summaryStateSchema);
}

/** This audit's own summary, else one that it may take over. */
export function summaryInScope(summaries: readonly PostedSummary[], scope: string): PostedSummary | undefined {
  return (
    summaries.find(({ state }) => state?.scope === scope) ??
    summaries.find(({ state }) => state === undefined || state.relayed)
  );
}

/** Two runs at once, or a write that GitHub stored late, leave more than one. */
export function surplusSummaries(summaries: readonly PostedSummary[], scope: string): PostedSummary[] {
  return summaries.filter(({ state }) => state?.scope === scope).slice(1);
}

/** A model's findings in this report, as many as a comment can hold. Undefined if there was no review. */
export function reviewMemoOf(report: Report): Memo | undefined {
  const memo = memoOf(report);
  if (!report.papers.some(({ review }) => review.seen !== undefined)) return undefined;
  for (let most = 64; most >= 1; most /= 2) {
    const papers = memo.papers.map((paper) => ({
      ...paper,
      findings: paper.findings.filter(isFromModel).slice(0, most),
    }));
    if (fitsState({ ...memo, papers }, MOST_MEMO_BYTES)) return { ...memo, papers };
  }
  return undefined;
}

/** Of a model's findings it has only those that will be followed up, since it takes any that is gone for fixed. */
export function snapshotFor(report: Report, head: string): Snapshot | undefined {
  const followed = new Set(reviewMemoOf(report)?.papers.flatMap(({ findings }) => findings));
  const papers = report.papers.map((paper) => ({
    ...paper,
    findings: paper.findings.filter((finding) => !isFromModel(finding) || followed.has(finding)),
  }));
  return snapshotOf({ ...report, papers }, head, (snapshot) => fitsState(snapshot, MOST_SNAPSHOT_BYTES, 1 / 5));
}

export interface Summary {
  /** Gives text of at most so many bytes. */
  readonly render: (maxBytes: number) => string;
  readonly relayed: boolean;
  /** Without one, the earlier summary's is kept: a run that made no review has not settled its findings. */
  readonly review?: Memo | undefined;
  readonly audit?: Snapshot | undefined;
  readonly marks?: readonly string[] | undefined;
}

export async function writeSummary(
  target: PullRequestTarget,
  earlier: PostedSummary | undefined,
  summary: Summary,
): Promise<void> {
  const { repository, pull, scope, head, downloadUrl } = target;
  const last = earlier?.state;
  const { render, relayed, review = last?.review, audit = last?.audit, marks = last?.marks } = summary;
  const previous = audit?.head === last?.audit?.head ? last?.previous : last?.audit;
  const kept = { marks, review, audit, previous };
  const text = render(MOST_SUMMARY_BYTES - packed(kept).length);
  // An earlier run's PDF of the same commit is as good as this one's, and so is its count of tokens.
  const lasting = (downloadUrl === undefined ? text : text.replaceAll(downloadUrl, "")).replace(LEDGER_LINE, "");
  const digest = createHash("sha256").update(lasting).digest("hex").slice(0, 32);
  if (last?.digest === digest && last.head === head && String(last.marks ?? []) === String(marks ?? [])) return;
  const body = withState("summary", { scope, head, digest, relayed, ...kept } satisfies SummaryState, text);
  await (earlier ? repository.editComment(earlier.comment.id, body) : repository.addComment(pull, body));
}
