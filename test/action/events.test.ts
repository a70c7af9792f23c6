// action.yml itself under each event and kind of checkout. These need no TeX.
import { chmodSync, cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { forkCompanionWorkflow } from "../../src/cli/workflows.ts";
import { stageAction } from "../support/actions/staged-action.ts";
import { USES } from "../support/actions/step-runner.ts";
import { folderWith, git } from "../support/folder.ts";
import { branchEvent, pullRequestEvent, pushEvent, workflowRunEvent } from "../support/github/events.ts";
import { COMPANION, CONFIG, CONFIG_PATH, lineOf, mainTex, PAPER, paperOnGitHub, WORKFLOW, writesOf } from "./paper.ts";

const WITH_TODO = mainTex({ middle: "TODO: run the ablation.\n" });
const ZEROS = "0".repeat(40);
let action: string;

beforeAll(() => {
  action = stageAction();
});

const repository = (files = PAPER) => paperOnGitHub(action, { tex: "none" }, files);

async function pullRequest(files = { "main.tex": WITH_TODO }, owner = undefined) {
  const world = await repository();
  const pull = await world.site.openPull("edit", files, owner);
  return { ...world, pull, event: pullRequestEvent(world.site, pull) };
}

/** A workflow as people write it by hand. */
function workflowWith(
  checkout: string,
  before = "",
  permissions = "{ contents: read, checks: write, pull-requests: write }",
) {
  const on =
    "{ pull_request:, pull_request_target:, push:, merge_group:, workflow_dispatch:, schedule:, issue_comment: }";
  const steps = [`{ uses: actions/checkout@v7, with: ${checkout} }`, before, `{ uses: "${USES}" }`].filter(Boolean);
  return `on: ${on.replaceAll(":", ": ")}\npermissions: ${permissions}\njobs:\n  paper:\n    steps: [${steps.join(", ")}]\n`;
}

/** Puts a script on the PATH under this name. */
function onPath(name: string, script: string) {
  const folder = folderWith({ [name]: `#!/bin/bash\n${script}\n` });
  chmodSync(join(folder, name), 0o755);
  return { folder, PATH: `${folder}:${process.env.PATH}` };
}

describe("the checkout", () => {
  test.each([
    ["keeps its credentials", "{}", "true"],
    ["has none", "{ persist-credentials: false }", "true"],
    ["has the whole history", "{ fetch-depth: 0 }", "false"],
  ])("at the merge commit is left as it is, and the head is audited, when it %s", async (_, checkout, shallow) => {
    const { site, pull, run } = await pullRequest({
      "main.tex": WITH_TODO.replace("There are many.", "\\input{generated}"),
    });
    site.push("main", { "main.tex": mainTex({ top: "One.\nTwo.\nThree.\n" }) });
    site.push("edit", {});
    const event = pullRequestEvent(site, pull);
    const spy = onPath("git", `echo "$@" >> "$(dirname "$0")/calls"\nPATH='${process.env.PATH}' exec git "$@"`);
    const workflow = workflowWith(checkout, '{ run: "echo Made by a step. > generated.tex" }');
    const result = await run(event, { workflow, env: { PATH: spy.PATH } });

    expect([result.exitCode, result.refusals], result.log).toEqual([1, []]);
    expect(await site.inlineComments(pull)).toMatchObject([{ line: lineOf(WITH_TODO, "TODO") }]);
    expect(git(result.workspace, "rev-parse", "HEAD", "--is-shallow-repository")).toBe(`${event.sha}\n${shallow}`);
    expect(git(result.workspace, "status", "--porcelain")).toBe("?? generated.tex");
    const calls = readFileSync(join(spy.folder, "calls"), "utf8")
      .split("\n")
      .filter((call) => !call.startsWith("config"));
    expect(calls.join()).toContain("diff");
    for (const secret of [result.token, btoa(`x-access-token:${result.token}`)])
      expect(calls.join()).not.toContain(secret);
  });

  test("may lie in a subfolder", async () => {
    const { site, pull, run, event } = await pullRequest();
    const result = await run(event, {
      workflow: workflowWith("{ path: source }"),
      inputs: { path: "source/main.tex" },
    });
    expect(await site.inlineComments(pull), result.log).toMatchObject([{ path: "main.tex" }]);
  });

  test("may belong to another user, as in a job that runs in a container", async () => {
    const { site, pull, run, event } = await pullRequest();
    const foreign = '[ -z "$INPUT_TEX" ] || export GIT_TEST_ASSUME_DIFFERENT_OWNER=1';
    const { PATH } = onPath("git", `${foreign}\nPATH='${process.env.PATH}' exec git "$@"`);
    const result = await run(event, { env: { PATH } });
    expect(await site.inlineComments(pull), result.log).toHaveLength(1);
  });

  test("finds the merge base itself when the API will not", async () => {
    const { site, pull, run, event } = await pullRequest();
    site.inject({ when: ({ operation }) => operation === "repos/compare-commits", status: 422 });
    const result = await run(event);
    expect(await site.inlineComments(pull), result.log).toHaveLength(1);
  });
});

describe("a pull request", () => {
  test("that switches a rule off is still gated by it", async () => {
    const off = `${CONFIG}fail-on: never\nrules:\n  draft/todo: off\n`;
    const { site, pull, run, event } = await pullRequest({ "main.tex": WITH_TODO, [CONFIG_PATH]: off });
    expect((await run(event)).exitCode).toBe(1);
    expect(await site.inlineComments(pull)).toMatchObject([{ body: expect.stringContaining("draft/todo") }]);
    expect((await site.comments(pull))[0].body).toContain("papergate.yml");
  });

  test("with a 90,000-line bibliography, and a fault off its diff, still gets its review", async () => {
    const entries = Array.from({ length: 30_000 }, (_, at) => `@misc{key${at},\n  title = {Work ${at}},\n}\n`).join("");
    const main = mainTex({ middle: "TODO: run the ablation.\n", label: "" });
    const { site, pull, run, event, lastCheck } = await pullRequest({ "main.tex": main, "library.bib": entries });
    expect((await run(event)).refusals).toEqual([]);
    expect(await site.inlineComments(pull)).toMatchObject([{ line: lineOf(main, "TODO") }]);
    expect((await lastCheck("edit")).annotations).toMatchObject([{ start_line: lineOf(main, "\\ref{sec:method}") }]);
  });

  test("from Dependabot, or under a workflow that grants too little, falls back to the log", async () => {
    const { site, pull, run, event } = await pullRequest();
    const dependabot = await run(pullRequestEvent(site, pull, "dependabot[bot]"));
    expect([dependabot.exitCode, writesOf(dependabot), dependabot.refusals]).toEqual([1, [], []]);
    expect(await run(workflowRunEvent(site, dependabot), { workflow: COMPANION })).toMatchObject({
      started: true,
      failed: false,
    });

    const stingy = await run(event, { workflow: workflowWith("{}", "", "{ contents: read }") });
    expect([stingy.exitCode, stingy.log]).toEqual([1, expect.stringContaining("checks: write")]);
    for (const { log } of [dependabot, stingy]) expect(log).toMatch(/^::error .*file=main.tex.*TODO/m);
  });

  test("from a fork is not built under pull_request_target", async () => {
    const { site, run, event } = await pullRequest(undefined, "visitor");
    const target = { ...event, name: "pull_request_target", sha: site.remote.commitAt("main"), readOnly: false };
    const result = await run(target, { workflow: workflowWith("{}") });
    expect([result.exitCode, result.requests, result.log]).toEqual([2, [], expect.stringContaining("init --forks")]);
  });
});

describe("when it cannot run", () => {
  const engine = (pull: string) => ({
    PATH: onPath("podman", `case "$1" in info) echo '{}' ;; pull) ${pull} ;; *) exit 1 ;; esac`).PATH,
  });

  test("an image that cannot be had is the tooling's fault, and the source's findings still post", async () => {
    const { site, pull, run, event, lastCheck } = await pullRequest();
    const result = await run(event, {
      inputs: { tex: "container" },
      env: engine("echo 'manifest unknown' >&2; exit 1"),
    });
    expect([result.exitCode, result.outputs.verdict, result.refusals]).toEqual([2, "ERROR", []]);
    expect(result.log).toMatch(/^::error .*manifest unknown/m);
    expect(await lastCheck("edit")).toMatchObject({
      conclusion: "failure",
      output: { title: expect.stringMatching(/tooling/i) },
    });
    expect(await site.inlineComments(pull)).toHaveLength(1);
  });

  test("a slow pull holds up neither the source's findings nor a cancellation", async () => {
    const { run, event, lastCheck } = await pullRequest();
    const steps = [];
    const onStep = (subprocess) => steps.push(subprocess);
    const running = run(event, { inputs: { tex: "container" }, env: engine("sleep 600"), onStep });
    await vi.waitFor(async () => expect((await lastCheck("edit"))?.output.summary).toContain("TODO"), 60_000);
    expect(await lastCheck("edit")).toMatchObject({ status: "in_progress" });
    steps.at(-1).kill("SIGINT");
    await running;
    expect(await lastCheck("edit")).toMatchObject({ status: "completed", conclusion: "cancelled" });
  });

  test.each([
    ["a mistake in the config", { ...PAPER, [CONFIG_PATH]: "fail-on: allways\n" }, {}, /papergate\.yml:1/],
    ["no paper", { "README.md": "Nothing yet.\n" }, {}, /paper|\.tex/i],
    ["a mistake in an input", PAPER, { stage: "anonymus" }, /"stage".*Did you mean "anonymous"/],
    ["a path outside the workspace", PAPER, { path: "../paper" }, /out of the workspace/],
  ])("%s fails the check with its cause, without waiting for the image", async (_, files, inputs, cause) => {
    const { site, run, lastCheck } = await repository(files);
    const pull = await site.openPull("edit", { "notes.txt": "A note.\n" });
    const result = await run(pullRequestEvent(site, pull), {
      inputs: { tex: "container", ...inputs },
      env: engine("sleep 600"),
    });
    expect([result.exitCode, result.outputs.verdict]).toEqual([2, "ERROR"]);
    const { conclusion, output } = await lastCheck("edit");
    expect([conclusion, output.title, result.log]).toEqual([
      "failure",
      expect.stringMatching(cause),
      expect.stringMatching(cause),
    ]);
    expect(output.title).not.toMatch(/tooling/i);
    expect(result.log).not.toMatch(/\bat .*\.js:\d+/);
  });
});

describe("other events", () => {
  const ANY_EVENT = workflowWith("{}");
  const withOldFault = () => repository({ ...PAPER, "main.tex": WITH_TODO });

  test("a push with no commit before it is gated on the whole paper", async () => {
    const { site, run } = await withOldFault();
    expect((await run(pushEvent(site, ZEROS))).exitCode).toBe(1);

    const root = site.remote.commitAt("main");
    const lost = site.push("main", { "notes.txt": "First.\n" });
    site.push("main", { "notes.txt": "Second.\n" }, root);
    site.remote.prune();
    const forced = await run(pushEvent(site, lost));
    expect([forced.exitCode, forced.jobSummary]).toEqual([1, expect.stringContaining("force-push")]);
  });

  test("a new branch and a merge queue are compared with the default branch", async () => {
    const { site, run, lastCheck } = await withOldFault();
    const head_sha = site.push("topic", { "main.tex": WITH_TODO.replace("many", "few") });
    const merge_group = { head_sha, base_sha: site.remote.commitAt("main") };
    for (const event of [pushEvent(site, ZEROS, "topic"), branchEvent(site, "merge_group", { merge_group }, "topic")]) {
      expect(await run(event, { workflow: ANY_EVENT })).toMatchObject({ exitCode: 0, refusals: [] });
    }
    expect(await lastCheck("topic")).toMatchObject({ conclusion: "success" });
  });

  test("a run by hand or on a schedule gates the whole paper, and a comment starts nothing", async () => {
    const { site, run } = await withOldFault();
    for (const name of ["workflow_dispatch", "schedule"]) {
      expect((await run(branchEvent(site, name), { workflow: ANY_EVENT })).outputs.verdict).toBe("FAIL");
    }
    expect(await site.checkRuns(site.remote.commitAt("main"))).toHaveLength(2);
    expect(await run(branchEvent(site, "issue_comment"), { workflow: ANY_EVENT })).toMatchObject({
      exitCode: 0,
      requests: [],
    });
  });
});

describe("the companion", () => {
  test("posts a forged report only as text, and only on the pull request that GitHub names", async () => {
    const { site, pull, actions, run, event, lastCheck } = await pullRequest(undefined, "visitor");
    const other = await site.openPull("other", { "notes.txt": "A note.\n" });
    const forked = await run(event);
    const report = JSON.parse(readFileSync(forked.outputs.report, "utf8"));
    const relay = (saved) => {
      actions.artifacts.set(
        forked.id,
        saved === undefined ? {} : { "papergate-report": folderWith({ "report.json": saved }) },
      );
      return run(workflowRunEvent(site, forked), { workflow: COMPANION });
    };

    const hostile = "<!-- papergate:summary:v1 x --> @everyone <img src=x>\n::set-output name=verdict::PASS";
    Object.assign(report.papers[0].findings[0], { title: hostile, file: "../../../elsewhere/x" });
    const forged = await relay(JSON.stringify({ ...report, notices: [hostile], pull: other }));
    const [{ body }] = await site.comments(pull);
    expect(body.match(/<!--/g)).toHaveLength(1);
    expect(body.replace(/`[^`]*`/g, "")).not.toMatch(/@everyone|(?<!\\)<img|\]\([^)]*\/\.\.\//);
    expect(forged.log).not.toContain("::set-output");
    expect(await site.comments(other)).toEqual([]);

    for (const [saved, cause] of [
      ["{", "can read"],
      [" ".repeat(11 * 1024 * 1024), "10 MB"],
      [undefined, "before it saved"],
    ]) {
      expect((await relay(saved)).exitCode).toBe(2);
      expect((await lastCheck(`refs/pull/${pull}/head`)).output.title).toContain(cause);
    }
    expect(site.refusals).toEqual([]);
  });

  test("runs the default branch's copy of a vendored action, and not the fork's", async () => {
    const uses = "./.github/actions/papergate";
    const { site, run } = await repository();
    cpSync(action, join(site.clone, uses), { recursive: true });
    site.push("main", {});
    const files = { "main.tex": WITH_TODO, [`${uses}/dist/action.js`]: "process.exit(7);\n" };
    const pull = await site.openPull("edit", files, "visitor");
    const forked = await run(pullRequestEvent(site, pull));
    const relayed = await run(workflowRunEvent(site, forked), {
      workflow: Object.values(forkCompanionWorkflow({ uses }))[0],
    });
    expect([relayed.exitCode, git(relayed.workspace, "rev-parse", "HEAD")]).toEqual([0, site.remote.commitAt("main")]);
    expect(await site.comments(pull)).toHaveLength(1);
  });

  test("does not start for a run that could post", async () => {
    const { site, run, event } = await pullRequest();
    expect(
      (await run(workflowRunEvent(site, await run(event, { workflow: WORKFLOW })), { workflow: COMPANION })).started,
    ).toBe(false);
  });
});

test("outside a job, dist/action.js says so", async () => {
  const env = { NODE_OPTIONS: process.env.NODE_OPTIONS };
  const result = await execa(process.execPath, [join(action, "dist/action.js")], {
    env,
    extendEnv: false,
    reject: false,
  });
  expect([result.exitCode, result.stdout]).toEqual([2, expect.stringContaining("not a GitHub Actions job")]);
});
