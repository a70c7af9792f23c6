"use strict";
const require_core = require("./core.js");
// src/pipeline/attachments.ts
const depthOf = ({ main }) => main.path.split("/").length;
async function withAttachments(finding, workspace, folder, agency) {
	const limited = agency.sections.filter(({ required, limit }) => required === "attachment" && limit);
	if (limited.length === 0) return finding;
	const found = await finding.catch((error) => {
		if (error instanceof require_core.CannotTellError) return [];
		throw error;
	});
	const documents = await require_core.documentsIn(workspace, folder);
	const holds = (paper, section) => require_core.namedAttachments(paper, agency).includes(section) || require_core.findParts(paper, agency).some((part) => part.section === section);
	const chosen = new Map(found.map((each) => [each.paper.main.path, each]));
	const doubts = [];
	for (const section of limited) {
		if ([...chosen.values()].some(({ paper }) => require_core.outlinedFor(paper, agency).found.has(section))) continue;
		const all = documents.filter((paper) => holds(paper, section));
		const nearest = all.filter((paper) => all.every((other) => depthOf(paper) <= depthOf(other)));
		const [paper, rival] = nearest;
		if (rival) {
			const paths = nearest.map(({ main }) => main.path);
			doubts.push(`"${section.title}" was not checked: it may be ${require_core.listed(paths, "or")}. Give its path.`);
		} else if (paper && !chosen.has(paper.main.path)) chosen.set(paper.main.path, {
			paper,
			assumptions: []
		});
	}
	if (found.length === 0 && (chosen.size < 2 || doubts.length > 0)) return finding;
	const added = [...chosen.keys()].slice(found.length);
	return [...chosen.values()].map(({ paper, assumptions }, at) => ({
		paper,
		assumptions: [...assumptions.filter((text) => !added.some((path) => text.includes(path))), ...at ? [] : doubts]
	}));
}
exports.withAttachments = withAttachments;
