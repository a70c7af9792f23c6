import type { Paper } from "../paper/model.ts";
import type { Agency } from "./agency.ts";
import { type Sighting, titlePattern } from "./form-headings.ts";

/** A page with less than this share of the text of the one before it only ends that one's attachment. */
const SPILL: number = 0.4;

/**
 * In a PDF, the passage that opens the page after a one-page attachment, such as a summary; -1 if there is none, or if
 * one of the `known` parts starts by then. The levels of a PDF's headings are too unsure to tell where it ends.
 */
export function nextAttachment({ main, passages }: Paper, from: number, known: readonly { index: number }[]): number {
  const pageOf = (index: number): number => main.positionAt(passages[index]?.nodeAt(0).start ?? 0).line;
  const lengthOf = (page: number): number => main.lineSpan(page).end - main.lineSpan(page).start;
  const first = pageOf(from);
  const spills = first + 1 < main.lineCount && lengthOf(first + 1) < SPILL * lengthOf(first);
  const found = passages.findIndex(
    ({ kind }, index) =>
      index > from && kind !== "caption" && kind !== "cell" && pageOf(index) > first + Number(spills),
  );
  return known.some(({ index }) => index > from && index <= found) ? -1 : found;
}

/** In a PDF, the first attachment's heading may stand under the project's title, where it is read as an author. */
export function underTitle({ format, main, passages }: Paper, agency: Agency, known: readonly Sighting[]): Sighting[] {
  const [section] = agency.sections;
  const index = passages.findIndex(({ kind }) => kind !== "title");
  if (format !== "pdf" || section?.required !== "attachment" || index < 1) return [];
  if (known.some((part) => part.section === section || part.index <= index)) return [];
  const front = main.text.slice(passages[index - 1]?.nodeAt(0).end, passages[index]?.nodeAt(0).start);
  // A list of contents names the others too.
  const named = agency.sections.filter(({ title }) => titlePattern(title).test(front));
  return named.length === 1 && named[0] === section
    ? [{ section, index, from: 0, to: 0, title: section.title, score: 1, hasFormNumber: false }]
    : [];
}
