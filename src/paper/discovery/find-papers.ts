import { posix } from "node:path";
import { PapergateError } from "../../base/errors.ts";
import { clipped, counted, listed } from "../../base/wording.ts";
import type { Paper } from "../model.ts";
import { readPaper } from "../read.ts";
import type { Workspace } from "../workspace.ts";
import { areVersions, type Candidate, candidateOf } from "./candidates.ts";
import { namedMains } from "./named-mains.ts";
import { possibleRoots } from "./roots.ts";

export class NoPaperError extends PapergateError {
  override readonly name: string = "NoPaperError";
}

export class CannotTellError extends PapergateError {}

export const TYPST_REFUSAL: string = "Typst is not supported: Papergate audits LaTeX papers.";
const HOW_TO_CHOOSE: string = 'Give its path, or set it as "main" under "papers" in .github/papergate.yml.';
/** Scores closer than this do not tell two documents apart. */
const CLEAR_LEAD: number = 1;
const MOST_LISTED: number = 10;

export interface FoundPaper {
  readonly paper: Paper;
  readonly assumptions: readonly string[];
}

/** The paper in a folder, or several where each has a folder of its own. */
export async function findPapers(
  workspace: Workspace,
  folder: string,
  rootName: string = workspace.root,
): Promise<FoundPaper[]> {
  const paths = await workspace.find(folder, ["tex", "ltx", "typ"]);
  const roots = possibleRoots(
    workspace,
    paths.filter((path) => !path.endsWith(".typ")),
  );
  if (roots.length === 0) {
    if (paths.some((path) => path.endsWith(".typ"))) throw new PapergateError(TYPST_REFUSAL);
    const what =
      paths.length === 0 ? "There is no .tex file" : "No .tex file has both \\documentclass and \\begin{document}";
    throw new NoPaperError(`${what} in ${folder === "" ? rootName : folder}, so there is no paper to audit.`);
  }
  const papers = await readRoots(workspace, roots);
  if (papers.length === 1) return papers.map((paper) => ({ paper, assumptions: [] }));

  const named = namedMains(workspace, folder, roots);
  const ranked = papers.map((paper) => candidateOf(paper, folder, named)).sort((a, b) => b.score - a.score);
  const chosen: Candidate[] = [];
  for (const candidate of ranked) {
    const isApart = (other: Candidate): boolean => areSeparatePapers(candidate, other);
    if (chosen.every(isApart)) chosen.push(candidate);
  }
  return chosen.map((winner) => {
    const rivals = ranked.filter((other) => !chosen.includes(other) && !areSeparatePapers(winner, other));
    const close = rivals.filter(
      ({ score, isFullPaper }) => Math.abs(winner.score - score) < CLEAR_LEAD && (isFullPaper || chosen.length === 1),
    );
    if (close.length > 0) throw cannotTell([winner, ...close]);
    const others = rivals.filter(({ isFullPaper }) => isFullPaper).map(({ paper }) => paper.main.path);
    const assumption = `Took ${winner.paper.main.path} as the main file, rather than ${listed(others.slice(0, 3), "or")}. To choose another: ${HOW_TO_CHOOSE.replace("Give", "give")}`;
    return { paper: winner.paper, assumptions: others.length > 0 ? [assumption] : [] };
  });
}

/** Every LaTeX document of a folder, where `findPapers` chooses among them. */
export async function documentsIn(workspace: Workspace, folder: string): Promise<Paper[]> {
  const roots = possibleRoots(workspace, await workspace.find(folder, ["tex", "ltx"]));
  return roots.length > 1 ? readRoots(workspace, roots) : [];
}

/** Leaves out a root that another reads as a part of itself, and one that is past a limit when others are not. */
async function readRoots(workspace: Workspace, roots: readonly string[]): Promise<Paper[]> {
  const results = await Promise.allSettled(roots.map((root) => readPaper(workspace, root)));
  const papers = results.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
  const failures = results.flatMap((result, index) =>
    result.status === "rejected" ? [{ error: result.reason as unknown, root: roots[index] ?? "" }] : [],
  );
  const fatal = failures.find(
    ({ error, root }) =>
      papers.length === 0 || !(error instanceof PapergateError) || /^(main|paper)\./.test(posix.basename(root)),
  );
  if (fatal) throw fatal.error;
  // A file that only sets a switch and inputs the paper is a variant of it, not its owner.
  const isWrapper = (paper: Paper): boolean => paper.documentClass?.node.file !== paper.main;
  const parts = new Set(
    papers.flatMap((paper) => (isWrapper(paper) ? [] : paper.sources.slice(1).map(({ path }) => path))),
  );
  const whole = papers.filter(({ main }) => !parts.has(main.path));
  return whole.length > 0 ? whole : papers;
}

function areSeparatePapers(a: Candidate, b: Candidate): boolean {
  const [first, second] = [a, b].map(({ paper }) => `${posix.dirname(paper.main.path)}/`.replace(/^\.\//, ""));
  const areSideBySide = !first?.startsWith(second ?? "") && !second?.startsWith(first ?? "");
  return a.isFullPaper && b.isFullPaper && areSideBySide && !areVersions(a, b);
}

function cannotTell(candidates: readonly Candidate[]): PapergateError {
  const lines = candidates.slice(0, MOST_LISTED).map(({ paper, title, words }) => {
    const about = [title && `"${clipped(title, 60)}"`, counted(words, "word")].filter(Boolean).join(", ");
    return `  ${paper.main.path} (${about})`;
  });
  return new CannotTellError(
    ["Cannot tell which of these is the paper's main file:", ...lines, HOW_TO_CHOOSE].join("\n"),
  );
}
