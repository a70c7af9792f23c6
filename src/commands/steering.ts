// `/continue` and `/stop`.
import { PapergateError } from "../base/errors.ts";
import type { Task } from "./catalogue.ts";
import { readCheckpoint, type StoredCheckpoint, writeCheckpoint } from "./checkpoint.ts";
import type { Host, Invocation, Reply, Shelf, Steering } from "./host.ts";

const SKIP: RegExp = /^\s*skip\s+(Q?\d+(?:(?:\s*,\s*|\s+and\s+|[^\S\n]+)Q?\d+)*)\b[.,;]?/i;

export function resumeAmong(tasks: readonly Task[]): (invocation: Invocation) => Promise<Reply> {
  return async ({ host, input }: Invocation): Promise<Reply> => {
    const { task, stored } = await unfinished(host, tasks);
    const { run } = await task.load();
    return run({ host: host.resuming(stored.flags), flags: stored.flags, input: "", steering: steeringIn(input) });
  };
}

export function stopAmong(tasks: readonly Task[]): (invocation: Invocation) => Promise<Reply> {
  return async ({ host }: Invocation): Promise<Reply> => {
    const { task, shelf, stored } = await unfinished(host, tasks);
    await writeCheckpoint(shelf, { ...stored, status: "stopped" });
    const kept = `Its files are kept, and ${host.pen.command(task.name)} takes it up again.`;
    return { outcome: "done", headline: `Stopped ${task.name}`, blocks: [kept] };
  };
}

export function steeringIn(input: string): Steering {
  const [typed = "", numbers = ""] = SKIP.exec(input) ?? [];
  return { skip: (numbers.match(/\d+/g) ?? []).map(Number), instructions: input.slice(typed.length).trim() };
}

interface Unfinished {
  readonly task: Task;
  readonly shelf: Shelf;
  readonly stored: StoredCheckpoint;
}

/** The command that paused or crashed last, or that this very `/continue` had finished when it crashed. */
async function unfinished(host: Host, tasks: readonly Task[]): Promise<Unfinished> {
  const found: Unfinished[] = [];
  for (const task of tasks) {
    const shelf = await host.shelf(task.name);
    const stored = await readCheckpoint(shelf, task.name);
    if (stored && (/paused|running/.test(stored.status) || stored.by === host.commandId))
      found.push({ task, shelf, stored });
  }
  const [last] = found.sort((a, b) => b.stored.saved.localeCompare(a.stored.saved));
  if (last === undefined) throw new PapergateError("No command is paused here.");
  return last;
}
