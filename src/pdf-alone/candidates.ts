// The rows that are set like a heading. `headings.ts` decides which are one.

import { groupBy } from "../base/collections.ts";
import { opensWithMark } from "../build/pdf/furniture.ts";
import { commonest, isProse, widestGap } from "../build/pdf/lines.ts";
import { isContentsLine } from "../length/headings.ts";
import { type Face, isNextLine, type Row } from "../length/rows.ts";

export interface Numbering {
  readonly kind: "arabic" | "roman" | "letter" | "chinese" | "bracketed" | "chapter" | "appendix";
  /** Of its last part. */
  readonly value: number;
  /** 2 for "3.1". */
  readonly depth: number;
}

export interface Candidate {
  readonly rows: readonly Row[];
  /** Without its number. */
  readonly title: string;
  readonly numbering: Numbering | undefined;
  /** Equal for headings that look alike. */
  readonly style: string;
  readonly size: number;
  /** Running text, or another heading, follows closely. */
  readonly opensText: boolean;
}

const CHINESE_DIGITS: string = "一二三四五六七八九十";
const ROMAN: readonly string[] = "I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX".split(" ");
const NUMBERS: readonly (readonly [Numbering["kind"], RegExp])[] = [
  ["chapter", /^(?:Chapter|CHAPTER) (\d+|[IVX]+)\b[.:]? ?|^第 ?([\d一二三四五六七八九十]+) ?章 ?/],
  ["appendix", /^(?:Appendix|APPENDIX) ([IVX]+|[A-Z])\b[.:]? ?/],
  ["arabic", /^(\d{1,2}(?:\.\d{1,2}){0,3})(?:\.? |[.．、] ?(?=\p{L})|(?=\p{sc=Han}))/u],
  ["roman", /^([IVX]{1,5})\. /],
  ["letter", /^([A-Z](?:\.\d{1,2}){0,3})\.? /],
  ["chinese", /^([一二三四五六七八九十]{1,2}) ?[、.．] ?/],
  ["bracketed", /^[（(] ?([一二三四五六七八九十]{1,2}) ?[）)] ?/],
];
/** An entry of a reference list, or a numbered note. */
const NOT_A_TITLE: RegExp = /^[\p{L}‐-]+, \p{Lu}\.|https?:|^see /u;
const LEAST_WRAPPED_LINES: number = 15;
/** Chinese is set with wider spacing, and a line that ends so goes on in the next. */
const RUNS_ON: RegExp = /[\p{sc=Han}，、]$/u;
const MOST_LINES: number = 3;
/** An agency's form puts a long prompt in its heading. */
const MOST_FORM_LINES: number = 8;
const LONGEST_TITLE: number = 250;

export function findCandidates(rows: readonly Row[], face: Face, taken: ReadonlySet<Row>): Candidate[] {
  const candidates: Candidate[] = [];
  const ofText = textStyles(rows, face);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] as Row;
    const follows = candidates.at(-1)?.rows.at(-1) === rows[index - 1];
    if (taken.has(row) || opensWithMark(row) || !standsOut(row, face) || !(follows || isSetOff(rows, row))) continue;
    const candidate = candidateAt(rows, row, face);
    // Only a number such as "3.1" makes a heading of what is set as whole paragraphs are.
    const isText = candidate && ofText.has(candidate.style) && !isCapitals(row) && !isSubsection(candidate);
    if (!candidate || isText || NOT_A_TITLE.test(candidate.title)) continue;
    candidates.push(candidate);
    index += candidate.rows.length - 1;
  }
  return candidates;
}

function isSubsection({ numbering }: Candidate): boolean {
  return numbering !== undefined && (numbering.depth > 1 || numbering.kind === "letter");
}

/** The looks that many paragraphs have, as a list of references may have one of its own. */
function textStyles(rows: readonly Row[], face: Face): Set<string> {
  const wrapped = rows.filter((row) => {
    const next = rows[row.index + 1];
    const isFull = row.right - row.left > 25 * row.size && isProse(row) && row.size < 1.2 * face.size;
    return isFull && next !== undefined && isNextLine(row, next) && next.font === row.font && next.size === row.size;
  });
  const styles = [...groupBy(wrapped, styleOf)];
  return new Set(styles.flatMap(([style, { length }]) => (length >= LEAST_WRAPPED_LINES ? [style] : [])));
}

/** Small capitals are two sizes of one font, so a row's largest letters give its size. */
function sizeOf(row: Row): number {
  const lettered = row.runs.filter(({ text }) => /\p{L}/u.test(text));
  return isCapitals(row) ? lettered.reduce((most, { size }) => Math.max(most, size), row.size) : row.size;
}

function isCapitals({ text }: Row): boolean {
  return /\p{Lu}{3}/u.test(text) && !/\p{Ll}{2}/u.test(text);
}

