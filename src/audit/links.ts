// The links that a paper prints, with the words round them.

import { nameSet, perObject } from "../base/collections.ts";
import { allMatches } from "../base/matches.ts";
import type { Node } from "../paper/latex/nodes.ts";
import { CITATION_COMMANDS, CODE_ENVIRONMENTS } from "../paper/latex/signatures.ts";
import { argument, childrenOf, descendants, isNamed, plainText, rawText } from "../paper/latex/tree.ts";
import type { Paper } from "../paper/model.ts";
import { PLACEHOLDER } from "../paper/prose.ts";
import { lastAtOrBefore, type Span } from "../paper/source.ts";

export interface Link {
  /** Without its scheme and "www.". */
  readonly address: string;
  readonly at: Span;
  readonly node: Node;
  /** Where it starts and ends in the text of a node that holds more than the link. */
  readonly stretch?: readonly [from: number, to: number];
}

export interface Wording {
  /** Its sentence up to the link, and after it. In a footnote, these end with the footnote. */
  readonly before: string;
  readonly after: string;
  /** The sentence that bears the footnote, up to the mark. */
  readonly host: string;
  /** What `\href` prints. */
  readonly label: string;
}

const BARE_LINK: RegExp =
  /\b(?:https?:\/\/|www\.|(?<![\w.@-])(?:[\w-]{1,40}\.git(?:hub|lab)\.io\b|(?:git(?:hub|lab)\.com|huggingface\.co|anonymous\.4open\.science)\/))[^\s<>()[\]]*/gi;
const NOTES: readonly string[] = ["footnote", "footnotetext", "thanks", "blfootnote", "tablefootnote"];
/** They hold settings, or text that does not print where it stands. */
const SILENT: ReadonlySet<string> = nameSet("hypersetup pdfinfo CCSXML thebibliography lstset todo");
const LINK_COMMANDS: ReadonlySet<string> = nameSet("url href nolinkurl");
const REACH: number = 300;
const MOST_NODES: number = 40;
const SENTENCE_END: RegExp = /(?<!\b(?:e\.g|i\.e|al|cf|vs|Fig|Sec|[A-Z]))[.!?]\s+(?=[\p{Lu}\d])|\f/u;

export const linksOf: (paper: Paper) => readonly Link[] = perObject((paper) => {
  const enters = (node: Node): boolean =>
    !("name" in node && (LINK_COMMANDS.has(node.name) || SILENT.has(node.name))) &&
    !(node.type === "environment" && CODE_ENVIRONMENTS.has(node.name));
  const front = paper.commands("title", "author", "thanks", "abstract", "titlenote", "date");
  const roots = [...front, ...paper.environments("abstract")].filter(({ parent }) => parent === undefined);
  const nodes = descendants([...roots, ...(paper.document ? [paper.document] : [])], enters);
  return nodes.filter(mayHoldLink).flatMap((node): Link[] => {
    // A style's macro may wrap the authors' address.
    const typedIn = (node.type === "command" ? argument(node)?.children[0] : undefined) ?? node;
    if (node.maybe || /\.(sty|cls)$/.test(typedIn.origin?.file.path ?? "")) return [];
    if (node.type === "command") {
      return [{ address: addressOf(rawText(argument(node))), at: node, node }];
    }
    if (node.type !== "text" && node.type !== "verbatim") return [];
    return allMatches(node.text, BARE_LINK).map(({ 0: typed, index }) => {
      const start = node.call ? node.start : Math.min(node.start + index, node.end);
      const at = { file: node.file, start, end: node.call ? node.end : Math.min(start + typed.length, node.end) };
      const rest = index + typed.length === node.text.length ? continuation(node) : "";
      return { address: addressOf(typed + rest), at, node, stretch: [index, index + typed.length] };
    });
  });
});

function mayHoldLink(node: Node): boolean {
  return node.type === "command" ? LINK_COMMANDS.has(node.name) : "text" in node && /\/|www\.|\.io/i.test(node.text);
}

/** An address typed as text goes on after `\_` or a place to break. */
function continuation(node: Node): string {
  const siblings = node.parent ? childrenOf(node.parent) : [];
  const start = lastAtOrBefore(siblings, node.order, ({ order }) => order) + 1;
  let rest = "";
  for (const next of siblings.slice(start, start + MOST_NODES)) {
    if (isNamed(next, "-", "allowbreak", "_")) rest += next.name === "_" ? "_" : "";
    else if (next.type !== "text") break;
    else if (/[\s()]/.test(next.text)) return rest + next.text.split(/[\s()]/, 1)[0];
    else rest += next.text;
  }
  return rest;
}

function addressOf(typed: string): string {
  return typed.replace(/[\\\s{}]/g, "").replace(/^(https?:\/\/)?(www\.)?|[.,;:'/]{1,4}$/gi, "");
}

/** Whether an address shows that it hides its owner. */
export function isAnonymised(address: string): boolean {
  return /(?<!c)anon(?![a-z])|anonym(?!i[sz]|ity)|4open\.science|[?&]view_only=|double-?blind/i.test(address);
}

export function wordingOf({ node, stretch }: Link): Wording {
  const text = "text" in node ? node.text : "";
  const [from, to] = stretch ?? [0, 0];
  const back = textBeside(node, -1, text.slice(Math.max(0, from - REACH), from));
  return {
    before: back.text.split(SENTENCE_END).at(-1) ?? "",
    after: textBeside(node, 1, text.slice(to, to + REACH)).text.split(SENTENCE_END)[0] ?? "",
    host: back.note ? (textBeside(back.note, -1, "").text.trimEnd().split(SENTENCE_END).at(-1) ?? "") : "",
    label: isNamed(node, "href") ? plainText(argument(node, 1)) : "",
  };
}

/** Reads outwards from a node until there is enough, or until the edge of the note that holds it. */
function textBeside(start: Node, step: 1 | -1, own: string): { text: string; note: Node | undefined } {
  let text = own;
  let note: Node | undefined;
  for (let node = start; node.parent && !note; node = node.parent) {
    const { parent } = node;
    if (isNamed(parent, ...NOTES)) note = parent;
    else if (parent.type !== "command" || parent.name === "link") {
      const siblings = "children" in parent ? parent.children : childrenOf(parent);
      const place = lastAtOrBefore(siblings, node.order, ({ order }) => order);
      for (let count = 1; count <= MOST_NODES && text.length < REACH; count++) {
        const piece = wordsOf(siblings[place + count * step]);
        text = step < 0 ? piece.slice(-REACH) + text : text + piece.slice(0, REACH);
      }
      // A display with words of its own does not go on from the sentence outside it.
      if (parent.type === "environment" && /\p{L}/u.test(text)) text = step < 0 ? `\f${text}` : `${text}\f`;
    }
  }
  return { text: text.replace(/[ \t\n~]+/g, " "), note };
}

function wordsOf(node: Node | undefined): string {
  if (node === undefined) return "";
  if (node.type === "text") return node.text;
  if (node.type === "par" || node.type === "environment" || isNamed(node, "item", "section", "subsection")) return "\f";
  if (node.type === "command" && CITATION_COMMANDS.has(node.name)) return PLACEHOLDER.citation;
  return isNamed(node, "url") ? PLACEHOLDER.url : `${plainText([node])} `;
}
