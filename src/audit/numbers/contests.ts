// Which cells of a table compete for its best marks. A table does not say, so every reading is tried, and the one
// that explains the marks best is believed.
import { groupBy } from "../../base/collections.ts";
import { directionOf, measureOf, type Verdict } from "./direction.ts";
import type { Line, Result, ResultTable } from "./reading/results.ts";
import { type Direction, mentionsAny } from "./reading/vocabulary.ts";

export interface Contest {
  readonly axis: "row" | "column";
  readonly entrants: readonly Result[];
  readonly marked: readonly Result[];
  readonly verdict: Verdict | undefined;
}

export interface Reading {
  /** Those that have a mark. */
  readonly contests: readonly Contest[];
  /** How much it leaves unexplained. */
  readonly cost: number;
}

type Split = (line: Line) => string | number | undefined;
const MOST_LEVELS: number = 4;

export function isBetter(a: Result, b: Result, direction: Direction): boolean {
  const lead = direction === "higher" ? a.value - b.value : b.value - a.value;
  return lead > (a.step === b.step ? a.step / 2 : Math.max(a.step, b.step) * 0.501);
}

export function bestOf(results: readonly Result[], direction: Direction): Result {
  return results.reduce((best, result) => (isBetter(result, best, direction) ? result : best));
}

/** A marked entrant is the best, or ties with it. */
export function isWon({ entrants, marked }: Contest, direction: Direction): boolean {
  return !isBetter(bestOf(entrants, direction), bestOf(marked, direction), direction);
}

export function acrossOf(result: Result, axis: Contest["axis"]): Line {
  return axis === "column" ? result.row : result.column;
}

/** Cheapest first. */
export function readingsOf(table: ResultTable, isMarked: (result: Result) => boolean): Reading[] {
  const competes = (line: Line): boolean =>
    !mentionsAny("derived", line.labels.slice(-1)) &&
    (!mentionsAny("references", [line.title, ...line.labels]) || line.results.some(isMarked));
  const readings = (["column", "row"] as const).flatMap((axis) => {
    const [lines, others] = axis === "column" ? [table.columns, table.rows] : [table.rows, table.columns];
    const competing = new Set(others.filter(competes));
    const fields = lines.map(({ results }) =>
      results.filter(
        (result) => competing.has(acrossOf(result, axis)) && !result.marks.includes("grey") && !result.isRough,
      ),
    );
    return splitsOf(others).map((split) => read(axis, fields, split, isMarked));
  });
  return readings.sort((a, b) => a.cost - b.cost);
}

/** Not at all, by rules and spanning headers, and by equal labels. */
function splitsOf(lines: readonly Line[]): Split[] {
  const levels = [...Array(MOST_LEVELS).keys()];
  const splits: Split[] = [
    (): number => 0,
    ...levels.map(
      (level): Split =>
        (line) =>
          line.blocks.slice(0, level + 1).join(),
    ),
    ...levels.map(
      (level): Split =>
        (line) =>
          line.labels[level],
    ),
    ...levels.map(
      (level): Split =>
        (line) =>
          line.labels.slice(0, level + 1).join(),
    ),
    ...levels.map(
      (level): Split =>
        (line) =>
          line.labels.with(Math.min(level, line.labels.length - 1), "").join(),
    ),
    (line): number | undefined => line.results[0]?.part,
    (line): string => `${line.blocks.join()} ${line.results[0]?.part}`,
    // "Base" and "Base + ours" come in pairs.
    ...[2, 3].map(
      (size): Split =>
        (line) =>
          Math.floor(line.index / size),
    ),
  ].filter((_, index) => lines[0]?.labels.length !== 0 || index <= MOST_LEVELS);
  const shapeOf = (split: Split): string =>
    [...groupBy(lines, split).values()].map((part) => part.map(({ index }) => index)).join(";");
  return [...groupBy(splits, shapeOf).values()].flatMap((alike) => alike.slice(0, 1));
}

function read(
  axis: Contest["axis"],
  fields: readonly (readonly Result[])[],
  split: Split,
  isMarked: (result: Result) => boolean,
): Reading {
  const contests: Contest[] = [];
  let cost = 0;
  for (const field of fields) {
    const isContested = field.some(isMarked);
    if (!isContested) cost += field.length > 1 ? 0.3 : 0;
    for (const entrants of isContested
      ? groupBy(
          field,
          (result) => `${split(acrossOf(result, axis))} ${result.unit === "%" ? "" : result.unit}`,
        ).values()
      : []) {
      const marked = entrants.filter(isMarked);
      const [first] = marked;
      const measures = new Set(entrants.flatMap((result) => measureOf(acrossOf(result, axis)) ?? []));
      if (first === undefined) cost += entrants.length > 1 ? 1 : 0.3;
      else if (entrants.length === 1 || measures.size > 1) cost += marked.length * 1.5;
      else contests.push({ axis, entrants, marked, verdict: directionOf(first, axis) });
    }
  }
  return { contests, cost: contests.reduce((sum, contest) => sum + costOf(contest), cost) };
}

/** One for each mark that is not on the best. */
function costOf(contest: Contest): number {
  const { entrants, marked, verdict } = contest;
  const directions = verdict?.isStated ? [verdict.direction] : (["higher", "lower"] as const);
  const costs = directions.map((direction) => {
    const best = bestOf(entrants, direction);
    const doubt = verdict && verdict.direction !== direction ? 0.9 : 0;
    return doubt + marked.filter((result) => isBetter(best, result, direction)).length;
  });
  return Math.min(...costs);
}
