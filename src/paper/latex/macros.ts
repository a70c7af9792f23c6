import { nameSet } from "../../base/collections.ts";
import type { Span } from "../source.ts";
import { costOf, fuelFor, fuelLeft, outOfFuel } from "./fuel.ts";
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
  spent = 0;
  /** In characters: the bodies of environments that it has taken as arguments. */
  collected = 0;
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
  if (
    macro.parameters === undefined ||
    !isWorthExpanding(reader, macro) ||
    isRunaway(reader, token, macro, call, name)
  ) {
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
  for (const { text, expansion } of collected ?? []) if (!expansion) call.collected += text.length;
  const fuel = Math.min(fuelLeft(reader), fuelFor(call.end - call.start + call.collected) - call.spent);
  const tokens: Token[] = [];
  let cost = 0;
  const add = (made: Token): void => {
    cost += costOf(made);
    if (cost > fuel) throw outOfFuel(call, call.name);
    tokens.push(made);
  };
  for (const part of macro.body) {
    const isSlot = part.kind === "parameter" && /\d/.test(part.text);
    const value = isSlot
      ? (values[Number(part.text[1]) - 1] ?? collected)
      : part.text === "BODY"
        ? collected
        : undefined;
    if (value) for (const piece of value) add(maybe ? { ...piece, maybe } : piece);
    else add(makeToken(part.kind, part.text, part.file, part.start, part.end, expansion, maybe));
  }
  call.spent += cost;
  reader.longTextCost += cost - tokens.length;
  reader.stream.push(joinDoubledHashes(tokens), call.noteOutput);
  return true;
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

function isRunaway(reader: Reader, token: Token, macro: Macro, call: Call, name: string): boolean {
  const isUndecided = token.maybe || reader.builder.undecided;
  // A style's machinery may loop here only because it is not followed in full.
  if (++call.expansions === EXPANSIONS_PER_CALL && !isUndecided && !macro.fromPackage) throw outOfFuel(call, call.name);
  if (call.expansions >= EXPANSIONS_PER_CALL) return true;
  let isRecursive = false;
  for (let link = token.expansion; link && !isRecursive; link = link.outer) isRecursive = link.macro === macro;
  if (!isRecursive) return false;
  // With both branches of its test being read, a loop would never end here, though it does in TeX.
  if (isUndecided) return true;
  if ((token.expansion?.depth ?? 0) < DEEPEST_EXPANSION) return false;
  call.expansions = EXPANSIONS_PER_CALL;
  const { file, start, end } = call;
  const subject = token.text === "begin" ? `\\begin{${name}}` : `\\${name}`;
  const cycle = new Set<Expansion["macro"]>([macro]);
  for (let link = token.expansion; link && link.macro !== macro; link = link.outer) cycle.add(link.macro);
  const mayStop = ({ fromPackage, body }: Expansion["macro"]): boolean =>
    fromPackage || /\\(@?if|let|[egx]?def)/i.test(spell(body));
  const certain = token.text !== "end" && feedsItself(reader, macro) && ![...cycle].some(mayStop);
  const message = `${subject} calls itself without end`;
  reader.builder.balance.problems.push({ file, start, end, subject, message, certain, fatal: true });
  return true;
}

/** A macro that takes its arguments from the text after it may meet one that stops it. */
function feedsItself({ stream, builder }: Reader, { parameters = [] }: Macro): boolean {
  if (parameters.length === 0) return true;
  if (builder.frame.inUnknown) return false;
  const needed = parameters.filter(({ kind }) => kind !== "optional" && kind !== "flag");
  if (needed.some(({ kind }) => kind !== "required")) return false;
  const next = stream.peek();
  return needed.length === 0 || (next?.kind === "open" && next.expansion !== undefined);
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
