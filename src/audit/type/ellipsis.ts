import { formulasOf } from "../math/formulas.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { isSetting, located, type Place, placesIn, replacing, westernPassages } from "./places.ts";

/** A fourth dot ends the sentence. More than four are a leader or a blank to fill in. */
const DOTS: RegExp = /(?<!\.\s?)(?:\.\.\.|\.\s\.\s\.)(?!\s?\.\s?\.)|(?<=\p{L}\. )\.\.\.(?!\.)/gu;
const TWO_DOTS: RegExp = /\.\s?\./;

export const ellipsis: Rule = {
  id: "type/ellipsis",
  level: "minor",
  summary: "Three full stops for an ellipsis",
  description:
    "Typed dots are set too tight, and spaced ones may break across lines. Dots in math are reported only under " +
    "the strict preset.",
  fix: "safe",
  examples: {
    valid: [
      { name: "The command", body: "One, two, \\dots, ten, and $x_1, \\ldots, x_n$." },
      { name: "Code and a blank to fill in", body: "Call \\texttt{f(...)}. Name: .........." },
    ],
    invalid: [
      { name: "In a sentence", body: "It counts one, two... and stops.", finds: ["two"], fixed: "two\\dots{} and" },
      { name: "In math", body: "Take $1,...,n$.", finds: ["Take"], level: "strict", fixed: "$1,\\dots,n$" },
    ],
  },
  check({ paper, report }: RuleContext): void {
    for (const place of placesIn(paper, westernPassages(paper), DOTS, TWO_DOTS)) {
      const isPath = /^[/\\]/.test(place.after) || /[/\\]$/.test(place.before);
      if (!isPath && !isSetting(place))
        report(problemAt(place, /[,.;:!?)\]}']/.test(nextCharacter(place)) ? "" : "{}"));
    }
    for (const place of placesIn(paper, formulasOf(paper), DOTS, TWO_DOTS)) {
      report({ ...problemAt(place, /\p{L}/u.test(nextCharacter(place)) ? " " : ""), level: "strict" });
    }
  },
};

function nextCharacter({ at }: Place): string {
  return at.file.text.charAt(at.end);
}

/** `ending` keeps the command from swallowing a space or running into a word. */
function problemAt(place: Place, ending: string): Problem {
  return {
    ...located(place),
    title: "An ellipsis is typed as full stops",
    explanation: "Write \\dots, which spaces the dots and keeps them on one line.",
    ...replacing(place, place.from, place.to, `\\dots${ending}`),
  };
}
