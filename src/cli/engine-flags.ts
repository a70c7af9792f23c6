// V8 is tuned for programs that run for minutes. An audit runs hundreds of patterns and functions for a moment each.
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";

/** Compiles a pattern once, to machine code, and not first to a bytecode that serves for a single match. */
const COMPILE_PATTERNS_ONCE: string = "--regexp-tier-up-ticks=0";

/** By V8's major version, since it complains of a flag that it lacks. The others put off optimising a function. */
const FLAGS: Readonly<Record<string, string>> = {
  11: `${COMPILE_PATTERNS_ONCE} --interrupt-budget=1500000`,
  12: `${COMPILE_PATTERNS_ONCE} --invocation-count-for-turbofan=30000`,
  13: `${COMPILE_PATTERNS_ONCE} --invocation-count-for-turbofan=30000`,
};

export function tuneForShortRun(): void {
  const flags = FLAGS[process.versions.v8.split(".")[0] ?? ""];
  if (flags === undefined) return;
  // Node's own modules come compiled for the default flags, so those that an audit needs are loaded first.
  for (const name of ["child_process", "fs/promises", "tty", "zlib"]) createRequire(import.meta.url)(`node:${name}`);
  setFlagsFromString(flags);
}
