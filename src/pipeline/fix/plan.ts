// Works out what `--fix` would write. Nothing here touches the disk.
import { RULES } from "../../audit/catalogue.ts";
import type { Rule } from "../../audit/rule.ts";
import type { AuditSettings } from "../../audit/run.ts";
import { groupBy } from "../../base/collections.ts";
import type { Finding } from "../../findings/finding.ts";
import type { Paper } from "../../paper/model.ts";
import { readPaper } from "../../paper/read.ts";
import type { Workspace } from "../../paper/workspace.ts";
import { editedWorkspace } from "../../paper/workspaces.ts";
import { resolveTarget } from "../../venue/resolve.ts";
import type { TargetSettings } from "../../venue/target.ts";
import { examine, NOT_BUILT } from "../examine.ts";
import { type Round, roundOf } from "./round.ts";

/** A fix waits a round for one that it touches, and may uncover another. */
const MOST_ROUNDS: number = 20;

export interface PaperToFix {
  readonly main: string;
  readonly target: TargetSettings;
}

export interface FixPlan {
  /** The new bytes of each file that changes. */
  readonly contents: ReadonlyMap<string, Buffer>;
  readonly applied: readonly Finding[];
  /** Rules whose fixes were held back, because they would have changed the paper's structure. */
  readonly refused: readonly string[];
}

export async function planFixes(
  workspace: Workspace,
  papers: readonly PaperToFix[],
  settings: AuditSettings,
  rules: readonly Rule[] = RULES,
): Promise<FixPlan> {
  const contents = new Map<string, Buffer>();
  const applied: Finding[][] = [];
  const refused = new Set<string>();
  for (const { main, target } of papers) {
    const readWith = (round?: Round): Promise<Paper> =>
      readPaper(editedWorkspace(workspace, new Map([...contents, ...(round?.contents ?? [])])), main);
    let paper = await readWith();
    for (let count = 0; count < MOST_ROUNDS; count++) {
      const fixing = rules.filter(({ id, fix }) => fix === "safe" && !refused.has(id));
      const { findings } = await examine(paper, resolveTarget(paper, target), NOT_BUILT, settings, { rules: fixing });
      const round = roundOf(paper, findings);
      if (round.applied.length === 0) break;
      const fixed = await readWith(round);
      if (keepsStructure(paper, fixed)) {
        for (const [path, bytes] of round.contents) contents.set(path, bytes);
        applied.push(round.applied);
        paper = fixed;
        continue;
      }
      const byRule = groupBy(round.applied, ({ rule }) => rule);
      const guilty: string[] = [];
      for (const [rule, own] of byRule) {
        if (!keepsStructure(paper, await readWith(roundOf(paper, own)))) guilty.push(rule);
      }
      for (const rule of guilty.length > 0 ? guilty : byRule.keys()) refused.add(rule);
    }
  }
  return { contents, applied: applied.flat(), refused: [...refused] };
}

/** The last guard against a faulty fix where there is no build to try it on. */
function keepsStructure(before: Paper, after: Paper): boolean {
  return after.syntaxProblems.length <= before.syntaxProblems.length && structureOf(before) === structureOf(after);
}

function structureOf({ labels, references, citations, requests, sections, floats, tables }: Paper): string {
  const distinct = (names: readonly string[]): string[] => [...new Set(names)].sort();
  return JSON.stringify([
    [labels, references, citations].map((uses) => distinct(uses.map(({ key }) => key))),
    distinct(requests.flatMap(({ path }) => path ?? [])),
    [sections.length, floats.length, tables.map(({ rows }) => rows.map(({ cells }) => cells.length))],
  ]);
}
