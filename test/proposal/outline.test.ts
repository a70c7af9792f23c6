import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run as length } from "../../src/commands/length/length.ts";
import { prose } from "../length/typeset.ts";
import { hostIn } from "../support/command-host.ts";
import { folderWith } from "../support/folder.ts";
import { audited, config, han, nsfc, PARTS, PROMPT } from "./forms.ts";

const section = (title: string) => `\\section{${title}：}\n\\subsection{${PROMPT}}`;
const subsection = (title: string) => `\\subsection{${title}${PROMPT}；}`;
const bold = (title: string) => `{\\kaishu\\zihao{4}\\bfseries ${title}}${PROMPT}；`;
const BUILD = { tex: "local", shellEscape: false, latexmkrc: false } as const;

test.each([
  ["sections, with a prompt as a subsection", nsfc(section, subsection)],
  ["starred subsections over bold lines", nsfc((title) => `\\subsection*{${title}}\n${PROMPT}\n`, bold)],
  ["bold lines with no blank line round them", nsfc(bold, bold)],
  [
    "sections that LaTeX numbers",
    nsfc(
      (title) => section(title.slice(3)),
      (title) => subsection(title.slice(2)),
    ),
  ],
  [
    "a template's macro",
    nsfc(
      (title) => `\\formhead{${title}}{${PROMPT}}`,
      (title) => `\\formhead{${title}}{${PROMPT}}`,
      "\\newcommand{\\formhead}[2]{\\par\\noindent\\textcolor{blue}{\\textbf{#1}#2}\\par}",
    ),
  ],
])("counts only the author's text under %s", async (_, main) => {
  const paper = await audited({ "main.tex": main, "old.tex": han(900) });
  expect(paper.venue).toBe("nsfc-2026");
  expect(paper.length.sections.map(({ words }) => words)).toEqual([300, 500, 200, 20]);
  expect(paper.length.words).toBe(1020);
  expect(paper.of("proposal/section-missing").map(({ title }) => title)).toEqual([
    expect.stringContaining("none of the form's 5 items"),
    expect.stringContaining("生成式人工智能"),
  ]);
});

test("a missing heading blocks only when the agency is named, and an author's subsection does not stand in", async () => {
  const files = { "main.tex": nsfc(section, subsection).replace(section(PARTS[1] ?? ""), "\\subsubsection{研究内容}") };
  const named = await audited(files, { venue: "nsfc" });
  expect(named.blockers.map(({ subject, quote }) => [subject, quote])).toEqual([
    ["（二）研究内容", expect.stringContaining("（三）研究基础")],
  ]);
  for (const options of [{}, { venue: "nsfc-2031" }, { venue: "nsfc", stage: "draft" } as const]) {
    const paper = await audited(files, options);
    expect(paper.blockers).toEqual([]);
    expect(paper.of("proposal/section-missing").map(({ subject }) => subject)).toContain("（二）研究内容");
  }
});

test("a Chinese paper that thanks the fund is no proposal", async () => {
  const main = `\\documentclass{ctexart}\\begin{document}\\section{立项依据}${han(40)}\\section{致谢}国家自然科学基金资助。\\end{document}`;
  expect((await audited({ "main.tex": main })).venue).toBeNull();
});

