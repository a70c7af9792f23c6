// Finds an agency's headings in a proposal, however they are typed: as sections, bold lines or a template's macros.
import { posix } from "node:path";
import type { Paper, Passage } from "../paper/model.ts";
import type { Agency, AgencySection } from "./agency.ts";

/** Where one of the form's headings stands. */
export interface Sighting {
  readonly section: AgencySection;
  /** Of the passage, in `paper.passages`. */
  readonly index: number;
  /** The stretch of the passage that is the form's text: number, title and prompt. Empty for a file's name. */
  readonly from: number;
  readonly to: number;
  /** As typed, without the prompt. */
  readonly title: string;
  /** How surely it is the heading, and not a mention. */
  readonly score: number;
  /** The form's own number, such as （二）, is typed before it. */
  readonly hasFormNumber: boolean;
}

/** Besides white space: what a font switch leaves in a passage, and Markdown's stars where they made nothing bold. */
const BLANK: string = String.raw`[\s\uE006*]`;
const COUNT: string = "[一二三四五六七八九十]{1,2}";
const NUMBER: string = String.raw`[（(]${BLANK}*(?:${COUNT}|\d{1,2}|[a-z])${BLANK}*[）)]|${COUNT}[、.．]|(?:section |part )?(?:[a-z]?\d{1,2}|[a-z](?=[.:)]))(?:[.．]\d{1,2})*[.．、:)]?`;
const LEADING_NUMBER: RegExp = new RegExp(`^${BLANK}*(${NUMBER})?${BLANK}*`, "iu");
const LATER_NUMBER: RegExp = new RegExp(String.raw`[（(]${COUNT}[）)]|\d[.．]`, "gu");
const CLOSING: RegExp = /^[\s\uE006*：:；;。.．]*/u;
const AFTER_LINE_BREAK: RegExp = /\\\\(?:\[[^\]]*\])?(?:[\s{}]|\\[a-zA-Z]+\b)*$/;
const PIECE_OF_WORK: RegExp = /^(specific )?(aim|task|objective|thrust) ?\d/i;
const HAN: RegExp = /\p{sc=Han}/u;
const ACCENTED: readonly string[] = Array.from({ length: 0x140 }, (_, at) => String.fromCharCode(0xe0 + at));
const LONGEST_HEADING: number = 400;
/** A shorter title, such as "Impact", must be the whole heading. */
const DISTINCTIVE_LETTERS: number = 8;
const SCORE = { fileName: 1, runIn: 2, reworded: 3, line: 4, heading: 5, formNumber: 4 } as const;

/** "（一）立项依据：" and "立项依据" give the same. */
export function bareTitle(title: string): string {
  return withoutNumber(title).replace(/[\s：:；;。.]+$/u, "");
}

function withoutNumber(title: string): string {
  return title.replace(LEADING_NUMBER, "");
}

export function hasFormNumber({ title }: AgencySection): boolean {
  return numberOf(title) !== "";
}

function numberOf(text: string): string {
  return (LEADING_NUMBER.exec(text)?.[1] ?? "").replace(/[^\p{L}\p{N}]/gu, "");
}

function wordPattern(word: string): string {
  if (/^and$/i.test(word)) return "(?:and|&)";
  if (/^(以及|[及与和])$/.test(word)) return "(?:以及|[及与和、])";
  // Singular or plural.
  return /^[a-z]{5,}$/i.test(word) ? `${withAnyAccents(word.replace(/s$/i, ""))}s?` : withAnyAccents(word);
}

/** "și" is also typed "şi" and "si". */
function withAnyAccents(word: string): string {
  return word.replace(/\p{sc=Latin}\p{M}*/gu, (letter) => {
    const [plain = letter] = letter.normalize("NFD");
    const accented = ACCENTED.filter((each) => each.normalize("NFD").startsWith(plain.toLowerCase()));
    return `[${plain}${accented.join("")}][\\u0300-\\u036f]*`;
  });
}

