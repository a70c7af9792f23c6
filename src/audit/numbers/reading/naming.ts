// Which rows and columns a sentence speaks of.

import { groupBy, nameSet, perObject } from "../../../base/collections.ts";
import type { Paper } from "../../../paper/model.ts";
import { lastAtOrBefore } from "../../../paper/source.ts";
import type { Sentence } from "./mentions.ts";
import { type Axis, type Line, type Result, type ResultTable, resultTables } from "./results.ts";
import { LONGEST_PHRASE, listedIn, metricsIn, WORD, wordsOf } from "./vocabulary.ts";

/** One thing that a row or column is called. "CIFAR-10 Acc." is called two: a metric, and the rest. */
export interface Name {
  /** Names on one level of one axis are alternatives to each other. */
  readonly level: string;
  /** The ways to say it, the fullest first. */
  readonly keys: readonly string[];
}

/** A name in a sentence's text. */
export interface Occurrence {
  readonly key: string;
  readonly from: number;
  readonly to: number;
}

/** The key of the authors' own method, which a sentence calls "we" or "our model". */
export const OWN: string = "=own";
const VAGUE: ReadonlySet<string> = nameSet(`
  an the of in on to is as at by or and for with no yes all both none other only it model models method methods result
  results value values score scores performance data dataset datasets task tasks metric metrics table`);

/** Of the tables that share a name, a sentence is compared with so many round it, and with those that it refers to. */
const MOST_NAMESAKES: number = 40;
/** Far more than any rule makes use of. */
const MOST_ROWS: number = 200;

export function metricKey(name: string): string {
  return `=${name}`;
}

function keyOf(words: readonly string[]): string[] {
  const key = words.join("");
  return key.length > 1 && words.length <= LONGEST_PHRASE && /\p{L}/u.test(key) && !VAGUE.has(key) ? [key] : [];
}

function namesOfLabel(label: string, level: number, ownNames: ReadonlySet<string>): Name[] {
  const words = wordsOf(label);
  const core = wordsOf(label.replace(/\([^()]*\)|\[[^[\]]*\]/g, " "));
  const metrics = metricsIn(words);
  const rest = core.filter((word) => !metrics.some(({ from, to }) => words.slice(from, to).includes(word)));
  const aside = wordsOf(/\(([^()]{2,})\)/.exec(label)?.[1] ?? "");
  const keys = [...(metrics.length > 0 ? [] : keyOf(words)), ...keyOf(rest)];
  if (/\(\p{Lu}[\p{Lu}\d-]+\)/u.test(label) && metrics.length === 0) keys.push(...keyOf(aside));
  if (/^[A-Z]{2,3}$/.test(label.replace(/[\s()↑↓]/g, ""))) keys.push(...words.filter((word) => VAGUE.has(word)));
  if (listedIn("own-rows", words).length > 0 || keys.some((key) => ownNames.has(key))) keys.push(OWN, ...ownNames);
  return [
    ...(keys.length > 0 ? [{ level: String(level), keys: [...new Set(keys)] }] : []),
    ...metrics.slice(0, 1).map(({ meaning }) => ({ level: "metric", keys: [metricKey(meaning.name)] })),
  ];
}

