// Tells a file's comments from its code, and from text in which % is only a character. Unlike the interpreter, it
// covers every line: styles, .bbl files, and branches that are not taken.
import { nameSet } from "../../../base/collections.ts";
import type { SourceFile } from "../../../paper/source.ts";
import type { Range } from "../splice.ts";
import { PERCENT_AS_TEXT, type Reading, SPACED_PERCENT } from "./reading.ts";

export interface Scan {
  readonly source: SourceFile;
  /** From the % to the end of its line. */
  readonly comments: readonly Range[];
  /** Comment environments, with their delimiters. */
  readonly hidden: readonly Range[];
  /** As long as the text. Comments are blanked after their %, and raw text is filled with NUL. */
  readonly code: string;
}

const INLINE_CODE: ReadonlySet<string> = nameSet("verb Verb spverb lstinline mintinline mint");
const ADDRESSES: ReadonlySet<string> = nameSet("url nolinkurl path href doi burl showURL Eprint hyperbaseurl");
const LONGEST_INLINE: number = 4_000;
/** What comes before a command that is named, not run. */
export const NAMING: RegExp =
  /\\(?:[gex]?def|newif|string|noexpand|expandafter|unless|ifdefined|\w*command\*?)\s*$|\\(?:let|ifx)\s*(?:\\[a-zA-Z@]+\s*=?\s*)?$|\\endcsname\s*=?\s*$/;
const BEFORE_STORED_CODE: RegExp =
  /\\[gex]?def[^{}]*$|\\\w*(?:command|environment)\*?\s*(?:\{[^{}]*\}|\\[\w@]+)(?:\s*\[[^\]]*\])*[\s%]*$/i;
const WRITES_TEX: RegExp = /^\s*(?:\[[^\]]*\])?\s*\{[^}]*\.(?:tex|sty|cls|tikz|def|cfg|bbl|bib)\}/;

export function isStyle(path: string): boolean {
  return /\.(sty|cls|clo|cfg|def|fd|ldf|[bcld]bx|rtx)$/i.test(path);
}

export function scan(source: SourceFile, reading: Reading): Scan {
  return new Scanner(source, reading).run();
}

/** Where the group that opens at `start` has ended. */
export function groupEnd(text: string, start: number, limit: number = text.length): number | undefined {
  let depth = 0;
  for (let at = start; at < limit; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === "{") depth++;
    else if (text[at] === "}" && --depth === 0) return at + 1;
  }
  return undefined;
}

