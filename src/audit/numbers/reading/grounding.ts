// Whether a number in a sentence is a given cell's.
import { perObject } from "../../../base/collections.ts";
import type { Paper } from "../../../paper/model.ts";
import { lastAtOrBefore } from "../../../paper/source.ts";
import { type Mention, type Sentence, textBefore } from "./mentions.ts";
import { metricsOf, type Names, namesOf, namesSaid, type Occurrence, OWN } from "./naming.ts";
import { type Numeral, scaleBetween } from "./numerals.ts";
import { type Axis, type Result, resultTables } from "./results.ts";
import { metricBeside, roleOf, settingOf } from "./roles.ts";
import { mentionsAny, wordsOf } from "./vocabulary.ts";

/** What speaks for and against a mention being about a result, whatever their values. */
export interface Link {
  /** How many of the row's names, and of the column's, the sentence uses. "We" counts half. */
  readonly row: number;
  readonly column: number;
  /** The metric is in the caption, not in a label, and the sentence names it. */
  readonly captionMetric: boolean;
  /** 2: the sentence refers to the table, or is its caption. 1: its paragraph refers to it. */
  readonly reference: number;
  /** The sentence also gives another value of the same row or column. */
  readonly hasCompany: boolean;
  /** All of that as one number, to choose between results. */
  readonly strength: number;
  /** The sentence gives the number to another row, column, metric or unit, or it is no result at all. */
  readonly isContradicted: boolean;
}

/** What follows these is the other side of a comparison. */
const RIVAL: RegExp =
  /\b(?:than|over|vs|versus|against|outperform\w*|surpass\w*|beat\w*|exceed\w*|compar\w+|relative to|unlike|upon|behind|ahead of|from)\b[^,;:]*$/i;
const MOST_MATCHES: number = 200;
const LONGEST_CROSS: number = 30;
const MOST_COMPANY: number = 12;

/** Looks up the items whose value a number may be giving: rounded, or as a percentage. */
export function valueIndex<Item>(
  items: readonly Item[],
  numeralOf: (item: Item) => Numeral,
): (said: Numeral) => Item[] {
  const sizeOf = (item: Item): number => numeralOf(item).value;
  const sorted = items.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  return (said: Numeral): Item[] => {
    const found = [1, 100, 0.01].flatMap((scale) => {
      // The table may be the one that rounds, by a place or two.
      const reach = said.step * (said.decimals > 1 ? 5.01 : 0.501);
      const from = lastAtOrBefore(sorted, (said.value - reach) / scale, sizeOf) + 1;
      const to = lastAtOrBefore(sorted, (said.value + reach) / scale, sizeOf) + 1;
      const near = sorted.slice(from, Math.min(to, from + MOST_MATCHES));
      return near.filter((item) => scaleBetween(said, numeralOf(item)) === scale);
    });
    return found;
  };
}

/** The cells of a paper that hold a number. */
export const resultsHolding: (paper: Paper) => (said: Numeral) => Result[] = perObject((paper) =>
  valueIndex(
    resultTables(paper).flatMap(({ results }) => results),
    (result) => result,
  ),
);

export function linkOf(paper: Paper, mention: Mention, result: Result): Link {
  const { sentence } = mention;
  const { table } = result;
  const names = namesOf(paper);
  const occurrences = names.in(sentence, table);
  const spelled = occurrences.filter(({ key }) => key !== OWN);
  const [row = 0, column = 0] = [result.row, result.column].map(
    (line) => (namesSaid(names.of(line), occurrences).length + namesSaid(names.of(line), spelled).length) / 2,
  );
  const metrics = metricsOf(result, names);
  const beside = metricBeside(mention);
  const isItsMetric = beside !== undefined && metrics.includes(beside);
  const captionMetric = isItsMetric && !occurrences.some(({ key }) => key === beside);
  const isCaption = table.captionNodes.some(
    ({ file, start, end }) => file === mention.at.file && start <= mention.at.start && mention.at.start < end,
  );
  const isReferred = isCaption || table.labels.some((key) => sentence.references.includes(key));
  const reference = isReferred ? 2 : Number(table.labels.some((key) => sentence.referencesNearby.has(key)));
  // In long rows and columns, three digits agree by chance.
  const leastDigits = result.row.results.length + result.column.results.length > LONGEST_CROSS ? 4 : 3;
  const hasCompany = companyOf(paper, mention).some(
    ({ value, digits, row, column }) =>
      value !== result.value && digits >= leastDigits && (row === result.row || column === result.column),
  );
  const isContradicted =
    (beside !== undefined && metrics.length > 0 && !isItsMetric && !/respectively/.test(sentence.text)) ||
    occurrences.some(({ from, to }) => from <= mention.from && mention.to <= to) ||
    !fitsRole(mention, result) ||
    !fitsUnit(mention, result) ||
    (!hasCompany &&
      (["row", "column"] as const).some((axis) => namesAnother(mention, result, axis, occurrences, names)));
  const strength = row + column + Number(isItsMetric) / 2 + reference * 0.75 + Number(hasCompany) / 2;
  return { row, column, captionMetric, reference, hasCompany, strength, isContradicted };
}

