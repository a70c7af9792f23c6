import type { Pdf } from "../build/pdf.ts";
import type { Float, Paper, Section } from "../paper/model.ts";
import type { Span } from "../paper/source.ts";
import type { Target } from "../venue/target.ts";
import { layoutOf } from "./layout.ts";
import { scopeOf } from "./scope.ts";

/** What of the body lies past the limit. */
export interface Overrun {
  /** Where the limit is crossed, as nearly as the source shows it. */
  readonly at: Span;
  /** Set when the text fits, and only floats land past the limit: the first of them. */
  readonly float: Float | undefined;
  /** Exempt sections that count all the same, as the body goes on after them. */
  readonly enclosed: readonly Section[];
}

export async function findOverrun(paper: Paper, target: Target, pdf: Pdf, limit: number): Promise<Overrun | undefined> {
  const scope = scopeOf(paper, target);
  const layout = await layoutOf(paper, target, pdf);
  if (!layout || layout.body.lastPage <= limit) return undefined;
  const { survey, body } = layout;
  const counted = paper.sections.filter((section) => scope.counts(section.node));
  const enclosed = counted.filter(
    (section) => scope.isExempt(section) && section.parent === undefined && survey.starts.has(section),
  );

  if (body.textEnd.page.number <= limit) {
    const float = survey.captions.find(({ row, counted }) => counted && row.page.number > limit)?.float;
    if (float) return { at: float.captions[0] ?? float.node, float, enclosed };
  }
  const first = survey.rows.find((row) => {
    const part = body.parts[row.index];
    return row.page.number > limit && part?.counted && part.kind !== "float";
  });
  const from = first?.index ?? body.textEnd.index;
  const section = counted.findLast((candidate) => (survey.starts.get(candidate)?.index ?? from + 1) <= from);
  const fallback = section?.node ?? counted.at(-1)?.node ?? paper.main.lineSpan(1);
  if (section && survey.starts.get(section)?.index === from) return { at: fallback, float: undefined, enclosed };

  // A line full of math has no origin, but one near it will.
  const origin = [0, -1, 1, -2, 2, -3, 3]
    .map((offset) => survey.origins.get(from + offset))
    .find((near) => near && near.passage.kind !== "caption" && scope.counts(near.passage.nodeAt(0)));
  if (!origin) return { at: fallback, float: undefined, enclosed };
  const index = Math.floor(origin.share * origin.passage.text.length);
  return { at: origin.passage.spanOf(index, index + 1), float: undefined, enclosed };
}
