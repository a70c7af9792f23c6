import type { Paper } from "../paper/model.ts";
import type { Row } from "./rows.ts";
import { isBibliography, mayBeHidden, type Scope } from "./scope.ts";
import type { Survey } from "./survey.ts";

/** The index of the row that opens the back matter. Undefined if the PDF does not show where the body ends. */
export function backMatterStart(paper: Paper, scope: Scope, survey: Survey): number | undefined {
  const { rows, starts } = survey;
  if (!rows.some((row) => row.letters !== "")) return undefined;
  const printed = paper.sections.filter((section) => starts.has(section) || !mayBeHidden(section));
  const back = printed.slice(printed.findLastIndex((section) => !scope.isExempt(section)) + 1);

  const first = back.find((section) => starts.has(section));
  const heading = first && starts.get(first);
  const start = heading ? (first.inAppendix ? titleAbove(heading, survey) : heading).index : rows.length;
  const missed = back.slice(0, first ? back.indexOf(first) : undefined).filter((section) => {
    if (!isBibliography(section)) return section.parent === undefined || !back.includes(section.parent);
    return first?.role !== "references" && printsReferences(paper);
  });
  if (missed.length === 0) return start;

  // Something exempt lies unseen before the start. That leaves the page beyond doubt only if the body reaches it.
  const lastKnown = rows.findLast((row) => row.index < start && survey.known.get(row.index)?.counted);
  return lastKnown && lastKnown.page === rows[start - 1]?.page ? start : undefined;
}

function printsReferences(paper: Paper): boolean {
  return paper.citations.length > 0 || paper.bibliography.items.length > 0 || paper.commands("nocite").length > 0;
}

/** A supplement often opens its page with a title of its own, which is no section of the source. */
function titleAbove(heading: Row, { rows, known, face }: Survey): Row {
  const above = rows.filter((row) => row.page === heading.page && row.index < heading.index);
  const [top] = above;
  if (!top || heading.page.number === 1 || above.some((row) => known.get(row.index)?.counted)) return heading;
  return top.size > 1.15 * face.size || /^(?:appendi|supplement)/.test(top.letters) ? top : heading;
}
