import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { RULES } from "../../src/audit/catalogue.ts";
import { article, CONFIG } from "../support/audits.ts";
import { papergate, stagedCli } from "../support/cli.ts";
import { folderWith, git, repositoryWith, writeFiles } from "../support/folder.ts";

const CLEAN = { "main.tex": article("Text.") };
const FAULTY = { "paper/main.tex": article("See~\\ref{a}.") };

describe("audit", () => {
  test("builds the example paper, finds nothing, and writes only to --out", () => {
    const example = fileURLToPath(new URL("../../examples/paper", import.meta.url));
    const before = readdirSync(example, { recursive: true });
    const out = join(folderWith(), "out");
    const { status, stdout, stderr } = papergate(example, "audit", "--tex", "local", "--format", "json", "--out", out);
    const report = JSON.parse(stdout);
    expect([status, stderr, report.papers[0].findings]).toEqual([0, "", []]);
    expect(report.gate).toMatchObject({ verdict: "PASS", ready: true, complete: true });
    expect(readdirSync(out).sort()).toEqual([
      expect.stringMatching(/\.pdf$/),
      "report.json",
      "report.md",
      "report.sarif",
    ]);
    expect(readdirSync(example, { recursive: true })).toEqual(before);
  });

  test.each([
    ["text", /paper\/main\.tex:3/],
    ["json", /"file": "paper\/main\.tex"/],
    ["markdown", /`paper\/main\.tex:3`/],
    ["sarif", /"uri": "paper\/main\.tex"/],
  ])("prints %s, and exits 1 on a blocker", (format, expected) => {
    const { status, stdout, stderr } = papergate(folderWith(FAULTY), "audit", "--no-compile", "--format", format);
    expect([status, stderr, stdout]).toEqual([1, "", expect.stringMatching(expected)]);
  });

  test("paths are relative to the git root, else the working directory, else the paper's folder", () => {
    const mainFrom = (cwd: string, path: string) =>
      JSON.parse(papergate(cwd, "audit", path, "--no-compile", "--format", "json").stdout).papers[0].main;
    expect(mainFrom(join(repositoryWith(FAULTY), "paper"), ".")).toBe("paper/main.tex");
    expect(mainFrom(folderWith(FAULTY), "paper/main")).toBe("paper/main.tex");
    expect(mainFrom(folderWith(), join(folderWith(FAULTY), "paper"))).toBe("main.tex");
  });

  test("with no TeX it still audits and says how to get a build; asked for by name, that is exit 2", () => {
    const run = (...flags: string[]) =>
      spawnSync(process.execPath, [stagedCli(), "audit", ...flags], {
        cwd: folderWith(CLEAN),
        encoding: "utf8",
        env: { ...process.env, PATH: folderWith() },
      });
    expect(run()).toMatchObject({ status: 0, stdout: expect.stringMatching(/install\s+TeX\s+Live/) });
    const named = run("--tex", "local", "--format", "json");
    expect([named.status, JSON.parse(named.stdout).gate.complete]).toEqual([2, false]);
  });

  test("shows progress on a terminal, and clears it", () => {
    const command = `"${process.execPath}" "${stagedCli()}" audit --no-compile`;
    const { stdout } = spawnSync("script", ["-qec", command, "/dev/null"], {
      cwd: folderWith(CLEAN),
      encoding: "utf8",
      env: { ...process.env, TERM: "xterm" },
    });
    expect(stdout).toContain("Reading the source\r\u001B[2K");
  });

  test.each([
    [["audit", "mian.tex"], /no file or folder "mian\.tex"\. Did you mean "main\.tex"\?/],
    [["audit", "slides.typ"], /Typst is not supported/],
    [["audit", "part.tex"], /part\.tex has no \\documentclass/],
    [["audit", "--venue", "nuerips"], /neurips/],
    [["audit", "--stage", "final"], /Allowed choices/],
    [["audit", "--base", "main"], /not in a git repository/],
    [["explain", "refs/undefind"], /Did you mean "refs\/undefined"/],
    [["audti"], /Did you mean audit/],
  ])("%j cannot run: exit 2 and one message", (args, message) => {
    const { status, stdout, stderr } = papergate(
      folderWith({ ...CLEAN, "slides.typ": "", "part.tex": "Text." }),
      ...args,
    );
    expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

test("rules lists every rule, and explain shows one's examples", () => {
  const listed = papergate(folderWith(), "rules")
    .stdout.split("\n")
    .map((line) => line.split(" ")[0]);
  expect(listed).toEqual(expect.arrayContaining(RULES.map(({ id }) => id)));
  expect(papergate(folderWith(), "explain", "refs/undefined").stdout).toMatch(
    /Reported[\s\S]*sec:methd[\s\S]*Not reported/,
  );
});

describe("init", () => {
  const NEURIPS = {
    "my paper/main.tex": "\\documentclass{article}\\usepackage{neurips_2026}\\begin{document}A\\end{document}",
  };
  const read = (root: string, path: string) => parse(readFileSync(join(root, path), "utf8"));

  test("writes the detected paper and venue, no stage, and a workflow with the least permissions", () => {
    const root = repositoryWith(NEURIPS);
    expect(papergate(root, "init", "--uses", "some-lab/papergate@v1").status).toBe(0);
    expect(read(root, CONFIG)).toEqual({ version: 1, papers: [{ main: "my paper/main.tex", venue: "neurips-2026" }] });
    const workflow = read(root, ".github/workflows/papergate.yml");
    expect(workflow.permissions).toEqual({ contents: "read", checks: "write", "pull-requests": "write" });
    expect(workflow.jobs.audit.steps.at(-1).uses).toBe("some-lab/papergate@v1");
    expect(existsSync(join(root, ".github/actions"))).toBe(false);
  });

  test("with nowhere to get the action from, copies in one that git takes", () => {
    const root = repositoryWith({ ...NEURIPS, ".gitignore": "dist/\n" });
    papergate(root, "init", "--stage", "draft", "--forks");
    git(root, "add", "--all");
    expect(git(root, "ls-files")).toMatch(/actions\/papergate\/dist\/action\.js[\s\S]*papergate-forks\.yml/);
    expect(read(root, CONFIG).papers[0]).toMatchObject({ venue: "neurips-2026", stage: "draft" });
  });

  test("replaces nothing unless forced", () => {
    const root = repositoryWith(NEURIPS);
    writeFiles(root, { [CONFIG]: "preset: strict\n" });
    expect(papergate(root, "init", "--uses", "a/b@c").stdout).toContain(`Kept   ${CONFIG}`);
    expect(read(root, CONFIG)).toEqual({ preset: "strict" });
    papergate(root, "init", "--uses", "a/b@c", "--force");
    expect(read(root, CONFIG).papers).toHaveLength(1);
  });
});

test("--fix mends the source, says what it did, and has nothing to do the second time", () => {
  const source = (space, range) =>
    `\\documentclass{article}\r\n\\begin{document}\r\n\\section{A}\\label{a}\r\nSection${space}\\ref{a} takes 10${range}20 minutes.\r\n\\end{document}\r\n`;
  const root = folderWith({ "main.tex": source(" ", "-") });
  expect(papergate(root, "audit", "--no-compile").stdout).toContain("--fix mends 2 findings.");
  expect(readFileSync(join(root, "main.tex"), "utf8")).toBe(source(" ", "-"));
  expect(papergate(root, "audit", "--no-compile", "--fix").stdout).toContain("2 findings in 1 file: refs/tie (1)");
  expect(readFileSync(join(root, "main.tex"), "utf8")).toBe(source("~", "--"));
  expect(papergate(root, "audit", "--no-compile", "--fix").stdout).toContain("Nothing was changed.");
});
