// Two versions of a paper, made ready for latexdiff.
import { PapergateError } from "../../base/errors.ts";
import { findPapers } from "../../paper/discovery/find-papers.ts";
import { ancestor, isNamed, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { readPaper } from "../../paper/read.ts";
import type { BaseCommit } from "../../pipeline/base-commit.ts";
import { filesOf, NOT_BUILT } from "../../pipeline/examine.ts";
import { DRAWINGS } from "./concessions.ts";
import { pairFigures } from "./figures.ts";
import { flatten, type Rewrite } from "./flatten.ts";
import { spellLostKeys } from "./lost-keys.ts";
import { compareMacros } from "./macros.ts";

export interface Versions {
  readonly earlier: string;
  readonly current: string;
  /** What the marked paper needs beside the current one's files. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly wrappers: readonly string[];
  /** Changes that no marking shows. */
  readonly unmarked: {
    readonly paths: readonly string[];
    readonly macros: readonly string[];
    readonly drawings: number;
    readonly authors: boolean;
  };
}

/** Under its name there, else the paper of that commit which shares most words with this one. */
export async function earlierPaper(paper: Paper, base: BaseCommit): Promise<Paper | undefined> {
  await base.shareUntracked(filesOf(paper, NOT_BUILT));
  const workspace = await base.workspace();
  const main = base.renamed.get(paper.main.path) ?? paper.main.path;
  const namesake = workspace.lookUp(main) === "file" ? await readPaper(workspace, main) : undefined;
  if (namesake?.document) return namesake;
  const found = await findPapers(workspace, "").catch((error: unknown) => {
    if (error instanceof PapergateError) return [];
    throw error;
  });
  const words = wordsOf(paper);
  const likeness = (other: Paper): number => {
    const own = wordsOf(other);
    return [...own].filter((word) => words.has(word)).length / Math.max(own.size, words.size, 1);
  };
  const [best] = found
    .map((each) => ({ paper: each.paper, likeness: likeness(each.paper) }))
    .sort((one, other) => other.likeness - one.likeness);
  // One that still has its own name is another paper, unless this one began as a copy of it.
  const isGone = best && paper.workspace.lookUp(best.paper.main.path) !== "file";
  return best && (isGone || best.likeness > 0.5) ? best.paper : undefined;
}

function wordsOf({ passages }: Paper): Set<string> {
  return new Set(passages.flatMap(({ text }) => text.split(/\P{L}+/u)));
}

export function versionsOf(earlier: Paper, current: Paper, changed: ReadonlySet<string>): Versions {
  const figures = pairFigures(earlier, current);
  const macros = compareMacros(earlier, current);
  const additions = [...macros.lost, ...figures.folders.map(searchFolder)];
  const before = flatten(earlier, [
    ...figures.earlier,
    ...macros.earlier,
    ...spellLostKeys(earlier, current),
    ...closingPreamble(earlier, additions),
  ]);
  const now = flatten(current, [...figures.current, ...macros.current, ...closingPreamble(current, additions)]);
  const drawn = drawingsOf(earlier);
  const compared = new Set([...now.paths, ...figures.paths]);
  return {
    earlier: before.text,
    current: now.text,
    files: figures.files,
    wrappers: macros.wrappers,
    unmarked: {
      paths: filesOf(current, NOT_BUILT).filter((path) => changed.has(path) && !compared.has(path)),
      macros: macros.unmarked,
      authors: authorsOf(earlier) !== authorsOf(current),
      drawings: [...drawingsOf(current)].filter((drawing) => !drawn.has(drawing)).length,
    },
  };
}

function authorsOf(paper: Paper): string {
  return rawText(paper.commands("author", "icmlauthor", "aistatsauthor")).replace(/\s+/g, "");
}

function drawingsOf(paper: Paper): Set<string> {
  const drawings = paper.environments(...DRAWINGS);
  const outermost = drawings.filter((node) => !ancestor(node, (parent) => isNamed(parent, ...DRAWINGS)));
  return new Set(outermost.map((node) => rawText([node]).replace(/\s+/g, "")));
}

function searchFolder(folder: string): string {
  const extended = (list: string): string =>
    `\\@ifundefined{${list}}{\\def\\${list}{}}{}\\g@addto@macro\\${list}{{${folder}}}`;
  return extended("input@path") + extended("Ginput@path");
}

function closingPreamble({ document }: Paper, lines: readonly string[]): Rewrite[] {
  if (!document || lines.length === 0) return [];
  const { file, start } = document;
  return [{ file, start, end: start, text: `\\makeatletter\n${lines.join("\n")}\n\\makeatother\n` }];
}
