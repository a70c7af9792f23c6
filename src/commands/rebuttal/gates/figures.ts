// The numbers in a sentence that no source gives, in digits or in words.
import { withoutNames } from "../../../model/grounding/grounds.ts";
import { type Figure, figuresIn, KnownNumbers } from "../../../model/grounding/numbers.ts";
import { inDigits } from "../../../model/grounding/spelled.ts";
import { AUTHOR_AND_YEAR } from "../../../model/grounding/works.ts";
import { wording } from "../briefs.ts";
import { PLACE } from "./places.ts";

export const BRACKET_CITATION: RegExp =
  /(?<![\w\]])\[(?:\d{1,3}(?:\s*[,–-]\s*\d{1,3})*|\p{Lu}[\p{L}+]{1,20} ?\d{2,4}[a-z]?)\]/gu;
/** Reviewers' names, and the marks of a list or of the answers. */
const NAMING: RegExp =
  /\bReview(?:er)?s? #?\w+(?:(?:,| and|, and) #?\d\w*(?= [a-z]|[,.]))*|(?<=^|[\s:;])\(\d\)(?= )|\b(?:point|answer|question|weakness|item) \d\b|\b(?:make|raises?|these|those|your|first|last) \w+ points\b/gi;
/** "The other two datasets" points at things and reports no count. How many runs there were is always a result. */
const POINTING: RegExp = /\b(?:the|these|those|other|remaining|all) (?:two|three)\b(?! (?:\w+ )?(?:seed|run|trial)s)/gi;
/** In "four of the five seeds", both count seeds. */
const OUT_OF: RegExp = /^ (?:out )?of (?:the |our )?(?:\d+|three|four|five|six|seven|eight|nine|ten)\b/;
/** A unit may follow an adjective or two, as in "12 independent runs", but not another number. */
const NEXT_WORDS: RegExp =
  /^\s?[%×]|^(?:[ -]?(?!(?:and|or|on|in|of|for|over|to|with|than|against|per)\b)\p{L}+\b){1,3}/iu;
/** Up to this, a number in words that counts nothing with a unit is a manner of speech: "for two reasons". */
const LARGEST_IDIOM: number = 10;

function unitAt(text: string, end: number): string | undefined {
  const words = NEXT_WORDS.exec(text.slice(end, end + 60).replace(OUT_OF, ""))?.[0] ?? "";
  const found = Object.entries(wording().units).map(([unit, pattern]) => ({ unit, at: words.search(pattern) }));
  return found.filter(({ at }) => at >= 0).sort((a, b) => a.at - b.at)[0]?.unit;
}

export class SourcedFigures {
  readonly #known: KnownNumbers;
  /** Undefined among them where a source gives none, as in a table's cell. */
  readonly #units = new Map<number, Set<string | undefined>>();

  constructor(sources: readonly string[]) {
    const texts = sources.map((text) => inDigits(withoutNames(text).replaceAll("\\%", "%")));
    this.#known = new KnownNumbers(texts);
    for (const text of texts) {
      for (const { value, end } of figuresIn(text))
        this.#units.set(value, (this.#units.get(value) ?? new Set()).add(unitAt(text, end)));
    }
  }

  /** Places and works have checks of their own. */
  lackingIn(sentence: string): Figure[] {
    const bare = [PLACE, AUTHOR_AND_YEAR, NAMING, POINTING, BRACKET_CITATION].reduce(
      (text, pattern) => text.replace(pattern, " "),
      withoutNames(sentence),
    );
    const text = inDigits(bare, (value, rest) => value > LARGEST_IDIOM || unitAt(rest, 0) !== undefined);
    const unsourced = new Set(this.#known.strictlyUnsourcedIn(text).map(({ start }) => start));
    const isOfAnotherThing = ({ value, end }: Figure): boolean => {
      const [unit, known] = [unitAt(text, end), this.#units.get(value)];
      return unit !== undefined && known !== undefined && !known.has(unit) && !known.has(undefined);
    };
    return figuresIn(text).filter((figure) => unsourced.has(figure.start) || isOfAnotherThing(figure));
  }
}
