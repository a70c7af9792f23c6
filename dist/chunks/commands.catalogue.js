"use strict";
const require_core = require("./core.js");
// src/report/escape.ts
const UNSEEN = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]/gu;
const JOINER = /\u200c|\u200d|\ufe0f/;
function plain(text, length = 300) {
	return require_core.clipped(inert(require_core.clipped(text, length)), length);
}
function verbatim(text) {
	return text.trimEnd().split(/\r\n?|\n/).map((line) => line.split("	").map(inert).join("	")).join("\n");
}
function inert(line) {
	return line.replace(UNSEEN, (character, at) => JOINER.test(character) && /[^\p{ASCII}]/u.test(line[at - 1] ?? " ") ? character : codePointName(character)).replaceAll("##[", "## [").replaceAll("<!--", "<! --");
}
function codePointName(character) {
	return `⟨U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}⟩`;
}
function passage(text, length = 1e3) {
	const shown = plain(text, length);
	if (text.length <= length || !shown.endsWith("…")) return shown;
	return `${shown} (${require_core.counted(text.length - shown.length + 1, "character")} left out)`;
}
function logLine(line) {
	return line.replace(/^((?:\s|\p{Cc}\[\d+m)*):(?=:)/u, "$1: ");
}
function inertJson(value) {
	return `${JSON.stringify(value, null, 2).replace(/[\u007f-\u009f\u2028\u2029\p{Default_Ignorable_Code_Point}]|#(?=#\[)/gu, (character) => character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`))}\n`;
}
function wellFormed(text) {
	return text.replace(/\p{Cs}/gu, "�");
}
const WORD = /(?:\{[^{}]{0,80}\}|\S)+/g;
const NEEDS_CODE = /[\\$@`]|#\w|:\/\/|www\.|:[\w+-]+:|(?:gh|cve)-\d|ghsa-|\b[0-9a-f]{7,40}\b/i;
function markdownText(text, length = 1e3) {
	return passage(text, length).replace(WORD, markdownWord).replace(/^[-+=:/]/, "\\$&").replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}
