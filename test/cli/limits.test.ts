import { spawnSync } from "node:child_process";
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exampleFiles } from "../../src/audit/example.ts";
import { stagedCli } from "../support/cli.ts";
import { folderWith } from "../support/folder.ts";

const tex = String.raw;
const MEGABYTE = 2 ** 20;
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");
const numbered = (count: number, content: (index: number) => string) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}.tex`, content(index)]));
const inputs = (count: number) => lines(count, (index) => `\\input{f${index}}`);
const macro = (index: number) => `\\m${"x".repeat(index)}`;
const doubling = (text: string) =>
  `\\def\\m{${text}}${lines(40, (index) => `\\def${macro(index + 1)}{${macro(index)}${macro(index)}}`)}`;
const LONG_PREAMBLE = lines(20_000, () => `% ${"x".repeat(97)}`);

/** `sparse` gives the sizes of files that take no room on disk. */
function auditUnderCap({ sparse = {}, ...example }) {
  const empty = Object.fromEntries(Object.keys(sparse).map((path) => [path, ""]));
  const cwd = folderWith({ ...exampleFiles(example), ...empty });
  for (const [path, size] of Object.entries(sparse)) truncateSync(join(cwd, path), size);
  const args = ["--max-old-space-size=160", stagedCli(), "audit", "--no-compile", "--format", "json"];
  return spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
}

test.each([
  ["a main file of 3 GB", { sparse: { "main.tex": 3_000 * MEGABYTE } }, /main.tex.* limit of 20 MB/],
  [
    "files that are too large together",
    { body: inputs(45), files: numbered(45, () => lines(25_000, () => tex`A \emph{b} and $c$.`)) },
    /f\d+.tex.* limit of 20 MB/,
  ],
  ["too many files", { body: inputs(2_001), files: numbered(2_001, () => "A") }, /limit of 2000 source files/],
  ["a .bib too large", { body: tex`\bibliography{a}`, sparse: { "a.bib": 201 * MEGABYTE } }, /a.bib.* limit of 200 MB/],
  [
    "two that are too large together",
    { body: tex`\bibliography{a,b}`, sparse: { "a.bib": 150 * MEGABYTE, "b.bib": 150 * MEGABYTE } },
    /b.bib.* limit of 200 MB/,
  ],
  ["includes too deep", { body: inputs(1), files: numbered(60, (n) => `\\input{f${n + 1}}`) }, /:1: .* limit of 50/],
  [
    "files that each read the next twice",
    { body: inputs(1), files: numbered(40, (n) => (n < 39 ? `\\input{f${n + 1}}`.repeat(2) : "")) },
    /limit of 20,000 times/,
  ],
  ["groups too deep", { body: "{".repeat(3_000_000) }, /main.tex:3: .* limit of 5000/],
  ["groups too deep in a definition", { body: `\\def\\a${"{".repeat(3_000_000)}` }, /main.tex:3: .* limit of 5000/],
  ["macros that double each other", { preamble: doubling("$x$"), body: macro(40) }, /\\mx+ expands past the limit/],
  ["macros that double a long text", { preamble: doubling("word ".repeat(9_000)), body: macro(40) }, /expands past/],
  [
    "an argument that doubles, in a long paper",
    { preamble: LONG_PREAMBLE + tex`\def\a#1{\a{#1#1}}`, body: tex`\a{x}` },
    /main.tex:20004: \\a expands past the limit/,
  ],
  ["arguments that never end", { preamble: tex`\def\a#1\z{}`, body: lines(30_000, () => tex`\a b`) }, /left open/],
  ["a config that holds itself", { files: { ".github/papergate.yml": "ignore: &a [*a]" } }, /alias holds itself/],
])("%s: one line names the limit", (_, example, message) => {
  const { status, stderr } = auditUnderCap(example);
  expect(stderr.trim().split("\n")).toEqual([expect.stringMatching(message)]);
  expect(status).toBe(2);
});

test.each([
  ["a main file that reads itself", { body: tex`\input{main}` }, "main.tex includes itself"],
  [
    "files that all read each other",
    { body: inputs(1), files: numbered(12, () => inputs(12)) },
    "f0.tex includes itself",
  ],
  [
    "a cycle of more than half the limit on depth",
    { body: inputs(1), files: numbered(30, (n) => `\\input{f${(n + 1) % 30}}`) },
    "includes itself",
  ],
  ["two macros that call each other", { preamble: tex`\def\a{x\b}\def\b{\a y}`, body: tex`\a` }, tex`\a calls itself`],
  [
    "a command renewed in terms of itself",
    { preamble: tex`\renewcommand{\emph}[1]{\emph{#1}}`, body: tex`\emph{x}` },
    tex`\emph calls itself`,
  ],
  [
    "an environment that begins itself",
    { preamble: tex`\newenvironment{a}{\begin{a}}{\end{a}}`, body: tex`\begin{a}x\end{a}` },
    tex`\begin{a} calls itself`,
  ],
  [
    "abbreviations that double each other",
    {
      body: tex`\cite{a}\bibliography{r}`,
      files: {
        "r.bib": `@string{s0="ab"}${lines(60, (n) => `@string{s${n + 1}=s${n}#s${n}}`)}@article{a,title=${"s60#".repeat(50_000)}s0}`,
      },
    },
    "author",
  ],
])("%s: the audit ends, with one finding", (_, example, title) => {
  const { findings } = JSON.parse(auditUnderCap(example).stdout).papers[0];
  expect(findings.map((finding) => finding.title)).toEqual([expect.stringContaining(title)]);
});
