import { clipped } from "../../base/wording.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { printedArguments } from "../../paper/latex/printing.ts";
import { descendants, isNamed } from "../../paper/latex/tree.ts";
import type { Passage } from "../../paper/model.ts";
import { type Span, sourceOf } from "../../paper/source.ts";
import { englishPassages } from "../own-prose.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { type Place, placesIn } from "../type/places.ts";
import { isBlank, sibling } from "../type/surroundings.ts";

/** They print nothing that a full stop would have to follow. */
const SILENT: RegExp =
  /^([\\ ,;:!]|label|tag|\w*counter|nonumber|notag|q?quad|qed(here)?|[hv]space|right|end\w*|\w+size|small)$/;
/** A paper that punctuates fewer of its displays than this has chosen not to. */
const LEAST_PUNCTUATED_SHARE: number = 0.2;
const LEAST_FOR_HABIT: number = 4;

export const punctuation: Rule = {
  id: "math/punctuation",
  level: "strict",
  summary: "A display that ends a sentence without a full stop",
  description:
    "A display is part of its sentence. The rule also finds a comma or full stop typed after the display, which " +
    "prints at the start of the next line. A paper that hardly ever punctuates its displays is taken to have chosen so.",
  examples: {
    valid: [
      { name: "Punctuated", body: "The loss is\n\\[ L = a + b. \\]\nWe minimise it." },
      { name: "The sentence goes on", body: "The loss\n\\[ L = a + b \\]\nis convex." },
    ],
    invalid: [
      { name: "No full stop", body: "The loss is\n\\[ L = a + b \\]\nWe minimise it.", finds: ["L = a"] },
      {
        name: "A comma outside",
        body: "The loss is\n\\[ L = a + b\n\\], which is convex.",
        finds: ["which"],
        says: "inside",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const paragraphs = englishPassages(paper).filter(({ kind }) => kind === "paragraph" || kind === "heading");
    const nextOf = new Map(paragraphs.map((passage, index) => [passage, paragraphs[index + 1]]));
    const displays = placesIn(paper, paragraphs, /\uE001/g).map((place) => ({ place, last: lastPrinted(place.node) }));
    const isPunctuated = (last: Node | undefined): boolean =>
      last?.type === "text" && /[.,;:?!，。]$/.test(last.text.replace(/[\s~]/g, ""));
    const punctuated = displays.filter(({ last }) => isPunctuated(last)).length;
    const isHabit = displays.length < LEAST_FOR_HABIT || punctuated >= displays.length * LEAST_PUNCTUATED_SHARE;
    for (const { place, last } of displays) {
      const subject = clipped(
        sourceOf(place.node)
          .slice(0, 400)
          .replace(/\\begin\{.*?\}|\s+/g, ""),
        60,
      );
      const stray = /^\s?[.,;](?!\.)/.exec(place.after)?.[0];
      if (stray !== undefined) {
        report({
          at: place.passage.spanOf(place.to + stray.length - 1, place.to + stray.length),
          subject,
          title: `"${stray.trim()}" after a display prints at the start of the next line`,
          explanation: "Move it inside the display, after the formula.",
        });
      } else if (isHabit && last && !isPunctuated(last) && endsSentence(place, nextOf.get(place.passage))) {
        report({
          at: lastCharacter(last),
          subject,
          title: "A display ends a sentence without a full stop",
          explanation: "Put a full stop after the formula, inside the display.",
        });
      }
    }
  },
};

/** Undefined for a drawing, whose end cannot be told. */
function lastPrinted(display: Node): Node | undefined {
  const isSilent = (node: Node): boolean => node.type === "command" && SILENT.test(node.name);
  const nodes = descendants(display, (node) => !isSilent(node));
  if (nodes.some((node) => isNamed(node, "tikzpicture", "tikzcd", "xymatrix", "includegraphics", "tabular", "eqno")))
    return undefined;
  return nodes.findLast((node) => {
    if (node.type === "command") return !isSilent(node) && printedArguments(node).length === 0;
    const isNullDelimiter = node.type === "text" && node.text.trim() === "." && isNamed(sibling(node, -1), "right");
    return node.type === "text" && !isBlank(node) && !isNullDelimiter;
  });
}

function endsSentence({ before, after }: Place, next: Passage | undefined): boolean {
  // After a full stop, the display stands outside any sentence.
  if (/(^|[.!?])\s?$/.test(before) && before !== "") return false;
  const opensSentence = /^[\s\uE006]*(?!Where|With\b|And\b)\p{Lu}(\p{Ll}|\s)/u;
  if (/[^\s\uE006]/.test(after)) return opensSentence.test(after);
  return next === undefined || next.kind === "heading" || opensSentence.test(next.text);
}

function lastCharacter(node: Node): Span {
  const end = node.start + sourceOf(node).trimEnd().length;
  return { file: node.file, start: end - 1, end };
}
