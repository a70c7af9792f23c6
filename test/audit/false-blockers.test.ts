import { expect, test } from "vitest";
import { coreBlockers } from "../support/core-blockers.ts";

const tex = String.raw;
const BOOK = "@book{k, title = {T}}";

test.each([
  [
    "a database that bibunits reads",
    {
      preamble: tex`\usepackage{bibunits}`,
      body: tex`\cite{k}\bibliographystyle{plain}\bibliography{r}\begin{bibunit}[plain]\cite{j}\putbib[s]\end{bibunit}`,
      files: { "s.bib": "@book{j,title={T}}", "r.bib": BOOK },
    },
  ],
  [
    "a database that bibentry reads",
    {
      preamble: tex`\usepackage{bibentry}`,
      body: tex`\bibliographystyle{plain}\nobibliography{r}\cite{k}`,
      files: { "r.bib": BOOK },
    },
  ],
  [
    "a bibliography at the end hook",
    {
      preamble: tex`\AtEndDocument{\bibliographystyle{plain}\bibliography{r}}`,
      body: tex`\cite{k}`,
      files: { "r.bib": BOOK },
    },
  ],
  ["a label at the end hook", { preamble: tex`\AtEndDocument{\label{end}}`, body: tex`\pageref{end}` }],
  [
    "a package's label at the end hook",
    {
      preamble: tex`\usepackage{mine}`,
      body: tex`\pageref{end}`,
      files: { "mine.sty": tex`\AtEndDocument{\label{end}}` },
    },
  ],
  [
    "a heading that labels itself",
    {
      preamble: tex`\let\oldsection\section\renewcommand{\section}[1]{\oldsection{#1}\label{sec:#1}}`,
      body: tex`\section{Intro}\ref{sec:Intro}`,
    },
  ],
  [
    "merged citations",
    {
      preamble: tex`\usepackage[merge,numbers]{natbib}`,
      body: tex`\cite{k,*k}\bibliographystyle{plain}\bibliography{r}`,
      files: { "r.bib": BOOK },
    },
  ],
  [
    "the optional package",
    {
      preamble: tex`\usepackage[short]{optional}`,
      body: tex`\opt{short}{\label{a}}\opt{long}{\label{a}\ref{gone}}\ref{a}`,
    },
  ],
  [
    "the changes package",
    {
      preamble: tex`\usepackage[final]{changes}`,
      body: tex`\replaced{\label{a}}{\label{a}}\deleted{\ref{gone} TODO}\ref{a}`,
    },
  ],
  [
    "the versions package",
    {
      preamble: tex`\usepackage{versions}\excludeversion{long}\includeversion{short}`,
      body: tex`\begin{long}\label{a}\ref{gone}\end{long}\begin{short}\label{a}\end{short}\processifversion{long}{\label{a}}\ref{a}`,
    },
  ],
  [
    "the tagging package",
    {
      preamble: tex`\usepackage{tagging}\usetag{a}`,
      body: tex`\tagged{a}{\label{a}}\untagged{a}{\label{a}}\begin{taggedblock}{b}\label{a}\end{taggedblock}\ref{a}`,
    },
  ],
  [
    "an environment let to comment",
    {
      preamble: tex`\usepackage{verbatim}\let\proof\comment\let\endproof\endcomment`,
      body: tex`\begin{proof}
\ref{gone} TODO
\end{proof}`,
    },
  ],
  ["an undefined switch in skipped text", { body: tex`\iffalse \ifarxiv x \fi \ref{gone}` }],
  [
    "input@path",
    {
      preamble: tex`\makeatletter\def\input@path{{secs/}{tabs/}}\makeatother`,
      body: tex`\input{a}`,
      files: { "secs/a.tex": "a" },
    },
  ],
  [
    "TEXINPUTS in a latexmkrc",
    { body: tex`\input{a}`, files: { "secs/deep/a.tex": "a", latexmkrc: "ensure_path('TEXINPUTS','./secs//');" } },
  ],
  [
    "svgpath",
    { preamble: tex`\usepackage{svg}\svgpath{{img/}}`, body: tex`\includesvg{a}`, files: { "img/a.svg": "" } },
  ],
  [
    "a converted EPS figure",
    {
      preamble: tex`\usepackage{graphicx}`,
      body: tex`\includegraphics{a.eps}`,
      files: { "a-eps-converted-to.pdf": "" },
    },
  ],
  [
    "a standalone figure's PDF",
    { preamble: tex`\usepackage[mode=image]{standalone}`, body: tex`\includestandalone{a}`, files: { "a.pdf": "" } },
  ],
  [
    "a listings input path",
    {
      preamble: tex`\usepackage{listings}\lstset{inputpath=code}`,
      body: tex`\lstinputlisting{a.py}`,
      files: { "code/a.py": "x" },
    },
  ],
  [
    "a file that the paper writes",
    {
      preamble: tex`\newwrite\f\immediate\openout\f=gen.tex\immediate\write\f{a}\immediate\closeout\f`,
      body: tex`\input{gen}`,
    },
  ],
  [
    "VerbatimOut",
    {
      preamble: tex`\usepackage{fancyvrb}`,
      body: tex`\begin{VerbatimOut}{gen.tex}
a
\end{VerbatimOut}
\input{gen}`,
    },
  ],
  [
    "the answers package",
    {
      preamble: tex`\usepackage{answers}\Newassociation{sol}{Solution}{ans}`,
      body: tex`\Opensolutionfile{ans}[proofs]
\Closesolutionfile{ans}\input{proofs}`,
    },
  ],
  [
    "macros in a bare file name",
    { preamble: tex`\def\d{secs}\def\f{a}`, body: tex`\input \d/\f.tex`, files: { "secs/a.tex": "a" } },
  ],
  [
    "a tagged part of a file",
    {
      preamble: tex`\usepackage{catchfilebetweentags}`,
      body: tex`\ExecuteMetaData[t.tex]{a}\ref{a:b}`,
      files: {
        "t.tex": tex`%<*a>
\section{A}\label{a:b}
%</a>`,
      },
    },
  ],
  [
    "a label in lstset",
    {
      preamble: tex`\usepackage{listings}`,
      body: tex`\lstset{label=l:a,caption=A}\begin{lstlisting}
a
\end{lstlisting}\ref{l:a}`,
    },
  ],
  [
    "a label in a declared listing",
    {
      preamble: tex`\usepackage{listings}\lstnewenvironment{code}[2]{\lstset{caption=#1,label=lst:#2}}{}`,
      body: tex`\begin{code}{A}{a}
a
\end{code}
\ref{lst:a}`,
    },
  ],
  [
    "a label written to the .aux file",
    {
      preamble: tex`\makeatletter\def\namedlabel#1#2{\begingroup#2\def\@currentlabel{#2}\phantomsection\label{#1}\endgroup}
\newcommand{\customlabel}[2]{\protected@write\@auxout{}{\string\newlabel{#1}{{#2}{\thepage}{#2}{#1}{}}}}\makeatother\usepackage{hyperref}`,
      body: tex`\namedlabel{a}{A}\customlabel{b}{B}\ref{a}\ref{b}`,
    },
  ],
  [
    "a label in expl3 code",
    {
      preamble: tex`\ExplSyntaxOn\NewDocumentCommand\mysec{m}{\section{#1}\label{sec-#1}}\ExplSyntaxOff`,
      body: tex`\mysec{a}\ref{sec-a}`,
    },
  ],
  [
    "boxes in math",
    {
      body: tex`$a$$b$ and $$c$$ $\mbox{a $b$}$ $\hbox to 1cm{a $b$}$ $\vcenter{\hbox{$a$}}$ $\parbox{1cm}{$a$}$ $\raise1pt\hbox{$a$}$`,
    },
  ],
  [
    "redefined math delimiters",
    {
      preamble: tex`\renewcommand{\[}{\left[}\renewcommand{\]}{\right]}\def\({\left(}\def\){\right)}`,
      body: tex`$\[ a \] \( b \right) $ \begin{equation}\left( a \)\end{equation}`,
    },
  ],
  [
    "CustomVerbatimEnvironment",
    {
      preamble: tex`\usepackage{fancyvrb}\CustomVerbatimEnvironment{code}{Verbatim}{}\RecustomVerbatimEnvironment{verbatim}{Verbatim}{}`,
      body: tex`\begin{code}
} $ TODO \ref{x}
\end{code}`,
    },
  ],
  ["detokenize", { body: tex`\texttt{\detokenize{a_b $ \ref{x}}}` }],
  [
    "a glossary entry that is not used",
    { preamble: tex`\usepackage{glossaries}\newglossaryentry{a}{name=a,description={see \cite{gone}}}`, body: "x" },
  ],
  ["fixme in final mode", { preamble: tex`\usepackage{fixme}`, body: tex`\fxnote{TODO fix this}` }],
  [
    "color-edits suppressed",
    { preamble: tex`\usepackage[suppress]{color-edits}\addauthor{jo}{red}`, body: tex`\jocomment{TODO fix this}` },
  ],
  [
    "notes that a package drops",
    {
      preamble: tex`\usepackage{mine}`,
      body: tex`\todo{TODO fix \ref{gone}}\jo{TODO \cite{x}}`,
      files: { "mine.sty": tex`\newcommand{\todo}[1]{\@bsphack\@esphack}\newcommand{\jo}[1]{\@bsphack\@esphack}` },
    },
  ],
  [
    "keys in a disabled note",
    { preamble: tex`\usepackage[disable]{todonotes}`, body: tex`\todo{see \ref{gone} and \cite{gone}}` },
  ],
  [
    "todonotes disabled by a package",
    {
      preamble: tex`\usepackage{mine}`,
      body: tex`\todo{x}`,
      files: { "mine.sty": tex`\PassOptionsToPackage{disable}{todonotes}\RequirePackage{todonotes}` },
    },
  ],
  ["disable=true", { preamble: tex`\usepackage[disable=true]{todonotes}`, body: tex`\todo{x}` }],
  ["the todo package, hidden", { preamble: tex`\usepackage[hide]{todo}`, body: tex`\todo{x}` }],
  [
    "a note that goes to the log",
    { preamble: tex`\newcommand{\todo}[1]{\PackageWarning{x}{TODO: #1}}`, body: tex`\todo{x}` },
  ],
  [
    "speakers in colour",
    {
      preamble: tex`\usepackage{xcolor}\newcommand{\doc}[1]{\textcolor{blue}{Doctor: #1}}\newcommand{\pat}[1]{\textcolor{red}{Patient: #1}}\newcommand{\qq}[1]{\textcolor{blue}{Query: #1}}`,
      body: tex`\doc{Hello}\pat{Hi}\qq{Who?}`,
    },
  ],
  [
    "XML tags in colour",
    {
      preamble: tex`\usepackage{xcolor}\newcommand{\think}[1]{\textcolor{blue}{<think>} #1 \textcolor{blue}{</think>}}\newcommand{\search}[1]{\textcolor{blue}{\texttt{<search>}#1\texttt{</search>}}}`,
      body: tex`\think{Let me see} \search{capital of France}`,
    },
  ],
  [
    "tokens in colour",
    {
      preamble: tex`\usepackage{xcolor}\newcommand{\tok}[1]{\textcolor{blue}{[#1]}}\newcommand{\tg}[1]{\textcolor{blue}{\texttt{<#1>}}}\newcommand{\up}[1]{\textcolor{green}{(#1)}}`,
      body: tex`\tok{MASK} \tg{eos} \up{best} \tok{Entity name}`,
    },
  ],
  [
    "comments on an algorithm or a proof",
    {
      preamble: tex`\usepackage{xcolor}\newcommand{\cmt}[1]{\textcolor{gray}{// #1}}\newcommand{\stage}[2]{\textcolor{blue}{Phase #1: #2}}\newcommand{\algcomment}[1]{\textcolor{gray}{[#1]}}`,
      body: tex`\cmt{Update: weights} \stage{II}{train} \algcomment{by Lemma 2}`,
    },
  ],
  [
    "fields in colour",
    {
      preamble: tex`\usepackage{xcolor}\newcommand{\field}[2]{\textcolor{blue}{#1: #2}}\newcommand{\ci}[1]{\textcolor{gray}{CI: #1}}\newcommand{\gt}[1]{\textcolor{green}{GT: #1}}`,
      body: tex`\field{Premise}{A man sleeps} \ci{0.1 to 0.2} \gt{a cat}`,
    },
  ],
  [
    "a named speaker in a figure",
    {
      preamble: tex`\newcommand{\ann}[1]{\textcolor{blue}{Anna: #1}}`,
      body: tex`\begin{figure}\ann{Good morning.}\end{figure}`,
    },
  ],
  ["XXX that is no gap", { body: "The grant is ISBN 978-1-4503-XXXX-X. Super Bowl XXX was good. A 47,XXX karyotype." }],
  ["Pauli strings", { body: "The stabilisers XXXX and ZZZZ commute. We measure $XXX$." }],
  ["a list of markers", { body: "Todo el mundo. We study self-admitted debt (TODO, FIXME, HACK)." }],
  [
    "a prompt's gaps",
    {
      preamble: tex`\usepackage{tcolorbox}`,
      body: tex`\begin{tcolorbox}Answer as follows: [insert your answer here]. Use [CITE] for sources.\end{tcolorbox}`,
    },
  ],
  [
    "XXX as layout",
    {
      body: tex`\phantom{XXX}\settowidth{\dimen0}{XXX}\begin{tabbing}XXX\=XXXX\kill a\>b\end{tabbing}\begin{thebibliography}{XXX}\end{thebibliography}`,
    },
  ],
  [
    "a label switched off for a restatement",
    {
      preamble: tex`\newcommand\thm{\section{A}\label{a}}`,
      body: tex`\thm{\makeatletter\let\label\@gobble\thm}\ref{a}`,
    },
  ],
  [
    "a refsection's own database",
    {
      preamble: tex`\usepackage{biblatex}\addbibresource{r.bib}`,
      body: tex`\newrefsection[s.bib]\cite{j}`,
      files: { "r.bib": BOOK, "s.bib": "@book{j,}" },
    },
  ],
  [
    "a glob of databases",
    { preamble: tex`\usepackage{biblatex}\addbibresource[glob]{*.bib}`, body: tex`\cite{k}`, files: { "r.bib": BOOK } },
  ],
  [
    "a figure that the style keeps for the title",
    {
      preamble: tex`\usepackage{conf}\teaser{\caption{A.}\label{fig:first}}`,
      body: tex`\ref{fig:first}`,
      files: { "conf.sty": tex`\newcommand{\c@t}{}\newcommand{\teaser}[1]{\renewcommand{\c@t}{#1}}` },
    },
  ],
  [
    "a style's macro that ends the style's own table",
    {
      preamble: tex`\usepackage{conf}`,
      body: tex`\author{\nextauthor A \nextauthor B}\maketitle`,
      files: { "conf.sty": tex`\def\nextauthor{\end{tabular}\begin{tabular}{c}}` },
    },
  ],
  ["labelled numbers", { preamble: tex`\newcommand{\gain}[1]{\textcolor{green}{[Gain: #1]}}`, body: tex`\gain{+2.1}` }],
  [
    "REVTeX's notes in a key list",
    { body: tex`\cite{*[{See }] [{, too}] k}\bibliography{r}`, files: { "r.bib": BOOK } },
  ],
])("%s does not block", async (_, example) => {
  expect(await coreBlockers(example)).toEqual([]);
});