export function lineEndAt(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

export function textBefore(text: string, offset: number): string {
  return text.slice(Math.max(0, offset - 200), offset);
}

class Scanner {
  readonly #source: SourceFile;
  readonly #text: string;
  readonly #reading: Reading;
  readonly #comments: Range[] = [];
  readonly #hidden: Range[] = [];
  readonly #code: string[] = [];
  /** Where each open brace stands. */
  readonly #braces: number[] = [];
  readonly #shortVerbatim = new Set<string>();
  readonly #addresses = new Set(ADDRESSES);
  #copied = 0;
  /** Groups of every kind that are open. */
  #depth = 0;
  /** The depth at which % became an ordinary character. */
  #percentIsTextFrom: number | undefined;

  constructor(source: SourceFile, reading: Reading) {
    this.#source = source;
    this.#text = source.text;
    this.#reading = reading;
  }

  run(): Scan {
    const text = this.#text;
    const known = this.#reading.rawRanges(this.#source.path).toReversed();
    const token = /\\(?:[a-zA-Z@]+|[\s\S])|[{}%|!+"]/g;
    for (let match = token.exec(text); match; match = token.exec(text)) {
      while ((known.at(-1)?.end ?? Number.POSITIVE_INFINITY) <= match.index) known.pop();
      const raw = known.at(-1);
      const isKnownRaw = raw !== undefined && raw.start <= match.index;
      token.lastIndex = isKnownRaw ? this.#mask(match.index, raw.end) : this.#take(match[0], match.index);
    }
    const code = this.#code.join("") + text.slice(this.#copied);
    return { source: this.#source, comments: this.#comments, hidden: this.#hidden, code };
  }

  /** Gives the offset to go on from, as the methods below do. */
  #take(token: string, start: number): number {
    const after = start + token.length;
    if (token === "%" && this.#percentIsTextFrom === undefined) {
      const end = lineEndAt(this.#text, start);
      this.#comments.push({ start, end });
      return this.#mask(after, end, " ");
    }
    if (token === "%") return this.#mask(start, after);
    if (token === "{") this.#braces.push(start);
    if (token === "}") this.#braces.pop();
    if (/^(\{|\\(begin|begingroup|bgroup))$/.test(token)) this.#depth++;
    if (/^(\}|\\(end|endgroup|egroup))$/.test(token) && --this.#depth < (this.#percentIsTextFrom ?? this.#depth)) {
      this.#percentIsTextFrom = undefined;
    }
    if (this.#shortVerbatim.has(token)) return this.#delimited(start, false) ?? after;
    return (token.startsWith("\\") ? this.#command(token.slice(1), start, after) : undefined) ?? after;
  }

  #command(name: string, start: number, after: number): number | undefined {
    const text = this.#text;
    const ahead = text.slice(after, after + 200);
    const skipping = (pattern: RegExp): number => after + (pattern.exec(ahead)?.[0].length ?? 0);
    if (name === "begin") return this.#environment(start, after, ahead);
    if (name === "catcode" || name === "@makeother") this.#changeCategory(start);
    else if (/^(Make|Define|lstMake)Short/.test(name)) {
      const [setting = "", character = ""] = /^\*?(?:\[[^\]]*\])?\{?\\?([|!+"])/.exec(ahead) ?? [];
      if (this.#braces.length === 0) this.#shortVerbatim.add(character);
      return after + setting.length;
    } else if (/^(Delete|Undefine|lstDelete)Short/.test(name)) this.#shortVerbatim.clear();
    else if (name === "DeclareUrlCommand") this.#addresses.add(/^\s*\{?\\(\w+)/.exec(ahead)?.[1] ?? "url");
    else if (name === "verb" && this.#source.path.endsWith(".bbl") && /^[ {]/.test(ahead)) {
      // Biber writes an address as "\verb http://...", up to the end of the line.
      return this.#mask(after, lineEndAt(text, after));
    } else if (INLINE_CODE.has(name) && !NAMING.test(textBefore(text, start))) {
      const options = name.startsWith("mint") ? /^(\[[^\]]*\])?\{[^}]*\}/ : /^\*?(\[[^\]]*\])?/;
      return this.#delimited(skipping(name === "verb" ? /^\*?/ : options), name !== "verb");
    } else if (this.#addresses.has(name) || this.#reading.takesRawArgument(name)) {
      const opener = skipping(/^(\[[^\]]*\])? *(?=\{)/);
      const isAddress = text[opener] === "{" || (name === "url" && /^[|+!"]/.test(ahead));
      if (
        isAddress &&
        !NAMING.test(textBefore(text, start)) &&
        !/^\{\s*(%\s|#|\\[a-z@])/i.test(text.slice(opener, opener + 20))
      ) {
        return this.#delimited(opener, true);
      }
    }
    return undefined;
  }

  #environment(start: number, after: number, ahead: string): number | undefined {
    const [opener = "", name = ""] = /^ *\{([^{}]+)\}/.exec(ahead) ?? [];
    const kind = this.#reading.environmentKind(name);
    const closer = `\\end{${name}}`;
    const from = after + opener.length;
    const to = kind === undefined || this.#isInStoredCode() ? -1 : this.#text.indexOf(closer, from);
    if (to < 0) return undefined;
    if (name.startsWith("filecontents") && WRITES_TEX.test(ahead.slice(opener.length))) {
      if (!/\.bib\}/.test(ahead)) return undefined;
      // To BibTeX a % is text, as in an address, but a line that starts with one is a remark.
      for (const { index, 0: line } of this.#text.slice(from, to).matchAll(/(?<=\n[ \t]*)%.*/g)) {
        this.#comments.push({ start: from + index, end: from + index + line.length });
      }
    }
    if (kind === "hidden") this.#hidden.push({ start, end: to + closer.length });
    return this.#mask(from, to);
  }

  #changeCategory(start: number): void {
    const change = this.#text.slice(start, start + 40);
    if (/^\\catcode\s*(`\\%|37)\s*=?\s*14/.test(change)) this.#percentIsTextFrom = undefined;
    else if (PERCENT_AS_TEXT.exec(change)?.index === 0 && !this.#isInStoredCode()) {
      // In an argument, the rest was cut into tokens before the change.
      const brace = this.#braces.at(-1);
      const isArgument = brace !== undefined && /[}\]\w@]$/.test(textBefore(this.#text, brace));
      if (!isArgument) this.#percentIsTextFrom ??= this.#depth;
    }
  }

  #isInStoredCode(): boolean {
    return this.#braces.some((brace) => BEFORE_STORED_CODE.test(textBefore(this.#text, brace)));
  }

  /** Raw text in braces, or between two like characters on one line. */
  #delimited(start: number, bracesPair: boolean): number | undefined {
    const text = this.#text;
    const opener = text.charAt(start);
    const lineEnd = lineEndAt(text, start);
    if (bracesPair && opener === "{") {
      const end = groupEnd(text, start, isStyle(this.#source.path) ? lineEnd : start + LONGEST_INLINE);
      const hasComment = end !== undefined && end > lineEnd && SPACED_PERCENT.test(text.slice(start, end));
      return end === undefined || hasComment ? undefined : this.#mask(start + 1, end - 1) + 1;
    }
    const closer = /[\s\\}]/.test(opener) ? -1 : text.indexOf(opener, start + 1);
    const isCode = closer >= 0 && closer < lineEnd && !(opener === "%" && isStyle(this.#source.path));
    return isCode ? this.#mask(start, closer + 1) : undefined;
  }

  #mask(start: number, end: number, filler: string = "\0"): number {
    this.#code.push(this.#text.slice(this.#copied, start), filler.repeat(end - start));
    this.#copied = end;
    return end;
  }
}
