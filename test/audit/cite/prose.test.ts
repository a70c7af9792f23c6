import { describe, expect, it } from "vitest";
import { adjacentCitations } from "../../../src/audit/cite/adjacent.ts";
import { manualCitation } from "../../../src/audit/cite/manual.ts";
import { textualCitation } from "../../../src/audit/cite/textual.ts";
import { citationTie } from "../../../src/audit/cite/tie.ts";
import { checkInvalid, checkValid, runExample } from "../../support/rule-tester.ts";

describe("a tie", () => {
  it.each([
    "It ends. \\cite{a} differs.",
    "Both do, e.g., \\cite{a}.",
    "\\begin{tabular}{l}Net \\cite{a}\\end{tabular}",
  ])("is not asked for: %s", (body) => checkValid(citationTie, { name: "", body }));
  it.each([
    ["Smith et al. \\cite{a}", "al.~\\cite"],
    ["\\emph{Net}\n  \\cite[p.~2]{a}", "{Net}~\\cite"],
    ["Net ~\\cite{a}", "Net~\\cite"],
  ])("is missing: %s", (body, fixed) => checkInvalid(citationTie, { name: "", body, finds: [""], fixed }));
});

describe("citations side by side", () => {
  it.each(["\\citeauthor{a}\\citeyear{a}", "\\bibliographystyle{IEEEtran}Known~\\cite{a}, \\cite{b}."])(
    "are as meant: %s",
    (body) => checkValid(adjacentCitations, { name: "", body }),
  );
  it.each([
    ["Known~\\cite{a}~\\cite{b} and new.", true],
    ["Two works~\\cite{a}, \\cite{b} differ.", false],
    ["Known~\\cite{a}\\cite{a}.", false],
    ["Known~\\cite{a}% old\n\\cite{b}.", undefined],
  ])("in %s, a safe fix: %s", async (body, safe) => {
    const { findings } = await runExample(adjacentCitations, { body });
    expect(findings.map(({ fix }) => fix?.safe)).toEqual([safe]);
  });
});

describe("a typed citation", () => {
  it.each([
    "Take x[1] first.",
    "The median was 4 [2, 7].",
    "Layers [2, 4] are frozen.",
    "It lies in [1, 5].",
    "\\begin{quote}As in [3].\\end{quote}",
  ])("is none: %s", (text) => checkValid(manualCitation, { name: "", body: `Known~\\cite{a}.\n\n${text}` }));
  it.each([
    "As shown in [1, 5].",
    "Grids~[2--4] help.",
    "NetV2 [3] helps.",
    "Nets~\\cite{a} and grids (Lee et al., 2019) help.",
    "Hierarchies (BIRCH)[7] help.",
    "Smith and Jones (2019) differ.",
  ])("is one: %s", (text) =>
    checkInvalid(manualCitation, { name: "", body: `Known~\\cite{a}.\n\n${text}`, finds: [text] }),
  );
});

describe("a citation in its sentence", () => {
  const example = (text) => ({
    name: "",
    preamble: "\\usepackage{natbib}\\bibliographystyle{plainnat}",
    body: `${text}\n\\bibliography{refs}`,
    files: { "refs.bib": '@misc{a, author = {M{\\"u}ller, Ann and Bo Lee}}\n@misc{org, author = {{Acme}}}' },
  });
  it.each([
    "It fits the data that it learns from \\citep{a}.",
    "\\paragraph{Net} \\citep{a} is a model.",
    "\\textbf{Net.} \\citep{a} is a model.",
    "It was released by the firm Acme \\citep{org}.",
    "It ends. \\citep{a} The next is new.",
  ])("reads well: %s", (text) => checkValid(textualCitation, example(text)));
  it.each([
    ["It ends. \\citep{a} found that.", "\\citet{a} found"],
    ["It ends. \\citep{a}, however, found that.", "\\citet{a}, however"],
    ["\\paragraph{Training.} \\citep{a} performed it.", "\\citet{a} performed"],
    ["We count, while \\citep{a} frame it anew.", "while \\citet{a}"],
    ["However, \\citep{a} show more.", "\\citet{a} show"],
    ["It suits methods such as \\citep{a}.", "as \\citet{a}"],
    ["Later, Müller and Lee \\citet{a} agreed.", "Later, \\citet{a}"],
  ])("reads badly: %s", (text, fixed) => checkInvalid(textualCitation, { ...example(text), finds: [text], fixed }));
});
