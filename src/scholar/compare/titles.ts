import { distance } from "fastest-levenshtein";
import { nameSet } from "../../base/collections.ts";
import { isLatin, wordsOf } from "../text.ts";

/**
 * "same" allows for markup and a slip. "close" is the same title if the authors agree: a subtitle is left out, or a
 * word has changed. "related" may be the work under an earlier name. "unknown": one has no title, or another script.
 */
const LIKENESSES = ["same", "close", "related", "unknown", "different"] as const;
export type Likeness = (typeof LIKENESSES)[number];

const SMALL_WORDS: ReadonlySet<string> = nameSet(
  "a an the of and in on for to with by from at via using as is are its",
);
const GREEK: Readonly<Record<string, string>> = Object.fromEntries(
  "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau φphi χchi ψpsi ωomega"
    .split(" ")
    .map((pair) => [pair.charAt(0), pair.slice(1)]),
);
const SUBTITLE: RegExp = /[:?!.]\s|：|\s?[—–]\s?|\s-\s|\s[([]/;
const PART_NUMBER: RegExp = /^(\d+|[ivx]{1,4}|plus)$/;
/** A piece about a work repeats the work's title. */
const ABOUT_ANOTHER: RegExp =
  /^\W*(?:(?:authors?|publishers?)\W*s? )?(?:(?:errat(?:um|a)|corrigend(?:um|a)|addendum|retraction(?: not(?:e|ice))?|withdrawn|faculty opinions|decision letter|peer review|book review)\b|(?:corrections?|comments?|commentary|discussion|reply|response|rejoinder|review)(?: (?:to|on|of|for))?\s*[:"“‘'])/i;

export function contentWords(title: string): string[] {
  return titleWords(title).filter((word) => !SMALL_WORDS.has(word));
}

function titleWords(title: string): string[] {
  return wordsOf(title).map((word) => word.replace(/[α-ω]/g, (letter) => GREEK[letter] ?? letter));
}

/** An erratum, a notice, a comment or a review. */
export function isAboutAnother(title: string): boolean {
  return ABOUT_ANOTHER.test(title);
}

/** The best likeness to any of a record's titles. */
export function compareTitles(title: string, titles: readonly string[]): Likeness {
  const found = titles.map((other) => likenessOf(title, other));
  return LIKENESSES.find((likeness) => found.includes(likeness)) ?? "unknown";
}

function likenessOf(one: string, other: string): Likeness {
  const [a, b] = [contentWords(one), contentWords(other)];
  if (a.length === 0 || b.length === 0 || isLatin(one) !== isLatin(other)) return "unknown";
  if (titleWords(one).join("") === titleWords(other).join("")) return "same";
  const [first, second] = [a.join(""), b.join("")];
  const shorter = Math.min(first.length, second.length);
  const edits = distance(first, second);
  const numbersIn = (words: string[]): string => words.filter((word) => PART_NUMBER.test(word)).join();
  if (edits <= Math.min(2, shorter / 25) && numbersIn(a) === numbersIn(b)) return "same";
  const shared = sharedWords(a, b);
  const share = (2 * shared) / (a.length + b.length);
  if (edits <= shorter / 8 || share >= 0.8 || isPartOf(first, other) || isPartOf(second, one)) return "close";
  const [main, otherMain] = [one, other].map((title) => partsOf(title)[0]);
  return share >= 0.5 || shared >= 0.8 * Math.min(a.length, b.length) || main === otherMain ? "related" : "different";
}

/** The titles differ in that a word has given way to another, and not to a form or a spelling of itself. */
export function hasOtherWord(one: string, other: string): boolean {
  const [a, b] = [contentWords(one), contentWords(other)];
  const isOther = (word: string, place: number): boolean => {
    const there = b[place] ?? "";
    return word.length > 3 && !b.includes(word) && word.slice(0, 3) !== there.slice(0, 3) && distance(word, there) > 2;
  };
  return a.length === b.length && a.some(isOther);
}

function partsOf(title: string): string[] {
  return title.split(SUBTITLE).map((part) => contentWords(part).join(""));
}

/** The title is the other's without its subtitle, or without the name that leads it. */
function isPartOf(squeezed: string, other: string): boolean {
  const parts = partsOf(other);
  return parts.some((_, cut) => [parts.slice(0, cut), parts.slice(cut)].some((some) => some.join("") === squeezed));
}

function sharedWords(a: readonly string[], b: readonly string[]): number {
  const left = [...b];
  return a.filter((word) => {
    const at = left.findIndex((other) => other === word || (word.length > 4 && distance(word, other) <= 1));
    return at >= 0 && left.splice(at, 1).length > 0;
  }).length;
}
