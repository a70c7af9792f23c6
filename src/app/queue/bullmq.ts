import { setTimeout as sleep } from "node:timers/promises";
import { type Job as Ticket, Queue as Tickets, Worker } from "bullmq";
import { messageOf, PapergateError } from "../../base/errors.ts";
import { runAttempt } from "./attempt.ts";
import type { Counts, Handler, Job, Queue, QueueOptions } from "./queue.ts";
import { PATIENCE_MS, RedisConnection } from "./redis-connection.ts";
import * as lanes from "./redis-lanes.ts";
import { parseStored, storedJobSchema } from "./stored-job.ts";
import { keepLocked } from "./ticket-lock.ts";

const TICKETS = "tickets";
/** Attempts are counted on the job. BullMQ must never give up a ticket, which may be holding a lane. */
const ENDLESS = 2 ** 30;

/**
 * BullMQ's free edition has no groups, so its jobs are blank tickets: the worker that gets one claims whichever job
 * is next in the lanes. BullMQ wakes the workers, locks each ticket, and hands a dead worker's ticket, and with it
 * the claimed job, to another. A spare ticket claims nothing, and a missing one is issued by the sweep.
 */
export class BullQueue implements Queue {
  readonly kind = "bullmq";
  readonly #options: QueueOptions;
  readonly #redis: RedisConnection;
  readonly #tickets: Tickets;
  readonly #lockMs: number;
  /** The tickets in hand. */
  readonly #turns = new Map<AbortController, { readonly ticket: string; readonly done: Promise<unknown> }>();
  readonly #attempts = new Set<Promise<unknown>>();
  readonly #issuing = new Set<Promise<unknown>>();
  #worker: Worker | undefined;
  #sweeper: NodeJS.Timeout | undefined;
  #isOpen = true;
  #closed: Promise<void> | undefined;