/** Matches the title's words, whatever their case, their accents and the spaces and punctuation between them. */
export function titlePattern(title: string, flags: string = "iu"): RegExp {
  const words = withoutNumber(title.normalize()).match(/以及|\p{sc=Han}|(?:(?!\p{sc=Han})[\p{L}\p{M}\p{N}])+/gu) ?? [];
  const source = words.map((word) => wordPattern(word)).join(String.raw`[\s\p{P}\uE006]{0,6}`);
  return new RegExp(`(?<![a-z])${source || "(?!)"}(?![a-z])`, flags);
}

/** The length of the bracketed prompt that opens a text, with the punctuation after it; 0 if there is none. */
export function promptLength(text: string): number {
  const start = CLOSING.exec(text)?.[0].length ?? 0;
  let depth = 0;
  for (let at = start; at < Math.min(text.length, LONGEST_HEADING); at++) {
    depth += Number("（(".includes(text.charAt(at))) - Number("）)".includes(text.charAt(at)));
    if (depth > 0) continue;
    // "（1）" opens the author's own list.
    return at - start < 6 ? 0 : at + 1 + (CLOSING.exec(text.slice(at + 1))?.[0].length ?? 0);
  }
  return 0;
}

/** Every place that may be this section's heading, in reading order. */
export function sightingsOf(paper: Paper, section: AgencySection): Sighting[] {
  const wordings = [section.title, ...section.also].map((text) => ({ text, pattern: titlePattern(text, "giu") }));
  return paper.passages.flatMap((passage, index) => {
    if (!/heading|paragraph|title|cell/.test(passage.kind)) return [];
    const typed = wordings.flatMap(({ text, pattern }) =>
      passage.text.search(pattern) < 0
        ? []
        : startsIn(passage).flatMap((from) => sightingAt(passage, from, section, text, pattern) ?? []),
    );
    const { file } = passage.nodeAt(0);
    // A Markdown section may have its title only in its file's name.
    const name =
      paper.sectionFolder && paper.passages[index - 1]?.nodeAt(0).file !== file ? posix.parse(file.path).name : "";
    const bareName = name.replace(/^[\d\s._-]+/, "");
    const isCalled = (wording: string): boolean => withoutNumber(bareName).replace(titlePattern(wording), "") === "";
    const isNamed = name !== "" && [section.title, ...section.also, ...section.fileNames].some(isCalled);
    const named = { from: 0, to: 0, title: section.title, score: SCORE.fileName, hasFormNumber: false };
    const [best] = [...typed, ...(isNamed && bareName ? [named] : [])].sort((a, b) => b.score - a.score);
    return best ? [{ ...best, section, index }] : [];
  });
}

/** A numbered heading need not have a blank line above it. */
function startsIn(passage: Passage): number[] {
  if (passage.kind !== "paragraph") return [0];
  const later = [...passage.text.matchAll(LATER_NUMBER)].map(({ index }) => index);
  const opensLine = (at: number): boolean =>
    /\s/.test(passage.text.charAt(at - 1)) || passage.nodeAt(at) !== passage.nodeAt(at - 1);
  return [0, ...later.filter((at) => at > 0 && opensLine(at)), ...brokenLines(passage)];
}

/** In a title block, a heading may stand under the project's title, after a line break. */
function brokenLines(passage: Passage): number[] {
  if (passage.text.length > LONGEST_HEADING) return [];
  return [...passage.text.matchAll(/(?<=[\s\uE006])\p{L}/gu)].flatMap(({ index }) => {
    const { file, start } = passage.spanOf(index, index + 1);
    return AFTER_LINE_BREAK.test(file.text.slice(Math.max(0, start - 80), start)) ? [index] : [];
  });
}

