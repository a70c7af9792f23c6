// Matches in prose or math with the text on either side, and the findings and edits made of them.

import { perObject } from "../../base/collections.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { CITATION_COMMANDS } from "../../paper/latex/signatures.ts";
import { isNamed, rawText } from "../../paper/latex/tree.ts";
import type { Paper, Passage } from "../../paper/model.ts";
import { passagesOf } from "../../paper/prose.ts";
import { isEditable, matchesIn, ownPassages, type ProseMatch } from "../own-prose.ts";
import type { Problem } from "../rule.ts";
import { promptTest } from "./prompts.ts";
import { isInCode, isInFragileArgument, isInTypewriter, sibling } from "./surroundings.ts";

/** How much text a place knows on either side, which also bounds the cost of a pattern that ends in `$`. */
const CONTEXT: number = 60;

export interface Place extends ProseMatch {
  readonly paper: Paper;
  /** Indices into the passage's text. */
  readonly from: number;
  readonly to: number;
  readonly before: string;
  readonly after: string;
}

export type Fix = Pick<Problem, "fix" | "fixNeedsJudgement">;

/** The authors' passages, and the notes of their citations, where page ranges stand. */
export const typedPassages: (paper: Paper) => readonly Passage[] = perObject((paper) => {
  const notes = paper.commands(...CITATION_COMMANDS).flatMap(({ args }) => args.filter(({ opener }) => opener === "["));
  return [...ownPassages(paper), ...notes.flatMap((note) => passagesOf([note], paper.sectionOf))];
});

const HAN: RegExp = /\p{sc=Han}/u;

/** Chinese has range marks and an ellipsis of its own. A table's cell goes with the paper's language. */
export const westernPassages: (paper: Paper) => readonly Passage[] = perObject((paper) => {
  const all = typedPassages(paper);
  const paragraphs = all.filter(({ kind }) => kind === "paragraph");
  const isChinese = 2 * paragraphs.filter(({ text }) => HAN.test(text)).length > paragraphs.length;
  return isChinese ? all.filter(({ kind, text }) => kind !== "cell" && !HAN.test(text)) : all;
});

export function placesIn(paper: Paper, passages: readonly Passage[], pattern: RegExp, clue?: RegExp): Place[] {
  return matchesIn(paper, passages, pattern, clue)
    .filter(({ node }) => !isInCode(node) && !isInTypewriter(node))
    .filter(({ node, passage }) => !promptTest(paper)(node) || isFigures(passage))
    .map((found) => placeOf(paper, found));
}

/** A cell of results, as a table that compares prompts has them. */
function isFigures({ kind, text }: Passage): boolean {
  return kind === "cell" && /\d/.test(text) && !/\p{L}{4}/u.test(text);
}

export function placeOf(paper: Paper, found: ProseMatch): Place {
  const { text } = found.passage;
  const [from, to] = [found.match.index, found.match.index + found.match[0].length];
  const [before, after] = [text.slice(Math.max(0, from - CONTEXT), from), text.slice(to, to + CONTEXT)];
  return { ...found, paper, from, to, before, after };
}

/** Where a finding stands, named by the words on either side: they tell places apart and survive re-wrapping. */
export function located({ at, before, match, after }: Place): Pick<Problem, "at" | "subject"> {
  const words = (text: string): string[] => text.match(/[\p{L}\d]{1,20}/gu) ?? [];
  const middle = match[0].replace(/[\uE000-\uE00F]/g, "").slice(0, CONTEXT);
  return { at, subject: [words(before).at(-1), middle.trim(), words(after)[0]].filter(Boolean).join(" ") };
}

/** Replaces a stretch of the passage. There is no fix where markup stands inside it. */
export function replacing(place: Place, from: number, to: number, text: string, isDoubtful: boolean = false): Fix {
  const { paper, passage } = place;
  if (!passage.isLiteral(from, to)) return {};
  const isSafe = isEditable(paper, passage, from, to) && !isInFragileArgument(passage.nodeAt(from));
  return { fix: [{ at: passage.spanOf(from, to), text }], fixNeedsJudgement: isDoubtful || !isSafe };
}

/** Inserts text at an index by rewriting the character before it, since an empty edit could tie with another. */
export function appending(place: Place, index: number, text: string, isDoubtful: boolean = false): Fix {
  return replacing(place, index - 1, index, place.passage.text.charAt(index - 1) + text, isDoubtful);
}

/** Several fixes as one, which is safe only if all are. */
export function joined(fixes: readonly Fix[]): Fix {
  return {
    fix: fixes.flatMap(({ fix }) => fix ?? []),
    fixNeedsJudgement: fixes.some(({ fixNeedsJudgement }) => fixNeedsJudgement !== false),
  };
}

/** The number that a formula holds, if it holds nothing else. */
export function numberIn(node: Node): number | undefined {
  const isShort = node.type === "math" && node.children.length <= 3;
  const digits = isShort ? /^\s*(\d+(?:\.\d+)?)\s*(?:\\%)?\s*$/.exec(rawText(node.children))?.[1] : undefined;
  return digits === undefined ? undefined : Number(digits);
}

/** Settings that a command reads for itself, as in `\put(-5,3)` or `\vrule width 2mm`, and which never print. */
export function isSetting({ before, after, node, match, at }: Place): boolean {
  if (/\uE006(?:[\s=(,\d.[-]|width|height|depth|plus|minus|[cm]m|pt|e[mx])*$/.test(before)) return true;
  const isLength = /^-?[\d.]+(pt|[cm]m|e[mx]|in)/.test(match[0] + after);
  const isBoxWidth = isNamed(sibling(node, -1), "hbox") && at.start - node.start < 10;
  const isRowGap = /\[-?$/.test(before) && /^[\d.a-z]*\]/.test(after);
  const isValue = /[a-z]{3}=-?$/.test(before) || /[[,] ?[a-z][a-z ]{2,30} = -?$/.test(before);
  return isLength && (isBoxWidth || isRowGap || isValue);
}
