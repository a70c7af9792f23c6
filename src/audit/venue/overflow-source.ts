// From ink on a page back to the source that put it there.
import { perObject } from "../../base/collections.ts";
import type { Pdf } from "../../build/pdf.ts";
import { lettersOf } from "../../length/letters.ts";
import { ProseIndex } from "../../length/prose-index.ts";
import { FLOAT_ENVIRONMENTS } from "../../paper/floats.ts";
import { type RasterHeader, rasterHeader } from "../../paper/graphics/raster.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { TABLE_ENVIRONMENTS } from "../../paper/latex/signatures.ts";
import { ancestor, descendants, isNamed } from "../../paper/latex/tree.ts";
import type { Paper, Passage } from "../../paper/model.ts";
import { openingOf, type Span } from "../../paper/source.ts";
import type { Box } from "../build/box-problems.ts";
import { figureNamed, type IncludedFigure, includedFigures } from "../included-figures.ts";
import { isGraphic, type Overflow } from "./margin-ink.ts";

export interface OverflowSource {
  readonly at: Span;
  readonly float: Span | undefined;
  /** TeX's own complaint about the same thing. */
  readonly overfull: Box | undefined;
  /** False when `at` is only text that stands near it. */
  readonly isExact: boolean;
  readonly isInAppendix?: boolean;
}

/** In points. TeX measures the box, whose edge may be blank: a table's padding, a figure's border. */
const SAME_AMOUNT: number = 1.5;
const PADDING: number = 7;

/** From the top of the first page. */
const TITLE_BLOCK: number = 260;

const TELLING_LINE: number = 30;
/** In characters of source: from a display to the sentence before or after it. */
const NEXT_DOOR: number = 600;

const indexOf: (paper: Paper) => ProseIndex = perObject((paper) => new ProseIndex(paper.passages));

export async function sourceOfOverflow(
  overflow: Overflow,
  paper: Paper,
  pdf: Pdf,
  boxes: readonly Box[],
): Promise<OverflowSource> {
  const figure = await figureOf(overflow, paper);
  const near = figure ? undefined : await nearestText(overflow, paper, pdf);
  const isInTitleBlock = overflow.page === 1 && overflow.box.bottom < TITLE_BLOCK && overflow.mark.kind === "text";
  const author = isInTitleBlock && !near?.isOwn && !figure ? paper.commands("author")[0] : undefined;
  if (author) return { at: openingOf(author), float: undefined, overfull: undefined, isExact: false };
  // TeX logs nothing that would bear out a guess at what runs over the top or the bottom.
  const isVertical = overflow.side === "top" || overflow.side === "bottom";
  const mayBeTallFloat = overflow.side === "bottom" && near?.isCaption === true;
  if (isVertical && !figure && !near?.isOwn && !mayBeTallFloat) {
    const at = near?.at ?? paper.documentClass?.node ?? paper.main.lineSpan(1);
    return { at: openingOf(at), float: undefined, overfull: undefined, isExact: false };
  }
  const node = figure ?? near?.node;
  const float = node && ancestor(node, (parent) => isNamed(parent, ...FLOAT_ENVIRONMENTS));
  const isOwnLine = near?.isOwn === true && !float;
  const content = figure ?? (float && descendants(float).find((each) => isContent(each, overflow)));
  const place = content ?? float ?? near?.at;

  const holds = ({ at }: Box): boolean =>
    [float, figure, isOwnLine ? place : undefined].some((span) => overlaps(at, span));
  const excess = ({ amount }: Box): number => amount - overflow.points;
  const isSameSize = (box: Box): boolean => excess(box) > -SAME_AMOUNT && excess(box) < PADDING;
  const distance = ({ at }: Box): number => (at.file === place?.file ? Math.abs(at.start - place.start) : 1e9);
  const wide = overflow.side === "right" ? boxes.filter(({ message }) => !message.text.includes("\\vbox")) : [];
  const box =
    wide.find((each) => holds(each) && isSameSize(each)) ??
    (figure || isOwnLine ? undefined : wide.filter(isSameSize).sort((a, b) => distance(a) - distance(b))[0]) ??
    wide.find(holds);
  // A display has no prose to be traced by, and the page's edge may cut it short of what TeX measured.
  const beside =
    box || float || isOwnLine ? undefined : wide.find((each) => excess(each) > 0 && distance(each) < NEXT_DOOR);
  const exact = figure ?? (isOwnLine ? place : box && !(content && holds(box)) ? box.at : content);
  const at = exact ?? beside?.at ?? place ?? paper.documentClass?.node ?? paper.main.lineSpan(1);
  return {
    at: openingOf(at),
    float,
    overfull: box ?? beside,
    isInAppendix: node !== undefined && paper.sectionOf(node)?.inAppendix === true,
    isExact: exact !== undefined && (!isVertical || figure !== undefined || float !== undefined),
  };
}