function sightingAt(
  passage: Passage,
  from: number,
  section: AgencySection,
  wording: string,
  pattern: RegExp,
): Omit<Sighting, "section" | "index"> | undefined {
  const text = passage.text.slice(from, from + LONGEST_HEADING);
  const isHeading = passage.kind === "heading";
  const [match] = text.matchAll(pattern);
  if (match === undefined) return undefined;
  const opens = match.index <= (LEADING_NUMBER.exec(text)?.[0].length ?? 0);
  const titleEnd = match.index + match[0].length;
  const rest = text.slice(titleEnd);
  const prompt = promptLength(rest);
  const end = wording.endsWith("…")
    ? titleEnd + (/^[^。]*。/.exec(rest)?.[0].length ?? rest.length)
    : titleEnd + (prompt || (CLOSING.exec(rest)?.[0].length ?? 0));
  const isWhole = opens && from + end >= passage.text.length;
  const isDistinctive = match[0].length >= DISTINCTIVE_LETTERS && (opens || !HAN.test(wording));
  const isSetOff =
    /[^\s\uE006]/u.test(text.slice(titleEnd, end)) ||
    passage.nodeAt(from + end) !== passage.nodeAt(from + titleEnd - 1);
  const number = numberOf(text);
  const hasOwnNumber = number !== "" && number === numberOf(section.title);

  let score = 0;
  if (isHeading)
    score = isWhole
      ? SCORE.heading
      : isDistinctive || (opens && hasOwnNumber && isSetOff) || (opens && /^\s*[:：–—]/.test(rest))
        ? SCORE.reworded
        : 0;
  else if (passage.kind === "cell") score = isWhole && hasOwnNumber ? SCORE.runIn : 0;
  else if (isWhole) score = SCORE.line;
  else if (opens && isSetOff && (number !== "" || !hasFormNumber(section))) score = SCORE.runIn;
  if (score === 0) return undefined;
  const typed = score === SCORE.reworded && !HAN.test(wording) ? text : text.slice(0, titleEnd);
  return {
    from,
    to: isHeading ? passage.text.length : from + end,
    title:
      typed
        .replace(/[\uE000-\uE006*]/g, "")
        .replace(/(?<=\p{sc=Han})\s+(?=\p{sc=Han})/gu, "")
        .replace(/\s+/g, " ")
        .trim() + (wording.endsWith("…") ? "…" : ""),
    score: score + (hasOwnNumber ? SCORE.formNumber : 0),
    hasFormNumber: hasOwnNumber,
  };
}

/** The likeliest sighting; of equals, the one highest in the outline, then the first. */
export function likeliest(paper: Paper, sightings: readonly Sighting[]): Sighting | undefined {
  return sightings.toSorted((a, b) => b.score - a.score || (levelOf(paper, a) ?? 9) - (levelOf(paper, b) ?? 9))[0];
}

/** Undefined unless it is typed as a heading. */
export function levelOf(paper: Paper, { index, to }: Sighting): number | undefined {
  const passage = paper.passages[index];
  return passage?.kind === "heading" && to > 0 ? passage.section?.level : undefined;
}

/** The agency's top-level sections that the proposal has, in reading order. */
export function findParts(paper: Paper, agency: Agency): Sighting[] {
  const found = agency.sections.flatMap((section) => {
    const sightings = sightingsOf(paper, section);
    // An optional entry may list several attachments under `also`.
    if (section.required === "no" && section.limit === undefined && section.advised.length === 0)
      return sightings.filter(({ score, title }) => score > SCORE.runIn && !PIECE_OF_WORK.test(title));
    return likeliest(paper, sightings) ?? [];
  });
  const due = found.filter(({ section }) => section.required !== "no");
  const top = Math.min(...due.map((sighting) => levelOf(paper, sighting) ?? 9));
  const isNumbered = due.filter((sighting) => sighting.hasFormNumber).length > 1;
  return found
    .filter((sighting) => {
      // A subsection of the author's, such as "研究内容" under another part, is not the form's heading.
      const level = levelOf(paper, sighting);
      if (sighting.hasFormNumber) return true;
      if (level === undefined) return !isNumbered || sighting.score === SCORE.fileName;
      return (
        level <= top || (!isNumbered && sighting.score >= SCORE.heading && sighting.section.required === "attachment")
      );
    })
    .sort((a, b) => a.index - b.index || a.from - b.from || b.score - a.score)
    .filter((sighting, at, all) => sighting.index !== all[at - 1]?.index || sighting.from !== all[at - 1]?.from);
}
