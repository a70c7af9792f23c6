// A proposal as its agency sees it: the form's sections make the outline, and the form's own words are no prose.

import { posix } from "node:path";
import { perObject } from "../base/collections.ts";
import type { Group, Node } from "../paper/latex/nodes.ts";
import { descendants } from "../paper/latex/tree.ts";
import type { Paper, Passage, Section } from "../paper/model.ts";
import { roleOfTitle } from "../paper/section-roles.ts";
import { lastAtOrBefore } from "../paper/source.ts";
import type { Agency, AgencySection } from "./agency.ts";
import { wholeFileAttachment } from "./attachment-name.ts";
import {
  findParts,
  hasFormNumber,
  levelOf,
  likeliest,
  promptLength,
  type Sighting,
  sightingsOf,
  titlePattern,
} from "./form-headings.ts";
import { afterPageBreak } from "./page-break.ts";
import { nextAttachment, underTitle } from "./printed-attachment.ts";
import { typedReferenceHeadings } from "./typed-references.ts";
import { rejoinedHeadings } from "./wrapped-headings.ts";

type OpenSection = { -readonly [Key in keyof Section]: Section[Key] };

interface Heading extends Pick<Section, "node" | "title" | "numbered" | "role"> {
  /** It holds the headings of a higher rank that follow it. */
  readonly rank: number;
  readonly form?: AgencySection;
  /** It is at the top of the outline, whatever stands before it. */
  readonly isPart?: boolean;
}

export interface Outlined {
  readonly paper: Paper;
  readonly found: ReadonlyMap<AgencySection, Section>;
}

/** A form's heading that only the next of the form's ends, and a run-in heading. */
const RANK = { part: -10, subsection: -5, runIn: 4, typedList: 8, leaf: 9 } as const;
const originals: WeakMap<Paper, Paper> = new WeakMap();
const outlines: (paper: Paper) => (agency: Agency) => Outlined = perObject((paper) =>
  perObject((agency) => {
    const outlined = outline(paper.format === "pdf" ? overridden(paper, rejoinedHeadings(paper)) : paper, agency);
    originals.set(outlined.paper, paper);
    return outlined;
  }),
);

/** It may be given its own result. */
export function outlinedFor(paper: Paper, agency: Agency): Outlined {
  return outlines(originals.get(paper) ?? paper)(agency);
}

/** A paper stays as it is. */
export function asSubmitted(paper: Paper, { agency }: { readonly agency?: Agency | undefined }): Paper {
  return agency ? outlinedFor(paper, agency).paper : paper;
}

function outline(paper: Paper, agency: Agency): Outlined {
  const headed = findParts(paper, agency);
  const sighted = [...underTitle(paper, agency, headed), ...headed];
  const parts = [...sighted, ...impliedParts(paper, agency, sighted)].sort(
    (a, b) => a.index - b.index || a.from - b.from,
  );
  const subsections = parts.flatMap((part, at) => subsectionsOf(paper, part, parts[at + 1]));
  const formText = formTextOf(paper, agency, [...parts, ...subsections]);
  const replaced = new Set(
    [...formText.keys()].flatMap((index) =>
      paper.passages[index]?.kind === "heading" ? [paper.passages[index].section] : [],
    ),
  );
  const own = paper.sections
    .filter((section) => !replaced.has(section))
    .map(({ node, title, numbered, level, role: ownRole, parent }): Heading => {
      // Nothing is an appendix or back matter for following the references, which may stand in the first part.
      const opens = agency.referencesCount || (ownRole === "references" && (parent?.role !== ownRole || level === 1));
      const role = opens && roleOfTitle(title) === "references" ? "references" : "body";
      if (role === "body") return { node, title, numbered, role, rank: level };
      return {
        node,
        title,
        numbered,
        role,
        ...(agency.referencesCount ? { rank: RANK.leaf } : { rank: level, isPart: true }),
      };
    });
  const lists = typedReferenceHeadings(paper).map(
    ({ index, title }): Heading => ({
      node: typedNode(paper.passages[index] as Passage, 0, paper.passages[index]?.text.length ?? 0),
      title,
      numbered: false,
      role: "references",
      rank: RANK.typedList,
      isPart: !agency.referencesCount,
    }),
  );
  const headings = [
    ...lists,
    ...parts.map((part, at) => {
      const heading = formHeading(paper, part, true);
      // What stands before a part that has no heading is the earlier part's.
      return parts[at + 1]?.score === 0 ? { ...heading, rank: RANK.part } : heading;
    }),
    ...subsections.map((subsection) => formHeading(paper, subsection, false)),
    ...own,
  ].sort((a, b) => a.node.order - b.node.order);
  const { sections, found } = nested(headings);

  const sectionOf = (node: Node): Section | undefined => {
    let section: Section | undefined = sections[lastAtOrBefore(sections, node.order, (each) => each.node.order)];
    while (section?.parent && section.endOrder <= node.order) section = section.parent;
    return section;
  };
  const passages = paper.passages
    .flatMap((passage, index) => without(passage, formText.get(index) ?? [], sectionOf))
    .filter(({ section }) => section?.role !== "references");
  return { paper: overridden(paper, { sections, sectionOf, passages }), found };
}

