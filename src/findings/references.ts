// What became of each cited entry in the look-ups.
import * as z from "zod";
import { causeDigest, rootCauseOf } from "./fingerprint.ts";

export const LOOK_UP_RULES: readonly string[] = ["bib/not-found", "bib/mismatch", "bib/retracted", "bib/published"];

/** Lazy, since most audits look nothing up. */
export const referencesSchema = z.lazy(() =>
  z.object({
    verified: z.number(),
    mismatch: z.number(),
    not_found: z.number(),
    /** No index can be expected to have it. */
    not_verifiable: z.number(),
    /** A service that might have it did not answer. */
    could_not_verify: z.number(),
    entries: z.array(
      z.object({
        key: z.string(),
        file: z.string(),
        line: z.number(),
        outcome: z.enum(["verified", "mismatch", "not-found", "not-verifiable", "could-not-verify"]),
        /** Whose record it was compared with. */
        service: z.string().nullable(),
        reason: z.string().nullable(),
        /** The rules that could not judge this entry. */
        unchecked: z.array(z.string()),
      }),
    ),
  }),
);
export type References = z.infer<typeof referencesSchema>;

/**
 * Whether the look-ups would have shown a finding with this rule and cause digest. A rule that one entry kept from
 * running in full has still judged the others. Undefined for any other rule, and where nothing was looked up.
 */
export function wasLookedUp(references: References | undefined, rule: string, cause: string): boolean | undefined {
  if (references === undefined || !LOOK_UP_RULES.includes(rule)) return undefined;
  return !references.entries.some(
    ({ key, unchecked }) => unchecked.includes(rule) && causeDigest(rootCauseOf(rule, key)) === cause,
  );
}
