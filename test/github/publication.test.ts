import { describe, expect, test } from "vitest";
import { PapergateError } from "../../src/base/errors.ts";
import { connect } from "../../src/github/octokit.ts";
import { Publication } from "../../src/github/publication.ts";
import { ACTIONS_BOT } from "../../src/github/state.ts";
import { git } from "../support/folder.ts";
import { OWNER, PERSON_TOKEN, REPO } from "../support/github/emulator.ts";
import { isWrite } from "../support/github/operations.ts";
import { startGitHub } from "../support/github/stand-in.ts";
import { numberedLines, reportWith, tie, todo } from "./findings.ts";

const EDITED = { "main.tex": numberedLines(80, { 10: "Edited.", 30: "Edited too." }) };

async function pullRequest(site = undefined, branch = "edit") {
  site ??= await startGitHub({ "main.tex": numberedLines(80) });
  const pull = await site.openPull(branch, EDITED);
  const base = site.remote.commitAt("main");
  const [problems, pauses] = [[], []];
  const writer = await site.token();
  let runs = 0;

  const start = ({ token = writer, head = site.remote.commitAt(branch), personalToken = false, ...more } = {}) => {
    const repository = connect({
      owner: OWNER,
      repo: REPO,
      token,
      ...site.urls,
      pause: async (seconds) => void pauses.push(seconds),
    });
    const links = {
      repositoryUrl: "https://github.example/lab/paper",
      downloadUrl: `https://github.example/runs/${++runs}#artifacts`,
    };
    const onProblem = (error) => problems.push(error.fault);
    git(site.clone, "checkout", "--detach", head);
    const target = { repository, head, pull, scope: "", subject: "pull request", authors: [ACTIONS_BOT], onProblem };
    return new Publication({ ...target, ...links, ...more }, { personalToken });
  };
  const publish = async (findings, options = {}) => {
    const first = site.requests.length;
    const report = reportWith(findings, {}, { base });
    const publication = start(options);
    await publication.showStatic(report);
    const unposted = await publication.finish({ report, root: site.clone, maxComments: 20 });
    const requests = site.requests.slice(first);
    const writes = requests.filter((request) => isWrite(request) && !request.operation.startsWith("checks/"));
    return { unposted, requests, writes: writes.map(({ operation }) => operation) };
  };
  const checks = () => site.checkRuns(site.remote.commitAt(branch));
  const annotated = async () => (await checks()).at(-1).annotations.map((annotation) => annotation.start_line);
  return { site, pull, start, publish, checks, annotated, problems, pauses };
}

const on = (name) => (request) => request.operation === name;

test("each finding gets a comment or an annotation, and a second run writes only the check run", async () => {
  const { site, pull, publish, checks, annotated } = await pullRequest();
  const findings = [todo(10), todo(12, "across", { end_line: 28 }), todo(50)];
  await publish(findings);
  expect(await site.inlineComments(pull)).toMatchObject([{ line: 10 }]);
  expect(await annotated()).toEqual([12, 50]);
  expect((await publish(findings)).writes).toEqual([]);
  expect(await annotated()).toEqual([12, 50]);
  expect(await checks()).toMatchObject([{ conclusion: "failure" }, { conclusion: "failure" }]);
  expect(site.refusals).toEqual([]);
});

test("3,000 findings in Chinese are cut to size, saying what was left out", async () => {
  const { site, pull, publish, checks } = await pullRequest();
  const text = (at) => ({
    title: `第${at}处${"未完成".repeat(40)}`,
    explanation: "说明".repeat(at < 3 ? 15_000 : 10),
    column: at + 1,
  });
  const { requests } = await publish(
    Array.from({ length: 3000 }, (_, at) => todo(7 + (at % 7), `TODO ${at}`, text(at))),
  );
  const [check] = await checks();
  expect(site.refusals).toEqual([]);
  expect(await site.inlineComments(pull)).toHaveLength(20);
  expect(check.annotations).toHaveLength(200);
  expect(check.output.text).toContain("2,780 findings");
  expect((await site.comments(pull))[0].body).toContain("left out");
  expect(requests.length).toBeLessThanOrEqual(15);
});

test("a fixed finding keeps its replies, and a resolved thread stays as it is", async () => {
  const { site, pull, publish, annotated } = await pullRequest();
  await publish([todo(10), todo(30)]);
  const [first, second] = await site.inlineComments(pull);
  await site.replyAsPerson(pull, first, "On it.");
  site.resolved.add(second.id);
  expect((await publish([todo(10), todo(30)])).writes).toEqual([]);
  expect(await annotated()).toEqual([]);
  await publish([]);
  const bodies = (await site.inlineComments(pull)).map(({ body }) => body);
  expect(bodies).toEqual([expect.stringContaining("**Fixed**"), second.body, "On it."]);

  site.resolved.add(first.id);
  expect((await publish([todo(10)])).writes).toEqual(["issues/update-comment"]);
  expect(await annotated()).toEqual([10]);
  expect(site.refusals).toEqual([]);
});

