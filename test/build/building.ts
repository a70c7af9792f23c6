import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { buildPaper } from "../../src/build/latexmk.ts";
import { readPaper } from "../../src/paper/read.ts";
import { diskWorkspace } from "../../src/paper/workspaces.ts";
import { folderWith } from "../support/folder.ts";

export const LOCAL = { tex: "local", shellEscape: false, latexmkrc: false } as const;

export function article(body: string, preamble = "") {
  return `\\documentclass{article}\n${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;
}

export async function buildIn(root: string, { main = "main.tex", options = {}, job = {} } = {}) {
  const paper = await readPaper(diskWorkspace(root), main);
  const build = await buildPaper(paper, { ...LOCAL, ...options }, { outFolder: folderWith(), ...job });
  return { paper, ...build };
}

export function build(files, settings = {}) {
  return buildIn(folderWith(files), settings);
}

/** "file:line" for each message of a kind. */
export function places(result, kind = "error") {
  return result.messages.filter((message) => message.kind === kind).map(({ file, line }) => `${file}:${line}`);
}

/** A PATH that starts with these shell scripts. */
export function pathWith(scripts: Record<string, string>, rest = process.env.PATH) {
  const folder = folderWith(
    Object.fromEntries(Object.entries(scripts).map(([name, text]) => [name, `#!/bin/sh\n${text}\n`])),
  );
  for (const name of Object.keys(scripts)) chmodSync(join(folder, name), 0o755);
  return rest ? `${folder}${delimiter}${rest}` : folder;
}
