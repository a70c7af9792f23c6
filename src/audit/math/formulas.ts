// Each formula as a passage, so that math can be searched and edited in the way that prose is.
import { nameSet, perObject } from "../../base/collections.ts";
import type { Command, Environment, Formula, Node } from "../../paper/latex/nodes.ts";
import { argumentKinds, printedArguments, SYMBOLS } from "../../paper/latex/printing.ts";
import { MATH_ENVIRONMENTS } from "../../paper/latex/signatures.ts";
import { descendants, isNamed } from "../../paper/latex/tree.ts";
import type { Paper, Passage } from "../../paper/model.ts";
import { PassageText } from "../../paper/passage.ts";
import { PLACEHOLDER } from "../../paper/prose.ts";
import { isInBody } from "../type/body.ts";
import { isInCode } from "../type/surroundings.ts";

/** Any space that is typed as a command. A plain space means nothing in math. */
export const THIN_SPACE: string = "\u202F";
const SPACES: ReadonlySet<string> = new Set([" ", ...nameSet(", ; : thinspace quad qquad hspace enspace")]);
/** Their argument is not set in math italic, or not set at all. */
const OTHER_FONT: RegExp =
  /^(text|math(?!op$|rel$|bin$|clap$)|sym|up[a-z]|bold|gls|operatorname|(bm|pmb|ce|pu|emph|tag|label|color|SI|si|qty|unit|num)$)|box$|phantom$|ref$|^cite/;
const FONT_DECLARATIONS: string[] = ["rm", "bf", "sf", "tt", "it", "cal"];

export type MathNode = Formula | Environment;

/** The formulas and math environments that the authors' own text holds. */
export const mathOf: (paper: Paper) => readonly MathNode[] = perObject((paper) =>
  descendants(paper.document).filter(
    (node): node is MathNode =>
      (node.type === "math" || (node.type === "environment" && MATH_ENVIRONMENTS.has(node.name))) &&
      !isInCode(node) &&
      isInBody(paper, node),
  ),
);

export function isDisplay(node: MathNode): boolean {
  return node.type === "math" ? node.opener === "$$" || node.opener === "\\[" : node.name !== "math";
}

/**
 * What is set in math italic stays as typed, with its braces and script marks. A known symbol is its character,
 * anything in another font is `PLACEHOLDER.code`, and any other command `PLACEHOLDER.unknown`.
 */
export const formulasOf: (paper: Paper) => readonly Passage[] = perObject((paper) =>
  mathOf(paper)
    .map((formula) => flattened(formula, new PassageText("paragraph", paper.sectionOf(formula))))
    .filter(({ text }) => text !== ""),
);

function flattened(formula: MathNode, passage: PassageText): Passage {
  const pending: (Node | { readonly closes: Node })[] = formula.children.toReversed();
  const queue = (nodes: readonly Node[]): void => {
    for (const node of nodes.toReversed()) pending.push(node);
  };
  for (let item = pending.pop(); item; item = pending.pop()) {
    if ("closes" in item) passage.add("}", item.closes);
    else if (item.type === "text") passage.addTyped(item);
    else if (item.type === "script" || item.type === "tab") passage.add(item.text, item);
    else if (item.type === "group" && item.children.some((child) => isNamed(child, ...FONT_DECLARATIONS))) {
      passage.add(PLACEHOLDER.code, item);
    } else if (item.type === "group") {
      passage.add("{", item);
      pending.push({ closes: item });
      queue(item.children);
    } else if (item.type === "command") {
      if (FONT_DECLARATIONS.includes(item.name)) break;
      const symbol = symbolOf(item);
      passage.add(symbol, item);
      if (symbol !== PLACEHOLDER.code) queue(argumentKinds(item) ? printedArguments(item) : item.args);
    } else {
      passage.add(PLACEHOLDER.unknown, item);
      if (item.type === "environment" && !MATH_ENVIRONMENTS.has(item.name) && item.children[0]?.inMath)
        queue(item.children);
    }
  }
  return passage;
}

function symbolOf({ name }: Command): string {
  if (SPACES.has(name)) return THIN_SPACE;
  if (name === "_") return "\uFF3F";
  const symbol = SYMBOLS.get(name);
  if (symbol !== undefined && !/[ {}]/.test(symbol)) return symbol;
  return OTHER_FONT.test(name) && !/^text(color|style)$/.test(name) ? PLACEHOLDER.code : PLACEHOLDER.unknown;
}