  private constructor(redis: RedisConnection, options: QueueOptions) {
    this.#options = options;
    this.#redis = redis;
    this.#lockMs = Math.ceil(options.lockSeconds * 1000);
    this.#tickets = new Tickets(TICKETS, {
      connection: redis.patient,
      prefix: lanes.KEY_PREFIX,
      defaultJobOptions: { removeOnComplete: true, attempts: ENDLESS, backoff: 1000, stackTraceLimit: 0 },
    });
    this.#tickets.on("error", (error) => this.#report(error));
  }

  static async open(url: string, options: QueueOptions): Promise<Queue> {
    const redis = new RedisConnection(url);
    await redis.open(options.onProblem);
    const queue = new BullQueue(redis, options);
    try {
      await queue.#tickets.waitUntilReady();
    } catch (error) {
      await queue.close();
      throw redis.explain(error);
    }
    return queue;
  }

  async add(job: Job): Promise<boolean> {
    if (!this.#isOpen) throw closedError();
    const isNew = await this.#redis.promptly((client) => lanes.addJob(client, job));
    if (isNew) this.#issueTicket();
    return isNew;
  }

  work(handler: Handler, concurrency: number): void {
    if (!this.#isOpen) return;
    const checkMs = Math.ceil(Math.min(this.#lockMs / 5, 2000));
    this.#worker = new Worker(TICKETS, (ticket, token) => this.#take(ticket, token ?? "", handler), {
      connection: this.#redis.patient,
      prefix: lanes.KEY_PREFIX,
      concurrency,
      lockDuration: this.#lockMs,
      skipLockRenewal: true,
      stalledInterval: checkMs,
      maxStalledCount: ENDLESS,
      runRetryDelay: checkMs,
      // A frozen worker can swallow the call that should wake this one, which then looks for itself.
      drainDelay: checkMs / 1000,
    });
    this.#worker.on("error", (error) => this.#report(error));
    this.#sweeper = setInterval(() => this.#sweep().catch((error: unknown) => this.#report(error)), checkMs);
  }

  async counts(): Promise<Counts> {
    if (!this.#isOpen) throw closedError();
    return this.#redis.promptly(lanes.countJobs);
  }

  tally(name: string, amount: number): Promise<number> {
    return this.#redis.promptly((client) => lanes.addToTally(client, name, amount));
  }

  close(): Promise<void> {
    this.#isOpen = false;
    this.#closed ??= this.#shutDown();
    return this.#closed;
  }

  async #shutDown(): Promise<void> {
    clearInterval(this.#sweeper);
    for (const turn of this.#turns.keys()) turn.abort(closedError());
    await this.#worker?.pause(true);
    await Promise.allSettled(this.#attempts);
    // If Redis is away, the jobs are taken over as after a crash.
    if (this.#redis.isReady) await Promise.race([this.#handBack(), sleep(PATIENCE_MS, undefined, { ref: false })]);
    await this.#worker?.close(true);
    await this.#tickets.close();
    this.#redis.close();
  }

  async #handBack(): Promise<void> {
    await Promise.allSettled([...this.#turns.values()].map(({ done }) => done));
    await Promise.allSettled(this.#issuing);
  }

  async #take(ticket: Ticket, token: string, handler: Handler): Promise<void> {
    if (!this.#isOpen) throw closedError();
    const holder = { ticket: this.#tickets.toKey(String(ticket.id)), token };
    const turn = new AbortController();
    const unlock = keepLocked(ticket, token, this.#lockMs, turn);
    // A ticket can come back to the worker that lost it, whose handler may not have stopped yet.
    const earlier = [...this.#turns.values()].filter((other) => other.ticket === holder.ticket);
    const done = Promise.allSettled(earlier.map((other) => other.done)).then(() => this.#run(holder, handler, turn));
    this.#turns.set(turn, { ticket: holder.ticket, done });
    try {
      await done;
    } catch (error) {
      this.#report(error);
      throw this.#redis.explain(error);
    } finally {
      unlock();
      this.#turns.delete(turn);
    }
  }

  async #run(holder: lanes.Holder, handler: Handler, { signal }: AbortController): Promise<void> {
    signal.throwIfAborted();
    const claim = await lanes.claimJob(this.#redis.patient, holder);
    if (!claim) return;
    const attempt = this.#attempt(claim.stored, handler, { attempt: claim.attempt, signal });
    this.#attempts.add(attempt);
    const ending = await attempt.finally(() => this.#attempts.delete(attempt));
    if (await lanes.settleJob(this.#redis.patient, holder, ending)) this.#issueTicket(ending.pauseMs);
  }

  async #attempt(
    text: string,
    handler: Handler,
    turn: { attempt: number; signal: AbortSignal },
  ): Promise<lanes.Ending> {
    let job: Job;
    try {
      job = parseStored(text, storedJobSchema).job;
    } catch (error) {
      this.#options.onProblem(
        `Cannot use a job in Redis: ${messageOf(error)}. It is now in the hash ${lanes.KEY_PREFIX}:set-aside.`,
      );
      return { kind: "unusable" };
    }
    const outcome = await runAttempt(handler, job, turn, this.#options);
    if (outcome.kind === "over") return outcome;
    if (outcome.kind === "failed") return { kind: "retry", pauseMs: outcome.pauseMs };
    // A lost lock counts like a crash, or a job that always stalls its worker would never end.
    return { kind: this.#isOpen ? "retry" : "uncounted" };
  }

  #issueTicket(delay: number = 0): void {
    const issued: Promise<unknown> = this.#tickets
      .add("turn", {}, { delay })
      .catch((error: unknown) => this.#report(error))
      .finally(() => this.#issuing.delete(issued));
    this.#issuing.add(issued);
  }

  /** A process can die between changing the lanes and issuing the ticket. */
  async #sweep(): Promise<void> {
    if (!this.#redis.isReady) return;
    const ready = await lanes.countReadyLanes(this.#redis.prompt);
    if (ready === 0) return;
    const missing = ready - (await this.#tickets.getWaitingCount());
    for (let issued = 0; issued < missing; issued++) this.#issueTicket();
  }

  /** An outage is reported once, by the connection. */
  #report(error: unknown): void {
    if (this.#isOpen && this.#redis.isReady) this.#options.onProblem(this.#redis.explain(error).message);
  }
}

function closedError(): PapergateError {
  return new PapergateError("The queue is closed.");
}
