import { groupBy } from "../../base/collections.ts";
import { counted } from "../../base/wording.ts";
import { rawText } from "../../paper/latex/tree.ts";
import { minorityOf } from "../consistency.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { measureOf } from "./direction.ts";
import { exampleTable } from "./example-table.ts";
import { metricOccurrences } from "./reading/naming.ts";
import { type Line, nameOf, type Result, type ResultTable, resultTables, subjectOf } from "./reading/results.ts";
import { listedIn, mentionsAny, wordsOf } from "./reading/vocabulary.ts";

const NOT_MEASURED: RegExp =
  /^(?:[αβγδεηλτ]|p|p.values?\b.*|values?)$|^[αβγεηλ]_|#|\b(?:params?|parameters?|size|price|default)\b|\$\//iu;
const SETTINGS_CAPTION: RegExp = /^[^.]{0,30}\b(?:hyper-?)?(?:settings|configurations?|parameters|specifications?)\b/i;
/** With more odd rows than this, one finding speaks for the table. */
const MOST_ROWS: number = 2;
const ROUNDS: RegExp = /round-(?:mode|precision)|auto-round/;

export const precision: Rule = {
  id: "numbers/precision",
  level: "minor",
  summary: "A column's numbers have different numbers of decimals",
  description:
    "A 91.2 among 90.87 and 89.45 breaks the alignment, and leaves open whether it is 91.20. Each row is reported " +
    "once, and of many in one table only the first, unless the preset is strict. It stays quiet on settings, on columns that keep their significant digits or mix quantities, on exact " +
    "values such as 0 and 100, and where siunitx does the rounding.",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      {
        name: "Three significant digits",
        body: exampleTable(["Method & Time", "Tree & 8.41", "Forest & 9.73", "Boost & 12.6"]),
      },
      { name: "Settings", body: exampleTable(["Model & Dropout", "Small & 0.1", "Base & 0.2", "Large & 0.25"]) },
    ],
    invalid: [
      {
        name: "A dropped zero",
        body: exampleTable(["Method & Accuracy", "Tree & 89.45", "Forest & 90.87", "Ours & 91.2"]),
        finds: ["Ours"],
        says: "2 decimals",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const tables = resultTables(paper);
    if (tables.length === 0 || paper.commands("sisetup", "usepackage").some((node) => ROUNDS.test(rawText(node))))
      return;
    for (const table of tables) {
      if (
        table.results.some(hasConciseError) ||
        SETTINGS_CAPTION.test(table.caption) ||
        ROUNDS.test(rawText(table.source.node))
      )
        continue;
      const oddRows = [...groupBy(oddCells(table), ({ cell }) => cell.row).values()];
      const isHabit = oddRows.length > MOST_ROWS;
      for (const [index, odd] of oddRows.entries()) {
        const [{ cell, usual }] = odd as [OddCell];
        const more = odd.length > 1 ? ` So it is with ${counted(odd.length - 1, "more cell")} in this row.` : "";
        const rest =
          isHabit && index === 0 ? ` ${counted(oddRows.length - 1, "more row")} of the table differ too.` : "";
        report({
          at: cell.at,
          subject: subjectOf(cell),
          title: `${cell.text} has ${counted(cell.decimals, "decimal")} in a column with ${counted(usual, "decimal")}`,
          explanation: `Give it as many decimals as the rest of ${nameOf(cell.column)}, with trailing zeros if it is exact. If its source gives no more, round the others.${more}${rest}`,
          level: isHabit && index > 0 ? "strict" : "minor",
        });
      }
    }
  },
};

interface OddCell {
  readonly cell: Result;
  readonly usual: number;
}

