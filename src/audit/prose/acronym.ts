import { groupBy, nameSet } from "../../base/collections.ts";
import type { Section } from "../../paper/model.ts";
import { placeOf } from "../../paper/source.ts";
import { englishPassages, matchesIn, type ProseMatch } from "../own-prose.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { isShown, voiceAt } from "./voice.ts";

interface Use extends ProseMatch {
  readonly short: string;
  /** Set where this use defines it. */
  readonly long: string | undefined;
}

const ACRONYM: RegExp = /(?<![\w\uE000-])([A-Z][a-z]?[A-Z](?:[a-z]?[A-Z]){0,5})s?(?!\w)/g;
const SMALL_WORDS: ReadonlySet<string> = nameSet("of the and for in on to a an with by from as at via");
/** Readers need no definition of these, so a late one does no harm. */
const HOUSEHOLD: ReadonlySet<string> = nameSet("AI CPU GPU RAM USA US UK EU DNA PDF URL API RGB ID OK");
const REACH: number = 120;

export const acronym: Rule = {
  id: "prose/acronym",
  level: "strict",
  summary: "An acronym that is used before it is defined, or defined twice",
  description:
    'A definition is a phrase and its initials, as in "mean sea level (MSL)", either way round. The abstract, the ' +
    "appendix and each chapter may define an acronym again. Headings, captions, tables and quotations do not count, " +
    "and an acronym that the paper never defines is left alone.",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      {
        name: "Defined in the abstract, and again in the body",
        body: "\\begin{abstract}Mean sea level (MSL) rises.\\end{abstract}\nMean sea level (MSL) is a datum. MSL varies.",
      },
      { name: "In a heading first", body: "\\section{MSL}\nMean sea level (MSL) is a datum." },
    ],
    invalid: [
      {
        name: "Used too early",
        body: "MSL rises.\n\nMean sea level (MSL) is a datum.",
        finds: ["MSL rises"],
        says: "before it is defined",
      },
      {
        name: "Defined twice",
        body: "Mean sea level (MSL) is a datum.\n\nWe track mean sea level (MSL).",
        finds: ["We track"],
        says: "again",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const passages = englishPassages(paper).filter(({ kind }) => /^(abstract|paragraph|footnote|heading)$/.test(kind));
    const uses = matchesIn(paper, passages, ACRONYM)
      .map((found): Use => ({ ...found, short: found.match[1] as string, long: longFormAt(found) }))
      .filter(({ passage, long }) => passage.kind !== "heading" || long !== undefined);
    for (const all of groupBy(uses, ({ short }) => short).values()) {
      if (all.every(({ long }) => long === undefined)) continue;
      const own = all.filter(({ passage, match }) => !isShown(voiceAt(passage, match.index)));
      for (const problem of [...earlyUse(own), ...redefinitions(own)]) report(problem);
    }
  },
};

function earlyUse(uses: readonly Use[]): Problem[] {
  const [first] = uses;
  const definition = uses.find(({ long }) => long !== undefined);
  if (!first || !definition || first === definition || HOUSEHOLD.has(first.short)) return [];
  // Spelt out beside it in some other way, or part of a name such as "MSL-Net".
  const { text } = first.passage;
  const end = first.match.index + first.match[0].length;
  const around = text.slice(Math.max(0, first.match.index - REACH), end + REACH).toLowerCase();
  const isLabel = text[first.match.index - 1] === "(" && /^[),;]/.test(text.charAt(end));
  const isExplained = first.passage === definition.passage ? false : around.includes(definition.long ?? "");
  if (isLabel || isExplained || /^-[A-Z\d]/.test(text.slice(end, end + 2))) return [];
  return [
    {
      at: first.at,
      subject: `${first.short} early`,
      title: `${first.short} is used before it is defined`,
      explanation: `Its definition is at ${placeOf(definition.at)}. Spell it out here, at its first use.`,
    },
  ];
}

function redefinitions(uses: readonly Use[]): Problem[] {
  const definitions = uses.filter(({ long, passage }) => long !== undefined && passage.kind !== "heading");
  return [...groupBy(definitions, partOf).values()].flatMap(([first, ...later]) =>
    later.map(({ at, short, passage }) => ({
      at,
      subject: `${short} again in ${passage.section?.title ?? ""}`,
      title: `${short} is defined again`,
      explanation: `It is already defined at ${placeOf((first as Use).at)}. Use ${short} alone here.`,
    })),
  );
}

/** The part of the paper that is read by itself. */
function partOf({ passage }: Use): Section | string {
  if (passage.kind === "abstract") return "abstract";
  let top = passage.section;
  while (top?.parent && top.level > 0) top = top.parent;
  return top && (top.level <= 0 || top.role !== "body") ? top : "body";
}

/** The phrase, in lower case, when this is "phrase (ACRONYM)" or "ACRONYM (phrase)". */
function longFormAt({ passage: { text }, match }: ProseMatch): string | undefined {
  const letters = (match[1] as string).replace(/[a-z]/g, "").toLowerCase();
  const after = text.slice(match.index + match[0].length, match.index + REACH);
  if (text[match.index - 1] === "(" && /^([),;]|\s\uE002)/.test(after)) {
    const before = text.slice(Math.max(0, match.index - REACH), match.index - 1).replace(/[\s\uE002]+$/, "");
    return spelledBy(before.replace(/.*[.,;:()]/, ""), letters);
  }
  const phrase = /^\s\(([^(),;]+)[),;]/.exec(after)?.[1];
  return phrase === undefined ? undefined : spelledBy(phrase, letters);
}

/** The end of a phrase whose words give these letters: by their initials, or once by a letter inside a word. */
function spelledBy(phrase: string, letters: string): string | undefined {
  const lower = phrase.toLowerCase();
  const words = [...lower.matchAll(/[a-z]+(?:['’]s)?/g)];
  for (const inner of [false, true]) {
    let left = letters;
    let mayUseInner = inner;
    for (const { 0: word, index } of words.toReversed()) {
      if (mayUseInner && word[0] === left.at(-2) && word.includes(left.slice(-1), 2) && word.length > 6) {
        left = left.slice(0, -2);
        mayUseInner = false;
      } else if (word[0] === left.at(-1)) left = left.slice(0, -1);
      else if (!SMALL_WORDS.has(word) || left === letters) break;
      if (left === "") return lower.slice(index);
    }
  }
  return undefined;
}
