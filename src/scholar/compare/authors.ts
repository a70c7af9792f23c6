import { distance } from "fastest-levenshtein";
import { nameSet } from "../../base/collections.ts";
import { isLatin, wordsOf } from "../text.ts";
import type { Author } from "../work.ts";

/**
 * "reordered": another of them comes first. "altered": some are other people. "different": most are. "unknown":
 * one side names only a group, or nobody, or writes in another script.
 */
export type Agreement = "agree" | "unknown" | "reordered" | "altered" | "different";

const PARTICLES: ReadonlySet<string> = nameSet("van von der den de del della di da dos la le el al bin ibn ter ten zu");
const SUFFIXES: ReadonlySet<string> = nameSet("jr sr ii iii iv phd md");
const GROUP: RegExp =
  /\b(collaborations?|consortium|team|group|project|committee|commission|organi[sz]ation|institute|association|society|council|agency|university|foundation|cent(er|re)|network|initiative|investigators|contributors|developers|authors|community|research|labs?|inc|ltd|corporation|anonymous)\b|-AI\b/i;
/** Of a collaboration's thousands, only so many are compared. */
const MOST_COMPARED: number = 60;

/** A longer list changes from version to version, and is often cut. */
const SHORT_LIST: number = 6;
const LARGE_TEAM: number = 20;

interface Person {
  readonly surnames: readonly string[];
  /** Every part of the name that is longer than an initial. */
  readonly words: readonly string[];
  readonly given: string;
}

export function isGroup(author: Author): boolean {
  return author.isGroup === true || GROUP.test(author.name) || (isLatin(author.name) && !/[\s.]/.test(author.name));
}

/** Evens out what transliterations and umlauts vary in: Müller and Mueller, Tsybakov and Cybakov. */
function evened(word: string): string {
  return word
    .replace(/([aou])e/g, "$1")
    .replace(/[yj]/g, "i")
    .replace(/w|ff$/g, "v")
    .replace(/kh/g, "h")
    .replace(/t?s?ch|sh/g, "sh")
    .replace(/t[sz]/g, "c")
    .replace(/(.)\1/g, "$1");
}

function personOf({ name, family }: Author): Person {
  const partsOf = (text: string): string[] => {
    const all = wordsOf(text).filter(
      (word) => !SUFFIXES.has(word) && !/^\d+$/.test(word) && (word.length > 1 || !isLatin(word)),
    );
    const main = all.filter((word) => !PARTICLES.has(word));
    // "Le Cun" is also written "LeCun".
    return [...(main.length > 0 ? main : all), all.slice(-2).join(""), all.slice(-3).join("")]
      .filter(Boolean)
      .map(evened);
  };
  const last = name.split(" ").findLast((word) => partsOf(word).length > 0) ?? "";
  // A record that has an initial for the family name has the two the wrong way round.
  const surnames = partsOf(family && partsOf(family).length > 0 ? family : last);
  return { surnames, words: [...partsOf(name), ...surnames], given: wordsOf(name)[0] ?? "" };
}

function isAlike(a: string, b: string): boolean {
  const length = Math.max(a.length, b.length);
  return a === b || (length >= 5 && distance(a, b) <= (length >= 9 ? 2 : 1));
}

/** A surname of one is in the other's name, wherever it stands: lists differ in which part they take for it. */
function isSamePerson(a: Person, b: Person): boolean {
  const holds = ({ words }: Person, { surnames }: Person): boolean =>
    surnames.some((surname) => words.some((word) => isAlike(word, surname)));
  return holds(a, b) || holds(b, a);
}

export function hasSurname(authors: readonly Author[], surname: string): boolean {
  const wanted = personOf({ name: surname });
  return authors.some((author) => personOf(author).surnames.some((own) => wanted.surnames.includes(own)));
}

/** A registry's list may stop early, but starts with the first author. An index may have lost anyone. */
export function compareAuthors(cited: readonly Author[], recorded: readonly Author[], isRegistry: boolean): Agreement {
  const peopleIn = (authors: readonly Author[]): Person[] =>
    authors
      .filter((author) => !isGroup(author))
      .map(personOf)
      .filter(({ surnames }) => surnames.length > 0);
  const [ours, theirs] = [peopleIn(cited.slice(0, MOST_COMPARED)), peopleIn(recorded)];
  const isAmong = (person: Person, people: readonly Person[]): boolean =>
    people.some((other) => isSamePerson(person, other));
  const [first, theirFirst] = [ours[0], theirs[0]];
  const scriptsIn = (authors: readonly Author[]): string =>
    [...new Set(authors.map(({ name }) => isLatin(name)))].sort().join();
  const hasGroup = [...cited, ...recorded].some(isGroup);
  if (first === undefined || theirFirst === undefined || scriptsIn(cited) !== scriptsIn(recorded)) {
    const everyone = recorded.map(personOf);
    return cited.slice(0, MOST_COMPARED).some((author) => isAmong(personOf(author), everyone)) ? "agree" : "unknown";
  }

  const known = ours.filter((person) => isAmong(person, theirs)).length;
  if (known === 0) return hasGroup && Math.min(ours.length, theirs.length) === 1 ? "unknown" : "different";
  // People change their surnames, and keep their given names and their places in the list.
  const isRenamed = (person: Person, place: number): boolean =>
    person.given.length > 2 && person.given === theirs[place]?.given;
  const strangers = ours.filter((person, place) => !isAmong(person, theirs) && !isRenamed(person, place));
  const absent = theirs.slice(0, ours.length).filter((person) => !isAmong(person, ours)).length;
  // Either list may be cut short, and versions gain authors, so a stranger counts only in somebody's place.
  const replaced = Math.min(strangers.length, absent);
  const compared = Math.min(ours.length, theirs.length);
  if (replaced * 2 > compared) return "different";
  if (hasGroup) return "agree";
  if (replaced > 0 && (compared <= SHORT_LIST || strangers.includes(first))) return "altered";
  if (isSamePerson(first, theirFirst)) {
    // Two authors of one surname are told apart by their given names.
    const isCrossed = first.given === theirs[1]?.given && theirFirst.given === ours[1]?.given;
    return isCrossed && first.given !== theirFirst.given ? "reordered" : "agree";
  }
  // A revision of a large team's report may put a new name in front of the others.
  if (theirs.length >= LARGE_TEAM && !isAmong(theirFirst, ours)) return "agree";
  return isAmong(first, theirs) || (isRegistry && isAmong(theirFirst, ours)) ? "reordered" : "agree";
}
