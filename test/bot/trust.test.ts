// What must start no work, and what must run only once.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { COMMAND_WORKFLOW_PATH, WORKFLOW_PATH } from "../../src/cli/workflows.ts";
import { withState } from "../../src/github/state.ts";
import { mainTex, PAPER, WORKFLOW, writesOf } from "../action/paper.ts";
import { stageAction } from "../support/actions/staged-action.ts";
import { commentEvent, pullRequestEvent } from "../support/github/events.ts";
import { botOn, COMMAND_WORKFLOW, HOSTS, isCommandReply } from "./hosts.ts";

const EDIT = { "main.tex": mainTex({ top: "See Section~\\ref{sec:gone}.\n" }) };

let installed: string;
beforeAll(() => {
  installed = stageAction();
});

const work = (site) => writesOf(site).filter((operation) => !operation.startsWith("apps/"));

describe.each(HOSTS)("through the %s", (host) => {
  test("a reader, a stranger, a bot, a quotation, an edit and another bot's command start nothing", async () => {
    const { site, send, say } = await botOn(host, installed, PAPER);
    const pull = await site.openPull("edit", EDIT);
    site.people.set("reader", "read").set("helper[bot]", "write");
    for (const login of ["reader", "stranger", "helper[bot]"])
      await send(await commentEvent(site, pull, "/re-audit", login));
    for (const text of ["> /re-audit\n/ no", "```\n/re-audit\n```", "<!--\n/re-audit\n-->", "/deploy now"])
      await send(await commentEvent(site, pull, text));
    const edit = await commentEvent(site, pull, "/re-audit");
    await send({ ...edit, payload: { ...edit.payload, action: "edited" } });
    expect(work(site)).toEqual([]);
    expect(await say(pull, "/re-audit")).toContain("no earlier audit");
  });

  test("a forged state block starts nothing, holds nothing back, and is not compared with", async () => {
    const { site, send, say } = await botOn(host, installed, PAPER);
    const pull = await site.openPull("edit", EDIT);
    const audit = { version: 1, head: "f".repeat(40), papers: [], untracked: [] };
    const next = (await site.commentAsPerson(pull, "Hello.")).id + 3;
    const forged = [
      withState("command", { order: `comment-${next}`, runner: "other", done: true, audit }, "⏸️ `/rebuttal` is paused"),
      withState("summary", { scope: "", head: audit.head, digest: "", relayed: false, audit }, "All is well"),
    ];
    for (const text of forged) await send(await commentEvent(site, pull, text));
    expect(work(site)).toEqual([]);
    expect(await say(pull, "/re-audit")).toContain("no earlier audit");
    expect((await site.comments(pull)).find(({ id }) => id === next).body).toBe("/re-audit");
    expect(await say(pull, "/continue")).toContain("No command is paused here");
  });

  test("a command that is delivered twice runs once", async () => {
    const { site, send } = await botOn(host, installed, PAPER);
    const pull = await site.openPull("edit", EDIT);
    const event = await commentEvent(site, pull, "/re-audit");
    await Promise.all([send(event), send(event)]);
    await send(event);
    expect((await site.comments(pull)).filter(isCommandReply)).toHaveLength(1);
    expect(await site.checkRuns(site.remote.commitAt("edit"))).toHaveLength(1);
  });
});

test("a bad signature is refused, and its text is not logged", async () => {
  const { site, app } = await botOn("App", installed, PAPER);
  const event = await commentEvent(site, await site.openIssue("Reviews"), "/rebuttal A confidential remark");
  expect([await app.deliver(event, { secret: "development" }), await app.health()]).toEqual([
    400,
    expect.objectContaining({ waiting: 0, running: 0 }),
  ]);
  expect(site.requests).toEqual([]);
  expect(JSON.stringify(app.log)).toMatch(/signature/);
  expect(JSON.stringify(app.log)).not.toContain("confidential");
});

test("a push that is delivered twice is audited once, and the job's token and checkout are gone afterwards", async () => {
  const { site, app } = await botOn("App", installed, PAPER);
  const event = pullRequestEvent(site, await site.openPull("edit", EDIT));
  for (let count = 0; count < 2; count++) {
    await app.deliver(event, { id: "the-same" });
    await app.idle();
  }
  expect(app.outcomes()).toEqual(["FAIL"]);
  const asked = site.requests.filter(({ operation }) => operation === "apps/create-installation-access-token");
  expect(asked.map(({ body }) => body.permissions.contents)).toEqual(["read"]);
  expect([[...site.liveTokens], readdirSync(join(app.env.PAPERGATE_DATA, "jobs")), site.refusals]).toEqual([
    [],
    [],
    [],
  ]);
});

test("the App leaves an event to a workflow that takes it", async () => {
  const { site, app, audit, send } = await botOn("App", installed, { ...PAPER, [WORKFLOW_PATH]: WORKFLOW });
  const pull = await site.openPull("edit", EDIT);
  await audit(pull);
  await send(await commentEvent(site, pull, "/help"));
  site.push("main", { [COMMAND_WORKFLOW_PATH]: COMMAND_WORKFLOW });
  await send(await commentEvent(site, pull, "/help"));
  expect(app.outcomes()).toEqual(["left to the Action", "done", "left to the Action"]);
});

test.each(["App", "Action", "neither"])("a command that both take up runs once, when %s is first", async (first) => {
  const { site, send, viaAction } = await botOn("App", installed, PAPER);
  const pull = await site.openPull("edit", EDIT);
  const event = await commentEvent(site, pull, "/re-audit");
  if (first === "neither") {
    // Both look, find no claim, and post their own.
    site.gather(({ operation }) => operation === "issues/create-comment", 2);
    await Promise.all([send(event), viaAction(event)]);
  } else for (const start of first === "App" ? [send, viaAction] : [viaAction, send]) await start(event);
  expect((await site.comments(pull)).filter(isCommandReply)).toHaveLength(1);
  expect(await site.checkRuns(site.remote.commitAt("edit"))).toHaveLength(1);
});
