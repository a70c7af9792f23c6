import { o as __toESM } from "./rolldown-runtime.js";
import { isUtf8 } from "node:buffer";
import { t as require_lib } from "../vendor/chardet.js";
import { t as require_lib$1 } from "../vendor/iconv-lite.js";
// src/paper/legacy-encodings.ts
var import_lib = require_lib();
var import_lib$1 = __toESM(require_lib$1(), 1);
const DECLARED = {
	latin2: "iso-8859-2",
	latin5: "iso-8859-9",
	latin9: "iso-8859-15",
	cp1250: "windows-1250",
	cp1251: "windows-1251",
	"koi8-r": "koi8-r",
	applemac: "macintosh",
	gbk: "gb18030",
	bg5: "big5"
};
const DECLARATION = /^[^%\n]*(?:\[([\w-]+)\]\s*\{inputenc\}|\\begin\{CJK\*?\}\{(\w+)\})/m;
const UNSPACED_SCRIPTS = /^(GB18030|Big5|Shift_JIS|EUC-JP|EUC-KR|windows-1251|KOI8-R)$/;
const SAMPLE_BYTES = 65536;
function decodeLegacy(bytes) {
	const asBytes = bytes.toString("latin1");
	const lines = asBytes.split(/(?<=[\r\n])/).filter((line) => /[\x80-\xff]/.test(line));
	if (lines.filter((line) => isUtf8(Buffer.from(line, "latin1"))).length * 2 >= lines.length) return {
		text: decodeLineByLine(asBytes),
		encoding: "utf-8"
	};
	const encoding = declaredEncoding(asBytes) ?? detectedEncoding(lines.join("").slice(0, SAMPLE_BYTES));
	return {
		text: import_lib$1.default.decode(bytes, encoding),
		encoding
	};
}
function decodeLineByLine(asBytes) {
	return asBytes.replace(/[\x80-\xff][^\r\n]*/g, (rest) => {
		const bytes = Buffer.from(rest, "latin1");
		return isUtf8(bytes) ? bytes.toString("utf8") : import_lib$1.default.decode(bytes, "windows-1252");
	});
}
function declaredEncoding(asBytes) {
	const match = DECLARATION.exec(asBytes);
	const name = (match?.[1] ?? match?.[2] ?? "").toLowerCase();
	return Object.hasOwn(DECLARED, name) ? DECLARED[name] : void 0;
}
function detectedEncoding(sample) {
	const runs = sample.match(/[\x80-\xff]+/g) ?? [];
	if (runs.filter((run) => run.length > 2).join("").length * 2 < runs.join("").length) return "windows-1252";
	const guess = (0, import_lib.analyse)(Buffer.from(sample, "latin1")).find(({ name }) => UNSPACED_SCRIPTS.test(name));
	return guess && guess.confidence > 30 ? guess.name.toLowerCase() : "gb18030";
}
export { decodeLegacy };
