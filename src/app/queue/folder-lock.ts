import { readdir, readFile, readlink, rm, stat, utimes, writeFile } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import * as z from "zod";
import { PapergateError } from "../../base/errors.ts";
import { parseStored } from "./stored-job.ts";

/** A pid means something only within its `scope`: one machine, or one container. */
const ownerSchema = z.object({ version: z.literal(1), scope: z.string(), pid: z.int().positive(), start: z.number() });
type Owner = z.infer<typeof ownerSchema>;

const LOCK_NAME = /^lock\.(\d+)$/;
const WATCH_MS = 50;

/**
 * Takes the folder for this process, and gives the function that releases it. The owner keeps touching `lock.N`.
 * A successor creates `lock.N+1`, which only one of several can do.
 */
export async function lockFolder(folder: string, lockMs: number, onLost: () => void): Promise<() => Promise<void>> {
  const scope = `${hostname()} ${await readlink("/proc/self/ns/pid").catch(() => "")}`;
  const self: Owner = { version: 1, scope, pid: process.pid, start: performance.timeOrigin };
  let path: string | undefined;
  while (path === undefined) path = await tryToLock(folder, self, lockMs);
  return keepAlive(path, lockMs, onLost);
}

/** Undefined if the locks changed meanwhile. */
async function tryToLock(folder: string, self: Owner, lockMs: number): Promise<string | undefined> {
  const names = (await readdir(folder)).filter((name) => LOCK_NAME.test(name));
  const latest = Math.max(0, ...names.map((name) => Number(LOCK_NAME.exec(name)?.[1])));
  const path = join(folder, `lock.${latest + 1}`);
  try {
    if (latest > 0 && (await isInUse(join(folder, `lock.${latest}`), self, lockMs))) {
      throw new PapergateError(
        `Another process is using the queue in ${folder}. Give each its own folder, or set REDIS_URL to share a queue.`,
      );
    }
    await writeFile(path, JSON.stringify(self), { flag: "wx", mode: 0o600 });
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "EEXIST") return undefined;
    throw error;
  }
  for (const name of names) await rm(join(folder, name), { force: true });
  return path;
}

async function isInUse(path: string, self: Owner, lockMs: number): Promise<boolean> {
  if (isKnownDead(await readFile(path, "utf8"), self)) return false;
  const touched = (await stat(path)).mtimeMs;
  const deadline = Math.min(touched, Date.now()) + lockMs;
  while (Date.now() < deadline) {
    await sleep(WATCH_MS);
    if ((await stat(path)).mtimeMs !== touched) return true;
  }
  return false;
}

function isKnownDead(lockText: string, self: Owner): boolean {
  try {
    const owner = parseStored(lockText, ownerSchema);
    if (owner.scope !== self.scope) return false;
    if (owner.pid === self.pid) return owner.start !== self.start;
    process.kill(owner.pid, 0);
    return false;
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}

function keepAlive(path: string, lockMs: number, onLost: () => void): () => Promise<void> {
  let isHeld = true;
  const stop = (): void => {
    isHeld = false;
    clearInterval(heartbeat);
  };
  const touch = (): Promise<void> =>
    utimes(path, new Date(), new Date()).catch((error: unknown) => {
      if (!isHeld || codeOf(error) !== "ENOENT") return;
      stop();
      onLost();
    });
  const heartbeat = setInterval(touch, Math.min(lockMs / 4, 1000));
  return async () => {
    if (!isHeld) return;
    stop();
    await rm(path, { force: true });
  };
}

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}
