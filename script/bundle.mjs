// Bundles the entry points into dist/, or into the folder given. Chunk names carry no hash, and each
// dependency has a chunk of its own, so that a change to the source leaves the vendor files alone.
import { chmodSync, existsSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";

const root = fileURLToPath(new URL("..", import.meta.url));
const dir = resolve(process.argv[2] ?? join(root, "dist"));

function chunkOf(id) {
  const dependency = /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(id)?.[1];
  return dependency ? `vendor/${dependency.replace("@", "").replace(/[\\/]/, "-")}` : null;
}

rmSync(dir, { recursive: true, force: true });
await build({
  cwd: root,
  input: Object.fromEntries(
    ["cli", "action"]
      .filter((name) => existsSync(join(root, `src/${name}.ts`)))
      .map((name) => [name, `src/${name}.ts`]),
  ),
  platform: "node",
  output: {
    dir,
    format: "esm",
    chunkFileNames: (chunk) => (chunk.name.startsWith("vendor/") ? "[name].js" : "chunks/[name].js"),
    comments: { legal: true, annotation: false, jsdoc: false },
    codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: chunkOf }] },
  },
  preserveEntrySignatures: "allow-extension",
});
if (existsSync(join(dir, "cli.js"))) chmodSync(join(dir, "cli.js"), 0o755);
