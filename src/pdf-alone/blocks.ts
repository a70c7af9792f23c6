// Sorts a PDF's rows into what they are to a reader.
import { groupBy } from "../base/collections.ts";
import { opensWithMark } from "../build/pdf/furniture.ts";
import { isProse, widestGap } from "../build/pdf/lines.ts";
import type { Bookmark, Page } from "../build/pdf.ts";
import { findBody } from "../length/body.ts";
import type { Part } from "../length/landmarks.ts";
import { type Face, faceOf, hasSize, isNextLine, type Row, rowsOf } from "../length/rows.ts";
import { type Candidate, findCandidates } from "./candidates.ts";
import { findCaptions, type PrintedCaption } from "./captions.ts";
import { frontOf } from "./front.ts";
import { findHeadings, type PrintedHeading } from "./headings.ts";

/**
 * "display" is whatever is no sentence: a formula, a listing, a line of contents, a table without a caption.
 * A "line" stands out on its own but is not in the outline, and may yet be a heading of an agency's form.
 */
export type TextKind = "title" | "author" | "abstract" | "paragraph" | "line" | "footnote" | "display";

export type Block =
  | { readonly kind: TextKind; readonly rows: Row[] }
  | { readonly kind: "heading"; readonly rows: readonly Row[]; readonly heading: PrintedHeading }
  | { readonly kind: "float"; readonly rows: Row[]; readonly caption: PrintedCaption };

export interface Sorted {
  readonly rows: readonly Row[];
  /** In the order in which they start. A paragraph goes on past the floats and footnotes that break it. */
  readonly blocks: readonly Block[];
}

/** The rows that settle the type of the running text, before references and appendices can outweigh it. */
const FACE_ROWS: number = 500;
const BULLET: RegExp = /^(?:[•◦▪●■∗–-] |\(?(?:\d{1,2}|[a-z])[.)] |\[\d+\] |[（(]\d+[）)])/;
const SMALL_WORD: RegExp = /\b(?:the|of|and|to|in|is|an?|we|for|with)\b|[，。]/i;
const SENTENCE_END: RegExp = /[.!?:。！？：；][)”"’]?\d?$/;

export function sortRows(pages: readonly Page[], bookmarks: readonly Bookmark[]): Sorted {
  const rows: Row[] = [];
  for (const page of pages) for (const row of rowsOf(page, rows.length)) rows.push(row);
  const face = faceOf(rows.slice(0, Math.max(FACE_ROWS, rows.length / 3)));
  const captions = findCaptions(rows, face);
  const captioned = new Set(captions.flatMap((caption) => caption.rows));
  const front = frontOf(rows);
  const candidates = findCandidates(rows, face, new Set([...captioned, ...front.unheaded]));
  const headings = findHeadings(rows, face, candidates, bookmarks, {
    isFree: (row) => !captioned.has(row),
    isAboveText: (row) => front.above.includes(row),
  });
  const kinds = front.kinds(headings[0]?.row);

  const text: Part = { kind: "text", counted: true };
  const known = new Map(
    headings.flatMap((heading) => [heading.row, ...heading.rows]).map(({ index }) => [index, text]),
  );
  const parts = findBody({ pages, rows, face, captions, known, backMatter: rows.length })?.parts ?? [];
  const headingAt = new Map(headings.map((heading) => [heading.row, heading]));
  const headed = new Set(headings.flatMap((heading) => heading.rows));
  const lone = new Set(
    candidates.filter((each) => standsAlone(each, rows)).flatMap((each) => each.rows.filter((row) => !kinds.has(row))),
  );
  const floats = groupBy(
    captions.map((caption) => ({ kind: "float" as const, rows: [] as Row[], caption })),
    ({ caption }) => caption.row.page,
  );

  const blocks: Block[] = [];
  let open: { kind: TextKind; rows: Row[] } | undefined;
  let note: Row[] | undefined;
  for (const row of rows) {
    const heading = headingAt.get(row);
    if (heading) blocks.push({ kind: "heading", rows: heading.rows, heading });
    if (heading) open = undefined;
    if (headed.has(row)) continue;
    const part = parts[row.index]?.kind;
    const frontKind = kinds.get(row);
    const isFloat = captioned.has(row) || (part === "float" && !front.isSure(row));
    const float = isFloat ? nearestFloat(floats.get(row.page) ?? [], row) : undefined;
    if (float) {
      if (float.rows.push(row) === 1) blocks.push(float);
    } else if (part === "footnote" && frontKind !== "author") {
      if (note?.at(-1)?.index !== row.index - 1 || opensWithMark(row)) {
        note = [];
        blocks.push({ kind: "footnote", rows: note });
      }
      note?.push(row);
    } else if (lone.has(row)) {
      blocks.push({ kind: "line", rows: [row] });
      open = undefined;
    } else {
      const last = open?.rows.at(-1);
      const kind =
        frontKind ?? (isSentence(row, open?.kind === "paragraph" ? last : undefined) ? "paragraph" : "display");
      const isProseKind = kind === "paragraph" || kind === "abstract";
      if (!open || !last || open.kind !== kind || (isProseKind && opensParagraph(rows, open.rows, row, face))) {
        open = { kind, rows: [] };
        blocks.push(open);
      }
      open.rows.push(row);
    }
  }
  return { rows, blocks: blocks.map(unlessOnlyWords) };
}

