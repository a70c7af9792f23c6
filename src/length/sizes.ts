// The size of each section and file, in every unit that a budget can have.

import { groupBy } from "../base/collections.ts";
import type { Node } from "../paper/latex/nodes.ts";
import type { Paper, Passage, Section } from "../paper/model.ts";
import { ANY_PLACEHOLDER } from "../paper/prose.ts";
import { openingOf, type Span } from "../paper/source.ts";
import type { Target } from "../venue/target.ts";
import { type FloatSize, floatSizes } from "./float-sizes.ts";
import type { Layout } from "./layout.ts";
import { type Length, WHOLE_PROPOSAL } from "./length.ts";
import { isText, type Ruling, rulingOf } from "./ruling.ts";
import { scopeOf } from "./scope.ts";
import { countCjk, countWords } from "./words.ts";

export interface Size {
  readonly name: string;
  /** Its heading, or its first line. */
  readonly at: Span;
  readonly section?: Section;
  /** Whether any of it counts towards the limit. */
  readonly counted: boolean;
  readonly words: number;
  /** Without white space. */
  readonly characters: number;
  /** Without punctuation. */
  readonly cjk: number;
  /** Undefined without a build, and for what was not found on the pages that were read. */
  readonly pages: number | undefined;
}

export interface Sizes {
  /** The main body, in the pages that it touches. */
  readonly whole: Size;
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

export function printedOf(layout: Layout): Printed {
  const ruling = rulingOf(layout);
  return { layout, ruling, floats: floatSizes(layout, ruling) };
}

export function sizesOf(paper: Paper, target: Target, length: Length, printed: Printed | undefined): Sizes {
  const scope = scopeOf(paper, target);
  const pieces = [...writtenPieces(paper), ...(printed ? printedPieces(printed) : [])];
  function sizeOf(name: string, own: readonly Piece[]): Size {
    const text = own.map((piece) => piece.text).join(" ");
    const lines = own.reduce((sum, piece) => sum + piece.lines, 0);
    return {
      name,
      at: openingOf(own[0]?.node ?? paper.main.lineSpan(1)),
      counted: own.some(({ node, lines }) => lines > 0 || scope.counts(node)),
      words: countWords(text),
      characters: [...text.replace(ANY_PLACEHOLDER, "").replace(/\s+/g, "")].length,
      cjk: countCjk(text),
      pages: printed && lines > 0 ? lines / printed.ruling.linesPerPage : undefined,
    };
  }
  function sectionSize(section: Section): Size {
    const { title, node, endOrder } = section;
    const own = pieces.filter((piece) => piece.node.order >= node.order && piece.node.order < endOrder);
    return { ...sizeOf(title, own), at: openingOf(node), section, counted: scope.counts(node) };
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
  const body = pieces.filter(({ node }) => scope.counts(node));
  return {
    whole: {
      ...sizeOf(WHOLE_PROPOSAL, body),
      at: openingOf(paper.document ?? paper.main.lineSpan(1)),
      pages: length.body_pages ?? undefined,
    },
    sections: [...(abstract.length > 0 ? [sizeOf("Abstract", abstract)] : []), ...listed],
    subsections: unlisted.map(sectionSize),
    files: [
      ...groupBy(
        pieces.filter(({ text, lines }) => lines > 0 || /[^\s\uE006]/.test(text)),
        ({ node }) => node.file.path,
      ),
    ].map(([path, own]) => sizeOf(path, own)),
  };
}

function writtenPieces({ passages }: Paper): Piece[] {
  return passages.filter(({ kind }) => kind !== "cell").flatMap(piecesByFile);
}

/** A paragraph runs on from one file into the next when no blank line parts them. */
function piecesByFile(passage: Passage): Piece[] {
  const { text, kind } = passage;
  const starts = [0];
  for (let at = 1; at < text.length; at++) if (passage.nodeAt(at).file !== passage.nodeAt(at - 1).file) starts.push(at);
  return starts.map((start, index) => ({
    node: passage.nodeAt(start),
    isAbstract: kind === "abstract",
    text: text.slice(start, starts[index + 1]),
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
