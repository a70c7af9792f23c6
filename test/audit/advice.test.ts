// What looks like a fault and is none, and advice that must be right to the letter.
import { expect, test } from "vitest";
import { RULES } from "../../src/audit/catalogue.ts";
import type { Example, Rule } from "../../src/audit/rule.ts";
import { runExample } from "../support/rule-tester.ts";

type Case = [rule: string, what: string, example: Omit<Example, "name">];

async function said(id: string, example: Case[2]) {
  const { findings } = await runExample(RULES.find((each) => each.id === id) as Rule, example);
  return findings.map(({ file, severity, title, explanation }) => `${file} ${severity} ${title} ${explanation}`);
}

const citing = (library: string, keys = "a") => ({
  body: `See~\\cite{${keys}}.\\bibliographystyle{plain}\\bibliography{refs}`,
  files: { "refs.bib": library },
});
const PROMPT = 'Reply with "yes" or "well..." in 1-2 words.';
const FILLER = `${"The quick survey of gardens shows that most of the hedges grow well in the shade. ".repeat(60)}\n\n`;

test.each<Case>([
  ["type/quotes", "a titled box", { body: `\\begin{tcolorbox}[title=Judge prompt]${PROMPT}\\end{tcolorbox}` }],
  ["type/ellipsis", "a table", { body: `\\begin{tabular}{l}You are Cook1.\\\\ ${PROMPT}\\end{tabular}` }],
  ["type/range-dash", "a quote", { body: `\\section{Prompts}\\begin{quote}${PROMPT}\\end{quote}` }],
  ["type/quotes", "part of a record", { body: 'Oven": "Heats the food' }],
  ["units/spacing", "minutes", { body: "The solver is slow (4.25m), and ours needs 1.5m." }],
  ["type/latin", "two habits", { body: "Trees (e.g., oaks) are plants (i.e. green), or alive (i.e. growing)." }],
  ["type/latin", "a tie", { body: "Trees (e.g., oaks) and herbs (e.g. mint)." }],
  ["refs/name-style", "a near tie", { body: `See ${"Fig.~\\ref{a}, ".repeat(2)}${"Figure~\\ref{a}, ".repeat(3)}too.` }],
  ["type/dash-style", "a tie", { body: "It is small---very small. It is fast --- very fast." }],
  [
    "anon/url",
    "a home page",
    { stage: "anonymous", body: "Our models are available at \\url{https://huggingface.co}." },
  ],
  [
    "venue/required-section",
    "an earlier year",
    { preamble: "\\usepackage{neurips_2023}", body: "\\section{Aim}Text." },
  ],
  [
    "venue/squeezing",
    "overlays",
    {
      preamble: "\\usepackage{neurips_2026}",
      body: `\\section{Aim}${"Text.\n\\vspace{-2cm}\\hspace{4cm}\\includegraphics{arrow}\n".repeat(8)}`,
    },
  ],
  [
    "bib/missing-field",
    "a class that loads biblatex",
    {
      files: {
        "main.tex": "\\documentclass[biblatex]{house}\\bibliography{refs}\\begin{document}\\cite{a}\\end{document}",
        "refs.bib": "@article{a, author={A. One}, title={Grids}, journaltitle={Nets}, date={2016}}",
      },
    },
  ],
])("%s is quiet on %s", async (id, _, example) => {
  expect(await said(id, example)).toEqual([]);
});

const ENTRY = "author={A. One}, title={Grids}, year=2020";
const SIX = ["a", "b", "c", "d", "e", "f"];
const EPS = "%!PS-Adobe-3.0 EPSF-3.0\n%%Title: /home/awriter/plot.eps\n";

test.each<Case>([
  ["type/range-dash", "write 30--40\\%", { body: "It saves 30-40\\% of the time." }],
  ["type/range-dash", "two hyphens", { body: "It saves $3$-$4$ days." }],
  [
    "type/minus",
    "-1.5",
    { body: "\\begin{table}\\caption{By prompt}\\begin{tabular}{r}-1.5\\end{tabular}\\end{table}" },
  ],
  ["units/spacing", "4.5m", { body: "The wall is 4.5m high." }],
  ["refs/tie", "Delete the space", { body: "See Table ~\\ref{a}." }],
  [
    "refs/hard-coded",
    "name the section",
    { preamble: "\\setcounter{secnumdepth}{0}", body: "\\section{A}See Section 1." },
  ],
  ["bib/missing-field", '"jornal"', citing(`@article{a, ${ENTRY}, jornal={Nets}}`)],
  ["bib/missing-field", "wants booktitle", citing(`@inproceedings{a, ${ENTRY}, journal={Nets}}`)],
  ["bib/missing-field", "only on arXiv", citing(`@article{a, ${ENTRY}, url={https://arxiv.org/abs/1}}`)],
  ["bib/missing-field", "web page", citing("@article{a, title={Films}, url={https://example.org}}")],
  [
    "bib/duplicate-key",
    "5 more",
    citing([...SIX, ...SIX].map((key) => `@misc{${key}, title={T}}\n`).join(""), SIX.join()),
  ],
  ["build/missing-file", "mean works.bib", { body: "\\bibliography{main}", files: { "works.bib": "" } }],
  ["venue/required-section", "may require", { preamble: "\\usepackage{neurips_2024}", body: "\\section{Aim}Text." }],
  [
    "venue/algorithm-float",
    "2 more",
    { venue: "ieee", body: "\\begin{algorithm}\\caption{A}\\end{algorithm}\n".repeat(3) },
  ],
  [
    "venue/abstract",
    "2 citations",
    { body: `\\begin{abstract}${"We study it well. ".repeat(30)}See \\cite{a} or \\cite{b}.\\end{abstract}` },
  ],
  [
    "anon/metadata",
    "two.eps",
    {
      stage: "anonymous",
      body: "\\includegraphics{one}\\includegraphics{two}",
      files: { "one.eps": EPS, "two.eps": EPS },
    },
  ],
  ["build/overfull", "minor", { body: `${FILLER}\\noindent\\makebox[16cm][l]{Short}\n\n${FILLER}` }],
  ["build/overfull", "moderate", { body: `${FILLER}\\noindent\\rule{14cm}{1pt}\n\n${FILLER}` }],
  [
    "build/error",
    "house.sty",
    {
      preamble: "\\usepackage{house}",
      body: "\\notice",
      files: { "house.sty": Buffer.from("\\def\\notice{\xA9 2020 The House}\n", "latin1") },
    },
  ],
])("%s says %s, once", async (id, words, example) => {
  expect(await said(id, example)).toEqual([expect.stringContaining(words)]);
});
