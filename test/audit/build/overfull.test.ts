import { expect, test } from "vitest";
import { overfull } from "../../../src/audit/build/overfull.ts";
import { paperOf } from "../../support/paper.ts";

/** What the rule says when TeX complains of each line that `contexts` has an entry for. */
async function adviceOn(lines: string[], contexts: Record<number, string>) {
  const main = `\\documentclass{article}\\begin{document}\n${lines.join("\n")}\n\\end{document}`;
  const paper = await paperOf({ files: { "main.tex": main } });
  const box = { kind: "overfull", text: "Overfull \\hbox in paragraph", file: "main.tex", amount: 30 };
  const messages = Object.entries(contexts).map(([index, context]) => ({ ...box, line: Number(index) + 2, context }));
  const advice = [];
  await overfull.check({ paper, build: { messages }, report: ({ explanation }) => advice.push(explanation) });
  return advice;
}

test.each([
  [
    "strict",
    "\\resizebox{9cm}{!}{\\begin{minipage}{9cm}\\begin{align}a\\end{align}\\end{minipage}}",
    "detected",
    "",
    40,
  ],
  ["strict", "\\scalebox{0.5}{\\parbox{2cm}{Unbreakable}}", "in paragraph", "Unbreakable", 40],
  [
    "strict",
    "\\begin{adjustbox}{width=5cm}\\parbox{2cm}{Unbreakable}\\end{adjustbox}",
    "in paragraph",
    "Unbreakable",
    40,
  ],
  ["warning", "\\scalebox{0.9}{\\begin{tabular}{ll}a & b\\end{tabular}}", "in paragraph", "", 40],
  ["warning", "Our \\scalebox{0.9}{logo} is unbreakable", "in paragraph", "Our is unbreakable", 40],
  ["warning", "\\begin{equation}\\scalebox{0.9}{$a$}\\end{equation}", "detected", "", 40],
  ["strict", "\\begin{figure}\\includegraphics{a}\\onecolumn\\end{figure}", "in paragraph", "", 120],
  ["warning", "\\begin{figure}\\includegraphics{a}\\onecolumn\\end{figure}", "in paragraph", "", 320],
  ["warning", "\\begin{figure}\\includegraphics{a}\\end{figure}", "in paragraph", "", 120],
])("%s for %s", async (expected, body, how, context, amount) => {
  const main = `\\documentclass[twocolumn]{article}\\begin{document}\n${body}\n\\end{document}`;
  const paper = await paperOf({ files: { "main.tex": main } });
  const messages = [{ kind: "overfull", text: `Overfull \\hbox ${how}`, file: "main.tex", line: 2, amount, context }];
  const levels = [];
  await overfull.check({ paper, build: { messages }, report: ({ level }) => levels.push(level) });
  expect(levels).toEqual([expected]);
});

test("the rows of one figure are one finding", async () => {
  const lines = ["\\begin{figure}", "\\includegraphics{a}", "", "\\includegraphics{b}", "\\end{figure}"];
  expect(await adviceOn(lines, { 1: "", 3: "" })).toEqual([expect.stringContaining("2 of its rows")]);
});

test("a long table's caption is no finding, but its rows are", async () => {
  const lines = ["\\begin{longtable}{ll}", "\\caption{Heaps.}\\\\", "a & b", "\\end{longtable}"];
  expect(await adviceOn(lines, { 1: "" })).toEqual([]);
  expect(await adviceOn(lines, { 2: "" })).toHaveLength(1);
});

test("quoted words keep the author's hyphens, and are not quoted beside a formula", async () => {
  expect(await adviceOn(["A fully-sorted heap"], { 0: "A fully-sorted heap" })).toEqual([
    expect.stringContaining('"fully-sorted heap"'),
  ]);
  expect(await adviceOn(["Then $x$"], { 0: "Then $x$" })).toEqual([expect.not.stringContaining("last words")]);
});
