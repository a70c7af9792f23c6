import type { Command } from "../../paper/latex/nodes.ts";
import type { Table } from "../../paper/model.ts";
import { isTyped } from "../figure/float-content.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { exampleTable, isBooktabsRule, rulesOf, tableName } from "./data-tables.ts";
import { ruledAsData } from "./drawn-tables.ts";
import { followsHouseStyle } from "./house-style.ts";

const HEADER: string = "Method & Score \\\\";
const ROW: string = "Ours & 81.2 \\\\";
/** With this many rows, a rule under each makes a grid. */
const LEAST_GRID_ROWS: number = 5;

export const booktabs: Rule = {
  id: "table/booktabs",
  level: "minor",
  summary: "A table ruled with \\hline, or with doubled rules",
  description:
    "\\hline crowds the text beneath it, and gives every rule the same weight; booktabs' rules do neither. Reported " +
    "once for each table of data, which a framed prompt or a confusion matrix is not. " +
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
    const tables = ruledAsData(paper);
    const withBooktabs = tables.filter((table) => rulesOf(table).some(isBooktabsRule)).length;
    const withPlainRules = tables.filter((table) => plainRule(table) && !rulesOf(table).some(isBooktabsRule)).length;
    for (const table of tables) {
      const problem = problemOf(context, table, withBooktabs > withPlainRules);
      if (problem) report({ ...problem, subject: tableName(paper, table) });
    }
  },
};

function problemOf(context: RuleContext, table: Table, prefersBooktabs: boolean): Omit<Problem, "subject"> | undefined {
  const [plain, doubled] = [plainRule(table), doubledRule(table)];
  if (!plain && !doubled) return undefined;
  const isMixed = plain !== undefined && rulesOf(table).some(isBooktabsRule);
  if (followsHouseStyle(context, "doubled-rules")) return undefined;
  if (followsHouseStyle(context, "ruled-grids") && !rulesOf(table).some(isBooktabsRule)) return undefined;
  const isGrid =
    table.rows.length >= LEAST_GRID_ROWS &&
    table.rows.slice(1).every(({ rules }) => rules.some(({ name }) => name === "hline"));
  const mayBePlain = followsHouseStyle(context, "plain-rules") && !isMixed && !isGrid && !prefersBooktabs;
  if (plain && !mayBePlain) {
    const loadsBooktabs = context.paper.packages.some(({ name }) => name === "booktabs") || prefersBooktabs;
    return {
      at: plain,
      title: isMixed
        ? `The table mixes \\${plain.name} with booktabs' rules`
        : `The table is ruled with \\${plain.name}`,
      explanation:
        `${loadsBooktabs || isMixed ? "Use" : "Load booktabs, and use"} \\toprule, \\midrule and \\bottomrule, with ` +
        `\\cmidrule for part of the width.${isGrid || doubled ? " One rule under the header and one between groups of rows is enough." : ""}`,
    };
  }
  return (
    doubled && {
      at: doubled,
      title: `The table has a doubled \\${doubled.name}`,
      explanation: "One rule is enough. To set a group of rows apart, add \\addlinespace.",
    }
  );
}

function plainRule(table: Table): Command | undefined {
  const typed = rulesOf(table).filter(isTyped);
  return typed.find(({ name }) => name === "hline") ?? typed.find(({ name }) => name === "cline");
}

function doubledRule({ node, rows, closingRules }: Table): Command | undefined {
  // In a long table, the rule that ends a head meets the one that starts a foot only in the source.
  if (/^(long|xl|super)/.test(node.name)) return undefined;
  return [...rows.map(({ rules }) => rules), closingRules]
    .map((rules) => rules.filter((rule) => isTyped(rule) && /^(hline|(top|mid|bottom)rule)$/.test(rule.name))[1])
    .find((second) => second !== undefined);
}
