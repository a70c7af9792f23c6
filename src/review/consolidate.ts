import { SEVERITIES } from "../findings/finding.ts";
import { likeness } from "../findings/pairing.ts";
import type { Stretch } from "../model/grounding/folding.ts";
import type { Draft } from "./drafts.ts";

/** The share of words in common at which two titles are taken to say the same. */
const ALIKE: number = 0.5;
const MOST_EVIDENCE: number = 3;

export function overlaps(a: Stretch, b: Stretch): boolean {
  return a.start < b.end && b.start < a.end;
}

/** Only the plain cases. One sentence can have two faults, and the sceptic judges the rest. */
export function saysTheSame(a: Draft, b: Draft): boolean {
  if (!overlaps(a.at, b.at)) return false;
  const sharesEvidence = a.evidence.some((one) => b.evidence.some((other) => overlaps(one, other)));
  const alike = likeness(a.title.toLowerCase(), b.title.toLowerCase());
  return alike >= ALIKE || (a.kind === b.kind && (sharesEvidence || alike >= ALIKE / 2));
}

/** `kept`'s words, with the worse severity, and the evidence and lanes of both. */
export function merged(kept: Draft, other: Draft): Draft {
  const places = [kept.at, ...kept.evidence];
  const more = [other.at, ...other.evidence].filter((one) => !places.some((place) => overlaps(one, place)));
  return {
    ...kept,
    severity: SEVERITIES.find((level) => level === kept.severity || level === other.severity) ?? kept.severity,
    evidence: [...kept.evidence, ...more].slice(0, MOST_EVIDENCE),
    lanes: [kept.lanes[0], ...new Set([...kept.lanes, ...other.lanes].filter((lane) => lane !== kept.lanes[0]))],
    rejects: kept.rejects === true || other.rejects === true,
  };
}

/** Merges drafts that say the same of the same place, keeping the words of the one with more evidence. */
export function consolidate(drafts: readonly Draft[]): Draft[] {
  const distinct: Draft[] = [];
  for (const draft of drafts) {
    const index = distinct.findIndex((other) => saysTheSame(other, draft));
    const twin = distinct[index];
    if (twin === undefined) distinct.push(draft);
    else distinct[index] = draft.evidence.length > twin.evidence.length ? merged(draft, twin) : merged(twin, draft);
  }
  return distinct.sort((a, b) => a.at.start - b.at.start);
}
