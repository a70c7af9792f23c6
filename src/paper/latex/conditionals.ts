import { nameSet, perObject } from "../../base/collections.ts";
import { type SourceFile, sourceOf } from "../source.ts";
import { textOf } from "./macros.ts";
import { each, type Primitive, type Reader } from "./reader.ts";
import { COMMANDS } from "./signatures.ts";
import { isCommand, spell, type Token } from "./tokens.ts";

/** Undefined: only TeX can tell. */
export type Truth = boolean | undefined;

/** Commands named \if... that take their branches as arguments, and so have no \fi. */
const NOT_TEX_CONDITIONALS: RegExp =
  /^if(f|thenelse|toggle|bool|boolexpr|blank|language|(un)?def(empty|macro|string|void|equal)?|cs(un)?def|csempty|csstring|str\w+|num(comp|equal|greater|less|odd)|dim(comp|equal|greater|less)|inlist\w*|field\w+|entrytype|name\w+|list\w+|cite\w+)$/;
const UNDEFINED_NAMES: ReadonlySet<string> = nameSet("undefined @undefined UNDEFINED Undefined relax");

export function negated(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

const FLAG_DEFINITION: RegExp = /^[%\s]*\\(?:g?def|newcommand\*?)\s*\{?\\([a-zA-Z]+)\}?\s*\{(?:|\d|true|yes|on)\}/i;

/** Authors switch a flag such as `\def\arxiv{}` off by commenting it out. */
function isFlagLeftOff({ comments, flagsLeftOff: flags }: Reader, name: string): boolean {
  for (const comment of comments.slice(flags.commentsRead)) {
    const flag = FLAG_DEFINITION.exec(sourceOf(comment))?.[1];
    if (flag) flags.names.add(flag);
  }
  flags.commentsRead = comments.length;
  return flags.names.has(name);
}

/** Any package of TeX's own may define a name, so "no" is certain only for the authors' flags and the names kept for it. */
export function isDefined(reader: Reader, name: string | undefined): Truth {
  if (name === undefined) return undefined;
  if (UNDEFINED_NAMES.has(name)) return false;
  if (reader.meanings.get(name) !== undefined || COMMANDS.has(name)) return true;
  return isFlagLeftOff(reader, name) ? false : undefined;
}

export function compare(left: number, relation: string, right: number): Truth {
  if (Number.isNaN(left) || Number.isNaN(right)) return undefined;
  return relation === "<" ? left < right : relation === ">" ? left > right : left === right;
}

const hasFi: (file: SourceFile) => boolean = perObject(({ text }) => text.includes("\\fi"));

export function opensConditional(reader: Reader, name: string): boolean {
  const meaning = reader.meanings.get(name);
  if (meaning) return meaning.kind === "switch" || (meaning.kind === "alias" && TESTS.has(meaning.name));
  if (TESTS.has(name)) return true;
  if (!name.startsWith("if") || NOT_TEX_CONDITIONALS.test(name)) return false;
  const next = reader.stream.peek();
  const { lexer } = reader.stream;
  // An unknown package's \ifsomething{..}{..}, or a command such as KOMA's \ifoot[..], is no switch.
  return (
    next?.kind !== "open" &&
    next?.text !== "[" &&
    ((lexer !== undefined && hasFi(lexer.file)) || next?.expansion !== undefined)
  );
}

/** `opener` is the test's own token, to blame if it is never closed. */
export function openConditional(reader: Reader, truth: Truth, opener?: Token): void {
  const stop = truth === false ? skipBranch(reader, "else") : "else";
  if (stop === "end" && opener?.text === "iffalse" && !opener.expansion && !reader.isDoubtful(opener)) {
    reader.builder.balance.neverClosed("\\iffalse", opener);
  }
  if (stop !== "else") return;
  reader.conditionals.push({ decided: truth !== undefined, treeDepth: reader.builder.frame.depth });
  if (truth === undefined) reader.builder.undecided = true;
}

/** Drops open conditionals down to this many. */
export function closeConditionals(reader: Reader, count: number): void {
  const closed = reader.conditionals.splice(count);
  if (closed.every(({ decided }) => decided)) return;
  reader.builder.undecided = reader.conditionals.some(({ decided }) => !decided);
}

/** Skips to this level's \fi, or to its \else or \or if asked to stop there. "end" if the file ends first. */
function skipBranch(reader: Reader, stopAt: "fi" | "else" | "or"): string {
  const { stream } = reader;
  let depth = 0;
  let hasGuessed = false;
  let previous: Token | undefined;
  for (let token = stream.next(); token; previous = token, token = stream.next()) {
    if (token.kind !== "command") continue;
    const meaning = reader.meanings.get(token.text);
    const name = meaning?.kind === "alias" ? meaning.name : token.text;
    const isFi = name === "fi" || (name === "repeat" && meaning?.kind !== "macro");
    if (isFi && depth-- === 0) return "fi";
    if (depth === 0 && ((name === "else" && stopAt !== "fi") || (name === "or" && stopAt === "or"))) return name;
    if (isCommand(previous, "newif") || !opensConditional(reader, token.text)) continue;
    depth++;
    hasGuessed ||= meaning === undefined && !TESTS.has(name);
  }
  // An \if... that nothing defines does not nest, so TeX may have stopped skipping long before.
  if (hasGuessed) reader.builder.balance.doubtful = true;
  return "end";
}

function endOfBranch(reader: Reader, token: Token): void {
  const open = reader.conditionals.at(-1);
  if (open === undefined) return;
  if (!open.decided) {
    // Both branches are read, so one that opens a group would open it twice.
    reader.builder.settle();
    if (reader.builder.frame.depth !== open.treeDepth) reader.builder.balance.doubtful = true;
  } else if (token.text !== "fi") skipBranch(reader, "fi");
  if (open.decided || token.text === "fi") closeConditionals(reader, reader.conditionals.length - 1);
}

function readNumber(reader: Reader): number {
  const { stream } = reader;
  const digits = stream.takeMatch(/^[+-]?\d+ ?/);
  if (digits !== undefined) return Number(digits);
  const ahead = stream.peek();
  const text = ahead?.kind === "command" ? textOf(reader, [ahead]) : undefined;
  if (text === undefined || !/^[+-]?\d+$/.test(text)) return Number.NaN;
  stream.nextSingle();
  return Number(text);
}

function sameMeaning(reader: Reader): Truth {
  const [a, b] = [reader.stream.nextSingle(), reader.stream.nextSingle()];
  if (a === undefined || b === undefined) return undefined;
  if (a.kind === b.kind && a.text === b.text) return true;
  if (a.kind !== "command" || b.kind !== "command") return false;
  if (UNDEFINED_NAMES.has(a.text)) return negated(isDefined(reader, b.text));
  if (UNDEFINED_NAMES.has(b.text)) return negated(isDefined(reader, a.text));
  const [first, second] = [a, b].map(({ text }) => {
    const meaning = reader.meanings.get(text);
    if (meaning?.kind === "macro" && meaning.parameters && !meaning.maybe) return spell(meaning.body);
    return text === "empty" || text === "@empty" ? "" : undefined;
  });
  return first === undefined || second === undefined ? undefined : first === second;
}

function sameCharacter(reader: Reader): Truth {
  let characters = "";
  while (characters.length < 2) {
    const token = reader.stream.nextSingle();
    const text = token && textOf(reader, [token]);
    // `\if0`, a common way to hide a passage, compares "0" with whatever follows.
    if (text === undefined) return characters === "0" ? false : undefined;
    characters += text || " ";
  }
  return characters[0] === characters[1];
}

const TESTS: ReadonlyMap<string, (reader: Reader) => Truth> = new Map<string, (reader: Reader) => Truth>([
  ["iftrue", () => true],
  ["iffalse", () => false],
  ["ifmmode", (reader) => reader.builder.frame.inMath],
  ["ifx", sameMeaning],
  ["if", sameCharacter],
  ["ifdefined", (reader) => isDefined(reader, reader.stream.nextSingle()?.text)],
  ["ifcsname", (reader) => isDefined(reader, readUntilEndcsname(reader))],
  [
    "ifnum",
    (reader) => {
      const left = readNumber(reader);
      const relation = Number.isNaN(left) ? undefined : reader.stream.takeMatch(/^[<=>]/);
      return relation === undefined ? undefined : compare(left, relation, readNumber(reader));
    },
  ],
  ["ifodd", (reader) => compare(Math.abs(readNumber(reader) % 2), "=", 1)],
  ...[..."ifcase ifdim ifcat ifvoid ifhbox ifvbox ifeof ifvmode ifhmode ifinner".split(" ")].map(
    (name): [string, () => Truth] => [name, () => undefined],
  ),
]);

export function readUntilEndcsname(reader: Reader): string | undefined {
  const first = reader.stream.peek();
  return first && textOf(reader, reader.stream.until({ ...first, kind: "command", text: "endcsname" })?.tokens);
}

/** The value of a conditional that `opensConditional` has accepted. Reads what it tests. */
export function evaluate(reader: Reader, name: string): Truth {
  const meaning = reader.meanings.get(name);
  if (meaning?.kind === "switch") return meaning.value;
  const test = TESTS.get(meaning?.kind === "alias" ? meaning.name : name);
  if (test) return test(reader);
  // IEEEtran, which is not read, has a switch for each class option. Some are on by default.
  const option = /^ifCLASSOPTION(.+)/.exec(name)?.[1];
  if (option === undefined) return undefined;
  if (reader.documentClass?.options.includes(option)) return true;
  return /^(compsoc|comsoc|conference|peerreview|transmag|captionsoff|draftcls)$/.test(option) ? false : undefined;
}

export const CONDITIONALS: readonly [string, Primitive][] = [
  ...each("else or fi", endOfBranch),
  ...each("unless", (reader) => {
    const test = reader.stream.nextSingle();
    if (test) openConditional(reader, negated(evaluate(reader, test.text)));
  }),
  ...each("ifcase", (reader) => {
    let remaining = readNumber(reader);
    if (Number.isNaN(remaining)) {
      openConditional(reader, undefined);
      return;
    }
    for (; remaining !== 0; remaining--) {
      const stop = skipBranch(reader, "or");
      if (stop === "fi" || stop === "end") return;
      if (stop === "else") break;
    }
    openConditional(reader, true);
  }),
  // `\loop ... \ifnum ... \repeat`: the \repeat is the test's \fi.
  ...each("repeat", (reader, token) => endOfBranch(reader, { ...token, text: "fi" })),
];
