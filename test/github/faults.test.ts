// Every kind of fault at every request of a run. Pauses are skipped, and GitHub is wound back between the trials.
import { expect, test, vi } from "vitest";
import { obey } from "../../src/bot/obey.ts";
import { orderFrom } from "../../src/bot/order.ts";
import { GitHubError } from "../../src/github/errors.ts";
import { History } from "../../src/github/history.ts";
import { connect } from "../../src/github/octokit.ts";
import { converse } from "../../src/github/octokit-conversations.ts";
import { Publication } from "../../src/github/publication.ts";
import { ACTIONS_BOT } from "../../src/github/state.ts";
import { git } from "../support/folder.ts";
import { OWNER, REPO } from "../support/github/emulator.ts";
import { commentEvent } from "../support/github/events.ts";
import { MemoryStore } from "../support/github/memory-store.ts";
import { isWrite } from "../support/github/operations.ts";
import { startGitHub } from "../support/github/stand-in.ts";
import { numberedLines, reportWith, todo } from "./findings.ts";

/** Git's answers, which stay the same until the next push. */
const { answers, remembered } = vi.hoisted(() => {
  const answers = new Map();
  const remembered =
    (name: string, ask) =>
    (...question) => {
      const key = JSON.stringify([name, question]);
      if (!answers.has(key)) answers.set(key, ask(...question));
      return answers.get(key);
    };
  return { answers, remembered };
});
vi.mock("../../src/pipeline/git.ts", async (original) => {
  const real = await original();
  return { ...real, runGit: remembered("git", real.runGit) };
});

const SPENT = { "x-ratelimit-remaining": "0", "x-ratelimit-reset": String(Math.floor(Date.now() / 1000) + 3600) };
const SECONDARY = "You have exceeded a secondary rate limit";
const FAULTS = {
  "a 503": { status: 503 },
  "a 502 after it took effect": { status: 502, stored: true },
  "a 504 long before it takes effect": { status: 504, stored: "late" },
  "a dropped connection": { status: "drop" },
  "a connection dropped after it took effect": { status: "drop", stored: true },
  "the primary rate limit": {
    status: 403,
    headers: SPENT,
    graphql: { status: 200, data: { errors: [{ type: "RATE_LIMIT", message: "Spent" }] } },
  },
  "a secondary rate limit": {
    status: 429,
    headers: { "retry-after": "60" },
    message: SECONDARY,
    graphql: { status: 200, data: { errors: [{ message: SECONDARY }] } },
  },
};

const note = (line: number) => todo(line, `TODO ${line}`, { root_cause_key: `note ${line}` });
/** More than one request takes. */
const OFF_DIFF = Array.from({ length: 51 }, (_, at) => todo(60, "far", { column: at + 1, root_cause_key: "far" }));
const FIRST = [...[8, 9, 10, 11, 12, 13].map(note), ...OFF_DIFF];
/** Three are fixed, one of them in a resolved thread. Two stay, one was deleted by a person, and two are new. */
const SECOND = [11, 12, 13, 30, 31].map(note);

async function pullRequest() {
  const store = new MemoryStore();
  const site = await startGitHub({ "main.tex": numberedLines(80) }, store);
  const pull = await site.openPull("edit", { "main.tex": numberedLines(80, { 10: "Edited.", 30: "Edited too." }) });
  for (const name of ["commitAt", "has", "hunks", "lineAt", "mergeBase"])
    site.remote[name] = remembered(name, site.remote[name].bind(site.remote));
  const token = await site.token();
  const connection = { owner: OWNER, repo: REPO, token, ...site.urls, fetch: site.fetch, pause() {} };
  const heads = [];
  const moved = () => {
    answers.clear();
    heads.push(site.remote.commitAt("edit"));
    git(site.clone, "checkout", "--detach", "edit");
  };
  moved();

  /** Gives its requests. */
  const audit = async (findings) => {
    const first = site.requests.length;
    const [head, before] = heads.toReversed();
    const repository = connect(connection);
    const where = { repository, head, before, pull, scope: "", repositoryUrl: "https://github.example/lab/paper" };
    const publication = new Publication({ ...where, subject: "pull request", authors: [ACTIONS_BOT], onProblem() {} });
    // In the Action these two overlap. Here they take turns, so that each request keeps its number.
    await publication.showStatic(reportWith([]));
    const history = new History(site.clone, site.urls.serverUrl, undefined);
    const base = await history.mergeBase(repository, site.remote.commitAt("main"), head);
    await publication.finish({ report: reportWith(findings, {}, { base }), root: site.clone, maxComments: 20 });
    await site.clearFaults();
    return site.requests.slice(first);
  };
  const save = () => {
    const saved = [store.records, site.anchors, site.checks].map((map) => structuredClone(map));
    return () =>
      [store.records, site.anchors, site.checks].forEach((map, index) => {
        map.clear();
        for (const [key, value] of saved[index]) map.set(key, { ...value });
      });
  };
  const shown = async () => {
    const checks = (await Promise.all(heads.map((head) => site.checkRuns(head)))).flat();
    const { conclusion, output, annotations } = checks.findLast((check) => check.conclusion !== "cancelled") ?? {};
    return {
      summaries: (await site.comments(pull)).map(({ body }) => body),
      inline: (await site.inlineComments(pull)).map(({ line, body }) => ({ line, body })),
      running: checks.filter(({ status }) => status !== "completed").length,
      check: { conclusion, output, annotations },
    };
  };
  const push = () => {
    answers.clear();
    site.push("edit", { "notes.txt": `Push ${heads.length}` });
    moved();
  };
  return { site, pull, connection, audit, save, shown, push };
}

