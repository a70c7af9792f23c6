import { describe, expect, test } from "vitest";
import type { Example } from "../../src/audit/rule.ts";
import { readPaper } from "../../src/paper/read.ts";
import { placeOf, sourceOf } from "../../src/paper/source.ts";
import { memoryWorkspace } from "../../src/paper/workspaces.ts";
import { paperOf } from "../support/paper.ts";

const tex = String.raw;

async function textOf(example: string | Omit<Example, "name">) {
  return (await paperOf(example)).passages.map(({ text }) => text).join(" | ");
}

describe("macros", () => {
  test.each([
    ["arguments", tex`\newcommand{\two}[2]{#2 #1}`, tex`\two{b}{a}`, "a b"],
    ["single tokens", tex`\newcommand\two[2]{#2#1}`, tex`\two bac`, "abc"],
    ["an optional argument", tex`\newcommand{\hi}[2][you]{#2 #1}`, tex`\hi{a}, \hi[me]{b}`, "a you, b me"],
    ["delimited parameters", tex`\def\pair(#1,#2){#2 #1}`, tex`\pair(b,a).`, "a b."],
    ["let keeps the old meaning", tex`\def\a{one}\let\b\a\def\a{two}`, tex`\a{} \b`, "two one"],
    ["providecommand yields", tex`\newcommand{\a}{one}\providecommand{\a}{two}`, tex`\a`, "one"],
    ["a definition in a definition", tex`\newcommand{\make}[1]{\newcommand{#1}[1]{(##1)}}\make{\p}`, tex`\p{x}`, "(x)"],
    ["computed names", tex`\newcommand{\set}[2]{\expandafter\def\csname r#1\endcsname{#2}}\set{a}{7}`, tex`\ra`, "7"],
    ["edef", tex`\def\a{x}\edef\a{\a y}`, tex`\a`, "xy"],
    ["local scope", tex`\def\a{out}`, tex`{\def\a{in}\a} \a`, "in out"],
    ["global scope", tex`\def\a{out}`, tex`{\gdef\a{in}}\a`, "in"],
    [
      "xparse",
      tex`\NewDocumentCommand\x{s o m}{\IfBooleanTF{#1}{S}{N}\IfValueT{#2}{#2}#3}`,
      tex`\x*[a]{b} \x{c}`,
      "Sab Nc",
    ],
    ["a starred form", tex`\makeatletter\def\x{\@ifstar{A}{B}}\makeatother`, tex`\x* \x`, "A B"],
    ["xspace", tex`\newcommand{\sys}{Rig\xspace}`, tex`\sys is fast, \sys.`, "Rig is fast, Rig."],
    ["an environment", tex`\newenvironment{aside}[1]{#1: }{!}`, tex`\begin{aside}{A}b\end{aside}`, "A: b!"],
    ["an environment that drops its body", tex`\NewEnviron{gone}{}`, tex`\begin{gone}b\end{gone}c`, "c"],
  ])("%s", async (_, preamble, body, expected) => {
    expect(await textOf({ preamble, body })).toBe(expected);
  });

  test("what a body makes lies at the call, and an argument stays where it is typed", async () => {
    const paper = await paperOf({
      preamble: tex`\newcommand{\Fig}[1]{Fig.~\ref{fig:#1}}`,
      body: `One.\nSee ${tex`\Fig{a}`}.`,
    });
    const [reference] = paper.references;
    expect([reference.key, sourceOf(reference), placeOf(reference)]).toEqual(["fig:a", tex`\Fig{a}`, "main.tex:5"]);
    expect(placeOf(reference.node.origin ?? reference)).toBe("main.tex:2");
  });

  test("a style's machinery is left alone, and the authors' package is followed", async () => {
    const files = {
      "sty/own.sty": tex`\renewcommand\section{\@startsection{section}}\newcommand{\See}[1]{\ref{sec:#1}}`,
    };
    const paper = await paperOf({ preamble: tex`\usepackage{sty/own}`, body: tex`\section{A}\See{x}`, files });
    expect(paper.sections.map(({ title }) => title)).toEqual(["A"]);
    expect(paper.references.map(({ key }) => key)).toEqual(["sec:x"]);
    expect(paper.packages[0]).toMatchObject({ name: "own", direct: true, source: { path: "sty/own.sty" } });
  });
});

