import { expect, test } from "vitest";
import { RULES } from "../../src/audit/catalogue.ts";
import type { Rule } from "../../src/audit/rule.ts";
import { checkInvalid, countsByPreset, runExample } from "../support/rule-tester.ts";

const rule = (id: string) => RULES.find((each) => each.id === id) as Rule;
const preamble = "\\usepackage{hyperref}\\newcommand{\\site}[1]{\\textsf{#1}}";
const FIGURE = "\\begin{figure}\\caption{Tides}\\label{f}\\end{figure}\n";
const EQUATION = "\\begin{equation}a=b\\end{equation}\n";
const KIT = "\\section{Style and Format}\nKeep to the layout.\n";
const proof = (text: string) => `\\begin{proof}${text}\\end{proof}`;
const steps = (name: string) =>
  `To score the model on ${name} data, start the script from the top folder, wait until it has fetched every ` +
  "shard, and then read the running total that it prints after each batch.\n\n";
const RECORD = "gold: crab ( 1 ) ; rock ( 4 ) ; hide ( 2 ) AND who ( 2 , 1 ) AND where ( 2 , 4 ) ; ".repeat(2);
const LONG_RECORD = `${RECORD} wave ( 5 ) ; sand ( 6 ) ; wet ( 5 , 6 ) ; gull ( 7 ) ; see ( 7 , 1 )\n\n`;

test.each([
  ["type/bare-url", "The client asks for www.tides.org twice.", 0, 1],
  ["type/bare-url", "Get it at \\site{https://tides.org/a}.", 0, 1],
  ["refs/hard-coded", `${EQUATION}We solve the heat equation (2\\,B/cell) and wave equations (1-point rule).`, 0, 0],
  ["refs/hard-coded", `${EQUATION}We solve equation (1).\nThen equations (1, 2) hold.`, 2, 2],
  ["refs/hard-coded", `${FIGURE}Names such as Figure 1 are bold.\nIt prints \`\`Figure 1'' there.`, 0, 2],
  ["refs/hard-coded", `${FIGURE}It falls (see, e.g., Figure 1).`, 1, 1],
  ["type/old-font", `${KIT}\\subsection{Files}\nSend {\\tt a.tex}.`, 0, 0],
  ["units/spacing", `${KIT}\\section{Illustrations}\nPlease draw at 600dpi.`, 0, 0],
  ["units/spacing", `${KIT}\\section{Illustrations}\nWe drew at 600dpi.`, 1, 1],
  ["units/spacing", "\\section{Illustrations}\nPlease draw at 600dpi.", 1, 1],
  ["refs/unreferenced-float", KIT + FIGURE, 0, 0],
  ["refs/unreferenced-float", `${FIGURE}\\section{Aim}`, 0, 1],
  ["refs/unreferenced-float", `\\section{Aim}See \\ref{p}.\\appendix\\section{Plots}\\label{p}${FIGURE}`, 0, 1],
  ["refs/unreferenced-float", `\\section{Aim}\\appendix\\section{Plots}\\label{p}${FIGURE}`, 1, 1],
  ["proof/hand-waving", proof("It is clear that $f$ is convex, thanks to Lemma~\\ref{a}."), 0, 0],
  ["proof/hand-waving", proof("Clearly $f$ is convex: each of its terms is."), 0, 0],
  ["proof/hand-waving", proof("Clearly $f$ is bounded by one."), 1, 1],
  ["prose/duplicate", steps("TIDES") + steps("DUNES"), 0, 1],
  ["prose/duplicate", steps("TIDES") + steps("TIDES"), 1, 1],
  ["prose/duplicate", LONG_RECORD + LONG_RECORD, 0, 0],
  ["type/latin", 'Trees (e.g.\\ oaks), herbs (e.g.\\ mint) and, says Lee, "grasses (e.g., rye) et. al too".', 0, 0],
])("%s on %j", async (id, body, byDefault, strict) => {
  expect(await countsByPreset(rule(id), { preamble, body })).toEqual({ default: byDefault, strict });
});

test.each([
  ["https://tides.org/blob/\n3fa9c1\n/src/a.py", false],
  ["https://tides.org/blob/ main", false],
  ["https://tides.org/low-\nwater", false],
  ["https://tides.org/get? id=4", false],
  ["https://tides. org/a", false],
  ["https://tides.org/a\n/b.html", false],
  ["https://tides.org/a/ for more", true],
  ["https://tides.org/a. Then rest", true],
])("whether %j has a safe fix", async (address, isSafe) => {
  const { findings } = await runExample(rule("type/bare-url"), { preamble, body: `See ${address}.` });
  expect(findings.map(({ fix }) => fix?.safe === true)).toEqual([isSafe]);
});

test("one fix mends both ends of a long quotation", async () => {
  const { findings } = await runExample(rule("type/quotes"), { body: `She said "${"on and ".repeat(60)}on" to us.` });
  expect(findings.map(({ fix }) => fix?.edits.length)).toEqual([2]);
});

test("proofs in a file that is left out are one finding", () =>
  checkInvalid(rule("proof/missing"), {
    name: "",
    preamble: "\\newtheorem{lemma}{Lemma}",
    body: ["a", "b", "c"].map((key) => `\\begin{lemma}\\label{${key}}Run ${key} ends.\\end{lemma}`).join("\n"),
    files: { "more.tex": "\\begin{proof}[Of \\ref{a}]So.\\end{proof}\n\\section{Proof of Lemma~\\ref{b}}" },
    finds: ["Run a", "Run c"],
    says: "(and 1 more) is left out of the paper It is in more.tex",
  }));

test("nobody is told to load booktabs when the class does", async () => {
  const table = "\\begin{tabular}{lr}\\hline Method & Score \\\\ \\hline Ours & 81.2 \\\\ \\hline\\end{tabular}";
  const main = `\\documentclass{acmart}\\begin{document}\\begin{table}\\caption{A}${table}\\end{table}\\end{document}`;
  const { findings } = await runExample(rule("table/booktabs"), { files: { "main.tex": main } });
  expect(findings.map(({ explanation }) => explanation)).toEqual([expect.stringMatching(/^Use /)]);
});
