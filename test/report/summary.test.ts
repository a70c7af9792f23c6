import { describe, expect, test } from "vitest";
import { renderSummary, summaryTitle } from "../../src/report/summary.ts";
import { parsed } from "./github-markdown.ts";
import { advisory, blocker, habit, MEASURED, paper, reportOf, unbuilt } from "./reports.ts";

const OPTIONS = {
  maxBytes: 65_535,
  subject: "pull request",
  pdfUrl: "https://host.invalid/pdf",
  fileUrl: (file, line, end) => `https://host.invalid/${file}#L${line}-L${end}`,
} as const;

const pageOf = (papers, options = {}, overrides = {}) =>
  parsed(renderSummary(reportOf(papers, overrides), { ...OPTIONS, ...options }));

describe("the first screen", () => {
  const findings = [
    blocker({ status: "NEW" }),
    blocker({ rule: "draft/todo", title: "A TODO is left", status: "NEW", fails_gate: false }),
    blocker({ rule: "cite/undefined", title: "An old fault", status: "NOT_ADDRESSED", fails_gate: false }),
    advisory({ status: "NEW" }),
  ];
  const change = { fixed: [blocker({ title: "A mended fault" })], body_lines: 14, words: 160 };
  const failing = paper({ findings, change, stage_configured: false, assumptions: ["The stage was guessed."] });
  const page = pageOf([failing], {}, { notices: ["This change edits the config."] });

  test("answers in order: verdict, readiness, length, counts, PDF, notices, blockers by standing", () => {
    const answers = [
      "This pull request fails: 1 new blocker",
      "No: 3 blockers",
      "8.9 of 9 pages, +14 lines, 6 left",
      "3 new, 1 fixed",
      "Download the PDF",
      "This change edits the config.",
      "Blockers that fail this pull request (1)",
      "fig:rates",
      "until a stage is set (1)",
      "A TODO is left",
      "already there (1)",
      "An old fault",
    ];
    const places = answers.map((answer) => page.unfolded.indexOf(answer));
    expect(places).not.toContain(-1);
    expect(places).toEqual(places.toSorted((a, b) => a - b));
    expect(page.links).toContain("https://host.invalid/sections/method.tex#L12-L12");
  });

  test.each(["A line can break", "A mended fault", "████", "The stage was guessed.", "TeX Live 2025"])(
    "folds %s",
    (text) => {
      expect(page.text).toContain(text);
      expect(page.unfolded).not.toContain(text);
    },
  );

  test("of a clean pull request is a few lines", () => {
    const markdown = renderSummary(reportOf([paper()]), OPTIONS);
    expect(markdown).toMatch(/passes\n[\s\S]*\*\*Yes\*\*/);
    expect(markdown.split("<details>")[0].split("\n").filter(Boolean)).toHaveLength(5);
  });

  test("shows a blocker of each rule, however many another has", () => {
    const citations = habit(40).map(({ line }) => blocker({ rule: "cite/undefined", file: "a.tex", line }));
    const { unfolded } = pageOf([paper({ findings: [...citations, blocker({ file: "z.tex" })] })]);
    expect(unfolded).toContain("z.tex:12");
    expect(unfolded).toContain("35 more blockers");
  });

  test("shows the warnings that the change brings, since they may lie where no comment can go", () => {
    const warning = (title, status) => advisory({ rule: "numbers/stale", severity: "moderate", title, status });
    const findings = [warning("An old number", "NEW"), warning("There before", "NOT_ADDRESSED")];
    const { unfolded } = pageOf([paper({ findings })]);
    expect(unfolded).toMatch(/New warnings \(1\).*An old number/s);
    expect(unfolded).not.toContain("There before");
  });

  test("gives a caveat about the PDF beside its link", () => {
    const build = { ...paper().build, detail: "EPS figures are frames." };
    expect(pageOf([paper({ build })]).unfolded).toMatch(/Download the PDF.*EPS figures are frames/s);
  });

  test("does not link to a path outside the repository", () => {
    const { links } = pageOf([paper({ findings: [blocker({ file: "../../other/repo" })] })], { pdfUrl: undefined });
    expect(links).toEqual([]);
  });

  test("gives each paper a row, and puts the failing one's findings first", () => {
    const { unfolded } = pageOf([paper({ main: "a.tex" }), paper({ main: "b.tex", findings: [blocker()] })]);
    expect(unfolded).toMatch(/a\.tex.*Yes.*b\.tex.*No: 1 blocker.*b\.tex.*fig:rates.*a\.tex/s);
  });
});

describe("length", () => {
  test.each([
    [{}, null, "8.9 of 9 pages, 6 lines left"],
    [{}, -1, "8.9 of 9 pages, −1 line, 6 left"],
    [{ body_extent: 9.02, body_pages: 10, lines_left: -1 }, 0, "9.1 of 9 pages, 1 line over"],
    [{ limit: null, lines_left: null }, 3, "8.9 pages, +3 lines, no limit"],
  ])("%o changed by %s", (length, body_lines, phrase) => {
    const change = { fixed: [], body_lines, words: 0 };
    expect(pageOf([paper({ length: { ...MEASURED, ...length }, change })]).unfolded).toContain(phrase);
  });
});

