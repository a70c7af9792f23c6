import { createHash } from "node:crypto";

/** The same seed gives the same draws. */
export class Chance {
  readonly #seed: string;
  #draws = 0;

  constructor(seed: string) {
    this.#seed = seed;
  }

  below(limit: number): number {
    return (
      createHash("sha256")
        .update(`${this.#seed}/${this.#draws++}`)
        .digest()
        .readUInt32BE() % limit
    );
  }

  happens(percent: number): boolean {
    return this.below(100) < percent;
  }

  among<Item>(items: readonly Item[]): Item | undefined {
    return items[this.below(Math.max(1, items.length))];
  }
}
