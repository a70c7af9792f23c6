import { describe, expect, test } from "vitest";
import { figureCaptionPosition } from "../../../src/audit/figure/caption-position.ts";
import { tableCaptionPosition } from "../../../src/audit/table/caption-position.ts";
import { checkInvalid, checkValid, countsByPreset, runExample } from "../../support/rule-tester.ts";

const T = "\\begin{tabular}{lr}\na & 1 \\\\\nb & 2\n\\end{tabular}";
const G = "\\includegraphics{rig}";
const C = "\\caption{Scores.}";
const L = "\\label{scores}";
const float = (name, lines) => [`\\begin{${name}}[t]`, ...lines, `\\end{${name}}`].join("\n");
const table = (...lines) => float("table", lines);
const figure = (...lines) => float("figure", lines);

describe("a safe fix", () => {
  test.each([
    [
      "keeps a comment with the caption",
      table(T, `  ${C} % shorten`, `  ${L}`),
      table(`  ${C} % shorten`, `  ${L}`, T),
    ],
    [
      "leaves the float's own spacing",
      table("\\vspace{-2mm}", T, C, "\\vspace{-3mm}"),
      table("\\vspace{-2mm}", C, T, "\\vspace{-3mm}"),
    ],
    [
      "goes outside a box",
      table("\\small", `\\resizebox{5cm}{!}{%\n${T}}`, C),
      table("\\small", C, `\\resizebox{5cm}{!}{%\n${T}}`),
    ],
    [
      "passes a center environment",
      table(`\\begin{center}\n${T}\n\\end{center}`, C),
      table(C, `\\begin{center}\n${T}\n\\end{center}`),
    ],
    ["splits a shared line", table(`\\centering${T}${C}${L}`), `\\centering${C}${L}\n${T}\n`],
    [
      "takes the label inside the caption",
      table(T, "\\caption{\\label{a}Scores.}"),
      table("\\caption{\\label{a}Scores.}", T),
    ],
  ])("%s", async (name, body, fixed) => {
    await checkInvalid(tableCaptionPosition, { name, body, finds: ["\\caption"], fixed });
    expect((await runExample(tableCaptionPosition, { body })).findings[0].fix.safe).toBe(true);
  });

  test("moves each of two captions that take turns with their tables", () =>
    checkInvalid(tableCaptionPosition, {
      name: "",
      venue: "ieee",
      body: table(T, "\\caption{One.}", T, "\\caption{Two.}"),
      finds: ["One", "Two"],
      fixed: table("\\caption{One.}", T, "\\caption{Two.}", T),
    }));

  test("passes an \\input", () =>
    checkInvalid(tableCaptionPosition, {
      name: "",
      body: table("\\centering", "\\input{rows}", C, L),
      files: { "rows.tex": `${T}\n` },
      finds: ["\\caption"],
      fixed: table("\\centering", C, L, "\\input{rows}"),
    }));

  test("stays before a label at the foot, and builds", () =>
    checkInvalid(figureCaptionPosition, {
      name: "",
      build: true,
      body: figure(C, "\\fbox{\\rule{1cm}{1cm}} % sketch", L),
      finds: ["\\caption"],
      fixed: figure("\\fbox{\\rule{1cm}{1cm}} % sketch", C, L),
    }));
});

test.each([
  ["a space in between", table(T, "\\vspace{-2mm}", C)],
  ["a line break in between", table(`${T}\\\\`, C)],
  ["a definition in between", table(T, "\\newcommand{\\what}{Scores}", "\\caption{\\what.}")],
  ["a conditional in between", table(`\\iftrue ${T} \\fi`, C)],
  ["a setting for the caption", table(T, "\\captionsetup{font=small}", C)],
  ["subtables", table(`\\subfloat[A]{${T}}`, C)],
])("the fix is only suggested with %s", async (_, body) => {
  const { findings } = await runExample(tableCaptionPosition, { body });
  expect(findings.map(({ fix }) => fix.safe)).toEqual([false]);
});

