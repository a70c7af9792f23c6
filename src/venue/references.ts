import { isNamed } from "../paper/latex/tree.ts";
import type { Paper } from "../paper/model.ts";

/** The order of the node that starts the paper's own references; Infinity when it has none. */
export function referencesOrder(paper: Paper): number {
  const sections = paper.sections.filter(({ role }) => role === "references");
  // A heading may be about references, as in the kits' instructions, so a real list is believed first.
  const list = sections.find(({ node }) => isNamed(node, "bibliography", "printbibliography", "thebibliography"));
  return (list ?? sections.findLast(({ numbered }) => !numbered))?.node.order ?? Number.POSITIVE_INFINITY;
}
