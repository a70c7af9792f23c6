import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import { bench, drained, job, KINDS, redisForTest, until } from "./queue-bench.ts";

const WORKER = fileURLToPath(new URL("queue-worker.ts", import.meta.url));

async function startWorker(options: object) {
  const child = spawn(process.execPath, ["--import=tsx", WORKER, JSON.stringify(options)]);
  const exited = once(child, "close");
  const end = (signal: NodeJS.Signals) => {
    child.kill(signal);
    return exited;
  };
  onTestFinished(async () => void (await end("SIGKILL")));
  const lines: string[] = [];
  const errors: string[] = [];
  createInterface(child.stdout).on("line", (line) => lines.push(line));
  createInterface(child.stderr).on("line", (line) => errors.push(line));
  const said = (line: string) => until(() => expect(lines, errors.join("\n")).toContain(line));
  await said("ready");
  return { child, lines, errors, said, end };
}

describe.each(KINDS)("a job that kills the workers of the %s queue", (kind) => {
  it("gets a last call after three attempts, and none if that kills too", async () => {
    const { open, work, options, calls, problems } = await bench(kind, { lockSeconds: 1 });
    const producer = await open();
    await producer.add(job("poison", { payload: 4 }));
    await producer.add(job("milder", { payload: 3, lane: "other" }));
    await producer.add(job("behind"));
    await producer.close();
    for (const call of ["#1", "#2", "#3 last"]) {
      const worker = await startWorker(options);
      await worker.said(`poison${call}`);
      await worker.said(`milder${call}`);
      await worker.end("SIGKILL");
    }
    const worker = await startWorker(options);
    await worker.said("poison#4 last");
    await worker.said("milder#4 last");
    await until(() => expect(worker.errors.join()).toContain("Gave up on job milder"));
    await worker.end("SIGKILL");

    const queue = await open();
    work(queue, 1);
    await drained(queue);
    expect(calls).toEqual(["behind#1"]);
    expect(problems).toContain("Gave up on job poison after 3 attempts: its worker died or lost its lock");
  });
});

describe("the embedded queue", () => {
  it("refuses a second process, and loses nothing when the first is killed mid-job", async () => {
    // A successor that waited for this lock to run out would outlast the test.
    const { open, work, options, calls } = await bench("embedded", { lockSeconds: 600 });
    const producer = await open();
    for (const one of [job("done"), job("cut", { payload: 1 }), job("behind")]) await producer.add(one);
    await producer.close();
    const worker = await startWorker(options);
    await worker.said("cut#1");
    await expect(open()).rejects.toThrow(`Another process is using the queue in ${options.folder}.`);
    await worker.end("SIGKILL");

    const queue = await open();
    expect([await queue.add(job("done")), await queue.add(job("cut"))]).toEqual([false, false]);
    work(queue, 2);
    await drained(queue);
    expect(calls).toEqual(["cut#2", "behind#1"]);
  });
});

describe("two BullMQ workers", () => {
  async function midJob() {
    const { open, options } = await bench("bullmq", { lockSeconds: 1.5 });
    const queue = await open();
    const workers = await Promise.all([startWorker(options), startWorker(options)]);
    for (const one of [job("cut", { payload: 1 }), job("second"), job("third")]) await queue.add(one);
    await until(() => expect(workers.flatMap(({ lines }) => lines)).toContain("cut#1"));
    const [victim, survivor] = workers[0].lines.includes("cut#1") ? workers : ([workers[1], workers[0]] as const);
    return { queue, victim, survivor };
  }

  it("hand a killed worker's job to the other, ahead of its lane", async () => {
    const { queue, victim, survivor } = await midJob();
    await victim.end("SIGKILL");
    await survivor.said("third#1");
    await drained(queue);
    expect(survivor.lines).toEqual(["ready", "cut#2", "second#1", "third#1"]);
    expect([await survivor.end("SIGTERM"), survivor.errors]).toEqual([[0, null], []]);
  });

  it("abort the turn of a worker that froze, and ignore how it ends", async () => {
    const { queue, victim, survivor } = await midJob();
    victim.child.kill("SIGSTOP");
    await survivor.said("third#1");
    victim.child.kill("SIGCONT");
    await victim.said("cut aborted");
    expect(await victim.end("SIGTERM")).toEqual([0, null]);
    await drained(queue);
    expect(victim.lines).toEqual(["ready", "cut#1", "cut aborted"]);
    expect(survivor.lines).toEqual(["ready", "cut#2", "second#1", "third#1"]);
  });
});

it("lets a BullMQ worker exit mid-job while Redis is down", async () => {
  const redis = await redisForTest();
  const { open, options } = await bench("bullmq", { redisUrl: redis.url });
  await (await open()).add(job("a", { payload: 1 }));
  const worker = await startWorker(options);
  await worker.said("a#1");
  await redis.stop();
  await until(() => expect(worker.errors.join()).toContain("Lost the connection"));
  expect(await worker.end("SIGTERM")).toEqual([0, null]);
  expect(worker.lines).toContain("a aborted");
});
