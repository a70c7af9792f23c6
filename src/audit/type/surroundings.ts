// What lies round a node: whether it is code, and whether an edit there can be trusted.
import { nameSet, perObject } from "../../base/collections.ts";
import type { Node, Parent } from "../../paper/latex/nodes.ts";
import { isKnown } from "../../paper/latex/printing.ts";
import { CODE_ENVIRONMENTS, HEADING_LEVELS, TABLE_ENVIRONMENTS } from "../../paper/latex/signatures.ts";
import { argument, childrenOf, isNamed, rawText, requiredArguments } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";

type Test = (node: Node) => boolean;

/** Whether a node or anything that holds it passes a test. No node is tested twice. */
export function within(test: Test): Test {
  const known = new WeakMap<Node, boolean>();
  return (node: Node): boolean => {
    const chain: Node[] = [];
    let outer: Node | undefined = node;
    for (; outer && !known.has(outer); outer = outer.parent) chain.push(outer);
    let answer = outer !== undefined && known.get(outer) === true;
    for (const link of chain.reverse()) {
      answer ||= test(link);
      known.set(link, answer);
    }
    return answer;
  };
}

export function isTable(node: Node | undefined): boolean {
  return node?.type === "environment" && TABLE_ENVIRONMENTS.has(node.name);
}

/** A declaration lasts to the end of its group or table cell. */
export function endsScope(node: Node): boolean {
  return node.type === "tab" || isNamed(node, "endgroup", "egroup") || (isNamed(node, "\\") && isTable(node.parent));
}

/** Whether a node follows a sibling that `starts` something which has not ended yet. */
export function following(starts: Test, ends: Test = endsScope): Test {
  const reachedIn = perObject((parent: Parent) => {
    const reached = new Set<Node>();
    let isOn = false;
    for (const child of childrenOf(parent)) {
      if (isOn) reached.add(child);
      isOn = starts(child) || (isOn && !ends(child));
    }
    return reached;
  });
  return (node: Node): boolean => node.parent !== undefined && reachedIn(node.parent).has(node);
}

const placesOfChildren: (parent: Parent) => ReadonlyMap<Node, number> = perObject(
  (parent) => new Map(childrenOf(parent).map((child, index) => [child, index])),
);

/** The sibling so many places on, or back. */
export function sibling(node: Node, distance: number): Node | undefined {
  const { parent } = node;
  if (parent === undefined || parent.type === "command") return undefined;
  const index = placesOfChildren(parent).get(node) ?? 0;
  return parent.children[index + distance - (parent.type === "environment" ? parent.args.length : 0)];
}

export function isBlank(node: Node): boolean {
  return node.type === "text" && node.text.trim() === "";
}

/** Names of environments and commands that Papergate cannot see into, and whose content is not prose. */
const CODE_NAME: RegExp =
  /code|verb|listing|lst|minted|python|json|prompt|grammar|syntax|bnf|diagram|tree|dependency|tikz|pgf|csv|^DTL|^algorithm2e$|^(function|procedure)$/i;
const DRAWING: ReadonlySet<string> = nameSet("tikz draw fill filldraw node path put");

const followsTypewriter: Test = following(
  (node) => isNamed(node, "tt", "ttfamily"),
  (node) => endsScope(node) || isNamed(node, "rm", "rmfamily", "sffamily", "normalfont"),
);
const followsDrawing: Test = following(
  (node) => node.type === "command" && DRAWING.has(node.name) && requiredArguments(node).length === 0,
  (node) => node.type === "par" || (node.type === "text" && node.text.includes(";")),
);

export const isInTypewriter: Test = within((node) => followsTypewriter(node) || isNamed(node, "texttt"));

/** Drawings, pseudocode, listings, quoted prompts, and math in an environment that is not known to be math. */
export const isInCode: Test = within((node) => {
  if (followsDrawing(node)) return true;
  if (node.type !== "environment" && node.type !== "command") return false;
  if (node.type === "environment" && CODE_ENVIRONMENTS.has(node.name)) return true;
  if (isKnown(node)) return false;
  const hasScripts = node.type === "environment" && node.children.some(({ type }) => type === "script");
  return (
    CODE_NAME.test(node.name) || (hasScripts && !node.inMath && /eq|math|align|array|matrix|cases/i.test(node.name))
  );
});

export const isInHeading: Test = within(
  (node) => node.type === "command" && (HEADING_LEVELS.has(node.name) || /title$/.test(node.name)),
);

/** soul takes its argument apart letter by letter, and an unknown command may do anything with its own. */
export const isInFragileArgument: Test = within(
  (node) =>
    isNamed(node, "hl", "ul", "st") ||
    (node.type === "command" && !node.inMath && node.args.length > 0 && !isKnown(node)),
);

const PLAIN_COLUMNS: RegExp = /[lcrpmbwWXLCRJQ]/;
const READS_CELLS: RegExp = /\$|\\\(|collectcell|\bS\b|\b[Dd]\s*\{|\bmode\s*=|\bsi\b/;

/** siunitx, dcolumn and `>{$}` columns read their cells as numbers or math, where a hyphen is a minus already. */
export const numericTableTest: (paper: Paper) => Test = perObject((paper) => {
  const defined = new Map(paper.commands("newcolumntype").map((node) => [rawText(argument(node)).trim(), node]));
  const readsCells = (letter: string): boolean => {
    const definition = defined.get(letter);
    return definition ? READS_CELLS.test(rawText(definition.args.at(-1))) : !PLAIN_COLUMNS.test(letter);
  };
  const numeric = new Set<Node>(
    paper.tables
      .filter(({ node, columns }) => {
        const specification = rawText(requiredArguments(node).at(-1));
        if (/tblr$/.test(node.name)) return READS_CELLS.test(specification);
        return /[<>]\s*\{[^{}]*(\$|\\[()]|collectcell)/.test(specification) || columns.some(readsCells);
      })
      .map(({ node }) => node),
  );
  return within((node) => numeric.has(node));
});

/** Whether one of these packages or classes is loaded. */
export function loads(paper: Paper, ...names: string[]): boolean {
  return [paper.documentClass, ...paper.packages].some((load) => load !== undefined && names.includes(load.name));
}
