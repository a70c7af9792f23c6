import { clipped } from "../../base/wording.ts";
import { descendants, isNamed } from "../../paper/latex/tree.ts";
import { sourceOf } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isBlank, isInFragileArgument, isTable, within } from "../type/surroundings.ts";
import { mathOf } from "./formulas.ts";

/** These behave otherwise, or not at all, between `\[` and `\]`. */
const PLAIN_TEX: string[] = ["eqno", "leqno", "eqalignno", "displaylines", "halign", "label"];
/** In a box of one line, `$$` is an empty formula, and `\[` an error. */
const isInBox = within(
  (node) => isTable(node) || (node.type === "command" && /box$|caption|centerline|section$/.test(node.name)),
);

export const displayDollars: Rule = {
  id: "math/display-dollars",
  level: "minor",
  summary: "A display between $$ and $$",
  description:
    "$$ is plain TeX: it ignores the fleqn option, and \\tag and \\qedhere fail in it. There is no fix for a display " +
    "with \\eqno or a label, which wants an equation environment, or for one in a table or a box.",
  fix: "safe",
  examples: {
    valid: [
      { name: "LaTeX's brackets", body: "Then \\[ a = b. \\]" },
      { name: "Two inline formulas that touch", body: "It is $10$$\\times$ faster." },
    ],
    invalid: [
      { name: "A display", body: "Then\n$$ a = b. $$", finds: ["$$"], fixed: "\\[ a = b. \\]" },
      { name: "Numbered by hand", body: "$$ a = b \\eqno(1) $$", finds: ["$$"], says: "equation" },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const isRedefined = paper.definitions.some(({ name }) => name === "[" || name === "]");
    for (const node of mathOf(paper)) {
      if (node.type !== "math" || node.opener !== "$$" || node.call || node.children.every(isBlank)) continue;
      const { file, start, end } = node;
      const typed = sourceOf(node);
      const needsEnvironment = descendants(node.children).some((child) => isNamed(child, ...PLAIN_TEX));
      const hasFix =
        !needsEnvironment && !isInBox(node) && typed.length > 4 && typed.startsWith("$$") && /[^\\]\$\$$/.test(typed);
      const opener = { file, start, end: start + 2 };
      report({
        at: node.maybe ? node : opener,
        subject: clipped(typed.slice(0, 400).replace(/\s+/g, ""), 60),
        title: "A display is set with $$",
        explanation: needsEnvironment
          ? "Use an equation environment, with \\tag for a number of your own."
          : "Write \\[ ... \\], which LaTeX and amsmath know how to space.",
        ...(hasFix
          ? {
              fix: [
                { at: opener, text: "\\[" },
                { at: { file, start: end - 2, end }, text: "\\]" },
              ],
            }
          : {}),
        fixNeedsJudgement: isRedefined || isInFragileArgument(node),
      });
    }
  },
};
