// Sorts the files round a paper into the kinds that are seldom meant to be shared.

import { posix } from "node:path";
import { lazy, nameSet } from "../../base/collections.ts";
import { roughText } from "../../paper/decode.ts";
import { descendants } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import type { Workspace } from "../../paper/workspace.ts";
import { foldersAbove } from "./git-ignore.ts";

export type PrivateKind = "agent" | "correspondence" | "notes" | "notebook" | "script" | "data";

export interface PrivateFile {
  readonly path: string;
  readonly kind: PrivateKind;
}

const DOCUMENTS: ReadonlySet<string> = nameSet("md txt tex pdf docx org");
const SCRIPTS: ReadonlySet<string> = nameSet("py r jl m gp gnuplot plt");
const DATA: ReadonlySet<string> = nameSet(
  "csv tsv jsonl parquet pkl pickle npy npz h5 hdf5 xls xlsx mat rds rdata sqlite",
);
const AGENT_NOTES: RegExp = /^(CLAUDE(\.local)?|AGENTS?|GEMINI|CODEX|QWEN)\.md$/i;
const AGENT_SETTINGS: RegExp =
  /^\.(claude|cursor|codex|gemini|windsurf|specstory|(cursor|windsurf|cline)rules|aider\..*)$/;
const CORRESPONDENCE: RegExp =
  /(^|\/)(rebuttals?|(meta[-_ ]?)?reviews?|(reviewers?|referees?)[-_ ]?(\d|comments|reports?|responses?|notes)|(response|reply)[-_ ]?(to[-_ ]?(the[-_ ]?)?(review|referee)\w*|letter)|author[-_ ]?response|cover[-_ ]?letter)([-_ ]?(\d+|v\d|draft|final|notes|round\d))*\.\w+$/i;
/** What /rebuttal writes. Its other files have names that any project might use, so they count only beside these. */
const REBUTTAL_FILES: RegExp = /^(REVIEWS_RAW\.md|REBUTTAL_(PROMISES|DRAFT_rich)\.md|PASTE_READY(_.+)?\.\w+)$/;
const REBUTTAL_WORK: RegExp = /^(ISSUE_BOARD|STRATEGY_PLAN|STRESS_TEST|REMAINING_RISKS)\.md$/;
const NOTES: RegExp =
  /^((my|private|meeting|personal|internal)[-_ ]?)?(notes|todos?|scratch(pad)?|ideas)\.(md|txt|org)$/i;
const PLOTS: RegExp = /savefig|ggsave|ggplot\(|matplotlib|set terminal|exportgraphics/;
const LARGEST_SCRIPT: number = 200_000;

/** Notes and letters anywhere; working files only below the paper's folder, since a repository may publish code. */
export async function privateFiles(paper: Paper, used: ReadonlySet<string>): Promise<PrivateFile[]> {
  const { workspace } = paper;
  const home = posix.dirname(paper.main.path).replace(/^\.$/, "");
  const [documents, working] = await Promise.all([
    workspace.find("", [...DOCUMENTS]),
    workspace.find(home, ["ipynb", "nb", "rmd", ...SCRIPTS, ...DATA]),
  ]);
  const named = lazy(() => namesIn(paper));
  const unused = (path: string): boolean => !used.has(path);
  const sorted = (paths: readonly string[], kindOf: (path: string) => PrivateKind | undefined): PrivateFile[] =>
    paths.filter(unused).flatMap((path) => {
      const kind = kindOf(path);
      return kind ? [{ path, kind }] : [];
    });
  const folders = foldersAbove(paper.main.path);
  return [
    ...sorted(
      folders.flatMap((folder) => agentSettingsIn(workspace, folder)),
      () => "agent",
    ),
    ...sorted(documents, (path) => documentKind(workspace, path)),
    ...sorted(working, (path) =>
      DATA.has(extensionOf(path)) && named().has(posix.parse(path).name) ? undefined : workingKind(workspace, path),
    ),
  ];
}

function extensionOf(path: string): string {
  return posix.extname(path).slice(1).toLowerCase();
}

/** Hidden files, which a search leaves out. A folder is named by one of its files. */
function agentSettingsIn(workspace: Workspace, folder: string): string[] {
  const settings = workspace.names(folder).filter((name) => AGENT_SETTINGS.test(name));
  return [...settings, ".github/copilot-instructions.md"].flatMap((name) => {
    let paths = [posix.join(folder, name)];
    for (let depth = 0; depth < 4; depth++) {
      const file = paths.find((path) => workspace.lookUp(path) === "file");
      if (file !== undefined) return [file];
      paths = paths.slice(0, 20).flatMap((path) =>
        workspace
          .names(path)
          .map((inner) => posix.join(path, inner))
          .sort(),
      );
    }
    return [];
  });
}

function documentKind(workspace: Workspace, path: string): PrivateKind | undefined {
  const name = posix.basename(path);
  if (AGENT_NOTES.test(name)) return "agent";
  if (NOTES.test(name)) return "notes";
  const beside = REBUTTAL_WORK.test(name) ? workspace.names(posix.dirname(path)) : [];
  if ([name, ...beside].some((one) => REBUTTAL_FILES.test(one))) return "correspondence";
  // A review.tex or review.pdf is usually the paper in review mode, or a survey.
  return CORRESPONDENCE.test(path) && !/^review\.(tex|pdf)$/i.test(name) ? "correspondence" : undefined;
}

function workingKind(workspace: Workspace, path: string): PrivateKind | undefined {
  const extension = extensionOf(path);
  // arXiv's folder for files that are meant to go with the paper.
  if (/(^|\/)anc\//.test(path)) return undefined;
  if (DATA.has(extension)) return "data";
  if (!SCRIPTS.has(extension)) return "notebook";
  if (/plot|fig|chart|\.(gp|plt)$/i.test(posix.basename(path).replace(/config/gi, ""))) return "script";
  const isSmall = workspace.size(path) <= LARGEST_SCRIPT;
  return isSmall && PLOTS.test(roughText(workspace.read(path))) ? "script" : undefined;
}

/** Without a build, this is how a table that pgfplots reads is known. */
function namesIn(paper: Paper): Set<string> {
  const texts = descendants(paper.nodes).flatMap((node) => ("text" in node ? [node.text] : [" "]));
  const words = texts.join("").split(/[^\w.-]+/);
  return new Set(
    words.filter((word) => word.includes(".") && DATA.has(extensionOf(word))).map((word) => posix.parse(word).name),
  );
}
