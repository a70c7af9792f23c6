import { PDFDocument } from "pdf-lib";
import { expect, test } from "vitest";
import { metadata } from "../../../src/audit/anon/metadata.ts";
import { runExample } from "../../support/rule-tester.ts";

async function titles(example) {
  return (await runExample(metadata, { stage: "anonymous", ...example })).findings.map(({ title }) => title);
}

const ofFigure = (name: string, bytes) => titles({ body: `\\includegraphics{${name}}`, files: { [name]: bytes } });

async function pdf(author: string, title = "") {
  const document = await PDFDocument.create();
  document.addPage();
  document.setAuthor(author);
  document.setTitle(title);
  return document.save();
}

test("a PDF figure's compressed properties are read", async () => {
  expect(await ofFigure("a.pdf", await pdf("Zoë Writer"))).toEqual([expect.stringContaining("Zoë Writer")]);
  expect(await ofFigure("a.pdf", await pdf("", "C:\\Users\\zwriter\\a.pptx"))).toEqual([
    expect.stringContaining("zwriter"),
  ]);
});

test("a huge property hides nothing", async () => {
  expect(await ofFigure("a.pdf", await pdf("Ada Writer", "x".repeat(300_000)))).toHaveLength(1);
});

test.each(["Microsoft Office User", "Administrator", "Anonymous", "draw.io"])("%s is nobody", async (author) => {
  expect(await ofFigure("a.pdf", await pdf(author, "/home/ubuntu/a.pdf"))).toEqual([]);
});

test("a JPEG's artist and a PNG's author are read", async () => {
  const jpeg =
    "\xff\xd8\xff\xe1\0\x30Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x3b\0\x02\0\0\0\x0b\0\0\0\x1a\0\0\0\0Ada Writer\0";
  const png = "\x89PNG\r\n\x1a\n\0\0\0\x11tEXtAuthor\0Ada Writer\0\0\0\0";
  expect(await ofFigure("a.jpg", Buffer.from(jpeg, "latin1"))).toEqual([expect.stringContaining('"Ada Writer"')]);
  expect(await ofFigure("a.png", Buffer.from(png, "latin1"))).toEqual([expect.stringContaining('"Ada Writer"')]);
});

test.each([
  "%PDF-1.5 /Author (cut",
  "\xff\xd8Exif\0\0II*\0\xff\xff\xff\xff",
  "\x89PNG\r\n\x1a\n\xff\xff\xff\xfftEXt",
  "",
])("a damaged figure gives nothing: %j", async (text) =>
  expect(await ofFigure("a.pdf", Buffer.from(text, "latin1"))).toEqual([]),
);

test.each([
  ["\\usepackage[colorlinks,pdfauthor={Ada Writer, Bo Other}]{hyperref}", 1],
  ["\\pdfinfo{/Title (Sorting) /Author (Ada Writer)}", 1],
  ["\\newcommand{\\me}{Ada Writer}\\hypersetup{pdfauthor=\\me}", 1],
  ["\\hypersetup{pdfauthor={Ada Writer}}\\hypersetup{pdfauthor={}}", 0],
  ["\\makeatletter\\hypersetup{pdfauthor={\\@author}}\\makeatother", 0],
])("in the source: %s", async (preamble, count) => expect(await titles({ preamble })).toHaveLength(count));

test("a build shows what pdfusetitle takes from the author block", async () => {
  const preamble = "\\usepackage[pdfusetitle]{hyperref}\n\\title{Sorting}\\author{Ada Writer}";
  expect(await titles({ preamble, body: "Text.", build: true })).toEqual([expect.stringContaining("Ada Writer")]);
});

test("a PNG's author is read after its pixels", async () => {
  const png = `\x89PNG\r\n\x1a\n\0\x10\0\0IDAT${"\0".repeat(0x100004)}\0\0\0\x11tEXtAuthor\0Ada Writer\0\0\0\0`;
  expect(await ofFigure("a.png", Buffer.from(png, "latin1"))).toEqual([expect.stringContaining('"Ada Writer"')]);
});
