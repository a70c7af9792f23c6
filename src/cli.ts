#!/usr/bin/env node
void import("./cli/run.ts").then(async ({ run }) => {
  process.exitCode = await run(process.argv.slice(2));
});