function oddCells({ columns, rows }: ResultTable): OddCell[] {
  const isApart = ({ labels }: Line): boolean =>
    mentionsAny("derived", labels) || labels.some((label) => isSetting(label) || /chance|random/i.test(label));
  const apart = new Set(rows.filter(isApart));
  const odd = columns
    .filter(({ labels }) => !isSetting(labels.at(-1) ?? "") && !NOT_MEASURED.test(labels.at(-1) ?? ""))
    .flatMap(({ results }) => {
      const measured = results.filter((cell) => !apart.has(cell.row) && !cell.isRough && !isExact(cell));
      // Where metrics run along rows, the rows of one metric should agree, and a cell with its own row.
      const kinds = groupBy(
        measured,
        ({ row, unit }) => `${measureOf(row)} ${unit} ${metricOccurrences(row.title)[0]?.key}`,
      );
      const alone = kinds.size > 1 ? oddAmong(measured).filter(isOddInRow) : [];
      return alone.length > 0 ? alone : [...kinds.values()].flatMap(oddAmong);
    });
  const counts = groupBy(odd, ({ cell }) => cell.row);
  const goesByRow = odd.length > 0 && areQuantities(rows);
  const keepsToRow = ({ row, column, decimals }: Result): boolean =>
    measureOf(column) === undefined &&
    row.results.filter((other) => other.decimals === decimals).length > Math.max(1, row.results.length / 2);
  return odd.filter(
    ({ cell }) => !isOwnQuantity(cell.row, counts.get(cell.row)?.length ?? 0) && !(goesByRow && keepsToRow(cell)),
  );
}

/** The rows name several metrics, or keep to three or more precisions of their own. */
function areQuantities(rows: readonly Line[]): boolean {
  const even = rows.filter(({ results }) => new Set(results.map(({ decimals }) => decimals)).size === 1);
  const precisions = new Set(even.map(({ results }) => results[0]?.decimals));
  return new Set(rows.flatMap((row) => measureOf(row) ?? [])).size > 1 || precisions.size > 2;
}

function isSetting(label: string): boolean {
  return listedIn("settings", wordsOf(label))[0]?.from === 0;
}

function isOddInRow({ cell, usual }: OddCell): boolean {
  const { results } = cell.row;
  return (
    results.length > 1 &&
    results.every((other) => other === cell || (other.decimals === usual && other.unit === cell.unit))
  );
}

/** A row that differs in every column may well be another quantity. */
function isOwnQuantity({ results }: Line, oddCount: number): boolean {
  return results.length > 1 && oddCount === results.length && results.every(({ decimals }) => decimals === 0);
}

/** In "2.977(77)" the uncertainty decides how many digits there are. */
function hasConciseError({ decimals, deviation, value }: Result): boolean {
  return decimals > 1 && deviation?.decimals === 0 && deviation.value > Math.abs(value);
}

function isExact({ value, text }: Result): boolean {
  return value === 0 || value === 100 || text === "1" || /^1\.0+$|[e×·^]/i.test(text);
}

function magnitudeOf({ value }: Result): number {
  return Math.floor(Math.log10(Math.abs(value)));
}

function oddAmong(cells: readonly Result[]): OddCell[] {
  const minority = minorityOf(cells, ({ decimals }) => decimals);
  if (minority === undefined || minority.usual === 0 || minority.usualCount < 2) return [];
  const { usual, others } = minority;
  const usualCells = cells.filter(({ decimals }) => decimals === usual);
  if (others.length > Math.max(1, cells.length / 4) || usualCells.every(({ digits }) => digits < 2)) return [];
  // Many whole numbers are quoted from others, who gave no more.
  if (others.filter(({ decimals }) => decimals === 0).length > 2) return [];
  // A larger number may drop decimals, and a smaller one take more, to keep the significant digits.
  const magnitudes = [...new Set(usualCells.map(magnitudeOf))];
  const keepsDigits = (cell: Result): boolean =>
    magnitudes.every((magnitude) =>
      cell.decimals < usual ? magnitudeOf(cell) > magnitude : magnitudeOf(cell) < magnitude,
    );
  return others.filter((cell) => !keepsDigits(cell)).map((cell) => ({ cell, usual }));
}
