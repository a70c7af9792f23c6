import type { SourceFile, Span } from "../source.ts";
import type { MacroCall } from "./nodes.ts";

export type TokenKind =
  | "command"
  /** A run of ordinary characters that does not start with white space. "[" and "]" always stand alone. */
  | "text"
  | "space"
  | "par"
  | "open"
  | "close"
  | "dollar"
  | "tab"
  | "script"
  /** "#1", or a bare "#". */
  | "parameter"
  /** Never typed: closes the environment that `text` names, once the macro code for its end has run. */
  | "leave";

/** The chain of macros whose bodies led to a token. */
export interface Expansion {
  readonly call: MacroCall;
  readonly macro: { readonly fromPackage: boolean; readonly body: readonly Token[] };
  readonly outer: Expansion | undefined;
  readonly depth: number;
}

export interface Token extends Span {
  readonly kind: TokenKind;
  /** For a command, its name without the backslash. */
  readonly text: string;
  readonly expansion: Expansion | undefined;
  readonly maybe: boolean;
}

export function makeToken(
  kind: TokenKind,
  text: string,
  file: SourceFile,
  start: number,
  end: number,
  expansion?: Expansion,
  maybe: boolean = false,
): Token {
  return { kind, text, file, start, end, expansion, maybe };
}

/** Another token at the same place. */
export function standIn(token: Token, kind: TokenKind, text: string): Token {
  return makeToken(kind, text, token.file, token.start, token.end, token.expansion, token.maybe);
}

export function asMaybe(token: Token): Token {
  return makeToken(token.kind, token.text, token.file, token.start, token.end, token.expansion, true);
}

/** Part of a text token. */
export function slice(token: Token, from: number, to: number = token.text.length): Token {
  const text = token.text.slice(from, to);
  const typed = token.end - token.start === token.text.length;
  const [start, end] = typed ? [token.start + from, token.start + to] : [token.start, token.end];
  const kind = /^[ \t\n]/.test(text) ? "space" : "text";
  return makeToken(kind, text, token.file, start, end, token.expansion, token.maybe);
}

/** What is left of a text token after its first characters: nothing, or white space and text apart. */
export function remainder(token: Token, from: number): Token[] {
  let wordStart = from;
  while (/[ \t\n]/.test(token.text.charAt(wordStart))) wordStart++;
  const parts: Token[] = [];
  if (wordStart > from) parts.push(slice(token, from, wordStart));
  if (wordStart < token.text.length) parts.push(slice(token, wordStart));
  return parts;
}

export function firstCharacterLength(token: Token): number {
  return (token.text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1;
}

export function isCommand(token: Token | undefined, name: string): boolean {
  return token?.kind === "command" && token.text === name;
}

/** The tokens as they would be typed. */
export function spell(tokens: readonly Token[]): string {
  let text = "";
  let afterWord = false;
  for (const token of tokens) {
    if (afterWord && token.kind === "text" && /^[a-z]/i.test(token.text)) text += " ";
    text += token.kind === "command" ? `\\${token.text}` : token.text;
    afterWord = token.kind === "command" && /^[a-z@]/i.test(token.text);
  }
  return text;
}
