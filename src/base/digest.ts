import { createHash } from "node:crypto";

/** A short name for a value that JSON can hold. */
export function digestOf(value: unknown, length: number = 24): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, length);
}
