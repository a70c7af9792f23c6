import { o as __toESM } from "./rolldown-runtime.js";
import { t as PapergateError } from "./errors.js";
import { a as venueOf, i as venueById } from "./rule.js";
import { n as counted, r as listed, t as clipped } from "./wording.js";
import { r as didYouMean } from "./data-file.js";
import { n as lazy } from "./collections.js";
import { i as pathWithin, t as diskWorkspace } from "./workspaces.js";
import { n as withDecoding, t as decode } from "./decode.js";
import { t as LIMITS } from "./limits.js";
import { h as isAnonymisedByHand, i as findStyle, n as doubtAbout, s as onlyHintsAtPreprint, t as referencesOrder, x as readPaper } from "./references.js";
import { basename, dirname, extname, join, posix, resolve } from "node:path";
import { existsSync, realpathSync, statSync } from "node:fs";
// src/pipeline/git.ts
async function runGit(root, args, { env } = {}) {
	const { execa } = await import("./execa.js");
	const result = await execa("git", args, {
		cwd: root,
		env: {
			GIT_TERMINAL_PROMPT: "0",
			...env
		},
		reject: false,
		stdin: "ignore",
		maxBuffer: 2 ** 29
	});
	if (!result.failed) return result.stdout;
	if (result.code === "ENOENT") throw new PapergateError("git is needed for this, and is not on the PATH.");
	const command = args.find((word) => /^[a-z][a-z-]*$/.test(word));
	throw new PapergateError(`git ${command} failed: ${result.stderr.trim() || result.shortMessage}`);
}
function gitRootOf(folder) {
	for (let at = folder;; at = dirname(at)) {
		if (existsSync(join(at, ".git"))) return at;
		if (at === dirname(at)) return void 0;
	}
}
async function ownerOf(root) {
	const inWorkflow = process.env.GITHUB_REPOSITORY?.split("/")[0];
	if (inWorkflow || gitRootOf(root) === void 0) return inWorkflow || void 0;
	const address = await runGit(root, [
		"config",
		"--get",
		"remote.origin.url"
	]).catch(() => "");
	return /^(?:\w+:\/\/[^/]+\/|[^/:]+@[^/:]+:\/?)([^/]+)\/[^/]/.exec(address)?.[1];
}
// src/pipeline/config.ts
const CONFIG_PATH = ".github/papergate.yml";
const CONFIG_PATHS = [CONFIG_PATH, ".github/papergate.yaml"];
const LARGEST_CONFIG = 1048576;
async function readConfig(workspace) {
	const path = CONFIG_PATHS.find((candidate) => workspace.lookUp(candidate) === "file");
	if (path === void 0) return void 0;
	if (workspace.size(path) > LARGEST_CONFIG) throw new PapergateError(`${path} is over the limit of 1 MB for a config.`);
	const { parseConfig } = await import("./config-file.js");
	return parseConfig(await withDecoding(() => decode(path, workspace.read(path))));
}
async function auditSettings(config, options, root) {
	const rules = Object.entries(config.rules ?? {}).map(([id, setting]) => [id, typeof setting === "string" ? { level: setting } : setting]);
	return {
		strict: (options.preset ?? config.preset) === "strict",
		repository: {
			visibility: config.visibility ?? "private",
			owner: lazy(() => ownerOf(root))
		},
		rules: Object.fromEntries(rules),
		isIgnored: await ignoreTest(config.ignore ?? [])
	};
}
async function ignoreTest(patterns) {
	if (patterns.length === 0) return () => false;
	const { default: picomatch } = await import("./picomatch.js").then((m) => __toESM(m.default, 1));
	const matches = picomatch(patterns.flatMap((pattern) => {
		const trimmed = pattern.replaceAll("\\", "/").replace(/\/+$/, "");
		const glob = trimmed.includes("/") ? trimmed.replace(/^\.?\//, "") : `**/${trimmed}`;
		return [glob, `${glob}/**`];
	}), { dot: true });
	return (path) => matches(path);
}
// src/paper/discovery/candidates.ts
const OTHER_CLASSES = /^(standalone|subfiles|beamer|ctexbeamer|.*poster|.*letter|scrlttr2|moderncv|minimal|powerdot|exam|ltxdoc)$/i;
const SIDE_DOCUMENT = /^(rebuttals?|responses?|reply|replies|reviews?|cover|coverletter|letters?|slides?|talks?|posters?|presentations?|supp|suppl|supplements?|supplementa(ry|l)|si|appendix|appendices|highlights|diff|notes|checklist|titlepage|tests?|figs?|figures?|tikz|errata|erratum)$/;
const EARLIER_STATE = /^(old|older|backups?|bak|archived?|archives|previous|prev|deprecated|unused|copy|orig|original|tmp|temp|trash|legacy|obsolete)$/;
const KIT_PATH = /^(templates?|samples?|examples?|kit|authorkit\d*|bare|demo)$/;
const KIT_TITLE = /formatting (instructions|guidelines)|(instructions|guidelines) for (\S+ ){0,4}(authors?|submissions?|proceedings)|author (guidelines|instructions|kit)|submission and formatting|bare (advanced )?demo|\btemplate\b|^(your |conference )?(paper |contribution )?title\b|name of the title|sample (\w+ )*(paper|article|manuscript)/i;
const SIDE_TITLE = /\b(rebuttal|author response|response to|reply to|cover letter|supplementa(ry|l)|supporting information|appendix)\b/i;
const MAIN_NAME = /^(main|paper|manuscript|ms|root|thesis|article)$/;
const LATEST_STATE = /^(final|camera|cameraready|new|revised|cr)$/;
function candidateOf(paper, folder, named) {
	const title = paper.passages.find(({ kind }) => kind === "title")?.text ?? "";
	const words = paper.passages.reduce((sum, { text }) => sum + (text.match(/\p{sc=Han}|[^\s\p{sc=Han}]+/gu)?.length ?? 0), 0);
	const path = posix.relative(folder, paper.main.path).replace(/\.\w+$/, "");
	const pathWords = path.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().split(/[^a-z]+/);
	const inPath = (pattern) => pathWords.some((word) => pattern.test(word));
	const hasAbstract = paper.passages.some(({ kind }) => kind === "abstract");
	const missing = paper.requests.filter(({ kind, miss }) => miss === "absent" && kind === "input").length;
	const against = (OTHER_CLASSES.test(paper.documentClass?.name ?? "") ? 12 : 0) + (KIT_TITLE.test(title) ? 8 : 0) + (SIDE_TITLE.test(title) ? 4 : 0) + (inPath(SIDE_DOCUMENT) ? 4 : 0) + (inPath(EARLIER_STATE) ? 4 : 0) + (inPath(KIT_PATH) ? 1 : 0) + Math.min(missing, 3);
	const inFavour = Math.min(Math.log2(1 + words / 100), 6) + (hasAbstract ? 2 : 0) + (paper.citations.length > 0 ? 2 : 0) + (title === "" ? 0 : 1) + (named.has(paper.main.path) ? 2 : 0) + (MAIN_NAME.test(posix.basename(path).toLowerCase()) ? 1.5 : 0) + (inPath(LATEST_STATE) ? 1.5 : 0) - (path.split("/").length - 1) * 1.25;
	const isFullPaper = against === 0 && title !== "" && hasAbstract && paper.citations.length > 0;
	return {
		paper,
		title,
		words,
		score: inFavour - against,
		isFullPaper
	};
}
function areVersions(a, b) {
	if (a.title.toLowerCase() === b.title.toLowerCase()) return true;
	const phrasesOf = ({ paper }) => new Set(paper.passages.flatMap(({ text }) => text.split(/[.,;。，] ?/).filter((phrase) => phrase.length > 25)));
	const [first, second] = [phrasesOf(a), phrasesOf(b)];
	return [...first].filter((phrase) => second.has(phrase)).length > Math.min(first.size, second.size) / 10;
}
// src/paper/discovery/named-mains.ts
const BUILD_SCRIPTS = [
	"latexmkrc",
	".latexmkrc",
	"Makefile",
	"makefile",
	"build.sh",
	"compile.sh",
	"00README.json"
];
const LARGEST_SCRIPT = 1e5;
function namedMains(workspace, folder, roots) {
	const scriptsIn = (place) => BUILD_SCRIPTS.map((name) => posix.join(place, name)).filter((path) => workspace.lookUp(path) === "file" && workspace.size(path) < LARGEST_SCRIPT).map((path) => Buffer.from(workspace.read(path)).toString("utf8").replace(/#.*/g, "")).join("\n");
	const isNamedIn = (place, root) => {
		const name = posix.relative(place, root).replace(/\.\w+$/, "");
		return scriptsIn(place).split(/[\s=:;,'"()]+/).some((word) => word.replace(/^\.\/|\.(tex|pdf)$/g, "") === name);
	};
	return new Set(roots.filter((root) => isNamedIn(posix.dirname(root), root) || isNamedIn(folder, root)));
}
// src/paper/discovery/roots.ts
const INPUT = /\\(?:input|include|subfile)\b\s*\{?([^\s{}\\]+)/g;
const LONGEST_WRAPPER = 2e4;
function possibleRoots(workspace, paths) {
	const glances = new Map(paths.map((path) => [path, glanceAt(workspace, path)]));
	const reaches = (path, property) => {
		const seen = new Set([path]);
		for (const current of seen) {
			const glance = glances.get(current);
			if (glance?.[property]) return true;
			for (const name of glance?.inputs ?? []) for (const folder of [posix.dirname(path), ""]) seen.add(posix.join(folder, name.replace(/(\.tex)?$/, ".tex")));
		}
		return false;
	};
	return paths.filter((path) => {
		const glance = glances.get(path);
		return (glance?.hasClass || glance?.hasDocument || workspace.size(path) < LONGEST_WRAPPER) && reaches(path, "hasClass") && reaches(path, "hasDocument");
	});
}
function glanceAt(workspace, path) {
	const text = (workspace.size(path) > LIMITS.sourceBytes ? Buffer.from("\\documentclass\\begin{document}") : Buffer.from(workspace.read(path))).toString("latin1").replaceAll("\0", "").replace(/(?<!\\)%[^\r\n]*/g, "");
	return {
		hasClass: /\\document(class|style)\b/.test(text),
		hasDocument: /\\begin\s*\{document\}/.test(text),
		inputs: [...text.matchAll(INPUT)].map((match) => match[1] ?? "")
	};
}
// src/paper/discovery/find-papers.ts
const TYPST_REFUSAL = "Typst is not supported: Papergate audits LaTeX papers.";
const HOW_TO_CHOOSE = "Give its path, or set it as \"main\" under \"papers\" in .github/papergate.yml.";
const CLEAR_LEAD = 1;
const MOST_LISTED = 10;
async function findPapers(workspace, folder) {
	const paths = await workspace.find(folder, [
		"tex",
		"ltx",
		"typ"
	]);
	const roots = possibleRoots(workspace, paths.filter((path) => !path.endsWith(".typ")));
	if (roots.length === 0) {
		if (paths.some((path) => path.endsWith(".typ"))) throw new PapergateError(TYPST_REFUSAL);
		const what = paths.length === 0 ? "There is no .tex file" : "No .tex file has both \\documentclass and \\begin{document}";
		throw new PapergateError(`${what} in ${folder === "" ? workspace.root : folder}, so there is no paper to audit.`);
	}
	const papers = await readRoots(workspace, roots);
	if (papers.length === 1) return papers.map((paper) => ({
		paper,
		assumptions: []
	}));
	const named = namedMains(workspace, folder, roots);
	const ranked = papers.map((paper) => candidateOf(paper, folder, named)).sort((a, b) => b.score - a.score);
	const chosen = [];
	for (const candidate of ranked) {
		const isApart = (other) => areSeparatePapers(candidate, other);
		if (chosen.every(isApart)) chosen.push(candidate);
	}
	return chosen.map((winner) => {
		const rivals = ranked.filter((other) => !chosen.includes(other) && !areSeparatePapers(winner, other));
		const close = rivals.filter(({ score, isFullPaper }) => Math.abs(winner.score - score) < CLEAR_LEAD && (isFullPaper || chosen.length === 1));
		if (close.length > 0) throw cannotTell([winner, ...close]);
		const others = rivals.filter(({ isFullPaper }) => isFullPaper).map(({ paper }) => paper.main.path);
		const assumption = `Took ${winner.paper.main.path} as the main file, rather than ${listed(others.slice(0, 3), "or")}. To choose another: ${HOW_TO_CHOOSE.replace("Give", "give")}`;
		return {
			paper: winner.paper,
			assumptions: others.length > 0 ? [assumption] : []
		};
	});
}
async function readRoots(workspace, roots) {
	const results = await Promise.allSettled(roots.map((root) => readPaper(workspace, root)));
	const papers = results.flatMap((result) => result.status === "fulfilled" ? [result.value] : []);
	const fatal = results.flatMap((result, index) => result.status === "rejected" ? [{
		error: result.reason,
		root: roots[index] ?? ""
	}] : []).find(({ error, root }) => papers.length === 0 || !(error instanceof PapergateError) || /^(main|paper)\./.test(posix.basename(root)));
	if (fatal) throw fatal.error;
	const isWrapper = (paper) => paper.documentClass?.node.file !== paper.main;
	const parts = new Set(papers.flatMap((paper) => isWrapper(paper) ? [] : paper.sources.slice(1).map(({ path }) => path)));
	const whole = papers.filter(({ main }) => !parts.has(main.path));
	return whole.length > 0 ? whole : papers;
}
function areSeparatePapers(a, b) {
	const [first, second] = [a, b].map(({ paper }) => `${posix.dirname(paper.main.path)}/`.replace(/^\.\//, ""));
	const areSideBySide = !first?.startsWith(second ?? "") && !second?.startsWith(first ?? "");
	return a.isFullPaper && b.isFullPaper && areSideBySide && !areVersions(a, b);
}
function cannotTell(candidates) {
	const lines = candidates.slice(0, MOST_LISTED).map(({ paper, title, words }) => {
		const about = [title && `"${clipped(title, 60)}"`, counted(words, "word")].filter(Boolean).join(", ");
		return `  ${paper.main.path} (${about})`;
	});
	return new PapergateError([
		"Cannot tell which of these is the paper's main file:",
		...lines,
		HOW_TO_CHOOSE
	].join("\n"));
}
// src/pipeline/location.ts
function locate(cwd, given) {
	const here = realpathSync(cwd);
	const target = [given, `${given}.tex`].map((name) => resolve(here, name)).find((path) => kindOf(path) !== void 0);
	if (target === void 0) {
		const folder = dirname(resolve(here, given));
		const siblings = kindOf(folder) === "folder" ? diskWorkspace(folder).names("") : [];
		throw new PapergateError(`There is no file or folder "${given}".${didYouMean(basename(given), siblings)}`);
	}
	const isFolder = kindOf(target) === "folder";
	if (!isFolder) refuseOtherFormats(given, target);
	const folder = realpathSync(isFolder ? target : dirname(target));
	const home = gitRootOf(here);
	if (home !== void 0 && pathWithin(home, target) !== void 0 && pathWithin(home, realpathSync(target)) === void 0) throw new PapergateError(`"${given}" is a link that leads outside the repository.`);
	const gitRoot = gitRootOf(folder);
	const root = gitRoot ?? (pathWithin(here, folder) === void 0 ? folder : here);
	const path = pathWithin(root, isFolder ? folder : join(folder, basename(target))) ?? "";
	return {
		workspace: diskWorkspace(root),
		isGit: gitRoot !== void 0,
		path,
		isFolder
	};
}
function kindOf(path) {
	try {
		return statSync(path).isDirectory() ? "folder" : "file";
	} catch {
		return;
	}
}
function refuseOtherFormats(given, target) {
	const extension = extname(target).toLowerCase();
	if (extension === ".typ") throw new PapergateError(TYPST_REFUSAL);
	if (!/^\.(tex|ltx|latex)$/.test(extension)) throw new PapergateError(`"${given}" is not a LaTeX file. Give the paper's main .tex file, or its folder.`);
}
// src/venue/resolve.ts
const USUALLY_EXEMPT = new Set([
	"references",
	"acknowledgements",
	"appendix"
]);
function resolveTarget(paper, settings) {
	const style = findStyle(paper);
	const venue = settings.venue === void 0 ? style && venueOf({
		family: style.family,
		alias: style.alias,
		year: style.year ?? "unknown"
	}) : venueById(settings.venue);
	const detected = venue && detectStage(paper, style);
	const stage = settings.stage ?? detected?.value;
	const doubt = venue && findDoubt(venue, style, settings);
	const limit = stage === "camera-ready" ? venue?.pages.cameraReady : venue?.pages.submission;
	const situation = {
		stage,
		stageConfigured: settings.stage !== void 0,
		doubt
	};
	const pageLimit = pageLimitOf(situation, settings.pageLimit, limit);
	const usesVenueLimit = pageLimit !== void 0 && settings.pageLimit === void 0;
	const assumptions = [
		venue ? venueAssumption(venue, style, settings) : noVenueAssumption(settings),
		settings.stage === void 0 ? detected?.assumption : void 0,
		doubt,
		stage === "preprint" && settings.pageLimit !== void 0 ? "The page limit does not apply to a preprint." : void 0,
		venue && usesVenueLimit ? trackAssumption(venue) : void 0,
		venue && limit && usesVenueLimit && doubt === void 0 ? limitAssumption(venue, limit) : void 0
	];
	return {
		...situation,
		venue,
		style,
		anonymous: stage === "anonymous" || stage === "draft" && detected?.value === "anonymous",
		pageLimit,
		exempt: exemptRoles(paper, venue),
		assumptions: assumptions.filter((sentence) => sentence !== void 0)
	};
}
function detectStage(paper, style) {
	const setting = style?.setting;
	const sign = setting?.command ? `\\${setting.command.name}` : setting?.option && `the option "${setting.option}"`;
	const plain = style?.load.options.find((option) => /^(preprint|arxiv)$/.test(option));
	if (!sign && plain && !style?.undecided) return {
		value: "preprint",
		assumption: `The stage is taken to be preprint, from the option "${plain}".`
	};
	const leavesOpen = !sign || setting?.mode === "signed" || onlyHintsAtPreprint(setting);
	if (setting?.mode !== "anonymous" && leavesOpen && isAnonymisedByHand(paper)) return {
		value: "anonymous",
		assumption: "The stage is taken to be anonymous, since the author block names nobody."
	};
	if (!setting) return {
		value: void 0,
		assumption: "The stage is unknown: the style does not show it. Set it in the config."
	};
	if (setting.mode === "signed") return {
		value: void 0,
		assumption: `The paper is taken to be a submission that is not anonymous, from ${sign}.`
	};
	return {
		value: setting.mode,
		assumption: `The stage is taken to be ${setting.mode}, from ${sign ?? "the style's default"}.${{
			anonymous: " It may be a draft.",
			"camera-ready": " It may be a preprint.",
			preprint: ""
		}[setting.mode]}`
	};
}
function findDoubt(venue, style, settings) {
	const ownStyle = style?.family === venue.styleFamily ? style : void 0;
	if (ownStyle?.sideTrack) return `The paper is ${ownStyle.sideTrack}, so the rules of ${venue.event} only warn.`;
	if (venue.borrowedFrom) return `Papergate does not know ${venue.event}, so the rules of ${venue.borrowedFrom} stand in, and only warn.`;
	if (ownStyle?.outdated && settings.venue === void 0) return `The style's year is unknown, so the newest rules of ${venue.event} stand in, and only warn.`;
}
function pageLimitOf(situation, configured, limit) {
	const { stage, stageConfigured } = situation;
	if (stage === "preprint") return void 0;
	if (configured !== void 0) return {
		pages: configured,
		certain: true
	};
	if (!limit) return void 0;
	const certain = (stageConfigured || stage === "anonymous") && doubtAbout(situation, limit) === void 0;
	return {
		pages: limit.value,
		certain
	};
}
function exemptRoles(paper, venue) {
	if (!venue?.exempt) return USUALLY_EXEMPT;
	const references = referencesOrder(paper);
	const appendixIsLast = !Number.isFinite(references) || paper.sections.every(({ role, node }) => role !== "appendix" || node.order > references);
	return new Set(venue.exempt.flatMap(({ value }) => {
		if (value !== "appendix-after-references") return [value];
		return appendixIsLast ? ["appendix"] : [];
	}));
}
function venueAssumption(venue, style, settings) {
	if (!style) return void 0;
	const file = `${style.load.name}.${style.isClass ? "cls" : "sty"}`;
	if (settings.venue === void 0) return `The venue is taken to be ${venue.event}, from ${file}.`;
	const isOwn = style.family === venue.styleFamily && (style.year ?? venue.year) === (venue.year ?? style.year);
	const year = style.year === void 0 ? "" : ` of ${style.year}`;
	return isOwn ? void 0 : `The venue is set to ${venue.event}, but the paper uses ${file}${year}.`;
}
function noVenueAssumption({ pageLimit, stage }) {
	if (pageLimit !== void 0 || stage === "preprint") return void 0;
	return "No known venue's style is loaded, so no page limit applies. Set venue or page-limit in the config.";
}
function trackAssumption({ otherTracks, id }) {
	if (otherTracks.length === 0) return void 0;
	return `The source does not show the track. If it is not ${id}, set the venue to ${listed(otherTracks, "or")}.`;
}
function limitAssumption({ name }, { standing }) {
	if (standing === "official") return void 0;
	return `The page limit of ${name} is ${standing}, so it only warns until page-limit is set in the config.`;
}
// src/pipeline/selection.ts
async function selectPapers(location, config) {
	const { workspace, path, isFolder } = location;
	const entries = config.papers ?? [];
	const named = entries.flatMap(({ main }) => main !== void 0 && (path === "" || main.startsWith(`${path}/`)) ? [main] : []);
	return (isFolder && named.length === 0 ? await findPapers(workspace, path) : await Promise.all((isFolder ? [...new Set(named)] : [path]).map(async (main) => ({
		paper: await readMain(location, main),
		assumptions: []
	})))).map(({ paper, assumptions }) => {
		return {
			paper,
			assumptions,
			config: entries.find(({ main }) => main === paper.main.path) ?? entries.find(({ main }) => main === void 0) ?? {}
		};
	});
}
function targetSettingsOf({ config }, { venue, stage }) {
	return {
		venue: venue ?? config.venue,
		stage: stage ?? config.stage,
		pageLimit: config["page-limit"]
	};
}
async function readMain({ workspace, isFolder }, main) {
	if (workspace.lookUp(main) !== "file") {
		const guess = didYouMean(posix.basename(main), workspace.names(posix.dirname(main)));
		throw new PapergateError(`${isFolder ? `${CONFIG_PATH} names "${main}", which` : `"${main}"`} is not a file of the repository.${guess}`);
	}
	const paper = await readPaper(workspace, main);
	const isUnread = paper.requests.some(({ kind, path }) => kind === "input" && path === void 0);
	if (paper.documentClass === void 0 && paper.document === void 0 && !isUnread) throw new PapergateError(`${main} has no \\documentclass, so it is not a paper's main file. Give the main file, or its folder.`);
	return paper;
}
export { CONFIG_PATH as a, readConfig as c, locate as i, runGit as l, targetSettingsOf as n, CONFIG_PATHS as o, resolveTarget as r, auditSettings as s, selectPapers as t };
