"use strict";
const require_cache = require("./cache.js");
const require_core = require("./core.js");
const require_saved_file = require("./paper.saved-file.js");
// src/commands/edits/anchored.ts
var EditRefused = class extends require_cache.PapergateError {
	name = "EditRefused";
};
function isProtected(path) {
	return /(^|\/)\.git(hub)?\/|(^|\/)\.?latexmkrc$|^\/|(^|\/)\.\.(\/|$)/i.test(path.replaceAll("\\", "/"));
}
function sourceNamed(paper, path) {
	return [...paper.sources, ...paper.bibliography.files.map(({ source }) => source)].find((one) => one.path === path);
}
function contentsAfter(paper, edits) {
	const files = new Map();
	for (const edit of edits) {
		const source = sourceNamed(paper, edit.file);
		if (source === void 0) throw new EditRefused(`${edit.file} is not one of the paper's LaTeX or BibTeX files.`);
		const file = files.get(edit.file) ?? {
			saved: new require_saved_file.SavedFile(Buffer.from(paper.workspace.read(edit.file)), source),
			edits: []
		};
		files.set(edit.file, file);
		const start = placeOf(edit, source);
		const placed = file.saved.editFor(source.positionAt(start), source.positionAt(start + edit.anchor.length), edit.text);
		if (placed === void 0) throw new EditRefused(`The encoding of ${edit.file} cannot hold the new text.`);
		if (file.edits.some((other) => other.start < placed.end && placed.start < other.end)) throw new EditRefused(`It overlaps another edit in ${edit.file}.`);
		file.edits.push(placed);
	}
	return new Map([...files].map(([path, file]) => [path, file.saved.with(file.edits)]));
}
function placeOf({ file, line, anchor }, source) {
	const { start, end } = line === void 0 ? {
		start: 0,
		end: source.text.length
	} : source.lineSpan(line);
	const text = source.text.slice(start, end);
	const at = anchor === "" ? -1 : text.indexOf(anchor);
	if (at >= 0 && !text.includes(anchor, at + 1)) return start + at;
	throw new EditRefused(`"${require_core.clipped(anchor, 60)}" ${at < 0 ? "is not" : "stands more than once"} in ${file}.`);
}
Object.defineProperty(exports, "EditRefused", {
	enumerable: true,
	get: function() {
		return EditRefused;
	}
});
Object.defineProperty(exports, "contentsAfter", {
	enumerable: true,
	get: function() {
		return contentsAfter;
	}
});
Object.defineProperty(exports, "isProtected", {
	enumerable: true,
	get: function() {
		return isProtected;
	}
});
Object.defineProperty(exports, "sourceNamed", {
	enumerable: true,
	get: function() {
		return sourceNamed;
	}
});
