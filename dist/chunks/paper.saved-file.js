"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_vendor_iconv_lite = require("../vendor/iconv-lite.js");
// src/paper/saved-file.ts
var import_lib = require_rolldown_runtime.__toESM(require_vendor_iconv_lite.require_lib(), 1);
var SavedFile = class {
	#bytes;
	#source;
	#unit;
	#lines = [];
	#lastPlaces = new Map();
	constructor(bytes, source) {
		this.#bytes = bytes;
		this.#source = source;
		this.#unit = source.encoding.startsWith("utf-16") ? 2 : 1;
		const units = import_lib.default.decode(bytes, this.#unit === 2 ? source.encoding : "latin1", { stripBOM: false });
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
		if (!this.#lastPlaces.has(line)) {
			const bytes = this.#bytes.subarray(saved.start, saved.end);
			const encoding = [this.#source.encoding, "windows-1252"].find((name) => import_lib.default.encode(text, name).equals(bytes));
			const { start: offset, lineEnd } = saved;
			this.#lastPlaces.set(line, encoding === void 0 ? void 0 : {
				column: 1,
				offset,
				encoding,
				lineEnd
			});
		}
		const last = this.#lastPlaces.get(line);
		if (last === void 0) return void 0;
		const between = text.slice(Math.min(last.column, column) - 1, Math.max(last.column, column) - 1);
		const step = Math.sign(column - last.column) * import_lib.default.encode(between, last.encoding).length;
		const place = {
			...last,
			column,
			offset: last.offset + step
		};
		this.#lastPlaces.set(line, place);
		return place;
	}
	#encode(text, encoding) {
		const bytes = import_lib.default.encode(text, encoding);
		return import_lib.default.decode(bytes, encoding, { stripBOM: false }) === text ? bytes : void 0;
	}
};
Object.defineProperty(exports, "SavedFile", {
	enumerable: true,
	get: function() {
		return SavedFile;
	}
});
