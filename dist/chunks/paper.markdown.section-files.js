"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_core = require("./core.js");
// src/paper/markdown/section-files.ts
const SIDE_FILE = /^(readme|licen[cs]e|copying|changelog|changes|history|contributing|code.of.conduct|security|agents|claude|gemini|skill|todo|notes?|reviews?|rebuttal|response|papergate|说明|笔记)($|[._ -](?:[a-z]{2}([_-][a-z]+)?|\d+|report|summary)$)|^_/i;
const SECTION_FOLDER = /^(\d.*|sec(tion)?s?|chapters?|parts?|contents?|text|paper|manuscript|proposal|正文|章节|申请书|标书)$/i;
const SCHOLARLY = /^\W{0,12}[\d. ]*(abstract|specific aims|project (summary|description)|related work)\W*$|摘\s*要|立项依据|研究内容/im;
const HAN_DIGITS = "一二三四五六七八九";
const collator = new Intl.Collator("en", {
	numeric: true,
	sensitivity: "base"
});
async function sectionFiles(workspace, folder) {
	const { default: glob } = await Promise.resolve().then(() => require_rolldown_runtime.__toESM(require("../vendor/fast-glob.js").default, 1));
	return (await glob("**/*.{md,markdown}", {
		cwd: (0, node_path.join)(workspace.root, folder),
		deep: 3,
		caseSensitiveMatch: false,
		followSymbolicLinks: false,
		onlyFiles: false,
		suppressErrors: true,
		ignore: ["**/node_modules/**"]
	})).filter((name) => {
		const folders = name.split("/").slice(0, -1);
		return !SIDE_FILE.test(node_path.posix.parse(name).name) && folders.every((each) => SECTION_FOLDER.test(each));
	}).sort((a, b) => collator.compare(sortKey(a), sortKey(b)) || (a < b ? -1 : 1)).map((name) => node_path.posix.join(folder, name)).filter((path) => workspace.lookUp(path) === "file");
}
function looksScholarly(workspace, paths) {
	const isNumbered = (path) => /^\d{1,2}\D/.test(node_path.posix.basename(path));
	if (paths.filter(isNumbered).length > 1) return true;
	return paths.some((path) => SCHOLARLY.test(`${path}\n${require_core.roughText(workspace.readPart(path, 0, 2e4))}`));
}
function sortKey(name) {
	const digit = (character) => character ? HAN_DIGITS.indexOf(character) + 1 : 0;
	return name.replace(/\.\w+$/, "").replace(/(?<=^|\/)[（(第]?(?:([一-龥])?(十))?([一二三四五六七八九])?(?=[）)、章节部. _-])/g, (whole, tens, ten, ones) => ten || ones ? String((ten ? 10 * (digit(tens) || 1) : 0) + digit(ones)) : whole);
}
Object.defineProperty(exports, "looksScholarly", {
	enumerable: true,
	get: function() {
		return looksScholarly;
	}
});
Object.defineProperty(exports, "sectionFiles", {
	enumerable: true,
	get: function() {
		return sectionFiles;
	}
});
