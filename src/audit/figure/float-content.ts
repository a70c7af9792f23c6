// What floats hold, and what to call them.
import { groupBy, nameSet, perObject } from "../../base/collections.ts";
import { clipped } from "../../base/wording.ts";
import { floatAround } from "../../paper/floats.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { descendants, isNamed, plainText, requiredArguments } from "../../paper/latex/tree.ts";
import type { Float, Paper } from "../../paper/model.ts";
import { type Span, sourceOf } from "../../paper/source.ts";

const DRAWINGS: ReadonlySet<string> = nameSet(
  "tikzpicture pgfpicture picture pspicture tikzcd circuitikz forest quantikz overpic",
);
const GRAPHICS: ReadonlySet<string> = nameSet("includegraphics includesvg epsfig psfig epsfbox plotone plottwo");

export function isDrawing(node: Node): boolean {
  return node.type === "environment" && DRAWINGS.has(node.name);
}

export function isPicture(node: Node): boolean {
  return isDrawing(node) || (node.type === "command" && GRAPHICS.has(node.name));
}

/** The authors typed it where it stands, and it is certain to print. */
export function isTyped(node: Node): boolean {
  return node.call === undefined && !node.maybe;
}

const floatsByNode: (paper: Paper) => ReadonlyMap<Node, Float[]> = perObject((paper) =>
  groupBy(paper.floats, ({ node }): Node => node),
);

/** The float that a node is, or else the one that it stands in. */
export function floatOf(paper: Paper, node: Node): Float | undefined {
  const floats = floatsByNode(paper);
  return (floats.get(node) ?? floats.get(floatAround(node) ?? node))?.[0];
}

export function captionText(float: Float | undefined): string {
  const [caption] = float?.captions ?? [];
  return caption ? plainText(requiredArguments(caption).at(-1)) : "";
}

/** A name for a float that outlasts edits to it: its label, else how its caption or its content starts. */
export function floatName(float: Float): string {
  const file = descendants(float.node).find((node) => isNamed(node, "includegraphics"));
  const content = file?.type === "command" ? requiredArguments(file).at(-1) : undefined;
  const text = content?.children.map((node) => ("text" in node ? node.text : "")).join("");
  return float.labels.at(-1)?.key ?? clipped(captionText(float) || text || plainText(float.node), 60);
}

/** A cell's text starts with the line end before it, which would put a finding one line too early. */
export function withoutLeadingSpace(span: Span): Span {
  return { file: span.file, start: span.start + Math.max(0, sourceOf(span).search(/\S/)), end: span.end };
}

/** The `\input` commands whose files could not be read, and may hold anything. */
export const unreadInputs: (paper: Paper) => ReadonlySet<Node> = perObject(
  ({ requests }) => new Set(requests.flatMap(({ kind, path, node }) => (kind === "input" && !path ? [node] : []))),
);
