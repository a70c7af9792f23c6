import { describe, expect, test } from "vitest";
import { memoOf } from "../../src/findings/memo.ts";
import { lineOf } from "../action/paper.ts";
import { article, auditFiles, findingsOf } from "../support/audits.ts";
import { Mishap } from "../support/model-server.ts";
import { OVERCLAIM, remark, reviewer, reviewWith, sieve, withFreshCaches } from "./script.ts";

withFreshCaches();
const after = (report) => ({ mode: "re-audit", earlier: async () => memoOf(report) });
const everyFinding = (report) => [...findingsOf(report), ...report.papers[0].change.fixed];

describe("a static finding", () => {
  const twice = "See \\ref{gone} for the aim.\n\nSee \\ref{gone} for the result.";
  test.each([
    ["fixed", twice, `${twice}\\label{gone}`, ["FULLY_ADDRESSED", "FULLY_ADDRESSED"]],
    ["half fixed", twice, "See \\ref{gone} for the aim.", ["PARTIALLY_ADDRESSED", "FULLY_ADDRESSED"]],
    ["made more often", "See \\ref{gone} for the aim.", twice, ["NEW", "NOT_ADDRESSED"]],
    ["made a blocker", "A\\label{x} B\\label{x}", "A\\label{x} B\\label{x} \\ref{x}", ["NOT_ADDRESSED"]],
    ["made a warning", "A\\label{x} B\\label{x} \\ref{x}", "A\\label{x} B\\label{x}", ["PARTIALLY_ADDRESSED"]],
    ["moved", "See \\ref{gone}.\n\nMore.", "More.\n\nAnd more.\n\nSee\n\\ref{gone}.", ["NOT_ADDRESSED"]],
    ["reworded", "See \\ref{gone} for the aim.", "Our goal stands in \\ref{gone}.", ["NOT_ADDRESSED"]],
  ])("that is %s", async (_, before, now, statuses) => {
    const report = await auditFiles(
      { "main.tex": article(now) },
      after(await auditFiles({ "main.tex": article(before) })),
    );
    expect(everyFinding(report).map(({ status }) => status)).toEqual(statuses);
  });

  test("stays open when its check does not run", async () => {
    const files = { "main.tex": article("A\\label{unused}") };
    const report = await auditFiles(files, after(await auditFiles(files, { preset: "strict" })));
    expect(findingsOf(report, "refs/orphan-label")).toMatchObject([
      { status: "NOT_ADDRESSED", status_note: expect.stringContaining("did not run") },
    ]);
  });
});

