import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { openPdf } from "../../src/build/pdf/open.ts";
import { folderWith } from "../support/folder.ts";
import { article, build, pathWith } from "./building.ts";

const BODY =
  "\\tableofcontents\\section{A}\\label{a}See \\ref{a} and \\cite{one}\\cite{two}.\\bibliographystyle{plain}\\bibliography{refs}";
const BIB = `@misc{one, author = {A. Author}, title = {First}}
@misc{two, author = {B. Author}, title = {Second}}
@misc{six, author = {C. Author}, title = {Sixth}}
`;
const STYLE = 'ENTRY{}{}{} FUNCTION{misc}{} READ FUNCTION{all}{"No list." write$ newline$} EXECUTE{all}\n';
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
  const text = await Promise.all(Array.from({ length: document?.pageCount ?? 0 }, (_, at) => document.text(at + 1)));
  await document?.close();
  return { ...result, text };
}

beforeAll(() => resultOf(PAPER, warmed));

describe("the programs that run", () => {
  afterEach(() => vi.unstubAllEnvs());

  /** Builds each version in turn, with one cache, and lists what each build ran. */
  async function programsFor(...versions) {
    const tally = join(folderWith(), "tally");
    const noting = (name) =>
      `case "$*" in *-draftmode*) echo draft;; *) echo ${name};; esac >> ${tally}; PATH='${process.env.PATH}' exec ${name} "$@"`;
    const programs = ["pdflatex", "bibtex", "biber"].map((name) => [name, noting(name)]);
    vi.stubEnv("PATH", pathWith(Object.fromEntries(programs)));
    // Only a build with shell escape may run programs from a temporary folder.
    const settings = { options: { shellEscape: true }, job: { auxiliaryCache: folderWith() } };
    const ran = [];
    for (const files of versions) {
      writeFileSync(tally, "");
      expect((await build(files, settings)).status).toBe("ok");
      ran.push(readFileSync(tally, "utf8").trim().replaceAll("\n", " "));
    }
    return ran;
  }

  test("a cold build drafts its first passes, and an edit to the text then takes one", async () => {
    const paper = (text) => ({
      ...PAPER,
      "main.tex": article(
        `\\begin{kept}\nKept.\n\\end{kept}\n\\index{a}${text}${BODY}\\printindex`,
        "\\usepackage{makeidx,comment}\\makeindex\\includecomment{kept}",
      ),
    });
    const [cold, warm] = await programsFor(paper("Text."), paper("Other text."));
    expect(cold).toMatch(/^draft bibtex draft( pdflatex)+$/);
    expect(warm).toBe("pdflatex");
  });

  test("a draft that turns out to be the last pass is made again in full", async () => {
    expect(await programsFor({ "main.tex": article("\\section*{A}Text.") })).toEqual(["draft pdflatex"]);
  });

  test("Biber runs again only for a changed .bib", async () => {
    const main = article("\\cite{one}\\printbibliography", "\\usepackage{biblatex}\\addbibresource{refs.bib}");
    const files = { "main.tex": main, "refs.bib": BIB };
    const [, same, changed] = await programsFor(files, files, { ...files, "refs.bib": BIB.replace("First", "Other") });
    expect([same, changed]).toEqual(["pdflatex", expect.stringMatching(/^pdflatex biber pdflatex/)]);
  });
});

test.each([
  ["a removed label", { "main.tex": article(BODY.replace("\\label{a}", "")) }],
  ["a removed citation", { "main.tex": article(BODY.replace("\\cite{one}", "")) }],
  ["no citation left", { "main.tex": article(BODY.replace("\\cite{one}\\cite{two}", "")) }],
  [
    "a label that moves to another page",
    { "main.tex": article(BODY.replace("\\section", "\\section{B}\\newpage\\section")) },
  ],
  ["another citation", { "main.tex": article(BODY.replace("{two}", "{six}")) }],
  ["another package", { "main.tex": article(BODY, "\\usepackage[numbers]{natbib}") }],
  ["a style of the paper's own in place of TeX's", { "plain.bst": STYLE }],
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

test("a command that only the .aux defines fails as it does cold", async () => {
  const cache = folderWith();
  const preamble = String.raw`\makeatletter\AtEndDocument{\immediate\write\@auxout{\gdef\string\total{3}}}\makeatother`;
  expect((await resultOf({ "main.tex": article("Text.", preamble) }, cache)).status).toBe("ok");
  expect((await resultOf({ "main.tex": article("We have \\total.", preamble) }, cache)).status).toBe("failed");
});

test.each(["result.py", "main.dat"])("reading %s before the paper writes it fails as it does cold", async (name) => {
  const cache = folderWith();
  const writing = `\\begin{filecontents*}[overwrite]{${name}}\nText.\n\\end{filecontents*}\n`;
  const reading = `\\input{${name}}\n`;
  expect((await resultOf({ "main.tex": article(writing + reading) }, cache)).status).toBe("ok");
  expect((await resultOf({ "main.tex": article(reading + writing) }, cache)).status).toBe("failed");
});

test("only its owner may read the cache, which quotes the paper", () => {
  expect(statSync(join(warmed, "main.json")).mode & 0o077).toBe(0);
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
