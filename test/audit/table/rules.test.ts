import { expect, test } from "vitest";
import { alignment } from "../../../src/audit/table/alignment.ts";
import { booktabs } from "../../../src/audit/table/booktabs.ts";
import { exampleTable as table } from "../../../src/audit/table/data-tables.ts";
import { header } from "../../../src/audit/table/header.ts";
import { highlight } from "../../../src/audit/table/highlight.ts";
import { spacing } from "../../../src/audit/table/spacing.ts";
import { tiny } from "../../../src/audit/table/tiny.ts";
import { verticalRules } from "../../../src/audit/table/vertical-rules.ts";
import { runExample } from "../../support/rule-tester.ts";

const [HEAD, ROW] = ["Model & Score \\\\", "Ours & 81.2 \\\\"];
const tabular = (columns, rows) => `\\begin{tabular}{${columns}}${rows}\\end{tabular}`;
const RULED = tabular("|l|r|", `\\hline ${HEAD} \\hline ${ROW} \\hline`);
const BARE = tabular("lr", HEAD + ROW);
const PLAIN = table("lr", "\\hline", HEAD, "\\hline", ROW, "\\hline");
const BOOKTABS = table("lr", "\\toprule", HEAD, "\\midrule", ROW, "\\bottomrule");
const inFloat = (content) => `\\begin{table}${content}\\end{table}`;
const inClass = (name, body) => ({
  files: { "main.tex": `\\documentclass{${name}}\\begin{document}${body}\\end{document}` },
});
const scores = (...cells) =>
  table("lc", `${HEAD} \\hline`, ...cells.map((cell, row) => `Run ${"ABC"[row]} & ${cell} \\\\`));
const best = (cell) => scores("70.1", cell).replace("Results.", "Best results are highlighted.");
const tblr = (settings) => inFloat(`\\begin{tblr}{${settings}}${HEAD} A & 8.5 \\\\ B & 41.0 \\\\ C & 312.7\\end{tblr}`);

