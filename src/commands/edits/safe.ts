// The one way in which a command changes a paper. Edits are tried on a copy, so one that fails leaves nothing to undo.
import { join } from "node:path";
import { lazy } from "../../base/collections.ts";
import { buildPaper } from "../../build/latexmk.ts";
import { compareFindings } from "../../findings/compare.ts";
import { entryOf } from "../../paper/markdown/entry.ts";
import { readPaper } from "../../paper/read.ts";
import { editedWorkspace } from "../../paper/workspaces.ts";
import { type Examination, examine, NOT_BUILT } from "../../pipeline/examine.ts";
import { resolveTarget } from "../../venue/resolve.ts";
import type { Host } from "../host.ts";
import type { OpenPaper } from "../papers.ts";
import { EditRefused, isProtected } from "./anchored.ts";

export type Contents = ReadonlyMap<string, Uint8Array>;

export interface Trial<Item> {
  readonly kept: readonly Item[];
  /** The files with the kept edits made. */
  readonly contents: Contents;
  readonly refused: readonly { readonly item: Item; readonly reason: string }[];
  /** False if the kept edits were checked on the source alone: TeX did not run, or the paper does not build anyway. */
  readonly isBuilt: boolean;
}

/**
 * Keeps the edits with which the papers still build and have no new blocker. All are tried together, and halved only
 * if that fails. `contentsOf` may throw EditRefused.
 */
export async function keepSafe<Item>(
  host: Host,
  papers: readonly OpenPaper[],
  items: readonly Item[],
  contentsOf: (items: readonly Item[]) => Contents | Promise<Contents>,
): Promise<Trial<Item>> {
  const subjects = papers.map((open) => ({ open, before: lazy(() => examineWith(host, open, new Map())) }));
  let trial: Trial<Item> = { kept: [], contents: new Map(), refused: [], isBuilt: false };

  const withAlso = async (group: readonly Item[]): Promise<Trial<Item>> => {
    const kept = [...trial.kept, ...group];
    const contents = await contentsOf(kept);
    const guarded = [...contents.keys()].find(isProtected);
    if (guarded !== undefined) throw new EditRefused(`Papergate never edits ${guarded}.`);
    let isBuilt = true;
    for (const { open, before } of subjects) {
      const after = await examineWith(host, open, contents);
      const isSpotless = after.build.status !== "failed" && !after.findings.some(({ gate_blocker }) => gate_blocker);
      if (!isSpotless) refuseHarm(await before(), after);
      isBuilt &&= after.build.status === "ok";
    }
    return { ...trial, kept, contents, isBuilt };
  };

  const pending = items.length === 0 ? [] : [items];
  for (let group = pending.pop(); group !== undefined; group = pending.pop()) {
    try {
      trial = await withAlso(group);
    } catch (error) {
      if (!(error instanceof EditRefused)) throw error;
      const half = Math.ceil(group.length / 2);
      if (group.length > 1) pending.push(group.slice(half), group.slice(0, half));
      else trial = { ...trial, refused: [...trial.refused, { item: group[0] as Item, reason: error.message }] };
    }
  }
  return trial;
}

async function examineWith(host: Host, open: OpenPaper, contents: Contents): Promise<Examination> {
  const { workspace, main } = open.paper;
  const paper = await readPaper(editedWorkspace(workspace, contents), entryOf(open.paper));
  const { build: options } = host.options;
  host.progress(`Checking ${main.path} ${contents.size > 0 ? "with" : "without"} the edits`);
  const job = { outFolder: join(host.scratch, "trial"), engine: open.paperConfig.engine };
  const build = options && paper.format === "latex" ? await buildPaper(paper, options, job) : NOT_BUILT;
  return examine(paper, resolveTarget(paper, open.targetSettings), build, open.settings);
}

function refuseHarm(before: Examination, after: Examination): void {
  const { findings } = compareFindings(before.findings, after.findings, () => false);
  const blocker = findings.find(({ status, gate_blocker }) => gate_blocker && status === "NEW");
  const where = blocker ? ` (${blocker.file}:${blocker.line}: ${blocker.title})` : "";
  if (after.build.status === "failed" && before.build.status !== "failed")
    throw new EditRefused(`With it the paper does not build${where}.`);
  if (blocker) throw new EditRefused(`It brings a blocker${where}.`);
}
