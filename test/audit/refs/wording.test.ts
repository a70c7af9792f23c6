import { describe, it } from "vitest";
import { hardCoded } from "../../../src/audit/refs/hard-coded.ts";
import { nameStyle } from "../../../src/audit/refs/name-style.ts";
import { subfigureStyle } from "../../../src/audit/refs/subfigure-style.ts";
import { referenceTie } from "../../../src/audit/refs/tie.ts";
import { checkInvalid, checkValid } from "../../support/rule-tester.ts";

describe("a tie", () => {
  it.each([
    "\\mbox{Figure \\ref{a}}",
    "\\section{Proof of Lemma \\ref{a}}",
    "That ends the section. \\ref{a} is next.",
    "\\newcommand{\\fig}[1]{Figure \\ref{#1}}\\fig{a}",
    "\\newcommand{\\tied}[1]{~\\ref{#1}}Figure \\tied{a}",
  ])("is not asked for: %s", (body) => checkValid(referenceTie, { name: "", body }));

  it.each([
    ["Fig.\\ \\ref{a}", "Fig.~\\ref"],
    ["\\textbf{Table} \\textbf{\\ref{a}}", "{Table}~\\textbf"],
    ["as in Postulate \\ref{a}", "Postulate~\\ref"],
    ["\\newcommand{\\Fig}{Figure\\xspace}\\Fig \\ref{a}", "\\Fig~\\ref"],
    ["\\newcommand{\\no}[1]{\\ref{#1}}Table \\no{a}", "Table~\\no"],
    ["Table % which?\n\\ref{a}", undefined],
  ])("is missing: %s", (body, fixed) => checkInvalid(referenceTie, { name: "", body, finds: [""], fixed }));
});

describe("a typed number", () => {
  const paper = `\\section{Aim}\\begin{table}\\caption{A}\\end{table}\\begin{equation}x\\end{equation}
    \\begin{theorem}T\\end{theorem}\\section{End}\\appendix\\section{More}\n`;
  it.each([
    "See \\cite[Table 2]{k}.",
    "See \\cite{k}, Table 2.",
    "See Tables 1 and 2 in Smith (2020).",
    "\\cite{k} first show in Theorem 1 that it ends.",
    "See Table 2 of the supplementary material, and Table S1.",
    "Their Section 2 differs.",
    "See Figure 1.",
    "\\paragraph{Theorem 1 (Ending)} It ends.",
    "In this section I argue that it ends.",
  ])("is not this paper's: %s", (text) => checkValid(hardCoded, { name: "", body: paper + text }));

  it.each([
    "See Table~I.",
    "See Table 1B.",
    "By Eq.~(1), it ends.",
    "See Appendix A.",
    "Table 1 has the original scores.",
    "(see Sec. 2.1)",
  ])("is this paper's: %s", (text) => checkInvalid(hardCoded, { name: "", body: paper + text, finds: [text] }));
});

describe("mixed forms", () => {
  it("spares the habit of abbreviating in parentheses, and reports the lapse outside them", () =>
    checkInvalid(nameStyle, {
      name: "",
      body: `It rises (Fig.~\\ref{a}) and falls (Fig.~\\ref{b}), as in Figure~\\ref{a}, Figure~\\ref{b} and Figure~\\ref{c},
        but not in Fig.~\\ref{d}.`,
      finds: ["but not"],
    }));

  it("counts the names that hyperref prints", () =>
    checkInvalid(nameStyle, {
      name: "",
      body: "\\begin{figure}\\caption{A}\\label{a}\\end{figure}See \\autoref{a} and \\autoref{a},\nor Fig.~\\ref{a}.",
      finds: ["or Fig."],
    }));

  it("counts the numbers that subcaption prints", () =>
    checkInvalid(subfigureStyle, {
      name: "",
      preamble: "\\usepackage{subcaption}",
      body: `\\begin{figure}\\subcaptionbox{L\\label{l}}{x}\\caption{A}\\label{a}\\end{figure}
        See \\ref{l} and \\ref{l},\nor \\ref{a}(b).`,
      finds: ["or "],
    }));
});
