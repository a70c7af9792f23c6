import * as z from "zod";
import { groupBy, lazy, perObject } from "../../base/collections.ts";
import { allMatches } from "../../base/matches.ts";
import { ancestor, isNamed } from "../../paper/latex/tree.ts";
import type { Passage } from "../../paper/model.ts";
import { placeOf, type Span, sourceOf } from "../../paper/source.ts";
import { ownPassages } from "../own-prose.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { sentenceBefore } from "../sentences.ts";
import { voiceAt } from "./voice.ts";

const options = z.strictObject({
  words: z.int().min(10).default(25).describe("The fewest words of a paragraph that is compared."),
  share: z.number().min(0.3).max(1).default(0.65).describe("The share of its phrases that must recur."),
});
type Options = z.infer<typeof options>;

interface Paragraph {
  readonly passage: Passage;
  /** Among the paragraphs that are compared. */
  readonly position: number;
  /** A hash of each run of three words, with the index of its last word. */
  readonly phrases: ReadonlyMap<number, number>;
}

const WORD: RegExp = /[\u3040-\u9FFF\uE000-\uE003]|[a-z\d\u00C0-\u052F]+/g;
const NAME: RegExp = /(?<=[\p{Ll},\uE002]\s)\p{Lu}[\p{L}\d_]+/gu;
const MOST_SIGNS: number = 0.4;
const LONGEST_FORMULA: number = 200;
const SAMPLE: string =
  "We sampled the beach at low tide on forty mornings, dried each core in an oven overnight, and passed the sand " +
  "through six sieves to weigh every fraction on its own.";

export const duplicate: Rule<Options> = {
  id: "prose/duplicate",
  level: "minor",
  formats: ["latex", "markdown", "pdf"],
  readsEarlier: true,
  summary: "A paragraph that is nearly repeated elsewhere",
  description:
    "It is usually left over from moving text. Only running text is compared: not the abstract, captions, theorems " +
    "and proofs, list items, quotations or boxes. Paragraphs that follow one pattern with other numbers or " +
    "formulas, or under one heading after another, are taken to be parallel on purpose. A reworded paragraph " +
    "under a like heading, one with another name in it, or one that an appendix restates, is reported only under the strict preset.",
  options,
  examples: {
    valid: [
      {
        name: "The abstract, echoed",
        body: `\\begin{abstract}${SAMPLE}\\end{abstract}\n\\section{Conclusion}\n${SAMPLE}`,
      },
      {
        name: "A restated theorem",
        body: `\\begin{theorem}${SAMPLE}\\end{theorem}\n\\appendix\n\\begin{theorem}${SAMPLE}\\end{theorem}`,
      },
    ],
    invalid: [
      {
        name: "Copied, and lightly edited",
        body: `\\section{Method}\n${SAMPLE}\n\\section{Results}\n${SAMPLE.replace("low tide", "ebb")}`,
        finds: ["ebb"],
        says: "main.tex:4",
      },
    ],
  },
  check({ paper, earlier, options: { words, share }, report }: RuleContext<Options>): void {
    // Each phrase remembers only the last paragraph that had it, which keeps the work linear.
    const holders = new Map<number, Paragraph>();
    const known = lazy(() => new Set(earlier?.passages.map(placeKey)));
    const passages = ownPassages(paper).filter((passage) => passage.text.length > words && isRunningText(passage));
    for (const [position, passage] of passages.entries()) {
      const paragraph = { passage, position, phrases: phrasesOf(passage) };
      if (paragraph.phrases.size < words - 2) continue;
      const [twin, shared = []] =
        [...groupBy(paragraph.phrases.keys(), (phrase) => holders.get(phrase))].find(
          ([other, { length }]) =>
            other &&
            length >= share * Math.min(other.phrases.size, paragraph.phrases.size) &&
            !areParallel(other, paragraph),
        ) ?? [];
      for (const phrase of paragraph.phrases.keys()) holders.set(phrase, paragraph);
      if (twin === undefined) continue;
      // When a change has brought the first of the two, that is the copy.
      const isFirstNew = known().has(placeKey(passage)) && !known().has(placeKey(twin.passage));
      const [copy, original] = isFirstNew ? [twin, paragraph] : [paragraph, twin];
      const isWhole = shared.length >= copy.phrases.size / 2;
      const likeness = copy.passage.text === original.passage.text ? "repeats" : "nearly repeats";
      report({
        at: spanOf(copy, shared),
        subject: original.passage.text.split(" ", 8).join(" ").slice(0, 80),
        title: isWhole ? `This paragraph ${likeness} another` : "Part of this paragraph repeats another",
        explanation: `The other is at ${placeOf(spanOf(original, shared))}. Keep one${copy.passage.section === original.passage.section ? "" : ", and refer to it"}.`,
        level: mayBeMeant(twin, paragraph) ? "strict" : "minor",
      });
    }
  },
};

