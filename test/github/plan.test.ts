import { describe, expect, test } from "vitest";
import { marksFor } from "../../src/github/deletions.ts";
import { planComments } from "../../src/github/plan.ts";
import { ACTIONS_BOT } from "../../src/github/state.ts";
import { ownThreads } from "../../src/github/threads.ts";
import { reportOf, unbuilt } from "../report/reports.ts";
import { numberedLines, reportWith, tie, todo } from "./findings.ts";

const HUNKS = [
  { start: 1, end: 40 },
  { start: 50, end: 60 },
];
const changed = (lines) => new Map([["main.tex", { hunks: HUNKS, lines }]]);

/** A pull request that takes each plan as GitHub would. */
function pullRequest(diff = changed(numberedLines(70).split("\n"))) {
  const posted = [];
  const run = (findings, maxComments = 20) => {
    const report = Array.isArray(findings) ? reportWith(findings) : findings;
    const threads = ownThreads(posted, [ACTIONS_BOT], "");
    const plan = planComments({ report, head: "a".repeat(40), scope: "", diff, threads, maxComments });
    for (const { id, body } of plan.edits) posted[id] = { ...posted[id], body };
    for (const comment of plan.comments) posted.push({ ...comment, id: posted.length, author: ACTIONS_BOT });
    return plan;
  };
  return { posted, run, fixed: () => posted.map(({ body }) => body.includes("**Fixed**")) };
}

const starts = ({ comments }) => comments.map(({ lines }) => lines.start);
const suggestionIn = ({ body }) => /```suggestion\n(.*?)\n?```/s.exec(body)?.[1];
const QUIET = { comments: [], edits: [] };

describe("new comments", () => {
  test("go only on new findings inside one hunk", () => {
    const plan = pullRequest().run([
      todo(2),
      todo(3, "old", { status: "NOT_ADDRESSED" }),
      todo(45),
      todo(39, "across", { end_line: 51 }),
      todo(55, "range", { end_line: 57 }),
      todo(4, "elsewhere", { file: "other.tex" }),
    ]);
    expect(plan.comments.map(({ lines }) => lines)).toEqual([
      { start: 2, end: 2 },
      { start: 55, end: 57 },
    ]);
  });

  test("are the worst, and the rest do not follow on the next run", () => {
    const { run } = pullRequest();
    const findings = [tie(1, 5), tie(2, 5), tie(3, 5), todo(30)];
    expect(starts(run(findings, 2))).toEqual([30, 1]);
    expect(run(findings, 2)).toMatchObject(QUIET);
    expect(starts(run([...findings, todo(35)], 2))).toEqual([35]);
    expect(pullRequest().run(findings, 0)).toMatchObject(QUIET);
  });

  test("are not doubled when two papers share a file", () => {
    const [paper] = reportWith([todo(2)]).papers;
    expect(starts(pullRequest().run(reportOf([paper, { ...paper, main: "journal.tex" }])))).toEqual([2]);
  });

  test("do not take the places of those that were deleted", () => {
    const findings = [todo(2), todo(3), todo(4)];
    const [report, diff] = [reportWith(findings), changed(undefined)];
    const marks = marksFor(findings.slice(0, 2), []);
    expect(planComments({ report, head: "a", scope: "", diff, threads: [], marks, maxComments: 2 })).toMatchObject(
      QUIET,
    );
  });

  test("fit GitHub's limit, however long the findings", () => {
    const noise = (seed) =>
      String.fromCodePoint(...Array.from({ length: 3000 }, (_, at) => 0x20000 + ((at * at * seed) % 39_989)));
    const long = (seed) => ({ title: noise(seed), quote: noise(seed + 100), explanation: noise(seed + 200) });
    const findings = Array.from({ length: 40 }, (_, at) => tie(1, at + 1, "~", long(at + 1)));
    const { comments } = pullRequest(changed(["x".repeat(29_000)])).run(findings);
    expect(comments.flatMap((comment) => comment.findings)).toHaveLength(40);
    expect(Math.max(...comments.map(({ body }) => body.length))).toBeLessThan(65_536);
  });
});

test("a finding that is silenced is not called fixed", () => {
  const { run, posted, fixed } = pullRequest();
  run([todo(2)]);
  const [paper] = reportWith([]).papers;
  run(reportOf([{ ...paper, silenced: [todo(2)] }]));
  expect(posted[0].body).toContain("**Silenced**");
  expect(fixed()).toEqual([false]);
});

