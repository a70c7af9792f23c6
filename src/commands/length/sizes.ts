// The size of each section and file, in every unit that a budget can have.
import { groupBy } from "../../base/collections.ts";
import type { Layout } from "../../length/layout.ts";
import type { Length } from "../../length/length.ts";
import type { Scope } from "../../length/scope.ts";
import { countWords } from "../../length/words.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import type { Paper, Section } from "../../paper/model.ts";
import { ANY_PLACEHOLDER } from "../../paper/prose.ts";
import type { FloatSize } from "./float-sizes.ts";
import { isText, type Ruling } from "./ruling.ts";

export interface Size {
  readonly name: string;
  /** Whether any of it counts towards the limit. */
  readonly counted: boolean;
  readonly words: number;
  /** Without white space. */
  readonly characters: number;
  /** Undefined without a build, and for what was not found on the pages that were read. */
  readonly pages: number | undefined;
}

export interface Sizes {
  /** The abstract and the top-level sections. */
  readonly sections: readonly Size[];
  readonly subsections: readonly Size[];
  readonly files: readonly Size[];
}

export interface Printed {
  readonly layout: Layout;
  readonly ruling: Ruling;
  readonly floats: readonly FloatSize[];
}

/** A passage with its text, or a row or float with the column lines that it takes. */
interface Piece {
  readonly node: Node;
  readonly isAbstract: boolean;
  readonly text: string;
  readonly lines: number;
}

export function sizesOf(paper: Paper, scope: Scope, length: Length, printed: Printed | undefined): Sizes {
  const pieces = [...writtenPieces(paper), ...(printed ? printedPieces(printed) : [])];
  function sizeOf(name: string, own: readonly Piece[]): Size {
    const text = own.map((piece) => piece.text).join(" ");
    const lines = own.reduce((sum, piece) => sum + piece.lines, 0);
    return {
      name,
      counted: own.some(({ node, lines }) => lines > 0 || scope.counts(node)),
      words: countWords(text),
      characters: [...text.replace(ANY_PLACEHOLDER, "").replace(/\s+/g, "")].length,
      pages: printed && lines > 0 ? lines / printed.ruling.linesPerPage : undefined,
    };
  }
  function sectionSize({ title, node, endOrder }: Section): Size {
    const own = pieces.filter((piece) => piece.node.order >= node.order && piece.node.order < endOrder);
    return { ...sizeOf(title, own), counted: scope.counts(node) };
  }

  // The figures that an audit reports for a section are repeated here, so that the two agree.
  const unlisted = [...paper.sections];
  const listed = length.sections.flatMap(({ title, words, pages }) => {
    const matches = (section: Section): boolean => section.title === title;
    const top = unlisted.findIndex((section) => matches(section) && (section.parent?.level ?? -1) < 0);
    const [section] = unlisted.splice(top < 0 ? unlisted.findIndex(matches) : top, 1);
    return section ? [{ ...sectionSize(section), words, pages: pages ?? undefined }] : [];
  });
  const abstract = pieces.filter(({ isAbstract }) => isAbstract);
  return {
    sections: [...(abstract.length > 0 ? [sizeOf("Abstract", abstract)] : []), ...listed],
    subsections: unlisted.map(sectionSize),
    files: [...groupBy(pieces, ({ node }) => node.file.path)].map(([path, own]) => sizeOf(path, own)),
  };
}

function writtenPieces({ passages }: Paper): Piece[] {
  return passages
    .filter(({ kind }) => kind !== "cell")
    .map((passage) => ({
      node: passage.nodeAt(0),
      isAbstract: passage.kind === "abstract",
      text: passage.text,
      lines: 0,
    }));
}

/** A row that cannot be traced, such as a formula, goes with the one before it. */
function printedPieces({ layout, ruling, floats }: Printed): Piece[] {
  const { survey, body } = layout;
  const headings = new Map([...survey.starts].map(([section, row]) => [row, section.node]));
  const pieces: Piece[] = floats.map(({ float, lines }) => ({ node: float.node, isAbstract: false, text: "", lines }));
  let owner: Pick<Piece, "node" | "isAbstract"> | undefined;
  for (const row of survey.rows) {
    if (!body.parts[row.index]?.counted || !isText(row, layout)) continue;
    const passage = survey.origins.get(row.index)?.passage;
    const node = headings.get(row) ?? passage?.nodeAt(0);
    if (node) owner = { node, isAbstract: passage?.kind === "abstract" };
    const above = survey.rows[row.index - 1];
    const step = above && isText(above, layout) && above.page === row.page ? row.baseline - above.baseline : undefined;
    const follows = step !== undefined && step > -3 * ruling.leading && step < 5 * ruling.leading;
    const columns = ruling.columns === 2 && ruling.sides(row).length === 2 ? 2 : 1;
    if (owner) pieces.push({ ...owner, text: "", lines: columns * (follows ? step / ruling.leading : 1) });
  }
  return pieces;
}
