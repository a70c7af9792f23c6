// Decides what to post on a pull request's lines. Nothing here reads or writes anything.
import { groupBy } from "../base/collections.ts";
import { type Finding, worstFirst } from "../findings/finding.ts";
import { causeDigest } from "../findings/fingerprint.ts";
import { wasLookedUp } from "../findings/references.ts";
import type { Report } from "../findings/report.ts";
import { distinctFindings } from "../report/groups.ts";
import { deletedAmong, orphanedMarks } from "./deletions.ts";
import { type Diff, takesComment } from "./diff.ts";
import type { InlineEdit, Lines, NewInlineComment } from "./repository.ts";
import { linesOfFinding, linesOfFix, suggestionFor } from "./suggestion.ts";
import {
  isBrought,
  type Memory,
  MOST_FINDINGS_IN_A_COMMENT,
  memoryOf,
  recognise,
  repeatsAmong,
  type Thread,
  threadBody,
} from "./threads.ts";

export interface Situation {
  readonly report: Report;
  readonly head: string;
  readonly scope: string;
  readonly diff: Diff;
  readonly threads: readonly Thread[];
  /** What the summary remembers of the findings that got a comment. */
  readonly marks?: readonly string[] | undefined;
  readonly maxComments: number;
}

export interface PlannedComment extends NewInlineComment {
  readonly findings: readonly Finding[];
}

export interface PlannedEdit extends InlineEdit {
  /** Findings that only this edit would show again. */
  readonly revived: readonly Finding[];
}

export interface Plan {
  /** Worst first. */
  readonly comments: readonly PlannedComment[];
  readonly edits: readonly PlannedEdit[];
  /** Findings that an earlier comment shows, with no need of a write. */
  readonly shown: readonly Finding[];
  /** Comments that were stored twice, and that nobody has answered. */
  readonly removals: readonly number[];
  /** The marks of comments that someone has deleted. */
  readonly orphaned: readonly string[];
}

export function planComments(situation: Situation): Plan {
  const { report, head, scope, marks = [], maxComments } = situation;
  // A path inside a zip may also be that of a file in the diff.
  const diff: Diff = report.papers.some(({ archive }) => archive) ? new Map() : situation.diff;
  const repeats = repeatsAmong(situation.threads);
  const threads = situation.threads.filter((thread) => !repeats.includes(thread));
  const findings = distinctFindings(report);
  const known = recognise(threads, findings, report.base);
  const commented = new Set(known.values());
  const orphaned = orphanedMarks(marks, threads, known);
  const bare = findings.filter((finding) => isBrought(finding) && !commented.has(finding));
  const deleted = new Set(deletedAmong(bare, orphaned));
  const drafts = draftsFor(
    bare.filter((finding) => !deleted.has(finding)),
    diff,
  );

  // Earlier comments keep their places among the worst, so that a second run does not post the next twenty.
  const contenders: { findings: readonly Finding[]; draft?: Draft }[] = [
    ...threads.map((thread) => ({ findings: standingIn(thread, known) })).filter((one) => one.findings.length > 0),
    ...draftsFor([...deleted], diff).map((draft) => ({ findings: draft.findings })),
    ...drafts.map((draft) => ({ findings: draft.findings, draft })),
  ];
  const comments = contenders
    .sort((a, b) => worstFirst(a.findings[0] as Finding, b.findings[0] as Finding))
    .slice(0, maxComments)
    .flatMap(({ draft }) => draft ?? [])
    .map(({ file, lines, findings }): PlannedComment => {
      const state = { scope, head, base: report.base, findings: findings.map(memoryOf) };
      const body = threadBody(state, findings, suggestionFor(findings, lines, diff.get(file)?.lines));
      return { file, lines, findings, body };
    });

  return {
    comments,
    edits: threads.flatMap((thread) => editOf(thread, known, situation) ?? []),
    shown: [...known].filter(([memory]) => memory.fixed_in === null).map(([, finding]) => finding),
    removals: repeats.flatMap(({ comment }) => (comment.hasReplies ? [] : comment.id)),
    orphaned,
  };
}

interface Draft {
  readonly file: string;
  readonly lines: Lines;
  /** Worst first. */
  readonly findings: readonly Finding[];
}

