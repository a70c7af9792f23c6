import { perObject } from "../../base/collections.ts";
import { isSubfloat } from "../../paper/floats.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { argumentKinds } from "../../paper/latex/printing.ts";
import {
  childrenOf,
  descendants,
  isNamed,
  optionalArgument,
  rawText,
  requiredArguments,
} from "../../paper/latex/tree.ts";
import type { Float, KeyUse, Paper } from "../../paper/model.ts";
import { openingOf } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { floatName, isDrawing, isPicture, isTyped, unreadInputs } from "./float-content.ts";

const LEAST_GALLERY: number = 3;
/** So many words beside a picture do a caption's work. */
const LEAST_WORDS: number = 5;
/** One short sentence, with no question or speaker in it. */
const TYPED_CAPTION: RegExp = /^\p{Lu}[^.:?!"“`]{0,150}\.$/u;

export const captionMissing: Rule = {
  id: "figure/caption-missing",
  level: "warning",
  summary: "A figure or table with no caption",
  description:
    "Without a caption a float has no number: the text cannot point to it, and its label takes the number of the " +
    "section. The rule stays quiet about a float that only places something else (an equation, a listing with a " +
    "caption of its own, a badge on the title page), and about the first part of one that is continued. " +
    "A gallery of examples fixed in place, or a picture with words of its own (more than a sentence under it), is reported only under the strict " +
    "preset, unless the text refers to it.",
  commentType: "missing_information",
  examples: {
    valid: [
      {
        name: "A float that places a wide equation",
        body: "\\begin{figure*}\n\\begin{equation} a = b \\end{equation}\n\\end{figure*}",
      },
      {
        name: "A figure that goes on in the next",
        body:
          "\\begin{figure}\\includegraphics{first}\\end{figure}\n" +
          "\\begin{figure}\\ContinuedFloat\\includegraphics{second}\\caption{All runs.}\\end{figure}",
      },
    ],
    invalid: [
      {
        name: "The caption is commented out",
        body: "\\begin{figure}\n\\includegraphics{loss}\n% \\caption{Loss.}\n\\label{fig:loss}\n\\end{figure}",
        finds: ["\\begin{figure}"],
        says: "fig:loss",
      },
      {
        name: "An empty caption",
        body: "\\begin{figure}\n\\includegraphics{loss}\n\\caption{}\n\\end{figure}",
        finds: ["\\caption{}"],
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const isGallery =
      paper.floats.filter((each) => each.captions.length === 0 && isPinned(each)).length >= LEAST_GALLERY;
    for (const [index, float] of paper.floats.entries()) {
      const { node, kind, captions, labels } = float;
      if ((kind !== "figure" && kind !== "table") || node.name === "longtable" || !isTyped(node)) continue;
      const empty = captions.find((caption) => rawText(requiredArguments(caption).at(-1)).trim() === "");
      if (captions.length > 1 || (captions.length === 1 && !(empty && isTyped(empty)))) continue;
      if (isContinued(float) || isContinued(paper.floats[index + 1])) continue;
      if (!empty && !needsCaption(paper, float)) continue;
      const label = labels.find((use) => use.node.parent === node);
      const isReferred = labels.some((use) => referredLabels(paper).has(use));
      const isDisplay = !empty && !isReferred && ((isGallery && isPinned(float)) || hasOwnWords(float));
      const noun = kind === "figure" ? "Figure" : "Table";
      report({
        at: empty ?? openingOf(node),
        subject: floatName(float),
        title: `${noun} has ${empty ? "an empty" : "no"} caption`,
        explanation: empty
          ? `Say in it what the ${kind} shows.`
          : `Add a \\caption that says what it shows. Until then it has no number${
              label ? `, and a reference to "${label.key}" would print the wrong one` : ""
            }.`,
        level: isDisplay ? "strict" : "warning",
      });
    }
  },
};

/** Of a key that is defined twice, the last definition counts. */
const referredLabels: (paper: Paper) => ReadonlySet<KeyUse | undefined> = perObject(({ labels, references }) => {
  const byKey = new Map(labels.map((label) => [label.key, label]));
  return new Set(references.map(({ key }) => byKey.get(key)));
});

/** It stands where it is typed, as part of the text. */
function isPinned({ node }: Float): boolean {
  return /^!?h!?$/i.test(rawText(optionalArgument(node)).trim());
}

/** A sentence under a lone floating picture is not its own words, but a caption typed without \caption. */
function hasOwnWords(float: Float): boolean {
  const { node } = float;
  const loose = descendants(node.children, (inner) => inner.type === "group" || isNamed(inner, "center", "minipage"));
  const [picture, second] = descendants(node.children).filter(isPicture);
  if (picture === undefined) return false;
  const textOf = (nodes: readonly Node[]): string =>
    nodes
      .map((inner) => (inner.type === "text" ? inner.text : ""))
      .join("")
      .trim();
  const text = textOf(loose);
  const isBelow = text === textOf(loose.filter(({ order }) => order > picture.order));
  if (second === undefined && isBelow && !isPinned(float) && TYPED_CAPTION.test(text)) return false;
  return (text.match(/\p{L}{2,}/gu) ?? []).length >= LEAST_WORDS;
}

function isContinued(float: Float | undefined): boolean {
  return float?.node.children.some((node) => isNamed(node, "ContinuedFloat")) ?? false;
}

function needsCaption(paper: Paper, float: Float): boolean {
  const { node, labels, tables } = float;
  const own = descendants(childrenOf(node), (inner) => !isSubfloat(inner) && !isDrawing(inner));
  if (own.some((inner) => unreadInputs(paper).has(inner) || mayBeCaption(inner))) return false;
  const all = descendants(node.children);
  // Panels may be floats in their own right.
  if (all.some((inner) => isNamed(inner, "captionof"))) return false;
  // An equation's label stands inside the equation; one in the float itself asks for the float's number.
  if (labels.some((label) => label.node.parent === node)) return true;
  if (!all.some(isPicture) && !tables.some(({ rows }) => rows.length > 1)) return false;
  const [heading] = paper.sections;
  const isOrnament = node.name === "wrapfigure" || node.order < (heading?.node.order ?? 0);
  const isCodeWithOutput = all.some((inner) => inner.type === "verbatim" && inner.display);
  return labels.length > 0 || !(isOrnament || isCodeWithOutput);
}

function mayBeCaption(node: Node): boolean {
  if (node.type === "verbatim") return /\bcaption\s*=/.test(node.text.slice(0, 1_000));
  if (node.type === "text") return /^\s*(fig(ure|\.)|table)[ ~]*[A-Z]?\d/i.test(node.text);
  if (node.type !== "command" || /^(subcaption|captionsetup|phantomsubcaption|\w+captionskip)$/.test(node.name))
    return false;
  if (/caption|^(floatconts|refstepcounter|tbl|FIGURE|TABLE|processtable|legend)$/.test(node.name)) return true;
  // A class's own command, with a sentence for its argument.
  const isSentence = (text: string): boolean => !text.includes("=") && /[a-z]{2} [a-z]{2}/i.test(text);
  return argumentKinds(node) === undefined && node.args.some((group) => isSentence(rawText(group)));
}
