// What each label takes its number from. As in TeX, that is the last thing numbered in a group that is still open.
import { nameSet, perObject } from "../../base/collections.ts";
import { FLOAT_ENVIRONMENTS, floatAround, isSubfloat } from "../../paper/floats.ts";
import type { Command, Environment, Node } from "../../paper/latex/nodes.ts";
import { isKnown } from "../../paper/latex/printing.ts";
import {
  CODE_ENVIRONMENTS,
  HEADING_LEVELS,
  MATH_ENVIRONMENTS,
  TABLE_ENVIRONMENTS,
  THEOREM_ENVIRONMENTS,
} from "../../paper/latex/signatures.ts";
import {
  ancestor,
  argument,
  descendants,
  isNamed,
  optionalArgument,
  plainText,
  rawText,
} from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { nameOf, STATEMENT_KINDS } from "./names.ts";

export interface Anchor {
  readonly node: Node;
  /** "figure", "section", "lemma". Undefined when it is not known what the node numbers, if anything. */
  readonly kind: string | undefined;
  /** It numbers a part of a figure or table. */
  readonly isPart: boolean;
}

export interface Anchors {
  /** In reading order. */
  readonly all: readonly Anchor[];
  /** Undefined for a label that comes before anything numbered. */
  of(label: Node): Anchor | undefined;
}

const NUMBERED_BY_HAND: ReadonlySet<string> = nameSet("refstepcounter lstinputlisting tbl");
const LISTS: ReadonlySet<string> = nameSet("enumerate thebibliography");

export const anchorsOf: (paper: Paper) => Anchors = perObject((paper) => {
  const all: Anchor[] = [];
  const current = new Map<Node | undefined, Anchor | undefined>();
  const ofLabel = new Map<Node, Anchor | undefined>();
  /** The float whose captions `\captionsetup{type=...}` has given another kind, with that kind. */
  const retyped = new Map<Node | undefined, string>();
  let unknownCommand: Node | undefined;
  for (const node of descendants(paper.nodes, (outer) => outer.type !== "math" || outer.opener !== "$")) {
    const isSibling = node.parent === unknownCommand?.parent;
    if (isNamed(node, "label")) {
      // A command that cannot be seen into may have numbered something for the label straight after it.
      const hidden = isSibling && unknownCommand && !current.get(node.parent)?.kind?.match(/figure|table|equation/);
      ofLabel.set(node, hidden && unknownCommand ? anchorAt(unknownCommand, undefined) : current.get(node.parent));
      continue;
    }
    if (node.type === "text" || node.type === "par") {
      if (isSibling && node.text.trim() !== "") unknownCommand = undefined;
      continue;
    }
    if (isNamed(node, "captionsetup")) {
      const type = /\btype\s*=\s*(\w+)/.exec(rawText(argument(node)))?.[1];
      if (type) retyped.set(node.parent, type);
    }
    const stepped = node.type === "command" ? steppedBy(node, paper, retyped) : undefined;
    const inner = stepped ?? (node.type === "command" || node.type === "environment" ? inside(node, paper) : undefined);
    if (stepped) current.set(node.parent, stepped);
    if (inner?.kind !== undefined) all.push(inner);
    current.set(node, inner ?? current.get(node.parent));
    if (node.type === "verbatim" || (node.type === "command" && !stepped && mayNumber(node))) unknownCommand = node;
    else if (isSibling) unknownCommand = undefined;
  }
  return { all, of: (label: Node) => ofLabel.get(label) };
});

function anchorAt(node: Node, kind: string | undefined, isPart: boolean = false): Anchor {
  return { node, kind, isPart };
}

function mayNumber(node: Command): boolean {
  return !node.inMath && node.args.length > 0 && !isKnown(node);
}

function kindOfFloat(float: Node | undefined): string | undefined {
  return float?.type === "environment" ? /figure|table|algorithm|listing/.exec(float.name)?.[0] : undefined;
}

