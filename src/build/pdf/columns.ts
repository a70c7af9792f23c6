import type { Line, Page, PageLine } from "../pdf.ts";
import { commonest, isProse } from "./lines.ts";

/** Fewer lines of running text than this say nothing about a page's columns. */
const ENOUGH_LINES: number = 3;
const HALF_GUTTER: number = 4;

/** `gutter` is a point between the two columns. */
export type Columns = { readonly count: 1 } | { readonly count: 2; readonly gutter: number };

export function placeInColumns(lines: readonly Line[], width: number): Pick<Page, "columns" | "lines"> {
  const columns = findColumns(lines, width);
  return { columns: columns?.count, lines: lines.map((line) => ({ ...line, column: columnOf(line, columns) })) };
}

export function findColumns(lines: readonly Line[], width: number): Columns | undefined {
  const prose = lines.filter(isProse);
  const size = commonest(prose, (line) => line.size) ?? 0;
  const running = prose.filter((line) => Math.abs(line.size - size) < 0.15 * size);
  const narrow = running.filter((line) => line.right - line.left > 0.25 * width);
  const left = narrow.filter((line) => line.right < 0.54 * width);
  const right = narrow.filter((line) => line.left > 0.46 * width);
  const wide = running.filter((line) => line.left < 0.4 * width && line.right > 0.6 * width);
  // Text beside a wrapped figure, and the ends of paragraphs, are narrow too, but only on one side.
  const sided = Math.min(left.length, right.length) >= ENOUGH_LINES;
  const filled = sided ? left : left.filter((line) => line.right > 0.44 * width);
  const split = filled.length + right.length >= Math.max(ENOUGH_LINES, wide.length * (sided ? 1 : 3));
  if (!split) return wide.length >= ENOUGH_LINES ? { count: 1 } : undefined;
  const gutter =
    right.length >= ENOUGH_LINES
      ? Math.min(...right.map((line) => line.left)) - HALF_GUTTER
      : Math.max(0.49 * width, (commonest(left, (line) => Math.round(line.right)) ?? 0) + HALF_GUTTER);
  return { count: 2, gutter };
}

/** A line that sticks out of its column by a little still belongs to it. */
export function columnOf(line: Line, columns: Columns | undefined): PageLine["column"] {
  if (columns?.count !== 2) return "full";
  const { gutter } = columns;
  const slack = 0.2 * (line.right - line.left);
  if (line.right - gutter <= slack) return "left";
  return gutter - line.left <= slack ? "right" : "full";
}
