import { groupBy } from "../../base/collections.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { acrossOf } from "./contests.ts";
import { exampleTable } from "./example-table.ts";
import { isWithin, writtenLike } from "./reading/numerals.ts";
import { type Line, nameOf, type Result, type ResultTable, resultTables } from "./reading/results.ts";
import { mentionsAny } from "./reading/vocabulary.ts";

type Operation = "mean" | "sum";

/** One cell of a summary line, against what its sources give. */
interface Trial {
  readonly cell: Result;
  readonly expected: number;
  /** What rounding can account for. */
  readonly tolerance: number;
}

const MOST_SUMMARIES: number = 30;
const MOST_SKIPPED: number = 4;

export const average: Rule = {
  id: "numbers/average",
  level: "warning",
  summary: "An average or total that its row or column does not give",
  description:
    "A cell was updated and its average was not, or the reverse. The rule works out which cells an Avg, Mean or Total " +
    "line sums up from the entries that add up, and reports the few that do not, beyond rounding. A weighted average, " +
    "or one over cells that the table does not show, adds up nowhere and is left alone.",
  commentType: "claim_accuracy",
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
  const texts = labels.map((label) => label.replace(/\b(?:mean|average) (?:absolute|squared?|precision)/i, ""));
  return [
    ...(mentionsAny("averages", texts) ? ["mean" as const] : []),
    ...(mentionsAny("totals", texts) ? ["sum" as const] : []),
  ];
}

function problemsIn(table: ResultTable, axis: "row" | "column"): Problem[] {
  const lines = axis === "row" ? table.rows : table.columns;
  const summaries = lines.filter((line) => operationsOf(line).length > 0).slice(0, MOST_SUMMARIES);
  return summaries.flatMap((summary) => {
    const [best] = sourceChoices(summary, lines, new Set(summaries))
      .flatMap((sources) =>
        operationsOf(summary).map((operation) => {
          const trials = trialsOf(summary, sources, operation, axis);
          return {
            operation,
            sources,
            trials,
            right: trials.filter(({ cell, expected, tolerance }) => isWithin(cell.value, expected, tolerance)),
          };
        }),
      )
      .sort((a, b) => b.right.length - a.right.length || a.trials.length - b.trials.length);
    if (best === undefined) return [];
    const { operation, sources, trials, right } = best;
    const telling = right.filter(({ cell }) => cell.value !== 0);
    const isShown = telling.length >= 2 || (telling[0]?.cell.digits ?? 0) >= 3;
    if (!isShown || right.length < trials.length * (trials.length === 2 ? 0.5 : 0.65)) return [];
    // Counts add up exactly where their siblings do; a weighted average is a little off everywhere.
    const drift = right.reduce((most, { cell, expected }) => Math.max(most, Math.abs(cell.value - expected)), 0);
    return trials
      .filter(({ cell, expected, tolerance }) => {
        const isCount =
          operation === "sum" && cell.decimals === 0 && drift === 0 && cell.unit === "" && cell.value !== 100;
        return !isWithin(cell.value, expected, isCount ? 0 : Math.max(tolerance * 1.25, drift * 2));
      })
      .map(({ cell, expected }) => {
        const [name, worked] = [nameOf(acrossOf(cell, axis)), writtenLike(expected, cell)];
        const range = `${nameOf(sources[0] as Line)} to ${nameOf(sources.at(-1) as Line)}`;
        return {
          at: cell.at,
          subject: `${table.labels[0] ?? "table"}: ${nameOf(cell.row)}, ${nameOf(cell.column)}`,
          title: `${nameOf(summary)} for ${name} is ${cell.text}, but its cells give ${worked}`,
          explanation: `Elsewhere this ${axis} is the ${operation} of the ${axis}s from ${range}. Correct it, or the cell that is out of date.`,
        };
      });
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

/** A cell whose sources are not all there, or not all in its unit, is not tried. */
function trialsOf(summary: Line, sources: readonly Line[], operation: Operation, axis: "row" | "column"): Trial[] {
  const byCrossing = groupBy(
    sources.flatMap(({ results }) => results),
    (result) => acrossOf(result, axis),
  );
  return summary.results.flatMap((cell) => {
    const terms = byCrossing.get(acrossOf(cell, axis)) ?? [];
    const isComparable = ({ unit, isRough }: Result): boolean =>
      !isRough && unit.replace("%", "") === cell.unit.replace("%", "");
    if (terms.length < sources.length || ![cell, ...terms].every(isComparable)) return [];
    const divisor = operation === "mean" ? terms.length : 1;
    const total = (of: (term: Result) => number): number => terms.reduce((sum, term) => sum + of(term), 0) / divisor;
    // Among decimals, a bare 0 or 100 is exact.
    const finest = terms.reduce((least, { step }) => Math.min(least, step), Number.POSITIVE_INFINITY);
    const tolerance = (cell.step + total(({ step }) => Math.min(step, finest * 10))) / 2;
    return [{ cell, expected: total(({ value }) => value), tolerance }];
  });
}
