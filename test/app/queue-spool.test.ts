import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { runAttempt } from "../../src/app/queue/attempt.ts";
import { writeFiles } from "../support/folder.ts";
import { aborted, bench, drained, job, until } from "./queue-bench.ts";

const filesIn = (...parts: string[]) => readdirSync(join(...parts)).map((name) => join(...parts, name));
const textOf = (path: string) => readFileSync(path, "utf8");

it("makes each pause longer than the last", async () => {
  const options = { folder: "", lockSeconds: 1, retrySeconds: 10, onProblem() {} };
  const fail = (attempt: number) =>
    runAttempt(() => Promise.reject(new Error()), job("a"), { attempt, signal: new AbortController().signal }, options);
  expect([await fail(1), await fail(2), await fail(3)]).toEqual([
    { kind: "failed", pauseMs: 10_000 },
    { kind: "failed", pauseMs: 40_000 },
    { kind: "over" },
  ]);
});

it("keeps a job's file private, and only until the job is over", async () => {
  const { open, work, options } = await bench("embedded");
  const queue = await open();
  await queue.add(job("a", { payload: "unpublished" }));
  expect(filesIn(options.folder, "jobs").map((path) => statSync(path).mode & 0o777)).toEqual([0o600]);
  work(queue, 1);
  await drained(queue);
  expect([filesIn(options.folder, "jobs"), filesIn(options.folder, "seen").map(textOf)]).toEqual([[], [""]]);
});

it("sets aside what it cannot read, and runs the rest", async () => {
  const { open, work, options, calls, problems } = await bench("embedded");
  const first = await open();
  for (const id of ["cut", "future", "odd", "mended"]) await first.add(job(id));
  await first.close();
  const edits = [
    (text: string) => text.slice(0, 30),
    (text: string) => text.replace('"version":1', '"version":2'),
    (text: string) => text.replace('"lane":"lane"', '"lane":7'),
    (text: string) => `\uFEFF${text}\r\n`,
  ];
  const paths = filesIn(options.folder, "jobs");
  for (const [index, path] of paths.entries()) writeFileSync(path, edits[index]?.(textOf(path)) ?? "");
  const damaged = paths.slice(0, 3).map(textOf);
  writeFiles(options.folder, { "jobs/unacknowledged.json.tmp": "{", "tallies/all.json": "" });

  const queue = await open();
  expect(problems).toEqual(
    [
      "all.json: it is not JSON. It is now",
      `${paths[0]}: it is not JSON`,
      `${paths[1]}: its version is unknown`,
      `${paths[2]}: its job.lane is not valid`,
    ].map((part) => expect.stringContaining(part)),
  );
  expect(filesIn(options.folder, "set-aside").map(textOf)).toEqual([...damaged, ""]);
  expect(await queue.add(job("cut"))).toBe(true);
  work(queue, 1);
  await drained(queue);
  expect([calls, filesIn(options.folder, "jobs")]).toEqual([["mended#1", "cut#1"], []]);
});

it.each(["before", "after"])("finishes a replacement that a crash cut short %s the mark", async (when) => {
  const { open, work, options, calls } = await bench("embedded");
  const first = await open();
  await first.add(job("old", { replaces: "audit" }));
  const [path = ""] = filesIn(options.folder, "jobs");
  const text = textOf(path);
  await first.add(job("new", { replaces: "audit" }));
  await first.close();
  writeFileSync(path, text);
  if (when === "before") rmSync(join(options.folder, "seen"), { recursive: true });

  const queue = await open();
  work(queue, 1);
  await drained(queue);
  expect([calls, await queue.add(job("old"))]).toEqual([["new#1"], false]);
});

it("forgets ids and counters after four days", async () => {
  const { open, work, options } = await bench("embedded");
  const first = await open();
  await Promise.all([first.add(job("a")), first.tally("spent", 5)]);
  work(first, 1);
  await drained(first);
  await first.close();
  const start = Date.now();
  const clock = vi.spyOn(Date, "now");
  onTestFinished(() => clock.mockRestore());
  const after = async (days: number) => {
    clock.mockReturnValue(start + days * 86_400_000);
    const queue = await open();
    const answers = [filesIn(options.folder, "seen").length, await queue.add(job("a")), await queue.tally("spent", 1)];
    await queue.close();
    return answers;
  };
  expect(await after(3.9)).toEqual([1, false, 6]);
  expect(await after(8)).toEqual([0, true, 1]);
});

it("rejects a job that cannot be stored, with its duplicate, and takes it later", async () => {
  const { open, options } = await bench("embedded");
  const queue = await open();
  rmSync(join(options.folder, "jobs"), { recursive: true });
  const answers = await Promise.all([queue.add(job("a")).catch(String), queue.add(job("a")).catch(String)]);
  expect(answers).toEqual(Array(2).fill(expect.stringContaining(`Cannot keep the queue in ${options.folder}: ENOENT`)));
  writeFiles(options.folder, { "jobs/.tmp": "" });
  expect(await queue.add(job("a"))).toBe(true);
});

it("names a folder that cannot be used", async () => {
  const { open, options } = await bench("embedded");
  writeFiles(options.folder, { jobs: "" });
  await expect(open()).rejects.toThrow(`Cannot keep the queue in ${options.folder}: EEXIST`);
});

it.each([
  ["an earlier process with this pid", 600, (lock: object) => JSON.stringify({ ...lock, start: 1 })],
  ["another container", 0.3, (lock: object) => JSON.stringify({ ...lock, scope: "elsewhere" })],
  ["a crash while it was written", 0.3, () => ""],
])("takes over the lock left by %s", async (_, lockSeconds, leftBehind) => {
  const { open, options } = await bench("embedded", { lockSeconds });
  const first = await open();
  const lock = JSON.parse(textOf(join(options.folder, "lock.1")));
  await first.close();
  writeFiles(options.folder, { "lock.1": leftBehind(lock) });
  await open();
  expect(readdirSync(options.folder).filter((name) => name.startsWith("lock"))).toEqual(["lock.2"]);
});

it("lets one of several that start together have the folder", async () => {
  const { open } = await bench("embedded");
  const results = await Promise.allSettled([open(), open(), open()]);
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected", "rejected"]);
});

it("stops when its lock is taken", async () => {
  const { open, work, options, calls, problems } = await bench("embedded", { lockSeconds: 0.2 });
  const queue = await open();
  await queue.add(job("a"));
  work(queue, 1, (_, turn) => aborted(turn).then(() => calls.push("aborted")));
  await until(() => expect(calls).toEqual(["a#1"]));
  rmSync(join(options.folder, "lock.1"));
  await until(() => expect(calls).toEqual(["a#1", "aborted"]));
  expect(problems).toEqual([expect.stringContaining("has lost its lock on the queue")]);
  await expect(queue.counts()).rejects.toThrow("has lost its lock");
});
