import { expect, test } from "vitest";
import { acknowledgements } from "../../../src/audit/final/acknowledgements.ts";
import { leftover } from "../../../src/audit/final/leftover.ts";
import { levelsOf, problemsOf } from "../../support/venue-rules.ts";

const FINAL = { stage: "camera-ready" };
const ACM = "\\documentclass[sigconf]{acmart}";

test.each([
  ["\\author{Anonymous ACL submission}", ""],
  ["\\author{Ada Writer\\\\Anonymous Institution}", ""],
  ["\\author{Paper ID 123}", ""],
  ["\\usepackage{lineno}", "\\linenumbers\\section{Aim}"],
  ["\\documentclass[linenumbers]{aastex631}", ""],
  ["", "Code is at \\href{https://github.com/anonymous/thing}{this page}."],
  ["", "Code is at \\url{[link removed for review]}."],
  ["", "The link is hidden to preserve anonymity."],
  ["", "The repository URL was withheld for double-blind review."],
  ["", "\\section*{Acknowledgments} Omitted for anonymity."],
  ["", "We will release our code upon acceptance."],
  ["\\icmltitlerunning{Submission and Formatting Instructions for ICML 2026}", ""],
  ["\\markboth{Journal of \\LaTeX\\ Class Files,~Vol.~14}{}", ""],
  [ACM, ""],
  [`${ACM}\\acmConference[Woodstock '18]{A}{B}{C}`, ""],
])("blocks: %s %s", async (preamble, body) =>
  expect(await levelsOf(leftover, preamble, body, FINAL)).toEqual(["blocker"]),
);

test.each([
  ["\\author{Ada Writer\\\\School for the Blind}", ""],
  ["\\author{Anonymous}\\author{Ada Writer}", ""],
  ["\\usepackage{neurips_2026}\\author{Anonymous}", ""],
  ["\\linenumbers\\nolinenumbers", "\\section{Aim}"],
  ["", "\\section{Aim}\\linenumbers A transcript.\\nolinenumbers"],
  ["", "Ten scans were removed for review."],
  ["", "Author names are hidden during review in most venues."],
  ["", "Authors often write ``omitted for review''."],
  ["", "We study \\url{https://anonymous.4open.science} and \\url{https://github.com/lab/text-anonymizer}."],
  ["", "The model updates its state upon acceptance of a sample."],
  ["\\documentclass[sigconf,nonacm]{acmart}\\acmDOI{XXXXXXX.XXXXXXX}", ""],
  [`${ACM}\\acmConference[SORT '26]{Sorting}{June}{Woodstock, NY}`, ""],
])("passes: %s %s", async (preamble, body) => expect(await levelsOf(leftover, preamble, body, FINAL)).toEqual([]));

test("the stage decides", async () => {
  const link = "\\url{https://anonymous.4open.science/r/a}";
  expect(await levelsOf(leftover, "", link)).toEqual([]);
  expect(await levelsOf(leftover, "\\usepackage{acl}", link)).toEqual(["warning"]);
  expect(await levelsOf(leftover, "\\usepackage[final]{acl}", link)).toEqual(["blocker"]);
  expect(await levelsOf(leftover, "", "Code will be out upon acceptance.", { stage: "preprint" })).toEqual([]);
});

test.each([
  ["\\usepackage[final]{neurips_2025}", "", 0],
  ["\\usepackage[final]{neurips_2025}", "\\begin{ack}\n\\end{ack}", 1],
  ["\\usepackage[final]{neurips_2025}", "\\begin{ack}\nWe thank Bo.\n\\end{ack}", 0],
  ["\\usepackage[final]{neurips_2025}", "\\acks{We thank Bo.}", 0],
  ["\\usepackage[final]{acl}", "\\paragraph{Acknowledgments} We thank Bo.", 0],
  ["\\usepackage[final]{acl}", "\\section*{Acknowledgments}\\subsection*{People} We thank Bo.", 0],
  ["\\usepackage{acl}", "", 0],
  ["\\usepackage{iclr2026_conference}\\iclrfinalcopy", "", 0],
])("acknowledgements: %s %s", async (preamble, end, count) => {
  expect(await levelsOf(acknowledgements, preamble, `\\section{Aim} Text.\n\n${end}`)).toHaveLength(count);
});

test("a paper that is anonymised by hand is not told to unmask itself", async () => {
  const body = "Code: \\url{https://anonymous.4open.science/r/thing-1A2B}.";
  expect(await levelsOf(leftover, "\\documentclass[sigplan,nonacm]{acmart}\\author{Submission 17}", body)).toEqual([]);
  expect(await problemsOf(leftover, "\\usepackage[final]{acl}\\author{Anonymous}", body)).toMatchObject([
    { level: "warning", explanation: expect.not.stringContaining("real names") },
  ]);
  expect(await levelsOf(leftover, "\\documentclass[nonacm]{acmart}\\author{Ada Writer}", body)).toEqual(["warning"]);
});
