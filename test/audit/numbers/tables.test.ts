import { describe, expect, test } from "vitest";
import { average } from "../../../src/audit/numbers/average.ts";
import { bestNotBold } from "../../../src/audit/numbers/best-not-bold.ts";
import { exampleTable } from "../../../src/audit/numbers/example-table.ts";
import { precision } from "../../../src/audit/numbers/precision.ts";
import { resultTables } from "../../../src/audit/numbers/reading/results.ts";
import { tableMismatch } from "../../../src/audit/numbers/table-mismatch.ts";
import { checkInvalid, checkValid, countsByPreset, runExample } from "../../support/rule-tester.ts";

const r = String.raw;
/** Rows are parted by semicolons. */
const table = (rows: string, caption?: string) => exampleTable(rows.split("; "), caption);
const resultsOf = async (body: string, preamble = "") =>
  resultTables((await runExample(precision, { body, preamble })).paper).flatMap(({ results }) => results);
const cellsOf = async (cell: string, preamble?: string) =>
  (await resultsOf(table(`Method & Score; A & ${cell}; B & 1; C & 2`), preamble)).slice(0, -2);

describe("a cell", () => {
  test.each([
    [r`$91.2 \pm 0.3$`, [91.2], 0.3],
    [r`91.2$_{\pm .3}$`, [91.2], 0.3],
    [r`91.2\textsubscript{0.3}`, [91.2], 0.3],
    [r`91.2{\tiny$\pm$0.3}\%`, [91.2], 0.3],
    [r`\makecell{91.2\\(0.3)}`, [91.2], 0.3],
    [r`\begin{tabular}{c}91.2\\(0.3)\end{tabular}`, [91.2], 0.3],
    [r`\num{91.2 +- 0.3}`, [91.2], 0.3],
    [r`91.2$^{\dagger}$`, [91.2]],
    [r`$^*$91.2**`, [91.2]],
    [r`91.2 \textcolor{green}{(+1.4)}`, [91.2]],
    [r`91.2$\uparrow$1.4`, [91.2]],
    [r`\cellcolor{blue!20}91.2 [90.1, 92.0]`, [91.2]],
    [r`$-$0.4`, [-0.4]],
    [r`1{,}234.5`, [1234.5]],
    [r`12\,345`, [12345]],
    [r`91,2`, [91.2]],
    [r`$1.5 \times 10^{-3}$`, [0.0015]],
    [r`\SI{12.5}{\milli\second}`, [12.5]],
    [r`71.2 / 68.0`, [71.2, 68]],
    [r`ResNet-50`, []],
    [r`$3 \times 3$`, []],
    [r`$7.3 + 8.5$`, []],
    [r`1.2.3`, []],
  ])("%s", async (cell, values, deviation?: number) => {
    const results = await cellsOf(cell);
    expect(results.map(({ value }) => value)).toEqual(values);
    expect(results[0]?.deviation?.value).toBe(deviation);
  });

  test.each([
    r`\textbf{91.2}`,
    r`{\bf 91.2}`,
    r`\bfseries 91.2`,
    r`$\mathbf{91.2} \pm 0.1$`,
    r`$\bm{91.2}$`,
    r`{\boldmath$91.2$}`,
    r`\fontseries{b}\selectfont 91.2`,
    r`\win{\score}`,
  ])("is bold: %s", async (cell) => {
    const [result] = await cellsOf(cell, r`\def\win#1{\textcolor{red}{\textbf{#1}}}\def\score{91.2}`);
    expect(result).toMatchObject({ value: 91.2, marks: ["bold"] });
  });

  test("is not bold for a bold remark", async () => expect((await cellsOf(r`91.2 {\bf (+1.0)}`))[0].marks).toEqual([]));
});

