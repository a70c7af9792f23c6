import { cpSync, existsSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import * as z from "zod";
import { installationRoot, manifest } from "../base/installation.ts";

const entriesSchema = z.record(z.string(), z.array(z.string()));

/** Makes `target` a copy of the action, without the scripts that only the App, the command line or the API loads. */
export function copyAction(target: string): void {
  const source = installationRoot();
  if (existsSync(target) && realpathSync(target) === source) return;
  const dist = join(source, "dist");
  const entries = scriptsByEntry();
  const unwanted = new Set([...Object.values(entries).flat(), "entries.json", "index.d.ts"]);
  for (const script of entries["action.js"] ?? []) unwanted.delete(script);

  rmSync(target, { recursive: true, force: true });
  const filter = (path: string): boolean => !unwanted.has(relative(dist, path).replaceAll(sep, "/"));
  for (const name of ["action.yml", "dist", "rules", "LICENSE"])
    cpSync(join(source, name), join(target, name), { recursive: true, filter });
  const { name, version } = manifest();
  writeFileSync(join(target, "package.json"), `${JSON.stringify({ name, version, private: true }, null, 2)}\n`);
  // These overrule the repository's own, which may ignore dist/ or vendor/, change line ends or send files to Git LFS.
  writeFileSync(join(target, ".gitignore"), "!*\n");
  writeFileSync(join(target, ".gitattributes"), "* linguist-vendored -diff -text -filter\n");
}

/** Whether the copy runs the same code as this installation, whatever their version numbers say. */
export function isCurrentCopy(target: string): boolean {
  return ["action.yml", ...(scriptsByEntry()["action.js"] ?? []).map((script) => join("dist", script))].every(
    (path) =>
      existsSync(join(target, path)) &&
      readFileSync(join(target, path)).equals(readFileSync(join(installationRoot(), path))),
  );
}

function scriptsByEntry(): Record<string, string[]> {
  return entriesSchema.parse(JSON.parse(readFileSync(join(installationRoot(), "dist", "entries.json"), "utf8")));
}
