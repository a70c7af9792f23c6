import { groupBy } from "../base/collections.ts";
import type { Command, Environment, Node } from "./latex/nodes.ts";
import { ancestor, argument, descendants, isNamed, rawText } from "./latex/tree.ts";
import type { Float, KeyUse, Table } from "./model.ts";

const KINDS: ReadonlyMap<string, Float["kind"]> = new Map([
  ["figure", "figure"],
  ["wrapfigure", "figure"],
  ["sidewaysfigure", "figure"],
  ["SCfigure", "figure"],
  ["teaserfigure", "figure"],
  ["table", "table"],
  ["wraptable", "table"],
  ["sidewaystable", "table"],
  ["longtable", "table"],
  ["algorithm", "algorithm"],
  ["listing", "listing"],
]);

/** TeX stops at a float in a float, and rules would search each of thousands to its end. */
const DEEPEST_FLOAT: number = 10;

export const FLOAT_ENVIRONMENTS: readonly string[] = [...KINDS.keys()];

export function isSubfloat(node: Node): boolean {
  return isNamed(node, "subfigure", "subtable", "subfloat", "subcaptionbox");
}

export function floatAround(node: Node): Node | undefined {
  return ancestor(node, (parent) => parent.type === "environment" && KINDS.has(parent.name));
}

export function floatsOf(
  environments: readonly Environment[],
  labels: readonly KeyUse[],
  tables: readonly Table[],
): Float[] {
  const labelsByFloat = groupBy(labels, ({ node }) => floatAround(node));
  const tablesByFloat = groupBy(tables, ({ node }) => (KINDS.has(node.name) ? node : floatAround(node)));
  const depths = new Map<Node | undefined, number>();
  for (const node of environments) depths.set(node, (depths.get(floatAround(node)) ?? 0) + 1);
  const shallow = environments.filter((node) => (depths.get(node) ?? 0) <= DEEPEST_FLOAT);
  return shallow.map((node) => {
    const own = descendants(
      node.children,
      (inner) => !isSubfloat(inner) && !(inner.type === "environment" && KINDS.has(inner.name)),
    );
    const captions = own.filter(
      (inner): inner is Command => inner.type === "command" && /^caption(of)?$/.test(inner.name),
    );
    // A figure whose only caption is \captionof{table} is a table to the reader.
    const [only] = captions.length === 1 && captions[0]?.name === "captionof" ? captions : [];
    const kind = (only && KINDS.get(rawText(argument(only)).trim())) ?? KINDS.get(node.name) ?? "figure";
    return { node, kind, captions, labels: labelsByFloat.get(node) ?? [], tables: tablesByFloat.get(node) ?? [] };
  });
}
