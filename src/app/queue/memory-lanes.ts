import type { Spooled } from "./spool.ts";

/** Decides which of the embedded queue's jobs runs next. `redis-lanes.ts` follows the same rules. */
export class MemoryLanes {
  readonly #lanes = new Map<string, Spooled[]>();
  /** The lanes whose first job is running, or pausing before it runs again. */
  readonly #held = new Set<string>();
  readonly #lastTurnOf = new Map<string, number>();
  #turns = 0;

  get size(): number {
    return [...this.#lanes.values()].reduce((sum, jobs) => sum + jobs.length, 0);
  }

  /** Gives the jobs that this one replaces. */
  push(spooled: Spooled): Spooled[] {
    const { lane, replaces } = spooled.job;
    const jobs = this.#lanes.get(lane) ?? [];
    const isReplaced = (other: Spooled): boolean => !!replaces && other.job.replaces === replaces && !other.hasStarted;
    this.#lanes.set(lane, [...jobs.filter((other) => !isReplaced(other)), spooled]);
    return jobs.filter(isReplaced);
  }

  /** Takes the oldest free job of the tenant whose last turn is longest ago, and holds its lane. */
  take(): Spooled | undefined {
    const lastTurn = ({ job }: Spooled): number => this.#lastTurnOf.get(job.tenant) ?? 0;
    let next: Spooled | undefined;
    for (const [lane, [first]] of this.#lanes) {
      if (!first || this.#held.has(lane)) continue;
      if (!next || (lastTurn(first) - lastTurn(next) || first.sequence - next.sequence) < 0) next = first;
    }
    if (!next) return undefined;
    this.hold(next.job.lane);
    this.#lastTurnOf.set(next.job.tenant, ++this.#turns);
    return next;
  }

  hold(lane: string): void {
    this.#held.add(lane);
  }

  release(lane: string): void {
    this.#held.delete(lane);
  }

  removeFirst(lane: string): void {
    const jobs = this.#lanes.get(lane);
    jobs?.shift();
    if (!jobs?.length) this.#lanes.delete(lane);
    this.release(lane);
  }
}
