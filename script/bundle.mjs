// Bundles the entry points into dist/, or into the folder given. docs/development.md describes the layout.
import { chmodSync, cpSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { tsImport } from "tsx/esm/api";
import { chunkFileName, chunkGroups, filesByEntry } from "./bundle/chunks.mjs";
import { lazyExamples } from "./bundle/lazy-examples.mjs";
import { licencesOf } from "./bundle/licences.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const dir = resolve(process.argv[2] ?? join(root, "dist"));
const ENTRIES = ["cli", "action", "app", "index"];

const { checkedData } = await tsImport("./bundle/checked-data.ts", import.meta.url);

rmSync(dir, { recursive: true, force: true });
const { output } = await build({
  cwd: root,
  input: Object.fromEntries(ENTRIES.map((name) => [name, `src/${name}.ts`])),
  platform: "node",
  plugins: [lazyExamples],
  transform: { define: { CHECKED_DATA: JSON.stringify(checkedData()) } },
  onLog(level, log, report) {
    // Probot's rate limiter hides an optional import behind `eval`, on a path that is never taken here.
    if (log.code === "EVAL" && log.id?.includes("bottleneck")) return;
    // unpdf looks for an optional package, and does without it when that fails.
    if (log.code === "EMPTY_IMPORT_META" && log.id?.includes("unpdf")) return;
    report(level === "warn" ? "error" : level, log);
  },
  output: {
    dir,
    // Node's loader of ES modules takes about as long to start as Node does, and cannot use a code cache.
    format: "cjs",
    strict: true,
    dynamicImportInCjs: false,
    chunkFileNames: chunkFileName,
    comments: { legal: true, annotation: false, jsdoc: false },
    codeSplitting: { includeDependenciesRecursively: false, groups: chunkGroups },
  },
  preserveEntrySignatures: "allow-extension",
});
chmodSync(join(dir, "cli.js"), 0o755);

const writeJson = (name, value) => writeFileSync(join(dir, name), `${JSON.stringify(value, null, 2)}\n`);
writeJson("package.json", { type: "commonjs" });
writeJson("entries.json", filesByEntry(output));
cpSync(join(root, "src/api/papergate.d.ts"), join(dir, "index.d.ts"));
// unpdf carries a build of PDF.js.
writeFileSync(join(dir, "LICENSES.txt"), licencesOf(output, [join(root, "node_modules/pdfjs-dist")]));

// Without these maps, the text of a Chinese, Japanese or Korean PDF from XeTeX cannot be read.
for (const name of ["GB1", "CNS1", "Japan1", "Korea1"]
  .map((script) => `Adobe-${script}-UCS2.bcmap`)
  .concat("LICENSE")) {
  cpSync(join(root, "node_modules/pdfjs-dist/cmaps", name), join(dir, "cmaps", name));
}