/** From the sentence in which the shared phrases start. */
function spanOf({ passage, phrases }: Paragraph, shared: readonly number[]): Span {
  const { text } = passage;
  const first = shared.reduce((least, phrase) => Math.min(least, phrases.get(phrase) ?? least), text.length);
  const start = Math.max(first - sentenceBefore(text, first).length, text.search(/[^\s\uE006]/));
  return passage.spanOf(start, text.length);
}

function isRunningText(passage: Passage): boolean {
  const { kind, text } = passage;
  const middle = text.length >> 1;
  const node = passage.nodeAt(middle);
  if (kind !== "paragraph" || node.maybe || passage.nodeAt(text.length - 1).call) return false;
  if (/^\W*(theorem|lemma|proposition|corollary|definition|proof)\b/i.test(text)) return false;
  if (isData(text)) return false;
  const isWrapped = ancestor(
    node,
    (parent) => parent.type === "environment" && !isNamed(parent, "document", "appendices", "multicols", "CJK"),
  );
  // A word or two in quotation marks may happen to be in the middle.
  return (
    !isWrapped && [middle >> 1, middle, middle + (middle >> 1)].some((at) => /own|coloured/.test(voiceAt(passage, at)))
  );
}

/** A record or a logical form, where signs and numbers stand alone as often as words do. */
function isData(text: string): boolean {
  const tokens = text.split(" ");
  return tokens.filter((token) => !/[\p{L}\uE000-\uE006]/u.test(token)).length > tokens.length * MOST_SIGNS;
}

/** Each has a name, such as that of a data set or a tool, that the other lacks. */
function differInName(a: Passage, b: Passage): boolean {
  const [first, second] = [a, b].map(({ text }) => new Set(text.match(NAME))) as [Set<string>, Set<string>];
  return [...first].some((name) => !second.has(name)) && [...second].some((name) => !first.has(name));
}

function phrasesOf(passage: Passage): Map<number, number> {
  const phrases = new Map<number, number>();
  let [first, second] = [0, 0];
  for (const { 0: word, index } of allMatches(passage.text.toLowerCase(), WORD)) {
    let hash = 7;
    for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), 16_777_619);
    if (first !== 0) phrases.set((Math.imul(first, 961) + Math.imul(second, 31) + hash) >> 1, index);
    first = second;
    second = hash;
  }
  return phrases;
}

/** They treat like things in turn, or each has numbers, formulas or references that the other lacks. */
function areParallel(a: Paragraph, b: Paragraph): boolean {
  const areNeighbours = b.position - a.position <= 2 && a.passage.section !== b.passage.section;
  const areRunIn = [a, b].every(({ passage }) => (passage.section?.level ?? 0) >= 4);
  const openAlike = a.passage.text.slice(0, 5) === b.passage.text.slice(0, 5);
  if (areNeighbours && (areRunIn || !openAlike) && a.passage.text !== b.passage.text) return true;
  const [first, second] = [particularsOf(a.passage), particularsOf(b.passage)];
  const lacks = (own: ReadonlySet<string>, other: ReadonlySet<string>): boolean => {
    let missing = 0;
    for (const item of own) if (!other.has(item) && ++missing > 1) return true;
    return missing > 0 && own.size <= 2;
  };
  return lacks(first, second) && lacks(second, first);
}

/** The same step of another method, as under "Tree decoding" and "Route decoding", or a restatement in the appendix. */
function mayBeMeant(a: Paragraph, b: Paragraph): boolean {
  if (differInName(a.passage, b.passage)) return true;
  const [first, second] = [a.passage.section, b.passage.section];
  if (!first || !second || first === second) return false;
  if (first.inAppendix !== second.inAppendix) return true;
  if (a.passage.text === b.passage.text) return false;
  const [topic, other] = [first, second].map(({ title }) => title.toLowerCase().match(WORD)?.at(-1));
  return topic === other && first.level === second.level;
}

const particularsOf: (passage: Passage) => ReadonlySet<string> = perObject(
  (passage) =>
    new Set(
      [...passage.text.matchAll(/\d+(?:\.\d+)?|[\uE000\uE001\uE003\uE004]/g)].map(({ 0: text, index }) =>
        /\d/.test(text) ? text : sourceOf(passage.nodeAt(index)).slice(0, LONGEST_FORMULA).replace(/\s/g, ""),
      ),
    ),
);

function placeKey({ section, text }: Passage): string {
  return `${section?.title}\0${text}`;
}
