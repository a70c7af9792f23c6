import { nameSet } from "../../base/collections.ts";
import type { Span } from "../source.ts";
import { expandSimple, textOf, usesInternals } from "./macros.ts";
import { environmentKey, type Macro, type Meaning, type Parameter } from "./meanings.ts";
import { each, type Primitive, type Reader } from "./reader.ts";
import { COMMANDS, ENVIRONMENTS, HEADING_LEVELS } from "./signatures.ts";
import type { Argument } from "./stream.ts";
import { spell, standIn, type Token } from "./tokens.ts";
import { xparseParameters } from "./xparse.ts";

/** Known commands that no kernel or class defines, so that a package's definition is the real one. */
const FREE_NAMES: ReadonlySet<string> = nameSet("todo missingfigure hl fref Fref Autoref Nameref fullref");
/** However they are restyled, these still are what the paper's structure rests on. */
const STRUCTURE: ReadonlySet<string> = nameSet(`
  begin end maketitle appendix title author caption item bibitem bibliography thebibliography document abstract
  figure table equation \\ ${[...HEADING_LEVELS.keys()].filter((name) => !name.includes("paragraph")).join(" ")}`);

/** Whether to go on treating a name as the known command or environment, whatever it is redefined to. */
function keepsKnownMeaning(reader: Reader, name: string, isKnown: boolean, body: readonly Token[]): boolean {
  const isTaken = (isKnown && !FREE_NAMES.has(name)) || /^[[\]()]$/.test(name);
  const keeps =
    STRUCTURE.has(name) || (isTaken && (reader.context.package !== undefined || usesInternals(body, () => false)));
  if (keeps) reader.unfollowedCode.push(spell(body));
  return keeps;
}

function spanOf(first: Token, last: Token): Span {
  const { file, start, end } = first.expansion?.call ?? first;
  return {
    file,
    start,
    end: !first.expansion && !last.expansion && last.file === file ? Math.max(end, last.end) : end,
  };
}

function macroOf(reader: Reader, token: Token, key: string, parameters: Macro["parameters"], body: Argument): Macro {
  // A name that nothing else defines has this definition whenever it is used, whichever branch was taken.
  const maybe = reader.isDoubtful(token) && reader.meanings.get(key) !== undefined;
  const fromPackage = reader.context.package !== undefined;
  return { kind: "macro", parameters, body: body.tokens, definedAt: spanOf(token, body.last), fromPackage, maybe };
}

function record(reader: Reader, token: Token, name: string, last: Token, body: readonly Token[]): void {
  if (reader.context.package) return;
  reader.definitions.push({ ...spanOf(token, last), name, body: spell(body), maybe: reader.isDoubtful(token) });
}

function defineMacro(
  reader: Reader,
  token: Token,
  name: string,
  parameters: Macro["parameters"],
  body: Argument,
): void {
  record(reader, token, name, body.last, body.tokens);
  // A class's command, such as \teaser, may keep its argument for \maketitle, which is not followed.
  if (token.expansion?.macro.fromPackage) reader.unfollowedCode.push(spell(body.tokens));
  const isProvided =
    /^provide/i.test(token.text) && (reader.meanings.get(name) || (COMMANDS.has(name) && !FREE_NAMES.has(name)));
  if (isProvided || keepsKnownMeaning(reader, name, COMMANDS.has(name), body.tokens)) reader.globalNext = false;
  else reader.define(name, macroOf(reader, token, name, parameters, body), /^(cs)?[gx]def$/.test(token.text));
}

function readCommandName(reader: Reader): string | undefined {
  reader.stream.take("*");
  const tokens = reader.stream.argument()?.tokens.filter(({ kind }) => kind !== "space");
  // Outside \makeatletter, the lexer has cut such a name in two, as TeX would.
  return tokens?.length === 1 && tokens[0]?.kind === "command" ? tokens[0].text : undefined;
}

export function readName(reader: Reader): string | undefined {
  return textOf(reader, reader.stream.argument()?.tokens);
}

/** `[2][default]`. */
function readLatexParameters(reader: Reader): Parameter[] {
  const count = Math.min(Number(textOf(reader, reader.stream.optional()?.tokens)) || 0, 9);
  const fallback = count > 0 ? reader.stream.optional()?.tokens : undefined;
  return Array.from({ length: count }, (_, index) =>
    index === 0 && fallback ? { kind: "optional", opener: "[", closer: "]", fallback } : { kind: "required" },
  );
}

