import type { Furniture, Line } from "../pdf.ts";
import { commonest, isProse, type Sheet } from "./lines.ts";

type Edge = "top" | "bottom";

const PAGE_NUMBER: RegExp =
  /^(?:page |[-–—] ?|第 ?)?(?:\d+(?::\d+)?|(?=[ivx])x{0,3}(?:ix|iv|v?i{0,3}))(?: ?(?:of|\/) ?\d+| ?[-–—]| ?页)?$/i;
const CAPTION: RegExp = /^(?:fig(?:ure|\.)|table|algorithm|listing) ?[A-Z]?[\dIVX]/i;
const NOTICE: RegExp = new RegExp(
  [
    /^(?:Submitted to|Preprint\b|Preliminary work\.|Under review|Proceedings of the|To appear in|Accepted (?:at|to|for))/,
    /^(?:Permission to make|This work is licensed|Copyright\b|©|c ?(?:©|○|\u20dd))/,
    /^\d+(?:st|nd|rd|th) (?:\w+ ){0,2}Conference|^97[89]-[\d-]+\//,
  ]
    .map((part) => part.source)
    .join("|"),
  "u",
);

/** The heads, feet and notices among a page's lines. A neighbour is read only if the page alone leaves a doubt. */
export async function findFurniture(
  sheet: Sheet,
  neighbours: readonly (() => Promise<Sheet>)[],
): Promise<Map<Line, Furniture["kind"]>> {
  const kinds = new Map<Line, Furniture["kind"]>();
  for (const edge of ["top", "bottom"] as const) {
    const band = outerBand(sheet, edge);
    if (band.length === 0 || !(holdsPageNumber(band, sheet) || (await recurs(band, sheet, edge, neighbours)))) continue;
    const kind = edge === "top" ? "running-head" : "running-foot";
    for (const line of band) kinds.set(line, PAGE_NUMBER.test(line.text) ? "page-number" : kind);
  }
  // Some styles print the number close under the text, but always last.
  const last = sheet.lines.at(-1);
  if (last?.text === String(sheet.number) && last.baseline > 0.8 * sheet.height) kinds.set(last, "page-number");
  if (sheet.number === 1) for (const line of noticeLines(sheet)) if (!kinds.has(line)) kinds.set(line, "notice");
  return kinds;
}

/** The lines at the very top or bottom, if there are at most three rows of them and a clear space sets them off. */
function outerBand(sheet: Sheet, edge: Edge): Line[] {
  const depthOf = (line: Line): number => (edge === "top" ? line.baseline : sheet.height - line.baseline);
  const lines = sheet.lines.filter((line) => !line.rotated).sort((one, other) => depthOf(one) - depthOf(other));
  const [first] = lines;
  if (!first || depthOf(first) > (edge === "top" ? 0.17 : 0.2) * sheet.height) return [];
  for (const [index, line] of lines.entries()) {
    if (depthOf(line) - depthOf(first) > 2.7 * first.size) break;
    const next = lines[index + 1];
    if (!next || depthOf(next) - depthOf(line) > 1.75 * line.size) {
      const band = lines.slice(0, index + 1);
      return band.some((member) => CAPTION.test(member.text)) ? [] : band;
    }
  }
  return [];
}

/** Alone, or at one end of a row and far from the rest of it. */
function holdsPageNumber(band: readonly Line[], sheet: Sheet): boolean {
  if (band.every((line) => PAGE_NUMBER.test(line.text))) return true;
  const printed = String(sheet.number);
  return band.some(({ runs, size }) => {
    const [first, second] = runs;
    const [beforeLast, last] = runs.slice(-2);
    if (!first || !second || !beforeLast || !last) return false;
    return (
      (first.text === printed && second.left - first.right > 3 * size) ||
      (last.text === printed && last.left - beforeLast.right > 3 * size)
    );
  });
}

/** A head stands in the same place on other pages: with the same words, or, as the words may change, on two of them. */
async function recurs(
  band: readonly Line[],
  sheet: Sheet,
  edge: Edge,
  neighbours: readonly (() => Promise<Sheet>)[],
): Promise<boolean> {
  const [first] = band;
  if (!first) return false;
  const textSize = commonest(sheet.lines.filter(isProse), (line) => line.size) ?? first.size;
  const words = wordsOf(band);
  const isOneRow = (lines: readonly Line[]): boolean =>
    lines.every((line) => Math.abs(line.baseline - first.baseline) < 0.5);
  // Footnotes also end at one height on every page, and headings that open pages stand at one height.
  const mayChange = edge === "top" && isOneRow(band) && first.size <= 1.13 * textSize;
  let places = 0;
  for (const read of neighbours) {
    const neighbour = await read();
    const other = outerBand(neighbour, edge);
    if (!other[0] || !isOneRow([other[0]]) || Math.abs(other[0].size - first.size) > 0.25 * first.size) continue;
    if (wordsOf(other) === words && first.size <= 1.3 * textSize && (edge === "top" || !opensWithMark(first))) {
      return true;
    }
    if (mayChange && isOneRow(other) && (++places >= 2 || isFarAbove(first, sheet, neighbour))) return true;
  }
  // In a very short paper, no other page may have a head.
  const isSmallAndHigh = first.size < 0.95 * textSize && first.baseline < 0.09 * sheet.height;
  return mayChange && neighbours.length <= 2 && (isSmallAndHigh || isFarAbove(first, sheet));
}

/** Running text starts further below a head than it does below a heading of that size. */
function isFarAbove(head: Line, ...sheets: Sheet[]): boolean {
  return sheets.every((sheet) => {
    const below = sheet.lines.filter((line) => !line.rotated && line.baseline > head.baseline + 1);
    const gap = (below[0]?.baseline ?? 0) - head.baseline;
    return gap > 3.2 * head.size && gap < 4.5 * head.size && head.baseline < 0.13 * sheet.height;
  });
}

function wordsOf(band: readonly Line[]): string {
  return band.map((line) => line.text.replace(/[\d\s]/g, "")).join("");
}

/** Whether a line opens with a raised mark, as a footnote does. */
export function opensWithMark(line: Line): boolean {
  const [mark] = line.runs;
  return mark !== undefined && mark.text.length <= 3 && mark.size < line.size && mark.baseline < line.baseline - 1;
}

/** From its opening words to the foot of the column. */
function noticeLines(sheet: Sheet): Line[] {
  const textSize = commonest(sheet.lines.filter(isProse), (line) => line.size) ?? 0;
  const notice: Line[] = [];
  for (const line of sheet.lines) {
    const last = notice.at(-1);
    const small = line.size < textSize - 0.3 && line.baseline > 0.6 * sheet.height;
    const follows = last && line.baseline > last.baseline && line.baseline - last.baseline < 2.5 * line.size;
    if (small && (follows || NOTICE.test(line.text))) notice.push(line);
  }
  return notice;
}
