import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { lazy } from "../../src/base/collections.ts";
import { stageAction } from "./actions/staged-action.ts";

/** The CLI as users get it: freshly bundled, and with no node_modules. */
export const stagedCli = lazy(() => join(stageAction(), "dist/cli.js"));

export function papergate(cwd: string, ...args: string[]) {
  const env = { ...process.env, FORCE_COLOR: "0" };
  return spawnSync(process.execPath, [stagedCli(), ...args], { cwd, env, encoding: "utf8" });
}
