import { counted, grouped } from "../base/wording.ts";
import type { PaperReport } from "../findings/report.ts";
import type { Length } from "../length/length.ts";

export function isOverLimit({ limit, lines_left, body_pages }: Length): boolean {
  return limit !== null && (lines_left === null ? (body_pages ?? 0) > limit : lines_left < 0);
}

/** "8.9 of 9 pages, +14 lines, 6 left", or words alone where there is no PDF to measure. */
export function lengthPhrase({ length, change }: PaperReport): string {
  const pages = pagesPhrase(length);
  if (pages === undefined) {
    const growth = change?.words ? `, ${signed(change.words, "word")}` : "";
    return `${counted(length.words, "word")}${growth}; pages not measured`;
  }
  const growth = Math.round(change?.body_lines ?? 0);
  const parts = [pages];
  if (growth !== 0) parts.push(signed(growth, "line"));
  else if (change?.body_lines === null && change.words !== 0) parts.push(signed(change.words, "word"));
  if (length.limit === null) parts.push("no limit");
  else if (length.lines_left !== null) {
    const over = length.lines_left < 0;
    const lines = over ? Math.ceil(-length.lines_left) : Math.floor(length.lines_left);
    parts.push(`${growth === 0 ? counted(lines, "line") : grouped(lines)} ${over ? "over" : "left"}`);
  }
  return parts.join(", ");
}

function pagesPhrase(length: Length): string | undefined {
  const { limit } = length;
  const extent = length.body_extent ?? length.body_pages;
  if (extent === null) return undefined;
  if (limit === null) return `${extent.toFixed(1)} pages`;
  // Rounding must not make a paper that is two lines over look as if it fits.
  const shown = isOverLimit(length) ? Math.max(extent, limit + 0.1) : extent;
  return `${shown.toFixed(1)} of ${counted(limit, "page")}`;
}

function signed(amount: number, unit: string): string {
  return `${amount < 0 ? "−" : "+"}${counted(Math.abs(amount), unit)}`;
}

export interface SectionRow {
  readonly title: string;
  readonly bar: string;
  /** Empty without a PDF. */
  readonly pages: string;
  readonly words: string;
  readonly counted: boolean;
}

/** Bars are to the scale of the longest section that counts, so that a long appendix does not flatten them. */
export function sectionRows({ sections }: Length, barWidth: number): SectionRow[] {
  const inPages = sections.some(({ pages }) => pages !== null);
  const sizeOf = (section: Length["sections"][number]): number => (inPages ? (section.pages ?? 0) : section.words);
  const longest = sections.reduce((most, section) => Math.max(most, section.counted ? sizeOf(section) : 0), 0);
  return sections.map((section) => {
    const cells = Math.min(barWidth, Math.max(1, Math.round((sizeOf(section) / (longest || 1)) * barWidth)));
    return {
      title: section.title,
      bar: section.counted ? "█".repeat(sizeOf(section) > 0 ? cells : 0) : "░".repeat(cells),
      pages: section.pages?.toFixed(1) ?? "",
      words: section.words === 0 && !section.counted ? "" : grouped(section.words),
      counted: section.counted,
    };
  });
}
