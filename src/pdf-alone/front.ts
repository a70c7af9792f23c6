// The title, the author block and the abstract.
import type { Row } from "../length/rows.ts";

type FrontKind = "title" | "author" | "abstract";

export interface Front {
  /** The rows of the first page that come before its text. */
  readonly above: readonly Row[];
  /** The rows that can be no heading, however they look. */
  readonly unheaded: readonly Row[];
  /** The abstract ends at the first heading, if nothing ends it sooner. */
  kinds(firstHeading: Row | undefined): ReadonlyMap<Row, FrontKind>;
  /** It belongs to no float, although a teaser figure may follow. */
  isSure(row: Row): boolean;
}

export const ABSTRACT_LABEL: RegExp = /^(?:Abstract|ABSTRACT|摘 ?要)(?:$|\s*[.:—–：-]\s*|\s+(?=[\p{Lu}\p{Lo}]))/u;
const AFTER_ABSTRACT: RegExp =
  /^(?:key ?words?|index terms|ccs concepts|acm reference|additional key|categories and subject|pacs|resumo|contents$|关 ?键 ?词)/i;
/** Authors' names and addresses seldom take more. */
const MOST_AUTHOR_ROWS: number = 60;

export function frontOf(rows: readonly Row[]): Front {
  const first = rows.filter((row) => row.page === rows[0]?.page && !row.rotated);
  const label = rows.find((row) => row.page.number <= 2 && ABSTRACT_LABEL.test(row.text));
  const textStart = label?.page === first[0]?.page ? label : first.find(isRunningText);
  const above = first.filter((row) => row.index < (textStart?.index ?? Infinity)).slice(0, MOST_AUTHOR_ROWS);
  const title = titleAmong(above);
  const titleEnd = title.at(-1)?.index ?? Infinity;
  const under = above.filter((row) => row.index > titleEnd);
  return {
    above,
    unheaded: label ? [...above, label] : [],
    isSure: (row) => title.includes(row) || under.slice(0, 3).includes(row) || row === label,
    kinds(firstHeading: Row | undefined): Map<Row, FrontKind> {
      const end = firstHeading?.index ?? rows.length;
      const kinds = new Map<Row, FrontKind>();
      for (const row of title) if (row.index < end) kinds.set(row, "title");
      for (const row of under) if (row.index < end) kinds.set(row, "author");
      // With no heading after it, nothing shows where it ends.
      const isBounded = label && firstHeading && firstHeading.page.number <= label.page.number + 1;
      for (const row of isBounded ? rows.slice(label.index, end) : []) {
        if (AFTER_ABSTRACT.test(row.text) || row.page !== label?.page) break;
        if (!row.rotated && row.size > 0.85 * (rows[label.index + 1]?.size ?? 0)) kinds.set(row, "abstract");
      }
      return kinds;
    },
  };
}

function isRunningText({ text }: Row): boolean {
  const smallWords = text.match(/(?<=^| )(?!of |and |for |de )\p{Ll}{2,}(?=[ ,.]|$)/gu) ?? [];
  return smallWords.length >= 8 || (/[，。]/.test(text) && (text.match(/\p{sc=Han}/gu) ?? []).length >= 22);
}

/** The first lines in the largest type. */
function titleAmong(rows: readonly Row[]): Row[] {
  const sizeOf = ({ runs }: Row): number => runs.reduce((most, { size }) => Math.max(most, size), 0);
  const worded = rows.filter(({ letters }) => letters.length >= 2);
  const largest = worded.reduce((most, row) => Math.max(most, sizeOf(row)), 0);
  const from = worded.findIndex((row) => sizeOf(row) > 0.95 * largest);
  const lines = worded.slice(from);
  const end = lines.findIndex((row, at) => {
    const step = row.baseline - (lines[at - 1] ?? row).baseline;
    return sizeOf(row) < 0.95 * largest || step > 2 * largest;
  });
  return end < 0 ? lines : lines.slice(0, end);
}
