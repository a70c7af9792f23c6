import { listed } from "../../base/wording.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { ancestor, descendants, isNamed, rawText, requiredArguments } from "../../paper/latex/tree.ts";
import type { Table } from "../../paper/model.ts";
import { type Line, nameOf, type ResultTable } from "../numbers/reading/results.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { dataResults, exampleTable, tableName } from "./data-tables.ts";

const LEAST_NUMBERS: number = 3;
const MOST_NAMED: number = 3;
const PADDING: RegExp = /\\(h?phantom|enspace|hspace|llap|rlap|tablenum|hfill|makebox)|~|\\[,;:] ?\d/;

const ROWS: readonly string[] = ["Model & Time \\\\", "Small & 8.5 \\\\", "Base & 41.0 \\\\", "Large & 312.7 \\\\"];

export const alignment: Rule = {
  id: "table/alignment",
  level: "strict",
  summary: "Centred numbers whose digits do not line up",
  description:
    "Numbers are compared digit under digit. Centred, 8.5 and 312.7 have their decimal points in " +
    "different places. A centred column whose numbers are all as wide lines up anyway, and is not reported; nor is " +
    "one that is padded by hand, or whose rows are different quantities. Reported once for each table.",
  examples: {
    valid: [
      { name: "Flush right", body: exampleTable("lr", ...ROWS) },
      {
        name: "Centred, but all as wide",
        body: exampleTable("lc", "Model & Score \\\\", "Small & 71.0 \\\\", "Base & 78.4 \\\\", "Large & 81.2 \\\\"),
      },
    ],
    invalid: [{ name: "Centred", body: exampleTable("lc", ...ROWS), finds: ["{lc}"], says: "Time" }],
  },
  check({ paper, report }: RuleContext): void {
    for (const table of dataResults(paper)) {
      const ragged = raggedColumns(table);
      if (ragged.length === 0) continue;
      const names = [...new Set(ragged.map((column) => `"${nameOf(column)}"`))];
      const named = names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED - 1), "others"] : names;
      report({
        at: requiredArguments(table.source.node).at(-1) ?? table.source.node,
        subject: tableName(paper, table.source),
        title: "Centred numbers do not line up",
        explanation: `Those under ${listed(named)} differ in width. Use an r column, or siunitx's S to align them on the decimal point.`,
      });
    }
  },
};

function raggedColumns({ source, columns }: ResultTable): Line[] {
  const placeOf = columnFinder(source);
  return columns.filter(({ results }) => {
    const places = results.map(({ node }) => placeOf.get(node));
    const [place] = places;
    if (results.length < LEAST_NUMBERS || place === undefined || places.includes(undefined)) return false;
    if (source.columns[place] !== "c" || results.some(({ part }) => part > 0)) return false;
    const isOneQuantity = new Set(results.map(({ decimals, unit }) => `${decimals > 0}${unit}`)).size === 1;
    // Centring puts the decimal point off the middle by half of this.
    const offsets = new Set(results.map(({ text, decimals }) => text.replace(/^\D+|\..*/g, "").length - decimals));
    return isOneQuantity && offsets.size > 1 && !results.some(({ text }) => /[e×]/i.test(text));
  });
}

/** The column of every node in a cell that the column's own alignment places. */
function columnFinder({ rows }: Table): ReadonlyMap<Node, number> {
  const cells = rows.flatMap(({ cells }) => cells).filter(({ nodes }) => !PADDING.test(rawText(nodes)));
  return new Map(
    cells.flatMap(({ column, nodes }) =>
      descendants(nodes)
        .filter((node) => !ancestor(node, (parent) => isNamed(parent, "multicolumn")))
        .map((node) => [node, column] as const),
    ),
  );
}
