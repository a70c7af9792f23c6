import { lengthOf } from "../../paper/graphics/lengths.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { argument, descendants, isNamed, optionalArgument, rawText } from "../../paper/latex/tree.ts";
import type { Table } from "../../paper/model.ts";
import { isTyped } from "../figure/float-content.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { dataTables, exampleTable, rulesOf, tableName } from "./data-tables.ts";

export const spacing: Rule = {
  id: "table/spacing",
  level: "strict",
  summary: "Gaps between a table's rows, made by hand",
  description:
    "Lengths after \\\\, \\vspace and empty rows have to be kept in step by hand, and differ from table to table. " +
    "Reported once for each table. An empty row or a skip next to a rule is left alone, since templates pad " +
    "\\hline that way.",
  examples: {
    valid: [
      {
        name: "A gap between groups",
        body: exampleTable("lr", "Small & 71.0 \\\\", "\\addlinespace", "Large & 81.2 \\\\"),
      },
    ],
    invalid: [
      {
        name: "A length after each row",
        body: exampleTable("lr", "Small & 71.0 \\\\[4pt]", "Large & 81.2 \\\\[4pt]"),
        finds: ["Small"],
        says: "\\arraystretch",
      },
      {
        name: "An empty row",
        body: exampleTable("lr", "Small & 71.0 \\\\", " & \\\\", "Large & 81.2 \\\\"),
        finds: [" & \\\\"],
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    for (const table of dataTables(paper)) {
      const gaps = manualGaps(table).filter(isTyped);
      if (gaps[0] === undefined) continue;
      report({
        at: gaps[0],
        subject: tableName(paper, table),
        title: `The table's rows are spaced by hand${gaps.length > 1 ? `, in ${gaps.length} places` : ""}`,
        explanation:
          "Set \\arraystretch once to open up all the rows, and use booktabs' \\addlinespace between groups of them.",
      });
    }
  },
};

function manualGaps(table: Table): Node[] {
  const rules = new Set<Node>(rulesOf(table));
  const items = table.node.children.filter(
    (node) => node.type !== "tab" && node.type !== "par" && !(node.type === "text" && node.text.trim() === ""),
  );
  const needsEmptyRows = hasTallCells(table);
  const isEdge = (node: Node | undefined): boolean => node === undefined || rules.has(node);
  return items.filter((node, index) => {
    const [before, after] = [items[index - 1], items[index + 1]];
    const padsRule = isEdge(before) || isEdge(after);
    if (isNamed(node, "\\", "tabularnewline")) {
      const length = rawText(optionalArgument(node));
      const isEmptyRow = isNamed(before, "\\", "tabularnewline") && !padsRule && !needsEmptyRows;
      return isEmptyRow || (lengthOf(length, () => 1) ?? 0) !== 0;
    }
    if (isNamed(node, "noalign")) return !padsRule && descendants(node).some(isVerticalSpace);
    if (isNamed(node, "rule")) return lengthOf(rawText(argument(node))) === 0 && !isEdge(before);
    return isVerticalSpace(node) && after !== undefined;
  });
}

function isVerticalSpace(node: Node): boolean {
  return isNamed(node, "vspace", "vskip", "smallskip", "medskip", "bigskip");
}

/** A cell that spans rows needs those rows, even when they are empty. */
function hasTallCells({ rows }: Table): boolean {
  return rows.some(({ cells }) => cells.some(({ rowSpan }) => rowSpan !== 1));
}
