import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { credentialsFrom } from "../../src/app/credentials.ts";
import { jobFrom } from "../../src/app/intake.ts";
import { mainTex, PAPER } from "../action/paper.ts";
import { isCommandReply, shown } from "../bot/hosts.ts";
import { PROJECT, stageAction } from "../support/actions/staged-action.ts";
import { startApp, until } from "../support/app.ts";
import { folderWith } from "../support/folder.ts";
import { PRIVATE_KEY } from "../support/github/emulator.ts";
import { commentEvent, pullRequestEvent, pushEvent } from "../support/github/events.ts";
import { startGitHub } from "../support/github/stand-in.ts";
import { startRedis } from "../support/redis.ts";

const EDIT = { "main.tex": mainTex({ top: "See Section \\ref{sec:gone}.\n" }) };
const UNREGISTERED = { APP_ID: "", PRIVATE_KEY: "", WEBHOOK_SECRET: "" };

let installed: string;
beforeAll(() => {
  installed = stageAction();
});

test.each(["", "development"])("the webhook secret %j is refused", async (WEBHOOK_SECRET) => {
  await expect(startApp(installed, await startGitHub(PAPER), { WEBHOOK_SECRET })).rejects.toThrow(
    /exited with 2: papergate: WEBHOOK_SECRET is unset or a default/,
  );
});

test("a private key is read however it is set, and a bad one is named", () => {
  const read = (key: string) =>
    credentialsFrom({ APP_ID: "2", WEBHOOK_SECRET: "made up", PRIVATE_KEY: key }, "").privateKey;
  const forms = [
    `"${PRIVATE_KEY.replaceAll("\n", "\\n")}"`,
    btoa(PRIVATE_KEY),
    `\uFEFF${PRIVATE_KEY.replaceAll("\n", "\r\n")}`,
  ];
  expect(forms.map(read)).toEqual(forms.map(() => read(PRIVATE_KEY)));
  expect(() => read("hello")).toThrow("PRIVATE_KEY does not give a private key");
});

test("one click registers a private App, which then serves", async () => {
  const site = await startGitHub(PAPER);
  const app = await startApp(
    installed,
    site,
    { ...UNREGISTERED, PAPERGATE_URL: "https://papergate.example" },
    /not registered/,
  );
  const [query] = /\?state=\w+/.exec(app.log.at(-1).msg);
  expect((await fetch(`${app.url}/register?code=made-up-code`)).status).toBe(403);
  const page = await (await fetch(`${app.url}/register${query}`)).text();
  expect(JSON.parse(/value="(.*)">/.exec(page)[1].replaceAll("&quot;", '"'))).toMatchObject({
    public: false,
    hook_attributes: { url: "https://papergate.example/api/github/webhooks" },
    default_events: expect.arrayContaining(["check_run", "issue_comment", "pull_request"]),
  });
  const back = await fetch(`${app.url}/register${query}&code=made-up-code`, { redirect: "manual" });
  expect(back.headers.get("location")).toMatch(/\/installations\/new$/);
  expect(statSync(join(app.env.PAPERGATE_DATA, "credentials.json")).mode & 0o777).toBe(0o600);

  await until(() => app.log.some(({ msg }) => msg === "Ready"));
  const before = site.remote.commitAt("main");
  const head = site.push("main", EDIT);
  expect(await app.deliver(pushEvent(site, before), { secret: "a secret from GitHub" })).toBe(200);
  await app.idle();
  expect(await site.checkRuns(head)).toMatchObject([{ conclusion: "failure" }]);
});

test("only listed installations are served, and by default only the owner's", async () => {
  const site = await startGitHub(PAPER);
  const event = pullRequestEvent(site, await site.openPull("edit", EDIT));
  const delivery = { id: "1", name: event.name, payload: { ...event.payload, installation: { id: 2 } } };
  expect([["2"], ["lab"], ["3", "other"]].map((allowed) => typeof jobFrom(delivery, allowed))).toEqual([
    "object",
    "object",
    "string",
  ]);
  const app = await startApp(installed, site);
  await app.deliver({ ...event, payload: { ...event.payload, repository: { id: 9, full_name: "other/paper" } } });
  await app.idle();
  expect(site.requests.map(({ operation }) => operation)).toEqual(["apps/get-authenticated"]);
});

test("stored jobs outlast a restart, run in order, and a newer push replaces a waiting audit", async () => {
  const site = await startGitHub(PAPER);
  const receiver = await startApp(installed, site, { PAPERGATE_WORKERS: "0" });
  const pull = await site.openPull("edit", { "main.tex": mainTex({ top: "First.\n" }) });
  await receiver.deliver(pullRequestEvent(site, pull));
  await receiver.deliver(await commentEvent(site, pull, "/help"));
  site.push("edit", EDIT);
  await receiver.deliver(pullRequestEvent(site, pull));
  expect(await receiver.health()).toMatchObject({ status: "ok", waiting: 2 });
  receiver.server.kill("SIGKILL");
  await receiver.closed;

  const app = await startApp(installed, site, { PAPERGATE_DATA: receiver.env.PAPERGATE_DATA });
  await app.idle();
  expect(app.outcomes()).toEqual(["done", "FAIL"]);
});

