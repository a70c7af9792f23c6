// What a change touches, and what has been reviewed already.
import { perObject } from "../base/collections.ts";
import type { Finding } from "../findings/finding.ts";
import { manuscriptOf } from "../paper/manuscript.ts";
import type { Paper } from "../paper/model.ts";
import { briefs } from "./briefs.ts";
import { fitting, joined, tagged } from "./exhibits.ts";
import { type Assignment, laneAssignment } from "./paper-lanes.ts";
import { type Part, partsOf, textDigest } from "./parts.ts";
import type { Reading } from "./reading.ts";

/** The digests of the parts and paragraphs that are not new: those of the base, and those that have been reviewed. */
export function oldDigests({ partTokens }: Reading, base: Paper | undefined, seen: readonly string[]): Set<string> {
  const manuscript = base && manuscriptOf(base);
  const texts = manuscript ? [...partsOf(manuscript, partTokens), ...manuscript.paragraphs] : [];
  return new Set([...seen, ...texts.map(({ text }) => textDigest(text))]);
}

function removedFrom(base: Paper | undefined, { manuscript }: Reading): string[] {
  const current = new Set(manuscript.paragraphs.map(({ text }) => text));
  return (base ? manuscriptOf(base).paragraphs : []).map(({ text }) => text).filter((text) => !current.has(text));
}

function removalDigest(text: string): string {
  return textDigest(`removed ${text}`);
}

/** What the next run need not read again, once these parts have been reviewed too. */
export function seenAfter(
  reading: Reading,
  read: readonly Part[],
  base: Paper | undefined,
  seen: readonly string[],
): string[] {
  const [before, isRead] = [new Set(seen), new Set(read)];
  const digests = [...reading.parts, ...reading.manuscript.paragraphs]
    .filter(({ start, text }) => isRead.has(reading.partAt({ start, end: start })) || before.has(textDigest(text)))
    .map(({ text }) => textDigest(text));
  return [...new Set([...digests, ...removedFrom(base, reading).map(removalDigest)])];
}

export interface Change {
  readonly parts: readonly Part[];
  /** The one pass across the paper. Undefined when nothing has changed. */
  readonly pass: Assignment | undefined;
}

export function changeSince(reading: Reading, base: Paper | undefined, old: ReadonlySet<string>): Change {
  const parts = reading.parts.filter(({ digest }) => !old.has(digest));
  const added = reading.manuscript.paragraphs.map(({ text }) => text).filter((text) => !old.has(textDigest(text)));
  const removed = removedFrom(base, reading);
  // A whole section that goes changes no part that stays.
  if (parts.length === 0 && removed.every((text) => old.has(removalDigest(text)))) return { parts, pass: undefined };
  const listOf = (texts: readonly string[]): string => {
    const shown = fitting(texts, reading.viewTokens / 5, (text) => text);
    return joined([...shown, shown.length < texts.length ? "(There are more than can be listed.)" : ""]);
  };
  const material = joined([tagged("added", listOf(added)), tagged("removed", listOf(removed))]);
  return { parts, pass: laneAssignment("change", briefs().lanes.change, material) };
}

const textOnOneLine: (paper: Paper) => string = perObject((paper) => manuscriptOf(paper).text.replace(/\s+/g, " "));

/** Whether a paper has words that were taken from a manuscript, to the letter. */
export function holds(paper: Paper, words: string): boolean {
  return textOnOneLine(paper).includes(words.replace(/\s+/g, " "));
}

/** A fault in words that the base has too was there before, unless the pass across the paper traced it to the change. */
export function isBroughtBy(base: Paper | undefined, finding: Finding): boolean {
  if (base === undefined || finding.raised_by?.includes("change")) return true;
  return [finding, ...(finding.evidence ?? [])].some(({ quote }) => !holds(base, quote));
}
