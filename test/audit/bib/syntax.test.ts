import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { exampleCiting } from "../../../src/audit/bib/cited.ts";
import { duplicateKey } from "../../../src/audit/bib/duplicate-key.ts";
import { bibSyntax } from "../../../src/audit/bib/syntax.ts";
import { folderWith } from "../../support/folder.ts";
import { checkInvalid, runExample } from "../../support/rule-tester.ts";

const library = (middle) => `@misc{a, title = {A}}\n${middle}\n@misc{z, title = {Z}}\n`;

/** Each with whether Biber fails on it, as Biber 2.18 does. BibTeX is asked in the test. */
const CASES: [string, boolean][] = [
  ["@misc{k, title = {T}\n year = 2020}", true],
  ["@misc{k, title = {T{,\n year = 2020}", true],
  ["@misc{k, title = {T},\n year = 2020,", true],
  ["@misc{k, title = {T}},\n year = 2020}", false],
  ["@misc{k, title = {T},\n % year = 2020\n}", false],
  ["@misc{k, title {T}}", true],
  ["@misc{k, title = {T},, year = 2020}", true],
  ["@misc{k, title = Two words}", true],
  ["@misc{k, pages = 1--2}", false],
  ["@misc{k, title = word}", false],
  ["@misc{k, title = , year = 2020}", true],
  ["@misc{k more, title = {T}}", true],
  ["@misc{, title = {T}}", true],
  ["@misc{title = {T}, year = 2020}", true],
  ["@misc{k(1), title = {T}}", true],
  ["@misc k, title = {T}}", true],
  ["misc{k, title = {T}}", false],
  ['@misc{k, title = "M\\"uller"}', true],
  ["@misc{k, title = {T\n@misc{q, x} y}}", false],
  ["@misc{k, title = {{{{{{{{{T}}}}}}}}}}", false],
  ["@misc(k, title = {T})", false],
  ["write to a@b.org today", true],
  ["% write to a@b.org today", false],
  ["%@misc{k,\n% title = {T}\n%}", false],
  ["@comment{ @misc{k, title = {T} year = 2} }", false],
  ["@comment some words", true],
  ['@preamble{"\\makeatletter\\def\\a@b{}"}', false],
  ['@string{s = "b" c}', true],
  ['@string{s = "b",}', false],
  ["@misc{k, author = {A One, B Two, C Three, D Four}}", true],
  ["@misc{k, author = {{One, Two, Three, and Four}}}", false],
  ["@misc{k, author = {One, A, and Two, B}}", false],
  ["@misc{k, title = {T}}\n@misc{K, title = {U}}", false],
];

async function blocks(text, keys, preamble = "") {
  const example = { preamble, ...exampleCiting(text, keys) };
  const results = await Promise.all([bibSyntax, duplicateKey].map((rule) => runExample(rule, example)));
  return results.some(({ findings }) => findings.some(({ gate_blocker }) => gate_blocker));
}

describe.each(CASES)("%j", (middle, biberFails) => {
  it.each(["a,z", "a,k,z"])("blocks exactly when BibTeX fails, citing %s", async (keys) => {
    const cwd = folderWith({
      "refs.bib": library(middle),
      "main.aux": `\\citation{${keys}}\n\\bibstyle{plain}\n\\bibdata{refs}\n`,
    });
    const { status } = spawnSync("bibtex", ["main"], { cwd });
    expect([0, 2]).toContain(status);
    expect(await blocks(library(middle), keys)).toBe(status === 2);
  });

  it("blocks exactly when Biber fails", async () => {
    expect(await blocks(library(middle), "a,k,z", "\\usepackage{biblatex}")).toBe(biberFails);
  });
});

it("blames the value that lacks a brace, not the entry", () =>
  checkInvalid(bibSyntax, {
    name: "",
    ...exampleCiting(library("@misc{k,\n title = {On {Grids},\n year = {2020}\n}\n% Meshes")),
    finds: ["Grids"],
  }));

it.each([
  [bibSyntax, "@misc{k,\n title = {T}\n year = 2020}"],
  [bibSyntax, "@misc{k,\n author = {A One, B Two, C Three, D Four}}"],
  [duplicateKey, "@misc{k, title = {T}}\n@misc{k, title = {U}}"],
])("leaves to build/error what the build has met: %#", async (rule, middle) => {
  const example = exampleCiting(library(middle), "k");
  expect((await runExample(rule, example)).findings).toHaveLength(1);
  expect((await runExample({ ...rule, needs: "log" }, example)).findings).toEqual([]);
});
