// A PDF's text as a file with one line for each page, so that a finding's line is its page.
import type { Page } from "../build/pdf.ts";
import type { Row } from "../length/rows.ts";
import { lastAtOrBefore, SourceFile, type Span } from "../paper/source.ts";

export interface Transcript {
  readonly file: SourceFile;
  /** With the space that follows it, unless a word or an address runs on into the next row. */
  spanOf(row: Row): Span;
  /** The index of the row at a place in the file. */
  rowAt(offset: number): number;
}

/** TeX's older fonts paint an accent and then its letter. */
const ACCENTS: Readonly<Record<string, string>> = {
  "´": "\u0301",
  "¨": "\u0308",
  "˜": "\u0303",
  ˆ: "\u0302",
  ˇ: "\u030C",
  "¸": "\u0327",
};
const WIDE: RegExp = /[\u2E80-\uFFEF]/;
const BROKEN_ADDRESS: RegExp = /(?:https?:|www\.)\S*[/_=-]$|https?:$|https?:\/\/[\w.-]+\.$/;

export function transcriptOf(path: string, pages: readonly Page[], rows: readonly Row[]): Transcript {
  const compounds = new Set(rows.flatMap(({ text }) => text.toLowerCase().match(/\p{L}{1,30}-\p{L}{1,30}/gu) ?? []));
  const places: [start: number, end: number][] = [];
  const pieces: string[] = [];
  let [length, index] = [0, 0];
  for (const page of pages) {
    for (let row = rows[index]; row?.page === page; row = rows[++index]) {
      const piece = cleaned(joining(row.text, rows[index + 1]?.text ?? "", compounds));
      places.push([length, length + piece.length]);
      pieces.push(piece);
      length += piece.length;
    }
    pieces.push("\n");
    length++;
  }
  const file = new SourceFile(path, pieces.join("").slice(0, -1));
  return {
    file,
    rowAt: (offset) =>
      Math.max(
        0,
        lastAtOrBefore(places, offset, ([start]) => start),
      ),
    spanOf(row: Row): Span {
      const [start = 0, end = 0] = places[row.index] ?? [];
      return { file, start, end };
    },
  };
}

/** The length stays, so that a run's place in its row does. Private-use characters are a passage's placeholders. */
function cleaned(text: string): string {
  return text
    .replace(/([´¨˜ˆˇ¸])(\p{L})/gu, (_, accent: string, letter: string) => letter + ACCENTS[accent])
    .replace(/[\p{Cc}\u2028\u2029\uE000-\uE006]/gu, "\uFFFD");
}

function joining(text: string, next: string, compounds: ReadonlySet<string>): string {
  if (BROKEN_ADDRESS.test(text) && /^[a-z/]|^\S*[/_]/.test(next)) return text;
  if (/https?:\S*\w$/.test(text) && /^(?!https?:|and\/or)[\w.-]*\/\S/.test(next)) return text;
  const stem = /\p{L}{1,30}-$/u.exec(text)?.[0];
  if (stem === undefined) return WIDE.test(text.at(-1) ?? "") && WIDE.test(next.charAt(0)) ? text : `${text} `;
  const rest = /^\p{Ll}+/u.exec(next)?.[0];
  // The hyphen is the word's own if the document has it elsewhere too.
  return rest === undefined || compounds.has(`${stem}${rest}`.toLowerCase()) ? text : text.slice(0, -1);
}
