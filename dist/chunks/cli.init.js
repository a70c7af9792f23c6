"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_vendor_yaml = require("../vendor/yaml.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_cache = require("./cache.js");
const require_core = require("./core.js");
require("./pipeline.config-schema.js");
const require_catalogue = require("./commands.catalogue.js");
// src/cli/action-copy.ts
var import_dist = require_rolldown_runtime.__toESM(require_vendor_yaml.require_dist(), 1);
const entriesSchema = require_vendor_zod.record(require_vendor_zod.string$1(), require_vendor_zod.array(require_vendor_zod.string$1()));
function copyAction(target) {
	const source = require_cache.installationRoot();
	if ((0, node_fs.existsSync)(target) && (0, node_fs.realpathSync)(target) === source) return;
	const dist = (0, node_path.join)(source, "dist");
	const entries = scriptsByEntry();
	const unwanted = new Set([
		...Object.values(entries).flat(),
		"entries.json",
		"index.d.ts"
	]);
	for (const script of entries["action.js"] ?? []) unwanted.delete(script);
	(0, node_fs.rmSync)(target, {
		recursive: true,
		force: true
	});
	const filter = (path) => !unwanted.has((0, node_path.relative)(dist, path).replaceAll(node_path.sep, "/"));
	for (const name of [
		"action.yml",
		"dist",
		"rules",
		"LICENSE"
	]) (0, node_fs.cpSync)((0, node_path.join)(source, name), (0, node_path.join)(target, name), {
		recursive: true,
		filter
	});
	const { name, version } = require_cache.manifest();
	(0, node_fs.writeFileSync)((0, node_path.join)(target, "package.json"), `${JSON.stringify({
		name,
		version,
		private: true
	}, null, 2)}\n`);
	(0, node_fs.writeFileSync)((0, node_path.join)(target, ".gitignore"), "!*\n");
	(0, node_fs.writeFileSync)((0, node_path.join)(target, ".gitattributes"), "* linguist-vendored -diff -text -filter\n");
}
function isCurrentCopy(target) {
	return ["action.yml", ...(scriptsByEntry()["action.js"] ?? []).map((script) => (0, node_path.join)("dist", script))].every((path) => (0, node_fs.existsSync)((0, node_path.join)(target, path)) && (0, node_fs.readFileSync)((0, node_path.join)(target, path)).equals((0, node_fs.readFileSync)((0, node_path.join)(require_cache.installationRoot(), path))));
}
function scriptsByEntry() {
	return entriesSchema.parse(JSON.parse((0, node_fs.readFileSync)((0, node_path.join)(require_cache.installationRoot(), "dist", "entries.json"), "utf8")));
}
// src/cli/git-facts.ts
const SUBMODULE_MODE = "160000";
async function gitFacts(root, papers) {
	const ask = (...args) => require_core.runGit(root, args).catch(() => "");
	const [remoteHead, usual, current, remotes, index, inLfs] = await Promise.all([
		ask("symbolic-ref", "--short", "refs/remotes/origin/HEAD"),
		ask("for-each-ref", "--count=1", "--format=%(refname:short)", "refs/heads/main", "refs/heads/master"),
		ask("symbolic-ref", "--short", "HEAD"),
		ask("remote", "--verbose"),
		ask("ls-files", "--stage", "-z"),
		ask("ls-files", "-z", "--", ":(attr:filter=lfs)")
	]);
	const entries = index.split("\0").map((line) => ({
		line,
		path: line.slice(line.indexOf("	") + 1)
	}));
	const submodules = entries.filter(({ line }) => line.startsWith(SUBMODULE_MODE)).map(({ path }) => `${path}/`);
	const isInSubmodule = (file) => submodules.some((folder) => file.startsWith(folder));
	const [tracked, large] = [new Set(entries.map(({ path }) => path)), new Set(inLfs.split("\0"))];
	const real = [...new Set(papers.flatMap((paper) => require_core.filesOf(paper, require_core.NOT_BUILT)))].map((file) => require_core.pathWithin(root, (0, node_fs.realpathSync)((0, node_path.join)(root, file))) ?? file);
	return {
		defaultBranch: remoteHead.replace(/^origin\//, "") || usual || current || "main",
		needs: {
			lfs: real.some((file) => large.has(file)),
			submodules: real.some(isInSubmodule)
		},
		untracked: real.filter((file) => !tracked.has(file) && !isInSubmodule(file)),
		isOnlyOnOverleaf: remotes.split("\n").every((line) => line.includes("git.overleaf.com/"))
	};
}
async function isAnyIgnored(root, paths) {
	return await require_core.runGit(root, [
		"check-ignore",
		"--",
		...paths
	]).catch(() => "") !== "";
}
// src/cli/workflows.ts
const WORKFLOW_PATH = ".github/workflows/papergate.yml";
const COMMAND_WORKFLOW_PATH = ".github/workflows/papergate-commands.yml";
const FORK_WORKFLOW_PATH = ".github/workflows/papergate-forks.yml";
const WORKFLOW_NAME = "Papergate";
const USUAL_BRANCHES = ["main", "master"];
function workflowFiles({ uses, defaultBranch, path, needs }) {
	const branches = USUAL_BRANCHES.includes(defaultBranch) ? USUAL_BRANCHES : [defaultBranch];
	const revision = isVendored(uses) ? "# The merge commit, since an older branch lacks the copy of the action. Papergate audits the head all the same." : `ref: \${{ github.event.pull_request.head.sha || github.sha }}`;
	const workflow = `name: ${WORKFLOW_NAME}

on:
  pull_request:
  push:
    branches:
${branches.map((branch) => `      - ${scalar(branch.replace(/[!+]/g, "\\$&"))}`).join("\n")}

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
          ${revision}
          persist-credentials: false
${checkoutInputsFor(needs)}      - uses: ${scalar(uses)}
${inputsFor(path)}`;
	return { [WORKFLOW_PATH]: workflow };
}
function commandWorkflow({ uses, path, needs }) {
	const workflow = `# Give this workflow's step the same inputs as the audit's. /rebuttal, /review and /polish need model and model-key.
name: ${WORKFLOW_NAME} commands

on:
  issue_comment:
    types: [created]
  pull_request_review_comment:
    types: [created]
  issues:
    types: [opened]

permissions:
  contents: write
  checks: write
  issues: write
  pull-requests: write

# There is no concurrency group, which would drop a command that is waiting.
jobs:
  command:
    # This only saves starting a runner. Papergate itself finds the command, and asks whether its sender may write.
    if: >-
      github.event.sender.type != 'Bot' &&
      (startsWith(github.event.comment.body || github.event.issue.body, '/') ||
      contains(github.event.comment.body || github.event.issue.body, fromJSON('"\\n/"')))
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      # The default branch, never the pull request: this job holds secrets. Papergate fetches the paper by itself.
      - uses: actions/checkout@v7
        with:
          ref: \${{ github.event.repository.default_branch }}
          persist-credentials: false
${checkoutInputsFor(needs)}      - uses: ${scalar(uses)}
${inputsFor(path)}`;
	return { [COMMAND_WORKFLOW_PATH]: workflow };
}
function checkoutInputsFor(needs) {
	return `${needs?.lfs ? "          lfs: true\n" : ""}${needs?.submodules ? "          submodules: recursive\n" : ""}`;
}
function inputsFor(path) {
	return path === void 0 || path === "." ? "" : `        with:\n          path: ${scalar(literal(path))}\n`;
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
const MOST_LISTED = 10;
const RUNS_PROGRAMS = new Set([
	"minted",
	"svg",
	"gnuplottex",
	"auto-pst-pdf"
]);
async function initCommand(path, flags) {
	const published = flags.uses ?? publishedAction();
	if (published !== void 0 && !/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(published)) throw new require_cache.PapergateError(`--uses must look like OWNER/REPO@REF, not "${published}".`);
	const location = require_core.locate(process.cwd(), path);
	require_core.refusePackaged(location, "init");
	const { workspace, isGit } = location;
	const { root } = workspace;
	if (flags.upgrade) return upgradeCopy(root);
	const papers = await require_core.selectPapers(location, flags.force ? {} : await require_core.readConfig(workspace) ?? {});
	const facts = await gitFacts(root, papers.map(({ paper }) => paper));
	const { defaultBranch, needs } = facts;
	const uses = published ?? `./${VENDORED}`;
	const configPath = require_core.CONFIG_PATHS.find((candidate) => workspace.lookUp(candidate) === "file") ?? ".github/papergate.yml";
	const files = {
		[configPath]: configText(papers, flags),
		...workflowFiles({
			uses,
			defaultBranch,
			needs
		}),
		...commandWorkflow({
			uses,
			needs
		}),
		...flags.forks ? forkCompanionWorkflow({ uses }) : {}
	};
	const lines = papers.map(({ paper }) => `Found  ${require_catalogue.plain(paper.main.path)}`);
	const paths = [];
	const write = (file, replacedBy, action) => {
		const target = (0, node_path.join)(root, file);
		refuseLinks(root, target);
		const isKept = (0, node_fs.existsSync)(target) && !flags.force;
		if (!isKept) action(target);
		paths.push(file);
		lines.push(isKept ? `Kept   ${file} (${replacedBy} replaces it)` : `Wrote  ${file}`);
	};
	for (const [file, text] of Object.entries(files)) write(file, "--force", (target) => writeText(target, text));
	if (published === void 0) write(VENDORED, "--upgrade", copyAction);
	const warnings = isGit ? warningsOf(papers, facts) : ["This folder is not a git repository yet. Make it one, on GitHub."];
	if (published === void 0 && !isCurrentCopy((0, node_path.join)(root, VENDORED))) warnings.push(`${VENDORED} is from another release, which may not run these workflows. Run init --upgrade.`);
	lines.push(...warnings.flatMap((warning) => ["", warning]), "", "Commit and push. That push, each later one to the default branch and each pull request then gets a check:", "", `    ${await addCommand(root, paths)} && git commit -m "Add Papergate" && git push`, "", "A comment that says /help lists the commands.");
	if (flags.stage === void 0) lines.push(`When you mean to submit, set the stage in ${configPath}, so that the venue's rules can fail a change.`);
	process.stdout.write(`${lines.join("\n")}\n`);
}
function upgradeCopy(root) {
	const target = (0, node_path.join)(root, VENDORED);
	if (!(0, node_fs.existsSync)(target)) throw new require_cache.PapergateError(`There is no ${VENDORED} to upgrade. Run init without --upgrade.`);
	refuseLinks(root, target);
	copyAction(target);
	process.stdout.write(`Wrote  ${VENDORED}, at version ${require_cache.manifest().version}. Commit it.\n`);
}
function warningsOf(papers, { untracked, isOnlyOnOverleaf }) {
	const warnings = [];
	if (untracked.length > 0) warnings.push(`The paper reads ${require_core.counted(untracked.length, "file")} that git does not track. Add what the build on GitHub will need, with --force if it is ignored:${untracked.slice(0, MOST_LISTED).map((file) => `\n    ${require_catalogue.plain(file)}`).join("")}` + (untracked.length > MOST_LISTED ? "\n    …" : ""));
	const program = papers.flatMap(({ paper }) => paper.packages).find(({ name }) => RUNS_PROGRAMS.has(name));
	if (program) warnings.push(`The package ${program.name} may need shell escape, which is off. If you trust all who can change the paper, give the last step of both workflows "with: { shell-escape: true }".`);
	if (isOnlyOnOverleaf) warnings.push("This is a clone of Overleaf's git server, which runs no workflows. Sync the project with GitHub.");
	return warnings;
}
async function addCommand(root, paths) {
	const fromHere = (path) => {
		const word = (0, node_path.relative)((0, node_fs.realpathSync)("."), (0, node_path.join)(root, path)).replaceAll(node_path.sep, "/");
		return /^[\w./-]+$/.test(word) ? word : `'${require_catalogue.plain(word).replaceAll("'", "'\\''")}'`;
	};
	return await isAnyIgnored(root, paths) ? `git add --force ${paths.map(fromHere).join(" ")}` : `git add ${fromHere(".github")}`;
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
			const target = require_core.resolveTarget(paper, {
				venue,
				stage
			});
			const detected = target.venue ?? (target.agency && {
				id: target.agency.id,
				otherTracks: []
			});
			const isGuess = venue === void 0 && (detected?.otherTracks.length ?? 0) > 0;
			return [
				`  - main: ${scalar(require_core.entryOf(paper))}`,
				detected === void 0 ? "    # venue: neurips-2026" : isGuess ? `    # venue: ${[detected.id, ...detected.otherTracks].join(" | ")}` : `    venue: ${scalar(venue ?? detected.id)}`,
				stage === void 0 ? `    # stage: ${require_core.STAGES.join(" | ")}` : `    stage: ${stage}`
			];
		}),
		""
	].join("\n");
}
function publishedAction() {
	const { repository, version } = require_cache.manifest();
	const url = typeof repository === "string" ? repository : repository?.url;
	const name = url && /^(?:github:|.*github\.com[/:])?([\w.-]+\/[\w.-]+?)(?:\.git)?$/.exec(url)?.[1];
	return name ? `${name}@v${version}` : void 0;
}
function refuseLinks(root, target) {
	let existing = target;
	while (!(0, node_fs.existsSync)(existing)) existing = (0, node_path.dirname)(existing);
	if (require_core.pathWithin(root, (0, node_fs.realpathSync)(existing)) === void 0) throw new require_cache.PapergateError(`${require_core.pathWithin(root, existing)} is a link that leads outside the repository.`);
}
function writeText(target, text) {
	(0, node_fs.mkdirSync)((0, node_path.dirname)(target), { recursive: true });
	(0, node_fs.rmSync)(target, { force: true });
	(0, node_fs.writeFileSync)(target, text);
}
exports.initCommand = initCommand;
