import { setTimeout } from "node:timers/promises";
import { asGitHubError } from "./errors.ts";

/** The pauses between the tries of one request. */
const OUTAGE_PAUSES_SECONDS: readonly number[] = [1, 3, 9];
/** When a rate limit names no time, GitHub asks for a minute, and for longer each time. */
const FIRST_LIMIT_PAUSE_SECONDS: number = 60;

export type Pause = (seconds: number) => Promise<void>;

export class Retries {
  readonly #pause: Pause;
  /**
   * For all of one audit's requests together. An hourly limit is not waited out, since runner time is paid for.
   * They are kept apart, so that a rate limit does not use up the tries of the request that ends the check run.
   */
  readonly #secondsLeft: Record<"outage" | "rate-limit", number> = { outage: 120, "rate-limit": 180 };

  constructor(pause: Pause = (seconds: number): Promise<void> => setTimeout(seconds * 1000)) {
    this.#pause = pause;
  }

  /**
   * Sends a request until it is answered. A write that must not happen twice passes `lookUp`, which gives its
   * result if GitHub stored it despite the failure.
   */
  async send<Result>(
    task: string,
    request: () => Promise<Result>,
    lookUp?: () => Promise<Result | undefined>,
  ): Promise<Result> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await request();
      } catch (thrown) {
        const error = asGitHubError(thrown, task);
        if (error.fault !== "outage" && error.fault !== "rate-limit") throw error;
        const pause = OUTAGE_PAUSES_SECONDS[attempt];
        const seconds =
          error.fault === "outage" ? (pause ?? 0) : (error.waitSeconds ?? FIRST_LIMIT_PAUSE_SECONDS * 2 ** attempt);
        const again = pause !== undefined && seconds <= this.#secondsLeft[error.fault];
        if (again) {
          this.#secondsLeft[error.fault] -= seconds;
          await this.#pause(seconds);
        }
        const stored = error.fault === "outage" ? await lookUp?.() : undefined;
        if (stored !== undefined) return stored;
        if (!again) throw error;
      }
    }
  }
}
