import { readdirSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { audit, PapergateError } from "../../src/index.ts";
import { folderWith, repositoryWith, writeFiles } from "../support/folder.ts";

const paper = (body: string) => `\\documentclass{article}\n\\begin{document}\n${body}\n\\end{document}\n`;

test("gives the report, judges a change against a base, and sees a file anew each time", async () => {
  const cwd = repositoryWith({ "main.tex": paper("See \\ref{old}.") });
  const verdictOf = async (options = {}) => (await audit({ cwd, compile: false, ...options })).gate.verdict;
  expect([await verdictOf(), await verdictOf({ failOn: "never" })]).toEqual(["FAIL", "PASS"]);
  expect(await verdictOf({ base: "HEAD" })).toBe("PASS");
  writeFiles(cwd, { "main.tex": paper("See \\ref{old} and \\ref{new}.") });
  expect(await verdictOf({ base: "HEAD" })).toBe("FAIL");
  expect(readdirSync(cwd).sort()).toEqual([".git", "main.tex"]);
});

test.each([
  ["paper", "takes an object of options"],
  [null, "takes an object of options"],
  [{ failon: "all" }, 'no option "failon". Did you mean "failOn"?'],
  [{ stage: "final" }, /"stage".*camera-ready/],
  [{ timeoutSeconds: 0 }, '"timeoutSeconds"'],
  [{ cwd: "/no/such/folder" }, "not a folder"],
  [{ path: "no-such-paper" }, "no-such-paper"],
])("rejects %j with a PapergateError", async (options, says) => {
  const result = audit(options);
  await expect(result).rejects.toBeInstanceOf(PapergateError);
  await expect(result).rejects.toThrow(says);
});

test("with no TeX, the report is incomplete, unless TeX was asked for by name", async ({ onTestFinished }) => {
  const cwd = folderWith({ "main.tex": paper("Text.") });
  vi.stubEnv("PATH", folderWith());
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await audit({ cwd })).toMatchObject({ gate: { complete: false }, papers: [{ build: { cause: "no-tex" } }] });
  await expect(audit({ cwd, tex: "local" })).rejects.toBeInstanceOf(PapergateError);
});
