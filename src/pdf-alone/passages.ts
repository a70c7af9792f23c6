// A PDF's prose, with placeholders for its citations, formulas and addresses, as a source's prose has them.
import { commonest } from "../build/pdf/lines.ts";
import type { Row } from "../length/rows.ts";
import type { Text } from "../paper/latex/nodes.ts";
import type { Passage, Section } from "../paper/model.ts";
import { PassageText } from "../paper/passage.ts";
import { PLACEHOLDER } from "../paper/prose.ts";
import type { Transcript } from "./transcript.ts";
import type { Stretch } from "./tree.ts";

interface Inset {
  readonly from: number;
  readonly to: number;
  readonly placeholder: string;
}

const YEAR: string = String.raw`(?:19|20)\d\d[a-z]?`;
const NAME: string = String.raw`\p{Lu}[\p{L}\p{M}'’-]{1,30}`;
const CITATION: RegExp = new RegExp(
  [
    // Not an interval, as in "x ∈ [1, 5]" or "in the range [1, 5]".
    String.raw`(?<![∈=×] ?|(?:range|interval|scale) |\p{L})\[(?!${YEAR})[1-9]\d{0,2}(?: ?[,–-] ?[1-9]\d{0,2}){0,20}\]`,
    String.raw`[([](?:e\.g\.,? |see |cf\. )?${NAME}[^()[\]]{0,200}?(?:,|al\.) ${YEAR}[^()[\]]{0,200}[)\]]`,
    String.raw`${NAME}(?: et al\.| (?:and|&) ${NAME}) [([]${YEAR}[)\]]`,
  ].join("|"),
  "gu",
);
const ADDRESS: RegExp = /\b(?:https?:\/\/|www\.)[^\s<>()[\]]*[^\s<>()[\].,;:]/g;

export function passageOf({ kind, pieces }: Stretch, section: Section | undefined, transcript: Transcript): Passage {
  const passage = new PassageText(kind, section);
  const runs = pieces.flatMap(({ rows }) => rows.flatMap((row) => row.runs));
  const font = commonest(runs, (run) => run.font);
  for (const { node, rows } of pieces) {
    const formulas = kind === "cell" ? [] : rows.flatMap((row) => formulasIn(row, font, node, transcript));
    const insets = [
      ...matchesOf(node, CITATION, PLACEHOLDER.citation),
      ...matchesOf(node, ADDRESS, PLACEHOLDER.url),
      ...formulas,
    ].sort((a, b) => a.from - b.from);
    let at = 0;
    for (const { from, to, placeholder } of insets) {
      if (from < at) continue;
      passage.addTyped(sliceOf(node, at, from));
      passage.add(placeholder, sliceOf(node, from, to));
      at = to;
    }
    passage.addTyped(at === 0 ? node : sliceOf(node, at, node.text.length));
  }
  return passage;
}

function sliceOf(node: Text, from: number, to: number): Text {
  return { ...node, text: node.text.slice(from, to), start: node.start + from, end: node.start + to };
}

function matchesOf({ text }: Text, pattern: RegExp, placeholder: string): Inset[] {
  return [...text.matchAll(pattern)].map(({ 0: match, index }) => ({
    from: index,
    to: index + match.length,
    placeholder,
  }));
}

/** Runs without a word, in another font or raised, with a letter or a sign of mathematics among them. */
function formulasIn(row: Row, font: string | undefined, node: Text, transcript: Transcript): Inset[] {
  const offset = transcript.spanOf(row).start - node.start;
  const stretches: { from: number; to: number }[] = [];
  let [at, isOpen] = [0, false];
  for (const run of row.runs) {
    const from = row.text.indexOf(run.text, at);
    at = from + run.text.length;
    const isWordless = !/[a-zA-Z]{2}|\p{sc=Han}|\?\?/u.test(run.text);
    const isMath = isWordless && (run.font !== font || Math.abs(run.baseline - row.baseline) > 1);
    const last = stretches.at(-1);
    if (isMath && isOpen && last) last.to = at;
    else if (isMath) stretches.push({ from, to: at });
    isOpen = isMath;
  }
  return stretches
    .filter(({ from, to }) => /[\p{L}\p{Sm}]/u.test(row.text.slice(from, to)) && offset + from >= 0)
    .map(({ from, to }) => ({ from: offset + from, to: offset + to, placeholder: PLACEHOLDER.math }));
}
