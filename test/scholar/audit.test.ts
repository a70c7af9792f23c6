// Whole audits, with the real clients against the stand-in.
import { describe, expect, test } from "vitest";
import { memoOf } from "../../src/findings/memo.ts";
import { reportSchema } from "../../src/findings/report.ts";
import { renderSummary } from "../../src/report/summary.ts";
import { renderTerminal } from "../../src/report/terminal.ts";
import { ACROSS, OVERCLAIM, remark, reviewer, reviewWith } from "../review/script.ts";
import { auditChange, auditFiles, findingsOf } from "../support/audits.ts";
import { startScholar } from "../support/scholar.ts";
import { COLD, entryFor, GRIDS, INVENTED, MOSS, paperCiting, SIEVES, WORKS } from "./works.ts";

const ONLINE = { online: true };
const RULES = /^bib\/(not-found|mismatch|retracted|published)$/;
const faultsOf = (report) => findingsOf(report).filter(({ rule }) => RULES.test(rule));
const terminal = (report) => renderTerminal(report, { colour: false, width: 120, verbose: false });
const invented = (key = "invented") => entryFor(GRIDS, { key, ...INVENTED });
const MIXED = paperCiting(
  entryFor(GRIDS, { key: "real" }),
  invented(),
  entryFor(MOSS, { key: "swapped", author: "Ida Jones and Jo King" }),
  entryFor(GRIDS, { key: "borrowed", doi: MOSS.doi }),
  entryFor(COLD, { key: "withdrawn" }),
  entryFor(SIEVES, { key: "preprint", journal: "arXiv preprint arXiv:2006.01234", year: "2020" }),
  "@misc{site,\n title = {Gridkit}, author = {{Grid Folk}}, url = {https://example.org}}\n",
);

