import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { buildError } from "../../../src/audit/build/error.ts";
import { runExample } from "../../support/rule-tester.ts";

const part = (content: string | Uint8Array, preamble = "") => ({
  preamble,
  body: "\\input{part}",
  files: { "part.tex": content },
});
const library = (content: string | Uint8Array, name = "refs") => ({
  body: `\\cite{a}\\bibliographystyle{abbrv}\\bibliography{${name}}`,
  files: { [`${name}.bib`]: content },
});
const ENTRY = "@misc{a,\n title = {T},\n author = {Zola, Émile}}\n";

test.each([
  ["part.tex:1 part.tex is saved as UTF-16", part(iconv.encode("Text.\n", "utf-16"))],
  ["part.tex:2 part.tex is saved as GBK", part(iconv.encode("% 引言\n实验结果\n", "gbk"))],
  [
    "part.tex:2 A line of part.tex is not saved as UTF-8",
    part(Buffer.concat([Buffer.from("café\n"), Buffer.from("café au lait\n", "latin1")])),
  ],
  [
    "part.tex:1 part.tex is saved as Windows-1252, but inputenc is told latin1",
    part(iconv.encode("“a”", "windows-1252"), "\\usepackage[latin1]{inputenc}"),
  ],
  ["refs.bib:1 refs.bib is saved as UTF-16", library(iconv.encode(ENTRY, "utf-16"))],
  ["refs.bib:3 refs.bib is saved as Latin-1", library(Buffer.from(ENTRY, "latin1"))],
  ["refs.bib:1 BibTeX cut an accented letter", library(ENTRY)],
  ["main.tex:3 BibTeX cannot open my refs.bib", library(ENTRY, "my refs")],
  ["main.tex:3 The name of", { body: "\\input{café}", files: { "cafe\u0301.tex": "Text." } }],
  [
    "main.tex:3 A path is written with a backslash",
    { body: "\\input{parts\\intro}", files: { "parts/intro.tex": "A" } },
  ],
])("a real build's error is put down to its cause: %s", async (expected, example) => {
  const { findings } = await runExample(buildError, example);
  expect(findings.map(({ file, line, title }) => `${file}:${line} ${title}`)).toEqual([
    expect.stringContaining(expected),
  ]);
});

test("a declared encoding is not blamed for another error", async () => {
  const { findings } = await runExample(
    buildError,
    part(Buffer.from("café \\nosuch", "latin1"), "\\usepackage[latin1]{inputenc}"),
  );
  expect(findings.map(({ title }) => title)).toEqual(["Undefined command \\nosuch"]);
});
