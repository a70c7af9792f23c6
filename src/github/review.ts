import { counted } from "../base/wording.ts";
import type { Finding } from "../findings/finding.ts";
import type { AuditResult } from "../pipeline/options.ts";
import { distinctFindings } from "../report/groups.ts";
import { marksFor } from "./deletions.ts";
import { readDiff } from "./diff.ts";
import { GitHubError } from "./errors.ts";
import { type PlannedEdit, planComments } from "./plan.ts";
import { attempt, type PullRequestTarget } from "./target.ts";
import { isBrought, ownThreads } from "./threads.ts";

export interface PostedReview {
  /** The findings that a comment now shows. */
  readonly shown: readonly Finding[];
  /** For the summary to keep, and to hand to the next run. */
  readonly marks: readonly string[];
}

/** Posts this run's review and brings earlier comments up to date. */
export async function postReview(
  target: PullRequestTarget,
  result: AuditResult,
  marks?: readonly string[],
): Promise<PostedReview> {
  const { repository, pull, head, scope, authors } = target;
  const { report, root, maxComments } = result;
  const threads = ownThreads(await repository.inlineComments(pull), authors, scope);
  const files = new Set(
    distinctFindings(report)
      .filter(isBrought)
      .map((finding) => finding.file),
  );
  const diff = report.base === null ? new Map() : await readDiff(root, report.base, files);
  const plan = planComments({ report, head, scope, diff, threads, marks, maxComments });
  const { comments, edits, removals, orphaned } = plan;

  const findings = comments.flatMap((comment) => comment.findings);
  const posted = await attempt(target, async () => {
    if (comments.length === 0) return [];
    const body = `Papergate has ${counted(findings.length, "new finding")} on the lines that this pull request changes.`;
    await repository.addReview(pull, { commit: head, body, comments });
    return findings;
  });
  for (const id of removals) await attempt(target, () => repository.removeInlineComment(id));
  const revived = await attempt(target, () => editThreads(target, edits));
  const shown = [...plan.shown, ...(posted ?? []), ...(revived ?? [])];
  return { shown, marks: marksFor(shown, orphaned) };
}

/** Leaves alone the threads that someone has resolved. Gives the findings that it has revived. */
async function editThreads(target: PullRequestTarget, edits: readonly PlannedEdit[]): Promise<Finding[]> {
  if (edits.length === 0) return [];
  const resolved = await target.repository.resolvedThreads(target.pull).catch((error: unknown) => {
    // The next run will know. Where none ever can, an edit is the lesser harm: it notifies nobody.
    if (!(error instanceof GitHubError) || error.isPassing) throw error;
    target.onProblem(error);
    return new Set<number>();
  });
  const open = edits.filter(({ id }) => !resolved.has(id));
  await target.repository.editInlineComments(open);
  return open.flatMap((edit) => edit.revived);
}
