// What is in force at a place in the document: the widths that boxes and columns leave, and the size of the type.
import { groupBy, nameSet, perObject } from "../../base/collections.ts";
import type { Command, Environment, Node, Parent } from "../latex/nodes.ts";
import { TABLE_ENVIRONMENTS } from "../latex/signatures.ts";
import { argument, isNamed, rawText, requiredArguments } from "../latex/tree.ts";
import type { Paper } from "../model.ts";
import { lastAtOrBefore } from "../source.ts";
import { lengthOf, type Registers } from "./lengths.ts";
import type { TextBlock } from "./text-block.ts";

/** In points, in a 10 pt document. */
export const FONT_SIZES: ReadonlyMap<string, number> = new Map(
  Object.entries({ tiny: 5, scriptsize: 7, footnotesize: 8, small: 9, normalsize: 10, large: 12, Large: 14.4 }),
);
const COLUMN_GAP: number = 18;
/** Lengths that are set in terms of one another are followed this far. */
const DEEPEST_LENGTH: number = 4;
const FULL_WIDTH: ReadonlySet<string> = nameSet("teaserfigure strip widetext twocolumn");
/** They leave `\linewidth` as it is. */
const SAME_WIDTH: ReadonlySet<string> = nameSet(`
  document figure table algorithm listing center flushleft flushright centerline mbox makebox fbox framebox hbox frame
  raisebox rotatebox scalebox resizebox adjustbox colorbox fcolorbox subfloat subfigure subcaptionbox href hyperref
  tikzpicture appendices appendix threeparttable small footnotesize scriptsize tiny shortstack vcenter vbox
  sloppypar spacing singlespace onehalfspace doublespace CJK otherlanguage refsection subappendices linenumbers`);

type Widths = Readonly<Record<"textwidth" | "columnwidth" | "linewidth", number | undefined>>;

/** Innermost first. */
export function ancestorsOf(node: Node): Parent[] {
  const found: Parent[] = [];
  for (let { parent } = node; parent; parent = parent.parent) found.push(parent);
  return found;
}

/** For declarations that share one effect: gives the one that is in force at a node. */
function scoped<Declaration extends Node>(declarations: readonly Declaration[]): (at: Node) => Declaration | undefined {
  const byScope = groupBy(declarations, ({ parent }) => parent);
  return (at: Node): Declaration | undefined => {
    for (const scope of [...ancestorsOf(at), undefined]) {
      const inScope = byScope.get(scope) ?? [];
      const last = inScope[lastAtOrBefore(inScope, at.order - 1, ({ order }) => order)];
      if (last) return last;
    }
    return undefined;
  };
}

const assignmentsOf: (paper: Paper) => ReadonlyMap<string, (at: Node) => Command | undefined> = perObject((paper) => {
  const assignments = paper.commands("setlength", "addtolength", "settowidth");
  const byName = groupBy(assignments, (command) => rawText(argument(command)).trim().slice(1));
  return new Map([...byName].map(([name, commands]) => [name, scoped(commands)]));
});

const columnSwitchOf: (paper: Paper) => (at: Node) => Command | undefined = perObject((paper) =>
  scoped(paper.commands("onecolumn", "twocolumn", "onecolumngrid", "twocolumngrid")),
);

