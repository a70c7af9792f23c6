import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { dirname, join } from "node:path";
import writeFileAtomic from "write-file-atomic";
import type * as z from "zod";
import { digestOf } from "./digest.ts";
import { cacheFolder } from "./installation.ts";

/** How many entries of each kind are kept. Those used longest ago go first. */
const KEPT = { baselines: 20, auxiliary: 20, pdf: 20, audits: 100, replies: 2_000 } as const;
export type CacheKind = keyof typeof KEPT;

/** A place in the cache for whatever these inputs decide. */
export function cachePath(kind: CacheKind, inputs: unknown): string {
  const folder = join(cacheFolder(), kind);
  const name = digestOf(inputs);
  withoutCache(() => {
    const others = readdirSync(folder).filter((other) => other !== name);
    if (others.length <= KEPT[kind]) return;
    const byAge = others
      .map((other) => ({ path: join(folder, other), time: statSync(join(folder, other)).mtimeMs }))
      .sort((a, b) => b.time - a.time);
    for (const { path } of byAge.slice(KEPT[kind])) rmSync(path, { recursive: true, force: true });
  });
  return join(folder, name);
}

/** `inputs` must hold everything that the value depends on. An entry that cannot be read is a miss. */
export function readCached<Value>(kind: CacheKind, inputs: unknown, schema: z.ZodType<Value>): Value | undefined {
  const path = cachePath(kind, inputs);
  withoutCache(() => utimesSync(path, new Date(), new Date()));
  return withoutCache(() => schema.parse(JSON.parse(readFileSync(path, "utf8"))));
}

export function writeCached(kind: CacheKind, inputs: unknown, value: unknown): void {
  withoutCache(() => {
    const path = cachePath(kind, inputs);
    mkdirSync(dirname(path), { recursive: true });
    // An entry may quote an unpublished paper.
    writeFileAtomic.sync(path, JSON.stringify(value), { mode: 0o600, fsync: false });
  });
}

/** The cache only saves time, so one that is missing, damaged or read-only is no error. */
function withoutCache<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
