// The sentences that hold numbers, with their math written out.

import { perObject } from "../../../base/collections.ts";
import { allMatches } from "../../../base/matches.ts";
import type { Node } from "../../../paper/latex/nodes.ts";
import { listItems, rawText, requiredArguments } from "../../../paper/latex/tree.ts";
import type { Paper, Passage } from "../../../paper/model.ts";
import { PLACEHOLDER } from "../../../paper/prose.ts";
import { lastAtOrBefore, type Span } from "../../../paper/source.ts";
import { ownPassages } from "../../own-prose.ts";
import { sentenceStarts } from "../../sentences.ts";
import { levelled, type Numeral, numeralsIn } from "./numerals.ts";
import { type Printed, printedOf } from "./printed.ts";

export interface Sentence {
  readonly passage: Passage;
  readonly text: string;
  readonly mentions: readonly Mention[];
  /** The labels that it refers to, and those that its paragraph does. */
  readonly references: readonly string[];
  readonly referencesNearby: ReadonlySet<string>;
}

/** A number in a sentence. `from` and `to` count in the sentence's text. */
export interface Mention extends Numeral {
  readonly sentence: Sentence;
  readonly at: Span;
  readonly node: Node;
  /** The span holds the number and nothing else. */
  readonly isEditable: boolean;
}

/** From `at` on, the text comes from `source`, where it starts at `offset`. */
interface Stretch {
  readonly at: number;
  readonly source: Omit<Printed, "marksAt">;
  readonly offset: number;
}

const REFERENCE: RegExp = new RegExp(PLACEHOLDER.reference, "g");
const SPELLED_OUT: RegExp = /[\uE000\uE001\uE004\uE006]/g;
/** "This is a gain of" goes on with the sentence before it. */
const GOES_ON: RegExp = /^Th(?:is|at) (?:is an? |corresponds|represents|amounts)/;
/** Longer ones are lists of data, and are cut so that work on a sentence stays small. */
const LONGEST_SENTENCE: number = 1_000;
/** In characters of source. A longer one is mathematics, and reports no result. */
const LONGEST_FORMULA: number = 200;
const CONTEXT: number = 80;

export const sentencesOf: (paper: Paper) => readonly Sentence[] = perObject((paper) =>
  ownPassages(paper)
    .filter(({ kind, text }) => kind !== "cell" && /[\d\uE000\uE001\uE006]/.test(text))
    .flatMap(sentencesIn),
);

export function textBefore({ sentence, from }: Mention): string {
  return sentence.text.slice(Math.max(0, from - CONTEXT), from);
}

/** What follows the number's unit. */
export function textAfter({ sentence, end }: Mention): string {
  return sentence.text.slice(end, end + CONTEXT);
}

function spelledOut(passage: Passage): { text: string; stretches: Stretch[] } {
  const stretches: Stretch[] = [{ at: 0, source: passage, offset: 0 }];
  let growth = 0;
  const text = passage.text.replace(SPELLED_OUT, (placeholder: string, index: number) => {
    const node = passage.nodeAt(index);
    if (node.end - node.start > LONGEST_FORMULA) return placeholder;
    const source = printedOf([node]);
    if (source.text === "") return placeholder;
    stretches.push({ at: index + growth, source, offset: 0 });
    growth += source.text.length - 1;
    stretches.push({ at: index + growth + 1, source: passage, offset: index + 1 });
    return source.text;
  });
  return { text: levelled(text), stretches };
}

function sentencesIn(passage: Passage): Sentence[] {
  const { text, stretches } = spelledOut(passage);
  if (!/\d/.test(text)) return [];
  const locate = (index: number): { source: Stretch["source"]; index: number } => {
    const { at, source, offset } = stretches[lastAtOrBefore(stretches, index, (stretch) => stretch.at)] as Stretch;
    return { source, index: index - at + offset };
  };
  const nodeAt = (place: number): Node => {
    const { source, index } = locate(place);
    return source.nodeAt(index);
  };
  const referencesNearby = new Set<string>();
  return boundsOf(text).flatMap(([start, end]) => {
    const own = text.slice(start, end);
    const references = allMatches(own, REFERENCE).flatMap(({ index }) => {
      const node = nodeAt(start + index);
      return node.type === "command" ? requiredArguments(node).flatMap((keys) => listItems(rawText(keys))) : [];
    });
    for (const key of references) referencesNearby.add(key);
    const mentions: Mention[] = [];
    const sentence: Sentence = { passage, text: own, mentions, references, referencesNearby };
    for (const numeral of numeralsIn(own)) {
      const [first, last] = [locate(start + numeral.from), locate(start + numeral.to - 1)];
      // "$-$0.4" is in two pieces: the digits are the place to point at.
      const isWhole = first.source === last.source && last.index - first.index === numeral.text.length - 1;
      const from = isWhole ? first.index : last.index;
      const node = last.source.nodeAt(last.index);
      const isEditable = isWhole && last.source.isLiteral(from, last.index + 1);
      const at = last.source.spanOf(from, last.index + 1);
      if (!node.maybe) mentions.push({ ...numeral, sentence, at, node, isEditable });
    }
    return mentions.length > 0 ? [sentence] : [];
  });
}

function boundsOf(text: string): [number, number][] {
  const bounds: [number, number][] = [];
  let start = 0;
  const ends = sentenceStarts(text).filter((next) => !GOES_ON.test(text.slice(next, next + CONTEXT)));
  for (const end of [...ends, text.length]) {
    while (end - start > LONGEST_SENTENCE) {
      const cut = start + (text.slice(start, start + LONGEST_SENTENCE).lastIndexOf(" ") + 1 || LONGEST_SENTENCE);
      bounds.push([start, cut]);
      start = cut;
    }
    bounds.push([start, end]);
    start = end;
  }
  return bounds;
}
