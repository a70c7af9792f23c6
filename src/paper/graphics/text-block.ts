// The size of the text on the page, as far as the source tells it.
import { argument, isNamed, rawText } from "../latex/tree.ts";
import type { Paper } from "../model.ts";
import { lengthOf, settingsOf } from "./lengths.ts";

/** In TeX points. */
export interface TextBlock {
  readonly width: number;
  readonly height: number;
  readonly columns: number;
}

interface ClassLayout {
  readonly name: RegExp;
  /** Matched against the class's options, joined by commas. */
  readonly options?: RegExp;
  readonly width: number;
  readonly columns: number;
}

/** Measured with TeX. The first that matches holds. */
const CLASS_LAYOUTS: readonly ClassLayout[] = [
  { name: /^ieee(tran|conf)$/i, options: /onecolumn/, width: 516, columns: 1 },
  { name: /^ieee(tran|conf)$/i, width: 516, columns: 2 },
  { name: /^acmart$/, options: /sigconf|sigplan|siggraph|sigchi(?!-)|acmtog/, width: 506, columns: 2 },
  { name: /^acmart$/, options: /acmsmall/, width: 396, columns: 1 },
  { name: /^acmart$/, options: /acmlarge/, width: 452, columns: 1 },
  { name: /^acmart$/, width: 430, columns: 1 },
  { name: /^revtex4/, options: /twocolumn|\breprint/, width: 510, columns: 2 },
  { name: /^revtex4/, options: /preprint(?!n)/, width: 468, columns: 1 },
  { name: /^llncs$/, width: 347, columns: 1 },
  { name: /^amsart$/, width: 360, columns: 1 },
  { name: /^(article|report|book)$/, options: /twocolumn/, width: 460, columns: 2 },
  { name: /^(article|report|book)$/, options: /12pt/, width: 390, columns: 1 },
  { name: /^(article|report|book)$/, options: /11pt/, width: 360, columns: 1 },
  { name: /^(article|report|book)$/, width: 345, columns: 1 },
];
/** The least and the most that papers have, for one column and for two. */
const WIDTHS: readonly (readonly number[])[] = [
  [330, 520],
  [450, 525],
];
const HEIGHTS: readonly number[] = [540, 710];
const WIDENING_PACKAGES: RegExp = /^(geometry|fullpage|a4wide|typearea|savetrees|vmargin|anysize)$/;
const WIDTH_IN_STYLE: RegExp = /(?:\\textwidth[ }={]{1,20}|\btextwidth ?= ?)(\d[\d.]{0,9} ?(?:true ?)?[a-z]{2})\b/g;

/**
 * Every text block that the paper may have: where the source leaves the size open, these are the extremes.
 * A claim about printed size is sound when it holds in all of them. `columns` is what the venue prescribes.
 */
export function possibleTextBlocks(paper: Paper, columns?: number): TextBlock[] {
  const { name = "", options = [] } = paper.documentClass ?? {};
  const layout = CLASS_LAYOUTS.find((known) => known.name.test(name) && (known.options?.test(options.join()) ?? true));
  const styles = paper.packages.map(({ source }) => source?.text.replace(/(?<!\\)%.*/g, "") ?? "").join("\n");
  const width = statedWidth(paper, styles, layout?.width);
  const mayHaveTwo = layout === undefined || styles.includes("\\twocolumn");
  const stated = options.includes("twocolumn") ? 2 : options.includes("onecolumn") ? 1 : columns;
  const counts = stated ? [stated] : mayHaveTwo && layout?.columns !== 2 ? [1, 2] : [layout?.columns ?? 1];
  return counts.flatMap((count) =>
    (width === undefined ? (WIDTHS[count - 1] ?? []) : [width]).flatMap((each) =>
      HEIGHTS.map((height) => ({ width: each, height, columns: count })),
    ),
  );
}

function statedWidth(paper: Paper, styles: string, classWidth: number | undefined): number | undefined {
  const own = paper
    .commands("textwidth")
    .filter(({ parent }) => parent === undefined || isAssigned(parent.parent))
    .filter(({ order }) => order < (paper.document?.order ?? 0));
  const setter = own.at(-1)?.parent?.parent;
  if (own.length > 0) return isNamed(setter, "setlength") ? lengthOf(rawText(argument(setter, 1))) : undefined;

  const ownGeometry = [
    ...paper.packages.flatMap(({ name, direct, options }) => (name === "geometry" && direct ? options : [])),
    ...paper.commands("geometry", "newgeometry").map((command) => rawText(argument(command))),
  ].join();
  if (/margin|width|left|right|inner|outer|scale|total|text|body/.test(ownGeometry))
    return geometryWidth(`${paper.documentClass?.options.join()},${ownGeometry}`);

  const inStyles = new Set([...styles.matchAll(WIDTH_IN_STYLE)].map(([, length]) => lengthOf(length)));
  if (inStyles.size > 0) return inStyles.size === 1 ? [...inStyles][0] : undefined;
  if (paper.packages.some(({ name }) => WIDENING_PACKAGES.test(name)))
    return geometryWidth(/[[{]([^[\]{}]{1,200})[\]}]\{geometry\}/.exec(styles)?.[1] ?? "");
  // A style that is not in the repository may set any size.
  const hasUnreadStyle = paper.packages.some(({ name, source }) => !source && /\d\d|^(acl|cvpr|iccv|tmlr)$/.test(name));
  return hasUnreadStyle && classWidth !== undefined && classWidth < 395 ? undefined : classWidth;
}

function isAssigned(command: Paper["nodes"][number] | undefined): boolean {
  return isNamed(command, "setlength", "addtolength") && rawText(argument(command)).trim() === "\\textwidth";
}

function geometryWidth(options: string): number | undefined {
  const settings = settingsOf(options);
  const length = (...keys: string[]): number | undefined =>
    lengthOf(keys.map((key) => settings.get(key)).find((value) => value !== undefined));
  const left = length("left", "lmargin", "inner", "hmargin", "margin");
  const right = length("right", "rmargin", "outer", "hmargin", "margin");
  const sheet = length("paperwidth") ?? (settings.has("a4paper") ? 597.5 : 614.3);
  const isOtherSheet = settings.has("landscape") || /\b[ab][0-35-6]paper|papersize/.test(options);
  const betweenMargins = left === undefined || right === undefined || isOtherSheet ? undefined : sheet - left - right;
  return length("textwidth", "width") ?? betweenMargins;
}
