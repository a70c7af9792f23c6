import type { Pdf } from "../build/pdf.ts";
import type { Paper, Section } from "../paper/model.ts";
import { lastAtOrBefore } from "../paper/source.ts";
import type { Target } from "../venue/target.ts";
import type { PageUse } from "./grid.ts";
import { type Layout, layoutOf } from "./layout.ts";
import type { Length } from "./length.ts";
import { pagesOfPart, startOfPart } from "./part-pages.ts";
import { scopeOf } from "./scope.ts";
import { countWords } from "./words.ts";

type BodyFigures = Pick<Length, "body_pages" | "body_extent" | "body_lines" | "lines_left">;
const UNKNOWN: BodyFigures = { body_pages: null, body_extent: null, body_lines: null, lines_left: null };

/** Without a PDF, only the words are counted. */
export async function measureLength(paper: Paper, target: Target, pdf: Pdf | undefined): Promise<Length> {
  const scope = scopeOf(paper, target);
  const layout = pdf && (await layoutOf(paper, target, pdf));
  const limit = target.pageLimit?.pages;
  // Run-in acknowledgements get an entry of their own, so that no entry is counted only in part.
  const listed = paper.sections.filter((section) => isTopLevel(section) || section === scope.backMatter[0]);

  let words = 0;
  const sectionWords = listed.map(() => 0);
  for (const passage of paper.passages) {
    if (passage.kind === "cell") continue;
    const node = passage.nodeAt(0);
    const count = countWords(passage.text);
    const index = lastAtOrBefore(listed, node.order, (section) => section.node.order);
    if (index >= 0) sectionWords[index] = (sectionWords[index] ?? 0) + count;
    if (scope.counts(node)) words += count;
  }

  const { body_pages, body_extent, body_lines, lines_left } = layout ? bodyFigures(layout, limit) : UNKNOWN;
  const pagesAt = (section: Section, index: number): number | null => {
    if (!layout || !pdf) return null;
    return target.agency
      ? pagesOfPart(paper, section, listed[index + 1], layout, pdf.pageCount)
      : pagesOf(section, listed.slice(index + 1), layout, pdf.pageCount);
  };
  return {
    total_pages: pdf?.pageCount ?? null,
    body_pages: pdf && target.agency?.referencesCount ? pdf.pageCount : body_pages,
    body_extent,
    body_lines,
    limit: limit ?? null,
    lines_left,
    words,
    sections: listed.map((section, index) => ({
      title: section.title,
      counted: scope.counts(section.node),
      words: sectionWords[index] ?? 0,
      pages: pagesAt(section, index),
      first_page:
        (layout && (target.agency ? startOfPart(paper, section, layout) : layout.survey.starts.get(section)))?.page
          .number ?? null,
    })),
  };
}

function isTopLevel({ level, parent }: Section): boolean {
  return level >= 0 && (parent === undefined || parent.level < 0);
}

function bodyFigures({ body, grid }: Layout, limit: number | undefined): BodyFigures {
  const last = grid.pages.at(-1);
  // Rounded up, so that a body one line over 8 pages does not read as 8.
  const tenths = last ? Math.min(Math.max(Math.ceil((10 * last.used) / last.capacity - 0.01), 1), 10) : 10;
  return {
    body_pages: body.lastPage,
    body_extent: (10 * (body.lastPage - 1) + tenths) / 10,
    body_lines: Math.round(sum(grid.pages, (page) => page.used)),
    lines_left: limit === undefined ? null : linesLeft(grid.pages, body.textEnd.page.number, limit),
  };
}

function linesLeft(pages: readonly PageUse[], textEndPage: number, limit: number): number {
  if (pages.length > limit) return -Math.max(1, Math.round(sum(pages.slice(limit), (page) => page.used)));
  // Space left blank before the text ends cannot be filled by writing on.
  const free = sum(pages.slice(textEndPage - 1), (page) => (page.takesText ? page.capacity - page.used : 0));
  const blankPages = (limit - pages.length) * (pages[textEndPage - 1]?.capacity ?? 0);
  return Math.max(0, Math.floor(free + blankPages + 0.25));
}

function sum(pages: readonly PageUse[], figure: (page: PageUse) => number): number {
  return pages.reduce((total, page) => total + figure(page), 0);
}

/** Null for a section that was not found, or that ends past the last page that was read. */
function pagesOf(section: Section, later: readonly Section[], layout: Layout, pageCount: number): number | null {
  const { survey, body, grid } = layout;
  const start = survey.starts.get(section);
  if (!start) return null;
  const next = later.map((other) => survey.starts.get(other)).find((row) => row !== undefined);
  const inBody = start.index <= body.textEnd.index;
  const lastRow = survey.pages.length === pageCount ? survey.rows.at(-1) : undefined;
  const end = inBody && (!next || next.index > body.textEnd.index) ? body.textEnd : (next ?? lastRow);
  return end ? Math.max(0.01, Math.round(100 * (grid.positionOf(end) - grid.positionOf(start))) / 100) : null;
}
