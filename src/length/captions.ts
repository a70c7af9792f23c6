import type { Command, Node } from "../paper/latex/nodes.ts";
import type { Float, Paper } from "../paper/model.ts";
import { endOfSequence, lettersOf, stretchesOf } from "./letters.ts";
import { isNextLine, type Row } from "./rows.ts";

/** "Figure 3:", "TABLE IV", "Supplementary Fig. S2.", "图 1". */
const LABEL: RegExp =
  /^((?:\p{Lu}[\p{L}.]* ?){1,3}?|[a-z]{3,9} |\p{Lo}{1,3} ?)((?:[A-Z][.-]?)?\d+(?:[.-]\d+)*|(?<= )[IVXL]+\b)\s*([:.|—–：])?/u;
const LABEL_WORDS: Record<Float["kind"], RegExp> = {
  figure: /fig|abb|图/i,
  table: /tab|表/i,
  algorithm: /alg|算法/i,
  listing: /listing|code/i,
};
/** Letters of a caption that are compared, and the rows that may hold them. */
const OPENING: number = 120;
const OPENING_ROWS: number = 8;

export interface SourceCaption {
  readonly float: Float;
  /** It stands above the float's content, as a table's often does. */
  readonly leads: boolean;
  /** Its opening letters, split where the PDF has math or a citation. */
  readonly stretches: readonly string[];
  /** Its number, if the captions of its kind count from 1. */
  readonly number: number;
}

export function captionsOf(paper: Paper): SourceCaption[] {
  const texts = new Map<Node, string>();
  for (const passage of paper.passages) {
    if (passage.kind !== "caption") continue;
    let owner: Node | undefined = passage.nodeAt(0);
    while (owner && !(owner.type === "command" && owner.name.includes("caption"))) owner = owner.parent;
    if (owner && !texts.has(owner)) texts.set(owner, passage.text);
  }
  const counts = new Map<Float["kind"], number>();
  return paper.floats.flatMap((float) =>
    float.captions.map((caption): SourceCaption => {
      const number = (counts.get(float.kind) ?? 0) + 1;
      counts.set(float.kind, number);
      return { float, number, leads: leads(caption, float), stretches: openingOf(texts.get(caption) ?? "") };
    }),
  );
}

function openingOf(text: string): string[] {
  let room = OPENING;
  return stretchesOf(text)
    .slice(0, 4)
    .map((stretch) => {
      const kept = stretch.slice(0, room);
      room -= kept.length;
      return kept;
    });
}

function leads(caption: Command, float: Float): boolean {
  if (float.kind === "algorithm") return true;
  const isContent = (node: Node): boolean => {
    if (node.type === "command") return node.name === "includegraphics" || node.args.some(isContent);
    if (node.type === "group") return node.children.some(isContent);
    return node.type === "environment" || node.type === "verbatim";
  };
  const siblings = caption.parent && "children" in caption.parent ? caption.parent.children : [];
  const at = siblings.indexOf(caption);
  return !siblings.slice(0, at).some(isContent) && siblings.slice(at + 1).some(isContent);
}

/** Which of the captions, if any, starts at this row: the one with most letters in common, and then the first. */
export function captionAt(
  rows: readonly Row[],
  row: Row,
  captions: Iterable<SourceCaption>,
): SourceCaption | undefined {
  const label = LABEL.exec(row.text);
  if (!label) return undefined;
  const [whole, word = "", number, stop] = label;
  const letters = rows
    .slice(row.index, row.index + OPENING_ROWS)
    .map((line) => line.letters)
    .join("")
    .slice(lettersOf(whole).length);
  const opensBlock = !isNextLine(rows[row.index - 1], row);

  let best: SourceCaption | undefined;
  let bestScore = 0;
  for (const caption of captions) {
    const { stretches, float } = caption;
    const length = stretches.join("").length;
    const named = LABEL_WORDS[float.kind].test(word);
    const numbered = named && number === String(caption.number);
    const worded = letters.startsWith(stretches[0] ?? "") && endOfSequence(letters, stretches) !== undefined;
    let score = 0;
    if (worded && length >= (named ? 2 : 8)) score = length + (named ? 1 : 0) + (numbered ? 1 : 0);
    // A caption of math or macros is known by its number alone, and one with a few unknown words by how it opens.
    else if (numbered && stop && opensBlock && (length < 2 || sharesWords(letters, stretches))) score = 1;
    if (score > bestScore) [best, bestScore] = [caption, score];
  }
  return best;
}

function sharesWords(letters: string, stretches: readonly string[]): boolean {
  const pieces = stretches.flatMap((stretch) => stretch.match(/.{6}/gu) ?? []);
  return pieces.filter((piece) => letters.includes(piece)).length > 0.6 * pieces.length;
}
