import { LIMITS } from "../../base/limits.ts";
import { nestedTooDeep } from "./fuel.ts";
import type { Lexer } from "./lexer.ts";
import { firstCharacterLength, remainder, slice, type Token } from "./tokens.ts";

interface TokenList {
  readonly tokens: readonly Token[];
  index: number;
  readonly onEnd: (() => void) | undefined;
}

interface OpenFile {
  readonly lexer: Lexer;
  /** Tokens put back or made by macros, to be read before the file goes on. */
  readonly lists: TokenList[];
  readonly onEnd: () => void;
}

/** TeX's input stack. As in TeX, an argument never runs past the end of its file. */
export class TokenStream {
  readonly #files: OpenFile[] = [];
  /** How many tokens have been read from lists: the measure of work that macros cause. */
  replayed = 0;

  get fileDepth(): number {
    return this.#files.length;
  }

  /** The open file's lexer. */
  get lexer(): Lexer | undefined {
    return this.#files.at(-1)?.lexer;
  }

  /** The lexer, if the next token comes straight from it, so that characters can still be taken as they are. */
  get rawLexer(): Lexer | undefined {
    const file = this.#files.at(-1);
    return file?.lists.every((list) => list.index >= list.tokens.length) ? file.lexer : undefined;
  }

  openFile(lexer: Lexer, onEnd: () => void): void {
    this.#files.push({ lexer, lists: [], onEnd });
  }

  closeFile(): void {
    this.#files.pop()?.onEnd();
  }

  /** The tokens are read next. `onEnd` runs when the token after them is asked for. */
  push(tokens: readonly Token[], onEnd?: () => void): void {
    this.#files.at(-1)?.lists.push({ tokens, index: 0, onEnd });
  }

  /** Undefined at the end of the open file. */
  next(): Token | undefined {
    const file = this.#files.at(-1);
    if (file === undefined) return undefined;
    for (let list = file.lists.at(-1); list; list = file.lists.at(-1)) {
      const token = list.tokens[list.index++];
      if (token) {
        this.replayed++;
        return token;
      }
      file.lists.pop();
      list.onEnd?.();
    }
    return file.lexer.next();
  }

  /** The next token that is not white space, cut to one character if it is text. */
  nextSingle(): Token | undefined {
    let token = this.next();
    while (token?.kind === "space") token = this.next();
    return token?.kind === "text" ? this.#cut(token, firstCharacterLength(token)) : token;
  }

  /** Looks past white space, which stays where it is. */
  peek(): Token | undefined {
    const seen: Token[] = [];
    let token = this.next();
    for (; token?.kind === "space"; token = this.next()) seen.push(token);
    this.push(token ? [...seen, token] : seen);
    return token;
  }

  /** Takes this character if it comes next. */
  take(character: string): Token | undefined {
    const token = this.peek();
    return token && token.kind !== "command" && token.text.startsWith(character) ? this.nextSingle() : undefined;
  }

  /** Takes what the pattern matches at the start of the next text, if anything. */
  takeMatch(pattern: RegExp): string | undefined {
    const ahead = this.peek();
    const match = ahead?.kind === "text" ? pattern.exec(ahead.text)?.[0] : undefined;
    if (ahead === undefined || !match) return undefined;
    while (this.next() !== ahead);
    return this.#cut(ahead, match.length).text;
  }

  /** A braced group without its braces, or one token. Undefined, with nothing taken, if there is neither. */
  argument(): Argument | undefined {
    const first = this.nextSingle();
    if (first === undefined) return undefined;
    if (first.kind === "close" || first.kind === "leave") {
      this.push([first]);
      return undefined;
    }
    if (first.kind !== "open") return { tokens: [first], last: first };
    return this.#delimitedBy(first, (token) => token.kind === "close");
  }

  /** What stands between brackets, if they come next. */
  optional(opener: string = "[", closer: string = "]"): Argument | undefined {
    const first = this.take(opener);
    return first && this.#delimitedBy(first, (token) => this.#closingText(token, closer));
  }

  /** Everything up to a delimiter at this brace depth, which is taken too. */
  until(delimiter: Token): Argument | undefined {
    if (delimiter.kind === "text") return this.#delimitedBy(undefined, (t) => this.#closingText(t, delimiter.text));
    const isBlank = delimiter.kind === "space";
    return this.#delimitedBy(undefined, (token) =>
      isBlank && token.kind === "text"
        ? this.#closingText(token, /\s/.exec(token.text)?.[0] ?? " ")
        : token.kind === delimiter.kind && (token.kind !== "command" || token.text === delimiter.text),
    );
  }

  /** `closes` may answer with the part of a text token that stands before the delimiter. */
  #delimitedBy(opener: Token | undefined, closes: (token: Token) => boolean | Token): Argument | undefined {
    const tokens: Token[] = [];
    let depth = 0;
    for (let token = this.next(); token; token = this.next()) {
      const closing = depth === 0 && closes(token);
      if (closing === true) return { tokens, last: token };
      tokens.push(closing || token);
      if (closing) return { tokens, last: closing };
      if (token.kind === "open" && ++depth > LIMITS.groupDepth) throw nestedTooDeep(token.expansion?.call ?? token);
      if (token.kind === "close" && --depth < 0) break;
    }
    this.push(opener ? [opener, ...tokens] : tokens);
    return undefined;
  }

  #closingText(token: Token, closer: string): boolean | Token {
    const at = token.kind === "text" ? token.text.indexOf(closer) : -1;
    if (at < 0) return false;
    if (at + closer.length < token.text.length) this.push(remainder(token, at + closer.length));
    return at === 0 || slice(token, 0, at);
  }

  #cut(token: Token, length: number): Token {
    if (length >= token.text.length) return token;
    this.push(remainder(token, length));
    return slice(token, 0, length);
  }
}

export interface Argument {
  readonly tokens: readonly Token[];
  /** Where it ends in the source. */
  readonly last: Token;
}
