import { lazy } from "../../base/collections.ts";
import { isNamed } from "../../paper/latex/tree.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isSetting, located, numberIn, type Place, placesIn, replacing, westernPassages } from "./places.ts";
import { numericTableTest } from "./surroundings.ts";
import { anyOf, firstWord, isListed, lastWord } from "./words.ts";

const NUMBER: string = String.raw`\d{1,3}(?:,\d{3}){1,4}(?:\.\d{1,9})?|\d{1,9}(?:\.\d{1,9})?`;
const DASH: string = String.raw`(?<left>\s?)(?<dash>---|—|-)(?<right>\s?)`;
const YEAR: RegExp = /^(1[5-9]|20)\d\d$/;
const RANGE_WORDS: RegExp = /\b(range|scale|between|from|interval|to)\b/;
const SCALES: Readonly<Record<string, number>> = { k: 1e3, K: 1e3, M: 1e6, B: 1e9 };

const numberRange: () => RegExp = lazy(() => {
  const suffix = `(?:\\s?%|${anyOf("units", "letter-units")}|[kKMBx×°]|st|nd|rd|th)?`;
  return new RegExp(
    String.raw`(?<![\p{L}\d#/_+-]|\d[.,:])(?<low>${NUMBER})(?<lowSuffix>${suffix})${DASH}[$€£]?(?<high>${NUMBER})` +
      String.raw`(?<highSuffix>${suffix})(?![\p{L}\d_]|[.,:/]\d|-(?![a-z]{3})[\p{L}\d])`,
    "gu",
  );
});
/** Between references, citations, formulas, or letters and numbers in parentheses. */
const OTHER_RANGE: RegExp = new RegExp(
  String.raw`(?<!-)(?<low>[\uE000\uE002\uE003]|\((?:[a-z\uE003]|\d{1,3})\))${DASH}(?<high>[\uE000\uE002\uE003]|\((?:[a-z\uE003]|\d{1,3})\))(?![\p{L}-])`,
  "gu",
);
const DIGITS_ROUND_DASH: RegExp = /\d(?:\s?%|\S{0,20})\s?(?:---|—|-)\s?[$€£]?\d/;
const OTHERS_ROUND_DASH: RegExp = /[\uE000\uE002\uE003)]\s?(?:---|—|-)\s?[\uE000\uE002\uE003(]/;

export const rangeDash: Rule = {
  id: "type/range-dash",
  level: "minor",
  summary: "A hyphen or em dash in a range",
  description:
    "A range takes an en dash, typed as two hyphens. The rule reads two rising numbers, or two references, as a " +
    "range. It leaves out dates, grant and model numbers, splits, scores and names such as 0-1 loss.",
  fix: "safe",
  examples: {
    valid: [
      { name: "An en dash", body: "It takes 10--20 steps." },
      { name: "Names and dates", body: "On 2024-03-15 we ran Llama 2-70B on a Xeon E5-2650, under grant 2017-05973." },
      { name: "Splits and terms", body: "We use an 80-20 split, the 0-1 loss and 2-3 trees." },
    ],
    invalid: [
      { name: "A hyphen", body: "It takes 10-20 steps.", finds: ["10-20"], says: "10--20", fixed: "10--20 steps" },
      { name: "An em dash", body: "We cover 2019---2023.", finds: ["2019"], fixed: "2019--2023." },
      { name: "References", body: "See Tables~\\ref{a}-\\ref{c}.", finds: ["Tables"], fixed: "\\ref{a}--\\ref{c}" },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const passages = westernPassages(paper).filter(({ text }) => /[-—]/.test(text));
    const ranges = [
      ...placesIn(paper, passages, numberRange(), DIGITS_ROUND_DASH).filter(isNumberRange),
      ...placesIn(paper, passages, OTHER_RANGE, OTHERS_ROUND_DASH).filter(isOtherRange),
    ];
    for (const place of ranges.sort((a, b) => a.node.order - b.node.order)) {
      const { low = "", lowSuffix = "", left = "", dash = "", right = "" } = place.match.groups ?? {};
      const from = place.from + low.length + lowSuffix.length + left.length;
      const node = place.passage.nodeAt(from);
      const isExponent = isNamed(node.parent?.parent, "textsuperscript") && node !== place.node;
      if (node.call || left.length !== right.length || isExponent || numericTableTest(paper)(node)) continue;
      const typed = /^\d/.test(low) ? place.match[0] : undefined;
      report({
        ...located(place),
        title: `${typed ? `The range ${typed}` : "A range"} has ${dash === "-" ? "a hyphen" : "an em dash"}`,
        explanation: `A range takes an en dash: write ${typed ? asSource(typed.replace(dash, "--")) : `two hyphens (--) in place of the ${dash === "-" ? "one" : "em dash"}`}.`,
        ...replacing(place, from, from + dash.length, "--"),
      });
    }
  },
};

/** Advice gets copied, and a bare % would comment out the rest of its line. */
function asSource(printed: string): string {
  return printed.replace(/[%$]/g, "\\$&");
}

function isNumberRange(place: Place): boolean {
  const { low = "", high = "", lowSuffix = "", highSuffix = "", left, dash } = place.match.groups ?? {};
  const { before, after } = place;
  const isArithmetic = /^\s?[=+]|^\s-\s\d/.test(after) || /(\d\s-|\+)\s$/.test(before);
  if (isArithmetic || isSetting(place)) return false;
  if (YEAR.test(low) && YEAR.test(high)) return low < high;
  if (isIdentifier(place, low, high)) return false;
  // 2019-21 is a range, but 2009-11 may be a month.
  if (YEAR.test(low) && high.length === 2) return Number(high) > Math.max(12, Number(low) % 100);
  if (amount(high, highSuffix) <= amount(low, lowSuffix || highSuffix)) return false;
  if (highSuffix === "" && isListed("after-pair", firstWord(after).toLowerCase())) return false;
  // A spaced em dash is punctuation, and so is a closed one after the number of a table or a step.
  const numbersAThing = /^\p{Lu}\p{L}*[^s]$/u.test(lastWord(before)) && !startsSentence(before);
  if (dash !== "-" && (left !== "" || numbersAThing)) return false;
  if (low === "0" && high === "1") return RANGE_WORDS.test(`${before.slice(-20)} ${after.slice(0, 12)}`);
  return highSuffix.includes("%") || lowSuffix !== "" || !followsName(place, highSuffix);
}

function amount(digits: string, suffix: string): number {
  return Number(digits.replaceAll(",", "")) * (SCALES[suffix] ?? 1);
}

/** The number of a grant, a standard or a telephone. */
function isIdentifier({ passage, before }: Place, low: string, high: string): boolean {
  const isLopsided = high.length > low.length + 2 && !/00$|\./.test(high) && Number(low) > 1;
  if (isLopsided || passage.section?.role === "acknowledgements" || /^0\d/.test(low) || /^0\d/.test(high)) return true;
  return low.length + high.length > 4 && isListed("before-identifier", lastWord(before).toLowerCase());
}

function startsSentence(before: string): boolean {
  return /(^|[.!?:]\s|\()\p{L}+\s$/u.test(before);
}

/** As in "Llama 2-70B" or "Figure 2-3", where the numbers belong to a name. */
function followsName({ before }: Place, suffix: string): boolean {
  const name = /(?<![\p{L}\d])(\p{Lu}[\p{L}\d]*)\.?\s$/u.exec(before);
  const word = name?.[1];
  if (word === undefined || (/\.\s$/.test(before) && !/^(Fig|Tab|Eq)$/.test(word))) return false;
  if (/[MB]/.test(suffix) && suffix.length === 1) return !/^(With|For|From|At|In|About|Around|The|Our)$/.test(word);
  if (/^(Figure|Table|Fig|Tab)$/.test(word)) return true;
  if (/\p{Ll}s$/u.test(word) || isListed("before-range", word.toLowerCase()) || word === "Eq") return false;
  return !(startsSentence(before) && /^\p{Lu}\p{Ll}*$/u.test(word));
}

function isOtherRange({ match, passage, from, to }: Place): boolean {
  const { low = "", high = "", left, dash } = match.groups ?? {};
  if (dash !== "-") return false;
  if (low === "\uE000" && high === "\uE000") {
    const [first, second] = [numberIn(passage.nodeAt(from)), numberIn(passage.nodeAt(to - 1))];
    return first !== undefined && second !== undefined && first < second;
  }
  if (/[\uE000-\uE003]/.test(low + high)) return low === high && left === "";
  return /\d/.test(low) === /\d/.test(high) && low.localeCompare(high, "en", { numeric: true }) < 0;
}
