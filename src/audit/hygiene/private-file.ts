import { posix } from "node:path";
import { groupBy } from "../../base/collections.ts";
import { counted } from "../../base/wording.ts";
import { SourceFile } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { audienceOf } from "./audience.ts";
import { gitIgnoreOf } from "./git-ignore.ts";
import { type PrivateFile, type PrivateKind, privateFiles } from "./private-kinds.ts";

const WORDING: Readonly<Record<PrivateKind, string>> = {
  agent: "holds notes for a coding agent",
  correspondence: "looks like correspondence with reviewers or editors",
  notes: "looks like private notes",
  notebook: "is a notebook",
  script: "is a plotting script",
  data: "is data that the paper does not read",
};
const WORKING_FILES: ReadonlySet<PrivateKind> = new Set(["notebook", "script", "data"]);

export const privateFile: Rule = {
  id: "hygiene/private-file",
  level: "warning",
  summary: "Agent notes, reviews or working files among source that will be shared",
  description:
    'The config\'s "visibility" says who sees the repository. At "private", the default, the rule is quiet. At ' +
    '"coauthors" it reports notes for coding agents. At "anonymous" it also reports reviews, rebuttals and private ' +
    "notes, and the notebooks, plotting scripts and raw data below the paper's folder, once for each kind and " +
    'subfolder. Those findings are minor; at "public" they are warnings. When the stage is set to preprint or ' +
    "camera-ready, the paper's folder is about to be uploaded, so the notes and reviews in it are reported at any " +
    "visibility. Files that the paper reads, or that a .gitignore names, are fine.",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      { name: "A private repository", body: "Text.", files: { "plot.py": "", "CLAUDE.md": "", "runs.csv": "" } },
      {
        name: "Kept out of git",
        visibility: "public",
        body: "Text.",
        files: { ".gitignore": "CLAUDE.md", "CLAUDE.md": "" },
      },
      {
        name: "Data that a plot reads",
        visibility: "public",
        body: "\\begin{tikzpicture}\\addplot table {data/tide_runs.csv};\\end{tikzpicture}",
        files: { "data/tide_runs.csv": "x,y" },
      },
    ],
    invalid: [
      {
        name: "Notes for an agent",
        visibility: "coauthors",
        body: "Text.",
        files: { "CLAUDE.md": "Keep the tone modest." },
        finds: ["modest"],
        says: "CLAUDE.md",
        level: "minor",
      },
      {
        name: "Working files",
        visibility: "public",
        body: "Text.",
        files: { "figures/a.ipynb": "{}", "figures/b.ipynb": "{}", "figures/tides.py": "import matplotlib" },
        finds: ["{}", "matplotlib"],
        says: "1 more",
      },
    ],
  },
  async check(context: RuleContext): Promise<void> {
    const { paper, build, target, repository, report } = context;
    const audience = audienceOf(context);
    // A style's preprint option is too little reason to go through a private repository's files.
    const isUpload = audience?.seesRepository === false && target.stageConfigured;
    if (audience === undefined || (!isUpload && repository.visibility === "private")) return;
    const home = posix.dirname(paper.main.path).replace(/^\.$/, "");
    const isHeard = ({ kind, path }: PrivateFile): boolean => {
      if (audience.isOutside && audience.seesRepository) return true;
      if (isUpload && !WORKING_FILES.has(kind) && (home === "" || path.startsWith(`${home}/`))) return true;
      return kind === "agent" && repository.visibility === "coauthors";
    };
    const requested = paper.requests.map(({ path }) => path ?? "");
    const used = new Set([paper.main.path, ...requested, ...(build.answers?.files ?? [])]);
    const isIgnored = await gitIgnoreOf(paper.workspace);
    const found = (await privateFiles(paper, used)).filter((file) => isHeard(file) && !isIgnored(file.path));

    const groupOf = ({ kind, path }: PrivateFile): string => {
      const [folder, below] = posix.relative(home, path).split("/");
      return WORKING_FILES.has(kind) ? `${kind} in ${below === undefined ? "." : folder}` : path;
    };
    for (const [subject, [first, ...others]] of groupBy(found, groupOf)) {
      const { path, kind } = first as PrivateFile;
      const more = others.length > 0 ? `, with ${counted(others.length, "more such file")} near it` : "";
      report({
        // Its content stays out of the report, which others may read.
        at: { file: new SourceFile(path, ""), start: 0, end: 0 },
        level: audience.level,
        confidence: WORKING_FILES.has(kind) ? "medium" : "high",
        subject,
        title: `${path} ${WORDING[kind]}${more}`,
        explanation: `It can be read by ${audience.readers}. If that is not meant, keep it out of what you share.`,
      });
    }
  },
};
