import * as z from "zod";
import { groupBy, perObject } from "../../base/collections.ts";
import { ancestor, isNamed } from "../../paper/latex/tree.ts";
import type { Paper, Passage } from "../../paper/model.ts";
import { placeOf, type Span, sourceOf } from "../../paper/source.ts";
import { ownPassages } from "../own-prose.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { voiceAt } from "./voice.ts";

const options = z.strictObject({
  words: z.int().min(10).default(25).describe("The fewest words of a paragraph that is compared."),
  share: z.number().min(0.3).max(1).default(0.65).describe("The share of its phrases that must recur."),
});
type Options = z.infer<typeof options>;

interface Paragraph {
  readonly passage: Passage;
  /** A hash of each run of three words. */
  readonly phrases: ReadonlySet<number>;
}

const WORD: RegExp = /[\u3040-\u9FFF\uE000-\uE003]|[a-z\d\u00C0-\u052F]+/g;
const LONGEST_FORMULA: number = 200;
const SAMPLE: string =
  "We sampled the beach at low tide on forty mornings, dried each core in an oven overnight, and passed the sand " +
  "through six sieves to weigh every fraction on its own.";

export const duplicate: Rule<Options> = {
  id: "prose/duplicate",
  level: "minor",
  summary: "A paragraph that is nearly repeated elsewhere",
  description:
    "It is usually left over from moving text. Only running text is compared: not the abstract, captions, theorems " +
    "and proofs, list items, quotations or boxes. Paragraphs that follow one pattern with other numbers or " +
    "formulas are taken to be parallel on purpose.",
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
        body: `\\section{Method}\n${SAMPLE}\n\\section{Results}\n${SAMPLE.replace("We sampled", "We then sampled")}`,
        finds: ["We then sampled"],
        says: "main.tex:4",
      },
    ],
  },
  check({ paper, earlier, options: { words, share }, report }: RuleContext<Options>): void {
    // Each phrase remembers only the last paragraph that had it, which keeps the work linear.
    const holders = new Map<number, Paragraph>();
    let known: ReadonlySet<string> | undefined;
    for (const passage of ownPassages(paper).filter(({ text }) => text.length > words)) {
      if (!isRunningText(passage)) continue;
      const paragraph = { passage, phrases: phrasesOf(passage) };
      if (paragraph.phrases.size < words - 2) continue;
      const shared = groupBy(paragraph.phrases, (phrase) => holders.get(phrase));
      const twin = [...shared].find(
        ([other, { length }]) =>
          other &&
          length >= share * Math.min(other.phrases.size, paragraph.phrases.size) &&
          !areParallel(other, paragraph),
      )?.[0]?.passage;
      for (const phrase of paragraph.phrases) holders.set(phrase, paragraph);
      if (twin === undefined) continue;
      known ??= placesIn(earlier);
      const [copy, original] =
        known.has(placeKey(passage)) && !known.has(placeKey(twin)) ? [twin, passage] : [passage, twin];
      report({
        at: spanOf(copy),
        subject: original.text.split(" ", 8).join(" ").slice(0, 80),
        title: `This paragraph ${copy.text === original.text ? "repeats" : "nearly repeats"} another`,
        explanation: `The other is at ${placeOf(spanOf(original))}. Keep one, and refer to it.`,
      });
    }
  },
};

function spanOf(passage: Passage): Span {
  const start = Math.max(0, passage.text.search(/[^\s\uE006]/));
  return passage.spanOf(start, passage.text.length);
}

function isRunningText(passage: Passage): boolean {
  const { kind, text } = passage;
  const middle = text.length >> 1;
  const node = passage.nodeAt(middle);
  if (kind !== "paragraph" || node.maybe || passage.nodeAt(text.length - 1).call) return false;
  if (/^\W*(theorem|lemma|proposition|corollary|definition|proof)\b/i.test(text)) return false;
  const isWrapped = ancestor(
    node,
    (parent) => parent.type === "environment" && !isNamed(parent, "document", "appendices", "multicols", "CJK"),
  );
  // A word or two in quotation marks may happen to be in the middle.
  return (
    !isWrapped && [middle >> 1, middle, middle + (middle >> 1)].some((at) => /own|coloured/.test(voiceAt(passage, at)))
  );
}

function phrasesOf(passage: Passage): Set<number> {
  const phrases = new Set<number>();
  let [first, second] = [0, 0];
  for (const { 0: word } of passage.text.toLowerCase().matchAll(WORD)) {
    let hash = 7;
    for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), 16_777_619);
    if (first !== 0) phrases.add((Math.imul(first, 961) + Math.imul(second, 31) + hash) >> 1);
    [first, second] = [second, hash];
  }
  return phrases;
}

/** Each has numbers, formulas or references that the other lacks. */
function areParallel(a: Paragraph, b: Paragraph): boolean {
  const [first, second] = [particularsOf(a.passage), particularsOf(b.passage)];
  const lacks = (own: ReadonlySet<string>, other: ReadonlySet<string>): boolean => {
    let missing = 0;
    for (const item of own) if (!other.has(item) && ++missing > 1) return true;
    return missing > 0 && own.size <= 2;
  };
  return lacks(first, second) && lacks(second, first);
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

/** Tells which of two copies a change has brought. */
function placesIn(paper: Paper | undefined): Set<string> {
  return new Set(paper?.passages.map(placeKey));
}
