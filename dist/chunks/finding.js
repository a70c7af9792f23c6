import { D as string, a as _enum, l as array, p as int, u as boolean, x as object } from "../vendor/zod.js";
// src/findings/finding.ts
const position = int().min(1);
const editSchema = object({
	file: string(),
	line: position,
	column: position,
	end_line: position,
	end_column: position,
	text: string()
});
const SEVERITIES = [
	"major",
	"moderate",
	"minor"
];
const findingSchema = object({
	rule: string(),
	file: string(),
	line: position,
	end_line: position,
	column: position.optional(),
	end_column: position.optional(),
	subject: string(),
	title: string(),
	quote: string(),
	explanation: string(),
	fix: object({
		safe: boolean(),
		edits: array(editSchema)
	}).optional(),
	fingerprint: string(),
	severity: _enum(SEVERITIES),
	gate_blocker: boolean(),
	fails_gate: boolean(),
	confidence: _enum([
		"high",
		"medium",
		"low"
	]),
	source_kind: _enum(["script", "llm"]),
	quote_verified: boolean(),
	comment_type: _enum([
		"methodology",
		"claim_accuracy",
		"presentation",
		"missing_information"
	]),
	source_section: string().nullable(),
	related_sections: array(string()),
	root_cause_key: string(),
	review_lane: string().nullable(),
	status: _enum([
		"NEW",
		"NOT_ADDRESSED",
		"PARTIALLY_ADDRESSED",
		"FULLY_ADDRESSED"
	]).optional(),
	status_note: string().optional(),
	issue_kind: string().optional(),
	raised_by: array(string()).optional(),
	evidence: array(object({
		file: string(),
		line: position,
		quote: string()
	})).optional(),
	passages: array(string()).optional()
});
function worstFirst(a, b) {
	return Number(b.fails_gate) - Number(a.fails_gate) || Number(b.gate_blocker) - Number(a.gate_blocker) || SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || Number(b.status === "NEW") - Number(a.status === "NEW") || (a.file < b.file ? -1 : Number(a.file > b.file)) || a.line - b.line || (a.column ?? 0) - (b.column ?? 0);
}
export { findingSchema as n, worstFirst as r, SEVERITIES as t };
