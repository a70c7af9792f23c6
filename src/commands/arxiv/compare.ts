import { openPdf } from "../../build/pdf/open.ts";

/** The first line that two PDFs do not share. A line is empty where its page, or its PDF, has ended. */
export interface Difference {
  readonly page: number;
  readonly original: string;
  readonly rebuilt: string;
}

/** The lines of each page. */
export async function printedLines(path: string): Promise<string[][]> {
  const pdf = await openPdf(path);
  try {
    const pages: string[][] = [];
    for (let page = 1; page <= pdf.pageCount; page++) pages.push((await pdf.text(page)).split("\n"));
    return pages;
  } finally {
    await pdf.close();
  }
}

export function firstDifference(original: readonly string[][], rebuilt: readonly string[][]): Difference | undefined {
  for (let index = 0; index < Math.max(original.length, rebuilt.length); index++) {
    const [was = [], is = []] = [original[index], rebuilt[index]];
    for (let line = 0; line < Math.max(was.length, is.length); line++) {
      if (was[line] !== is[line]) return { page: index + 1, original: was[line] ?? "", rebuilt: is[line] ?? "" };
    }
  }
  return undefined;
}
