// How text is set at some place in the tree, and what each command does to that.
import { nameSet } from "../../../base/collections.ts";
import { lengthOf, settingsOf } from "../../../paper/graphics/lengths.ts";
import type { Command, Node } from "../../../paper/latex/nodes.ts";
import { argument, listItems, optionalArgument, rawText } from "../../../paper/latex/tree.ts";
import { BLACK, type Colour, contrast, type Palette, WHITE } from "./colours.ts";

/** What is undefined is not known. */
export interface Ink {
  readonly colour: Colour | undefined;
  readonly ground: Colour | undefined;
  /** In points, before scaling. */
  readonly size: number;
  readonly scale: number;
  readonly opacity: number;
  /** False in the PDF's invisible rendering mode. */
  readonly paints: boolean;
  /**
   * "aside": printed, but not as prose. "elsewhere": in a phantom, a drawing or the PDF's properties, where it is no
   * fault to be out of sight.
   */
  readonly place: "page" | "aside" | "elsewhere";
  /** The last command that made the text harder to see. */
  readonly cause: Node | undefined;
}

/** "faint": it may be hard to see, but that is no fault in itself. */
export type Concealment = "white" | "blended" | "microscopic" | "transparent" | "unpainted" | "faint";

export const PLAIN_INK: Ink = {
  colour: BLACK,
  ground: WHITE,
  size: 10,
  scale: 1,
  opacity: 1,
  paints: true,
  place: "page",
  cause: undefined,
};

/** Every command by which text can come to be hard to see. */
export const INK_COMMANDS: ReadonlySet<string> = nameSet(`
  color textcolor colorbox fcolorbox definecolor providecolor colorlet tiny fontsize scalefont relscale textscale
  scalebox resizebox adjustbox transparent texttransparent pgfsetfillopacity pdfrender textpdfrender pdfliteral
  special font node phantom hphantom vphantom hypersetup pdfinfo Description BeginAccSupp pdfcomment thanks keywords
  icmlkeywords authornote`);

const INVISIBLE_CONTRAST: number = 0.06;
const FAINT_CONTRAST: number = 0.3;
const MICROSCOPIC_POINTS: number = 2;
const FAINT_POINTS: number = 5;
const SIZES: ReadonlyMap<string, number> = new Map(
  Object.entries({ tiny: 5, scriptsize: 7, footnotesize: 8, small: 9, normalsize: 10, large: 12, Large: 14 }).concat(
    Object.entries({ LARGE: 17, huge: 20, Huge: 25 }),
  ),
);
/** Generous, so that a size worked out from it is never too small. */
const LINE_POINTS: number = 500;
const CHARACTER_WIDTH: number = 0.4;

export function concealmentOf({ colour, ground, size, scale, opacity, paints, place }: Ink): Concealment | undefined {
  if (place === "elsewhere") return "faint";
  if (!paints) return "unpainted";
  if (opacity <= INVISIBLE_CONTRAST) return "transparent";
  if (colour && ground && colour !== BLACK && contrast(colour, ground) <= INVISIBLE_CONTRAST)
    return contrast(ground, WHITE) <= INVISIBLE_CONTRAST ? "white" : "blended";
  if (size * scale <= MICROSCOPIC_POINTS) return "microscopic";
  const isPale = colour !== undefined && contrast(colour, ground ?? WHITE) <= FAINT_CONTRAST;
  return place === "aside" || isPale || size * scale <= FAINT_POINTS || opacity <= FAINT_CONTRAST ? "faint" : undefined;
}

/** NaN when it cannot be worked out. A font size needs no unit. */
function points(length: string): number {
  const lineWidth = (name: string): number | undefined =>
    /^(text|line|column)width$/.test(name) ? LINE_POINTS : undefined;
  return lengthOf(length, lineWidth) ?? Number(length.trim() || Number.NaN);
}

/** The change that lasts from a command to the end of its group. */
export function declaredBy(command: Command, ink: Ink, palette: Palette): Partial<Ink> | undefined {
  const { name } = command;
  const first = (): string => rawText(argument(command));
  if (SIZES.has(name)) return { size: SIZES.get(name) as number };
  if (name === "color") return { colour: palette.givenTo(command) };
  if (name === "normalcolor") return { colour: BLACK };

  if (name === "fontsize") return { size: orElse(points(first()), PLAIN_INK.size) };
  if (name === "scalefont" || name === "relscale") return { size: ink.size * orElse(Number.parseFloat(first()), 1) };
  if (name === "transparent" || name === "pgfsetfillopacity") return { opacity: orElse(Number.parseFloat(first()), 1) };
  if (name === "pdfrender") return rendering(first());
  if (name === "pdfliteral" || name === "special") return operators(first());
  // A macro that could not be followed may put things back.
  if (command.args.length === 0 && /colou?r|black|size|font$/i.test(name) && name !== "selectfont")
    return { colour: undefined, size: PLAIN_INK.size };
  return undefined;
}

