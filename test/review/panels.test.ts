// Scripted panels test the counting, and say nothing of a review's quality.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { audit } from "../../src/pipeline/audit.ts";
import { panelOptionsOf } from "../../src/pipeline/panel-options.ts";
import { reviewFiles } from "../../src/report/review-files.ts";
import { Mishap, startModel } from "../support/model-server.ts";
import { OVERCLAIM, remark, reviewWith, WRONG_BOUND, withFreshCaches } from "./script.ts";

withFreshCaches();
const SHORT = "Streams are long, and memory is short";
const SCORES = { innovation: 8, method: 4, foundation: 6, outcomes: 22 };

const issue = (quote, severity, more = {}) =>
  remark(quote, { role: "strict", effect: "It costs rank.", check: "Read it again.", severity, ...more });

/** The chair groups the issues by title, and lets them stand. */
function byTitle({ prompt }, verdictOf = () => "stands") {
  const ids = new Map();
  for (const [, id, title] of prompt.matchAll(/^id (\d+)\ntitle: (.*)/gm))
    ids.set(title, [...(ids.get(title) ?? []), Number(id)]);
  return { groups: [...ids].map(([title, own]) => ({ ids: own, reasoning: "", verdict: verdictOf(title) })) };
}

async function heard(raised, { chair = byTitle, files = {}, options = {}, variables = {} } = {}) {
  const script = (request) => {
    if (request.step === "chair") return chair(request);
    const issues = raised[Number(/You are panel (\d)/.exec(request.prompt)[1]) - 1];
    const experts = [{ role: "strict", view: "It is thin." }];
    return issues instanceof Mishap
      ? issues
      : {
          experts,
          issues,
          strengths: ["It is short."],
          assessment: "It needs work.",
          scores: SCORES,
          advice: "decline",
        };
  };
  const run = await reviewWith(script, files, { panels: raised.length, ...options }, undefined, variables);
  const levels = run.findings.map(
    ({ severity, panel }) => `${severity} ${panel.panels}${panel.consensus ? " agreed" : ""}`,
  );
  return { ...run, levels: levels.sort(), text: reviewFiles(run.report)["review_report.md"] };
}

