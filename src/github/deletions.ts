// A comment that a person deletes takes its state with it. So the summary keeps a mark for each finding that got one.
import { digestOf } from "../base/digest.ts";
import type { Finding } from "../findings/finding.ts";
import { type Memory, memoryOf, type Thread } from "./threads.ts";

/** Under 3 KB of the summary's state. */
const MOST_MARKS: number = 300;

function markOf(file: string, { cause, quote }: Memory): string {
  return digestOf([file, cause, quote.replace(/\s+/g, "")], 8);
}

function markOfFinding(finding: Finding): string {
  return markOf(finding.file, memoryOf(finding));
}

function strike(marks: string[], mark: string): boolean {
  const at = marks.indexOf(mark);
  return at >= 0 && marks.splice(at, 1).length > 0;
}

/** The marks that no comment accounts for. Findings that read the same have the same mark, once each. */
export function orphanedMarks(
  marks: readonly string[],
  threads: readonly Thread[],
  known: ReadonlyMap<Memory, Finding>,
): string[] {
  const left = [...marks];
  for (const { comment, state } of threads) {
    for (const memory of state.findings) {
      const finding = known.get(memory);
      if (!(finding && strike(left, markOfFinding(finding)))) strike(left, markOf(comment.file, memory));
    }
  }
  return left;
}

/** Those of the findings whose comment was deleted. */
export function deletedAmong(findings: readonly Finding[], orphaned: readonly string[]): Finding[] {
  const left = [...orphaned];
  return findings.filter((finding) => left.length > 0 && strike(left, markOfFinding(finding)));
}

/** An orphaned mark is kept while its finding is away, as it is when a broken build hides it. */
export function marksFor(commented: readonly Finding[], orphaned: readonly string[]): string[] {
  return [...commented.map(markOfFinding), ...orphaned].slice(0, MOST_MARKS).sort();
}
