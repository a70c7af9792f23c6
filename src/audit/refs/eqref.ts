import { counted } from "../../base/wording.ts";
import { habitOf } from "../consistency.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isInParentheses } from "../sentences.ts";
import { anchorsByKey } from "./anchors.ts";
import { isAloneInParentheses, type Reference, referencesInProse } from "./mentions.ts";

const EQUATION: string = "\\begin{equation}x=1\\label{a}\\end{equation}";
const BARE: string = "\\ref without parentheses";

export const equationReference: Rule = {
  id: "refs/eqref",
  level: "minor",
  summary: "Equations referred to in more than one way",
  description:
    '"Eq. 3" beside "Eq. (3)" shows on the page, and (\\ref{...}) turns italic in a theorem where \\eqref stays ' +
    "upright. The rarer form is reported; a rarer \\eqref only under the strict preset, since it is the better one. " +
    "Inside a parenthesis, a number may go without its own.",
  examples: {
    valid: [
      { name: "One form", body: `${EQUATION}\nBy (\\ref{a}) and again by (\\ref{a}), it holds.` },
      { name: "Inside a parenthesis", body: `${EQUATION}\nBy \\eqref{a} and \\eqref{a}, it holds (see Eq.~\\ref{a}).` },
    ],
    invalid: [
      {
        name: "Parentheses typed by hand",
        body: `${EQUATION}\nBy \\eqref{a} and \\eqref{a},\nand then by (\\ref{a}), it holds.`,
        finds: ["and then"],
        says: "\\eqref",
      },
      {
        name: "No parentheses",
        body: `${EQUATION}\nBy Eq.~\\eqref{a} and Eq.~\\eqref{a},\nand then by Eq.~\\ref{a}, it holds.`,
        finds: ["and then"],
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const references = referencesInProse(paper).filter((reference) => {
      const { node, keys, passage, index } = reference;
      if (!/^(eq)?ref$/.test(node.name) || anchorsByKey(paper).get(keys[0] ?? "")?.kind !== "equation") return false;
      return formOf(reference) !== BARE || !isInParentheses(passage.text, index);
    });
    const flag = ({ node, keys }: Reference, form: string, usual: string, count: number): void => {
      if (node.call) return;
      report({
        at: node,
        subject: `${form} ${keys[0]}`,
        title: `${form} here, but ${usual} elsewhere`,
        explanation: `The paper refers to equations with ${usual} in ${counted(count, "place")}. Use one form throughout.`,
        level: form === "\\eqref" && usual !== BARE ? "strict" : "minor",
      });
    };
    const bare = references.filter((reference) => formOf(reference) === BARE);
    const enclosed = references.filter((reference) => formOf(reference) !== BARE);
    if (bare.length > enclosed.length) {
      for (const reference of enclosed) flag(reference, formOf(reference), BARE, bare.length);
      return;
    }
    const { usual, usualCount = 0 } = habitOf(enclosed, formOf) ?? {};
    if (usual === undefined) return;
    for (const reference of references)
      if (formOf(reference) !== usual) flag(reference, formOf(reference), usual, usualCount);
  },
};

function formOf(reference: Reference): string {
  if (reference.node.name === "eqref") return "\\eqref";
  return isAloneInParentheses(reference) ? "(\\ref)" : BARE;
}
