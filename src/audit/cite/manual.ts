import { ancestor, isNamed } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { matchesIn, ownPassages, type ProseMatch } from "../own-prose.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { sentenceAround } from "../sentences.ts";
import { citationStyleOf } from "./citation-style.ts";

const NUMBERS: RegExp =
  /(?<=[\s()]|[\p{L}.]{4}|^)\[([1-9]\d{0,2}(?:(?:,\s?|\s?[-–]{1,2}\s?)[1-9]\d{0,2}){0,12})(?:,\s(?:Chap(?:ter)?|Ch|Sec(?:tion)?|Theorem|Thm|Lemma|Prop(?:osition)?|Cor(?:ollary)?|Eq|Fig(?:ure)?|Table|pp?)\.?\s?\(?\d[\d.–-]{0,10}\)?)?\](?![\p{L}\d^_=\uE000])/gu;
const SURNAME: string = String.raw`\p{Lu}\p{Ll}[\p{L}'’-]{0,25}`;
const YEAR: string = String.raw`(?:19|20)\d\d[a-z]?`;
const AUTHORS: string = String.raw`${SURNAME}\s(?:et\.?\sal\.?|(?:and|&)\s${SURNAME})`;
const NAME_AND_YEAR: RegExp = new RegExp(
  String.raw`\b${AUTHORS},?\s[([]${YEAR}[)\]]|(?<=[([]|[;,]\s|see\s)${AUTHORS},?\s${YEAR}(?=[)\];])`,
  "gu",
);
const YEAR_AFTER_AUTHORS: RegExp = /(?:al\.?|(?:and|&)\s\S{2,60}),?\s[([]?(?:19|20)\d\d/;
const MEASURES: RegExp =
  /\b(range[sd]?|ranging|intervals?|between|within|bound(s|ed)?|scaled?|shape|sizes?|dimensions?|values?|vectors?|arrays?|lists?|ind(ex|ices)|layers?|seeds?|sampled|uniform(ly)?|scores?|CI|IQR|epochs?|steps?|set|sequence|tokens?|input|output|channels?|grid|ratings?|integers?|clipped|normali[sz]ed)\b(?:\s\w+){0,3}:?\s?$|[=%\uE000]\s?$/i;
/** A figure, as in "0.4 [1, 9]", but not a year or the end of a name. */
const FIGURE: RegExp = /(?:(?<![\w.-])(?!\d{4}\b)[\d.]*\d|=|\b(?:shape|size|index|array|list))\s?$/;
const MONTHS: RegExp = /^(January|February|March|April|May|June|July|August|September|October|November|December)\b/;
/** A typed number may be a little past the end of the list. */
const SLACK: number = 10;

export const manualCitation: Rule = {
  id: "cite/manual",
  level: "minor",
  summary: "A citation typed by hand",
  description:
    '"[12]" goes wrong when the list changes, and "(Smith et al., 2020)" puts nothing into it. Intervals, lists ' +
    "of values, quotations and a name and year that go with a real citation are left alone.",
  examples: {
    valid: [
      { name: "Intervals", body: "Scores lie in [0, 1], and ratings in the range [1, 5]~\\cite{a}." },
      { name: "With its citation", body: "Smith et al. (2020) measured it~\\cite{a}." },
    ],
    invalid: [
      { name: "A number", body: "It was measured~\\cite{a},\nand then again [2].", finds: ["again"], says: "[2]" },
      {
        name: "A name and year",
        body: "It was measured~\\cite{a}.\nIt is stable (Smith et al., 2020).",
        finds: ["stable"],
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    // A paper that cites nothing by command has made another choice, and has no numbers to go wrong.
    if (paper.citations.length === 0 && paper.bibliography.backend === "none") return;
    const passages = ownPassages(paper);
    const isCitation = numberTest(paper);
    const typed = [
      ...matchesIn(paper, passages, NUMBERS, /\[[1-9]/).filter(isCitation),
      ...matchesIn(
        paper,
        passages.filter(({ kind }) => kind !== "abstract"),
        NAME_AND_YEAR,
        YEAR_AFTER_AUTHORS,
      ).filter(isUnaccompanied),
    ];
    for (const { at, match, node } of typed) {
      if (isQuoted(node)) continue;
      const words = match[0].replace(/\s+/g, " ");
      report({
        at,
        subject: words,
        title: `The citation "${words}" is typed by hand`,
        explanation: "Cite the work by its key, so that the text and the reference list stay in step.",
      });
    }
  },
};

/** "Smith et al. (2020)" may have its real citation later in the sentence; "(Smith et al., 2020)" only straight after. */
function isUnaccompanied({ passage: { text }, match }: ProseMatch): boolean {
  const end = match.index + match[0].length;
  const near = /\d\w?$/.test(match[0]) ? text.slice(end, end + 4) : sentenceAround(text, match.index);
  return !MONTHS.test(match[0]) && !/[\uE002\uE005]/.test(near);
}

/** Quotations, and the boxes in which papers show prompts and outputs. */
function isQuoted(node: ProseMatch["node"]): boolean {
  const holder = ancestor(
    node,
    (parent) =>
      isNamed(parent, "href", "enquote") ||
      (parent.type === "environment" && /quot|box|prompt|frame/i.test(parent.name)),
  );
  return holder !== undefined;
}

function numberTest(paper: Paper): (found: ProseMatch) => boolean {
  const works = new Set([...paper.citations.map(({ key }) => key), ...paper.bibliography.items]).size;
  const isNumeric = citationStyleOf(paper).marker === "number";
  return ({ passage, match }: ProseMatch): boolean => {
    const numbers = (match[1]?.match(/\d+/g) ?? []).map(Number);
    const before = passage.text.slice(Math.max(0, match.index - 50), match.index);
    const after = passage.text.slice(match.index + match[0].length, match.index + match[0].length + 2);
    // At the start of a paragraph it numbers an item, and after an unknown command it may be an argument.
    if (before === "" || before.endsWith("\uE006") || /^['’”]/.test(after) || /``[^']*$|“[^”]*$/.test(before))
      return false;
    if (passage.kind === "cell" && (numbers.length > 1 || !isNumeric)) return false;
    if (FIGURE.test(before)) return false;
    if (numbers.length === 1) return true;
    const isAscending = numbers.every((number, index) => number > (numbers[index - 1] ?? 0));
    const isPlausible =
      numbers.every((number) => number <= works + SLACK) &&
      (isNumeric ? new Set(numbers).size === numbers.length : isAscending && numbers.length < 4);
    const isInterval = numbers.length === 2 && /\b(in|to|from|of|is|are|was|were|be|as|over|on)\s$|:\s$/.test(before);
    const isCued =
      /\b(al\.|see|works?|studies|literature|(?:methods|approaches|models) such as|refs?\.|(shown|developed|proposed|described|studied|reported|introduced|used|discussed) (in|by))\s$/i.test(
        before,
      );
    return isCued || (isPlausible && !isInterval && !MEASURES.test(before));
  };
}
