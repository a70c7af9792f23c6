// Where sentences end, and the sentence round a place in a passage. Each question reads only a bounded stretch.
import { allMatches } from "../base/matches.ts";

const REACH: number = 300;
const SENTENCE_END: RegExp =
  /(?<!\b(?:al|[Ee]\.g|i\.e|[Cc]f|vs|etc|resp|viz|approx|ca|[Aa]cc|[Aa]vg|No|[Vv]ol|[Rr]efs?|[Ff]igs?|[Ee]qn?s?|Sec[st]?|Tabs?|Thm|Lem|Prop|Cor|Def|Alg|App|Ch|Chap|pp?|\p{Lu}))[.?!]['’”)]*\s(?=[^\p{Ll}])|。/gu;

/** Where each sentence but the first starts. */
export function sentenceStarts(text: string): number[] {
  return allMatches(text, SENTENCE_END).map((match) => match.index + match[0].length);
}

/** The part of the sentence that comes before an index. */
export function sentenceBefore(text: string, index: number): string {
  const stretch = text.slice(Math.max(0, index - REACH), index);
  return stretch.slice(sentenceStarts(`${stretch}X`).at(-1) ?? 0);
}

/** The part of the sentence from an index on. */
export function sentenceAfter(text: string, index: number): string {
  const stretch = text.slice(index, index + REACH);
  const end = stretch.search(SENTENCE_END);
  return end < 0 ? stretch : stretch.slice(0, end + 1);
}

export function sentenceAround(text: string, index: number): string {
  return sentenceBefore(text, index) + sentenceAfter(text, index);
}

export function isInParentheses(text: string, index: number): boolean {
  const before = text.slice(Math.max(0, index - REACH), index).replace(/\([^()]*\)/g, "");
  return before.includes("(");
}
