import { groupBy } from "../../base/collections.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { exampleTable } from "./example-table.ts";
import { isWithin, writtenLike } from "./reading/numerals.ts";
import {
  type Axis,
  acrossOf,
  type Line,
  nameOf,
  type Result,
  type ResultTable,
  resultTables,
  subjectOf,
} from "./reading/results.ts";
import { mentionsAny, wordsOf } from "./reading/vocabulary.ts";

type Operation = "mean" | "sum";

/** One cell of a summary line, against what its sources give. */
interface Trial {
  readonly cell: Result;
  readonly expected: number;
  /** What rounding can account for. */
  readonly tolerance: number;
  /** With fewer than two terms other than zero, it would add up under many readings. */
  readonly isTelling: boolean;
}

/** A summary line, read as one operation on some other lines. */
interface Fit {
  readonly operation: Operation;
  readonly sources: readonly Line[];
  readonly trials: readonly Trial[];
  readonly right: readonly Trial[];
}

const MOST_SUMMARIES: number = 30;
const MOST_SKIPPED: number = 4;
const LONGEST_NAME: number = 4;
const NOT_ADDITIVE: RegExp = /\b(?:max\w*|unique|distinct|vocab\w*|types)\b/i;
/** Quantities whose summary may be worked out afresh: a ratio of the means, or a count of things that the parts share. */
const RECOMPUTED: RegExp =
  /[Δσ/]|\b(?:std|sd|dev\w+n|var\w*|median|ratio|speed-?up|gain|improv\w*|rel\w*|corr\w*|rank|(?:speaker|user|author|annotator|participant|subject|language|topic|domain|label|relation|tag)s|classes|categories|entities)\b/i;
/** The share of a cell's like that must add up. */
const NEARLY_ALL: number = 0.85;
/** A cell that is off by a larger factor is another quantity, such as a product. */
const FURTHEST: number = 2;
const WEIGHTED: RegExp = /(?<!un|equally )weighted (?:average|mean|avg|by)|micro-?averag/i;

export const average: Rule = {
  id: "numbers/average",
  level: "warning",
  summary: "An average or total that its row or column does not give",
  description:
    "A cell was updated and its average was not, or the reverse. The rule works out which cells an Avg, Mean or Total " +
    "line sums up from the entries that add up, and reports the few that do not, beyond rounding. A weighted average, " +
    "or one over cells that the table does not show, adds up nowhere and is left alone. By default it reports a cell only " +
    "if nearly all others with as many decimals add up, no other choice of cells explains them as well, and it is " +
    "within a factor of two. The rest is for the strict preset.",
  commentType: "claim_accuracy",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      {
        name: "Rounded",
        body: exampleTable([
          "Method & A & B & Avg.",
          "Tree & 70.1 & 80.2 & 75.1",
          "Forest & 72.0 & 84.0 & 78.0",
          "Ours & 75.5 & 86.0 & 80.8",
        ]),
      },
      {
        name: "Weighted",
        body: exampleTable([
          "Method & A & B & Avg.",
          "Tree & 70.0 & 80.0 & 72.0",
          "Forest & 72.0 & 84.0 & 74.4",
          "Ours & 75.0 & 85.0 & 77.0",
        ]),
      },
    ],
    invalid: [
      {
        name: "An average that was not updated",
        body: exampleTable([
          "Method & A & B & Avg.",
          "Tree & 70.1 & 80.3 & 75.2",
          "Forest & 72.0 & 84.0 & 78.0",
          "Ours & 75.6 & 88.0 & 80.8",
        ]),
        finds: ["Ours"],
        says: "81.8",
      },
      {
        name: "A total",
        body: exampleTable([
          "Source & Train & Dev & Test",
          "News & 1,200 & 150 & 310",
          "Web & 3,400 & 420 & 275",
          "Total & 4,600 & 570 & 558",
        ]),
        finds: ["Total"],
        says: "585",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    for (const table of resultTables(paper)) {
      for (const problem of [...problemsIn(table, "column"), ...problemsIn(table, "row")]) report(problem);
    }
  },
};