function standsAlone({ rows: [row, more], opensText, title }: Candidate, rows: readonly Row[]): boolean {
  const next = row && rows[row.index + 1];
  const goesOn = next?.font === row?.font && isNextLine(row, next, 2.1);
  return opensText && !more && !goesOn && /^\P{Ll}.*[^,]$/u.test(title) && !/[=∈≤]/.test(title);
}

/** With neither a stop nor a small word, it is the head of a table. */
function unlessOnlyWords(block: Block): Block {
  const isSaid = ({ text }: Row): boolean =>
    SMALL_WORD.test(text) || BULLET.test(text) || /[.,:;?!](?: |$)|[^\0-\u024f]/.test(text);
  return block.kind === "paragraph" && !block.rows.some(isSaid) ? { ...block, kind: "display" } : block;
}

/** A float's content lies on one side of its caption. */
function nearestFloat<Float extends { caption: PrintedCaption }>(
  floats: readonly Float[],
  row: Row,
): Float | undefined {
  const distance = ({ caption }: Float): number => {
    const step = row.index - caption.row.index;
    return caption.rows.includes(row) ? 0 : Math.abs(step) + (step > 0 === caption.leads ? 0 : 1_000);
  };
  return floats.reduce<Float | undefined>(
    (best, each) => (best && distance(best) <= distance(each) ? best : each),
    undefined,
  );
}

/** A line of words, or the short line that ends a paragraph. */
function isSentence(row: Row, last: Row | undefined): boolean {
  if (row.rotated || /(?:\. ?){5}/.test(row.text)) return false;
  // Chinese has wide spaces after a run-in label, and round Latin words in a stretched line.
  if (/[，。；]/.test(row.text) && (row.text.match(/\p{sc=Han}/gu) ?? []).length >= 12) return true;
  const inWords = (row.text.match(/\p{L}{3,}|\p{sc=Han}/gu) ?? []).join("").length / row.text.length;
  const goesOn =
    last !== undefined && hasSize(row, last.size) && !SENTENCE_END.test(last.text) && isNextLine(last, row, 2.1);
  const isTabular = row.runs.length > 3 && widestGap(row) > 0.95 && !SMALL_WORD.test(row.text);
  if (widestGap(row) > (goesOn ? 3 : 2) || (isTabular && !goesOn)) return false;
  if (goesOn && row.left < last.left + 2.5 * row.size) return true;
  const isWhole = SENTENCE_END.test(row.text) || BULLET.test(row.text) || row.right - row.left > 12 * row.size;
  return inWords > 0.4 && row.size >= 6 && isWhole;
}

function opensParagraph(rows: readonly Row[], open: readonly Row[], row: Row, face: Face): boolean {
  const [last, before] = [open.at(-1) as Row, open.at(-2)];
  if (Math.abs(row.size - last.size) > 0.08 * face.size && isProse(row) && isProse(last)) return true;
  if (!SENTENCE_END.test(last.text)) return /^[•◦▪●■]/.test(row.text) || isCutShort(last, row, 6);
  const below = rows[row.index + 1];
  const isIndented = isNextLine(row, below, 2.1) && row.left - (below?.left ?? 0) > 0.6 * row.size;
  if (BULLET.test(row.text) || isIndented || isCutShort(last, before ?? row, 2)) return true;
  const step = row.baseline - last.baseline;
  const usual = before && isNextLine(before, last, 2.5) ? last.baseline - before.baseline : 1.25 * row.size;
  return row.page === last.page && step > usual + 0.25 * row.size;
}

/** Whether a line ends so many ems before another of its column. */
function isCutShort(line: Row, other: Row, ems: number): boolean {
  return Math.abs(line.left - other.left) < 4 * line.size && line.right < other.right - ems * line.size;
}
