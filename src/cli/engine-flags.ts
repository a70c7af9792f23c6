// V8 is tuned for programs that run for minutes. An audit runs hundreds of patterns and functions for a moment each.
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";

/** Compiles a pattern once, to machine code, and not first to a bytecode that serves for a single match. */
const COMPILE_PATTERNS_ONCE: string = "--regexp-tier-up-ticks=0";

/** By V8's major version, since it complains of a flag that it lacks. */
const FOR_A_SHORT_RUN: Readonly<Record<string, string>> = {
  // Marking the heap ahead of need starts a full collection just as the audit of a usual paper ends.
  11: "--interrupt-budget=1500000 --no-incremental-marking",
  12: "--invocation-count-for-turbofan=30000",
  13: "--invocation-count-for-turbofan=30000",
};

/** Returns the flags that it set. Optimising early pays only when there is a PDF to read. */
export function tuneForAudit({ readsPdf }: { readsPdf: boolean }): string {
  const forShortRun = FOR_A_SHORT_RUN[process.versions.v8.split(".")[0] ?? ""];
  if (forShortRun === undefined) return "";
  const flags = readsPdf ? COMPILE_PATTERNS_ONCE : `${COMPILE_PATTERNS_ONCE} ${forShortRun}`;
  // Node's own modules come compiled for the default flags, so those that an audit needs are loaded first.
  for (const name of ["child_process", "fs/promises", "tty", "zlib"]) createRequire(import.meta.url)(`node:${name}`);
  setFlagsFromString(flags);
  return flags;
}
