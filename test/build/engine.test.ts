import { expect, test } from "vitest";
import { detectEngine } from "../../src/build/engine.ts";
import { paperOf } from "../support/paper.ts";

test.each([
  ["pdflatex", { preamble: "% \\usepackage{fontspec}" }],
  ["xelatex", { preamble: "\\usepackage{fontspec}" }],
  ["lualatex", { preamble: "% !TEX TS-program = LuaLaTeX\n\\usepackage{fontspec}" }],
  ["xelatex", { preamble: "% !TeX program = pdflatex\n\\usepackage{fontspec}" }],
  ["lualatex", { preamble: "\\usepackage{fontspec,luacode}" }],
  ["lualatex", { body: "\\directlua{tex.print(1)}" }],
  ["xelatex", { preamble: "\\usepackage{ctex}" }],
  ["pdflatex", { preamble: "\\usepackage{ctex}\\pdfinfo{/Kit (1)}" }],
  ["pdflatex", { preamble: "\\pdfoutput=1\n\\usepackage{ctex}" }],
  ["xelatex", { preamble: "\\usepackage{ctex}\\pdfpagewidth=8.5in" }],
  ["xelatex", { preamble: "\\usepackage{ctex,iftex}\\ifPDFTeX\\pdfinfo{/Kit (1)}\\fi" }],
  ["xelatex", { preamble: "\\usepackage{ctex}\\ifdefined\\pdfinfo\\pdfinfo{/Kit (1)}\\fi" }],
  ["xelatex", { preamble: "\\usepackage{ctex}\\ifx\\pdfoutput\\undefined\\else\\pdfoutput=1\\fi" }],
  ["xelatex", { preamble: "\\usepackage{ctex,fontspec}\\pdfinfo{/Kit (1)}" }],
  ["xelatex", { preamble: "\\usepackage{ours}", files: { "ours.sty": "\\RequirePackage{xeCJK}" } }],
  ["pdflatex", { preamble: "\\usepackage{iftex}\\ifPDFTeX\\usepackage{lmodern}\\else\\usepackage{fontspec}\\fi" }],
  ["pdflatex", { preamble: "\\usepackage{ifxetex}\\ifxetex\\usepackage{fontspec}\\fi" }],
  ["lualatex", { files: { ".latexmkrc": "$pdf_mode = 4;", latexmkrc: "$pdf_mode = 5;" } }],
  ["lualatex", { files: { latexmkrc: "# $pdf_mode = 5;\n$pdf_mode = 4;" } }],
  ["pdflatex", { preamble: "\\usepackage{pstricks}" }],
  ["latex", { preamble: "\\usepackage{pstricks}", body: "\\begin{pspicture}(1,1)\\end{pspicture}" }],
])("%s for %j", async (engine, example) => {
  expect(detectEngine(await paperOf(example))).toBe(engine);
});