test("labels come from spanning cells, numeric headers and titles", async () => {
  const results = await resultsOf(r`\begin{tabular}{llrr}\toprule
    & & \multicolumn{2}{c}{Shots} \\ \cmidrule{3-4} Size & Method & 1 & 5 \\ \midrule
    \multicolumn{4}{l}{Frozen} \\
    \multirow{2}{*}{Small} & Tree & 50.1 & 60.2 \\ & Forest & 55.3 & 65.4 \\ \bottomrule\end{tabular}`);
  expect(results.map(({ value }) => value)).toEqual([50.1, 60.2, 55.3, 65.4]);
  expect(results[3]).toMatchObject({
    row: { labels: ["Small", "Forest"], title: "Frozen" },
    column: { labels: ["Shots", "5"] },
  });
});

describe("numbers/best-not-bold", () => {
  test.each([
    ["a tie", r`M & Acc; A & 91.2; B & \bf 91.2; C & 80.0`],
    ["within error", r`M & Acc; A & \bf 91.2 $\pm$ 0.5; B & \bf 91.0 $\pm$ 0.4; C & 80.0 $\pm$ 0.2`],
    ["a grey row", r`M & Acc; Huge & \color{gray}95.0; B & \bf 91.2; C & 80.0`],
    ["a row that wins everywhere", r`M & Acc & F1; Huge & 95.0 & 94.0; B & \bf 91.2 & \bf 90.0; C & 80.0 & 79.0`],
    [
      "marks along rows",
      r`Set & A & B & C; X & 71.0 & \bf 75.0 & 73.0; Y & 81.0 & 80.0 & \bf 85.0; Z & \bf 62.0 & 60.0 & 61.0`,
    ],
    ["marks by backbone", r`Net & M & Acc; S & A & 70.1; L & A & 80.1; S & B & \bf 72.2; L & B & \bf 82.2`],
    ["a total", r`Stage & Cost; Search & 41.5; Tests & 6.5; Total & \bf 48.0`],
    ["a count", r`Group & $N$ & Before & After; Hard & 80 & 10.0 & \bf 72.5; Easy & 20 & 90.0 & \bf 95.0`],
    ["an exact solver", r`M & Error; Exact & 0.00; \hline A & 0.42; Ours & \bf 0.03`],
    [
      "a name that misleads in every group",
      r`M & Cost & Recall; A & 1.2 & 40.0; B & \bf 3.5 & \bf 60.0; \hline C & 1.4 & 45.0; D & \bf 2.8 & \bf 70.0`,
      "Best in bold.",
    ],
    ["a chosen setting", r`M & Gap & Std; A & 0.08 & 0.42; B & 0.03 & 0.38; C & \bf 0.01 & \bf 0.35; D & 0.15 & 0.18`],
    ["an unknown direction", r`M & Skew; A & 0.4; B & \bf 0.7; C & 0.9`],
    ["significance", r`M & Acc; A & 91.2; B & \bf 88.0; C & 80.0`, "Bold marks a significant change."],
    [
      "the authors' own league",
      r`M & Acc & F1; \multicolumn{3}{l}{Large}; A & 93.0 & 80.0; \multicolumn{3}{l}{Small}; B \cite{b} & 80.0 & 81.0; C \cite{c} & 82.0 & 83.0; Ours & \bf 91.0 & \bf 90.0`,
    ],
  ])("passes %s", (name, rows, caption?: string) => checkValid(bestNotBold, { name, body: table(rows, caption) }));

  test.each([
    ["the caption's direction", r`M & Skew; A & 0.4; Ours & \bf 0.7; C & 0.9`, "Lower is better."],
    ["the caption's metric", r`M & News; A & 91.4; Ours & \bf 90.7`, "Accuracy of each method."],
    [
      "the other columns",
      r`M & X & Y & Z; A & 71.0 & 88.0 & 50.0; B & 60.0 & 70.0 & 40.0; Ours & \bf 75.0 & \bf 85.0 & \bf 55.0`,
    ],
    ["an underline", r`M & Acc; A & 91.4; Ours & \underline{90.7}`, "The best is underlined."],
    [
      "the second best",
      r`M & Acc; A & \underline{91.4}; Ours & \bf 90.7; C & 80.0`,
      "Best in bold, second underlined.",
    ],
    ["a second value", r`M & Acc / F1; A & 71.0 / 88.0; Ours & \textbf{75.0} / \textbf{85.0}`],
    [
      "a group",
      r`M & Acc & F1; A & 71.0 & 60.0; B & \bf 72.0 & \bf 61.0; \hline C & 83.0 & 70.0; Ours & \bf 82.0 & \bf 71.0`,
    ],
    ["a winner in the fourth row", r`M & WER; A & 9.4; Ours & \bf 7.4; B & 8.8; C & 6.9`, "The lowest is in bold."],
    ["a bold header and label", r`\bf M & \bf WER; A & 7.1; \bf Ours & \bf 7.4; C & 9.9`, "The lowest is in bold."],
  ])("reports by %s", (name, rows, caption?: string) =>
    checkInvalid(bestNotBold, { name, body: table(rows, caption), finds: ["Ours"] }),
  );
});

