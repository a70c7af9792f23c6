// Which chunk each module goes to, and what the chunk is called. Names carry no hash and no counter, and each
// dependency has a chunk of its own, so that a change to the source leaves the other files alone.
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";

const SOURCE = fileURLToPath(new URL("../../src/", import.meta.url));
/**
 * Each of these chunks holds all that its module imports and no chunk before it has, since each file costs time to load.
 * The first is read before the code cache is in use, and so must stay small.
 */
const CHUNK_ROOTS = { cache: "base/cache.ts", core: "pipeline/audit.ts" };

function dependencyOf(id) {
  return /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(id)?.[1].replace("@", "").replace(/[\\/]/, "-");
}

function reachable(start, next) {
  const found = new Set([start]);
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

const members = new Map();
function groupOf(id, context) {
  if (dependencyOf(id)) return `vendor/${dependencyOf(id)}`;
  if (!id.startsWith(SOURCE)) return null;
  const importsOf = (module) => context.getModuleInfo(module)?.importedIds ?? [];
  for (const [name, root] of Object.entries(CHUNK_ROOTS)) {
    if (!members.has(name)) members.set(name, reachable(join(SOURCE, root), importsOf));
    if (members.get(name).has(id)) return name;
  }
  return null;
}

export const chunkGroups = [{ name: groupOf, debugName: "vendor and core" }];

/** A chunk is named after the module that is imported from it, else after its last, which imports the others. */
export function chunkFileName({ name, facadeModuleId, moduleIds }) {
  if (name.startsWith("vendor/")) return "[name].js";
  const id = facadeModuleId ?? moduleIds.at(-1);
  if (name in CHUNK_ROOTS || !id?.startsWith(SOURCE)) return "chunks/[name].js";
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
