import { counted } from "../../base/wording.ts";
import { minorityOf } from "../consistency.ts";
import { englishPassages } from "../own-prose.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { isSetting, located, type Place, placesIn } from "../type/places.ts";
import { numericTableTest } from "../type/surroundings.ts";
import { isListed, lastWord } from "../type/words.ts";

const PERCENTAGE: RegExp = /(?<![\d.])\d+(?:\.\d+)?\s?%/g;
/** Five digits or more: many styles leave four ungrouped. */
const LARGE_NUMBER: RegExp =
  /(?<![\p{L}\d#/_:-]|\d[.,\u202F]|[.])(?:[1-9]\d{4,8}|[1-9]\d{1,2}(?:[,\u202F]\d{3})+|[1-9](?:[,\u202F]\d{3}){2,})(?![\p{L}\d/_]|[-,]\d)/gu;

export const consistency: Rule = {
  id: "units/consistency",
  level: "strict",
  summary: "Percent signs or large numbers written in two ways",
  description:
    "Both 5% and 5 % are right, and so are 10,000, 10 000 and 10000. The rule reports the form that the paper uses " +
    "less. Numbers of four digits, identifiers and the acknowledgements are not counted.",
  examples: {
    valid: [{ name: "One style", body: "Of 12,000 runs and 2048 seeds, 5\\% of 30,000 steps and 7\\% of runs fail." }],
    invalid: [
      { name: "Percent signs", body: "It gains 5\\% and 7\\%,\nthen 9\\,\\%.", finds: ["then"] },
      { name: "Thousands", body: "We use 12,000 and 30,000 images,\nthen 50000.", finds: ["50000"], says: "commas" },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const passages = englishPassages(paper).filter(({ section }) => section?.role !== "acknowledgements");
    const numbers = placesIn(paper, passages, LARGE_NUMBER).filter(isCount);
    const problems = [
      ...oddOnes(placesIn(paper, passages, PERCENTAGE), (typed) =>
        /\s/.test(typed) ? "a space before the percent sign" : "no space before the percent sign",
      ),
      ...oddOnes(
        numbers,
        (typed) =>
          `${typed.includes(",") ? "commas" : /\s/.test(typed) ? "thin spaces" : "nothing"} between the thousands`,
      ),
    ];
    for (const problem of problems) report(problem);
  },
};

function isCount(place: Place): boolean {
  const { paper, node, before, match } = place;
  const word = lastWord(before.replace(/(=|\bof|\bis|\bto)\s?$/, ""));
  const isList = /[[{(]$/.test(before) && /,\d{3},/.test(match[0]) && !match[0].endsWith("000");
  const isName = isListed("before-identifier", word.toLowerCase()) || /[a-z]\s\p{Lu}[\p{L}\d]*\s$/u.test(before);
  return !isList && !isName && !isSetting(place) && !numericTableTest(paper)(node);
}

function oddOnes(places: readonly Place[], formOf: (typed: string) => string): Problem[] {
  const minority = minorityOf(places, ({ match }) => formOf(match[0]));
  return (minority?.others ?? []).map((place) => ({
    ...located(place),
    title: `${place.match[0].replace(/\s/g, " ")} has ${formOf(place.match[0])}, unlike elsewhere`,
    explanation: `Put ${minority?.usual}, as at ${counted(minority?.usualCount ?? 0, "other place")}.`,
  }));
}
