// Lengths and key lists as authors type them. All lengths here are in TeX points.
import { listItems } from "../latex/tree.ts";

export const POINTS_PER_INCH: number = 72.27;

const UNITS: Readonly<Record<string, number>> = {
  pt: 1,
  bp: POINTS_PER_INCH / 72,
  px: POINTS_PER_INCH / 72,
  pc: 12,
  in: POINTS_PER_INCH,
  cm: POINTS_PER_INCH / 2.54,
  mm: POINTS_PER_INCH / 25.4,
  // As in a 10 pt font.
  em: 10,
  ex: 4.4,
};
const TERM: RegExp =
  /^([+-]?)(\d+[.,]?\d*|[.,]\d+)?(?:(?:true)?(pt|bp|px|pc|in|cm|mm|em|ex)|\\([a-zA-Z]+))(?:([*/])(\d+\.?\d*))?$/;
const FIRST_TERM: RegExp = /^[ =]*([+-]? ?(?:[\d.,]+ ?(?:true ?)?[a-z]{2}|[\d.,]* ?\\[a-zA-Z]+))/;
const LONGEST_LENGTH: number = 200;
/** As in a 10 pt font. */
const LINE: number = 12;
const SKIPS: ReadonlyMap<string, number> = new Map([
  ["baselineskip", LINE],
  ["bigskipamount", 12],
  ["medskipamount", 6],
  ["smallskipamount", 3],
]);

/** The value of a length such as `\linewidth`, named without its backslash. */
export type Registers = (name: string) => number | undefined;

/** "3cm", "0.5\linewidth", "\dimexpr\textwidth/2-1em\relax". Undefined for whatever it cannot work out. */
export function lengthOf(typed: string | undefined, registers: Registers = () => undefined): number | undefined {
  if (typed === undefined || typed.length > LONGEST_LENGTH) return undefined;
  // A factor before \dimexpr would apply to the whole sum, and is left in so that the term fails.
  const terms = typed.replace(/^[\s{]*\\dimexpr|\\relax|[\s{}]/g, "").split(/(?<=.)(?=[+-])/);
  let sum = 0;
  for (const term of terms) {
    const [, sign, factor = "1", unit, register, operator, operand = "1"] = TERM.exec(term) ?? [];
    const base = unit ? UNITS[unit] : register ? registers(register) : undefined;
    if (base === undefined) return undefined;
    const value = Number(factor.replace(",", ".")) * base * Number(operand) ** (operator === "/" ? -1 : 1);
    sum += sign === "-" ? -value : value;
  }
  return Number.isFinite(sum) ? sum : undefined;
}

/**
 * The length that a text starts with, as in "= -2mm plus 1pt", for telling tight from wide.
 * An unknown register counts as a line where it has a sign or a factor, and is not guessed at otherwise.
 */
export function roughLengthOf(typed: string): number | undefined {
  const term = FIRST_TERM.exec(typed.slice(0, LONGEST_LENGTH).replace(/\s+/g, " "))?.[1]?.trim();
  return lengthOf(term, (name) => SKIPS.get(name) ?? (term?.startsWith("\\") ? undefined : LINE));
}

/** "width=3cm, clip" in the order typed. A key with no value has "true". */
export function settingsOf(list: string): Map<string, string> {
  return new Map(
    listItems(list).map((item) => {
      const equals = item.indexOf("=");
      if (equals < 0) return [item, "true"];
      const value = item.slice(equals + 1).trim();
      return [item.slice(0, equals).trim(), /^\{[^{}]*\}$/.test(value) ? value.slice(1, -1).trim() : value];
    }),
  );
}
