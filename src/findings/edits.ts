import type { SourceFile } from "../paper/source.ts";
import type { Edit } from "./finding.ts";

/** The text of a file after these edits, which must not overlap. */
export function editedText(source: SourceFile, edits: readonly Edit[]): string {
  const offsetOf = (line: number, column: number): number => source.lineSpan(line).start + column - 1;
  let text = "";
  let from = 0;
  for (const edit of edits.toSorted((a, b) => a.line - b.line || a.column - b.column)) {
    text += source.text.slice(from, offsetOf(edit.line, edit.column)) + edit.text;
    from = offsetOf(edit.end_line, edit.end_column);
  }
  return text + source.text.slice(from);
}
