import { createHash } from "node:crypto";
import * as z from "zod";
import type { Comment } from "./repository.ts";
import { ownComments, withState } from "./state.ts";
import type { PullRequestTarget } from "./target.ts";

/** GitHub takes 65,536 characters. The rest is room for the state. */
export const MOST_SUMMARY_BYTES: number = 60_000;

const summaryStateSchema = z.object({
  scope: z.string(),
  head: z.string(),
  /** Of the text, less the links that differ from run to run. */
  digest: z.string(),
  /** The text came from a report that another run saved, and nothing may be concluded from it. */
  relayed: z.boolean(),
});
type SummaryState = z.infer<typeof summaryStateSchema>;

export interface PostedSummary {
  readonly comment: Comment;
  readonly state: SummaryState | undefined;
}

export async function postedSummaries({ repository, pull, authors }: PullRequestTarget): Promise<PostedSummary[]> {
  return ownComments(await repository.comments(pull), authors, "summary", summaryStateSchema);
}

/** This audit's own summary, else one that it may take over. */
export function summaryInScope(summaries: readonly PostedSummary[], scope: string): PostedSummary | undefined {
  return (
    summaries.find(({ state }) => state?.scope === scope) ??
    summaries.find(({ state }) => state === undefined || state.relayed)
  );
}

export async function writeSummary(
  target: PullRequestTarget,
  earlier: PostedSummary | undefined,
  text: string,
  relayed: boolean,
): Promise<void> {
  const { repository, pull, scope, head, downloadUrl } = target;
  // An earlier run's PDF of the same commit is as good as this one's.
  const lasting = downloadUrl === undefined ? text : text.replaceAll(downloadUrl, "");
  const digest = createHash("sha256").update(lasting).digest("hex").slice(0, 32);
  if (earlier?.state?.digest === digest && earlier.state.head === head) return;
  const body = withState("summary", { scope, head, digest, relayed } satisfies SummaryState, text);
  await (earlier ? repository.editComment(earlier.comment.id, body) : repository.addComment(pull, body));
}
