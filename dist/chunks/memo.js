import { D as string, _ as literal, b as number, l as array, x as object } from "../vendor/zod.js";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { n as findingSchema } from "./finding.js";
// src/base/packing.ts
function packed(value) {
	return deflateRawSync(JSON.stringify(value)).toString("base64");
}
function unpacked(data, mostBytes) {
	try {
		return JSON.parse(inflateRawSync(Buffer.from(data, "base64"), { maxOutputLength: mostBytes }).toString());
	} catch {
		return;
	}
}
// src/findings/memo.ts
const MEMO_VERSION = 1;
const MOST_MEMO_BYTES = 52428800;
const BLOCK = /^<!-- papergate:audit:v(\d+) (\S+) -->\s*$/gm;
const memoSchema = object({
	version: literal(MEMO_VERSION),
	papers: array(object({
		main: string(),
		findings: array(findingSchema),
		seen: array(string()),
		words: number(),
		body_lines: number().nullable()
	}))
});
function memoOf({ papers }) {
	return {
		version: MEMO_VERSION,
		papers: papers.map(({ main, findings, review, length: { words, body_lines } }) => ({
			main,
			findings: [...findings, ...review.muted ?? []].filter(({ review_lane }) => review_lane !== "polish"),
			seen: review.seen ?? [],
			words,
			body_lines
		}))
	};
}
function memoBlock(report) {
	return `<!-- papergate:audit:v${MEMO_VERSION} ${packed(memoOf(report))} -->\n`;
}
function memoInMarkdown(markdown) {
	const data = [...markdown.matchAll(BLOCK)].at(-1)?.[2];
	return data === void 0 ? void 0 : memoSchema.safeParse(unpacked(data, MOST_MEMO_BYTES)).data;
}
export { packed as a, memoSchema as i, memoInMarkdown as n, unpacked as o, memoOf as r, memoBlock as t };
