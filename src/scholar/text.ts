// A title or a name as plain text, whether BibTeX or a service's markup held it.
import { decodeHTML } from "entities/decode";
import { ACCENTS, SYMBOLS } from "../paper/latex/printing.ts";

const LONGEST_TEXT: number = 1_000;
const ABSTRACT_LENGTH = { least: 80, most: 3_000 } as const;
const ACCENTED: RegExp = /\\(?:(['`^"~=.])|([cvuHrkdb])(?![a-zA-Z]))\s*\{?\s*(?:\\([ij])(?![a-zA-Z])\s*|([a-zA-Z]))/g;
/** These commands print their argument, or nothing. Any other, such as \BERT, most likely prints its name. */
const SILENT: RegExp =
  /^(text[a-z]{0,6}|math[a-z]{2,4}|emph|em|it|bf|rm|sc|tt|sf|sl|cal|bm|[a-z]{2}(shape|series|family)|[mh]box|url|ensuremath|protect|relax|xspace|boldsymbol|operatorname|left|right|bar|hat|tilde|(ov|und)erline|vec|sqrt|frac|enquote|mkbib[a-z]+|NoCaseChange|Make[A-Za-z]+|(upp|low)ercase)$/;
const MARKUP: RegExp =
  /<\/?(?:(?:mml|jats):[\w-]+|i|b|u|em|strong|su[bp]|inf|scp?|tt|span|font|p|br|title|italic|bold|math|m[a-z]{1,6}|(?:inline-)?formula|tex(?:-math)?)(?:\s[^<>]*)?\/?>/gi;

export function fromTex(tex: string): string {
  return tidied(
    tex
      .slice(0, LONGEST_TEXT)
      .replace(/\\(?:href|noopsort|SortNoop|vphantom)\s*\{[^{}]*\}/g, "")
      .replace(
        ACCENTED,
        (_, sign?: string, word?: string, dotless?: string, letter?: string) =>
          `${dotless ?? letter}${ACCENTS.get(sign ?? word ?? "") ?? ""}`,
      )
      .replace(/\\(?:([a-zA-Z]+)\s*|(.))|[{}$^]|~|---?/g, (found, word?: string, sign?: string) => {
        if (word) return SYMBOLS.get(word) ?? (SILENT.test(word) ? "" : `${word} `);
        if (sign) return SYMBOLS.get(sign) ?? "";
        return found === "~" ? " " : found.startsWith("-") ? "–" : "";
      }),
  );
}

/** Publishers deposit HTML, MathML and TeX, some of it escaped twice. */
export function fromMarkup(markup: string): string {
  const text = decodeHTML(decodeHTML(markup.slice(0, LONGEST_TEXT * 10))).replace(MARKUP, "");
  return /[\\$]/.test(text) ? fromTex(text) : tidied(text.slice(0, LONGEST_TEXT));
}

/** Undefined for a stub, such as "No abstract available", and for what is too long to be one. */
export function abstractFrom(markup: string | null | undefined): string | undefined {
  const spaced = (markup ?? "").slice(0, LONGEST_TEXT * 10).replace(/<\/(jats:)?(p|title)>/g, " ");
  const text = tidied(decodeHTML(spaced).replace(MARKUP, "")).replace(/^Abstract[.:]? /i, "");
  return text.length >= ABSTRACT_LENGTH.least && text.length <= ABSTRACT_LENGTH.most ? text : undefined;
}

function tidied(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/[\p{Cf}\p{Cs}]/gu, "")
    .normalize()
    .trim();
}

const SPELLED: Readonly<Record<string, string>> = {
  ß: "ss",
  ø: "o",
  ł: "l",
  æ: "ae",
  œ: "oe",
  ı: "i",
  đ: "d",
  ð: "d",
  þ: "th",
  "&": " and ",
  "+": " plus ",
};

/** In lower case, without accents or signs. Each Chinese or Japanese character is a word. */
export function wordsOf(text: string): string[] {
  const folded = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}'’ʼ`]/gu, "")
    .replace(/[ßøłæœıđðþ&+]/g, (sign) => SPELLED[sign] ?? sign);
  return (
    folded.match(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]|(?:(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}])[\p{L}\p{N}])+/gu) ?? []
  );
}

/** Whether most of its letters are Latin. Texts in different scripts cannot be compared. */
export function isLatin(text: string): boolean {
  return (text.match(/\p{sc=Latin}/gu)?.length ?? 0) * 2 >= (text.match(/\p{L}/gu)?.length ?? 0);
}
