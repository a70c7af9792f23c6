// The sentence round a place in a passage. Each question reads only a bounded stretch.
const REACH: number = 300;
const SENTENCE_END: RegExp =
  /(?<!\b(?:al|[Ee]\.g|i\.e|[Cc]f|vs|etc|resp|viz|[Rr]efs?|[Ff]igs?|[Ee]qn?s?|Sect?|Tab|Thm|Lem|Prop|Cor|Def|Alg|App|Ch|Chap|pp?|\p{Lu}))[.?!]['’”)]*\s(?=[^\p{Ll}\d])/gu;

/** The part of the sentence that comes before an index. */
export function sentenceBefore(text: string, index: number): string {
  const stretch = text.slice(Math.max(0, index - REACH), index);
  const last = [...`${stretch}X`.matchAll(SENTENCE_END)].at(-1);
  return last ? stretch.slice(last.index + last[0].length) : stretch;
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
