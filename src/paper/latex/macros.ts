import { nameSet } from "../../base/collections.ts";
import { PapergateError } from "../../base/errors.ts";
import { placeOf, type Span } from "../source.ts";
import type { Macro, Parameter } from "./meanings.ts";
import type { MacroCall, Node } from "./nodes.ts";
import type { Reader } from "./reader.ts";
import { CITATION_COMMANDS, REFERENCE_COMMANDS } from "./signatures.ts";
import type { Argument } from "./stream.ts";
import { type Expansion, makeToken, spell, standIn, type Token } from "./tokens.ts";

/** What xparse passes for a missing optional argument. */
export const NO_VALUE: string = "-NoValue-";

const DEEPEST_EXPANSION: number = 200;
const EXPANSIONS_PER_CALL: number = 20_000;
/** The tokens that all of a paper's macros may make and re-read: this many, and so many more per source character. */
const BASE_FUEL: number = 1_000_000;
const FUEL_PER_CHARACTER: number = 10;

/** A body that uses these does things that only TeX can follow. */
const PROGRAMMING: ReadonlySet<string> = nameSet(`
  futurelet catcode afterassignment aftergroup loop setbox halign uppercase lowercase scantokens directlua`);
const FOLLOWED_INTERNALS: ReadonlySet<string> = nameSet(
  "@ @ifstar @ifnextchar @ifundefined @nameuse @namedef @empty @bsphack @esphack",
);

class Call implements MacroCall {
  readonly file: Span["file"];
  readonly start: number;
  end: number;
  readonly name: string;
  readonly definedAt: Span;
  expansions = 0;
  readonly #nodes: readonly Node[];
  readonly #firstOrder: number;
  #endOrder: number;

  constructor(token: Token, name: string, macro: Macro, nodes: readonly Node[]) {
    this.file = token.file;
    this.start = token.start;
    this.end = token.end;
    this.name = name;
    this.definedAt = macro.definedAt;
    this.#nodes = nodes;
    this.#firstOrder = nodes.length;
    this.#endOrder = nodes.length;
  }

  get output(): Node[] {
    return this.#nodes.slice(this.#firstOrder, this.#endOrder);
  }

  readonly noteOutput = (): void => {
    this.#endOrder = this.#nodes.length;
  };
}

export function usesInternals(body: readonly Token[], isDefined: (name: string) => boolean): boolean {
  return body.some(
    ({ kind, text }) =>
      kind === "command" &&
      (PROGRAMMING.has(text) || (text.includes("@") && !FOLLOWED_INTERNALS.has(text) && !isDefined(text))),
  );
}

/** Expanding a style's inner machinery only puts noise in the tree, unless it makes labels or reads files. */
export function isWorthExpanding(reader: Reader, macro: Macro): boolean {
  if (!usesInternals(macro.body, (name) => !macro.fromPackage || reader.meanings.get(name) !== undefined)) return true;
  return macro.body.some(
    ({ kind, text }) =>
      kind === "command" &&
      (/^(label|input|include.*)$/.test(text) || REFERENCE_COMMANDS.has(text) || CITATION_COMMANDS.has(text)),
  );
}

/**
 * Reads a macro's arguments and queues its body. False, with nothing taken, if it cannot be expanded: the caller
 * then treats it as an unknown command. `content` is the body of an environment that collects it.
 */
export function expand(reader: Reader, token: Token, macro: Macro, name: string, content?: () => Token[]): boolean {
  const outer = token.expansion;
  const call = outer ? (outer.call as Call) : new Call(token, name, macro, reader.builder.all);
  if (!outer && !reader.context.package) reader.macroCalls.push(call);
  if (macro.parameters === undefined || !isWorthExpanding(reader, macro) || isRunaway(reader, token, macro, call)) {
    forgetSwitchesSetBy(reader, macro, token);
    return false;
  }
  const args = readArguments(reader, macro.parameters, token);
  if (args === undefined) return false;
  for (const { last } of args) {
    if (!last.expansion && last.file === call.file) call.end = Math.max(call.end, last.end);
  }
  const values = args.map(({ tokens }) => tokens);
  const collected = content?.();
  const expansion: Expansion = { call, macro, outer, depth: (outer?.depth ?? 0) + 1 };
  const maybe = token.maybe || macro.maybe;
  const fuel = BASE_FUEL + FUEL_PER_CHARACTER * reader.files.sourceBytes - reader.stream.replayed;
  const tokens: Token[] = [];
  for (const part of macro.body) {
    const isSlot = part.kind === "parameter" && /\d/.test(part.text);
    const value = isSlot
      ? (values[Number(part.text[1]) - 1] ?? collected)
      : part.text === "BODY"
        ? collected
        : undefined;
    if (tokens.length + (value?.length ?? 0) > fuel) throw outOfFuel(call);
    if (value) for (const piece of value) tokens.push(maybe ? { ...piece, maybe } : piece);
    else tokens.push(makeToken(part.kind, part.text, part.file, part.start, part.end, expansion, maybe));
  }
  reader.stream.push(joinDoubledHashes(tokens), call.noteOutput);
  return true;
}

