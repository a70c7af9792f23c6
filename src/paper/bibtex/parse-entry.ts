import type { BibEntry, BibField, BibHead, BibProblem } from "../model.ts";

const NAME: RegExp = /[^\s"#%'(),={}]+/y;
/** No style has abbreviations for these fields. */
const UNABBREVIATED: RegExp = /^(author|title|year)$/;
const RUNS_ON: RegExp = /\n[ \t]*(?:[\w-]+[ \t]*=[ \t]*[{"\d]|\}$)/;
/** Abbreviations joined by # could otherwise make a value far longer than its file. */
const LONGEST_JOINED: number = 10_000;
const BLANKS: RegExp = /\s*/y;
const BLANKS_AND_COMMENTS: RegExp = /(?:\s|%.*)*/y;

export interface Dialect {
  /** The value of an `@string`, by lower-case name. */
  abbreviation(name: string): string | undefined;
  readonly knowsComments: boolean;
}

/** Reads one entry's fields. After a fault it keeps what it has read, as BibTeX does. */
export function parseEntry(head: BibHead, dialect: Dialect): BibEntry {
  return new EntryParser(head, dialect).parse();
}

class EntryParser {
  readonly #head: BibHead;
  readonly #dialect: Dialect;
  readonly #text: string;
  readonly #fields = new Map<string, BibField>();
  readonly #problems: BibProblem[] = [];
  #at: number;

  constructor(head: BibHead, dialect: Dialect) {
    this.#head = head;
    this.#dialect = dialect;
    this.#text = head.file.text.slice(0, head.end);
    this.#at = head.start;
  }

  parse(): BibEntry {
    this.#match(/[^{(]*/y);
    const closer = this.#text[this.#at++] === "{" ? "}" : ")";
    const hasKey = this.#head.type !== "string";
    if (hasKey) {
      // With no comma after it, a key may run on into the next entry.
      const keyStart = this.#text.indexOf(this.#head.key, this.#at);
      this.#at = keyStart < 0 ? this.#text.length : keyStart + this.#head.key.length;
    }
    let needsComma = hasKey;
    while (this.#field(closer, needsComma)) needsComma = true;
    const end = Math.min(this.#at, this.#head.end);
    return { ...this.#head, end, fields: this.#fields, problems: this.#problems };
  }

  /** False once the entry has ended, well or badly. */
  #field(closer: string, needsComma: boolean): boolean {
    const previousEnd = this.#at;
    const hasComma = this.#take(",");
    if (hasComma && this.#head.type === "string" && !this.#dialect.knowsComments)
      return this.#fail(previousEnd, "BibTeX allows no comma in an @string");
    if (this.#take(closer)) return false;
    if (this.#at >= this.#text.length || this.#text[this.#at] === "@")
      return this.#fail(this.#head.start, `the entry has no closing ${closer}`);
    if (this.#text[this.#at] === "%") return this.#fail(this.#at, "BibTeX does not allow a % comment inside an entry");
    if (needsComma && !hasComma) return this.#unseparated(previousEnd);
    const start = this.#at;
    const name = this.#match(NAME).toLowerCase();
    if (name === "") return this.#fail(start, `a field name should stand where "${this.#text[start]}" does`);
    if (!this.#take("=")) return this.#fail(start, `"=" is missing after ${name}`);

    let value = "";
    let end = this.#at;
    do {
      const part = this.#valuePart(name);
      if (part === undefined) return false;
      if (value.length < LONGEST_JOINED) value += part;
      end = this.#at;
    } while (this.#take("#"));
    this.#at = end;
    const field = { file: this.#head.file, start, end, value: value.replace(/\s+/g, " ").trim() };
    if (this.#fields.has(name)) this.#note(start, `${name} is given twice; the first is used`, false);
    else this.#fields.set(name, field);
    return true;
  }

  #unseparated(previousEnd: number): false {
    const isBeforeField = /^[\w-]+\s*=/.test(this.#text.slice(this.#at, this.#at + 60));
    if (isBeforeField) return this.#fail(previousEnd - 1, "a comma is missing here");
    const last = [...this.#fields].at(-1);
    if (last === undefined)
      return this.#fail(previousEnd - 1, "a comma must follow the key, which cannot hold a space");
    return this.#fail(last[1].start, `text follows the value of ${last[0]}; check its braces or quotes`);
  }

  #valuePart(field: string): string | undefined {
    this.#skipBlanks();
    const start = this.#at;
    const opener = this.#text[start];
    if (opener === "{" || opener === '"') {
      let depth = 0;
      for (let at = start + 1; at < this.#text.length && depth >= 0; at++) {
        const character = this.#text[at];
        if (depth === 0 && character === (opener === "{" ? "}" : '"')) {
          this.#at = at + 1;
          return this.#text.slice(start + 1, at);
        }
        if (character === "{") depth++;
        else if (character === "}") depth--;
      }
      this.#fail(start, `the value of ${field} is not closed`);
      return undefined;
    }
    const word = this.#match(NAME);
    if (/^\d+$/.test(word)) return word;
    if (word === "" || (/^\d/.test(word) && !this.#dialect.knowsComments)) {
      this.#fail(start, word === "" ? `${field} has no value` : `the value of ${field} needs braces round it`);
      return undefined;
    }
    const value = this.#dialect.abbreviation(word.toLowerCase());
    // A style may define it, as all do for the months; the name is the best stand-in.
    if (value === undefined && UNABBREVIATED.test(field))
      this.#note(start, `the value of ${field} has no braces, and no @string defines "${word}"`, false);
    return value ?? word;
  }

  #take(character: string): boolean {
    this.#skipBlanks();
    if (this.#text[this.#at] !== character) return false;
    this.#at++;
    return true;
  }

  #skipBlanks(): void {
    this.#match(this.#dialect.knowsComments ? BLANKS_AND_COMMENTS : BLANKS);
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const text = pattern.exec(this.#text)?.[0] ?? "";
    this.#at += text.length;
    return text;
  }

  #fail(at: number, message: string): false {
    // A value that lacks a brace takes the entry's own, and the fields between. The fault shows only after it.
    const [name, last] = [...this.#fields].at(-1) ?? [];
    if (last && RUNS_ON.test(this.#text.slice(last.start, last.end)))
      this.#note(last.start, `the value of ${name} is not closed`, true);
    else this.#note(at, message, true);
    return false;
  }

  #note(at: number, message: string, fatal: boolean): void {
    const start = Math.min(at, this.#head.end - 1);
    this.#problems.push({ file: this.#head.file, start, end: start + 1, message, fatal });
  }
}
