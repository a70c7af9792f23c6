import { expect, it } from "vitest";
import { requiredSection } from "../../../src/audit/venue/required-section.ts";
import { levelsOf } from "../../support/venue-rules.ts";

const acl = "\\usepackage[review]{acl}";
const acm = "\\documentclass[sigconf,anonymous]{acmart}";

it.each([
  [acl, "\\section{Limitations}\\section{Conclusion}\\bibliography{r}", {}, []],
  [acl, "\\section{Conclusion and Limitations}", {}, ["warning"]],
  [acl, "\\section{Discussion}\\paragraph{Limitations.} Some.", {}, ["warning"]],
  [acl, "\\section{End}\\bibliography{r}\\appendix\\section{Limitations}", {}, ["blocker"]],
  [acl, "\\section{Style}\\subsection{References}\\section*{Limitations}\\bibliography{r}", {}, []],
  [acl, "Text.", { pages: ["The method has some\nlimitations"] }, ["blocker"]],
  ["\\usepackage{icml2026}", "\\textbf{Impact Statement.} None.", {}, ["warning"]],
  ["\\usepackage{neurips_2026}", "Claims: \\answerYes{}", {}, []],
  ["\\usepackage{neurips_2026}", "\\includepdf{list.pdf}", { pages: ["", "NeurIPS Paper Checklist\n1. Claims"] }, []],
  ["\\usepackage{acl}", "Text.", {}, ["warning"]],
  ["\\usepackage{acl}", "Text.", { stage: "camera-ready" }, ["blocker"]],
  ["\\usepackage{acl2012}", "Text.", {}, []],
  ["\\usepackage{icml2026}", "\\section*{Broader Impact}", {}, []],
  ["\\usepackage{icml2031}", "Text.", {}, ["warning"]],
  ["\\usepackage{icml2031}", "Text.", { options: { confirmed: ["impact"] } }, ["blocker"]],
  ["\\usepackage{neurips_2026}", "Text.", {}, ["blocker"]],
  ["\\usepackage{neurips_2026}", "\\appendix\\section*{NeurIPS Paper Checklist}", {}, []],
  ["\\usepackage{neurips_2026}", "\\includepdf[pages=-]{list.pdf}", {}, ["warning"]],
  ["\\usepackage{iclr2027_conference}", "\\section{End}\\subsection*{AI use statement}", {}, []],
  ["\\usepackage{iclr2027_conference}", "\\section{End}", {}, ["blocker"]],
  ["\\usepackage{aistats2025}", "Text.", {}, []],
  ["\\usepackage[accepted]{aistats2025}", "Text.", { stage: "camera-ready" }, ["blocker"]],
  ["\\usepackage{usenix}", "\\appendix\\section{Open Science}", { venue: "usenix-security" }, ["warning"]],
  [acm, "\\keywords{graphs}", { pages: ["", "", ""] }, ["blocker"]],
  [acm, "\\keywords{}", { words: 5000 }, ["blocker", "blocker"]],
  [acm, "\\keywords{graphs}", { words: 500 }, ["warning"]],
  [acm, "Text.", { pages: ["", ""] }, []],
  [acm, "\\ccsdesc[500]{Theory}\\keywords{graphs}", { words: 5000 }, []],
  [`${acm}\\settopmatter{printfolios=true, printccs=false}`, "Text.", { words: 5000 }, []],
])("%s %s with %j", async (preamble, body, setup, levels) => {
  expect(await levelsOf(requiredSection, preamble, body, setup)).toEqual(levels);
});

it.each([
  ["Heapers at SortEval-2025 Task 2: Piles", "strict"],
  ["Our Submission to the Sorting Shared Task", "strict"],
  ["Looking at CIFAR-10: Why Shared Task Data Mislead", "blocker"],
  ["A Shared Task Representation for Sorting", "blocker"],
])("under the title %s, a missing section is %s", async (title, level) =>
  expect(await levelsOf(requiredSection, `\\usepackage[review]{acl}\\title{${title}}`, "\\section{Aim}")).toEqual([
    level,
  ]),
);

it("a preprint needs no checklist, even in a home-made copy of the style", async () => {
  const files = {
    "neurips_2025.sty": "\\DeclareOption{preprint}{}\\ProcessOptions\\def\\maketitle{\\@title\\@author}",
  };
  expect(await levelsOf(requiredSection, "\\usepackage[preprint]{neurips_2025}", "\\section{Aim}", { files })).toEqual(
    [],
  );
});
