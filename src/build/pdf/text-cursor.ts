import type { PDFObject } from "pdf-lib";
import { perObject } from "../../base/collections.ts";
import type { Box } from "../pdf.ts";
import { IDENTITY, type Matrix, NO_BOX, placed, product, union } from "./geometry.ts";
import { entry, items, numberOf, numbersOf } from "./objects.ts";
import type { Operand } from "./operations.ts";

/** The part of the graphics state that places text. */
export interface TextStyle {
  readonly font: PDFObject | undefined;
  readonly size: number;
  readonly leading: number;
  readonly letterSpace: number;
  readonly wordSpace: number;
  readonly stretch: number;
}

export const PLAIN_STYLE: TextStyle = {
  font: undefined,
  size: 0,
  leading: 0,
  letterSpace: 0,
  wordSpace: 0,
  stretch: 1,
};

/** In ems: the height of a capital. */
const ASCENT: number = 0.7;
const LAST_CODE: number = 0xffff;

/** Where the next glyph goes. */
export class TextCursor {
  #line: Matrix = IDENTITY;
  #advance = 0;

  startAt(matrix: Matrix): void {
    this.#line = matrix;
    this.#advance = 0;
  }

  moveBy(x: number, y: number): void {
    this.startAt(product([1, 0, 0, 1, x, y], this.#line));
  }

  /** Sets strings and the kerns between them, and gives their bounds. */
  show(operands: readonly Operand[], style: TextStyle, toPage: Matrix): { box: Box; glyphs: number } {
    const { bytes, widthOf } = style.font ? metricsOf(style.font) : { bytes: 1, widthOf: (): number => 0 };
    const matrix = product(this.#line, toPage);
    let box = NO_BOX;
    let glyphs = 0;
    for (const operand of operands) {
      if (typeof operand === "number") this.#advance -= (operand / 1000) * style.size * style.stretch;
      if (typeof operand !== "string") continue;
      const start = this.#advance;
      for (let at = 0; at < operand.length; at += bytes) {
        const code = bytes === 2 ? operand.charCodeAt(at) * 256 + operand.charCodeAt(at + 1) : operand.charCodeAt(at);
        const space = style.letterSpace + (bytes === 1 && code === 32 ? style.wordSpace : 0);
        this.#advance += (widthOf(code) * style.size + space) * style.stretch;
        glyphs++;
      }
      if (/[^ ]/.test(operand)) box = union(box, placed([start, 0, this.#advance, ASCENT * style.size], matrix));
    }
    return { box, glyphs };
  }
}

interface Metrics {
  /** For each character. */
  readonly bytes: 1 | 2;
  /** In ems. Zero where the font does not say, which can hide an overflow but not invent one. */
  widthOf(code: number): number;
}

const metricsOf: (font: PDFObject) => Metrics = perObject((font): Metrics => {
  const [descendant] = items(entry(font, "DescendantFonts"));
  if (descendant) {
    const widths = compositeWidths(items(entry(descendant, "W")));
    const usual = numberOf(entry(descendant, "DW")) ?? 1000;
    return { bytes: 2, widthOf: (code) => (widths.get(code) ?? usual) / 1000 };
  }
  const widths = numbersOf(entry(font, "Widths"));
  const first = numberOf(entry(font, "FirstChar")) ?? 0;
  const [scale = 0.001] = numbersOf(entry(font, "FontMatrix"));
  return { bytes: 1, widthOf: (code) => (widths[code - first] ?? 0) * scale };
});

/** The list holds `first [widths]` and `first last width`. */
function compositeWidths(list: readonly (PDFObject | undefined)[]): Map<number, number> {
  const widths = new Map<number, number>();
  for (let at = 0; at < list.length; ) {
    const first = Math.max(0, numberOf(list[at]) ?? 0);
    const last = numberOf(list[at + 1]);
    if (last === undefined) {
      for (const [index, width] of numbersOf(list[at + 1]).entries()) widths.set(first + index, width);
    } else {
      for (let code = first; code <= Math.min(last, LAST_CODE); code++) widths.set(code, numberOf(list[at + 2]) ?? 0);
    }
    at += last === undefined ? 2 : 3;
  }
  return widths;
}
