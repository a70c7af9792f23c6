// action.yml with a model or the scholarly services, against the GitHub stand-in.
import { beforeAll, expect, test } from "vitest";
import { FILES, OVERCLAIM, reviewer, sieve } from "../review/script.ts";
import { entryFor, GRIDS, MOSS, paperCiting } from "../scholar/works.ts";
import { stageAction } from "../support/actions/staged-action.ts";
import { folderWith } from "../support/folder.ts";
import { pullRequestEvent } from "../support/github/events.ts";
import { KEY, Mishap, startModel } from "../support/model-server.ts";
import { startScholar } from "../support/scholar.ts";
import { lineOf, paperOnGitHub, writesOf } from "./paper.ts";

const SOFTER = "Our sieve is faster than the baseline.";
let action: string;
beforeAll(() => {
  action = stageAction();
});

async function pullRequest(script, owner = undefined) {
  const { requests, variables } = await startModel(script);
  const { PAPERGATE_MODEL, PAPERGATE_MODEL_URL } = variables("anthropic");
  const inputs = { tex: "none", model: PAPERGATE_MODEL, "model-key": KEY, "model-url": PAPERGATE_MODEL_URL };
  const { site, run } = await paperOnGitHub(action, inputs, {
    ...FILES,
    "main.tex": sieve({ claim: "We build a sieve." }),
  });
  const pull = await site.openPull("edit", { "main.tex": sieve() }, owner);
  // Each run has an empty cache, so that all it knows of the last comes from GitHub.
  const next = async () => {
    const result = await run(pullRequestEvent(site, pull), {
      env: { PAPERGATE_CACHE: folderWith() },
      inputs: { tex: "none" },
    });
    expect([result.exitCode, result.refusals], result.log).toEqual([0, []]);
    expect(result.requests.length).toBeLessThanOrEqual(15);
    expect(result.log.match(new RegExp(`^.*${KEY}.*$`, "gm"))).toEqual([`::add-mask::${KEY}`]);
    return { ...result, steps: requests.splice(0).map(({ step }) => step) };
  };
  return { site, pull, next };
}

test("a model's finding is posted once, outlasts a rerun and an outage, and is marked when it is fixed", async () => {
  let script = reviewer();
  const { site, pull, next } = await pullRequest((request) => script(request));
  const bodies = async () => (await site.inlineComments(pull)).map(({ body }) => body);
  const summary = async () => (await site.comments(pull))[0].body;

  expect((await next()).steps).toEqual(["section", "across", "sceptic"]);
  expect(await site.inlineComments(pull)).toMatchObject([
    { line: lineOf(sieve(), OVERCLAIM), body: expect.stringContaining("[LLM]") },
  ]);
  expect(await summary()).toContain("8.3 of 10 for the changed sections");
  const posted = await bodies();

  const again = await next();
  expect([again.steps, writesOf(again).filter((operation) => !operation.startsWith("checks/"))]).toEqual([[], []]);

  script = reviewer([]);
  site.push("edit", { "main.tex": sieve({ top: "A new opening.\n\n" }) });
  expect((await next()).steps).toEqual(["section", "across"]);
  expect(await bodies()).toEqual(posted);

  script = () => new Mishap("status", { status: 529 });
  site.push("edit", { "main.tex": sieve({ claim: SOFTER }) });
  await next();
  expect(await bodies()).toEqual(posted);
  expect(await summary()).toContain("Failed, through no fault of the paper");

  script = reviewer([], { recheck: () => ({ reasoning: "It is narrowed.", status: "fixed", quote: SOFTER }) });
  await next();
  expect(await bodies()).toEqual([expect.stringMatching(/\*\*Fixed\*\*.*\[LLM\]/)]);
  expect(await summary()).toContain("9.0 of 10");
});

test("a fork's paper goes to no model", async () => {
  const { next } = await pullRequest(reviewer(), "stranger");
  expect(await next()).toMatchObject({ steps: [], log: expect.stringContaining("no model review in this run") });
});

test("a wrong reference gets a suggestion, which outlasts an outage and is marked when it is mended", async () => {
  const scholar = await startScholar([GRIDS, MOSS]);
  const citing = (year: string) =>
    paperCiting(entryFor(MOSS, { key: "m", doi: MOSS.doi }), entryFor(GRIDS, { doi: GRIDS.doi, year }));
  const { site, run } = await paperOnGitHub(action, { tex: "none" }, citing("2019"));
  const pull = await site.openPull("edit", citing("2009"));
  const next = async (inputs = {}) => {
    const env = {
      ...scholar.variables,
      PAPERGATE_OFFLINE: "",
      PAPERGATE_OPENALEX_KEY: KEY,
      PAPERGATE_CACHE: folderWith(),
    };
    const { exitCode, log } = await run(pullRequestEvent(site, pull), { env, inputs: { tex: "none", ...inputs } });
    expect([exitCode, log.match(new RegExp(`^.*${KEY}.*$`, "gm"))], log).toEqual([0, [`::add-mask::${KEY}`]]);
    return (await site.inlineComments(pull)).map(({ body }) => body);
  };

  expect([await next({ offline: "true" }), scholar.asked]).toEqual([[], []]);
  const posted = await next();
  expect(posted).toEqual([expect.stringMatching(/Crossref gives the year 2019.*suggestion\n {2}year = \{2019\},/s)]);

  scholar.interfere = () => ({ status: 429, headers: { "retry-after": "3600" } });
  site.push("edit", citing("2018"));
  expect(await next()).toEqual(posted);
  expect((await site.comments(pull))[0].body).toContain("could not verify 2");

  scholar.interfere = () => undefined;
  expect(await next()).toEqual([expect.stringContaining("**Fixed**")]);
});
