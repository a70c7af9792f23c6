import { isNamed, optionalArgument, rawText } from "../../paper/latex/tree.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isAuthorKit } from "./design.ts";
import { floatName, isInRunningText, isTyped } from "./places.ts";

const figure = (specifier: string): string => `\\begin{figure}${specifier}\n\\caption{Loss.}\n\\end{figure}`;

export const floatSpecifier: Rule = {
  id: "layout/float-specifier",
  level: "strict",
  summary: "A figure or table of the main body that may only stand here: [h] or [H]",
  description:
    "With [H], a float that does not fit leaves a gap at the foot of the page. With [h] alone, it holds back the " +
    "floats after it. Appendices, algorithms, floats inside a box, and a list such as [htbp] are fine.",
  examples: {
    valid: [
      { name: "Here is one choice of several", body: figure("[htbp]") },
      { name: "In an appendix", body: `\\appendix\n\\section{More plots}\n${figure("[H]")}` },
      { name: "In a box, where nothing can float", body: `\\begin{minipage}{5cm}\n${figure("[H]")}\n\\end{minipage}` },
    ],
    invalid: [
      { name: "Only here", body: figure("[h!]"), finds: ["[h!]"], says: "[tbp]" },
      { name: "Pinned", preamble: "\\usepackage{float}", body: figure("[H]"), finds: ["[H]"], says: "gap" },
    ],
  },
  check({ paper, target, report }: RuleContext): void {
    if (isAuthorKit({ paper, target })) return;
    for (const float of paper.floats) {
      const { node } = float;
      const at = optionalArgument(node);
      const specifier = rawText(at).replace(/\s/g, "");
      if (!at || !isNamed(node, "figure", "table") || !/^!*[hH]!*$/.test(specifier)) continue;
      const section = paper.sectionOf(node);
      if (!isTyped(at) || !isInRunningText(node) || section?.inAppendix || section?.role === "references") continue;
      // Nothing floats in multicols, so there is no other choice.
      if (isNamed(node.parent, "multicols")) continue;
      const effect = specifier.includes("H")
        ? "Where it does not fit, it leaves a gap at the foot of the page."
        : "Where it does not fit, it holds back the floats after it.";
      report({
        at,
        subject: floatName(float),
        title: `A ${node.name} is tied to its place with [${specifier}]`,
        explanation: `${effect} Use [tbp], and refer to the ${node.name} by its number.`,
      });
    }
  },
};
