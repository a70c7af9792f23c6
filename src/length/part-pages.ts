import type { Paper, Section } from "../paper/model.ts";
import type { Layout } from "./layout.ts";
import type { Row } from "./rows.ts";

/** About one line, so that a part which spills by one line reads as over. */
const LINE: number = 0.02;
/** A part that starts this high up, under a title or a letterhead, has the page to itself. */
const TOP_OF_PAGE: number = 0.2;
const TITLE_ROWS: number = 3;

/** A proposal's part may have no heading of its own, and then starts with its first subsection. */
export function startOfPart({ sections }: Paper, part: Section, { survey }: Layout): Row | undefined {
  const inside = sections.filter(({ node }) => node.order >= part.node.order && node.order < part.endOrder);
  return inside.map((section) => survey.starts.get(section)).find((row) => row !== undefined);
}

/** The project's title may stand over a heading at the top of a page. It is no spill from the page before. */
function lastRowBefore(heading: Row, rows: readonly Row[]): Row | undefined {
  const above = rows.slice(Math.max(0, heading.index - TITLE_ROWS - 1), heading.index);
  const end = above.findLast(({ page }) => page.number < heading.page.number);
  const endsSentence = ({ text }: Row): boolean => /[.!?。！？]\W{0,2}$/u.test(text);
  const isTitled = end && endsSentence(end) && !above.some((row) => row.index > end.index && endsSentence(row));
  return isTitled ? end : above.at(-1);
}

/** From a part's first line to its last, which is what an agency limits. Null if either was not found. */
export function pagesOfPart(
  paper: Paper,
  part: Section,
  next: Section | undefined,
  layout: Layout,
  pageCount: number,
): number | null {
  const { survey, grid } = layout;
  const start = startOfPart(paper, part, layout);
  const following = next && startOfPart(paper, next, layout);
  const last = following
    ? lastRowBefore(following, survey.rows)
    : next || survey.pages.length < pageCount
      ? undefined
      : survey.rows.at(-1);
  if (!start || !last || last.index < start.index) return null;
  const from = grid.positionOf(start);
  const isAtTop = from - (start.page.number - 1) < TOP_OF_PAGE;
  const to = Math.min(grid.positionOf(last) + LINE, last.page.number);
  return Math.max(0.01, Math.round(100 * (to - (isAtTop ? start.page.number - 1 : from))) / 100);
}
