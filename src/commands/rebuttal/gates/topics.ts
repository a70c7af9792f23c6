// Whether two texts speak of the same things, as far as their words tell.
import { wording } from "../briefs.ts";

/** Enough of a word to tell it from most others, whatever its ending. */
const STEM_LETTERS: number = 5;
const WORD: RegExp = /(?=(\p{sc=Han}{2}))|[^\P{L}\p{sc=Han}]{4,}/gu;

function stemsOf(text: string): Set<string> {
  const words = [...text.toLowerCase().matchAll(WORD)].map(([word, pair]) => pair ?? word);
  return new Set(
    words.flatMap((word) => (wording().filler.test(word) ? [] : word.replace(/s$/, "").slice(0, STEM_LETTERS))),
  );
}

/** The share of a text's words that the sources have too. 1 if it has no word of substance. */
export function shareIn(text: string, sources: readonly string[]): number {
  const [own, known] = [[...stemsOf(text)], stemsOf(sources.join("\n"))];
  return own.length === 0 ? 1 : own.filter((stem) => known.has(stem)).length / own.length;
}
