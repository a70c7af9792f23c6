import { readFile, stat } from "node:fs/promises";
import { lazy } from "../../base/collections.ts";
import { messageOf, PapergateError } from "../../base/errors.ts";
import { inMegabytes, LIMITS } from "../../base/limits.ts";
import type { Page, Pdf } from "../pdf.ts";
import { readBookmarks } from "./bookmarks.ts";
import { placeInColumns } from "./columns.ts";
import { findFurniture } from "./furniture.ts";
import { separateLineNumbers } from "./line-numbers.ts";
import { joinLines, type Sheet } from "./lines.ts";
import { readPictures } from "./pictures.ts";
import { loadDocument, type PdfDocument, readRuns } from "./runs.ts";

/** Does ahead of time what the first PDF would wait for. */
export async function loadPdfReaders(): Promise<void> {
  await (await import("unpdf")).getResolvedPDFJS();
  await import("./structure.ts");
}

export async function openPdf(path: string): Promise<Pdf> {
  const unreadable = (error: unknown): never => {
    throw new PapergateError(`Cannot read the PDF ${path}: ${messageOf(error)}`);
  };
  const { size } = await stat(path).catch(unreadable);
  if (size > LIMITS.pdfBytes) {
    throw new PapergateError(
      `The PDF ${path} is ${inMegabytes(size)}, over the limit of ${inMegabytes(LIMITS.pdfBytes)}. Shrink its largest figures.`,
    );
  }
  const document = await readFile(path).then(loadDocument).catch(unreadable);
  const sheet = oncePerPage((number) => readSheet(document, number).catch(unreadable));
  return {
    pageCount: document.numPages,
    text: async (number) => (await sheet(number)).lines.map((line) => line.text).join("\n"),
    page: oncePerPage(async (number): Promise<Page> => {
      const own = await sheet(number);
      const neighbours = [number - 2, number - 1, number + 1, number + 2]
        .filter((other) => other >= 1 && other <= document.numPages)
        .map((other) => (): Promise<Sheet> => sheet(other));
      const kinds = await findFurniture(own, neighbours);
      const text = own.lines.filter((line) => !kinds.has(line));
      return {
        number,
        width: own.width,
        height: own.height,
        ...placeInColumns(text, own.width),
        furniture: [
          ...[...kinds].map(([line, kind]) => ({ ...line, kind })),
          ...own.lineNumbers.map((run) => ({ ...run, runs: [run], kind: "line-number" as const })),
        ],
      };
    }),
    // PDF.js has taken the bytes that were read above.
    structure: lazy(async () => {
      const { readStructure } = await import("./structure.ts");
      return readFile(path).then(readStructure).catch(unreadable);
    }),
    pictures: oncePerPage((number) => readPictures(document, number).catch(unreadable)),
    bookmarks: () => readBookmarks(document),
    close: () => document.destroy(),
  };
}

async function readSheet(document: PdfDocument, number: number): Promise<Sheet> {
  const { width, height, runs } = await readRuns(document, number);
  const { text, lineNumbers } = separateLineNumbers(runs);
  return { number, width, height, lines: joinLines(text, width), lineNumbers };
}

function oncePerPage<Value>(read: (page: number) => Promise<Value>): (page: number) => Promise<Value> {
  const known = new Map<number, Promise<Value>>();
  return (page: number): Promise<Value> => {
    const value = known.get(page) ?? read(page);
    known.set(page, value);
    return value;
  };
}
