import { expect, test } from "vitest";
import { abbreviationSpace } from "../../../src/audit/type/abbreviation-space.ts";
import { emphasis } from "../../../src/audit/type/emphasis.ts";
import { fakeHeading } from "../../../src/audit/type/fake-heading.ts";
import { foreignItalics } from "../../../src/audit/type/foreign-italics.ts";
import { ligatures } from "../../../src/audit/type/ligatures.ts";
import { oldFont } from "../../../src/audit/type/old-font.ts";
import { sizeOverride } from "../../../src/audit/type/size-override.ts";
import { countsByPreset } from "../../support/rule-tester.ts";
import { testCases } from "./cases.ts";

testCases(oldFont, {
  quiet: [
    "\\author{{\\bf Ann Lee}}@@\\begin{thebibliography}{1}\\bibitem{a} {\\it Trees}.\\end{thebibliography}",
    "{\\em Stress} and \\begin{tikzpicture}\\node{\\bf a};\\end{tikzpicture}",
  ],
  fixed: [
    ["\\begin{tabular}{ll}\\it a & \\textbf{b}\\end{tabular}", "\\itshape a"],
    ["\\begin{tabular}{ll}\\itshape a & \\bf 1\\end{tabular}", "& \\bfseries 1"],
    ["\\begin{tabular}{ll}\\bf{1} & 2\\end{tabular}", "\\bfseries{1}"],
    ["{\\itshape a {\\bf b}}", "\\normalfont\\bfseries b"],
    ["\\begin{theorem}A {\\bf b}.\\end{theorem}", "\\normalfont\\bfseries b"],
    ["$\\bf x$", "$\\mathbf{x}$"],
    ["$\\hat{\\bf x}$", "\\hat{\\mathbf{x}}"],
    ["$\\frac {\\bf a} {2}$", "\\frac {\\mathbf{a}}"],
    ["$a{\\bf{x}}$", "{\\mathbf{x}}"],
    ["$\\text{\\bf x}$", "\\text{\\normalfont\\bfseries x}"],
  ],
  reported: [
    "$a \\bf x$",
    "\\newcommand{\\norm}[1]{|#1|}@@$\\norm{\\bf x} + y$",
    "\\begin{tabular}{>{$}l<{$}}\\bf x\\end{tabular}",
  ],
});

testCases(abbreviationSpace, {
  quiet: ["See Fig. \\ref{a}, e.g.,\\ this, and so on, etc. The end.", "Trees, e.g.\\@ oaks, and Prof.\\ Lee."],
  reported: ["Speed vs. size.", "Lee \\emph{et al.} agree."],
});

testCases(emphasis, {
  quiet: [
    "We use the BERT and CLIP models in ALL CAPS-free text, with AND and OR.",
    "We study leukaemia (ALL), and treat ALL early.",
    "The \\textcolor{blue}{dashed line} is shown in blue.",
    "\\newcommand{\\ann}[1]{\\textcolor{red}{[Ann: #1]}}@@This holds \\ann{check this} in general.",
  ],
  reported: [
    "This is VERY IMPORTANT in practice.",
    "This is {\\color{red} never true} in practice.",
    "\\newcommand{\\red}[1]{\\textcolor{red}{#1}}@@This is \\red{never true} in practice.",
  ],
});

testCases(foreignItalics, {
  quiet: ["Lee et al.\\ and Wu et al.\\ agree. \\emph{So do Kim et al. and all the others.}"],
  reported: [
    "It is known a priori, not a priori, and {\\it a priori} too.",
    "\\newcommand{\\etal}{\\emph{et al.}}@@Lee \\etal\\ and Wu \\etal\\ and Kim et al.\\ agree.",
  ],
});

testCases(sizeOverride, {
  quiet: [
    "{\\small\\begin{equation}a = b\\end{equation}} and {\\small BERT} and {\\small\\texttt{code here}}.",
    "\\begin{center}{\\Large Supplementary Material}\\end{center}",
  ],
  reported: [
    "\\begin{small}We leave the rest.\\end{small}",
    "\\section{A}\\footnotesize We leave the rest. \\normalsize",
  ],
});

testCases(fakeHeading, {
  quiet: [
    "\\textbf{Keywords:} trees, herbs",
    "\\newcommand{\\head}[1]{\\noindent\\textbf{#1.}}@@\\head{Setup} We train.",
    "\\begin{figure}\\textbf{Top.} A plot.\\end{figure}",
  ],
  reported: ["{\\large\\bf Results}\n\nWe win.", "\\noindent\\textbf{Results}: we win."],
});

testCases(ligatures, {
  quiet: [
    "\\DisableLigatures[-]{family=*}@@Text.",
    "\\setmonofont{Fira Code}[Ligatures=NoCommon]@@Text.",
    "\\DisableLigatures[f]{encoding=*,family=*}@@\\bibliographystyle{plos2015}",
  ],
  reported: ["\\DisableLigatures[f]{encoding=*,family=*}@@Text.", "\\defaultfontfeatures{RawFeature=-liga}@@Text."],
});

test.each([
  ["a lapse", 1, 1],
  ["a habit", 4, 0],
])("\\cal in math as %s", async (_, uses, shown) => {
  const body = "Take $x + {\\cal D}$.\n".repeat(uses);
  expect(await countsByPreset(oldFont, { body })).toEqual({ default: shown, strict: uses });
});
