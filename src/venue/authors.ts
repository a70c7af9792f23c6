import { nameSet } from "../base/collections.ts";
import type { Command, Node } from "../paper/latex/nodes.ts";
import { plainText } from "../paper/latex/tree.ts";
import type { Paper } from "../paper/model.ts";

/** One command of the author block. */
export interface AuthorField {
  readonly node: Command;
  /** Each name, institution, address or note, as plain text. */
  readonly parts: readonly string[];
  /** The parts that stand where an author's name does. */
  readonly names: readonly string[];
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
  thanks footnote email institution department city state country IEEEauthorblockN IEEEauthorblockA`);
const SILENT: ReadonlySet<string> = nameSet(`
  textsuperscript inst footnotemark orcidID orcidlink IEEEauthorrefmark IEEEmembership label vspace hspace rule
  includegraphics color fontsize phantom vphantom hphantom`);
const LAST_ARGUMENT_PRINTS: ReadonlySet<string> = nameSet("href textcolor parbox makebox raisebox resizebox scalebox");

/** The author block in reading order, without the commands that stand inside another of them. */
export function authorFields(paper: Paper): AuthorField[] {
  return paper
    .commands(...FIELDS)
    .filter((node) => !node.maybe && isFrontMatter(node, paper) && !isInAuthorField(node))
    .map((node) => {
      const required = node.args.filter(({ opener }) => opener !== "[");
      const only = ONLY_ARGUMENT[node.name];
      const groups = only === undefined ? required : required.slice(only, only + 1);
      const authors = groups.flatMap(({ children }) => authorsIn(children));
      const names = NAME_FIELDS.has(node.name) ? authors.flatMap((parts) => parts.slice(0, 1)) : [];
      return { node, parts: authors.flat(), names };
    });
}

export function isInAuthorField(node: Node): boolean {
  for (let parent = node.parent; parent; parent = parent.parent) {
    if (parent.type === "command" && FIELDS.has(parent.name)) return true;
  }
  return false;
}

/** Later in the paper, `\email` and `\address` are ordinary markup. */
function isFrontMatter(node: Node, paper: Paper): boolean {
  return node.order < (paper.sections.find(({ level }) => level <= 1)?.node.order ?? Number.POSITIVE_INFINITY);
}

/** The parts of each author's entry. */
function authorsIn(nodes: readonly Node[]): string[][] {
  const [authorBreak, partBreak] = ["\f", "\v"];
  let text = "";
  const pending: (Node | string)[] = nodes.toReversed();
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (typeof node === "string") text += node;
    else if (node.maybe || node.type === "math") continue;
    else if (node.type === "par" || node.type === "tab") text += partBreak;
    else if (node.type === "text") text += node.text.replaceAll("~", " ");
    else if (node.type === "group" || node.type === "environment") pushReversed(pending, node.children);
    else if (node.type !== "command" || SILENT.has(node.name)) continue;
    else if (NEXT_AUTHOR.has(node.name) || NEXT_PART.has(node.name)) {
      text += NEXT_AUTHOR.has(node.name) ? authorBreak : partBreak;
      pushReversed(pending, printedArguments(node));
    } else if (PART.has(node.name)) pushReversed(pending, [partBreak, ...printedArguments(node), partBreak]);
    else if (node.name.length > 1 && node.args.length > 0) pushReversed(pending, printedArguments(node));
    else text += node.name === " " || node.name === "," ? " " : plainText([node]);
  }
  return text.split(authorBreak).map((author) =>
    author
      .split(/[\v,;]/)
      .map((part) => part.normalize().replace(/\s+/g, " ").trim())
      .filter((part) => /\p{L}/u.test(part)),
  );
}

function printedArguments(node: Command): Node[] {
  const required = node.args.filter(({ opener }) => opener !== "[");
  return LAST_ARGUMENT_PRINTS.has(node.name) ? required.slice(-1) : required;
}

function pushReversed<Item>(stack: Item[], items: readonly Item[]): void {
  for (const item of items.toReversed()) stack.push(item);
}
