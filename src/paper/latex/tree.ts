// Questions about the tree. None of them recurses: groups may be nested thousands deep.
import type { Command, Environment, Group, Node, Parent } from "./nodes.ts";
import { ACCENTS, printedArguments, SYMBOLS, withLigatures } from "./printing.ts";

/** A node, some nodes, or nothing. */
export type Content = Node | readonly Node[] | undefined;

export function requiredArguments(node: Command | Environment): Group[] {
  return node.args.filter(({ opener }) => opener === "{" || opener === "");
}

/** A required argument, counting from 0. */
export function argument(node: Command | Environment, index: number = 0): Group | undefined {
  return requiredArguments(node)[index];
}

export function optionalArgument(node: Command | Environment, index: number = 0): Group | undefined {
  return node.args.filter(({ opener }) => opener === "[")[index];
}

/** Arguments, then content. */
export function childrenOf(node: Node): readonly Node[] {
  if (node.type === "command") return node.args;
  if (node.type === "environment") return node.args.length > 0 ? [...node.args, ...node.children] : node.children;
  return node.type === "group" || node.type === "math" ? node.children : [];
}

/** A group stands for what is inside it. */
function nodesOf(content: Content): readonly Node[] {
  if (content === undefined) return [];
  if (!("type" in content)) return content;
  return content.type === "group" ? content.children : [content];
}

/**
 * Visits nodes in reading order. `visit` returns what to visit before going on: nodes, and strings that are
 * joined into the result.
 */
export function fold(content: Content, visit: (node: Node) => readonly (Node | string)[]): string {
  const pending: (Node | string)[] = nodesOf(content).toReversed();
  let text = "";
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (typeof item === "string") text += item;
    else {
      const parts = visit(item);
      for (let index = parts.length - 1; index >= 0; index--) pending.push(parts[index] as Node | string);
    }
  }
  return text;
}

/** The nodes and all below them, in reading order. Where `enters` says no, what is below is left out. */
export function descendants(content: Content, enters?: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  const pending = nodesOf(content).toReversed();
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    found.push(node);
    if ((enters && !enters(node)) || node.type === "text") continue;
    const children = childrenOf(node);
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index] as Node);
  }
  return found;
}

export function ancestor(node: Node, test: (parent: Parent) => boolean): Parent | undefined {
  let { parent } = node;
  while (parent && !test(parent)) parent = parent.parent;
  return parent;
}

export function isNamed<Name extends string>(
  node: Node | undefined,
  ...names: Name[]
): node is (Command | Environment) & { name: Name } {
  return (node?.type === "command" || node?.type === "environment") && names.includes(node.name as Name);
}

/** The nodes as they could be typed, with macros expanded: for keys, file names and settings. */
export function rawText(content: Content): string {
  return fold(content, (node) => {
    if (node.type === "command") {
      const separator = node.args.length === 0 && /^[a-z]/i.test(node.name) ? " " : "";
      return [`\\${node.name}${node.starred ? "*" : ""}${separator}`, ...node.args];
    }
    if (node.type === "group") {
      const [opener, closer] = node.opener === "{" ? "{}" : node.opener === "[" ? "[]" : ["", ""];
      return [opener ?? "", ...node.children, closer ?? ""];
    }
    if (node.type === "math") return ["$", ...node.children, "$"];
    return node.type === "environment" ? childrenOf(node) : [node.text];
  });
}

/** What a reader sees, on one line: for titles, captions, names and cells. Footnotes are left out. */
export function plainText(content: Content): string {
  const text = fold(content, (node) => {
    if (node.type === "text") return [node.inMath ? node.text : withLigatures(node.text)];
    if (node.type === "verbatim") return [node.text];
    if (node.type === "par" || node.type === "tab") return [" "];
    if (node.type !== "command") return "children" in node ? node.children : [];
    const accent = ACCENTS.get(node.name);
    if (accent) return [...node.args, accent];
    if (isNamed(node, "footnote", "thanks", "footnotetext")) return [];
    const printed = printedArguments(node).flatMap((group, index) =>
      index > 0 && !node.inMath ? [" ", group] : [group],
    );
    return [node.name === "xspace" ? " " : (SYMBOLS.get(node.name) ?? ""), ...printed];
  });
  return text
    .normalize("NFC")
    .replace(/\s+/g, " ")
    .replace(/ (?=[,.:;)])/g, "")
    .trim();
}

/** The items of a comma-separated list, trimmed. A comma inside braces separates nothing. */
export function listItems(list: string): string[] {
  const items: string[] = [];
  let depth = 0;
  let start = 0;
  for (let at = 0; at <= list.length; at++) {
    if (list[at] === "{") depth++;
    else if (list[at] === "}") depth--;
    else if (at === list.length || (list[at] === "," && depth <= 0)) {
      items.push(list.slice(start, at).trim());
      start = at + 1;
    }
  }
  return items.filter((item) => item !== "");
}
