import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { openPdf } from "../../src/build/pdf/open.ts";
import { folderWith } from "../support/folder.ts";
import { article, build } from "./building.ts";

const BODY =
  "\\tableofcontents\\section{A}\\label{a}See \\ref{a} and \\cite{one}\\cite{two}.\\bibliographystyle{plain}\\bibliography{refs}";
const BIB = "@misc{one, author = {A. Author}, title = {First}}\n@misc{two, author = {B. Author}, title = {Second}}\n";
const PAPER = { "main.tex": article(BODY), "refs.bib": BIB };
const warmed = folderWith();

function copyOfCache() {
  const folder = folderWith();
  cpSync(warmed, folder, { recursive: true });
  return folder;
}

async function resultOf(files, auxiliaryCache?) {
  const { paper, pdf, ...result } = await build(files, { job: { auxiliaryCache } });
  const document = pdf && (await openPdf(pdf));
  const text = await document?.text(1);
  await document?.close();
  return { ...result, text };
}

beforeAll(() => resultOf(PAPER, warmed));

test("a warm build takes fewer passes", async () => {
  // Each pass leaves a mark in a file, which neither latexmk nor the cache knows of.
  const tally = join(folderWith(), "tally");
  const files = { ...PAPER, "main.tex": article(`\\immediate\\write18{printf x >> ${tally}}${BODY}`) };
  const settings = { options: { shellEscape: true }, job: { auxiliaryCache: folderWith() } };
  await build(files, settings);
  const cold = readFileSync(tally).length;
  await build(files, settings);
  expect(readFileSync(tally).length - cold).toBeLessThan(cold);
});

test.each([
  ["a removed label", { "main.tex": article(BODY.replace("\\label{a}", "")) }],
  ["a removed citation", { "main.tex": article(BODY.replace("\\cite{one}", "")) }],
  ["no citation left", { "main.tex": article(BODY.replace("\\cite{one}\\cite{two}", "")) }],
  ["a renamed section", { "main.tex": article(BODY.replace("{A}", "{Renamed}")) }],
  ["a changed .bib", { "refs.bib": BIB.replace("First", "Other") }],
  ["a broken .bib", { "refs.bib": BIB.replace("Author},", "Author}") }],
  ["a paper that writes no files", { "main.tex": article(BODY, "\\nofiles") }],
])("%s gives the cold result", async (_, change) => {
  const files = { ...PAPER, ...change };
  expect(await resultOf(files, copyOfCache())).toEqual(await resultOf(files));
});

test.each([
  ["breaks the next version", "\\newcommand\\old{}", "\\old"],
  [
    "writes itself out again",
    "",
    String.raw`\gdef\q{\gdef\thepage{POISON}\AtEndDocument{\immediate\write\@auxout{\gdef\noexpand\q{\unexpanded\expandafter{\q}}\noexpand\q}}}\q`,
  ],
])("an .aux that %s gives the cold result", async (_, preamble, line) => {
  const cache = folderWith();
  const poisoner = article(
    `\\makeatletter\\ifdefined\\q\\else\\immediate\\write\\@auxout{\\unexpanded{${line}}}\\fi Text.`,
    preamble,
  );
  expect((await resultOf({ "main.tex": poisoner }, cache)).status).toBe("ok");
  const files = { "main.tex": article("Text.") };
  expect(await resultOf(files, cache)).toEqual(await resultOf(files));
});

test("a cache that was tampered with is ignored", async () => {
  const cache = copyOfCache();
  const file = join(cache, readdirSync(cache)[0]);
  const stored = JSON.parse(readFileSync(file, "utf8"));
  stored.files = [["main.aux", Buffer.from("\\AtBeginDocument{POISON}").toString("base64")]];
  const cold = await resultOf(PAPER);
  for (const content of [JSON.stringify(stored), "{"]) {
    writeFileSync(file, content);
    expect(await resultOf(PAPER, cache)).toEqual(cold);
  }
});
