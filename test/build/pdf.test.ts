import { truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { PapergateError } from "../../src/base/errors.ts";
import { LIMITS } from "../../src/base/limits.ts";
import { openPdf } from "../../src/build/pdf/open.ts";
import { article, prose, typeset } from "../length/typeset.ts";
import { folderWith } from "../support/folder.ts";

async function open(path: string) {
  const pdf = await openPdf(path);
  onTestFinished(() => pdf.close());
  return pdf;
}

/** One page that shows these character codes in a Chinese font with no map to Unicode, as XeTeX embeds one. */
function chinesePdf(codes: string) {
  const content = `BT /F 12 Tf 72 700 Td <${codes}> Tj ET`;
  const objects = [
    "<</Type/Catalog/Pages 2 0 R>>",
    "<</Type/Pages/Kids[3 0 R]/Count 1>>",
    "<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>>>>>",
    `<</Length ${content.length}>>\nstream\n${content}\nendstream`,
    "<</Type/Font/Subtype/Type0/BaseFont/Song/Encoding/Identity-H/DescendantFonts[6 0 R]>>",
    "<</Type/Font/Subtype/CIDFontType0/BaseFont/Song/FontDescriptor 7 0 R" +
      "/CIDSystemInfo<</Registry(Adobe)/Ordering(GB1)/Supplement 5>>>>",
    "<</Type/FontDescriptor/FontName/Song/Flags 4>>",
  ];
  const body = objects.map((object, index) => `${index + 1} 0 obj\n${object}\nendobj\n`).join("");
  return `%PDF-1.5\n${body}trailer\n<</Root 1 0 R>>\n%%EOF\n`;
}

describe("a page", () => {
  test("gives its columns in order, without line numbers, and says nothing on the console", async () => {
    const spies = (["log", "warn", "error"] as const).map((method) => vi.spyOn(console, method));
    const body = `Leftmost. ${prose(150)}\\newpage Rightmost. ${prose(150)}`;
    const pdf = await open(typeset(article(body, "\\usepackage{lineno}\\linenumbers", "[twocolumn]{article}")).pdf);
    const page = await pdf.page(1);

    expect(page).toMatchObject({ number: 1, columns: 2 });
    expect(page.lines.map((line) => line.column).join(" ")).toMatch(/^(left )+(right ?)+$/);
    expect(page.lines.find((line) => line.column === "right")?.text).toMatch(/^Rightmost/);
    expect(page.lines.every((line) => line.size === 10 && !/\d/.test(line.text))).toBe(true);
    expect(page.furniture.filter(({ kind }) => kind === "line-number")).toHaveLength(page.lines.length);
    expect(await pdf.text(1)).toMatch(/^Leftmost\D+\nRightmost\D+\n1$/);
    expect(await pdf.page(1)).toBe(page);
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  });

  test("rejoins small capitals, and keeps the numbers of a table", async () => {
    const rows = [1, 2, 3, 4, 5, 6].map((row) => `${row} & row\\\\`).join("");
    const body = `R{\\footnotesize ELATED} W{\\footnotesize ORK}\n\n${prose(90)}\\begin{tabular}{rl}${rows}\\end{tabular}`;
    const text = await (await open(typeset(article(body)).pdf)).text(1);
    expect(text).toMatch(/^RELATED WORK\n/);
    expect(text).toContain("5 row\n6 row");
  });

  test("tells heads, page numbers and a first-page notice from headings that open pages", async () => {
    const preamble = "\\usepackage{fancyhdr}\\pagestyle{fancy}\\fancyhead{}\\fancyhead[L]{\\leftmark}";
    const notice = "\\vfill{\\footnotesize Submitted to a made-up workshop. Do not distribute.}";
    const body = ["One", "Two", "Three"]
      .map((title, index) => `\\section{${title}}${prose(90)}${index === 0 ? notice : ""}\\newpage`)
      .join("");
    const pdf = await open(typeset(article(body, preamble)).pdf);
    const furniture = async (page: number) => (await pdf.page(page)).furniture.map(({ kind, text }) => [kind, text]);

    expect(await furniture(1)).toContainEqual(["notice", "Submitted to a made-up workshop. Do not distribute."]);
    expect(await furniture(2)).toEqual([
      ["running-head", "2 TWO"],
      ["page-number", "2"],
    ]);
    expect((await pdf.page(2)).lines[0]?.text).toBe("2 Two");
    expect((await pdf.page(2)).columns).toBe(1);
  });

  test("reads Chinese from a font that has no map to Unicode", async () => {
    const pdf = await open(join(folderWith({ "a.pdf": chinesePdf("03AC03AD") }), "a.pdf"));
    expect(await pdf.text(1)).toBe("啊阿");
  });
});

describe("opening", () => {
  test.each(["absent.pdf", "empty.pdf", "text.pdf"])("names %s, which cannot be read", async (name) => {
    const opening = openPdf(join(folderWith({ "empty.pdf": "", "text.pdf": "no PDF" }), name));
    await expect(opening).rejects.toThrow(PapergateError);
    await expect(opening).rejects.toThrow(name);
  });

  test("refuses a file over the limit", async () => {
    const path = join(folderWith({ "huge.pdf": "" }), "huge.pdf");
    truncateSync(path, LIMITS.pdfBytes + 1);
    await expect(openPdf(path)).rejects.toThrow("over the limit of 200 MB");
  });
});
