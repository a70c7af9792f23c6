import { groupBy } from "../../base/collections.ts";
import { counted } from "../../base/wording.ts";
import { rawText } from "../../paper/latex/tree.ts";
import { minorityOf } from "../consistency.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { measureOf } from "./direction.ts";
import { exampleTable } from "./example-table.ts";
import { type Line, nameOf, type Result, type ResultTable, resultTables } from "./reading/results.ts";
import { mentionsAny } from "./reading/vocabulary.ts";

const NOT_MEASURED: RegExp =
  /^(?:\p{Script=Greek}|p)(?:$|[_\s])|#|\b(?:params?|parameters?|size|price|cost|values?|default)\b|\$/iu;
const SETTINGS_CAPTION: RegExp =
  /hyper-?\s?param|^[^.]{0,30}\b(?:settings|configurations?|parameters|specifications?)\b/i;
const ROUNDS: RegExp = /round-(?:mode|precision)|auto-round/;

export const precision: Rule = {
  id: "numbers/precision",
  level: "minor",
  summary: "A column's numbers have different numbers of decimals",
  description:
    "A 91.2 among 90.87 and 89.45 breaks the alignment, and leaves open whether it is 91.20. Each row is reported " +
    "once. It stays quiet on settings, on columns that keep their significant digits or mix quantities, on exact " +
    "values such as 0 and 100, and where siunitx does the rounding.",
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
      if (SETTINGS_CAPTION.test(table.caption) || ROUNDS.test(rawText(table.source.node))) continue;
      for (const [row, odd] of groupBy(oddCells(table), ({ cell }) => cell.row)) {
        const [{ cell, usual }] = odd as [(typeof odd)[number]];
        const more = odd.length > 1 ? ` So it is with ${counted(odd.length - 1, "more cell")} in this row.` : "";
        report({
          at: cell.at,
          subject: `${table.labels[0] ?? "table"}: ${nameOf(row)}, ${nameOf(cell.column)}`,
          title: `${cell.text} has ${counted(cell.decimals, "decimal")} in a column with ${counted(usual, "decimal")}`,
          explanation: `Give it as many decimals as the rest of ${nameOf(cell.column)}, with trailing zeros if it is exact.${more}`,
        });
      }
    }
  },
};

function oddCells({ columns, rows }: ResultTable): { cell: Result; usual: number }[] {
  const apart = new Set(
    rows.filter(({ labels }) =>
      ["derived", "averages", "totals", "settings"].some((list) => mentionsAny(list as "derived", labels)),
    ),
  );
  const odd = columns
    .filter(({ labels }) => !mentionsAny("settings", labels.slice(-1)) && !NOT_MEASURED.test(labels.at(-1) ?? ""))
    .flatMap(({ results }) => {
      const measured = results.filter((cell) => !apart.has(cell.row) && !cell.isRough && !isExact(cell));
      // Where metrics run along rows, only the rows of one metric should agree.
      return [...groupBy(measured, ({ row, unit }) => `${measureOf(row)} ${unit} ${row.title}`).values()].flatMap(
        oddAmong,
      );
    });
  const counts = groupBy(odd, ({ cell }) => cell.row);
  return odd.filter(({ cell }) => !isOwnQuantity(cell.row, counts.get(cell.row)?.length ?? 0));
}

/** A row that differs in every column may well be another quantity. */
function isOwnQuantity({ results }: Line, oddCount: number): boolean {
  return results.length > 1 && oddCount === results.length && results.every(({ decimals }) => decimals === 0);
}

function isExact({ value, text }: Result): boolean {
  return value === 0 || value === 100 || text === "1" || /^1\.0+$|[e×·]/i.test(text);
}

function oddAmong(cells: readonly Result[]): { cell: Result; usual: number }[] {
  const minority = minorityOf(cells, ({ decimals }) => decimals);
  if (minority === undefined || minority.usual === 0 || minority.usualCount < cells.length * 0.6) return [];
  const { usual, others } = minority;
  const usualCells = cells.filter(({ decimals }) => decimals === usual);
  const digits = new Set(usualCells.map((cell) => cell.digits));
  const magnitudes = new Set(usualCells.map(({ value }) => Math.floor(Math.log10(Math.abs(value)))));
  if (usualCells.every((cell) => cell.digits < 2)) return [];
  return others
    .filter((cell) => !digits.has(cell.digits) || magnitudes.size > 1)
    .filter(({ value }) => magnitudes.has(Math.floor(Math.log10(Math.abs(value)))))
    .map((cell) => ({ cell, usual }));
}
