// src/paper/source.ts
var SourceFile = class {
	path;
	text;
	encoding;
	#lineStarts;
	constructor(path, text, encoding = "utf-8") {
		this.path = path;
		this.text = text;
		this.encoding = encoding;
	}
	get lineCount() {
		return this.#starts().length;
	}
	positionAt(offset) {
		const starts = this.#starts();
		const index = lastAtOrBefore(starts, offset, (start) => start);
		return {
			line: index + 1,
			column: offset - (starts[index] ?? 0) + 1
		};
	}
	lineSpan(line) {
		const starts = this.#starts();
		const index = Math.min(Math.max(line, 1), starts.length) - 1;
		return {
			file: this,
			start: starts[index] ?? 0,
			end: (starts[index + 1] ?? this.text.length + 1) - 1
		};
	}
	#starts() {
		if (this.#lineStarts === void 0) {
			this.#lineStarts = [0];
			for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) this.#lineStarts.push(at + 1);
		}
		return this.#lineStarts;
	}
};
function sourceOf(span) {
	return span.file.text.slice(span.start, span.end);
}
function openingOf({ file, start, end }) {
	return {
		file,
		start,
		end: Math.min(end, file.lineSpan(file.positionAt(start).line).end)
	};
}
function placeOf(span) {
	return `${span.file.path}:${span.file.positionAt(span.start).line}`;
}
function lastAtOrBefore(items, value, keyOf) {
	let low = 0;
	let high = items.length;
	while (low < high) {
		const middle = low + high >>> 1;
		if (keyOf(items[middle]) <= value) low = middle + 1;
		else high = middle;
	}
	return low - 1;
}
export { sourceOf as a, placeOf as i, lastAtOrBefore as n, openingOf as r, SourceFile as t };
