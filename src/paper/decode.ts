import { isUtf8 } from "node:buffer";
import { SourceFile } from "./source.ts";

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

/** Call it inside `withDecoding`. */
export function decode(path: string, content: Uint8Array): SourceFile {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const { text, encoding } = decodeBytes(bytes);
  const unmarked = text.startsWith("\uFEFF") ? text.slice(1) : text;
  return new SourceFile(path, unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked, encoding);
}

function decodeBytes(bytes: Buffer): { text: string; encoding: string } {
  const wide = utf16Order(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), encoding: wide };
  if (isUtf8(bytes)) return { text: bytes.toString("utf8"), encoding: "utf-8" };
  if (legacy === undefined) throw new LegacyEncodingsNeeded();
  return legacy.decodeLegacy(bytes);
}

function utf16Order(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark, markup still gives it away: every other byte of ASCII is zero.
  const sample = bytes.subarray(0, 512);
  if (!sample.includes(0)) return undefined;
  const zeros = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > sample.length / 4) return "utf-16le";
  return zeros(0) > sample.length / 4 ? "utf-16be" : undefined;
}
