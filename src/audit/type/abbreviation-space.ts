import { lazy } from "../../base/collections.ts";
import { englishPassages } from "../own-prose.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { located, placesIn } from "./places.ts";
import { loads } from "./surroundings.ts";
import { anyOf } from "./words.ts";

/** These classes set every space alike. */
const EVEN_SPACING: readonly string[] = ["acmart", "IEEEtran", "llncs"];

// The space before a reference or a citation is for refs/tie and cite/tie.
const abbreviation: () => RegExp = lazy(
  () =>
    new RegExp(
      String.raw`(?<![\p{L}\d.])(?:${anyOf("abbreviations")}\.(?= [^\uE002\uE003])|(?:et\sal|etc|resp)\.(?= [\p{Ll}\d(]))`,
      "gu",
    ),
);

export const abbreviationSpace: Rule = {
  id: "type/abbreviation-space",
  level: "strict",
  summary: "A sentence's wide space after an abbreviation",
  description:
    "TeX takes a full stop after a small letter for the end of a sentence, and widens the space after it. The rule " +
    "is quiet under \\frenchspacing, and in classes that turn that on.",
  examples: {
    valid: [
      { name: "A tie or a plain space", body: "Dr.~Lee and Wu et al.\\ agree with Kim et al. The rest do not." },
      { name: "Even spacing", preamble: "\\frenchspacing", body: "We thank Dr. Lee." },
    ],
    invalid: [{ name: "A title and a name", body: "We thank Dr. Lee.\nWu et al. agree.", finds: ["Dr.", "Wu"] }],
  },
  check({ paper, report }: RuleContext): void {
    if (paper.commands("frenchspacing").length > 0 || loads(paper, ...EVEN_SPACING)) return;
    const passages = englishPassages(paper).filter(({ kind }) => kind !== "cell");
    for (const place of placesIn(paper, passages, abbreviation())) {
      const { at, match } = place;
      if (!/^\}?[ \t\n]/.test(at.file.text.slice(at.end, at.end + 2))) continue;
      report({
        ...located(place),
        title: `The space after "${match[0]}" is as wide as one between sentences`,
        explanation: `Write "${match[0]}~" to tie it to the next word, or "${match[0]}\\ " for a plain space.`,
      });
    }
  },
};
