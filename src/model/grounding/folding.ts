// Reduces a text to what a quote must keep: words, numbers, signs and relations, but no markup or spacing.
import { nameSet } from "../../base/collections.ts";
import { ACCENTS, SYMBOLS } from "../../paper/latex/printing.ts";

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

const TOKEN: RegExp = /\\(?:label|begin|end)\s*\{[^{}]*\}|\\([a-zA-Z]+|.)|[^\s]/gsu;
const MARKUP: ReadonlySet<string> = nameSet(`
  textbf textit textsl textsc textrm textsf texttt textup textnormal text emph underline uline bf it em rm sc tt sf
  bfseries itshape boldmath mathbf mathrm mathit mathsf mathtt bm boldsymbol operatorname ensuremath left right big Big
  bigl bigr displaystyle nonumber notag item midrule hline caption section subsection subsubsection paragraph chapter
  footnote title enquote xspace`);
/** One name for the commands that a model may take for each other. */
const SAME_COMMANDS: readonly (readonly [RegExp, string])[] = [
  [/^(cite[a-z]*|(paren|text|auto)cite)$/i, "cite"],
  [/^(eq|auto|c)?ref$/i, "ref"],
  [/^[dt]frac$/, "frac"],
  [/^neq?$/, "≠"],
  [/^leqslant$/, "≤"],
  [/^geqslant$/, "≥"],
];
const KEPT: RegExp = /[\p{L}\p{N}<>=+≤≥≠±×%↑↓/^]/u;

/** Letters, digits and relations, each with its place in the text. */
export function folded(text: string): { letters: string; places: Stretch[] } {
  let [letters, last] = ["", ""];
  const places: Stretch[] = [];
  for (const { 0: token, 1: command, index: start } of text.matchAll(TOKEN)) {
    const kept = token.length > 2 && command === undefined ? "" : meaningOf(token, command, text, start);
    // "1 & 23" is not "12 & 3".
    const isNextNumber = /^\d/.test(kept) && /\d/.test(last) && /[\s&]/.test(text.slice(places.at(-1)?.end, start));
    const added = isNextNumber ? `|${kept}` : kept;
    letters += added;
    last = kept.at(-1) ?? last;
    for (let count = 0; count < added.length; count++) places.push({ start, end: start + token.length });
  }
  return { letters, places };
}

function meaningOf(token: string, command: string | undefined, text: string, at: number): string {
  const [before, after] = [text.slice(Math.max(0, at - 24), at), text.slice(at + token.length, at + token.length + 2)];
  // A decimal point and a minus have meaning; a full stop, a hyphen and a dash are mere punctuation.
  if (token === ".") return /\d$/.test(before) && /^\d/.test(after) ? "." : "";
  if (/^[-−–—]$/.test(token)) {
    if (/\d-?$/.test(before) && /^-?\d/.test(after)) return before.endsWith("-") ? "" : "|";
    const isHyphen = /^(\p{L}{2}|-)/u.test(after) || /(-|(?<![\\\p{L}])\p{L}{2,})$/u.test(before);
    return isHyphen || /[–—]/.test(token) ? "" : "-";
  }
  // A letter by itself is a symbol, and its case matters.
  if (/^[B-HJ-Z]$/.test(token) && !/(?<![\\\p{L}])\p{L}+$/u.test(before) && !/^\p{L}/u.test(after)) return token;
  if (command !== undefined && (MARKUP.has(command) || ACCENTS.has(command))) return "";
  const same = command && SAME_COMMANDS.find(([pattern]) => pattern.test(command))?.[1];
  const printed = command === undefined ? token : same || (SYMBOLS.get(command) ?? command);
  // Taking a letter apart from its accent would also strike the stroke from ≠.
  const letters =
    printed === "≠" ? printed : printed.normalize("NFKD").replace(/\P{sc=Greek}+/gu, (run) => run.toLowerCase());
  return [...letters].filter((letter) => KEPT.test(letter)).join("");
}

/** A text as a quote is matched against it: two texts that give the same differ only in markup and spacing. */
export function foldedText(text: string): string {
  return folded(text).letters;
}
