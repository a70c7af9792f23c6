// The parts of a file that TeX passes over: branches that are not taken, and what follows its end.
import { COMMANDS } from "../../../paper/latex/signatures.ts";
import type { Range, Splice } from "../splice.ts";
import { cutWithBlanks } from "./cut.ts";
import type { Reading } from "./reading.ts";
import { groupEnd, isStyle, lineEndAt, NAMING, type Scan, textBefore } from "./scan.ts";

interface Word extends Range {
  readonly name: string;
  /** Where the innermost open brace stands. */
  readonly brace: number | undefined;
}

interface Conditional {
  readonly opener: Word;
  readonly otherwise: Word | undefined;
  readonly closer: Word;
}

const PRIMITIVE_TEST: RegExp = /^if(x|num|dim|odd|case|cat|true|false|defined|csname|[hvm]mode)?$/;
const TEST_OPERANDS: Readonly<Record<string, RegExp>> = {
  if: /^\s*(?:0|(?:\\[a-zA-Z]+\s*|\w){2})/,
  ifx: /^(?:\s*\\[a-zA-Z@]+){2}/,
  ifdefined: /^\s*\\[a-zA-Z@]+/,
  ifnum: /^\s*(?:\\[a-zA-Z]+|\d+)\s*[<=>]\s*(?:\\[a-zA-Z]+|\d+)/,
};
const TEST_WITH_ARGUMENTS: RegExp = /^(iftoggle|nottoggle|ifbool|notbool|ifthenelse|ifdef|ifundef)$/;

export class Branches {
  readonly #scan: Scan;
  readonly #reading: Reading;
  readonly #words: Word[] = [];

  constructor(scan: Scan, reading: Reading) {
    this.#scan = scan;
    this.#reading = reading;
    const braces: number[] = [];
    for (const { 0: token, 1: name, index: start } of scan.code.matchAll(/\\(?:([a-zA-Z@]+)|[\s\S])|[{}]/g)) {
      if (token === "{") braces.push(start);
      else if (token === "}") braces.pop();
      else if (name) this.#words.push({ name, start, end: start + token.length, brace: braces.at(-1) });
    }
  }

  /** What follows `\end{document}` or the line of `\endinput`, unless that stands under a test. */
  tail(): Splice | undefined {
    const { code, source } = this.#scan;
    for (const [index, word] of this.#words.entries()) {
      const ending = word.name === "end" ? /^\s*\{document\}/.exec(code.slice(word.end, word.end + 20)) : null;
      if ((!ending && word.name !== "endinput") || word.brace !== undefined || this.#isNamed(word)) continue;
      const isFirstOnLine = /(^|\n)[ \t]*$/.test(textBefore(code, word.start));
      if ((isStyle(source.path) && !isFirstOnLine) || this.#isUnderTest(index)) continue;
      const start = ending ? word.end + ending[0].length : lineEndAt(code, word.end);
      return /\S/.test(source.text.slice(start)) ? { start, end: code.length, content: "\n" } : undefined;
    }
    return undefined;
  }

  /** `\iffalse` and `\iftrue`, which need no knowledge of the paper. For each, the cuts that leave its live branch. */
  fixed(): Splice[][] {
    const { source } = this.#scan;
    return this.#conditionals((name) => name === "iffalse" || name === "iftrue").flatMap((conditional) => {
      const { opener, otherwise, closer } = conditional;
      // In a definition, such a test often hides a brace from TeX's count.
      if (closer.brace !== opener.brace || (otherwise && otherwise.brace !== opener.brace)) return [];
      if (isStyle(source.path) && opener.brace !== undefined) return [];
      const isFalse = opener.name === "iffalse";
      if (!isFalse && !otherwise) return [];
      const ranges = isFalse
        ? [{ start: opener.start, end: (otherwise ?? closer).end }, ...(otherwise ? [closer] : [])]
        : [opener, { start: (otherwise ?? closer).start, end: closer.end }];
      return [ranges.map((range) => cutWithBlanks(source.text, range))];
    });
  }

