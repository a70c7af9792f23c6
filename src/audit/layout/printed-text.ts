// The lines of the body's running text, as the PDF has them.
import type { Layout } from "../../length/layout.ts";
import { layoutOf } from "../../length/layout.ts";
import { lettersOf } from "../../length/letters.ts";
import { hasSize, type Row } from "../../length/rows.ts";
import type { Passage } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";
import type { RuleContext } from "../rule.ts";

export interface TextLine {
  readonly row: Row;
  /** Undefined for a heading or formula, and for a line with too few words to tell. */
  readonly paragraph: Passage | undefined;
  /** How far into the paragraph the line starts, from 0 to 1. */
  readonly share: number;
}

/** The pages that were read for the paper's length. Without them, the check is skipped. */
export async function bodyLayout({ paper, target, pdf, skip }: RuleContext): Promise<Layout | undefined> {
  const layout = pdf && (await layoutOf(paper, target, pdf));
  if (!layout) skip("The main body could not be found in the PDF.");
  return layout;
}

/** In reading order, without floats and footnotes. */
export function textLines({ survey, body }: Layout): TextLine[] {
  return survey.rows.flatMap((row) => {
    const part = body.parts[row.index];
    if (part?.kind !== "text" || !part.counted || row.rotated || row.size < 0.9 * survey.face.size) return [];
    const origin = survey.origins.get(row.index);
    const isProse = origin?.passage.kind === "paragraph" && hasSize(row, survey.face.size);
    return [{ row, paragraph: isProse ? origin.passage : undefined, share: origin?.share ?? 0 }];
  });
}

/** The word of the source that stands about this far into a paragraph's letters. */
export function wordAt(paragraph: Passage, share: number): Span {
  let left = share * lettersOf(paragraph.text).length;
  let from = 0;
  for (const word of paragraph.text.matchAll(/\S+/g)) {
    from = word.index;
    left -= lettersOf(word[0]).length;
    if (left < 0) break;
  }
  return paragraph.spanOf(from, from + 1);
}
