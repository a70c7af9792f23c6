import { distance } from "fastest-levenshtein";

/** The distance costs the square of the length. */
const LONGEST_NAME: number = 300;

/** The candidate that `wanted` is most likely a slip for, if any is close enough to be worth naming. */
export function nearest(wanted: string, candidates: Iterable<string>): string | undefined {
  if (wanted.length > LONGEST_NAME) return undefined;
  const folded = wanted.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(1, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= bestDistance) continue;
    const apart = distance(folded, candidate.toLowerCase());
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best;
}

/** A sentence to append to a message, with its leading space; empty when nothing is close. */
export function didYouMean(wanted: string, candidates: Iterable<string>): string {
  const guess = nearest(wanted, candidates);
  return guess === undefined ? "" : ` Did you mean "${guess}"?`;
}
