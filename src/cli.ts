#!/usr/bin/env node
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { useCodeCache } from "./cli/code-cache.ts";
import { tuneForAudit } from "./cli/engine-flags.ts";

const argv: string[] = process.argv.slice(2);
const isAudit: boolean = argv[0] === "audit" && !argv.includes("--help") && !argv.includes("-h");
const flags: string = isAudit ? tuneForAudit({ readsPdf: !argv.includes("--no-compile") }) : "";
const storeCode = isAudit ? useCodeCache(dirname(fileURLToPath(import.meta.url)), flags) : undefined;

// Should the work be left hanging, Node would end with 0, which says that the gate passes.
process.exitCode = 2;
// Imported only now, so that it comes through the cache.
void import("./cli/run.ts").then(async ({ run }) => {
  process.exitCode = await run(argv);
  // Only functions that have run are compiled, so the code of an audit that stopped early is not worth keeping.
  if (process.exitCode !== 2) storeCode?.();
});
