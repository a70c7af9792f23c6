// Keeps V8's compiled form of dist/ between runs, which spares each audit the parsing of two megabytes of script.
// It holds nothing of any paper. Only the command line uses it: the Action's cache folder is restored from elsewhere.
import { createHash } from "node:crypto";
import { readFileSync, type Stats, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, sep } from "node:path";
import { Script } from "node:vm";
import { entryPath, withoutCache, writeCachedBytes } from "../base/cache.ts";

const CHECKSUM_BYTES: number = 20;
const WRAPPER_START: Buffer = Buffer.from("(function (exports, require, module, __filename, __dirname) {");
const WRAPPER_END: Buffer = Buffer.from("\n})");

/**
 * Has `require` load the scripts under a folder through the cache. Returns a function that stores what was missing.
 * V8 refuses code that was compiled under other `flags`.
 */
export function useCodeCache(folder: string, flags: string): () => void {
  const missing = new Map<string, Script>();
  const { extensions } = createRequire(folder + sep);
  const loadPlainly = extensions[".js"];
  extensions[".js"] = (module: NodeJS.Module, filename: string): void => {
    if (!filename.startsWith(folder + sep)) return void loadPlainly(module, filename);
    const key = `${keyOf(filename)} ${flags}`;
    const cachedData = withoutCache(() => readCode(entryPath("code", key)));
    const source = Buffer.concat([WRAPPER_START, readFileSync(filename), WRAPPER_END]).toString();
    // A script that is compiled here could not call `import()`.
    if (cachedData === undefined && /\bimport\(/.test(source)) return void loadPlainly(module, filename);
    const script = new Script(source, {
      filename,
      cachedData,
    });
    if (cachedData === undefined || script.cachedDataRejected) missing.set(key, script);
    const { exports } = module;
    script.runInThisContext().call(exports, exports, createRequire(filename), module, filename, dirname(filename));
  };
  return (): void => {
    for (const [key, script] of missing) {
      const code = script.createCachedData();
      writeCachedBytes("code", key, Buffer.concat([checksumOf(code), code]));
    }
  };
}

/** V8 compares only a script's length, so the key must tell one state of the file from another. */
function keyOf(filename: string): string {
  const { ino, size, mtimeMs, ctimeMs } = statSync(filename);
  return [filename, ino, size, mtimeMs, ctimeMs, process.version, process.arch].join(" ");
}

/** V8 runs what it is given unchecked, so the entry must be whole, and the user's own. */
function readCode(entry: string): Buffer | undefined {
  if (!isPrivate(statSync(entry))) return undefined;
  const stored = readFileSync(entry);
  const code = stored.subarray(CHECKSUM_BYTES);
  return checksumOf(code).equals(stored.subarray(0, CHECKSUM_BYTES)) ? code : undefined;
}

/** Windows has neither user ids nor modes, and keeps each user's cache folder private. */
function isPrivate({ uid, mode }: Stats): boolean {
  return process.getuid === undefined || (uid === process.getuid() && (mode & 0o022) === 0);
}

function checksumOf(code: Buffer): Buffer {
  return createHash("sha1").update(code).digest();
}
