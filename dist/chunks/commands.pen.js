"use strict";
const require_core = require("./core.js");
const require_catalogue = require("./commands.catalogue.js");
const require_layout = require("./report.summary.layout.js");
const require_pen = require("./report.terminal.pen.js");
// src/commands/pen.ts
const LONGEST_CELL = 400;
function numbered(items) {
	return items.map((item, index) => `${index + 1}. ${item}`).join("\n");
}
function markdownPen(fileUrl) {
	return {
		text: require_catalogue.markdownText,
		code: require_catalogue.markdownCode,
		strong: (text) => `**${require_catalogue.markdownText(text)}**`,
		command: (text) => require_catalogue.markdownCode(`/${text}`),
		place: (file, line) => require_catalogue.markdownLink(require_catalogue.markdownCode(require_core.placeName(file, line)), fileUrl?.(file, line)),
		block(text, language = "text") {
			const lines = require_catalogue.verbatim(text).replace(/`{40}(?=`)/g, "$& ");
			const fence = require_catalogue.fenceFor(lines, 3);
			return `${fence}${language}\n${lines}\n${fence}`;
		},
		table: (header, text) => text.length === 0 ? "" : require_layout.table(header, header.map(() => ":--"), text.map((row) => row.map((cell) => require_catalogue.tableText(cell, LONGEST_CELL)))),
		bullets: require_layout.bullets,
		numbered,
		fold: require_layout.fold
	};
}
const terminalPen = {
	text: (text, length) => require_catalogue.logLine(require_catalogue.passage(text, length)),
	code: (text, length) => require_catalogue.logLine(require_catalogue.plain(text, length)),
	strong: (text) => require_catalogue.logLine(require_catalogue.plain(text)),
	command: (text) => `\`papergate ${require_catalogue.plain(text)}\``,
	place: (file, line) => require_catalogue.logLine(require_core.placeName(require_catalogue.plain(file), line)),
	block: (text) => require_catalogue.verbatim(text).split("\n").map(require_catalogue.logLine).join("\n"),
	table(header, text) {
		if (text.length === 0) return "";
		const rows = [header, ...text].map((row) => row.map((cell) => require_catalogue.plain(cell, LONGEST_CELL)));
		const widths = header.map((_, column) => Math.max(...rows.map((row) => require_pen.cellsOf(row[column] ?? ""))));
		const lineOf = (row) => row.map((cell, at) => cell + " ".repeat((widths[at] ?? 0) - require_pen.cellsOf(cell))).join("  ");
		return rows.map((row) => require_catalogue.logLine(lineOf(row).trimEnd())).join("\n");
	},
	bullets: require_layout.bullets,
	numbered,
	fold: (title, blocks) => require_layout.stack(blocks) && `${title}\n${require_layout.stack(blocks)}`
};
Object.defineProperty(exports, "markdownPen", {
	enumerable: true,
	get: function() {
		return markdownPen;
	}
});
Object.defineProperty(exports, "terminalPen", {
	enumerable: true,
	get: function() {
		return terminalPen;
	}
});