function operationsOf({ labels }: Line): Operation[] {
  const texts = labels
    .filter((label) => label !== "" && wordsOf(label).length <= LONGEST_NAME)
    .map((label) => label.replace(/\b(?:mean|average) (?:absolute|squared?|precision|per)\b/i, ""));
  return [
    ...(mentionsAny("averages", texts) ? ["mean" as const] : []),
    ...(mentionsAny("totals", texts) ? ["sum" as const] : []),
  ];
}

function problemsIn(table: ResultTable, axis: Axis): Problem[] {
  const lines = axis === "row" ? table.rows : table.columns;
  const summaries = lines.filter((line) => operationsOf(line).length > 0).slice(0, MOST_SUMMARIES);
  return summaries.flatMap((summary) => {
    const fits = sourceChoices(summary, lines, new Set(summaries))
      .flatMap((sources) =>
        operationsOf(summary).map((operation): Fit => {
          const trials = trialsOf(summary, sources, operation, axis);
          const right = trials.filter(({ cell, expected, tolerance }) => isWithin(cell.value, expected, tolerance));
          return { operation, sources, trials, right };
        }),
      )
      .sort((a, b) => b.right.length - a.right.length || b.sources.length - a.sources.length);
    const [fit] = fits;
    if (fit === undefined || !isConvincing(fit) || (fit.operation === "mean" && WEIGHTED.test(table.caption)))
      return [];
    const range = `${nameOf(fit.sources[0] as Line)} to ${nameOf(fit.sources.at(-1) as Line)}`;
    return outliersOf(fit).map(
      ({ cell, expected }): Problem => ({
        level: isSure(cell, expected, fits, axis) ? "warning" : "strict",
        at: cell.at,
        subject: subjectOf(cell),
        title: `${nameOf(summary)} for ${nameOf(acrossOf(cell, axis))} is ${cell.text}, but its cells give ${writtenLike(expected, cell)}`,
        explanation: `Elsewhere this ${axis} is the ${fit.operation} of the ${axis}s from ${range}. Correct it, or the cell that is out of date.`,
      }),
    );
  });
}

/** `fits` has the best first. */
function isSure(cell: Result, expected: number, fits: readonly Fit[], axis: Axis): boolean {
  const { right } = fits[0] as Fit;
  const isAlike = (other: Result): boolean =>
    other !== cell && other.decimals === cell.decimals && other.unit === cell.unit;
  const agreeing = right.filter((trial) => isAlike(trial.cell));
  const isOnlyReading = fits
    .filter((fit) => fit.right.length === right.length)
    .every(({ trials }) =>
      trials.every((trial) => trial.cell !== cell || isWithin(trial.expected, expected, trial.tolerance)),
    );
  const ratio = cell.value / expected;
  return (
    isOnlyReading &&
    agreeing.filter(({ isTelling }) => isTelling).length >= 2 &&
    agreeing.length >= cell[axis].results.filter(isAlike).length * NEARLY_ALL &&
    ratio > 1 / FURTHEST &&
    ratio < FURTHEST &&
    !(axis === "row" && RECOMPUTED.test(cell.column.labels.at(-1) ?? ""))
  );
}

/** Most of the line adds up. One sibling is enough only if it has many digits and the other cell is near. */
function isConvincing({ trials, right }: Fit): boolean {
  const telling = right.filter(({ cell }) => cell.value !== 0);
  if (trials.length > 2) return telling.length >= 2 && right.length >= trials.length * 0.65;
  const isNear = trials.every(({ cell, expected }) => isWithin(cell.value, expected, Math.abs(expected) / 5));
  return isNear && (telling[0]?.cell.digits ?? 0) >= 3;
}

