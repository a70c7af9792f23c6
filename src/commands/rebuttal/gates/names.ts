// A work is often cited by its name alone: "Concrete Dropout", "BERT", "Goodfellow's textbook".
import { AUTHOR_AND_YEAR } from "../../../model/grounding/works.ts";
import { wording } from "../briefs.ts";
import { PLACE } from "./places.ts";

const WORD: RegExp = /[\p{sc=Latin}\d]+/gu;
const CAPITALISED_RUN: RegExp = /(?<![\p{L}\d'’-])\p{Lu}[\p{sc=Latin}\d]+(?:[ -]\p{Lu}[\p{sc=Latin}\d]+)*/gu;
/** Other languages have other rules for capitals. */
const ENGLISH: RegExp = /\b(?:the|and|of|is|are|to|we|that|by|with|for|but|this|it|on)\b/i;
const COLLEAGUES: RegExp = /^ and (?:\w+ )?(?:colleagues|co-?workers|co-?authors)/;
/** Reviewers, and the answers that the layout numbers. */
const LABEL: RegExp = /\bReview(?:er)?s? #?\w+|\b[RSQW]\d+\b/g;

const singular = (word: string): string => word.replace(/s$/, "");
const spaced = (text: string): string => ` ${(text.match(WORD) ?? []).map(singular).join(" ")} `;

export class KnownNames {
  readonly #asTyped: string;
  readonly #lowered: string;

  constructor(sources: readonly string[]) {
    this.#asTyped = spaced(sources.join(" "));
    this.#lowered = this.#asTyped.toLowerCase();
  }

  /** Places, and works with a year, have checks of their own. */
  lackingIn(sentence: string): string[] {
    if (!ENGLISH.test(sentence)) return [];
    const bare = [PLACE, AUTHOR_AND_YEAR, LABEL].reduce((text, pattern) => text.replace(pattern, "_"), sentence);
    return [...bare.matchAll(CAPITALISED_RUN)].flatMap(({ 0: run, index }) => {
      const words = run.split(/[ -]/);
      const isOpening = /(?:^\W*|[:.?!]\W+|["“])$/.test(bare.slice(0, index));
      const isCredited = COLLEAGUES.test(bare.slice(index + run.length));
      if (isOpening && !isCredited && this.#hasCapitalByPlace(words)) words.shift();
      const name = words.filter((word) => wording().commonNames.exec(word)?.[0] !== word);
      const isKnown = this.#has(name.join(" ")) || name.every((word) => this.#has(word) && !this.#isPlain(word));
      return isKnown ? [] : [run.slice(run.indexOf(words[0] ?? ""))];
    });
  }

  /** In "Concrete Dropout", the capital on a plain second word shows that the first belongs to the name. */
  #hasCapitalByPlace([first = "", second]: readonly string[]): boolean {
    if (/.[\p{Lu}\d]/u.test(first)) return false;
    return second === undefined || !this.#isPlain(second) || wording().openers.test(first);
  }

  #has(name: string): boolean {
    return this.#lowered.includes(spaced(name).toLowerCase());
  }

  #isPlain(word: string): boolean {
    return this.#asTyped.includes(spaced(word.toLowerCase()));
  }
}
