import type { Workspace } from "../workspace.ts";
import { TreeBuilder } from "./builder.ts";
import { CHOICES } from "./choices.ts";
import { CONDITIONALS, evaluate, openConditional, opensConditional, readUntilEndcsname } from "./conditionals.ts";
import { DEFINITIONS, readName } from "./definitions.ts";
import { ENVIRONMENT_DELIMITERS } from "./environments.ts";
import { FileFinder } from "./files.ts";
import { fuelLeft, outOfFuel } from "./fuel.ts";
import { FILE_ACTIONS, openSource } from "./includes.ts";
import { expand, textOf } from "./macros.ts";
import type { Command } from "./nodes.ts";
import { each, type Primitive, Reader } from "./reader.ts";
import { SWITCHES } from "./switches.ts";
import { isCommand, makeToken, remainder, slice, spell, standIn, type Token } from "./tokens.ts";
import { listItems } from "./tree.ts";
import { readUrl, VERBATIM_COMMANDS } from "./verbatim.ts";

/** Reads a paper from its main file, in one pass. Call it inside `withDecoding`. */
export function interpret(workspace: Workspace, main: string, workingFolder: string): Reader {
  const completed: Command[] = [];
  const tree = new TreeBuilder((command) => completed.push(command));
  const reader = new Reader(new FileFinder(workspace, main, workingFolder), tree, completed);
  const source = reader.files.read(main);
  openSource(reader, source);
  while (!reader.finished && reader.stream.fileDepth > 0) {
    const token = reader.stream.next();
    if (reader.later.length > 0) {
      if (token) reader.stream.push([token]);
      reader.later.shift()?.();
    } else if (token === undefined) reader.stream.closeFile();
    else if (token.kind === "command") run(reader, token);
    else reader.builder.add(token);

    for (let command = completed.shift(); command; command = completed.shift()) {
      if (!reader.builder.frame.isInert) FILE_ACTIONS.get(command.name)?.(reader, command);
    }
    reader.meanings.leaveScopesAbove(reader.scope);
  }
  tree.finish(makeToken("text", "", source, source.text.length, source.text.length));
  return reader;
}

function run(reader: Reader, typed: Token): void {
  const { builder } = reader;
  // Each argument that never ends is read to the end of its file, and put back.
  if (fuelLeft(reader) < 0) throw outOfFuel(typed.expansion?.call ?? typed, typed.expansion?.call.name ?? typed.text);
  if (builder.frame.isInert || builder.awaitedArgument === "i") {
    builder.add(typed);
    return;
  }
  const meaning = reader.meanings.get(typed.text);
  if (meaning?.kind === "setter") {
    reader.setSwitch(meaning.target, meaning.value, typed);
    return;
  }
  if (meaning?.kind === "macro") {
    if (!expand(reader, typed, meaning, typed.text)) builder.add(typed);
    return;
  }
  const token = meaning?.kind === "alias" ? standIn(typed, "command", meaning.name) : typed;
  const primitive = PRIMITIVES.get(token.text);
  if (primitive) primitive(reader, token);
  else if (opensConditional(reader, typed.text)) {
    builder.settle();
    openConditional(reader, evaluate(reader, typed.text), typed);
  } else {
    builder.add(token);
    if (builder.awaitedArgument === "u") readUrl(reader);
  }
}

/** TeX's own `\input name`, without braces, which ends at a space. */
function input(reader: Reader, token: Token): void {
  const { stream } = reader;
  reader.builder.add(standIn(token, "command", "input"));
  if (stream.peek()?.kind === "open") return;
  const name = readBareName(reader);
  stream.push([standIn(token, "open", "{"), ...name, standIn(name.at(-1) ?? token, "close", "}")]);
}

function readBareName(reader: Reader): Token[] {
  const { stream } = reader;
  const name: Token[] = [];
  for (let next = stream.next(); next; next = stream.next()) {
    const isExpanded =
      next.kind === "command" && (name.length === 0 || next.text === "jobname" || Boolean(textOf(reader, [next])));
    const space = next.kind === "text" || next.kind === "script" || isExpanded ? next.text.search(/\s/) : 0;
    if (space !== 0) name.push(space < 0 ? next : slice(next, 0, space));
    if (space >= 0) {
      stream.push(space === 0 ? [next] : remainder(next, space));
      break;
    }
  }
  return name;
}

function openOut(reader: Reader): void {
  const { stream, files } = reader;
  stream.nextSingle();
  stream.take("=");
  const first = stream.nextSingle();
  stream.push(first ? [first] : []);
  const name = readBareName(reader).map((part) =>
    isCommand(part, "jobname") ? standIn(part, "text", files.jobName) : part,
  );
  files.generated.add(textOf(reader, name) ?? "");
}

