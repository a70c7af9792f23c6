// The real papers that the benchmarks run on. They are not part of this repository.
import { readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { PapergateError } from "../../src/base/errors.ts";
import { installationRoot } from "../../src/base/installation.ts";
import { findPapers } from "../../src/paper/discovery/find-papers.ts";
import type { Paper } from "../../src/paper/model.ts";
import { diskWorkspace } from "../../src/paper/workspaces.ts";

export interface BenchPaper {
  /** Its folder's name. */
  readonly name: string;
  /** Absolute. Copy it before changing or building in it. */
  readonly folder: string;
  /** Relative to the folder. */
  readonly main: string;
  /** Of the LaTeX files that the paper reads, without styles and bibliographies. */
  readonly sourceBytes: number;
  readonly paper: Paper;
}

/** One paper for each sub-folder of $PAPERGATE_BENCH_PAPERS, by name. Without that, the example paper. */
export async function benchPapers(): Promise<BenchPaper[]> {
  const corpus = process.env.PAPERGATE_BENCH_PAPERS;
  if (!corpus) {
    console.log("PAPERGATE_BENCH_PAPERS names no folder of real papers, so this runs on examples/paper.");
    return papersIn(join(installationRoot(), "examples/paper"));
  }
  const papers: BenchPaper[] = [];
  for (const name of readdirSync(corpus).sort()) papers.push(...(await papersIn(resolve(corpus, name))));
  if (papers.length === 0) throw new Error(`No sub-folder of ${corpus} (PAPERGATE_BENCH_PAPERS) holds a paper.`);
  return papers;
}

async function papersIn(folder: string): Promise<BenchPaper[]> {
  const name = basename(folder);
  try {
    const workspace = diskWorkspace(folder);
    if (workspace.names("").length === 0) return [];
    return (await findPapers(workspace, "")).slice(0, 1).map(({ paper }) => {
      const sources = paper.sources.filter(({ path }) => !/\.(sty|cls)$/.test(path));
      const sourceBytes = sources.reduce((sum, { path }) => sum + workspace.size(path), 0);
      return { name, folder, main: paper.main.path, sourceBytes, paper };
    });
  } catch (error) {
    if (!(error instanceof PapergateError)) throw error;
    console.log(`${name} is left out: ${error.message.split("\n")[0]}`);
    return [];
  }
}
