// Where the references start, when no heading plainly says so.
import { opensReferenceList } from "../length/headings.ts";
import type { Face, Row } from "../length/rows.ts";

const YEAR: RegExp = /\b(?:1[89]|20)\d\d[a-z]?\b/;
/** "References for the proposal", "7. Literature", "Cited works:". */
const LOOSE_TITLE: RegExp =
  /^(?:\w{1,3}[.)] ?)?(?:(?:list of|key|selected|cited) )?(?:references|bibliograph(?:y|ic)|literature(?! (?:review|survey))|cited works|citations)\b[^.]{0,60}$/i;
/** "Abrams, P.", "12. Adams P,". */
const ENTRY: RegExp = /^(?:\[?\d{1,3}[\].)] ?)?\p{Lu}[\p{L}'’-]+(?:, \p{Lu}\.| \p{Lu}{1,2}[,.])/u;
const SAMPLE_ROWS: number = 30;
const LEAST_ENTRIES: number = 8;

function countBelow(rows: readonly Row[], from: Row, length: number, pattern: RegExp): number {
  return rows.slice(from.index, from.index + length).filter(({ text }) => pattern.test(text)).length;
}

/** A table may have a column called "References". */
export function listsWorks(rows: readonly Row[], heading: Row): boolean {
  return countBelow(rows, heading, 14, YEAR) > 0 || countBelow(rows, heading, 14, /^\[1\]/) > 0;
}

/** `rows` of the result are its heading's. A list with none, as RevTeX prints it, must follow the last section. */
export function findReferenceList(
  rows: readonly Row[],
  face: Face,
  lastSection: Row | undefined,
): { row: Row; rows: Row[] } | undefined {
  const late = rows.slice(Math.floor(rows.length / 5));
  const title = late.find(
    (row) => /^\P{Ll}/u.test(row.text) && LOOSE_TITLE.test(row.text) && countBelow(rows, row, 14, YEAR) >= 3,
  );
  if (title) return { row: title, rows: [title] };
  const row = late.find((each) => {
    if (each.index <= (lastSection?.index ?? -1)) return false;
    if (/^(?:\[1\]|1\.? ?\p{Lu})/u.test(each.text) && opensReferenceList(rows, each, face)) return true;
    const isDense = (pattern: RegExp): boolean => countBelow(rows, each, SAMPLE_ROWS, pattern) >= LEAST_ENTRIES;
    return ENTRY.test(each.text) && isDense(ENTRY) && isDense(YEAR);
  });
  return row && { row, rows: [] };
}