/** A spread would work out what the paper computes only on demand. */
function overridden(paper: Paper, changes: Partial<Paper>): Paper {
  const descriptors = { ...Object.getOwnPropertyDescriptors(paper), ...Object.getOwnPropertyDescriptors(changes) };
  return Object.defineProperties({} as Paper, descriptors);
}

/** The attachment that starts without a heading of its own: at the first heading after the part before it. */
function impliedParts(paper: Paper, agency: Agency, parts: readonly Sighting[]): Sighting[] {
  const opening = (section: AgencySection, index: number): Sighting[] =>
    index < 0 ? [] : [{ section, index, from: 0, to: 0, title: titleFor(section), score: 0, hasFormNumber: false }];
  const titleFor = (section: AgencySection): string =>
    section.required === "no" && !section.limit ? posix.parse(paper.main.path).name : section.title;
  const own = wholeFileAttachment(paper, agency, parts);
  if (own) return parts.some(({ section, index }) => section === own || index === 0) ? [] : opening(own, 0);
  return agency.sections.flatMap((section, at) => {
    if (!section.headingOptional || parts.some((part) => part.section === section)) return [];
    const before = parts.findLast((part) => agency.sections.indexOf(part.section) < at);
    const index =
      paper.format === "pdf" && before
        ? nextAttachment(paper, before.index, parts)
        : (afterPageBreak(paper, section, before, parts) ?? unheadedStart(paper, section, before, parts));
    return opening(section, index);
  });
}

/** The index of its first passage, or -1. */
function unheadedStart(
  paper: Paper,
  section: AgencySection,
  before: Sighting | undefined,
  parts: readonly Sighting[],
): number {
  const isFree = (index: number): boolean =>
    index > (before?.index ?? -1) && !parts.some((part) => part.index === index);
  const headings = paper.passages.flatMap(({ kind, section: own }, index) =>
    kind === "heading" && own?.role === "body" && isFree(index) ? [{ index, level: own.level }] : [],
  );
  const highest = headings.reduce(
    (least, { level }) => Math.min(least, level),
    (before && levelOf(paper, before)) ?? RANK.leaf,
  );
  const first = headings.find(({ level }) => level === highest);
  if (first) return first.index;
  // With no headings, it is all the text, or what follows the first of its own run-in headings.
  if (parts.length === 0) return paper.passages.length > 0 ? 0 : -1;
  const typed = section.sections.flatMap((subsection) => sightingsOf(paper, subsection).map(({ index }) => index));
  return typed.filter(isFree).sort((a, b) => a - b)[0] ?? -1;
}

function subsectionsOf(paper: Paper, part: Sighting, next: Sighting | undefined): Sighting[] {
  const isInside = ({ index, from }: Sighting): boolean =>
    (index > part.index || (index === part.index && from >= part.to)) &&
    (next === undefined || index < next.index || (index === next.index && from < next.from));
  return part.section.sections.flatMap(
    (section) => likeliest(paper, sightingsOf(paper, section).filter(isInside)) ?? [],
  );
}

type Stretch = Pick<Sighting, "from" | "to">;

