// Sets made-up papers as a word processor would, with no TeX.
import { PDFDocument, StandardFonts } from "pdf-lib";

const SENTENCE = "The made-up sieve keeps a small sample of the items that it has seen and answers from";

/** Lines of running text that end a paragraph. */
export function prose(lines: number) {
  return [...Array.from({ length: lines - 1 }, (_, n) => `${SENTENCE} ${n}`), "that sample alone."];
}

export const REFERENCES = ["# References", ...[1, 2, 3].map((n) => `[${n}] A. Writer. A made-up work. 201${n}.`)];

/**
 * One list of lines for each page. "! " opens the title, "# " a heading, "_ " a notice at the foot, and "" leaves a gap.
 * Text between stars is bold.
 */
export async function pdfOf(pages: string[][], { size = [612, 792], author = "" } = {}) {
  const document = await PDFDocument.create({ updateMetadata: false });
  document.setAuthor(author);
  const plain = await document.embedFont(StandardFonts.TimesRoman);
  const bold = await document.embedFont(StandardFonts.TimesRomanBold);
  for (const lines of pages) {
    const page = document.addPage(size as [number, number]);
    let y = 708;
    for (const line of lines) {
      const [, mark, text] = /^(?:([!#_]) )?(.*)$/.exec(line);
      const type = { "!": 17, "#": 12, _: 8 }[mark] ?? 10;
      if (mark === "#") y -= 12;
      let x = 108;
      for (const [index, piece] of text.split("*").entries()) {
        const font = index % 2 === 1 || mark === "!" || mark === "#" ? bold : plain;
        page.drawText(piece, { x, y: mark === "_" ? 50 : y, size: type, font });
        x += font.widthOfTextAtSize(piece, type);
      }
      y -= mark ? type + 10 : 12;
    }
  }
  return Buffer.from(await document.save({ useObjectStreams: false }));
}

export function frontPage({ authors = ["Anonymous Author(s)"], notice = "", text = [] } = {}) {
  const opening = ["! A Made-Up Sieve", ...authors, "# Abstract", ...prose(4), "# 1 Introduction", ...prose(12)];
  return [...opening, "", ...text, ...(notice ? [`_ ${notice}`] : [])];
}
