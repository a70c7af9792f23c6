import { createHash } from "node:crypto";

/** The same seed gives the same order. */
export function shuffled<Item>(items: readonly Item[], seed: string): Item[] {
  return items
    .map((item, index) => ({ item, rank: createHash("sha256").update(`${seed}/${index}`).digest().readUInt32BE() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
