"use strict";
const require_core = require("./core.js");
const require_catalogue = require("./commands.catalogue.js");
const require_status = require("./report.status.js");
// src/report/sarif.ts
const MOST_RESULTS = 25e3;
const LONGEST_DESCRIPTION = 1024;
function renderSarif(report, rules, toolVersion) {
	const findings = require_status.distinctFindings(report);
	const shown = findings.slice(0, MOST_RESULTS);
	const described = new Map(rules.map((rule) => [rule.id, rule]));
	for (const { rule: id } of shown) if (!described.has(id)) described.set(id, {
		id,
		summary: id,
		description: id
	});
	const ruleIndex = new Map([...described.keys()].map((id, index) => [id, index]));
	const notes = [...report.notices, ...report.papers.flatMap(gapsIn)];
	if (shown.length < findings.length) notes.push(`${require_core.counted(findings.length - shown.length, "finding")} left out.`);
	const run = {
		tool: { driver: {
			name: "Papergate",
			version: toolVersion,
			rules: [...described.values()].map(descriptor)
		} },
		columnKind: "utf16CodeUnits",
		invocations: [{
			executionSuccessful: report.papers.every(({ build }) => build.status !== "unavailable"),
			toolExecutionNotifications: notes.map((note) => ({
				level: "warning",
				message: message(note)
			}))
		}],
		results: shown.map((finding) => ({
			...result(finding),
			ruleIndex: ruleIndex.get(finding.rule)
		})),
		properties: { gate: report.gate }
	};
	return require_catalogue.inertJson({
		$schema: "https://json.schemastore.org/sarif-2.1.0.json",
		version: "2.1.0",
		runs: [run]
	});
}
function gapsIn(paper) {
	const note = require_status.buildNoteOf(paper);
	return [...note ? [`${note.headline} ${note.detail}`] : [], ...require_status.skippedByReason(paper).map(({ reason, checks }) => `Not checked: ${checks.join(", ")}. ${reason}`)].map((gap) => `${paper.main}: ${gap}`);
}
function descriptor({ id, summary, description }) {
	return {
		id: require_catalogue.plain(id, 255),
		shortDescription: { text: require_catalogue.plain(summary, LONGEST_DESCRIPTION) },
		fullDescription: { text: require_catalogue.plain(description, LONGEST_DESCRIPTION) },
		help: { text: require_catalogue.passage(description, 1e4) }
	};
}
function message(text) {
	const shown = require_catalogue.logLine(require_catalogue.passage(text, 3e3)).replaceAll("](", "] (");
	return { text: /\{\d+\}/.test(shown) ? shown.replace(/[{}]/g, "$&$&") : shown };
}
const WHOLE_FILE = {
	line: 1,
	end_line: 1
};
function result(finding) {
	const title = `${finding.page === void 0 ? "" : `Page ${finding.page}: `}${finding.title.trim() || finding.rule}`;
	return {
		ruleId: require_catalogue.plain(finding.rule, 255),
		level: levelOf(finding),
		message: message(`${title}${/[.?!]$/.test(title) ? "" : "."} ${finding.explanation}`),
		locations: [{ physicalLocation: {
			artifactLocation: artifact(finding.file),
			region: region(finding.page ? WHOLE_FILE : finding)
		} }],
		partialFingerprints: {
			primaryLocationLineHash: finding.fingerprint,
			"papergate/v1": finding.fingerprint
		},
		baselineState: finding.status && BASELINE_STATES[finding.status],
		fixes: finding.fix?.edits.length ? [fix(finding.fix.edits, finding.fix.safe)] : void 0,
		properties: {
			gate_blocker: finding.gate_blocker,
			fails_gate: finding.fails_gate,
			confidence: finding.confidence,
			source_kind: finding.source_kind
		}
	};
}
const BASELINE_STATES = {
	NEW: "new",
	NOT_ADDRESSED: "unchanged",
	PARTIALLY_ADDRESSED: "updated",
	FULLY_ADDRESSED: "absent"
};
function levelOf(finding) {
	if (require_status.blocks(finding)) return "error";
	return finding.severity === "minor" ? "note" : "warning";
}
function artifact(file) {
	return { uri: require_catalogue.wellFormed(file).split("/").filter(Boolean).map(encodeURIComponent).join("/") || "." };
}
function region(place) {
	const endLine = Math.max(place.line, place.end_line);
	const backwards = endLine === place.line && (place.end_column ?? 1) < (place.column ?? 1);
	return {
		startLine: place.line,
		startColumn: place.column,
		endLine,
		endColumn: backwards ? void 0 : place.end_column
	};
}
function fix(edits, safe) {
	return {
		description: { text: safe ? "Safe fix" : "Suggested fix: check it before you apply it" },
		artifactChanges: [...require_core.groupBy(edits, ({ file }) => file)].map(([file, inFile]) => ({
			artifactLocation: artifact(file),
			replacements: inFile.map((edit) => ({
				deletedRegion: region(edit),
				insertedContent: { text: edit.text }
			}))
		}))
	};
}
exports.renderSarif = renderSarif;