/** `#1,#2\stop`, up to the body's opening brace. */
function readTexParameters(reader: Reader): Parameter[] {
  const parameters: Parameter[] = [];
  for (let token = reader.stream.next(); token; token = reader.stream.next()) {
    if (token.kind === "open" || token.kind === "close") {
      reader.stream.push([token]);
      break;
    }
    if (token.kind === "parameter") parameters.push({ kind: "required" });
    else if (parameters.at(-1)?.kind === "required") parameters.splice(-1, 1, { kind: "delimited", delimiter: token });
    else parameters.push({ kind: "literal", token });
  }
  return parameters;
}

function commandDefinition(
  readTarget: (reader: Reader) => string | undefined,
  readParameters: (reader: Reader) => Macro["parameters"],
): Primitive {
  return (reader: Reader, token: Token): void => {
    const name = readTarget(reader);
    const parameters = readParameters(reader);
    const body = reader.stream.argument();
    if (name === undefined || body === undefined) return;
    const isExpanded = /^(protected@|cs)?[ex]def$/.test(token.text);
    const tokens = isExpanded ? expandSimple(reader, body.tokens) : body.tokens;
    // What is left of an \edef was to be worked out now, and cannot be.
    const isLost = isExpanded && tokens.some(({ kind }) => kind === "command");
    defineMacro(reader, token, name, isLost ? undefined : parameters, { tokens, last: body.last });
  };
}

const readXparseParameters = (reader: Reader): Macro["parameters"] =>
  xparseParameters(reader.stream.argument()?.tokens);

export function readSingleCommand(reader: Reader): string | undefined {
  const token = reader.stream.nextSingle();
  return token?.kind === "command" ? token.text : undefined;
}

function copyMeaning(reader: Reader, token: Token, name: string | undefined, source: Token | undefined): void {
  if (name === undefined || source === undefined) return;
  record(reader, token, name, source, []);
  const old = reader.meanings.get(name);
  const meaning = source.kind === "command" ? reader.meanings.get(source.text) : undefined;
  if (source.text === "iftrue" || source.text === "iffalse") reader.setSwitch(name, source.text === "iftrue", token);
  else if (meaning?.kind === "switch") reader.setSwitch(name, meaning.value, token);
  else if (/^(relax|@?undefined)$/.test(source.text)) reader.define(name, undefined);
  else if (keepsKnownMeaning(reader, name, COMMANDS.has(name), meaning || source.text === "@gobble" ? [] : [source]))
    reader.globalNext = false;
  else if (meaning?.kind === "macro")
    reader.define(name, old && reader.isDoubtful(token) ? { ...meaning, maybe: true } : meaning);
  else if (source.kind === "command") reader.define(name, meaning ?? { kind: "alias", name: source.text });
}

function defineEnvironment(reader: Reader, name: string | undefined, meaning: Meaning, code: readonly Token[]): void {
  if (name === undefined || keepsKnownMeaning(reader, name, ENVIRONMENTS.has(name.replace(/\*$/, "")), code)) return;
  reader.define(environmentKey(name), meaning);
}

function environmentDefinition(readParameters: (reader: Reader) => Macro["parameters"]): Primitive {
  return (reader: Reader, token: Token): void => {
    reader.stream.take("*");
    const name = readName(reader);
    const collects =
      token.text.endsWith("Environ") || /^\s*\{[^{}]*b\s*\}/.test(reader.stream.rawLexer?.rest.slice(0, 80) ?? "");
    const parameters = readParameters(reader);
    const begin = reader.stream.argument();
    const end = token.text.endsWith("Environ") ? reader.stream.optional() : reader.stream.argument();
    if (name === undefined || begin === undefined) return;
    const key = environmentKey(name);
    const macro = macroOf(reader, token, key, parameters, begin);
    const code = spell(begin.tokens);
    if (/\\(comment|setbox\W*\w*=?\\vbox\\bgroup)\b/.test(code))
      defineEnvironment(reader, name, { kind: "verbatim", prints: false }, []);
    else if (/\\(verbatim|Verbatim|VerbatimEnvironment|minted|lstlisting)\b/.test(code)) {
      defineEnvironment(reader, name, { kind: "verbatim", prints: true }, []);
    } else if (collects) defineEnvironment(reader, name, { kind: "collector", macro }, begin.tokens);
    else if (end) {
      const meaning: Meaning = { kind: "environment", begin: macro, end: macroOf(reader, token, key, [], end) };
      defineEnvironment(reader, name, meaning, begin.tokens);
    }
  };
}

