import { groupBy } from "../../base/collections.ts";
import { intersection, isEmpty, placed, union } from "../../build/pdf/geometry.ts";
import type { Box, Mark, Pdf } from "../../build/pdf.ts";
import type { Paper } from "../../paper/model.ts";
import type { Target } from "../../venue/target.ts";
import { type TextBlock, textBlocksOf } from "./text-block.ts";

export type Side = keyof Box;

/** One thing that reaches into one margin of one page. */
export interface Overflow {
  readonly page: number;
  readonly side: Side;
  readonly points: number;
  /** Round all its marks. */
  readonly box: Box;
  /** A graphic among them, or else the one that reaches furthest. */
  readonly mark: Mark;
  readonly block: TextBlock;
}

const SIDES: readonly Side[] = ["right", "left", "bottom", "top"];
/** Line and page numbers have no more characters than this. */
const LONGEST_NUMBER: number = 5;
/** In points. Marks closer than this belong to one table, figure or paragraph. */
const GAP: number = 14;
/** Punctuation may hang out by this much, and the line to a margin note by that. */
const PROTRUSION: number = 4;
const NOTE_LINE: number = 16;
/** The depth of a line or a formula hangs below the block. */
const VERTICAL_SLACK: number = 6;

export async function overflowsOf(pdf: Pdf, paper: Paper, target: Target, tolerance: number): Promise<Overflow[]> {
  const hasNotes = paper.commands("todo", "marginpar", "marginnote").length > 0;
  const structure = await pdf.structure();
  const pages = structure.sizes.map((size, index) => ({ ...size, number: index + 1, marks: structure.ink(index + 1) }));
  const blocks = textBlocksOf(pages, target);
  const isFurniture = furnitureTest(pages.map(({ marks }) => marks));
  const found: Overflow[] = [];
  for (const { number, width, height, marks } of pages) {
    const block = blocks[number % 2];
    // Another size is an inserted document, or a page with a layout of its own.
    if (!block || Math.abs(width - (pages[0]?.width ?? 0)) > 2) continue;
    const sticksOut = (box: Box): boolean => SIDES.some((side) => reach(box, block, side) > tolerance);
    const isBackground = (box: Box): boolean =>
      box.right - box.left > 0.95 * width && box.bottom - box.top > 0.9 * height;
    const opens = (box: Box): boolean => sticksOut(box) && !isBackground(box);
    const opened = marks.some((mark) => mark.kind === "figure" && opens(mark)) ? structure.ink(number, opens) : marks;
    const sheet = { left: 0, top: 0, right: width, bottom: height };
    const own = opened.filter(
      (mark) => !isEmpty(intersection(mark, sheet)) && !isBackground(mark) && !isFurniture(mark, block),
    );
    const ink = await withoutBlankBorders(own, sticksOut, pdf, number);
    for (const side of SIDES) {
      const isVertical = side === "top" || side === "bottom";
      // Styles set notices under the first page's text, and stamps over it.
      const candidates = isVertical && number === 1 ? ink.filter(isGraphic) : ink;
      for (const whole of groupsIn(candidates, block, side)) {
        const group = isVertical ? whole : attached(whole, block, side, hasNotes);
        if (group.length === 0) continue;
        const furthest = group.reduce((a, b) => (reach(b, block, side) > reach(a, block, side) ? b : a));
        const points = reach(furthest, block, side);
        if (points <= tolerance + (isVertical ? VERTICAL_SLACK : 0)) continue;
        const mark = group.find(isGraphic) ?? furthest;
        found.push({ page: number, side, points, box: group.reduce<Box>(union, mark), mark, block });
      }
    }
  }
  return found;
}

export function isGraphic({ kind, isInFigure }: Mark): boolean {
  return isInFigure || kind === "picture";
}

/** What only stands in the margin, such as a journal's thumb tab or a note, is meant to be there. */
function attached(group: readonly Mark[], block: Box, side: Side, hasNotes: boolean): readonly Mark[] {
  const crossing = group.filter((mark) => {
    const least = hasNotes && mark.kind === "path" ? NOTE_LINE : PROTRUSION;
    return isGraphic(mark) || (!isEmpty(intersection(mark, block)) && reach(mark, block, side) > least);
  });
  return hasNotes || crossing.length === 0 ? crossing : group;
}

function reach(box: Box, block: Box, side: Side): number {
  return side === "right" || side === "bottom" ? box[side] - block[side] : block[side] - box[side];
}

/** Numbers that stand clear of the text, and whatever stands clear of it at one height on many pages. */
function furnitureTest(pages: readonly (readonly Mark[])[]): (mark: Mark, block: Box) => boolean {
  const heightOf = ({ bottom }: Mark): number => Math.round(bottom);
  const pagesAt = groupBy(
    pages.flatMap((marks) => [...new Set(marks.map(heightOf))]),
    (height) => height,
  );
  return (mark: Mark, block: Box): boolean => {
    if (mark.isInFigure || !isEmpty(intersection(mark, block))) return false;
    if ((mark.glyphs ?? Infinity) <= LONGEST_NUMBER) return true;
    const isAboveOrBelow = mark.bottom < block.top || mark.top > block.bottom;
    return isAboveOrBelow && (pagesAt.get(heightOf(mark))?.length ?? 0) >= (pages.length - 1) / 2;
  };
}

async function withoutBlankBorders(
  marks: readonly Mark[],
  sticksOut: (box: Box) => boolean,
  pdf: Pdf,
  page: number,
): Promise<readonly Mark[]> {
  if (!marks.some((mark) => mark.pixels && sticksOut(mark))) return marks;
  const pictures = groupBy(await pdf.pictures(page), ({ width, height }) => `${width} ${height}`);
  return marks.flatMap((mark) => {
    const alike = pictures.get(`${mark.pixels?.width} ${mark.pixels?.height}`);
    if (!mark.pixels || !alike) return [mark];
    const inked = alike.map((picture) => picture.inked).reduce(union);
    const { left, right, top, bottom } = mark.pixels.whole;
    const toPage = [right - left, 0, 0, bottom - top, left, top];
    const shown = intersection(mark, placed([inked.left, inked.top, inked.right, inked.bottom], toPage));
    return isEmpty(inked) || isEmpty(shown) ? [] : [{ ...mark, ...shown }];
  });
}

/** At a side, each run of marks down the margin. Above or below, only the run that goes on from the text. */
function groupsIn(marks: readonly Mark[], block: Box, side: Side): Mark[][] {
  const isSide = side === "left" || side === "right";
  const outside = marks
    .filter((mark) => reach(mark, block, side) > 2 && (!isSide || (mark.bottom > block.top && mark.top < block.bottom)))
    .sort((a, b) => a.top - b.top);
  const groups: Mark[][] = [];
  let end = -Infinity;
  for (const mark of outside) {
    if (mark.top - end > (isSide ? GAP : GAP / 2)) groups.push([]);
    groups.at(-1)?.push(mark);
    end = Math.max(end, mark.bottom);
  }
  const touches = ({ top, bottom }: Mark): boolean => top < block.bottom + GAP / 2 && bottom > block.top - 1;
  return isSide ? groups : groups.filter((group) => group.some(touches));
}
