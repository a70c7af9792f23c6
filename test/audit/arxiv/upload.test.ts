import { expect, test } from "vitest";
import { abstract } from "../../../src/audit/arxiv/abstract.ts";
import { bbl } from "../../../src/audit/arxiv/bbl.ts";
import { engine } from "../../../src/audit/arxiv/engine.ts";
import { figureFormat } from "../../../src/audit/arxiv/figure-format.ts";
import { fileName } from "../../../src/audit/arxiv/file-name.ts";
import { arxivRules } from "../../../src/audit/arxiv/index.ts";
import { size } from "../../../src/audit/arxiv/size.ts";
import { checkInvalid, checkValid, runExample } from "../../support/rule-tester.ts";

const tex = String.raw;
const BIB = { "refs.bib": "@book{a, title={A}}\n@book{b, title={B}}" };
const BIBLATEX = tex`\usepackage{biblatex}\addbibresource{refs.bib}`;
const FORMAT = (version: string) => `% $ biblatex bbl format version ${version} $\n\\entry{a}{book}{}`;

test.each(arxivRules.map((rule) => [rule.id, rule] as const))("%s is quiet at other stages", async (_, rule) => {
  for (const example of rule.examples.invalid) {
    expect((await runExample(rule, { ...example, stage: "camera-ready" })).findings).toEqual([]);
  }
});

test.each([
  [fileName, '"é"', { body: tex`\input{résumé}`, files: { "résumé.tex": "" } }],
  [size, "big.pdf (51 MB)", { body: tex`\includegraphics{big}`, files: { "big.pdf": new Uint8Array(51 * 2 ** 20) } }],
  [figureFormat, "psfig", { body: "", preamble: tex`\usepackage{psfig}` }],
  [figureFormat, "animation", { body: tex`\animategraphics{5}{frame}{1}{9}` }],
  [engine, "LuaLaTeX", { body: "", preamble: "% !TeX program = lualatex" }],
  [bbl, "TeX Live 2023", { body: "", preamble: BIBLATEX, files: { ...BIB, "main.bbl": FORMAT("3.2") } }],
  [bbl, "without biblatex", { body: "", preamble: BIBLATEX, files: { ...BIB, "main.bbl": tex`\bibitem{a} A.` } }],
  [bbl, "for biblatex", { body: tex`\bibliography{refs}`, files: { ...BIB, "main.bbl": FORMAT("3.3") } }],
  [
    bbl,
    '"b"',
    { body: tex`\cite{a,b}\bibliography{refs}`, files: { ...BIB, "main.bbl": tex`\bibitem[{A}(1)]{a} A.` } },
  ],
])("reports case %#", (rule, says, example) => {
  const line = example.body || ("preamble" in example ? example.preamble : "");
  return checkInvalid(rule, { name: "", stage: "preprint", ...example, finds: [line], says });
});

test.each([
  [bbl, { preamble: BIBLATEX, body: tex`\cite{a}`, files: { ...BIB, "main.bbl": FORMAT("3.3") } }],
  [engine, { preamble: tex`\usepackage{minted}`, files: { "_minted/a.minted": "" } }],
  [engine, { preamble: tex`\usepackage{fontspec}\setmainfont{termes}[Extension=.otf]` }],
  [engine, { preamble: tex`\ifluatex\usepackage{luacode}\setmainfont{Termes}\fi` }],
  [
    figureFormat,
    {
      preamble: tex`\usepackage{fontspec}`,
      body: tex`\includegraphics{a}\includegraphics{b}`,
      files: { "a.eps": "", "b.png": "" },
    },
  ],
  [figureFormat, { body: tex`\includesvg{a}`, files: { "a.svg": "", "svg-inkscape/a_svg-tex.pdf": "" } }],
  [abstract, { body: tex`\begin{abstract}Na\"ive sand---wet.\footnote{${"Café. ".repeat(400)}}\end{abstract}` }],
])("passes case %#", (rule, example) => checkValid(rule, { name: "", stage: "preprint", ...example }));
