import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Grounds } from "../../src/model/grounding/grounds.ts";
import { QuoteFinder } from "../../src/model/grounding/quotes.ts";
import { manuscriptOf } from "../../src/paper/manuscript.ts";
import { readPaper } from "../../src/paper/read.ts";
import { placeOf } from "../../src/paper/source.ts";
import { memoryWorkspace } from "../../src/paper/workspaces.ts";

const tex = String.raw;
const FILES = {
  "main.tex": tex`\documentclass{article}
\newcommand{\ours}{\textsc{QuickSieve}}\newcommand{\hide}[1]{}\newcommand{\score}{83.17}
\author{A. Author}\begin{document}
It is unlikely that a na\"ive filter keeps
  % a private remark
  \textbf{most of the} items~\cite{rivera}.
\hide{A sentence that is hidden.}\iffalse A sentence that is switched off. \fi
We find that \ours{} reaches \score\% accuracy, up from 79.4\%,
provided that $\alpha \le 0.5$ and $x \neq y$ hold.
\input{part}
\section*{Acknowledgements} We thank a colleague.
\bibliography{refs}\end{document}`,
  "part.tex": tex`The code is at \url{https://example.org/sieve}, with 12,500 items and a recall of 0.912.

我们的方法在所有数据集上
都优于基线方法，且速度更快。
\begin{tabular}{lr} Baseline & -1.25 \\
Ours & $\mathbf{2.50}$ \end{tabular}`,
  "refs.bib":
    '@article{rivera, author = {Rivera, A. and M{\\"u}ller, B.}, title = {Streams}, year = 2020, doi = {10.1234/made.up}}',
};
const paper = await readPaper(memoryWorkspace(FILES), "main.tex");
const grounds = new Grounds(paper, ["The rerun of 2019 gave 64.25."]);
const manuscript = manuscriptOf(paper);

function placeOfQuote(quote: string) {
  const found = grounds.quotes.find(quote);
  return found && placeOf(manuscript.spanOf(found.start, found.end));
}

test("the manuscript has macros expanded, and nothing that is private or not printed", () => {
  expect(manuscript.text).toContain(tex`\textsc{QuickSieve} reaches 83.17\% accuracy`);
  expect(manuscript.text).not.toMatch(/private|hidden|switched off|Author|colleague/);
});

test("it has an abstract in the preamble, and an appendix that follows the acknowledgements", async () => {
  const source = tex`\documentclass{x}\begin{abstract}First.\end{abstract}\begin{document}\section{A}
\paragraph{Acknowledgements} Thanks. \appendix Last.\end{document}`;
  expect(manuscriptOf(await readPaper(memoryWorkspace({ "a.tex": source }), "a.tex")).text).toMatch(
    /^(?!.*Thanks).*First.*Last/s,
  );
});

