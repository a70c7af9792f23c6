import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import type * as z from "zod";
import { digestOf } from "./digest.ts";
import { cacheFolder } from "./installation.ts";

/** How many entries of each kind are kept. Those used longest ago go first. */
const KEPT = {
  baselines: 20,
  auxiliary: 20,
  pdf: 20,
  audits: 100,
  replies: 2_000,
  code: 100,
  references: 3_000,
} as const;
export type CacheKind = keyof typeof KEPT;

/** A place in the cache for whatever these inputs decide. Room is made for it if it is new. */
export function cachePath(kind: CacheKind, inputs: unknown): string {
  const path = entryPath(kind, inputs);
  if (!existsSync(path)) withoutCache(() => dropOldest(dirname(path), KEPT[kind]));
  return path;
}

/** `inputs` must hold everything that the value depends on. An entry that cannot be read is a miss. */
export function readCached<Value>(kind: CacheKind, inputs: unknown, schema: z.ZodType<Value>): Value | undefined {
  const path = entryPath(kind, inputs);
  withoutCache(() => utimesSync(path, new Date(), new Date()));
  return withoutCache(() => schema.parse(JSON.parse(readFileSync(path, "utf8")), { jitless: true }));
}

export function writeCached(kind: CacheKind, inputs: unknown, value: unknown): void {
  writeCachedBytes(kind, inputs, JSON.stringify(value));
}

/** Another run sees the whole entry or none of it. */
export function writeCachedBytes(kind: CacheKind, inputs: unknown, content: string | Uint8Array): void {
  withoutCache(() => {
    const path = cachePath(kind, inputs);
    const unfinished = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}`;
    mkdirSync(dirname(path), { recursive: true });
    try {
      // An entry may quote an unpublished paper.
      writeFileSync(unfinished, content, { mode: 0o600, flag: "wx" });
      renameSync(unfinished, path);
    } catch {
      rmSync(unfinished, { force: true });
    }
  });
}

/** Where an entry is, if there is one. */
export function entryPath(kind: CacheKind, inputs: unknown): string {
  return join(cacheFolder(), kind, digestOf(inputs));
}

function dropOldest(folder: string, kept: number): void {
  const names = readdirSync(folder);
  if (names.length <= kept) return;
  const byAge = names
    .map((name) => ({ path: join(folder, name), time: statSync(join(folder, name)).mtimeMs }))
    .sort((a, b) => b.time - a.time);
  for (const { path } of byAge.slice(kept)) rmSync(path, { recursive: true, force: true });
}

/** The cache only saves time, so one that is missing, damaged or read-only is no error. */
export function withoutCache<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
