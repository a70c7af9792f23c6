// Which cells of a table compete for its best marks. A table does not say, so every reading is tried, and the one
// that explains the marks best is believed.
import { groupBy } from "../../base/collections.ts";
import { PLACEHOLDER } from "../../paper/prose.ts";
import { directionOf, measureOf, type Verdict } from "./direction.ts";
import { type Axis, acrossOf, type Line, type Result, type ResultTable } from "./reading/results.ts";
import { type Direction, listedIn, mentionsAny, wordsOf } from "./reading/vocabulary.ts";

export interface Contest {
  readonly axis: Axis;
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

/** The title of the one block that has all the marks, where the authors put themselves among their like. */
function leagueOf({ rows }: ResultTable, isMarked: (result: Result) => boolean): string | undefined {
  const [title, other] = new Set(rows.filter(({ results }) => results.some(isMarked)).map((row) => row.title));
  const cited = rows.filter((row) => row.title === title && row.labels.join().includes(PLACEHOLDER.citation));
  return other === undefined && title !== "" && cited.length > 1 ? title : undefined;
}

/** "N", "# Images", "Total". */
function isTally({ labels }: Line): boolean {
  const label = labels.findLast((text) => text !== "") ?? "";
  const words = wordsOf(label.replace(/\([^()]*\)/g, ""));
  const [tally] = listedIn("tallies", words);
  return /^(?:#|total\b|(?:number|no\.) of )/i.test(label) || (tally?.from === 0 && tally.to === words.length);
}

/** Cheapest first. */
export function readingsOf(table: ResultTable, isMarked: (result: Result) => boolean): Reading[] {
  const league = leagueOf(table, isMarked);
  const competes = (line: Line): boolean =>
    (league === undefined || line.title === "" || line.title === league) &&
    !isTally(line) &&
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
    return splitsOf(others, isMarked).map((split) => read(axis, fields, split, isMarked));
  });
  return readings.sort((a, b) => a.cost - b.cost);
}

/** Not at all, by rules and spanning headers, by equal labels, by place in a cell, and in pairs as "Base", "Base + X". */
function splitsOf(lines: readonly Line[], isMarked: (result: Result) => boolean): Split[] {
  const partOf = (line: Line): number | undefined => line.results[0]?.part;
  const byLevel = (keyOf: (line: Line, level: number) => string | undefined): Split[] =>
    Array.from({ length: MOST_LEVELS }, (_, level) => (line: Line) => keyOf(line, level));
  const marked = lines.filter(({ results }) => results.some(isMarked));
  const isExplained = /\b(?:bold|highlight|underlin)/i.test(marked[0]?.results[0]?.table.caption ?? "");
  // Nothing in the layout shows such runs, so where the caption explains the marks, it takes marks in two of them.
  const runs = [2, 3]
    .map(
      (size): Split =>
        ({ index }: Line) =>
          Math.floor(index / size),
    )
    .filter((split) => !isExplained || new Set(marked.map(split)).size > 1);
  const splits: Split[] = [
    (): number => 0,
    ...byLevel(({ blocks }, level) => blocks.slice(0, level + 1).join()),
    ...byLevel(({ labels }, level) => labels[level]),
    ...byLevel(({ labels }, level) => labels.slice(0, level + 1).join()),
    ...byLevel(({ labels }, level) => labels.toSpliced(level, 1).join()),
    partOf,
    (line: Line): string => `${line.blocks.join()} ${partOf(line)}`,
    ...runs,
  ];
  const shapeOf = (split: Split): string =>
    [...groupBy(lines, split).values()].map((part) => part.map(({ index }) => index)).join(";");
  return [...groupBy(splits, shapeOf).values()].flatMap((alike) => alike.slice(0, 1));
}

function read(
  axis: Axis,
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
