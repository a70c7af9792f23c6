import type { Splice } from "../splice.ts";
import type { Scan } from "./scan.ts";

/** biblatex refuses a .bbl that does not start with these two lines. */
const BIBLATEX_SIGNATURE: RegExp = /^% \$ biblatex (auxiliary file|bbl format version [\d.]+) \$$/;

/** A comment that has its line to itself goes with the line. Any other leaves its %, which still eats the line end. */
export function commentCuts({ source: { text, path }, comments }: Scan): Splice[] {
  return comments.flatMap(({ start, end }) => {
    if (path.endsWith(".bbl") && BIBLATEX_SIGNATURE.test(text.slice(start, end))) return [];
    const lineStart = text.lastIndexOf("\n", start) + 1;
    if (/^[ \t]*$/.test(text.slice(lineStart, start))) {
      return { start: lineStart, end: Math.min(end + 1, text.length), content: "" };
    }
    return end > start + 1 ? { start: start + 1, end, content: "" } : [];
  });
}
