import { createRequire } from "node:module";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { renderSarif } from "../../src/report/sarif.ts";
import { advisory, blocker, habit, paper, reportOf, unbuilt } from "./reports.ts";

// The schema is draft 4 only by these two keys.
const { $schema, id, ...schema } = createRequire(import.meta.url)(
  "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json",
);
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

const RULES = [
  { id: "refs/undefined", summary: "A reference has no label", description: "It prints as ??. ".repeat(99) },
];

function runOf(papers) {
  const log = JSON.parse(renderSarif(reportOf(papers), RULES, "0.1.0"));
  validate(log);
  expect(validate.errors).toBeNull();
  return log.runs[0];
}

test("the schema does refuse a bad log", () => {
  expect(validate({ version: "2.1.0", runs: [{ tool: { driver: { name: "x" } }, results: [{}] }] })).toBe(false);
});

test("a result has what code scanning asks for, and its fix", () => {
  const file = "my paper/引言#1:a.tex";
  const edit = { file, line: 12, column: 10, end_line: 12, end_column: 19, text: "fig:rate\n" };
  const finding = blocker({ file, status: "NEW", fingerprint: "abc", fix: { safe: false, edits: [edit] } });
  const { results, tool } = runOf([paper({ findings: [finding] })]);
  const artifactLocation = { uri: "my%20paper/%E5%BC%95%E8%A8%80%231%3Aa.tex" };
  const replacement = { deletedRegion: { startColumn: 10, endColumn: 19 }, insertedContent: { text: "fig:rate\n" } };
  expect(results).toMatchObject([
    {
      ruleId: "refs/undefined",
      level: "error",
      baselineState: "new",
      message: { text: `${finding.title}. ${finding.explanation}` },
      partialFingerprints: { primaryLocationLineHash: "abc" },
      locations: [{ physicalLocation: { artifactLocation, region: { startLine: 12, startColumn: 5, endColumn: 20 } } }],
      fixes: [{ artifactChanges: [{ artifactLocation, replacements: [replacement] }] }],
    },
  ]);
  expect(tool.driver.rules[0].fullDescription.text.length).toBeLessThanOrEqual(1024);
});

test("a rule that is not in the catalogue is still described", () => {
  const { results, tool } = runOf([
    paper({ findings: [advisory({ rule: "review/claims", status: "NOT_ADDRESSED" })] }),
  ]);
  expect(results[0]).toMatchObject({ level: "note", baselineState: "unchanged" });
  expect(tool.driver.rules[results[0].ruleIndex].id).toBe("review/claims");
});

test("a fault in a file that two papers share is one result", () => {
  const { results } = runOf([paper({ findings: [blocker()] }), paper({ main: "b.tex", findings: [blocker()] })]);
  expect(results).toHaveLength(1);
  expect(results[0]).not.toHaveProperty("baselineState");
});

test("what did not run is on record", () => {
  const [invocation] = runOf([unbuilt({ status: "unavailable", cause: "no-tex" })]).invocations;
  expect(invocation.executionSuccessful).toBe(false);
  expect(JSON.stringify(invocation)).toContain("Not checked: build/error, venue/page-limit");
});

test("past code scanning's limit, the least important results go", () => {
  const report = reportOf([paper({ findings: [...habit(25_001), blocker()] })]);
  const [run] = JSON.parse(renderSarif(report, RULES, "0.1.0")).runs;
  expect(run.results).toHaveLength(25_000);
  expect(run.results[0].level).toBe("error");
  expect(JSON.stringify(run.invocations)).toContain("2 findings left out");
});
