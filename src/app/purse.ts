import type { Queue } from "./queue/queue.ts";

/**
 * One job's draw on the day's token budget, which all workers share. Each request's cost is set aside before it is sent,
 * so jobs side by side cannot overspend. One that a crash cuts short stays counted, as the provider may bill it.
 */
export class Purse {
  spent: number = 0;
  readonly #queue: Queue;
  readonly #dailyTokens: number;
  readonly #today: string = `tokens-${new Date().toISOString().slice(0, 10)}`;

  constructor(queue: Queue, dailyTokens: number) {
    this.#queue = queue;
    this.#dailyTokens = dailyTokens;
  }

  async left(): Promise<number> {
    return this.#dailyTokens && Math.max(0, this.#dailyTokens - (await this.#queue.tally(this.#today, 0)));
  }

  async reserve(tokens: number): Promise<boolean> {
    if ((await this.#queue.tally(this.#today, tokens)) <= this.#dailyTokens) return true;
    await this.#queue.tally(this.#today, -tokens);
    return false;
  }

  async settle(reserved: number, spent: number): Promise<void> {
    this.spent += spent;
    await this.#queue.tally(this.#today, spent - reserved);
  }
}
