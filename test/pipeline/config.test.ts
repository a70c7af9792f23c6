import { describe, expect, test } from "vitest";
import { article, auditFiles, blockersOf, CONFIG, findingsOf } from "../support/audits.ts";

const FAULTY = { "main.tex": article("See~\\ref{a}. TODO\n\\input{old/part}"), "old/part.tex": "See~\\ref{b}." };
const withConfig = (text: string, options = {}) => auditFiles({ ...FAULTY, [CONFIG]: text }, options);
const subjects = (findings: { subject: string }[]) => findings.map(({ subject }) => subject).sort();

describe("a mistake is named with its line and the nearest valid name", () => {
  test.each([
    ["preset: strict\nfail_on: all", /yml:2: Unknown key "fail_on"\. Did you mean "fail-on"\?/],
    ["papers:\n  - main: main.tex\n    stage: camera_ready", /yml:3: stage must be .* Did you mean "camera-ready"\?/],
    ["papers:\n  - main: main.tex\n    page-limt: 8", /yml:3: .*"page-limit"/],
    ["papers:\n  - venue: nuerips-2026", /yml:2: .*neurips-2026/],
    ["papers:\n  - page-limit: nine", /yml:2: page-limit must be a number/],
    ["venue: acmart", /yml:1: "venue" belongs to an item of "papers"/],
    ["rules:\n  draft/todo: off\n  refs/undefind: off", /yml:3: Unknown rule .* "refs\/undefined"/],
    ["rules:\n  draft/todo: warn", /yml:2: draft\/todo must be off, blocker, warning/],
    ["rules:\n  draft/todo:\n    options: {a: 1}", /yml:2: draft\/todo takes no options/],
    ["rules:\n  venue/required-section:\n    options:\n      confirm: []", /yml:4: .* no option "confirm"/],
    ["ignore: [a\npreset: strict", /yml:\d: This is not valid YAML/],
    ["version: 2", /yml:1: This Papergate reads config version 1, not 2/],
    ['version: "1"', /yml:1: Write the version without quotes/],
    ["preset: strict\nignore:\n  - *.bbl", /yml:3: .* needs quotes: "\*\.bbl"/],
    ["preset: strict\n---\nfail-on: all", /yml:2: .* second document/],
    ["ignore:\n  - old/\n  - '!old/keep.tex'", /yml:3: ignore takes no exceptions/],
    ["image: other", /Unknown key "image"/],
    ["papers:\n  - main: mian.tex", /names "mian\.tex".* Did you mean "main\.tex"\?/],
  ])("%j", async (text, message) => {
    await expect(withConfig(text)).rejects.toThrow(message);
  });
});

test.each([
  ["", ["TODO", "a", "b"]],
  ["# nothing yet\nrules:\n", ["TODO", "a", "b"]],
  ["rules: {refs/undefined: off}", ["TODO"]],
  ["\uFEFFrules:\r\n  refs/undefined: false\r\n", ["TODO"]],
  ["rules: {refs/*: warning}", ["TODO"]],
  ["rules: {refs/*: off, refs/undefined: blocker, draft/todo: {level: minor}}", ["a", "b"]],
  ["ignore: ['old\\part.tex']", ["TODO", "a"]],
  ["rules:\n\u00A0\u00A0refs/undefined:\u00A0off", ["TODO"]],
  ["ignore: [old/]", ["TODO", "a"]],
  ["ignore: ['part.*']", ["TODO", "a"]],
  ["papers: [{main: ./main.tex, stage: draft}]", ["a", "b"]],
])("%j leaves the blockers %j", async (text, expected) => {
  expect(subjects(blockersOf(await withConfig(text)))).toEqual(expected);
});

test("flags overrule the config, which overrules detection", async () => {
  const text = "fail-on: never\npapers: [{main: main.tex, venue: icml-2026, stage: draft}]";
  const configured = await withConfig(text);
  expect([configured.gate.verdict, configured.papers[0].venue, configured.papers[0].stage]).toEqual([
    "PASS",
    "icml-2026",
    "draft",
  ]);
  const flagged = await withConfig(text, { venue: "tmlr", stage: "preprint", failOn: "all" });
  expect([flagged.gate.verdict, flagged.papers[0].venue, flagged.papers[0].stage]).toEqual([
    "FAIL",
    "tmlr",
    "preprint",
  ]);
});

test("several papers each get their own settings, and a path narrows them", async () => {
  const files = {
    "a/p.tex": article("TODO"),
    "b/p.tex": article("TODO"),
    [CONFIG]: "papers: [{main: a/p.tex, stage: draft}, {main: b/p.tex}]",
  };
  expect(
    findingsOf(await auditFiles(files), "draft/todo").map(({ file, gate_blocker }) => [file, gate_blocker]),
  ).toEqual([
    ["a/p.tex", false],
    ["b/p.tex", true],
  ]);
  expect((await auditFiles(files, { path: "a" })).papers.map(({ main, stage }) => [main, stage])).toEqual([
    ["a/p.tex", "draft"],
  ]);
});

describe("suppression comments", () => {
  test.each([
    ["the next line", "% papergate-ignore refs/undefined\n% more\n\\ref{a}\n\\ref{b}", ["b"]],
    ["the same line", "\\ref{a} % papergate-ignore refs/undefined made by the build\n\\ref{b}", ["b"]],
    ["only the rules named", "\\ref{a} \\cite{c} TODO % papergate-ignore cite/undefined, draft/*", ["a"]],
    ["every rule", "\\ref{a} TODO % papergate-ignore", []],
    [
      "a region",
      "% papergate-disable refs/undefined\n\\ref{a}\n\n\\ref{b}\n% papergate-enable refs/undefined\n\\ref{c}",
      ["c"],
    ],
    ["the rest of the file", "\\ref{a}\n% papergate-disable\n\\ref{b}", ["a"]],
    ["not from code", "\\verb|% papergate-ignore| \\ref{a}", ["a"]],
  ])("%s", async (_, body, expected) => {
    expect(subjects(blockersOf(await auditFiles({ "main.tex": article(body) })))).toEqual(expected);
  });

  test("one that names no rule silences nothing, and is pointed out", async () => {
    const report = await auditFiles({ "main.tex": article("\\ref{a} % papergate-ignore refs/undefind") });
    expect(subjects(blockersOf(report))).toEqual(["a"]);
    expect(report.notices).toEqual([expect.stringMatching(/main.tex:3 .*Did you mean "refs\/undefined"/)]);
  });
});
