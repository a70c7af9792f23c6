// Whether the page bears out what TeX says of a box, whose edge may well be blank.
import { intersection, isEmpty } from "../../build/pdf/geometry.ts";
import type { Mark, Pdf } from "../../build/pdf.ts";
import type { Paper } from "../../paper/model.ts";
import type { Target } from "../../venue/target.ts";
import { overflowsOf } from "../venue/margin-ink.ts";
import { type Columns, columnsOf, LEAST_GLYPHS } from "../venue/text-block.ts";

/** In points. */
const NOTICEABLE: number = 4;
const PADDING: number = 8;
/** However wide a box is, the page shows no more of it than its margin has room for. */
const NARROW_MARGIN: number = 30;

/**
 * Gives a test of whether a box that is so many points too wide may be what leaves ink beyond a column. The log does
 * not tell a box's page, so any page will do. Where the columns cannot be measured, every box passes.
 */
export async function overhangTest(pdf: Pdf, paper: Paper, target: Target): Promise<(points: number) => boolean> {
  const structure = await pdf.structure();
  const pages = structure.sizes.map((_, index) => structure.ink(index + 1));
  const columns = columnsOf(pages.flat());
  if (!columns) return () => true;
  const { left, right, gutter } = columns;
  const overflows = await overflowsOf(pdf, paper, target, NOTICEABLE);
  const inMargin = Math.max(0, ...overflows.filter(({ side }) => side === "right").map(({ points }) => points));
  const pastColumn = gutter
    ? pages.flat().flatMap((mark) => (mark.left < gutter.left + (right - left) / 2 ? mark.right - gutter.left : []))
    : [];
  return (points: number): boolean => {
    // A box as wide as the page's text may have the second column to itself.
    if (gutter && Math.abs(gutter.left + points - right) < NOTICEABLE)
      return pages.some((marks) => coversSecondColumn(marks, columns));
    if (inMargin >= Math.min(points / 2, NARROW_MARGIN) - 1) return true;
    return pastColumn.some((reach) => reach > Math.max(NOTICEABLE, points / 2 - PADDING) && reach < points + 2);
  };
}

function coversSecondColumn(marks: readonly Mark[], { gutter, right }: Columns): boolean {
  if (!gutter) return false;
  const crossing = marks.filter((mark) => mark.left < gutter.left && mark.right > gutter.right + PADDING);
  const isFullLine = (mark: Mark): boolean =>
    (mark.glyphs ?? 0) >= LEAST_GLYPHS && Math.abs(mark.left - gutter.right) < 1 && Math.abs(mark.right - right) < 3;
  return marks.filter(isFullLine).some((line) => crossing.some((mark) => !isEmpty(intersection(mark, line))));
}
