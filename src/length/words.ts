/** Kana, Han and Hangul. */
const CJK: string = "\\u3040-\\u30ff\\u3400-\\u9fff\\uac00-\\ud7af\\uf900-\\ufaff\\u{20000}-\\u{323af}";
/** Besides white space: a tie, dashes (typed as `--` too), and CJK punctuation. */
const BREAKS: string = "\\s~–—\\u3000-\\u303f\\uff00-\\uff0f\\uff1a-\\uff20";
const WORD: RegExp = new RegExp(`[${CJK}]|[\\p{L}\\p{N}](?:[^${CJK}${BREAKS}-]|-(?!-))*`, "gu");

/** A CJK character counts as a word. Math, citations and references, which are placeholders here, count as none. */
export function countWords(text: string): number {
  let count = 0;
  WORD.lastIndex = 0;
  while (WORD.test(text)) count++;
  return count;
}

export function countCjk(text: string): number {
  return text.match(new RegExp(`[${CJK}]`, "gu"))?.length ?? 0;
}
