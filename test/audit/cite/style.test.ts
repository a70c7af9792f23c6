import { expect, it } from "vitest";
import { citationStyleOf, printedAs } from "../../../src/audit/cite/citation-style.ts";
import { paperOf } from "../../support/paper.ts";

const natbib = "\\usepackage{natbib}";
const list = (name) => `\\bibliographystyle{${name}}`;

it.each([
  ["article", list("plain"), "number"],
  ["article", list("alpha"), "other"],
  ["article", list("apalike"), "author-year"],
  ["article", list("unheard-of"), "other"],
  ["article", list("own"), "number"],
  ["article", natbib + list("plainnat"), "text"],
  ["article", natbib + list("unsrt"), "number"],
  ["article", `${natbib}\\setcitestyle{numbers,square}${list("plainnat")}`, "number"],
  ["article", `${natbib}\\bibpunct{}{}{,}{s}{}{,}`, "superscript"],
  ["article", `\\PassOptionsToPackage{numbers}{natbib}\\usepackage{neurips_2026}${list("plainnat")}`, "number"],
  ["article", "\\usepackage{acl}", "author-year"],
  ["article", "\\usepackage{iclr2026_conference}", "text"],
  ["article", "\\usepackage{cvpr}", "number"],
  ["article", "\\usepackage[superscript]{cite}", "superscript"],
  ["article", "\\usepackage{biblatex}", "number"],
  ["article", "\\usepackage[style=apa]{biblatex}", "text"],
  ["acmart", list("ACM-Reference-Format"), "number"],
  ["acmart", "\\citestyle{acmauthoryear}", "author-year"],
  ["elsarticle", list("elsarticle-num"), "number"],
])("in %s with %s, \\cite prints as %s", async (name, preamble, form) => {
  const main = `\\documentclass{${name}}${preamble}\\begin{document}\\cite{a}\\end{document}`;
  const paper = await paperOf({ files: { "main.tex": main, "own.bst": '"\\bibitem{" write$' } });
  expect(printedAs(paper.commands("cite")[0], citationStyleOf(paper))).toBe(form);
});
