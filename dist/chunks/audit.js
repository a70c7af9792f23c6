import { n as findingSchema, r as worstFirst, t as SEVERITIES } from "./finding.js";
import { cpSync, existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { n as lazy, t as groupBy } from "./collections.js";
import { M as url, _ as literal, a as _enum, b as number$1, l as array, n as number, x as object } from "../vendor/zod.js";
import { n as messageOf, t as PapergateError } from "./errors.js";
import { i as pathWithin, t as diskWorkspace } from "./workspaces.js";
import { a as CONFIG_PATH, c as readConfig, i as locate, l as runGit, n as targetSettingsOf, o as CONFIG_PATHS, r as resolveTarget, s as auditSettings, t as selectPapers } from "./selection.js";
import { i as countWords, n as layoutOf, r as scopeOf, t as RULES } from "./catalogue.js";
import { n as suppressionsOf, t as matchesRule } from "./suppressions.js";
import { r as didYouMean } from "./data-file.js";
import { i as fingerprintOf, n as sectionFinder, r as toFinding, s as pairFindings } from "./to-finding.js";
import { c as silencedEntry, t as LEVELS, u as lengthSchema } from "./rule.js";
import { n as readCached, r as writeCached, t as cachePath } from "./cache.js";
import { x as readPaper } from "./references.js";
import { createHash } from "node:crypto";
import { n as installationRoot } from "./installation.js";
import { n as lastAtOrBefore } from "./source.js";
import { a as scoreOf, r as isFromModel } from "./review.js";
import { n as counted } from "./wording.js";
// src/model/settings.ts
const PROVIDERS = [
	"openai",
	"anthropic",
	"google",
	"compatible"
];
const KEY_VARIABLES = {
	openai: ["OPENAI_API_KEY"],
	anthropic: ["ANTHROPIC_API_KEY"],
	google: [
		"GOOGLE_GENERATIVE_AI_API_KEY",
		"GEMINI_API_KEY",
		"GOOGLE_API_KEY"
	],
	compatible: []
};
const HOSTED_CONTEXT = 128e3;
const LOCAL_CONTEXT = 32e3;
const LEAST_CONTEXT = 12e3;
const LONGEST_CALL_SECONDS = 300;
function modelSettingsFrom(variables) {
	const listOf = (name) => (variables[name] ?? "").split(",").map((item) => item.trim());
	const named = listOf("PAPERGATE_MODEL").filter(Boolean).map(parseId);
	const [keys, urls] = [listOf("PAPERGATE_MODEL_KEY"), listOf("PAPERGATE_MODEL_URL")];
	const [first, ...others] = named.map((model, index) => {
		const own = (values) => values[values.length === 1 && model.provider === named[0]?.provider ? 0 : index] || void 0;
		const usualKey = KEY_VARIABLES[model.provider].map((name) => variables[name]?.trim()).find(Boolean);
		return {
			...model,
			key: own(keys) ?? usualKey,
			url: checkedUrl(model, own(urls))
		};
	});
	if (first === void 0) return void 0;
	const isLocal = named.some(({ provider }) => provider === "compatible");
	return {
		models: [first, ...others],
		contextTokens: numberIn(variables, "PAPERGATE_MODEL_CONTEXT", LEAST_CONTEXT, 1e7) ?? (isLocal ? LOCAL_CONTEXT : HOSTED_CONTEXT),
		timeoutSeconds: numberIn(variables, "PAPERGATE_MODEL_TIMEOUT", .1, LONGEST_CALL_SECONDS) ?? LONGEST_CALL_SECONDS
	};
}
function parseId(id) {
	const [, prefix = "", name] = /^([a-z-]+):(.+)$/i.exec(id) ?? [];
	const provider = _enum(PROVIDERS).safeParse(prefix.toLowerCase()).data;
	if (provider !== void 0 && name !== void 0) return {
		id,
		provider,
		name
	};
	throw new PapergateError(`The model (PAPERGATE_MODEL, or the input model) must be openai:NAME, anthropic:NAME, google:NAME or compatible:NAME.${didYouMean(prefix, PROVIDERS)}`);
}
function checkedUrl({ id, provider }, url$1) {
	if (url$1 === void 0 && provider !== "compatible") return void 0;
	if (url({ protocol: /^https?$/ }).safeParse(url$1).success) return url$1?.replace(/\/+$/, "");
	throw new PapergateError(`${id} needs its server's address in PAPERGATE_MODEL_URL (the input model-url), such as http://localhost:11434/v1.`);
}
function numberIn(variables, name, least, most) {
	const text = variables[name]?.trim();
	if (!text) return void 0;
	const value = number().min(least).max(most).safeParse(text).data;
	if (value === void 0) throw new PapergateError(`${name} is "${text}". It must be a number from ${least} to ${most}.`);
	return value;
}
function missingKey({ models }) {
	const keyless = models.find(({ provider, key }) => key === void 0 && provider !== "compatible");
	return keyless && `${keyless.id} has no key. Set PAPERGATE_MODEL_KEY (the input model-key) or ${KEY_VARIABLES[keyless.provider][0]}.`;
}
// src/findings/gate.ts
function gatePaper(paper, policy) {
	const findings = paper.findings.map((finding) => ({
		...finding,
		fails_gate: fails(finding, paper, policy)
	}));
	return {
		...paper,
		findings: findings.sort(worstFirst)
	};
}
function fails(finding, paper, { failOn, hasBase }) {
	if (!finding.gate_blocker || failOn === "never") return false;
	if (failOn === "all" || !hasBase) return true;
	if (paper.build.status === "failed" && finding.rule.startsWith("build/")) return true;
	if (!paper.stage_configured && /^(draft|venue)\//.test(finding.rule)) return false;
	const grewLonger = finding.rule === "venue/page-limit" && (paper.change?.body_lines ?? 0) > 0;
	return finding.status === "NEW" || grewLonger;
}
function gateOf(papers, failOn, complete) {
	const findings = papers.flatMap((paper) => paper.findings);
	const isBroken = papers.some(({ build }) => build.status === "failed");
	const failed = failOn !== "never" && (isBroken || findings.some(({ fails_gate }) => fails_gate));
	const ready = !isBroken && !findings.some(({ gate_blocker }) => gate_blocker);
	return {
		verdict: failed ? "FAIL" : "PASS",
		ready,
		complete,
		fail_on: failOn
	};
}
// src/pipeline/base-commit.ts
async function checkOutBase({ workspace, isGit }, revision, isExact) {
	if (!isGit) throw new PapergateError(`Cannot compare with "${revision}": the paper is not in a git repository.`);
	const { root } = workspace;
	const commit = await resolveBase(root, revision, isExact);
	const folder = mkdtempSync(join(tmpdir(), "papergate-base-"));
	const remove = () => rmSync(folder, {
		recursive: true,
		force: true
	});
	try {
		const copy = mkdtempSync(join(folder, "tree-"));
		const env = { GIT_INDEX_FILE: join(folder, "index") };
		await runGit(root, [
			"-c",
			"core.sparseCheckout=false",
			"read-tree",
			commit
		], { env });
		const [tree, difference, untracked] = await Promise.all([
			runGit(root, ["rev-parse", `${commit}^{tree}`]),
			runGit(root, [
				"diff",
				"--name-status",
				"--find-renames",
				"--no-ext-diff",
				"-z",
				commit,
				"--"
			]),
			runGit(root, [
				"ls-files",
				"--others",
				"--exclude-standard",
				"-z"
			]),
			runGit(root, [
				"checkout-index",
				"--all",
				`--prefix=${copy}/`
			], { env })
		]);
		const { changed, renamed } = parseDifference(difference);
		for (const path of untracked.split("\0")) if (path !== "") changed.add(path);
		const tracked = lazy(async () => new Set((await runGit(root, ["ls-files", "-z"])).split("\0")));
		let view = diskWorkspace(copy);
		return {
			commit,
			tree,
			changed,
			renamed,
			remove,
			get workspace() {
				return view;
			},
			async shareUntracked(paths) {
				const known = await tracked();
				const shared = paths.filter((path) => !known.has(path) && !changed.has(path) && view.lookUp(path) === "absent" && !existsSync(join(copy, path)));
				for (const path of shared) cpSync(join(root, path), join(copy, path), { dereference: true });
				view = diskWorkspace(copy);
				return shared;
			}
		};
	} catch (error) {
		remove();
		throw error;
	}
}
async function resolveBase(root, revision, isExact) {
	const commit = await runGit(root, [
		"rev-parse",
		"--verify",
		"--end-of-options",
		`${revision}^{commit}`
	]).catch((error) => {
		if (!/Needed a single revision/.test(String(error))) throw error;
		throw new PapergateError(`The base "${revision}" is not a commit of this clone. Check the name, or fetch it first.`);
	});
	return isExact ? commit : runGit(root, [
		"merge-base",
		commit,
		"HEAD"
	]).catch(() => commit);
}
function parseDifference(output) {
	const changed = new Set();
	const renamed = new Map();
	const fields = output.split("\0");
	for (let at = 0; at + 1 < fields.length; at += 2) {
		const [status = "", path = ""] = fields.slice(at, at + 2);
		changed.add(path);
		if (!/^[RC]/.test(status)) continue;
		const newPath = fields[at++ + 2] ?? "";
		changed.add(newPath);
		renamed.set(newPath, path);
	}
	return {
		changed,
		renamed
	};
}
// src/pipeline/gating-config.ts
async function gatingConfig(workspace, base) {
	const own = await readConfig(workspace) ?? {};
	if (base === void 0 || !CONFIG_PATHS.some((path) => base.changed.has(path))) return {
		config: own,
		notices: []
	};
	let inherited;
	try {
		inherited = await readConfig(base.workspace);
	} catch (error) {
		if (!(error instanceof PapergateError)) throw error;
		return {
			config: own,
			notices: [`The base's config has a mistake, so this change is gated by its own. ${messageOf(error)}`]
		};
	}
	if (inherited === void 0) return {
		config: own,
		notices: [`This change adds ${CONFIG_PATH}. The base has none, so the new one gates it.`]
	};
	const notice = `This change edits ${CONFIG_PATH}. It is gated by the base's config; the edit applies once it is merged.`;
	return {
		config: {
			...inherited,
			papers: followPapers(inherited, own, workspace, base)
		},
		notices: [notice]
	};
}
function followPapers(inherited, own, workspace, base) {
	const newNames = new Map([...base.renamed].map(([now, before]) => [before, now]));
	const kept = (inherited.papers ?? []).map((paper) => ({
		...paper,
		main: paper.main && (newNames.get(paper.main) ?? paper.main)
	})).filter(({ main }) => main === void 0 || workspace.lookUp(main) === "file");
	const isNew = (main) => base.workspace.lookUp(base.renamed.get(main) ?? main) !== "file";
	const added = (own.papers ?? []).filter(({ main }) => main !== void 0 && isNew(main));
	if (kept.every(({ main }) => main === void 0)) return [...(own.papers ?? []).flatMap((paper) => paper.main === void 0 ? [] : [{
		...kept[0] ?? inherited.papers?.[0],
		main: paper.main
	}]), ...kept];
	return [...kept, ...added];
}
// src/findings/compare.ts
function compareFindings(earlier, current, unseen) {
	const { kept, gone } = pairFindings(earlier, current);
	const fixed = gone.filter((finding) => !unseen(finding));
	const shrunk = new Set(fixed.map(({ root_cause_key }) => root_cause_key));
	const statusOf = (finding) => {
		const before = kept.get(finding);
		if (before === void 0 || finding.gate_blocker && !before.gate_blocker) return "NEW";
		return SEVERITIES.indexOf(finding.severity) > SEVERITIES.indexOf(before.severity) || shrunk.has(finding.root_cause_key) ? "PARTIALLY_ADDRESSED" : "NOT_ADDRESSED";
	};
	return {
		findings: current.map((finding) => ({
			...finding,
			status: statusOf(finding)
		})),
		fixed: fixed.map((finding) => ({
			...finding,
			status: "FULLY_ADDRESSED"
		}))
	};
}
// src/pipeline/paper-report.ts
function paperReport({ selected, target }, { now, before }, hasBase) {
	const { paper } = selected;
	const { build, length } = now;
	const unchecked = new Set(now.skipped.map(({ check }) => check));
	const silenced = new Set(now.silenced.map(({ root_cause_key }) => root_cause_key));
	const unseen = ({ rule, root_cause_key }) => unchecked.has(rule) || silenced.has(root_cause_key);
	const comparison = hasBase ? compareFindings(before?.findings ?? [], now.findings, unseen) : void 0;
	const [lines, linesBefore] = [length.body_lines, before?.length.body_lines ?? null];
	return {
		main: paper.main.path,
		venue: target.venue?.id ?? null,
		venue_name: target.venue?.name ?? null,
		stage: target.stage ?? null,
		stage_configured: target.stageConfigured,
		assumptions: [...selected.assumptions, ...target.assumptions],
		files: now.files,
		build: {
			status: build.status,
			cause: build.cause ?? null,
			detail: build.detail ?? null,
			engine: build.engine ?? null,
			texlive: build.texlive ?? null,
			pdf: build.pdf === void 0 ? null : pathWithin(paper.workspace.root, build.pdf) ?? build.pdf
		},
		length,
		review: { status: "skipped" },
		skipped: now.skipped,
		passed: now.passed,
		findings: comparison?.findings ?? now.findings,
		silenced: now.silenced.map(silencedEntry),
		change: before && comparison ? {
			fixed: comparison.fixed,
			body_lines: lines === null || linesBefore === null ? null : Math.round(lines - linesBefore),
			words: length.words - before.length.words
		} : null
	};
}
function suppressionNotices({ suppressions }, basePaper, hasBase) {
	const ids = RULES.map(({ id }) => id);
	const slips = suppressions.filter(({ rule }) => !rule.startsWith("review/") && !ids.some((id) => matchesRule(rule, id))).map(({ rule, file, line }) => `${file}:${line} silences "${rule}", which is not a rule.${didYouMean(rule, ids)}`);
	if (!hasBase) return slips;
	const identified = (items) => items.map((item) => ({
		...item,
		root_cause_key: item.rule,
		quote: item.text
	}));
	const { fresh } = pairFindings(identified(basePaper ? suppressionsOf(basePaper) : []), identified(suppressions));
	return [...fresh.map(({ rule, file, line }) => `This change silences ${rule === "*" ? "every rule" : rule} at ${file}:${line}.`), ...slips];
}
// src/pipeline/baseline.ts
const BASELINE_VERSION = 1;
const baselineSchema = object({
	version: literal(BASELINE_VERSION),
	texlive: number$1().optional(),
	findings: array(findingSchema),
	length: lengthSchema
});
function baselineOf({ findings, length, build }) {
	return {
		findings,
		length,
		texlive: build.texlive
	};
}
const releaseDigest = lazy(() => {
	const hash = createHash("sha256");
	for (const folder of ["rules", "dist"].map((name) => join(installationRoot(), name))) {
		const paths = statSync(folder, { throwIfNoEntry: false }) ? readdirSync(folder, {
			recursive: true,
			encoding: "utf8"
		}) : [];
		for (const path of paths.filter((name) => /\.(js|yml)$/.test(name) && !name.startsWith("vendor")).sort()) hash.update(readFileSync(join(folder, path)));
	}
	return hash.digest("hex");
});
function loadBaseline(inputs) {
	return readCached("baselines", [releaseDigest(), inputs], baselineSchema);
}
function saveBaseline(inputs, baseline) {
	writeCached("baselines", [releaseDigest(), inputs], {
		version: BASELINE_VERSION,
		...baseline
	});
}
// src/audit/run.ts
const SUBMISSION_FAMILIES = /^(draft|venue|anon)\//;
async function runRules(rules, evidence, settings) {
	const sectionAt = sectionFinder(evidence.paper);
	const found = [];
	const skipped = [];
	const ran = [];
	let complete = true;
	for (const rule of rules) {
		const setting = settingFor(rule.id, settings);
		const levelOf = (own) => effectiveLevel(rule, own, setting, evidence, settings.strict);
		if (levelOf(rule.level) === void 0 || rule.appliesTo?.(evidence.target) === false) continue;
		const { problems, reason } = await check(rule, {
			...evidence,
			repository: settings.repository
		}, setting);
		if (reason === void 0) ran.push(rule.id);
		else skipped.push({
			check: rule.id,
			reason
		});
		if (reason !== void 0 && levelOf(rule.level) === "blocker") complete = false;
		for (const problem of problems) {
			const level = levelOf(problem.level ?? rule.level);
			if (level) found.push(toFinding(rule, problem, level, sectionAt(problem.at)));
		}
	}
	addFingerprints(found, evidence.paper.main.path);
	const { suppressions, isSilenced } = silencerFor(evidence.paper, settings);
	const breaksBuild = ({ rule, gate_blocker }) => evidence.build.status === "failed" && gate_blocker && rule.startsWith("build/");
	const split = groupBy(found, (finding) => isSilenced(finding) && !breaksBuild(finding));
	const troubled = new Set(found.map(({ rule }) => rule));
	const passed = ran.filter((id) => !troubled.has(id));
	return {
		findings: split.get(false) ?? [],
		silenced: split.get(true) ?? [],
		suppressions,
		skipped,
		passed,
		complete
	};
}
function silencerFor(paper, settings) {
	const suppressions = suppressionsOf(paper);
	const byFile = groupBy(suppressions, ({ file }) => file);
	const isSilenced = ({ rule, file, line }) => {
		const covers = (comment) => comment.firstLine <= line && line <= comment.lastLine && matchesRule(comment.rule, rule);
		return settings.isIgnored(file) || (byFile.get(file)?.some(covers) ?? false);
	};
	return {
		suppressions,
		isSilenced
	};
}
function settingFor(id, { rules }) {
	const family = rules[id.replace(/\/.*/, "/*")];
	return {
		level: rules[id]?.level ?? family?.level,
		options: rules[id]?.options
	};
}
function effectiveLevel(rule, own, setting, evidence, strict) {
	if (setting.level === "off") return void 0;
	const isTrifle = own === "strict" && rule.level !== "strict";
	const isDraft = evidence.target.stage === "draft" && SUBMISSION_FAMILIES.test(rule.id);
	const level = setting.level && !isTrifle ? setting.level : isDraft ? milder(own, "warning") : own;
	return level === "strict" && !strict ? void 0 : level;
}
function milder(a, b) {
	return LEVELS.indexOf(a) > LEVELS.indexOf(b) ? a : b;
}
async function check(rule, evidence, setting) {
	let reason = unmetNeed(rule, evidence);
	if (reason !== void 0) return {
		problems: [],
		reason
	};
	const problems = new Map();
	try {
		await rule.check({
			...evidence,
			options: rule.options?.parse(setting.options ?? {}),
			report(problem) {
				const { at, subject } = problem;
				const key = `${at.file.path}\0${at.start}\0${subject}`;
				if (!("maybe" in at && at.maybe === true) && !problems.has(key)) problems.set(key, problem);
			},
			skip(why) {
				reason = why;
			}
		});
	} catch (error) {
		reason = error instanceof PapergateError ? error.message : `The check failed inside Papergate: ${messageOf(error)}`;
	}
	return {
		problems: [...problems.values()],
		reason
	};
}
function unmetNeed({ needs }, { build, pdf }) {
	if (needs === void 0 || pdf !== void 0 || needs === "log" && /^(ok|failed)$/.test(build.status)) return void 0;
	return whyNoPdf(build);
}
function whyNoPdf({ status, cause }) {
	if (status === "ok") return "The PDF could not be read.";
	if (status === "failed") return "The build failed, so there is no PDF.";
	if (status === "unavailable") return "TeX could not start, so there is no build.";
	return cause === "untouched" ? "The change touches nothing that the paper reads, so it was not built." : "The paper was not built.";
}
function addFingerprints(findings, main) {
	for (const [rootCause, occurrences] of groupBy(findings, ({ root_cause_key }) => root_cause_key)) for (const [index, finding] of occurrences.entries()) finding.fingerprint = fingerprintOf(main, rootCause, index);
}
// src/length/measure.ts
const UNKNOWN = {
	body_pages: null,
	body_extent: null,
	body_lines: null,
	lines_left: null
};
async function measureLength(paper, target, pdf) {
	const scope = scopeOf(paper, target);
	const layout = pdf && await layoutOf(paper, target, pdf);
	const limit = target.pageLimit?.pages;
	const listed = paper.sections.filter((section) => isTopLevel(section) || section === scope.backMatter[0]);
	let words = 0;
	const sectionWords = listed.map(() => 0);
	for (const passage of paper.passages) {
		if (passage.kind === "cell") continue;
		const node = passage.nodeAt(0);
		const count = countWords(passage.text);
		const index = lastAtOrBefore(listed, node.order, (section) => section.node.order);
		if (index >= 0) sectionWords[index] = (sectionWords[index] ?? 0) + count;
		if (scope.counts(node)) words += count;
	}
	const { body_pages, body_extent, body_lines, lines_left } = layout ? bodyFigures(layout, limit) : UNKNOWN;
	return {
		total_pages: pdf?.pageCount ?? null,
		body_pages,
		body_extent,
		body_lines,
		limit: limit ?? null,
		lines_left,
		words,
		sections: listed.map((section, index) => ({
			title: section.title,
			counted: scope.counts(section.node),
			words: sectionWords[index] ?? 0,
			pages: layout && pdf ? pagesOf(section, listed.slice(index + 1), layout, pdf.pageCount) : null,
			first_page: layout?.survey.starts.get(section)?.page.number ?? null
		}))
	};
}
function isTopLevel({ level, parent }) {
	return level >= 0 && (parent === void 0 || parent.level < 0);
}
function bodyFigures({ body, grid }, limit) {
	const last = grid.pages.at(-1);
	const tenths = last ? Math.min(Math.max(Math.ceil(10 * last.used / last.capacity - .01), 1), 10) : 10;
	return {
		body_pages: body.lastPage,
		body_extent: (10 * (body.lastPage - 1) + tenths) / 10,
		body_lines: Math.round(sum(grid.pages, (page) => page.used)),
		lines_left: limit === void 0 ? null : linesLeft(grid.pages, body.textEnd.page.number, limit)
	};
}
function linesLeft(pages, textEndPage, limit) {
	if (pages.length > limit) return -Math.max(1, Math.round(sum(pages.slice(limit), (page) => page.used)));
	const free = sum(pages.slice(textEndPage - 1), (page) => page.takesText ? page.capacity - page.used : 0);
	const blankPages = (limit - pages.length) * (pages[textEndPage - 1]?.capacity ?? 0);
	return Math.max(0, Math.floor(free + blankPages + .25));
}
function sum(pages, figure) {
	return pages.reduce((total, page) => total + figure(page), 0);
}
function pagesOf(section, later, layout, pageCount) {
	const { survey, body, grid } = layout;
	const start = survey.starts.get(section);
	if (!start) return null;
	const next = later.map((other) => survey.starts.get(other)).find((row) => row !== void 0);
	const inBody = start.index <= body.textEnd.index;
	const lastRow = survey.pages.length === pageCount ? survey.rows.at(-1) : void 0;
	const end = inBody && (!next || next.index > body.textEnd.index) ? body.textEnd : next ?? lastRow;
	return end ? Math.max(.01, Math.round(100 * (grid.positionOf(end) - grid.positionOf(start))) / 100) : null;
}
// src/pipeline/examine.ts
const NOT_BUILT = {
	status: "skipped",
	cause: "not-requested",
	messages: []
};
async function examine(paper, target, build, settings, { earlier, rules = RULES } = {}) {
	const { pdf, fault } = await openBuiltPdf(build);
	try {
		const length = await measureLength(paper, target, pdf);
		return {
			...await runRules(rules, {
				paper,
				earlier,
				target,
				build,
				pdf,
				length
			}, settings),
			build: fault ? {
				...build,
				detail: fault
			} : build,
			length,
			files: filesOf(paper, build)
		};
	} finally {
		await pdf?.close();
	}
}
async function openBuiltPdf(build) {
	if (build.pdf === void 0) return {};
	const { openPdf } = await import("./open.js");
	try {
		return { pdf: await openPdf(build.pdf) };
	} catch (error) {
		if (!(error instanceof PapergateError)) throw error;
		return { fault: error.message };
	}
}
function filesOf(paper, { answers }) {
	const requested = paper.requests.filter(({ kind }) => !answers || kind.startsWith("bibliography"));
	const read = answers?.files ?? paper.sources.map(({ path }) => path);
	const paths = [
		paper.main.path,
		...read,
		...requested.map(({ path }) => path),
		paper.bibliography.compiled
	];
	return [...new Set(paths)].filter((path) => path !== void 0);
}
// src/pipeline/touched.ts
const TEX_SUPPORT = /\.(sty|cls|clo|cfg|def|fd|ldf|bst|bbx|cbx|lbx|dbx|bbl|ist|map|enc|ttf|otf)$|latexmkrc$|^\.gitmodules$/;
const MATERIAL = /\.(tex|pdf|png|jpe?g|eps|svg|tikz|pgf|csv|tsv|dat|bib)$/i;
function isTouched(paper, files, changed) {
	const hasComputedPaths = paper.requests.some(({ name, path }) => path === void 0 && name.includes("\\"));
	return [...changed].some((path) => {
		if (CONFIG_PATHS.includes(path) || TEX_SUPPORT.test(path)) return true;
		if (files.some((file) => file === path || file.startsWith(`${path}/`))) return true;
		if (hasComputedPaths && MATERIAL.test(path)) return true;
		const { base, name } = posix.parse(path);
		const mentions = [base, ...["{", "/"].flatMap((before) => ["}", ","].map((after) => `${before}${name}${after}`))];
		return paper.sources.some(({ text }) => mentions.some((mention) => text.includes(mention)));
	});
}
// src/pipeline/paper-run.ts
var PaperRun = class {
	selected;
	target;
	buildOptions;
	#run;
	#targetSettings;
	#unbuilt;
	#sharesFiles = false;
	constructor(selected, run) {
		const { paper } = selected;
		const { options, base } = run;
		this.selected = selected;
		this.#run = run;
		this.#targetSettings = targetSettingsOf(selected, options);
		this.target = resolveTarget(paper, this.#targetSettings);
		const isUntouched = options.build && options.skipUntouched && base && !isTouched(paper, filesOf(paper, NOT_BUILT), base.changed);
		this.buildOptions = isUntouched ? void 0 : options.build;
		this.#unbuilt = isUntouched ? {
			...NOT_BUILT,
			cause: "untouched"
		} : NOT_BUILT;
	}
	basePaper = lazy(async () => {
		const { base } = this.#run;
		const { paper } = this.selected;
		if (base === void 0) return void 0;
		const main = base.renamed.get(paper.main.path) ?? paper.main.path;
		if (base.workspace.lookUp(main) !== "file") return void 0;
		this.#sharesFiles = (await base.shareUntracked(filesOf(paper, NOT_BUILT))).length > 0;
		return readPaper(base.workspace, main).catch((error) => {
			if (error instanceof PapergateError) return void 0;
			throw error;
		});
	});
	async fromSource() {
		return {
			now: await examine(this.selected.paper, this.target, this.#unbuilt, this.#run.settings, { earlier: await this.basePaper() }),
			before: await this.#examineBase(NOT_BUILT)
		};
	}
	async withBuild() {
		const { buildOptions, selected } = this;
		if (buildOptions === void 0) return this.fromSource();
		const { options, base, settings } = this.#run;
		const outFolder = options.outFolder ?? cachePath("pdf", selected.paper.workspace.root);
		const building = this.#build(selected.paper, buildOptions, outFolder);
		const isSame = base?.changed.size === 0;
		const [build, stored] = await Promise.all([building, isSame ? void 0 : this.#builtBase(buildOptions, building)]);
		options.onProgress?.(`Checking ${selected.paper.main.path}`);
		const now = await examine(selected.paper, this.target, build, settings, { earlier: await this.basePaper() });
		return {
			now,
			before: isSame ? baselineOf(now) : stored
		};
	}
	async #build(paper, buildOptions, outFolder, role = "head") {
		const { buildPaper } = await import("./latexmk.js");
		const { onProgress } = this.#run.options;
		const auxiliaryCache = this.#run.base && cachePath("auxiliary", [
			role,
			paper.main.path,
			buildOptions
		]);
		const progress = role === "head" ? onProgress : void 0;
		const { engine } = this.selected.config;
		return buildPaper(paper, buildOptions, {
			outFolder,
			engine,
			onProgress: progress,
			auxiliaryCache
		});
	}
	async #builtBase(buildOptions, headBuild) {
		const { base, config, options } = this.#run;
		const paper = await this.basePaper();
		if (base === void 0 || paper === void 0) return void 0;
		const inputs = [
			base.tree,
			paper.main.path,
			buildOptions,
			config,
			options.preset,
			this.#targetSettings
		];
		const cached = this.#sharesFiles ? void 0 : loadBaseline(inputs);
		if (cached && cached.texlive === (await headBuild).texlive) return cached;
		options.onProgress?.(`Building ${paper.main.path} as it was at ${base.commit.slice(0, 7)}`);
		const outFolder = mkdtempSync(join(tmpdir(), "papergate-base-pdf-"));
		try {
			const build = await this.#build(paper, buildOptions, outFolder, "base");
			const baseline = await this.#examineBase(build);
			if (baseline && build.status === "ok" && !this.#sharesFiles) saveBaseline(inputs, baseline);
			return baseline;
		} finally {
			rmSync(outFolder, {
				recursive: true,
				force: true
			});
		}
	}
	async #examineBase(build) {
		const paper = await this.basePaper();
		return paper && baselineOf(await examine(paper, resolveTarget(paper, this.#targetSettings), build, this.#run.settings));
	}
};
// src/pipeline/re-audit.ts
function againstEarlier(report, earlier) {
	const before = earlier?.findings.filter((finding) => !isFromModel(finding)) ?? [];
	const skipped = new Set(report.skipped.map(({ check }) => check));
	const ran = new Set([...report.passed, ...[...report.findings, ...report.silenced].map(({ rule }) => rule)]);
	const silenced = new Set(report.silenced.map(({ root_cause_key }) => root_cause_key));
	const isUnchecked = ({ rule }) => skipped.has(rule) || !ran.has(rule);
	const { findings, fixed } = compareFindings(before, report.findings, (one) => isUnchecked(one) || silenced.has(one.root_cause_key));
	const { kept, gone } = pairFindings(before, report.findings);
	const statuses = findings.map((finding, index) => finding.status === "NEW" && kept.has(report.findings[index]) ? {
		...finding,
		status: "NOT_ADDRESSED"
	} : finding);
	const unchecked = gone.filter(isUnchecked).map(({ fix: _stale, ...finding }) => ({
		...finding,
		status: "NOT_ADDRESSED",
		status_note: "Its check did not run this time."
	}));
	const [lines, linesBefore] = [report.length.body_lines, earlier?.body_lines ?? null];
	return {
		...report,
		findings: [...statuses, ...unchecked],
		change: earlier ? {
			fixed,
			body_lines: lines === null || linesBefore === null ? null : Math.round(lines - linesBefore),
			words: report.length.words - earlier.words
		} : null
	};
}
const NO_MODEL = "No model is configured. Set PAPERGATE_MODEL, such as openai:NAME, and its key.";
async function clientFor({ options, config }) {
	const { mode = "quick-audit", model } = options;
	if (mode === "quick-audit") return void 0;
	const focus = options.focus ?? config.review?.focus;
	if (focus !== void 0) (await import("./briefs.js")).roleFor(focus);
	if (model === void 0 || missingKey(model) !== void 0) return void 0;
	const { ModelClient } = await import("./client.js");
	return new ModelClient(model, config.review?.["token-budget"] ?? 1e6);
}
async function withReview(report, paperRun, { options, config, base, settings, client }, earlier) {
	const { mode = "quick-audit", model, onProgress } = options;
	if (mode === "quick-audit") return report;
	const open = earlier?.findings.filter(isFromModel) ?? [];
	const noModel = client ? void 0 : (model && missingKey(model)) ?? NO_MODEL;
	const blockers = report.findings.filter(({ gate_blocker }) => gate_blocker).length;
	if (mode === "polish" && blockers > 0) return skipped(report, `Mend the ${counted(blockers, "blocker")} before polishing.`);
	if (mode === "re-audit" && open.length === 0 && !earlier?.seen.length) return report;
	if (noModel && open.length === 0) return skipped(report, noModel);
	const { paper } = paperRun.selected;
	onProgress?.(`Reviewing ${paper.main.path}`);
	const spentBefore = client && spentBy(client);
	const { reviewPaper } = await import("./review3.js");
	const reviewed = await reviewPaper({
		paper,
		mode,
		venue: paperRun.target.venue?.name,
		known: report.findings,
		language: config.review?.language,
		focus: options.focus ?? config.review?.focus,
		blocking: config.review?.blocking ?? false,
		base: base && { paper: await paperRun.basePaper() },
		earlier: earlier && {
			findings: open,
			seen: earlier.seen
		},
		onProgress
	}, client);
	const split = groupBy(reviewed.findings, silencerFor(paper, settings).isSilenced);
	const [findings, muted] = [split.get(false) ?? [], split.get(true) ?? []];
	const { status, scope = "" } = reviewed.review;
	const isScored = mode !== "polish" && !noModel && /ok|partial/.test(status) && /paper|focus|change/.test(scope);
	return {
		...report,
		review: {
			...reviewed.review,
			muted,
			...noModel ? {
				status: "skipped",
				reason: noModel
			} : {},
			...isScored ? { score: scoreOf(findings, reviewed.review.desk_reject ?? false) } : {},
			...client && spentBefore && spentSince(client, spentBefore)
		},
		findings: [...report.findings, ...findings],
		silenced: [...report.silenced, ...muted.map(silencedEntry)],
		change: report.change && {
			...report.change,
			fixed: [...report.change.fixed, ...reviewed.fixed]
		}
	};
}
function skipped(report, reason) {
	return {
		...report,
		review: {
			status: "skipped",
			reason
		}
	};
}
function spentBy({ budget, calls }) {
	return {
		...budget.used,
		...calls
	};
}
function spentSince(client, before) {
	const since = (name) => spentBy(client)[name] - before[name];
	return {
		models: client.settings.models.slice(0, 2).map(({ id }) => id),
		tokens: {
			input: since("input"),
			output: since("output"),
			budget: client.budget.limit
		},
		calls: {
			made: since("made"),
			cached: since("cached")
		}
	};
}
// src/pipeline/audit.ts
const DEFAULT_MAX_COMMENTS = 20;
async function audit(options = {}) {
	const location = locate(options.cwd ?? process.cwd(), options.path ?? ".");
	const base = options.base === void 0 ? void 0 : await checkOutBase(location, options.base, options.baseIsExact ?? false);
	try {
		const { config, notices } = await gatingConfig(location.workspace, base);
		const run = {
			options,
			config,
			base,
			settings: await auditSettings(config, options, location.workspace.root),
			client: await clientFor({
				options,
				config
			})
		};
		const earlier = await options.earlier?.(location.workspace.root);
		options.onProgress?.("Reading the source");
		const papers = (await selectPapers(location, config)).map((selected) => new PaperRun(selected, run));
		const conclude = (report, paper) => {
			const memo = memoFor(earlier, report.main, papers.length);
			return withReview(options.mode === "re-audit" ? againstEarlier(report, memo) : report, paper, run, memo);
		};
		const finalReport = reportOn(papers, (paper) => paper.withBuild(), run, notices, conclude);
		const { onStaticReport } = options;
		const isSlow = run.client !== void 0 || papers.some(({ buildOptions }) => buildOptions !== void 0);
		const early = onStaticReport && isSlow && reportOn(papers, (paper) => paper.fromSource(), run, notices).then(onStaticReport);
		await Promise.allSettled([finalReport, early]);
		await early;
		return {
			report: await finalReport,
			root: location.workspace.root,
			maxComments: config["max-comments"] ?? DEFAULT_MAX_COMMENTS
		};
	} finally {
		base?.remove();
	}
}
function memoFor(earlier, main, paperCount) {
	const papers = earlier?.papers ?? [];
	return papers.find((paper) => paper.main === main) ?? (paperCount === 1 && papers.length === 1 ? papers[0] : void 0);
}
async function reportOn(papers, examine, { options, config, base }, configNotices, conclude) {
	const failOn = options.failOn ?? config["fail-on"] ?? "new";
	const hasBase = base !== void 0;
	const reports = [];
	const notices = new Set(configNotices);
	let complete = true;
	for (const paper of papers) {
		const outcome = await examine(paper);
		const report = paperReport(paper, outcome, hasBase);
		reports.push(gatePaper(await conclude?.(report, paper) ?? report, {
			failOn,
			hasBase
		}));
		for (const notice of suppressionNotices(outcome.now, await paper.basePaper(), hasBase)) notices.add(notice);
		complete &&= outcome.now.complete;
	}
	const mayBlock = options.mode === "gate" || config.review?.blocking === true;
	complete &&= !(mayBlock && reports.some(({ review }) => review.reason !== void 0));
	return {
		version: 1,
		mode: options.mode ?? "quick-audit",
		gate: gateOf(reports, failOn, complete),
		base: base?.commit ?? null,
		notices: [...notices],
		papers: reports
	};
}
export { modelSettingsFrom as a, KEY_VARIABLES as i, NOT_BUILT as n, examine as r, audit as t };
