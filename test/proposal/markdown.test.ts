import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { manuscriptOf } from "../../src/paper/manuscript.ts";
import { readPaper } from "../../src/paper/read.ts";
import { memoryWorkspace } from "../../src/paper/workspaces.ts";
import { audit } from "../../src/pipeline/audit.ts";
import { fixAndAudit } from "../../src/pipeline/fix/fix-and-audit.ts";
import { folderWith, repositoryWith, writeFiles } from "../support/folder.ts";
import { audited, config, han } from "./forms.ts";

const read = (text: string) => readPaper(memoryWorkspace({ "a.md": text }), "a.md");

test("a folder is read in natural order, without the files that are no sections", async () => {
  const names = ["10-end.md", "2-middle.md", "1-start.md", "README.md", "notes.md", "old/1-start.md"];
  const paper = await audited(Object.fromEntries(names.map((name) => [name, `# ${name}\n\nText.\n`])));
  expect(paper.files).toEqual(["1-start.md", "2-middle.md", "10-end.md"]);
  const chinese = await audited({ "三、丙.md": "丙", "十一、丁.md": "丁", "一、甲.md": "甲", "二、乙.md": "乙" });
  expect(chinese.files).toEqual(["一、甲.md", "二、乙.md", "三、丙.md", "十一、丁.md"]);
});

test("the Markdown of a LaTeX or software repository is no paper", async () => {
  const latex = {
    "main.tex": "\\documentclass{article}\\begin{document}Hi\\end{document}",
    "abstract.md": "# Abstract",
  };
  expect((await audited(latex)).files).toEqual(["main.tex"]);
  const cwd = repositoryWith({ "README.md": "# Abstract", "design.md": "# Design", "docs/1-a.md": "# A" });
  await expect(audit({ cwd })).rejects.toThrow("no paper to audit");
});

test("findings stand at their own files and lines", async () => {
  const paper = await audited({
    "p/1.md": "---\ntitle: Floods\nbibliography: refs.bib\n---\n\n# Aims\n\nAs [@real; @lost] show,\nit is TODO.\n",
    "p/2.md":
      "# Plan\n\n```\nTODO @code\n```\n\n<!-- TODO hidden -->\n\n![Map](map.png)\n\nSee @fig:none, for $5 and $10.\n\nFIXME <!-- papergate-ignore draft/todo -->\n",
    "p/refs.bib": "@book{real, author={A. B}, title={T}, publisher={P}, year=2020}",
    ...config({ papers: [{ main: "p" }] }),
  });
  expect(paper.blockers.map(({ rule, file, line }) => `${file}:${line} ${rule}`)).toEqual([
    "p/1.md:8 cite/undefined",
    "p/1.md:9 draft/todo",
    "p/2.md:9 build/missing-file",
    "p/2.md:11 refs/undefined",
  ]);
  expect(paper.skipped.map(({ check }) => check)).toContain("type/quotes");
});

test("citations without a bibliography are not checked, and the report says so", async () => {
  const paper = await audited({ "a.md": "# Aims\n\nAs [@one] shows.\n" });
  expect(paper.findings).toEqual([]);
  expect(paper.skipped).toContainEqual({ check: "cite/undefined", reason: "A bibliography file is missing." });
});

test("markup, math, addresses and comments are not counted", async () => {
  const text = `# 甲\n\n**${han(10)}**$x_i*y_j$[${han(5)}](https://a.b/c)<!-- 注释 -->见https://a.b/c，${han(4)}\n\n$$\na\n= b\n- c\n$$\n\n- ${han(3)}\n`;
  expect((await audited({ "a.md": text })).length.words).toBe(1 + 10 + 5 + 1 + 4 + 3);
});

test("a section's title may be only in its file's name", async () => {
  const paper = await audited({ "01_立项依据.md": han(30), "02_研究内容.md": han(40) }, { venue: "nsfc" });
  expect(paper.length.sections.map(({ title, words }) => [title, words])).toEqual([
    ["（一）立项依据", 30],
    ["（二）研究内容", 40],
  ]);
});

test("--fix mends words in every file, and writes no LaTeX", async () => {
  const typed = 'It is "quoted"... for 10-20 days, at 5ms and 3x, in the the end.\r\n';
  const cwd = folderWith({ "1.md": "# Aims\n\nText.\n", "2.md": typed });
  await fixAndAudit({ cwd });
  expect(readFileSync(join(cwd, "2.md"), "utf8")).toBe(typed.replace("the the", "the"));
});

test("a change is compared with the base's whole folder", async () => {
  const cwd = repositoryWith({ "1.md": "# Aims\n\nText.\n", "2.md": "# Plan\n\nTODO here.\n" });
  writeFiles(cwd, { "0.md": "# Summary\n\nFIXME there.\n" });
  const { report } = await audit({ cwd, base: "HEAD" });
  const fresh = report.papers[0]?.findings.map(({ file, status }) => [file, status === "NEW"]);
  expect(fresh).toEqual([
    ["0.md", true],
    ["2.md", false],
  ]);
});

test("the model reads the text without comments, and its quotes lead back to their lines", async () => {
  const manuscript = manuscriptOf(await read("# Aims\n\n<!-- secret -->\nWe map\nfloods in 30% of basins.\n"));
  expect(manuscript.text).not.toContain("secret");
  const at = manuscript.text.indexOf("floods in 30%");
  const { file, start } = manuscript.spanOf(at, at + 13);
  expect(file.positionAt(start)).toEqual({ line: 5, column: 1 });
});

test("any mix of markup gives a tree whose prose is where it says", async () => {
  const pieces = [
    "#",
    "# ",
    "\n",
    "\n\n",
    "*",
    "**",
    "$",
    "$$",
    "`",
    "```",
    "[@a]",
    "![",
    "](x)",
    "|",
    "|-|",
    "> ",
    "- ",
    "<!--",
    "-->",
    "<b>",
    "\\cite{",
    "\\textbf{a}",
    "}",
    "{#x}",
    "word ",
    "字",
    "---",
    "\t",
    "[^1]",
    ": ",
    "\\",
  ];
  const documents = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((parts) => parts.join(""));
  await fc.assert(
    fc.asyncProperty(documents, async (text) => {
      for (const passage of (await read(`${text}.`)).passages) {
        for (const { index } of passage.text.matchAll(/字/g))
          expect(text[passage.spanOf(index, index + 1).start]).toBe("字");
      }
    }),
    { seed: 7, numRuns: 400 },
  );
});

test("the example proposal is recognised, and has no blocker", async () => {
  const [paper] = (await audit({ path: "examples/proposal" })).report.papers;
  expect(paper?.venue).toBe("nsfc-2026");
  expect(new Set(paper?.findings.map(({ rule }) => rule))).toEqual(new Set(["proposal/budget"]));
});

test("an empty file is refused", async () => {
  await expect(audited({ "a.md": "\n" })).rejects.toThrow("is empty");
});
