import { counted } from "../base/wording.ts";
import type { Finding } from "../findings/finding.ts";
import type { AuditResult } from "../pipeline/options.ts";
import { distinctFindings } from "../report/groups.ts";
import { readDiff } from "./diff.ts";
import { type PlannedEdit, planComments } from "./plan.ts";
import { attempt, type PullRequestTarget } from "./target.ts";
import { isBrought, ownThreads } from "./threads.ts";

/** Posts this run's review and brings earlier comments up to date. Gives the findings that a comment now shows. */
export async function postReview(target: PullRequestTarget, result: AuditResult): Promise<Finding[]> {
  const { repository, pull, head, scope, authors } = target;
  const { report, root, maxComments } = result;
  const threads = ownThreads(await repository.inlineComments(pull), authors, scope);
  const files = new Set(
    distinctFindings(report)
      .filter(isBrought)
      .map((finding) => finding.file),
  );
  const diff = report.base === null ? new Map() : await readDiff(root, report.base, files);
  const { comments, edits, shown } = planComments({ report, head, scope, diff, threads, maxComments });

  const findings = comments.flatMap((comment) => comment.findings);
  const posted = await attempt(target, async () => {
    if (comments.length === 0) return [];
    const body = `Papergate has ${counted(findings.length, "new finding")} on the lines that this pull request changes.`;
    await repository.addReview(pull, { commit: head, body, comments });
    return findings;
  });
  return [...shown, ...(posted ?? []), ...(await editThreads(target, edits))];
}

/** Leaves alone the threads that someone has resolved. Gives the findings that it has revived. */
async function editThreads(target: PullRequestTarget, edits: readonly PlannedEdit[]): Promise<Finding[]> {
  if (edits.length === 0) return [];
  // An edit notifies nobody, so it is safe to go on without knowing.
  const resolved = await attempt(target, () => target.repository.resolvedThreads(target.pull));
  const revived: Finding[] = [];
  await attempt(target, async () => {
    for (const edit of edits.filter(({ id }) => !resolved?.has(id))) {
      await target.repository.editInlineComment(edit.id, edit.body);
      revived.push(...edit.revived);
    }
  });
  return revived;
}
