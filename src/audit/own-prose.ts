// The text that prose and typography rules may speak of: what the authors typed, and only where it is certain to print.
import { groupBy, perObject } from "../base/collections.ts";
import { allMatches } from "../base/matches.ts";
import type { Node } from "../paper/latex/nodes.ts";
import type { Paper, Passage, Section } from "../paper/model.ts";
import type { Span } from "../paper/source.ts";

const ENGLISH_WORDS: RegExp = /\b(the|of|and|to|is|that|we|for|with|are|this|by|which|from)\b/gi;
/** English prose has about a quarter of its words from the list above; other languages have next to none. */
const LEAST_ENGLISH_SHARE: number = 0.04;
const LEAST_WORDS_TO_JUDGE: number = 25;

/** Every section but the venue's checklist and a reference list, whose wording is not the authors'. */
export function isOwnSection(section: Section | undefined): boolean {
  if (section?.role !== "references") return section?.role !== "checklist";
  return !(section.node.type === "command" && /section|chapter/.test(section.node.name));
}

export const ownPassages: (paper: Paper) => readonly Passage[] = perObject((paper) =>
  paper.passages.filter(({ section }) => isOwnSection(section)),
);

/** A passage too short to tell is in the paper's language. */
export const englishPassages: (paper: Paper) => readonly Passage[] = perObject((paper) => {
  const passages = ownPassages(paper);
  const paperIsEnglish =
    isEnglish(
      passages
        .map(({ text }) => text)
        .join(" ")
        .slice(0, 20_000),
    ) ?? true;
  return passages.filter(({ text, kind }) => (kind === "cell" ? undefined : isEnglish(text)) ?? paperIsEnglish);
});

function isEnglish(text: string): boolean | undefined {
  const words = text.match(/[a-zA-Z\u00C0-\u024F]{2,}/g)?.length ?? 0;
  const otherScripts = text.match(/[\u0400-\u06FF\u3040-\u9FFF\uAC00-\uD7AF]/g)?.length ?? 0;
  if (otherScripts > words) return false;
  return words < LEAST_WORDS_TO_JUDGE
    ? undefined
    : (text.match(ENGLISH_WORDS)?.length ?? 0) >= words * LEAST_ENGLISH_SHARE;
}

/** A macro with one of these may compare its argument or compute with it, which leaves no trace in the tree. */
const READS_ARGUMENT: RegExp = /\\(if(dim|num|x|case|thenelse|str)|If(Str|Eq|Sub|Dec)|csname|fp_?eval|(dim|num)expr)/;

/** Where a macro does more with its argument than print it once, so that an edit may change a key or a test too. */
const reusedText: (paper: Paper) => ReadonlySet<Node> = perObject((paper) => {
  const readers = new Set(paper.definitions.filter(({ body }) => READS_ARGUMENT.test(body)).map(({ name }) => name));
  for (const { name, body } of paper.definitions) {
    if (body.match(/(?<=\\)[a-zA-Z]+/g)?.some((called) => readers.has(called))) readers.add(name);
  }
  const reused = paper.macroCalls.flatMap((call) => {
    const typed = call.output.filter((node) => node.type === "text" && node.call === undefined);
    if (readers.has(call.name)) return typed;
    return [...groupBy(typed, ({ start }) => start).values()].filter((uses) => uses.length > 1).flat();
  });
  return new Set(reused);
});

/** The stretch's span holds its text and nothing else, and that text is only printed. */
export function isEditable(paper: Paper, passage: Passage, from: number, to: number): boolean {
  return passage.isLiteral(from, to) && !reusedText(paper).has(passage.nodeAt(from));
}

export interface ProseMatch {
  readonly passage: Passage;
  readonly match: RegExpExecArray;
  readonly at: Span;
  /** The node that gave its first character. */
  readonly node: Node;
  /** The span holds the matched text and nothing else, so that it can be replaced. */
  readonly isEditable: boolean;
}

/**
 * The matches of a global pattern, leaving out those that start in a macro's body or an undecided branch.
 * `clue` is a simple pattern that every match holds. Where no passage has it, the costly one is not even compiled.
 */
export function matchesIn(paper: Paper, passages: readonly Passage[], pattern: RegExp, clue?: RegExp): ProseMatch[] {
  const found: ProseMatch[] = [];
  for (const passage of passages) {
    if (clue?.test(passage.text) === false) continue;
    for (const match of allMatches(passage.text, pattern)) {
      const node = passage.nodeAt(match.index);
      if (node.maybe || node.call !== undefined) continue;
      const from = match.index;
      const to = from + match[0].length;
      found.push({
        passage,
        match,
        at: passage.spanOf(from, to),
        node,
        isEditable: isEditable(paper, passage, from, to),
      });
    }
  }
  return found;
}
