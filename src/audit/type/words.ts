import * as z from "zod";
import { dataFile } from "../../base/data-file.ts";

const LISTS = [
  "before-identifier",
  "before-range",
  "after-pair",
  "after-percent",
  "after-factor",
  "abbreviations",
  "stressed-words",
  "foreign-phrases",
  "units",
  "letter-units",
  "counted-things",
  "operators",
  "operators-before-parenthesis",
  "named-operators",
] as const;
type ListName = (typeof LISTS)[number];

const lists: () => Record<ListName, string[]> = dataFile("words/typography", () =>
  z.record(z.enum(LISTS), z.array(z.string().min(1)).min(1)),
);

export function isListed(list: ListName, word: string): boolean {
  return lists()[list].includes(word);
}

/** The lists' words as alternatives for a pattern, longest first. */
export function anyOf(...names: ListName[]): string {
  const words = names.flatMap((name) => lists()[name]).sort((a, b) => b.length - a.length);
  return `(?:${words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|")})`;
}

/** The word that ends a text, without the full stop, colon or space after it. */
export function lastWord(text: string): string {
  return /([\p{L}\d]+)[.:]?\s*$/u.exec(text)?.[1] ?? "";
}

/** The word that starts a text, after any space. */
export function firstWord(text: string): string {
  return /^\s*(\p{L}[\p{L}-]*)/u.exec(text)?.[1] ?? "";
}