describe.each(["embedded", "bullmq"])("on the %s queue", (kind) => {
  test("with a worker killed just as GitHub stores each kind of write, nothing is lost or posted twice", async () => {
    const site = await startGitHub(PAPER);
    const redis = kind === "bullmq" ? await startRedis() : undefined;
    onTestFinished(() => redis?.stop());
    const shared = redis ? { REDIS_URL: redis.url, PAPERGATE_LOCK_SECONDS: "3" } : { PAPERGATE_DATA: folderWith() };
    const start = () => startApp(installed, site, shared);
    const workers = await Promise.all(redis ? [start(), start()] : [start()]);
    const folders = new Set(workers.map(({ env }) => join(env.PAPERGATE_DATA, "jobs")));
    const pull = await site.openPull("edit", EDIT);

    async function killDuring(event, wanted: string) {
      const held = site.holdAnswer(({ operation }) => operation === wanted);
      await workers[0].deliver(event);
      const release = await held;
      const isBusy = ({ env }) =>
        readdirSync(env.PAPERGATE_DATA).includes("jobs") && readdirSync(join(env.PAPERGATE_DATA, "jobs")).length > 0;
      const at = workers.findIndex(isBusy);
      workers[at].server.kill("SIGKILL");
      await workers[at].closed;
      release();
      workers[at] = await start();
      await workers[0].idle();
    }
    await killDuring(pullRequestEvent(site, pull), "pulls/create-review");
    await killDuring(await commentEvent(site, pull, "/re-audit"), "issues/create-comment");
    await killDuring(await commentEvent(site, pull, "/fix"), "pulls/create");

    const comments = await site.comments(pull);
    expect(comments.filter(({ body }) => body.includes("papergate:summary"))).toHaveLength(1);
    expect(comments.filter(isCommandReply).map(shown)).toEqual([
      expect.stringContaining("not addressed"),
      expect.stringContaining("The change is in #2"),
    ]);
    expect([(await site.reviews(pull)).length, site.pulls.size]).toEqual([1, 2]);
    const checks = await site.checkRuns(site.remote.commitAt("edit"));
    expect(checks.map(({ conclusion }) => conclusion)).toEqual(["failure", "failure"]);
    await until(
      () =>
        site.liveTokens.size === 0 &&
        [...folders].every(
          (folder) => !statSync(folder, { throwIfNoEntry: false }) || readdirSync(folder).length === 0,
        ),
    );
  });
});

test("an outage at GitHub is tried again, and the reply stays one comment", async () => {
  const site = await startGitHub(PAPER);
  const app = await startApp(installed, site);
  const pull = await site.openPull("edit", EDIT);
  site.inject({ when: ({ operation }) => operation === "pulls/get", status: 403, headers: { "retry-after": "900" } });
  await app.deliver(await commentEvent(site, pull, "/gate"));
  await app.idle();
  expect(app.log.findLast(({ msg }) => msg === "Finished")).toMatchObject({ attempt: 2, outcome: "failed" });
  expect((await site.comments(pull)).filter(isCommandReply).map(shown)).toEqual([expect.stringContaining("sec:gone")]);
});

test("an audit whose check run could not be ended is run again, and ends it", async () => {
  const site = await startGitHub(PAPER);
  const app = await startApp(installed, site);
  const pull = await site.openPull("edit", EDIT);
  site.inject({ when: ({ body }) => body?.conclusion, status: 403, headers: { "retry-after": "900" } });
  await app.deliver(pullRequestEvent(site, pull));
  await app.idle();
  expect(app.log.findLast(({ msg }) => msg === "Finished")).toMatchObject({ attempt: 2 });
  expect(await site.checkRuns(site.remote.commitAt("edit"))).toMatchObject([{ conclusion: "failure" }]);
  expect([await site.comments(pull), await site.reviews(pull)]).toMatchObject([{ length: 1 }, { length: 1 }]);
});

test("the Dockerfile copies all that these tests run the server from", () => {
  const dockerfile = readFileSync(join(PROJECT, "Dockerfile"), "utf8");
  const copied = [...dockerfile.matchAll(/^COPY (.*) \S+$/gm)].flatMap(([, sources]) => sources.split(" "));
  expect(copied.sort()).toEqual(
    readdirSync(installed)
      .filter((name) => name !== "action.yml")
      .sort(),
  );
  const admitted = readFileSync(join(PROJECT, ".dockerignore"), "utf8").match(/(?<=^!).*/gm);
  expect(admitted.sort()).toEqual(copied);
});
