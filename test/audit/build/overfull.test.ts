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
