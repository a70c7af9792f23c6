import { isUtf8 } from "node:buffer";
import { SourceFile } from "./source.ts";

const CR: number = 13;
const LF: number = 10;

type LegacyEncodings = typeof import("./legacy-encodings.ts");
let legacy: LegacyEncodings | undefined;

class LegacyEncodingsNeeded extends Error {}

/**
 * Runs `read`, which may decode files. The tables for legacy encodings are slow to load and seldom needed, so they
 * are loaded only when `read` meets such a file, and `read` then starts again.
 */
export async function withDecoding<Result>(read: () => Result): Promise<Result> {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof LegacyEncodingsNeeded)) throw error;
    legacy = await import("./legacy-encodings.ts");
    return read();
  }
}

/** Call it inside `withDecoding`. `declared` is the option that the paper gives to inputenc, if any. */
export function decode(path: string, content: Uint8Array, declared?: string): SourceFile {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const { text, encoding } = decodeBytes(bytes, declared);
  const unmarked = text.startsWith("\uFEFF") ? text.slice(1) : text;
  return new SourceFile(path, unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked, encoding);
}

/**
 * For scripts, styles and lists in which only ASCII markup and file names matter. It needs no `withDecoding`, since a
 * byte of a legacy encoding is taken for Latin-1.
 */
export function roughText(content: Uint8Array): string {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const wide = utf16Order(bytes);
  const text = wide ? new TextDecoder(wide).decode(bytes) : bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
  return text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}

function decodeBytes(bytes: Buffer, declared: string | undefined): { text: string; encoding: string } {
  const wide = utf16Order(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), encoding: wide };
  if (isUtf8(bytes)) return { text: withLineFeeds(bytes).toString("utf8"), encoding: "utf-8" };
  if (legacy === undefined) throw new LegacyEncodingsNeeded();
  return legacy.decodeLegacy(withLineFeeds(bytes), declared);
}

/** On a large file, four times as fast as replacing line ends in its text. */
function withLineFeeds(bytes: Buffer): Buffer {
  if (!bytes.includes(CR)) return bytes;
  const result = Buffer.allocUnsafe(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (byte !== CR) result[length++] = byte;
    else if (bytes[at + 1] !== LF) result[length++] = LF;
  }
  return result.subarray(0, length);
}

function utf16Order(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark, markup still gives it away: every other byte of ASCII is zero.
  const sample = bytes.subarray(0, 512);
  if (!sample.includes(0)) return undefined;
  const zeros = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > sample.length / 4) return "utf-16le";
  if (zeros(0) > sample.length / 4) return "utf-16be";
  if (bytes.length % 2 === 1 || isUtf8(bytes)) return undefined;
  // Chinese has few zeros, but read the right way round it has line ends, and no other control characters.
  return (["utf-16le", "utf-16be"] as const).find((order) => {
    const text = new TextDecoder(order).decode(bytes.subarray(0, 8_192));
    return /[\r\n]/.test(text) && !/[^\P{Cc}\s]/u.test(text);
  });
}
