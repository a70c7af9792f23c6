// Finds a model's quote in a text, whatever its white space and markup. Words, numbers and relations must be the same.
import { folded, foldedText, type Stretch } from "./folding.ts";

/** Fewer letters than this could be found in almost any paper. A Han character counts as three. */
const SHORTEST_QUOTE: number = 12;
/** How much an ellipsis in a quote may stand for. */
const LONGEST_GAP: number = 600;
/** An ellipsis that stands for a word or two must not hide a negation. */
const SHORT_NEGATION: RegExp = /^.{0,15}(not|never|no|nt|不|没|未).{0,15}$/;

export class QuoteFinder {
  readonly #letters: string;
  readonly #places: readonly Stretch[];
  readonly #macros: ReadonlyMap<string, string>;

  /** `macros` has what the authors' macros print, for a quote that names one. */
  constructor(text: string, macros: ReadonlyMap<string, string> = new Map()) {
    this.#macros = macros;
    ({ letters: this.#letters, places: this.#places } = folded(text));
  }

  /** Of several matches, the first in `preferred`, else the first. */
  find(quote: string, preferred?: Stretch): Stretch | undefined {
    const expanded = quote
      .replace(/^\s*[-*] /, "")
      .replace(/\\([a-zA-Z]+)/g, (typed, name: string) => this.#macros.get(name) ?? typed);
    const [whole, pieces] = [[expanded], expanded.split(/\[?(?:\.{3}|…|\\l?dots\b)\]?/)].map((parts) =>
      parts.map(foldedText).filter(Boolean),
    ) as [string[], string[]];
    const weightOf = (piece: string): number => piece.length + 2 * (piece.match(/\p{sc=Han}/gu)?.length ?? 0);
    let matches: Stretch[] = [];
    for (const parts of [whole, pieces]) {
      if (matches.length === 0 && parts.some((piece) => weightOf(piece) >= SHORTEST_QUOTE)) matches = this.#all(parts);
    }
    // A short formula or table row will do, if it stands in one place only.
    if (matches.length === 0 && /[\d<>=≤≥≠]/.test(whole[0] ?? "") && (whole[0]?.length ?? 0) >= 3) {
      const [only, other] = this.#all(whole);
      return other ? undefined : only;
    }
    return matches.find(({ start }) => preferred && start >= preferred.start && start < preferred.end) ?? matches[0];
  }

  #all([first = "", ...rest]: readonly string[]): Stretch[] {
    const matches: Stretch[] = [];
    for (let at = this.#next(first, 0); at >= 0; at = this.#next(first, at + 1)) {
      let end = at + first.length;
      const follows = rest.every((piece) => {
        const next = this.#next(piece, end);
        const isNear = next >= 0 && next - end <= LONGEST_GAP && !SHORT_NEGATION.test(this.#letters.slice(end, next));
        end = next + piece.length;
        return isNear;
      });
      if (follows) matches.push({ start: this.#placeOf(at).start, end: this.#placeOf(end - 1).end });
    }
    return matches;
  }

  /** A match must not start or end inside a word or number: "83.1" is not in "83.17", nor "likely" in "unlikely". */
  #next(piece: string, from: number): number {
    const joins = (at: number): boolean => {
      const pair = this.#letters.slice(Math.max(0, at - 1), at + 1);
      if (/^([\d.-]\d|\d\.)$/.test(pair)) return true;
      const [left, right] = [this.#placeOf(at - 1), this.#placeOf(at)];
      return /^[a-z]{2}$/.test(pair) && left.end === right.start && right.end - right.start === 1;
    };
    let at = this.#letters.indexOf(piece, from);
    while (at >= 0 && (joins(at) || joins(at + piece.length))) at = this.#letters.indexOf(piece, at + 1);
    return at;
  }

  #placeOf(index: number): Stretch {
    return this.#places[index] as Stretch;
  }
}
