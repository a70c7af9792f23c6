import { cpSync, existsSync, mkdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { stringify } from "yaml";
import { PapergateError } from "../base/errors.ts";
import { installationRoot, manifest } from "../base/installation.ts";
import { pathWithin } from "../paper/workspaces.ts";
import { CONFIG_PATH, CONFIG_PATHS, readConfig } from "../pipeline/config.ts";
import { CONFIG_VERSION } from "../pipeline/config-schema.ts";
import { runGit } from "../pipeline/git.ts";
import { locate } from "../pipeline/location.ts";
import { type SelectedPaper, selectPapers } from "../pipeline/selection.ts";
import { plain } from "../report/escape.ts";
import { resolveTarget } from "../venue/resolve.ts";
import { STAGES, type Stage } from "../venue/stage.ts";
import { commandWorkflow, forkCompanionWorkflow, workflowFiles } from "./workflows.ts";

export interface InitFlags {
  readonly uses?: string;
  readonly venue?: string;
  readonly stage?: Stage;
  readonly forks?: boolean;
  readonly force?: boolean;
}

const VENDORED: string = ".github/actions/papergate";

export async function initCommand(path: string, flags: InitFlags): Promise<void> {
  const published = flags.uses ?? publishedAction();
  if (published !== undefined && !/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(published)) {
    throw new PapergateError(`--uses must look like OWNER/REPO@REF, not "${published}".`);
  }
  const location = locate(process.cwd(), path);
  const { workspace } = location;
  const { root } = workspace;
  const papers = await selectPapers(location, flags.force ? {} : ((await readConfig(workspace)) ?? {}));
  const uses = published ?? `./${VENDORED}`;
  const files = {
    [CONFIG_PATHS.find((candidate) => workspace.lookUp(candidate) === "file") ?? CONFIG_PATH]: configText(
      papers,
      flags,
    ),
    ...workflowFiles({ uses, defaultBranch: await defaultBranchOf(root) }),
    ...commandWorkflow({ uses }),
    ...(flags.forks ? forkCompanionWorkflow({ uses }) : {}),
  };

  const lines = papers.map(({ paper }) => `Found  ${plain(paper.main.path)}`);
  const write = (file: string, action: (target: string) => void): void => {
    const target = join(root, file);
    refuseLinks(root, target);
    const isKept = existsSync(target) && !flags.force;
    if (!isKept) action(target);
    lines.push(isKept ? `Kept   ${file} (--force replaces it)` : `Wrote  ${file}`);
  };
  for (const [file, text] of Object.entries(files)) write(file, (target) => writeText(target, text));
  if (published === undefined) write(VENDORED, copyAction);
  lines.push("", "Commit .github and push: pull requests, and pushes to the default branch, are then audited.");
  lines.push("A comment that says /help lists the commands.");
  if (flags.stage === undefined)
    lines.push(
      `When you mean to submit, set the stage in ${CONFIG_PATH}, so that the venue's rules can fail a change.`,
    );
  process.stdout.write(`${lines.join("\n")}\n`);
}

function configText(papers: readonly SelectedPaper[], { venue, stage }: InitFlags): string {
  const scalar = (text: string): string => stringify(text, { lineWidth: 0, blockQuote: false }).trimEnd();
  const entries = papers.flatMap(({ paper }) => {
    const detected = resolveTarget(paper, { venue, stage }).venue;
    // Writing down a guess at the track would turn it into the authors' word.
    const isGuess = venue === undefined && (detected?.otherTracks.length ?? 0) > 0;
    return [
      `  - main: ${scalar(paper.main.path)}`,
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

async function defaultBranchOf(root: string): Promise<string> {
  const ask = (...args: string[]): Promise<string> => runGit(root, args).catch(() => "");
  const remote = (await ask("symbolic-ref", "--short", "refs/remotes/origin/HEAD")).replace(/^origin\//, "");
  const usual = (await ask("for-each-ref", "--format=%(refname:short)", "refs/heads/main", "refs/heads/master")).split(
    "\n",
  )[0];
  return remote || usual || (await ask("symbolic-ref", "--short", "HEAD")) || "main";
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

function copyAction(target: string): void {
  if (existsSync(target) && realpathSync(target) === installationRoot()) return;
  rmSync(target, { recursive: true, force: true });
  for (const name of ["action.yml", "dist", "rules", "LICENSE"])
    cpSync(join(installationRoot(), name), join(target, name), { recursive: true });
  const { name, version } = manifest();
  writeText(
    join(target, "package.json"),
    `${JSON.stringify({ name, version, private: true, type: "module" }, null, 2)}\n`,
  );
  // Many repositories ignore every folder named dist.
  writeText(join(target, ".gitignore"), "!*\n");
  writeText(join(target, ".gitattributes"), "* linguist-vendored -diff -text\n");
}
