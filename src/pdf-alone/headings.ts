// The outline of a PDF. A look counts as a heading's once a bookmark, a run of numbers or a usual title has it.
import { groupBy } from "../base/collections.ts";
import type { Bookmark } from "../build/pdf.ts";
import { lettersOf } from "../length/letters.ts";
import { type Face, isNextLine, type Row } from "../length/rows.ts";
import { roleOfTitle } from "../paper/section-roles.ts";
import type { Candidate, Numbering } from "./candidates.ts";
import { findReferenceList, listsWorks } from "./reference-list.ts";

export interface PrintedHeading {
  /** Where it starts. */
  readonly row: Row;
  /** The rows that hold nothing else: none for a run-in heading, or a list of references without one. */
  readonly rows: readonly Row[];
  readonly title: string;
  /** As `Section.level`. */
  readonly level: number;
  readonly numbered: boolean;
  readonly isAppendix: boolean;
}

const USUAL_TITLE: RegExp =
  /^(?:introduction|background|relatedworks?|methods?|methodology|materialsandmethods|experiments?|results|discussion|conclusions?|specificaims|researchstrategy|significance|innovation|approach|projectsummary|projectdescription|intellectualmerit|broaderimpacts|excellence|引言|绪论|结论)$/;
const OUTERMOST_FIRST: readonly Numbering["kind"][] = ["chapter", "chinese", "bracketed", "roman", "arabic", "letter"];
const RUN_IN_LEVEL: number = 4;

export function findHeadings(
  rows: readonly Row[],
  face: Face,
  candidates: readonly Candidate[],
  bookmarks: readonly Bookmark[],
  { isFree, isAboveText }: Readonly<Record<"isFree" | "isAboveText", (row: Row) => boolean>>,
): PrintedHeading[] {
  const marked = bookmarkedAmong(candidates, bookmarks);
  const anchors = new Set([...marked, ...inSequence(candidates), ...candidates.filter(hasUsualTitle)]);
  const top = topStyle([...anchors]);
  const styles = new Set([...anchors].map(({ style }) => style));
  const topLevel = candidates.some((each) => each.numbering?.kind === "chapter" && each.style === top?.style) ? 0 : 1;

  const headings = candidates.flatMap((candidate): PrintedHeading[] => {
    const { numbering, style, size, opensText } = candidate;
    const title = candidate.title.replace(/[\s:：；;]+$/, "");
    const role = numbering?.kind === "appendix" ? "appendix" : roleOfTitle(title);
    const row = candidate.rows[0] as Row;
    if (role === "references" && !listsWorks(rows, row)) return [];
    const isLarge = size > 1.08 * face.size;
    const isShaped = styles.has(style) && (numbering ? isLarge || opensText : isBareHeading(candidate, rows, isLarge));
    const isNamed = role !== undefined && (opensText || isLarge || role === "references");
    const isProminent = size > 1.2 * face.size && opensText && isBareHeading(candidate, rows, true);
    if (!anchors.has(candidate) && !isNamed && !isShaped && !isProminent) return [];
    // The title may have a bookmark, and the authors the look of a heading.
    if (isAboveText(row) && !numbering && !isNamed && !hasUsualTitle(candidate)) return [];
    const isPlain = (numbering?.depth ?? 1) === 1 && ((role !== undefined && !numbering) || !isInner(candidate, top));
    const opensBackMatter = role === "references" || (role === "appendix" && size >= (top?.size ?? 0));
    const isTop =
      isPlain && (top === undefined || style === top.style || opensBackMatter || (isProminent && size > top.size));
    const level = topLevel + (isTop ? 0 : Math.min(Math.max((numbering?.depth ?? 1) - 1, 1), 2));
    const isLettered =
      numbering?.kind === "letter" && top?.numbering?.kind !== "letter" && top?.numbering !== undefined;
    const isAppendix = isTop && (isLettered || numbering?.kind === "appendix");
    return [{ row, rows: candidate.rows, title, level, numbered: numbering !== undefined, isAppendix }];
  });
  const used = new Set(headings.flatMap((heading) => heading.rows));
  const free = rows.filter((row) => !used.has(row) && isFree(row));
  const all = [...headings, ...free.flatMap((row) => runInHeading(rows, row, face))];
  const lastOfBody = all.findLast(({ numbered, isAppendix, level }) => numbered && !isAppendix && level === topLevel);
  const found = all.some(isReferences) ? undefined : findReferenceList(rows, face, lastOfBody?.row);
  // An appendix that lists the references has a heading already.
  const holder = all.findLast(({ row, level }) => level === topLevel && row.index < (found?.row.index ?? 0));
  const list = found?.rows.length === 0 && /citations|references/i.test(holder?.title ?? "") ? undefined : found;
  const kept = all.filter(({ row }) => row !== list?.row);
  if (list) kept.push({ ...list, title: "References", level: topLevel, numbered: false, isAppendix: false });
  // Whatever follows the references is no part of them, however small its heading.
  return withInnerReferences(kept.sort((a, b) => a.row.index - b.row.index)).map((heading, index, sorted) => {
    const before = sorted[index - 1];
    return before?.level === topLevel && isReferences(before) && heading.level < RUN_IN_LEVEL
      ? { ...heading, level: topLevel }
      : heading;
  });
}