describe("quotes", () => {
  test.each([
    ["a naïve filter keeps most of the items", "main.tex:4"],
    ["**most of the**   items \\citep{rivera}", "main.tex:6"],
    ["QuickSieve reaches 83.17% accuracy", "main.tex:8"],
    ["We find that \\ours{} reaches \\score\\%", "main.tex:8"],
    ["provided that α ≤ 0.5 and x ≠ y", "main.tex:9"],
    ["provided that $\\alpha\\leq 0.5$", "main.tex:9"],
    ["We find that QuickSieve … up from 79.4%", "main.tex:8"],
    ["$\\alpha \\le 0.5$", "main.tex:9"],
    ["在所有数据集上都优于基线方法", "part.tex:3"],
    ["都优于基线方法, 且速度更快.", "part.tex:4"],
    ["Ours & $\\mathbf{2.50}$", "part.tex:6"],
  ])("%s is at %s", (quote, place) => expect(placeOfQuote(quote)).toBe(place));

  test.each([
    "a clever filter keeps most of the items",
    "likely that a naive filter keeps",
    "QuickSieve reaches 83.1",
    "QuickSieve reaches 8.317% accuracy",
    "provided that α ≥ 0.5",
    "provided that α ≤ 0.5 and x = y",
    "Baseline & 1.25 \\\\ Ours",
    "up from 79.4% … We find that QuickSieve",
    "在所有数据集上都不如基线方法",
    "A sentence that is hidden.",
    "a private remark",
    "the",
    "...",
    "",
  ])("%j is not in the paper", (quote) => expect(placeOfQuote(quote)).toBeUndefined());

  test.each([
    ["$y = x$", "$y = -x$"],
    ["$e^{x}$", "$e^{-x}$"],
    ["$a - b$", "$a / b$"],
    ["$103$", "$10^3$"],
    ["$n$", "$N$"],
    ["0.5", "$-$0.5"],
    ["12 & 3", "1 & 23"],
    ["35", "3--5"],
    ["is ... faster", "is not faster"],
  ])("%s is not %s", (quoted, written) => {
    const finder = new QuoteFinder(`It is known that ${written} here.`);
    expect([written, quoted].map((words) => finder.find(`known that ${words} here`) !== undefined)).toEqual([
      true,
      false,
    ]);
  });

  test.each([
    ["-0.5", "$-$0.5"],
    ["3–5", "3--5"],
    ["k-means — a well known method", "$k$-means---a well-known method"],
    ["$\\alpha-1$", "$\\alpha - 1$"],
  ])("%s is %s", (quoted, written) => {
    expect(new QuoteFinder(`It is known that ${written} here.`).find(`known that ${quoted} here`)).toBeDefined();
  });

  test("any text is found in range or not at all, and any run of the paper's words is found", () => {
    const words = manuscript.text.split(/\s+/);
    const property = fc.property(fc.string({ unit: "binary" }), fc.nat(words.length - 8), (noise, from) => {
      const { start = 0, end = 1 } = grounds.quotes.find(noise) ?? {};
      expect(start < end && end <= manuscript.text.length).toBe(true);
      expect(grounds.quotes.find(words.slice(from, from + 8).join("\n"))).toBeDefined();
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });
});

describe("generated text", () => {
  test.each([
    "It reaches 83.17% on 12500 items, and the rerun gave 64.25.",
    "From 79.4 to 83.17 is a gain of 3.8 points, or 4.7%.",
    "A recall of 91.2% holds in 3 of the runs (Table~\\ref{tab:77}), for ResNet50 and GPT-40.",
    "Rivera et al. (2020) and Müller (2020) agree~\\cite{rivera}; see doi 10.1234/made.up.",
    "See https://example.org/sieve.",
    "It is the same as QuickSieve (2019).",
  ])("is grounded: %s", (text) => expect(grounds.withGapsMarked(text)).toBe(text));

  test.each([
    ["It reaches 85.3%.", "It reaches [NEEDS INPUT: number]%."],
    ["From 79.4 to 83.17 is 4.9 points.", "From 79.4 to 83.17 is [NEEDS INPUT: number] points."],
    ["It is 7% better, $\\pm0.35$.", "It is [NEEDS INPUT: number]% better, $\\pm[NEEDS INPUT: number]$."],
    ["准确率为97.5。", "准确率为[NEEDS INPUT: number]。"],
    ["As Okafor et al. (2021) show.", "As [NEEDS INPUT: citation] show."],
    ["As shown (Rivera, 2017).", "As shown ([NEEDS INPUT: citation])."],
    ["See~\\citep{rivera,okafor}.", "See~[NEEDS INPUT: citation]."],
    ["See arXiv:2101.00001.", "See arXiv:[NEEDS INPUT: citation]."],
    ["See https://example.org/other-42.", "See [NEEDS INPUT: link]."],
  ])("is marked: %s", (text, marked) => expect(grounds.withGapsMarked(text)).toBe(marked));
});
