// From a paper's repository to its first result: `init`, the commands that it prints, and the workflow as it wrote it.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { parse } from "yaml";
import { mainTex, PAPER, paperOnGitHub } from "../action/paper.ts";
import { papergate } from "../support/cli.ts";
import { commit, folderWith, git, repositoryWith, writeFiles } from "../support/folder.ts";
import { commentEvent, pullRequestEvent, pushEvent } from "../support/github/events.ts";

const COPY = ".github/actions/papergate";
const WORKFLOW = ".github/workflows/papergate.yml";
const FILES = { "main.tex": mainTex(), "acl.sty": PAPER["acl.sty"] };
const BROKEN = { "main.tex": mainTex({ label: "" }) };
const LFS_POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${"a".repeat(64)}\nsize 9\n`;

/** Runs `init` and the `git add` that it prints, and commits. */
function install(root: string, cwd = root) {
  const { status, stdout, stderr } = papergate(cwd, "init");
  expect(status, stderr).toBe(0);
  execFileSync("sh", ["-c", /^ +(git add .*?) &&/m.exec(stdout)[1]], { cwd });
  git(root, "commit", "--message", "Add Papergate");
  return { stdout, workflow: readFileSync(join(root, WORKFLOW), "utf8") };
}

test("an Overleaf-synced repository gets a check run on each push to master", async () => {
  const ignored = { ".gitignore": "dist/\nvendor/\n*.json\n*.txt\n" };
  const { site, run, lastCheck } = await paperOnGitHub("no published action", {}, { ...FILES, ...ignored });
  const start = site.push("master", {});
  const { workflow } = install(site.clone);
  git(site.clone, "push", site.remote.root, "master");
  expect(parse(workflow).on.push.branches).toContain("master");
  const pushed = (before: string, inputs = {}) => {
    const event = pushEvent(site, before, "master");
    event.payload.repository = { ...event.payload.repository, default_branch: "master" };
    return run(event, { workflow, inputs });
  };

  const first = await pushed(start);
  expect([first.exitCode, first.refusals, first.problems], first.log).toEqual([0, [], []]);
  expect(first.outputs).toMatchObject({ verdict: "PASS", "body-pages": "1" });
  expect(await lastCheck("master")).toMatchObject({ name: "Papergate", conclusion: "success" });

  const installed = site.remote.commitAt("master");
  site.push("master", BROKEN);
  await pushed(installed, { tex: "none" });
  expect(await lastCheck("master")).toMatchObject({ conclusion: "failure", annotations: [{ path: "main.tex" }] });
});

test("a pull request older than the copy of the action is audited, with Git LFS data beside the paper", async () => {
  // For the authors' clone only, which has the pointer and not the data. The runner inherits neither.
  for (const name of ["GIT_LFS_SKIP_PUSH", "GIT_LFS_SKIP_SMUDGE"]) vi.stubEnv(name, "1");
  onTestFinished(() => void vi.unstubAllEnvs());
  const data = { ".gitattributes": "*.bin filter=lfs -text\n", "runs.bin": LFS_POINTER };
  const { site, run, lastCheck } = await paperOnGitHub("no published action", { tex: "none" }, { ...FILES, ...data });
  git(site.clone, "branch", "edit");
  const { workflow } = install(site.clone);
  git(site.clone, "push", site.remote.root, "main");
  const pull = await site.openPull("edit", BROKEN);
  expect(site.remote.files("edit")).not.toContain(`${COPY}/action.yml`);

  const opened = await run(pullRequestEvent(site, pull), { workflow });
  expect([opened.exitCode, opened.refusals], opened.log).toEqual([1, []]);
  expect(await lastCheck("edit")).toMatchObject({ conclusion: "failure" });
  expect(await site.comments(pull)).toMatchObject([{ body: expect.stringContaining("sec:method") }]);

  const commands = readFileSync(join(opened.workspace, ".github/workflows/papergate-commands.yml"), "utf8");
  await run(await commentEvent(site, pull, "/help"), { workflow: commands });
  expect((await site.comments(pull)).at(-1).body).toContain("/arxiv");
});

test("the copy holds nothing of the App, and all of it is committed though the repository ignores everything", () => {
  const root = repositoryWith({ ".gitignore": "*\n!*/\n!*.tex\n!.gitignore\n", "my paper/main.tex": mainTex() });
  install(root, join(root, "my paper"));
  expect(git(root, "status", "--porcelain", "--ignored")).toBe("");
  const files = git(root, "ls-files", COPY);
  expect(files).toMatch(/dist\/LICENSES\.txt.*dist\/action\.js/s);
  expect(files).not.toMatch(/probot|redis|bullmq|pino|commander|dist\/(app|cli|index)\./);
});

test("--upgrade replaces the copy, and leaves the config and the workflows as they were edited", () => {
  const root = folderWith(FILES);
  expect(papergate(root, "init", "--upgrade")).toMatchObject({ status: 2, stderr: expect.stringContaining(COPY) });
  const edited = { ".github/papergate.yml": "preset: strict\n", [WORKFLOW]: "# Ours\n" };
  writeFiles(root, { ...edited, [`${COPY}/dist/old.js`]: "" });
  expect(papergate(root, "init").stdout).toContain("from another release");
  expect(papergate(root, "init", "--upgrade").status).toBe(0);
  expect(papergate(root, "init").stdout).not.toContain("from another release");
  expect(["old.js", "action.js"].map((name) => existsSync(join(root, COPY, "dist", name)))).toEqual([false, true]);
  for (const [path, text] of Object.entries(edited)) expect(readFileSync(join(root, path), "utf8")).toBe(text);
});

test("help that is asked for ends with 0, and help for a mistake with 2", () => {
  const statusOf = (args) => papergate(folderWith(), ...args).status;
  expect([["help"], ["help", "audit"], [], ["help", "nonsense"]].map(statusOf)).toEqual([0, 0, 2, 2]);
});

test("init fetches what the paper needs, and says what would spoil the first run", () => {
  const body = "\\input{shared/macros}\\includegraphics{plot}\\includegraphics{made}";
  const root = repositoryWith({
    "main.tex": `\\documentclass{article}\\usepackage{minted}\\begin{document}${body}\\end{document}`,
    ".gitignore": "made.pdf\n",
    "made.pdf": "",
    ".gitattributes": "*.png filter=lfs\n",
    "plot.png": LFS_POINTER,
  });
  git(root, "init", "shared");
  commit(join(root, "shared"), { "macros.tex": "" });
  commit(root, {});
  git(root, "remote", "add", "origin", "https://git.overleaf.com/0123");

  const { stdout } = papergate(root, "init", "--uses", "a/b@c");
  expect(stdout).toMatch(/1 file that git does not track.*\n {4}made\.pdf\n.*minted.*Overleaf/s);
  const [checkout] = parse(readFileSync(join(root, WORKFLOW), "utf8")).jobs.audit.steps;
  expect(checkout.with).toMatchObject({ lfs: true, submodules: "recursive" });
});
