// Papers about language models print prompts and answers with no quotation marks or box. The text around tells.
import { perObject } from "../../base/collections.ts";
import type { Paper, Passage, Section } from "../../paper/model.ts";
import { quotationsOf } from "./voice.ts";
import { wordLists } from "./word-list.ts";

const cues = wordLists("transcripts", "models", "attacks", "speakers", "introductions", "headings");

/** So many mentions make something a subject of the paper. */
const LEAST_MENTIONS: number = 5;
/** A transcript is taken to go on for so many paragraphs after its last sign. */
const TRANSCRIPT_REACH: number = 8;
const LABEL: RegExp = /(?:^|[.?!] )([^.?!:]{0,40}(?:\.\d[^.?!:]{0,20})?):(?= |$)|^\[([^\]]{1,30})\]/g;
/** "Note to the model:" speaks to one, not as one. */
const ADDRESS: RegExp = /\b(note|to|for|dear|reviewers?)\b/i;
const LEAD_IN: number = 160;

function weightOf({ kind }: Passage): number {
  return kind === "title" || kind === "heading" ? LEAST_MENTIONS : kind === "abstract" ? 2 : 1;
}

function mentionCount(subject: "models" | "attacks"): (paper: Paper) => number {
  return perObject(({ passages }) => {
    const counts = cues()[subject].countsIn(passages.map(({ text }) => text));
    return passages.reduce((sum, passage, index) => sum + weightOf(passage) * (counts[index] ?? 0), 0);
  });
}

const modelMentions: (paper: Paper) => number = mentionCount("models");
const attackMentions: (paper: Paper) => number = mentionCount("attacks");

export function isAboutLanguageModels(paper: Paper): boolean {
  return modelMentions(paper) >= LEAST_MENTIONS;
}

/** Whether the paper speaks of prompt injection, or of reviewing by models, more than in passing. */
export function studiesPlantedPrompts(paper: Paper): boolean {
  return attackMentions(paper) >= 2;
}

/** Whether a speaker's label or a lead-in comes before this place, in its paragraph or shortly before. */
export function isIntroduced(paper: Paper, passage: Passage, index: number): boolean {
  const before = passage.text.slice(Math.max(0, index - 10 * LEAD_IN), index);
  const { section } = passage;
  if (index === 0 && section && section.level >= 4 && isSpeaker(section.title)) return true;
  // The quoted text may be a sentence or two under way.
  const leadIn = before.replace(/: \p{Lu}[^:]{0,100}$/u, ":");
  return hasSpeaker(before) || endsInLeadIn(leadIn) || continuations(paper).has(passage);
}

/** Whether a heading above the passage announces prompts, outputs or examples. */
export function isUnderExhibitHeading({ section }: Passage): boolean {
  for (let holder: Section | undefined = section; holder; holder = holder.parent) {
    if (cues().headings.isIn(holder.title)) return true;
  }
  return false;
}

function hasSpeaker(text: string): boolean {
  return [...text.matchAll(LABEL)].some((match) => isSpeaker(match[1] ?? match[2] ?? ""));
}

function isSpeaker(label: string): boolean {
  return label.trim().split(" ").length <= 4 && !ADDRESS.test(label) && cues().speakers.isIn(label);
}

function endsInLeadIn(text: string): boolean {
  return /:\s*$/.test(text.slice(-3)) && cues().introductions.isIn(text.slice(-LEAD_IN).replace(/.*[.?!] /, ""));
}

const continuations: (paper: Paper) => ReadonlySet<Passage> = perObject((paper) => {
  const found = new Set<Passage>();
  let left = 0;
  for (const passage of paper.passages) {
    const { kind, text } = passage;
    if (kind === "heading") left = isSpeaker(text) && /:$|^(user|assistant|response|prompt)\.?$/i.test(text) ? 2 : 0;
    if (kind !== "paragraph") continue;
    if (left-- > 0) found.add(passage);
    const staysOpen = quotationsOf(passage).at(-1)?.[1] === Number.POSITIVE_INFINITY;
    const isLabel = text.length < 30 && !text.endsWith(".") && isSpeaker(text);
    if (staysOpen || isLabel || hasSpeaker(text.slice(0, 60)) || endsInLeadIn(text)) left = TRANSCRIPT_REACH;
  }
  return found;
});