  /** Empties the branches that the paper's own switches turn off. The tests stay. */
  switchedOff(): Splice[] {
    const { code } = this.#scan;
    const isFollowed = (name: string): boolean =>
      Object.hasOwn(TEST_OPERANDS, name) || this.#reading.meaningOf(name)?.kind === "switch";
    const ofTex = this.#conditionals(isFollowed).flatMap(({ opener, otherwise, closer }) => {
      const operands = (TEST_OPERANDS[opener.name] ?? /^/).exec(code.slice(opener.end, opener.end + 100));
      if (!operands || !this.#isReached(opener)) return [];
      const first = { start: opener.end + operands[0].length, end: (otherwise ?? closer).start };
      return [first, ...(otherwise ? [{ start: otherwise.end, end: closer.start }] : [])];
    });
    const ofLatex = this.#words
      .filter((word) => TEST_WITH_ARGUMENTS.test(word.name) && this.#isReached(word))
      .flatMap((word) => this.#groupsAfter(word.end, 3).slice(1));
    return [...ofTex, ...ofLatex].filter((range) => this.#isUnread(range)).map((range) => ({ ...range, content: " " }));
  }

  /** In a style, any stray `\fi` below will do: its tests are often made by macros. */
  #isUnderTest(index: number): boolean {
    const closer = this.#conditionalFrom(index)?.closer;
    if (closer === undefined) return false;
    const isOpener = (word: Word, at: number): boolean =>
      this.#opens(word) && this.#conditionalFrom(at)?.closer === closer;
    return isStyle(this.#scan.source.path) || this.#words.slice(0, index).some(isOpener);
  }

  #groupsAfter(offset: number, most: number): Range[] {
    const { code } = this.#scan;
    const gap = /^[\s%]*\{/.exec(code.slice(offset, offset + 400))?.[0].length;
    const end = gap === undefined || most === 0 ? undefined : groupEnd(code, offset + gap - 1);
    return end === undefined ? [] : [{ start: offset + (gap ?? 0), end: end - 1 }, ...this.#groupsAfter(end, most - 1)];
  }

  /** Not in a macro's body, which may run in ways that the interpreter does not follow. */
  #isReached({ brace }: Word): boolean {
    if (brace === undefined) return true;
    const nodes = this.#reading.nodesFrom(this.#scan.source.path, { start: brace, end: brace + 1 });
    return nodes.some((node) => !node.call);
  }

  /** It holds something that the interpreter would have noted, and nothing was noted. */
  #isUnread(range: Range): boolean {
    const { code, source } = this.#scan;
    const reading = this.#reading;
    const body = code.slice(range.start, range.end);
    let outer = body.replace(/\\[^a-zA-Z]/g, " ");
    for (let depth = 0; depth < 20; depth++) outer = outer.replace(/\{[^{}]*\}|\[[^[\]]*\]/g, " ");
    const names = [...outer.matchAll(/\\([a-zA-Z@]+)/g)].map(([, name = ""]) => name);
    const wouldShow =
      /\p{L}/u.test(outer.replace(/\\[a-zA-Z@]+/g, "")) ||
      names.some((name) => name === "begin" || COMMANDS.has(name) || reading.meaningOf(name)?.kind === "macro");
    const isBalanced = groupEnd(`{${body}}`, 0) === body.length + 2;
    const isNoted =
      reading.nodesFrom(source.path, range).length > 0 ||
      reading.definesIn(source.path, range) ||
      reading.callsIn(source.path, range);
    return wouldShow && isBalanced && !isNoted && !/\\(expandafter|ExplSyntaxOn)\b/.test(body);
  }

  #conditionals(isWanted: (name: string) => boolean): Conditional[] {
    return this.#words.flatMap((word, index) =>
      isWanted(word.name) && !this.#isNamed(word) ? (this.#conditionalFrom(index) ?? []) : [],
    );
  }

  /** The `\else` and `\fi` that close the level at which this word stands. */
  #conditionalFrom(index: number): Conditional | undefined {
    const opener = this.#words[index] as Word;
    let otherwise: Word | undefined;
    let depth = 0;
    for (let at = index + 1; at < this.#words.length; at++) {
      const word = this.#words[at] as Word;
      if (word.name === "fi" && depth-- === 0) return { opener, otherwise, closer: word };
      if (word.name === "repeat" && depth > 0) depth--;
      else if (word.name === "else" && depth === 0) otherwise ??= word;
      else if (this.#opens(word)) depth++;
    }
    return undefined;
  }

  #opens({ name, start, end }: Word): boolean {
    if (!name.startsWith("if") || name === "iff") return false;
    if (PRIMITIVE_TEST.test(name)) return true;
    const { code } = this.#scan;
    if (/\\newif\s*$/.test(textBefore(code, start))) return false;
    const meaning = this.#reading.meaningOf(name);
    if (meaning) return meaning.kind === "switch" || meaning.kind === "alias";
    return !TEST_WITH_ARGUMENTS.test(name) && !/^\s*[{[]/.test(code.slice(end, end + 20));
  }

  #isNamed({ start }: Word): boolean {
    return NAMING.test(textBefore(this.#scan.code, start));
  }
}
