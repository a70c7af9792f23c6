import { counted } from "../../base/wording.ts";
import type { Paper } from "../../paper/model.ts";
import { minorityOf } from "../consistency.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { anchorsByKey } from "./anchors.ts";
import { type Reference, referencesInProse } from "./mentions.ts";

type Form = "1a" | "1(a)";

const BARE_LETTER: RegExp = /^[a-l](?![\p{L}\d'’])/iu;
const ENCLOSED_LETTER: RegExp = /^\s?\([a-h](?:[,–-]+\s?[a-l])*\)/i;

export const subfigureStyle: Rule = {
  id: "refs/subfigure-style",
  level: "minor",
  summary: "Parts of figures referred to both as 1a and as 1(a)",
  description:
    "A letter typed after a reference is reported when its form is the rarer one. References to the labels of " +
    "subfigures count too, where it is known how they print.",
  examples: {
    valid: [{ name: "One form", body: "See Figure~\\ref{a}(a) and Figure~\\ref{b}(c)." }],
    invalid: [
      {
        name: "Two forms",
        body: "See Figure~\\ref{a}a and Figure~\\ref{a}b,\nthen Figure~\\ref{b}(a).",
        finds: ["then"],
        says: "1a",
      },
    ],
  },
  check({ paper, build, report }: RuleContext): void {
    const byPackage = packageForm(paper);
    const uses = referencesInProse(paper).flatMap(
      (reference): { reference: Reference; form: Form; letter?: string }[] => {
        const { keys, name, after, node } = reference;
        const [key = ""] = keys;
        const anchor = anchorsByKey(paper).get(key);
        if ((anchor?.kind ?? name?.kind) !== "figure" || !/^(ref|[cC]ref|autoref)$/.test(node.name)) return [];
        if (anchor?.isPart) {
          const printed = build.answers?.labels.get(key)?.number;
          const form = printed === undefined ? byPackage : printed.includes("(") ? "1(a)" : "1a";
          return form ? [{ reference, form }] : [];
        }
        const letter = (BARE_LETTER.exec(after) ?? ENCLOSED_LETTER.exec(after))?.[0];
        return letter ? [{ reference, form: letter.includes("(") ? "1(a)" : "1a", letter }] : [];
      },
    );
    const minority = minorityOf(uses, ({ form }) => form);
    for (const { reference, form, letter } of minority?.others ?? []) {
      const { passage, index, keys } = reference;
      if (!minority || letter === undefined || passage.nodeAt(index + letter.length).call) continue;
      report({
        at: passage.spanOf(index, index + 1 + letter.length),
        subject: `${keys[0]} ${letter.trim()}`,
        title: `A subfigure is given as ${form} here, but as ${minority.usual} elsewhere`,
        explanation: `The paper has the form ${minority.usual} in ${counted(minority.usualCount, "place")}. Use one form throughout.`,
      });
    }
  },
};

/** How a reference to a subfigure's label prints, unless the authors or a style may have changed that. */
function packageForm(paper: Paper): Form | undefined {
  const isChanged =
    paper.definitions.some(({ name }) => name.endsWith("subfigure")) ||
    paper.commands("captionsetup", "labelformat").length > 0;
  const load = paper.packages.find(({ name }) => /^sub(caption|fig|figure)$/.test(name));
  if (isChanged || !load?.direct || load.options.some((option) => option.includes("format"))) return undefined;
  return load.name === "subfigure" ? "1(a)" : "1a";
}
