import { encode } from "jpeg-js";
import { PDFDocument, rgb } from "pdf-lib";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { background } from "../../../src/audit/figure/background.ts";
import { captionMissing } from "../../../src/audit/figure/caption-missing.ts";
import { examplePlot, examplePng } from "../../../src/audit/figure/example-images.ts";
import { manualSublabels } from "../../../src/audit/figure/manual-sublabels.ts";
import { rasterPlot } from "../../../src/audit/figure/raster-plot.ts";
import { resolution } from "../../../src/audit/figure/resolution.ts";
import { checkInvalid, runExample } from "../../support/rule-tester.ts";

const G = "\\includegraphics{a}";
const figure = (content) => `\\begin{figure}\n${content}\n\\end{figure}`;
const count = async (rule, body, files = {}) => (await runExample(rule, { body, files })).findings.length;

test.each([
  [1, "only panels have captions", figure(`\\begin{subfigure}{3cm}${G}\\caption{Left}\\end{subfigure}`)],
  [1, "it is a drawing", figure("\\begin{tikzpicture}\\node{a box};\\end{tikzpicture}")],
  [1, "it is a table", "\\begin{table}\\begin{tabular}{ll}a & b \\\\ c & d\\end{tabular}\\end{table}"],
  [1, "it holds code, and has a label", figure("\\begin{verbatim}\nplot(x)\n\\end{verbatim}\\label{code}")],
  [1, "only the caption's space is set", figure(`\\setlength{\\belowcaptionskip}{2pt}${G}`)],
  [0, "a macro gives the caption", `\\newcommand{\\say}[1]{\\caption{#1}}${figure(`${G}\\say{Rig.}`)}`],
  [0, "a class's command may give it", figure(`${G}\\explain{The test rig.}`)],
  [0, "an unread file may hold it", figure(`${G}\\input{generated}`)],
  [0, "code stands beside its output", figure(`\\begin{verbatim}\nplot(x)\n\\end{verbatim}${G}`)],
  [0, "it is a badge on the title page", `${figure(G)}\\section{Introduction}`],
])("figure/caption-missing finds %i when %s", async (found, _, body) => {
  expect(await count(captionMissing, body)).toBe(found);
});

const pinned = (file) => `\\begin{figure}[H]\\includegraphics{${file}}\\end{figure}\n`;
const WORDS = `${G}\\par Question: how many boats lie in the harbour?`;

test.each([
  ["strict", "a gallery", ["a", "b", "c"].map(pinned).join(""), 3],
  ["warning", "one fixed figure", pinned("a"), 1],
  ["strict", "words of its own", figure(WORDS), 1],
  ["warning", "a sentence typed under it", figure(`${G}\\par{\\small Boats in the harbour at dawn.}`), 1],
  ["warning", "words, and a reference", `${figure(`${WORDS}\\label{boats}`)} See \\ref{boats}.`, 1],
])("a missing caption is %s with %s", (level, name, body, found) =>
  checkInvalid(captionMissing, { name, body, level, finds: Array(found).fill("\\begin{figure}") }),
);

test.each([
  [
    1,
    "in minipages",
    `\\begin{minipage}{3cm}${G}\\\\ (a) Left\\end{minipage}\\begin{minipage}{3cm}${G}\\\\ (b) Right\\end{minipage}`,
  ],
  [1, "in starred captions", `${G}\\caption*{(a) Left}${G}\\caption*{(b) Right}`],
  [1, "on one line", `${G}${G}\\\\ \\textbf{a)} \\hspace{3cm} \\textbf{b)}`],
  [0, "in the caption", `${G}${G}\\caption{(a) Left. (b) Right.}`],
  [0, "in formulas", `${G} $f(a)$ ${G} $f(b)$`],
  [0, "over a drawing", `\\begin{tikzpicture}\\node{(a)};\\node{(b)};\\end{tikzpicture}${G}`],
])("figure/manual-sublabels finds %i for letters %s", async (found, _, content) => {
  expect(await count(manualSublabels, figure(content))).toBe(found);
});

describe("figure/raster-plot", () => {
  const crossed = (x, y) => {
    const isAxis = (x === 30 && y >= 10 && y <= 133) || (y === 125 && x >= 19 && x <= 190);
    const isTick = (x > 24 && x < 30 && y <= 125 && y % 25 === 0) || (y > 125 && y < 131 && x % 30 === 0 && x > 0);
    return isAxis || isTick ? 0 : 255;
  };
  const frame = (x, y) =>
    ((x === 30 || x === 170) && y >= 20 && y <= 120) || ((y === 20 || y === 120) && x >= 30 && x <= 170) ? 0 : 255;
  test.each([
    [1, "a JPEG", { "a.jpg": encode(PNG.sync.read(Buffer.from(examplePlot(255))), 95).data }],
    [0, "a diagram's box", { "a.png": examplePng(200, 150, frame) }],
    [1, "axes that cross", { "a.png": examplePng(200, 150, crossed) }],
    [0, "a damaged file", { "a.png": examplePlot(255).subarray(0, 80) }],
  ])("finds %i in %s", async (found, _, files) => {
    expect(await count(rasterPlot, G, files)).toBe(found);
  });
});

test.each([
  [1, 0.92],
  [0, 1],
])("figure/background finds %i in a PDF whose panel has the shade %d", async (found, shade) => {
  const document = await PDFDocument.create();
  const page = document.addPage([200, 150]);
  page.drawRectangle({ x: 30, y: 20, width: 160, height: 120, color: rgb(shade, shade, shade) });
  for (const y of [40, 60, 80, 100]) page.drawLine({ start: { x: 30, y }, end: { x: 190, y }, color: rgb(1, 1, 1) });
  expect(await count(background, G, { "a.pdf": await document.save() })).toBe(found);
});

test.each([
  ["strict", "a thumbnail", 120, 80, 1],
  ["strict", "a small square", 300, 300, 1],
  ["strict", "frames of one size", 320, 240, 3],
  ["strict", "an example", 320, 240, 1, "An example from the test set."],
  ["minor", "a lone small picture", 320, 240, 1],
])("too few pixels are %s in %s", (level, name, width, height, panels, caption = "The rig.") =>
  checkInvalid(resolution, {
    name,
    level,
    body: figure("\\includegraphics[width=3in]{a}".repeat(panels).concat(`\\caption{${caption}}`)),
    files: { "a.png": examplePng(width, height) },
    finds: ["{a}"],
  }),
);
