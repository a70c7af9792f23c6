import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { aborted, bench, drained, job, KINDS, latch, until } from "./queue-bench.ts";

const range = (length: number) => Array.from({ length }, (_, index) => index);

describe.each(KINDS)("the %s queue", (kind) => {
  it("keeps a job as it was added, over a restart", async () => {
    const { open, work } = await bench(kind);
    const payload = { text: "é 論文 \u0000\n", empty: [], big: 2 ** 53 - 1, long: "x".repeat(1_000_000) };
    const added = job("../a:b", { lane: "o/r#1 {x}", tenant: "", replaces: "audit", payload });
    const first = await open();
    expect([first.kind, await first.add(added)]).toEqual([kind, true]);
    await first.close();
    await expect(first.add(job("late"))).rejects.toThrow("The queue is closed.");

    const second = await open();
    expect(await second.counts()).toEqual({ waiting: 1, running: 0 });
    const got: unknown[] = [];
    work(second, 1, (job) => got.push(job));
    await drained(second);
    expect(got).toEqual([added]);
  });

  it("runs a burst in call order, one job of a lane at a time, and no more at once than allowed", async () => {
    const { open, work, problems } = await bench(kind);
    const queue = await open();
    const order: number[][] = range(5).map(() => []);
    const busy = new Set<string>();
    const full = latch();
    let most = 0;
    work(queue, 3, async ({ id, lane }) => {
      order[Number(lane)]?.push(Number(id));
      expect(busy).not.toContain(lane);
      most = Math.max(most, busy.add(lane).size);
      if (most === 3) full.open();
      await full.opened;
      await sleep(2);
      busy.delete(lane);
    });
    // The larger jobs take longer to write than those that follow them.
    const burst = range(200).map((n) => job(`${n}`, { lane: `${n % 5}`, payload: "x".repeat(n % 7 ? 1 : 300_000) }));
    expect(await Promise.all(burst.map((one) => queue.add(one)))).not.toContain(false);
    await drained(queue);
    expect(order).toEqual(range(5).map((lane) => range(40).map((n) => n * 5 + lane)));
    expect([most, problems]).toEqual([3, []]);
  });

  it("refuses a duplicate at once, while it runs, when it is over and after a restart", async () => {
    const { open, work, calls } = await bench(kind);
    const queue = await open();
    expect(await Promise.all([queue.add(job("a")), queue.add(job("a"))])).toEqual([true, false]);
    const answers: boolean[] = [];
    work(queue, 2, async () => answers.push(await queue.add(job("a"))));
    await drained(queue);
    answers.push(await queue.add(job("a", { lane: "other" })));
    await queue.close();
    answers.push(await (await open()).add(job("a")));
    expect([answers, calls]).toEqual([[false, false, false], ["a#1"]]);
  });

  it("replaces only waiting jobs with the same lane and mark, and remembers their ids", async () => {
    const { open, work, calls } = await bench(kind);
    const queue = await open();
    const audit = (id: string, lane = "lane") => job(id, { replaces: "audit", lane });
    const running = latch();
    await queue.add(audit("running"));
    work(queue, 1, () => running.opened);
    await until(() => expect(calls).toEqual(["running#1"]));
    const later = [audit("old"), job("command"), job("review", { replaces: "review" }), audit("newer"), audit("new")];
    await Promise.all([...later, audit("elsewhere", "other")].map((one) => queue.add(one)));
    expect(await queue.add(audit("old"))).toBe(false);
    expect(await queue.counts()).toEqual({ waiting: 4, running: 1 });
    running.open();
    await drained(queue);
    expect(calls).toEqual(["running#1", "command#1", "review#1", "new#1", "elsewhere#1"]);
    await queue.close();
    expect(await (await open()).add(audit("newer"))).toBe(false);
  });

  it("replaces the first job of a lane, also for another tenant", async () => {
    const { open, work, calls } = await bench(kind);
    const queue = await open();
    await queue.add(job("old", { replaces: "audit" }));
    await queue.add(job("new", { replaces: "audit", tenant: "new owner" }));
    work(queue, 2);
    await drained(queue);
    expect(calls).toEqual(["new#1"]);
  });

  it("tries three times, then reports the job and goes on with its lane", async () => {
    const { open, work, calls, problems } = await bench(kind);
    const queue = await open();
    await Promise.all([queue.add(job("bad")), queue.add(job("next"))]);
    work(queue, 2, ({ id }) => id === "bad" && Promise.reject(new Error("no luck")));
    await drained(queue);
    expect(calls).toEqual(["bad#1", "bad#2", "bad#3 last", "next#1"]);
    expect(problems).toEqual(["Gave up on job bad after 3 attempts: no luck"]);
    expect(await queue.add(job("bad"))).toBe(false);
  });

  it("holds the lane but no slot during a pause, also over a restart", async () => {
    const { open, work, calls } = await bench(kind, { retrySeconds: 600 });
    const first = await open();
    await first.add(job("bad", { replaces: "audit" }));
    work(first, 1, ({ id }) => id === "bad" && Promise.reject(new Error("no luck")));
    await until(() => expect(calls).toEqual(["bad#1"]));
    await first.add(job("behind", { replaces: "audit" }));
    await first.add(job("beside", { lane: "other" }));
    await until(async () => expect(await first.counts()).toEqual({ waiting: 2, running: 0 }));
    await first.close();

    const second = await open();
    work(second, 1);
    await second.add(job("later", { lane: "other" }));
    await until(async () => expect(await second.counts()).toEqual({ waiting: 2, running: 0 }));
    expect(calls).toEqual(["bad#1", "beside#1", "later#1"]);
  });

  it("gives the next slot to a tenant behind 200 jobs of another, then takes turns", async () => {
    const { open, work, calls } = await bench(kind);
    const queue = await open();
    const add = (tenant: string, n: number) => queue.add(job(tenant + n, { tenant, lane: tenant + n }));
    await Promise.all(range(200).map((n) => add("a", n)));
    const running = latch();
    work(queue, 1, () => running.opened);
    await until(() => expect(calls).toEqual(["a0#1"]));
    await Promise.all([add("c", 0), add("c", 1), add("b", 0), add("b", 1)]);
    running.open();
    await drained(queue);
    expect(calls.slice(0, 8).join(" ")).toBe("a0#1 c0#1 b0#1 a1#1 c1#1 b1#1 a2#1 a3#1");
    expect(calls).toHaveLength(204);
  });

  it.each(["returns", "throws"])("does not count an attempt that closing aborts, if the handler %s", async (ending) => {
    const { open, work, calls, problems } = await bench(kind);
    for (const round of range(4)) {
      const queue = await open();
      await queue.add(job("a", { replaces: "audit" }));
      let spent = 0;
      work(queue, 1, async (_, turn) => {
        await aborted(turn);
        await sleep(20);
        spent = await queue.tally("spent", 1);
        if (ending === "throws") throw turn.signal.reason;
      });
      await until(() => expect(calls).toHaveLength(round + 1));
      await queue.close();
      expect(spent).toBe(round + 1);
    }
    const queue = await open();
    await queue.add(job("b", { replaces: "audit" }));
    work(queue, 1);
    await drained(queue);
    expect([calls, problems]).toEqual([["a#1", "a#1", "a#1", "a#1", "a#1", "b#1"], []]);
  });

  it("counts without losing an addition, over a restart", async () => {
    const { open } = await bench(kind);
    const queue = await open();
    expect(await Promise.all(range(20).map(() => queue.tally("a", 2)))).toEqual(range(20).map((n) => 2 * n + 2));
    expect(await queue.tally("__proto__", 0.5)).toBe(0.5);
    await queue.close();
    const again = await open();
    expect([await again.tally("a", -1), await again.tally("__proto__", 0)]).toEqual([39, 0.5]);
  });
});
