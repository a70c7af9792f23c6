// Sentences that give two values and the change between them: "from 71.2 to 74.9, a gain of 3.7 points".
import { isBound, roleOf } from "./roles.ts";
import { type Mention, type Sentence, textAfter, textBefore } from "./sentences.ts";

export interface Comparison {
  readonly first: Mention;
  readonly second: Mention;
  /** The sentence says that `first` is where the change starts. */
  readonly isOrdered: boolean;
  readonly change: Mention;
}

const ARROW: RegExp = /^ ?(?:→|->) ?$/;
const TO: RegExp = /^(?: ?\([^()]{0,40}\))?(?: [^,;:()]{1,50}?)?,? (?:up |down )?to (?:only |just |an? (?:\w+ )?of )?$/;
const FROM_LATER: RegExp = /^(?: [^,;:()]{1,40}?)?,? \(?(?:up |down )?from (?:[^,;:()]{1,30} )?$/;
const VERSUS: RegExp =
  /^(?: [^,;:()]{1,40}?)?,? \(?(?:vs\.?|versus|compared (?:to|with)|against|as opposed to) (?:[^,;:()]{1,40} )?\(?$/;
const OUTDOES: RegExp =
  /\b(?:outperform\w*|surpass\w*|beat\w*|exceed\w*|than|over|above|below|ahead of|behind|trail\w*|improv\w+ (?:on|upon))\b[^,;:]{0,60}(?:\(|'s |’s | of | at )$/;
/** The change belongs to another statement, or is not between these two alone. */
const NEW_CLAUSE: RegExp = /[;]|\b(?:and|while|whereas|but|although|with only|at the cost|despite|when|averag\w+)\b/i;
const LONGEST_LINK: number = 90;

export function comparisonsIn(sentence: Sentence): Comparison[] {
  const { text } = sentence;
  if (sentence.mentions.length < 3 || /respectively/.test(text)) return [];
  const roles = new Map(sentence.mentions.map((mention) => [mention, roleOf(mention)]));
  const numbers = sentence.mentions.filter((mention) => /value|difference/.test(roles.get(mention) ?? ""));
  const between = (a: Mention, b: Mention): string =>
    text.slice(a.end, b.from).replace(/ ?± ?[\d.]+%?| ?[\uE002\uE003]/g, "");
  const isChange = (mention: Mention): boolean =>
    roles.get(mention) === "difference" || mention.unit === "points" || mention.unit === "×";
  const joins = (a: Mention, b: Mention): boolean => {
    const link = between(a, b);
    return link.length <= LONGEST_LINK && !NEW_CLAUSE.test(link);
  };
  const pairOf = (a: Mention | undefined, b: Mention | undefined): Omit<Comparison, "change"> | undefined => {
    if (!a || !b || (a.unit !== b.unit && a.unit !== "" && b.unit !== "") || isBound(a) || a.text.startsWith("+"))
      return undefined;
    const link = between(a, b);
    if (/\b(?:rang|var[iy]|span)\w* (?:\w+ )?from $/i.test(textBefore(a))) return undefined;
    const isFrom = /\bfrom (?:[^,;:()]{0,30}(?: of|'s|’s) |only |just )?$/i.test(textBefore(a));
    if (ARROW.test(link) || (isFrom && TO.test(link))) return { first: a, second: b, isOrdered: true };
    if (isChange(a) || isChange(b) || !joins(a, b)) return undefined;
    if (FROM_LATER.test(link) && /\bto $|up from|down from/.test(`${link} ${textBefore(a)}`))
      return { first: b, second: a, isOrdered: true };
    const isAlike = a.decimals === b.decimals && a.decimals > 0;
    return VERSUS.test(link) || (isAlike && OUTDOES.test(link)) ? { first: b, second: a, isOrdered: false } : undefined;
  };

  const comparisons: Comparison[] = [];
  for (let index = 0; index + 2 < numbers.length; index++) {
    const [a, b, c] = numbers.slice(index, index + 3) as [Mention, Mention, Mention];
    const [leading, trailing] = [pairOf(a, b), pairOf(b, c)];
    const isListed = (change: Mention): boolean => /^(?:,| and| ?\/) ?[-+]?\d/.test(textAfter(change));
    if (leading && isChange(c) && joins(b, c) && !isListed(c) && !isClaimed(c, numbers[index + 3], numbers[index + 4]))
      comparisons.push({ ...leading, change: c });
    else if (trailing && isChange(a) && joins(a, b) && !/\d%?(?:,| and| ?\/) ?$/.test(textBefore(a)))
      comparisons.push({ ...trailing, change: a });
    else if (
      isChange(b) &&
      !isChange(a) &&
      !isChange(c) &&
      a.decimals === c.decimals &&
      a.unit === c.unit &&
      joins(a, b) &&
      joins(b, c) &&
      OUTDOES.test(between(b, c))
    )
      comparisons.push({ first: c, second: a, isOrdered: false, change: b });
    else continue;
    index += 2;
  }
  return comparisons;

  /** "by 3.7 (from 71.2 to 74.9)": the change has a pair of its own. */
  function isClaimed(change: Mention, a: Mention | undefined, b: Mention | undefined): boolean {
    return a !== undefined && pairOf(a, b) !== undefined && /^[^,;]{0,20}(?:\(|from )$/.test(between(change, a));
  }
}