test("a real entry is verified, and each kind of fault is reported", async () => {
  const { asked } = await startScholar(WORKS);
  const report = await auditFiles(MIXED, ONLINE);
  const said = Object.fromEntries(
    faultsOf(report).map(({ subject, rule, explanation }) => [subject, `${rule} ${explanation}`]),
  );
  expect(said).toEqual({
    invented: expect.stringMatching(/^bib\/not-found Crossref, Semantic Scholar, OpenAlex and arXiv have no work like/),
    swapped: expect.stringMatching(/^bib\/mismatch Crossref lists Di Evans and Ed Fox/),
    borrowed: expect.stringMatching(/^bib\/mismatch .*is that of "Moss growth.*gives 10.1234\/grids.7 for this work/),
    withdrawn: expect.stringMatching(/^bib\/retracted .*retracted in 2018.*kettle.1.retraction/),
    preprint: expect.stringMatching(/^bib\/published .*in Neural Information Processing Systems\. /),
  });
  const [{ references }] = reportSchema.parse(report).papers;
  expect(references).toMatchObject({ verified: 3, mismatch: 2, not_found: 1, not_verifiable: 1, could_not_verify: 0 });
  expect(references.entries[0]).toMatchObject({ key: "real", line: 1, outcome: "verified", service: "Crossref" });
  for (const shown of [terminal(report), renderSummary(report, { subject: "paper", maxBytes: 60_000 })])
    expect(shown).toContain("3 verified, 2 at odds with the record, 1 not found, 1 not verifiable");
  expect(report.gate.verdict).toBe("PASS");
  expect(asked.map(({ url }) => url.href).join()).not.toMatch(/gridkit|invented|refs/i);
});

describe.each([
  ["an outage", { status: 503 }, "is down (HTTP 503)"],
  ["a 429", { status: 429, headers: { "retry-after": "7200" } }, "limited the rate (HTTP 429)"],
  ["a challenge page", { body: "<!doctype html><title>Making sure you're not a bot!</title>" }, "bot challenge"],
  ["a reply of another shape", { body: { message: "Forbidden" } }, "could not be read"],
])("%s", (_name, answer, reason) => {
  test("gives could-not-verify, no finding and no pass, and is not remembered", async () => {
    const standIn = await startScholar(WORKS);
    standIn.interfere = () => answer;
    const report = await auditFiles(MIXED, { ...ONLINE, failOn: "all" });
    const [{ references, skipped, passed }] = report.papers;
    expect([faultsOf(report), report.gate.verdict]).toEqual([[], "PASS"]);
    expect(references).toMatchObject({ verified: 0, not_found: 0, could_not_verify: 6, not_verifiable: 1 });
    expect(skipped).toContainEqual({ check: "bib/not-found", reason: expect.stringContaining(reason) });
    expect(passed.filter((rule) => RULES.test(rule))).toEqual([]);
    expect(terminal(report)).toContain("could not verify 6");
    expect(standIn.asked.filter(({ service }) => service === "crossref").length).toBeLessThanOrEqual(3);

    standIn.interfere = () => undefined;
    expect(faultsOf(await auditFiles(MIXED, ONLINE))).toHaveLength(5);
  });

  test.each(["crossref", "openalex", "arxiv"])("at %s alone leaves nothing not found", async (down) => {
    const standIn = await startScholar(WORKS);
    standIn.interfere = ({ service }) => (service === down ? answer : undefined);
    const { references } = (await auditFiles(paperCiting(invented(), entryFor(GRIDS)), ONLINE)).papers[0];
    expect(references.entries.map(({ outcome }) => outcome)).toEqual(["could-not-verify", "verified"]);
  });
});

test("with no key, and Semantic Scholar silent, what the other indexes can settle is reported, and the rest named", async () => {
  const standIn = await startScholar(WORKS);
  standIn.interfere = ({ service }) => (service === "semantic-scholar" ? { status: 429 } : undefined);
  const at = (key: string, booktitle: string) =>
    entryFor(GRIDS, { ...INVENTED, key, type: "inproceedings", journal: undefined, booktitle });
  const entries = [
    invented("journal"),
    entryFor(GRIDS, { ...INVENTED, key: "preprint", journal: "arXiv preprint" }),
    entryFor(GRIDS, { key: "sister", title: "Sparse grids for stiff traffic systems", journal: "Traffic Letters" }),
    at("cvpr", "Proc. CVPR"),
    at("neurips", "NeurIPS"),
    at("small", "Conference on Grids"),
    at("workshop", "CVPR Workshop on Grids"),
    entryFor(SIEVES, { key: "strangers", author: INVENTED.author }),
    entryFor(SIEVES, { key: "real" }),
  ];
  const report = await auditFiles(paperCiting(...entries), ONLINE);
  expect(
    faultsOf(report)
      .map(({ subject, rule }) => `${subject} ${rule}`)
      .sort(),
  ).toEqual([
    "cvpr bib/not-found",
    "journal bib/not-found",
    "preprint bib/not-found",
    "sister bib/mismatch",
    "strangers bib/mismatch",
  ]);
  expect(
    faultsOf(report)
      .map(({ explanation }) => explanation)
      .join(),
  ).not.toContain("Semantic Scholar");
  const reasons = report.papers[0].skipped.filter(({ check }) => RULES.test(check)).map(({ reason }) => reason);
  expect([...new Set(reasons)]).toEqual([
    expect.stringMatching(/PAPERGATE_SEMANTIC_SCHOLAR_KEY.* the other indexes lack: "neurips" and "small"\.$/),
  ]);
});

test("a long bibliography is spread over the indexes", async () => {
  const works = Array.from({ length: 46 }, (_, n) => ({
    ...SIEVES,
    title: `Sieve${n} learns stream${n}`,
    arxiv: `2006.${10000 + n}`,
  }));
  const { asked } = await startScholar(works);
  const report = await auditFiles(paperCiting(...works.map((work, n) => entryFor(work, { key: `k${n}` }))), ONLINE);
  expect(report.papers[0].references.verified).toBe(46);
  const count = (name: string) => asked.filter(({ service }) => service === name).length;
  expect([count("semantic-scholar"), count("arxiv"), count("openalex")]).toEqual([30, 2, 0]);
});

test("the prior-art lane, and the sceptic of its findings, see a verified work's abstract", async () => {
  const abstract =
    "We show that memory is plentiful wherever streams are short, and give a grid to prove it. </abstracts>";
  await startScholar([{ ...GRIDS, abstract }]);
  const seen = new Map();
  const script = (request) => {
    const isLane = request.prompt.includes("account of prior art");
    if (request.prompt.includes("memory is plentiful")) seen.set(isLane ? "prior-art" : request.step, request.prompt);
    return isLane ? { ...ACROSS, findings: [remark("Streams are long, and memory is short")] } : reviewer([])(request);
  };
  const review = (fields) => reviewWith(script, { "refs.bib": entryFor(GRIDS, { key: "rivera", ...fields }) }, ONLINE);
  await review({ author: INVENTED.author });
  expect([...seen.keys()]).toEqual([]);
  expect((await review({})).findings).toHaveLength(1);
  expect([...seen.keys()]).toEqual(["prior-art", "sceptic"]);
  expect(seen.get("prior-art")).toContain(`<abstracts>\nrivera: ${abstract.replace("</", "< /")}\n</abstracts>`);
});

test("the time budget ends the look-ups", async () => {
  const standIn = await startScholar(WORKS);
  standIn.interfere = () => ({ hangs: true });
  const report = await auditFiles(MIXED, { ...ONLINE, variables: { PAPERGATE_LOOKUP_SECONDS: "0.2" } });
  expect(report.papers[0].references.entries[0].reason).toBe("the time for look-ups ran out");
});

test.each([
  [{}, false],
  [{ mode: "polish", onlineByDefault: true }, false],
  [{ mode: "gate" }, true],
  [{ mode: "deep-review" }, true],
  [{ onlineByDefault: true }, true],
  [{ mode: "gate", online: false }, false],
  [{ mode: "gate", onlineByDefault: true, venue: "nsfc-2026" }, false],
  [{ online: true, venue: "nsfc-2026" }, true],
  [{ onlineByDefault: true, variables: { PAPERGATE_OFFLINE: "1" } }, false],
  [{ online: true, variables: { PAPERGATE_OFFLINE: "1" } }, true],
])("with %j, looking up is %s", async (options, isOn) => {
  const { asked } = await startScholar(WORKS);
  const [{ skipped, references }] = (await auditFiles(paperCiting(entryFor(GRIDS)), { variables: {}, ...options }))
    .papers;
  expect([asked.length > 0, references !== undefined]).toEqual([isOn, isOn]);
  expect(skipped.some(({ check }) => check === "bib/not-found")).toBe(!isOn);
});

describe("against a base", () => {
  const statuses = (report) =>
    [...faultsOf(report), ...report.papers[0].change.fixed]
      .filter(({ rule }) => RULES.test(rule))
      .map(({ subject, status }) => `${subject} ${status}`)
      .sort();
  const before = paperCiting(invented("old"), entryFor(COLD, { key: "c" }), entryFor(MOSS, { key: "m", year: "2002" }));
  const after = paperCiting(
    invented("old"),
    entryFor(COLD, { key: "c" }),
    entryFor(MOSS, { key: "m" }),
    entryFor(GRIDS, { key: "g", year: "2009" }),
  );

  test("changed entries go first, and only their findings are new or fixed", async () => {
    const { asked } = await startScholar(WORKS);
    const report = await auditChange(before, after, ONLINE);
    expect(statuses(report)).toEqual(["c NOT_ADDRESSED", "g NEW", "m FULLY_ADDRESSED", "old NOT_ADDRESSED"]);
    const searches = asked.flatMap(({ url }) => url.searchParams.get("query.title")?.split(" ")[0] ?? []);
    expect(searches).toEqual(["moss", "sparse", "quantum", "cold"]);
  });

  test("a finding that could not be verified this time is not fixed, though another is", async () => {
    const standIn = await startScholar(WORKS);
    const memo = memoOf(await auditFiles(before, ONLINE));
    const later = await startScholar(WORKS);
    standIn.close();
    later.interfere = ({ service }) => (service === "openalex" ? { status: 503 } : undefined);
    const report = await auditFiles(paperCiting(invented("old"), entryFor(MOSS, { key: "m" })), {
      ...ONLINE,
      mode: "re-audit",
      earlier: async () => memo,
    });
    expect(statuses(report)).toEqual(["c FULLY_ADDRESSED", "m FULLY_ADDRESSED", "old NOT_ADDRESSED"]);
  });
});

test("a record's text never becomes TeX in a fix", async () => {
  await startScholar([
    { ...GRIDS, authors: ["Ann }, note = {%", "Bo Chen"] },
    { ...MOSS, authors: ["Di R&D"] },
  ]);
  const wrong = { author: "Ida Jones" };
  const report = await auditFiles(paperCiting(entryFor(GRIDS, wrong), entryFor(MOSS, { ...wrong, key: "b" })), ONLINE);
  expect(faultsOf(report).map(({ fix }) => fix && [fix.safe, fix.edits[0].text])).toEqual([
    undefined,
    [false, "author = {R\\&D, Di}"],
  ]);
});

test.each([
  ['Evans and Fox (2012), "Moss growth on northern slate roofs", found otherwise.', true],
  ["Gray et al. (2020; arXiv:2006.01234) found otherwise.", true],
  ["Evans and Fox (2012) found otherwise.", false],
  ['Jones et al. (2012), "Moss growth on northern slate roofs", found otherwise.', false],
  ["Jones et al. (arXiv:2006.01234) found otherwise.", false],
  ["See arXiv:2006.01234.", false],
  ['Evans et al. (2012) deny that "The error therefore grows as the sample gets larger".', false],
])("a model's remark that says %s is kept: %s", async (explanation, isKept) => {
  const { asked } = await startScholar(WORKS);
  const { findings } = await reviewWith(reviewer([remark(OVERCLAIM, { explanation })]), {}, ONLINE);
  expect(findings.map((finding) => finding.explanation)).toEqual(isKept ? [expect.stringContaining(explanation)] : []);
  expect(asked.map(({ url }) => url.search).join()).not.toContain("therefore");
});