/** The lengths in force at a node. One that depends on how TeX sets the page, such as a cell's width, is undefined. */
export function registersAt(paper: Paper, node: Node, block: TextBlock, depth: number = 0): Registers {
  const columnSwitch = columnSwitchOf(paper)(node);
  const columns = columnSwitch ? (columnSwitch.name.startsWith("one") ? 1 : 2) : block.columns;
  const column = columnOf(block.width, columns);
  const page: Widths = { textwidth: block.width, columnwidth: column, linewidth: column };
  let widths = page;
  const registers: Registers = (name) => {
    if (name === "hsize") return widths.linewidth;
    if (name === "textwidth" || name === "columnwidth" || name === "linewidth") return widths[name];
    if (name === "textheight") return block.height;
    const assignment = depth < DEEPEST_LENGTH ? assignmentsOf(paper).get(name)?.(node) : undefined;
    if (assignment?.name !== "setlength" || assignment.maybe) return undefined;
    return lengthOf(rawText(argument(assignment, 1)), registersAt(paper, assignment, block, depth + 1));
  };
  for (const parent of ancestorsOf(node).reverse()) {
    // A float cannot stand in a box, so whatever unknown environment lies round it is none.
    if (widths.textwidth === undefined && isNamed(parent, "figure", "table")) widths = page;
    if (parent.type === "command" || parent.type === "environment") widths = inside(parent, widths, registers);
  }
  return registers;
}

function columnOf(width: number, columns: number): number {
  return (width - COLUMN_GAP * (columns - 1)) / columns;
}

function inside(box: Command | Environment, outer: Widths, registers: Registers): Widths {
  const given = (index: number): number | undefined => lengthOf(rawText(argument(box, index)), registers) || undefined;
  const isEnvironment = box.type === "environment";
  if (isEnvironment && isNamed(box as Node, "minipage", "subfigure", "subtable")) {
    const width = given(0);
    return { textwidth: width, columnwidth: width, linewidth: width };
  }
  if (box.name === "parbox") return { ...outer, linewidth: given(0) };
  if (/^wrap(figure|table)$/.test(box.name)) return { ...outer, columnwidth: undefined, linewidth: given(1) };
  if (box.name === "multicols") {
    const count = Number(rawText(argument(box)));
    const width = outer.linewidth && count >= 1 ? columnOf(outer.linewidth, count) : undefined;
    return { ...outer, columnwidth: width, linewidth: width };
  }
  if (FULL_WIDTH.has(box.name) || (isEnvironment && box.starred && /^(figure|table|algorithm|listing)$/.test(box.name)))
    return { ...outer, linewidth: outer.textwidth };
  const hasNaturalCells = TABLE_ENVIRONMENTS.has(box.name) && !/[pmbA-Z]/.test(rawText(requiredArguments(box).at(-1)));
  const isOwnEnvironment = isEnvironment && box.children[0]?.call !== undefined;
  if (SAME_WIDTH.has(box.name) || hasNaturalCells || isOwnEnvironment) return outer;
  // A box that is not known may be a minipage, which sets all three.
  const keepsPage =
    TABLE_ENVIRONMENTS.has(box.name) || /^(sideways|SC|quot|itemize|enumerate|landscape)/.test(box.name);
  return keepsPage
    ? { ...outer, linewidth: undefined }
    : { textwidth: undefined, columnwidth: undefined, linewidth: undefined };
}

const sizeDeclarationOf: (paper: Paper) => (at: Node) => Command | undefined = perObject((paper) =>
  scoped(paper.commands(...FONT_SIZES.keys(), "fontsize", "endgroup", "egroup")),
);

export interface FontSize {
  readonly points: number;
  /** `\small`, `\fontsize{7}{8}` or `\begin{small}`. */
  readonly setBy: Command | Environment;
}

/** Undefined when the authors have set none here. */
export function fontSizeAt(paper: Paper, node: Node): FontSize | undefined {
  const command = sizeDeclarationOf(paper)(node);
  // A float starts afresh, at the normal size.
  const environment = ancestorsOf(node).find(
    (parent) => parent.type === "environment" && (FONT_SIZES.has(parent.name) || isNamed(parent, "figure", "table")),
  );
  const setBy =
    environment?.type === "environment" && environment.order > (command?.order ?? 0) ? environment : command;
  if (setBy === undefined) return undefined;
  const points = setBy.name === "fontsize" ? Number.parseFloat(rawText(argument(setBy))) : FONT_SIZES.get(setBy.name);
  return points ? { points, setBy } : undefined;
}
