// Decides what each paragraph or item of a field is.
import type { Block } from "./blocks.ts";
import { asksForAnswers, type Role } from "./forms.ts";
import { partsOf } from "./parts.ts";
import {
  afterTurn,
  announcesList,
  asks,
  criticises,
  hintsAtFault,
  onlyPraises,
  saysNothing,
  sentencesOf,
  summarises,
  turns,
  wordCount,
  wordsOf,
} from "./remarks.ts";
import type { Point } from "./review.ts";

/** A sub-bullet of fewer words, such as a baseline's name, means nothing without the item above it. */
const SHORTEST_SUB_POINT: number = 6;
/** Further on, "The authors propose ..." opens a criticism. */
const SUMMARY_BLOCKS: number = 2;
const LONGEST_LEAD_IN: number = 25;

export function pointsOf(text: string, fieldBlocks: readonly Block[], role: Role): Point[] {
  const blocks = withFragmentsJoined(text, fieldBlocks);
  const isSigned = blocks.some(({ marker }) => /^\(?\+/.test(marker ?? ""));
  const hasMinus = blocks.some(({ marker }) => /^\(?-/.test(marker ?? ""));
  let listRole = role;
  return blocks.flatMap((block, index): Point[] => {
    const words = wordsOf(text.slice(block.start, block.end));
    const next = blocks[index + 1];
    const opensList =
      next !== undefined && (block.marker === undefined ? next.marker !== undefined : next.indent > block.indent);
    if (block.marker === undefined) listRole = opensList ? roleOfList(words, role) : role;
    const isBareLabel = block.isTitle && /[:：]$/.test(words) && wordCount(words) <= 5;
    if (saysNothing(words) || isBareLabel || (next && isLeadIn(block, words, opensList))) return [];
    const sign = isSigned && hasMinus && !asksForAnswers(role) ? /^\(?([-+])/.exec(block.marker ?? "")?.[1] : undefined;
    const own = sign ? (sign === "+" ? "strength" : "weakness") : block.marker === undefined ? role : listRole;
    const isSummary = summarises(words) && index < SUMMARY_BLOCKS && block.marker === undefined;
    if (!mustAnswer(words, own, isSummary))
      return [{ start: block.start, end: block.end, kind: "other", mustAnswer: false }];
    if (opensList && /[:：]$/.test(words) && !asksForAnswers(listRole) && block.marker === undefined)
      listRole = "comments";
    return partsOf(text, block).map(({ start, end }) => {
      const isQuestion = own === "question" || (own !== "weakness" && asks(text.slice(start, end)));
      return { start, end, kind: isQuestion ? "question" : "weakness", mustAnswer: true };
    });
  });
}

function withFragmentsJoined(text: string, blocks: readonly Block[]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const parent = joined.at(-1);
    const words = wordsOf(text.slice(block.start, block.end));
    const isBelow = parent?.marker !== undefined && block.marker !== undefined && block.indent > parent.indent;
    if (parent && isBelow && wordCount(words) < SHORTEST_SUB_POINT && !asks(words)) {
      parent.end = block.end;
      parent.isTitle = false;
    } else joined.push({ ...block });
  }
  return joined;
}

/** A heading, or a sentence that only announces what follows. */
function isLeadIn({ isTitle, marker }: Block, words: string, opensList: boolean): boolean {
  const count = wordCount(words);
  if (asks(words) || count > LONGEST_LEAD_IN) return false;
  if (isTitle && (opensList || marker === undefined)) return count <= 5 || !criticises(words);
  const last = sentencesOf(words).at(-1) ?? "";
  if (criticises(words.slice(0, -last.length)) || (count > 5 && /["“]|\d/.test(words))) return false;
  if (/[:：]$/.test(words)) return announcesList(last) || (opensList && !criticises(last));
  if (!opensList)
    return marker === undefined && count <= 10 && /^I have\b|\b(below|follows)\.$/.test(last) && announcesList(last);
  return announcesList(last) || (count <= 4 && !/[.。]$/.test(words));
}

/** Where praise and criticism mix, the sentence before a list says which it holds. */
function roleOfList(leadIn: string, role: Role): Role {
  const last = sentencesOf(leadIn).at(-1) ?? "";
  if (/\b(weak|concern|issue|problem|improve|negative|typo)|问题|不足/i.test(last))
    return role === "question" ? role : "weakness";
  if (/\b(question|comment|suggestion|remark)s\b|意见|建议/i.test(last))
    return asksForAnswers(role) ? role : "comments";
  if (role === "weakness" || role === "question") return role;
  if (
    criticises(last) ||
    (role !== "summary" && turns(last)) ||
    /^(writing|presentation|style|language)\W*$/i.test(last)
  )
    return "comments";
  if (/\b(strength|contribution|positive|merit)s?\b|优点|贡献/i.test(last) || summarises(last)) return "strength";
  return role;
}

function mustAnswer(words: string, role: Role, isSummary: boolean): boolean {
  if (role === "weakness" || role === "question") return !onlyPraises(words);
  if (role === "summary") return objectsInPassing(words);
  const sentences = sentencesOf(words);
  const objects = (sentence: string): boolean => asks(sentence) || criticises(sentence);
  if (role === "strength") {
    return objectsInPassing(words) || sentences.some((sentence) => objects(afterTurn(sentence)));
  }
  if (isSummary) {
    // An opinion comes at the end of a summary, or after a "but".
    const opinions = [afterTurn(sentences[0] ?? ""), ...sentences.slice(1).slice(-2)];
    return objectsInPassing(words) || opinions.some(objects);
  }
  return !onlyPraises(words) && (role === "comments" || objects(words) || hintsAtFault(words));
}

/** A summary is full of the faults of earlier work, so here a criticism must be of the paper, or in the first person. */
function objectsInPassing(words: string): boolean {
  return sentencesOf(words).some(
    (sentence) =>
      (asks(sentence) && !/[:"“]/.test(sentence)) ||
      (criticises(sentence) &&
        /\b(I|my|me|please|unclear|not clear|unfortunately)\b|\b(but|however|although|though)\b.{0,40}\b(the|this) (paper|work|authors?|evaluation|experiments?|writing|novelty)|\b(authors?|paper) (should|lacks|fails|needs|does not)|建议|请/i.test(
          sentence,
        )),
  );
}
