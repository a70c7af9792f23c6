// Commands that take characters as they are, so that `%`, `$` and `\` inside them mean nothing.
import { each } from "./definitions.ts";
import type { Primitive, Reader } from "./reader.ts";
import { spell, standIn, type Token } from "./tokens.ts";

/** Inline code never spans more than this. */
const LONGEST_INLINE: number = 4_000;

/** The length of the balanced group that starts the text, or of code between two like characters on one line. */
function delimitedLength(text: string, bracesPair: boolean): number | undefined {
  if (!(bracesPair && text.startsWith("{"))) {
    const closer = text.indexOf(text.charAt(0), 1);
    return closer < 0 || text.lastIndexOf("\n", closer) >= 0 ? undefined : closer + 1;
  }
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "{") depth++;
    else if (text[at] === "}" && --depth === 0) return at + 1;
  }
  return undefined;
}

/** `prefix` matches what stands between the command and its code. */
function inlineCode(prefix: RegExp): Primitive {
  return (reader: Reader, token: Token): void => {
    const lexer = reader.stream.rawLexer;
    const text = lexer?.rest.slice(0, LONGEST_INLINE) ?? "";
    const skipped = prefix.exec(text)?.[0].length ?? 0;
    const length = delimitedLength(text.slice(skipped), token.text !== "verb");
    if (lexer && length !== undefined) {
      const { end } = lexer.takeRaw(skipped + length);
      const code = text.slice(skipped + 1, skipped + length - 1);
      reader.builder.addVerbatim(token.expansion ? token : { ...token, end }, token.text, code, false);
    } else if (lexer) {
      // A lone short-verbatim character has not been read yet, and would come up again.
      if (token.start === token.end) reader.builder.add(lexer.takeRaw(1));
    } else reader.builder.addVerbatim(token, token.text, tokenizedCode(reader, token), false);
  };
}

/** Inside a macro's argument the characters have been cut into tokens already. */
function tokenizedCode(reader: Reader, token: Token): string {
  const { stream } = reader;
  stream.optional();
  if (token.text === "mintinline" || token.text === "mint") stream.argument();
  if (stream.peek()?.kind === "open") return spell(stream.argument()?.tokens ?? []);
  const delimiter = stream.nextSingle();
  return spell((delimiter && stream.until(delimiter)?.tokens) ?? []);
}

/** If the command just added awaits a URL, hands it over as one piece of text. */
export function readUrl(reader: Reader): void {
  const lexer = reader.stream.rawLexer;
  const text = lexer?.rest.slice(0, LONGEST_INLINE) ?? "";
  const length = text.startsWith("{") ? delimitedLength(text, true) : undefined;
  // A macro in it has to be expanded, which needs tokens.
  if (lexer === undefined || length === undefined || /^\{\s*\\[a-z]/i.test(text)) return;
  reader.builder.add(standIn(lexer.takeRaw(1), "open", "{"));
  if (length > 2) reader.builder.add(lexer.takeRaw(length - 2));
  reader.builder.add(standIn(lexer.takeRaw(1), "close", "}"));
}

export const VERBATIM_COMMANDS: readonly [string, Primitive][] = [
  ...each("verb", inlineCode(/^\*?/)),
  ...each("Verb spverb lstinline", inlineCode(/^\*?(\[[^\]]*\])?/)),
  ...each("mintinline mint", inlineCode(/^(\[[^\]]*\])?\{[^}]*\}/)),
  ...each("MakeShortVerb DefineShortVerb lstMakeShortInline", (reader) => {
    reader.stream.optional();
    reader.lexerState.shortVerbatim += reader.stream.argument()?.tokens[0]?.text.charAt(0) ?? "";
  }),
  ...each("DeleteShortVerb UndefineShortVerb lstDeleteShortInline", (reader) => {
    reader.lexerState.shortVerbatim = "";
    reader.stream.argument();
  }),
  // expl3 has a syntax of its own, and what it defines counts as unknown.
  ...each("ExplSyntaxOn ProvidesExplPackage ProvidesExplClass", (reader) => {
    const lexer = reader.stream.rawLexer;
    const length = lexer?.rest.indexOf("\\ExplSyntaxOff") ?? -1;
    if (length >= 0 || reader.context.package) lexer?.takeRaw(length < 0 ? Number.POSITIVE_INFINITY : length);
  }),
];
