import type { Paper } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";
import type { Problem } from "../rule.ts";

export interface PrintedMatch {
  readonly match: RegExpExecArray;
  readonly at: Span;
  readonly before: string;
  readonly after: string;
}

export const UNSURE: Partial<Problem> = { level: "warning", confidence: "medium" };
const CONTEXT: number = 60;

/** A page as a whole, with nothing to quote. The text of a PDF has a line for each page. */
export function pageAt({ main }: Paper, page: number): Span {
  const { end } = main.lineSpan(page);
  return { file: main, start: end, end };
}

/** In all that the pages print, tables and references included. */
export function printedMatches({ main }: Paper, pattern: RegExp): PrintedMatch[] {
  return [...main.text.matchAll(pattern)].map((match) => {
    const [start, end] = [match.index, match.index + match[0].length];
    const before = main.text.slice(Math.max(0, start - CONTEXT), start);
    return { match, at: { file: main, start, end }, before, after: main.text.slice(end, end + CONTEXT) };
  });
}