test("of three panels, two make a consensus, which rises one level; the rest is listed by panel", async () => {
  const { levels, text, review, requests } = await heard([
    [issue(OVERCLAIM, "moderate"), issue(WRONG_BOUND, "minor")],
    [issue(OVERCLAIM, "minor"), issue(SHORT, "moderate"), issue(SHORT, "moderate")],
    [issue(OVERCLAIM, "moderate"), issue(WRONG_BOUND, "minor"), issue("The proposal has no such words.", "major")],
  ]);
  expect(levels).toEqual(["major 1,2,3 agreed", "moderate 1,3 agreed", "moderate 2"]);
  expect([review.status, review.score, review.panels.grade, review.dropped.unquoted]).toEqual([
    "ok",
    undefined,
    undefined,
    1,
  ]);
  expect(requests.map(({ step }) => step)).toEqual(["panel", "panel", "panel", "chair"]);
  expect(text).toMatch(/3 panels: 1 P0 and 2 P1, 2 by consensus[\s\S]*Raised from P1[\s\S]*by panel\n\n### Panel 2/);
  expect(text).toMatch(
    /Place: .*main\.tex:10.*\n- Problem: .*\n- Effect on the decision: .*\n- Fix: .*\n- To check the fix: /,
  );
  expect(text.match(/^## .*/gm).at(-1)).toBe("## Order of edits");
  expect(text.match(/It needs work/g)).toHaveLength(3);
});

test("of five panels, it takes three", async () => {
  const [claim, bound] = [issue(OVERCLAIM, "minor"), issue(WRONG_BOUND, "minor")];
  expect((await heard([[claim, bound], [claim, bound], [claim], [], []])).levels).toEqual([
    "minor 1,2",
    "moderate 1,2,3 agreed",
  ]);
});

test("one panel raises nothing a level, however many of its experts agree", async () => {
  const { levels, text } = await heard([[issue(OVERCLAIM, "minor"), issue(OVERCLAIM, "minor", { role: "method" })]]);
  expect([levels, text]).toEqual([["minor 1"], expect.stringContaining("there is no consensus")]);
});

test("a lost panel is reported, and the others count", async () => {
  const own = [issue(OVERCLAIM, "minor")];
  const { levels, review, text, report } = await heard([new Mishap("refusal"), own, own]);
  expect([levels, review.status, report.gate.verdict]).toEqual([["moderate 2,3 agreed"], "partial", "PASS"]);
  expect(text).toMatch(/2 of 3 panels[\s\S]*### Panel 1 .*\n\nIt was lost/);
});

test("what the chair refutes or does not reach is no finding, and stays in the panel's own review", async () => {
  const raised = [[issue(OVERCLAIM, "major")], [issue(OVERCLAIM, "major")]];
  const refuted = await heard(raised, { chair: (request) => byTitle(request, () => "refuted") });
  expect([refuted.levels, refuted.text]).toEqual([[], expect.stringContaining("_(refuted)_")]);
  const lost = await heard([[issue(SHORT, "major")]], { chair: () => new Mishap("refusal") });
  expect([lost.levels, lost.review.status, lost.text]).toEqual([
    [],
    "partial",
    expect.stringMatching(/Incomplete[\s\S]*not checked/),
  ]);
});

test("a chair cannot make a consensus of unrelated issues, or count one twice", async () => {
  const chair = () => ({ groups: [[1, 2, 7], [1]].map((ids) => ({ ids, reasoning: "", verdict: "stands" })) });
  const raised = [
    [issue(OVERCLAIM, "minor", { title: "Too bold" })],
    [issue(WRONG_BOUND, "minor", { title: "A flipped sign" })],
  ];
  expect((await heard(raised, { chair })).levels).toEqual(["minor 1", "minor 2"]);
});

test("models take turns, and two that agree give high confidence", async () => {
  const [claim, bound] = [issue(OVERCLAIM, "minor"), issue(WRONG_BOUND, "minor")];
  const variables = { PAPERGATE_MODEL: "compatible:one,compatible:two" };
  const { findings, requests } = await heard([[claim, bound], [claim], [bound]], { variables });
  const modelOf = (number) => requests.find(({ prompt }) => prompt.includes(`You are panel ${number}`)).body.model;
  expect([1, 2, 3].map(modelOf)).toEqual(["one", "two", "one"]);
  expect(findings.map(({ confidence }) => confidence)).toEqual(["high", "medium"]);
});

test("a grade comes on request, marked unofficial", async () => {
  const { text, review } = await heard([[]], { options: { grade: true } });
  expect([review.panels.grade.score, text]).toEqual([70, expect.stringContaining("Unofficial score: 70 of 100")]);
});

test("a Chinese text gets a Chinese report, unless the config asks otherwise", async () => {
  const claim = "本项目将彻底解决所有数据流的过滤问题";
  const files = {
    "main.tex": `\\documentclass{ctexart}\\begin{document}\\section{立项依据}\n${claim}。以下内容均为虚构。\\end{document}`,
  };
  const { text, requests } = await heard([[issue(claim, "moderate")], [issue(claim, "moderate")]], { files });
  expect([requests[0].prompt, text]).toEqual([
    expect.stringContaining("Write in Chinese"),
    expect.stringMatching(/共识问题[\s\S]*由 P1 提升/),
  ]);
  const english = await heard([[]], { files: { ...files, ".github/papergate.yml": "review: { language: English }" } });
  expect(english.text).toContain("# Panel review");
});

test("a real model's replies on examples/proposal give a Chinese report that leads with the fatal faults", async () => {
  const recorded = JSON.parse(readFileSync(new URL("recorded-panels.json", import.meta.url), "utf8"));
  const { settings } = await startModel(({ step, prompt }) =>
    step === "chair" ? recorded.chair : recorded.panels[Number(/You are panel (\d)/.exec(prompt)[1]) - 1],
  );
  const options = { path: "examples/proposal", venue: "nsfc-2026", mode: "deep-review", model: settings() };
  const { report } = await audit(options);
  expect(report.papers[0].review).toMatchObject({ status: "ok", dropped: { unquoted: 0, unsourced: 0 } });
  const text = reviewFiles(report)["review_report.md"];
  expect(text).toContain("3 个专家组：P0 问题 9 个，P1 问题 1 个，其中 10 个为共识。");
  const steps = text.split("## 建议的修改顺序")[1].match(/\d-\S+\.md:\d+/g);
  expect(steps.slice(0, 2).sort()).toEqual(["2-研究内容.md:15", "2-研究内容.md:25"]);
});

test.each([
  [{ panels: "6" }, undefined, "from 1 to 5"],
  [{ panels: "two" }, undefined, "from 1 to 5"],
  [{ grade: true }, "theory", "Choose one"],
])("%j with the focus %s is refused", (flags, focus, message) => {
  expect(() => panelOptionsOf(flags, focus)).toThrow(message);
});
