// TeX's own way to set a font, whose arguments the tree does not attach.
import type { Node } from "../../../paper/latex/nodes.ts";
import { isNamed } from "../../../paper/latex/tree.ts";

/** By name, the size in points of each `\font\name=cmr10 at 1pt`. `nodes` are all of a paper's, in order. */
export function fontSizes(nodes: readonly Node[]): Map<string, number> {
  const sizes = new Map<string, number>();
  for (const [index, node] of nodes.entries()) {
    if (!isNamed(node, "font")) continue;
    const [name, rest] = nodes.slice(index + 1, index + 3);
    const size = rest?.type === "text" ? /^[=\s]*\S+ at ([\d.]+) ?pt/.exec(rest.text.slice(0, 80))?.[1] : undefined;
    if (name?.type === "command" && size !== undefined) sizes.set(name.name, Number(size));
  }
  return sizes;
}
