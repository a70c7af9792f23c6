import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, vi } from "vitest";
import { openQueue } from "../../src/app/queue/open.ts";
import type { Job, Queue, QueueOptions, Turn } from "../../src/app/queue/queue.ts";
import { folderWith } from "../support/folder.ts";
import { startRedis } from "../support/redis.ts";

export const KINDS = ["embedded", "bullmq"] as const;

export function job(id: string, rest: Partial<Job> = {}): Job {
  return { id, lane: "lane", tenant: "tenant", payload: null, ...rest };
}

export function until(check: () => unknown) {
  return vi.waitFor(check, { timeout: 20_000, interval: 10 });
}

export function drained(queue: Queue) {
  return until(async () => expect(await queue.counts()).toEqual({ waiting: 0, running: 0 }));
}

export function aborted({ signal }: Turn) {
  return sleep(60_000, undefined, { signal }).catch(() => undefined);
}

/** A promise that the test resolves. */
export function latch() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

export async function redisForTest(options?: Parameters<typeof startRedis>[0]) {
  const redis = await startRedis(options);
  onTestFinished(() => redis.stop());
  return redis;
}

/** An empty store, and queues on it that are closed when the test ends. */
export async function bench(kind: Queue["kind"], settings: Partial<QueueOptions> = {}) {
  const redisUrl = kind === "bullmq" ? (settings.redisUrl ?? (await redisForTest()).url) : undefined;
  const options = { folder: folderWith(), redisUrl, lockSeconds: 10, retrySeconds: 0.02, ...settings };
  const problems: string[] = [];
  /** Each call of a handler, as "id#attempt". */
  const calls: string[] = [];
  return {
    options,
    problems,
    calls,
    async open() {
      const queue = await openQueue({ ...options, onProblem: (message) => problems.push(message) });
      onTestFinished(() => queue.close());
      return queue;
    },
    work(queue: Queue, concurrency: number, act: (job: Job, turn: Turn) => unknown = () => {}) {
      queue.work(async (job, turn) => {
        calls.push(`${job.id}#${turn.attempt}${turn.isLast ? " last" : ""}`);
        await act(job, turn);
      }, concurrency);
    },
  };
}
