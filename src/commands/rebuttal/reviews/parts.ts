// Splits a paragraph that makes several points.
import { announcesList, wordCount, wordsOf } from "./remarks.ts";

interface Stretch {
  readonly start: number;
  readonly end: number;
}

const COUNTER: RegExp =
  /(?<=^|[\s:;：；。，])[(（]?(\d\d?|[a-h]|i{1,3}|iv|vi?)[)）](?=\s|\p{sc=Han})|(?<=^|[.:?]\s)(First|Second|Third|Fourth|Fifth)(?:ly)?,|(?<=[.:?;]\s)(\d)\.(?=\s[A-Z])/gu;
const SERIES: readonly (readonly string[])[] = [
  Array.from({ length: 30 }, (_, index) => `${index + 1}`),
  [..."abcdefgh"],
  ["i", "ii", "iii", "iv", "v", "vi"],
  ["First", "Second", "Third", "Fourth", "Fifth"],
];
/** What stands before a number that points into the paper. */
const POINTER: RegExp =
  /\b(?:eqs?|eqn|equations?|formulas?|fig|figures?|tables?|sec|sections?|lines?|steps?|conditions?|assumptions?|panels?|in|of|from|with|between|to|see)\.?\s$|\d\s$|\) (?:and|or)\s$/i;
/** A question that leans on the one before it. */
const FOLLOW_UP: RegExp =
  /^\W*(?:if (?:so|not|yes|no|it|they|this|that)|or|and|but|otherwise|i\.e|e\.g|that is|in (?:other words|particular|that case)|for (?:example|instance)|specifically|(?:is|was|does|would|could|should)(?:n't)? (?:it|this|that))\b|^(?:如果|还是|或者)/i;
const SHORTEST_PART: number = 4;

export function partsOf(text: string, { start, end }: Stretch): Stretch[] {
  return cutAt(text, { start, end }, enumerationIn(text.slice(start, end))).flatMap((part) =>
    cutAt(text, part, questionsIn(text.slice(part.start, part.end))),
  );
}

/** `starts` are where the parts start, within the stretch. */
function cutAt(text: string, { start, end }: Stretch, starts: readonly number[]): Stretch[] {
  return starts.map((from, index) => {
    const part = text.slice(start + from, start + (starts[index + 1] ?? end - start));
    return { start: start + from + part.length - part.trimStart().length, end: start + from + part.trimEnd().length };
  });
}

function enumerationIn(paragraph: string): number[] {
  const counters = [...paragraph.matchAll(COUNTER)]
    .filter(({ index }) => !POINTER.test(paragraph.slice(Math.max(0, index - 14), index)))
    .map((match) => ({ at: match.index, name: match[1] ?? match[2] ?? match[3] }));
  for (const series of SERIES) {
    // The first counter may have been taken for the item's own number.
    const isOpen =
      counters[0]?.name === series[1] && /[.;?。；？]\s*(?:and )?$/.test(paragraph.slice(0, counters[0]?.at).slice(-8));
    const starts = isOpen ? [0] : [];
    for (const { at, name } of counters) if (name === series[starts.length]) starts.push(at);
    const isWordy = starts.every((at, index) => wordCount(paragraph.slice(at, starts[index + 1])) > SHORTEST_PART);
    if (starts.length < 2 || !isWordy) continue;
    const opening = wordsOf(paragraph.slice(0, starts[0]));
    return wordCount(opening) <= 12 && announcesList(opening) ? starts : [0, ...starts.slice(1)];
  }
  return [0];
}

function questionsIn(paragraph: string): number[] {
  const ends = [...paragraph.matchAll(/\?(?=\s+[A-Z])|？(?![”）])|\?\W{0,3}$|\?(?=\s+\()/g)].map(
    ({ index }) => index + 1,
  );
  const starts = ends.slice(0, -1).filter((at, index) => {
    const question = wordsOf(paragraph.slice(at, ends[index + 1]));
    return wordCount(question) >= SHORTEST_PART && !FOLLOW_UP.test(question) && !question.startsWith("(");
  });
  return [0, ...starts];
}
