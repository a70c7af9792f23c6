"use strict";
let node_util = require("node:util");
const require_catalogue = require("./commands.catalogue.js");
function label(text, ...styles) {
	return [
		text.padEnd(10),
		"bold",
		...styles
	];
}
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\uff01-\uff60\p{Emoji_Presentation}]/gu;
function cellsOf(text) {
	if (/^[ -~]*$/.test(text)) return text.length;
	return [...text].length + (text.match(WIDE)?.length ?? 0) - (text.match(/\p{Mn}/gu)?.length ?? 0);
}
function fitted(text, cells) {
	if (cellsOf(text) <= cells) return text;
	let kept = "";
	let used = 1;
	for (const character of text) {
		used += cellsOf(character);
		if (used > cells) break;
		kept += character;
	}
	return `${kept.trimEnd()}…`;
}
var Pen = class {
	width;
	colour;
	lines = [];
	constructor(width, colour) {
		this.width = width;
		this.colour = colour;
	}
	gap() {
		if (this.lines.length > 0 && this.lines.at(-1) !== "") this.lines.push("");
	}
	line(...runs) {
		const styled = runs.map((run) => {
			if (typeof run === "string") return run;
			const [text, ...styles] = run;
			return this.colour && text !== "" ? (0, node_util.styleText)(styles, text, { validateStream: false }) : text;
		});
		this.lines.push(require_catalogue.logLine(styled.join("").trimEnd()));
	}
	paragraph(lead, ...runs) {
		const indent = cellsOf(typeof lead === "string" ? lead : lead[0]);
		let line = [lead];
		let used = indent;
		for (const run of runs) {
			const [text, ...styles] = typeof run === "string" ? [run] : run;
			let pending = "";
			for (const word of text.match(/ *(?:\p{sc=Han}\p{P}*|[^ \p{sc=Han}]+)/gu) ?? []) {
				if (used > indent && used + cellsOf(word) > this.width) {
					this.line(...line, [pending, ...styles]);
					[line, used, pending] = [
						[" ".repeat(indent)],
						indent,
						""
					];
				}
				const piece = used === indent ? word.trimStart() : word;
				pending += piece;
				used += cellsOf(piece);
			}
			line.push([pending, ...styles]);
		}
		this.line(...line);
	}
	toString() {
		return `${this.lines.join("\n")}\n`;
	}
};
Object.defineProperty(exports, "Pen", {
	enumerable: true,
	get: function() {
		return Pen;
	}
});
Object.defineProperty(exports, "cellsOf", {
	enumerable: true,
	get: function() {
		return cellsOf;
	}
});
Object.defineProperty(exports, "fitted", {
	enumerable: true,
	get: function() {
		return fitted;
	}
});
Object.defineProperty(exports, "label", {
	enumerable: true,
	get: function() {
		return label;
	}
});
