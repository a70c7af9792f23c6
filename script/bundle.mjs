// Bundles the entry points into dist/, or into the folder given. Chunk names carry no hash, and each
// dependency has a chunk of its own, so that a change to the source leaves the vendor files alone.
import { chmodSync, cpSync, rmSync } from "node:fs";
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
  input: { cli: "src/cli.ts", action: "src/action.ts", app: "src/app.ts" },
  platform: "node",
  // A CommonJS dependency uses its own file name, which a module does not have.
  transform: { define: { __filename: "import.meta.filename" } },
  output: {
    dir,
    format: "esm",
    chunkFileNames: (chunk) => (chunk.name.startsWith("vendor/") ? "[name].js" : "chunks/[name].js"),
    comments: { legal: true, annotation: false, jsdoc: false },
    codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: chunkOf, debugName: "vendor" }] },
  },
  preserveEntrySignatures: "allow-extension",
});
chmodSync(join(dir, "cli.js"), 0o755);

// Without these maps, the text of a Chinese, Japanese or Korean PDF from XeTeX cannot be read.
for (const name of ["GB1", "CNS1", "Japan1", "Korea1"]
  .map((script) => `Adobe-${script}-UCS2.bcmap`)
  .concat("LICENSE")) {
  cpSync(join(root, "node_modules/pdfjs-dist/cmaps", name), join(dir, "cmaps", name));
}
