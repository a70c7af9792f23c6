// Paragraphs whose last line is so short that a cut of a few words saves all of it.
import { wordAt } from "../../audit/layout/printed-text.ts";
import { groupBy } from "../../base/collections.ts";
import { isProse } from "../../build/pdf/lines.ts";
import type { Layout } from "../../length/layout.ts";
import { stretchesOf } from "../../length/letters.ts";
import { hasSize, isNextLine, type Row } from "../../length/rows.ts";
import type { Ruling } from "../../length/ruling.ts";
import type { Passage } from "../../paper/model.ts";
import { ANY_PLACEHOLDER, PLACEHOLDER } from "../../paper/prose.ts";
import type { Span } from "../../paper/source.ts";

/** Of the line above. */
const SHORT: number = 0.3;
/** Letters that show a line to be a paragraph's last. */
const ENOUGH: number = 12;
/** Lines full of math or citations cannot be traced, so this many above are tried. */
const LOOK_BACK: number = 3;

export interface ShortLine {
  /** The paragraph's last word. */
  readonly at: Span;
  readonly kind: Passage["kind"];
  readonly page: number;
  readonly text: string;
  /** Column lines: two, under a float that spans both columns. */
  readonly saves: number;
}

/** In the main body, shortest first. */
export function shortLastLines({ survey, body }: Layout, ruling: Ruling): ShortLine[] {
  const counted = survey.rows.filter((row) => body.parts[row.index]?.counted && !row.rotated);
  const found = new Map<string, ShortLine>();
  for (const [part, rows] of groupBy(counted, (row) => body.parts[row.index]?.kind)) {
    for (const [index, row] of rows.entries()) {
      const above = rows[index - 1];
      if (!above || !isShortAfter(above, row, part === "text")) continue;
      const recent = rows.slice(Math.max(0, index - LOOK_BACK), index + 1);
      const traced = recent.findLast((each) => survey.origins.has(each.index));
      const origin = traced && survey.origins.get(traced.index);
      if (!origin || origin.passage.kind === "cell" || origin.passage.kind === "title") continue;
      const { passage, share } = origin;
      const end = endAfter(passage, share);
      const printed = recent.slice(recent.indexOf(traced));
      if (!closes(passage.text.slice(0, end), share * stretchesOf(passage.text).join("").length, printed, above))
        continue;
      const at = end < passage.text.length ? passage.spanOf(end - 1, end) : wordAt(passage, 1);
      const saves = above.right - above.left > 1.5 * ruling.width ? ruling.columns : 1;
      const key = `${at.file.path}:${at.start}`;
      if (!found.has(key)) found.set(key, { at, kind: passage.kind, page: row.page.number, text: row.text, saves });
    }
  }
  return [...found.values()].sort((one, other) => one.text.length / one.saves - other.text.length / other.saves);
}

function isShortAfter(above: Row, row: Row, mayChangeColumn: boolean): boolean {
  if (!isProse(above) || !hasSize(row, above.size) || row.right - row.left > SHORT * (above.right - above.left))
    return false;
  if (isNextLine(above, row, 2.6)) return Math.abs(row.left - above.left) < 3 * row.size;
  return mayChangeColumn && row.letters !== "" && (row.page !== above.page || row.left > above.right);
}

/** A display ends a run of lines as a paragraph's end does. */
function endAfter({ text }: Passage, share: number): number {
  let left = share * stretchesOf(text).join("").length;
  let start = 0;
  for (const piece of text.split(PLACEHOLDER.displayMath)) {
    left -= stretchesOf(piece).join("").length;
    // The traced line is long, so it does not start among a piece's last letters.
    if (left < -ENOUGH) return start + piece.trimEnd().length;
    start += piece.length + 1;
  }
  return text.length;
}

/** Whether the last of the rows, of which the first starts at letter `from` of the text, prints the text's end. */
function closes(text: string, from: number, rows: readonly Row[], above: Row): boolean {
  const row = rows.at(-1);
  const letters = stretchesOf(text).join("");
  const printed = rows.map((each) => each.letters).join("");
  if (!row || letters.length - from > printed.length + ENOUGH) return false;
  const tail = text.slice(-2 * ENOUGH);
  const ending = letters.slice(-ENOUGH);
  const stop = /[.!?:。](?=[)'"”]*$)/.exec(text)?.[0];
  const hasStop = (line: Row): boolean => /[.!?:。][)\]”’"\d]*$/.test(line.text);
  if (stop !== undefined && !hasStop(row)) return false;
  if (row.letters !== "" && (above.letters + row.letters).endsWith(ending)) return true;
  // Math, citations and numbers print what the letters of the source do not tell.
  const isOpaque = tail.search(ANY_PLACEHOLDER) >= 0 || /\d/.test(tail);
  return (
    isOpaque &&
    isNextLine(above, row, 2.6) &&
    row.left < above.left + row.size &&
    (!hasStop(above) || /\bal\.$/.test(above.text))
  );
}
