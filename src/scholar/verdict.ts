import type { ServiceName, Work } from "./work.ts";

/** What is wrong with an entry whose work exists. */
export type Fault =
  | { readonly field: "author"; readonly how: "reordered" | "altered" | "different" }
  | { readonly field: "year" | "title" }
  /** `other` is the work that the identifier belongs to. Without it, the identifier does not exist. */
  | { readonly field: "doi" | "arxiv"; readonly value: string; readonly other: Work | undefined };

export type Question = "not-found" | "mismatch" | "retracted" | "published";

export interface Verdict {
  /**
   * "not-verifiable": no index can be expected to have it. "could-not-verify": a service that might have it did not
   * answer. Neither says anything against the entry.
   */
  readonly outcome: "verified" | "mismatch" | "not-found" | "not-verifiable" | "could-not-verify";
  readonly reason?: string | undefined;
  /** The record of the work that the entry means. */
  readonly work?: Work | undefined;
  readonly faults: readonly Fault[];
  /** The indexes that answered, when none has it. With "could-not-verify", a silent one still may. */
  readonly searched?: readonly ServiceName[] | undefined;
  /** The record that says so. */
  readonly retracted?: Work | undefined;
  /** Of a preprint: the record of its published form. */
  readonly published?: Work | undefined;
  /** What a service's silence left open. */
  readonly open: readonly Question[];
}
