// Finds a model's quote in a text, whatever its white space and markup. Words, numbers and relations must be the same.
import { nameSet } from "../../base/collections.ts";
import { ACCENTS, SYMBOLS } from "../../paper/latex/printing.ts";

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** Fewer letters than this could be found in almost any paper. A Han character counts as three. */
const SHORTEST_QUOTE: number = 12;
/** How much an ellipsis in a quote may stand for. */
const LONGEST_GAP: number = 600;

const TOKEN: RegExp = /\\(?:label|begin|end)\s*\{[^{}]*\}|\\([a-zA-Z]+|.)|[^\s]/gsu;
const MARKUP: ReadonlySet<string> = nameSet(`
  textbf textit textsl textsc textrm textsf texttt textup textnormal text emph underline uline bf it em rm sc tt sf
  bfseries itshape boldmath mathbf mathrm mathit mathsf mathtt bm boldsymbol operatorname ensuremath left right big Big
  bigl bigr displaystyle nonumber notag item midrule hline caption section subsection subsubsection paragraph chapter
  footnote title enquote xspace`);
/** One name for the commands that a model may take for each other. */
const SAME_COMMANDS: readonly (readonly [RegExp, string])[] = [
  [/^(cite[a-z]*|(paren|text|auto)cite)$/i, "cite"],
  [/^(eq|auto|c)?ref$/i, "ref"],
  [/^[dt]frac$/, "frac"],
  [/^neq?$/, "≠"],
  [/^leqslant$/, "≤"],
  [/^geqslant$/, "≥"],
];
const KEPT: RegExp = /[\p{L}\p{N}<>=+≤≥≠±×%↑↓]/u;

/** Letters, digits and relations, each with its place in the text. */
function folded(text: string): { letters: string; places: Stretch[] } {
  let letters = "";
  const places: Stretch[] = [];
  for (const { 0: token, 1: command, index: start } of text.matchAll(TOKEN)) {
    const kept = token.length > 2 && command === undefined ? "" : meaningOf(token, command, text, start);
    letters += kept;
    for (let count = 0; count < kept.length; count++) places.push({ start, end: start + token.length });
  }
  return { letters, places };
}

function meaningOf(token: string, command: string | undefined, text: string, at: number): string {
  if (command === undefined && /[.\-−]/.test(token)) {
    // A decimal point and a sign belong to their number; a full stop and a hyphen are mere punctuation.
    const [before, after] = [text[at - 1] ?? " ", text[at + 1] ?? ""];
    if (token === ".") return /\d/.test(before) && /\d/.test(after) ? "." : "";
    return /[\s(${=[]/.test(before) && /\d/.test(after) ? "-" : "";
  }
  if (command !== undefined && (MARKUP.has(command) || ACCENTS.has(command))) return "";
  const same = command && SAME_COMMANDS.find(([pattern]) => pattern.test(command))?.[1];
  const printed = command === undefined ? token : same || (SYMBOLS.get(command) ?? command);
  // Taking a letter apart from its accent would also strike the stroke from ≠.
  const letters = printed === "≠" ? printed : printed.normalize("NFKD").toLowerCase();
  return [...letters].filter((letter) => KEPT.test(letter)).join("");
}

/** A text as a quote is matched against it: two texts that give the same differ only in markup and spacing. */
export function foldedText(text: string): string {
  return folded(text).letters;
}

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
    const expanded = quote.replace(/\\([a-zA-Z]+)/g, (typed, name: string) => this.#macros.get(name) ?? typed);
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

  /** Whether the text still holds a passage that was taken from it, be it ever so short. */
  has(passage: string): boolean {
    return this.#letters.includes(foldedText(passage));
  }

  #all([first = "", ...rest]: readonly string[]): Stretch[] {
    const matches: Stretch[] = [];
    for (let at = this.#next(first, 0); at >= 0; at = this.#next(first, at + 1)) {
      let end = at + first.length;
      const follows = rest.every((piece) => {
        const next = this.#next(piece, end);
        const isNear = next >= 0 && next - end <= LONGEST_GAP;
        end = next + piece.length;
        return isNear;
      });
      if (follows) matches.push({ start: this.#placeOf(at).start, end: this.#placeOf(end - 1).end });
    }
    return matches;
  }

  /** A match must not start or end inside a word or number: "83.1" is not in "83.17", nor "likely" in "unlikely". */
  #next(piece: string, from: number): number {
    const joins = (at: number): boolean =>
      /^([a-z]{2}|[\d.-]\d|\d\.)$/.test(this.#letters.slice(Math.max(0, at - 1), at + 1)) &&
      this.#placeOf(at - 1).end === this.#placeOf(at).start &&
      this.#placeOf(at).end - this.#placeOf(at).start === 1;
    let at = this.#letters.indexOf(piece, from);
    while (at >= 0 && (joins(at) || joins(at + piece.length))) at = this.#letters.indexOf(piece, at + 1);
    return at;
  }

  #placeOf(index: number): Stretch {
    return this.#places[index] as Stretch;
  }
}