describe("a model's finding", () => {
  const SOFTER = "Our sieve is faster than the baseline on two data sets.";
  const HALF = "Our sieve is faster than the baseline on all inputs.";
  const WORSE = "Our sieve is provably faster than every possible method on all inputs.";
  const REWORDED = "Whatever the input, no other method is as fast as our sieve.";
  const says =
    (status, quote = "") =>
    () => ({ reasoning: "As it reads now.", status, quote });

  /** The second review repeats nothing, unless `remarks` are given. */
  async function reAudit(edit, recheck, { kind = "contradiction", remarks = [], options = {} } = {}) {
    const first = await reviewWith(reviewer([remark(OVERCLAIM, { kind })]));
    const source = sieve(edit);
    const second = await reviewWith(
      reviewer(remarks, { recheck }),
      { "main.tex": source },
      { ...after(first.report), ...options },
    );
    const all = everyFinding(second.report).filter(({ source_kind }) => source_kind === "llm");
    const followed = all.find(({ fingerprint }) => fingerprint === first.findings[0].fingerprint);
    return { ...second, source, all, followed, asked: second.requests.filter(({ step }) => step === "recheck") };
  }

  test.each([
    ["fixed", SOFTER, says("fixed", SOFTER), "FULLY_ADDRESSED"],
    ["half fixed", HALF, says("partly", HALF), "PARTIALLY_ADDRESSED"],
    ["made worse", WORSE, says("worse", WORSE), "NOT_ADDRESSED"],
    ["reworded", REWORDED, says("unchanged", REWORDED), "NOT_ADDRESSED"],
  ])("that is %s", async (_, claim, recheck, status) => {
    const { followed, asked, source, all } = await reAudit({ claim, top: "One.\n\nTwo.\n\n" }, recheck);
    expect([all.length, followed.status]).toEqual([1, status]);
    expect(asked[0].prompt.split("<before>")[1].split("<now>")).toEqual([
      expect.stringContaining(OVERCLAIM),
      expect.stringContaining(claim),
    ]);
    if (status !== "FULLY_ADDRESSED") expect(followed.line).toBe(lineOf(source, claim));
  });

  test("whose passage is deleted is fixed", async () => {
    expect((await reAudit({ claim: "" }, says("fixed"))).followed.status).toBe("FULLY_ADDRESSED");
  });

  test("that is moved and re-wrapped stays open at its new line, and the model is not asked", async () => {
    const { followed, asked, source } = await reAudit(
      { claim: "", end: `\n${OVERCLAIM.replace("than ", "than\n")}\n` },
      says("fixed"),
    );
    expect(followed).toMatchObject({
      status: "NOT_ADDRESSED",
      line: lineOf(source, "Our sieve"),
      source_section: "Results",
    });
    expect(asked).toEqual([]);
  });

  test("that a rerun merely does not repeat stays open", async () => {
    const { followed, asked, requests } = await reAudit({ top: "A new opening.\n\n" }, says("fixed"));
    expect(requests.map(({ step }) => step)).toEqual(["section", "across"]);
    expect([followed.status, asked]).toEqual(["NOT_ADDRESSED", []]);
  });

  test("that a rerun repeats in other words is not doubled, and another is new", async () => {
    const remarks = [
      remark("faster than every other method", { title: "Doubtful: faster than every method" }),
      remark("A new and bold opening."),
    ];
    const { all } = await reAudit({ top: "A new and bold opening.\n\n" }, undefined, { remarks });
    expect(all.map(({ status }) => status)).toEqual(["NEW", "NOT_ADDRESSED"]);
  });

  test("about something missing is fixed by a new paragraph, but only one that the model can show", async () => {
    const proof = "We prove this for each input in the appendix.";
    const edit = { claim: `${OVERCLAIM}\n\n${proof}` };
    expect((await reAudit(edit, says("fixed", proof), { kind: "overclaim" })).followed.status).toBe("FULLY_ADDRESSED");
    const other = { claim: `${OVERCLAIM}\n\nSomething else is said here.` };
    expect(
      (await reAudit(other, says("fixed", "Streams are long, and memory is short"), { kind: "overclaim" })).followed
        .status,
    ).toBe("NOT_ADDRESSED");
  });

  test.each([
    ["the model invents the fix", says("fixed", "Our sieve is sometimes a little faster."), {}],
    ["the model fails", () => new Mishap("refusal"), {}],
    ["there is no model", undefined, { model: undefined }],
  ])("stays open when %s, and is asked about again", async (_, recheck, options) => {
    const { followed } = await reAudit({ claim: SOFTER }, recheck, { options });
    expect(followed).toMatchObject({
      status: "NOT_ADDRESSED",
      passages: [OVERCLAIM],
      status_note: expect.stringContaining("could not"),
    });
  });
});

test("mending only a sign counts as an edit", async () => {
  const [wrong, right] = ["The step of the descent is $g = \\eta d$.", "The step of the descent is $g = -\\eta d$."];
  const { report } = await reviewWith(reviewer([remark(wrong, { where: "The step" })]), {
    "main.tex": sieve({ claim: wrong }),
  });
  const recheck = () => ({ reasoning: "Mended.", status: "fixed", quote: right });
  const mended = await reviewWith(reviewer([], { recheck }), { "main.tex": sieve({ claim: right }) }, after(report));
  expect(everyFinding(mended.report).map(({ status }) => status)).toEqual(["FULLY_ADDRESSED"]);
});

test("a finding comes back when the comment that silenced it goes", async () => {
  const first = await reviewWith(reviewer([remark(OVERCLAIM)]));
  const silenced = await reviewWith(
    reviewer([]),
    { "main.tex": sieve({ claim: `${OVERCLAIM} % papergate-ignore` }) },
    after(first.report),
  );
  const back = await reviewWith(reviewer([]), {}, after(silenced.report));
  expect([silenced, back].map(({ findings }) => findings.length)).toEqual([0, 1]);
});

test("after a review in which lanes failed, changed text is still read", async () => {
  const first = await reviewWith(reviewer([], { across: () => new Mishap("refusal") }), {
    "main.tex": sieve({ claim: "We build it." }),
  });
  const { findings } = await reviewWith(reviewer([remark(OVERCLAIM)]), {}, after(first.report));
  expect(findings).toMatchObject([{ status: "NEW" }]);
});