/** `\lstnewenvironment{name}` and its kin. What follows the name is stored code. */
function environmentDeclaration(meaning: Meaning, storedArguments: number): Primitive {
  return (reader: Reader, token: Token): void => {
    const chosen = textOf(reader, reader.stream.optional()?.tokens);
    const given = readName(reader);
    const name = token.text === "newminted" ? (chosen ?? `${given}code`) : given;
    if (storedArguments > 0) readLatexParameters(reader);
    for (let count = 0; count < storedArguments; count++) {
      reader.unfollowedCode.push(spell(reader.stream.argument()?.tokens ?? []));
    }
    if (name !== undefined) reader.define(environmentKey(name), meaning);
  };
}

export const DEFINITIONS: readonly [string, Primitive][] = [
  ...each(
    "newcommand renewcommand providecommand DeclareRobustCommand newrobustcmd renewrobustcmd providerobustcmd",
    commandDefinition(readCommandName, readLatexParameters),
  ),
  ...each("def gdef edef xdef protected@edef protected@xdef", commandDefinition(readSingleCommand, readTexParameters)),
  ...each("@namedef csdef csgdef csedef csxdef", commandDefinition(readName, readTexParameters)),
  ...each(
    `NewDocumentCommand RenewDocumentCommand ProvideDocumentCommand DeclareDocumentCommand
    NewExpandableDocumentCommand`,
    commandDefinition(readCommandName, readXparseParameters),
  ),
  ...each("newcommandx renewcommandx", (reader, token) => {
    const name = readCommandName(reader);
    const count = Number(textOf(reader, reader.stream.optional()?.tokens)) || 0;
    const defaults = spell(reader.stream.optional()?.tokens ?? []);
    const parameters = Array.from({ length: Math.min(count, 9) }, (_, index): Parameter => {
      const isOptional = new RegExp(`(^|,)\\s*${index + 1}\\b`).test(defaults);
      return isOptional ? { kind: "optional", opener: "[", closer: "]", fallback: [] } : { kind: "required" };
    });
    const body = reader.stream.argument();
    if (name !== undefined && body) defineMacro(reader, token, name, parameters, body);
  }),
  ...each("let", (reader, token) => {
    const name = readSingleCommand(reader);
    if (reader.stream.peek()?.kind === "text") reader.stream.take("=");
    const source = reader.stream.nextSingle();
    copyMeaning(reader, token, name, source);
  }),
  ...each("NewCommandCopy RenewCommandCopy DeclareCommandCopy LetLtxMacro", (reader, token) => {
    const name = readCommandName(reader);
    const source = readCommandName(reader);
    copyMeaning(reader, token, name, source === undefined ? undefined : standIn(token, "command", source));
  }),
  ...each("global", (reader) => {
    reader.globalNext = /^(def|edef|let|long|.+(true|false))$/.test(reader.stream.peek()?.text ?? "");
  }),
  ...each("long protected outer", () => undefined),
  ...each("newenvironment renewenvironment NewEnviron RenewEnviron", environmentDefinition(readLatexParameters)),
  ...each(
    "NewDocumentEnvironment RenewDocumentEnvironment DeclareDocumentEnvironment",
    environmentDefinition(readXparseParameters),
  ),
  ...each("excludecomment excludeversion", environmentDeclaration({ kind: "verbatim", prints: false }, 0)),
  ...each("includecomment includeversion", environmentDeclaration({ kind: "plain" }, 0)),
  ...each("newminted newtcblisting", environmentDeclaration({ kind: "verbatim", prints: true }, 1)),
  ...each(
    "lstnewenvironment DefineVerbatimEnvironment CustomVerbatimEnvironment NewTCBListing DeclareTCBListing",
    environmentDeclaration({ kind: "verbatim", prints: true }, 2),
  ),
  ...each("newmintinline", (reader) => {
    const chosen = textOf(reader, reader.stream.optional()?.tokens);
    reader.define(chosen ?? `${readName(reader)}inline`, { kind: "alias", name: "lstinline" });
  }),
];
