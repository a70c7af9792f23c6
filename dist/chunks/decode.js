import { isUtf8 } from "node:buffer";
import { t as SourceFile } from "./source.js";
// src/paper/decode.ts
let legacy;
var LegacyEncodingsNeeded = class extends Error {};
async function withDecoding(read) {
	try {
		return read();
	} catch (error) {
		if (!(error instanceof LegacyEncodingsNeeded)) throw error;
		legacy = await import("./legacy-encodings.js");
		return read();
	}
}
function decode(path, content) {
	const { text, encoding } = decodeBytes(Buffer.from(content.buffer, content.byteOffset, content.byteLength));
	const unmarked = text.startsWith("﻿") ? text.slice(1) : text;
	return new SourceFile(path, unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked, encoding);
}
function decodeBytes(bytes) {
	const wide = utf16Order(bytes);
	if (wide) return {
		text: new TextDecoder(wide).decode(bytes),
		encoding: wide
	};
	if (isUtf8(bytes)) return {
		text: bytes.toString("utf8"),
		encoding: "utf-8"
	};
	if (legacy === void 0) throw new LegacyEncodingsNeeded();
	return legacy.decodeLegacy(bytes);
}
function utf16Order(bytes) {
	if (bytes[0] === 255 && bytes[1] === 254) return "utf-16le";
	if (bytes[0] === 254 && bytes[1] === 255) return "utf-16be";
	const sample = bytes.subarray(0, 512);
	if (!sample.includes(0)) return void 0;
	const zeros = (parity) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
	if (zeros(1) > sample.length / 4) return "utf-16le";
	return zeros(0) > sample.length / 4 ? "utf-16be" : void 0;
}
export { withDecoding as n, decode as t };
