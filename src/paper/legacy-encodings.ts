import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { guessEncoding } from "./guess-encoding.ts";

/** As inputenc and the CJK packages name them. Not Latin-1, which templates declare whatever is then written. */
const DECLARED: Readonly<Record<string, string>> = {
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
  ks: "euc-kr",
};
const DECLARATION: RegExp = /^[^%\r\n]*(?:\[([\w-]+)\]\s*\{inputenc\}|\\begin\{CJK\*?\}\{(\w+)\})/m;
const SAMPLE_BYTES: number = 64 * 1024;
const LONGEST_SAMPLED_LINE: number = 4_096;

/** Decodes a file that is neither UTF-8 nor UTF-16. `inherited` is the option that its paper gives to inputenc. */
export function decodeLegacy(bytes: Buffer, inherited: string | undefined): { text: string; encoding: string } {
  const asBytes = bytes.toString("latin1");
  const lines = sampleOf(asBytes);
  const wellFormed = lines.filter((line) => isUtf8(Buffer.from(line, "latin1")));
  // A UTF-8 file with a few lines pasted in from an older one.
  if (wellFormed.length * 2 >= lines.length) return { text: decodeLineByLine(asBytes), encoding: "utf-8" };
  const [, option, environment] = DECLARATION.exec(asBytes.slice(0, SAMPLE_BYTES)) ?? [];
  const declared = (environment ?? option ?? inherited ?? "").toLowerCase();
  const named = Object.hasOwn(DECLARED, declared) ? DECLARED[declared] : undefined;
  const encoding = named ?? guessEncoding(lines.map((line) => line.slice(0, LONGEST_SAMPLED_LINE)).join("\n"));
  const isLatin1 = encoding === "windows-1252" && !/[\x80-\x9f]/.test(asBytes);
  return { text: isLatin1 ? asBytes : iconv.decode(bytes, encoding), encoding };
}

/** The first lines that are not ASCII, each from the character before its first such byte. */
function sampleOf(asBytes: string): string[] {
  const lines: string[] = [];
  let size = 0;
  for (const { 0: rest, index } of asBytes.matchAll(/[\x80-\xff][^\r\n]*/g)) {
    lines.push(asBytes.charAt(index - 1) + rest);
    size += rest.length;
    if (size > SAMPLE_BYTES) break;
  }
  return lines;
}

function decodeLineByLine(asBytes: string): string {
  return asBytes.replace(/[\x80-\xff][^\r\n]*/g, (rest) => {
    const bytes = Buffer.from(rest, "latin1");
    return isUtf8(bytes) ? bytes.toString("utf8") : iconv.decode(bytes, "windows-1252");
  });
}
