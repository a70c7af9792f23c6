import type { AuditSettings } from "../audit/run.ts";
import { lazy } from "../base/collections.ts";
import { PapergateError } from "../base/errors.ts";
import { decode, withDecoding } from "../paper/decode.ts";
import type { Workspace } from "../paper/workspace.ts";
import type { Config } from "./config-schema.ts";
import { ownerOf } from "./git.ts";
import type { AuditOptions } from "./options.ts";

export const CONFIG_PATH: string = ".github/papergate.yml";
export const CONFIG_PATHS: readonly string[] = [CONFIG_PATH, ".github/papergate.yaml"];
const LARGEST_CONFIG: number = 1024 * 1024;

/** Undefined when the repository has no config. The YAML parser is loaded only when it has. */
export async function readConfig(workspace: Workspace): Promise<Config | undefined> {
  const path = CONFIG_PATHS.find((candidate) => workspace.lookUp(candidate) === "file");
  if (path === undefined) return undefined;
  if (workspace.size(path) > LARGEST_CONFIG)
    throw new PapergateError(`${path} is over the limit of 1 MB for a config.`);
  const { parseConfig } = await import("./config-file.ts");
  return parseConfig(await withDecoding(() => decode(path, workspace.read(path))));
}

export async function auditSettings(config: Config, options: AuditOptions, root: string): Promise<AuditSettings> {
  const rules = Object.entries(config.rules ?? {}).map(([id, setting]) => [
    id,
    typeof setting === "string" ? { level: setting } : setting,
  ]);
  return {
    strict: (options.preset ?? config.preset) === "strict",
    repository: { visibility: config.visibility ?? "private", owner: lazy(() => ownerOf(root)) },
    rules: Object.fromEntries(rules),
    isIgnored: await ignoreTest(config.ignore ?? []),
    dismissed: options.dismissed,
  };
}

/** As in .gitignore, a folder stands for all that is in it, and a bare name matches at any depth. */
async function ignoreTest(patterns: readonly string[]): Promise<(path: string) => boolean> {
  if (patterns.length === 0) return () => false;
  const { default: picomatch } = await import("picomatch");
  const globs = patterns.flatMap((pattern) => {
    const trimmed = pattern.normalize().replaceAll("\\", "/").replace(/\/+$/, "");
    const glob = trimmed.includes("/") ? trimmed.replace(/^\.?\//, "") : `**/${trimmed}`;
    return [glob, `${glob}/**`];
  });
  const matches = picomatch(globs, { dot: true });
  return (path: string): boolean => matches(path.normalize());
}
