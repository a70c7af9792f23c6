"use strict";
// src/commands/spoken-lines.ts
const FENCE = /^\s*(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?![^`]*`)|~{3,})/;
const HTML_BLOCK = /<!--|-->|<\/?(?:pre|code|blockquote)\b/gi;
function* spokenLines(text) {
	let fence;
	let [depth, start] = [0, 0];
	for (const line of text.split("\n")) {
		const marks = FENCE.exec(line)?.[1];
		if (fence !== void 0) {
			if (marks?.startsWith(fence) && line.trim() === marks) fence = void 0;
		} else if (marks !== void 0 && depth === 0) fence = marks;
		else {
			if (depth === 0) yield {
				line,
				start
			};
			for (const [tag] of line.replace(/`[^`]*`/g, "").matchAll(HTML_BLOCK)) depth = Math.max(0, depth + (/^(-->|<\/)/.test(tag) ? -1 : 1));
		}
		start += line.length + 1;
	}
}
Object.defineProperty(exports, "spokenLines", {
	enumerable: true,
	get: function() {
		return spokenLines;
	}
});