test.each([
  ["strict", "a time with no arrow", r`M & Acc & Time; A & 80.1 & 2.1; B & 82.0 & 5.0; Ours & \bf 85.0 & \bf 2.4`],
  ["strict", "a highlighted row", r`M & Acc & F1; A & 80.1 & 77.0; \bf Ours & \bf 85.0 & \bf 76.0`],
  ["warning", "a caption", r`M & Acc & F1; A & 80.1 & 77.0; \bf Ours & \bf 85.0 & \bf 76.0`, "Best in bold."],
  ["warning", "other marks", r`M & Acc & F1 & AUC; A & \bf 88.1 & 77.0 & 60.0; B & 85.0 & \bf 76.0 & \bf 65.0`],
  ["strict", "a lone mark", r`Depth & Acc; Two & 84.2; Four & \bf 84.0; Eight & 80.1`],
  ["strict", "a default", r`M & Acc & F1; A & 80.1 & 77.0; B & \bf 85.0 & \bf 76.0`, "B is our default."],
  ["strict", "a quoted value", r`M & Acc & F1; A & 80.1 & 77.0; B & \bf 85.0 & \bf 76.0`, "B is enough (76.0)."],
  ["strict", "a footnote", r`M & Acc; A$^\dagger$ & 91.0; B & 70.0; Ours & \bf 85.0`, "Best in bold."],
  ["strict", "an attack", r`M & Acc; A & 41.0; Ours & \bf 12.0`, "Accuracy under attack, best in bold."],
])("a misplaced mark is %s given %s", (level, name, rows, caption?: string) =>
  checkInvalid(bestNotBold, { name, body: table(rows, caption), finds: ["\\bf"], level }),
);

test("one finding speaks for many rows of another precision", async () => {
  const rows = Array.from({ length: 12 }, (_, row) => `Net & ${70 + row}.${row < 3 ? "5" : "25"}`);
  const body = exampleTable(["M & Acc", ...rows]);
  expect(await countsByPreset(precision, { body })).toEqual({ default: 1, strict: 3 });
});

