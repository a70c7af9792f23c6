import { spawn } from "node:child_process";
import { onExit } from "signal-exit";

/** How much of a program's output is kept from its start, and again from its end. */
const KEPT_CHARACTERS: number = 128 * 1024;
/** A process that left the group can hold the pipes open after the program is gone. */
const PIPE_GRACE_MILLISECONDS: number = 1000;

export interface Outcome {
  /** Undefined when the program could not start, or was killed. */
  readonly exitCode: number | undefined;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunOptions {
  readonly cwd?: string;
  /** The whole environment. Defaults to this process's. */
  readonly env?: Readonly<Record<string, string>>;
  readonly signal: AbortSignal;
}

/** Runs a program, without a shell, in a process group of its own. Nothing in the group outlives it. Never rejects. */
export function runProgram(command: readonly string[], options: RunOptions): Promise<Outcome> {
  const [program = "", ...args] = command;
  const { cwd, env, signal } = options;
  if (signal.aborted) return Promise.resolve({ exitCode: undefined, stdout: "", stderr: "" });

  return new Promise((resolve) => {
    // Windows has no process groups, and would open a console window for a detached program.
    const detached = process.platform !== "win32";
    const child = spawn(program, args, { cwd, env, detached, windowsHide: true, stdio: ["ignore", "pipe", "pipe"] });
    const stdout = new BoundedText();
    const stderr = new BoundedText();
    child.stdout.setEncoding("utf8").on("data", (text: string) => stdout.add(text));
    child.stderr.setEncoding("utf8").on("data", (text: string) => stderr.add(text));

    const killGroup = (): void => {
      try {
        if (child.pid !== undefined) process.kill(-child.pid, "SIGKILL");
      } catch {
        child.kill("SIGKILL");
      }
    };
    const forgetExit = onExit(killGroup);
    signal.addEventListener("abort", killGroup);

    let grace: NodeJS.Timeout | undefined;
    const finish = (exitCode: number | null): void => {
      clearTimeout(grace);
      forgetExit();
      signal.removeEventListener("abort", killGroup);
      child.stdout.destroy();
      child.stderr.destroy();
      resolve({ exitCode: exitCode ?? undefined, stdout: stdout.text(), stderr: stderr.text() });
    };
    child.on("error", (error) => {
      stderr.add(error.message);
      finish(null);
    });
    child.on("exit", (exitCode) => {
      killGroup();
      grace = setTimeout(finish, PIPE_GRACE_MILLISECONDS, exitCode);
    });
    child.on("close", finish);
  });
}

/** The last line that a program printed, which is where most give their reason for failing. */
export function lastWords(outcome: Outcome): string {
  return (outcome.stderr.trim() || outcome.stdout.trim()).split("\n").at(-1) ?? "";
}

class BoundedText {
  #head = "";
  #tail = "";

  add(text: string): void {
    if (this.#head.length < KEPT_CHARACTERS) this.#head += text;
    else this.#tail = (this.#tail + text).slice(-KEPT_CHARACTERS);
  }

  text(): string {
    return this.#head + this.#tail;
  }
}
