import { rawText } from "../../paper/latex/tree.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { exampleTable, isBooktabsRule, rulesOf, tableName } from "./data-tables.ts";
import { ruledAsData } from "./drawn-tables.ts";
import { horizontalFault, verticalFault } from "./ruling.ts";

const ROWS: readonly string[] = ["Method & Score \\\\", "Ours & 81.2 \\\\"];

export const verticalRules: Rule = {
  id: "table/vertical-rules",
  level: "minor",
  summary: "Vertical rules in a table",
  description:
    "Aligned columns need no lines between them, and booktabs' rules cut such lines into pieces. Reported once for " +
    "each table of data; author blocks, grids of images, framed prompts and matrices are not tables. " +
    "Where the venue's template rules " +
    "its own tables (IEEE, LNCS, AAAI), only a table that also uses booktabs is reported.",
  examples: {
    valid: [
      { name: "Space between the columns", body: exampleTable("lr", ...ROWS) },
      { name: "IEEE's own style", venue: "ieee", body: exampleTable("|l|r|", "\\hline", ...ROWS, "\\hline") },
      { name: "An augmented matrix", body: "\\[\\begin{array}{cc|c} 1 & 0 & 2 \\\\ 0 & 1 & 3 \\end{array}\\]" },
    ],
    invalid: [
      { name: "A rule between the columns", body: exampleTable("l|r", ...ROWS), finds: ["{l|r}"] },
      { name: "A doubled rule", body: exampleTable("l||r", ...ROWS), finds: ["{l||r}"], says: "doubled" },
    ],
  },
  check(context: RuleContext): void {
    const { paper, report } = context;
    for (const table of ruledAsData(paper)) {
      const specification = verticalFault(context, table);
      if (specification === undefined) continue;
      const usesBooktabs = rulesOf(table).some(isBooktabsRule);
      const horizontal = horizontalFault(context, table);
      const isDoubled = /\|\s*\|/.test(rawText(specification));
      report({
        at: specification,
        subject: tableName(paper, table),
        title: `The table has ${isDoubled ? "doubled " : ""}vertical rules`,
        explanation:
          `${usesBooktabs ? "They break at each booktabs rule. " : ""}Take the | out of the column specification and ` +
          "of any \\multicolumn. To group columns, put a \\cmidrule under their shared heading." +
          (horizontal ? ` ${horizontal.title}, too. ${horizontal.explanation}` : ""),
      });
    }
  },
};