/** By passage: the headings, the prompts under them, and the lines that open the form. */
function formTextOf(paper: Paper, agency: Agency, sightings: readonly Sighting[]): Map<number, Stretch[]> {
  const stretches = new Map<number, Stretch[]>();
  const add = (index: number, stretch: Stretch): void => {
    if (stretch.to > stretch.from) stretches.set(index, [...(stretches.get(index) ?? []), stretch]);
  };
  for (const sighting of sightings) add(sighting.index, sighting);
  for (const { index, to, section } of sightings) {
    const below = paper.passages[index + 1];
    if (below && hasFormNumber(section) && to === paper.passages[index]?.text.length && !stretches.has(index + 1)) {
      const length = promptLength(below.text);
      if (below.kind !== "heading" || length === below.text.length) add(index + 1, { from: 0, to: length });
    }
  }
  const patterns = agency.formLines.map((line) => titlePattern(line));
  for (const [index, { text }] of paper.passages.slice(0, sightings[0]?.index ?? 0).entries()) {
    if (patterns.some((pattern) => pattern.test(text.slice(0, 40)))) add(index, { from: 0, to: text.length });
  }
  return stretches;
}

/** Stands for a heading that is no sectioning command. */
function typedNode(passage: Passage, from: number, to: number, first: Node = passage.nodeAt(from)): Group {
  const { file, origin, call, order, parent, inMath, maybe } = first;
  const { start, end } = passage.spanOf(from, Math.max(to, from + 1));
  return { type: "group", opener: "", children: [], file, start, end, origin, call, order, parent, inMath, maybe };
}

function formHeading(paper: Paper, sighting: Sighting, isPart: boolean): Heading {
  const { section: form, index, from, to, title } = sighting;
  const passage = paper.passages[index] as Passage;
  const real = passage.kind === "heading" ? passage.section : undefined;
  const typed = typedNode(passage, from, to, to === 0 ? real?.node : undefined);
  const level = levelOf(paper, sighting);
  const below = paper.passages[index + 1];
  // "\section*{Part II}" with a \section right under it is a label for what follows.
  const isLabel = below?.kind === "heading" && (below.section?.level ?? 9) <= (level ?? 0);
  const holdsAll =
    hasFormNumber(form) || (isPart && (level === undefined || isLabel || form.headingOptional || form.runsOn));
  const rank = holdsAll ? (isPart ? RANK.part : RANK.subsection) : (level ?? RANK.runIn);
  return {
    node: to > 0 && real ? real.node : typed,
    title,
    numbered: real?.numbered ?? false,
    role: "body",
    rank,
    form,
    isPart,
  };
}

function nested(headings: readonly Heading[]): { sections: Section[]; found: Map<AgencySection, Section> } {
  const sections: OpenSection[] = [];
  const found = new Map<AgencySection, Section>();
  const open: { section: OpenSection; heading: Heading }[] = [];
  for (const heading of headings) {
    const { node, title, numbered, role, rank, form, isPart } = heading;
    // One heading may stand for two of the form's, as "Significance and Innovation" does.
    const twin = sections.at(-1)?.node === node ? sections.at(-1) : undefined;
    if (twin && form) found.set(form, twin);
    if (twin) continue;
    for (let last = open.at(-1); last && (isPart || last.heading.rank >= rank); last = open.at(-1)) {
      last.section.endOrder = Math.min(last.section.endOrder, node.order);
      open.pop();
    }
    // The section that holds a printed bibliography goes on after it.
    const isList = rank === RANK.leaf && title === "References" && !("name" in node && /section/.test(node.name));
    const endOrder = isList ? node.order + descendants(node).length : Number.MAX_SAFE_INTEGER;
    const parent = open.at(-1)?.section;
    const section = { node, level: open.length + 1, title, numbered, role, inAppendix: false, parent, endOrder };
    sections.push(section);
    open.push({ section, heading });
    if (form && !found.has(form)) found.set(form, section);
  }
  return { sections, found };
}

/** What is left of a passage between the form's stretches, each piece in its new section. */
function without(passage: Passage, stretches: readonly Stretch[], sectionOf: Paper["sectionOf"]): Passage[] {
  const sorted = stretches.toSorted((a, b) => a.from - b.from);
  return [0, ...sorted.map(({ to }) => to)].flatMap((start, at) => {
    const text = passage.text.slice(start, sorted[at]?.from).trimEnd();
    if (!/[^\s\uE006]/.test(text)) return [];
    return {
      kind: passage.kind,
      text,
      section: sectionOf(passage.nodeAt(start)),
      nodeAt: (index: number) => passage.nodeAt(start + index),
      spanOf: (from: number, to: number) => passage.spanOf(start + from, start + to),
      isLiteral: (from: number, to: number) => passage.isLiteral(start + from, start + to),
    };
  });
}
