// The lists in rules/words/ whose entries are regular expressions.
import * as z from "zod";
import { lazy, perObject } from "../../base/collections.ts";
import { dataFile } from "../../base/data-file.ts";
import type { Paper, Passage } from "../../paper/model.ts";
import { matchesIn, type ProseMatch } from "../own-prose.ts";
import { type Clues, cluesOf, clueTest } from "./clues.ts";

/** Its entries match as whole words and in any case. Only those that a text has the clues of are compiled. */
export interface WordList {
  matchesIn(paper: Paper, passages: readonly Passage[]): ProseMatch[];
  isIn(text: string): boolean;
  /** How many matches each text has. */
  countsIn(texts: readonly string[]): number[];
}

interface Entry {
  readonly source: string;
  readonly clues: Clues;
}

function compiles(entry: string): boolean {
  try {
    RegExp(entry);
    return true;
  } catch {
    return false;
  }
}

/**
 * The named lists of a file, read on first use. In an entry, `<name>` stands for one of the file's `terms`, an
 * apostrophe for either kind, and a space for a tie too.
 */
export function wordLists<Name extends string>(file: string, ...names: Name[]): () => Record<Name, WordList> {
  const lists = dataFile(`words/${file}`, () => {
    const entry = z.string().min(1).refine(compiles, "This is not a regular expression.");
    return z
      .strictObject({
        terms: z.record(z.string(), z.union([entry, z.array(entry)])).default({}),
        lists: z.record(z.enum(names), z.array(entry).min(1)),
      })
      .transform(({ terms, lists }) => names.map((name) => lists[name].map((written) => entryOf(written, terms))));
  });
  return lazy(() => {
    const named = lists().map((entries, index) => [names[index], wordList(entries)]);
    return Object.fromEntries(named) as Record<Name, WordList>;
  });
}

function entryOf(written: string, terms: Readonly<Record<string, string | string[]>>): Entry {
  const whole = written.replace(/<(\w+)>/g, (name, term: string) => `(?:${[terms[term] ?? name].flat().join("|")})`);
  return { source: whole.replaceAll("'", "['’]").replaceAll(" ", "\\s"), clues: cluesOf(whole) };
}

function patternOf(entries: readonly Entry[]): RegExp {
  const sources = entries.map(({ source }) => source).join("|");
  return new RegExp(`(?<![\\w-])(?:${sources})(?:(?<=\\W)|(?![\\w-]))`, "gi");
}

const ownPattern: (entry: Entry) => RegExp = perObject((entry) => patternOf([entry]));

const testOfPassages: (passages: readonly Passage[]) => (clues: Clues) => boolean = perObject((passages) =>
  clueTest(passages.map(({ text }) => text).join(" ")),
);

function wordList(entries: readonly Entry[]): WordList {
  const possibleIn = (meets: (clues: Clues) => boolean): Entry[] => entries.filter(({ clues }) => meets(clues));
  return {
    matchesIn(paper: Paper, passages: readonly Passage[]): ProseMatch[] {
      const possible = possibleIn(testOfPassages(passages));
      return possible.length > 0 ? matchesIn(paper, passages, patternOf(possible)) : [];
    },
    isIn: (text: string): boolean => possibleIn(clueTest(text)).some((entry) => text.search(ownPattern(entry)) >= 0),
    countsIn(texts: readonly string[]): number[] {
      const possible = possibleIn(clueTest(texts.join(" ")));
      const pattern = patternOf(possible);
      return texts.map((text) => (possible.length > 0 ? (text.match(pattern)?.length ?? 0) : 0));
    },
  };
}