describe("suggestions", () => {
  const edit = (line, column, end_line, end_column, text, file = "main.tex") => ({
    fix: { safe: true, edits: [{ file, line, column, end_line, end_column, text }] },
  });

  test.each([
    ["fixes on one line merge", [tie(3, 5), tie(3, 7, "!")], [3, 3], "Line~3!"],
    ["of two that clash, one is kept", [tie(3, 5), tie(3, 6, "", edit(3, 4, 3, 7, "X"))], [3, 3], "Line~3."],
    ["a fix may reach into the next line", [tie(3, 1, "", edit(3, 8, 4, 1, "~"))], [3, 4], "Line 3.~Line 4."],
    ["a fix may delete its line", [tie(3, 1, "", edit(3, 1, 4, 1, ""))], [3, 3], ""],
    ["a fix may add a line", [tie(3, 1, "", edit(3, 1, 3, 1, "New.\n"))], [3, 3], "New.\nLine 3."],
    ["a fix that leaves the hunk gets none", [tie(40, 1, "", edit(41, 1, 41, 2, "x"))], [40, 40], undefined],
    ["a fix in another file gets none", [tie(3, 1, "", edit(3, 1, 3, 2, "x", "other.tex"))], [3, 3], undefined],
  ])("%s", (_, findings, [start, end], suggestion) => {
    const { comments } = pullRequest().run(findings);
    expect(comments.map((comment) => [comment.lines, suggestionIn(comment)])).toEqual([[{ start, end }, suggestion]]);
  });

  test("are left out where they would damage the file's encoding", () => {
    expect(
      pullRequest(changed(undefined))
        .run([tie(3, 5)])
        .comments.map(suggestionIn),
    ).toEqual([undefined]);
  });

  test("shrink when one of the merged fixes is no longer needed", () => {
    const { run, posted } = pullRequest();
    run([tie(3, 5), tie(3, 7, "!")]);
    run([tie(3, 7, "!")]);
    expect(posted.map(suggestionIn)).toEqual(["Line 3!"]);
    expect(posted[0].body).toMatch(/Fixed.*Space at 3:5/);
  });
});

describe("earlier comments", () => {
  test("stand for a finding that moved or was reworded", () => {
    const { run } = pullRequest();
    run([todo(2, "TODO run the ablation", { title: "A note" })]);
    const reworded = todo(9, "TODO run the second ablation", { title: "A note" });
    expect(run([reworded])).toMatchObject({ ...QUIET, shown: [{ line: 9 }] });
  });

  test("that were stored twice are removed, unless someone has replied", () => {
    const { run, posted } = pullRequest();
    const twins = [todo(2, "TODO", { column: 1 }), todo(2, "TODO", { column: 9 })];
    run(twins);
    expect(run(twins)).toMatchObject({ ...QUIET, removals: [] });
    posted.push({ ...posted[0], id: 2, review: 2, hasReplies: true }, { ...posted[1], id: 3, review: 2 });
    expect(run(twins)).toMatchObject({ ...QUIET, removals: [0, 1] });
    posted[0].hasReplies = true;
    expect(run(twins)).toMatchObject({ ...QUIET, removals: [3] });
  });

  test("follow a finding whose figure changes", () => {
    const { run, posted } = pullRequest();
    const over = (lines) => [todo(2, "The end.", { title: `${lines} lines over` })];
    run(over(30));
    run(over(2));
    expect(posted).toMatchObject([{ body: expect.stringContaining("2 lines over") }]);
    expect(run(over(2))).toMatchObject(QUIET);
  });

  test("leave a new occurrence above them to get its own comment", () => {
    const { run, posted } = pullRequest();
    run([todo(10, "TODO")]);
    posted[0].lines = { start: 11, end: 11 };
    expect(starts(run([todo(3, "TODO"), todo(11, "TODO")]))).toEqual([3]);
  });

  test("are marked fixed once, and revived when the finding returns", () => {
    const { run, fixed } = pullRequest();
    run([todo(2), todo(5)]);
    run([todo(5)]);
    expect(fixed()).toEqual([true, false]);
    expect(run([todo(5)])).toMatchObject(QUIET);
    expect(run([todo(8, "TODO 2"), todo(5)])).toMatchObject({ comments: [], edits: [{ revived: [{ line: 8 }] }] });
    expect(fixed()).toEqual([false, false]);
  });

  test("once fixed, do not swallow another fault of the same kind", () => {
    const { run, fixed } = pullRequest();
    run([todo(2)]);
    run([]);
    expect(starts(run([todo(20)]))).toEqual([20]);
    expect(fixed()).toEqual([true, false]);
  });

  test("are marked fixed although the base has a fault that reads the same", () => {
    const { run, fixed } = pullRequest();
    const old = todo(65, "TODO", { status: "NOT_ADDRESSED" });
    run([todo(2, "TODO"), old]);
    run([old]);
    expect(fixed()).toEqual([true]);
  });

  test("are not marked fixed when a rebase moves the fault into the base", () => {
    const { run } = pullRequest();
    run([todo(2)]);
    expect(
      run(reportWith([todo(2, "TODO 2", { status: "NOT_ADDRESSED" })], {}, { base: "b".repeat(40) })),
    ).toMatchObject(QUIET);
  });

  test.each([
    ["its rule was skipped", reportWith([], { skipped: [{ check: "draft/todo", reason: "No build." }] }), false],
    ["its rule is off", reportWith([], { passed: [] }), false],
    ["the change no longer touches the paper", reportOf([unbuilt({ cause: "untouched" })]), true],
  ])("when a finding is absent because %s", (_, report, marked) => {
    const { run, fixed } = pullRequest();
    run([todo(2)]);
    run(report);
    expect(fixed()).toEqual([marked]);
  });
});
