import { setTimeout } from "node:timers/promises";
import { asGitHubError } from "./errors.ts";

/** The pauses between the tries of one request. */
const OUTAGE_PAUSES_SECONDS: readonly number[] = [1, 3, 9];
/** For all of one audit's requests together. An hourly limit is not waited out, since runner time is paid for. */
const MOST_WAIT_SECONDS: number = 180;

export type Pause = (seconds: number) => Promise<void>;

export class Retries {
  readonly #pause: Pause;
  #secondsLeft: number = MOST_WAIT_SECONDS;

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
        const seconds = error.fault === "rate-limit" ? error.waitSeconds : (pause ?? 0);
        const again = pause !== undefined && seconds <= this.#secondsLeft;
        if (again) {
          this.#secondsLeft -= seconds;
          await this.#pause(seconds);
        }
        const stored = error.fault === "outage" ? await lookUp?.() : undefined;
        if (stored !== undefined) return stored;
        if (!again) throw error;
      }
    }
  }
}
