// Each fact must trace to the paper, a review, or evidence that the authors confirmed.
import { clipped } from "../../../base/wording.ts";
import { Grounds, withoutNames } from "../../../model/grounding/grounds.ts";
import { type Figure, KnownNumbers } from "../../../model/grounding/numbers.ts";
import { QuoteFinder } from "../../../model/grounding/quotes.ts";
import { AUTHOR_AND_YEAR } from "../../../model/grounding/works.ts";
import { wording } from "../briefs.ts";
import { allConcerns, type Draft } from "../state.ts";
import { type Case, type Fault, isAuthorsOwn, type Passage, passagesOf, sentencesOf } from "./gate.ts";
import { PLACE, placeFaults } from "./places.ts";

const NUMBER_WORDS: readonly string[] =
  "two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty".split(
    " ",
  );
const LARGER_WORDS: Readonly<Record<string, number>> = {
  thirty: 30,
  forty: 40,
  fifty: 50,
  sixty: 60,
  seventy: 70,
  eighty: 80,
  ninety: 90,
  hundred: 100,
  thousand: 1_000,
};
const SPELLED: RegExp = new RegExp(
  String.raw`\b(?:${[...NUMBER_WORDS, ...Object.keys(LARGER_WORDS)].join("|")})\b`,
  "gi",
);
const NEXT_WORDS: RegExp = /^(?:[ -][a-z]+){1,3}/i;
const QUOTATION: RegExp = /["“]([^"“”]{12,})["”]/g;
/** Reviewers' names, and the marks of a list or of the answers. */
const NAMING: RegExp =
  /\bReview(?:er)?s? #?\w+|(?<=^|[\s:;])\(\d\)(?= )|\b(?:point|answer|question|weakness|item) \d\b/gi;
const BRACKET_CITATION: RegExp = /(?<![\w\]])\[\d{1,3}(?:\s*[,–-]\s*\d{1,3})*\]/g;

export function provenanceFaults(draft: Draft, { desk, state, round }: Case): Fault[] {
  const { paper } = desk.open;
  const { manuscript } = desk.reading;
  const reviews = state.rounds.flatMap((one) => one.reviews.map(({ text }) => text));
  const supplied = state.decisions.map(({ text }) => text);
  const grounds = new Grounds(paper, [...reviews, ...supplied]);
  const [inReviews, inSupplied] = [reviews, supplied].map((texts) => new QuoteFinder(texts.join("\n\n"))) as [
    QuoteFinder,
    QuoteFinder,
  ];
  const titles = new QuoteFinder(
    grounds.works
      .cited()
      .map(({ fields }) => fields.get("title")?.value)
      .join("\n\n"),
  );

  /** A number must stand in what the answer itself cites: any number at all stands somewhere in a long paper. */
  const sourcesOf = ({ concerns, sources }: Passage): { ours: string[]; theirs: string[]; missing: string[] } => {
    const ours = state.decisions
      .filter((one) => one.concerns.some((id) => concerns.includes(id)))
      .map(({ text }) => text);
    const theirs = allConcerns(state)
      .filter(({ id }) => concerns.includes(id))
      .flatMap(({ quotes }) => quotes);
    const missing: string[] = [];
    for (const quote of sources) {
      const at = grounds.quotes.find(quote);
      if (at) ours.push(...new Set([at.start, at.end - 1].map((place) => manuscript.paragraphAt(place).text)), quote);
      else if (inSupplied.find(quote)) ours.push(quote);
      else (inReviews.find(quote) ? theirs : missing).push(quote);
    }
    return { ours, theirs, missing };
  };

  const messages = passagesOf(draft, round).flatMap((passage) => {
    const { ours, theirs, missing } = sourcesOf(passage);
    const [own, any] = [ours, [...ours, ...theirs]].map(
      (texts) => new KnownNumbers(texts.map((text) => inDigits(withoutNames(text)))),
    ) as [KnownNumbers, KnownNumbers];
    const inSentence = (sentence: string): string[] => {
      const where = `in "${clipped(sentence, 160)}"`;
      if (/\[NEEDS INPUT/i.test(sentence)) return [`Only the authors can fill the gap ${where}.`];
      if (isAuthorsOwn(sentence, state)) return [];
      // A reviewer's number may be repeated as theirs, but must not turn into the authors' result.
      const isTheirs =
        passage.isTitle ||
        (wording().attribution.test(sentence) && !wording().results.test(sentence) && !wording().done.test(sentence));
      const isQuoted = (quote: string): boolean =>
        [grounds.quotes, inReviews, inSupplied, titles].some((finder) => finder.find(quote));
      return [
        ...figuresToCheck(sentence, isTheirs ? any : own).map(({ text }) =>
          figuresToCheck(sentence, any).some((figure) => figure.text === text)
            ? `The number ${text} ${where} is in none of that answer's sources.`
            : `The number ${text} ${where} rests on a review alone, but is given as the authors' own.`,
        ),
        ...grounds
          .unsourcedIn(sentence)
          .filter(({ kind }) => kind !== "number")
          .map(
            ({ kind, text }) =>
              `The ${kind} "${text}" is not in the paper, its bibliography, the reviews or the evidence.`,
          ),
        ...(sentence.match(BRACKET_CITATION) ?? [])
          .filter((mark) => ![...ours, ...theirs].some((text) => text.includes(mark)))
          .map((mark) => `The citation ${mark} ${where} cannot be checked. Name the work by author and year.`),
        ...placeFaults(sentence, paper, state, [...reviews, ...supplied]).map(
          (place) => `The paper is not known to have a ${place}.`,
        ),
        ...[...sentence.matchAll(QUOTATION)].flatMap(([, quote = ""]) =>
          quote.split(/\s+/).length < 4 || isQuoted(quote)
            ? []
            : [`The quotation "${clipped(quote, 120)}" is in no source.`],
        ),
      ];
    };
    return [
      ...missing.map(
        (quote) => `The source "${clipped(quote, 120)}" is not in the paper, the reviews or the evidence.`,
      ),
      ...sentencesOf(passage.text).flatMap(inSentence),
    ];
  });
  return [...new Set(messages)].map((message) => ({ gate: "Provenance", message }));
}

/** Places and works have checks of their own. A spelled number is checked where it counts something that was run. */
function figuresToCheck(sentence: string, known: KnownNumbers): Figure[] {
  const bare = [PLACE, AUTHOR_AND_YEAR, NAMING, BRACKET_CITATION].reduce(
    (text, pattern) => text.replace(pattern, " "),
    withoutNames(sentence),
  );
  const counted = bare.replace(SPELLED, (word: string, at: number) =>
    wording().counted.test(NEXT_WORDS.exec(bare.slice(at + word.length))?.[0] ?? "") ? inDigits(word) : word,
  );
  return known.strictlyUnsourcedIn(counted);
}

function inDigits(text: string): string {
  return text.replace(SPELLED, (word) =>
    String(LARGER_WORDS[word.toLowerCase()] ?? NUMBER_WORDS.indexOf(word.toLowerCase()) + 2),
  );
}
