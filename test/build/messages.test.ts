import { describe, expect, test } from "vitest";
import { readTexLog } from "../../src/build/log/tex-log.ts";
import { article, build, places } from "./building.ts";

const CITING = article("\\nocite{*}\\bibliographystyle{plain}\n\\bibliography{refs}");
const part = (text, preamble = "") => ({
  "main.tex": article("Text.\n\n\\input{part}\n\nMore.", preamble),
  "part.tex": text,
});
const WIDE = "\\texttt{unbreakable))wording.that.goes.on.well.past.the.right.margin.of.the.page.and.further.still}";

describe("an error stands where it was made", () => {
  test.each([
    [
      "in a file with an odd name",
      { "main.tex": article("\\input{my (new) 章}"), "my (new) 章.tex": "\n\\oops\n" },
      ["my (new) 章.tex:2"],
    ],
    [
      "in an align",
      part("\\begin{align}\na &= \\oops \\\\\nb &= c\n\\end{align}\n", "\\usepackage{amsmath}"),
      ["part.tex:2"],
    ],
    ["in a title", { "main.tex": article("\\maketitle", "\\title{An \\oops}\\author{A}") }, ["main.tex:2"]],
    [
      "in a package of TeX's",
      { "main.tex": article("Text.", "\n\\usepackage[nonsense]{url}\n\n\\usepackage{color}") },
      ["main.tex:3"],
    ],
    [
      "in an argument that never ends",
      part("\\textbf{fine}\nA \\textbf{bold claim\nand \\textbf{more}\nwords\n"),
      ["part.tex:2"],
    ],
    ["in an environment that never ends", part("\n\\begin{quote}\nWords.\n"), ["part.tex:2"]],
    ["twice, but not in its echoes", part("\\oops\n\\oops\n\\other\na_b\n\n\\third\n"), ["part.tex:1", "part.tex:3"]],
    [
      "in a BibTeX database",
      { "main.tex": CITING, "refs.bib": "@misc{a,\n title = {A}\n year = 2020}\n" },
      ["refs.bib:2"],
    ],
    [
      "in a repeated entry",
      { "main.tex": CITING, "refs.bib": "@misc{a, title = {A}}\n\n@misc{a, title = {B}}\n" },
      ["refs.bib:3"],
    ],
    ["in a list of names", { "main.tex": CITING, "refs.bib": "\n@misc{a, author = {A, B, C, D}}\n" }, ["refs.bib:2"]],
    [
      "in the entry behind a .bbl",
      { "main.tex": CITING, "refs.bib": "@misc{a, title = {A}}\n@misc{b,\n note = {\\oops}}\n" },
      ["refs.bib:3"],
    ],
    [
      "in a Biber database",
      {
        "main.tex": article("\\nocite{*}Text.\\printbibliography", "\\usepackage{biblatex}\\addbibresource{refs.bib}"),
        "refs.bib": "@misc{a,\n title = {A}\n year = 2020}\n",
      },
      ["refs.bib:3"],
    ],
    [
      "at the end of a package",
      {
        "main.tex": article("Text.", "\\usepackage{late}\n\n\\relax"),
        "late.sty": "\\AtEndOfPackage{\\PackageError{late}{No}{}}",
      },
      ["main.tex:2"],
    ],
    ["at a database that is not there", { "main.tex": CITING }, ["main.tex:5"]],
    ["in Lua", part("\n\\directlua{nothing()}\n"), ["part.tex:2"]],
  ])("%s", async (_, files, expected) => {
    const result = await build(files);
    expect(result.cause).toBe("paper");
    expect(places(result)).toEqual(expected);
  });
});

describe("a box stands where it was made", () => {
  test.each([
    ["after its file has closed", part(`% A note.\nShort.\n${WIDE}`), ["part.tex:3"]],
    [
      "in verbatim text",
      part(`\\begin{verbatim}\nshort\n${"long words ".repeat(12)}\nshort\n\\end{verbatim}\n`),
      ["part.tex:3"],
    ],
    ["with no words, after its file has closed", part("\\rule{20cm}{1pt}"), ["part.tex:1"]],
    ["after stray brackets", part(`${WIDE}\n\n\\typeout{1) one (two}\n${WIDE}\n\n`), ["part.tex:1", "part.tex:4"]],
    [
      "before the file that ends its paragraph",
      { "main.tex": article(`${WIDE}\n\\input{part}`), "part.tex": "End.\n\nNext.\n" },
      ["main.tex:4"],
    ],
    [
      "in a reference",
      { "main.tex": CITING, "refs.bib": `@misc{a, title = {A}}\n@misc{b, note = {${WIDE}}}\n` },
      ["refs.bib:2"],
    ],
  ])("%s", async (_, files, expected) => {
    expect(places(await build(files), "overfull")).toEqual(expected);
  });
});

test("a log that TeX wraps at 79 bytes gives the same places", async () => {
  const name = `${"章".repeat(30)}/part`;
  const files = {
    "main.tex": article(`\\input{${name}}`),
    [`${name}.tex`]: `\n${WIDE}\n\n\\ref{${"k".repeat(70)}}\n`,
    latexmkrc: "$ENV{max_print_line} = 79;",
  };
  const result = await build(files, { options: { latexmkrc: true } });
  expect(places(result, "overfull")).toEqual([`${name}.tex:2`]);
  expect(result.answers.undefinedReferences).toEqual([{ key: "k".repeat(70), file: `${name}.tex`, line: 4 }]);
});

test("a flood of messages is capped", () => {
  const log = Buffer.from("(./a.tex\nMissing character: There is no x in font y!\n".repeat(20_000));
  expect(readTexLog(log, () => true)).toHaveLength(5_000);
});
