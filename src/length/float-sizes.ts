// How much room each float of the body takes in the PDF.
import { groupBy } from "../base/collections.ts";
import { floatAround } from "../paper/floats.ts";
import type { Float } from "../paper/model.ts";
import type { Layout } from "./layout.ts";
import { isNextLine, type Row } from "./rows.ts";
import { isText, type Ruling } from "./ruling.ts";

export interface FloatSize {
  readonly float: Float;
  /** As printed: "Figure 3". */
  readonly name: string;
  readonly page: number;
  /** Column lines of running text, with its caption and the space round it. */
  readonly lines: number;
  /** The part of them that is not caption. */
  readonly contentLines: number;
}

type Caption = Layout["survey"]["captions"][number];

/** Baselines. A picture has none, so the side on which it stands is open. */
interface Extent {
  readonly caption: Caption;
  readonly top: number;
  readonly bottom: number;
  readonly captionHeight: number;
  readonly isOpen: boolean;
}

export function floatSizes(layout: Layout, ruling: Ruling): FloatSize[] {
  const { survey, grid } = layout;
  const extents = survey.captions.map((caption) => extentOf(caption, layout, ruling));
  const text = survey.rows.filter((row) => isText(row, layout));
  const counted = extents.filter(({ caption }) => caption.counted);
  return [...groupBy(counted, ({ caption }) => caption.float)].flatMap(([float, own]) => {
    const row = own[0]?.caption.row;
    // A longtable is no float, and runs on over pages.
    if (!row || float.node.name === "longtable") return [];
    const name = /^.*?(?:\d+(?:\.\d+)*|\b[IVXL]+\b)/.exec(row.text)?.[0] ?? float.kind;
    const page = row.page.number;
    if (row.rotated) {
      const lines = Math.round(grid.pages[page - 1]?.capacity ?? ruling.linesPerPage);
      return [{ float, name, page, lines, contentLines: lines }];
    }
    const isWrapped = float.node.name.startsWith("wrap");
    const isWide = ruling.columns === 2 && spansColumns(float);
    const isInLine = (other: Row): boolean => {
      if (other.page !== row.page) return false;
      if (isWrapped) return Math.min(other.right, row.right) - Math.max(other.left, row.left) > 2 * row.size;
      return ruling.columns === 1 || isWide || ruling.sides(other).some((side) => ruling.sides(row).includes(side));
    };
    const top = Math.min(...own.map((extent) => extent.top));
    const bottom = Math.max(...own.map((extent) => extent.bottom));
    const others = extents.filter(({ caption }) => caption.float !== float && isInLine(caption.row));
    const bounds = [
      ...text.filter(isInLine).map(({ baseline }) => baseline),
      ...others.flatMap((other) => [other.top, other.bottom]),
    ];
    const above = Math.max(ruling.top - ruling.leading, ...bounds.filter((baseline) => baseline < top));
    const below = Math.min(ruling.bottom + ruling.leading, ...bounds.filter((baseline) => baseline > bottom));
    const reach = (leads: boolean): number =>
      own.some((extent) => extent.isOpen && extent.caption.leads === leads) ? Infinity : 2.5 * ruling.leading;
    const height = Math.min(below, bottom + reach(true)) - Math.max(above, top - reach(false)) - ruling.leading;
    const share = isWrapped ? Math.min(1, (row.right - row.left) / ruling.width) : isWide ? 2 : 1;
    const captionHeight = Math.max(...own.map((extent) => extent.captionHeight)) + 2 * ruling.leading;
    const inLines = (points: number): number => Math.max(0, Math.round((share * points) / ruling.leading));
    return [{ float, name, page, lines: inLines(height), contentLines: inLines(height - captionHeight) }];
  });
}

/** An algorithm is often set in a `figure*` for its width. */
function spansColumns({ node }: Float): boolean {
  return [node, floatAround(node)].some(
    (each) => each?.type === "environment" && (each.starred || each.name === "teaserfigure"),
  );
}

function extentOf(caption: Caption, { survey, body }: Layout, { leading }: Ruling): Extent {
  const { rows } = survey;
  const isOwn = (row: Row | undefined): row is Row =>
    row?.page === caption.row.page &&
    body.parts[row.index]?.kind === "float" &&
    !survey.captions.some((other) => other.row === row);
  let last = caption.row;
  for (let next = rows[last.index + 1]; isOwn(next) && isNextLine(last, next); next = rows[last.index + 1]) last = next;
  let [top, bottom] = [caption.row.baseline, last.baseline];
  const captionHeight = bottom - top + caption.row.size;
  const step = caption.leads ? 1 : -1;
  for (let index = (caption.leads ? last : caption.row).index + step; caption.holdsText; index += step) {
    const row = rows[index];
    if (!isOwn(row) || Math.max(top - row.baseline, row.baseline - bottom) > 3 * leading) break;
    [top, bottom] = [Math.min(top, row.baseline), Math.max(bottom, row.baseline)];
  }
  const hasContent = top < caption.row.baseline || bottom > last.baseline;
  return { caption, top, bottom, captionHeight, isOpen: !(caption.leads && hasContent) };
}