test.each([
  ["a label would be left before the caption", figure(C, "\\centering", L, G)],
  ["the caption is in a group of its own", figure(`{\\small ${C}}`, G)],
])("there is no fix when %s", (name, body) =>
  checkInvalid(figureCaptionPosition, { name, body, finds: ["\\caption"] }),
);

test.each([
  { name: "notes under the table", body: table(C, T, "\\caption*{Means of three runs.}") },
  { name: "content on both sides", body: table(T, C, T) },
  { name: "a long table", body: `\\begin{longtable}{lr}\na & 1 \\\\\n${C}\n\\end{longtable}` },
  { name: "a subtable's caption", body: table(C, `\\begin{subtable}{5cm}${T}\\caption{A}\\end{subtable}`) },
  { name: "floatrow", preamble: "\\usepackage{floatrow}", body: table(T, C) },
  { name: "the authors' stated side", preamble: "\\captionsetup[table]{position=bottom}", body: table(T, C) },
  { name: "a venue without a rule", venue: "iccv", body: table(T, C) },
  { name: "a style of an unknown year", preamble: "\\usepackage{cvpr}", body: table(T, C) },
])("a table's caption passes with $name", (example) => checkValid(tableCaptionPosition, example));

test.each([
  { name: "all stand below", body: table(T, C) + table(T, "\\caption{Two.}"), finds: ["Scores", "Two"] },
  {
    name: "the class is unknown",
    files: { "main.tex": `\\documentclass{journal}\\begin{document}${table(T, C)}\\end{document}` },
    finds: ["Scores"],
  },
  {
    name: "only \\captionsetup asks for below",
    preamble: "\\captionsetup[table]{position=bottom}",
    body: table(C, T),
    finds: ["Scores"],
  },
])("with no venue, the side is for the strict preset when $name", async (example) => {
  expect(await countsByPreset(tableCaptionPosition, example)).toEqual({ default: 0, strict: example.finds.length });
});

test("the venue overrules \\captionsetup", () =>
  checkValid(tableCaptionPosition, {
    name: "",
    venue: "iclr",
    preamble: "\\captionsetup[table]{position=bottom}",
    body: table(C, T),
  }));

test("a venue without a rule asks for one side", () =>
  checkInvalid(tableCaptionPosition, {
    name: "",
    venue: "iccv",
    body: [table(T, C), table(T, C), table("\\caption{Odd.}", T)].join("\n"),
    finds: ["Odd"],
    fixed: table(T, "\\caption{Odd.}"),
  }));

test("a figure may be a tabular, unless captions are given other types", async () => {
  const body = figure(C, T);
  await checkInvalid(figureCaptionPosition, { name: "", body, finds: ["\\caption"], fixed: figure(T, C) });
  await checkValid(figureCaptionPosition, { name: "", body: figure("\\captionsetup{type=table}", C, T) });
});

test("\\captionof gives the kind", async () => {
  const body = figure(
    `\\begin{minipage}{5cm}\n${T}\n\\captionof{table}{Scores.}\n\\end{minipage}`,
    G,
    "\\caption{Rig.}",
  );
  await checkValid(figureCaptionPosition, { name: "", body });
  expect((await runExample(tableCaptionPosition, { body })).findings).toHaveLength(1);
});

test.each([
  [false, "\\\\ \\bottomrule\\\\"],
  [false, "\\\\ \\hline\\vspace{1mm}"],
  [true, "\\\\ \\bottomrule"],
  [true, "\\\\"],
])("a move is safe (%s) past a tabular that ends in %s", async (safe, end) => {
  const body = table(T.replace("b & 2", `b & 2 ${end}`), C);
  const [finding] = (await runExample(tableCaptionPosition, { body })).findings;
  expect(finding.fix.safe).toBe(safe);
  expect(finding.explanation.includes("empty row")).toBe(!safe);
});
