import { groupBy } from "../base/collections.ts";

/** What it takes to know a finding again after its text has moved or been edited. */
export interface Identity {
  readonly root_cause_key: string;
  readonly quote: string;
}

export interface Pairing<Earlier, Current> {
  /** From each current finding to the earlier one that it continues. */
  readonly kept: ReadonlyMap<Current, Earlier>;
  readonly gone: readonly Earlier[];
  readonly fresh: readonly Current[];
}

/** Comparing all pairs is quadratic; past this many, occurrences of one fault are paired in order. */
const MOST_COMPARISONS: number = 10_000;

/**
 * Pairs two runs' findings. Occurrences of one fault are told apart by their quotes, so that a new occurrence
 * above an old one is the one called new.
 */
export function pairFindings<Earlier extends Identity, Current extends Identity>(
  earlier: readonly Earlier[],
  current: readonly Current[],
): Pairing<Earlier, Current> {
  const kept = new Map<Current, Earlier>();
  const taken = new Set<Earlier>();
  const pair = (before: Earlier, now: Current): void => {
    if (kept.has(now) || taken.has(before)) return;
    kept.set(now, before);
    taken.add(before);
  };
  const forEachGroup = (keyOf: (item: Identity) => string, visit: (a: Earlier[], b: Current[]) => void): void => {
    const before = groupBy(
      earlier.filter((item) => !taken.has(item)),
      keyOf,
    );
    for (const [key, now] of groupBy(
      current.filter((item) => !kept.has(item)),
      keyOf,
    ))
      visit(before.get(key) ?? [], now);
  };
  const pairInOrder = (before: Earlier[], now: Current[]): void => {
    for (const [index, item] of before.slice(0, now.length).entries()) pair(item, now[index] as Current);
  };
  const pairByLikeness = (before: Earlier[], now: Current[]): void => {
    if (before.length * now.length > MOST_COMPARISONS) return;
    const candidates = before.flatMap((a) => now.map((b) => ({ a, b, likeness: likeness(a.quote, b.quote) })));
    for (const { a, b } of candidates.sort((x, y) => y.likeness - x.likeness)) pair(a, b);
  };

  forEachGroup((item) => `${item.root_cause_key}\0${item.quote.replace(/\s+/g, "")}`, pairInOrder);
  forEachGroup((item) => item.root_cause_key, pairByLikeness);
  forEachGroup((item) => item.root_cause_key, pairInOrder);
  return { kept, gone: earlier.filter((item) => !taken.has(item)), fresh: current.filter((item) => !kept.has(item)) };
}

/** The share of words that two quotes have in common. Each Han character is a word. */
export function likeness(a: string, b: string): number {
  const wordsOf = (quote: string): Set<string> => new Set(quote.match(/\p{sc=Han}|[^\p{sc=Han}\s\p{P}]+/gu));
  const [first, second] = [wordsOf(a), wordsOf(b)];
  const shared = [...first].filter((word) => second.has(word)).length;
  return shared / (first.size + second.size - shared || 1);
}
