"use strict";
const require_core = require("./core.js");
const require_saved_file = require("./paper.saved-file.js");
// src/pipeline/fix/round.ts
function roundOf(paper, findings) {
	const sources = [...paper.sources, ...paper.bibliography.files.map(({ source }) => source)];
	const files = new Map(sources.map((source) => {
		const saved = require_core.lazy(() => new require_saved_file.SavedFile(Buffer.from(paper.workspace.read(source.path)), source));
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
async function planFixes(workspace, papers, settings, rules = require_core.RULES) {
	const contents = new Map();
	const applied = [];
	const refused = new Set();
	for (const { main, target } of papers) {
		const readWith = (round) => require_core.readPaper(require_core.editedWorkspace(workspace, new Map([...contents, ...round?.contents ?? []])), main);
		let paper = await readWith();
		for (let count = 0; count < MOST_ROUNDS; count++) {
			const fixing = rules.filter(({ id, fix }) => fix === "safe" && !refused.has(id));
			const { findings } = await require_core.examine(paper, require_core.resolveTarget(paper, target), require_core.NOT_BUILT, settings, { rules: fixing });
			const round = roundOf(paper, findings);
			if (round.applied.length === 0) break;
			const fixed = await readWith(round);
			if (keepsStructure(paper, fixed)) {
				for (const [path, bytes] of round.contents) contents.set(path, bytes);
				applied.push(round.applied);
				paper = fixed;
				continue;
			}
			const byRule = require_core.groupBy(round.applied, ({ rule }) => rule);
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
Object.defineProperty(exports, "planFixes", {
	enumerable: true,
	get: function() {
		return planFixes;
	}
});
