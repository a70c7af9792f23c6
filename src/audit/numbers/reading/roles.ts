// What a number does in its sentence.

import { type Mention, textAfter, textBefore } from "./mentions.ts";
import { metricOccurrences } from "./naming.ts";
import { listedIn, wordsOf } from "./vocabulary.ts";

/** A "value" may be a table's result. A "difference" is a gain or a loss; a "part" is a section's number or the like. */
export type Role = "value" | "difference" | "deviation" | "setting" | "part";

export const CHANGE_NOUN: string =
  "(?:improvement|gain|increase|decrease|reduction|drop|boost|margin|gap|difference|rise|decline|jump|lift|loss of|degradation|advantage|lead|saving|speed-? ?up)s?";
export const COMPARATIVE: string =
  "(?:higher|lower|better|worse|more|less|fewer|faster|slower|smaller|larger|greater|above|below|ahead|behind)";
const HEDGE: string = String.raw`(?:(?:about|around|approximately|roughly|nearly|almost|over|only|just|up to|at least|at most|more than|less than|as much as|an? (?:\w+ ){0,2}of|an? (?:further|full|mere|absolute|relative)|another|[∼≈~]) ?)*`;
const DIFFERENCE_BEFORE: RegExp = new RegExp(
  String.raw`(?:\bby|\b${CHANGE_NOUN}(?: (?:in|over|on) (?:\S+ ){0,2}\S+)?(?: of| is| was|:)|\bgain(?:s|ed|ing)?|\bwithin|[↑↓]|Δ ?=?) ?${HEDGE}$`,
  "i",
);
const DIFFERENCE_AFTER: RegExp = new RegExp(
  String.raw`^[ -](?:(?!and |with |an? |which |or |is |for |on |to |by |at |vs )[\w@-]+ ){0,2}(?:${CHANGE_NOUN}|${COMPARATIVE})\b`,
  "i",
);
const LIST_JOINT: RegExp = /^ ?(?:,|,? and|,? or|\/|--?|–) ?$/;
const LINKS: RegExp = /^(?:of|is|was|to|at|set|rate|value|an?|the|equal|fixed)$/;
const BOUND: RegExp =
  /(?:\b(?:over|above|below|under|than|least|most|up to|exceed\w*|beyond|nearly|almost|about|around|approximately|roughly|between)|[<>≤≥∼≈]) ?$/i;

export function roleOf(mention: Mention): Role {
  const { mentions, text } = mention.sentence;
  let first = mention;
  // "by 1.2, 3.4 and 5.6": the later ones do what the first does.
  for (let index = mentions.indexOf(mention) - 1; index >= 0; index--) {
    const previous = mentions[index] as Mention;
    if (!LIST_JOINT.test(text.slice(previous.end, first.from))) break;
    first = previous;
  }
  const before = textBefore(first);
  if (/(?:±|\+\/?-) ?$/.test(textBefore(mention))) return "deviation";
  // The ends of an interval.
  if (/\[ ?$/.test(before) && /^(?:, ?-?[\d.]+%?)?\]/.test(textAfter(mention))) return "deviation";
  if (/§ ?$/.test(before) || endsWith("parts", wordsOf(before)) !== undefined) return "part";
  if (mention.text.startsWith("+") || DIFFERENCE_BEFORE.test(before) || DIFFERENCE_AFTER.test(textAfter(mention)))
    return "difference";
  return settingOf(first) === undefined ? "value" : "setting";
}

function endsWith(list: "parts" | "settings", words: readonly string[]): string | undefined {
  const last = listedIn(list, words).at(-1);
  return last?.to === words.length ? last.meaning : undefined;
}

/** The key of the setting that a number gives: "learningrate", or the symbol in "λ = 0.5". */
export function settingOf(mention: Mention): string | undefined {
  const before = textBefore(mention);
  const symbol = /(?<![\p{L}\d])(\p{L})(?:[_^]\{[^{}]*\}|[_^]\S|\([\d, .]+\))? ?[=<>≤≥] ?$/u.exec(before)?.[1];
  if (symbol) return symbol.toLowerCase();
  const words = wordsOf(before.replace(/^.*[,;(]/, ""));
  while (LINKS.test(words.at(-1) ?? "") && endsWith("settings", words) === undefined) words.pop();
  const [next] = listedIn("settings", wordsOf(/^ [\w ]*/.exec(textAfter(mention))?.[0] ?? ""));
  return endsWith("settings", words) ?? (next?.from === 0 ? next.meaning : undefined);
}

/** "over 90%", "about 0.4". */
export function isBound(mention: Mention): boolean {
  return BOUND.test(textBefore(mention));
}

/** The key of the metric that stands right beside a number: "91.2 BLEU", "an accuracy of 91.2". */
export function metricBeside(mention: Mention): string | undefined {
  const [before, after] = [textBefore(mention), textAfter(mention)];
  const [next] = metricOccurrences(after);
  if (next && /^ (?:(?:in|test|mean|average|macro|micro)[ -])?$/.test(after.slice(0, next.from))) return next.key;
  const previous = metricOccurrences(before).at(-1);
  const link = /^(?: (?:score|rate|value)s?)?(?: of| is| was| to| at| reaches| ?[=:(])? ?(?:only |just )?$/;
  return previous && link.test(before.slice(previous.to)) ? previous.key : undefined;
}
