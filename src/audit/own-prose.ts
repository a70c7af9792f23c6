// The text that prose and typography rules may speak of: what the authors typed, and only where it is certain to print.
import { groupBy, perObject } from "../base/collections.ts";
import type { Node } from "../paper/latex/nodes.ts";
import type { Paper, Passage } from "../paper/model.ts";
import type { Span } from "../paper/source.ts";

const ENGLISH_WORDS: RegExp = /\b(the|of|and|to|is|that|we|for|with|are|this|by|which|from)\b/gi;
/** English prose has about a quarter of its words from the list above; other languages have next to none. */
const LEAST_ENGLISH_SHARE: number = 0.04;
const LEAST_WORDS_TO_JUDGE: number = 25;

/** Every passage but the venue's checklist and a reference list, whose wording is not the authors'. */
export const ownPassages: (paper: Paper) => readonly Passage[] = perObject((paper) =>
  paper.passages.filter(
    ({ section }) =>
      section?.role !== "checklist" &&
      !(section?.role === "references" && section.node.type === "command" && /section|chapter/.test(section.node.name)),
  ),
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

/** Where a macro uses its argument more than once, so that an edit there may change a key as well as the text. */
const reusedText: (paper: Paper) => ReadonlySet<Node> = perObject((paper) => {
  const reused = paper.macroCalls.flatMap((call) => {
    const typed = call.output.filter((node) => node.type === "text" && node.call === undefined);
    return [...groupBy(typed, ({ start }) => start).values()].filter((uses) => uses.length > 1).flat();
  });
  return new Set(reused);
});

export interface ProseMatch {
  readonly passage: Passage;
  readonly match: RegExpExecArray;
  readonly at: Span;
  /** The node that gave its first character. */
  readonly node: Node;
  /** The span holds the matched text and nothing else, so that it can be replaced. */
  readonly isEditable: boolean;
}

/** The matches of a global pattern, leaving out those that start in a macro's body or an undecided branch. */
export function matchesIn(paper: Paper, passages: readonly Passage[], pattern: RegExp): ProseMatch[] {
  return passages.flatMap((passage) =>
    [...passage.text.matchAll(pattern)].flatMap((match) => {
      const [from, to] = [match.index, match.index + match[0].length];
      const node = passage.nodeAt(from);
      if (node.maybe || node.call !== undefined) return [];
      const isEditable = passage.isLiteral(from, to) && !reusedText(paper).has(node);
      return [{ passage, match, at: passage.spanOf(from, to), node, isEditable }];
    }),
  );
}
