// Which parts of a paper a change touches.
import type { Finding } from "../findings/finding.ts";
import { manuscriptOf } from "../paper/manuscript.ts";
import type { Paper } from "../paper/model.ts";
import { briefs } from "./briefs.ts";
import { fitting, joined, tagged } from "./exhibits.ts";
import { type Assignment, laneAssignment } from "./paper-lanes.ts";
import { type Part, partsOf, textDigest } from "./parts.ts";
import type { Reading } from "./reading.ts";

/** The digests of a paper's parts and paragraphs, by which a later run knows what has changed. */
export function digestsOf({ partTokens }: Reading, paper: Paper): string[] {
  const manuscript = manuscriptOf(paper);
  const texts = [...partsOf(manuscript, partTokens), ...manuscript.paragraphs];
  return [...new Set(texts.map(({ text }) => textDigest(text)))];
}

export interface Change {
  readonly parts: readonly Part[];
  /** The one pass across the paper. Undefined when nothing has changed. */
  readonly pass: Assignment | undefined;
}

/** What differs both from the base and from what an earlier review has seen. */
export function changeSince(reading: Reading, base: Paper | undefined, seen: readonly string[]): Change {
  const { manuscript, viewTokens } = reading;
  const old = new Set([...seen, ...(base ? digestsOf(reading, base) : [])]);
  const parts = reading.parts.filter(({ digest }) => !old.has(digest));
  const textsOf = (paper: Paper | undefined): string[] =>
    paper ? manuscriptOf(paper).paragraphs.map(({ text }) => text) : [];
  const current = new Set(manuscript.paragraphs.map(({ text }) => text));
  const added = [...current].filter((text) => !old.has(textDigest(text)));
  const removed = textsOf(base).filter((text) => !current.has(text));
  // A whole section that goes changes no part that stays.
  const isCut = removed.some((text) => seen.length === 0 || seen.includes(textDigest(text)));
  if (parts.length === 0 && !isCut) return { parts, pass: undefined };
  const listOf = (texts: readonly string[]): string => {
    const shown = fitting(texts, viewTokens / 5, (text) => text);
    return joined([...shown, shown.length < texts.length ? "(There are more than can be listed.)" : ""]);
  };
  const material = joined([tagged("added", listOf(added)), tagged("removed", listOf(removed))]);
  return { parts, pass: laneAssignment("change", briefs().lanes.change, material) };
}

/** A fault in text that the base has too was there before, unless the pass across the paper traced it to the change. */
export function isBroughtBy(base: Paper | undefined, { passages = [], raised_by = [] }: Finding): boolean {
  return (
    base === undefined ||
    raised_by.includes("change") ||
    passages.some((text) => !manuscriptOf(base).text.includes(text))
  );
}
