import { cpSync, existsSync, mkdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { t as require_dist } from "../vendor/yaml.js";
import { t as PapergateError } from "./errors.js";
import { n as installationRoot, r as manifest } from "./installation.js";
import { i as pathWithin } from "./workspaces.js";
import { a as CONFIG_PATH, c as readConfig, i as locate, l as runGit, o as CONFIG_PATHS, r as resolveTarget, t as selectPapers } from "./selection.js";
import "./config-schema.js";
import { c as plain } from "./escape.js";
import { l as STAGES } from "./rule.js";
// src/cli/workflows.ts
var import_dist = require_dist();
const WORKFLOW_PATH = ".github/workflows/papergate.yml";
const FORK_WORKFLOW_PATH = ".github/workflows/papergate-forks.yml";
const WORKFLOW_NAME = "Papergate";
function workflowFiles({ uses, defaultBranch, path }) {
	const inputs = path === void 0 || path === "." ? "" : `        with:\n          path: ${scalar(literal(path))}\n`;
	const workflow = `name: ${WORKFLOW_NAME}

on:
  pull_request:
  push:
    branches:
      - ${scalar(defaultBranch.replace(/[!+]/g, "\\$&"))}

permissions:
  contents: read
  checks: write
  pull-requests: write

# A newer commit replaces a pull request's running audit. Each push to the default branch gets its own.
concurrency:
  group: papergate-\${{ github.event.pull_request.number || github.sha }}
  cancel-in-progress: true

jobs:
  audit:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          ref: \${{ github.event.pull_request.head.sha || github.sha }}
          persist-credentials: false
      - uses: ${scalar(uses)}
${inputs}`;
	return { [WORKFLOW_PATH]: workflow };
}
function forkCompanionWorkflow({ uses }) {
	const checkout = `      # Only the default branch's copy of the action may run here, never the pull request's.
      - uses: actions/checkout@v7
        with:
          ref: \${{ github.sha }}
          sparse-checkout: ${scalar(uses.slice(2) || ".")}
          persist-credentials: false
`;
	const workflow = `# Runs for forks and Dependabot cannot write to the pull request, so this one posts the report that they save.
name: ${WORKFLOW_NAME} for forks

on:
  workflow_run:
    workflows: [${WORKFLOW_NAME}]
    types: [completed]

permissions:
  actions: read
${isVendored(uses) ? "  contents: read\n" : ""}  checks: write
  pull-requests: write

jobs:
  post:
    if: >-
      github.event.workflow_run.event == 'pull_request' &&
      (github.event.workflow_run.head_repository.full_name != github.repository ||
      github.event.workflow_run.actor.login == 'dependabot[bot]')
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
${isVendored(uses) ? checkout : ""}      - uses: ${scalar(uses)}
`;
	return { [FORK_WORKFLOW_PATH]: workflow };
}
function isVendored(uses) {
	return uses.startsWith("./");
}
function scalar(text) {
	return (0, import_dist.stringify)(text, {
		lineWidth: 0,
		blockQuote: false
	}).trimEnd();
}
function literal(text) {
	return text.replace(/\$\{\{/g, (opening) => `\${{ '${opening}' }}`);
}
// src/cli/init.ts
const VENDORED = ".github/actions/papergate";
async function initCommand(path, flags) {
	const published = flags.uses ?? publishedAction();
	if (published !== void 0 && !/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(published)) throw new PapergateError(`--uses must look like OWNER/REPO@REF, not "${published}".`);
	const location = locate(process.cwd(), path);
	const { workspace } = location;
	const { root } = workspace;
	const papers = await selectPapers(location, flags.force ? {} : await readConfig(workspace) ?? {});
	const uses = published ?? `./${VENDORED}`;
	const files = {
		[CONFIG_PATHS.find((candidate) => workspace.lookUp(candidate) === "file") ?? ".github/papergate.yml"]: configText(papers, flags),
		...workflowFiles({
			uses,
			defaultBranch: await defaultBranchOf(root)
		}),
		...flags.forks ? forkCompanionWorkflow({ uses }) : {}
	};
	const lines = papers.map(({ paper }) => `Found  ${plain(paper.main.path)}`);
	const write = (file, action) => {
		const target = join(root, file);
		refuseLinks(root, target);
		const isKept = existsSync(target) && !flags.force;
		if (!isKept) action(target);
		lines.push(isKept ? `Kept   ${file} (--force replaces it)` : `Wrote  ${file}`);
	};
	for (const [file, text] of Object.entries(files)) write(file, (target) => writeText(target, text));
	if (published === void 0) write(VENDORED, copyAction);
	lines.push("", "Commit .github and push: pull requests, and pushes to the default branch, are then audited.");
	if (flags.stage === void 0) lines.push(`When you mean to submit, set the stage in ${CONFIG_PATH}, so that the venue's rules can fail a change.`);
	process.stdout.write(`${lines.join("\n")}\n`);
}
function configText(papers, { venue, stage }) {
	const scalar = (text) => (0, import_dist.stringify)(text, {
		lineWidth: 0,
		blockQuote: false
	}).trimEnd();
	return [
		`version: 1`,
		"papers:",
		...papers.flatMap(({ paper }) => {
			const detected = resolveTarget(paper, {
				venue,
				stage
			}).venue;
			const isGuess = venue === void 0 && (detected?.otherTracks.length ?? 0) > 0;
			return [
				`  - main: ${scalar(paper.main.path)}`,
				detected === void 0 ? "    # venue: neurips-2026" : isGuess ? `    # venue: ${[detected.id, ...detected.otherTracks].join(" | ")}` : `    venue: ${scalar(venue ?? detected.id)}`,
				stage === void 0 ? `    # stage: ${STAGES.join(" | ")}` : `    stage: ${stage}`
			];
		}),
		""
	].join("\n");
}
function publishedAction() {
	const { repository, version } = manifest();
	const url = typeof repository === "string" ? repository : repository?.url;
	const name = url && /^(?:github:|.*github\.com[/:])?([\w.-]+\/[\w.-]+?)(?:\.git)?$/.exec(url)?.[1];
	return name ? `${name}@v${version}` : void 0;
}
async function defaultBranchOf(root) {
	const ask = (...args) => runGit(root, args).catch(() => "");
	const remote = (await ask("symbolic-ref", "--short", "refs/remotes/origin/HEAD")).replace(/^origin\//, "");
	const usual = (await ask("for-each-ref", "--format=%(refname:short)", "refs/heads/main", "refs/heads/master")).split("\n")[0];
	return remote || usual || await ask("symbolic-ref", "--short", "HEAD") || "main";
}
function refuseLinks(root, target) {
	let existing = target;
	while (!existsSync(existing)) existing = dirname(existing);
	if (pathWithin(root, realpathSync(existing)) === void 0) throw new PapergateError(`${pathWithin(root, existing)} is a link that leads outside the repository.`);
}
function writeText(target, text) {
	mkdirSync(dirname(target), { recursive: true });
	rmSync(target, { force: true });
	writeFileSync(target, text);
}
function copyAction(target) {
	if (existsSync(target) && realpathSync(target) === installationRoot()) return;
	rmSync(target, {
		recursive: true,
		force: true
	});
	for (const name of [
		"action.yml",
		"dist",
		"rules",
		"LICENSE"
	]) cpSync(join(installationRoot(), name), join(target, name), { recursive: true });
	const { name, version } = manifest();
	writeText(join(target, "package.json"), `${JSON.stringify({
		name,
		version,
		private: true,
		type: "module"
	}, null, 2)}\n`);
	writeText(join(target, ".gitignore"), "!*\n");
	writeText(join(target, ".gitattributes"), "* linguist-vendored -diff -text\n");
}
export { initCommand };
