import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { folderWith } from "../folder.ts";

export const PROJECT = fileURLToPath(new URL("../../..", import.meta.url));

/** The action as a runner downloads it: freshly bundled, and with no node_modules. */
export function stageAction() {
  const folder = folderWith();
  for (const name of ["action.yml", "app.yml", "package.json", "rules", "LICENSE"]) {
    cpSync(join(PROJECT, name), join(folder, name), { recursive: true });
  }
  execFileSync(process.execPath, [join(PROJECT, "script/bundle.mjs"), join(folder, "dist")], { stdio: "pipe" });
  return folder;
}
