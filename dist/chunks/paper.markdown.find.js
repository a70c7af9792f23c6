"use strict";
const require_core = require("./core.js");
const require_section_files = require("./paper.markdown.section-files.js");
// src/paper/markdown/find.ts
async function findMarkdown(workspace, folder, isMeant) {
	const paths = await require_section_files.sectionFiles(workspace, folder);
	const hasTex = (await workspace.find(folder, ["tex"])).length > 0;
	if (paths.length === 0 || !(isMeant && !hasTex || require_section_files.looksScholarly(workspace, paths))) return [];
	const paper = await require_core.readPaper(workspace, `${folder || "."}/`);
	const [first, last] = [paths[0], paths.at(-1)];
	const assumption = `Read ${paths.length} Markdown files as one document, from ${first} to ${last}.`;
	return [{
		paper,
		assumptions: paths.length > 1 ? [assumption] : []
	}];
}
exports.findMarkdown = findMarkdown;
