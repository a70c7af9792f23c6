// Reads a PDF's pages once, for the Paper and for the checks, and refuses a PDF that has no text to read.

import { join } from "node:path";
import { groupBy } from "../base/collections.ts";
import { messageOf, PapergateError } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { grouped } from "../base/wording.ts";
import { isProse } from "../build/pdf/lines.ts";
import { openPdf } from "../build/pdf/open.ts";
import type { Bookmark, Furniture, Page, Pdf } from "../build/pdf.ts";
import type { Paper } from "../paper/model.ts";
import type { Block } from "./blocks.ts";
import type { Transcript } from "./transcript.ts";

interface Read {
  readonly pages: readonly Page[];
  readonly texts: readonly string[];
  readonly bookmarks: readonly Bookmark[];
}

export interface Print extends Read, Transcript {
  readonly blocks: readonly Block[];
}

/** A stamp or a page number on a scan gives a few letters. */
const LEAST_LETTERS: number = 20;
const LEAST_SHARE_OF_PAGES: number = 0.25;
const LEAST_SHARE_OF_LETTERS: number = 0.4;

/** By the main file, which a proposal keeps under its agency's outline. */
const prints = new WeakMap<Paper["main"], Print>();

export function keepPages(paper: Paper, print: Print): void {
  prints.set(paper.main, print);
}

export function printOf(paper: Paper): Print {
  const print = prints.get(paper.main);
  if (!print) throw new Error(`${paper.main.path} was not read from a PDF.`);
  return print;
}

/** `name` is for messages. */
export async function readPages(file: string, name: string): Promise<Read> {
  const unreadable = (error: unknown): never => {
    const reason = /^Cannot read the PDF/.test(messageOf(error)) ? messageOf(error).split(`${file}: `)[1] : undefined;
    // A code such as EACCES is no fault of the file's.
    if (reason === undefined || /^E[A-Z]+:/.test(reason)) throw error;
    throw new PapergateError(
      /password/i.test(reason)
        ? `${name} is encrypted, and needs a password. Save a copy without one.`
        : `${name} is damaged, cut short or not a PDF (${reason.replace(/\.$/, "")}). Export or download it again.`,
    );
  };
  const pdf = await openPdf(file).catch(unreadable);
  try {
    if (pdf.pageCount > LIMITS.pdfPages)
      throw new PapergateError(
        `${name} has ${grouped(pdf.pageCount)} pages, over the limit of ${grouped(LIMITS.pdfPages)}.`,
      );
    const [pages, texts]: [Page[], string[]] = [[], []];
    let length = 0;
    for (let number = 1; number <= pdf.pageCount; number++) {
      pages.push(await pdf.page(number).catch(unreadable));
      texts.push(await pdf.text(number));
      length += texts.at(-1)?.length ?? 0;
      if (length > LIMITS.sourceBytes) throw new PapergateError(`${name} has over 20 million characters of text.`);
    }
    refuseTextless(pages, name);
    return { pages: withHeadingsRestored(pages), texts, bookmarks: (await pdf.bookmarks?.()) ?? [] };
  } finally {
    await pdf.close();
  }
}

/** A heading that opens its page can pass for a running head. All the pages together show where the text starts. */
function withHeadingsRestored(pages: readonly Page[]): Page[] {
  const tops = pages
    .flatMap(({ lines }) =>
      lines
        .filter(isProse)
        .map(({ baseline }) => baseline)
        .sort((a, b) => a - b)
        .slice(0, 1),
    )
    .sort((a, b) => a - b);
  const top = tops[tops.length >> 2] ?? Number.POSITIVE_INFINITY;
  const heads = groupBy(
    pages.flatMap(({ furniture }) => furniture),
    ({ text }) => text.replace(/\d/g, ""),
  );
  const isText = ({ kind, baseline, size, text }: Furniture): boolean =>
    kind === "running-head" && baseline > top - size && heads.get(text.replace(/\d/g, ""))?.length === 1;
  return pages.map((page) => ({
    ...page,
    lines: [...page.furniture.filter(isText).map((line) => ({ ...line, column: "full" as const })), ...page.lines],
    furniture: page.furniture.filter((line) => !isText(line)),
  }));
}

function hasText({ lines }: Page): boolean {
  return lines.reduce((sum, { text }) => sum + text.length, 0) >= LEAST_LETTERS;
}

function refuseTextless(pages: readonly Page[], name: string): void {
  const remedy = "Export it again from its source, or run it through text recognition (OCR).";
  const written = pages.filter(hasText);
  if (written.length === 0 || written.length < LEAST_SHARE_OF_PAGES * pages.length)
    throw new PapergateError(
      `${name} has ${written.length > 0 ? "hardly any" : "no"} text: its pages are scans, pictures or blank. ${remedy}`,
    );
  const sample = written
    .slice(0, 20)
    .flatMap(({ lines }) => lines.map(({ text }) => text))
    .join("")
    .replace(/[\s\d.]/g, "");
  if ((sample.match(/\p{L}/gu)?.length ?? 0) < LEAST_SHARE_OF_LETTERS * sample.length)
    throw new PapergateError(
      `The text of ${name} cannot be read: its fonts do not say which letters they draw. ${remedy}`,
    );
}

/** The paper's own PDF, with the pages that were read already. */
export async function reopen(paper: Paper): Promise<Pdf> {
  const { pages, texts, rowAt } = printOf(paper);
  const { path } = paper.main;
  const pdf = await openPdf(join(paper.workspace.root, path));
  return {
    ...pdf,
    rowAt,
    page: async (number) => pages[number - 1] ?? pdf.page(number),
    text: async (number) => texts[number - 1] ?? pdf.text(number),
    structure: () =>
      pdf.structure().catch((error: unknown) => {
        const why = /encrypted/.test(messageOf(error))
          ? "is encrypted against copying or editing"
          : "is damaged in part";
        throw new PapergateError(`${path} ${why}, so only its text could be read.`);
      }),
  };
}
