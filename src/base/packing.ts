import { deflateRawSync, inflateRawSync } from "node:zlib";

/** A value as one word that can stand inside an HTML comment. */
export function packed(value: unknown): string {
  return deflateRawSync(JSON.stringify(value)).toString("base64");
}

/** Undefined if the data is damaged, or would unpack to more than `mostBytes`. */
export function unpacked(data: string, mostBytes: number): unknown {
  try {
    return JSON.parse(inflateRawSync(Buffer.from(data, "base64"), { maxOutputLength: mostBytes }).toString());
  } catch {
    return undefined;
  }
}