describe("conditionals", () => {
  test.each([
    ["iffalse", "", tex`\iffalse old\else new\fi`, "new"],
    ["nesting", "", tex`\iffalse \ifx a\else b\fi c\else d\fi`, "d"],
    ["newif", tex`\newif\ifblind\blindtrue`, tex`\ifblind A\else B\fi \unless\ifblind C\fi`, "A"],
    ["toggles", tex`\newtoggle{t}\toggletrue{t}`, tex`\iftoggle{t}{A}{B}\nottoggle{t}{C}{D}`, "AD"],
    ["ifthen", tex`\newboolean{b}\def\v{x}`, tex`\ifthenelse{\boolean{b}}{A}{B}\ifthenelse{\equal{\v}{x}}{C}{D}`, "BC"],
    ["numbers", tex`\def\n{2}`, tex`\ifnum\n>1 A\else B\fi\ifcase\n C\or D\or E\else F\fi`, "AE"],
    ["if0", "", "\\if0\nold\n\\fi\nnew", "new"],
    ["ifdefined", tex`\def\arxiv{}`, tex`\ifdefined\arxiv A\else B\fi`, "A"],
    ["a command that only looks like one", tex`\ifoot[]{}`, tex`A $a \iff b$ \iffalse B\fi`, "A \uE000"],
    ["the comment package", tex`\excludecomment{long}`, "\\begin{long}\n{$\n\\end{long}\nA", "A"],
  ])("%s", async (_, preamble, body, expected) => {
    const paper = await paperOf({ preamble, body });
    expect(paper.passages.map(({ text }) => text)).toEqual([expected]);
    expect(paper.passages[0].nodeAt(0).maybe).toBe(false);
  });

  test("both branches of an undecided one are read as maybe, with the files they input", async () => {
    const paper = await paperOf({
      body: tex`\ifpdf\label{a}\else\input{b}\fi\label{c}`,
      files: { "b.tex": tex`\label{b}` },
    });
    expect(paper.labels.map(({ key, maybe }) => [key, maybe])).toEqual([
      ["a", true],
      ["b", true],
      ["c", false],
    ]);
  });

  test("a switch set in an undecided branch is unknown", async () => {
    const paper = await paperOf({ preamble: tex`\newif\ifa\newif\ifb\ifdefined\x\atrue\fi` });
    expect([paper.switchValue("a"), paper.switchValue("b")]).toEqual([undefined, false]);
  });

  test("a package's options set its switches, and class options reach it", async () => {
    const style = tex`\newif\iffinal\DeclareOption{final}{\finaltrue}\ProcessOptions\relax`;
    const main = (options: string) =>
      tex`\documentclass[${options}]{article}\usepackage{amsmath,conf,url}\begin{document}\end{document}`;
    const read = (options: string) => paperOf({ files: { "main.tex": main(options), "conf.sty": style } });
    expect([(await read("final")).switchValue("final"), (await read("")).switchValue("final")]).toEqual([true, false]);
    expect((await read("")).packages.map(({ name }) => name)).toEqual(["amsmath", "conf", "url"]);
  });
});

describe("files", () => {
  const sourcesOf = async (files: Record<string, string>, main = "main.tex") =>
    (await readPaper(memoryWorkspace(files), main)).sources.map(({ path }) => path);

  test("every way to include one, in order", async () => {
    const body = tex`\input{a}\input b_1 \include{c}\input{d.tikz}\subfile{s/e}\import{i/}{f}\input{"g h"}`;
    const files = {
      "a.tex": "",
      "b_1.tex": "",
      "c.tex": "",
      "d.tikz": "",
      "s/e.tex": tex`\documentclass[../main]{subfiles}\input{never}\begin{document}\input{near}\end{document}\input{never}`,
      "s/near.tex": "",
      "i/f.tex": tex`\subimport{j/}{k}`,
      "i/j/k.tex": "",
      "g h.tex": "",
      "never.tex": "",
    };
    expect((await paperOf({ body, files })).sources.map(({ path }) => path)).toEqual([
      "main.tex",
      "a.tex",
      "b_1.tex",
      "c.tex",
      "d.tikz",
      "s/e.tex",
      "s/near.tex",
      "i/f.tex",
      "i/j/k.tex",
      "g h.tex",
    ]);
  });

  test("reading stops at endinput and at the document's end, and obeys includeonly", async () => {
    const main = tex`\documentclass{book}\includeonly{a}\begin{document}\include{a}\include{b}\end{document}\input{b}`;
    expect(await sourcesOf({ "main.tex": main, "a.tex": "\\endinput\n\\input{b}", "b.tex": "" })).toEqual([
      "main.tex",
      "a.tex",
    ]);
  });

  test("a main file with no class of its own", async () => {
    const files = {
      "main.tex": tex`\input{head}\input{doc}`,
      "head.tex": tex`\documentclass{book}`,
      "doc.tex": tex`\begin{document}A\end{document}`,
    };
    const paper = await paperOf({ files });
    expect([paper.documentClass?.name, paper.passages[0].text, paper.syntaxProblems]).toEqual(["book", "A", []]);
  });

  test("paths from the repository's root, as on Overleaf", async () => {
    const main = tex`\documentclass{article}\begin{document}\input{paper/a}\end{document}`;
    const paper = await readPaper(memoryWorkspace({ "paper/main.tex": main, "paper/a.tex": "" }), "paper/main.tex");
    expect([paper.workingFolder, paper.requests.at(-1)?.path]).toEqual(["", "paper/a.tex"]);
  });
});

