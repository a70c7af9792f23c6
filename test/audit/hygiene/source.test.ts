import { describe, expect, test } from "vitest";
import { commentedBlock } from "../../../src/audit/hygiene/commented-block.ts";
import { emptySection } from "../../../src/audit/hygiene/empty-section.ts";
import { privateComment } from "../../../src/audit/hygiene/private-comment.ts";
import { privateFile } from "../../../src/audit/hygiene/private-file.ts";
import { staleFile } from "../../../src/audit/hygiene/stale-file.ts";
import { checkInvalid, checkValid, runExample } from "../../support/rule-tester.ts";

const tex = String.raw;

test("a rebuttal's own files are correspondence, and a common name only beside them", async () => {
  const own = ["REBUTTAL_PROMISES.md", "out/PASTE_READY_R1.txt", "out/REVIEWS_RAW.md", "out/STRESS_TEST.md"];
  const files = Object.fromEntries([...own, "code/STRESS_TEST.md"].map((path) => [path, "a"]));
  const { findings } = await runExample(privateFile, { body: "Text.", files, visibility: "public" });
  expect(findings.map(({ file }) => file).sort()).toEqual(own);
});

describe("who hears what", () => {
  const files = { "CLAUDE.md": "a", ".claude/commands/edit.md": "b", "reviews.md": "c", "plot_tides.py": "d" };
  const [agent, settings, reviews, script] = Object.keys(files);
  const body = "% Reviewer 2 is wrong.\nText.";

  test.each([
    ["private", undefined, [], undefined],
    ["private", "anonymous", [], undefined],
    ["private", "preprint", [settings, agent, reviews], "minor"],
    ["private", "camera-ready", [settings, agent, reviews], "minor"],
    ["coauthors", undefined, [settings, agent], undefined],
    ["anonymous", undefined, [settings, agent, reviews, script], "minor"],
    ["public", undefined, [settings, agent, reviews, script], "moderate"],
  ] as const)("visibility %s, stage %s", async (visibility, stage, paths, severity) => {
    const example = { body, files, visibility, stage };
    const { findings } = await runExample(privateFile, example);
    expect(findings.map(({ file }) => file)).toEqual(paths);
    expect(findings.map(({ quote }) => quote).join("")).toBe("");
    expect((await runExample(privateComment, example)).findings[0]?.severity).toBe(severity);
  });
});

describe("hygiene/private-comment", () => {
  test.each([
    "% R2 is clueless",
    "% reviewer #3 asked for this",
    "% hopefully the reviewers won't notice the missing baseline",
    "% added to appease the referee",
    "% the reviewer clearly did not read the paper",
    "% don't tell the reviewers",
    "% Reviewer xK7p: wants more seeds",
    tex`% from C:\Users\ada\Desktop\plot.py`,
    tex`\graphicspath{{/Users/ada/figures/}}`,
    tex`\newcommand{\root}{/home/ada/paper}`,
  ])("reports %s", (line) =>
    checkInvalid(privateComment, { name: "", visibility: "public", body: line, finds: [line] }),
  );

  test.each([
    "% We thank the anonymous reviewers for their comments.",
    "% The reviewer may wonder which figure is meant.",
    tex`% \bibitem{r1} and R2 = 0.93`,
    "% see https://example.org/home/ada or /home/user/paper",
    "% $Header: /home/maker/template.tex,v 1.2 $",
  ])("passes %s", (body) => checkValid(privateComment, { name: "", visibility: "public", body }));
});

describe("hygiene/stale-file", () => {
  const prose = "The tide moves sand along the shore each day. ".repeat(5);

  test.each([
    ["a package's code", { "boxes.code.tex": tex`\def\a{b} ${prose}` }],
    ["macros", { "macros.tex": tex`\newcommand{\head}[1]{\section{#1}}` }],
    ["a table", { "table.tex": tex`\begin{table}${prose}\end{table}` }],
    ["a supplement", { "X_suppl.tex": tex`\section{More}` }],
    ["another paper's folder", { "talk/talk.tex": tex`\documentclass{beamer}`, "talk/old.tex": tex`\section{Old}` }],
    ["an ignored file", { ".gitignore": "scratch*", "scratch.tex": tex`\section{Old}` }],
  ])("passes %s", (_, files) => checkValid(staleFile, { name: "", body: "Text.", files }));

  test("passes a chapter left out by \\includeonly", () =>
    checkValid(staleFile, {
      name: "",
      preamble: tex`\includeonly{a}`,
      body: tex`\include{b}`,
      files: { "b.tex": tex`\chapter{B}` },
    }));

  test("passes a namesake in the branch that is not taken", () => {
    const files = { "long/intro.tex": tex`\section{A}`, "short/intro.tex": tex`\section{A}` };
    return checkValid(staleFile, { name: "", body: tex`\iffalse\input{long/intro}\else\input{short/intro}\fi`, files });
  });

  test("reports running text, and an archived namesake of a live file", async () => {
    const files = { "intro.tex": prose, "intro2.tex": prose, "old/intro.tex": tex`\section{Old}` };
    const { findings } = await runExample(staleFile, { body: tex`\input{intro}`, files });
    expect(findings.map(({ file }) => file)).toEqual(["intro2.tex", "old/intro.tex"]);
  });
});

describe("hygiene/commented-block", () => {
  test.each([
    ["a comment environment", `\\begin{comment}\n${"Old.\n".repeat(55)}\\end{comment}`, "begin{comment}"],
    ["paragraphs", `% First.\n${"  % Old.\n\n".repeat(50)}`, "First"],
  ])("reports %s", (_, body, line) => checkInvalid(commentedBlock, { name: "", body, finds: [line] }));

  test.each([
    ["exactly fifty", { body: "% Old.\n".repeat(50) }],
    ["the preamble", { preamble: "% Advice.\n".repeat(80), body: "Text." }],
    ["a listing", { body: `\\begin{verbatim}\n${"% code\n".repeat(60)}\\end{verbatim}` }],
    ["the live branch", { body: `\\iffalse\nOld.\n\\else\n${"New.\n".repeat(60)}\\fi` }],
  ])("passes %s", (_, example) => checkValid(commentedBlock, { name: "", ...example }));
});

describe("hygiene/empty-section", () => {
  test.each([
    tex`\section{A}Text.\subsection{Empty}\vspace{1em}\section{B}Text.`,
    tex`\section{Empty}\bibliographystyle{plain}\bibliography{refs}`,
    tex`\section*{Empty}\iffalse Old.\fi`,
    tex`\section{Empty}\clearpage\appendix\section{B}Text.`,
  ])("reports %s", (body) => checkInvalid(emptySection, { name: "", body, finds: [body], says: '"Empty"' }));

  test.each([
    tex`\section{A}\begin{table}x\end{table}\section{B}\[x\]\section{C}\lipsum`,
    tex`\section*{References}\begin{thebibliography}{9}\end{thebibliography}`,
    tex`\section*{Acknowledgements}\begin{ack}Thanks.\end{ack}`,
    tex`\ifodd\value{page}\section{A}\else\section{B}\fi Text.`,
    tex`\section{A}\paragraph{B}Text.\paragraph{All of the code is free to use.}`,
    tex`\part{One}\part{Two}Text.`,
  ])("passes %s", (body) => checkValid(emptySection, { name: "", body }));
});
