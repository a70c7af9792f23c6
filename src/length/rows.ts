import { commonest, isProse } from "../build/pdf/lines.ts";
import type { Line, Page } from "../build/pdf.ts";
import { lettersOf } from "./letters.ts";

/** A line of the PDF, numbered through all pages in reading order. */
export interface Row extends Line {
  readonly index: number;
  readonly page: Page;
  readonly letters: string;
}

/** The type of the running text. */
export interface Face {
  readonly size: number;
  readonly font: string;
}

export function rowsOf(page: Page, firstIndex: number): Row[] {
  return page.lines.map((line, at) => ({ ...line, index: firstIndex + at, page, letters: lettersOf(line.text) }));
}

export function faceOf(rows: readonly Row[]): Face {
  const prose = rows.filter(isProse);
  const sample = prose.length > 0 ? prose : rows;
  return { size: commonest(sample, (row) => row.size) ?? 10, font: commonest(sample, (row) => row.font) ?? "" };
}

export function hasSize(line: Line, size: number): boolean {
  return Math.abs(line.size - size) < 0.04 * size;
}

/** Whether a row stands right under another, as the lines of a paragraph do. */
export function isNextLine(above: Row | undefined, row: Row | undefined, spacing: number = 1.45): boolean {
  if (!above || !row || above.page !== row.page) return false;
  const step = row.baseline - above.baseline;
  return step > 0 && step < spacing * Math.max(above.size, row.size) && row.left < above.right;
}
