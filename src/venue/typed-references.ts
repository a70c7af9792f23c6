import type { Paper } from "../paper/model.ts";
import { roleOfTitle } from "../paper/section-roles.ts";

const YEAR: RegExp = /(?<!\d)(19|20)\d\d(?!\d)/;

/** The passages that head a list of references without being a section, such as a bold "Literature Cited". */
export function typedReferenceHeadings({ format, passages }: Paper): { index: number; title: string }[] {
  if (format === "pdf") return [];
  return passages.flatMap(({ kind, text, section }, index) => {
    if (kind !== "paragraph" || text.length > 60 || section?.role === "references") return [];
    const title = text.replace(/[\uE000-\uE006*：:]|(?<=\p{sc=Han})\s+/gu, "").trim();
    if (roleOfTitle(title) !== "references") return [];
    // A list that BibTeX prints is no passage.
    const below = passages[index + 1];
    return !below || below.section !== section || YEAR.test(below.text) ? [{ index, title }] : [];
  });
}
