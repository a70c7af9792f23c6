import { describe, test } from "vitest";
import { captionFont } from "../../../src/audit/layout/caption-font.ts";
import { floatSpecifier } from "../../../src/audit/layout/float-specifier.ts";
import { lineSpacing } from "../../../src/audit/layout/line-spacing.ts";
import { manualSpace } from "../../../src/audit/layout/manual-space.ts";
import { pageBreak } from "../../../src/audit/layout/page-break.ts";
import { paragraph } from "../../../src/audit/layout/paragraph.ts";
import { checkInvalid, checkValid } from "../../support/rule-tester.ts";

const { raw } = String;
const NEURIPS = raw`\usepackage{neurips_2026}`;
const KIT = raw`${NEURIPS}\title{Formatting Instructions For NeurIPS}`;
const inSection = (...lines) => [raw`\section{Method}`, "One.", ...lines, "Two."].join("\n");
const withClass = (name, ...lines) => ({
  "main.tex": [raw`\documentclass${name}`, ...lines, raw`\end{document}`].join("\n"),
});

/** An example with `finds` must be reported there; any other must pass. */
function cases(rule, examples) {
  describe(rule.id, () => {
    test.each(examples)("$name", (example) => (example.finds ? checkInvalid : checkValid)(rule, example));
  });
}

cases(floatSpecifier, [
  ...["[h]", "[!h]", "[ h! ]", "[H]"].map((specifier) => ({
    name: specifier,
    body: inSection(raw`\begin{table}${specifier}`, raw`\end{table}`),
    finds: [specifier],
  })),
  { name: "a wide float", body: raw`\begin{figure*}[h]\end{figure*}`, finds: ["[h]"] },
  { name: "in a font group", body: raw`{\small\begin{table}[H]\end{table}}`, finds: ["[H]"] },
  { name: "an algorithm", body: raw`\begin{algorithm}[H]\end{algorithm}` },
  { name: "in multicols", body: raw`\begin{multicols}{2}\begin{figure}[H]\end{figure}\end{multicols}` },
  { name: "a venue's instructions", preamble: KIT, body: raw`\begin{figure}[h]\end{figure}` },
]);

cases(manualSpace, [
  ...[
    raw`\vspace*{1cm}`,
    raw`\vskip -3mm`,
    raw`\bigskip`,
    raw`\hspace{2em}`,
    raw`\\[6pt]`,
    raw`\\ \\`,
    raw`\newline\newline`,
    raw`\\~\\`,
    raw`\begin{itemize}\item A\vspace{-2mm}\end{itemize}`,
    raw`\begin{figure}\fbox{A}\vspace{-2mm}\caption{A.}\end{figure}`,
    raw`\begin{figure}\fbox{A}\caption{A.\vspace{-2mm}}\end{figure}`,
    raw`\begin{table}\caption{A.}\label{a}\vskip -5pt \fbox{A}\end{table}`,
  ].map((line) => ({ name: line, body: inSection(line), finds: [line] })),
  ...[
    raw`\\`,
    raw`$a\hspace{1em}b$`,
    raw`\hspace*{\fill}`,
    raw`et\hspace{0.1em}al.`,
    raw`\begin{tabular}{l}a\\[2pt]\hspace{1em}b\end{tabular}`,
    raw`\begin{wrapfigure}{r}{3cm}\vspace{-1em}\caption{A.}\end{wrapfigure}`,
    raw`\begin{figure}\fbox{A}\vspace{-1mm}\fbox{B}\end{figure}`,
    raw`\begin{table}\caption{A.}\fbox{A}\vskip -0.1in\end{table}`,
  ].map((line) => ({ name: `quiet on ${line}`, body: inSection(line) })),
  {
    name: "between the abstract and the first heading",
    body: raw`\begin{abstract}A.\end{abstract}${"\n"}\vspace{-3mm}${"\n"}${inSection()}`,
    finds: ["-3mm"],
  },
  { name: "a thesis's declaration", body: raw`\chapter{A}Text.\chapter*{Declaration}Mine.\bigskip Signed.` },
  { name: "a few under a venue", preamble: NEURIPS, body: inSection(raw`\vspace{-1mm}`), finds: ["-1mm"] },
  { name: "venue/squeezing has many", preamble: NEURIPS, body: inSection(raw`\vspace{-1mm}`.repeat(8)) },
  { name: "venue/forbidden has them", venue: "acmart", body: inSection(raw`\vspace{1mm}`) },
  { name: "a venue's instructions", preamble: KIT, body: inSection(raw`\medskip`) },
]);

