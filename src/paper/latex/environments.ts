import { nameSet } from "../../base/collections.ts";
import { expand, isWorthExpanding, textOf } from "./macros.ts";
import { environmentKey, type Meaning } from "./meanings.ts";
import { each, type FileContext, type Primitive, type Reader } from "./reader.ts";
import { ENVIRONMENTS } from "./signatures.ts";
import { isCommand, spell, standIn, type Token } from "./tokens.ts";

const VERBATIM: ReadonlySet<string> = nameSet(`
  verbatim Verbatim BVerbatim LVerbatim SaveVerbatim VerbatimOut spverbatim boxedverbatim lstlisting minted
  tcblisting pyconsole pycode pyverbatim sagesilent sageblock luacode asy gnuplot markdown Sinput Soutput verbatimtab
  verbatimwrite tcbverbatimwrite`);
const UNPRINTED: ReadonlySet<string> = nameSet("comment filecontents CCSXML");
const WRITES_FILE: RegExp = /^(filecontents|VerbatimOut|(tcb)?verbatimwrite)/;

interface Delimiter {
  readonly name: string;
  /** Spans the whole `\begin{name}` or `\end{name}`. */
  readonly token: Token;
}

function readDelimiter(reader: Reader, token: Token): Delimiter | undefined {
  if (reader.builder.frame.isRaw || reader.stream.peek()?.kind !== "open") return undefined;
  const argument = reader.stream.argument();
  if (argument === undefined) return undefined;
  const name = textOf(reader, argument.tokens) ?? spell(argument.tokens);
  const isTyped = !token.expansion && !argument.last.expansion && argument.last.file === token.file;
  return { name, token: isTyped ? { ...token, end: Math.max(token.end, argument.last.end) } : token };
}

/** Takes the tokens before the `\end` that matches, and leaves that to be read. */
export function takeContent(reader: Reader, name: string, closer: "end" | "begin" = "end"): Token[] {
  const { stream } = reader;
  const tokens: Token[] = [];
  let depth = 0;
  for (let token = stream.next(); token; token = stream.next()) {
    const isDelimiter = (isCommand(token, "begin") || isCommand(token, "end")) && stream.peek()?.kind === "open";
    const argument = isDelimiter ? stream.argument() : undefined;
    const parts = argument ? [token, standIn(token, "open", "{"), ...argument.tokens, argument.last] : [token];
    if (argument && spell(argument.tokens) === name) {
      if (token.text !== closer) depth++;
      else if (depth-- === 0) {
        stream.push(parts);
        break;
      }
    }
    for (const part of parts) tokens.push(part);
  }
  return tokens;
}

/** Takes `\end{name}`, which `takeContent` has left next. */
export function dropDelimiter(reader: Reader): void {
  if (reader.stream.next()) reader.stream.argument();
}

function readVerbatim(reader: Reader, { name, token }: Delimiter, prints: boolean): void {
  const lexer = reader.stream.rawLexer;
  const closer = `\\end{${name}}`;
  const length = lexer?.distanceTo(closer) ?? -1;
  if (lexer === undefined || length < 0) {
    const text = spell(takeContent(reader, name));
    dropDelimiter(reader);
    if (prints) reader.builder.addVerbatim(token, name, text, true);
    if (lexer && !token.expansion) reader.builder.balance.neverClosed(`\\begin{${name}}`, token);
    return;
  }
  const content = lexer.takeRaw(length);
  const { end } = lexer.takeRaw(closer.length);
  if (WRITES_FILE.test(name)) reader.files.noteWritten(content, name.startsWith("filecontents"));
  if (prints) reader.builder.addVerbatim(token.expansion ? token : { ...token, end }, name, content.text, true);
}

/** `\let\proof\comment` makes the environment a comment too. */
function meaningOf(reader: Reader, name: string): Meaning | undefined {
  const command = reader.meanings.get(name);
  const isComment = command?.kind === "alias" && command.name === "comment";
  return isComment ? { kind: "verbatim", prints: false } : reader.meanings.get(environmentKey(name));
}

/** A delimiter that has to wait for other code. */
function spelledAgain({ name, token }: Delimiter): Token[] {
  return [token, standIn(token, "open", "{"), standIn(token, "text", name), standIn(token, "close", "}")];
}

/** A package's code stays the package's, so that none of it enters the paper's tree. */
function runPreambleEndCode(reader: Reader, token: Token): void {
  const own = reader.context;
  const enter = (context: FileContext): void => {
    reader.builder.settle();
    reader.context = context;
  };
  for (const { code, context } of reader.preambleEndCode.splice(0).reverse()) {
    if (context.package === undefined) reader.stream.push(code);
    else {
      // The \relax keeps the last command from looking ahead, out of its package.
      reader.stream.push([...code, standIn(token, "command", "relax")], () => enter(own));
      reader.stream.push([], () => enter(context));
    }
  }
}

function begin(reader: Reader, command: Token): void {
  const delimiter = readDelimiter(reader, command);
  if (delimiter === undefined) {
    reader.builder.add(command);
    return;
  }
  const { name, token } = delimiter;
  const plainName = name.replace(/\*$/, "");
  const meaning = meaningOf(reader, name);
  if (meaning?.kind === "verbatim") {
    readVerbatim(reader, delimiter, meaning.prints);
    return;
  }
  if (!meaning && (VERBATIM.has(plainName) || UNPRINTED.has(plainName))) {
    readVerbatim(reader, delimiter, VERBATIM.has(plainName));
    return;
  }
  if (name === "document" && reader.builder.frame.inDocument) return;
  if (name === "document" && reader.preambleEndCode.length > 0) {
    reader.stream.push(spelledAgain(delimiter));
    runPreambleEndCode(reader, token);
    return;
  }

  const macro =
    meaning?.kind === "environment" ? meaning.begin : meaning?.kind === "collector" ? meaning.macro : undefined;
  if (macro?.parameters && isWorthExpanding(reader, macro)) {
    reader.builder.beginEnvironment(name, token, "");
    expand(reader, token, macro, name, meaning?.kind === "collector" ? () => takeContent(reader, name) : undefined);
    return;
  }
  const known = ENVIRONMENTS.get(name) ?? ENVIRONMENTS.get(plainName);
  reader.builder.beginEnvironment(name, token, known ?? (meaning?.kind === "plain" ? "o" : undefined));
}

function end(reader: Reader, command: Token): void {
  const delimiter = readDelimiter(reader, command);
  if (delimiter === undefined) {
    reader.builder.add(command);
    return;
  }
  const { name, token } = delimiter;
  if (name === "document") {
    if (reader.context.isSubdocument) reader.stream.closeFile();
    else if (reader.finalCode.length > 0 && !reader.isDoubtful(token)) {
      reader.stream.push([...reader.finalCode.splice(0).flat(), ...spelledAgain(delimiter)]);
    } else if (!reader.isDoubtful(token) || (reader.stream.lexer?.distanceTo("\\end{document}") ?? -1) < 0) {
      reader.builder.endEnvironment(name, token);
      reader.finished = reader.context.package === undefined;
    }
    return;
  }
  const meaning = reader.meanings.get(environmentKey(name));
  reader.stream.push([standIn(token, "leave", name)]);
  if (meaning?.kind === "environment" && meaning.begin.parameters && isWorthExpanding(reader, meaning.begin)) {
    expand(reader, token, meaning.end, `end${name}`);
  }
}

export const ENVIRONMENT_DELIMITERS: readonly [string, Primitive][] = [...each("begin", begin), ...each("end", end)];
