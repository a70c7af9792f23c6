// What packing does to the source, with no TeX. Every text here is made up.
import { describe, expect, test } from "vitest";
import { abstractOf } from "../../src/commands/arxiv/abstract.ts";
import { firstDifference } from "../../src/commands/arxiv/compare.ts";
import { packageOf } from "../../src/commands/arxiv/package.ts";
import { withoutPrintedNotes } from "../../src/commands/arxiv/strip/printed-notes.ts";
import { readPaper } from "../../src/paper/read.ts";
import { memoryWorkspace } from "../../src/paper/workspaces.ts";
import type { Files } from "../support/folder.ts";

const raw = String.raw;
const article = (body: string, preamble = "") =>
  `\\documentclass{article}\n${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;

/** As if the build had read every file. */
async function packed(files: Files, { main = "main.tex", flatten = false } = {}) {
  const { paper } = await withoutPrintedNotes(await readPaper(memoryWorkspace(files), main));
  const inputs = new Map(Object.keys(files).map((path) => [path, paper.workspace.read(path)]));
  const pack = await packageOf(paper, { status: "ok", messages: [], inputs }, { flatten, infers: true });
  return Object.fromEntries([...pack.files].map(([path, bytes]) => [path, Buffer.from(bytes).toString("latin1")]));
}

async function bodyAfter(body: string, preamble = "") {
  const files = await packed({ "main.tex": article(body, preamble) });
  return /\\begin\{document\}\n([\s\S]*?)\n?\\end\{document\}\n$/.exec(files["main.tex"] ?? "")?.[1];
}

const HIDE = raw`\newcommand{\hide}[1]{}`;
const NOTE = raw`\newcommand{\jo}[1]{\textcolor{red}{[JO: #1]}}`;

describe("what goes", () => {
  test.each([
    ["a trailing comment", "a% secret\nb", "a%\nb"],
    ["a whole line", "a\n  % secret\n%\nb", "a\nb"],
    ["after a line break", raw`a\\% secret`, raw`a\\%`],
    ["after an escaped sign", raw`5\% % secret`, raw`5\% %`],
    ["after code", raw`\verb|%| \url{a%20b} % secret`, raw`\verb|%| \url{a%20b} %`],
    ["a verbatim that is commented out", "% \\begin{verbatim}\na % secret\n% \\end{verbatim}", "a %"],
    ["after a group that changed the sign", "{\\catcode`\\%=12 5% more} % secret", "{\\catcode`\\%=12 5% more} %"],
    ["in a definition that changes it", "\\def\\x{\\catcode`\\%=12 % secret\n}", "\\def\\x{\\catcode`\\%=12 %\n}"],
    ["in an address that wraps", "\\doi{10.1/a % secret\n}", "\\doi{10.1/a %\n}"],
    ["iffalse", "a\n\\iffalse\nsecret \\ifx\\a\\b c\\else d\\fi $a \\iff b$\n\\fi\nb", "a\nb"],
    ["iffalse in a line", raw`a \iffalse secret\else new \fi b`, "a new b"],
    ["iffalse after a command", raw`\bf\iffalse secret\fi b`, raw`\bf b`],
    ["iffalse with a fi in a comment", "a\n\\iffalse % \\fi\nsecret\\fi % secret\nb", "a\nb"],
    ["iftrue", raw`\iftrue a \else secret\fi b`, "a b"],
    ["if0", "\\if0\nsecret\n\\fi", "\\if0 \\fi"],
    ["a comment environment", "a\n\\begin{comment}\nsecret {\n\\end{comment}\nb", "a\nb"],
    ["an excluded one", "a\n\\begin{old}\nsecret\n\\end{old}\nb", "a\nb", raw`\excludecomment{old}`],
    ["a switch", raw`\iflong secret\else b\fi`, raw`\iflong \else b\fi`, raw`\newif\iflong`],
    ["a toggle", raw`\iftoggle{long}{secret}{b}`, raw`\iftoggle{long}{ }{b}`, raw`\newtoggle{long}`],
    ["a dropped argument", raw`a\hide{secret {x}} b`, "a b", HIDE],
    ["one between spaces", raw`a \hide{secret} b`, raw`a \space b`, HIDE],
    ["one between paragraphs", "a\n\n\\hide{secret}\n\nb", "a\n\n\nb", HIDE],
    ["one of two", raw`\swap{secret}{b}`, raw`\swap{}{b}`, raw`\newcommand{\swap}[2]{#2}`],
    ["a note behind a switch", raw`\jo{secret}`, raw`\jo{}`, raw`\newif\ifn\newcommand{\jo}[1]{\ifn JO: #1\fi}`],
    ["a disabled todo", raw`a\todo[author=Jo]{secret}`, raw`a\todo{}`, raw`\usepackage[disable]{todonotes}`],
    ["one in a macro", raw`\jo{secret}`, raw`\jo{}`, raw`\usepackage[disable]{todonotes}\def\jo#1{\todo{JO: #1}}`],
    ["tracked changes", raw`\replaced{b}{secret}`, raw`\replaced{b}{}`, raw`\usepackage[final]{changes}`],
    ["a printed todo", "a \\todo[inline]{secret} b\n\\todo{one} \\todo{two}\nc", "a b\nc", raw`\usepackage{todonotes}`],
    ["a printed note", raw`Sand moves \jo{Is this true?}.`, "Sand moves.", NOTE],
  ])("%s", async (_name, body, expected, preamble = "") => {
    expect(await bodyAfter(body, preamble)).toBe(expected);
  });

  test("text after the end of a file", async () => {
    const files = await packed({
      "main.tex": `${article(raw`\input{a}`, raw`\usepackage{own}`)}secret \\fi`,
      "a.tex": "a\n\\endinput\nsecret",
      "own.sty": "% Licence\n\\ifx\\a\\b\n\\endinput\n\\fi\n\\def\\a{% secret\n}\n\\endinput\nsecret",
    });
    expect(files["main.tex"]).toMatch(/\\end\{document\}\n$/);
    expect(files["a.tex"]).toBe("a\n\\endinput\n");
    expect(files["own.sty"]).toBe("\\ifx\\a\\b\n\\endinput\n\\fi\n\\def\\a{%\n}\n\\endinput\n");
  });

  test("comments in a .bbl, but not biblatex's signature or an address", async () => {
    const kept = "% $ biblatex auxiliary file $\n% $ biblatex bbl format version 3.3 $\n";
    const entry = "  \\verb{url}\n  \\verb http://example.org/a%20b\n  \\endverb\n";
    const files = await packed({ "main.tex": article("a"), "main.bbl": `${kept}% Do not modify\n${entry}` });
    expect(files["main.bbl"]).toBe(kept + entry);
  });
});

describe("what stays", () => {
  test.each([
    ["verbatim", "\\begin{verbatim}\n% code \\iffalse a\\fi\n\\end{document}\n\\end{verbatim}"],
    ["a listing of the authors'", "\\begin{code}\n% code\n\\end{code}", raw`\lstnewenvironment{code}{}{}`],
    ["a raw environment", "\\begin{raw}\n5% more\n\\end{raw}", "\\newenvironment{raw}{\\catcode`\\%=12 }{}"],
    ["inline code", raw`\lstinline[style=a]{7 % 2} \mintinline{c}|7 % 2| \verb%a% b \verb@5%@ c`],
    ["short verbatim", "|7 % 2| b", raw`\MakeShortVerb{\|}`],
    ["addresses", raw`\href{http://example.org/a%20b}{c} \link{a%20b} d`, raw`\newcommand{\link}{\url}`],
    ["a switch that is set", raw`\let\ifold\iffalse a \ifpdf b\fi`],
    ["an ending under a test", "\\ifpdf\\end{document}\\fi\nb"],
    ["a hidden brace", raw`\def\a{\iffalse{\fi b\iffalse}\fi}`],
    ["a stored argument", raw`\keep{words}`, raw`\newcommand{\keep}[1]{\def\kept{#1}}`],
    ["an argument that is tested", raw`\pick{one}`, raw`\newcommand{\pick}[1]{\ifthenelse{\equal{#1}{one}}{a}{b}}`],
    ["what depends on the engine", raw`\ifpdf a\else b\fi \x{c}`, raw`\ifpdf\def\x#1{#1}\else\def\x#1{}\fi`],
    ["words beside a margin note", raw`\jo{words}{Why?}`, raw`\newcommand{\jo}[2]{#1\marginpar{JO: #2}}`],
  ])("%s", async (_name, body, preamble = "") => {
    expect(await bodyAfter(body, preamble)).toBe(body);
  });

  test("listings and data", async () => {
    const files = { "sample.tex": "% shown\n", "points.dat": "% x y\n1 2\n" };
    expect(await packed({ "main.tex": article(raw`\lstinputlisting{sample.tex}`), ...files })).toMatchObject(files);
  });

  test.each([
    ["CRLF and a mark", "\xef\xbb\xbf% x\r\nd\xc3\xa9j\xc3\xa0 % x\r\nb", "\xef\xbb\xbfd\xc3\xa9j\xc3\xa0 %\r\nb"],
    ["Latin-1", "d\xe9j\xe0 % \xe9\n% x\nb\n", "d\xe9j\xe0 %\nb\n"],
    ["old Mac line ends", "a % x\r% x\rb\r", "a %\rb\r"],
    ["bytes of no encoding", "a\x81 \xe9 % \x8d x\n% \x90\nb\n", "a\x81 \xe9 %\nb\n"],
  ])("the bytes of a file in %s", async (_name, saved, expected) => {
    const files = await packed({ "main.tex": article(raw`\input{a}`), "a.tex": Buffer.from(saved, "latin1") });
    expect(files["a.tex"]).toBe(expected);
  });
});

describe("places", () => {
  test("files above the paper and in hidden folders move, and their names follow", async () => {
    const body = raw`\includegraphics{a}\input{../paper/b}\input{.parts/c}\texttt{../figures/}`;
    const files = await packed(
      {
        "paper/my paper.tex": article(body, raw`\graphicspath{{../figures/}}`),
        "paper/my paper.bbl": "",
        "paper/b.tex": "b",
        "paper/.parts/c.tex": "c",
        "figures/a.pdf": "",
      },
      { main: "paper/my paper.tex" },
    );
    expect(Object.keys(files)).toEqual([
      "_parts/c.tex",
      "b.tex",
      "my_paper.bbl",
      "my_paper.tex",
      "parent/figures/a.pdf",
    ]);
    expect(files["my_paper.tex"]).toContain(raw`\graphicspath{{parent/figures/}}`);
    expect(files["my_paper.tex"]).toContain(raw`\input{b}\input{_parts/c}\texttt{../figures/}`);
  });

  test("a converted figure takes the place of its EPS", async () => {
    const main = article(raw`\includegraphics{a.eps}`);
    const files = await packed({ "main.tex": main, "a.eps": "eps", "a-eps-converted-to.pdf": "pdf" });
    expect(files).toEqual({ "main.tex": main.replace(".eps", ".pdf"), "a.pdf": "pdf" });
  });

  test("a style on a latexmkrc's search path moves to the root", async () => {
    const rc = "ensure_path('TEXINPUTS', './kit//');";
    const files = await packed({ "main.tex": article("a", raw`\usepackage{own}`), latexmkrc: rc, "kit/own.sty": "" });
    expect(Object.keys(files)).toContain("own.sty");
  });

  test("flattening leaves what a macro includes, and what an argument cannot hold", async () => {
    const files = await packed(
      {
        "main.tex": article(
          "\\input{a} \\input{a}\n\n\\part{b}\\fbox{\\input{c}}\\chap{d}",
          raw`\def\chap#1{\input{#1}}`,
        ),
        "a.tex": "\uFEFFa\n\\endinput\n",
        "c.tex": raw`\makeatletter`,
        "d.tex": "d",
      },
      { flatten: true },
    );
    expect(Object.keys(files)).toEqual(["c.tex", "d.tex", "main.tex"]);
    expect(files["main.tex"]).toContain("\\begin{document}\na\na\n\n\\part");
  });
});

test("the abstract is ASCII, with formulas in TeX and macros expanded", async () => {
  const body = raw`\begin{abstract}
    \tool{} moves \emph{50\%} of the sand~\cite{k} in $O(\N^2)$ steps---caf\'e, naïve, 5 µm.\footnote{No.} % secret

    See \url{https://example.org/a_b} for “more”.\end{abstract}`;
  const preamble = raw`\newcommand{\tool}{\textsc{Dune}}\newcommand{\N}{\mathcal{N}}`;
  expect(abstractOf(await readPaper(memoryWorkspace({ "main.tex": article(body, preamble) }), "main.tex"))).toEqual({
    text: raw`Dune moves 50% of the sand in $O(\mathcal{N}^2)$ steps--caf\'e, na\"ive, 5 $\mu$m. See https://example.org/a_b for "more".`,
    doubtful: ["\\cite"],
  });
});

test("a missing page is a difference", () => {
  expect(firstDifference([["a"], ["b"]], [["a"]])).toEqual({ page: 2, original: "b", rebuilt: "" });
});
