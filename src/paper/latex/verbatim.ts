// Commands that take characters as they are, so that `%`, `$` and `\` inside them mean nothing.
import { each, type Primitive, type Reader } from "./reader.ts";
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

/** `takesLanguage`: an argument stands between the command's options and its code. */
function inlineCode(takesLanguage: boolean): Primitive {
  return (reader: Reader, token: Token): void => {
    const { stream, builder } = reader;
    const isVerb = token.text === "verb";
    // A macro's body may end with the command and its settings, and leave the code to be read from the file.
    const isInMacro = stream.rawLexer === undefined;
    if (isInMacro && !isVerb) stream.optional();
    if (isInMacro && takesLanguage) stream.argument();
    const lexer = stream.rawLexer;
    if (lexer === undefined) {
      builder.addVerbatim(token, token.text, tokenizedCode(reader), false);
      return;
    }
    const text = lexer.rest.slice(0, LONGEST_INLINE);
    const prefix = isVerb ? /^\*?/ : takesLanguage && !isInMacro ? /^(\[[^\]]*\])?\{[^}]*\}/ : /^\*?(\[[^\]]*\])?/;
    const skipped = prefix.exec(text)?.[0].length ?? 0;
    const length = delimitedLength(text.slice(skipped), !isVerb);
    if (length !== undefined) {
      const { end } = lexer.takeRaw(skipped + length);
      const code = text.slice(skipped + 1, skipped + length - 1);
      builder.addVerbatim(token.expansion ? token : { ...token, end }, token.text, code, false);
    } else if (token.start === token.end) {
      // A lone short-verbatim character has not been read yet, and would come up again.
      builder.add(lexer.takeRaw(1));
    }
  };
}

/** Inside a macro's argument the characters have been cut into tokens already. */
function tokenizedCode({ stream }: Reader): string {
  if (stream.peek()?.kind === "open") return spell(stream.argument()?.tokens ?? []);
  const delimiter = stream.nextSingle();
  const tokens = (delimiter && stream.until(delimiter)?.tokens) ?? [];
  // A closing short-verbatim character comes with a \verb of no width.
  return spell(tokens.filter(({ start, end }) => start < end));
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
  ...each("verb Verb spverb lstinline", inlineCode(false)),
  ...each("mintinline mint", inlineCode(true)),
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
    const length = lexer?.distanceTo("\\ExplSyntaxOff") ?? -1;
    if (lexer && (length >= 0 || reader.context.package)) {
      reader.unfollowedCode.push(lexer.takeRaw(length < 0 ? Number.POSITIVE_INFINITY : length).text);
    }
  }),
];
