import type { SourceFile, Span } from "../source.ts";
import { makeToken, type Token, type TokenKind } from "./tokens.ts";

/** What TeX keeps in category codes, as far as papers change it. */
export interface LexerState {
  atIsLetter: boolean;
  /** Characters that open and close inline code, after `\MakeShortVerb` and its kin. */
  shortVerbatim: string;
}

const SINGLE: ReadonlyMap<string, TokenKind> = new Map(
  Object.entries({
    "{": "open",
    "}": "close",
    $: "dollar",
    "&": "tab",
    "^": "script",
    _: "script",
    "[": "text",
    "]": "text",
  } as const),
);
const TEXT_END: RegExp = /(?=[\\{}$&^_#%[\]]|\n[ \t]*\n)/g;
const BLANKS: RegExp = /[ \t]*(?:\n[ \t]*)?/y;
const EMPTY_LINES: RegExp = /[ \t\n]*/y;
const INDENT: RegExp = /[ \t]*/y;
const LETTERS: RegExp = /[a-zA-Z]+/y;
const LETTERS_AND_AT: RegExp = /[a-zA-Z@]+/y;
const LONGEST_INDENT: number = 80;

function endsLine(text: string): boolean {
  let last = text.length - 1;
  while (last > text.length - LONGEST_INDENT && last > 0 && (text[last] === " " || text[last] === "\t")) last--;
  return text.charAt(last) === "\n";
}

/** Cuts one file into tokens, on demand: what a character means can depend on the command before it. */
export class Lexer {
  readonly file: SourceFile;
  readonly #state: LexerState;
  readonly #comments: Span[];
  readonly #found = new Map<string, number>();
  #position = 0;
  #lastShortVerbatim = -1;
  #limit: number;
  /** The last line end was swallowed, so another makes a blank line. */
  #atLineStart = true;

  constructor(file: SourceFile, state: LexerState, comments: Span[]) {
    this.file = file;
    this.#state = state;
    this.#comments = comments;
    this.#limit = file.text.length;
  }

  /** The text not yet read. */
  get rest(): string {
    return this.file.text.slice(this.#position, this.#limit);
  }

  /** How far ahead a text next stands, or -1. The answer is kept, since every unclosed opener asks again. */
  distanceTo(wanted: string): number {
    let at = this.#found.get(wanted);
    if (at === undefined || (at >= 0 && at < this.#position)) at = this.file.text.indexOf(wanted, this.#position);
    this.#found.set(wanted, at);
    return at < 0 || at + wanted.length > this.#limit ? -1 : at - this.#position;
  }

  next(): Token | undefined {
    const { text } = this.file;
    while (text[this.#position] === "%") this.#skipComment();
    const start = this.#position;
    if (start >= this.#limit) return undefined;
    const character = text.charAt(start);
    const atLineStart = this.#atLineStart;
    this.#atLineStart = false;

    if (character === "\\") return this.#command();
    if (character === " " || character === "\t" || character === "\n") {
      const end = this.#matchEnd(BLANKS, start);
      const newLines = Number(atLineStart) + Number(text.slice(start, end).includes("\n")) + Number(text[end] === "\n");
      return newLines > 1 ? this.#take("par", this.#matchEnd(EMPTY_LINES, start)) : this.#take("space", end);
    }
    if (character === "#") return this.#take("parameter", start + (/[1-9#]/.test(text.charAt(start + 1)) ? 2 : 1));
    const single = SINGLE.get(character);
    if (single) return this.#take(single, start + 1);
    if (this.#state.shortVerbatim.includes(character)) {
      // The character is left for \verb to take. Where tokens are only stored or skipped, nothing does.
      if (this.#lastShortVerbatim === start) return this.#take("text", start + 1);
      this.#lastShortVerbatim = start;
      return makeToken("command", "verb", this.file, start, start);
    }
    return this.#take("text", this.#textEnd());
  }

  /** Takes the next characters as they are. */
  takeRaw(length: number): Token {
    this.#atLineStart = false;
    return this.#take("text", Math.min(this.#position + length, this.#limit));
  }

  /** `\endinput`: TeX still reads the rest of the line. */
  stopAfterLine(): void {
    const lineEnd = this.#atLineStart ? this.#position : this.file.text.indexOf("\n", this.#position);
    if (lineEnd >= 0) this.#limit = lineEnd;
  }

  #take(kind: TokenKind, end: number): Token {
    const start = this.#position;
    this.#position = end;
    const text = this.file.text.slice(start, end);
    if (kind === "text" || kind === "space" || kind === "par") this.#atLineStart = endsLine(text);
    return makeToken(kind, text, this.file, start, end);
  }

  #textEnd(): number {
    TEXT_END.lastIndex = this.#position;
    let end = Math.min(TEXT_END.test(this.file.text) ? TEXT_END.lastIndex : this.#limit, this.#limit);
    for (const delimiter of this.#state.shortVerbatim) {
      const at = this.file.text.slice(this.#position, end).indexOf(delimiter);
      if (at >= 0) end = this.#position + at;
    }
    return end;
  }

  #command(): Token {
    const { text } = this.file;
    const start = this.#position;
    const wordEnd = this.#matchEnd(this.#state.atIsLetter ? LETTERS_AND_AT : LETTERS, start + 1);
    if (wordEnd > start + 1) {
      this.#position = this.#matchEnd(BLANKS, wordEnd);
      this.#atLineStart = text.slice(wordEnd, this.#position).includes("\n");
      return makeToken("command", text.slice(start + 1, wordEnd), this.file, start, wordEnd);
    }
    const symbol = start + 1 < text.length ? String.fromCodePoint(text.codePointAt(start + 1) ?? 32) : "";
    this.#position = start + 1 + symbol.length;
    this.#atLineStart = symbol === "\n";
    return makeToken("command", symbol.trim() || " ", this.file, start, this.#position);
  }

  #skipComment(): void {
    const lineEnd = this.file.text.indexOf("\n", this.#position);
    const end = lineEnd < 0 ? this.file.text.length : lineEnd;
    this.#comments.push({ file: this.file, start: this.#position, end });
    this.#position = this.#matchEnd(INDENT, Math.min(end + 1, this.file.text.length));
    this.#atLineStart = true;
  }

  #matchEnd(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.test(this.file.text) ? pattern.lastIndex : from;
  }
}
