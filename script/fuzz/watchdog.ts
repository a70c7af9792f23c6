import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import type { TargetName } from "./targets.ts";

export interface Trial {
  readonly target: TargetName;
  readonly input: Uint8Array;
}

export interface Answer {
  readonly error: string | undefined;
  /** Of processor time, which other work on the machine does not stretch. */
  readonly seconds: number;
}

export const SLOW: string = "It took too long";
const SLOW_SECONDS: number = 2;
const HUNG_MILLISECONDS: number = 20_000;
const HEAP_MEGABYTES: number = 512;

/** Runs each input in a child process with a cap on memory, and starts a new one after a hang or a death. */
export class Watchdog {
  #child: ChildProcess | undefined;

  /** What went wrong, if anything. */
  async faultOf(trial: Trial): Promise<string | undefined> {
    const fault = await this.#run(trial);
    // The first run of a rule also pays for loading and compiling it.
    return fault === SLOW && this.#child ? this.#run(trial) : fault;
  }

  stop(): void {
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }

  async #run(trial: Trial): Promise<string | undefined> {
    const child = this.#child ?? (await this.#start());
    const done = new AbortController();
    const { signal } = done;
    const timer = setTimeout(() => done.abort(), HUNG_MILLISECONDS);
    child.send(trial);
    const answer = await Promise.race([
      once(child, "message", { signal }).then(([message]) => message as Answer),
      once(child, "exit", { signal }).then(() => "The process died, most likely for lack of memory"),
    ]).catch(() => SLOW);
    clearTimeout(timer);
    done.abort();
    if (typeof answer !== "string") return answer.error ?? (answer.seconds > SLOW_SECONDS ? SLOW : undefined);
    this.stop();
    return answer;
  }

  async #start(): Promise<ChildProcess> {
    const execArgv = [...process.execArgv, `--max-old-space-size=${HEAP_MEGABYTES}`];
    this.#child = fork(new URL("child.ts", import.meta.url), { execArgv, serialization: "advanced" });
    await once(this.#child, "message", { signal: AbortSignal.timeout(3 * HUNG_MILLISECONDS) });
    return this.#child;
  }
}
