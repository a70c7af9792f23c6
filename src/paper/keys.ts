import { nameSet } from "../base/collections.ts";
import type { Command, Environment, Group, Node } from "./latex/nodes.ts";
import { argumentKinds, isKnown } from "./latex/printing.ts";
import {
  CITATION_COMMANDS,
  MULTIPLE_CITATION_COMMANDS,
  REFERENCE_COMMANDS,
  REFERENCE_RANGE_COMMANDS,
} from "./latex/signatures.ts";
import { ancestor, isNamed, optionalArgument, rawText, requiredArguments } from "./latex/tree.ts";
import { isMarkdownEntry } from "./markdown/entry.ts";
import type { KeyUse } from "./model.ts";
import { sourceOf } from "./source.ts";

/** These take a comma-separated list; to `\ref`, a comma is part of the key. */
const LIST_REFERENCES: ReadonlySet<string> = nameSet(
  "cref Cref cpageref Cpageref labelcref labelcpageref zcref vref Vref",
);
const LABEL_OPTION: RegExp = /\b(?:label|to name)\s*=\s*(?:\{([^{}]*)\}|([^,\]}]+))/g;
const LONGEST_KEY: number = 120;
const LABEL_IN_CODE: RegExp = /(?:\\(?:new|ltx@)?label\s*\{|\blabel\s*=\s*\{?)([^{}\\#,\]\n]{1,120})([\\#])?/g;
/** Unknown commands that are sure to define no key, though they take words that keys are made of. */
const DEFINES_NOTHING: RegExp =
  /^([gG]ls\w*|[aA]c[slfp]?p?|[aA]cr(short|long|full)\w*|acro|acrodef|newacro(nym)?|newglossaryentry|ding|faIcon)$/;

export interface Keys {
  readonly labels: KeyUse[];
  readonly references: KeyUse[];
  readonly citations: KeyUse[];
  readonly items: KeyUse[];
  readonly possibleKeys: Set<string>;
}

/** Gathers labels, references, citations and `\bibitem`s from every node of a paper. */
export function collectKeys(nodes: readonly Node[]): Keys {
  const keys: Keys = { labels: [], references: [], citations: [], items: [], possibleKeys: new Set() };
  for (const node of nodes) {
    if (node.type === "verbatim") addLabelsInCode(node.text, keys.possibleKeys);
    if (node.type !== "command" && node.type !== "environment") continue;
    const list = node.type === "command" ? listFor(node, keys) : undefined;
    if (isNamed(node, "lstset", "tcbset")) addLabelOptions(rawText(node), keys.possibleKeys);
    else if (list === undefined) addPossibleKeys(node, keys.possibleKeys);
    else if (!isStored(node)) {
      const isList = list === keys.citations || LIST_REFERENCES.has(node.name);
      const groups = node.name === "hyperref" ? [optionalArgument(node)] : requiredArguments(node);
      for (const group of groups) if (group) for (const use of keysIn(node, group, isList)) list.push(use);
    }
  }
  return keys;
}

function listFor({ name }: Command, keys: Keys): KeyUse[] | undefined {
  if (name === "label") return keys.labels;
  if (name === "bibitem") return keys.items;
  if (REFERENCE_COMMANDS.has(name) || REFERENCE_RANGE_COMMANDS.has(name) || name === "hyperref") return keys.references;
  return CITATION_COMMANDS.has(name) || MULTIPLE_CITATION_COMMANDS.has(name) ? keys.citations : undefined;
}

/** In code that is kept for later, such as a patch or a style, the command does not run here. */
function isStored(node: Node): boolean {
  const holder = ancestor(node, (group) => {
    const owner = group.parent;
    return (
      group.type === "group" && owner?.type === "command" && argumentKinds(owner)?.[owner.args.indexOf(group)] === "i"
    );
  });
  return holder !== undefined;
}

function keysIn(node: Command | Environment, group: Group, isList: boolean): KeyUse[] {
  // A key that is not closed has swallowed the text after it. Markdown's keys have no braces.
  if (!group.call && !isMarkdownEntry(group.file.path) && !/[}\]]$/.test(sourceOf(group)) && group.opener !== "")
    return [];
  const raw = rawText(group).replace(/\s+/g, " ");
  // natbib's merge option and REVTeX: \cite{a,*[see ][ too]b}.
  const text = CITATION_COMMANDS.has(node.name) ? raw.replace(/(?<=^|,) ?\*?(?: ?\[[^[\]]*\]){0,2}/g, "") : raw;
  // A note may be switched off; one that is not is reported as a note.
  const isInNote = ancestor(node, (parent) => isNamed(parent, "todo")) !== undefined;
  const typed = group.call ? "" : sourceOf(group);
  let searchFrom = 0;
  return (isList ? text.split(",") : [text]).flatMap((part) => {
    const key = part.trim();
    if ((key === "" && isList && raw.trim() !== "") || key === "*" || key.includes("#")) return [];
    const at = key === "" ? -1 : typed.indexOf(key, searchFrom);
    searchFrom = Math.max(searchFrom, at + key.length);
    const [start, end] = at < 0 ? [node.start, node.end] : [group.start + at, group.start + at + key.length];
    const maybe =
      node.maybe ||
      isInNote ||
      group.opener === "" ||
      key.includes("\\") ||
      group.children.some((child) => child.maybe);
    return [{ file: at < 0 ? node.file : group.file, start, end, key, node, maybe }];
  });
}

/** Listings take a `label=` option, and can escape to LaTeX for a `\label` on a line. */
export function addLabelsInCode(code: string, possible: Set<string>): void {
  addLabelOptions(code.slice(0, 2_000), possible);
  for (const match of code.matchAll(/\\[a-zA-Z]+\{([^{}]{1,120})\}/g)) possible.add(match[1] ?? "");
  // The arguments of an environment that the paper declares.
  const [head = ""] = code.slice(0, 500).split("\n");
  for (const match of head.matchAll(/[{[]([^{}[\]]+)[}\]]/g)) possible.add(match[1] ?? "");
}

/** Code that is not followed may make `\label{end}`, or with `\label{sec:#1}` any key that starts so. */
export function addLabelsOfUnfollowedCode(code: readonly string[], { references, possibleKeys }: Keys): void {
  const prefixes = new Set<string>();
  for (const [, start = "", goesOn] of code.flatMap((text) => [...text.matchAll(LABEL_IN_CODE)])) {
    if (start.trim() !== "") (goesOn ? prefixes : possibleKeys).add(start.trim());
  }
  if (prefixes.size === 0) return;
  for (const { key } of references) {
    for (let length = 1; length <= Math.min(key.length, LONGEST_KEY); length++) {
      if (prefixes.has(key.slice(0, length))) possibleKeys.add(key);
    }
  }
}

function addLabelOptions(options: string, possible: Set<string>): void {
  for (const match of options.matchAll(LABEL_OPTION)) possible.add((match[1] ?? match[2] ?? "").trim());
}

function addPossibleKeys(node: Command | Environment, possible: Set<string>): void {
  if (node.args.length === 0 || (node.inMath && !/label/i.test(node.name)) || DEFINES_NOTHING.test(node.name)) return;
  const isUnknown = !isKnown(node);
  for (const group of node.args) {
    const isShort =
      group.children.length < 12 && group.children.every(({ type }) => type === "text" || type === "script");
    if (
      group.opener === "[" ||
      (isUnknown && group.children.some((child) => child.type === "text" && child.text.includes("label")))
    ) {
      addLabelOptions(rawText(group), possible);
    }
    const text = isUnknown && isShort ? rawText(group).trim() : "";
    if (text !== "" && text.length <= LONGEST_KEY) possible.add(text);
  }
}