describe("numbers/average", () => {
  test.each([
    ["a dash in a sum", "Set & A & B & C; X & 20 & -- & --; Y & 30 & 31 & 15; Z & 30 & 32 & 16; Total & 80 & 63 & 31"],
    ["a rate in a total row", "Set & A & B & Rate; X & 20 & 11 & 0.55; Y & 30 & 12 & 0.40; Total & 50 & 23 & 0.46"],
    [
      "a metric named mean",
      "Set & Metric & Size & K; A & accuracy & 300 & 10; B & accuracy & 500 & 30; C & mean per class & 410 & 20",
    ],
    ["a maximum in a total row", "Set & A & B & Longest; X & 20 & 11 & 55; Y & 30 & 12 & 40; Total & 50 & 23 & 55"],
    ["a mean of other things", "M & Min & Max & Mean; A & 1.0 & 9.0 & 2.2; B & 2.0 & 7.0 & 4.5; C & 1.5 & 8.0 & 3.1"],
    [
      "a caption that says weighted",
      "M & A & B & Avg; X & 70.0 & 80.0 & 75.0; Y & 72.0 & 84.0 & 78.0; Z & 75.0 & 85.0 & 77.0",
      "Avg is a size-weighted average.",
    ],
  ])("passes %s", (name, rows, caption?: string) => checkValid(average, { name, body: table(rows, caption) }));

  test.each([
    [
      "sizes in front",
      "M & Size & A & B & Mean; X & 110 & 70.0 & 80.0 & 75.0; Y & 340 & 72.0 & 84.0 & 78.0; Wrong & 95 & 75.0 & 85.0 & 81.0",
    ],
    [
      "the average first",
      "M & Avg & A & B; X & 75.0 & 70.0 & 80.0; Y & 78.0 & 72.0 & 84.0; Wrong & 80.4 & 75.0 & 85.0",
    ],
    [
      "one average a metric",
      r`& \multicolumn{2}{c}{A} & \multicolumn{2}{c}{B} & \multicolumn{2}{c}{Average} \\ M & P & R & P & R & P & R; X & 70.0 & 50.0 & 80.0 & 60.0 & 75.0 & 55.0; Y & 72.0 & 52.0 & 84.0 & 64.0 & 78.0 & 58.0; Wrong & 75.0 & 55.0 & 85.0 & 65.0 & 80.0 & 62.0`,
    ],
    ["a count off by one", "Set & A & B & Total; X & 20 & 11 & 31; Y & 30 & 12 & 42; Wrong & 14 & 13 & 28"],
  ])("reports with %s", (name, rows) => checkInvalid(average, { name, body: table(rows), finds: ["Wrong"] }));

  test.each([
    [
      "another kind of column",
      "Set & A & B & Score; X & 20 & 11 & 1.25; Y & 30 & 12 & 1.50; Total & 50 & 23 & 1.95",
      "2.75",
    ],
    ["a far value", "Set & A & B & Total; X & 20 & 11 & 31; Y & 30 & 12 & 42; Z & 14 & 13 & 182", "27"],
    [
      "things that parts share",
      "Set & A & B & Speakers; X & 20 & 11 & 40; Y & 30 & 12 & 35; Total & 50 & 23 & 61",
      "75",
    ],
    [
      "two spans that fit",
      "M & A & B & C & Mean; X & 50.0 & 40.0 & 60.0 & 50.0; Y & 60.0 & 50.0 & 70.0 & 60.0; Z & 40.0 & 60.0 & 80.0 & 65.0",
      "60.0",
    ],
  ])("doubts %s", (name, rows, says) =>
    checkInvalid(average, { name, body: table(rows), finds: [rows.split("; ").at(-1)], says, level: "strict" }),
  );
});

describe("numbers/precision", () => {
  test.each([
    ["metrics along rows", "& Ours; Accuracy & 91.2; Recall & 88.1; F1 & 89.6; Time & 12.25"],
    [
      "a benchmark among metrics along rows",
      "& A & B; BLEU & 31.25 & 32.75; Recall & 61.42 & 66.18; Quiz & 70.15 & 71.35; Exam & 40.25 & 42.65; Riddles & 81.2 & 81.8",
    ],
    ["exact values", "M & Acc; A & 91.2; B & 88.1; C & 100; Chance & 50"],
    ["an uncertainty that sets the digits", "M & Mass; A & 2.977(77); B & 3.073(80); C & 3.11(7)"],
    ["a survey of others' figures", "M & Acc; A & 91.2; B & 88.1; C & 89.9; D & 95; E & 94"],
  ])("passes %s", (name, rows) => checkValid(precision, { name, body: table(rows) }));

  test("passes what siunitx rounds", () =>
    checkValid(precision, {
      name: "siunitx",
      preamble: r`\sisetup{round-mode=places}`,
      body: table("M & Acc; A & 91.25; B & 88.15; C & 89.1"),
    }));

  test.each([
    ["once a row", "M & Acc & F1; A & 91.2 & 80.1; B & 88.1 & 70.2; Odd & 89.93 & 75.55"],
    ["a whole number", "M & Acc; A, dropout & 91.2; B & 88.1; Odd & 89"],
    ["a cell unlike its row and column", "& A & B; Recall & 0.71 & 0.78; F1 & 0.61 & 0.68; Odd IoU & 0.5 & 0.58"],
  ])("reports %s", (name, rows) => checkInvalid(precision, { name, body: table(rows), finds: ["Odd"] }));
});

