import { counted } from "../../base/wording.ts";
import type { Paper, Passage } from "../../paper/model.ts";
import { habitOf } from "../consistency.ts";
import { englishPassages } from "../own-prose.ts";
import { voiceAt } from "../prose/voice.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { appending, type Fix, located, type Place, placesIn, replacing } from "./places.ts";

/** Each abbreviation, and every way to type it, right or wrong. */
const SPELLINGS: readonly (readonly [string, string])[] = [
  ["et al.", String.raw`[Ee]t(?:\.?\s|\.)?all?\.?`],
  ["e.g.", String.raw`[Ee](?:\.\s?)?g\.?`],
  ["i.e.", String.raw`[Ii](?:\.\s?)?e\.?`],
  ["cf.", String.raw`[Cc]\.f\.?`],
  ["etc.", String.raw`(?:etc\.?|ect\.|e\.t\.c\.?)`],
];
const ANY_SPELLING: RegExp = new RegExp(
  String.raw`(?<=^|[\s([—~]|--)(?:${SPELLINGS.map(([, typed]) => `(${typed})`).join("|")})(?=$|[\s,;:)\]'’\uE002])`,
  "g",
);
const INTRODUCTION: RegExp = /(?<![\p{L}.])(?:[Ee]\.g|[Ii]\.e)\.(?=,?\s?[^\s,:;)\]'”])/gu;
/** "See e.g. Smith" and "in e.g. Spain" take no comma in any style. */
const RUNS_ON: RegExp = /\b([Ss]ee|in|by|for|with|of|to|from|on|as|using|like|via)\s$/;
/** So many uses with no full stop, and none with, are a house style. */
const LEAST_FOR_HOUSE_STYLE: number = 3;

export const latin: Rule = {
  id: "type/latin",
  level: "minor",
  summary: "A misspelt Latin abbreviation, or mixed commas after e.g. and i.e.",
  description:
    'It finds "et. al", "eg.", "i.e", "c.f." and the like. A comma after e.g. and i.e. is American and none is ' +
    'British, so only a clearly rarer form is reported, for each of the two apart. A paper that always writes "et al" or "eg" with no full stop is ' +
    "taken to follow a house style. Quotations are left alone.",
  fix: "safe",
  examples: {
    valid: [
      { name: "American", body: "Lee et al.\\ use trees (e.g., oaks), i.e., plants." },
      { name: "British", body: "They use trees (e.g.\\ oaks), i.e.\\ plants." },
    ],
    invalid: [
      {
        name: "Stops in the wrong place",
        body: "Lee et. al use trees\n(eg., oaks).",
        finds: ["Lee", "oaks"],
        says: '"et al."',
        fixed: "Lee et al.\\ use trees\n(e.g., oaks)",
      },
      {
        name: "Mixed commas",
        body: "Trees (e.g., oaks), herbs (e.g., mint)\nand grasses (e.g. rye).",
        finds: ["rye"],
        fixed: "(e.g., rye)",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const passages = englishPassages(paper);
    const places = placesIn(paper, passages, ANY_SPELLING).filter((place) => isAbbreviation(place) && !isQuoted(place));
    const habits = new Map(["e.g.", "i.e."].map((name) => [name, commaHabit(paper, passages, name)]));
    for (const [index, [right]] of SPELLINGS.entries()) {
      const uses = places.filter(({ match }) => match[index + 1] !== undefined);
      const isBare = ({ match, after }: Place): boolean =>
        !match[0].includes(".") || (match[0] === "et al." && /^($|\s\p{Lu})/u.test(after));
      if (uses.length >= LEAST_FOR_HOUSE_STYLE && uses.every(isBare)) continue;
      for (const place of uses) {
        const typed = place.match[0];
        if (typed.toLowerCase().replace(/\s/g, "") === right.replace(" ", "") && typed !== "etal.") continue;
        report(misspelling(place, right, habits.get(right)?.usual));
      }
    }
    for (const { usual, count, others } of habits.values()) {
      for (const place of others.filter((other) => !isQuoted(other))) {
        report({
          ...located(place),
          title: `"${place.match[0]}" has ${usual ? "no" : "a"} comma here, unlike elsewhere`,
          explanation: `${usual ? "Add one" : "Take it out"}, as at ${counted(count, "other place")}.`,
          ...(usual ? appending(place, place.to, ",") : withoutComma(place)),
        });
      }
    }
  },
};

function isQuoted({ passage, from }: Place): boolean {
  return voiceAt(passage, from) === "quoted";
}

function isAbbreviation({ match: [typed], passage, before, after }: Place): boolean {
  if (/^(eg|ie)$/i.test(typed))
    return passage.kind !== "cell" && /(\(|,\s)$/.test(before) && /^,?\s/.test(after) && /^[ei]/.test(typed);
  // French, unless a name comes first.
  return !/^[Ee]t all/.test(typed) || /\p{Lu}\p{L}+\s$/u.test(before);
}

function misspelling(place: Place, right: string, takesComma: boolean | undefined): Problem {
  const typed = place.match[0];
  const cased = /^[A-Z]/.test(typed) ? right.charAt(0).toUpperCase() + right.slice(1) : right;
  const { at, before, after } = place;
  const next = at.file.text.charAt(at.end);
  const goesOn = /[ \n]/.test(next) && /^\s[^\p{Lu}]/u.test(after);
  const needsComma = takesComma === true && /^\s/.test(after) && !RUNS_ON.test(before);
  const text = (typed.includes("\u00A0") ? cased.replace(" ", "~") : cased) + (needsComma ? "," : goesOn ? "\\" : "");
  const dropsComma = takesComma === false && next === "," && at.file.text.charAt(at.end + 1) === " ";
  return {
    ...located(place),
    title: `"${typed}" should be "${cased}"`,
    explanation: `Write "${cased}": a full stop follows each word that is cut short, and no other.`,
    ...(dropsComma
      ? replacing(place, place.from, place.to + 1, `${text}\\`)
      : replacing(place, place.from, place.to, text)),
  };
}

/** What a macro such as `\eg` prints counts towards the habit, but only typed text is reported. */
function commaHabit(
  paper: Paper,
  passages: readonly Passage[],
  name: string,
): { usual?: boolean; count: number; others: Place[] } {
  const isSame = (typed: string): boolean => typed.charAt(0).toLowerCase() === name.charAt(0);
  const hasComma = passages.flatMap(({ text }) =>
    /\.[ge]/.test(text)
      ? [...text.matchAll(/(?<![\p{L}.])(?:[Ee]\.g|[Ii]\.e)[.\uE006](?=(,?)\s?[^\s,:;)\]'”])/gu)]
          .filter(({ index }) => !RUNS_ON.test(text.slice(Math.max(0, index - 8), index)))
          .filter(([typed]) => isSame(typed))
          .map((match) => match[1] === ",")
      : [],
  );
  const usual = habitOf(hasComma, (comma) => comma)?.usual;
  if (usual === undefined) return { count: 0, others: [] };
  const others = placesIn(paper, passages, INTRODUCTION).filter(
    ({ match, before, after }) =>
      isSame(match[0]) && !RUNS_ON.test(before) && after.startsWith(",") !== usual && !after.startsWith("\uE006"),
  );
  return { usual, count: hasComma.filter((comma) => comma === usual).length, others };
}

/** A plain space after the full stop would be set as wide as one between sentences. */
function withoutComma(place: Place): Fix {
  const { file, end } = place.passage.spanOf(place.to, place.to + 1);
  return replacing(place, place.to, place.to + 1, /[ \n]/.test(file.text.charAt(end)) ? "\\" : "");
}
