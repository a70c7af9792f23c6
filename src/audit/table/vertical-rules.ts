import type { Node } from "../../paper/latex/nodes.ts";
import { argument, descendants, isNamed, rawText, requiredArguments } from "../../paper/latex/tree.ts";
import type { Table } from "../../paper/model.ts";
import { isTyped } from "../figure/float-content.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { exampleTable, isBooktabsRule, rulesOf, tableName } from "./data-tables.ts";
import { ruledAsData } from "./drawn-tables.ts";
import { followsHouseStyle } from "./house-style.ts";

const ROWS: readonly string[] = ["Method & Score \\\\", "Ours & 81.2 \\\\"];
const VERTICAL_RULE: RegExp = /(?<!\\)\||\\vline|\\vrule(?! *width *0(?![.\d]))|\bvline[s{]/;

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
      const specification = ruledSpecification(table);
      if (specification === undefined) continue;
      const usesBooktabs = rulesOf(table).some(isBooktabsRule);
      const isHouseStyle = followsHouseStyle(context, "ruled-grids") || followsHouseStyle(context, "column-rules");
      if (isHouseStyle && !usesBooktabs) continue;
      const isDoubled = /\|\s*\|/.test(rawText(specification));
      report({
        at: specification,
        subject: tableName(paper, table),
        title: `The table has ${isDoubled ? "doubled " : ""}vertical rules`,
        explanation:
          `${usesBooktabs ? "They break at each booktabs rule. " : ""}Take the | out of the column specification and ` +
          "of any \\multicolumn. To group columns, put a \\cmidrule under their shared heading.",
      });
    }
  },
};

/** The table's own column specification if it draws a rule, else the first such of a `\multicolumn`. */
function ruledSpecification({ node }: Table): Node | undefined {
  const spanning = descendants(node.children, (inner) => inner.type !== "environment").flatMap((inner) =>
    isNamed(inner, "multicolumn") && isTyped(inner) ? [argument(inner, 1)] : [],
  );
  return [requiredArguments(node).at(-1), ...spanning].find((group) => group && VERTICAL_RULE.test(rawText(group)));
}
