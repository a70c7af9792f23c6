#!/usr/bin/env node
// The entry of .pre-commit-hooks.yaml. A commit is judged by what it changes, so that an old fault stops no one. With
// nothing staged (`pre-commit run --all-files` in CI) or no commit yet, the whole paper is.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const DIFFERS = 1;
const isChange = spawnSync("git", ["diff", "--cached", "--quiet", "HEAD", "--"]).status === DIFFERS;
const cli = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const args = ["audit", "--no-compile", ...(isChange ? ["--base", "HEAD"] : []), ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, [cli, ...args], { stdio: "inherit" }).status ?? 2;
