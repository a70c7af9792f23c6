import { n as counted, t as clipped } from "./wording.js";
// src/report/escape.ts
const UNSEEN = /[\p{Cc}\p{Cs}\p{Default_Ignorable_Code_Point}]/gu;
const JOINER = /\u200c|\u200d|\ufe0f/;
function plain(text, length = 300) {
	const line = clipped(text, length);
	const visible = line.replace(UNSEEN, (character, at) => JOINER.test(character) && /[^\p{ASCII}]/u.test(line[at - 1] ?? " ") ? character : codePointName(character));
	return clipped(visible.replaceAll("##[", "## [").replaceAll("<!--", "<! --"), length);
}
function codePointName(character) {
	return `⟨U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}⟩`;
}
function passage(text, length = 1e3) {
	const shown = plain(text, length);
	if (text.length <= length || !shown.endsWith("…")) return shown;
	return `${shown} (${counted(text.length - shown.length + 1, "character")} left out)`;
}
function logLine(line) {
	return line.replace(/^(\s*):(?=:)/, "$1: ");
}
function inertJson(value) {
	return `${JSON.stringify(value, null, 2).replace(/[\u007f-\u009f\u2028\u2029\p{Bidi_Control}]|#(?=#\[)/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`)}\n`;
}
function wellFormed(text) {
	return text.replace(/\p{Cs}/gu, "�");
}
const WORD = /(?:\{[^{}]{0,80}\}|\S)+/g;
const NEEDS_CODE = /[\\$@`]|#\w|:\/\/|www\.|:[\w+-]+:|gh-\d|\b[0-9a-f]{7,40}\b/i;
function markdownText(text, length = 1e3) {
	return passage(text, length).replace(WORD, markdownWord).replace(/^[-+=:]/, "\\$&").replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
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
export { markdownLink as a, plain as c, markdownCode as i, tableText as l, inertJson as n, markdownText as o, logLine as r, passage as s, fenceFor as t, wellFormed as u };