/** Levels may look alike and differ only in how they are numbered: letters under "IV.", digits under "（一）". */
function isInner({ numbering }: Candidate, top: Candidate | undefined): boolean {
  const outer = top?.numbering?.kind;
  if (outer === "roman") return numbering?.kind === "letter" || numbering?.kind === "arabic";
  return (outer === "chinese" || outer === "bracketed") && numbering?.kind !== outer;
}

function isReferences({ title }: Pick<PrintedHeading, "title">): boolean {
  return roleOfTitle(title) === "references";
}

function hasUsualTitle({ title, opensText }: Candidate): boolean {
  return opensText && (USUAL_TITLE.test(lettersOf(title)) || isReferences({ title }));
}

function isBareHeading({ title, opensText, rows: own }: Candidate, rows: readonly Row[], isLarge: boolean): boolean {
  const next = rows[(own.at(-1)?.index ?? 0) + 1];
  // A sentence that goes on in the next line.
  if (!isLarge && /^\p{Ll}{2}/u.test(next?.text ?? "")) return false;
  return !/[.,。，]$|[=∈≤]|^\d+:/.test(title) && (opensText || (isLarge && /\p{L}{4}|\p{sc=Han}/u.test(title)));
}

function bookmarkedAmong(candidates: readonly Candidate[], bookmarks: readonly Bookmark[]): Candidate[] {
  const onPage = groupBy(bookmarks, ({ page }) => page);
  return candidates.filter(({ rows, title }) => {
    const [page, letters] = [rows[0]?.page.number ?? 0, lettersOf(title)];
    // TeX may set the mark at the foot of the page before.
    return [...(onPage.get(page) ?? []), ...(onPage.get(page - 1) ?? [])].some((bookmark) => {
      const wanted = lettersOf(bookmark.title);
      return letters !== "" && wanted.endsWith(letters) && wanted.length - letters.length <= "appendixa".length;
    });
  });
}

/** Those whose number follows that of the last one of their look, with running text under one of the two. */
function inSequence(candidates: readonly Candidate[]): Candidate[] {
  const numbered = candidates.filter(({ numbering }) => numbering !== undefined);
  const groups = groupBy(numbered, ({ style, numbering }) => `${style} ${numbering?.kind} ${numbering?.depth}`);
  return [...groups.values()].flatMap((group) =>
    group.flatMap((candidate, index) => {
      const before = group[index - 1];
      const follows = before && candidate.numbering?.value === (before.numbering?.value ?? 0) + 1;
      return follows && (before.opensText || candidate.opensText) ? [before, candidate] : [];
    }),
  );
}

/** A heading of the largest look that several sections have. A numbered one, if there is any. */
function topStyle(anchors: readonly Candidate[]): Candidate | undefined {
  const plain = anchors.filter(({ numbering }) => (numbering?.depth ?? 1) === 1);
  const startOf = (candidate: Candidate | undefined): number => candidate?.rows[0]?.index ?? 0;
  const [best] = [
    ...groupBy(
      plain.sort((a, b) => startOf(a) - startOf(b)),
      ({ style }) => style,
    ).values(),
  ].sort((a, b) => Math.min(b.length, 2) - Math.min(a.length, 2) || (b[0]?.size ?? 0) - (a[0]?.size ?? 0));
  return (
    OUTERMOST_FIRST.flatMap((kind) => best?.find(({ numbering }) => numbering?.kind === kind) ?? [])[0] ?? best?.[0]
  );
}

/** "Acknowledgements. We thank": only the usual titles are looked for, as any bold phrase looks the same. */
function runInHeading(rows: readonly Row[], row: Row, face: Face): PrintedHeading[] {
  const [, title = "", stop] = /^(\p{Lu}[\p{L} ]{5,40}?|致 ?谢)\s*([.:—–：])/u.exec(row.text) ?? [];
  const [first] = row.runs;
  const above = rows[row.index - 1];
  if (!first || (isNextLine(above, row) && !/[.!?。]$/.test(above?.text ?? ""))) return [];
  const isMarked = first.font !== face.font;
  const words = stop ? title : isMarked && row.runs.length > 1 ? first.text : "";
  const role = words === "" ? undefined : roleOfTitle(words);
  const isUsual = stop !== undefined && USUAL_TITLE.test(lettersOf(words));
  if (role === undefined ? !isUsual : /^(references|appendix|checklist)$/.test(role)) return [];
  if (!isMarked && !/^ackn/i.test(words)) return [];
  return [{ row, rows: [], title: words, level: RUN_IN_LEVEL, numbered: false, isAppendix: false }];
}

/** In a Chinese proposal the references close its first part, and the body goes on after them. */
function withInnerReferences(headings: readonly PrintedHeading[]): PrintedHeading[] {
  const lastPart = headings.findLastIndex(
    ({ numbered, isAppendix, title }) => numbered && !isAppendix && /\p{sc=Han}/u.test(title),
  );
  const appendix = headings.findIndex(({ isAppendix, title }) => isAppendix || roleOfTitle(title) === "appendix");
  return headings.map((heading, index) =>
    index < lastPart && !(appendix > index && appendix < lastPart) && isReferences(heading)
      ? { ...heading, level: 2, numbered: false }
      : heading,
  );
}
