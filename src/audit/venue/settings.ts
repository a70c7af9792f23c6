// What the authors do to lengths and spacing, in LaTeX's forms and in TeX's.

import { groupBy, perObject } from "../../base/collections.ts";
import { roughLengthOf } from "../../paper/graphics/lengths.ts";
import type { Command, Node } from "../../paper/latex/nodes.ts";
import { CODE_ENVIRONMENTS } from "../../paper/latex/signatures.ts";
import { ancestor, argument, childrenOf, isNamed, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { lastAtOrBefore, type Span } from "../../paper/source.ts";

/** What stands before the register in `=0.5\baselineskip`. */
const FACTOR: RegExp = /^[\s=]*(?:[+-]\s*)?(?:[\d.,]+\s*)?$/;

export interface Assignment {
  readonly node: Command;
  /** Without its backslash. */
  readonly length: string;
  readonly adds: boolean;
  /** Rough where the unit depends on the font; undefined for an expression. */
  readonly points: number | undefined;
}

/** Typed by the authors, or made by a macro of theirs; not by one of a package or the style, nor in a drawing. */
export function isAuthors(node: Node): boolean {
  if (node.maybe || /\.(sty|cls)$/.test(node.origin?.file.path ?? "")) return false;
  return !ancestor(node, (parent) => parent.type === "environment" && CODE_ENVIRONMENTS.has(parent.name));
}

/** No group or environment ends its effect. */
export function isUnscoped(node: Node, paper: Paper): boolean {
  return (node.parent === undefined || node.parent === paper.document) && !isInSemiSimpleGroup(node, paper);
}

const groupDepths: (paper: Paper) => readonly { order: number; depth: number }[] = perObject((paper) => {
  let depth = 0;
  return paper.commands("begingroup", "endgroup", "bgroup", "egroup").map(({ name, order }) => {
    depth = Math.max(0, depth + (name.startsWith("b") ? 1 : -1));
    return { order, depth };
  });
});

function isInSemiSimpleGroup({ order }: Node, paper: Paper): boolean {
  const depths = groupDepths(paper);
  return (depths[lastAtOrBefore(depths, order, (mark) => mark.order)]?.depth ?? 0) > 0;
}

/** The nearest node before (-1) or after (1) this one that is not blank. */
export function neighbour(node: Node, step: 1 | -1, paper: Paper): Node | undefined {
  const { parent } = node;
  const siblings = !parent ? paper.nodes : "children" in parent ? parent.children : childrenOf(parent);
  for (let at = lastAtOrBefore(siblings, node.order, ({ order }) => order) + step; ; at += step) {
    const sibling = siblings[at];
    if (sibling?.type !== "par" && !(sibling?.type === "text" && sibling.text.trim() === "")) return sibling;
  }
}

/** The length that follows a primitive, as in `\vskip -2mm` or `\parskip=0.5\baselineskip`. */
function pointsAfter(node: Node, paper: Paper): number | undefined {
  const next = neighbour(node, 1, paper);
  const text = next?.type === "text" ? next.text.replace(/^\s*by\b/, "") : "";
  const register = next?.type === "text" ? FACTOR.test(text) && neighbour(next, 1, paper) : next;
  return roughLengthOf(register && register.type === "command" ? `${text}\\${register.name}` : text);
}

/** The length or macro that a command such as `\setlength` acts on. */
export function operandOf(node: Command): string {
  return rawText(argument(node)).replace(/[\\\s{}]/g, "");
}

export function assignmentsTo(paper: Paper, ...lengths: string[]): Assignment[] {
  const inLatex = paper.commands("setlength", "addtolength").map((node) => ({
    node,
    length: operandOf(node),
    adds: node.name === "addtolength",
    points: roughLengthOf(rawText(argument(node, 1))),
  }));
  const inTex = paper.commands(...lengths).flatMap((node) => {
    const before = neighbour(node, -1, paper);
    // In `0.5\textwidth` or `\hsize\textwidth`, the length is only read.
    const isRead = before?.type === "text" && /[\d.=]$/.test(before.text);
    const points = isRead ? undefined : pointsAfter(node, paper);
    return points === undefined ? [] : [{ node, length: node.name, adds: isNamed(before, "advance"), points }];
  });
  return [...inLatex, ...inTex].filter(({ node, length }) => lengths.includes(length) && isAuthors(node));
}

/** Of a `\vspace` or a `\vskip`, in points. */
export function heightOf(node: Node | undefined, paper: Paper): number | undefined {
  if (isNamed(node, "vspace")) return roughLengthOf(rawText(argument(node)));
  return isNamed(node, "vskip") ? pointsAfter(node, paper) : undefined;
}

export const negativeSpaces: (paper: Paper) => readonly { node: Command; points: number }[] = perObject((paper) =>
  paper.commands("vspace", "vskip").flatMap((node) => {
    const points = heightOf(node, paper);
    return points !== undefined && points < 0 && !node.inMath && isAuthors(node) ? [{ node, points }] : [];
  }),
);

/** Changes to the line spacing of the whole paper, or of the rest of it. */
export function lineSpreads(paper: Paper): { at: Span; name: string; factor: number }[] {
  const commands = paper
    .commands("linespread", "setstretch")
    .filter((node) => isAuthors(node) && isUnscoped(node, paper))
    .map((node) => ({ at: node, name: node.name, factor: Number.parseFloat(rawText(argument(node))) }));
  const definitions = paper.definitions
    .filter((each) => each.name === "baselinestretch" && !each.maybe && isAtTopLevel(each, paper))
    .map((each) => ({ at: each, name: each.name, factor: Number.parseFloat(each.body) }));
  return [...commands, ...definitions].filter(({ factor }) => Number.isFinite(factor));
}

const topLevelByFile: (paper: Paper) => ReadonlyMap<Span["file"], Node[]> = perObject((paper) => {
  const nodes = [...paper.nodes.filter((node) => node !== paper.document), ...(paper.document?.children ?? [])];
  return groupBy(
    nodes.sort((a, b) => a.start - b.start),
    ({ file }) => file,
  );
});

/** A definition is no node, so its place among the nodes must tell. */
export function isAtTopLevel(at: Span, paper: Paper): boolean {
  const nodes = topLevelByFile(paper).get(at.file) ?? [];
  const before = nodes[lastAtOrBefore(nodes, at.start, ({ start }) => start)];
  if (!before) return nodes.length > 0 || paper.requests.some((r) => r.path === at.file.path && !r.node.parent);
  return (before.type === "text" || before.end <= at.start) && !isInSemiSimpleGroup(before, paper);
}
