// The edits that take a caption, with its label, to the other side of what it describes.
import { nameSet } from "../../base/collections.ts";
import { isSubfloat } from "../../paper/floats.ts";
import { FONT_SIZES } from "../../paper/graphics/surroundings.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { descendants, isNamed, rawText } from "../../paper/latex/tree.ts";
import { type Span, sourceOf } from "../../paper/source.ts";
import type { Problem, Replacement } from "../rule.ts";
import type { PlacedCaption } from "./caption-sides.ts";
import { isTyped } from "./float-content.ts";

/** They hold to the end of the float and print nothing, so a caption may pass them. */
const DECLARATIONS: ReadonlySet<string> = new Set([
  ...FONT_SIZES.keys(),
  ...nameSet("centering setlength addtolength tabcolsep fontsize selectfont rowcolors sisetup Description"),
]);
const SPACES: ReadonlySet<string> = nameSet("vspace smallskip medskip bigskip");
/** What may lie between two nodes without changing what a caption means: comments, and the spacing of rows. */
const HARMLESS_SOURCE: RegExp = /%.*|\\(?:renewcommand\*?|def) ?\{?\\arraystretch\}? ?\{[\d. ]*\}/g;

export function moveCaption({
  node,
  side,
  content,
  isAlone,
}: PlacedCaption): Pick<Problem, "fix" | "fixNeedsJudgement"> {
  const { parent, file } = node;
  const [first, last] = [content[0], content.at(-1)];
  if (!parent || !("children" in parent) || !first || !last || first.parent !== parent || parent.file !== file)
    return {};
  // What an \input brings stands right after that command, which takes its place here.
  const siblings = parent.children.filter((child) => child.file === file && !isBlank(child));
  const indexOf = (target: Node): number => siblings.findLastIndex(({ order }) => order <= target.order);
  const at = indexOf(node);
  let after = at + 1;
  while (isNamed(siblings[after], "label")) after++;
  const moved = siblings.slice(at, after);
  const passed =
    side === "below"
      ? siblings.slice(startOfContent(siblings, indexOf(first)), at)
      : siblings.slice(after, indexOf(last) + 1);
  const anchor = side === "below" ? passed[0] : passed.at(-1);
  if (anchor === undefined || !moved.every(isTyped) || anchor.maybe) return {};

  const inside = descendants([...passed, ...content]);
  const strayLabels = inside.filter((inner) => isNamed(inner, "label") && !isInSubfloat(inner, parent));
  // A label that stayed behind would come before the caption, and take the wrong number.
  if (side === "above" && strayLabels.length > 0) return {};
  const stretch = side === "below" ? [...passed, ...moved] : [...moved, ...passed];
  const isPlain = (sibling: Node): boolean =>
    content.includes(sibling) || isNamed(sibling, "input") || isSetting(sibling);
  const isSound =
    // Captions that take turns must all move, or none.
    isAlone &&
    passed.every(isPlain) &&
    hasPlainGaps(stretch) &&
    strayLabels.length === 0 &&
    !isSpacedByRow({ side, content }) &&
    !inside.some((inner) => inner.maybe || isSubfloat(inner)) &&
    // A space after a caption at the foot, or before one at the head, belongs to the float and not to the caption.
    !isNamed(side === "below" ? siblings[after] : siblings[at - 1], "\\", "setlength", "captionsetup");
  const block = { file, start: node.start, end: moved.at(-1)?.end ?? node.end };
  return { fix: editsFor(block, anchor, side === "below"), fixNeedsJudgement: !isSound };
}

/** The tabular ends in an empty row or a space, which keeps the caption off it and would be left behind. */
export function isSpacedByRow({ side, content }: Pick<PlacedCaption, "side" | "content">): boolean {
  const tabulars = descendants(content).filter((node) => node.type === "environment" && /tabu|tblr/.test(node.name));
  return (
    side === "below" &&
    tabulars.some((tabular) => {
      const printed = "children" in tabular ? tabular.children.filter((node) => !isBlank(node)) : [];
      const [last, previous] = [printed.at(-1), printed.at(-2)];
      if (last?.type !== "command") return false;
      return SPACES.has(last.name) || (last.name === "\\" && isNamed(previous, "\\", "hline", "bottomrule", "midrule"));
    })
  );
}

function isBlank(node: Node): boolean {
  return node.type === "par" || (node.type === "text" && node.text.trim() === "");
}

function isSetting(node: Node): boolean {
  return node.type === "command" && DECLARATIONS.has(node.name) && !/caption/.test(rawText(node));
}

function isInSubfloat(node: Node, outermost: Node): boolean {
  for (let { parent } = node; parent && parent !== outermost; parent = parent.parent)
    if (isSubfloat(parent)) return true;
  return false;
}

/** The content starts with whatever leads up to it, such as `\noindent` or a box's opening command. */
function startOfContent(siblings: readonly Node[], index: number): number {
  const endsLeadUp = (node: Node | undefined): boolean =>
    node === undefined ||
    isSetting(node) ||
    (node.type === "command" && (SPACES.has(node.name) || /caption|^(label|setlength)$/.test(node.name)));
  let start = index;
  while (!endsLeadUp(siblings[start - 1])) start--;
  return start;
}

/** Definitions and conditionals leave no node, and show only as source between the nodes. */
function hasPlainGaps(nodes: readonly Node[]): boolean {
  return nodes.slice(1).every((node, index) => {
    const gap = node.file.text.slice(nodes[index]?.end, node.start);
    return gap.replace(HARMLESS_SOURCE, "").trim() === "";
  });
}

function editsFor(block: Span, anchor: Span, upwards: boolean): Replacement[] {
  const { file } = block;
  const lineAt = (offset: number): Span => file.lineSpan(file.positionAt(offset).line);
  const textBefore = (offset: number): string => file.text.slice(lineAt(offset).start, offset);
  const textAfter = (offset: number): string => file.text.slice(offset, lineAt(offset).end);
  const endsLine = (offset: number): boolean => /^\s*(%.*)?$/.test(textAfter(offset));
  const insertion = (offset: number, text: string): Replacement => ({ at: { file, start: offset, end: offset }, text });

  const lineEnd = lineAt(block.end).end + 1;
  const hasOwnLines = textBefore(block.start).trim() === "" && endsLine(block.end) && lineEnd <= file.text.length;
  const taken = hasOwnLines ? { file, start: lineAt(block.start).start, end: lineEnd } : block;
  const lines = hasOwnLines ? sourceOf(taken) : `${sourceOf(block)}\n`;
  const removal = { at: taken, text: "" };
  if (upwards) {
    const startsLine = textBefore(anchor.start).trim() === "";
    return [insertion(startsLine ? lineAt(anchor.start).start : anchor.start, lines), removal];
  }
  return endsLine(anchor.end)
    ? [removal, insertion(lineAt(anchor.end).end, `\n${lines.slice(0, -1)}`)]
    : [removal, insertion(anchor.end, `\n${lines}`)];
}
