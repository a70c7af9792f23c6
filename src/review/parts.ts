// Cuts the manuscript into the parts that are read one at a time.
import { digestOf } from "../base/digest.ts";
import { estimateTokens } from "../model/tokens.ts";
import type { Manuscript, Paragraph } from "../paper/manuscript.ts";
import type { Section } from "../paper/model.ts";
import { briefs, type SectionLane } from "./briefs.ts";

export const FRONT_TITLE: string = "Title and abstract";

/** A section, or as much of one as can be read closely in one go. */
export interface Part {
  readonly title: string;
  readonly lane: SectionLane;
  readonly text: string;
  /** In the manuscript's text. */
  readonly start: number;
  readonly end: number;
  readonly digest: string;
}

/** The same for a text wherever it stands, and however it is wrapped. */
export function textDigest(text: string): string {
  return digestOf(text, 10);
}

/** Each section is cut by itself, so that an edit to one leaves the parts of all the others as they were. */
export function partsOf(manuscript: Manuscript, mostTokens: number): Part[] {
  const sections = runsOf(manuscript.paragraphs, ({ section }) => outermost(section));
  return sections.flatMap((paragraphs) => {
    const section = outermost(paragraphs[0]?.section);
    const subsections = runsOf(paragraphs, (paragraph) => headingAt(paragraph.section, (section?.level ?? 0) + 1));
    const pieces = subsections.flatMap((run) =>
      tokensOf(run) <= mostTokens ? [run] : run.flatMap((one) => cut(one, mostTokens)).map((one) => [one]),
    );
    const packs = packed(pieces, mostTokens);
    return packs.map((pack, index): Part => {
      const [first, last] = [pack[0], pack.at(-1)] as [Paragraph, Paragraph];
      const [start, end] = [first.start, last.start + last.text.length];
      const text = manuscript.text.slice(start, end);
      const name = section?.title ?? (sections.length > 1 ? FRONT_TITLE : "The paper");
      const title = packs.length > 1 ? `${name} (${index + 1} of ${packs.length})` : name;
      return { title, lane: laneOf(section, first.section), text, start, end, digest: textDigest(text) };
    });
  });
}

/** A \part holds too much to be a unit. */
function outermost(section: Section | undefined): Section | undefined {
  let outer = section;
  while (outer?.parent && outer.parent.level >= 0) outer = outer.parent;
  return outer;
}

function headingAt(section: Section | undefined, level: number): Section | undefined {
  let heading = section;
  while (heading && heading.level > level) heading = heading.parent;
  return heading;
}

function laneOf(outer: Section | undefined, inner: Section | undefined): SectionLane {
  if (outer === undefined) return "introduction";
  if (outer.inAppendix || outer.role === "appendix") return "appendix";
  const lanes = Object.entries(briefs().sections.lanes) as [SectionLane, { titles?: RegExp | undefined }][];
  const matching = ({ title }: Section): SectionLane | undefined =>
    lanes.find(([, { titles }]) => titles?.test(title))?.[0];
  return matching(outer) ?? (inner && matching(inner)) ?? "method";
}

function runsOf<Key>(paragraphs: readonly Paragraph[], keyOf: (paragraph: Paragraph) => Key): Paragraph[][] {
  const runs: Paragraph[][] = [];
  for (const paragraph of paragraphs) {
    const run = runs.at(-1);
    if (run && keyOf(run[0] as Paragraph) === keyOf(paragraph)) run.push(paragraph);
    else runs.push([paragraph]);
  }
  return runs;
}

function tokensOf(paragraphs: readonly Paragraph[]): number {
  return paragraphs.reduce((sum, { text }) => sum + estimateTokens(text) + 1, 0);
}

function packed(pieces: readonly Paragraph[][], mostTokens: number): Paragraph[][] {
  const packs: Paragraph[][] = [];
  let room = 0;
  for (const piece of pieces) {
    if (tokensOf(piece) > room) {
      packs.push([]);
      room = mostTokens;
    }
    packs.at(-1)?.push(...piece);
    room -= tokensOf(piece);
  }
  return packs;
}

/** A paragraph that is too long by itself, such as a table of many pages, is cut at the end of a line or sentence. */
function cut(paragraph: Paragraph, mostTokens: number): Paragraph[] {
  const { text, start, section } = paragraph;
  if (estimateTokens(text) <= mostTokens) return [paragraph];
  const longest = Math.floor(mostTokens / 1.2);
  const pieces = text.matchAll(new RegExp(`[^]{1,${longest - 1}}(?:[\\n。]|\\. |$)|[^]{1,${longest}}`, "gu"));
  return [...pieces].map(({ 0: piece, index }) => ({ text: piece, start: start + index, section }));
}
