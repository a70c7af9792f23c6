import type { Rule, RuleContext } from "../rule.ts";
import { exampleTable, tableName } from "./data-tables.ts";
import { ruledAsData } from "./drawn-tables.ts";
import { horizontalFault, verticalFault } from "./ruling.ts";

const HEADER: string = "Method & Score \\\\";
const ROW: string = "Ours & 81.2 \\\\";

export const booktabs: Rule = {
  id: "table/booktabs",
  level: "minor",
  summary: "A table ruled with \\hline, or with doubled rules",
  description:
    "\\hline crowds the text beneath it, and gives every rule the same weight; booktabs' rules do neither. Reported " +
    "once for each table of data, which a framed prompt or a confusion matrix is not. " +
    "A table that also has vertical rules gets one finding for both, from table/vertical-rules. " +
    "A template's own style is allowed: IEEE's and LNCS's grids, RevTeX's doubled rules, " +
    "and the few plain rules of ACL, ICLR and others, unless most of the paper's tables use booktabs.",
  examples: {
    valid: [
      { name: "booktabs", body: exampleTable("lr", "\\toprule", HEADER, "\\midrule", ROW, "\\bottomrule") },
      { name: "ACL's own style", venue: "acl", body: exampleTable("lr", "\\hline", HEADER, "\\hline", ROW, "\\hline") },
    ],
    invalid: [
      {
        name: "Plain rules",
        body: exampleTable("lr", "\\hline", HEADER, "\\hline", ROW, "\\hline"),
        finds: ["\\hline"],
        says: "\\toprule",
      },
      {
        name: "A doubled rule",
        body: exampleTable("lr", "\\toprule", HEADER, "\\midrule\\midrule", ROW, "\\bottomrule"),
        finds: ["\\midrule\\midrule"],
        says: "doubled",
      },
    ],
  },
  check(context: RuleContext): void {
    const { paper, report } = context;
    for (const table of ruledAsData(paper)) {
      const problem = horizontalFault(context, table);
      if (problem && !verticalFault(context, table)) report({ ...problem, subject: tableName(paper, table) });
    }
  },
};
