import { LocalHost } from "../../src/cli/local-host.ts";
import { folderWith } from "./folder.ts";

export const LOCAL_TEX = { tex: "local", shellEscape: false, latexmkrc: false } as const;

/** The command line's host, in a paper's folder. Files go to `host.out`. `options` overrule a build with local TeX. */
export function hostIn(cwd: string, options = {}, { out = folderWith(), write = false } = {}) {
  const host = new LocalHost({ options: { cwd, build: LOCAL_TEX, ...options }, scratch: folderWith(), out, write });
  return Object.assign(host, { out });
}
