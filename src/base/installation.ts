import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { PapergateError } from "./errors.ts";

let root: string | undefined;

/** The folder that holds `rules/` and `dist/`. It is searched for, since source and bundles lie at different depths. */
export function installationRoot(): string {
  if (root !== undefined) return root;
  const start = dirname(fileURLToPath(import.meta.url));
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, "rules", "venues"))) {
      root = folder;
      return root;
    }
  }
  throw new PapergateError(`This copy of Papergate is incomplete: there is no rules/venues folder above ${start}.`);
}

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly repository?: string | { readonly url?: string };
}

/** Papergate's own package.json. */
export function manifest(): Manifest {
  return JSON.parse(readFileSync(join(installationRoot(), "package.json"), "utf8")) as Manifest;
}

export function version(): string {
  return manifest().version;
}

export function cacheFolder(): string {
  return process.env.PAPERGATE_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "papergate");
}
