// Measures the bundle in dist/. `npm run bench -- NAME...` runs only those parts. It exits 1 if a figure misses its target.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installationRoot } from "../src/base/installation.ts";
import type { Bench, Row } from "./bench/bench.ts";
import { benchBuild } from "./bench/build.ts";
import { benchRequests } from "./bench/requests.ts";
import { benchScale } from "./bench/scale.ts";
import { benchStart } from "./bench/start.ts";
import { benchWebhooks } from "./bench/webhooks.ts";

const PARTS: Readonly<Record<string, (bench: Bench) => Promise<Row[]>>> = {
  start: benchStart,
  requests: benchRequests,
  build: benchBuild,
  scale: benchScale,
  webhooks: benchWebhooks,
};

const scratch: string = mkdtempSync(join(tmpdir(), "papergate-bench-"));
const bench: Bench = {
  cli: join(installationRoot(), "dist/cli.js"),
  folder: (name) => mkdtempSync(join(scratch, `${name}-`)),
};
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
    const part = PARTS[name];
    if (part === undefined) throw new Error(`There is no part "${name}". They are ${Object.keys(PARTS).join(", ")}.`);
    for (const { name: row, value, most, unit, detail } of await part(bench)) {
      console.log(
        `${value <= most ? "ok  " : "MISS"} ${row}: ${Number(value.toPrecision(3))}${unit} (at most ${most}); ${detail}`,
      );
      if (value > most) process.exitCode = 1;
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
