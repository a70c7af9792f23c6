import { expect, test } from "vitest";
import { readDiff } from "../../src/github/diff.ts";
import { commit, git, repositoryWith, writeFiles } from "../support/folder.ts";
import { numberedLines } from "./findings.ts";

async function diffOf(before, after, prepare = (_root) => {}) {
  const root = repositoryWith(before);
  const base = git(root, "rev-parse", "HEAD");
  git(root, "rm", "-r", "--quiet", ".");
  commit(root, after);
  prepare(root);
  return Object.fromEntries(await readDiff(root, base, new Set(Object.keys(after))));
}

test("hunks have three lines of context, whatever git is configured to do", async () => {
  const edited = numberedLines(60, { 10: "@@ -1 +50,5 @@", 30: "New." });
  const diff = await diffOf({ "main.tex": numberedLines(60) }, { "main.tex": edited }, (root) => {
    git(root, "config", "diff.context", "10");
    git(root, "config", "diff.interHunkContext", "20");
    git(root, "config", "color.diff", "always");
  });
  expect(diff["main.tex"].hunks).toEqual([
    { start: 7, end: 13 },
    { start: 27, end: 33 },
  ]);
});

test("a renamed file offers only its changed lines, under any name", async () => {
  const name = '章 "one" [draft]*.tex';
  const diff = await diffOf(
    { "old.tex": numberedLines(60), "same.tex": "Same.\n" },
    { [name]: numberedLines(60, { 1: "New." }), "moved.tex": "Same.\n", "new.tex": "One line" },
  );
  expect(Object.keys(diff).sort()).toEqual(["new.tex", name]);
  expect([diff[name].hunks, diff["new.tex"].hunks]).toEqual([[{ start: 1, end: 4 }], [{ start: 1, end: 1 }]]);
});

test("files as people save them get comments and suggestions only where those are safe", async () => {
  const diff = await diffOf(
    { "README.md": "" },
    {
      "windows.tex": "\ufeffOne\r\nTwo\r\n",
      "latin1.tex": Buffer.from("Caf\xe9\n", "latin1"),
      "utf16.tex": Buffer.from("\ufeffOne\n", "utf16le"),
      "mac.tex": "One\rTwo\r",
      "huge.bib": numberedLines(90_000),
      "generated.tex": "One\n",
    },
    (root) => writeFiles(root, { "generated.tex": "Rewritten by an earlier step\nOne\n" }),
  );
  expect(diff).toEqual({
    "windows.tex": { hunks: [{ start: 1, end: 2 }], lines: ["One", "Two", ""] },
    "latin1.tex": { hunks: [{ start: 1, end: 1 }], lines: undefined },
  });
});
