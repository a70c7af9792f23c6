// What is wrong with a table's rules. A table gets one finding, so each of the two checks needs the other's answer.

import { perObject } from "../../base/collections.ts";
import type { Command, Node } from "../../paper/latex/nodes.ts";
import { argument, descendants, isNamed, rawText, requiredArguments } from "../../paper/latex/tree.ts";
import type { Paper, Table } from "../../paper/model.ts";
import { isTyped } from "../figure/float-content.ts";
import type { Problem, RuleContext } from "../rule.ts";
import { loads } from "../type/surroundings.ts";
import { isBooktabsRule, rulesOf } from "./data-tables.ts";
import { ruledAsData } from "./drawn-tables.ts";
import { followsHouseStyle } from "./house-style.ts";

/** With this many rows, a rule under each makes a grid. */
const LEAST_GRID_ROWS: number = 5;
const VERTICAL_RULE: RegExp = /(?<!\\)\||\\vline|\\vrule(?! *width *0(?![.\d]))|\bvline[s{]/;

const mostlyUsesBooktabs: (paper: Paper) => boolean = perObject((paper) => {
  const tables = ruledAsData(paper);
  const withBooktabs = tables.filter((table) => rulesOf(table).some(isBooktabsRule)).length;
  return withBooktabs > tables.filter((table) => plainRule(table) && !rulesOf(table).some(isBooktabsRule)).length;
});

/** The column specification that draws vertical rules, unless the template has them too. */
export function verticalFault(context: RuleContext, table: Table): Node | undefined {
  const isHouseStyle = followsHouseStyle(context, "ruled-grids") || followsHouseStyle(context, "column-rules");
  return isHouseStyle && !rulesOf(table).some(isBooktabsRule) ? undefined : ruledSpecification(table);
}

export function horizontalFault(context: RuleContext, table: Table): Omit<Problem, "subject"> | undefined {
  const [plain, doubled] = [plainRule(table), doubledRule(table)];
  if (!plain && !doubled) return undefined;
  const prefersBooktabs = mostlyUsesBooktabs(context.paper);
  const isMixed = plain !== undefined && rulesOf(table).some(isBooktabsRule);
  if (followsHouseStyle(context, "doubled-rules")) return undefined;
  if (followsHouseStyle(context, "ruled-grids") && !rulesOf(table).some(isBooktabsRule)) return undefined;
  const isGrid =
    table.rows.length >= LEAST_GRID_ROWS &&
    table.rows.slice(1).every(({ rules }) => rules.some(({ name }) => name === "hline"));
  const mayBePlain = followsHouseStyle(context, "plain-rules") && !isMixed && !isGrid && !prefersBooktabs;
  if (plain && !mayBePlain) {
    const loadsBooktabs = loads(context.paper, "booktabs", "acmart", "ctable", "jmlr", "memoir") || prefersBooktabs;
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

/** The table's own column specification if it draws a rule, else the first such of a `\multicolumn`. */
function ruledSpecification({ node }: Table): Node | undefined {
  const spanning = descendants(node.children, (inner) => inner.type !== "environment").flatMap((inner) =>
    isNamed(inner, "multicolumn") && isTyped(inner) ? [argument(inner, 1)] : [],
  );
  return [requiredArguments(node).at(-1), ...spanning].find((group) => group && VERTICAL_RULE.test(rawText(group)));
}
