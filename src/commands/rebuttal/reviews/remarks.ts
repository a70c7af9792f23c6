// What a reviewer's words do, by the lists in rules/rebuttal/remarks.yml.
import * as z from "zod";
import { lazy } from "../../../base/collections.ts";
import { readDataFile } from "../../../base/data-file.ts";
import type { Review } from "./review.ts";

type Wording = Readonly<
  Record<"criticism" | "hint" | "turn" | "praise" | "denial" | "empty" | "leadIn" | "summary", RegExp>
> & {
  readonly stances: readonly (readonly [Review["stance"], RegExp])[];
};

const LONGEST_EMPTY_REMARK: number = 140;

const wording: () => Wording = lazy(() => {
  const list = z.array(z.string());
  const data = readDataFile(
    "rebuttal/remarks",
    z.strictObject({
      criticism: list,
      hints: list,
      turns: list,
      praise: list,
      denials: list,
      empty: list,
      "lead-ins": list,
      summaries: list,
      stances: z.array(z.tuple([z.enum(["positive", "swing", "negative"]), z.string()])),
    }),
  );
  // Chinese has no word boundaries, and "n't" starts inside a word.
  const words = (entries: readonly string[]): string =>
    `(?:(?<![a-z])|(?![a-z])|(?=n't))(?:${entries.join("|")})(?:(?![a-z])|(?<![a-z]))`;
  return {
    criticism: new RegExp(words(data.criticism), "i"),
    hint: new RegExp(words(data.hints), "i"),
    turn: new RegExp(words(data.turns), "i"),
    praise: new RegExp(words(data.praise), "i"),
    denial: new RegExp(words(data.denials), "gi"),
    empty: new RegExp(`^(?:${data.empty.join("|")})$`, "i"),
    leadIn: new RegExp(words(data["lead-ins"]), "i"),
    summary: new RegExp(`^${words(data.summaries)}`, "i"),
    stances: data.stances.map(([stance, entry]) => [stance, new RegExp(words([entry]), "i")]),
  };
});

/** One line with no emphasis, which the other functions here take. No word is long enough to slow a pattern. */
export function wordsOf(text: string): string {
  return text
    .replace(/[*_`]/g, "")
    .replaceAll("’", "'")
    .replace(/\s+/g, " ")
    .replace(/[\w-]{40,}/g, "x")
    .trim();
}

/** Two Chinese characters count as a word. */
export function wordCount(words: string): number {
  return words.match(/\p{sc=Han}{1,2}|[^\s\p{sc=Han}]+/gu)?.length ?? 0;
}

export function sentencesOf(words: string): string[] {
  return words.split(/(?<=[.!?]) (?=[A-Z])|(?<=[。！？])(?=.)/);
}

export function asks(words: string): boolean {
  return /[?？](?![\w=])/.test(words);
}

export function criticises(words: string): boolean {
  return wording().criticism.test(words.replace(wording().denial, ""));
}

export function turns(words: string): boolean {
  return wording().turn.test(words);
}

/** What follows its "but", if it has one. */
export function afterTurn(words: string): string {
  const at = words.search(wording().turn);
  return at < 0 ? "" : words.slice(at);
}

/** Short of a clear criticism, it has the makings of one. */
export function hintsAtFault(words: string): boolean {
  return turns(words) || wording().hint.test(words.replace(wording().denial, ""));
}

/** Half of its sentences or more praise, or deny having a criticism, and none does more. */
export function onlyPraises(words: string): boolean {
  const { praise, denial, turn } = wording();
  if (asks(words) || criticises(words) || turn.test(words)) return false;
  const sentences = sentencesOf(words).filter((sentence) => !saysNothing(sentence));
  const kind = new Set(
    sentences.filter(
      (sentence) =>
        sentence.search(denial) >= 0 || (praise.test(sentence) && !/\b(not|no|only|if)\b|n't/i.test(sentence)),
    ),
  );
  const others = sentences.filter((sentence) => !kind.has(sentence));
  return kind.size > 0 && others.length * 2 <= sentences.length && !others.some(hintsAtFault);
}

export function saysNothing(words: string): boolean {
  if (!/\p{L}/u.test(words)) return true;
  return words.length <= LONGEST_EMPTY_REMARK && wording().empty.test(words.replace(/^[([ ]+|[.!。)\] ]+$/g, ""));
}

export function announcesList(words: string): boolean {
  return wording().leadIn.test(words);
}

export function summarises(words: string): boolean {
  return wording().summary.test(words);
}

export function stanceInWords(rating: string): Review["stance"] | undefined {
  return wording().stances.find(([, words]) => words.test(rating))?.[0];
}
