// How the authors' source departs from the layout that the style gives.

import { nameSet } from "../../base/collections.ts";
import { roughLengthOf } from "../../paper/graphics/lengths.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { ancestor, argument, isNamed, listItems, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { openingOf, type Span } from "../../paper/source.ts";
import type { Target } from "../../venue/target.ts";
import { type Assignment, assignmentsTo, isAtTopLevel, isAuthors, isUnscoped, lineSpreads } from "./settings.ts";
import { shrunkenText } from "./small-text.ts";

export interface Change {
  readonly at: Span;
  readonly what: string;
  readonly changes: "the margins" | "the line spacing" | "the size of the text";
}

const MARGIN_PACKAGES: ReadonlySet<string> = nameSet("fullpage savetrees a4wide anysize vmargin simplemargins");
const MARGIN_KEY: RegExp =
  /^(([lrtbhv]?margin|left|right|top|bottom|inner|outer|(text|total)?(width|height)|[hv]?scale|total|body|text|columnsep)\s*=)/;
const BLOCK_SIZES: readonly string[] = ["textwidth", "textheight"];
const OFFSETS: readonly string[] = ["oddsidemargin", "evensidemargin", "topmargin", "hoffset", "voffset", "headsep"];
/** In points: no known style has a narrower gutter, or less than this between lines. */
const LEAST_GUTTER: number = 12;
const LEAST_LEADING: number = 11;

export function isInBody(node: Node, paper: Paper, { exempt }: Target): boolean {
  const section = paper.sectionOf(node);
  if (section && (section.inAppendix || exempt.has(section.role))) return false;
  return !ancestor(node, (parent) => isNamed(parent, "tabular", "author", "title"));
}

export function marginChanges(paper: Paper, target: Target): Change[] {
  const setsMargins = (options: readonly string[]): boolean =>
    !options.includes("pass") && options.some((option) => MARGIN_KEY.test(option));
  const packages = paper.packages.filter(
    ({ name, options, direct }) =>
      direct && (MARGIN_PACKAGES.has(name) || (name === "geometry" && setsMargins(options))),
  );
  const commands = [
    ...paper.commands("geometry", "newgeometry").filter((node) => setsMargins(listItems(rawText(argument(node))))),
    ...paper.commands("enlargethispage").filter((node) => (roughLengthOf(rawText(argument(node))) ?? 1) > 0),
  ];
  const lengths = assignmentsTo(paper, ...BLOCK_SIZES, ...OFFSETS, "columnsep").filter(
    (assignment) => isUnscoped(assignment.node, paper) && gainsRoom(assignment, paper, target),
  );
  return [
    ...packages.map(({ node, name }) => ({ at: node, what: `The package ${name}` })),
    ...commands.map((node) => ({ at: node, what: `\\${node.name}` })),
    ...lengths.map(({ node, length }) => ({ at: node, what: `Setting \\${length}` })),
  ]
    .filter(({ at }) => isAuthors(at) && isInBody(at, paper, target))
    .map((change) => ({ ...change, changes: "the margins" }));
}

/** Authors also widen margins, to pass a publisher's check, and shorten the last page, to balance its columns. */
function gainsRoom({ node, length, adds, points }: Assignment, paper: Paper, { venue }: Target): boolean {
  if (length === "columnsep") {
    // In one column, and often in two, it is set for a wrapped figure.
    const isGutter = venue?.layout.columns?.value !== 1 && node.order < (paper.document?.order ?? 0);
    return isGutter && points !== undefined && points < (adds ? 0 : LEAST_GUTTER);
  }
  if (points === undefined) return true;
  if (!BLOCK_SIZES.includes(length)) return adds ? points < 0 : points !== 0;
  const block = venue?.layout.textBlock?.value;
  return adds ? points > 0 : points > ((length === "textwidth" ? block?.width : block?.height) ?? 0) + 3;
}

export function typeChanges(paper: Paper, target: Target): Change[] {
  const spacing = (at: Span, what: string): Change => ({ at, what, changes: "the line spacing" });
  const size = (at: Span, what: string): Change => ({ at, what, changes: "the size of the text" });
  const loads = [paper.documentClass, ...paper.packages].flatMap((load) => {
    const option = load?.options.find((each) => /^(fontsize\s*=\s*)?[6-9](\.\d+)?pt$/.test(each));
    // The standard classes ignore such an option, and a venue's own class offers it.
    return load?.direct && option && /^(ext|scr|fontsize)/.test(load.name)
      ? [size(load.node, `The option ${option}`)]
      : [];
  });
  return [
    ...lineSpreads(paper)
      .filter(({ at, factor }) => factor < 1 && !isAfterBody(at, paper, target))
      .map(({ at, name }) => spacing(at, `\\${name}`)),
    ...assignmentsTo(paper, "baselineskip")
      .filter(({ node, adds, points = Infinity }) => points < (adds ? 0 : LEAST_LEADING) && isUnscoped(node, paper))
      .filter(({ node }) => isInBody(node, paper, target))
      .map(({ node }) => spacing(node, "Setting \\baselineskip")),
    ...loads,
    ...paper.definitions
      .filter((each) => each.name === "normalsize" && !each.maybe && isAtTopLevel(each, paper))
      .map((each) => size(each, "Redefining \\normalsize")),
    ...shrunkenText(paper, target).map((node) =>
      (/spac|spread|stretch/.test(node.name) ? spacing : size)(
        node.type === "command" ? node : openingOf(node),
        node.type === "command" ? `\\${node.name}` : `The ${node.name} environment`,
      ),
    ),
  ];
}

/** Whether the next heading in its file opens the references or another part that does not count. */
function isAfterBody(at: Span, paper: Paper, { exempt }: Target): boolean {
  if (at.file === paper.document?.file && at.start < paper.document.start) return false;
  const next = paper.passages.find((passage) => {
    const { file, start } = passage.nodeAt(0);
    return file === at.file && start > at.start;
  });
  const heading = paper.sections.find(({ node }) => node.file === at.file && node.start > at.start);
  const section = heading && heading.node.start <= (next?.nodeAt(0).start ?? Infinity) ? heading : next?.section;
  return section !== undefined && (section.inAppendix || exempt.has(section.role));
}
