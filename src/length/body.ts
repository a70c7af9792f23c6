import { groupBy } from "../base/collections.ts";
import { opensWithMark } from "../build/pdf/furniture.ts";
import { isProse, widestGap } from "../build/pdf/lines.ts";
import type { Caption, Landmarks, Part } from "./landmarks.ts";
import { hasSize, isNextLine, type Row } from "./rows.ts";

/** Points by which a float's content may stand further from its caption than its rows do from each other. */
const CAPTION_SKIP: number = 7;

/** The rows of the PDF, sorted into the body and the rest. */
export interface Body {
  /** By row index. */
  readonly parts: readonly Part[];
  /** The last row of the running text. Floats and footnotes may come later. */
  readonly textEnd: Row;
  readonly lastPage: number;
}

export function findBody(landmarks: Landmarks): Body | undefined {
  const { rows, backMatter, known } = landmarks;
  const parts = new Map(known);
  const isRunning = runningTextTest(landmarks);
  const taken = new Set(landmarks.captions.map(({ row }) => row));
  const isFree = (row: Row): boolean => !taken.has(row) && known.get(row.index)?.kind !== "text";
  const isContent = (row: Row): boolean => known.has(row.index) || !isRunning(row);
  for (const caption of landmarks.captions) {
    for (const row of floatRows(rows, caption, isFree, isContent)) {
      taken.add(row);
      parts.set(row.index, { kind: "float", counted: caption.counted });
    }
  }
  const footnotes = footnoteBlocks(landmarks, parts);
  const noted = new Set(footnotes.flat());

  const textEnd = rows.findLast(
    (row) =>
      row.index < backMatter &&
      !row.rotated &&
      !noted.has(row) &&
      (parts.get(row.index)?.kind ?? "text") === "text" &&
      // The lettering of a figure without a caption, and stray numbers, are not text.
      row.size > 0.7 * landmarks.face.size &&
      !/^\d+$/.test(row.text),
  );
  if (!textEnd) return undefined;

  const endPage = textEnd.page.number;
  for (const block of footnotes) {
    const sure = block.map((row) => known.get(row.index)).find((part) => part !== undefined);
    for (const row of block) {
      const likely = row.index < backMatter || (row.page === textEnd.page && row.left < textEnd.right);
      parts.set(row.index, { kind: "footnote", counted: sure?.counted ?? (likely && row.page.number <= endPage) });
    }
  }
  const sorted = rows.map((row): Part => {
    const part = parts.get(row.index);
    // Words of the body that turn up later, as in the title of a reference, are an echo.
    const isEcho = part?.kind === "footnote" ? !isNoteNear(row, textEnd, landmarks) : row.index > textEnd.index;
    if (part?.kind === "float" && (!isEcho || hasCaptionOnPage(row, part, landmarks))) return part;
    if (part?.kind === "footnote" && !isEcho) return part;
    return { kind: "text", counted: row.index <= textEnd.index };
  });
  const last = rows.findLast((row) => sorted[row.index]?.counted) ?? textEnd;
  return { parts: sorted, textEnd, lastPage: last.page.number };
}

/** A long footnote may run on to the foot of the next page, but no further. */
function isNoteNear(row: Row, textEnd: Row, { rows, known }: Landmarks): boolean {
  if (row.page.number <= textEnd.page.number) return true;
  const runsOn = rows.findLast((other) => other.page === textEnd.page && known.has(other.index));
  return row.page.number === textEnd.page.number + 1 && runsOn !== undefined && runsOn.index > textEnd.index;
}

function hasCaptionOnPage(row: Row, part: Part, { captions }: Landmarks): boolean {
  return captions.some((caption) => caption.row.page === row.page && caption.counted === part.counted);
}

/** Running text and references start at or near the left edge of a column, and have no wide spaces. */
function runningTextTest({ rows, face }: Landmarks): (row: Row) => boolean {
  const prose = rows.filter(isProse);
  const margins = [...groupBy(prose, (row) => Math.round(row.left))]
    .filter(([, lines]) => lines.length >= 0.08 * prose.length)
    .map(([left]) => left);
  return (row: Row): boolean => {
    if (row.rotated || row.size < 0.7 * face.size || widestGap(row) > 1.6) return false;
    const indent = (most: number): boolean => margins.some((left) => row.left > left - 2 && row.left < left + most);
    if (isProse(row)) return indent(3 * face.size);
    return hasSize(row, face.size) && row.font === face.font && indent(/[.!?。]$/.test(row.text) ? 3 * face.size : 2);
  };
}

/** The caption's own lines, and the content on its other side, as far as the nearest running text. */
function floatRows(
  rows: readonly Row[],
  { row: first, leads, holdsText }: Caption,
  isFree: (row: Row) => boolean,
  isContent: (row: Row) => boolean,
): Row[] {
  const found = [first];
  let last = first;
  for (let next = rows[last.index + 1]; next && isFree(next); next = rows[last.index + 1]) {
    const turned = first.rotated && next.rotated && next.page === first.page;
    if (!turned && (!isNextLine(last, next, 1.6) || next.size > 1.1 * first.size)) break;
    found.push(next);
    last = next;
  }
  const step = leads ? 1 : -1;
  // How far the content reaches, signed so that it grows away from the caption.
  let reach = step * (leads ? last : first).baseline + CAPTION_SKIP;
  for (let index = (leads ? last : first).index + step; ; index += step) {
    const row = rows[index];
    if (!row || row.page !== first.page || !isFree(row)) break;
    // Content on the wrong side of the caption is in the other column.
    if (!first.rotated && step * (row.baseline - first.baseline) < 0) break;
    // A table's rows may look like running text, but LaTeX keeps that further away.
    const adjoins = holdsText && step * row.baseline - reach < 2 * row.size;
    if (!adjoins && !isContent(row)) break;
    reach = Math.max(reach, step * row.baseline);
    found.push(row);
  }
  return found;
}

/** Each footnote: small lines at the foot of a column, from a raised mark on. */
function footnoteBlocks({ rows, face, backMatter }: Landmarks, parts: ReadonlyMap<number, Part>): Row[][] {
  const blocks: Row[][] = [];
  let open: Row[][] = [];
  for (const row of rows) {
    const above = rows[row.index - 1];
    const kind = parts.get(row.index)?.kind;
    if (row.page !== above?.page || row.baseline < above.baseline - 2 * face.size || kind === "float") {
      blocks.push(...open);
      open = [];
    }
    // References may be numbered with raised marks too.
    const mayBeNote = row.size < 0.96 * face.size && kind !== "text" && kind !== "float" && row.index !== backMatter;
    if (!mayBeNote) open = [];
    else if (open.length > 0 && opensWithMark(row)) open.push([row]);
    else if (open.length > 0) open.at(-1)?.push(row);
    else if ((opensWithMark(row) || kind === "footnote") && !isNextLine(above, row)) open.push([row]);
  }
  return [...blocks, ...open];
}
