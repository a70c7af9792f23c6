import { expect, test } from "vitest";
import { adjacentCitations } from "../../../src/audit/cite/adjacent.ts";
import { manualCitation } from "../../../src/audit/cite/manual.ts";
import { textualCitation } from "../../../src/audit/cite/textual.ts";
import { undefinedCitation } from "../../../src/audit/cite/undefined.ts";
import { checkInvalid, runExample } from "../../support/rule-tester.ts";

const tex = String.raw;
const preamble = tex`\usepackage{natbib}\bibliographystyle{plainnat}`;

test.each([
  [{ "other.bib": "@misc{z, title={Z}}", "lib/refs.bib": "@misc{a, title={A}}" }, "lib/refs.bib holds 1 of 2 keys"],
  [{}, "Add \\bibliography"],
])("a paper with no bibliography has one blocker: %j", async (files, says) => {
  const { findings } = await runExample(undefinedCitation, { body: "One~\\cite{a}.\nTwo~\\cite{b,a}.", files });
  expect(findings.map(({ subject, gate_blocker }) => [subject, gate_blocker])).toEqual([
    ["a", true],
    ["b", false],
  ]);
  expect(findings[0].explanation).toContain(says);
});

test.each([
  [textualCitation, tex`It is old (see e.g. \citep{a}).`, tex`(see e.g. \citealp{a})`],
  [textualCitation, tex`It is old, and \citep{a} and \citet{b} both say so.`, tex`and \citet{a} and`],
  [adjacentCitations, tex`It is old, as told in \cite{a};\cite{b}.`, tex`\cite{a,b}`],
  [manualCitation, tex`It is old~\cite{a}; see [4, Theorem 2.1].`, undefined],
])("case %#", (rule, body, fixed) => checkInvalid(rule, { name: "", preamble, body, finds: ["old"], fixed }));