describe("characters taken as they are", () => {
  test.each([
    ["a listing", "", "\\begin{lstlisting}\nx = 7 % 2 \\end{lstlisting}A"],
    ["a commented-out opener", "", "%\\begin{verbatim}\nA"],
    ["inline code", "", tex`\verb+%{+\lstinline[a=b]{$%}\mintinline{c}|}|A`],
    ["inline code through a macro", tex`\newcommand{\hs}{\mintinline{haskell}}`, tex`\hs{(\}\hs{%}A`],
    ["short verbatim", tex`\MakeShortVerb{\|}`, "|%{|A"],
    ["a URL", "", tex`\url{a.org/%7Eb_c#d}\href{a.org/%20}{A}`],
    ["an environment of the authors'", tex`\lstnewenvironment{code}[1][]{}{}`, "\\begin{code}\n$ {\n\\end{code}A"],
  ])("%s", async (_, preamble, body) => {
    const paper = await paperOf({ preamble, body });
    expect(paper.syntaxProblems).toEqual([]);
    expect(paper.passages.at(-1)?.text).toMatch(/A$/);
  });

  test("a comment line leaves no blank line behind", async () => {
    expect(await textOf("one\n   % note\ntwo%\nthree\n% note\n\nfour")).toBe("one twothree | four");
  });
});

test.each([
  ["a macro's argument", tex`\newcommand\a[1]{#1}`, tex`\a{One |x| two} three.`],
  ["a skipped branch", "", tex`One \iffalse |y| \fi |x| two three.`],
  ["a definition", tex`\newcommand\a{|x|}`, tex`One \a{} two three.`],
])("short verbatim in %s is read to its end", async (_, preamble, body) => {
  const paper = await paperOf({ preamble: tex`\MakeShortVerb{\|}` + preamble, body });
  expect(paper.document?.children.filter(({ type }) => type === "verbatim").map(({ text }) => text)).toEqual(["x"]);
  expect(paper.passages[0].text).toMatch(/^One . two three\.$/);
});

