export type Unit = "words" | "characters" | "cjk" | "pages";

export interface Amount {
  readonly unit: Unit;
  /** Zero unless it is a range. */
  readonly least: number;
  readonly most: number;
  /** Written as "at most": going past it blocks. */
  readonly hard?: true;
}

/** How far a length may stray where only one figure is given. */
export const TOLERANCE: number = 0.08;
export const AMOUNT_FORMS: string = 'an amount such as "900 words", "1.25 pages" or "8000-10000 characters"';
export const UNIT_NAMES: Readonly<Record<Unit, string>> = {
  words: "word",
  characters: "character",
  cjk: "CJK character",
  pages: "page",
};

const NUMBER: string = String.raw`\d{1,3}(?:,\d{3})+|\d+(?:\.\d+)?|\.\d+`;
const UNIT: string = String.raw`(?:word|(?:cjk\s*|chinese\s*)?char(?:acter)?|page)s?|字|页`;
const AMOUNT: string = String.raw`^(?:(at most|about)\s*|(${NUMBER})\s*(?:--?|–|~|to)\s*)?(${NUMBER})\s*(${UNIT})$`;

/** "900 words", "8000-10000 CJK characters", "about 2 pages", "at most 30 pages". */
export function parseAmount(text: string): Amount | undefined {
  const [, qualifier, from = "0", to = "0", name] = new RegExp(AMOUNT).exec(text.trim().toLowerCase()) ?? [];
  const [least = 0, most = 0] = [from, to].map((number) => Number(number.replaceAll(",", "")));
  if (name === undefined || most === 0 || least > most) return undefined;
  const unit = /^w/.test(name) ? "words" : /^[p页]/.test(name) ? "pages" : /^cha/.test(name) ? "characters" : "cjk";
  if (qualifier !== "about") return { unit, least, most, ...(qualifier ? { hard: true } : {}) };
  const rounded = (amount: number): number => Number(amount.toFixed(unit === "pages" ? 2 : 0));
  return { unit, least: rounded(most * (1 - TOLERANCE)), most: rounded(most * (1 + TOLERANCE)) };
}
