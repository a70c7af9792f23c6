import { nameSet } from "../base/collections.ts";
import type { Node } from "../paper/latex/nodes.ts";
import type { Float, Paper, Section } from "../paper/model.ts";
import type { Target } from "../venue/target.ts";

const BIBLIOGRAPHIES: ReadonlySet<string> = nameSet("bibliography thebibliography printbibliography putbib");

/** What in the source counts towards the limit. */
export interface Scope {
  /** The exempt sections that close the paper. One that stands earlier takes up the body's pages, so it counts. */
  readonly backMatter: readonly Section[];
  isExempt(section: Section): boolean;
  counts(node: Node): boolean;
  countsFloat(float: Float): boolean;
}

export function scopeOf(paper: Paper, { exempt }: Pick<Target, "exempt">): Scope {
  const { sections } = paper;
  const referencesOrder = closingReferences(sections)?.node.order ?? Number.POSITIVE_INFINITY;
  // Many supplements follow the references without `\appendix`.
  const isSupplement = (section: Section): boolean => section.inAppendix || section.node.order > referencesOrder;
  const isExempt = (section: Section): boolean =>
    exempt.has(section.role) || (exempt.has("appendix") && isSupplement(section));

  const lastCounted = sections.findLastIndex((section) => !isExempt(section));
  const backMatter = sections.slice(lastCounted + 1);
  const lastCountedOrder = sections[lastCounted]?.node.order ?? -1;
  const appendix = exempt.has("appendix")
    ? [...paper.commands("appendix", "appendices", "maketitlesupplementary"), ...paper.environments("appendices")].find(
        (node) => node.order > lastCountedOrder && !node.maybe,
      )
    : undefined;
  const appendixOrder = appendix?.order ?? Number.POSITIVE_INFINITY;
  const endOrder = Math.min(backMatter[0]?.node.order ?? Number.POSITIVE_INFINITY, appendixOrder);

  return {
    backMatter,
    isExempt,
    counts: (node) => node.order < endOrder,
    countsFloat: ({ node }) => {
      if (node.order < endOrder) return true;
      // A float typed just before the bibliography does not belong to the acknowledgements above it.
      const section = paper.sectionOf(node);
      return section?.role === "acknowledgements" && !isSupplement(section) && node.order < appendixOrder;
    },
  };
}

/** The bibliography that ends the body: not a chapter's own, nor a list of publications at the front. */
function closingReferences(sections: readonly Section[]): Section | undefined {
  const isBody = (section: Section): boolean => section.role === "body";
  const lastChapter = sections.findLastIndex((section) => isBody(section) && section.level <= 0 && section.numbered);
  const from = Math.max(lastChapter, sections.findIndex(isBody));
  return sections.find((section, index) => index > from && isBibliography(section));
}

/** A subsection that is merely called "References" is not one. */
export function isBibliography({ role, node, level }: Section): boolean {
  if (role !== "references") return false;
  return (node.type !== "group" && BIBLIOGRAPHIES.has(node.name)) || level <= 1;
}

/** A style may hide the acknowledgements, and a branch that could not be decided may not have been taken. */
export function mayBeHidden({ role, node }: Section): boolean {
  return role === "acknowledgements" || node.maybe;
}
