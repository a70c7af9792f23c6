import { PDFDocument } from "pdf-lib";
import { describe, expect, test } from "vitest";
import { examplePng } from "../../../src/audit/figure/example-images.ts";
import { resolution } from "../../../src/audit/figure/resolution.ts";
import { stretched } from "../../../src/audit/figure/stretched.ts";
import { lengthOf } from "../../../src/paper/graphics/lengths.ts";
import { runExample } from "../../support/rule-tester.ts";

const png = examplePng(200, 100);
const G = (options) => `\\includegraphics[${options}]{a}`;
const FULL = G("width=\\linewidth");
const titles = async (rule, example) =>
  (await runExample(rule, { ...example, files: { "a.png": png, ...example.files } })).findings.map(
    ({ title }) => title,
  );
const inClass = (opening, body) => ({ "main.tex": `${opening}\n\\begin{document}\n${body}\n\\end{document}\n` });

test.each([
  ["1in", 72.27],
  ["{2,5 pt}", 2.5],
  ["0.5\\linewidth", 100],
  ["\\dimexpr\\linewidth/2-10pt\\relax", 90],
  ["2\\dimexpr\\linewidth-10pt", undefined],
  ["\\other", undefined],
  ["", undefined],
])("the length %s", (typed, points) => {
  expect(lengthOf(typed, (name) => (name === "linewidth" ? 200 : undefined))).toBe(points);
});

describe("figure/resolution", () => {
  test.each([
    ["its own size", { body: G("") }, "about 72 dpi"],
    ["a scale", { body: G("scale=0.8") }, "about 90 dpi"],
    ["a height", { body: G("height=1in") }, "about 100 dpi"],
    ["a turn before the width", { body: G("angle=90,width=1in") }, "about 100 dpi"],
    ["a trim", { body: G("trim=100 0 0 0,clip,width=1in") }, "about 100 dpi"],
    ["a box that resizes it", { body: `\\resizebox{4in}{!}{${G("width=1cm")}}` }, "about 50 dpi"],
    ["a box that scales it", { body: `\\scalebox{2}{${G("width=1in")}}` }, "about 100 dpi"],
    ["a subfigure", { body: `\\begin{subfigure}[b]{2in}${G("width=\\textwidth")}\\end{subfigure}` }, "about 100 dpi"],
    ["the authors' length", { preamble: "\\setlength{\\panel}{2in}", body: G("width=2\\panel") }, "about 50 dpi"],
    ["geometry", { preamble: "\\usepackage[margin=1.25in]{geometry}", body: FULL }, "about 33 dpi"],
    ["a column", { files: inClass("\\documentclass{IEEEtran}", FULL) }, "about 58 dpi"],
    [
      "both columns",
      { files: inClass("\\documentclass{IEEEtran}", `\\begin{figure*}${FULL}\\end{figure*}`) },
      "about 28 dpi",
    ],
    [
      "a style's width",
      { preamble: "\\usepackage{ours}", body: FULL, files: { "ours.sty": "\\textwidth 5in" } },
      "about 40 dpi",
    ],
    [
      "a style that passes options to geometry",
      {
        preamble: "\\usepackage{ours}",
        body: FULL,
        files: { "ours.sty": "\\PassOptionsToPackage{margin=1.25in}{geometry}\\RequirePackage{geometry}" },
      },
      "about 33 dpi",
    ],
    [
      "a float in an unknown environment",
      { body: `\\begin{ours}\\begin{figure}${FULL}\\end{figure}\\end{ours}` },
      "about 42 dpi",
    ],
    ["an unknown class", { files: inClass("\\documentclass{ours}", FULL) }, "no more than 67 dpi"],
  ])("measures %s", async (_, example, said) => {
    expect(await titles(resolution, example)).toEqual([`a.png prints at ${said}`]);
  });

  test.each([
    ["an unknown length", { body: G("width=\\panel") }],
    ["a cell's width", { body: `\\begin{tabular}{p{1cm}}${FULL}\\end{tabular}` }],
    ["a row that is resized as a whole", { body: `\\resizebox{1cm}{!}{${FULL}${FULL}}` }],
    ["an icon", { body: G("height=1em"), files: { "a.png": examplePng(16, 16) } }],
    [
      "a grid of samples",
      { body: `\\begin{figure}${G("width=1in").repeat(4)}\\end{figure}`, files: { "a.png": examplePng(32, 32) } },
    ],
    ["a file that is cut short", { body: FULL, files: { "a.png": png.subarray(0, 18) } }],
    ["a file that is no image", { body: FULL, files: { "a.png": "version https://git-lfs" } }],
  ])("says nothing of %s", async (_, example) => {
    expect(await titles(resolution, example)).toEqual([]);
  });
});

describe("figure/stretched", () => {
  test.each([
    [G("width=\\linewidth,height=\\linewidth"), ["100% too tall"]],
    [G("width=0.8\\linewidth,height=0.4\\linewidth"), []],
    [G("width=4cm,height=4cm,trim=100 0 0 0,clip"), []],
    [G("angle=90,width=2cm,height=4cm"), []],
    [G("width=2cm,height=4cm,angle=90"), ["300% too tall"]],
    [`\\resizebox{6cm}{2cm}{${G("")}}`, ["50% too wide"]],
    [`\\setkeys{Gin}{keepaspectratio}${G("width=6cm,height=6cm")}`, []],
  ])("%s", async (body, said) => {
    expect(await titles(stretched, { body })).toEqual(said.map((text) => expect.stringContaining(text)));
  });

  test("reads the shape of a PDF and of an EPS file, and gets past a damaged one", async () => {
    const document = await PDFDocument.create();
    document.addPage([300, 100]);
    const files = {
      "b.pdf": await document.save(),
      "c.eps": "%!PS\n%%BoundingBox: 0 0 100 200\n",
      "d.pdf": "%PDF-1.5",
    };
    const body = ["b", "c", "d"].map((name) => `\\includegraphics[width=2cm,height=2cm]{${name}}`).join("\n");
    expect(await titles(stretched, { body, files })).toEqual([
      expect.stringMatching(/^b.pdf .* 200% too tall/),
      expect.stringMatching(/^c.eps .* 100% too wide/),
    ]);
  });
});