function outOfFuel(call: Call): PapergateError {
  return new PapergateError(
    `${placeOf(call)}: the paper's macros expand past the limit of ${BASE_FUEL.toLocaleString("en-US")} tokens and ` +
      `${FUEL_PER_CHARACTER} more per character of source, here at \\${call.name}. Does a macro call itself?`,
  );
}

/** `##1` in a body is `#1` of a definition that the body makes. */
function joinDoubledHashes(tokens: Token[]): Token[] {
  if (!tokens.some(({ kind, text }) => kind === "parameter" && text === "##")) return tokens;
  const joined: Token[] = [];
  for (const token of tokens) {
    const last = joined.at(-1);
    if (last?.kind === "parameter" && last.text === "##" && token.kind === "text" && /^[1-9]/.test(token.text)) {
      joined[joined.length - 1] = standIn(last, "parameter", `#${token.text[0]}`);
      if (token.text.length > 1) joined.push(standIn(token, "text", token.text.slice(1)));
    } else joined.push(token);
  }
  return joined;
}

function isRunaway(reader: Reader, token: Token, macro: Macro, call: Call): boolean {
  if (++call.expansions > EXPANSIONS_PER_CALL) return true;
  let isRecursive = false;
  for (let link = token.expansion; link && !isRecursive; link = link.outer) isRecursive = link.macro === macro;
  if (!isRecursive) return false;
  // With both branches of its test being read, a loop would never end here, though it does in TeX.
  if (token.maybe || reader.builder.undecided) return true;
  if ((token.expansion?.depth ?? 0) < DEEPEST_EXPANSION) return false;
  call.expansions = EXPANSIONS_PER_CALL;
  const { file, start, end } = call;
  const subject = `\\${token.text}`;
  const certain =
    macro.parameters?.length === 0 && !macro.fromPackage && !/\\(@?if|let|[egx]?def)/i.test(spell(macro.body));
  const message = `${subject} calls itself without end`;
  reader.builder.balance.problems.push({ file, start, end, subject, message, certain, fatal: true });
  return true;
}

function forgetSwitchesSetBy(reader: Reader, macro: Macro, token: Token): void {
  for (const { kind, text } of macro.body) {
    const meaning = kind === "command" ? reader.meanings.get(text) : undefined;
    if (meaning?.kind === "setter") reader.setSwitch(meaning.target, meaning.value, { ...token, maybe: true });
  }
}

function readArguments(reader: Reader, parameters: readonly Parameter[], call: Token): Argument[] | undefined {
  const { stream } = reader;
  const args: Argument[] = [];
  const given = (kind: "text" | "command", text: string, last: Token = call): Argument => ({
    tokens: [standIn(call, kind, text)],
    last,
  });
  for (const parameter of parameters) {
    let argument: Argument | undefined;
    if (parameter.kind === "literal") {
      if (parameter.token.kind === "command") stream.nextSingle();
      else for (const character of parameter.token.text.trim()) stream.take(character);
      continue;
    }
    if (parameter.kind === "required") argument = stream.argument();
    else if (parameter.kind === "delimited") argument = stream.until(parameter.delimiter);
    else if (parameter.kind === "flag") {
      const flag = stream.take(parameter.character);
      argument = given("command", flag ? "BooleanTrue" : "BooleanFalse", flag);
    } else {
      const { opener, closer, fallback } = parameter;
      argument = stream.optional(opener, closer) ?? (fallback ? defaultOf(fallback, call) : given("text", NO_VALUE));
    }
    if (argument === undefined) {
      putBack(reader, args, call);
      return undefined;
    }
    args.push(argument);
  }
  return args;
}

function defaultOf(fallback: readonly Token[], call: Token): Argument {
  return { tokens: fallback.map(({ kind, text }) => standIn(call, kind, text)), last: call };
}

function putBack(reader: Reader, args: readonly Argument[], call: Token): void {
  const typed = args.filter(({ last }) => last !== call);
  reader.stream.push(
    typed.flatMap(({ tokens, last }) => [standIn(call, "open", "{"), ...tokens, standIn(last, "close", "}")]),
  );
}

/** Replaces macros that take no argument by their bodies, as `\edef` does. */
export function expandSimple(reader: Reader, tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  const pending = tokens.toReversed();
  let fuel = 1_000;
  for (let token = pending.pop(); token; token = pending.pop()) {
    const meaning = token.kind === "command" ? reader.meanings.get(token.text) : undefined;
    if (meaning?.kind === "macro" && meaning.parameters?.length === 0 && !meaning.maybe && meaning.body.length < fuel) {
      fuel -= meaning.body.length + 1;
      pending.push(...meaning.body.toReversed());
    } else result.push(token);
  }
  return result;
}

/** The text that tokens expand to; undefined if a command remains. */
export function textOf(reader: Reader, tokens: readonly Token[] | undefined): string | undefined {
  const expanded = tokens && expandSimple(reader, tokens);
  return expanded?.every(({ kind }) => kind !== "command" && kind !== "parameter") ? spell(expanded).trim() : undefined;
}