/** Counts add up exactly where their siblings do; a weighted average is a little off everywhere. */
function outliersOf({ operation, trials, right }: Fit): Trial[] {
  const misses = right.map(({ cell, expected }) => Math.abs(cell.value - expected));
  const drift = misses.reduce((most, miss) => Math.max(most, miss), 0);
  const areExact = misses.filter((miss) => miss === 0).length >= Math.max(2, trials.length - 1);
  return trials.filter(({ cell, expected, tolerance }) => {
    const isCount = operation === "sum" && areExact && cell.decimals === 0 && cell.unit === "" && cell.value !== 100;
    return !isWithin(cell.value, expected, isCount ? 0 : Math.max(tolerance * 1.25, drift * 2));
  });
}

/** The sets of lines that a summary may be made from. */
function sourceChoices(summary: Line, lines: readonly Line[], summaries: ReadonlySet<Line>): Line[][] {
  const part = summary.results[0]?.part;
  const alike = lines.filter((line) => line !== summary && line.results.length > 0 && line.results[0]?.part === part);
  const sameLeaf = alike.filter(({ labels }) => labels.at(-1) === summary.labels.at(-1));
  const sameStem = alike.filter(({ labels }) => labels[0] === summary.labels[0]);
  const pools = [alike, sameLeaf, sameStem].flatMap((pool) => {
    const sides = [
      pool.filter(({ index }) => index < summary.index).toReversed(),
      pool.filter(({ index }) => index > summary.index),
    ];
    return sides.flatMap((side) => {
      const nextSummary = side.findIndex((line) => summaries.has(line));
      const sameBlock = side.filter(({ blocks }) => blocks.join() === side[0]?.blocks.join());
      const plain = side.filter((line) => !summaries.has(line));
      return [
        side,
        side.slice(0, Math.max(nextSummary, 0)),
        sameBlock,
        plain,
        side.filter((line) => summaries.has(line)),
      ];
    });
  });
  // The far end may hold sizes or settings.
  const choices = pools.flatMap((pool) =>
    [...Array(MOST_SKIPPED + 1).keys()].map((skipped) =>
      pool.slice(0, Math.max(0, pool.length - skipped)).sort((a, b) => a.index - b.index),
    ),
  );
  const distinct = groupBy(choices, (choice) => choice.map(({ index }) => index).join());
  return [...distinct.values()].flatMap(([choice = []]) => (choice.length > 1 ? [choice] : []));
}

/** A cell whose sources are not all there can only count as right. One in another unit is not tried. */
function trialsOf(summary: Line, sources: readonly Line[], operation: Operation, axis: Axis): Trial[] {
  const byCrossing = groupBy(
    sources.flatMap(({ results }) => results),
    (result) => acrossOf(result, axis),
  );
  return summary.results.flatMap((cell) => {
    const terms = byCrossing.get(acrossOf(cell, axis)) ?? [];
    const isComparable = ({ unit, isRough }: Result): boolean =>
      !isRough && unit.replace("%", "") === cell.unit.replace("%", "");
    if (terms.length === 0 || ![cell, ...terms].every(isComparable)) return [];
    const divisor = operation === "mean" ? terms.length : 1;
    const total = (of: (term: Result) => number): number => terms.reduce((sum, term) => sum + of(term), 0) / divisor;
    // Among decimals, a bare 0 or 100 is exact.
    const finest = terms.reduce((least, { step }) => Math.min(least, step), Number.POSITIVE_INFINITY);
    const tolerance = (cell.step + total(({ step }) => Math.min(step, finest * 10))) / 2;
    const expected = total(({ value }) => value);
    // A total that is no more than one of its terms is a rate or an extreme, which does not add up.
    const isRate =
      operation === "sum" &&
      terms.every(({ value }) => value >= 0) &&
      (terms.some(({ value }) => value >= cell.value) || NOT_ADDITIVE.test(acrossOf(cell, axis).labels.at(-1) ?? ""));
    const isOpen = terms.length < sources.length || isRate;
    const isTelling = terms.filter(({ value }) => value !== 0).length > 1;
    return isOpen && !isWithin(cell.value, expected, tolerance) ? [] : [{ cell, expected, tolerance, isTelling }];
  });
}
