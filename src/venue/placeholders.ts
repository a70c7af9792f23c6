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
  equal equally contribution contributions contributed these both all this work corresponding correspondence
  作者 第一作者 第二作者 第三作者 姓名 作者姓名 单位 作者单位
  received revised january february march april may june july august september october november december
  of or and for to the in at is are with by`);

export const EMAIL: RegExp = /[\w.+}-]{1,64}@[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63})+/i;

export function saysWithheld(text: string): boolean {
  return WITHHELD.test(text);
}

/** Whether a part of an author block could tell who wrote the paper. */
export function identifies(part: string): boolean {
  if (saysWithheld(part)) return false;
  const words = part.match(/\p{L}[\p{L}\p{M}]*/gu) ?? [];
  return words.some((word) => !/^[a-z]$|^([xyz])\1+$/i.test(word) && !FILLER.has(word.toLowerCase()));
}
