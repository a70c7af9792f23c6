import { groupBy } from "../../base/collections.ts";
import type { Paper, Passage } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";
import { englishPassages, ownPassages } from "../own-prose.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { type Fix, joined, located, type Place, placesIn, replacing } from "./places.ts";
import { loads } from "./surroundings.ts";

const MARKS: RegExp = /``|''(?!'(?!'))|["“”`‘]|(?<![\p{L}\d])['’]|['’](?![\p{L}\d])/gu;
/** Babel makes `"` a shorthand in these languages. */
const SHORTHAND_LANGUAGES: RegExp =
  /german|austrian|dutch|afrikaans|danish|nors?k|norwegian|swedish|finnish|icelandic|estonian|polish|czech|slov[ae]|croatian|serbian|russian|ukrainian|bulgarian|spanish|catalan|galician|basque|portug|brazil|italian/;
/** Data, markup or a call, where a straight quote is the right one. */
const CODE: RegExp = /[{[]\s?"[^"]{0,60}"\s?[:,\]]|"\w{1,40}"\s?:\s?["[{\d]|\w(?:=|\()"|^[^"]{0,80}\w":\s?"/;
const ELISION: RegExp = /^(\d\d|(t|s|n|em|til|tis|twas|cause)\b)/;
const LONGEST_PAIR: number = 300;
/** A fix is shown as one suggestion, which should stay short. */
const MOST_LINES: number = 10;
const RIGHT_MARK: Readonly<Record<string, { opening: string; closing: string }>> = {
  '"': { opening: "``", closing: "''" },
  "``": { opening: "``", closing: "''" },
  "''": { opening: "``", closing: "''" },
  "“": { opening: "“", closing: "”" },
  "”": { opening: "“", closing: "”" },
  "`": { opening: "`", closing: "'" },
  "'": { opening: "`", closing: "'" },
  "‘": { opening: "‘", closing: "’" },
  "’": { opening: "‘", closing: "’" },
};

interface Mark {
  readonly place: Place;
  readonly typed: string;
  readonly wanted: string;
}

interface Quotation {
  readonly opening?: Mark | undefined;
  readonly closing?: Mark | undefined;
}

export const quotes: Rule = {
  id: "type/quotes",
  level: "minor",
  summary: "A straight or backward quotation mark",
  description:
    "LaTeX does not turn quotation marks round: a quotation opens with `` and closes with ''. Inch marks, " +
    "apostrophes, code and data are left alone, and so is a paper that lets csquotes read its straight quotes. Where " +
    'babel gives " a meaning, only a plain pair is reported, and its fix is only suggested. A straight closing mark ' +
    "that prints correctly, as it does without fontenc, is reported only under strict.",
  fix: "safe",
  examples: {
    valid: [
      { name: "LaTeX's marks", body: "The ``easy'' split holds the authors' `best' runs from the '90s." },
      { name: "Inches and code", body: 'A 27" screen shows \\texttt{"ok"} and {\\ttfamily "done"}.' },
      { name: "csquotes", preamble: '\\usepackage{csquotes}\\MakeOuterQuote{"}', body: 'The "easy" split.' },
      { name: "German shorthands", preamble: "\\usepackage[ngerman]{babel}", body: 'Die "Ubung hei"st "`leicht"\'.' },
    ],
    invalid: [
      { name: "Straight quotes", body: 'We call it the "easy" split.', finds: ["easy"], fixed: "``easy'' split" },
      {
        name: "A closing mark that prints straight",
        preamble: "\\usepackage[T1]{fontenc}",
        body: 'The ``easy" split.',
        finds: ["easy"],
        fixed: "``easy'' split",
      },
      {
        name: "One that prints correctly",
        body: 'The ``easy" split.',
        finds: ["easy"],
        level: "strict",
        fixed: "``easy'' split",
      },
      {
        name: "Backward quotes",
        body: "It is ''easy''\nor 'hard'.",
        finds: ["easy", "hard"],
        says: "backward",
        fixed: "``easy''\nor `hard'.",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const isRedefined = paper.commands("MakeOuterQuote", "MakeInnerQuote", "MakeAutoQuote").length > 0;
    const languages = languageOptions(paper);
    const hasShorthands = SHORTHAND_LANGUAGES.test(languages) || paper.commands("useshorthands").length > 0;
    // In TeX's first font encoding, " is the closing mark.
    const curlsStraightMark = !loads(paper, "fontenc", "fontspec", "newtxtext", "xeCJK", "ctex", "acmart");
    const english = new Set(englishPassages(paper));
    const marks = groupBy(placesIn(paper, ownPassages(paper), MARKS), ({ passage }) => passage);
    for (const [passage, places] of marks) {
      if (CODE.test(passage.text)) continue;
      for (const quotation of quotationsOf(places)) {
        const { opening, closing } = quotation;
        const isStraightPair = opening?.typed === '"' && closing?.typed === '"';
        const hasStraight = opening?.typed === '"' || closing?.typed === '"';
        if (hasStraight && (isRedefined || (hasShorthands && !isPlainPair(quotation, passage)))) continue;
        // Other languages have marks of their own, and Swedish and Finnish open with the closing one.
        if (!english.has(passage) && (!isStraightPair || /swedish|finnish/.test(languages))) continue;
        const printsRight = curlsStraightMark && opening?.typed === "``" && closing?.typed === '"';
        for (const problem of problemsOf(quotation, hasStraight && hasShorthands, english.has(passage)))
          report(printsRight ? { ...problem, level: "strict" } : problem);
      }
    }
  },
};

function languageOptions(paper: Paper): string {
  if (!loads(paper, "babel", "polyglossia", "german", "ngerman")) return "";
  const named = [paper.documentClass, ...paper.packages].flatMap((load) => (load ? [load.name, ...load.options] : []));
  return named.join(" ");
}

function isPlainPair({ opening, closing }: Quotation, { text }: Passage): boolean {
  if (opening === undefined || closing === undefined) return false;
  const isBefore = ({ typed, place }: Mark, next: RegExp): boolean => typed === '"' && next.test(text.charAt(place.to));
  return !isBefore(opening, /["`'<>=~|-]/) && !isBefore(closing, /["`'<>=~|a-zA-Z-]/);
}

function sideOf({ before, after }: Place, isOpen: boolean): "opening" | "closing" | undefined {
  const startsWord = /(^|[\s([{—/]|--)[`'"“‘]*$/.test(before);
  const endsWord = /^['"”’]*($|[\s.,;:!?)\]}—/\uE002-]|\uE006)/.test(after);
  if (startsWord && !endsWord) return "opening";
  if (!startsWord && endsWord) return "closing";
  if (isOpen) return "closing";
  // A quotation may open with dots or a sign, and Chinese has no space before one.
  const opens = startsWord ? /^(\uE006|(\.+\s?|-)[\p{L}\d"])/u.test(after) : /[:,，：\p{sc=Han}]$/u.test(before);
  return opens ? "opening" : undefined;
}

/** Pairs the marks of one passage. A single mark counts only in a pair, since alone it is an apostrophe. */
function quotationsOf(places: readonly Place[]): Quotation[] {
  const quotations: Quotation[] = [];
  const open: { double?: Mark | undefined; single?: Mark | undefined } = {};
  for (const place of places) {
    const typed = place.match[0];
    const kind = /^[`'‘’]$/.test(typed) ? "single" : "double";
    const opening = open[kind];
    const side = sideOf(place, opening !== undefined && kind === "double");
    if (side === undefined) continue;
    const mark = { place, typed, wanted: RIGHT_MARK[typed]?.[side] ?? typed };
    if (side === "opening") {
      if (kind === "single" && /['’]/.test(typed) && ELISION.test(place.after) && !/^\d+['’]/.test(place.after))
        continue;
      if (opening && kind === "double") quotations.push({ opening });
      open[kind] = mark;
    } else {
      const isInches = opening === undefined && /[\d\uE000]$/.test(place.before);
      const isNear = opening !== undefined && place.from - opening.place.from <= LONGEST_PAIR;
      if (kind === "double" ? !isInches : isNear) quotations.push({ opening, closing: mark });
      open[kind] = undefined;
    }
  }
  if (open.double) quotations.push({ opening: open.double });
  return quotations.sort((a, b) => startOf(a) - startOf(b));
}

function startOf({ opening, closing }: Quotation): number {
  return (opening ?? closing)?.place.from ?? 0;
}

/** One finding for a quotation, whose fix mends both its ends or neither. */
function problemsOf({ opening, closing }: Quotation, isDoubtful: boolean, isEnglish: boolean): Problem[] {
  const wrong = [opening, closing].filter((mark): mark is Mark => mark !== undefined && mark.typed !== mark.wanted);
  const [first] = wrong;
  if (first === undefined) return [];
  const [start, end = start] = wrong.map(({ place }) => place.at) as [Span, Span?];
  const isCompact =
    start.file === end.file &&
    end.file.positionAt(end.start).line - start.file.positionAt(start.start).line <= MOST_LINES;
  // `name` may be Markdown's way to show code, and a lone mark's partner may be in another paragraph.
  const needsJudgement = isDoubtful || closing?.typed === "`" || opening === undefined || closing === undefined;
  const fixes = wrong.map((mark) => turned(mark, needsJudgement));
  const fault = first.typed === '"' ? "straight" : "backward";
  return [
    {
      ...located(first.place),
      title: `A quotation ${first === opening ? "opens" : "closes"} with a ${fault} mark`,
      explanation: isEnglish
        ? "Open a quotation with `` and close it with '', or with ` and ' for single marks."
        : "Use the language's own marks, such as with \\enquote from csquotes.",
      ...(isEnglish && isCompact && fixes.every(({ fix }) => fix?.length) ? joined(fixes) : {}),
    },
  ];
}

function turned({ place, wanted }: Mark, isDoubtful: boolean): Fix {
  // Three like characters would pair up from the left, and ?` is a Spanish question mark.
  const joins = wanted === "''" ? /['"]$/ : wanted.startsWith("`") ? /['`!?]$/ : undefined;
  return replacing(place, place.from, place.to, joins?.test(place.before) ? `{}${wanted}` : wanted, isDoubtful);
}
