// Which side of its figure or table each caption stands on.
import { groupBy, nameSet, perObject } from "../../base/collections.ts";
import { floatAround, isSubfloat } from "../../paper/floats.ts";
import { ancestorsOf } from "../../paper/graphics/surroundings.ts";
import type { Command, Node, Parent } from "../../paper/latex/nodes.ts";
import { TABLE_ENVIRONMENTS } from "../../paper/latex/signatures.ts";
import { argument, descendants, isNamed, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { floatOf, isPicture } from "./float-content.ts";

export type Side = "above" | "below";

export interface PlacedCaption {
  readonly node: Command;
  readonly kind: string;
  readonly side: Side;
  /** The nodes, all with one parent, that hold what it is the caption of. */
  readonly content: readonly Node[];
}

const FRAMES: ReadonlySet<string> = nameSet(
  "fbox framebox array algorithmic lstinputlisting inputminted tcolorbox framed mdframed equation align gather mathpar",
);
/** A caption in a box of its own may stand beside the content, and one in a long table is one of its rows. */
const BOXES: ReadonlySet<string> = nameSet("minipage parbox SCfigure longtable document");

function isTable(node: Node): boolean {
  return node.type === "environment" && TABLE_ENVIRONMENTS.has(node.name);
}

function isShown(node: Node): boolean {
  if (node.type === "verbatim") return node.display;
  return isPicture(node) || isTable(node) || isSubfloat(node) || ("name" in node && FRAMES.has(node.name));
}

function isCaption(node: Node): node is Command {
  return node.type === "command" && /^caption(of)?$/.test(node.name) && !node.starred;
}

export const placedCaptions: (paper: Paper) => readonly PlacedCaption[] = perObject((paper) => {
  const shownIn = perObject((node: Node): Node[] =>
    descendants([node], (inner) => !isCaption(inner) && !isNamed(inner, "tablenotes")).filter(isShown),
  );
  const holdsContent = (node: Node): boolean => shownIn(node).length > 0;
  const contentIn = perObject((parent: Parent): Node[] =>
    "children" in parent ? parent.children.filter(holdsContent) : [],
  );
  const holderOf = (caption: Command): Parent | undefined => {
    const ancestors = ancestorsOf(caption);
    if (ancestors.some(isSubfloat)) return undefined;
    for (const parent of ancestors) {
      if (isNamed(parent, "document", "longtable", "SCfigure")) return undefined;
      if (contentIn(parent).length > 0) return parent;
      if (parent === floatAround(caption) || ("name" in parent && BOXES.has(parent.name))) return undefined;
    }
    return undefined;
  };
  const byHolder = groupBy(paper.commands("caption", "captionof").filter(isCaption), holderOf);
  return [...byHolder].flatMap(([holder, captions]) =>
    (holder ? paired(captions, contentIn(holder)) : []).flatMap(({ node, side, content }) => {
      const kind = kindOf(paper, node, content.flatMap(shownIn));
      return kind === undefined ? [] : [{ node, kind, side, content }];
    }),
  );
});

/** Captions and content must take turns. Otherwise nobody can say which belongs to which. */
function paired(captions: readonly Command[], content: readonly Node[]): Omit<PlacedCaption, "kind">[] {
  const runs: Node[][] = [[]];
  for (const node of [...captions, ...content].sort((a, b) => a.order - b.order)) {
    if (isCaption(node)) runs.push([]);
    else runs.at(-1)?.push(node);
  }
  const side = runs[0]?.length === 0 ? "above" : "below";
  const [spare] = runs.splice(side === "above" ? 0 : -1, 1);
  if (spare?.length !== 0 || runs.some((run) => run.length === 0)) return [];
  return captions.map((node, index) => ({ node, side, content: runs[index] ?? [] }));
}

/** Undefined where the caption may have been given another type than its float's. */
function kindOf(paper: Paper, caption: Command, shown: readonly Node[]): string | undefined {
  if (caption.name === "captionof") return rawText(argument(caption)).trim();
  const float = floatOf(paper, caption);
  const isFigure = float?.node.name.endsWith("figure") === true;
  const holdsOtherKind = isFigure
    ? !shown.some(isPicture) && shown.some((node) => isTable(node) || isNamed(node, "algorithmic"))
    : !shown.some(isTable) && shown.some(isPicture) && float?.captions.length !== 1;
  return float === undefined || holdsOtherKind ? undefined : isFigure ? "figure" : float.kind;
}
