// Which chunk each module goes to, and what the chunk is called. Names carry no hash and no counter, and each
// dependency has a chunk of its own, so that a change to the source leaves the other files alone.
import { relative } from "node:path";
import { fileURLToPath } from "node:url";

const SOURCE = fileURLToPath(new URL("../../src/", import.meta.url));
/** All that this module imports is one chunk, since every audit needs it and each file costs time to load. */
const CORE = fileURLToPath(new URL("../../src/pipeline/audit.ts", import.meta.url));

function dependencyOf(id) {
  return /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(id)?.[1].replace("@", "").replace(/[\\/]/, "-");
}

function reachable(start, next) {
  const found = new Set([start]);
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

let core;
function groupOf(id, context) {
  if (dependencyOf(id)) return `vendor/${dependencyOf(id)}`;
  core ??= reachable(CORE, (module) => context.getModuleInfo(module)?.importedIds ?? []);
  return core.has(id) && id.startsWith(SOURCE) ? "core" : null;
}

export const chunkGroups = [{ name: groupOf, debugName: "vendor and core" }];

/** A chunk is named after the module that is imported from it, else after its last, which imports the others. */
export function chunkFileName({ name, facadeModuleId, moduleIds }) {
  if (name.startsWith("vendor/")) return "[name].js";
  const id = facadeModuleId ?? moduleIds.at(-1);
  if (name === "core" || !id?.startsWith(SOURCE)) return "chunks/[name].js";
  return `chunks/${relative(SOURCE, id).replace(/\.ts$/, "").replace(/[\\/]/g, ".")}.js`;
}

/** For each entry point, every script that it may load. */
export function filesByEntry(chunks) {
  const byName = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  const importsOf = (name) =>
    [...byName.get(name).imports, ...byName.get(name).dynamicImports].filter((other) => byName.has(other));
  const entries = chunks.filter(({ isEntry }) => isEntry).map(({ fileName }) => fileName);
  return Object.fromEntries(entries.sort().map((name) => [name, [...reachable(name, importsOf)].sort()]));
}
