// Labels that are meant for a caption, and stand where its number does not reach them.
import { perObject } from "../../base/collections.ts";
import { FLOAT_ENVIRONMENTS, isSubfloat } from "../../paper/floats.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { argumentKinds } from "../../paper/latex/printing.ts";
import { childrenOf, isNamed } from "../../paper/latex/tree.ts";
import type { KeyUse, Paper } from "../../paper/model.ts";
import { lastAtOrBefore } from "../../paper/source.ts";
import { type Anchor, anchorsOf } from "./anchors.ts";

export interface StrayLabel {
  readonly label: KeyUse;
  readonly caption: Anchor;
  /** No other caption could be meant. */
  readonly isOnlyCaption: boolean;
}

function isFloat(node: Node): boolean {
  return node.type === "environment" && FLOAT_ENVIRONMENTS.includes(node.name);
}

/** The captions that each float, subfigure or box holds, without those of its parts. */
const captionsIn: (paper: Paper) => ReadonlyMap<Node, readonly Anchor[]> = perObject((paper) => {
  const held = new Map<Node, Anchor[]>();
  for (const anchor of anchorsOf(paper).all) {
    if (!isNamed(anchor.node, "caption", "captionof", "subcaption")) continue;
    for (let holder = anchor.node.parent; holder; holder = holder.parent) {
      // Such a command may set its argument without a group round it.
      if (holder.type === "command" && argumentKinds(holder) === undefined) break;
      if (isFloat(holder) && anchor.isPart) break;
      if (isFloat(holder) || isSubfloat(holder) || isNamed(holder, "minipage", "center")) {
        const captions = held.get(holder) ?? [];
        held.set(holder, captions);
        captions.push(anchor);
      }
      if (isFloat(holder) || isSubfloat(holder)) break;
    }
  }
  return held;
});

export const strayLabels: (paper: Paper) => readonly StrayLabel[] = perObject((paper) => {
  // algorithm2e numbers its float at the start, so a label may stand anywhere in it.
  const numbersEarly = paper.packages.some(({ name }) => name === "algorithm2e");
  const anchors = anchorsOf(paper);
  const labelled = new Set(paper.labels.map(({ node }) => anchors.of(node)));
  return paper.labels.flatMap((label) => {
    const held = captionsIn(paper);
    const own = anchors.of(label.node);
    let holder: Node | undefined = label.node.parent;
    while (holder && !held.has(holder) && !isFloat(holder) && !isSubfloat(holder)) holder = holder.parent;
    const isOutside = holder === undefined;
    holder ??= previousSibling(label.node);
    const captions = (holder && held.get(holder)) ?? [];
    const next = lastAtOrBefore(captions, label.node.order, ({ node }) => node.order) + 1;
    const caption = captions[next] ?? captions.at(-1);
    if (!holder || !caption || label.maybe || caption.node.maybe || isNamed(holder, "longtable")) return [];
    if ((own && own.node.order >= holder.order) || (caption.kind === "algorithm" && numbersEarly)) return [];
    // After a float, it may well be the label of the section.
    if (isOutside && (labelled.has(caption) || /^(sub)*(sec|app|ch)/i.test(label.key))) return [];
    return [{ label, caption, isOnlyCaption: captions.length === 1 && !labelled.has(caption) }];
  });
});

function previousSibling(node: Node): Node | undefined {
  const { parent } = node;
  const siblings = parent?.type === "environment" ? parent.children : parent ? childrenOf(parent) : [];
  let at = lastAtOrBefore(siblings, node.order - 1, ({ order }) => order);
  for (let sibling = siblings[at]; sibling?.type === "text" && sibling.text.trim() === ""; sibling = siblings[at]) at--;
  return siblings[at];
}
