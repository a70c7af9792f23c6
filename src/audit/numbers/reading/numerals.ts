// Numbers as they are written, and when two of them say the same.
import { allMatches } from "../../../base/matches.ts";

export interface Numeral {
  /** The sign, digits and exponent as written; `from` and `to` are their place in the text. */
  readonly text: string;
  readonly from: number;
  readonly to: number;
  /** Where the unit ends, or `to`. */
  readonly end: number;
  readonly value: number;
  readonly decimals: number;
  /** What one in the last place is worth: 0.1 for 91.2. */
  readonly step: number;
  /** Significant digits. */
  readonly digits: number;
  /** "%", "points", "×", a short unit such as "ms" or "M", or "". */
  readonly unit: string;
}

const NUMERAL: RegExp = new RegExp(
  [
    // Not part of a name (GPT-3.5, P@10), a version or a script.
    String.raw`(?<![\p{L}\d_^@#]|\d\.|\p{L}[-./]|[_^]\{[-+]?|[_^][-+])`,
    String.raw`(?<sign>(?<![-\d%)\p{L}] ?)[-+] ?|(?<=\p{L} )[-+])?`,
    String.raw`(?:(?<whole>[1-9]\d{0,2}(?:[,\u202F]\d{3}){1,5}(?!\d)|\d{1,18})`,
    String.raw`(?:(?:\.|(?<![(\[{,]\d+),(?=\d\d?(?![\d,)\]}]|\.\d)))(?<fraction>\d{1,18}))?|\.(?<bare>\d{1,18}))`,
    String.raw`(?:[eE](?<power>[-+]?\d{1,2})| ?[×·] ?10\^\{?(?<tens>[-+]?\d{1,2})\}?`,
    String.raw`|(?<=(?<![\d.])10)\^\{?(?<alone>[-+]?\d{1,2})\}?)?(?!\.?\d)`,
  ].join(""),
  "gu",
);
const UNIT: RegExp = new RegExp(
  String.raw`[\s\u202F-]{0,2}(?:(?<points>(?:(?:percentage|percent|%)[ -]?)?(?:points?|pts?)\b|p\.?p\b)` +
    String.raw`|(?<percent>%|per ?cent\b)|(?<times>×(?! ?\d)|x\b|times\b|fold\b)` +
    String.raw`|(?<short>(?:[kKMBGT]|[KMGT]i?B|[mμn]?s|sec|seconds?|min|minutes?|h|hours?|days?|dB|[kMG]?Hz|[cmk]?m|[mk]?[WJ]|million|billion)\b))`,
  "uy",
);
const SAME_UNITS: Readonly<Record<string, string>> = {
  k: "K",
  million: "M",
  billion: "B",
  sec: "s",
  second: "s",
  seconds: "s",
  minute: "min",
  minutes: "min",
  hour: "h",
  hours: "h",
  day: "days",
};
/** Room for the error of binary fractions. */
const SLACK: number = 1 + 1e-6;

/** The same text, character for character, with one kind of blank and one of minus. */
export function levelled(text: string): string {
  return text.replaceAll("\u00A0", " ").replaceAll("−", "-");
}

export function numeralsIn(text: string): Numeral[] {
  if (!/\d/.test(text)) return [];
  return allMatches(text, NUMERAL).flatMap((match) => {
    const {
      sign = "",
      whole = "",
      bare,
      fraction = bare ?? "",
      tens,
      alone,
      power = tens ?? alone ?? "0",
    } = match.groups ?? {};
    const to = match.index + match[0].length;
    const { unit, end } = unitAt(text, to);
    if (unit === "" && /\p{Script=Latin}/u.test(text.charAt(to))) return [];
    const integer = alone ? "1" : whole.replace(/\D/g, "");
    return {
      text: match[0],
      from: match.index,
      to,
      end,
      value: Number(`${sign.trim()}${integer || 0}.${fraction || 0}e${power}`),
      decimals: fraction.length,
      step: 10 ** (Number(power) - fraction.length),
      digits: (fraction ? integer + fraction : integer.replace(/0+$/, "")).replace(/^0+/, "").length,
      unit,
    };
  });
}

function unitAt(text: string, index: number): { unit: string; end: number } {
  UNIT.lastIndex = index;
  const match = UNIT.exec(text);
  const { points, percent, times, short = "" } = match?.groups ?? {};
  const unit = points ? "points" : percent ? "%" : times ? "×" : (SAME_UNITS[short] ?? short);
  return { unit, end: index + (match?.[0].length ?? 0) };
}

export function isWithin(a: number, b: number, tolerance: number): boolean {
  return Math.abs(a - b) <= tolerance * SLACK + Math.abs(a) * 1e-12;
}

/**
 * The factor by which `held` must be multiplied to round to `said`: 1, or 100 for a fraction said as a percentage, or
 * 0.01 for the reverse. Undefined when they differ by more than the rounding of the coarser one.
 */
export function scaleBetween(said: Numeral, held: Numeral): number | undefined {
  return scalesFor(said, held).find((scale) =>
    isWithin(said.value, held.value * scale, Math.max(said.step, held.step * scale) / 2),
  );
}

export function scalesFor(said: Numeral, held: Numeral): number[] {
  if (held.unit === "" && Math.abs(held.value) <= 1 && held.decimals >= 2 && /^(%|)$/.test(said.unit)) return [1, 100];
  return said.unit === "" && Math.abs(said.value) <= 1 && said.decimals >= 2 ? [1, 0.01] : [1];
}

/** A value with as many decimals as `model`, and its separators. */
export function writtenLike(value: number, model: Numeral, decimals: number = model.decimals): string {
  const useGrouping = /\d,\d{3}/.test(model.text);
  const places = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const text = Number(value.toPrecision(13)).toLocaleString("en-US", { ...places, useGrouping });
  if (/^[-+]?\./.test(model.text)) return text.replace(/^(-?)0\./, "$1.");
  return /,\d\d?$/.test(model.text) ? text.replace(".", ",") : text;
}
