// What the venue allows a rebuttal: how long, in what form, and with which links.
import { PapergateError } from "../../base/errors.ts";
import { clipped, counted } from "../../base/wording.ts";
import type { Venue } from "../../venue/venue.ts";
import { venueTerms } from "./briefs.ts";

export interface Limit {
  readonly amount: number;
  readonly unit: "character" | "word" | "page";
  readonly isPerReview: boolean;
}

export interface Terms {
  readonly limit: Limit | undefined;
  readonly links: "none" | "anonymous" | undefined;
  /** What the authors should know of where the limit comes from, or of why there is none. */
  readonly caveat: string | undefined;
}

const LIMIT: RegExp =
  /^(\d{1,3}(?:[,_ ]\d{3})+|\d+)(k)?[ -]?(?:(c|w|p)(?:har(?:acter)?|ord|age)?s?)?(?:\s*(?:\/|per)[ -]?(review(?:er)?))?$/i;
/** What a page of two columns holds, and a word with its space, to plan by. */
const CHARACTERS: Readonly<Record<Limit["unit"], number>> = { character: 1, word: 6, page: 5_000 };

export function limitFrom(text: string): Limit {
  const [, digits = "", thousands, letter = "c", perReview] = LIMIT.exec(text.trim()) ?? [];
  const amount = Number(digits.replace(/\D/g, "")) * (thousands ? 1_000 : 1);
  const unit = ({ w: "word", p: "page" } as const)[letter.toLowerCase() as "w" | "p"] ?? "character";
  if (amount > 0 && !(unit === "page" && perReview)) return { amount, unit, isPerReview: perReview !== undefined };
  throw new PapergateError(
    `--limit takes a form such as 5000, 5000/review, 500words or 1page, not "${clipped(text, 40)}".`,
  );
}

export function termsFor(venue: Venue | undefined, given: string | undefined): Terms {
  const { limit, year, links, standing } = (venue && venueTerms().venues[venue.family]) ?? {};
  const known = limit === undefined ? undefined : limitFrom(limit);
  if (given !== undefined) {
    const own = limitFrom(given);
    // A bare number changes the amount, and not whom it is for.
    const isPerReview = own.isPerReview || (/^[\d,_ ]+k?$/i.test(given) && known?.isPerReview === true);
    return { limit: { ...own, isPerReview }, links, caveat: undefined };
  }
  if (venue === undefined || known === undefined) return { limit: undefined, links, caveat: undefined };
  if (year !== undefined && venue.year !== year)
    return { limit: undefined, links, caveat: `In ${year} it was ${limitPhrase(known)}.` };
  const caveat = `The limit of ${limitPhrase(known)} is ${standing}. Check it against the chairs' message.`;
  return { limit: known, links, caveat: standing === "official" ? undefined : caveat };
}

export function limitPhrase({ amount, unit, isPerReview }: Limit): string {
  return `${counted(amount, unit)}${unit === "page" ? "" : isPerReview ? " for each review" : " in all"}`;
}

export function roomInCharacters({ amount, unit }: Limit): number {
  return amount * CHARACTERS[unit];
}

/** As a browser's form counts them: a line end is one character, and an emoji two. */
export function sizeOf(text: string, unit: Exclude<Limit["unit"], "page">): number {
  return unit === "character" ? text.length : (text.match(/\p{sc=Han}|[^\s\p{sc=Han}]+/gu)?.length ?? 0);
}
