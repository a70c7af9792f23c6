// The project as others get it: packed, installed from git, imported, and as a pre-commit hook. npm runs offline.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import { PROJECT, stageAction } from "../support/actions/staged-action.ts";
import { commit, folderWith, git, writeFiles } from "../support/folder.ts";

const paper = (body: string) => `\\documentclass{article}\n\\begin{document}\n${body}\n\\end{document}\n`;
let checkout: string;
let consumer: string;

function npm(cwd: string, ...args: string[]) {
  const settings = ["--offline", "--no-audit", "--no-fund", "--no-update-notifier", `--cache=${folderWith()}`];
  return execFileSync("npm", [...args, ...settings], { cwd, encoding: "utf8", stdio: "pipe" });
}

function installed(source: string) {
  const project = folderWith({ "package.json": '{ "type": "module" }', "paper/main.tex": paper("See \\ref{gone}.") });
  npm(project, "install", source);
  return project;
}

beforeAll(() => {
  checkout = stageAction();
  for (const name of [".pre-commit-hooks.yaml", "script/pre-commit-hook.mjs", "schema", ".gitignore"])
    cpSync(join(PROJECT, name), join(checkout, name), { recursive: true });
  git(checkout, "init");
  commit(checkout, {});
  const [{ filename }] = JSON.parse(npm(checkout, "pack", "--json"));
  consumer = installed(join(checkout, filename));
});

test.each([
  ["npm pack", () => consumer],
  ["a git URL", () => installed(`git+${pathToFileURL(checkout)}`)],
])("installed from %s, it brings no other package, and builds and audits a paper", (_, install) => {
  const cwd = install();
  expect(readdirSync(join(cwd, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["papergate"]);
  const args = ["audit", "paper", "--tex", "local", "--format", "json"];
  const { status, stdout, stderr } = spawnSync(join(cwd, "node_modules/.bin/papergate"), args, {
    cwd,
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([1, ""]);
  const [{ build, length, findings }] = JSON.parse(stdout).papers;
  expect([build.status, length.total_pages]).toEqual(["ok", 1]);
  expect(findings).toContainEqual(expect.objectContaining({ rule: "refs/undefined", subject: "gone" }));
});

test("the licence of each bundled library ships with it", () => {
  const dist = join(consumer, "node_modules/papergate/dist");
  const licences = readFileSync(join(dist, "LICENSES.txt"), "utf8");
  for (const name of ["zod", "probot", "@octokit/core", "pdfjs-dist"]) expect(licences).toContain(`\n${name} `);
  expect(licences).toMatch(
    /Permission is hereby granted.*Apache License|Apache License.*Permission is hereby granted/s,
  );
});

test("the example in docs/api.md type-checks in a strict project with no other types, and runs", () => {
  const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(join(PROJECT, "docs/api.md"), "utf8"));
  const compilerOptions = { strict: true, exactOptionalPropertyTypes: true, module: "nodenext", types: [] };
  writeFiles(consumer, {
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "example.ts": example,
    "common.cts": 'import papergate = require("papergate");\nconsole.log(Object.keys(papergate).sort().join());',
    "wrong.ts": [
      'import { audit } from "papergate";',
      "// @ts-expect-error",
      'await audit({ stage: "final" });',
      "// @ts-expect-error",
      "(await audit()).gate.passed;",
    ].join("\n"),
  });
  const run = (program: string, ...args: string[]) => spawnSync(program, args, { cwd: consumer, encoding: "utf8" });
  expect(run(join(PROJECT, "node_modules/.bin/tsc"))).toMatchObject({ status: 0, stdout: "" });
  const printed = expect.stringMatching(/^paper\/main\.tex:3 .*gone.*\nFAIL\n$/);
  expect(run(process.execPath, "example.js")).toMatchObject({ status: 0, stdout: printed, stderr: "" });
  expect(run(process.execPath, "common.cjs").stdout).toBe("PapergateError,audit\n");
  expect(existsSync(join(consumer, "paper/main.pdf"))).toBe(false);
});

test("the pre-commit hook stops the commit that brings a blocker, and no later one", () => {
  const [{ entry }] = parse(readFileSync(join(checkout, ".pre-commit-hooks.yaml"), "utf8"));
  const root = folderWith();
  git(root, "init");
  writeFiles(root, { ".git/hooks/pre-commit": `#!/bin/sh\nexec '${join(checkout, entry)}'\n` });
  execFileSync("chmod", ["+x", join(root, ".git/hooks/pre-commit")]);
  const faulty = { "main.tex": paper("See \\ref{gone}.") };

  expect(() => commit(root, faulty), "as the first commit").toThrow("refs/undefined");
  commit(root, { "main.tex": paper("Text.") });
  expect(() => commit(root, faulty)).toThrow("refs/undefined");
  git(root, "commit", "--no-verify", "--message", "All the same");
  commit(root, { "main.tex": paper("See \\ref{gone}.\nMore.") });
  expect(spawnSync(join(checkout, entry), { cwd: root }).status, "with nothing staged").toBe(1);
});
