import { nameSet } from "../base/collections.ts";

/** Wording that authors put where their names would be. */
const WITHHELD: RegExp =
  /\banon(ym\p{L}*)?\b|\bblind(ed)?\b|withheld|omitted|redacted|\b(removed|hidden|suppressed) for\b|under review|\b(paper|submission|manuscript)\s*(id\b|no\b|number|#|:?\s*\d)|匿名/iu;

/** The words of which the kits' sample author blocks, and notes that name nobody, are made. */
const FILLER: ReadonlySet<string> = nameSet(`
  author authors coauthor name names firstname lastname surname given family first second third fourth fifth sixth
  seventh eighth ninth tenth eleventh twelfth last middle one two three four st nd rd th your here other others et al
  affiliation affiliations aff institution institutions institute university organization organisation company school
  department dept address addresses street city state region country location zip line email mail orcid domain example
  com org edu net www http https contact list paper papers submission submitted manuscript id no number track research
  regular full short long main technical page pages total conference review unknown none tbd tba todo
  reference references refs bibliography appendix appendices supplementary material body content figures tables words
  plus excluding including excl incl without category type experience cycle round draft version confidential
  please do not distribute
  equal equally contribution contributions contributed these both all this work corresponding correspondence
  作者 第一作者 第二作者 第三作者 姓名 作者姓名 单位 作者单位
  received revised january february march april may june july august september october november december
  of or and for to the in at is are with by`);

const YEAR: string = String.raw`(?:20\d\d|['’]\d\d)\b`;
/** "Submitted to the Journal of Sorting", "OSDI '26 submission", "USENIX Security 2026", "NeurIPS 2026". */
const VENUE_NOTES: readonly RegExp[] = [
  /^[^\p{L}\w]*(?:\p{L}+ ){0,3}(?:submitted|submission|consideration|for review|for publication) (?:to|for|at|in)\b/iu,
  new RegExp(String.raw`${YEAR}.{0,30}\b(?:submission|track|cycle)\b`, "i"),
  new RegExp(String.raw`^\W*(?:\d+\w\w )?(?:IEEE|ACM|USENIX)\b.{0,80}${YEAR}\W*$`),
  new RegExp(String.raw`^\W*\p{Lu}\p{Ll}*[\p{Lu}&][\p{L}&-]* ?${YEAR}\W*$`, "u"),
];
/** A thesis is submitted too, by somebody and to an institution. */
const SENDER: RegExp = /\b(?:by|from|universit\p{L}*|institut\p{L}*|college|school|faculty|department)\b|@/iu;

export const EMAIL: RegExp = /[\w.+}-]{1,64}@[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63})+/i;

export function saysWithheld(text: string): boolean {
  return WITHHELD.test(text);
}

/** It says where the paper is sent, and nothing of who sends it. */
export function namesOnlyVenue(text: string): boolean {
  return VENUE_NOTES.some((note) => note.test(text)) && !SENDER.test(text);
}

/** Whether a part of an author block could tell who wrote the paper. */
export function identifies(part: string): boolean {
  if (saysWithheld(part) || namesOnlyVenue(part)) return false;
  const words = part.match(/\p{L}[\p{L}\p{M}]*/gu) ?? [];
  return words.some((word) => !/^[a-z]$|^([xyz])\1+$/i.test(word) && !FILLER.has(word.toLowerCase()));
}
