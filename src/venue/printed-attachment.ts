import type { Paper } from "../paper/model.ts";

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