/** One comment a finding, except that fixes on the same lines share one: committing one suggestion outdates the rest. */
function draftsFor(findings: readonly Finding[], diff: Diff): Draft[] {
  return [...groupBy(findings, (finding) => finding.file)].flatMap(([file, inFile]) => {
    const changed = diff.get(file);
    const alone: Draft[] = [];
    const fixes: Draft[] = [];
    for (const finding of inFile) {
      const [own, fixed] = [linesOfFinding(finding), linesOfFix(finding)];
      if (fixed && changed?.lines && takesComment(changed, fixed))
        fixes.push({ file, lines: fixed, findings: [finding] });
      else if (takesComment(changed, own)) alone.push({ file, lines: own, findings: [finding] });
    }
    return [...alone, ...mergeOverlapping(fixes)];
  });
}

function mergeOverlapping(drafts: readonly Draft[]): Draft[] {
  const merged: Draft[] = [];
  for (const draft of drafts.toSorted((a, b) => a.lines.start - b.lines.start)) {
    const last = merged.at(-1);
    if (
      last === undefined ||
      last.lines.end < draft.lines.start ||
      last.findings.length >= MOST_FINDINGS_IN_A_COMMENT
    ) {
      merged.push(draft);
      continue;
    }
    merged[merged.length - 1] = {
      file: last.file,
      lines: { start: last.lines.start, end: Math.max(last.lines.end, draft.lines.end) },
      findings: [...last.findings, ...draft.findings].sort(worstFirst),
    };
  }
  return merged;
}

function standingIn({ state }: Thread, known: ReadonlyMap<Memory, Finding>): Finding[] {
  return state.findings.flatMap((memory) => known.get(memory) ?? []).sort(worstFirst);
}

/** A comment is edited when a finding goes, returns or says something else. It is never deleted, so replies stay. */
function editOf(
  thread: Thread,
  known: ReadonlyMap<Memory, Finding>,
  { report, head, diff }: Situation,
): PlannedEdit | undefined {
  const { comment, state } = thread;
  const isSilenced = ({ rule, cause }: Memory): boolean =>
    report.papers.some(({ silenced }) =>
      silenced.some((one) => one.rule === rule && causeDigest(one.root_cause_key) === cause),
    );
  const gone = state.findings.filter((memory) => memory.fixed_in === null && !known.has(memory));
  const revived = state.findings.flatMap((memory) => (memory.fixed_in === null ? [] : (known.get(memory) ?? [])));
  const findings = state.findings.map((memory) => {
    const finding = known.get(memory);
    if (finding) return memoryOf(finding);
    return memory.fixed_in === null ? { ...memory, fixed_in: head, silenced: isSilenced(memory) } : memory;
  });
  const retitled = findings.some(({ title }, index) => title !== state.findings[index]?.title);
  if (gone.length + revived.length === 0 && !retitled) return undefined;
  // That a model did not repeat a finding proves nothing.
  const isSettled = (memory: Memory): boolean =>
    memory.source_kind === "llm"
      ? report.papers.some(({ change }) =>
          change?.fixed.some(({ root_cause_key }) => causeDigest(root_cause_key) === memory.cause),
        )
      : wasChecked(memory, comment.file, report);
  if (!gone.every((memory) => isSilenced(memory) || isSettled(memory))) return undefined;

  const standing = standingIn(thread, known);
  const here = standing.filter((finding) => finding.file === comment.file);
  const suggestion = comment.lines && suggestionFor(here, comment.lines, diff.get(comment.file)?.lines);
  const body = threadBody({ ...state, findings }, standing, suggestion);
  return { id: comment.id, node: comment.node, body, revived };
}

/** Whether a finding's absence means that it is gone, and not merely that nothing looked for it. */
function wasChecked({ rule, cause }: Memory, file: string, { papers }: Report): boolean {
  const readers = papers.filter((paper) => paper.files.includes(file));
  // A paper that the change no longer touches has no fault that the change brought.
  const touched = (readers.length > 0 ? readers : papers).filter(({ build }) => build.cause !== "untouched");
  if (touched.length === 0) return papers.length > 0;
  if (touched.every(({ references }) => wasLookedUp(references, rule, cause))) return true;
  return (
    !touched.some(({ skipped }) => skipped.some(({ check }) => check === rule)) &&
    touched.some(({ passed, findings }) => passed.includes(rule) || findings.some((other) => other.rule === rule))
  );
}