/** A PDF figure leaves its name. A picture is known by its size in pixels, if no other has that size. */
async function figureOf({ mark }: Overflow, paper: Paper): Promise<Node | undefined> {
  const { pixels } = mark;
  const named = mark.figure === undefined ? undefined : figureNamed(paper, mark.figure);
  const hasSize = ({ size }: Raster): boolean => size?.width === pixels?.width && size?.height === pixels?.height;
  const found = named ? [named] : pixels ? (await rastersOf(paper)).filter(hasSize) : [];
  const uses = paper.requests.filter(
    ({ kind, path }) => kind === "graphic" && found.some((each) => each.path === path),
  );
  return uses.length === 1 ? uses[0]?.node : undefined;
}

type Raster = IncludedFigure & { readonly size: RasterHeader["pixels"] | undefined };

const rastersOf: (paper: Paper) => Promise<Raster[]> = perObject(async (paper) => {
  const rasters: Raster[] = [];
  for (const figure of includedFigures(paper).filter(({ path }) => /\.(png|jpe?g)$/i.test(path))) {
    rasters.push({ ...figure, size: (await rasterHeader(paper.workspace, figure.path))?.pixels });
  }
  return rasters;
});

function overlaps(one: Span, other: Span | undefined): boolean {
  return one.file === other?.file && one.start <= other.end && other.start <= one.end;
}

function isContent(node: Node, { mark }: Overflow): boolean {
  const isPicture = isGraphic(mark);
  return (
    isNamed(node, "includegraphics") || (!isPicture && isNamed(node, "tikzpicture", "rule", ...TABLE_ENVIRONMENTS))
  );
}

/** Above or below the text, only the part in the margin, since the rest may be printed over something else. */
function overhangOf({ side, box, mark: { left, right }, block }: Overflow): Overflow["box"] {
  if (side === "top") return { left, right, top: box.top, bottom: block.top };
  return side === "bottom" ? { left, right, top: block.bottom, bottom: box.bottom } : box;
}

/** A caption of a few words is too short for the index, but its label and its being the only one tell. */
function shortCaption(line: string, paper: Paper): { passage: Passage; share: number } | undefined {
  const words = /^(?:Table|Figure|Fig\.) ?[A-Z]?[\d.]+:?(.+)/i.exec(line)?.[1];
  if (words === undefined) return undefined;
  const [passage, other] = paper.passages.filter(
    ({ kind, text }) => kind === "caption" && lettersOf(text) === lettersOf(words),
  );
  return passage && !other ? { passage, share: 0 } : undefined;
}

/** The source of the printed line that is nearest to the ink, in its column. */
async function nearestText(
  overflow: Overflow,
  paper: Paper,
  pdf: Pdf,
): Promise<{ node: Node; at: Span; isOwn: boolean; isCaption: boolean } | undefined> {
  const box = overhangOf(overflow);
  const distance = (baseline: number): number => Math.max(0, box.top - baseline, baseline - box.bottom - 1);
  const { lines, width } = await pdf.page(overflow.page);
  const ranked = lines
    .map((line) => {
      const isBeside = line.right < Math.min(box.left, width / 2) || line.left > Math.max(box.right, width / 2);
      return { line, away: distance(line.baseline) + (isBeside ? width : 0) };
    })
    .sort((a, b) => a.away - b.away);
  for (const { line, away } of ranked) {
    const origin = indexOf(paper).originOf(lettersOf(line.text)) ?? shortCaption(line.text, paper);
    if (!origin) continue;
    const { passage, share } = origin;
    // A cell's few words may well be printed elsewhere too.
    if (passage.kind === "cell" && line.text.length < TELLING_LINE) continue;
    // The middle of the line is surer to lie on the right source line than its start.
    const index = Math.min(passage.text.length - 1, Math.floor(share * passage.text.length + line.text.length / 2));
    return {
      node: passage.nodeAt(index),
      at: passage.spanOf(index, index + 1),
      isOwn: away === 0,
      isCaption: passage.kind === "caption",
    };
  }
  return undefined;
}
