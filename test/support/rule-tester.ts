import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { exampleFiles } from "../../src/audit/example.ts";
import type { Example, InvalidExample, Rule } from "../../src/audit/rule.ts";
import { buildPaper } from "../../src/build/latexmk.ts";
import { editedText } from "../../src/findings/edits.ts";
import { readPaper } from "../../src/paper/read.ts";
import { SourceFile } from "../../src/paper/source.ts";
import { diskWorkspace, memoryWorkspace } from "../../src/paper/workspaces.ts";
import { examine, NOT_BUILT } from "../../src/pipeline/examine.ts";
import { resolveTarget } from "../../src/venue/resolve.ts";
import { folderWith } from "./folder.ts";
import { checkedEntries } from "./scholar.ts";

const SEVERITY = { blocker: "major", warning: "moderate", minor: "minor", strict: "minor" };

export function strictSettings({ visibility = "private", owner }: Pick<Example, "visibility" | "owner"> = {}) {
  return { strict: true, rules: {}, isIgnored: () => false, repository: { visibility, owner: async () => owner } };
}

/** Puts shell scripts first on the PATH, until the test ends. */
export function installStandIns(scripts: Record<string, string>) {
  const names = Object.keys(scripts);
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, `#!/bin/sh\n${scripts[name]}\n`])));
  for (const name of names) chmodSync(join(folder, name), 0o755);
  const { PATH } = process.env;
  process.env.PATH = `${folder}${delimiter}${PATH}`;
  onTestFinished(() => {
    process.env.PATH = PATH;
  });
}

/** Runs one rule on an example, at the strict preset, with a real build where the rule or the example needs one. */
export async function runExample(rule: Rule, example: Omit<Example, "name">, files = exampleFiles(example)) {
  const builds = example.build || rule.needs !== undefined;
  if (example.standIns) installStandIns(example.standIns);
  const onDisk = builds || example.standIns !== undefined;
  const paper = await readPaper(onDisk ? diskWorkspace(folderWith(files)) : memoryWorkspace(files), "main.tex");
  const earlier = example.earlier && (await readPaper(memoryWorkspace(exampleFiles(example.earlier)), "main.tex"));
  const options = { tex: "local", shellEscape: false, latexmkrc: false } as const;
  const build = builds ? await buildPaper(paper, options, { outFolder: folderWith() }) : NOT_BUILT;
  const lookedUp = example.records && { entries: await checkedEntries(paper, example.records) };
  const at = (strict: boolean) =>
    examine(
      paper,
      resolveTarget(paper, example),
      build,
      { ...strictSettings(example), strict },
      { earlier, lookedUp, rules: [rule] },
    );
  const results = await at(true);
  expect(results.skipped, build.messages.map(({ text }) => text).join("\n")).toEqual([]);
  if (example.build && rule.needs !== "log") expect(build.status).toBe("ok");
  return { ...results, paper, files, byDefault: async () => (await at(false)).findings };
}

/** How many findings each preset shows. */
export async function countsByPreset(rule: Rule, example: Omit<Example, "name">) {
  const { findings, byDefault } = await runExample(rule, example);
  return { default: (await byDefault()).length, strict: findings.length };
}

export async function checkValid(rule: Rule, example: Example) {
  expect((await runExample(rule, example)).findings).toEqual([]);
}

/** Checks each finding's line, the first one's wording and level, and that the fixes mend what was found. */
export async function checkInvalid(rule: Rule, example: InvalidExample) {
  const { findings, files, paper, byDefault } = await runExample(rule, example);
  const sourceAt = (path: string) => new SourceFile(path, String(files[path]));
  const lines = findings.map(({ file, line }) => sourceAt(file).text.split("\n")[line - 1]);
  expect(lines).toEqual(example.finds.map((text) => expect.stringContaining(text)));
  const [first] = findings;
  expect(`${first.title} ${first.explanation}`).toContain(example.says ?? "");
  expect(first.severity).toBe(SEVERITY[example.level ?? rule.level]);
  const isShown = (await byDefault()).some(({ line, subject }) => line === first.line && subject === first.subject);
  expect(isShown, "shown at the default preset").toBe((example.level ?? rule.level) !== "strict");

  const edits = findings.flatMap(({ fix }) => fix?.edits ?? []);
  expect(edits.length > 0, "an example shows its fixed text exactly when it has a fix").toBe(
    example.fixed !== undefined,
  );
  if (example.fixed === undefined) return;
  expect(rule.fix).toBeDefined();
  const fixedFiles = { ...files };
  for (const path of new Set(edits.map(({ file }) => file))) {
    fixedFiles[path] = editedText(
      sourceAt(path),
      edits.filter(({ file }) => file === path),
    );
  }
  expect(Object.values(fixedFiles).join("\n")).toContain(example.fixed);
  const after = await runExample(rule, example, fixedFiles);
  expect(after.findings.filter(({ fix }) => fix)).toEqual([]);
  expect(after.paper.syntaxProblems.length).toBeLessThanOrEqual(paper.syntaxProblems.length);
}
