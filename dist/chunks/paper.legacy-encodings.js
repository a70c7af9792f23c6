"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_buffer = require("node:buffer");
const require_vendor_iconv_lite = require("../vendor/iconv-lite.js");
const require_vendor_chardet = require("../vendor/chardet.js");
// src/paper/guess-encoding.ts
var import_lib = require_rolldown_runtime.__toESM(require_vendor_iconv_lite.require_lib(), 1);
var import_lib$1 = require_vendor_chardet.require_lib();
const SCRIPTS = [
	{
		encoding: "euc-kr",
		characters: /([\xa1\xb0-\xc8][\xa1-\xfe])|[\x81-\xfe].?/gs,
		sign: /[\xa1-\xfe]{2} [\xb0-\xc8]|(?:[\xa1-\xfe][^\x80-\xff]{0,200}){20}/
	},
	{
		encoding: "gb18030",
		characters: /([\xa1-\xa3\xb0-\xd7][\xa1-\xfe])|[\x81-\xfe].?/gs
	},
	{
		encoding: "euc-jp",
		characters: /([\xa1\xa3-\xa5\xb0-\xcf][\xa1-\xfe])|[\x81-\xfe].?/gs,
		sign: /[\xa4\xa5]/
	},
	{
		encoding: "big5",
		characters: /([\xa1\xa4-\xc6][@-~\xa1-\xfe])|[\x81-\xfe].?/gs
	},
	{
		encoding: "shift_jis",
		characters: /([\x81-\x83\x88-\x98][@-~\x80-\xfc])|[\x81-\x9f\xe0-\xfc].?/gs
	},
	{
		encoding: "windows-1251",
		characters: /([\xc0-\xdf]?[\xe0-\xff\xb8]+)/g
	},
	{
		encoding: "koi8-r",
		characters: /([\xe0-\xff]?[\xc0-\xdf\xa3]+)/g
	}
];
const MARKS = String.raw`\x80\x85\x91-\x97\xa0\xab\xb0\xbb`;
const LETTERS = String.raw`\x8a\x8c\x8e\x9a\x9c\x9e\xa1\xbf-\xff`;
const WESTERN = new RegExp(String.raw`(?<![\x80-\xff])(?:[^\0-\x7f\x81-\x83\x88\x8d\x8f\x90\x9d]|[${MARKS}]{2}|[\x91-\x97\xa0][${LETTERS}]` + String.raw`|(?<=[a-zA-Z])[${MARKS}${LETTERS}]{2,3}|[${MARKS}${LETTERS}]{2,3}(?=[a-zA-Z]))(?![\x80-\xff])`, "g");
const TIE = .05;
const LEAST_CONFIDENCE = 30;
function guessEncoding(sample) {
	const total = highBytesIn(sample);
	const shareOf = (parts) => highBytesIn(parts.join("")) / total;
	const fits = SCRIPTS.filter(({ sign }) => sign?.test(sample) ?? true).map(({ encoding, characters }) => ({
		encoding,
		share: shareOf([...sample.matchAll(characters)].map((match) => match[1] ?? ""))
	}));
	const best = Math.max(...fits.map(({ share }) => share));
	if (shareOf(sample.match(WESTERN) ?? []) >= best - TIE) return "windows-1252";
	const tied = fits.filter(({ share }) => share >= best - TIE).map(({ encoding }) => encoding);
	return (0, import_lib$1.analyse)(Buffer.from(sample, "latin1")).filter(({ confidence }) => confidence > LEAST_CONFIDENCE).map(({ name }) => name.toLowerCase()).find((name) => tied.includes(name)) ?? tied[0] ?? "windows-1252";
}
function highBytesIn(text) {
	return text.replace(/[^\x80-\xff]+/g, "").length;
}
// src/paper/legacy-encodings.ts
const DECLARED = {
	latin2: "iso-8859-2",
	latin5: "iso-8859-9",
	latin9: "iso-8859-15",
	cp1250: "windows-1250",
	cp1251: "windows-1251",
	"koi8-r": "koi8-r",
	applemac: "macintosh",
	gb: "gb18030",
	gbk: "gb18030",
	bg5: "big5",
	sjis: "shift_jis",
	jis: "euc-jp",
	ks: "euc-kr"
};
const DECLARATION = /^[^%\r\n]*(?:\[([\w-]+)\]\s*\{inputenc\}|\\begin\{CJK\*?\}\{(\w+)\})/m;
const SAMPLE_BYTES = 65536;
const LONGEST_SAMPLED_LINE = 4096;
function decodeLegacy(bytes, inherited) {
	const asBytes = bytes.toString("latin1");
	const lines = sampleOf(asBytes);
	if (lines.filter((line) => (0, node_buffer.isUtf8)(Buffer.from(line, "latin1"))).length * 2 >= lines.length) return {
		text: decodeLineByLine(asBytes),
		encoding: "utf-8"
	};
	const [, option, environment] = DECLARATION.exec(asBytes.slice(0, SAMPLE_BYTES)) ?? [];
	const declared = (environment ?? option ?? inherited ?? "").toLowerCase();
	const encoding = (Object.hasOwn(DECLARED, declared) ? DECLARED[declared] : void 0) ?? guessEncoding(lines.map((line) => line.slice(0, LONGEST_SAMPLED_LINE)).join("\n"));
	return {
		text: encoding === "windows-1252" && !/[\x80-\x9f]/.test(asBytes) ? asBytes : import_lib.default.decode(bytes, encoding),
		encoding
	};
}
function sampleOf(asBytes) {
	const lines = [];
	let size = 0;
	for (const { 0: rest, index } of asBytes.matchAll(/[\x80-\xff][^\r\n]*/g)) {
		lines.push(asBytes.charAt(index - 1) + rest);
		size += rest.length;
		if (size > SAMPLE_BYTES) break;
	}
	return lines;
}
function decodeLineByLine(asBytes) {
	return asBytes.replace(/[\x80-\xff][^\r\n]*/g, (rest) => {
		const bytes = Buffer.from(rest, "latin1");
		return (0, node_buffer.isUtf8)(bytes) ? bytes.toString("utf8") : import_lib.default.decode(bytes, "windows-1252");
	});
}
exports.decodeLegacy = decodeLegacy;
