import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { renderTerminal } from "../../src/report/terminal.ts";
import { advisory, blocker, habit, paper, reportOf, unbuilt } from "./reports.ts";

const shown = (papers, options = {}) =>
  renderTerminal(reportOf(papers), { colour: false, width: 80, verbose: false, ...options });

test("goes from blockers to the verdict", () => {
  const text = shown([unbuilt({}, { findings: [advisory(), blocker()], assumptions: ["The venue was guessed."] })]);
  const headings = text.match(/^[A-Z]\w+/gm);
  expect(headings.join(" ")).toBe("Blockers Improvements Passed Skipped Assumed Build Change Length Ready FAIL");
  expect(text).toContain(
    'sections/method.tex:12:5\n    │ see \\ref{fig:rates}\n    It prints as ??. Did you mean "fig:rate"?',
  );
});

test("what stops the build comes first", () => {
  const findings = [blocker({ file: "a.tex" }), blocker({ rule: "build/error", file: "z.tex" })];
  expect(shown([paper({ findings })])).toMatch(/z\.tex.*a\.tex/s);
});

test("a habit is one entry, unless verbose", () => {
  const papers = [paper({ findings: habit(50) })];
  const text = shown(papers);
  expect(text.match(/method\.tex:/g)).toHaveLength(3);
  expect(text.match(/Put ~ before/g)).toHaveLength(1);
  expect(text).toMatch(/50 places.*47 more/s);
  expect(shown(papers, { verbose: true }).match(/method\.tex:/g)).toHaveLength(50);
});

test("a model's findings are never folded into a habit", () => {
  const text = shown([paper({ findings: habit(6, { rule: "review/claims", source_kind: "llm" }) })]);
  expect(text.match(/\[LLM\]/g)).toHaveLength(6);
});

test("what did not run is given once a reason, and never as passed", () => {
  const text = shown([unbuilt({}, { passed: ["build/error", "cite/undefined"] })]);
  expect(text).toContain("Passed    1 check: cite/undefined\n");
  expect(text).toContain("There was no build. Not run: build/error, venue/page-limit");
  expect(text).toMatch(/Ready +Unknown.*\nPASS .*did not run/);
});

test("130 passed rules stay compact", () => {
  const passed = Array.from({ length: 130 }, (_, index) => `${["refs", "type"][index % 2]}/rule-${index}`);
  expect(shown([paper({ passed })])).toContain("130 checks: refs (65), type (65)\n");
});

test("colour changes nothing but colour", () => {
  const papers = [paper({ findings: [blocker(), ...habit(9)] })];
  const coloured = shown(papers, { colour: true });
  expect(coloured).not.toBe(shown(papers));
  expect(stripVTControlCharacters(coloured)).toBe(shown(papers));
});

test.each([40, 60, 100])("wraps to %i cells, where a Chinese character takes two", (width) => {
  const findings = [
    blocker({ explanation: "word ".repeat(60) }),
    advisory({ explanation: "论".repeat(90), quote: "文".repeat(90) }),
  ];
  const text = shown([paper({ findings })], { width });
  expect(text.split("\n").filter((line) => line.replace(/[论文]/g, "..").length > width)).toEqual([]);
  expect(text.match(/论/g)).toHaveLength(90);
});

test("paths are given as the caller can open them", () => {
  expect(shown([paper({ findings: [blocker()] })], { pathOf: (file) => `../${file}` })).toContain(
    "../sections/method.tex:12:5",
  );
});

test("says how many findings --fix mends, and afterwards what it did", () => {
  const fix = (safe) => ({ fix: { safe, edits: [] } });
  const findings = [...habit(3, fix(true)), advisory({ rule: "cite/textual", ...fix(false) })];
  expect(shown([paper({ findings })])).toContain("--fix mends 3 findings.");
  const report = reportOf([paper()], { applied_fixes: habit(3) });
  expect(renderTerminal(report, { colour: false, width: 80, verbose: false })).toContain(
    "3 findings in 1 file: refs/tie (3)",
  );
});
