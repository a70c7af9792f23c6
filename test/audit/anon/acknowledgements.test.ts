import { expect, it } from "vitest";
import { acknowledgements } from "../../../src/audit/anon/acknowledgements.ts";
import { levelsOf } from "../../support/venue-rules.ts";

const icml = "\\usepackage{icml2026}";
const neurips = "\\usepackage{neurips_2026}";
const thanks = "We thank B. Colleague for many helpful remarks.";

it.each([
  [thanks, ["blocker"]],
  ["We thank the anonymous reviewers and B. Colleague.", ["blocker"]],
  ["AW was partially supported by the Somewhere Council.", ["blocker"]],
  ["Funding: grant no. 1234567.", ["blocker"]],
  ["We thank our colleagues in the robotics lab.", ["blocker"]],
  ["本工作得到某基金资助。", ["blocker"]],
  [`Use an unnumbered heading for the acknowledgments.\n\n${thanks}`, ["blocker"]],
  ["Special acknowledgments go to B. Colleague for useful discussions.", ["blocker"]],
  ["We thank the anonymous reviewers.", ["warning"]],
  ["Removed for double-blind review.", []],
  ["Use an unnumbered heading for the acknowledgments.", []],
  ["The preparation of these instructions was supported by Somewhere Press.", []],
  ["The acknowledgments section follows the Conclusion. Say who the work was supported by.", []],
  ["% We thank B. Colleague.", []],
  ["", []],
])("judges the section's text: %j", async (text, levels) => {
  expect(await levelsOf(acknowledgements, icml, `\\section*{Acknowledgements}\n${text}\n`)).toEqual(levels);
});

it.each([
  [neurips, `\\paragraph{Acknowledgments.} ${thanks}`, ["blocker"]],
  [neurips, `\\section{End}Text.\n\n\\noindent\\textbf{Acknowledgments.} ${thanks}`, ["blocker"]],
  [neurips, "\\section*{Acknowledgments}We thank the anonymous reviewers.", []],
  ["\\usepackage[final]{neurips_2026}", `\\begin{ack}${thanks}\\end{ack}`, ["blocker"]],
  ["\\documentclass[anonymous]{acmart}", `\\begin{acks}${thanks}\\end{acks}`, []],
  [
    "\\documentclass[anonymous]{acmart}",
    `\\begin{anonsuppress}\\section*{Acknowledgments}${thanks}\\end{anonsuppress}`,
    [],
  ],
  ["\\documentclass[review]{acmart}", `\\begin{acks}${thanks}\\end{acks}`, ["blocker"]],
  ["\\usepackage{aistats2025}", `\\acknowledgments{${thanks}}`, []],
  [icml, `\\iffalse\\section*{Acknowledgments}${thanks}\\fi`, []],
  [icml, `\\ifdefined\\isaccepted\\section*{Acknowledgments}${thanks}\\fi`, []],
  [icml, "\\section{End}It works. This work was supported by NSF grant 12345.", ["blocker"]],
  [icml, "\\section{End}This work is supported by experiments on Atari.", []],
])("knows what prints: %s %s", async (preamble, body, levels) => {
  expect(await levelsOf(acknowledgements, preamble, body, { stage: "anonymous" })).toEqual(levels);
});

it("lets the PDF overrule the source, both ways", async () => {
  const hidden = `\\begin{ack}${thanks}\\end{ack}`;
  const headed = `\\section*{Acknowledgments}${thanks}`;
  const shows = ["The body of the paper.", "We thank B. Col-\nleague for many helpful remarks."];
  const lacks = ["The body of the paper, in which we thank nobody."];
  expect(await levelsOf(acknowledgements, neurips, hidden, { pages: shows })).toEqual(["blocker"]);
  expect(await levelsOf(acknowledgements, neurips, hidden, { pages: lacks })).toEqual([]);
  expect(await levelsOf(acknowledgements, neurips, headed, { pages: lacks })).toEqual([]);
  const pages = [...Array(5).fill(lacks[0]), ...shows];
  expect(await levelsOf(acknowledgements, neurips, headed, { pages })).toEqual(["blocker"]);
});
