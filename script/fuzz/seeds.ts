// Where mutation starts: small valid inputs, the pieces that each language is made of, and the user's own files.
import { readFileSync } from "node:fs";
import glob from "fast-glob";
import { RULES } from "../../src/audit/catalogue.ts";
import { exampleFiles } from "../../src/audit/example.ts";
import { COMMANDS } from "../../src/commands/catalogue.ts";
import type { TargetName } from "./targets.ts";

const words = (text: string): string[] => text.trim().split(/\s+/);

const LOG_LINES: readonly string[] = [
  "(./main.tex (/usr/share/texmf/url.sty\nPackage: url 2013/09/16 ver 3.4\n)",
  "(./part.tex",
  "(./main.bbl",
  "./part.tex:3: Undefined control sequence.\nl.3 Text with \\nosuch\n                     {} and\n",
  "! LaTeX Error: File `part.tex' not found.\n",
  "Runaway argument?\n{One \\par Text\n! File ended while scanning use of \\section.\n<inserted text>\n",
  "! LaTeX Error: \\begin{table} on input line 4 ended by \\end{document}.\n",
  "! LaTeX Error: Invalid UTF-8 byte sequence.\n",
  "! LaTeX Error: Option clash for package url.\nl.3 \\begin\n",
  "Overfull \\hbox (31.5pt too wide) in paragraph at lines 3--4\n[]\\OT1/cmr/m/n/10 Text with and in it.\n",
  "Underfull \\vbox (badness 10000) has occurred while \\output is active [1]",
  "LaTeX Warning: Reference `a' on page 1 undefined on input line 5.",
  "Package natbib Warning: Citation `a' on page 1\n(natbib)                undefined on input line 5.",
  "LaTeX Warning: Label `a' multiply defined.",
  "Missing character: There is no ≤ (U+2264) in font [lmroman10-regular]:mapping=tex-text;!",
  "[\\directlua]:1: attempt to call a nil value\nstack traceback:",
  "\\newlabel{a}{{1}{2}}",
  "\\bibitem{a}",
  "I was expecting a `,' or a `}'---line 2 of file refs.bib\n : \n : title\n(Error may have been on previous line)",
  "I couldn't open database file refs.bib\n---line 4 of file main.aux",
  "INFO - This is Biber 2.18\nINFO - Found BibTeX data source 'refs.bib'",
  "[9] Biber.pm:130> ERROR - BibTeX subsystem: x.utf8, line 2, syntax error",
  "))",
].map((line) => `${line}\n`);

const CONFIG: string = `version: 1
papers:
  - main: paper/main.tex
    venue: neurips
    page-limit: 9
    budgets: { Introduction: 1.5 }
rules:
  type/*: off
  refs/tie: { level: minor }
ignore: [old/, "*.sty"]
review:
  language: French
`;

const REVIEWS: string = `Official Review by Reviewer aB3x
Summary: The paper sorts lists.
**Weaknesses:**
1. No baseline is run (Table 2).
   - Why not?
Questions:
Q1: Is it stable?
Rating: 5: borderline
Confidence: 4

# Reviewer 2
> W1. The proof skips a step.
`;

export const PIECES: Readonly<Record<TargetName, readonly string[]>> = {
  latex: words(String.raw`
    { } [ ] ( ) $ $$ & _ ^ # #1 ## % ~ \\ \( \) \[ \] * | , . - -- " ' 1.5 0 \% word TODO 字 😀 \a \b \def\a \def\b#1
    \def\b#1\a \edef\a \let\a \newcommand \newcommand{\b}[1] \NewDocumentCommand\a{som} \iffalse \iftrue \ifx \ifpdf \ifnum
    \ifcase \or \else \fi \newif\ifa \csname \endcsname \expandafter \input{part} \input \usepackage{own} \usepackage{
    \endinput \verb \url \MakeShortVerb\| \makeatletter \catcode \begin{ \end{ \begin{table} \end{table} \begin{figure}
    \end{figure} \begin{tabular}{ll} \begin{tabular}{*{ \end{tabular} \begin{verbatim} \end{verbatim} \begin{equation}
    \end{equation} \begin{abstract} \end{abstract} \begin{proof} \end{proof} \section \label \ref \cite \textbf
    \multicolumn \multirow \caption \item \todo \author \title \ifthenelse \newenvironment{table} \NewEnviron{a} \BODY
    \footnote \includegraphics \vspace \color \AtEndDocument \documentclass \bibliography{refs} \' \ `),
  bibtex: words(String.raw`
    @misc{ @article{ @string{ @book( @comment{ @preamble{ @ a title author year crossref ids = , { } ) " # % 2020 and \' 字`),
  log: [...LOG_LINES, ...words(`( ) [ ] " ! : l.0 l.99999 0 -1 99999999999999999999 ./ .tex \\ {`)],
  command: [
    ...COMMANDS.flatMap(({ name, options }) => [`/${name}`, ...options.map((option) => ` --${option.name}`)]),
    ...words('/papergate / -- — = " “ ” ``` ~~~ ` <!-- --> <pre> </pre> > - 1. word constructor __proto__'),
  ],
  config: [...CONFIG.split(/(?<=\n)/), ...words(`: - [ ] { } , " ' # &a *a <<: !!binary ? | > --- ~ \\ __proto__`)],
  reviews: [...REVIEWS.split(/(?<=\n)/), ...words(`# ** - 1. (a) > : --- Reviewer [ ] { } " "content": "notes": 字`)],
};

const EXTENSIONS: Readonly<Record<TargetName, string>> = {
  latex: "tex|sty",
  bibtex: "bib",
  log: "log|blg",
  command: "comment",
  config: "yml",
  reviews: "md|txt",
};

export function seedsFor(target: TargetName, folders: readonly string[]): Buffer[] {
  const pattern = `**/*.@(${EXTENSIONS[target]})`;
  const own = folders.flatMap((cwd) => glob.sync(pattern, { cwd, absolute: true }).sort());
  return [...builtIn(target).map((seed) => Buffer.from(seed)), ...own.map((path) => readFileSync(path))];
}

function builtIn(target: TargetName): (string | Uint8Array)[] {
  if (target === "log") return [LOG_LINES.join(""), ...LOG_LINES.map((line) => `(./main.tex (./part.tex\n${line}`)];
  if (target === "command") return COMMANDS.map(({ name }) => `Thanks.\n/${name} --paper "a b" words\nMore.`);
  if (target === "config") return [CONFIG];
  if (target === "reviews") return [REVIEWS];
  return RULES.flatMap(({ examples }) => [...examples.valid, ...examples.invalid])
    .flatMap((example) => Object.entries(exampleFiles(example)))
    .flatMap(([path, content]) => (path.endsWith(target === "latex" ? ".tex" : ".bib") ? [content] : []));
}
