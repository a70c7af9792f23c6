// Just enough of xcolor to tell whether ink can be seen on its ground.
import { nameSet } from "../../../base/collections.ts";
import type { Command } from "../../../paper/latex/nodes.ts";
import { optionalArgument, rawText, requiredArguments } from "../../../paper/latex/tree.ts";

/** Red, green and blue, from 0 to 1. */
export type Colour = readonly number[];

export const WHITE: Colour = [1, 1, 1];
export const BLACK: Colour = [0, 0, 0];
const GREY: Colour = [0.5, 0.5, 0.5];
const NAMED: Readonly<Record<string, Colour>> = {
  white: WHITE,
  White: WHITE,
  black: BLACK,
  Black: BLACK,
  gray: GREY,
  Gray: GREY,
  lightgray: [0.75, 0.75, 0.75],
};
const OFF_WHITES: ReadonlySet<string> = nameSet(
  "Snow Snow1 GhostWhite WhiteSmoke Ivory Ivory1 FloralWhite MintCream Azure Azure1",
);
/** A tint this weak is next to white, whatever it is a tint of. */
const WEAKEST_TINT: number = 5;

/** The greatest difference in any one channel. */
export function contrast(a: Colour, b: Colour): number {
  return Math.max(...a.map((value, channel) => Math.abs(value - (b[channel] ?? 0))));
}

/** The colours that a paper has defined so far. */
export class Palette {
  readonly #defined = new Map<string, Colour | undefined>();

  /** Takes note of a `\definecolor` or `\colorlet`. */
  define(command: Command): void {
    const [name = "", first = "", second] = requiredArguments(command).map((group) => rawText(group).trim());
    const colour = second === undefined ? this.named(first) : inModel(first, second);
    // One that is white in only one branch, or only if it is not yet defined, is not known.
    const isUnsure = command.maybe || (command.name === "providecolor" && this.#defined.has(name));
    this.#defined.set(name, isUnsure ? undefined : colour);
  }

  /** The colour that `\color`, `\colorbox` and their kin are given. Undefined when it is not known. */
  givenTo(command: Command, index: number = 0): Colour | undefined {
    const model = rawText(optionalArgument(command)).trim();
    const value = rawText(requiredArguments(command)[index]).trim();
    return model === "" || model === "named" ? this.named(value) : inModel(model, value);
  }

  /** A name, or a mixture such as "black!2". */
  named(expression: string): Colour | undefined {
    const [first = "", ...rest] = expression.replace(/^-|\s/g, "").split("!");
    let colour = this.#plain(first);
    for (let at = 0; at < rest.length; at += 2) {
      const percent = Number(rest[at]);
      const other = this.#plain(rest[at + 1] || "white");
      const own = colour ?? (percent <= WEAKEST_TINT ? BLACK : undefined);
      const mixed = own?.map((value, channel) => (value * percent + (other?.[channel] ?? 0) * (100 - percent)) / 100);
      colour = percent >= 0 && (other || 100 - percent <= WEAKEST_TINT) ? mixed : undefined;
    }
    return expression.startsWith("-") ? colour?.map((value) => 1 - value) : colour;
  }

  #plain(name: string): Colour | undefined {
    if (this.#defined.has(name)) return this.#defined.get(name);
    return OFF_WHITES.has(name) ? [0.98, 0.98, 0.98] : Object.hasOwn(NAMED, name) ? NAMED[name] : undefined;
  }
}

function inModel(model: string, specification: string): Colour | undefined {
  const values =
    model === "HTML"
      ? (specification.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16))
      : specification.split(/[,\s]+/).map(Number);
  const [first = 0, second = 0, third = 0, fourth = 0] = values;
  const three = [first, second, third];
  if (values.length === 0 || values.some(Number.isNaN)) return undefined;
  if (model === "rgb") return three;
  if (model === "RGB" || model === "HTML") return three.map((value) => value / 255);
  if (model === "gray" || model === "Gray") return WHITE.map(() => (model === "gray" ? first : first / 15));
  if (model === "cmy" || model === "cmyk") return three.map((value) => Math.max(0, 1 - value - fourth));
  return /^[hH]sb$/.test(model) && second === 0 ? WHITE.map(() => third) : undefined;
}
