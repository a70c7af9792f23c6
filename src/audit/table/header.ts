import * as z from "zod";
import { dataFile } from "../../base/data-file.ts";
import { clipped } from "../../base/wording.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { descendants, isNamed } from "../../paper/latex/tree.ts";
import type { Table } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";
import { isTyped, withoutLeadingSpace } from "../figure/float-content.ts";
import { gridOf } from "../numbers/reading/grid.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { dataTables, exampleTable, tableName } from "./data-tables.ts";
import { followsHouseStyle } from "./house-style.ts";

interface Heading {
  readonly text: string;
  readonly nodes: readonly Node[];
  readonly at: Span;
  readonly isOverNumbers: boolean;
}

const vocabulary: () => Record<"words" | "quantities" | "units" | "short-units", string[]> = dataFile(
  "words/table-headers",
  () => {
    const list = z.array(z.string().min(1));
    return z.strictObject({
      version: z.literal(1),
      words: list,
      quantities: list,
      units: list,
      "short-units": list,
    });
  },
);

const ROW: string = "Ours & 12.5 \\\\";

export const header: Rule = {
  id: "table/header",
  level: "strict",
  summary: "Column headings in capitals, or with a bare unit",
  description:
    "Words in capitals are harder to read, and hide which headings are acronyms; a unit reads best in parentheses " +
    "after the quantity. Each is reported once for each table. Names such as MNIST and small capitals are fine, and so " +
    "are capitals where the venue's template has them.",
  examples: {
    valid: [
      { name: "Acronyms", body: exampleTable("lr", "LLM & BLEU \\\\ \\hline", ROW) },
      { name: "A unit in parentheses", body: exampleTable("lr", "Method & Latency (ms) \\\\ \\hline", ROW) },
    ],
    invalid: [
      { name: "Capitals", body: exampleTable("lr", "METHOD & ACCURACY \\\\ \\hline", ROW), finds: ["METHOD"] },
      {
        name: "A bare unit",
        body: exampleTable("lr", "Method & Latency ms \\\\ \\hline", ROW),
        finds: ["Latency ms"],
        says: "Latency (ms)",
      },
    ],
  },
  check(context: RuleContext): void {
    const { paper, report } = context;
    for (const table of dataTables(paper)) {
      const headings = headingsOf(table);
      const shouted = headings.find(isInCapitals);
      if (shouted && !followsHouseStyle(context, "capital-headings")) {
        report({
          at: shouted.at,
          subject: `${tableName(paper, table)}: capitals`,
          title: `The heading "${clipped(shouted.text, 30)}" is in capitals`,
          explanation:
            "Write headings in sentence case. The rule under them, or bold type, sets them apart well enough.",
        });
      }
      const [bare] = headings.flatMap((heading) => {
        const better = heading.isOverNumbers ? withUnitInParentheses(heading.text) : undefined;
        return better ? [{ ...heading, better }] : [];
      });
      if (bare === undefined) continue;
      report({
        at: bare.at,
        subject: `${tableName(paper, table)}: unit`,
        title: `The heading "${clipped(bare.text, 30)}" has a bare unit`,
        explanation: `Put the unit in parentheses after the quantity: "${clipped(bare.better, 40)}".`,
      });
    }
  },
};

function headingsOf(table: Table): Heading[] {
  const grid = gridOf(table);
  const height = Math.max(
    1,
    grid.findIndex(({ kind }) => kind !== "header"),
  );
  const body = grid.slice(height);
  return table.rows.slice(0, grid[0]?.kind === "header" ? height : 0).flatMap(({ cells }, row) =>
    cells.flatMap(({ column, nodes }) => {
      const text = grid[row]?.cells[column]?.text.trim() ?? "";
      const at = descendants(nodes).find((node) => node.type === "text" && node.text.trim() !== "");
      if (at === undefined || !isTyped(at)) return [];
      const isOverNumbers = body.some(({ cells: below }) => (below[column]?.values.length ?? 0) > 0);
      return [{ text, nodes, at: withoutLeadingSpace(at), isOverNumbers }];
    }),
  );
}

function isInCapitals({ text, nodes }: Heading): boolean {
  const words = text.replace(/\([^()]*\)|\[[^[\]]*\]/g, "").match(/[\p{L}\d-]+/gu) ?? [];
  const isOrdinary = (word: string): boolean => vocabulary().words.includes(word.toLowerCase());
  if (descendants(nodes).some((node) => isNamed(node, "MakeUppercase", "uppercase"))) return words.some(isOrdinary);
  return words.every((word) => word === word.toUpperCase()) && words.some(isOrdinary);
}

/** Undefined when the heading does not end with a bare unit. */
function withUnitInParentheses(heading: string): string | undefined {
  const [, quantity, joint = "", unit = ""] = /^(.{0,60}?\p{L})(,\s*|\s+in\s+|\s+)(\S+?)\s*[↑↓]?$/u.exec(heading) ?? [];
  const { quantities, units, "short-units": shortUnits } = vocabulary();
  const isUnit = units.includes(unit) || (joint.trim() !== "" && shortUnits.includes(unit));
  // "GPU hours" names a quantity by its unit.
  const namesQuantity = quantities.some((word) => quantity?.toLowerCase().includes(word));
  return isUnit && namesQuantity ? `${quantity} (${unit})` : undefined;
}
