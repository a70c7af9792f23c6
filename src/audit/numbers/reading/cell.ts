import type { Node } from "../../../paper/latex/nodes.ts";
import type { Span } from "../../../paper/source.ts";
import { levelled, type Numeral, numeralsIn } from "./numerals.ts";
import { type Mark, printedOf } from "./printed.ts";

/** A number in a table cell. */
export interface CellValue extends Numeral {
  readonly at: Span;
  readonly node: Node;
  readonly marks: readonly Mark[];
  /** After ±, in a subscript, or in parentheses. */
  readonly deviation: Numeral | undefined;
  /** Written with <, > or ∼. */
  readonly isRough: boolean;
}

export interface CellContent {
  readonly text: string;
  /** None for a cell of words; several for "71.2 / 68.0". */
  readonly values: readonly CellValue[];
  /** Nothing, a dash, "N/A" and the like. */
  readonly isBlank: boolean;
}

const BLANK: RegExp = /^(?:[-–—/?*†‡\s]*|n\/?\.?a\.?|oo[mt]|t\.?\/?o\.?|nan|timeout|n\.?r\.?)$/i;
/** Scripts, bracketed remarks, a deviation, and a change after an arrow. */
const REMARK: RegExp =
  /[_^]\{[^{}]{0,60}\}|[_^]\S|\([^()]{0,60}\)|\[[^[\]]{0,60}\]|(?:±|\+\/?-|[↑↓▲▼]|(?<=[\d%] ?)\+(?! )|(?<=[\d%] )-(?! ))\s{0,2}[-+]?[\d.]+(?:e-?\d+)?/g;
const DEVIATION: RegExp = /^[\s_^{(]*(?:±|\+\/?-)\s*([\d.]+)|^\s*(?:_\{|\()\s*([\d.]+)%?\s*[)}]/;
const DECORATION: RegExp = /^[\s*†‡§¶⋆$€£%<>≤≥∼≈↑↓°\uE002]*$/;
const LONGEST_NUMERIC_CELL: number = 120;

export function contentOf(nodes: readonly Node[]): CellContent {
  const printed = printedOf(nodes);
  const text = levelled(printed.text);
  const isBlank = BLANK.test(text);
  if (isBlank || text.length > LONGEST_NUMERIC_CELL || !/\d/.test(text)) return { text, values: [], isBlank };

  const all = numeralsIn(text);
  const bare = text.replace(REMARK, (remark) => " ".repeat(remark.length));
  const main = all.filter(({ from, text: written }) => /[\d.]/.test(bare.charAt(from + written.search(/[\d.]/))));
  const gaps = [...main, undefined].map((next, index) => bare.slice(main[index - 1]?.end ?? 0, next?.from));
  const isNumeric = gaps.every((gap, index) => {
    const isInner = index > 0 && index < main.length;
    return isInner ? /[/|]/.test(gap) && DECORATION.test(gap.replace(/[/|]/, "")) : isEdge(gap, index);
  });
  const values = (isNumeric ? main : []).map((numeral, index): CellValue => {
    const firstDigit = numeral.from + numeral.text.search(/\d/);
    const [, afterSign, bracketed] = DEVIATION.exec(text.slice(numeral.end)) ?? [];
    return {
      ...numeral,
      unit: numeral.unit || (gaps[index + 1]?.includes("%") ? "%" : ""),
      at: printed.spanOf(numeral.from, numeral.to),
      node: printed.nodeAt(firstDigit),
      marks: printed.marksAt(firstDigit),
      deviation: numeralsIn(afterSign ?? bracketed ?? "")[0],
      isRough: /[<>≤≥∼≈]/.test(gaps[index] ?? ""),
    };
  });
  return { text, values, isBlank };
}

/** "71.2 / –" still has its first value in its place; "– / 68.0" has not. */
function isEdge(gap: string, index: number): boolean {
  return DECORATION.test(index === 0 ? gap : gap.replace(/\/\s*[-–—]+/, ""));
}
