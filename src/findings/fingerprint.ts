import { createHash } from "node:crypto";

/**
 * Holds no file, line or commit, so a finding keeps it when its text moves or is re-wrapped.
 * `occurrence` counts the findings with this root cause that come before it in the paper.
 */
export function fingerprintOf(main: string, rootCause: string, occurrence: number): string {
  return createHash("sha256").update(`${main}\0${rootCause}\0${occurrence}`).digest("hex").slice(0, 16);
}

export function rootCauseOf(rule: string, subject: string): string {
  return `${rule}:${subject.replace(/\s+/g, " ").trim()}`;
}

/** Stands for a root cause of any length, where room is short. */
export function causeDigest(rootCause: string): string {
  return createHash("sha256").update(rootCause).digest("hex").slice(0, 16);
}
