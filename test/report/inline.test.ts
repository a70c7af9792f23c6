import { expect, test } from "vitest";
import { renderAnnotation, renderInlineComment } from "../../src/report/inline.ts";
import { parsed } from "./github-markdown.ts";
import { advisory, blocker, habit } from "./reports.ts";

test("each finding is tagged, worst first, with how to mend it", () => {
  const { text } = parsed(renderInlineComment([advisory({ source_kind: "llm" }), blocker(), blocker()]));
  expect(text).toMatch(/\[Script\] Blocker: The label.*Did you mean.*\[LLM\] Minor: A line can break.*Put ~ before/s);
  expect(text.match(/\[Script\]/g)).toHaveLength(1);
});

test.each(["  as Figure~\\ref{a} shows ", "``quoted''", "```\n@someone\n````", "می\u200cشود\tx"])(
  "a suggestion arrives exactly: %j",
  (suggestion) => {
    const body = renderInlineComment([advisory()], suggestion);
    expect(body.match(/^`{3,}suggestion$/gm)).toHaveLength(1);
    expect(parsed(body).code.at(-1)).toBe(`${suggestion}\n`);
  },
);

test("an empty suggestion deletes the line", () => {
  expect(renderInlineComment([advisory()], "")).toMatch(/```suggestion\n```$/);
});

test.each(["<!-- marker -->", "`".repeat(300), "a\x1b[2J", "a\u202eb", "x".repeat(70_000)])(
  "an unfit suggestion is left out %#",
  (text) => {
    expect(renderInlineComment([advisory()], text)).toBe(renderInlineComment([advisory()]));
  },
);

test("a fix that needs judgement says so", () => {
  const withFix = (safe: boolean) => renderInlineComment([advisory({ fix: { safe, edits: [] } })], "x");
  expect(withFix(false)).toContain("Check this suggestion");
  expect(withFix(true)).not.toContain("Check this suggestion");
});

test("any number of findings fit one comment", () => {
  const findings = habit(500).map(({ line }) => advisory({ title: `Fault ${line}`, explanation: "*".repeat(5_000) }));
  const body = renderInlineComment(findings, "x".repeat(29_000));
  expect(body.length).toBeLessThan(60_000);
  expect(body).toMatch(/\d+ more findings.*```suggestion/s);
});

test.each([
  [blocker(), "failure"],
  [blocker({ fails_gate: false }), "warning"],
  [advisory({ severity: "moderate" }), "warning"],
  [advisory(), "notice"],
])("an annotation's level %#", (finding, level) => {
  expect(renderAnnotation(finding)).toEqual({
    level,
    title: expect.stringContaining(finding.rule),
    message: `${finding.title}\n${finding.explanation}`,
  });
});
