import { existsSync, mkdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { stringify } from "yaml";
import { PapergateError } from "../base/errors.ts";
import { manifest } from "../base/installation.ts";
import { counted } from "../base/wording.ts";
import { entryOf } from "../paper/markdown/entry.ts";
import { pathWithin } from "../paper/workspaces.ts";
import { CONFIG_PATH, CONFIG_PATHS, readConfig } from "../pipeline/config.ts";
import { CONFIG_VERSION } from "../pipeline/config-schema.ts";
import { locate } from "../pipeline/location.ts";
import { refusePackaged } from "../pipeline/packaged.ts";
import { type SelectedPaper, selectPapers } from "../pipeline/selection.ts";
import { plain } from "../report/escape.ts";
import { resolveTarget } from "../venue/resolve.ts";
import { STAGES, type Stage } from "../venue/stage.ts";
import { copyAction, isCurrentCopy } from "./action-copy.ts";
import { type GitFacts, gitFacts, isAnyIgnored } from "./git-facts.ts";
import { commandWorkflow, forkCompanionWorkflow, workflowFiles } from "./workflows.ts";

export interface InitFlags {
  readonly uses?: string;
  readonly venue?: string;
  readonly stage?: Stage;
  readonly forks?: boolean;
  readonly force?: boolean;
  readonly upgrade?: boolean;
}

const VENDORED: string = ".github/actions/papergate";
const MOST_LISTED: number = 10;
const RUNS_PROGRAMS: ReadonlySet<string> = new Set(["minted", "svg", "gnuplottex", "auto-pst-pdf"]);

export async function initCommand(path: string, flags: InitFlags): Promise<void> {
  const published = flags.uses ?? publishedAction();
  if (published !== undefined && !/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(published)) {
    throw new PapergateError(`--uses must look like OWNER/REPO@REF, not "${published}".`);
  }
  const location = locate(process.cwd(), path);
  refusePackaged(location, "init");
  const { workspace, isGit } = location;
  const { root } = workspace;
  if (flags.upgrade) return upgradeCopy(root);
  const papers = await selectPapers(location, flags.force ? {} : ((await readConfig(workspace)) ?? {}));
  const facts = await gitFacts(
    root,
    papers.map(({ paper }) => paper),
  );
  const { defaultBranch, needs } = facts;
  const uses = published ?? `./${VENDORED}`;
  const configPath = CONFIG_PATHS.find((candidate) => workspace.lookUp(candidate) === "file") ?? CONFIG_PATH;
  const files = {
    [configPath]: configText(papers, flags),
    ...workflowFiles({ uses, defaultBranch, needs }),
    ...commandWorkflow({ uses, needs }),
    ...(flags.forks ? forkCompanionWorkflow({ uses }) : {}),
  };

  const lines = papers.map(({ paper }) => `Found  ${plain(paper.main.path)}`);
  const paths: string[] = [];
  const write = (file: string, replacedBy: string, action: (target: string) => void): void => {
    const target = join(root, file);
    refuseLinks(root, target);
    const isKept = existsSync(target) && !flags.force;
    if (!isKept) action(target);
    paths.push(file);
    lines.push(isKept ? `Kept   ${file} (${replacedBy} replaces it)` : `Wrote  ${file}`);
  };
  for (const [file, text] of Object.entries(files)) write(file, "--force", (target) => writeText(target, text));
  if (published === undefined) write(VENDORED, "--upgrade", copyAction);

  const warnings = isGit
    ? warningsOf(papers, facts)
    : ["This folder is not a git repository yet. Make it one, on GitHub."];
  if (published === undefined && !isCurrentCopy(join(root, VENDORED)))
    warnings.push(`${VENDORED} is from another release, which may not run these workflows. Run init --upgrade.`);
  lines.push(
    ...warnings.flatMap((warning) => ["", warning]),
    "",
    "Commit and push. That push, each later one to the default branch and each pull request then gets a check:",
    "",
    `    ${await addCommand(root, paths)} && git commit -m "Add Papergate" && git push`,
    "",
    "A comment that says /help lists the commands.",
  );
  if (flags.stage === undefined)
    lines.push(`When you mean to submit, set the stage in ${configPath}, so that the venue's rules can fail a change.`);
  process.stdout.write(`${lines.join("\n")}\n`);
}

function upgradeCopy(root: string): void {
  const target = join(root, VENDORED);
  if (!existsSync(target)) throw new PapergateError(`There is no ${VENDORED} to upgrade. Run init without --upgrade.`);
  refuseLinks(root, target);
  copyAction(target);
  process.stdout.write(`Wrote  ${VENDORED}, at version ${manifest().version}. Commit it.\n`);
}

/** What would spoil the first run. */
function warningsOf(papers: readonly SelectedPaper[], { untracked, isOnlyOnOverleaf }: GitFacts): string[] {
  const warnings: string[] = [];
  if (untracked.length > 0) {
    warnings.push(
      `The paper reads ${counted(untracked.length, "file")} that git does not track. Add what the build on GitHub will need, ` +
        `with --force if it is ignored:${untracked
          .slice(0, MOST_LISTED)
          .map((file) => `\n    ${plain(file)}`)
          .join("")}` +
        (untracked.length > MOST_LISTED ? "\n    …" : ""),
    );
  }
  const program = papers.flatMap(({ paper }) => paper.packages).find(({ name }) => RUNS_PROGRAMS.has(name));
  if (program) {
    warnings.push(
      `The package ${program.name} may need shell escape, which is off. If you trust all who can change the paper, ` +
        'give the last step of both workflows "with: { shell-escape: true }".',
    );
  }
  if (isOnlyOnOverleaf)
    warnings.push("This is a clone of Overleaf's git server, which runs no workflows. Sync the project with GitHub.");
  return warnings;
}

async function addCommand(root: string, paths: readonly string[]): Promise<string> {
  const fromHere = (path: string): string => {
    const word = relative(realpathSync("."), join(root, path)).replaceAll(sep, "/");
    return /^[\w./-]+$/.test(word) ? word : `'${plain(word).replaceAll("'", "'\\''")}'`;
  };
  return (await isAnyIgnored(root, paths))
    ? `git add --force ${paths.map(fromHere).join(" ")}`
    : `git add ${fromHere(".github")}`;
}

function configText(papers: readonly SelectedPaper[], { venue, stage }: InitFlags): string {
  const scalar = (text: string): string => stringify(text, { lineWidth: 0, blockQuote: false }).trimEnd();
  const entries = papers.flatMap(({ paper }) => {
    const target = resolveTarget(paper, { venue, stage });
    const detected = target.venue ?? (target.agency && { id: target.agency.id, otherTracks: [] });
    // Writing down a guess at the track would turn it into the authors' word.
    const isGuess = venue === undefined && (detected?.otherTracks.length ?? 0) > 0;
    return [
      `  - main: ${scalar(entryOf(paper))}`,
      detected === undefined
        ? "    # venue: neurips-2026"
        : isGuess
          ? `    # venue: ${[detected.id, ...detected.otherTracks].join(" | ")}`
          : `    venue: ${scalar(venue ?? detected.id)}`,
      stage === undefined ? `    # stage: ${STAGES.join(" | ")}` : `    stage: ${stage}`,
    ];
  });
  return [`version: ${CONFIG_VERSION}`, "papers:", ...entries, ""].join("\n");
}

/** Where this copy says that it is published, if it does. */
function publishedAction(): string | undefined {
  const { repository, version } = manifest();
  const url = typeof repository === "string" ? repository : repository?.url;
  const name = url && /^(?:github:|.*github\.com[/:])?([\w.-]+\/[\w.-]+?)(?:\.git)?$/.exec(url)?.[1];
  return name ? `${name}@v${version}` : undefined;
}

function refuseLinks(root: string, target: string): void {
  let existing = target;
  while (!existsSync(existing)) existing = dirname(existing);
  if (pathWithin(root, realpathSync(existing)) === undefined) {
    throw new PapergateError(`${pathWithin(root, existing)} is a link that leads outside the repository.`);
  }
}

function writeText(target: string, text: string): void {
  mkdirSync(dirname(target), { recursive: true });
  rmSync(target, { force: true });
  writeFileSync(target, text);
}
