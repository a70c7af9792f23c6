// Each fact must trace to the paper, a review, or evidence that the authors confirmed.
import { clipped } from "../../../base/wording.ts";
import { AUTHOR_AND_YEAR } from "../../../model/grounding/works.ts";
import { wording } from "../briefs.ts";
import type { Draft } from "../state.ts";
import { BRACKET_CITATION, SourcedFigures } from "./figures.ts";
import { type Case, clausesOf, type Fault, isAuthorsOwn, type Passage, passagesOf, sentencesOf } from "./gate.ts";
import { placeFaults } from "./places.ts";
import type { Backing, Sources } from "./sources.ts";
import { shareIn } from "./topics.ts";

const QUOTATION: RegExp = /["“]([^"“”]{12,})["”]/g;
const POSSESSIVE_YEAR: RegExp = /(\p{Lu}[\p{L}-]+(?: et al\.)?)['’]s ((?:19|20)\d\d)\b/gu;

export function provenanceFaults(draft: Draft, rebuttal: Case, sources: Sources): Fault[] {
  const { desk, state, round } = rebuttal;
  const messages = passagesOf(draft, round).flatMap((passage) => {
    const backing = sources.of(passage);
    const { paper, evidence, wishes, missing } = backing;
    const numberFaults = numberCheck(passage, backing);
    const inSentence = (written: string): string[] => {
      const where = `in "${clipped(written, 160)}"`;
      if (/\[NEEDS INPUT/i.test(written)) return [`Only the authors can fill the gap ${where}.`];
      if (isAuthorsOwn(written, state)) return [];
      const sentence = written.replace(POSSESSIVE_YEAR, "$1 ($2)");
      return [
        ...numberFaults(sentence, where),
        ...sources.grounds
          .unsourcedIn(sentence)
          .filter(({ kind }) => kind !== "number")
          .map(
            ({ kind, text }) =>
              `The ${kind} "${text}" is not in the paper, its bibliography, the reviews or the evidence.`,
          ),
        ...(passage.isTitle ? [] : sources.names.lackingIn(sentence)).map(
          (name) => `The name "${name}" is not in the paper, its bibliography, the reviews or the evidence.`,
        ),
        ...(isHearsay(sentence, backing) ? [`No work is named for the claim ${where}.`] : []),
        ...(sentence.match(BRACKET_CITATION) ?? [])
          .filter((mark) => ![...paper, ...evidence, ...wishes].some((text) => text.includes(mark)))
          .map((mark) => `The citation ${mark} ${where} cannot be checked. Name the work by author and year.`),
        ...placeFaults(sentence, desk.open.paper, state, sources.inputs).map(
          (place) => `The paper is not known to have a ${place}.`,
        ),
        ...[...sentence.matchAll(QUOTATION)].flatMap(([, quote = ""]) =>
          quote.split(/\s+/).length < 4 || sources.has(quote)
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

function isHearsay(sentence: string, { paper, evidence }: Backing): boolean {
  const { hearsay } = wording();
  const isNamed = sentence.search(AUTHOR_AND_YEAR) >= 0;
  return hearsay.test(sentence) && !isNamed && shareIn(sentence.replace(hearsay, " "), [...paper, ...evidence]) < 1;
}

/** A number that was asked for or promised may be repeated as such, but must not turn into the authors' result. */
function numberCheck({ isTitle }: Passage, backing: Backing): (sentence: string, where: string) => string[] {
  const { paper, evidence, wishes } = backing;
  const { attribution, denial, results, done } = wording();
  const own = new SourcedFigures([...paper, ...evidence]);
  const any = new SourcedFigures([...paper, ...evidence, ...wishes]);
  const isRepetition = (clause: string): boolean =>
    isTitle
      ? shareIn(clause, wishes) === 1
      : (attribution.test(clause) || denial.test(clause)) && !results.test(clause) && !done.test(clause);
  return (sentence, where) => {
    const numbersIn = (text: string, known: SourcedFigures): string[] => known.lackingIn(text).map((one) => one.text);
    const lacking = numbersIn(sentence, own);
    if (lacking.length === 0) return [];
    const unknown = numbersIn(sentence, any);
    const claimed = clausesOf(sentence).flatMap((clause) => (isRepetition(clause) ? [] : numbersIn(clause, own)));
    return lacking.flatMap((number) => {
      if (unknown.includes(number))
        return [
          `The number ${number} ${where} is in none of that answer's sources, or stands there for something else.`,
        ];
      return claimed.includes(number)
        ? [`The number ${number} ${where} rests on a review or a promise alone, but is given as the authors' result.`]
        : [];
    });
  };
}