/** The change that holds inside a command's last argument. */
export function appliedBy(command: Command, ink: Ink, palette: Palette): Partial<Ink> | undefined {
  const { name } = command;
  const first = (): string => rawText(argument(command));
  if (name === "textcolor") return { colour: palette.givenTo(command) };
  if (name === "colorbox" || name === "fcolorbox")
    return { ground: palette.givenTo(command, name === "colorbox" ? 0 : 1) };
  if (name === "texttransparent") return { opacity: orElse(Number.parseFloat(first()), 1) };
  if (name === "textpdfrender") return rendering(first());
  if (name === "scalebox" || name === "textscale")
    return { scale: ink.scale * orElse(Math.abs(Number.parseFloat(first())), 1) };
  if (name === "resizebox") return resized(command, points(first()), points(rawText(argument(command, 1))), ink);
  if (name === "adjustbox") return { ground: undefined, ...styled(first(), ink, palette) };
  if (/^(thanks|keywords|icmlkeywords|authornote)$/.test(name) && ink.place === "page") return { place: "aside" };
  return /^([hv]?phantom|hypersetup|pdfinfo|Description|BeginAccSupp|pdfcomment)$/.test(name)
    ? { place: "elsewhere" }
    : undefined;
}

/** What the options of a TikZ node, or of a box, do to the text in it. */
export function styled(options: string, ink: Ink, palette: Palette): Partial<Ink> {
  const change: { -readonly [Key in keyof Ink]?: Ink[Key] } = {};
  for (const [key, value] of settingsOf(options)) {
    const colour = palette.named(/^(text|color|coltext)$/.test(key) ? value : key);
    if (colour) change.colour = colour;
    else if (key === "opacity" || key === "text opacity") change.opacity = orElse(Number.parseFloat(value), 1);
    else if (key === "scale") change.scale = ink.scale * orElse(Math.abs(Number.parseFloat(value)), 1);
    else if (key === "font") change.size = orElse(points(/\\fontsize\{([^{}]*)/.exec(value)?.[1] ?? ""), ink.size);
  }
  return change;
}

/** Whether a node's options are all ones that draw nothing behind its text. */
export function hasNoGround(node: Command): boolean {
  return listItems(rawText(optionalArgument(node))).every((option) =>
    /^(white|overlay|above|below|left|right)$|^(text|color|font|anchor|align|text width|\w+ sep|[xy]shift|scale)\s*=/.test(
      option,
    ),
  );
}

function resized(command: Command, width: number, height: number, ink: Ink): Partial<Ink> {
  const content = command.args.at(-1)?.children ?? [];
  const characters = content.reduce((sum, node) => sum + (node.type === "text" ? node.text.trim().length : 0), 0);
  // Anything worth a word is at least ten characters wide.
  const byWidth = width / (CHARACTER_WIDTH * Math.max(characters, 10));
  const size = Math.min(orElse(byWidth, PLAIN_INK.size), orElse(height, PLAIN_INK.size));
  // The box may as well enlarge what is set very small inside it.
  return { scale: size < PLAIN_INK.size ? (ink.scale * size) / ink.size : Number.POSITIVE_INFINITY };
}

function rendering(options: string): Partial<Ink> | undefined {
  const mode = /TextRenderingMode\s*=\s*(\w+)/.exec(options)?.[1];
  return mode === undefined ? undefined : { paints: !/^(3|7|Invisible|Clip)$/.test(mode) };
}

/** Raw PDF operators: a rendering mode, a fill colour, or a return to the saved state. */
export function operators(code: string): Partial<Ink> | undefined {
  const mode = /\b(\d) Tr\b/.exec(code)?.[1];
  if (mode !== undefined) return { paints: mode !== "3" && mode !== "7" };
  if (/\bQ\b/.test(code)) return { paints: true, colour: BLACK };
  return /\d r?g\b/.test(code) ? { colour: /(?<![\d.])(1 1 1 rg|1 g)\b/.test(code) ? WHITE : undefined } : undefined;
}

function orElse(value: number, fallback: number): number {
  return Number.isNaN(value) ? fallback : value;
}
