import { groupBy, perObject } from "../../../base/collections.ts";
import type { Node } from "../../../paper/latex/nodes.ts";
import { optionalArgument, requiredArguments } from "../../../paper/latex/tree.ts";
import type { Paper, Table } from "../../../paper/model.ts";
import { lastAtOrBefore } from "../../../paper/source.ts";
import { levelled } from "./numerals.ts";
import { printedOf } from "./printed.ts";

export interface Legend {
  /** The table's own caption, then those of the floats round it, then its notes. */
  readonly caption: string;
  readonly captionNodes: readonly Node[];
  /** The keys by which the text can refer to it. */
  readonly labels: readonly string[];
}

/** A float, a minipage in it, a box in that, and a few more. */
const DEEPEST_WRAPPING: number = 12;

function wrappersOf(node: Node): Node[] {
  const wrappers: Node[] = [];
  for (let { parent } = node; parent && wrappers.length < DEEPEST_WRAPPING; parent = parent.parent) {
    if (parent.type === "environment" && parent.name === "document") break;
    wrappers.push(parent);
  }
  return wrappers;
}

function byWrapper<Item>(items: readonly Item[], nodeOf: (item: Item) => Node): (wrapper: Node) => Item[] {
  const pairs = items.flatMap((item) => wrappersOf(nodeOf(item)).map((wrapper) => ({ wrapper, item })));
  const groups = groupBy(pairs, ({ wrapper }) => wrapper);
  const inside = new Map([...groups].map(([wrapper, group]) => [wrapper, group.map(({ item }) => item)]));
  return (wrapper: Node): Item[] => inside.get(wrapper) ?? [];
}

/** Finds what is said of a table, in a float of its own or in one that it shares. */
export const legendFinder: (paper: Paper) => (table: Table) => Legend = perObject((paper) => {
  const captionsIn = byWrapper(paper.commands("caption", "captionof", "subcaption"), (node) => node);
  const tablesIn = byWrapper(paper.tables, ({ node }) => node);
  const labelsIn = byWrapper(paper.labels, ({ node }) => node);
  const notesIn = byWrapper(paper.environments("tablenotes"), (node) => node);
  return ({ node }: Table): Legend => {
    const wrappers = [node, ...wrappersOf(node)];
    const outermost = wrappers.findLast((wrapper) => wrapper.type === "environment" && captionsIn(wrapper).length > 0);
    const owner = wrappers.find((wrapper) => captionsIn(wrapper).length > 0);
    if (owner === undefined) return { caption: "", captionNodes: [], labels: [] };
    const captions = captionsIn(owner);
    const standAbove = (captions[0]?.order ?? 0) < (tablesIn(owner)[0]?.node.order ?? 0);
    const before = lastAtOrBefore(captions, node.order, ({ order }) => order);
    const own = captions[standAbove ? before : before + 1] ?? captions.at(-1);
    const shared = outermost && outermost !== owner ? captionsIn(outermost).filter((c) => c.parent === outermost) : [];
    const captionNodes = [...(own ? [own] : []), ...shared.slice(0, 1)];
    const subcaptions = wrappers.flatMap((wrapper) =>
      wrapper.type === "command" && /^sub(float|table)$/.test(wrapper.name) ? (optionalArgument(wrapper) ?? []) : [],
    );
    const parts = [...subcaptions, ...captionNodes.flatMap((caption) => requiredArguments(caption).slice(-1))];
    const labelOwner = shared.length > 0 || labelsIn(owner).length === 0 ? (outermost ?? owner) : owner;
    return {
      caption: [...parts, ...notesIn(owner).slice(0, 1)].map((part) => levelled(printedOf([part]).text)).join(". "),
      captionNodes,
      labels: labelsIn(labelOwner).map(({ key }) => key),
    };
  };
});
