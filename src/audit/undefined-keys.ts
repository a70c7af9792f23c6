// What refs/undefined and cite/undefined share: TeX's list of undefined keys, placed in the source.
import { groupBy } from "../base/collections.ts";
import { nearest } from "../base/nearest.ts";
import type { KeyWarning } from "../build/build.ts";
import type { KeyUse, Paper } from "../paper/model.ts";
import type { Span } from "../paper/source.ts";

export interface UndefinedKey {
  readonly key: string;
  readonly at: Span;
  /** The command that uses it, where the parser has seen one. */
  readonly command: string | undefined;
}

/** Looking for a near key costs a pass over all keys, so past this many faults it is given up. */
const MOST_GUESSES: number = 200;

export function asUndefined({ key, file, start, end, node }: KeyUse): UndefinedKey {
  return { key, at: { file, start, end }, command: node.name };
}

export function placeWarnings(warnings: readonly KeyWarning[], uses: readonly KeyUse[], paper: Paper): UndefinedKey[] {
  const usesByKey = groupBy(uses, ({ key }) => key);
  return [...groupBy(warnings, ({ key }) => key.trim())].flatMap(([key, ofKey]) => {
    const seen = usesByKey.get(key) ?? [];
    const certain = seen.filter(({ maybe }) => !maybe);
    if (seen.length > 0) return (certain.length > 0 ? certain : seen.slice(0, 1)).map(asUndefined);
    return ofKey.map(({ file, line }) => {
      const source = paper.sources.find(({ path }) => path === file);
      return { key, at: source ? source.lineSpan(line ?? 1) : paper.main.lineSpan(1), command: undefined };
    });
  });
}

/** Gives the sentence that names the nearest existing key, with a leading space, or nothing. */
export function keyGuesser(keys: () => Iterable<string>): (key: string) => string {
  const guesses = new Map<string, string>();
  return (key: string): string => {
    if (!guesses.has(key) && guesses.size < MOST_GUESSES && key !== "") {
      const guess = nearest(key, keys());
      guesses.set(key, guess === undefined ? "" : ` Did you mean "${guess}"?`);
    }
    return guesses.get(key) ?? "";
  };
}

/** The name of a file of the document that could not be read, and so may define anything. */
export function unreadInput(paper: Paper): string | undefined {
  const start = paper.document?.order ?? 0;
  return paper.requests.find(
    ({ kind, path, node }) => kind === "input" && path === undefined && node.order > start && !node.maybe,
  )?.name;
}
