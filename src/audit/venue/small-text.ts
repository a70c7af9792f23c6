import { countWords } from "../../length/words.ts";
import { roughLengthOf } from "../../paper/graphics/lengths.ts";
import type { Command, Environment, Node } from "../../paper/latex/nodes.ts";
import { ancestor, argument, childrenOf, isNamed, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { lastAtOrBefore } from "../../paper/source.ts";
import type { Target } from "../../venue/target.ts";
import { isAuthors, isUnscoped } from "./settings.ts";

const SIZES: readonly string[] = ["small", "footnotesize", "scriptsize", "tiny"];
/** Ordinary text, whatever its size. In any other environment, small type may be a matter of design. */
const PLAIN: readonly string[] = ["document", "abstract", "spacing", "sloppypar", ...SIZES];
const SMALLEST_BODY_SIZE: number = 10;
/** Less than this in a group is a note or an example. */
const LEAST_WORDS: number = 100;

/** Switches and environments that set the body's own paragraphs in small type, or with tight lines. */
export function shrunkenText(paper: Paper, { exempt }: Target): (Command | Environment)[] {
  const paragraphs = paper.passages.filter(
    (passage) =>
      (passage.kind === "paragraph" || passage.kind === "abstract") &&
      (passage.kind === "abstract" || (passage.section && !exempt.has(passage.section.role))) &&
      !passage.section?.inAppendix &&
      isInPlainText(passage.nodeAt(passage.text.length - 1)),
  );
  const candidates = [
    ...paper.commands(...SIZES, "fontsize", "linespread", "setstretch"),
    ...paper.environments(...SIZES, "spacing"),
  ].filter((node) => shrinks(node) && isInPlainText(node) && isAuthors(node));
  if (candidates.length === 0) return [];

  let total = 0;
  const wordsUpTo = paragraphs.map((passage) => {
    total += countWords(passage.text);
    return { order: passage.nodeAt(passage.text.length - 1).order, total };
  });
  const wordsBy = (order: number): number =>
    wordsUpTo[lastAtOrBefore(wordsUpTo, order, (each) => each.order)]?.total ?? 0;
  const ends = paper.commands("normalsize", "endgroup", "egroup").filter(({ parent }) => parent === paper.document);
  return candidates.filter((node) => {
    const isWhole = node.type === "command" && isUnscoped(node, paper);
    // Line spacing for the whole paper is judged apart.
    if (isWhole && /spread|stretch/.test(node.name)) return false;
    // \begin{document} resets the size, before it runs its hook.
    if (!node.parent) return node.file.text.endsWith("\\AtBeginDocument{", node.start);
    const scope = node.type === "environment" ? node : node.parent;
    const reset =
      scope === paper.document ? ends[lastAtOrBefore(ends, node.order, ({ order }) => order) + 1] : undefined;
    const words = wordsBy(reset?.order ?? lastOrderIn(scope)) - wordsBy(node.order);
    return words >= (isWhole && !reset ? 1 : LEAST_WORDS);
  });
}

function shrinks(node: Command | Environment): boolean {
  if (SIZES.includes(node.name)) return true;
  const value = rawText(argument(node));
  if (node.name === "fontsize") return (roughLengthOf(value) ?? Number.parseFloat(value)) < SMALLEST_BODY_SIZE;
  return Number.parseFloat(value) < 1;
}

function isInPlainText(node: Node): boolean {
  const isInline = (parent: Node): boolean => isNamed(parent, "emph", "textit", "textbf") && node.type === "text";
  return !ancestor(node, (parent) => parent.type !== "group" && !isNamed(parent, ...PLAIN) && !isInline(parent));
}

function lastOrderIn(scope: Node): number {
  let last = scope;
  for (let child = childrenOf(last).at(-1); child; child = childrenOf(last).at(-1)) last = child;
  return last.order;
}
