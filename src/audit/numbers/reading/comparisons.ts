// Sentences that give two values and the change between them: "from 71.2 to 74.9, a gain of 3.7 points".

import { type Mention, type Sentence, textAfter, textBefore } from "./mentions.ts";
import { CHANGE_NOUN, COMPARATIVE, isBound, roleOf } from "./roles.ts";

interface Pair {
  readonly first: Mention;
  readonly second: Mention;
  /** The sentence says that `first` is where the change starts. */
  readonly isOrdered: boolean;
}

export interface Comparison extends Pair {
  readonly change: Mention;
}

// What may stand between the two values.
const ARROW: RegExp = /^ ?(?:→|->) ?$/;
const TO: RegExp = /^(?: ?\([^()]{0,40}\))?(?: [^,;:()]{1,50}?)?,? (?:up |down )?to (?:only |just |an? (?:\w+ )?of )?$/;
const FROM_LATER: RegExp = /^(?: [^,;:()]{1,40}?)?,? \(?(?:up |down )?from (?:[^,;:()]{1,30} )?$/;
const VERSUS: RegExp =
  /^(?: [^,;:()]{1,40}?)?,? \(?(?:vs\.?|versus|compared (?:to|with)|against|as opposed to) (?:[^,;:()]{1,40} )?\(?$/;
const OUTDOES: RegExp =
  /\b(?:outperform\w*|surpass\w*|beat\w*|exceed\w*|than|over|above|below|ahead of|behind|trail\w*|improv\w+ (?:on|upon))\b[^,;:]{0,60}(?:\(|'s |’s | of | at )$/;
const NEW_CLAUSE: RegExp = /;|\b(?:and|while|whereas|but|although|despite|when|averag\w+)\b/i;

// What may stand between the pair and its change.
const TAIL: string = String.raw`^\)?(?: ?\([^()]{0,40}\))?(?: (?:(?! and | but | while )[^,;:()]){1,50}?)?\)?`;
const RESTATES: string = String.raw`(?:i\.e\.,?|or|for|(?:this|that|which) (?:is,?|\w+s(?: to)?)|(?:yield|giv|represent|mark|constitut|achiev)ing|(?:correspond|amount|translat)ing to|resulting in)`;
const APPOSITION: RegExp = new RegExp(
  String.raw`${TAIL}(?:[,;:.] | ?\(| ?(?:---?|[–—]) ?| (?=for an? ))(?:${RESTATES} )?(?:an? )?(?:(?:\w+ ){0,2}(?:${CHANGE_NOUN}|loss) of |(?:\w+ing (?:it )?)?by |up |down |Δ ?= ?)?(?:(?:about|around|roughly|nearly|almost|approximately|only|just) (?:an? )?|[∼≈↑↓])?$`,
  "i",
);
const PLAIN_BY: RegExp = /^\)? by (?:an? (?:\w+ ){1,2}of )?$/;
const LEADS_TO_PAIR: RegExp =
  /^(?: [^,;:()]{1,50}?)?(?: ?\(|[,:] | )(?:i\.e\.,? )?(?:(?:going|rising|falling|dropping|up|down) )?(?:from )?$/;
const CONTRAST: RegExp = /\b(?:while|whereas|ours?|we)\b/;

/** The words round a change that could name a quantity, or another side of the comparison. */
const OTHER_QUANTITY: RegExp = new RegExp(
  String.raw`^[ -](?:(?!relative|absolute)([\w-]+) ${CHANGE_NOUN}|(?:\w+ )?${CHANGE_NOUN} (?:in|of) (?:the )?([\w-]+)|${COMPARATIVE} (?!than|the)([\w-]+)|(?:of )?the (\w+))`,
  "i",
);
const OTHER_SIDE: RegExp =
  /^[^,;:()]{0,30}\b(?:over|above|below|than|ahead of|behind|compared (?:to|with)|relative to) (?:the )?([\w-]+)/;
const SAME_THING: RegExp = /^(?:baseline|base|before|it|its|that|this|former|latter|original|performance|error)$/i;

export function comparisonsIn(sentence: Sentence): Comparison[] {
  if (sentence.mentions.length < 3 || /respectively/.test(sentence.text)) return [];
  if (sentence.mentions.every(({ digits }) => digits < 2) && !/%/.test(sentence.text)) return [];
  const numbers = sentence.mentions.filter((mention) => /value|difference/.test(roleOf(mention)));
  const comparisons: Comparison[] = [];
  for (let index = 0; index + 2 < numbers.length; index++) {
    const [a, b, c] = numbers.slice(index, index + 3) as [Mention, Mention, Mention];
    const found = changeLast(a, b, c, numbers.length === 3) ?? changeFirst(a, b, c) ?? changeBetween(a, b, c);
    if (found === undefined) continue;
    comparisons.push(found);
    index += 2;
  }
  return comparisons;
}

function between(a: Mention, b: Mention): string {
  return a.sentence.text.slice(a.end, b.from).replace(/ ?± ?[\d.]+%?| ?[\uE002\uE003]/g, "");
}

function isChange(mention: Mention): boolean {
  return mention.unit === "points" || mention.unit === "×" || roleOf(mention) === "difference";
}

function areAlike(a: Mention, b: Mention): boolean {
  return a.decimals === b.decimals && a.decimals > 0 && a.unit === b.unit && !isChange(a) && !isChange(b);
}

function pairOf(a: Mention, b: Mention): Pair | undefined {
  const [before, link] = [textBefore(a), between(a, b)];
  if ((a.unit !== b.unit && a.unit !== "" && b.unit !== "") || isBound(a) || a.text.startsWith("+")) return undefined;
  if (/\b(?:rang|var[iy]|span)\w* (?:\w+ )?from $/i.test(before)) return undefined;
  const isFrom = /\bfrom (?:[^,;:()]{0,30}(?: of|'s|’s) |only |just )?$/i.test(before);
  if (ARROW.test(link) || (isFrom && TO.test(link))) return { first: a, second: b, isOrdered: true };
  if (isChange(a) || isChange(b) || NEW_CLAUSE.test(link)) return undefined;
  const isOrdered = FROM_LATER.test(link) && /\bto $|up from|down from/.test(`${link} ${before}`);
  const isCompared = isOrdered || VERSUS.test(link) || (areAlike(a, b) && OUTDOES.test(link));
  return isCompared ? { first: b, second: a, isOrdered } : undefined;
}

/** "from 71.2 to 74.9, a gain of 3.7". */
function changeLast(a: Mention, b: Mention, change: Mention, areAllNumbers: boolean): Comparison | undefined {
  const link = between(b, change);
  if (!isChange(change) || !(APPOSITION.test(link) || PLAIN_BY.test(link)) || isAboutAnother(change)) return undefined;
  if (/^(?:,| and| ?\/) ?[-+]?\d|^[^,;]{0,20}(?:\(|from )\d/.test(textAfter(change))) return undefined;
  const isContrast = areAllNumbers && areAlike(a, b) && (CONTRAST.test(between(a, b)) || /difference|gap/.test(link));
  const pair = pairOf(a, b) ?? (isContrast ? { first: a, second: b, isOrdered: false } : undefined);
  return pair && { ...pair, change };
}

/** "by 3.7 points (from 71.2 to 74.9)". */
function changeFirst(change: Mention, a: Mention, b: Mention): Comparison | undefined {
  const link = between(change, a);
  if (!isChange(change) || !LEADS_TO_PAIR.test(link) || NEW_CLAUSE.test(link) || /\b(?:by|with) \w+ing\b/.test(link))
    return undefined;
  const pair = /\d%?(?:,| and| ?\/) ?$/.test(textBefore(change)) ? undefined : pairOf(a, b);
  return pair && { ...pair, change };
}

/** "74.9, which is 3.7 points above the baseline's 71.2". */
function changeBetween(a: Mention, change: Mention, b: Mention): Comparison | undefined {
  if (!isChange(change) || !areAlike(a, b)) return undefined;
  const link = between(change, b);
  const isLinked = OUTDOES.test(link) && !NEW_CLAUSE.test(link) && APPOSITION.test(between(a, change));
  return isLinked ? { first: b, second: a, isOrdered: false, change } : undefined;
}

/** "30% fewer parameters", "1.5 points above the runner-up": something that the sentence has not spoken of. */
function isAboutAnother(change: Mention): boolean {
  const after = textAfter(change);
  const earlier = change.sentence.text.slice(0, change.from).toLowerCase();
  const words = [...(OTHER_QUANTITY.exec(after)?.slice(1) ?? []), OTHER_SIDE.exec(after)?.[1]];
  return words.some((word) => word !== undefined && !SAME_THING.test(word) && !earlier.includes(word.toLowerCase()));
}
