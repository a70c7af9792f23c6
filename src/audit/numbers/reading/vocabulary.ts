// The word lists of rules/words/metrics.yml, and how labels and sentences are cut into words to meet them.
import * as z from "zod";
import { lazy, perObject } from "../../../base/collections.ts";
import { dataFile } from "../../../base/data-file.ts";

export type Direction = "higher" | "lower";

export interface Metric {
  readonly name: string;
  readonly direction: Direction | undefined;
}

/** A phrase found at `words[from]` up to, but not including, `words[to]`. */
export interface Found<Meaning> {
  readonly meaning: Meaning;
  readonly from: number;
  readonly to: number;
}

export const WORD: RegExp = /\p{sc=Han}|\p{L}+\d*|\d+(?:\.\d+)?|\+/gu;
export const LONGEST_PHRASE: number = 8;

export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

/** So many letters tell that most words start no phrase. */
const OPENING: number = 4;
const openingsOf: (phrases: ReadonlyMap<string, unknown>) => ReadonlySet<string> = perObject((phrases) => {
  const openings = new Set<string>();
  for (const key of phrases.keys())
    for (let length = 0; length <= OPENING; length++) openings.add(key.slice(0, length));
  return openings;
});

/** The phrases among the words, from the left, each as long as it can be. Keys are words joined without a blank. */
export function phrasesIn<Meaning>(words: readonly string[], phrases: ReadonlyMap<string, Meaning>): Found<Meaning>[] {
  const found: Found<Meaning>[] = [];
  const openings = openingsOf(phrases);
  for (let from = 0; from < words.length; ) {
    let longest: Found<Meaning> | undefined;
    let key = "";
    for (let to = from + 1; to <= Math.min(words.length, from + LONGEST_PHRASE); to++) {
      key += words[to - 1];
      if (!openings.has(key.slice(0, OPENING))) break;
      const meaning = phrases.get(key);
      if (meaning !== undefined) longest = { meaning, from, to };
    }
    if (longest) found.push(longest);
    from = longest?.to ?? from + 1;
  }
  return found;
}

const METRIC_LISTS = ["higher-is-better", "lower-is-better", "either-way"] as const;
const LISTS = [
  "settings",
  "parts",
  "references",
  "resources",
  "reversers",
  "tallies",
  "derived",
  "averages",
  "totals",
  "own-rows",
  "own-prose",
] as const;
type ListName = (typeof LISTS)[number];

const lists = dataFile("words/metrics", () => {
  const keysOf = (line: string): string[] => line.split(",").map((phrase) => wordsOf(phrase).join(""));
  const metric = z.string().transform((line) => ({ name: line.replace(/,.*/, ""), keys: keysOf(line) }));
  return z.strictObject({ ...shapeOf(METRIC_LISTS, z.array(metric)), ...shapeOf(LISTS, z.string().transform(keysOf)) });
});

function shapeOf<Name extends string, Schema>(names: readonly Name[], schema: Schema): Record<Name, Schema> {
  return Object.fromEntries(names.map((name) => [name, schema])) as Record<Name, Schema>;
}

const phrasesOf: (keys: readonly string[]) => ReadonlyMap<string, string> = perObject(
  (keys) => new Map(keys.map((key) => [key, key])),
);

const metrics: () => ReadonlyMap<string, Metric> = lazy(() => {
  const entries = (
    lines: readonly { name: string; keys: string[] }[],
    direction?: Direction,
  ): (readonly [string, Metric])[] =>
    lines.flatMap(({ name, keys }) => {
      const metric = { name, direction };
      return keys.map((key) => [key, metric] as const);
    });
  const { "higher-is-better": higher, "lower-is-better": lower, "either-way": neither } = lists();
  return new Map([...entries(higher, "higher"), ...entries(lower, "lower"), ...entries(neither)]);
});

/** AP50 and BLEU4 are their metrics, cut off somewhere. */
export function metricsIn(words: readonly string[]): Found<Metric>[] {
  const plain = words.map((word) => (metrics().has(word) ? word : word.replace(/(?<=\p{L}{2})\d+$/u, "")));
  return phrasesIn(plain, metrics());
}

export function listedIn(name: ListName, words: readonly string[]): Found<string>[] {
  return phrasesIn(words, phrasesOf(lists()[name]));
}

export function mentionsAny(name: ListName, texts: readonly string[]): boolean {
  return texts.some((text) => listedIn(name, wordsOf(text)).length > 0);
}
