import type { Edit, Finding } from "../findings/finding.ts";
import type { Lines } from "./repository.ts";

export function linesOfFinding({ line, end_line }: Finding): Lines {
  return { start: line, end: Math.max(line, end_line) };
}

/** The lines that a suggestion must replace to carry this finding's fix. Undefined if no suggestion can. */
export function linesOfFix(finding: Finding): Lines | undefined {
  const edits = finding.fix?.edits ?? [];
  if (edits.length === 0 || edits.some((edit) => edit.file !== finding.file)) return undefined;
  const { start, end } = linesOfFinding(finding);
  return {
    start: edits.reduce((first, edit) => Math.min(first, edit.line), start),
    end: edits.reduce((last, edit) => Math.max(last, lastLineOf(edit)), end),
  };
}

/** An edit that takes a line's end stops at the start of the next line, but changes it only by joining the two. */
function lastLineOf({ line, column, end_line, end_column, text }: Edit): number {
  const leavesWholeLines = text === "" ? column === 1 : text.endsWith("\n");
  return end_column === 1 && end_line > line && leavesWholeLines ? end_line - 1 : end_line;
}

interface Splice {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

/** The anchored lines with these findings' fixes made. Of two fixes that clash, the earlier finding's is kept. */
export function suggestionFor(
  findings: readonly Finding[],
  anchor: Lines,
  file: readonly string[] | undefined,
): string | undefined {
  if (file === undefined || anchor.end > file.length) return undefined;
  const lines = file.slice(anchor.start - 1, anchor.end).map((line) => `${line}\n`);
  const before = lines.join("");
  const offsetOf = (line: number, column: number): number =>
    lines.slice(0, line - anchor.start).reduce((offset, text) => offset + text.length, column - 1);

  const splices: Splice[] = [];
  for (const finding of findings) {
    const needed = linesOfFix(finding);
    if (needed === undefined || needed.start < anchor.start || needed.end > anchor.end) continue;
    const own = (finding.fix?.edits ?? []).map((edit) => ({
      from: offsetOf(edit.line, edit.column),
      to: offsetOf(edit.end_line, edit.end_column),
      text: edit.text,
    }));
    const fits = (splice: Splice): boolean => splice.to <= before.length && !splices.some(clashesWith(splice));
    if (own.every(fits)) splices.push(...own);
  }
  const after = splices
    .sort((a, b) => b.from - a.from)
    .reduce((text, splice) => text.slice(0, splice.from) + splice.text + text.slice(splice.to), before);
  return after === before ? undefined : after.replace(/\n$/, "");
}

function clashesWith(a: Splice): (b: Splice) => boolean {
  return (b: Splice): boolean => a.from === b.from || (a.from < b.to && b.from < a.to);
}
