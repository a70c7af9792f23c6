import type { Rule, RuleContext } from "../rule.ts";
import { breakableSpaceBefore } from "./breakable-space.ts";
import { NUMBER_REFERENCES, type Reference, referencesInProse, spanUpTo } from "./mentions.ts";

export const referenceTie: Rule = {
  id: "refs/tie",
  level: "minor",
  summary: "A breakable space between a name and its number",
  description:
    'A line can then end with "Figure" and the next start with "3". The rule looks only at a name followed by a ' +
    "reference that prints a bare number, and not in headings or table cells.",
  fix: "safe",
  examples: {
    valid: [
      { name: "Tied", body: "See Figure~\\ref{a} and Eq.\\,\\eqref{b}." },
      { name: "No name, or one that the command prints", body: "It follows from \\eqref{a}, as \\cref{b} shows." },
    ],
    invalid: [
      { name: "A space", body: "See Figure \\ref{a}.", finds: ["Figure"], fixed: "Figure~\\ref{a}" },
      { name: "A line end", body: "See Eq.\n(\\ref{a}).", finds: ["Eq."], fixed: "Eq.~(\\ref{a})" },
      { name: "A space beside the tie", body: "See Table ~\\ref{a}.", finds: ["Table"], fixed: "Table~\\ref{a}" },
    ],
  },
  check({ paper, report }: RuleContext): void {
    for (const reference of referencesInProse(paper)) {
      const { node, word, wordIndex, keys } = reference;
      const space = NUMBER_REFERENCES.has(node.name) && isAfterName(reference) && breakableSpaceBefore(reference);
      if (!space) continue;
      report({
        at: spanUpTo(reference, wordIndex),
        subject: `${word} ${keys.join(",")}`,
        title: `The line can break between "${word}" and its number`,
        explanation: space.advice,
        fix: space.fix,
      });
    }
  },
};

/** A known name, or a word that is capitalised in mid-sentence, as the authors' own kinds are. */
function isAfterName({ name, node, before }: Reference): boolean {
  return name !== undefined || (node.name === "ref" && /\b\p{Ll}+ \p{Lu}\p{Ll}+\s+$/u.test(before.slice(-40)));
}
