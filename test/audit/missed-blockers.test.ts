import { expect, test } from "vitest";
import { coreBlockers } from "../support/core-blockers.ts";

const tex = String.raw;
const BOOK = "@book{k, title = {T}}";

test.each([
  [
    "a flag that is commented out",
    "refs/undefined",
    { preamble: tex`% \def\isarxiv{1}`, body: tex`\ifdefined\isarxiv \ref{other}\else \ref{gone}\fi` },
  ],
  [
    "an iffalse that a file leaves open",
    "build/syntax",
    { body: tex`\input{a}`, files: { "a.tex": tex`A \iffalse old` } },
  ],
  [
    "a key that is also an acronym",
    "cite/undefined",
    {
      preamble: tex`\usepackage{acronym}`,
      body: tex`\ac{bert} \cite{bert}\bibliographystyle{plain}\bibliography{r}`,
      files: { "r.bib": BOOK },
    },
  ],
  [
    "a key that ends in a symbol's number",
    "refs/undefined",
    { preamble: tex`\usepackage{pifont}`, body: tex`\ding{51} \ref{tab:51}` },
  ],
  [
    "a label made from a counter",
    "refs/undefined",
    { preamble: tex`\newcounter{s}`, body: tex`\section{A}\label{\thes} \ref{sec:gone}` },
  ],
  [
    "a slip after a harmless catcode",
    "build/syntax",
    {
      preamble: "\\catcode`\\@=11 \\catcode`\\@=12",
      body: tex`\textbf{a

b`,
    },
  ],
  [
    "a slip after a closed bgroup",
    "build/syntax",
    {
      body: tex`\bgroup\def\arraystretch{1.5}a\egroup

\begin{itemize}\item a`,
    },
  ],
  [
    "a bold note",
    "draft/author-note",
    { preamble: tex`\newcommand{\jo}[1]{\textbf{[Jo: #1]}}`, body: tex`\jo{fix this}` },
  ],
  [
    "a signed footnote",
    "draft/author-note",
    { preamble: tex`\newcommand{\jo}[1]{\footnote{{\bf Jo:} #1}}`, body: tex`\jo{fix this}` },
  ],
  [
    "a boxed name",
    "draft/author-note",
    {
      preamble: tex`\usepackage{xcolor,amssymb,ifthen}\newboolean{show}\setboolean{show}{true}
\ifthenelse{\boolean{show}}{\newcommand{\nb}[2]{\fbox{\bfseries\sffamily\scriptsize#1}{\sf\small$\blacktriangleright$\textit{#2}$\blacktriangleleft$}}}{\newcommand{\nb}[2]{}}
\newcommand\maria[1]{\textcolor{blue}{\nb{Maria}{#1}}}`,
      body: tex`\maria{fix this}`,
    },
  ],
  [
    "a raised name",
    "draft/author-note",
    {
      preamble: tex`\usepackage{xcolor}\NewDocumentCommand{\heng}{ mO{} }{\textcolor{red}{\textsuperscript{\textit{Heng}}\textsf{\textbf{\small[#1]}}}}`,
      body: tex`\heng{fix this}`,
    },
  ],
  [
    "a name after an @",
    "draft/author-note",
    { preamble: tex`\usepackage{xcolor}\newcommand{\bob}[1]{\textcolor{blue}{@Bob #1}}`, body: tex`\bob{fix this}` },
  ],
  [
    "one initial",
    "draft/author-note",
    { preamble: tex`\usepackage{xcolor}\newcommand{\jo}[1]{\textcolor{blue}{[J: #1]}}`, body: tex`\jo{fix this}` },
  ],
  [
    "a note with no macro",
    "draft/author-note",
    { preamble: tex`\usepackage{xcolor}`, body: tex`\textcolor{red}{[JO: fix this]}` },
  ],
  [
    "a comment macro with no tag",
    "draft/author-note",
    {
      preamble: tex`\usepackage{xcolor}\newcommand{\jocomment}[1]{\textcolor{red}{[#1]}}`,
      body: tex`\jocomment{fix this}`,
    },
  ],
  [
    "a comment of changes",
    "draft/author-note",
    { preamble: tex`\usepackage{changes}`, body: tex`\comment[id=a]{fix this}` },
  ],
  [
    "a comment of color-edits",
    "draft/author-note",
    { preamble: tex`\usepackage{color-edits}\addauthor{jo}{red}`, body: tex`\jocomment{fix this}` },
  ],
  ["fixme in draft mode", "draft/todo", { preamble: tex`\usepackage[draft]{fixme}`, body: tex`\fxnote{fix this}` }],
  ["numbers still to come", "draft/todo", { body: tex`It gains xx.x\% and ??? points.` }],
  [
    "a tag with an aside",
    "draft/author-note",
    { preamble: tex`\newcommand{\cut}[1]{\textcolor{red}{[JO (cut): #1]}}`, body: tex`\cut{Old text.}` },
  ],
])("%s blocks, by %s", async (_, rule, example) => {
  expect(await coreBlockers(example)).toEqual([rule]);
});
