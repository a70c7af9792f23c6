// A command words its reply once, and the pen makes it Markdown or terminal text.

import { placeName } from "../base/place.ts";
import {
  fenceFor,
  logLine,
  markdownCode,
  markdownLink,
  markdownText,
  passage,
  plain,
  tableText,
  verbatim,
} from "../report/escape.ts";
import { bullets, fold, stack, table } from "../report/summary/layout.ts";
import { cellsOf } from "../report/terminal/pen.ts";

/** Parameters named `text` take anything, and keep it inert. The others take what this pen has written. */
export interface Pen {
  text(text: string, length?: number): string;
  code(text: string, length?: number): string;
  strong(text: string): string;
  /** A command as the reader would type it here, given without its slash. */
  command(text: string): string;
  place(file: string, line: number): string;
  /** Lines that are shown as they are. */
  block(text: string, language?: string): string;
  table(header: readonly string[], text: readonly (readonly string[])[]): string;
  bullets(items: readonly string[]): string;
  numbered(items: readonly string[]): string;
  /** `title` is the command's own wording. Empty if the blocks are. */
  fold(title: string, blocks: readonly string[]): string;
}

const LONGEST_CELL: number = 400;

function numbered(items: readonly string[]): string {
  return items.map((item, index) => `${index + 1}. ${item}`).join("\n");
}

export function markdownPen(fileUrl?: (file: string, line: number) => string | undefined): Pen {
  return {
    text: markdownText,
    code: markdownCode,
    strong: (text: string): string => `**${markdownText(text)}**`,
    command: (text: string): string => markdownCode(`/${text}`),
    place: (file: string, line: number): string =>
      markdownLink(markdownCode(placeName(file, line)), fileUrl?.(file, line)),
    block(text: string, language: string = "text"): string {
      // GitHub's parser does not see a fence of much more than this.
      const lines = verbatim(text).replace(/`{40}(?=`)/g, "$& ");
      const fence = fenceFor(lines, 3);
      return `${fence}${language}\n${lines}\n${fence}`;
    },
    table: (header: readonly string[], text: readonly (readonly string[])[]): string =>
      text.length === 0
        ? ""
        : table(
            header,
            header.map(() => ":--"),
            text.map((row) => row.map((cell) => tableText(cell, LONGEST_CELL))),
          ),
    bullets,
    numbered,
    fold,
  };
}

export const terminalPen: Pen = {
  text: (text: string, length?: number): string => logLine(passage(text, length)),
  code: (text: string, length?: number): string => logLine(plain(text, length)),
  strong: (text: string): string => logLine(plain(text)),
  command: (text: string): string => `\`papergate ${plain(text)}\``,
  place: (file: string, line: number): string => logLine(placeName(plain(file), line)),
  block: (text: string): string => verbatim(text).split("\n").map(logLine).join("\n"),
  table(header: readonly string[], text: readonly (readonly string[])[]): string {
    if (text.length === 0) return "";
    const rows = [header, ...text].map((row) => row.map((cell) => plain(cell, LONGEST_CELL)));
    const widths = header.map((_, column) => Math.max(...rows.map((row) => cellsOf(row[column] ?? ""))));
    const lineOf = (row: readonly string[]): string =>
      row.map((cell, at) => cell + " ".repeat((widths[at] ?? 0) - cellsOf(cell))).join("  ");
    return rows.map((row) => logLine(lineOf(row).trimEnd())).join("\n");
  },
  bullets,
  numbered,
  fold: (title: string, blocks: readonly string[]): string => stack(blocks) && `${title}\n${stack(blocks)}`,
};
