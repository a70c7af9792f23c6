import { posix } from "node:path";
import type { Paper } from "../model.ts";

/** A document that may be the repository's paper, and how much speaks for that. */
export interface Candidate {
  readonly paper: Paper;
  readonly title: string;
  readonly words: number;
  readonly score: number;
  /** It has what a finished paper has, and nothing says that it is something else. */
  readonly isFullPaper: boolean;
}

const OTHER_CLASSES: RegExp =
  /^(standalone|subfiles|beamer|ctexbeamer|.*poster|.*letter|scrlttr2|moderncv|minimal|powerdot|exam|ltxdoc)$/i;
/** Words in a path that mark a document which goes with the paper, or an earlier state of it. */
const SIDE_DOCUMENT: RegExp =
  /^(rebuttals?|responses?|reply|replies|reviews?|cover|coverletter|letters?|slides?|talks?|posters?|presentations?|supp|suppl|supplements?|supplementa(ry|l)|si|appendix|appendices|highlights|diff|notes|checklist|titlepage|tests?|figs?|figures?|tikz|errata|erratum)$/;
const EARLIER_STATE: RegExp =
  /^(old|older|backups?|bak|archived?|archives|previous|prev|deprecated|unused|copy|orig|original|tmp|temp|trash|legacy|obsolete)$/;
const KIT_PATH: RegExp = /^(templates?|samples?|examples?|kit|authorkit\d*|bare|demo)$/;
const KIT_TITLE: RegExp =
  /formatting (instructions|guidelines)|(instructions|guidelines) for (\S+ ){0,4}(authors?|submissions?|proceedings)|author (guidelines|instructions|kit)|submission and formatting|bare (advanced )?demo|\btemplate\b|^(your |conference )?(paper |contribution )?title\b|name of the title|sample (\w+ )*(paper|article|manuscript)/i;
const SIDE_TITLE: RegExp =
  /\b(rebuttal|author response|response to|reply to|cover letter|supplementa(ry|l)|supporting information|appendix)\b/i;
const MAIN_NAME: RegExp = /^(main|paper|manuscript|ms|root|thesis|article)$/;
const LATEST_STATE: RegExp = /^(final|camera|cameraready|new|revised|cr)$/;

/** `named` are the files that the repository's own build scripts and editor settings name as main. */
export function candidateOf(paper: Paper, folder: string, named: ReadonlySet<string>): Candidate {
  const title = paper.passages.find(({ kind }) => kind === "title")?.text ?? "";
  const words = paper.passages.reduce((sum, { text }) => sum + wordCount(text), 0);
  const path = posix.relative(folder, paper.main.path).replace(/\.\w+$/, "");
  const pathWords = path
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(/[^a-z]+/);
  const inPath = (pattern: RegExp): boolean => pathWords.some((word) => pattern.test(word));
  const hasAbstract = paper.passages.some(({ kind }) => kind === "abstract");
  const missing = paper.requests.filter(({ kind, miss }) => miss === "absent" && kind === "input").length;

  const against =
    (OTHER_CLASSES.test(paper.documentClass?.name ?? "") ? 12 : 0) +
    (KIT_TITLE.test(title) ? 8 : 0) +
    (SIDE_TITLE.test(title) ? 4 : 0) +
    (inPath(SIDE_DOCUMENT) ? 4 : 0) +
    (inPath(EARLIER_STATE) ? 4 : 0) +
    (inPath(KIT_PATH) ? 1 : 0) +
    Math.min(missing, 3);
  const inFavour =
    Math.min(Math.log2(1 + words / 100), 6) +
    (hasAbstract ? 2 : 0) +
    (paper.citations.length > 0 ? 2 : 0) +
    (title === "" ? 0 : 1) +
    (named.has(paper.main.path) ? 2 : 0) +
    (MAIN_NAME.test(posix.basename(path).toLowerCase()) ? 1.5 : 0) +
    (inPath(LATEST_STATE) ? 1.5 : 0) -
    (path.split("/").length - 1) * 1.25;
  const isFullPaper = against === 0 && title !== "" && hasAbstract && paper.citations.length > 0;
  return { paper, title, words, score: inFavour - against, isFullPaper };
}

/** A Han character counts as a word. The pattern that knows them is slow, and most text has none. */
function wordCount(text: string): number {
  const mayHaveHan = /[\u2E80-\uDFFF\uF900-\uFAFF]/.test(text);
  return text.match(mayHaveHan ? /\p{sc=Han}|[^\s\p{sc=Han}]+/gu : /\S+/g)?.length ?? 0;
}

/** Whether two documents are states of one paper: they share a title, a file of text, or many sentences. */
export function areVersions(a: Candidate, b: Candidate): boolean {
  if (a.title.toLowerCase() === b.title.toLowerCase()) return true;
  const phrasesOf = ({ paper }: Candidate): Set<string> =>
    new Set(paper.passages.flatMap(({ text }) => text.split(/[.,;。，] ?/).filter((phrase) => phrase.length > 25)));
  const [first, second] = [phrasesOf(a), phrasesOf(b)];
  return [...first].filter((phrase) => second.has(phrase)).length > Math.min(first.size, second.size) / 10;
}