/** After most changes of category, a brace or dollar may not mean what it seems to. */
function catcode(reader: Reader, token: Token): void {
  const lexer = reader.stream.rawLexer;
  const harmless = /^`\\?([^{}$%\\\s]) *=? *(11|12)\b/.exec(lexer?.rest.slice(0, 20) ?? "");
  reader.builder.add(token);
  if (harmless === null) reader.builder.balance.doubtful = true;
  else lexer?.takeRaw(harmless[0].length);
  if (harmless?.[1] === "@")
    reader.lexerState.atIsLetter = harmless[2] === "11" || reader.context.package !== undefined;
}

/** `\hbox to 2cm{...}`: the width is no argument. */
function box(reader: Reader, token: Token): void {
  const { stream, builder } = reader;
  const hasWidth = (token.text === "hbox" || builder.frame.inMath) && stream.takeMatch(/^(to|spread)/) !== undefined;
  const isWidth = (next: Token | undefined): boolean =>
    next?.kind === "text" || (next?.kind === "command" && next.text !== "bgroup");
  while (hasWidth && isWidth(stream.peek())) stream.nextSingle();
  builder.add(token);
}

function expandAfter(reader: Reader): void {
  const { stream } = reader;
  const [first, second] = [stream.nextSingle(), stream.nextSingle()];
  if (first === undefined) return;
  const meaning = second?.kind === "command" ? reader.meanings.get(second.text) : undefined;
  if (second && meaning?.kind === "macro") {
    if (!expand(reader, second, meaning, second.text)) stream.push([second]);
  } else if (second && ["csname", "else", "fi"].some((name) => isCommand(second, name))) run(reader, second);
  else if (second) stream.push([second]);
  stream.push([first]);
}

function runOptions(reader: Reader, options: readonly string[], token: Token): void {
  const declared = [...(reader.context.package?.declared ?? [])];
  const code = declared.flatMap(([option, tokens]) => (options.includes(option) ? tokens : []));
  reader.stream.push(code.map((part) => ({ ...part, maybe: token.maybe })));
}

const READING: readonly [string, Primitive][] = [
  ...each("input @input @@input", input),
  ...each("endinput", (reader, token) => {
    if (!reader.isDoubtful(token)) reader.stream.lexer?.stopAfterLine();
  }),
  ...each("makeatletter makeatother", (reader, token) => {
    reader.lexerState.atIsLetter = token.text === "makeatletter" || reader.context.package !== undefined;
  }),
  ...each("jobname", (reader, token) => reader.stream.push([standIn(token, "text", reader.files.jobName)])),
  ...each("expandafter", expandAfter),
  ...each("csname @nameuse csuse", (reader, token) => {
    const name = token.text === "csname" ? readUntilEndcsname(reader) : readName(reader);
    reader.stream.push([standIn(token, "command", name || "computed name")]);
  }),
  ...each("string noexpand meaning", (reader) => {
    const next = reader.stream.nextSingle();
    // Written to the .aux file, these define a key, which is then seen as their argument.
    if (next) reader.builder.add(/^(newlabel|bibcite)$/.test(next.text) ? next : standIn(next, "text", spell([next])));
  }),
  ...each("begingroup endgroup", (reader, token) => {
    reader.semiSimpleGroups = Math.max(0, reader.semiSimpleGroups + (token.text === "begingroup" ? 1 : -1));
    reader.builder.add(token);
  }),
  ...each("catcode", catcode),
  ...each("openout", openOut),
  ...each("hbox vbox vtop vcenter", box),
  ...each("bgroup egroup", (reader, token) => {
    const { balance } = reader.builder;
    balance.implicitGroups += token.text === "bgroup" ? 1 : -1;
    if (balance.implicitGroups < 0) balance.doubtful = true;
    reader.builder.add(token);
  }),
  ...each("AtEndDocument", (reader, token) => {
    const code = reader.stream.argument()?.tokens ?? [];
    if (reader.context.package || reader.isDoubtful(token)) reader.unfollowedCode.push(spell(code));
    else reader.finalCode.push(code);
  }),
  ...each("AtEndPreamble", (reader, token) => {
    const maybe = reader.isDoubtful(token);
    const code = (reader.stream.argument()?.tokens ?? []).map((part) => (maybe ? { ...part, maybe } : part));
    if (reader.tree.frame.inDocument) reader.stream.push(code);
    else reader.preambleEndCode.push({ code, context: reader.context });
  }),
  ...each("pdfliteral", (reader, token) => {
    reader.stream.takeMatch(/^(direct|page)\s*/);
    reader.builder.add(token);
  }),
  ...each("AtBeginDocument AfterPreamble AtEndOfPackage AtEndOfClass", (reader) => {
    reader.stream.push(reader.stream.argument()?.tokens ?? []);
  }),
  // A loop variable hides a macro of its name, and its values are not followed.
  ...each("foreach", (reader, token) => {
    reader.builder.add(token);
    while (reader.stream.peek()?.kind === "command") {
      const variable = reader.stream.nextSingle()?.text ?? "";
      if (reader.meanings.get(variable)) reader.define(variable, { kind: "alias", name: "loopvariable" });
      if (!reader.stream.take("/")) break;
    }
  }),
  ...each("DeclareOption", (reader) => {
    const name = reader.stream.take("*") ? undefined : readName(reader);
    const code = reader.stream.argument()?.tokens;
    if (name !== undefined && code) reader.context.package?.declared.set(name, code);
  }),
  ...each("ExecuteOptions", (reader, token) => runOptions(reader, listItems(readName(reader) ?? ""), token)),
  ...each("ProcessOptions ProcessKeyvalOptions ProcessOptionsX", (reader, token) =>
    runOptions(reader, reader.context.package?.options ?? [], token),
  ),
];

const PRIMITIVES: ReadonlyMap<string, Primitive> = new Map([
  ...READING,
  ...DEFINITIONS,
  ...SWITCHES,
  ...CONDITIONALS,
  ...CHOICES,
  ...ENVIRONMENT_DELIMITERS,
  ...VERBATIM_COMMANDS,
]);
