import { nameSet } from "../../base/collections.ts";
import { wordsOf } from "../text.ts";

const LINKING_WORDS: ReadonlySet<string> = nameSet("the of on in and for proceedings proc advances adv annual");
const COMMON_WORDS: ReadonlySet<string> = nameSet(
  "international int intl conference conf symposium ieee acm cvf volume vol",
);

/** Whether two names may be one venue's, in full, abbreviated or as an acronym. */
export function isSameVenue(one: string | undefined, other: string | undefined): boolean {
  const [a = [], b = []] = [one, other].map((name) =>
    wordsOf(name ?? "")
      .map((word) => (word === "neurips" ? "nips" : word))
      .filter((word) => !LINKING_WORDS.has(word) && !/^\d/.test(word)),
  );
  return abbreviates(a, b) || abbreviates(b, a);
}

function abbreviates(short: readonly string[], long: readonly string[]): boolean {
  const [own = [], others = []] = [short, long].map((words) => words.filter((word) => !COMMON_WORDS.has(word)));
  const initials = long.map((word) => word.charAt(0)).join("");
  if (own.length === 1 && own.some((word) => word.length >= 3 && (initials.includes(word) || others.at(-1) === word)))
    return true;
  const found = own.filter((word) => others.some((other) => other.startsWith(word))).length;
  return found > 0 && found >= 0.75 * own.length && found * 2 > others.length - (found >= 3 ? 8 : 0);
}
