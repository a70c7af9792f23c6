import { messageOf, PapergateError } from "../../../base/errors.ts";
import { joinLines } from "../../../build/pdf/lines.ts";
import { loadDocument, readRuns } from "../../../build/pdf/runs.ts";
import type { Line } from "../../../build/pdf.ts";

const MOST_PAGES: number = 200;
/** Page numbers, and the date and address that a browser prints. */
const FURNITURE: RegExp = /^(?:(?:page )?\d+(?: ?(?:\/|of) ?\d+)?$|https?:\/\/|\d{1,4}[/.]\d\d?[/.]\d{1,4},? )/i;
const MARGIN_SHARE: number = 0.07;

/** The text with the indents and blank lines that tell paragraphs and list items apart. */
export async function pdfTextOf(name: string, bytes: Uint8Array): Promise<string> {
  const unreadable = (error: unknown): never => {
    throw new PapergateError(`Cannot read the PDF ${name}: ${messageOf(error)}`);
  };
  // PDF.js takes over the bytes that it is given.
  const document = await loadDocument(Buffer.from(new Uint8Array(bytes).buffer)).catch(unreadable);
  try {
    if (document.numPages > MOST_PAGES) {
      throw new PapergateError(`${name} has ${document.numPages} pages, and reviews may have at most ${MOST_PAGES}.`);
    }
    const pages: Line[][] = [];
    for (let number = 1; number <= document.numPages; number++) {
      const { width, height, runs } = await readRuns(document, number).catch(unreadable);
      const lines = joinLines(runs, width);
      const isAtEdge = (line: Line): boolean =>
        Math.min(line.baseline, height - line.baseline) < height * MARGIN_SHARE ||
        (line === lines.at(-1) && line.left > width / 3);
      pages.push(lines.filter((line) => !(isAtEdge(line) && FURNITURE.test(line.text))));
    }
    if (pages.flat().length === 0) throw new PapergateError(`${name} has no text. If it is a scan, paste the reviews.`);
    return laidOut(pages.flat());
  } finally {
    await document.destroy();
  }
}

function laidOut(lines: readonly Line[]): string {
  const margin = lines.reduce((least, { left }) => Math.min(least, left), Number.POSITIVE_INFINITY);
  const steps = lines.map((line, at) => line.baseline - (lines[at - 1]?.baseline ?? line.baseline));
  const downward = steps.filter((step) => step > 1).sort((a, b) => a - b);
  const leading = downward[downward.length >> 2] ?? 0;
  return lines
    .map(({ text, left, size }, at) => {
      const indent = Math.min(Math.round((2 * (left - margin)) / Math.max(size, 1)), 40);
      return `${(steps[at] ?? 0) > leading * 1.25 ? "\n" : ""}${" ".repeat(indent)}${text}`;
    })
    .join("\n");
}
