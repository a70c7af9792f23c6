import { expect, test } from "vitest";
import { findPapers } from "../../src/paper/discovery/find-papers.ts";
import { memoryWorkspace } from "../../src/paper/workspaces.ts";

function document(title: string, { words = 2_000, documentClass = "article" } = {}) {
  const text = Array.from({ length: words / 10 }, (_, n) => `Sentence ${n} on the topic called ${title} goes on.`).join(
    " ",
  );
  return `\\documentclass{${documentClass}}\\title{${title}}\\begin{document}\\begin{abstract}A.\\end{abstract}\\cite{a}${text}\\end{document}`;
}
const mainsIn = async (files: Record<string, string>, folder = "") =>
  (await findPapers(memoryWorkspace(files), folder)).map(({ paper }) => paper.main.path);

test("the paper is told from what lies around it", async () => {
  const files = {
    "main.tex": "\\documentclass{article}\\begin{document}Moved.\\end{document}",
    "paper/camera.tex": document("Fast Sorting"),
    "paper/old/camera.tex": document("Fast Sorting"),
    "paper/kit.tex": document("Formatting Instructions for Authors", { words: 5_000 }),
    "paper/rebuttal.tex": document("On the Reviews"),
    "slides/main.tex": document("Sorting, Briefly", { documentClass: "beamer" }),
    "paper/part.tex": "% \\documentclass{article}\\begin{document}",
  };
  expect(await mainsIn(files)).toEqual(["paper/camera.tex"]);
});

test("a main file that only inputs its class and its document", async () => {
  const files = {
    "p.tex": "\\input{head}\\input{doc}",
    "head.tex": "\\documentclass{book}",
    "doc.tex": "\\begin{document}\\end{document}",
  };
  expect(await mainsIn(files)).toEqual(["p.tex"]);
});

test("papers in folders of their own are all audited, and a folder narrows the search", async () => {
  const files = { "sorting/main.tex": document("Sorting"), "hashing/main.tex": document("Hashing") };
  expect((await mainsIn(files)).sort()).toEqual(["hashing/main.tex", "sorting/main.tex"]);
  expect(await mainsIn(files, "sorting")).toEqual(["sorting/main.tex"]);
});

test("where it cannot tell, it lists the candidates and says how to choose", async () => {
  const files = { "a.tex": document("Sorting"), "b.tex": document("Sorting") };
  await expect(mainsIn(files)).rejects.toThrow(/a\.tex \("Sorting".*\n.*b\.tex.*\n.*papergate\.yml/);
  const [found] = await findPapers(memoryWorkspace({ ...files, Makefile: "all: b.pdf" }), "");
  expect([found.paper.main.path, found.assumptions]).toEqual(["b.tex", [expect.stringContaining("rather than a.tex")]]);
});

test.each([
  [{ "notes.md": "" }, /no \.tex file/],
  [{ "part.tex": "Text." }, /documentclass/],
  [{ "main.typ": "= Title" }, /Typst is not supported/],
])("no paper: %o", async (files, message) => {
  await expect(mainsIn(files)).rejects.toThrow(message);
});