/** A command whose number holds for what follows it. */
function steppedBy(node: Command, paper: Paper, retyped: ReadonlyMap<Node | undefined, string>): Anchor | undefined {
  const { name } = node;
  if (HEADING_LEVELS.has(name)) return anchorAt(node, "section");
  if (!/^(caption|captionof|captionbox|subcaption)$/.test(name)) {
    const isCaption = /caption/i.test(name) && name !== "captionsetup" && !isSubfloat(node) && !/skip|font/.test(name);
    return isCaption || NUMBERED_BY_HAND.has(name) ? anchorAt(node, undefined) : undefined;
  }
  if (node.starred) return undefined;
  const float = floatAround(node);
  const type = name === "captionof" ? rawText(argument(node)).trim() : (retyped.get(node.parent) ?? retyped.get(float));
  const isPart = name === "subcaption" || type?.startsWith("sub") === true || ancestor(node, isSubfloat) !== undefined;
  const kind = type === undefined ? kindOfFloat(float) : nameOf(type.replace(/^sub/, ""))?.kind;
  return anchorAt(node, type === undefined && float && renamedFloats(paper).has(float) ? undefined : kind, isPart);
}

/** Floats in which the authors change what a caption is called. */
const renamedFloats: (paper: Paper) => ReadonlySet<Node> = perObject((paper) => {
  const changes = paper.definitions.filter(({ name }) => /^(@captype|figurename|tablename)$/.test(name)).slice(0, 200);
  const floats = paper.environments(...FLOAT_ENVIRONMENTS);
  return new Set(
    floats.filter(({ file, start, end }) =>
      changes.some((at) => at.file === file && start <= at.start && at.end <= end),
    ),
  );
});

/** What labels inside the node take their number from, where that is not what holds outside it. */
function inside(node: Command | Environment, paper: Paper): Anchor | undefined {
  const { name } = node;
  if (node.inMath) return undefined;
  if (node.type === "command") {
    if (isSubfloat(node)) return anchorAt(node, kindOfFloat(floatAround(node)), true);
    return name === "footnote" || !isKnown(node) ? anchorAt(node, undefined) : undefined;
  }
  if (MATH_ENVIRONMENTS.has(name) || name === "subequations") return anchorAt(node, "equation");
  const statement = statementKind(node, paper);
  if (statement) return anchorAt(node, statement);
  if (FLOAT_ENVIRONMENTS.includes(name) && name !== "longtable") return undefined;
  const mayCount =
    !isKnown(node) ||
    [CODE_ENVIRONMENTS, TABLE_ENVIRONMENTS, THEOREM_ENVIRONMENTS, LISTS].some((names) => names.has(name));
  return mayCount || name === "restatable" ? anchorAt(node, undefined) : undefined;
}

/** The name that each of the authors' theorem-like environments prints. */
const printedNames: (paper: Paper) => ReadonlyMap<string, string> = perObject(
  (paper) =>
    new Map(
      paper.commands("newtheorem", "spnewtheorem", "declaretheorem").map((command) => {
        const environment = rawText(argument(command)).trim();
        if (command.name !== "declaretheorem") return [environment, plainText(argument(command, 1))];
        const options = rawText([optionalArgument(command), optionalArgument(command, 1)].filter((group) => !!group));
        return [environment, /\b(?:name|title|heading)\s*=\s*\{?([^,\]}]+)/.exec(options)?.[1]?.trim() ?? environment];
      }),
    ),
);

/** "theorem", "definition" and so on, by what the environment prints. */
export function statementKind(node: Environment, paper: Paper): string | undefined {
  const environment = node.name === "restatable" ? rawText(argument(node)).trim() : node.name;
  const kind = nameOf(printedNames(paper).get(environment) ?? environment)?.kind;
  return kind !== undefined && STATEMENT_KINDS.has(kind) ? kind : undefined;
}

/** The anchor of each label that is defined once. */
export const anchorsByKey: (paper: Paper) => ReadonlyMap<string, Anchor | undefined> = perObject((paper) => {
  const anchors = new Map<string, Anchor | undefined>();
  for (const { key, node, maybe } of paper.labels)
    anchors.set(key, anchors.has(key) || maybe ? undefined : anchorsOf(paper).of(node));
  return anchors;
});
