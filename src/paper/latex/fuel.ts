// Bounds on the work of reading, so that a paper which grows without end is refused before it fills the memory.

import { PapergateError } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import { placeOf, type Span } from "../source.ts";
import type { Reader } from "./reader.ts";
import type { Token } from "./tokens.ts";

/** The tokens that all of a paper's macros may make and re-read: this many, and so many more per source character. */
const BASE_FUEL: number = 1_000_000;
const FUEL_PER_CHARACTER: number = 10;
/** The same for one call, beside its own arguments, so that a long paper gives a runaway macro no more room. */
const FUEL_PER_CALL: number = 500_000;
/** A run of text is one token, however long. */
const CHARACTERS_PER_TOKEN: number = 8;

export function costOf({ text }: Token): number {
  return 1 + Math.floor(text.length / CHARACTERS_PER_TOKEN);
}

export function fuelLeft({ files, stream, longTextCost }: Reader): number {
  return BASE_FUEL + FUEL_PER_CHARACTER * files.sourceBytes - stream.replayed - longTextCost;
}

/** For a call with so many characters of arguments. */
export function fuelFor(characters: number): number {
  return FUEL_PER_CALL + FUEL_PER_CHARACTER * characters;
}

export function outOfFuel(at: Span, name: string): PapergateError {
  return new PapergateError(
    `${placeOf(at)}: \\${name} expands past the limit for a paper's macros. ` +
      "Does a macro call itself or double its text, or are arguments left open?",
  );
}

export function nestedTooDeep(at: Span): PapergateError {
  return new PapergateError(`${placeOf(at)}: groups are nested deeper than the limit of ${LIMITS.groupDepth}.`);
}
