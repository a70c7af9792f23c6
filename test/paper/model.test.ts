import { describe, expect, test } from "vitest";
import { plainText } from "../../src/paper/latex/tree.ts";
import { PLACEHOLDER } from "../../src/paper/prose.ts";
import { sourceOf } from "../../src/paper/source.ts";
import { paperOf } from "../support/paper.ts";

const tex = String.raw;

describe("outline", () => {
  const rolesOf = async (body: string) => (await paperOf(body)).sections.map(({ title, role }) => `${title}: ${role}`);

  test("roles come from titles, parents and position", async () => {
    const body = tex`\section{Intro}\subsection{Limitations}\subsection{References}\section{Limitations of Prior Work}
      \section*{Limitations}\subsection{Data}\section{The \emph{End}---Really}

      \noindent\textbf{Acknowledgments.} Thanks.\bibliography{x}\section{Proofs}\section*{Paper Checklist}`;
    expect(await rolesOf(body)).toEqual([
      "Intro: body",
      "Limitations: body",
      "References: body",
      "Limitations of Prior Work: body",
      "Limitations: limitations",
      "Data: limitations",
      "The End—Really: body",
      "Acknowledgments: acknowledgements",
      "References: references",
      "Proofs: appendix",
      "Paper Checklist: checklist",
    ]);
  });

  test("an appendix before the references, and Chinese titles", async () => {
    expect(await rolesOf(tex`\section{引言}\section*{致谢}\appendix\section{A}\printbibliography`)).toEqual([
      "引言: body",
      "致谢: acknowledgements",
      "A: appendix",
      "References: references",
    ]);
  });

  test("a node belongs to the innermost section, across files", async () => {
    const paper = await paperOf({
      body: tex`\label{a}\section{A}\subsection{B}\input{b}`,
      files: { "b.tex": tex`\label{b}` },
    });
    expect(paper.labels.map(({ node }) => paper.sectionOf(node)?.title)).toEqual([undefined, "B"]);
  });
});

test("each key has its own place", async () => {
  const paper = await paperOf(
    `${tex`\citep[see][p.~3]{a, `}\n${tex` b_c}\cref{x,y}\crefrange{p}{q}\textcites[1]{d}[2]{e}\citestyle{s}\ref{u,v}`}`,
  );
  expect(paper.citations.map(sourceOf)).toEqual(["a", "b_c", "d", "e"]);
  expect(paper.references.map(sourceOf)).toEqual(["x", "y", "p", "q", "u,v"]);
});

test("a float has its own captions, and all its labels and tables", async () => {
  const body = tex`\begin{figure*}[t]\begin{subfigure}{1in}\caption{Part}\label{a}\end{subfigure}\caption{Whole}\label{b}\end{figure*}
    \begin{figure}\captionof{table}{T}\resizebox{1in}{!}{\begin{tabular}{l}x\end{tabular}}\end{figure}`;
  const floats = (await paperOf(body)).floats.map(({ kind, captions, labels, tables }) => [
    kind,
    captions.map(plainText),
    labels.length,
    tables.length,
  ]);
  expect(floats).toEqual([
    ["figure", ["Whole"], 2, 0],
    ["table", ["T"], 0, 1],
  ]);
});

test("a table is a grid of cells with spans and rules", async () => {
  const body = tex`\begin{tabular}{@{}l|*{2}{>{\bf}p{1cm}}S[table-format=2.1]@{}}\toprule
    & \multicolumn{2}{c}{Both} & D \\ \cmidrule(lr){2-3}
    \rowcolor{gray}\multirow{2}{*}{Ours} & $1.5 \pm 2$ & \best & a \& b \\[2pt]
    & 3 \\ \bottomrule
  \end{tabular}`;
  const [table] = (await paperOf({ preamble: tex`\newcommand{\best}{\textbf{9}}`, body })).tables;
  expect([table.columns.join(""), table.hasVerticalRules, table.closingRules.length]).toEqual(["lppS", true, 1]);
  expect(table.rows.map(({ rules }) => rules.map(({ name }) => name))).toEqual([["toprule"], ["cmidrule"], []]);
  expect(
    table.rows.map(({ cells }) =>
      cells.map((cell) => `${cell.column}+${cell.columnSpan}x${cell.rowSpan} ${plainText(cell.nodes)}`),
    ),
  ).toEqual([
    ["0+1x1 ", "1+2x1 Both", "3+1x1 D"],
    ["0+1x2 Ours", "1+1x1 1.5 ±2", "2+1x1 9", "3+1x1 a & b"],
    ["0+1x1 ", "1+1x1 3"],
  ]);
});

describe("prose", () => {
  test("passages have kinds, and what is not prose is a placeholder or left out", async () => {
    const body = tex`\begin{abstract}Short.\end{abstract}\section{Caf\'e}
      We use $x$\footnote{A note.} in \cite{k}, \texttt{ls} and 5\%.\vspace{1em}\vskip 2pt
      \begin{table}\caption{Runs}\begin{tabular}{ll}a & b\end{tabular}\end{table}
      \begin{tikzpicture}\draw (0,0);\end{tikzpicture} End.`;
    const { passages } = await paperOf({ preamble: tex`\title{T}\author{A. Author}`, body });
    expect(passages.map(({ kind, text }) => `${kind}: ${text}`)).toEqual([
      "title: T",
      "abstract: Short.",
      "heading: Café",
      `paragraph: We use ${PLACEHOLDER.math} in ${PLACEHOLDER.citation}, ${PLACEHOLDER.code} and 5%. End.`,
      "footnote: A note.",
      "caption: Runs",
      "cell: a",
      "cell: b",
    ]);
  });

  test("a stretch of text maps back through wrapping, markup and macros", async () => {
    const body = "The 😀 quick\n     brown \\emph{fox} % aside\n  meets \\sys{} today.";
    const [passage] = (await paperOf({ preamble: tex`\newcommand{\sys}{Rig}`, body })).passages;
    const at = (words: string) => [passage.text.indexOf(words), passage.text.indexOf(words) + words.length] as const;
    expect(passage.text).toBe("The 😀 quick brown fox meets Rig today.");
    expect(["quick brown", "fox", "Rig", "today"].map((words) => sourceOf(passage.spanOf(...at(words))))).toEqual([
      "quick\n     brown",
      "fox",
      "\\sys",
      "today",
    ]);
    expect(["quick brown", "brown fox", "Rig"].map((words) => passage.isLiteral(...at(words)))).toEqual([
      true,
      false,
      false,
    ]);
  });
});