test("a comment that a person deletes is not posted again, and does not silence its like", async () => {
  const { site, pull, publish, annotated } = await pullRequest();
  const lines = async () => (await site.inlineComments(pull)).map(({ line }) => line);
  await publish([todo(10, "TODO"), todo(30)]);
  await site.deleteAsPerson((await site.inlineComments(pull))[0]);
  expect((await publish([todo(10, "TODO"), todo(30)])).writes).toEqual([]);
  expect(await annotated()).toEqual([10]);
  await publish([todo(30)]);
  await publish([todo(11, "TODO"), todo(30)]);
  expect(await lines()).toEqual([30]);
  await publish([todo(11, "TODO"), todo(12, "TODO"), todo(30)]);
  expect(await lines()).toEqual([30, 12]);
});

test("advisories that the base has too fill up the annotations, and take no request of their own", async () => {
  const { publish, annotated } = await pullRequest();
  const old = Array.from({ length: 300 }, (_, at) => tie(60, at + 1, "~", { status: "NOT_ADDRESSED" }));
  await publish([...old, tie(70, 1), todo(75, "old", { status: "NOT_ADDRESSED" })]);
  expect(await annotated()).toEqual([75, 70, ...Array(48).fill(60)]);
});

test("its own summary is found past the first page, and a person's copy of it is left alone", async () => {
  const { site, pull, publish } = await pullRequest();
  const other = await pullRequest(site, "other");
  await other.publish([]);
  const [{ body: copied }] = await site.comments(other.pull);
  for (let count = 0; count < 101; count++) await site.commentAsPerson(pull, copied);
  expect((await publish([])).writes).toEqual(["issues/create-comment"]);
  expect((await publish([todo(50)])).writes).toEqual(["issues/update-comment"]);
  expect((await site.comments(pull)).filter(({ body }) => body === copied)).toHaveLength(101);
});

test("an App knows its own comments and the Action's, and the Action those of an App that is named", async () => {
  const { site, publish } = await pullRequest();
  const token = await site.token(undefined, "paper-app");
  await publish([todo(10)]);
  expect((await publish([todo(10), todo(30)], { token })).writes).toEqual([
    "pulls/create-review",
    "issues/update-comment",
  ]);
  expect((await publish([todo(10), todo(30)], { token })).writes).toEqual([]);
  expect((await publish([todo(10), todo(30)], { authors: [ACTIONS_BOT, "paper-app[bot]"] })).writes).toEqual([]);
});

test("audits of different paths keep out of each other's comments", async () => {
  const { site, pull, publish } = await pullRequest();
  await publish([todo(10)], { scope: "one" });
  expect((await publish([], { scope: "two" })).writes).toEqual(["issues/create-comment"]);
  expect((await publish([todo(10)], { scope: "one" })).writes).toEqual([]);
  expect(await site.comments(pull)).toHaveLength(2);
});

test("a run for an older head only finishes its own check run", async () => {
  const { site, publish } = await pullRequest();
  const old = site.remote.commitAt("edit");
  site.push("edit", { "notes.txt": "Newer" });
  await publish([]);
  expect((await publish([todo(10)], { head: old })).writes).toEqual([]);
  expect(await site.checkRuns(old)).toMatchObject([{ conclusion: "failure", annotations: [{ start_line: 10 }] }]);
});

test("a run that cannot audit replaces the earlier verdict, and says whose fault it is", async () => {
  const { site, pull, start, publish, checks } = await pullRequest();
  await publish([]);
  await start().fail(new PapergateError(".github/papergate.yml:3: no rule is named @everyone"));
  expect((await site.comments(pull)).map(({ body }) => body)).toEqual([
    expect.stringMatching(/could not run.*`@everyone`/s),
  ]);
  await start().fail(new TypeError("A bug"));
  expect((await checks()).map(({ conclusion, output }) => [conclusion, output.title]).slice(1)).toEqual([
    ["failure", expect.stringContaining("papergate.yml:3")],
    ["failure", expect.stringContaining("Tooling")],
  ]);
});

test("a check run that a killed job left open is closed by the next", async () => {
  const { start, publish, checks } = await pullRequest();
  await start().showStatic(reportWith([]));
  await publish([]);
  expect(await checks()).toMatchObject([{ conclusion: "cancelled" }, { conclusion: "success" }]);
});

