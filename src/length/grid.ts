import { groupBy } from "../base/collections.ts";
import { type Columns, columnOf, findColumns } from "../build/pdf/columns.ts";
import { isProse } from "../build/pdf/lines.ts";
import type { Line, Page } from "../build/pdf.ts";
import type { Body } from "./body.ts";
import type { Landmarks, Part } from "./landmarks.ts";
import { hasSize, isNextLine, type Row } from "./rows.ts";

/** The text block, as baselines of running text. */
interface Frame {
  readonly top: number;
  readonly bottom: number;
  readonly leading: number;
}

/** In column lines of running text. */
export interface PageUse {
  readonly capacity: number;
  /** By the body: its text, floats and footnotes, with the space round them. */
  readonly used: number;
  /** False for a page of floats, to which no text can be added. */
  readonly takesText: boolean;
}

/** The pages, ruled into lines of running text. */
export interface Grid {
  /** From the first page to the last of the body. */
  readonly pages: readonly PageUse[];
  /** How many pages lie before the top of this row. */
  positionOf(row: Row): number;
}

export function gridOf(landmarks: Landmarks, body: Body): Grid {
  const frame = frameOf(landmarks);
  const height = frame.bottom - frame.top + frame.leading;
  const byPage = groupBy(landmarks.rows, (row) => row.page);
  const partOf = (row: Row): Part => body.parts[row.index] ?? { kind: "text", counted: false };

  const layouts = new Map<Page, Columns>();
  let layout: Columns | undefined;
  for (const page of landmarks.pages) {
    // A wide caption says nothing of the columns, nor do references set in columns of their own.
    const text = (byPage.get(page) ?? []).filter((row) => partOf(row).kind === "text");
    const counted = text.filter((row) => partOf(row).counted);
    const sample = counted.length > 0 ? counted : text;
    const found = findColumns(sample, page.width);
    // After one-column pages, short lines are a list, or text beside a figure, unless a second column shows.
    const isDoubtful =
      layout?.count === 1 &&
      found?.count === 2 &&
      !sample.some((row) => isProse(row) && columnOf(row, found) === "right");
    if (found && !isDoubtful) layout = found;
    layouts.set(page, layout ?? { count: page.columns ?? 1, gutter: page.width / 2 });
  }

  const useOf = (page: Page): PageUse => {
    const columns = layouts.get(page);
    const rows = byPage.get(page) ?? [];
    const capacity = ((columns?.count ?? 1) * height) / frame.leading;
    const takesText = rows.some((row) => partOf(row).kind === "text" && !row.rotated);
    const captions = landmarks.captions.filter(({ row }) => row.page === page);
    const isFloatPage = captions.some(({ row, counted }) => counted && (row.rotated || !takesText));
    // A page without text before the body ends is one of pictures, or left blank on purpose.
    if (isFloatPage || (rows.length === 0 && page.number < body.textEnd.page.number)) {
      return { capacity, used: capacity, takesText };
    }
    const marks = [
      ...rows.filter((row) => !row.rotated).map((row): Mark => ({ line: row, ...partOf(row) })),
      ...page.furniture
        .filter(({ kind }) => kind === "notice")
        .map((line): Mark => ({ line, kind: "footnote", counted: true })),
    ].sort((one, other) => one.line.baseline - other.line.baseline);
    const sides = columns?.count === 2 ? ["left", "right"] : ["full"];
    const heights = sides.map((side) =>
      usedHeight(
        marks.filter(({ line }) => [side, "full"].includes(columnOf(line, columns))),
        frame,
      ),
    );
    return { capacity, takesText, used: heights.reduce((sum, used) => sum + used) / frame.leading };
  };

  return {
    pages: landmarks.pages.slice(0, body.lastPage).map(useOf),
    positionOf: (row: Row): number => {
      const columns = layouts.get(row.page);
      const down = Math.min(Math.max((row.baseline - frame.top) / height, 0), 1);
      return row.page.number - 1 + ((columnOf(row, columns) === "right" ? 1 : 0) + down) / (columns?.count ?? 1);
    },
  };
}

interface Mark extends Part {
  readonly line: Line;
}

/** Each line of a column owns the space above it, which is how a picture is measured without being read. */
function usedHeight(marks: readonly Mark[], { top, bottom, leading }: Frame): number {
  let used = 0;
  let reached = top - leading;
  let above: Mark | undefined;
  for (const mark of marks) {
    const baseline = Math.max(Math.min(mark.line.baseline, bottom), reached);
    const space = baseline - reached;
    // Footnotes stand at the foot, however little text is above them.
    if (mark.counted) used += mark.kind === "footnote" ? Math.min(space, 2 * leading) : space;
    // The space under a float stays, whatever follows it; so does a picture under its caption.
    else if (above?.counted && above.kind === "float") used += Math.max(space - leading, 0);
    reached = baseline;
    above = mark;
  }
  if (above?.counted && above.kind === "float") used += Math.min(bottom - reached, 1.5 * leading);
  return used;
}

function frameOf({ rows, face, pages }: Landmarks): Frame {
  const prose = rows.filter(isProse);
  const steps = prose
    .filter((row) => hasSize(row, face.size) && isNextLine(rows[row.index - 1], row, 2.6))
    .map((row) => row.baseline - (rows[row.index - 1]?.baseline ?? 0));
  const leading = usual(steps, 0.5) ?? 1.2 * face.size;

  const [first] = pages;
  const upright = rows.filter((row) => !row.rotated && row.page.height === first?.height);
  const legible = upright.filter((row) => isProse(row) || row.size > 0.96 * face.size);
  const byPage = [...groupBy(legible, (row) => row.page).values()].map((lines) => lines.map((row) => row.baseline));
  const tops = byPage.map((baselines) => Math.min(...baselines)).sort((one, other) => one - other);
  const bottoms = byPage.map((baselines) => Math.max(...baselines)).sort((one, other) => other - one);
  // The outermost may be a head that was not recognised, or a page that was made longer.
  const edge = (values: readonly number[]): number | undefined =>
    usual(
      values.filter((value) => Math.abs(value - (values[0] ?? 0)) < 3.5 * leading),
      1,
    );
  const top = edge(tops) ?? leading;
  const reached = edge(bottoms) ?? top;

  // If no page is full, the page number or the top margin shows how far the text could go.
  const foot = pages
    .flatMap((page) => page.furniture)
    .find(({ kind, baseline }) => kind === "page-number" && baseline > reached)?.baseline;
  const possible = foot === undefined ? (first?.height ?? 0) - top : foot - 2.5 * leading;
  const isConfirmed = bottoms.filter((bottom) => Math.abs(bottom - reached) < 1).length >= 2;
  const slack = (isConfirmed ? 12 : 4) * leading;
  return { top, leading, bottom: possible - reached > slack ? possible : reached };
}

/** The mean of the largest group of nearly equal values; of equal groups, the first. */
function usual(values: readonly number[], tolerance: number): number | undefined {
  const groups = [...groupBy(values, (value) => Math.round(value / tolerance)).values()];
  const [largest] = groups.sort((one, other) => other.length - one.length);
  return largest && largest.reduce((sum, value) => sum + value) / largest.length;
}
