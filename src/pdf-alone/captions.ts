import { isProse, widestGap } from "../build/pdf/lines.ts";
import type { Caption } from "../length/landmarks.ts";
import { type Face, hasSize, isNextLine, type Row } from "../length/rows.ts";
import type { Float } from "../paper/model.ts";

export interface PrintedCaption extends Caption {
  readonly kind: Float["kind"];
  /** "3", "IV", "S2". */
  readonly number: string;
  /** Its own lines. */
  readonly rows: readonly Row[];
}

const WORDS: Readonly<Record<Float["kind"], RegExp>> = {
  figure: /^(?:fig(?:ure|ura|\.)?|abb(?:ildung|\.)|图)$/i,
  table: /^(?:tab(?:le|ela|elle|la|leau|\.)|表)$/i,
  algorithm: /^(?:algorithm|算法)$/i,
  listing: /^listing$/i,
};
const LABEL: RegExp =
  /^(?:Supplementary |Extended Data )?(\p{Lu}\p{L}{2,8}\.?|图|表|算法) ?((?:[A-Z][.-]?)?\d+(?:[.-]\d+)*|[IVXL]+\b)(\s*[:.|—–：](?!\d))?\s*(.?)/u;
const MOST_CAPTION_ROWS: number = 25;

/** Every caption counts as the body's here: which do is settled once the outline is known. */
export function findCaptions(rows: readonly Row[], face: Face): PrintedCaption[] {
  return rows.flatMap((row) => {
    const [, word = "", number = "", stop, next = ""] = LABEL.exec(row.text) ?? [];
    const kind = (Object.keys(WORDS) as Float["kind"][]).find((each) => WORDS[each].test(word));
    if (kind === undefined || !opensCaption(rows, row, face, stop?.trim(), next)) return [];
    const own = linesFrom(rows, row);
    const leads = kind === "algorithm" || (kind !== "figure" && standsAbove(rows, own, face));
    return [{ row, rows: own, kind, number, leads, counted: true, holdsText: kind !== "figure" }];
  });
}

/** Running text also has lines that start with "Figure 3", where a sentence opens or ends with it. */
function opensCaption(rows: readonly Row[], row: Row, face: Face, stop: string | undefined, next: string): boolean {
  const above = rows[row.index - 1];
  if (/(?:\. ?){4}/.test(row.text) || (!stop && /[\p{Ll},;)(]/u.test(next))) return false;
  const standsOut = !hasSize(row, face.size) || row.runs[0]?.font !== face.font;
  const endsSentence = above !== undefined && isProse(above) && !/[.!?:。]$/.test(above.text);
  if (endsSentence && isNextLine(above, row) && hasSize(row, above.size) && above.font === row.font) return false;
  if (stop === ".") return standsOut || (next !== "" && !(endsSentence && isNextLine(above, row, 2.1)));
  if (stop) return true;
  // A Chinese sentence goes on from the number with no space, and a caption has one.
  if (/^[图表算]/.test(row.text))
    return /^\D+[\d.-]+ /.test(row.text) && !/所示|展示了|给出了|显示了|[，。].+[，。]/.test(row.text);
  return standsOut || next === "";
}

function linesFrom(rows: readonly Row[], first: Row): Row[] {
  const lines = [first];
  for (let last = first; lines.length < MOST_CAPTION_ROWS; ) {
    const next = rows[last.index + 1];
    if (!next || !isNextLine(last, next, 1.4) || next.size > 1.1 * first.size || widestGap(next) > 1.6) break;
    if (next.right - next.left > last.right - last.left + 3 * last.size && last.text.length > 12) break;
    lines.push(next);
    last = next;
  }
  return lines;
}

/** Whether the table's rows lie under its caption. */
function standsAbove(rows: readonly Row[], own: readonly Row[], face: Face): boolean {
  const [first, last] = [own[0] as Row, own.at(-1) as Row];
  const distance = (row: Row | undefined, gap: (row: Row) => number): number => {
    const isCell = row?.page === first.page && !(isProse(row) && hasSize(row, face.size)) && !/[.。]$/.test(row.text);
    return isCell && gap(row) > 0 ? gap(row) : Number.POSITIVE_INFINITY;
  };
  const below = distance(rows[last.index + 1], (row) => row.baseline - last.baseline);
  return below <= distance(rows[first.index - 1], (row) => first.baseline - row.baseline);
}