/** The cells whose very digits the sentence gives elsewhere, if those are too many to agree by chance. */
export function companyOf(paper: Paper, mention: Mention): Result[] {
  return exactCells(paper)(mention.sentence).flatMap(({ other, cells }) => (other === mention ? [] : cells));
}

const exactCells: (paper: Paper) => (sentence: Sentence) => { other: Mention; cells: Result[] }[] = perObject((paper) =>
  perObject(({ mentions }: Sentence) =>
    mentions
      .filter(({ digits, decimals }) => digits >= 3 && decimals > 0)
      .slice(0, MOST_COMPANY)
      .map((other) => ({
        other,
        cells: resultsHolding(paper)(other)
          .filter(({ digits }) => digits === other.digits)
          .slice(0, MOST_COMPANY),
      })),
  ),
);

function labelsOf({ row, column }: Result): string[] {
  return [...row.labels, ...column.labels];
}

function fitsRole(mention: Mention, result: Result): boolean {
  const role = roleOf(mention);
  const labels = labelsOf(result);
  if (role === "difference") {
    const isChange = /speed|reduc|drop|gap|sav|increase|overhead|Δ/i.test(
      `${labels.join(" ")} ${result.table.caption}`,
    );
    return isChange || /^[-+]/.test(result.text) || result.unit === "×" || mentionsAny("derived", labels);
  }
  if (role !== "setting") return role === "value";
  const setting = settingOf(mention) ?? "";
  return labels.map(wordsOf).some((words) => words.includes(setting) || words.join("") === setting);
}

function fitsUnit({ unit }: Mention, result: Result): boolean {
  if (unit === "" || unit === result.unit) return true;
  if (result.unit !== "") return unit === "points" && result.unit === "%";
  const context = `${labelsOf(result).join(" ")} ${result.table.caption}`;
  if (unit === "%" || unit === "points") return true;
  if (unit === "×") return /speed|ratio|factor|×|relative/i.test(context);
  if (unit === "dB") return /snr|sdr|dB/i.test(context);
  const isTime = /^(?:[mμn]?s|min|h|days)$/.test(unit) && /time|latency|duration|second|minute|hour/i.test(context);
  return isTime || wordsOf(context).includes(unit.toLowerCase());
}

/** On some level the sentence names an alternative to the result's row or column, and not its own. */
function namesAnother(
  mention: Mention,
  result: Result,
  axis: Axis,
  occurrences: readonly Occurrence[],
  names: Names,
): boolean {
  const own = names.of(result[axis]);
  const all = [...names.of(result.row), ...names.of(result.column)];
  const { text } = mention.sentence;
  // "LSTM" may be short for "LSTM, dropout".
  const others = occurrences.filter(
    ({ key }) => key !== OWN && !all.some(({ keys }) => keys.some((ownKey) => ownKey.startsWith(key))),
  );
  const isOwner = ({ from, to }: Occurrence): boolean =>
    from >= mention.end
      ? /^(?: [\w-]+){0,2} (?:for|on|with|by|of|in) (?:the )?$/.test(text.slice(mention.end, from))
      : !RIVAL.test(text.slice(Math.max(0, from - 40), from)) ||
        /^ ?(?:\(|'s |at |with )/.test(text.slice(to, mention.from));
  return own.some((name) => {
    if (name.level === "metric") return false;
    const level = `${axis} ${name.level}`;
    const rivals = others.filter((other) => names.levelsOf(result.table, other.key).has(level) && isOwner(other));
    const said = occurrences.filter(({ key }) => name.keys.includes(key));
    if (said.some(({ key }) => key !== OWN)) return false;
    // "We find that BERT reaches" is about BERT, whichever row is ours.
    const lastSaid = said.findLast(({ from }) => from < mention.from)?.from ?? -1;
    return rivals.some(({ from }) => from > lastSaid && (said.length === 0 || !/\bour\b/i.test(textBefore(mention))));
  });
}
