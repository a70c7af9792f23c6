import { posix } from "node:path";
import type { Engine, Paper } from "../paper/model.ts";
import type { ReadMode } from "./command.ts";
import { isWithin } from "./job-folder.ts";
import type { Outcome } from "./process.ts";
import type { Runner } from "./runner.ts";
import type { BuildSite } from "./transcript.ts";

/** Paranoid mode, unless it is plain that the paper cannot build under it. */
export function firstReadMode(paper: Paper, engine: Engine, runner: Runner): ReadMode {
  const climbs = paper.requests.some(
    ({ name, path }) =>
      path !== undefined && (name.includes("../") || !isWithin(`/${paper.workingFolder}`, `/${path}`)),
  );
  // LuaTeX's font loader opens TeX's own files by their absolute names.
  return climbs || (engine === "lualatex" && runner.confined) ? "restricted" : "paranoid";
}

/** Whether paranoid mode kept TeX from a file that the paper has every right to. */
export function refusedRightfulRead(outcome: Outcome, site: BuildSite, runner: Runner): boolean {
  return [...outcome.stderr.matchAll(/Not reading from (.+) \(openin_any = p\)/g)].some(
    ([, name = ""]) => site.layout.pathOf(name, site.copyRoot) !== undefined || isPartOfTex(name, site, runner),
  );
}

/** Where the system does not confine TeX, its own record of what it read is the last guard. */
export function strayRead(inputs: readonly string[], site: BuildSite, runner: Runner): string | undefined {
  if (runner.confined) return undefined;
  return inputs.find((name) => !isPartOfTex(name, site, runner));
}

function isPartOfTex(name: string, site: BuildSite, runner: Runner): boolean {
  const path = posix.resolve(site.copyRoot, site.layout.workingFolder, name);
  if (runner.kind === "container") return path.includes("/texmf");
  return [site.folder.root, ...runner.texFolders].some((folder) => isWithin(folder, path));
}
