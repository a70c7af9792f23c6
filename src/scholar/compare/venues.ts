import { nameSet } from "../../base/collections.ts";
import { wordsOf } from "../text.ts";

/** These say what sort of venue it is, and not which. Any of them may be abbreviated. */
const COMMON_WORDS: readonly string[] = [
  "proceedings",
  "advances",
  "annual",
  "international",
  "conference",
  "symposium",
  "volume",
];
const OTHER_FILLERS: ReadonlySet<string> = nameSet("the of on in and for intl ieee acm cvf");
const ORDINAL: RegExp =
  /^(\d.*|first|second|third|(four|fif|six|seven|eigh|nin|ten|eleven|twelf|\w+teen|\w+tie)th|(twen|thir|for|fif|six)ty)$/;
const ACRONYMS: Readonly<Record<string, string>> = {
  neurips: "neural information processing systems",
  nips: "neural information processing systems",
  aistats: "artificial intelligence and statistics",
  colt: "learning theory",
};
const MEETING: RegExp = /\b(conf|symp)/i;
const JOURNAL: RegExp = /\b(journal|trans(actions)?)\b/i;
const WORKSHOP: RegExp = /workshop/i;

/** Whether two names may be one venue's, in full, abbreviated, as an acronym, or with its place and date. */
export function isSameVenue(one: string | undefined, other: string | undefined): boolean {
  if (one === undefined || other === undefined || WORKSHOP.test(one) !== WORKSHOP.test(other)) return false;
  return abbreviates(one, other) || abbreviates(other, one);
}

function ownWords(name: string): string[] {
  const isCommon = (word: string): boolean =>
    word.length >= 3 && COMMON_WORDS.some((common) => common.startsWith(word));
  return wordsOf(name)
    .flatMap((word) => (Object.hasOwn(ACRONYMS, word) ? wordsOf(ACRONYMS[word] ?? "") : word))
    .filter((word) => !OTHER_FILLERS.has(word) && !ORDINAL.test(word) && !isCommon(word));
}

function abbreviates(short: string, long: string): boolean {
  if ((JOURNAL.test(short) && MEETING.test(long)) || (MEETING.test(short) && JOURNAL.test(long))) return false;
  const own = ownWords(short.replace(/\(.*?\)/g, ""));
  const acronym = own.length === 1 ? own.find((word) => word.length >= 3) : undefined;
  const initials = wordsOf(long)
    .flatMap((word) => (OTHER_FILLERS.has(word) ? [] : word.charAt(0)))
    .join("");
  if (acronym && (initials.includes(acronym) || (MEETING.test(long) && long.includes(acronym.toUpperCase()))))
    return true;
  // The journal Machine Learning is not the conference on it.
  if (own.length === 2 && MEETING.test(short) !== MEETING.test(long)) return false;
  return [long, ...long.split(/[,:(]| - /)].map(ownWords).some((others) => {
    const found = own.filter((word) => others.some((other) => other.startsWith(word))).length;
    return found >= 0.75 * own.length && found * 2 > others.length;
  });
}
