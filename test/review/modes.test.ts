import { describe, expect, test } from "vitest";
import { editedText } from "../../src/findings/edits.ts";
import { SourceFile } from "../../src/paper/source.ts";
import { renderTerminal } from "../../src/report/terminal.ts";
import { Mishap } from "../support/model-server.ts";
import { OVERCLAIM, remark, reviewer, reviewWith, sieve, verdictsOn, withFreshCaches } from "./script.ts";

withFreshCaches();

describe("gate", () => {
  const checks = { pitch: "Clear.", venue_fit: "", fatal_flaws: "The claim fails.", presentation: "Neat." };
  const rejecting = (quote) => () => ({
    ...checks,
    findings: [remark(quote, { severity: "major" })],
    reason: "It fails.",
    score: 2,
    desk_reject: true,
  });
  const judging = (verdict) => (request) => verdictsOn(request, () => verdict);
  const gate = (steps) =>
    reviewWith(reviewer([], steps), { "main.tex": sieve({ end: 'A "word".\n' }) }, { mode: "gate" });

  test("a desk reject fails the gate, and is shown first", async () => {
    const { report, requests } = await gate({ screen: rejecting(OVERCLAIM), sceptic: judging({ severity: "major" }) });
    expect(requests[0].prompt).toMatch(/Made-Up Sieve.*filter streams.*Introduction(?!.*section\{Method)/s);
    expect(report.gate).toMatchObject({ verdict: "FAIL", ready: false });
    const shown = renderTerminal(report, { colour: false, width: 100, verbose: false });
    expect(shown).toMatch(/Desk reject \(2 of 10\)\. It fails\..*Pitch: Clear.*Blockers \(1\).*\[LLM\].*Improvements/s);
  });

  test.each([
    ["is not in the paper", "We solve everything at once.", { severity: "major" }],
    ["is refuted", OVERCLAIM, { verdict: "refuted" }],
    ["is not major after all", OVERCLAIM, { severity: "moderate" }],
  ])("a desk reject whose ground %s fails nothing", async (_, quote, verdict) => {
    const { report, review } = await gate({ screen: rejecting(quote), sceptic: judging(verdict) });
    expect([report.gate.verdict, review.screen.verdict]).toEqual(["PASS", "send-to-review"]);
  });

  test("the editor gets the introduction, wherever it stands", async () => {
    const files = {
      "main.tex": sieve().replace("\\section{Introduction}", "\\section*{Preface} Welcome. \\section{Introduction}"),
    };
    const { requests } = await reviewWith(() => new Mishap("refusal"), files, { mode: "gate" });
    expect(requests[0].prompt).toMatch(/^(?!.*Welcome).*Streams are long/s);
  });

  test("an outage fails nothing", async () => {
    const { report, review } = await gate({ screen: () => new Mishap("status", { status: 503 }) });
    expect([report.gate.verdict, review.status]).toEqual(["PASS", "failed"]);
  });
});

describe("polish", () => {
  const claim =
    "In order to test this we has used a very\n  large stream of $n$ items, which are not \\emph{realy} long~\\cite{rivera}, for 30 days.";
  const quote = claim.replace("\n  ", " ");
  const polishing = (edits, text = claim) => {
    const polish = ({ prompt }) => ({
      edits: prompt.includes("Introduction")
        ? edits.map(([quote, replacement]) => ({ quote, replacement, reason: "Clearer." }))
        : [],
    });
    return reviewWith(reviewer([], { polish }), { "main.tex": sieve({ claim: text }) }, { mode: "polish" });
  };

  test.each([
    [
      claim,
      quote
        .replace("In order to", "To")
        .replace("this we has", "this, we")
        .replace("very ", "")
        .replace("realy", "really"),
      "To test this, we used a large stream of $n$ items, which are not \\emph{really} long~\\cite{rivera}, for 30 days.",
    ],
    ["我们进行了对方法的测试工作。", "我们测试了方法。", "我们测试了方法。"],
  ])("suggests the changed words as an edit to the source", async (text, replacement, result) => {
    const { findings } = await polishing([[text.replace("\n  ", " "), replacement]], text);
    expect(findings).toMatchObject([{ rule: "review/polish", severity: "minor", fix: { safe: false } }]);
    expect(editedText(new SourceFile("main.tex", sieve({ claim: text })), findings[0].fix.edits)).toBe(
      sieve({ claim: result }),
    );
  });

  test.each([
    ["30", "31"],
    ["30", "thirty"],
    ["$n$", "$m$"],
    ["rivera", "okafor"],
    ["are not", "are"],
    ["\\emph{realy}", "really"],
    ["days", "days, as Okafor et al. did"],
  ])("never turns %s into %s", async (from, to) => {
    const { findings, review } = await polishing([[quote, quote.replace(from, () => to)]]);
    expect([findings, review.dropped.unsourced]).toEqual([[], 1]);
  });

  test.each([
    ["It doesn't converge here.", "It does converge here."],
    ["It works without any tuning.", "It works with tuning."],
    ["It falls to -5 in the end.", "It falls to 5 in the end."],
    ["It takes 3--5 days in all.", "It takes 3/5 days in all."],
    ["It takes eleven days in all.", "It takes fifteen days in all."],
    ["We use \\gls{colour} for it.", "We use \\gls{color} for it."],
  ])("never turns %s into %s", async (text, replacement) => {
    const { findings, review } = await polishing([[text, replacement]], text);
    expect([findings, review.dropped.unsourced]).toEqual([[], 1]);
  });

  test("waits until the blockers are mended", async () => {
    const { requests, review } = await polishing([], "TODO: write this.");
    expect([requests, review]).toEqual([[], { status: "skipped", reason: "Mend the 1 blocker before polishing." }]);
  });
});
