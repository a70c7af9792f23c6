import { describe, expect, test } from "vitest";
import { RULES } from "../../src/audit/catalogue.ts";
import { run as length } from "../../src/commands/length/length.ts";
import { audit } from "../../src/pipeline/audit.ts";
import { fixAndAudit } from "../../src/pipeline/fix/fix-and-audit.ts";
import { renderAnnotation } from "../../src/report/inline.ts";
import { renderSarif } from "../../src/report/sarif.ts";
import { renderSummary } from "../../src/report/summary.ts";
import { renderTerminal } from "../../src/report/terminal.ts";
import { OVERCLAIM, remark, reviewer, reviewWith } from "../review/script.ts";
import { auditFiles, CONFIG, findingsOf } from "../support/audits.ts";
import { hostIn } from "../support/command-host.ts";
import { commit, folderWith, repositoryWith } from "../support/folder.ts";
import { frontPage, pdfOf, prose, REFERENCES } from "./pdfs.ts";

const NEURIPS = "Submitted to 39th Conference on Neural Information Processing Systems (NeurIPS 2025).";
const METHOD = ["# 2 Method", ...prose(30)];

async function auditPages(pages: string[][], options = {}, properties = {}) {
  return auditFiles({ "paper.pdf": await pdfOf(pages, properties) }, { path: "paper.pdf", ...options });
}

const placesOf = (report, family: RegExp) =>
  findingsOf(report).flatMap(({ rule, page, gate_blocker }) =>
    family.test(rule) ? [`${rule} ${page}${gate_blocker ? " blocks" : ""}`] : [],
  );

describe("the body's last page", () => {
  const CAPTION = "Figure 1: A made-up figure of the sieve at work.";
  test.each([
    ["when the references open a page", [METHOD, REFERENCES], 2],
    ["when it spills by two lines", [METHOD, [...prose(2), ...REFERENCES]], 3],
    ["before thanks that run in", [METHOD, ["*Acknowledgements.* We thank nobody.", ...prose(3), ...REFERENCES]], 2],
    ["before an appendix and its figure", [METHOD, REFERENCES, [CAPTION, "# Appendix A: Proofs", ...prose(9)]], 2],
    ["when its figure lands among the references", [METHOD, REFERENCES, [CAPTION, "", "", ...prose(9)]], 4],
    ["when the references have no heading", [METHOD, REFERENCES.slice(1)], 2],
    ["when their heading is plain and wordy", [METHOD, ["References for the proposal", ...REFERENCES.slice(1)]], 2],
  ])("%s", async (_, pages, last) => {
    expect((await auditPages([frontPage(), ...pages])).papers[0].length.body_pages).toBe(last);
  });

  test("blocks past the limit, but only warns when no references were found", async () => {
    const files = { [CONFIG]: "papers: [{ main: paper.pdf, page-limit: 1 }]" };
    const over = async (pages) => placesOf(await auditFiles({ ...files, "paper.pdf": await pdfOf(pages) }), /limit/);
    expect(await over([frontPage(), METHOD, REFERENCES])).toEqual(["venue/page-limit 2 blocks"]);
    expect(await over([frontPage(), METHOD])).toEqual(["venue/page-limit 2"]);
  });
});

test.each([
  [{ notice: NEURIPS }, "neurips-2025", "anonymous"],
  [{ notice: NEURIPS.replace("Submitted to ", ""), authors: ["Ada Writer"] }, "neurips-2025", "camera-ready"],
  [{ authors: ["Anonymous ACL submission"] }, "acl-long", "anonymous"],
  [{ notice: "Preprint. Under review.", authors: ["Ada Writer"] }, null, "preprint"],
  [{ text: [`We compare with a paper that was ${NEURIPS}`] }, null, null],
])("the venue and stage of %j", async (front, venue, stage) => {
  expect((await auditPages([frontPage(front), REFERENCES])).papers[0]).toMatchObject({ venue, stage, format: "pdf" });
});

test("faults of a submission are found, each on its page", async () => {
  const front = frontPage({ authors: ["Ada Writer, Bo Reader", "University of Nowhere"], notice: NEURIPS });
  const faults = [
    "As Figure *??* shows, earlier work [*?*] of *?* took the the long way. TODO: say why it does so.",
    "In our earlier work [2], we proved it. Our code is available at https://github.com/ada/sieve.",
  ];
  const thanks = ["# Acknowledgments", "We thank Cy Helper, and the Nowhere Foundation for grant 12345."];
  const pages = [front, [...METHOD, "", ...faults], [...thanks, ...REFERENCES]];
  const report = await auditPages(pages, { stage: "anonymous" }, { author: "Ada Writer", size: [595, 842] });
  expect(placesOf(report, /^(?!venue\/margins|prose\/duplicate)/).sort()).toEqual([
    "anon/acknowledgements 3 blocks",
    "anon/author 1 blocks",
    "anon/metadata 1",
    "anon/self-citation 2",
    "anon/url 2",
    "cite/undefined 2",
    "cite/undefined 2 blocks",
    "draft/todo 2 blocks",
    "prose/repeated-word 2",
    "refs/undefined 2 blocks",
    "venue/fonts 1 blocks",
    "venue/paper-size 1 blocks",
    "venue/required-section 2 blocks",
  ]);
  expect(findingsOf(report).filter(({ fix }) => fix)).toEqual([]);
});