/** What the title or the abstract calls the authors' method. */
function ownNamesOf({ passages }: Paper): ReadonlySet<string> {
  const names = passages.flatMap(({ kind, text }) => {
    if (kind === "title") return /^(\S+(?: \S+)?):/.exec(text)?.[1] ?? [];
    return (
      (kind === "abstract" &&
        /\b[Ww]e (?:propose|introduce|present) (\p{Lu}[\p{L}\d-]+)(?=[,:]| \()/u.exec(text)?.[1]) ||
      []
    );
  });
  return new Set(names.flatMap((name) => keyOf(wordsOf(name))));
}

export interface Names {
  of(line: Line): readonly Name[];
  /** The tables that the sentence names a row or column of. */
  tablesIn(sentence: Sentence): readonly ResultTable[];
  /** The names that it uses of a table's rows and columns. */
  in(sentence: Sentence, table: ResultTable): readonly Occurrence[];
  /** The rows of a table that have one of these names, in order. */
  rowsNamed(table: ResultTable, said: readonly Occurrence[]): Line[];
  /** The levels on which a key names something in a table, as "row 0" or "column metric". */
  levelsOf(table: ResultTable, key: string): ReadonlySet<string>;
}

export const namesOf: (paper: Paper) => Names = perObject((paper) => {
  const ownNames = ownNamesOf(paper);
  const of = perObject((line: Line): readonly Name[] => {
    const labels = [line.title, ...line.labels.map((label, level) => (label === line.labels[level + 1] ? "" : label))];
    return labels.flatMap((label, level) => (label === "" ? [] : namesOfLabel(label, level, ownNames)));
  });
  const index = new Map<string, Map<ResultTable, Set<string>>>();
  const add = (table: ResultTable, axis: Axis, line: Line): void => {
    for (const { level, keys } of of(line)) {
      for (const key of keys) {
        const tables = index.get(key) ?? new Map<ResultTable, Set<string>>();
        index.set(key, tables.set(table, (tables.get(table) ?? new Set<string>()).add(`${axis} ${level}`)));
      }
    }
  };
  for (const table of resultTables(paper)) {
    for (const row of table.rows) add(table, "row", row);
    for (const column of table.columns) add(table, "column", column);
  }
  const holders = new Map([...index].map(([key, tables]) => [key, [...tables.keys()]]));
  const labelled = new Map(resultTables(paper).flatMap((table) => table.labels.map((key) => [key, table] as const)));
  const occurrencesOf = perObject(({ text }: Sentence) => occurrencesIn(text, index));
  const rowsByKey = perObject(({ rows }: ResultTable) =>
    groupBy(
      rows.flatMap((row) => of(row).flatMap(({ keys }) => keys.map((key) => ({ key, row })))),
      ({ key }) => key,
    ),
  );
  const said = perObject((sentence: Sentence) =>
    perObject((table: ResultTable) =>
      longestOf(occurrencesOf(sentence).filter(({ key }) => index.get(key)?.has(table))),
    ),
  );
  return {
    of,
    levelsOf: (table: ResultTable, key: string): ReadonlySet<string> => index.get(key)?.get(table) ?? new Set(),
    in: (sentence: Sentence, table: ResultTable): readonly Occurrence[] => said(sentence)(table),
    tablesIn: perObject((sentence: Sentence) => {
      const { order } = sentence.passage.nodeAt(0);
      const near = occurrencesOf(sentence).flatMap(({ key }) => nearest(holders.get(key) ?? [], order));
      const referred = sentence.references.flatMap((key) => labelled.get(key) ?? []);
      return [...new Set([...near, ...referred])].filter((table) => said(sentence)(table).length > 0);
    }),
    rowsNamed(table: ResultTable, occurrences: readonly Occurrence[]): Line[] {
      const named = occurrences.flatMap(({ key }) => rowsByKey(table).get(key)?.slice(0, MOST_ROWS) ?? []);
      return [...new Set(named.map(({ row }) => row))].sort((a, b) => a.index - b.index);
    },
  };
});

function nearest(tables: readonly ResultTable[], order: number): readonly ResultTable[] {
  const middle = lastAtOrBefore(tables, order, ({ source }) => source.node.order);
  const from = Math.max(0, Math.min(middle - MOST_NAMESAKES / 2, tables.length - MOST_NAMESAKES));
  return tables.slice(from, from + MOST_NAMESAKES);
}

/** The metrics that a text speaks of, by key. */
export function metricOccurrences(text: string): Occurrence[] {
  const { words, place } = placedWords(text);
  return metricsIn(words).map(({ meaning, from, to }) => place(metricKey(meaning.name), from, to));
}

function placedWords(text: string): { words: string[]; place: (key: string, from: number, to: number) => Occurrence } {
  const matches = [...text.matchAll(WORD)];
  return {
    words: matches.map(([word]) => word.toLowerCase()),
    place(key: string, from: number, to: number): Occurrence {
      const last = matches[to - 1];
      return { key, from: matches[from]?.index ?? 0, to: (last?.index ?? 0) + (last?.[0].length ?? 0) };
    },
  };
}

function occurrencesIn(text: string, known: ReadonlyMap<string, unknown>): Occurrence[] {
  const { words, place } = placedWords(text);
  const found = listedIn("own-prose", words).map(({ from, to }) => place(OWN, from, to));
  for (const from of words.keys()) {
    let key = "";
    for (let to = from + 1; to <= Math.min(words.length, from + LONGEST_PHRASE); to++) {
      key += words[to - 1];
      if (!known.has(key)) continue;
      // The column "IS" is not the word "is".
      const occurrence = place(key, from, to);
      if (!VAGUE.has(key) || text.slice(occurrence.from, occurrence.to) === key.toUpperCase()) found.push(occurrence);
    }
  }
  // "BERT" is not named by "BERT-XL" or "BERT+CRF".
  const isWhole = ({ from, to }: Occurrence): boolean =>
    !/^(?:-(?!based|like|style|only)[\p{L}\d]|\+\p{L})/u.test(text.slice(to, to + 6)) &&
    !/[\p{L}\d][-+]$/u.test(text.slice(from - 2, from));
  return [...found.filter(isWhole), ...metricOccurrences(text)];
}

function longestOf(occurrences: readonly Occurrence[]): Occurrence[] {
  const kept: Occurrence[] = [];
  for (const occurrence of occurrences.toSorted((a, b) => a.from - b.from || b.to - a.to)) {
    const last = kept.at(-1);
    const isInside = last !== undefined && occurrence.to <= last.to;
    if (!isInside || (occurrence.from === last.from && occurrence.to === last.to)) kept.push(occurrence);
  }
  return kept;
}

/** The names of a line that are among the occurrences. */
export function namesSaid(names: readonly Name[], occurrences: readonly Occurrence[]): Name[] {
  return names.filter(({ keys }) => occurrences.some(({ key }) => keys.includes(key)));
}

const captionMetrics: (table: ResultTable) => readonly string[] = perObject(({ caption }) =>
  metricOccurrences(caption).map(({ key }) => key),
);

/** What a result measures, by its labels or else its caption. */
export function metricsOf({ row, column, table }: Result, names: Names): readonly string[] {
  const own = [...names.of(column), ...names.of(row)].flatMap(({ level, keys }) => (level === "metric" ? keys : []));
  return own.length > 0 ? own : captionMetrics(table);
}
