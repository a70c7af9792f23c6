import type { Command, Environment, Formula, Group, Node } from "./nodes.ts";
import { mayDropContent, type Signature } from "./signatures.ts";
import type { Token } from "./tokens.ts";

/** A letter of a signature, or "?" for the argument of an unknown command and the body of an unknown environment. */
export type ArgumentKind = "s" | "o" | "O" | "p" | "m" | "M" | "e" | "u" | "k" | "x" | "i" | "?";

/** A command or environment that may take further arguments. */
export interface Awaiting {
  readonly node: Command | Environment;
  /** What is left of the signature; undefined when it is not known. */
  signature: Signature | undefined;
  /** White space that belongs to the text if no argument follows it. */
  spaces: Token[];
}

/** An open group, environment or formula, with what it inherits from those around it. */
export interface Frame {
  readonly node: Group | Environment | Formula | undefined;
  /** What the group is an argument of. */
  readonly owner: Command | Environment | undefined;
  readonly children: Node[];
  readonly depth: number;
  /** How many TeX groups are open. An argument is not one: what it defines outlives it. */
  readonly scope: number;
  readonly inDocument: boolean;
  readonly inMath: boolean;
  /** In a key or in settings, where `$`, `&` and `\begin` open nothing. */
  readonly isRaw: boolean;
  /** In code that is stored, not run. */
  readonly isInert: boolean;
  /** Inside something unknown, which may run this text late, never, or as verbatim. */
  readonly inUnknown: boolean;
  /** Inside the argument of an unknown command. */
  readonly inUnknownArgument: boolean;
  readonly maybe: boolean;
  /** The innermost open brace. */
  brace: Frame | undefined;
  /** The formula that a `$` here would close. */
  formula: Frame | undefined;
  /** The outermost frame that cannot hold a blank line. */
  endsAtParagraph: Frame | undefined;
  awaiting: Awaiting | undefined;
  /** The first dollar of a closing `$$` has been seen. */
  halfClosed: boolean;
  /** A problem has been reported that explains why this frame is never closed. */
  blamed: boolean;
}

export function rootFrame(): Frame {
  return {
    node: undefined,
    owner: undefined,
    children: [],
    depth: 0,
    scope: 0,
    inDocument: false,
    inMath: false,
    isRaw: false,
    isInert: false,
    inUnknown: false,
    inUnknownArgument: false,
    maybe: false,
    brace: undefined,
    formula: undefined,
    endsAtParagraph: undefined,
    awaiting: undefined,
    halfClosed: false,
    blamed: false,
  };
}

export function frameInside(
  outer: Frame,
  node: Group | Environment | Formula,
  kind: ArgumentKind,
  owner: Command | Environment | undefined,
): Frame {
  const isUnknown = kind === "?";
  const isDocument = node.type === "environment" && node.name === "document";
  const isText = kind === "m" || kind === "o" || (node.type === "environment" && /^(tabular|minipage)/.test(node.name));
  const frame: Frame = {
    node,
    owner,
    children: node.children,
    depth: outer.depth + 1,
    scope: outer.scope + (owner || isDocument ? 0 : 1),
    inDocument: outer.inDocument || isDocument,
    inMath: kind === "e" || (outer.inMath && !isText),
    isRaw: outer.isRaw || "Opkxiu".includes(kind),
    isInert: outer.isInert || kind === "i",
    inUnknown: outer.inUnknown || isUnknown,
    inUnknownArgument: outer.inUnknownArgument || (isUnknown && owner !== undefined),
    maybe: outer.maybe || (isUnknown && mayDropContent(owner?.name ?? (node.type === "environment" ? node.name : ""))),
    brace: outer.brace,
    formula: undefined,
    endsAtParagraph: undefined,
    awaiting: undefined,
    halfClosed: false,
    blamed: false,
  };
  if (node.type === "group" && node.opener === "{") frame.brace = frame;
  if (node.type === "math") frame.formula = frame;
  // An unknown command may make a box of its argument, with math of its own inside.
  else if (!isText && !isUnknown && node.type === "group") frame.formula = outer.formula;

  const isStrayBracket = isUnknown && node.type === "group" && node.opener === "[";
  if (node.type === "math" || kind === "k" || kind === "p" || isStrayBracket)
    frame.endsAtParagraph = outer.endsAtParagraph ?? frame;
  else if (!isText && node.type === "group") frame.endsAtParagraph = outer.endsAtParagraph;
  return frame;
}
