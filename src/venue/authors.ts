import { nameSet } from "../base/collections.ts";
import type { Command, Node } from "../paper/latex/nodes.ts";
import { ACCENTS, printedArguments, SYMBOLS } from "../paper/latex/printing.ts";
import { COMMANDS } from "../paper/latex/signatures.ts";
import { ancestor, argument, descendants, fold, isNamed, plainText, requiredArguments } from "../paper/latex/tree.ts";
import type { Paper } from "../paper/model.ts";
import { identifies, saysWithheld } from "./placeholders.ts";

/** One command of the author block. */
export interface AuthorField {
  readonly node: Command;
  /** Each name, institution or address, as plain text. */
  readonly parts: readonly string[];
  /** The parts that stand where an author's name does. */
  readonly names: readonly string[];
  /** Its footnotes, which are sentences rather than names. */
  readonly notes: readonly string[];
}

const NAME_FIELDS: ReadonlySet<string> = nameSet("author icmlauthor aistatsauthor");
/** Their other argument is a label. */
const ONLY_ARGUMENT: Readonly<Record<string, number>> = { icmlauthor: 0, icmlaffiliation: 1 };
const FIELDS: ReadonlySet<string> = nameSet(`
  author icmlauthor aistatsauthor affiliation affiliations affil institute address email emails authornote
  icmlaffiliation icmlcorrespondingauthor aistatsaddress authorrunning runningauthor ead`);

const NEXT_AUTHOR: ReadonlySet<string> = nameSet("and And AND");
const NEXT_PART: ReadonlySet<string> = nameSet("\\ newline par quad qquad hfill affiliations emails addr");
/** Commands whose argument is a part of its own. */
const PART: ReadonlySet<string> = nameSet(`
  email institution department city state country IEEEauthorblockN IEEEauthorblockA`);
const SILENT: ReadonlySet<string> = nameSet(`
  textsuperscript inst footnotemark orcidID orcidlink IEEEauthorrefmark IEEEmembership label vspace hspace rule
  includegraphics color fontsize phantom vphantom hphantom`);
const NOTES: readonly string[] = ["thanks", "Thanks", "footnote", "IEEEcompsocitemizethanks"];
const AUTHOR_BREAK: string = "\f";
const PART_BREAK: string = "\v";

/** The author block in reading order, without the commands that stand inside another of them. */
export function authorFields(paper: Paper): AuthorField[] {
  return paper
    .commands(...FIELDS)
    .filter(
      (node) => !node.maybe && (NAME_FIELDS.has(node.name) || isFrontMatter(node, paper)) && !isInAuthorField(node),
    )
    .map((node) => {
      const required = requiredArguments(node);
      const only = ONLY_ARGUMENT[node.name];
      const groups = only === undefined ? required : required.slice(only, only + 1);
      if (node.name === "authornote") return { node, parts: [], names: [], notes: [plainText(groups)] };
      const notes = descendants(groups).flatMap((each) =>
        isNamed(each, ...NOTES) && !each.maybe ? [plainText(argument(each))] : [],
      );
      const authors = groups.flatMap(({ children }) => authorsIn(children));
      const names = NAME_FIELDS.has(node.name) ? authors.flatMap((parts) => parts.slice(0, 1)) : [];
      return { node, parts: authors.flat(), names, notes };
    });
}

/** The author block says that the names are withheld, and gives none. */
export function isAnonymisedByHand(paper: Paper): boolean {
  const fields = authorFields(paper);
  return fields.some(({ parts }) => parts.some(saysWithheld)) && !fields.some(({ names }) => names.some(identifies));
}

export function isInAuthorField(node: Node): boolean {
  return ancestor(node, (parent) => parent.type === "command" && FIELDS.has(parent.name)) !== undefined;
}

/** Later in the paper, `\email` and `\address` are ordinary markup. */
function isFrontMatter(node: Node, paper: Paper): boolean {
  return node.order < (paper.sections.find(({ level }) => level <= 1)?.node.order ?? Number.POSITIVE_INFINITY);
}

/** The parts of each author's entry. */
function authorsIn(nodes: readonly Node[]): string[][] {
  return fold(nodes, piecesOf)
    .split(AUTHOR_BREAK)
    .map((author) =>
      author
        .split(/[\v,;，；、]/)
        .map((part) =>
          part
            .normalize()
            .replace(/^\s*[a-z]+\s*=/, "")
            .replace(/\s+/g, " ")
            .trim(),
        )
        .filter((part) => /\p{L}/u.test(part)),
    );
}

/** Like `plainText`, but it marks where entries and parts end, and leaves out the marks that tie them together. */
function piecesOf(node: Node): readonly (Node | string)[] {
  if (node.maybe || node.type === "math") return [];
  if (node.type === "text" || node.type === "verbatim") return [node.text.replaceAll("~", " ")];
  if (node.type === "group" || node.type === "environment") return node.children;
  if (node.type !== "command") return [PART_BREAK];
  if (SILENT.has(node.name) || NOTES.includes(node.name)) return [];
  if (ACCENTS.has(node.name)) return [plainText(node)];
  const printed =
    COMMANDS.has(node.name) && !/^(url|email)$/.test(node.name) ? printedArguments(node) : requiredArguments(node);
  if (NEXT_AUTHOR.has(node.name)) return [AUTHOR_BREAK, ...printed];
  if (NEXT_PART.has(node.name)) return [PART_BREAK, ...printed];
  return PART.has(node.name) ? [PART_BREAK, ...printed, PART_BREAK] : [SYMBOLS.get(node.name) ?? "", ...printed];
}