const CASES = [
  [verticalRules, 1, "a repeat", table("l*{1}{|r}", HEAD, ROW)],
  [verticalRules, 1, "a spanning cell's rule", table("lr", "\\multicolumn{1}{l|}{Model} & Score \\\\", ROW)],
  [verticalRules, 1, "tabularray", tblr("colspec={lr}, vlines")],
  [verticalRules, 1, "a table in the text", RULED],
  [verticalRules, 1, "booktabs at IEEE", { venue: "ieee", body: BOOKTABS.replace("{lr}", "{l|r}") }],
  [verticalRules, 1, "a ruled list", table("|l|", "\\hline Layer \\\\ \\hline", "Dense \\\\", "Softmax \\\\ \\hline")],
  [verticalRules, 0, "an author block", `\\author{${RULED}}`],
  [
    verticalRules,
    0,
    "a grid of images",
    table("c|c", ...Array(2).fill("\\includegraphics{a} & \\includegraphics{b} \\\\")),
  ],
  [verticalRules, 0, "a figure's layout", `\\begin{figure}${RULED}\\end{figure}`],
  [verticalRules, 0, "a nested cell", table("lr", HEAD, `Ours & ${RULED} \\\\`)],
  [booktabs, 1, "\\hline among booktabs' rules", { venue: "acl", body: BOOKTABS.replace("\\midrule", "\\hline") }],
  [booktabs, 1, "the odd one out at ACL", { venue: "acl", body: BOOKTABS + BOOKTABS + PLAIN }],
  [
    booktabs,
    1,
    "a rule under every row at ACL",
    { venue: "acl", body: table("lr", ...Array(5).fill(`${ROW} \\hline`)) },
  ],
  [booktabs, 0, "RevTeX", inClass("revtex4-2", PLAIN.replace("\\hline", "\\hline\\hline"))],
  [booktabs, 0, "a rule under the full width and one under part", table("lr", HEAD, "\\midrule\\cmidrule{1-1}", ROW)],
  ...[verticalRules, booktabs].flatMap((rule) => [
    [rule, 0, "a card of text", inFloat(RULED.replace("81.2", "Answer as a patient tutor would. ".repeat(6)))],
    [rule, 0, "a prompt", inFloat(`\\caption{The grading prompt.}${RULED.replace("81.2", "Be brief.")}`)],
    [rule, Number(rule === verticalRules), "scores of prompts", inFloat(`\\caption{Scores by prompt.}${RULED}`)],
    [rule, 0, "a confusion matrix", inFloat(`\\caption{Confusion matrix.}${RULED}`)],
    [rule, 0, "mirrored headings", table("l|rr", "& Cat & Dog \\\\ \\hline", "Cat & 9 & 1 \\\\", "Dog & 2 & 8 \\\\")],
    [rule, 0, "a box round inner cells", table("l|r|", HEAD, "\\cline{2-2}", ROW, "\\cline{2-2}")],
  ]),
  [tiny, 1, "adjustbox", inFloat(`\\begin{adjustbox}{width=\\linewidth}${BARE}\\end{adjustbox}`)],
  [tiny, 1, "a small scale", inFloat(`\\scalebox{0.6}{${BARE}}`)],
  [tiny, 1, "a size in points", inFloat(`\\fontsize{6}{7}\\selectfont${BARE}`)],
  [
    tiny,
    1,
    "a maximum that binds",
    inFloat(`\\adjustbox{max width=2cm}{${tabular("lr", `${"long ".repeat(9)}& 1\\\\${ROW}`)}}`),
  ],
  [tiny, 0, "a maximum that does not bind", inFloat(`\\adjustbox{max width=\\linewidth}{${BARE}}`)],
  [tiny, 0, "a size that has ended", inFloat(`{\\tiny Note.}${BARE}`)],
  [tiny, 0, "a size outside the float", `\\tiny${inFloat(BARE)}`],
  [spacing, 1, "\\vspace", table("lr", HEAD, "\\vspace{2mm}", ROW)],
  [spacing, 1, "\\noalign", table("lr", HEAD, "\\noalign{\\vskip 2mm}", ROW)],
  [spacing, 0, "an empty row that pads a rule", table("lr", HEAD, "\\hline \\\\", ROW)],
  [spacing, 0, "a space after the last rule", table("lr", HEAD, ROW, "\\bottomrule\\vspace{1em}")],
  [alignment, 1, "decimals that differ", scores("3.14", "2.5", "1.125")],
  [alignment, 1, "tabularray", tblr("width=5cm, colspec={lc}")],
  [alignment, 0, "tabularray's other settings", tblr("cells={font=\\small}, colspec={lr}")],
  [alignment, 0, "padding", scores("\\phantom{0}8.5", "41.0", "32.7")],
  [alignment, 0, "different quantities", scores("0.001", "256", "0.9")],
  [header, 1, "a unit after a comma", table("lr", "Model & Time, s \\\\ \\hline", ROW)],
  [header, 0, "a quantity named by its unit", table("lr", "Model & GPU hours \\\\ \\hline", ROW)],
  [header, 0, "ICLR's capitals", { venue: "iclr", body: table("lr", "MODEL & SCORE \\\\ \\hline", ROW) }],
  [highlight, 1, "colour beside bold", best("\\textbf{81.2}").repeat(2) + best("\\textcolor{red}{81.2}")],
  [highlight, 0, "a runner-up", best("\\textbf{81.2}") + best("\\textbf{81.2}").replace("70.1", "\\underline{70.1}")],
  [highlight, 0, "an explanation in the text", `${scores("70.1", "\\textbf{81.2}")} We print the winner in boldface.`],
  [highlight, 0, "a total in bold", table("lr", `${HEAD} \\hline`, ROW, "Total & \\textbf{81.2}")],
];

test.each(CASES.map(([rule, found, name, paper]) => ({ id: rule.id, rule, found, name, paper })))(
  "$id finds $found with $name",
  async ({ rule, found, paper }) => {
    expect((await runExample(rule, typeof paper === "string" ? { body: paper } : paper)).findings).toHaveLength(found);
  },
);

test("a grid gets one finding, with the advice for both kinds of rule", async () => {
  const body = inFloat(RULED);
  expect((await runExample(booktabs, { body })).findings).toEqual([]);
  const { findings } = await runExample(verticalRules, { body });
  expect(findings.map(({ explanation }) => explanation)).toEqual([expect.stringMatching(/Take the \|.*\\toprule/)]);
});
