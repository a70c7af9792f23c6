import { LOOK_UP_RULES, type References } from "../findings/references.ts";
import type { CheckedEntry } from "./bibliography.ts";
import type { Verdict } from "./verdict.ts";

/** The look-ups as the report gives them. A rule that is off has judged no entry. */
export function accountOf(checked: readonly CheckedEntry[], isOff: (rule: string) => boolean): References {
  const count = (outcome: Verdict["outcome"]): number =>
    checked.filter(({ verdict }) => verdict.outcome === outcome).length;
  return {
    verified: count("verified"),
    mismatch: count("mismatch"),
    not_found: count("not-found"),
    not_verifiable: count("not-verifiable"),
    could_not_verify: count("could-not-verify"),
    entries: checked.map(({ entry: { key, file, start }, verdict: { outcome, work, reason, open } }) => ({
      key,
      file: file.path,
      line: file.positionAt(start).line,
      outcome,
      service: work?.service ?? null,
      reason: reason ?? null,
      unchecked: LOOK_UP_RULES.filter((rule) => isOff(rule) || open.some((question) => rule === `bib/${question}`)),
    })),
  };
}
