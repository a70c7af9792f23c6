// The lists in rules/words/ whose entries are regular expressions.
import * as z from "zod";
import { lazy } from "../../base/collections.ts";
import { readDataFile } from "../../base/data-file.ts";

export interface WordList {
  /** Finds every entry, as whole words and in any case. */
  readonly pattern: RegExp;
  isIn(text: string): boolean;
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
  return lazy(() => {
    const entry = z.string().min(1).refine(compiles, "This is not a regular expression.");
    const schema = z.strictObject({
      terms: z.record(z.string(), z.union([entry, z.array(entry)])).default({}),
      lists: z.record(z.enum(names), z.array(entry).min(1)),
    });
    const { terms, lists } = readDataFile(`words/${file}`, schema);
    const compile = (entries: readonly string[]): WordList => {
      const source = entries
        .join("|")
        .replace(/<(\w+)>/g, (whole, term: string) => `(?:${[terms[term] ?? whole].flat().join("|")})`)
        .replaceAll("'", "['’]")
        .replaceAll(" ", "\\s");
      const pattern = new RegExp(`(?<![\\w-])(?:${source})(?:(?<=\\W)|(?![\\w-]))`, "gi");
      return { pattern, isIn: (text: string): boolean => text.search(pattern) >= 0 };
    };
    return Object.fromEntries(names.map((name) => [name, compile(lists[name])])) as Record<Name, WordList>;
  });
}
