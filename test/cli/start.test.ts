// What makes the bundle start quickly must never change what it says.
import { spawnSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { stagedCli } from "../support/cli.ts";
import { folderWith } from "../support/folder.ts";

const paper = folderWith({
  "main.tex": String.raw`\documentclass{article}
\usepackage{amsthm}
\begin{document}
See \ref{gone}.
\begin{proof}The bound holds, as any fool can see.\end{proof}
\end{document}`,
});

function audit(cache: string) {
  const args = [stagedCli(), "audit", "--no-compile", "--preset", "strict", "--format", "json"];
  const env = { ...process.env, PAPERGATE_CACHE: cache };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: paper, env, encoding: "utf8" });
  return { status, stdout, stderr };
}

const entriesIn = (cache: string) => readdirSync(join(cache, "code")).map((name) => join(cache, "code", name));
const inodesIn = (cache: string) => entriesIn(cache).map((path) => statSync(path).ino);

/** Runs with a file of the installation edited, and its time of change put back. */
function withEdit(name: string, from: string, to: string, run: () => void) {
  const path = join(stagedCli(), "../..", name);
  const [text, { atime, mtime }] = [readFileSync(path, "utf8"), statSync(path)];
  expect(text).toContain(from);
  writeFileSync(path, text.replace(from, to));
  utimesSync(path, atime, mtime);
  try {
    run();
  } finally {
    writeFileSync(path, text);
  }
}

test("compiled code is stored once, and replaced when it is damaged or others may write it", () => {
  const cache = folderWith();
  const first = audit(cache);
  expect(first).toMatchObject({ status: 1, stderr: "", stdout: expect.stringContaining("refs/undefined") });
  const stored = inodesIn(cache);
  expect(audit(cache)).toEqual(first);
  expect(inodesIn(cache)).toEqual(stored);

  const [damaged, shared, cut] = entriesIn(cache).sort((a, b) => statSync(b).size - statSync(a).size);
  writeFileSync(damaged, readFileSync(damaged).fill(7, 5_000, 9_000));
  chmodSync(shared, 0o666);
  writeFileSync(cut, "");
  expect(audit(cache)).toEqual(first);
  expect(inodesIn(cache).filter((inode, index) => inode !== stored[index])).toHaveLength(3);
  expect(audit(join(paper, "main.tex", "cannot-be-made"))).toEqual(first);
});

test("a script that changed, though not in length, is compiled again", () => {
  const cache = folderWith();
  audit(cache);
  withEdit("dist/chunks/core.js", '"The paper was not built."', '"THE PAPER WAS NOT BUILT."', () =>
    expect(audit(cache).stdout).toContain("THE PAPER WAS NOT BUILT."),
  );
});

test("an edit of rules/ takes effect without a new bundle, and is checked", () => {
  const [cache, name] = [folderWith(), "rules/words/hand-waving.yml"];
  const rulesFound = () => JSON.parse(audit(cache).stdout).papers[0].findings.map(({ rule }) => rule);
  expect(rulesFound()).not.toContain("proof/hand-waving");
  withEdit(name, "- clearly", "- as any fool can see", () => expect(rulesFound()).toContain("proof/hand-waving"));
  withEdit(name, "version: 1", "version: 2", () => expect(audit(cache).stdout).toContain(`${name}:4: version`));
});
