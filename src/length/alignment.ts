/** Evidence that a row lies at some place in the source. Places are whole numbers in the source's order. */
export interface Sighting {
  readonly row: number;
  readonly place: number;
  readonly score: number;
  /** A heading is printed once; a section's prose has many rows. */
  readonly once: boolean;
}

interface Chain {
  readonly last: Sighting;
  readonly total: number;
  readonly before: Chain | undefined;
}

/**
 * Keeps the best-scoring choice of sightings that runs in the same order in the PDF and in the source.
 * That is what tells a heading from its echo in a table of contents, a table or a running head.
 */
export class Alignment {
  /** The best chain that ends at each place. */
  readonly #chains: (Chain | undefined)[] = [];

  /** The sightings of one row, of which at most one is chosen. Rows come in order. */
  add(sightings: readonly Sighting[]): void {
    const chains = sightings.map((last): Chain => {
      const before = this.#bestBelow(last.once ? last.place : last.place + 1);
      return { last, before, total: (before?.total ?? 0) + last.score };
    });
    for (const chain of chains) {
      if (chain.total > (this.#chains[chain.last.place]?.total ?? 0)) this.#chains[chain.last.place] = chain;
    }
  }

  best(): Sighting[] {
    const sightings: Sighting[] = [];
    for (let chain = this.#bestBelow(this.#chains.length); chain; chain = chain.before) sightings.push(chain.last);
    return sightings.reverse();
  }

  #bestBelow(limit: number): Chain | undefined {
    let best: Chain | undefined;
    for (let place = 0; place < limit; place++) {
      const chain = this.#chains[place];
      if (chain && chain.total > (best?.total ?? 0)) best = chain;
    }
    return best;
  }
}
