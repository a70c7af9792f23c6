import { mkdir } from "node:fs/promises";
import { messageOf, PapergateError } from "../../base/errors.ts";
import { runAttempt } from "./attempt.ts";
import { lockFolder } from "./folder-lock.ts";
import { MemoryLanes } from "./memory-lanes.ts";
import type { Counts, Handler, Job, Queue, QueueOptions } from "./queue.ts";
import { Spool, type Spooled } from "./spool.ts";

/** The queue of a single process, kept in a folder. */
export class EmbeddedQueue implements Queue {
  readonly kind = "embedded";
  readonly #options: QueueOptions;
  readonly #spool: Spool;
  readonly #lanes = new MemoryLanes();
  /** By id, each job that is not over, and the write that stores it. */
  readonly #accepted = new Map<string, Promise<void>>();
  readonly #running = new Set<AbortController>();
  /** Whatever must end before the folder is released. */
  readonly #pending = new Set<Promise<unknown>>();
  #lastAdd: Promise<unknown> = Promise.resolve();
  #worker: { readonly handler: Handler; readonly concurrency: number } | undefined;
  #unlock: (() => Promise<void>) | undefined;
  #state: "open" | "closed" | "lost" = "open";

  private constructor(options: QueueOptions) {
    this.#options = options;
    this.#spool = new Spool(options);
  }

  static async open(options: QueueOptions): Promise<Queue> {
    const queue = new EmbeddedQueue(options);
    try {
      await mkdir(options.folder, { recursive: true, mode: 0o700 });
      queue.#unlock = await lockFolder(options.folder, options.lockSeconds * 1000, () => queue.#loseFolder());
      for (const spooled of await queue.#spool.load()) queue.#restore(spooled);
      return queue;
    } catch (error) {
      await queue.close();
      throw error instanceof PapergateError ? error : queue.#unusable(error);
    }
  }

  async add(job: Job): Promise<boolean> {
    this.#assertOpen();
    const original = this.#accepted.get(job.id);
    if (original || this.#spool.isOver(job.id)) {
      // A duplicate is not acknowledged before the original is safe.
      await original;
      return false;
    }
    // The writes overlap, but jobs enter their lanes in the order of the calls.
    const added = Promise.allSettled([this.#spool.create(job), this.#lastAdd]).then(([write]) => {
      if (write.status === "fulfilled") return this.#enqueue(write.value);
      this.#accepted.delete(job.id);
      throw this.#unusable(write.reason);
    });
    this.#accepted.set(job.id, added);
    this.#lastAdd = added;
    await this.#track(added);
    return true;
  }

  work(handler: Handler, concurrency: number): void {
    this.#worker = { handler, concurrency };
    this.#fillSlots();
  }

  async counts(): Promise<Counts> {
    this.#assertOpen();
    return { waiting: this.#lanes.size - this.#running.size, running: this.#running.size };
  }

  async tally(name: string, amount: number): Promise<number> {
    // A handler that is being aborted may still record what it has spent.
    if (this.#state === "lost" || this.#running.size === 0) this.#assertOpen();
    return this.#track(this.#spool.tally(name, amount)).catch((error: unknown) => {
      throw this.#unusable(error);
    });
  }

  async close(): Promise<void> {
    if (this.#state === "open") this.#stop("closed");
    while (this.#pending.size > 0) await Promise.allSettled(this.#pending);
    await this.#unlock?.();
  }

  #restore(spooled: Spooled): void {
    if (this.#accepted.has(spooled.job.id)) return;
    this.#accepted.set(spooled.job.id, Promise.resolve());
    this.#enqueue(spooled);
    if (spooled.notBefore > Date.now()) this.#pause(spooled);
  }

  #enqueue(spooled: Spooled): void {
    for (const replaced of this.#lanes.push(spooled)) void this.#track(this.#retire(replaced));
    this.#fillSlots();
  }

  #fillSlots(): void {
    while (this.#state === "open" && this.#worker && this.#running.size < this.#worker.concurrency) {
      const spooled = this.#lanes.take();
      if (!spooled) return;
      void this.#track(this.#run(spooled, this.#worker.handler));
    }
  }

  async #run(spooled: Spooled, handler: Handler): Promise<void> {
    const turn = new AbortController();
    this.#running.add(turn);
    spooled.hasStarted = true;
    const attempt = ++spooled.attempts;
    await this.#record(spooled, () => this.#spool.save(spooled));
    const outcome = await runAttempt(handler, spooled.job, { attempt, signal: turn.signal }, this.#options);
    if (outcome.kind === "over") {
      await this.#retire(spooled);
      this.#lanes.removeFirst(spooled.job.lane);
    } else {
      if (outcome.kind === "failed") spooled.notBefore = Date.now() + outcome.pauseMs;
      else spooled.attempts--;
      await this.#record(spooled, () => this.#spool.save(spooled));
      this.#pause(spooled);
    }
    this.#running.delete(turn);
    this.#fillSlots();
  }

  #pause({ job, notBefore }: Spooled): void {
    this.#lanes.hold(job.lane);
    const resume = (): void => {
      this.#lanes.release(job.lane);
      this.#fillSlots();
    };
    setTimeout(resume, Math.max(0, notBefore - Date.now())).unref();
  }

  async #retire(spooled: Spooled): Promise<void> {
    await this.#record(spooled, () => this.#spool.retire(spooled));
    this.#accepted.delete(spooled.job.id);
  }

  /** Work goes on when the disk is full: at worst, a restart runs a job again. */
  async #record({ job }: Spooled, write: () => Promise<void>): Promise<void> {
    if (this.#state === "lost") return;
    await write().catch((error: unknown) => this.#options.onProblem(this.#unusable(error).message, job));
  }

  #track<Result>(promise: Promise<Result>): Promise<Result> {
    const forget = (): boolean => this.#pending.delete(promise);
    this.#pending.add(promise);
    promise.then(forget, forget);
    return promise;
  }

  #loseFolder(): void {
    this.#stop("lost");
    this.#options.onProblem(this.#stopped().message);
  }

  #stop(state: "closed" | "lost"): void {
    this.#state = state;
    for (const turn of this.#running) turn.abort(this.#stopped());
  }

  #assertOpen(): void {
    if (this.#state !== "open") throw this.#stopped();
  }

  #stopped(): PapergateError {
    if (this.#state !== "lost") return new PapergateError("The queue is closed.");
    return new PapergateError(`This process has lost its lock on the queue in ${this.#options.folder}. Restart it.`);
  }

  #unusable(error: unknown): PapergateError {
    return new PapergateError(`Cannot keep the queue in ${this.#options.folder}: ${messageOf(error)}`);
  }
}
