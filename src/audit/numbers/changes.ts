// The results that a change gave another value, found although tables, rows and columns moved or were renamed.
import { groupBy } from "../../base/collections.ts";
import type { Paper } from "../../paper/model.ts";
import { type Span, sourceOf } from "../../paper/source.ts";
import { type Numeral, numeralsIn, scaleBetween } from "./reading/numerals.ts";
import { printedOf } from "./reading/printed.ts";
import { type Line, type Result, type ResultTable, resultTables } from "./reading/results.ts";
import { wordsOf } from "./reading/vocabulary.ts";

export interface ChangedResult {
  readonly was: Result;
  readonly now: Result;
}

export interface ChangedMacro {
  /** As it is called: "\bestScore", "\result{f1}". */
  readonly call: string;
  readonly was: Numeral;
  readonly now: Numeral;
  readonly at: Span;
}

/** A feature that this many items share says nothing of which is which. */
const COMMONPLACE: number = 20;
const VALUE_ONLY: RegExp =
  /^[\s{}$]*(?:\\(?:num|textbf|mathbf|ensuremath)\{)?(-?[\d.,]+(?:\\%)?)(?:[\s{}$]|\\xspace)*$/;

export function changedResults(earlier: Paper, paper: Paper): ChangedResult[] {
  const tables = paired(resultTables(earlier), resultTables(paper), tableFeatures, 0.3);
  return [...tables].flatMap(([before, after]) => {
    const rows = pairedLines(before.rows, after.rows);
    const columns = pairedLines(before.columns, after.columns);
    const places = new Map(after.results.map((result) => [`${result.row.index} ${result.column.index}`, result]));
    return before.results.flatMap((was) => {
      const now = places.get(`${rows.get(was.row)?.index} ${columns.get(was.column)?.index}`);
      return now && differs(was, now) ? [{ was, now }] : [];
    });
  });
}

/** 0.912 written as 91.2, or rounded to 0.91, is the same result. */
function differs(was: Numeral, now: Numeral): boolean {
  return was.step === now.step ? was.value !== now.value : scaleBetween(now, was) === undefined;
}

export function changedMacros(earlier: Paper, paper: Paper): ChangedMacro[] {
  const before = macroValues(earlier);
  return [...macroValues(paper)].flatMap(([call, { numeral: now, at }]) => {
    const was = before.get(call)?.numeral;
    return was && differs(was, now) ? [{ call, was, now, at }] : [];
  });
}

function macroValues(paper: Paper): Map<string, { numeral: Numeral; at: Span }> {
  const values = new Map<string, { numeral: Numeral; at: Span }>();
  for (const definition of paper.definitions) {
    const [numeral] = numeralsIn(VALUE_ONLY.exec(definition.body)?.[1]?.replace("\\", "") ?? "");
    if (numeral && !definition.maybe) values.set(`\\${definition.name}`, { numeral, at: definition });
  }
  // Calls also show values that a package defines, or that a macro looks up by a key.
  for (const call of paper.macroCalls.filter(({ start, end }) => end - start < 80)) {
    const { output } = call;
    const isMade = output.some((node) => node.type === "text" && node.call && /\d/.test(node.text));
    if (!isMade || output.length > 20) continue;
    const printed = printedOf(output.filter(({ parent }) => parent === output[0]?.parent));
    const [numeral] = numeralsIn(printed.text);
    const isAlone = numeral?.from === 0 && /^\s*(?:±.*)?$/.test(printed.text.slice(numeral.end));
    const at = isAlone ? printed.nodeAt(0).origin : undefined;
    if (numeral && at) values.set(sourceOf(call).trim(), { numeral, at });
  }
  return values;
}

type Features = ReadonlyMap<string, number>;

function labelKey({ title, labels }: Line): string {
  return [title, ...labels].map((label) => wordsOf(label).join("") || label).join("|");
}

function weighted(kind: string, features: readonly (string | number)[], total: number): [string, number][] {
  const distinct = [...new Set(features)];
  return distinct.map((feature) => [`${kind} ${feature}`, total / distinct.length]);
}

function tableFeatures({ labels, caption, rows, columns, results }: ResultTable): Features {
  return new Map([
    ...weighted("label", labels, 1),
    ...weighted("caption", [caption].filter(Boolean), 0.4),
    ...weighted("rows", rows.map(labelKey), 0.2),
    ...weighted("columns", columns.map(labelKey), 0.2),
    ...weighted("layout", [[...rows, ...columns].map(labelKey).join()], 0.1),
    ...weighted(
      "values",
      results.map(({ value }) => value),
      1,
    ),
  ]);
}

/** A name decides. Without one, shared values and words do; without those, the place between known neighbours. */
function pairedLines(before: readonly Line[], after: readonly Line[]): Map<Line, Line> {
  const pairs = paired(
    before,
    after,
    (line) =>
      new Map([
        ...weighted("name", [labelKey(line)], 2),
        ...weighted("label", [labelKey({ ...line, title: "" })], 0.5),
        ...weighted("words", line.labels.flatMap(wordsOf), 0.6),
        ...weighted(
          "values",
          line.results.map(({ value }) => value),
          1,
        ),
      ]),
    0.3,
  );
  const taken = new Set(pairs.values());
  for (const line of before.filter((candidate) => !pairs.has(candidate))) {
    const [above, below] = [before[line.index - 1], before[line.index + 1]];
    const index = above ? (pairs.get(above)?.index ?? Number.NaN) + 1 : 0;
    const other = after[index];
    const isBetween = below ? pairs.has(below) && pairs.get(below) === after[index + 1] : index === after.length - 1;
    if (other && isBetween && !taken.has(other)) pairs.set(line, other);
  }
  return pairs;
}

/** Pairs the items that share most, best first; among equals, in their order. */
function paired<Item>(
  before: readonly Item[],
  after: readonly Item[],
  featuresOf: (item: Item) => Features,
  leastShared: number,
): Map<Item, Item> {
  const entries = after.flatMap((item, place) =>
    [...featuresOf(item)].map(([feature, weight]) => ({ feature, weight, item, place })),
  );
  const holders = groupBy(entries, ({ feature }) => feature);
  const candidates = before.flatMap((item, place) => {
    const shared = [...featuresOf(item)].flatMap(([feature, weight]) => {
      const others = holders.get(feature) ?? [];
      return others.length > COMMONPLACE
        ? []
        : others.map((other) => ({ ...other, weight: Math.min(weight, other.weight) }));
    });
    return [...groupBy(shared, (entry) => entry.item)].map(([other, features]) => ({
      item,
      other,
      score: features.reduce((sum, { weight }) => sum + weight, 0),
      distance: Math.abs(place - (features[0]?.place ?? 0)),
    }));
  });
  const pairs = new Map<Item, Item>();
  const taken = new Set<Item>();
  for (const { item, other, score } of candidates.sort((a, b) => b.score - a.score || a.distance - b.distance)) {
    if (score < leastShared || pairs.has(item) || taken.has(other)) continue;
    pairs.set(item, other);
    taken.add(other);
  }
  return pairs;
}