describe("numbers/table-mismatch", () => {
  const scores = table("Method & News Acc. & Web Acc. & IS; Net & 84.62 & 70.15 & 8.12; Net-XL & 88.37 & 75.90 & 9.35");
  test.each([
    r`Net reaches 70.2\% accuracy.`,
    r`Net reaches 0.846 accuracy on News.`,
    r`Net-XL reaches 88.3 on News.`,
    r`Net-tiny reaches an accuracy of 80.1 on News.`,
    r`Net has a mean accuracy of 77.4.`,
    r`Net and Net-XL reach 84.6 and 88.4 on News.`,
    r`Net stays above 80.5\% on News.`,
    r`Net reaches an accuracy of 80.1 on News, and Net-XL 82.3.`,
    r`Run 1.1 of Net is the weakest on News in Table~\ref{tab:main}.`,
    r`Net with a ViT-L/64 is weak on Web in Table~\ref{tab:main}.`,
    r`Net is 8.9 on our scale.`,
    r`Figure~\ref{fig:noise} adds noise. On News, Net (83.15\%) stays ahead of its rival (75.90\%). \begin{figure}\caption{Noise.}\label{fig:noise}\end{figure}`,
    r`On News, Net has a higher accuracy than DeepTree (83.15\%).`,
    r`On News, Net handles 75\% of the queries.`,
    r`In Figure~\ref{fig:x}, Net has an accuracy of 80.1 on News.`,
  ])("passes: %s", (prose) => checkValid(tableMismatch, { name: prose, body: `${prose}\n${scores}` }));

  test.each([
    [r`On Web, Net-XL reaches $76.9\%$.`, "75.90"],
    [r`Net has an accuracy of 0.861 on News.`, "84.62"],
    [r`Net reaches 84.62 and Net-XL 89.37.`, "88.37"],
    [r`By \cref{tab:main}, Net reaches 88.37 on News.`, "84.62"],
    [r`Net has an accuracy of 80.15 on News with noisy labels.`, "84.62"],
    [r`The distilled Net reaches 80.15 on News.`, "84.62"],
    [r`Net reaches 80.15--99 on News (\cref{tab:main}).`, "84.62"],
    [r`On News, Net trails Falcon 80.15 models (\cref{tab:main}).`, "84.62"],
  ])("doubts: %s", (prose, says) =>
    checkInvalid(tableMismatch, { name: prose, body: `${prose}\n${scores}`, finds: [prose], says, level: "strict" }),
  );

  test.each([
    [r`On Web, Net-XL reaches $76.90\%$.`, "75.90"],
    [r`Net gets an IS of 8.21.`, "8.12"],
    [r`As \cref{tab:main} makes clear, Net achieves 86.42 on News.`, "84.62"],
  ])("reports: %s", (prose, says) =>
    checkInvalid(tableMismatch, { name: prose, body: `${prose}\n${scores}`, finds: [prose], says }),
  );
});

test("a caption's metric gives no direction to a column of times", async () => {
  const body = String.raw`\begin{table}\caption{Accuracy of three systems.}\begin{tabular}{lrr}
System & Accuracy & Med. Lat \\ A & 0.51 & 977\,ms \\ B & 0.79 & \textbf{988}\,ms \\ C & \textbf{0.83} & 1854\,ms
\end{tabular}\end{table}`;
  expect(await countsByPreset(bestNotBold, { body })).toEqual({ default: 0, strict: 1 });
});
