import { groupBy } from "../../base/collections.ts";
import { union } from "../../build/pdf/geometry.ts";
import type { Box, Mark } from "../../build/pdf.ts";
import { doubtAbout, type Target } from "../../venue/target.ts";

/** Where ink belongs. A block that was measured has no top or bottom. */
export interface TextBlock extends Box {
  /** The venue states it, as against the paper's own text showing it. */
  readonly isStated: boolean;
}

export const LEAST_GLYPHS: number = 25;
const LEAST_LINES: number = 8;
/** An edge has at least this share of the lines that the commonest one has. */
const LEAST_SHARE: number = 0.25;
/** In points. From year to year, styles move their block by less than this. */
const SHIFT: number = 12;

/** Of the even pages and of the odd ones, since a two-sided style mirrors its margins. */
export function textBlocksOf(
  pages: readonly { number: number; width: number; marks: readonly Mark[] }[],
  target: Target,
): (TextBlock | undefined)[] {
  const blockOf = (some: typeof pages): TextBlock | undefined => {
    const block = textBlockOf(
      some.flatMap(({ marks }) => marks),
      target,
    );
    // Less than that is one column of two.
    return block && widthOf(block) > (pages[0]?.width ?? 0) / 2 ? block : undefined;
  };
  const [even, odd] = [0, 1].map((parity) => blockOf(pages.filter(({ number }) => number % 2 === parity)));
  // Where the two disagree, one of them has shown only a part of its text, so the wider bounds hold.
  if (!even || !odd || Math.abs(widthOf(even) - widthOf(odd)) < 3) return [even, odd];
  const both = { ...union(even, odd), isStated: false };
  return [both, both];
}

function widthOf({ left, right }: Box): number {
  return right - left;
}

function textBlockOf(marks: readonly Mark[], target: Target): TextBlock | undefined {
  const lines = marks.filter(({ glyphs = 0 }) => glyphs >= LEAST_GLYPHS);
  const [left] = commonEdges(lines.map((line) => line.left));
  const right = commonEdges(lines.map((line) => line.right)).at(-1);
  const { textBlock, textOrigin } = target.venue?.layout ?? {};
  if (textBlock && textOrigin && doubtAbout(target, textBlock) === undefined) {
    const { width, height } = textBlock.value;
    const { width: stated, height: top } = textOrigin.value;
    const isShifted =
      left !== undefined &&
      right !== undefined &&
      Math.abs(right - left - width) < 2 &&
      Math.abs(left - stated) < SHIFT;
    const start = isShifted ? left : stated;
    return { left: start, right: start + width, top, bottom: top + height, isStated: true };
  }
  if (left === undefined || right === undefined) return undefined;
  return { left, right, top: -Infinity, bottom: Infinity, isStated: false };
}

export interface Columns {
  readonly left: number;
  readonly right: number;
  /** Between two columns. */
  readonly gutter: Pick<Box, "left" | "right"> | undefined;
}

/** As the running text shows them. Undefined when there is too little of it. */
export function columnsOf(marks: readonly Mark[]): Columns | undefined {
  const lines = marks.filter(({ glyphs = 0 }) => glyphs >= LEAST_GLYPHS);
  const lefts = commonEdges(lines.map((line) => line.left));
  const [left, right] = [lefts[0], commonEdges(lines.map((line) => line.right)).at(-1)];
  if (left === undefined || right === undefined) return undefined;
  const second = lefts.find((edge) => edge > (left + right) / 2);
  return { left, right, gutter: second === undefined ? undefined : { left: left + right - second, right: second } };
}

/** From left to right. */
function commonEdges(places: readonly number[]): number[] {
  const counts = [...groupBy(places, Math.round)].map(([place, { length }]) => ({ place, length }));
  const most = counts.reduce((best, { length }) => Math.max(best, length), 0);
  return counts
    .filter(({ length }) => length >= Math.max(LEAST_LINES, LEAST_SHARE * most))
    .map(({ place }) => place)
    .sort((a, b) => a - b);
}
