import { posix } from "node:path";
import type { Paper } from "../paper/model.ts";
import { CONFIG_PATHS } from "./config.ts";

/** TeX may read these on behalf of a class or package, unseen by the parser. */
const TEX_SUPPORT: RegExp =
  /\.(sty|cls|clo|cfg|def|fd|ldf|bst|bbx|cbx|lbx|dbx|bbl|ist|map|enc|ttf|otf)$|latexmkrc$|^\.gitmodules$/;
const MATERIAL: RegExp = /\.(tex|pdf|png|jpe?g|eps|svg|tikz|pgf|csv|tsv|dat|bib)$/i;

/** Whether a change may alter the build. In doubt the answer is yes: a needless build costs only time. */
export function isTouched(paper: Paper, files: readonly string[], changed: ReadonlySet<string>): boolean {
  const hasComputedPaths = paper.requests.some(({ name, path }) => path === undefined && name.includes("\\"));
  return [...changed].some((path) => {
    if (CONFIG_PATHS.includes(path) || TEX_SUPPORT.test(path)) return true;
    // A submodule changes as a whole, under its folder's name.
    if (files.some((file) => file === path || file.startsWith(`${path}/`))) return true;
    if (hasComputedPaths && MATERIAL.test(path)) return true;
    // A file that was deleted, or that a command unknown to the parser reads, is still named in the source.
    const { base, name } = posix.parse(path);
    const mentions = [base, ...["{", "/"].flatMap((before) => ["}", ","].map((after) => `${before}${name}${after}`))];
    return paper.sources.some(({ text }) => mentions.some((mention) => text.includes(mention)));
  });
}
