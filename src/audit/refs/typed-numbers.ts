// "Figure 3", with the number typed by hand.
import { perObject } from "../../base/collections.ts";
import type { Paper } from "../../paper/model.ts";
import { matchesIn, ownPassages, type ProseMatch } from "../own-prose.ts";
import { sentenceAfter, sentenceBefore } from "../sentences.ts";
import { nameOf } from "./names.ts";

export interface TypedNumber extends ProseMatch {
  readonly kind: string;
  /** "3", "2.1", "B", "IV". */
  readonly number: string;
  /** The words round it say that it lies in another work or document. */
  readonly isElsewhere: boolean;
}

const TYPED: RegExp =
  /(?<![\w-])([A-Za-z]{2,12}\.?)(?:\s{1,2}|(?<=\.))(\(?)((?:\d{1,3}|[IVX]{1,4}(?![a-zA-Z])|[A-HS]\d{0,2}(?![a-zA-Z]))(?:\.\d{1,2}){0,2})(?=[a-hA-H]?(?![\w%\uE000]|[.,]\d|\.?\uE003))/g;
/** Further numbers and part letters: "(b), 4 and 5". */
const REST_OF_LIST: RegExp = /^(?:[a-hA-H]\b|\)|\s?\(\w{1,3}\)|(?:,|,?\s(?:and|or|to|&)|\s?[-–]+)\s?\(?[\d.]*\d\)?)*/;
const CLOSES: RegExp = /^[a-hA-H]?(?:\s?(?:,|[-–]+|and)\s?[\d.]+[a-h]?)*\s?\)/;
const OTHER_DOCUMENT: RegExp =
  /\b(suppl?\b|supplement\w*|supporting information|main (paper|text|manuscript|body|article)|therein|ibid|op\. cit|(their|his|her|that|cited|original|companion) (\w+ )?(paper|work|book|article|thesis|report|study)|(full|extended|long|conference|arXiv) version|technical report|reviewer)\b/i;
const SOURCE_AFTER: RegExp =
  /^,?\s?(?:\(?\uE002|\(?(?:of|in|from|by)\s(?:[^\uE002,;]{0,40}[\uE002\uE005]|(?:the\s)?(?:\p{Lu}(?!ppendi|ec|hapter|ig|able)|their\b|\[\d))|(?:\S+\s){1,3}(?:of|in|from)\s\uE002|there\b(?!\s(?:is|are)))/u;
const SOURCE_BEFORE: RegExp =
  /(?:\uE002(?:['’]s)?[,:;]?\s?[([]?(?:(?:see|cf\.|e\.g\.,?|in|esp\.|especially|specifically|particularly),?\s){0,2}|(?:\b(?:their|his|her|its|whose|Extended Data|SI|SM)|\w['’]s|\d{4}\)?,|\[\d+,)\s)$/i;

export const typedNumbers: (paper: Paper) => readonly TypedNumber[] = perObject((paper) =>
  matchesIn(paper, ownPassages(paper), TYPED).flatMap((found) => {
    const { match, passage } = found;
    const [whole, word = "", parenthesis, number = ""] = match;
    const kind = nameOf(word)?.kind;
    if (kind === undefined || (parenthesis && kind !== "equation")) return [];
    // "The heat equation (5-point stencil)" holds a remark.
    if (parenthesis && !CLOSES.test(passage.text.substr(match.index + whole.length, 40))) return [];
    // "In this section I show" holds no number.
    if (number === "I" && word === word.toLowerCase()) return [];
    const before = sentenceBefore(passage.text, match.index);
    const after = sentenceAfter(passage.text, match.index + whole.length).replace(REST_OF_LIST, "");
    // Results, equations and chapters are what authors point to in the works that they cite.
    const isOftenCited = !/^(figure|table|section)$/.test(kind);
    const isElsewhere =
      SOURCE_AFTER.test(after) ||
      SOURCE_BEFORE.test(before.slice(-40)) ||
      OTHER_DOCUMENT.test(`${before.slice(-60)} ${after.slice(0, 60)}`) ||
      (isOftenCited && /\uE002|et al\b/.test(before + after));
    return [{ ...found, kind, number, isElsewhere }];
  }),
);

export function romanValue(numeral: string): number {
  const digits = [...numeral].map((letter) => ({ I: 1, V: 5, X: 10 })[letter] ?? Number.NaN);
  return digits.reduce((sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit), 0);
}
