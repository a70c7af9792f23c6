import { o as __toESM } from "./rolldown-runtime.js";
import { t as RULES } from "./catalogue.js";
import { n as counted, r as listed } from "./wording.js";
import { n as NOT_BUILT, r as examine, t as audit } from "./audit.js";
import { c as readConfig, i as locate, n as targetSettingsOf, r as resolveTarget, s as auditSettings, t as selectPapers } from "./selection.js";
import { n as lazy, t as groupBy } from "./collections.js";
import { x as readPaper } from "./references.js";
import { n as editedWorkspace } from "./workspaces.js";
import { t as require_lib } from "../vendor/iconv-lite.js";
import { accessSync, constants, readFileSync } from "node:fs";
import { join } from "node:path";
import { t as require_lib$1 } from "../vendor/write-file-atomic.js";
import { n as messageOf, t as PapergateError } from "./errors.js";
// src/paper/saved-file.ts
var import_lib$1 = __toESM(require_lib(), 1);
var SavedFile = class {
	#bytes;
	#source;
	#unit;
	#lines = [];
	constructor(bytes, source) {
		this.#bytes = bytes;
		this.#source = source;
		this.#unit = source.encoding.startsWith("utf-16") ? 2 : 1;
		const units = import_lib$1.default.decode(bytes, this.#unit === 2 ? source.encoding : "latin1", { stripBOM: false });
		const mark = this.#encode("﻿", source.encoding);
		let start = mark && bytes.subarray(0, mark.length).equals(mark) ? mark.length : 0;
		for (const { index, 0: lineEnd } of units.matchAll(/\r\n?|\n|$/g)) {
			this.#lines.push({
				start,
				end: index * this.#unit,
				lineEnd: lineEnd || (this.#lines.at(-1)?.lineEnd ?? "\n")
			});
			start = (index + lineEnd.length) * this.#unit;
		}
	}
	editFor(from, to, text) {
		const [start, end] = [this.#placeOf(from), this.#placeOf(to)];
		if (start === void 0 || end === void 0) return void 0;
		const bytes = this.#encode(text.replaceAll("\n", start.lineEnd), start.encoding);
		return bytes && {
			start: start.offset,
			end: end.offset,
			bytes
		};
	}
	with(edits) {
		const parts = [];
		let from = 0;
		for (const { start, end, bytes } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
			parts.push(this.#bytes.subarray(from, start), bytes);
			from = end;
		}
		return Buffer.concat([...parts, this.#bytes.subarray(from)]);
	}
	#placeOf({ line, column }) {
		const saved = this.#lines[line - 1];
		if (saved === void 0) return void 0;
		const { start, end } = this.#source.lineSpan(line);
		const text = this.#source.text.slice(start, end);
		const { lineEnd } = saved;
		const bytes = this.#bytes.subarray(saved.start, saved.end);
		const encoding = [this.#source.encoding, "windows-1252"].find((name) => import_lib$1.default.encode(text, name).equals(bytes));
		if (encoding === void 0) return void 0;
		return {
			offset: saved.start + import_lib$1.default.encode(text.slice(0, column - 1), encoding).length,
			encoding,
			lineEnd
		};
	}
	#encode(text, encoding) {
		const bytes = import_lib$1.default.encode(text, encoding);
		return import_lib$1.default.decode(bytes, encoding, { stripBOM: false }) === text ? bytes : void 0;
	}
};
// src/pipeline/fix/round.ts
function roundOf(paper, findings) {
	const sources = [...paper.sources, ...paper.bibliography.files.map(({ source }) => source)];
	const files = new Map(sources.map((source) => {
		const saved = lazy(() => new SavedFile(Buffer.from(paper.workspace.read(source.path)), source));
		return [source.path, {
			saved,
			edits: []
		}];
	}));
	const applied = [];
	for (const { finding, edits } of safeFixesInOrder(findings)) {
		const placed = edits.flatMap(({ file, line, column, end_line, end_column, text }) => {
			const target = files.get(file);
			const edit = target?.saved().editFor({
				line,
				column
			}, {
				line: end_line,
				column: end_column
			}, text);
			return target && edit && edit.start > (target.edits.at(-1)?.end ?? -1) ? [{
				target,
				edit
			}] : [];
		});
		if (placed.length < edits.length) continue;
		for (const { target, edit } of placed) target.edits.push(edit);
		applied.push(finding);
	}
	const changed = [...files].filter(([, { edits }]) => edits.length > 0);
	return {
		applied,
		contents: new Map(changed.map(([path, { saved, edits }]) => [path, saved().with(edits)]))
	};
}
function safeFixesInOrder(findings) {
	const byPlace = (a, b) => a.line - b.line || a.column - b.column;
	return findings.flatMap((finding) => finding.fix?.safe ? [{
		finding,
		edits: finding.fix.edits.toSorted(byPlace)
	}] : []).sort((a, b) => byPlace(a.edits[0], b.edits[0]));
}
// src/pipeline/fix/plan.ts
const MOST_ROUNDS = 20;
async function planFixes(workspace, papers, settings, rules = RULES) {
	const contents = new Map();
	const applied = [];
	const refused = new Set();
	for (const { main, target } of papers) {
		const readWith = (round) => readPaper(editedWorkspace(workspace, new Map([...contents, ...round?.contents ?? []])), main);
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
			const guilty = [];
			for (const [rule, own] of byRule) if (!keepsStructure(paper, await readWith(roundOf(paper, own)))) guilty.push(rule);
			for (const rule of guilty.length > 0 ? guilty : byRule.keys()) refused.add(rule);
		}
	}
	return {
		contents,
		applied: applied.flat(),
		refused: [...refused]
	};
}
function keepsStructure(before, after) {
	return after.syntaxProblems.length <= before.syntaxProblems.length && structureOf(before) === structureOf(after);
}
function structureOf({ labels, references, citations, requests, sections, floats, tables }) {
	const distinct = (names) => [...new Set(names)].sort();
	return JSON.stringify([
		[
			labels,
			references,
			citations
		].map((uses) => distinct(uses.map(({ key }) => key))),
		distinct(requests.flatMap(({ path }) => path ?? [])),
		[
			sections.length,
			floats.length,
			tables.map(({ rows }) => rows.map(({ cells }) => cells.length))
		]
	]);
}
// src/pipeline/fix/swap.ts
var import_lib = __toESM(require_lib$1(), 1);
function swapContents(root, expected, wanted) {
	const files = [...expected].map(([path, old]) => ({
		path,
		old,
		place: join(root, path)
	}));
	const written = [];
	for (const file of files) try {
		accessSync(file.place, constants.W_OK);
		if (!readFileSync(file.place).equals(file.old)) throw new Error("it was edited while Papergate ran");
		import_lib.default.sync(file.place, wanted.get(file.path) ?? file.old);
		written.push(file);
	} catch (error) {
		for (const { place, old } of written) import_lib.default.sync(place, old);
		throw new PapergateError(`Cannot write ${file.path}: ${messageOf(error)}. No file was changed in this step.`);
	}
}
// src/pipeline/fix/fix-and-audit.ts
async function fixAndAudit(options, rules = RULES) {
	const location = locate(options.cwd ?? process.cwd(), options.path ?? ".");
	const { workspace } = location;
	const config = await readConfig(workspace) ?? {};
	options.onProgress?.("Working out the fixes");
	const papers = (await selectPapers(location, config)).map((one) => ({
		main: one.paper.main.path,
		target: targetSettingsOf(one, options)
	}));
	const read = new Map();
	const readOnce = (path) => {
		const bytes = read.get(path) ?? Buffer.from(workspace.read(path));
		read.set(path, bytes);
		return bytes;
	};
	const settings = await auditSettings(config, options, workspace.root);
	const { contents, applied, refused } = await planFixes({
		...workspace,
		read: readOnce
	}, papers, settings, rules);
	const originals = new Map([...contents.keys()].map((path) => [path, readOnce(path)]));
	const held = refused.map((rule) => `The fixes of ${rule} were not applied: they would change the paper's structure.`);
	swapContents(workspace.root, originals, contents);
	const fixed = await audit(options).catch((error) => {
		swapContents(workspace.root, contents, originals);
		throw error;
	});
	const broken = failedBuilds(fixed.report);
	if (contents.size === 0 || broken.length === 0) return withFixes(fixed, applied, held);
	options.onProgress?.("Building without the fixes, to see whether they broke the build");
	swapContents(workspace.root, contents, originals);
	const unfixed = await audit(options);
	const brokenBefore = failedBuilds(unfixed.report);
	const brokenByFixes = broken.filter((main) => !brokenBefore.includes(main));
	if (brokenByFixes.length > 0) return withFixes(unfixed, [], [undoneNotice(fixed.report, brokenByFixes, applied)]);
	swapContents(workspace.root, originals, contents);
	return withFixes(fixed, applied, held);
}
function failedBuilds({ papers }) {
	return papers.filter(({ build }) => build.status === "failed").map(({ main }) => main);
}
function undoneNotice({ papers }, mains, applied) {
	const error = papers.filter(({ main }) => mains.includes(main)).flatMap(({ findings }) => findings).find(({ rule, gate_blocker }) => gate_blocker && rule.startsWith("build/"));
	const cause = error ? ` (${error.file}:${error.line}: ${error.title})` : "";
	return `With the fixes, ${listed(mains)} did not build${cause}, so ${counted(applied.length, "fix was", "fixes were")} undone. To apply the others, silence the finding at that place and run --fix again.`;
}
function withFixes(result, applied, notices) {
	const { report } = result;
	const applied_fixes = applied.map(({ rule, file, line, title }) => ({
		rule,
		file,
		line,
		title
	}));
	return {
		...result,
		report: {
			...report,
			notices: [...report.notices, ...notices],
			applied_fixes
		}
	};
}
export { fixAndAudit };
