// Where in the paper a node stands, for rules that look at commands and not at passages.
import { nameSet } from "../../base/collections.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import type { Paper } from "../../paper/model.ts";
import { isOwnSection } from "../own-prose.ts";
import { within } from "./surroundings.ts";

const BORROWED: ReadonlySet<string> = nameSet(
  "title author affiliation affil address institute thanks thebibliography",
);
/** What running text may stand in. */
const FLOW: ReadonlySet<string> = nameSet(`
  document abstract itemize enumerate description appendices appendix sloppypar small footnotesize scriptsize tiny
  large Large textbf textit emph textcolor underline`);

const isBorrowed = within((node) => "name" in node && BORROWED.has(node.name));
const isSetApart = within(
  (node) =>
    node.type === "math" ||
    ((node.type === "environment" || (node.type === "command" && node.args.length > 0)) && !FLOW.has(node.name)),
);

/** In the document, and not in the title block, the reference list or the venue's checklist. */
export function isInBody(paper: Paper, node: Node): boolean {
  return node.order > (paper.document?.order ?? 0) && !isBorrowed(node) && isOwnSection(paper.sectionOf(node));
}

/** In a section's own paragraphs and lists: not in the front matter, a float, a box or a theorem. */
export function isInRunningText(paper: Paper, node: Node): boolean {
  const isFrontMatter = paper.sections.length > 0 && paper.sectionOf(node) === undefined;
  return !isFrontMatter && isInBody(paper, node) && node.parent !== undefined && !isSetApart(node.parent);
}
