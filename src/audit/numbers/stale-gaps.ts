// "By 3.7 points": gains in the text that were the distance between two cells, of which the change moved one.
import type { Paper } from "../../paper/model.ts";
import type { ChangedResult } from "./changes.ts";
import { valueIndex } from "./reading/grounding.ts";
import type { Mention } from "./reading/mentions.ts";
import { metricsOf, namesOf, namesSaid } from "./reading/naming.ts";
import { type Numeral, scaleBetween } from "./reading/numerals.ts";
import type { Line, Result } from "./reading/results.ts";
import { metricBeside, roleOf } from "./reading/roles.ts";

export interface StaleGap {
  readonly mention: Mention;
  readonly change: ChangedResult;
  readonly rival: Result;
  readonly value: number;
  readonly isCertain: boolean;
}

/** In a longer column, some pair of cells has any distance. */
const LONGEST_COLUMN: number = 40;

function gapBetween(a: Numeral, b: Numeral): Numeral {
  return { ...a, value: Math.abs(a.value - b.value) };
}

export function staleGapFinder(
  earlier: Paper,
  changes: readonly ChangedResult[],
): (mention: Mention) => StaleGap | undefined {
  const current = new Map(changes.map(({ was, now }) => [was, now]));
  const gaps = changes.flatMap((change) => {
    const { results } = change.was.column;
    const rivals = results.length > LONGEST_COLUMN ? [] : results.filter((rival) => rival !== change.was);
    return rivals.map((rival) => ({ change, rival, gap: gapBetween(change.was, rival) }));
  });
  const gapsOf = valueIndex(gaps, ({ gap }) => gap);
  return (mention: Mention): StaleGap | undefined => {
    if (mention.digits < 2 || mention.decimals === 0 || !/^(?:%|points|)$/.test(mention.unit)) return undefined;
    if (roleOf(mention) !== "difference") return undefined;
    const found = gapsOf(mention).find(({ change, rival }) => isMeant(earlier, mention, change, rival));
    if (found === undefined) return undefined;
    const { change, rival, gap } = found;
    const rivalNow = current.get(rival) ?? rival;
    const gapNow = gapBetween(change.now, rivalNow);
    if (scaleBetween(mention, gapNow) !== undefined) return undefined;
    const keepsOrder = change.was.value > rival.value === change.now.value > rivalNow.value;
    const value = gapNow.value * (scaleBetween(mention, gap) ?? 1);
    return { mention, change, rival, value, isCertain: keepsOrder && change.now.step === change.was.step };
  };
}

/** The sentence must pick out both cells, by name or by value. The best of the rest needs no name. */
function isMeant(earlier: Paper, mention: Mention, { was, now }: ChangedResult, rival: Result): boolean {
  const names = namesOf(earlier);
  const said = names.in(mention.sentence, was.table);
  const isNamed = (line: Line): boolean => namesSaid(names.of(line), said).length > 0;
  const isGiven = (...cells: Result[]): boolean =>
    mention.sentence.mentions.some(
      (other) => other.digits >= 3 && cells.some((cell) => scaleBetween(other, cell) !== undefined),
    );
  const beside = metricBeside(mention);
  const metrics = metricsOf(was, names);
  if (beside !== undefined && metrics.length > 0 && !metrics.includes(beside)) return false;
  // "A (+5.6), B (+3.4)": each gain is of the column just before it.
  const heading = said.find(({ to }) => /^ ?[(:] ?$/.test(mention.sentence.text.slice(to, mention.from)));
  const isColumn = heading && [...names.levelsOf(was.table, heading.key)].some((level) => level.startsWith("column"));
  if (heading && isColumn && namesSaid(names.of(was.column), [heading]).length === 0) return false;
  const isNext = (a: Result, b: Result): boolean =>
    [1, -1].some(
      (sign) =>
        a.value * sign > b.value * sign &&
        a.column.results.every((other) => other === a || other.value * sign <= b.value * sign),
    );
  const [hasOwn, hasRival] = [isNamed(was.row) || isGiven(was, now), isNamed(rival.row) || isGiven(rival)];
  const hasColumn = isNamed(was.column) || isGiven(was, now, rival) || was.table.columns.length === 1;
  return hasColumn && (hasOwn ? hasRival || isNext(was, rival) : hasRival && isNext(rival, was));
}