cases(pageBreak, [
  ...[raw`\clearpage`, raw`\pagebreak[4]`, raw`\vfill\eject`, raw`\newpage\subsection{Data}`].map((line) => ({
    name: line,
    body: inSection(line),
    finds: [line],
  })),
  ...[
    raw`\pagebreak[2]`,
    raw`\newpage\section*{Acknowledgements}`,
    raw`\clearpage\chapter{Results}`,
    raw`\clearpage\begin{landscape}Wide.\end{landscape}`,
    raw`\begin{landscape}Wide.\end{landscape}\clearpage`,
    raw`\newpage\onecolumn`,
    raw`\appendix\section{A}Text.\newpage\section{B}`,
  ].map((line) => ({ name: `quiet on ${line}`, body: inSection(line) })),
  { name: "at the very end", body: raw`${inSection()}\clearpage` },
  { name: "before every section", body: [1, 2, 3, 4].map(() => inSection()).join("\\newpage\n") },
]);

cases(paragraph, [
  ...[
    raw`\setlength\parskip{\baselineskip}`,
    raw`\parskip 6pt`,
    raw`\parskip=0.5\baselineskip`,
    raw`\addtolength{\parskip}{2mm}`,
    raw`\usepackage[indent]{parskip}`,
  ].map((line) => ({ name: line, preamble: line, finds: [line] })),
  { name: "the indent put back", preamble: "\\usepackage{parskip}\n\\parindent=1em", finds: ["parindent"] },
  { name: "a style that indents", preamble: "\\usepackage{acl}\n\\parskip=6pt", finds: ["parskip"] },
  { name: "a style that does not", preamble: raw`${NEURIPS}\setlength{\parskip}{8pt}` },
  { name: "no indent, without braces", preamble: raw`\setlength\parindent{0pt}\setlength{\parskip}{8pt}` },
  { name: "in a group", body: raw`{\setlength{\parskip}{8pt}Text.}` },
  { name: "an unknown class", files: withClass("{journal}", raw`\parskip=8pt\begin{document}`) },
]);

cases(lineSpacing, [
  ...[raw`\usepackage[doublespacing]{setspace}`, raw`\linespread{1.6}`, raw`\setstretch{2}`, raw`\onehalfspacing`].map(
    (line) => ({ name: line, preamble: line, body: "Text.", finds: [line] }),
  ),
  { name: "an environment", body: "\\begin{spacing}{2}\nText.\n\\end{spacing}", finds: ["begin{spacing}"] },
  { name: "in the document", body: "\\def\\baselinestretch{2}\nText.", finds: ["stretch"] },
  { name: "under a venue", preamble: `${NEURIPS}\n\\doublespacing`, body: "Text.", finds: ["double"] },
  { name: "a preprint", stage: "preprint", preamble: raw`\doublespacing\linenumbers`, body: "A.", finds: ["double"] },
  { name: "switched off again", preamble: "\\def\\baselinestretch{2}\n\\singlespacing", body: "Text." },
  { name: "a short stretch", body: raw`\begin{doublespace}A.\end{doublespace} The rest of the paper.` },
  {
    name: "a journal's class",
    files: withClass("{journal}", raw`\doublespacing\begin{document}A.`),
    finds: ["double"],
  },
  { name: "its review option", files: withClass("[review]{journal}", raw`\doublespacing\begin{document}A.`) },
  { name: "a thesis", files: withClass("{report}", raw`\doublespacing\begin{document}\chapter{A}Text.`) },
]);

const WORDS = "Loss on the held-out set after each epoch, for three sizes of the model and five seeds each.";
const figure = (caption) => raw`\begin{figure}\caption{${caption}}\end{figure}`;
cases(captionFont, [
  { name: "set to plain", preamble: raw`\usepackage[font=normalsize]{caption}`, body: figure(WORDS), finds: ["font"] },
  { name: "only a skip", preamble: raw`\captionsetup{skip=2pt}`, body: figure(WORDS), finds: ["skip"] },
  { name: "a bold label", preamble: raw`\captionsetup[figure]{labelfont={bf,sf}}`, body: figure(WORDS) },
  { name: "a bold opening", body: figure(raw`\textbf{Loss.} ${WORDS}`) },
  { name: "one centred line", body: figure("Loss.") },
  {
    name: "an unknown venue's style",
    preamble: raw`\usepackage{workshop}`,
    body: figure(WORDS),
    files: { "workshop.sty": raw`\textheight=9in` },
  },
]);
