// action.yml itself, in the generated workflow, from a shallow checkout, with TeX in a real container.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { reportSchema } from "../../src/findings/report.ts";
import { stageAction } from "../support/actions/staged-action.ts";
import { ensureTestImage } from "../support/container.ts";
import { git } from "../support/folder.ts";
import { pullRequestEvent, pushEvent, workflowRunEvent } from "../support/github/events.ts";
import { COMPANION, lineOf, mainTex, paperOnGitHub, writesOf } from "./paper.ts";

const FAULTS = {
  option: "final",
  middle: "See Table~\\ref{tab:missing}.\nOthers agree~\\cite{nobody}.\nTODO: run the ablation.\n",
};
const SEVERAL_BUILDS = 400_000;
let action: string;

beforeAll(() => {
  ensureTestImage();
  action = stageAction();
}, 900_000);

function expectClean(run, exitCode: number) {
  expect({ exitCode: run.exitCode, refusals: run.refusals, problems: run.problems }, run.log).toEqual({
    exitCode,
    refusals: [],
    problems: [],
  });
  expect(run.log).not.toContain("::warning::");
  expect(run.requests.length).toBeLessThanOrEqual(15);
  const printed = run.log.replace(/^::add-mask::.*$/gm, "");
  for (const secret of [run.token, btoa(`x-access-token:${run.token}`)]) expect(printed).not.toContain(secret);
}

test("a pull request from its faults to its fix", { timeout: SEVERAL_BUILDS }, async () => {
  const { site, run, lastCheck } = await paperOnGitHub(action);
  const faulty = mainTex(FAULTS);
  const pull = await site.openPull("edit", { "main.tex": faulty });
  const next = () => run(pullRequestEvent(site, pull));

  const opened = await next();
  expectClean(opened, 1);
  expect(git(opened.workspace, "rev-parse", "--is-shallow-repository")).toBe("true");
  expect(git(opened.workspace, "status", "--porcelain")).toBe("");
  const comments = await site.inlineComments(pull);
  const bodyAt = (words) => comments.find(({ line }) => line === lineOf(faulty, words))?.body;
  expect(comments).toHaveLength(4);
  expect(bodyAt("tab:missing")).toMatch(/\[Script\].*refs\/undefined/s);
  expect(bodyAt("nobody")).toContain("cite/undefined");
  expect(bodyAt("TODO")).toContain("draft/todo");
  expect(bodyAt("{acl}")).toContain("```suggestion\n\\usepackage[review]{acl}\n```");
  const check = await lastCheck("edit");
  expect(check).toMatchObject({ name: "Papergate", conclusion: "failure", annotations: [] });
  expect(check.outputs[1].summary).toMatch(/so far.*tab:missing/s);
  const [summary] = await site.comments(pull);
  expect(summary.body).toContain(`/lab/paper/actions/runs/${opened.id}#artifacts`);
  expect(summary.body).toContain(opened.jobSummary.trim());
  expect(opened.outputs).toMatchObject({ verdict: "FAIL", "body-pages": "1" });
  expect(readFileSync(opened.outputs.pdf, "latin1")).toMatch(/^%PDF/);
  expect(readdirSync(opened.artifacts["papergate-pdf"])).toEqual(["main.pdf"]);
  const report = reportSchema.parse(
    JSON.parse(readFileSync(join(opened.artifacts["papergate-report"], "report.json"), "utf8")),
  );
  expect(report).toMatchObject({ base: site.remote.commitAt("main"), papers: [{ build: { status: "ok" } }] });

  const again = await next();
  expectClean(again, 1);
  const buildsBase = ({ log }) => log.includes(`at ${report.base.slice(0, 7)}`);
  expect([opened, again].map(buildsBase), "the base comes from the cache").toEqual([true, false]);
  expect(writesOf(again).filter((operation) => !operation.startsWith("checks/"))).toEqual([]);

  // Three lines above the faults, rebased onto a main that has moved on, and force-pushed.
  await site.replyAsPerson(pull, comments[0], "Thanks, I will see to it.");
  site.push("main", { "README.md": "A made-up paper.\n" });
  site.push("edit", { "main.tex": mainTex({ ...FAULTS, top: "One.\nTwo.\nThree.\n" }) }, "main");
  const shifted = await next();
  expectClean(shifted, 1);
  expect(writesOf(shifted).filter((operation) => operation.startsWith("pulls/"))).toEqual([]);
  expect(await lastCheck("edit")).toMatchObject({ conclusion: "failure", annotations: [] });

  site.push("edit", { "main.tex": mainTex({ top: "One.\nTwo.\nThree.\n" }) });
  const mended = await next();
  expectClean(mended, 0);
  expect(mended.outputs.verdict).toBe("PASS");
  expect(await lastCheck("edit")).toMatchObject({ conclusion: "success" });
  expect((await site.inlineComments(pull)).map(({ body }) => body)).toEqual([
    ...Array(4).fill(expect.stringContaining("**Fixed**")),
    "Thanks, I will see to it.",
  ]);
  expect(await site.reviews(pull)).toHaveLength(1);
  expect(await site.comments(pull)).toMatchObject([{ id: summary.id, body: expect.stringContaining("passes") }]);
});

