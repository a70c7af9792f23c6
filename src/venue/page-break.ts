import type { Paper } from "../paper/model.ts";
import type { AgencySection } from "./agency.ts";
import { type Sighting, sightingsOf } from "./form-headings.ts";

/** In characters: a dense page and a half. A break after more than this is inside the next attachment. */
const LONGEST_PAGE: number = 9000;
const LONGEST_TITLE: number = 150;

/**
 * The passage that opens `section`, if the source starts a new page with a heading after the one-page attachment
 * `before`. That one may have headings of any level, so the break says more than they do.
 */
export function afterPageBreak(
  paper: Paper,
  section: AgencySection,
  before: Sighting | undefined,
  parts: readonly Sighting[],
): number | undefined {
  if (before?.section.limit?.unit !== "pages" || before.section.limit.most > 1) return undefined;
  const breaks = paper.commands("newpage", "clearpage", "cleardoublepage", "pagebreak", "include");
  const inner = section.sections.map((each) => sightingsOf(paper, each).map(({ index }) => index));
  const runIn = new Set(inner.flat());
  // A break after the only "Significance" is inside the attachment. A summary has its own "Broader Impacts".
  const leavesAll = (start: number): boolean =>
    section.sections.filter(({ required }) => required === "yes").length < 2 ||
    inner.every((places) => places.length === 0 || places.some((index) => index >= start));
  let length = 0;
  for (let index = before.index + 1; length < LONGEST_PAGE; index++) {
    const [above, passage] = [paper.passages[index - 1], paper.passages[index]];
    if (!above || !passage || parts.some((part) => part.index === index)) return undefined;
    if (passage.section?.role === "references") return undefined;
    const isOnNewPage = breaks.some(({ order }) => order > above.nodeAt(0).order && order < passage.nodeAt(0).order);
    if (isOnNewPage && (passage.text.length < LONGEST_TITLE || runIn.has(index)))
      return leavesAll(index) ? index : undefined;
    length += passage.text.length;
  }
  return undefined;
}
