// A number that differs from a cell is surely a fault only if its sentence can be read in no other way.
import { nameSet } from "../../base/collections.ts";
import type { Paper } from "../../paper/model.ts";
import { type Link, linkOf, resultsHolding } from "./reading/grounding.ts";
import { type Mention, type Sentence, textAfter, textBefore } from "./reading/mentions.ts";
import { metricOccurrences, namesOf, type Occurrence } from "./reading/naming.ts";
import type { Result } from "./reading/results.ts";

export interface Candidate {
  readonly cell: Result;
  readonly link: Link;
}

const GIVES: RegExp =
  /\b(?:(?:reach|achiev|obtain|scor|attain|yield|record)(?:e?s|e|ed|ing)?|gets?|got|has|have|had) (?:only |just |an? )?$/;
/** These give a value only after the name of what is measured: "the PSNR of Net is". */
const LINKS: RegExp = /(?:\b(?:is|was|of|at) |[:=(] ?)(?:only |just )?$/;
/** The end of the clause, or what the number measures and where. */
const CLOSES: RegExp = /^ ?(?:[.,;)±]|\(|$)|^ (?:on|for|in|as|according)\b/;
const CONDITION: RegExp =
  /\b(?:averag\w*|mean|median|overall|total|combined|pooled|gaps?|margins?|differen\w+|points?|rang\w+|between|from|across|per|each|every|all|both|respectively|best|worst|peak|max\w*|min(?:imum|imal)?|up to|with|without|w\/o|using|under|when|where|if|unless|after|before|until|once|while|whereas|but|however|than|versus|vs|not|would|could|previous\w*|earlier|prior|initial\w*|original\w*|other|another|variants?|versions?|alone|subsets?|splits?|seeds?|runs?|epochs?|steps?|layers?)\b/;
/** All that a bare statement holds besides names and its number. */
const FRAME: ReadonlySet<string> = nameSet(`
  a an the of on in for is was has have had only just we our method model score scores data set dataset benchmark task
  reach reaches reached achieve achieves achieved obtain obtains obtained attain attains get gets yields`);
/** So many other words are allowed in a sentence that refers to the table. */
const MOST_ASIDE: number = 12;

/** `named` holds every cell whose row and column the sentence names. */
export function isPlainStatement(paper: Paper, mention: Mention, meant: Candidate, named: readonly Result[]): boolean {
  const { cell, link } = meant;
  const isPointedAt = link.reference === 2;
  const rivals = named.filter((other) => other !== cell && (!isPointedAt || other.table === cell.table));
  const isOnlyCell = rivals.every((other) => {
    const { row, column, isContradicted } = linkOf(paper, mention, other);
    return isContradicted || (other.table === cell.table && row + column < link.row + link.column);
  });
  const names = namesOf(paper).in(mention.sentence, cell.table);
  const words = wordsAside(mention.sentence, names);
  return (
    isOnlyCell &&
    mention.decimals === cell.decimals &&
    mention.digits >= 3 &&
    isGivenAsValue(mention) &&
    isOnlyNumber(mention, names) &&
    !standsInTable(paper, mention, meant) &&
    !CONDITION.test(words.join(" ")) &&
    words.filter((word) => !FRAME.has(word)).length <= (isPointedAt ? MOST_ASIDE : 0)
  );
}

function isGivenAsValue(mention: Mention): boolean {
  const [before, after] = [textBefore(mention), textAfter(mention)];
  const isLinked = LINKS.test(before) && (metricOccurrences(before).length > 0 || /\ban? \S+ of $/.test(before));
  const [metric] = metricOccurrences(after);
  return (GIVES.test(before) || isLinked) && CLOSES.test(metric?.from === 1 ? after.slice(metric.to) : after);
}

/** Any other is part of a name, or the number's own deviation. */
function isOnlyNumber(mention: Mention, names: readonly Occurrence[]): boolean {
  return mention.sentence.mentions.every(
    (other) =>
      other === mention ||
      /± ?$/.test(textBefore(other)) ||
      names.some(({ from, to }) => from <= other.from && other.to <= to),
  );
}

/** A cell of an unrelated table may agree by chance, which only a reference to the right table shows. */
function standsInTable(paper: Paper, mention: Mention, { cell, link }: Candidate): boolean {
  return resultsHolding(paper)(mention).some((held) => {
    if (held.digits < mention.digits) return false;
    const { row, reference } = linkOf(paper, mention, held);
    return link.reference < 2 || held.table === cell.table || reference === 2 || row > 0;
  });
}

/** The words that name neither a metric nor a row or column of the table. */
function wordsAside({ text }: Sentence, names: readonly Occurrence[]): string[] {
  const spans = [...names, ...metricOccurrences(text)];
  return [...text.matchAll(/\p{L}[\p{L}/]*/gu)]
    .filter(({ index }) => !spans.some(({ from, to }) => from <= index && index < to))
    .map(([word]) => word.toLowerCase());
}