describe("when GitHub says no", () => {
  test("a refused review becomes annotations", async () => {
    const { site, pull, publish, annotated, problems } = await pullRequest();
    site.inject({ when: on("pulls/create-review"), status: 422 });
    await publish([todo(10), todo(30)]);
    expect([await annotated(), problems]).toEqual([[10, 30], ["rejected"]]);
    expect(await site.comments(pull)).toHaveLength(1);
  });

  test("refused annotations go back to the host, and the check still ends", async () => {
    const { site, publish, checks } = await pullRequest();
    site.inject({ when: ({ body }) => body?.output?.annotations, status: 422 });
    expect((await publish([todo(50)])).unposted).toMatchObject([{ line: 50 }]);
    expect(await checks()).toMatchObject([{ conclusion: "failure" }]);
  });

  test("a missing permission costs only what needs it", async () => {
    const { site, pull, publish, annotated, problems } = await pullRequest();
    await publish([todo(10)], { token: await site.token({ checks: "write" }) });
    expect(await annotated()).toEqual([10]);
    const { unposted } = await publish([todo(10), todo(50)], { token: await site.token({ "pull-requests": "write" }) });
    expect([unposted, await site.inlineComments(pull)]).toMatchObject([[{ line: 50 }], [{ line: 10 }]]);
    expect(problems).toEqual(["forbidden", "forbidden"]);
  });

  test("a personal token posts nothing, since its comments would never be recognised", async () => {
    const { publish } = await pullRequest();
    expect(await publish([todo(10)], { token: PERSON_TOKEN, personalToken: true })).toMatchObject({
      writes: [],
      unposted: [{ line: 10 }],
    });
  });

  test("rate limits are waited out, but not for an hour", async () => {
    const { site, pull, publish, pauses, problems, annotated } = await pullRequest();
    const exhausted = (seconds) => ({
      "x-ratelimit-remaining": "0",
      "x-ratelimit-reset": String(Math.floor(Date.now() / 1000) + seconds),
    });
    site.inject({ when: on("checks/create"), status: 429, headers: { "retry-after": "7" } });
    site.inject({ when: on("pulls/get"), status: 403, message: "You have exceeded a secondary rate limit" });
    site.inject({ when: on("pulls/create-review"), status: 403, headers: exhausted(3600) });
    await publish([todo(10)]);
    expect([pauses, problems, await annotated()]).toEqual([[7, 60], ["rate-limit"], [10]]);
    expect(await site.comments(pull)).toHaveLength(1);
  });

  test("a lasting outage ends in warnings, with every finding handed back", async () => {
    const { site, publish, pauses, problems } = await pullRequest();
    site.inject({ when: () => true, status: 503, times: Infinity });
    expect((await publish([todo(10)])).unposted).toHaveLength(1);
    expect(new Set(problems)).toEqual(new Set(["outage"]));
    expect(pauses.reduce((sum, seconds) => sum + seconds)).toBeLessThanOrEqual(180);
  });

  test.each([
    ["a 422 for making content too fast", "pulls/create-review", { status: 422, message: "was submitted too quickly" }],
    ["GraphQL's limit", "graphql", { status: 200, data: { errors: [{ type: "RATE_LIMIT", message: "Spent" }] } }],
    ["a limit with no type", "graphql", { status: 200, data: { errors: [{ message: "A secondary rate limit" }] } }],
  ])("%s is waited out, for longer each time", async (_, operation, fault) => {
    const { site, pull, publish, pauses, problems } = await pullRequest();
    site.inject({ when: on(operation), times: 2, ...fault });
    await publish([todo(10)]);
    await publish([]);
    expect([pauses, problems]).toEqual([[60, 120], []]);
    expect(await site.inlineComments(pull)).toMatchObject([{ body: expect.stringContaining("**Fixed**") }]);
  });

  test.each([
    ["refuses the mutation", { status: 200, data: { errors: [{ type: "FORBIDDEN", message: "Not accessible" }] } }],
    ["ignores it", { status: 200, data: { data: {} } }],
    ["times out on it", { status: 200, data: { errors: [{ message: "Something went wrong while executing" }] } }],
  ])("comments are edited one by one where GraphQL %s", async (_, fault) => {
    const { site, pull, publish, problems } = await pullRequest();
    await publish([todo(9), todo(10), todo(11)]);
    site.inject({ when: (request) => request.operation === "graphql" && isWrite(request), times: Infinity, ...fault });
    site.inject({ when: on("pulls/update-review-comment"), status: 404 });
    await publish([]);
    const fixed = (await site.inlineComments(pull)).map(({ body }) => body.includes("**Fixed**"));
    expect([fixed, problems]).toEqual([[false, true, true], []]);
  });
});