function styleOf(row: Row): string {
  const words = row.runs.filter(({ text }) => /\p{L}/u.test(text));
  return `${commonest(words, ({ font }) => font)} ${sizeOf(row)}`;
}

function standsOut(row: Row, face: Face): boolean {
  if (row.rotated || row.letters.length < 2 || sizeOf(row) < 0.8 * face.size || isContentsLine(row)) return false;
  if (sizeOf(row) > 1.08 * face.size || isCapitals(row)) return true;
  return !row.runs.some(({ font, text }) => font === face.font && /\p{L}{3}|\p{sc=Han}/u.test(text));
}

/** Word processors often leave no space above a heading. */
function isSetOff(rows: readonly Row[], row: Row): boolean {
  const above = rows[row.index - 1];
  const isWrapped =
    above !== undefined && isProse(above) && styleOf(above) === styleOf(row) && RUNS_ON.test(above.text);
  if (isWrapped && isNextLine(above, row, 1.7) && !numberOf(row).numbering) return false;
  if (!above || !isNextLine(above, row, 1.35) || above.left > row.right) return true;
  return /[.!?。；]$/.test(above.text) && styleOf(above) !== styleOf(row);
}

function candidateAt(rows: readonly Row[], first: Row, face: Face): Candidate | undefined {
  const { numbering, rest } = numberOf(first);
  const below = rows[first.index + 1];
  // "Chapter 3" stands on a line of its own, over the title.
  const isLabel = rest === "" && below !== undefined && below.page === first.page && standsOut(below, face);
  const lead = isLabel ? below : first;
  const isOfForm = numbering !== undefined && /\p{sc=Han}/u.test(rest);
  const own = isLabel ? [first, lead] : [first];
  for (let last = lead, next = rows[last.index + 1]; next; last = next, next = rows[last.index + 1]) {
    // A form's prompt is in brackets, and in another font than its title.
    const isPrompt = isOfForm && hasOpenBracket(own) && next.size === last.size;
    const isAlike = isPrompt || (styleOf(next) === styleOf(lead) && standsOut(next, face) && !numberOf(next).numbering);
    const isFull = last.right - last.left > 9 * last.size;
    if (!isAlike || !isFull || !isNextLine(last, next, isPrompt || RUNS_ON.test(last.text) ? 1.7 : 1.5)) break;
    // More lines than that are a paragraph in italics or bold.
    if (own.push(next) > (isOfForm ? MOST_FORM_LINES : MOST_LINES + Number(isLabel))) return undefined;
  }
  const title = [rest, ...own.slice(1).map(textOf)]
    .join("\n")
    .replace(/(?<=\p{L})-\n(?=\p{Ll})|(?<=[\u2E80-\uFFEF])\s(?=[\u2E80-\uFFEF])/gu, "")
    .replace(/\s+/g, " ")
    .trim();
  if (title.length > LONGEST_TITLE || (!numbering && (/^\p{Ll}/u.test(title) || widestGap(first) > 2.5)))
    return undefined;
  const next = rows.slice(first.index + own.length, first.index + own.length + 4);
  return {
    rows: own,
    title: title || textOf(first),
    numbering,
    style: styleOf(lead),
    size: sizeOf(lead),
    opensText: next.some((row, at) => isProse(row) && (at < 2 || numberOf(next[0] as Row).numbering !== undefined)),
  };
}

function hasOpenBracket(rows: readonly Row[]): boolean {
  const text = rows.map((row) => row.text).join("");
  return text.split(/[（(]/).length > text.split(/[）)]/).length;
}

function numberOf(row: Row): { numbering?: Numbering; rest: string } {
  const text = textOf(row);
  for (const [kind, pattern] of NUMBERS) {
    const match = pattern.exec(text);
    if (!match) continue;
    const parts = (match[1] ?? match[2] ?? "").split(".");
    const last = parts.at(-1) ?? "";
    // In "A Simple Baseline" the letter is a word: a number is followed by a stop or a wide space.
    if (kind === "letter" && !match[0].includes(".") && !(isApart(row) && /^. \P{Ll}/u.test(text))) break;
    const value = /\d/.test(last)
      ? Number(last)
      : kind === "letter" || kind === "appendix"
        ? last.charCodeAt(0) - 64
        : Math.max(ROMAN.indexOf(last), CHINESE_DIGITS.indexOf(last)) + 1;
    return { numbering: { kind, value, depth: parts.length }, rest: text.slice(match[0].length) };
  }
  return { rest: text };
}

function isApart({ runs: [first, second] }: Row): boolean {
  return first?.text.length === 1 && second !== undefined && second.left - first.right > 0.45 * first.size;
}

/** Letter-spaced capitals are extracted as "R E S U L T S", one run to a word. */
function textOf({ text, runs }: Row): string {
  if (!/(?:\p{Lu} ){4}/u.test(text) || /\p{L}{4}/u.test(text)) return text;
  return runs.map((run) => run.text.replaceAll(" ", "")).join(" ");
}
