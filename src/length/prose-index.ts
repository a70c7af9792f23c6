import type { Passage } from "../paper/model.ts";
import { stretchesOf } from "./letters.ts";

/** Letters. A CJK line is short, so this must be too. */
const GRAM: number = 10;
const FEWEST_GRAMS: number = 6;

/** The passage that a printed line comes from. */
export interface Origin {
  readonly passage: Passage;
  /** How far into the passage the line starts, from 0 to 1. */
  readonly share: number;
}

interface Entry {
  readonly passage: Passage;
  readonly letters: string;
}

/** Finds a line's passage by its runs of letters. Text that the paper repeats has no origin. */
export class ProseIndex {
  /** Null for a gram of several passages. */
  readonly #entries = new Map<number, Entry | null>();

  constructor(passages: readonly Passage[]) {
    for (const passage of passages) {
      if (passage.kind === "heading") continue;
      const letters = stretchesOf(passage.text).join("");
      const entry = { passage, letters };
      for (let at = 0; at + GRAM <= letters.length; at++) {
        const gram = hash(letters, at);
        const known = this.#entries.get(gram);
        if (known !== entry) this.#entries.set(gram, known === undefined ? entry : null);
      }
    }
  }

  originOf(letters: string): Origin | undefined {
    const grams = letters.length - GRAM + 1;
    if (grams < FEWEST_GRAMS) return undefined;
    const votes = new Map<Entry, number>();
    for (let at = 0; at < grams; at++) {
      const entry = this.#entries.get(hash(letters, at));
      if (entry) votes.set(entry, (votes.get(entry) ?? 0) + 1);
    }
    const [entry] = [...votes].sort((one, other) => other[1] - one[1])[0] ?? [];
    if (!entry) return undefined;
    const places: number[] = [];
    for (let at = 0; at < grams; at++) {
      const place = entry.letters.indexOf(letters.slice(at, at + GRAM));
      if (place >= 0) places.push(place - at);
    }
    if (places.length < Math.max(FEWEST_GRAMS, 0.6 * grams)) return undefined;
    const start = places.sort((one, other) => one - other)[places.length >> 1] ?? 0;
    return { passage: entry.passage, share: Math.max(0, start) / entry.letters.length };
  }
}

/** FNV-1a, cut to a small integer, which a Map keeps far more cheaply than a string. */
function hash(letters: string, from: number): number {
  let value = 0x811c9dc5;
  for (let at = from; at < from + GRAM; at++) value = Math.imul(value ^ letters.charCodeAt(at), 0x01000193);
  return value >> 1;
}
