// Where something may be drawn behind text, so that white letters can be read.
import { nameSet } from "../../../base/collections.ts";
import type { Command, Environment, Node } from "../../../paper/latex/nodes.ts";
import { argumentKinds } from "../../../paper/latex/printing.ts";
import { CODE_ENVIRONMENTS, HEADING_LEVELS, TABLE_ENVIRONMENTS } from "../../../paper/latex/signatures.ts";
import { argument, isNamed, rawText } from "../../../paper/latex/tree.ts";
import type { Paper } from "../../../paper/model.ts";

/** They paint, or put text over something else. */
const PAINTERS: ReadonlySet<string> = nameSet(`
  cellcolor rowcolor columncolor rowstyle rule vrule includegraphics includesvg put fill filldraw shade draw path tikz`);
const PAGE_PAINTERS: ReadonlySet<string> = nameSet(`
  AddToShipoutPicture AddToShipoutPictureBG CenterWallPaper ThisCenterWallPaper ThisULCornerWallPaper TileWallPaper
  ThisTileWallPaper backgroundsetup newpagecolor`);
const BARE_COMMANDS: ReadonlySet<string> = nameSet(
  "rlap llap clap smash vbox vtop textls selectfont texttransparent textpdfrender",
);
const BARE_ENVIRONMENTS: ReadonlySet<string> = nameSet("textblock picture tiny scriptsize");

/** The nodes, and all that hold one of them. */
export function holdersOf(nodes: readonly Node[]): Set<Node> {
  const holders = new Set<Node>();
  for (const node of nodes) {
    for (let holder: Node | undefined = node; holder && !holders.has(holder); holder = holder.parent)
      holders.add(holder);
  }
  return holders;
}

export class Grounds {
  /** The painters, and the nodes that hold one. */
  readonly #painted: ReadonlySet<Node>;
  readonly #hasStripes: boolean;
  readonly #hasStyledHeadings: boolean;
  readonly #theorems: ReadonlySet<string>;
  readonly isPagePainted: boolean;

  constructor(paper: Paper) {
    this.#painted = holdersOf(paper.commands(...PAINTERS));
    this.#hasStripes =
      paper.commands("rowcolors", "columncolor").length > 0 ||
      paper.commands("newcolumntype").some((type) => rawText(type).includes("color"));
    this.#hasStyledHeadings = paper.commands("titleformat", "DeclareCaptionFormat").length > 0;
    this.isPagePainted =
      paper.documentClass?.name === "beamer" ||
      paper.commands(...PAGE_PAINTERS).length > 0 ||
      paper.commands("pagecolor").some((node) => rawText(argument(node)) !== "white");
    this.#theorems = new Set(paper.commands("newtheorem", "declaretheorem").map((node) => rawText(argument(node))));
  }

  /** Whether the ground inside a command's arguments, or an environment, may differ from the one outside. */
  mayChangeIn(node: Command | Environment): boolean {
    const { name } = node;
    if (name === "document") return false;
    if (node.type === "environment" && TABLE_ENVIRONMENTS.has(name))
      return this.#painted.has(node) || this.#hasStripes || !/^(tabular[xy]?|longtable)$/.test(name);
    // A class may set these on a band of colour; then all of the text is white, not only its end.
    if (/^(title|subtitle|author|date)$/.test(name)) return argument(node)?.children[0]?.type !== "text";
    if (HEADING_LEVELS.has(name) || name === "caption") return this.#hasStyledHeadings;
    if (node.type === "environment" && (this.#theorems.has(name) || isFollowed(node))) return this.#painted.has(node);
    if (node.type === "command" ? BARE_COMMANDS.has(name) : BARE_ENVIRONMENTS.has(name) && !this.#painted.has(node))
      return false;
    if (argumentKinds(node) === undefined || CODE_ENVIRONMENTS.has(name) || name === "hl") return true;
    return (
      this.#painted.has(node) && !isNamed(node, "abstract", "itemize", "enumerate", "multicols", "appendices", "CJK")
    );
  }

  paints(node: Node): boolean {
    return this.#painted.has(node);
  }
}

/** An environment of the authors' own, whose opening code is all in the tree and understood. */
function isFollowed({ name, children }: Environment): boolean {
  const code = children.filter(({ call }) => call?.name === name);
  return code.length > 0 && code.every((node) => node.type !== "command" || argumentKinds(node) !== undefined);
}