test("rules about papers and about English stay quiet", async () => {
  const main = nsfc(section, subsection).replace(
    han(20),
    "计划为 2026-2029 年，等等...见 \\url{https://github.com/me/x}。",
  );
  const paper = await audited({ "main.tex": main }, { venue: "nsfc", stage: "preprint", preset: "strict" });
  const rules = [...paper.findings.map(({ rule }) => rule), ...paper.passed];
  expect(rules.filter((rule) => /^(venue|anon|final|arxiv)\//.test(rule))).toEqual([]);
  expect(paper.findings.filter(({ rule }) => /^(type|prose)\//.test(rule))).toEqual([]);
});

test("/length splits a paragraph that runs through two files, and takes a budget without the title's number", async () => {
  const files = {
    "main.tex": nsfc(section, subsection).replace(han(500), "\\input{a}\n\\input{b}"),
    "a.tex": han(120),
    "b.tex": han(380),
    ...config({ papers: [{ budgets: { 研究内容: "400字", b: "about 380 CJK characters" } }] }),
  };
  const reply = await length({ host: hostIn(folderWith(files), { build: undefined }), flags: {}, input: "" });
  const said = reply.blocks.join("\n");
  expect(said).toMatch(/研究内容\W+500\W+500\W+400 CJK characters: 100 over/);
  expect(said).toMatch(/a\.tex\W+120\W+120/);
  expect(said).toMatch(/b\.tex\W+380\W+380\W+350-410 CJK characters: 30 left/);
  expect(said).toMatch(/worst first:\s+- （一）立项依据: 7,700 .*\n- （三）研究基础: 4,800 .*\n- （二）/);
});

test("with XeLaTeX, the whole PDF counts, references included", async () => {
  const main = nsfc((title) => `\\clearpage\\section*{${title}}`, subsection);
  const settings = { agencies: { fund: { limit: "5 pages", advised: "4 pages", "references-count": true } } };
  const tight = await audited({ "main.tex": main, ...config({ papers: [{ "page-limit": 4 }] }) }, { build: BUILD });
  expect(tight.length).toMatchObject({ total_pages: 5, body_pages: 5, limit: 4 });
  expect(tight.length.sections.map(({ first_page }) => first_page)).toEqual([2, 3, 4, 5]);
  expect(tight.blockers.map(({ title }) => title)).toEqual(["The proposal is 1 page over the limit of 4 pages"]);

  const own = await audited(
    { "own.pdf": readFileSync(tight.build.pdf ?? ""), ...config(settings) },
    { path: "own.pdf", venue: "fund" },
  );
  expect(own.blockers).toEqual([]);
  expect(own.of("proposal/buffer").map(({ title }) => title)).toEqual([
    "The proposal is 1 page over the advised 4 pages",
  ]);
});

test("an attachment that spills by one line is over, and references do not count", async () => {
  const pages = (count: number) => Array.from({ length: count }, () => `${prose(30)}\\par\\newpage\n`).join("");
  const main = `\\documentclass{article}\\begin{document}
\\section*{Specific Aims}We map floods.\\newpage One line too many.\\newpage
\\section{Significance}${pages(2)}\\section{Innovation}${pages(1)}\\section{Approach}${pages(3)}
\\begin{thebibliography}{9}\\bibitem{a} A. Author. A made-up book, 2020.\\end{thebibliography}\\end{document}`;
  const paper = await audited({ "main.tex": main }, { venue: "nih-r21", build: BUILD });
  expect(paper.length.sections.map(({ title, pages }) => [title, Math.ceil(pages ?? 0)])).toEqual([
    ["Specific Aims", 2],
    ["Research Strategy", 6],
    ["References", 1],
  ]);
  expect(paper.blockers.map(({ subject }) => subject)).toEqual(["Specific Aims"]);
});

test("last year's form is told apart, though its subsections bear the titles of this year's parts", async () => {
  const lines = [
    "（一）立项依据与研究内容",
    "1. 项目的立项依据",
    "研究内容",
    "（二）研究基础与工作条件",
    "1. 研究基础",
    "（三）其他需要说明的情况",
  ];
  const files = { "a.md": `国家自然科学基金\n\n${lines.map((line) => `**${line}**\n\n${han(9)}\n\n`).join("")}` };
  expect((await audited(files)).venue).toBe("nsfc-2025");
  const { blockers } = await audited(files, { venue: "nsfc" });
  expect(blockers.map(({ title }) => title)).toEqual(["The headings are those of NSFC 2025, not of NSFC 2026"]);
});

test("in a PDF, a summary's heading may stand under the project's title", async () => {
  const main = `\\documentclass{article}\\begin{document}
\\begin{center}{\\Large\\bf CAREER: Floods}\\\\ Project Summary\\end{center}
\\section*{Overview}${prose(60)}\\newpage One line too many.\\newpage
\\section*{Project Description}${prose(8)}\\section*{Broader Impacts}For schools.\\end{document}`;
  const cwd = folderWith({ "main.tex": main });
  execFileSync("pdflatex", ["-interaction=batchmode", "main.tex"], { cwd });
  const paper = await audited({}, { cwd, path: "main.pdf", venue: "nsf" });
  expect(paper.blockers.map(({ subject }) => subject)).toEqual(["Project Summary"]);
});

test("a title over the next attachment's heading is no spill", async () => {
  const main = `\\documentclass{article}\\begin{document}\\section*{Project Summary}Floods come fast.\\newpage
\\begin{center}CAREER: Floods in Small Basins\\end{center}
\\section*{Project Description}Rain falls.\\section*{Broader Impacts}For schools.\\end{document}`;
  const paper = await audited({ "main.tex": main }, { venue: "nsf", build: BUILD });
  expect(paper.length.sections[0]?.pages).toBeLessThan(0.5);
  expect(paper.blockers).toEqual([]);
});