test("what only looks like a fault is left alone", async () => {
  const text = [
    "Is it so?? The operator a ?? b gives b, as Smith (?) doubted, and the TODO comments of a pro-",
    "gram are its subject. We build on the code of Reader et al. at https://github.com/bo/other.",
  ];
  const report = await auditPages([frontPage({ notice: NEURIPS, text }), REFERENCES]);
  expect(placesOf(report, /^(refs|cite|draft|anon|prose)/)).toEqual([]);
});

test("the checks that need the source are listed, so the gate is not complete", async () => {
  const { gate, papers } = await auditPages([frontPage(), REFERENCES]);
  expect(gate).toMatchObject({ verdict: "PASS", complete: false });
  expect(papers[0].skipped).toContainEqual({ check: "bib/syntax", reason: expect.stringContaining("only a PDF") });
  expect(papers[0].passed).toContain("refs/undefined");
});

test("every output names the page", async () => {
  const report = await auditPages([frontPage(), [...METHOD, "TODO: finish."], REFERENCES]);
  expect(renderTerminal(report, { colour: false, width: 100, verbose: false })).toContain("paper.pdf, page 2\n");
  expect(renderSummary(report, { maxBytes: Infinity, subject: "paper" })).toContain("`paper.pdf, page 2`");
  expect(JSON.parse(renderSarif(report, RULES, "0")).runs[0].results[0].message.text).toMatch(/^Page 2: /);
  expect(renderAnnotation(findingsOf(report)[0]).message).toMatch(/^Page 2: /);
});

test("an NSF description without a heading starts on the page after the summary", async () => {
  const summary = ["# Project Summary", ...prose(15), "# Broader Impacts", ...prose(15)];
  const pages = [summary, prose(50), [...prose(20), "*Broader Impacts.* For schools.", ...prose(9)], REFERENCES];
  const report = await auditPages(pages, { venue: "nsf" });
  const description = report.papers[0].length.sections.find(({ title }) => title === "Project Description");
  expect([description.first_page, Math.ceil(description.pages)]).toEqual([2, 2]);
  expect(placesOf(report, /^proposal/)).toEqual([]);
});

test("a model reviews the text without the authors' names, and its finding gets a page", async () => {
  const pdf = await pdfOf([frontPage({ authors: ["Ada Writer"] }), [...METHOD, "", OVERCLAIM], REFERENCES]);
  const script = reviewer([remark(OVERCLAIM)]);
  const { findings, requests } = await reviewWith(script, { "paper.pdf": pdf }, { path: "paper.pdf" });
  expect(findings).toMatchObject([{ file: "paper.pdf", page: 2, quote: expect.stringContaining("Our sieve is") }]);
  expect(requests.every(({ prompt }) => prompt.includes("extracted from a PDF") && !prompt.includes("Ada"))).toBe(true);
});

test("a pull request's PDF is compared with the base's", async () => {
  const withText = (...text: string[]) => pdfOf([frontPage({ text }), REFERENCES]);
  const cwd = repositoryWith({ "paper.pdf": await withText("TODO: one.") });
  commit(cwd, { "paper.pdf": await withText("TODO: one.", "See Table *??* for it.") });
  const { report } = await audit({ cwd, path: "paper.pdf", base: "HEAD~1", baseIsExact: true });
  expect(findingsOf(report).map(({ rule, status }) => `${rule} ${status}`)).toEqual([
    "refs/undefined NEW",
    "draft/todo NOT_ADDRESSED",
  ]);
});

test("length needs no build, and --fix and --base are refused", async () => {
  const cwd = folderWith({ "paper.pdf": await pdfOf([frontPage(), METHOD, REFERENCES]) });
  const host = hostIn(cwd, { path: "paper.pdf", build: undefined });
  expect((await length({ host, flags: {}, input: "" })).headline).toMatch(/words on (1\.\d|2\.0) pages/);
  await expect(fixAndAudit({ cwd, path: "paper.pdf" })).rejects.toThrow("--fix does not work on a PDF");
  await expect(audit({ cwd, path: "paper.pdf", base: "HEAD" })).rejects.toThrow("--base does not work on a PDF");
});

test("a PDF that cannot be read says why", async () => {
  const whole = (await pdfOf([frontPage()])).toString("latin1");
  const key = `<${"ab".repeat(32)}>`;
  const lock = `/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ${key} /U ${key} >> /ID [${key} ${key}] /Size`;
  const refusal = (pdf: Buffer) => expect(auditFiles({ "a.pdf": pdf }, { path: "a.pdf" })).rejects;
  await refusal(Buffer.from(whole.replace("/Size", lock), "latin1")).toThrow("a.pdf is encrypted");
  await refusal(Buffer.from(whole.slice(0, 300), "latin1")).toThrow("a.pdf is damaged");
  await refusal(Buffer.from("<html>")).toThrow("a.pdf is damaged");
  await refusal(await pdfOf([[], []])).toThrow("a.pdf has no text");
  await refusal(await pdfOf([["%&' ()+ ,-/ :;< =>? @[] %&' ()+"]])).toThrow("fonts do not say which letters");
});
