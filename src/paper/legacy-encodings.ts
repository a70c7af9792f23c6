import { isUtf8 } from "node:buffer";
import { analyse } from "chardet";
import iconv from "iconv-lite";

/** The names that inputenc and the CJK packages give to encodings. */
const DECLARED: Readonly<Record<string, string>> = {
  latin2: "iso-8859-2",
  latin5: "iso-8859-9",
  latin9: "iso-8859-15",
  cp1250: "windows-1250",
  cp1251: "windows-1251",
  "koi8-r": "koi8-r",
  applemac: "macintosh",
  gbk: "gb18030",
  bg5: "big5",
};
const DECLARATION: RegExp = /^[^%\n]*(?:\[([\w-]+)\]\s*\{inputenc\}|\\begin\{CJK\*?\}\{(\w+)\})/m;
const UNSPACED_SCRIPTS: RegExp = /^(GB18030|Big5|Shift_JIS|EUC-JP|EUC-KR|windows-1251|KOI8-R)$/;
const SAMPLE_BYTES: number = 64 * 1024;

/** Decodes a file that is neither UTF-8 nor UTF-16. */
export function decodeLegacy(bytes: Buffer): { text: string; encoding: string } {
  const asBytes = bytes.toString("latin1");
  const lines = asBytes.split(/(?<=[\r\n])/).filter((line) => /[\x80-\xff]/.test(line));
  const wellFormed = lines.filter((line) => isUtf8(Buffer.from(line, "latin1")));
  // A UTF-8 file with a few lines pasted in from an older one.
  if (wellFormed.length * 2 >= lines.length) return { text: decodeLineByLine(asBytes), encoding: "utf-8" };
  const encoding = declaredEncoding(asBytes) ?? detectedEncoding(lines.join("").slice(0, SAMPLE_BYTES));
  return { text: iconv.decode(bytes, encoding), encoding };
}

function decodeLineByLine(asBytes: string): string {
  return asBytes.replace(/[\x80-\xff][^\r\n]*/g, (rest) => {
    const bytes = Buffer.from(rest, "latin1");
    return isUtf8(bytes) ? bytes.toString("utf8") : iconv.decode(bytes, "windows-1252");
  });
}

function declaredEncoding(asBytes: string): string | undefined {
  const match = DECLARATION.exec(asBytes);
  const name = (match?.[1] ?? match?.[2] ?? "").toLowerCase();
  return Object.hasOwn(DECLARED, name) ? DECLARED[name] : undefined;
}

function detectedEncoding(sample: string): string {
  // Western accents stand alone or in pairs among ASCII letters; other scripts come in runs.
  const runs = sample.match(/[\x80-\xff]+/g) ?? [];
  const inLongRuns = runs.filter((run) => run.length > 2).join("").length;
  if (inLongRuns * 2 < runs.join("").length) return "windows-1252";
  // chardet cannot tell the East Asian encodings apart on a few words, and GBK is by far the commonest here.
  const guess = analyse(Buffer.from(sample, "latin1")).find(({ name }) => UNSPACED_SCRIPTS.test(name));
  return guess && guess.confidence > 30 ? guess.name.toLowerCase() : "gb18030";
}
