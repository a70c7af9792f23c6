// For a work that nobody else describes: its own entry, changed in the ways that services' records differ from entries.
import type { Held } from "../../test/support/scholar-server.ts";
import type { Chance } from "./chance.ts";

type Variation = readonly [percent: number, vary: (held: Held, chance: Chance) => Partial<Held>];

function eachName(change: (name: string) => string): Variation[1] {
  return ({ authors }) => ({ authors: authors.map(change) });
}

const VARIATIONS: readonly Variation[] = [
  [30, eachName((name) => name.replace(/(?<=, .*)(\p{Lu})\p{Ll}+/gu, "$1."))],
  [15, eachName((name) => name.replace(/(, \S+) .*/, "$1"))],
  [30, eachName((name) => name.replace(/([äöü])/g, (letter) => `${letter.normalize("NFD")[0]}e`))],
  [30, eachName((name) => name.normalize("NFD").replace(/\p{M}/gu, ""))],
  [30, eachName((name) => name.replace(/^(.+)[ -](\S+), (.*)/, "$2, $3 $1"))],
  [5, eachName((name) => name.toUpperCase())],
  [5, eachName((name) => name.replace(/^(.*), (.*)$/, "$2, $1"))],
  [4, ({ authors }) => ({ authors: authors.slice(0, 1) })],
  [3, () => ({ authors: [] })],
  [8, ({ authors }) => ({ authors: [...authors, "Okafor, Ngozi"] })],
  [10, ({ title }) => ({ title: title.toUpperCase() })],
  [30, ({ title }) => ({ title: title.toLowerCase().replaceAll("-", " ") })],
  [20, ({ title }) => ({ title: title.replace(" and ", " &amp; ").replace(/iz(ation|e|ing)\b/g, "is$1") })],
  [10, ({ title }) => ({ title: title.replace(/\b[A-Za-z]{6,}$/, "<i>$&</i><sup>1</sup>") })],
  [10, ({ title }) => ({ title: title.replace(/^(the|an?|on) /i, "") })],
  [50, ({ title }) => ({ title: title.replace(/: .*/, ""), subtitle: /: (.*)/.exec(title)?.[1] })],
  [35, () => ({ subtitle: undefined })],
  [5, ({ subtitle }) => ({ subtitle: subtitle ?? "Extended Abstract" })],
  [25, ({ year }, chance) => ({ year: year && year + (chance.happens(50) ? 1 : -1) })],
  [30, ({ venue }) => ({ venue: venue?.replace(/\b(\p{L}{4})\p{L}{2,}/gu, "$1.").replace(/ (of|on|the)(?= )/g, "") })],
];

export function varied(held: Held, chance: Chance): Held {
  let result = held;
  for (const [percent, vary] of VARIATIONS)
    if (chance.happens(percent)) result = { ...result, ...vary(result, chance) };
  return result;
}