/** Each fault at each of these requests, once and to the run's end. `spoil` sets it up for the next run. */
function* trialsOf(site, requests) {
  for (const [name, { graphql, ...fault }] of Object.entries(FAULTS)) {
    for (const [spoiled, { operation }] of requests.entries()) {
      for (const times of [1, Infinity]) {
        const when = (_, index) => (times === 1 ? index === spoiled : index >= spoiled);
        const inGraphql = (request, index) => request.operation === "graphql" && when(request, index);
        yield {
          trial: `${name}, ${times === 1 ? "once" : "lasting"}, at request ${spoiled + 1} (${operation})`,
          retriesMendIt: times === 1 && fault.stored !== "late" && fault.headers !== SPENT,
          async spoil(run) {
            site.inject({ ...fault, ...graphql, times, when: inGraphql });
            site.inject({ ...fault, times, when });
            const { status } = (operation === "graphql" && graphql) || fault;
            expect((await run())[spoiled], name).toMatchObject({ operation, status });
          },
        };
      }
    }
  }
}

/** After each trial, the same commit is audited again. */
async function sweep({ site, audit, save, shown, push }, findings) {
  const rewind = save();
  const requests = await audit(findings);
  const undisturbed = await shown();
  const leftBehind = [];
  for (const { trial, retriesMendIt, spoil } of trialsOf(site, requests)) {
    rewind();
    await spoil(() => audit(findings));
    if (retriesMendIt) expect(await shown(), trial).toEqual(undisturbed);
    else leftBehind.push({ trial, rewind: save() });
    await audit(findings);
    expect(await shown(), trial).toEqual(undisturbed);
  }

  // The next run may as well be for a newer commit. The comments then name other commits, but are the same.
  const places = async () => {
    const { summaries, inline, running } = await shown();
    const lines = inline.map(({ line, body }) => [line, body.includes("**Fixed**")]);
    return { summaries: summaries.length, lines, running };
  };
  rewind();
  await audit(findings);
  const expected = await places();
  push();
  for (const { trial, rewind } of leftBehind) {
    rewind();
    await audit(findings);
    expect(await places(), `${trial}, then a push`).toEqual(expected);
  }
  expect(site.refusals).toEqual([]);
  return { ...expected, writes: requests.filter(isWrite).map(({ operation }) => operation), count: requests.length };
}

test("whatever befalls a pull request's first run, the next converges", async () => {
  expect(await sweep(await pullRequest(), FIRST)).toEqual({
    summaries: 1,
    lines: [8, 9, 10, 11, 12, 13].map((line) => [line, false]),
    running: 0,
    writes: ["checks/create", "checks/update", "pulls/create-review", "issues/create-comment"].concat(
      Array(2).fill("checks/update"),
    ),
    count: 11,
  });
}, 300_000);

test("whatever befalls the run for a later push, the next converges", async () => {
  const story = await pullRequest();
  const { site, pull } = story;
  await story.audit(FIRST);
  const comments = await site.inlineComments(pull);
  site.resolved.add(comments[0].id);
  await site.replyAsPerson(pull, comments[1], "On it.");
  await site.deleteAsPerson(comments[4]);
  story.push();
  expect(await sweep(story, SECOND)).toEqual({
    summaries: 1,
    lines: [8, 9, 10, 11, 13, undefined, 30, 31].map((line) => [line, line === 9 || line === 10]),
    running: 0,
    writes: ["checks/create", "checks/update", "pulls/create-review", "graphql", "issues/update-comment"].concat(
      "checks/update",
    ),
    count: 13,
  });
}, 300_000);

test("whatever befalls a command, its job's next run leaves the one reply", async () => {
  const { site, pull, connection, save } = await pullRequest();
  const { name, payload } = await commentEvent(site, pull, "/papergate help");
  const run = async () => {
    const first = site.requests.length;
    const conversations = converse(connection, connect(connection));
    const host = { conversations, runner: "job", settings: () => ({}), say() {}, onCancel() {}, onProblem() {} };
    await obey(host, orderFrom(name, payload, "")).catch((error) => expect(error).toBeInstanceOf(GitHubError));
    await site.clearFaults();
    return site.requests.slice(first);
  };
  const bodies = async () => (await site.comments(pull)).map(({ body }) => body);
  const rewind = save();
  const requests = await run();
  const undisturbed = await bodies();
  expect(undisturbed).toEqual(["/papergate help", expect.stringContaining("/re-audit")]);
  for (const { trial, spoil } of trialsOf(site, requests)) {
    rewind();
    await spoil(run);
    await run();
    expect(await bodies(), trial).toEqual(undisturbed);
  }
});