describe("limits", () => {
  const problemsOf = async (example: Omit<Example, "name">) =>
    (await paperOf(example)).syntaxProblems.filter(({ certain }) => certain).map(({ message }) => message);

  test("a macro that calls itself, and files that include each other", async () => {
    expect(await problemsOf({ preamble: tex`\def\a{x\a\a}`, body: tex`\a` })).toEqual([
      tex`\a calls itself without end`,
    ]);
    const files = { "a.tex": tex`\input{b}`, "b.tex": tex`\input{a}` };
    expect(await problemsOf({ body: tex`\input{a}`, files })).toEqual(["a.tex includes itself without end"]);
  });

  test("a loop whose end only TeX can see is no fault", async () => {
    expect(await problemsOf({ preamble: tex`\def\a{\ifdim\x>0pt \a\fi}`, body: tex`\a` })).toEqual([]);
  });

  test.each([
    ["a test in another macro of the loop", tex`\def\a#1{\b{#1}}\def\b#1{\ifx#1z\else\a{#1}\fi}`, tex`\a{x}`],
    ["a package's command round the call", tex`\newcommand\a[1]{\unless@done{#1}{\a{#1}}}`, tex`\a{x}`],
    ["arguments taken from the text", tex`\def\a#1{\a}`, tex`\a ${"x".repeat(300)}`],
  ])("nor is one that may be stopped by %s", async (_, preamble, body) => {
    expect(await problemsOf({ preamble: `\\makeatletter${preamble}`, body })).toEqual([]);
  });

  test("an argument that doubles runs out of fuel", async () => {
    await expect(paperOf({ preamble: tex`\def\a#1{\a{#1#1}}`, body: tex`\a{x}` })).rejects.toThrow(
      /main.tex:4: .*limit/,
    );
  });

  test("groups up to the limit are read, and past it refused", async () => {
    const nested = (depth: number) => `${"\\textbf{".repeat(depth)}A${"}".repeat(depth)}`;
    expect(await textOf(nested(4_990))).toBe("A");
    await expect(paperOf(nested(5_010))).rejects.toThrow(/main.tex:3: .*limit of 5000/);
  });

  test("includes too deep, and too much source", async () => {
    const files = Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`f${n}.tex`, `\\input{f${n + 1}}`]));
    await expect(paperOf({ body: tex`\input{f0}`, files })).rejects.toThrow(/limit of 50/);
    await expect(paperOf({ body: tex`\input{big}`, files: { "big.tex": "x".repeat(21 * 2 ** 20) } })).rejects.toThrow(
      /big.tex.*20 MB/,
    );
  });
});

describe("a loop's test ends at its \\repeat", () => {
  test.each([
    ["in a skipped branch", tex`\iffalse\def\pad{\loop\ifnum\n<9 0\repeat}\else a\fi b`, "ab"],
    ["after a branch that was taken", tex`\iftrue a\else\loop\ifnum\n<9 0\repeat\fi b`, "ab"],
    ["unless that is a macro", tex`\def\repeat{x}\iffalse\repeat c\else a\fi b`, "ab"],
  ])("%s", async (_, body, expected) => expect(await textOf(body)).toBe(expected));
});

describe("\\AtEndPreamble", () => {
  test("runs after the rest of the preamble, in order", async () => {
    const preamble = tex`\AtEndPreamble{\def\a{first}\def\b{first}}\AtEndPreamble{\def\b{second}}\def\a{early}`;
    expect(await textOf({ preamble, body: tex`\a{} \b` })).toBe("first second");
  });

  test("keeps a style's code out of the paper, and its packages indirect", async () => {
    const files = { "conf.sty": tex`\AtEndPreamble{\usepackage{cleveref}\crefname{table}{Tab.}{Tabs.}\setup}` };
    const paper = await paperOf({ preamble: tex`\usepackage{conf}\usepackage{hyperref}`, body: "Text.", files });
    expect(paper.packages.slice(-2).map(({ name, direct }) => [name, direct])).toEqual([
      ["hyperref", true],
      ["cleveref", false],
    ]);
    expect(paper.commands("crefname", "setup")).toEqual([]);
    expect(paper.passages.map(({ text }) => text)).toEqual(["Text."]);
  });

  test("stays in doubt in an undecided branch", async () => {
    const paper = await paperOf({ preamble: tex`\ifdim\x>0pt\AtEndPreamble{\small}\fi` });
    expect(paper.commands("small").map(({ maybe }) => maybe)).toEqual([true]);
  });
});

describe("settings are not text", () => {
  test.each([
    tex`\colorlet{pale}[rgb]{blue!10}a`,
    tex`\transparent{0.5}a`,
    tex`\pagecolor[gray]{0.9}a`,
    tex`\pdfliteral{0 g}a`,
    tex`\pdfliteral direct {0 g}a`,
  ])("%s", async (body) => expect(await textOf(body)).toBe("a"));

  test.each(["(lr)", "(l{2pt}r{2pt})", tex`[1pt](l{\tabcolsep}) `])("\\cmidrule%s", async (trim) => {
    const body = tex`\begin{tabular}{ll}a & b \\ \cmidrule${trim}{1-2} c & (d)\end{tabular}`;
    expect(await textOf(body)).toBe("a | b | c | (d)");
  });

  test.each(["captionbox", "subcaptionbox"])("\\%s has a caption and content", async (name) => {
    const text = await textOf(`\\${name}[Short]{At rest}[3cm][c]{A sketch}`);
    expect(text.split(" | ").sort()).toEqual(["A sketch", "At rest"]);
  });
});
