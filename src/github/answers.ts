import * as z from "zod";
import type { CheckRun, Comment, InlineComment, PullRequest } from "./repository.ts";

/** Checked wherever a commit comes from outside, since it goes on to git's command line. */
export const commitSchema = z.string().regex(/^[0-9a-f]{40}([0-9a-f]{24})?$/);

export const mergeBaseAnswer = z
  .object({ merge_base_commit: z.object({ sha: commitSchema }) })
  .transform((answer): string => answer.merge_base_commit.sha);

export const pullRequestAnswer = z
  .object({ number: z.int(), head: z.object({ sha: z.string() }) })
  .transform((answer): PullRequest => ({ number: answer.number, head: answer.head.sha }));

const commentFields = z.object({
  id: z.number(),
  user: z.object({ login: z.string() }).nullish(),
  body: z.string().nullish(),
});

function commentOf({ id, user, body }: z.infer<typeof commentFields>): Comment {
  return { id, author: user?.login ?? "", body: body ?? "" };
}

export const commentsAnswer = z.array(commentFields.transform(commentOf));

export function repliesAnswer(thread: number): z.ZodType<Comment[]> {
  return z
    .array(commentFields.extend({ in_reply_to_id: z.number().nullish() }))
    .transform((answers) => answers.filter((answer) => answer.in_reply_to_id === thread).map(commentOf));
}

/** How a comment is found again when the answer to its posting was lost. */
export function withBody(comments: readonly Comment[], body: string): Comment | undefined {
  return comments.findLast((comment) => comment.body.trim() === body.trim());
}

export const reviewCommentsAnswer = z.array(
  commentFields.extend({
    node_id: z.string().optional(),
    pull_request_review_id: z.number().nullish(),
    path: z.string(),
    line: z.number().nullish(),
    start_line: z.number().nullish(),
    in_reply_to_id: z.number().nullish(),
  }),
);

/** Takes every page at once, since a reply may be on a later one. */
export function threadOpeners(answers: z.infer<typeof reviewCommentsAnswer>): InlineComment[] {
  const answered = new Set(answers.map((answer) => answer.in_reply_to_id));
  return answers
    .filter((answer) => !answer.in_reply_to_id)
    .map((answer) => ({
      ...commentOf(answer),
      file: answer.path,
      lines: answer.line ? { start: answer.start_line ?? answer.line, end: answer.line } : undefined,
      node: answer.node_id,
      review: answer.pull_request_review_id ?? undefined,
      hasReplies: answered.has(answer.id),
    }));
}

export const checkRunAnswer = z
  .object({
    id: z.number(),
    external_id: z.string().nullish(),
    status: z.string(),
    output: z.object({ annotations_count: z.number().nullish() }).nullish(),
    app: z.object({ slug: z.string().nullish() }).nullish(),
  })
  .transform(
    (answer): CheckRun => ({
      id: answer.id,
      key: answer.external_id ?? "",
      finished: answer.status === "completed",
      annotationCount: answer.output?.annotations_count ?? 0,
      author: answer.app?.slug ? `${answer.app.slug}[bot]` : undefined,
    }),
  );

export const checkRunsAnswer = z
  .object({ check_runs: z.array(checkRunAnswer) })
  .transform((answer): CheckRun[] => answer.check_runs);

/** REST does not tell whether a thread is resolved. */
export const THREADS_QUERY: string = `query ($owner: String!, $repo: String!, $pull: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $pull) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes { isResolved comments(first: 1) { nodes { fullDatabaseId } } }
      }
    }
  }
}`;

/** Edits so many inline comments, whose inputs are the variables `edit0`, `edit1` and so on. */
export function editsMutation(count: number): string {
  const names = Array.from({ length: count }, (_, index) => `edit${index}`);
  const inputs = names.map((name) => `$${name}: UpdatePullRequestReviewCommentInput!`);
  const edits = names.map((name) => `${name}: updatePullRequestReviewComment(input: $${name}) { clientMutationId }`);
  return `mutation (${inputs.join(", ")}) { ${edits.join(" ")} }`;
}

/** A server that did nothing must not pass for one that made every edit. */
export function madeEdits(answer: unknown, count: number): boolean {
  return Object.keys(z.record(z.string(), z.object({})).safeParse(answer).data ?? {}).length === count;
}

export interface ThreadsPage {
  readonly resolved: readonly number[];
  readonly next: string | null;
}

const threadsSchema = z.object({
  pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullish() }),
  nodes: z.array(
    z.object({
      isResolved: z.boolean(),
      comments: z.object({ nodes: z.array(z.object({ fullDatabaseId: z.coerce.number() })) }),
    }),
  ),
});

export const threadsAnswer = z
  .object({ repository: z.object({ pullRequest: z.object({ reviewThreads: threadsSchema }) }) })
  .transform((answer): ThreadsPage => {
    const { nodes, pageInfo } = answer.repository.pullRequest.reviewThreads;
    return {
      resolved: nodes
        .filter((thread) => thread.isResolved)
        .flatMap((thread) => thread.comments.nodes.map((comment) => comment.fullDatabaseId)),
      next: pageInfo.hasNextPage ? (pageInfo.endCursor ?? null) : null,
    };
  });