describe("what is not known to be ready is not called ready", () => {
  test.each([
    ["a skipped build", unbuilt({}), "Unknown: not built"],
    ["an untouched paper", unbuilt({ cause: "untouched" }), "touches nothing that the paper reads"],
    [
      "a missing package",
      unbuilt({ status: "failed", cause: "missing-package", detail: "It lacks a.sty." }),
      "lacks a.sty",
    ],
    ["a skipped check", paper({ skipped: [{ check: "anon/author", reason: "No text." }] }), "some checks did not run"],
    ["a limit that only warns", paper({ length: { ...MEASURED, lines_left: -3 } }), "over the page limit"],
    ["a draft", paper({ stage: "draft" }), "Not yet"],
  ])("%s", (_, each, says) => {
    const { unfolded } = pageOf([each]);
    expect(unfolded).toContain(says);
    expect(unfolded).not.toContain("Yes");
    expect(summaryTitle(reportOf([each]))).not.toMatch(/· ready/);
  });

  test("TeX that cannot start is the tooling's fault", () => {
    const papers = [unbuilt({ status: "unavailable", cause: "image", detail: "The pull timed out." })];
    const { unfolded, text } = pageOf(papers);
    expect(unfolded).toMatch(/tooling problem, not a fault in the paper\.\nThe pull timed out/);
    expect(unfolded).not.toMatch(/passes|fails|PDF/);
    expect(text).toContain("There was no build.\nbuild/error, venue/page-limit");
    expect(summaryTitle(reportOf(papers))).toMatch(/^Tooling problem/);
  });

  test("a broken build is named even when its findings are silenced, or the gate never fails", () => {
    const papers = [unbuilt({ status: "failed", cause: "paper", detail: "Undefined control sequence." })];
    const gate = { verdict: "FAIL", ready: false, complete: false, fail_on: "new" };
    expect(pageOf(papers, {}, { gate }).unfolded).toMatch(/fails: broken build.*Undefined control/s);
    const never = { ...gate, verdict: "PASS", fail_on: "never" };
    expect(pageOf(papers, {}, { gate: never }).unfolded).toMatch(/set never to fail.*No: the build failed/s);
  });

  test("a running build has not passed", () => {
    const { unfolded } = pageOf([unbuilt({})], { pending: true });
    expect(unfolded).toContain("Still building");
    expect(unfolded).not.toMatch(/passes|Not built/);
  });
});

describe("cutting", () => {
  const many = reportOf([paper({ findings: [...habit(2_990), ...habit(10).map(({ line }) => blocker({ line }))] })]);

  test("3,000 findings lose advisories, counted, and keep every blocker", () => {
    const markdown = renderSummary(many, OPTIONS);
    const { text } = parsed(markdown);
    const leftOut = Number(/([\d,]+) more places left out/.exec(text)[1].replace(",", ""));
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(65_535);
    expect(text.match(/fig:rates" is not/g)).toHaveLength(10);
    expect(text.match(/as Figure/g).length + leftOut).toBe(2_990);
  });

  test("nothing is cut where there is room", () => {
    expect(renderSummary(many, { ...OPTIONS, maxBytes: Infinity }).match(/as Figure/g)).toHaveLength(2_990);
  });

  test.each([65_535, 20_000, 5_000, 1_000, 300])("Chinese text fits %i bytes and stays whole Markdown", (maxBytes) => {
    const findings = habit(60).map(({ line }) => blocker({ line, explanation: "论文".repeat(15_000) }));
    const markdown = renderSummary(reportOf([paper({ findings })]), { ...OPTIONS, maxBytes });
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(maxBytes);
    expect(markdown).toMatch(/fails: 60 blockers.*left out for space/is);
    expect(parsed(`${markdown}*The end*`).unfolded).toMatch(/The end$/);
  });

  test("one long passage says how much of it is missing", () => {
    const { text } = pageOf([paper({ findings: [blocker({ explanation: "论".repeat(30_000) })] })]);
    expect(text).toContain(`${"论".repeat(999)}… (29,001 characters left out)`);
  });
});

test.each([
  [[paper()], "Passes · ready to submit · 8.9 of 9 pages, +14 lines, 6 left"],
  [[paper(), unbuilt({})], "Passes · 1 of 2 papers known to be ready"],
  [
    [unbuilt({ status: "failed" }, { findings: [blocker({ rule: "build/error" }), blocker()] })],
    "Fails: broken build, 1 other blocker",
  ],
])("the check run's title %#", (papers, title) => expect(summaryTitle(reportOf(papers))).toBe(title));
