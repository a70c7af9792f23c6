// Which side of its figure or table each caption stands on.
import { groupBy, nameSet, perObject } from "../../base/collections.ts";
import { floatAround, isSubfloat } from "../../paper/floats.ts";
import { ancestorsOf } from "../../paper/graphics/surroundings.ts";
import type { Command, Node, Parent } from "../../paper/latex/nodes.ts";
import { argumentKinds } from "../../paper/latex/printing.ts";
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
  /** No other caption takes turns with it. */
  readonly isAlone: boolean;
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
  // An environment of the authors' own is expanded, and shows what it holds; an unknown one may draw anything.
  if (node.type === "environment" && argumentKinds(node) === undefined && !node.children[0]?.call) return true;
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
      return kind === undefined ? [] : [{ node, kind, side, content, isAlone: captions.length === 1 }];
    }),
  );
});

/** Captions and content must take turns. Otherwise nobody can say which belongs to which. */
function paired(captions: readonly Command[], content: readonly Node[]): Omit<PlacedCaption, "kind" | "isAlone">[] {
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
  if (float === undefined) return undefined;
  const kind = float.node.name.endsWith("figure") ? "figure" : float.kind;
  const holdsOwnKind = shown.some(kind === "figure" ? isPicture : isTable);
  const mayBeRetyped = float.captions.length > 1 || retypesCaptions(paper);
  // Pseudocode in a figure often has its caption on top, as an algorithm does.
  return holdsOwnKind || !(mayBeRetyped || shown.some((node) => isNamed(node, "algorithmic"))) ? kind : undefined;
}

const retypesCaptions: (paper: Paper) => boolean = perObject(
  (paper) =>
    paper.definitions.some(({ name, body }) => name === "@captype" || body.includes("@captype")) ||
    paper.commands("captionsetup").some((command) => /\btype\s*=/.test(rawText(argument(command)))),
);