function markdownWord(word) {
	if (!NEEDS_CODE.test(word)) return word.replace(/[*_~[\]<>&#|]/g, "\\$&");
	const [, opening = "", code = word, closing = ""] = /^([("“]*)(.+?)([.,;:?)"”]{0,3})$/.exec(word) ?? [];
	return code.endsWith("\\") || code.includes("(") ? codeSpan(word) : `${opening}${codeSpan(code)}${closing}`;
}
function markdownCode(text, length = 200) {
	return codeSpan(plain(text, length) || " ");
}
function codeSpan(text) {
	const code = text.replace(/`{40}(?=`)/g, "$& ");
	const fence = fenceFor(code, 1);
	const padding = code.startsWith("`") || code.endsWith("`") ? " " : "";
	return `${fence}${padding}${code}${padding}${fence}`;
}
function fenceFor(content, shortest) {
	const runs = content.match(/`+/g) ?? [];
	return "`".repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), shortest));
}
function tableText(text, length, markdown = markdownText) {
	return plain(text, length).split("|").map((part) => part.trim() === "" ? part : part.replace(/\S(?:.*\S)?/, (words) => markdown(words))).join("&#124;");
}
const LONGEST_URL = 2e3;
function markdownLink(label, url) {
	if (url === void 0 || !/^https?:\/\//.test(url) || url.length > LONGEST_URL) return label;
	return `[${label}](${wellFormed(url).replace(/[^\w.~:/?#@!&+,;=%-]/gu, (character) => [...Buffer.from(character)].map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join(""))})`;
}
// src/commands/catalogue.ts
const PAPER = {
	name: "paper",
	value: "FILE",
	about: "the main file or folder, if there are several"
};
const VENUE = {
	name: "venue",
	value: "ID",
	about: "such as neurips-2026"
};
const COMMANDS = [
	{
		name: "audit",
		mode: "quick-audit",
		summary: "Build and check the paper",
		model: "no",
		options: []
	},
	{
		name: "re-audit",
		mode: "re-audit",
		summary: "Audit again, and say what became of the last audit's findings",
		model: "if configured",
		options: []
	},
	{
		name: "review",
		argument: "focus",
		mode: "deep-review",
		summary: "Review the whole paper",
		model: "yes",
		options: [{
			name: "panels",
			value: "N",
			about: "1 to 5 independent panels; a proposal gets 3"
		}, {
			name: "grade",
			about: "have the panels give an unofficial grade"
		}]
	},
	{
		name: "gate",
		mode: "gate",
		summary: "Say whether the whole paper could be submitted, with an editor's screen",
		model: "if configured",
		options: [PAPER, VENUE]
	},
	{
		name: "polish",
		mode: "polish",
		summary: "Suggest better wording",
		model: "yes",
		options: []
	},
	{
		name: "fix",
		argument: "rule",
		summary: "Make the safe fixes",
		model: "no",
		options: [PAPER],
		changes: true,
		load: () => Promise.resolve().then(() => require("./commands.fix.fix.js"))
	},
	{
		name: "ignore",
		argument: "reason",
		summary: "Dismiss a finding for good",
		model: "no",
		options: [],
		changes: true,
		load: () => Promise.resolve().then(() => require("./commands.ignore.ignore.js"))
	},
	{
		name: "length",
		summary: "Show the length by section and file, and the cheapest cuts",
		model: "no",
		options: [PAPER, VENUE],
		load: () => Promise.resolve().then(() => require("./commands.length.length.js"))
	},
	{
		name: "arxiv",
		summary: "Make a checked zip for arXiv, without comments or notes",
		model: "no",
		options: [PAPER, {
			name: "flatten",
			about: "put all the text in one file"
		}],
		load: () => Promise.resolve().then(() => require("./commands.arxiv.arxiv.js"))
	},
	{
		name: "diff",
		argument: "ref",
		summary: "Make a PDF that marks the changes since the base, or since a tag",
		model: "no",
		options: [PAPER],
		load: () => Promise.resolve().then(() => require("./commands.diff.diff.js"))
	},
	{
		name: "rebuttal",
		argument: "reviews",
		summary: "Answer peer reviews, with every fact, promise and concern checked",
		model: "yes",
		options: [
			PAPER,
			VENUE,
			{
				name: "reviews",
				value: "FILE",
				about: "text, Markdown, PDF or OpenReview JSON"
			},
			{
				name: "limit",
				value: "N",
				about: "characters in all, or such as 5000/review, 500words or 1page"
			},
			{
				name: "quick",
				about: "stop after the board and the strategy"
			},
			{
				name: "auto",
				about: "do not pause for the authors' answers"
			},
			{
				name: "restart",
				about: "forget the reviews and answers so far"
			},
			{
				name: "finding",
				value: "FILE:LINE",
				about: "argue against one of Papergate's own findings"
			}
		],
		pauses: true,
		changes: true,
		load: () => Promise.resolve().then(() => require("./commands.rebuttal.rebuttal.js"))
	},
	{
		name: "continue",
		argument: "instructions",
		summary: "Go on from a pause, with any instructions, or with `skip 2`",
		model: "no",
		options: [],
		changes: true,
		load: async () => ({ run: (await Promise.resolve().then(() => require("./commands.steering.js")).then((n) => n.steering_exports)).resumeAmong(pausingTasks()) })
	},
	{
		name: "stop",
		summary: "End a command that has paused",
		model: "no",
		options: [],
		load: async () => ({ run: (await Promise.resolve().then(() => require("./commands.steering.js")).then((n) => n.steering_exports)).stopAmong(pausingTasks()) })
	},
	{
		name: "help",
		summary: "List the commands",
		model: "no",
		options: [],
		load: async () => {
			const { helpFor } = await Promise.resolve().then(() => require("./commands.help.js")).then((n) => n.help_exports);
			return { run: async ({ host }) => helpFor(COMMANDS, host.pen, host.options.model) };
		}
	}
];
function pausingTasks() {
	return COMMANDS.filter((command) => command.mode === void 0 && command.pauses === true);
}
function commandNamed(name) {
	return COMMANDS.find((command) => command.name === name);
}
Object.defineProperty(exports, "COMMANDS", {
	enumerable: true,
	get: function() {
		return COMMANDS;
	}
});
Object.defineProperty(exports, "commandNamed", {
	enumerable: true,
	get: function() {
		return commandNamed;
	}
});
Object.defineProperty(exports, "fenceFor", {
	enumerable: true,
	get: function() {
		return fenceFor;
	}
});
Object.defineProperty(exports, "inertJson", {
	enumerable: true,
	get: function() {
		return inertJson;
	}
});
Object.defineProperty(exports, "logLine", {
	enumerable: true,
	get: function() {
		return logLine;
	}
});
Object.defineProperty(exports, "markdownCode", {
	enumerable: true,
	get: function() {
		return markdownCode;
	}
});
Object.defineProperty(exports, "markdownLink", {
	enumerable: true,
	get: function() {
		return markdownLink;
	}
});
Object.defineProperty(exports, "markdownText", {
	enumerable: true,
	get: function() {
		return markdownText;
	}
});
Object.defineProperty(exports, "passage", {
	enumerable: true,
	get: function() {
		return passage;
	}
});
Object.defineProperty(exports, "plain", {
	enumerable: true,
	get: function() {
		return plain;
	}
});
Object.defineProperty(exports, "tableText", {
	enumerable: true,
	get: function() {
		return tableText;
	}
});
Object.defineProperty(exports, "verbatim", {
	enumerable: true,
	get: function() {
		return verbatim;
	}
});
Object.defineProperty(exports, "wellFormed", {
	enumerable: true,
	get: function() {
		return wellFormed;
	}
});
