import { groupBy, lazy } from "../../base/collections.ts";
import { counted } from "../../base/wording.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { THEOREM_ENVIRONMENTS } from "../../paper/latex/signatures.ts";
import { isNamed } from "../../paper/latex/tree.ts";
import type { Passage } from "../../paper/model.ts";
import { minorityOf } from "../consistency.ts";
import { englishPassages } from "../own-prose.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { located, placeOf } from "./places.ts";
import { following, isInCode, within } from "./surroundings.ts";
import { anyOf } from "./words.ts";

const phrase: () => RegExp = lazy(
  () => new RegExp(String.raw`(?<![\w.])${anyOf("foreign-phrases").replaceAll(" ", String.raw`[\s-]`)}(?![\w-])`, "gi"),
);

const followsItalic = following((node) => isNamed(node, "it", "em", "itshape"));
const isItalic = within((node) => followsItalic(node) || isNamed(node, "emph", "textit"));
const isInTheorem = within(
  (node) =>
    node.type === "environment" &&
    node.name !== "proof" &&
    (THEOREM_ENVIRONMENTS.has(node.name) || /^(thm|lem|prop|cor)/.test(node.name)),
);

interface Use {
  readonly passage: Passage;
  readonly match: RegExpExecArray;
  readonly node: Node;
}

export const foreignItalics: Rule = {
  id: "type/foreign-italics",
  level: "strict",
  summary: "A Latin phrase in italics here and upright there",
  description:
    "Either style is right, so for each phrase the rule reports the rarer one. Headings, theorems and longer " +
    "stretches of italics are not counted.",
  examples: {
    valid: [{ name: "One style for each phrase", body: "Lee et al.\\ and Wu et al.\\ test it \\emph{in vivo}." }],
    invalid: [
      {
        name: "Both styles",
        body: "Lee \\emph{et al.} and Wu \\textit{et al.} agree.\nKim et al.\\ do not.",
        finds: ["Kim"],
        says: "upright",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    // What a macro such as \etal prints counts towards the habit, although only typed text is reported.
    const uses = englishPassages(paper)
      .filter(({ kind, text }) => kind !== "heading" && kind !== "title" && text.search(phrase()) >= 0)
      .flatMap((passage) =>
        [...passage.text.matchAll(phrase())].map((match) => ({ passage, match, node: passage.nodeAt(match.index) })),
      )
      .filter(isChoice);
    for (const [name, same] of groupBy(uses, ({ match }) => match[0].toLowerCase().replace(/[\s-]/g, " "))) {
      const minority = minorityOf(same, ({ node }) => (isItalic(node) ? "in italics" : "upright"));
      for (const use of minority?.others.filter(({ node }) => !node.call) ?? []) {
        const at = use.passage.spanOf(use.match.index, use.match.index + use.match[0].length);
        report({
          ...located(placeOf(paper, { ...use, at, isEditable: false })),
          title: `"${/\.|al$/.test(name) ? `${name}.` : name}" is ${isItalic(use.node) ? "in italics" : "upright"} here, unlike elsewhere`,
          explanation: `Set it ${minority?.usual}, as at ${counted(minority?.usualCount ?? 0, "other place")}.`,
        });
      }
    }
  },
};

/** The font was chosen for the phrase, and not for the text round it. */
function isChoice({ node, match }: Use): boolean {
  if (node.maybe || isInCode(node) || isInTheorem(node)) return false;
  return !isItalic(node) || (node.type === "text" && node.text.trim().length <= match[0].length + 3);
}