test("a fork's pull request, and then its companion", { timeout: SEVERAL_BUILDS }, async () => {
  const { site, run, lastCheck } = await paperOnGitHub(action);
  const faulty = mainTex(FAULTS);
  const pull = await site.openPull("patch", { "main.tex": faulty }, "visitor");
  const head = `refs/pull/${pull}/head`;

  const forked = await run(pullRequestEvent(site, pull));
  expectClean(forked, 1);
  expect(writesOf(forked)).toEqual([]);
  expect(forked.log).toMatch(new RegExp(`^::error .*file=main.tex,line=${lineOf(faulty, "TODO")},`, "m"));
  expect(forked.jobSummary).toContain("tab:missing");

  for (const _ of ["first", "re-run"]) {
    expectClean(await run(workflowRunEvent(site, forked), { workflow: COMPANION }), 0);
    expect(await site.comments(pull)).toMatchObject([{ body: expect.stringMatching(/own run.*tab:missing/s) }]);
    const { conclusion, annotations } = await lastCheck(head);
    expect([conclusion, annotations.length]).toEqual(["failure", 4]);
  }
  expect(await site.inlineComments(pull)).toEqual([]);

  site.push("patch", { "main.tex": mainTex({ top: "One.\n" }) });
  expect(writesOf(await run(workflowRunEvent(site, forked), { workflow: COMPANION })), "a stale run").toEqual([]);
  const mended = await run(pullRequestEvent(site, pull));
  expectClean(mended, 0);
  expectClean(await run(workflowRunEvent(site, mended), { workflow: COMPANION }), 0);
  expect(await lastCheck(head)).toMatchObject({ conclusion: "success" });
  expect(await site.comments(pull)).toMatchObject([{ body: expect.stringContaining("passes") }]);
});

test("pushes to the default branch, each against the commit before it", { timeout: SEVERAL_BUILDS }, async () => {
  const { site, run, lastCheck } = await paperOnGitHub(action);
  const push = (files) => {
    const before = site.remote.commitAt("main");
    site.push("main", files);
    return run(pushEvent(site, before));
  };

  const long = await push({ "main.tex": mainTex({ end: "\\newpage\nA second page.\n" }) });
  expectClean(long, 1);
  expect(long.outputs["body-pages"]).toBe("2");
  expect(long.jobSummary).toMatch(/push fails.*page limit/);
  expect(await lastCheck("main")).toMatchObject({
    conclusion: "failure",
    annotations: [{ annotation_level: "failure", title: expect.stringContaining("venue/page-limit") }],
  });
  expect(writesOf(long).filter((operation) => !operation.startsWith("checks/"))).toEqual([]);

  const untouched = await push({ "README.md": "A made-up paper.\n" });
  expectClean(untouched, 0);
  expect([untouched.outputs.pdf, untouched.jobSummary]).toEqual(["", expect.stringContaining("touches nothing")]);

  const broken = await push({ "main.tex": mainTex({ middle: "\\nosuchcommand\n" }) });
  expectClean(broken, 1);
  expect((await lastCheck("main")).output.title).toContain("broken build");
  expect(Object.keys(broken.artifacts)).toEqual(["papergate-report"]);
});
