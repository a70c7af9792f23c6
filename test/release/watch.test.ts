import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { papergate, stagedCli } from "../support/cli.ts";
import { folderWith, repositoryWith, writeFiles } from "../support/folder.ts";

const paper = (body: string) => `\\documentclass{article}\n\\begin{document}\n${body}\n\\end{document}\n`;
const CONFIG = ".github/papergate.yml";
const SEVERAL_POLLS = 1_000;

function watch(root: string, ...args: string[]) {
  const child = spawn(process.execPath, [stagedCli(), "audit", "--watch", ...args], { cwd: root });
  onTestFinished(() => void child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  const runs = () => output.split("Watching for changes").slice(0, -1);
  let seen = 0;
  return {
    child,
    /** Writes the files, and gives what the run after that prints. */
    async after(files = {}) {
      writeFiles(root, files);
      await vi.waitFor(() => expect(runs().length, output).toBeGreaterThan(seen), { timeout: 60_000 });
      return runs()[seen++];
    },
    async expectRest() {
      await sleep(SEVERAL_POLLS);
      expect(output.split("Watching for changes").slice(seen), output).toEqual([". Ctrl-C stops.\n"]);
    },
  };
}

test("follows what the paper reads, through saves, new files and errors, until Ctrl-C", async () => {
  const root = folderWith({ "main.tex": paper("See \\ref{first}."), "old.tex": "Unused." });
  const { child, after, expectRest } = watch(root, "--no-compile");
  expect(await after()).toContain("first");

  writeFiles(root, { ".main.tex.swap": paper("\\input{parts/new}") });
  renameSync(join(root, ".main.tex.swap"), join(root, "main.tex"));
  expect(await after()).toMatch(/Changed: main\.tex.*build\/missing-file/s);
  expect(await after({ "parts/new.tex": "See \\ref{second}." })).toContain("second");
  expect(await after({ "parts/new.tex": "See \\ref{third}." })).toContain("third");

  expect(await after({ [CONFIG]: "preset: strikt\n" })).toMatch(/papergate: .*papergate\.yml:1/);
  expect(await after({ [CONFIG]: "fail-on: never\n" })).toContain("third");
  rmSync(join(root, "main.tex"));
  expect(await after()).toContain("no paper to audit");
  expect(await after({ "main.tex": paper("See \\ref{fourth}.") })).toContain("fourth");

  writeFiles(root, { "old.tex": "Still unused.", "notes.txt": "New." });
  await expectRest();
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([130, null]);
});

test("its own fixes and reports start no run", async () => {
  const root = folderWith({ "main.tex": paper("It takes 10-20 minutes, as \\texttt{report.json} says.") });
  const { after, expectRest } = watch(root, "--no-compile", "--fix", "--out", ".");
  await after();
  expect(readFileSync(join(root, "main.tex"), "utf8")).toContain("10--20");
  await expectRest();
});

test("nor do fixes that a failed run takes back", async () => {
  const root = folderWith({ "main.tex": paper("It takes 10-20 minutes.") });
  const { after, expectRest } = watch(root, "--no-compile", "--fix", "--base", "main");
  expect(await after()).toContain("not in a git repository");
  await expectRest();
});

test("a save during a build gets a run of its own, and so does a file that only TeX reads", async () => {
  const reads = "\\newread\\data\\openin\\data=score.dat \\read\\data to\\score \\score";
  const root = folderWith({ "main.tex": paper(reads), "score.dat": "1\n" });
  const signs = folderWith();
  // A latexmkrc runs once the source has been copied, so it can stand for an author who saves just then.
  const save = `unless (-e '${signs}/done') { system 'touch', '${signs}/done'; system 'cp', '${signs}/next', '${root}/main.tex' }`;
  writeFiles(signs, { next: paper(`${reads} See \\ref{late}.`) });
  writeFiles(root, { latexmkrc: `${save}\n` });
  const { after } = watch(root, "--tex", "local", "--latexmkrc");
  const first = await after();
  expect(existsSync(join(signs, "done")), first).toBe(true);
  expect(first).not.toContain("refs/undefined");
  expect(await after()).toContain("refs/undefined");
  expect(await after({ "score.dat": "\\nosuchcommand\n" })).toContain("build/error");
  expect(await after({ "score.dat": "2\n" })).not.toContain("build/error");
});

test("Ctrl-C during a build leaves no copy of the paper or its base", async () => {
  const root = repositoryWith({ "main.tex": paper("Text.") });
  writeFiles(root, { "main.tex": paper("\\loop\\iftrue\\repeat") });
  const copies = () => readdirSync(tmpdir()).filter((name) => name.startsWith("papergate-"));
  const { child } = watch(root, "--tex", "local", "--base", "HEAD");
  await vi.waitFor(() => expect(copies().join()).toContain("base-pdf"), { timeout: 60_000, interval: 10 });
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([130, null]);
  expect(copies()).toEqual([]);
});

test.each([
  [["nowhere"], 'no file or folder "nowhere"'],
  [["--mode", "deep-review"], "cannot be used with"],
])("refuses %j at once", (args, says) => {
  const refused = papergate(folderWith(), "audit", "--watch", ...args);
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining(says) });
});
