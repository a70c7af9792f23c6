// A look at a .tex file by itself, with nothing expanded and no branch decided.
import { posix } from "node:path";
import { countWords } from "../../length/words.ts";
import { Lexer } from "../../paper/latex/lexer.ts";
import { HEADING_LEVELS } from "../../paper/latex/signatures.ts";
import type { SourceFile } from "../../paper/source.ts";

export interface Skim {
  readonly isDocument: boolean;
  readonly hasHeading: boolean;
  /** Outside groups and environments, counted up to about a hundred. None in a file of definitions. */
  readonly words: number;
  /** The files that it may read, without folder or extension. */
  readonly inputs: readonly string[];
}

const READS_FILE: RegExp = /^(?!includegraphics).*(input|include|import|subfile)/i;
const DEFINES: RegExp = /^([egx]?def|let|(re)?newcommand|usepackage|RequirePackage|ProvidesFile|makeatletter)$/;
const ENOUGH_WORDS: number = 100;
const LONGEST_ARGUMENTS: number = 300;

export function stemOf(path: string): string {
  return posix
    .basename(path.trim())
    .replace(/\.tex$/i, "")
    .toLowerCase();
}

export function skim(file: SourceFile): Skim {
  const lexer = new Lexer(file, { atIsLetter: false, shortVerbatim: "" }, []);
  const inputs: string[] = [];
  let [isDocument, hasHeading, isCode] = [false, false, false];
  let [words, groups, environments] = [0, 0, 0];
  for (let token = lexer.next(); token; token = lexer.next()) {
    const { kind, text } = token;
    if (kind === "text" && words < ENOUGH_WORDS && groups <= 0 && environments <= 0) words += countWords(text);
    groups += Number(kind === "open") - Number(kind === "close");
    if (kind !== "command") continue;
    environments += Number(text === "begin") - Number(text === "end");
    hasHeading ||= HEADING_LEVELS.has(text) && groups <= 0;
    isCode ||= DEFINES.test(text);
    isDocument ||= text === "documentclass" || text === "documentstyle";
    if (!READS_FILE.test(text)) continue;
    const names = /^\*?(?:\{[^{}]*\}\s*){1,2}|^[^\s{}]+/.exec(lexer.rest.slice(0, LONGEST_ARGUMENTS))?.[0] ?? "";
    inputs.push(...names.split(/[{}]/).map(stemOf));
  }
  return { isDocument, hasHeading, words: isCode ? 0 : words, inputs };
}
