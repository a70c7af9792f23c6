import { expect, test } from "vitest";
import { flatten } from "../../src/commands/diff/flatten.ts";
import { unmarkAround } from "../../src/commands/diff/repair.ts";
import { setTablesAside } from "../../src/commands/diff/tables.ts";
import { versionsOf } from "../../src/commands/diff/versions.ts";
import { paperOf } from "../support/paper.ts";

const bodyOf = (text: string) => /\\begin\{document\}\n(.*)\n\\end\{document\}/s.exec(text)?.[1];

test.each([
  ["adds no paragraph break", "A\n\\input{a}\nC", "B\n", "A\nB\nC"],
  ["ends a file's last line", "A \\input a C", "B % why", "A B %\n C"],
  ["starts a page for \\include", "\\include{a}\nC", "B\n", "\\clearpage\nB\n\\clearpage\nC"],
  ["follows a macro", "\\def\\chap#1{\\input{#1}}\\chap{a}\nC", "B\n", "\\def\\chap#1{\\input{#1}}B\nC"],
  ["drops comments", "A\n% \\input{a}\n5\\% C", "B", "A\n5\\% C"],
  ["drops what \\iffalse hides", "A\n\\iffalse\n\\input{a}\n\\fi\nC", "B", "A\n%\nC"],
  ["leaves code as it is", "\\verb|\\input{a} % x|", "B", "\\verb|\\input{a} % x|"],
  ["leaves a file that may stop early", "\\input{a}", "\\ifx\\a\\b\\endinput\\fi B", "\\input{a}"],
  ["leaves a path out of the repository", "\\input{../a}", "B", "\\input{../a}"],
])("flattening %s", async (_, body, included, expected) => {
  expect(bodyOf(flatten(await paperOf({ body, files: { "a.tex": included } }), []).text)).toBe(expected);
});

test("a paper saved another way has no changes", async () => {
  const saved = (content: string | Buffer) => paperOf({ body: "\\input{a}", files: { "a.tex": content } });
  const plain = await saved("Café\nau lait\n");
  for (const content of [
    "\uFEFFCafé\r\nau lait\r\n",
    Buffer.from("\uFEFFCafé\nau lait\n", "utf16le"),
    Buffer.from("Café\nau lait", "latin1"),
  ]) {
    const { earlier, current } = versionsOf(await saved(content), plain, new Set());
    expect(earlier).toBe(current);
  }
});

test("a macro that holds prose is compared word by word", async () => {
  const paper = await paperOf({ preamble: "\\newcommand{\\new}[1]{\\textbf{#1}}", body: "\\new{Herons wade here.}" });
  expect(versionsOf(paper, paper, new Set()).wrappers).toEqual(["new"]);
});

test.each([
  ["a changed cell", "{ll}Elk & 2\\\\Fox & 3\\\\", false],
  ["a new row", "{ll}Elk & 1\\\\Owl & 2\\\\Fox & 3\\\\", false],
  ["a deleted row", "{ll}Elk & 1\\\\", true],
  ["a new column", "{lll}Elk & 1 & 2\\\\Fox & 3 & 4\\\\", true],
])("a table with %s", (_, rows, isSetAside) => {
  const table = (text: string) => `\\begin{document}\\begin{tabular}${text}\\end{tabular}`;
  const { current, restore } = setTablesAside(table("{ll}Elk & 1\\\\Fox & 3\\\\"), table(rows));
  expect(current.includes("tabular")).toBe(!isSetAside);
  expect(restore(current)).toContain(rows);
});

test("a passage that loses its marks reads as it does now", () => {
  const first = "\\DIFaddbegin \\DIFadd{One.}\\DIFaddend ";
  const second = "Two\n\\DIFdelbegin \\DIFdel{old}\\DIFdelend \n\\DIFaddbegin \\bf\\DIFadd{new {words}}\\DIFaddend .";
  const repaired = unmarkAround(`\\begin{document}\n${first}\n\n${second}\n\nThree.`, 5);
  expect(repaired).toContain(first);
  expect(repaired).toContain("Two\n%\n\\bf new {words}.");
  expect(unmarkAround("\\begin{document}\nOne.", 2)).toBeUndefined();
});
