"use strict";
const require_core = require("./core.js");
// src/report/summary/layout.ts
const DETAILS = [
	{
		blockers: 1e400,
		places: 1e400,
		rows: 1e400,
		folds: true
	},
	{
		blockers: 1e3,
		places: 100,
		rows: 200,
		folds: true
	},
	{
		blockers: 200,
		places: 25,
		rows: 200,
		folds: true
	},
	{
		blockers: 200,
		places: 5,
		rows: 200,
		folds: true
	},
	{
		blockers: 100,
		places: 3,
		rows: 200,
		folds: true
	},
	{
		blockers: 100,
		places: 1,
		rows: 200,
		folds: true
	},
	{
		blockers: 50,
		places: 1,
		rows: 50,
		folds: true
	},
	{
		blockers: 25,
		places: 1,
		rows: 20,
		folds: true
	},
	{
		blockers: 10,
		places: 1,
		rows: 10,
		folds: true
	},
	{
		blockers: 10,
		places: 0,
		rows: 10,
		folds: false
	},
	{
		blockers: 3,
		places: 0,
		rows: 3,
		folds: false
	},
	{
		blockers: 1,
		places: 0,
		rows: 1,
		folds: false
	},
	{
		blockers: 0,
		places: 0,
		rows: 1,
		folds: false
	}
];
function stack(blocks) {
	return blocks.filter(Boolean).join("\n\n");
}
function fold(title, blocks) {
	const body = stack(blocks);
	return body && `<details>\n<summary>${title}</summary>\n<p></p>\n\n${body}\n\n</details>`;
}
function leftOut(total, most, noun, plural = `${noun}s`) {
	return total > most ? `_${require_core.counted(total - most, `more ${noun}`, `more ${plural}`)} left out for space._` : "";
}
function bullets(items) {
	return items.map((item) => `- ${item}`).join("\n");
}
function table(header, alignments, rows) {
	return [
		header,
		alignments,
		...rows
	].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
Object.defineProperty(exports, "DETAILS", {
	enumerable: true,
	get: function() {
		return DETAILS;
	}
});
Object.defineProperty(exports, "bullets", {
	enumerable: true,
	get: function() {
		return bullets;
	}
});
Object.defineProperty(exports, "fold", {
	enumerable: true,
	get: function() {
		return fold;
	}
});
Object.defineProperty(exports, "leftOut", {
	enumerable: true,
	get: function() {
		return leftOut;
	}
});
Object.defineProperty(exports, "stack", {
	enumerable: true,
	get: function() {
		return stack;
	}
});
Object.defineProperty(exports, "table", {
	enumerable: true,
	get: function() {
		return table;
	}
});
