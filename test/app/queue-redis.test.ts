import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { Redis } from "ioredis";
import { expect, it, onTestFinished } from "vitest";
import { addJob, KEY_PREFIX } from "../../src/app/queue/redis-lanes.ts";
import { folderWith } from "../support/folder.ts";
import { aborted, bench, drained, job, redisForTest, until } from "./queue-bench.ts";

function clientOf(url: string | undefined) {
  const client = new Redis(url as string);
  onTestFinished(() => client.disconnect());
  return client;
}

it("shares lanes, duplicates and counters among workers, and keeps a long job's lock", async () => {
  const { open, work, calls, problems } = await bench("bullmq", { lockSeconds: 2 });
  const queues = [await open(), await open(), await open()] as const;
  for (const queue of queues) work(queue, 2, ({ id }) => sleep(id === "0" ? 3000 : 1));
  const ids = Array.from({ length: 30 }, (_, index) => `${index}`);
  for (const id of ids) {
    expect((await Promise.all(queues.map((queue) => queue.add(job(id))))).sort()).toEqual([false, false, true]);
  }
  await drained(queues[0]);
  expect([calls, problems]).toEqual([ids.map((id) => `${id}#1`), []]);
  expect([await queues[0].tally("a", 1), await queues[1].tally("a", 1)]).toEqual([1, 2]);
});

it("runs a job whose producer died before issuing its ticket, and keeps only its id, for a time", async () => {
  const { open, work, options, calls } = await bench("bullmq", { lockSeconds: 1 });
  const client = clientOf(options.redisUrl);
  const queue = await open();
  work(queue, 1);
  await addJob(client, job("a"));
  await drained(queue);
  expect(calls).toEqual(["a#1"]);
  const keys = (await client.keys("*")).filter((key) => !key.includes(":tickets:"));
  expect(keys.sort()).toEqual(["seen:a", "sequence", "size", "turns"].map((key) => `${KEY_PREFIX}:${key}`));
  expect(await client.ttl(`${KEY_PREFIX}:seen:a`)).toBeGreaterThan(3 * 86_400);
});

it("sets aside a job of an unknown version", async () => {
  const { open, work, options, calls, problems } = await bench("bullmq");
  const client = clientOf(options.redisUrl);
  const queue = await open();
  await Promise.all([queue.add(job("future")), queue.add(job("next"))]);
  await client.hset(`${KEY_PREFIX}:job:1`, "stored", '{"version":2}');
  work(queue, 1);
  await drained(queue);
  expect([calls, problems]).toEqual([["next#1"], [expect.stringContaining("its version is unknown")]]);
  expect(await client.hvals(`${KEY_PREFIX}:set-aside`)).toEqual(['{"version":2}']);
});

it("rejects calls and aborts the turn while Redis is down, and goes on when it returns", async () => {
  const settings = ["--dir", folderWith(), "--appendonly", "yes", "--appendfsync", "always"];
  const redis = await redisForTest({ settings });
  const { open, work, calls, problems } = await bench("bullmq", { redisUrl: redis.url, lockSeconds: 1.5 });
  const queue = await open();
  await Promise.all([queue.add(job("a")), queue.add(job("b"))]);
  work(queue, 2, async ({ id }, turn) => {
    if (id === "a" && turn.attempt === 1) calls.push(await aborted(turn).then(() => "aborted"));
  });
  await until(() => expect(calls).toEqual(["a#1"]));
  await redis.stop();
  for (const call of [() => queue.add(job("c")), () => queue.counts(), () => queue.tally("a", 1), open]) {
    await expect(call()).rejects.toThrow("Cannot use Redis at 127.0.0.1:");
  }
  await until(() => expect(calls).toContain("aborted"));
  expect(problems.filter((problem) => problem.startsWith("Lost the connection"))).toHaveLength(1);

  await redisForTest({ port: Number(new URL(redis.url).port), settings });
  await drained(queue);
  expect(await queue.add(job("c"))).toBe(true);
  await drained(queue);
  expect(calls).toEqual(["a#1", "aborted", "a#2", "b#1", "c#1"]);
});

it("rejects calls, and closes, when Redis goes silent", async () => {
  const redis = await redisForTest();
  const { open, work, calls } = await bench("bullmq", { redisUrl: redis.url });
  const queue = await open();
  await queue.add(job("a"));
  work(queue, 2, (_, turn) => aborted(turn));
  await until(() => expect(calls).toEqual(["a#1"]));
  process.kill(redis.pid, "SIGSTOP");
  const answers = [queue.add(job("b")), queue.counts(), open()].map((call) => call.catch(String));
  expect(await Promise.all(answers)).toEqual(Array(3).fill(expect.stringContaining("timed out")));
  await expect(queue.close()).resolves.toBeUndefined();
});

it("signs in with a password, and never repeats one", async () => {
  const redis = await redisForTest({ settings: ["--requirepass", "made/up@secret"] });
  const withoutAuth = await redisForTest({
    settings: ["--rename-command", "AUTH", "", "--rename-command", "HELLO", ""],
  });
  const { host } = new URL(redis.url);
  const open = async (redisUrl: string) => (await bench("bullmq", { redisUrl })).open();
  const queue = await open(`redis://:made%2Fup%40secret@${host}/1`);
  expect(await queue.add(job("a"))).toBe(true);

  for (const [url, reason] of [
    [`redis://:wrong-secret@${host}`, "WRONGPASS"],
    [`redis://${host}`, "NOAUTH"],
    [`redis://:made%2Fup%40secret@${host}/99`, "DB index"],
    [withoutAuth.url.replace("//", "//:echoed%2Fsecret@"), "unknown command"],
    [`redis://:made/up@secret@${host}`, "REDIS_URL must look like"],
    [`redis://:secret%@${host}`, "REDIS_URL must look like"],
    [`http://:secret@${host}`, "REDIS_URL must look like"],
  ] as const) {
    const error = inspect(await open(url).catch((error: unknown) => error), { depth: 9 });
    expect(error).toContain(reason);
    expect(error).not.toContain("secret");
  }
});
