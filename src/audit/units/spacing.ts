import { lazy, perObject } from "../../base/collections.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { ancestor, isNamed, plainText, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { formulasOf } from "../math/formulas.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import {
  appending,
  type Fix,
  isSetting,
  located,
  numberIn,
  type Place,
  placesIn,
  replacing,
  typedPassages,
} from "../type/places.ts";
import { isTable, numericTableTest } from "../type/surroundings.ts";
import { anyOf, firstWord, isListed, lastWord } from "../type/words.ts";

const quantity: () => RegExp = lazy(
  () =>
    new RegExp(
      String.raw`(?<number>(?<![\p{L}\d_$£€#]|\p{L}-|\d[.,:])\d+(?:[.,]\d+){0,3}|\uE000)` +
        String.raw`(?<unit>${anyOf("units", "letter-units")}|[\uE000\uE006][msgL])(?![\p{L}\d_]|-\d+\p{L}|\.\p{Ll})`,
      "gu",
    ),
);
const PANEL_OF: RegExp =
  /\b(fig(ure)?s?|tab(le)?s?|eq(uation|n)?s?|panels?|sec(tion)?s?|lines?|steps?|compounds?)\.?\s(\w+(,|,? and|--?)\s?)*$/i;
const TIME_CUE: RegExp =
  /^(takes?|took|taking|in|within|after|every|for|to|from|than|about|only|under|over|around|lasts?|of|is|was|at)$/;

const OF_LENGTH: RegExp =
  /\b(long|wide|high|tall|deep|away|apart|above|below|ahead|behind|(length|width|height|depth|distance|altitude|elevation|diameter|met(er|re))s?|radius|resolution|range)\b|\d\s?[ck]m\b/i;
const OF_TIME: RegExp = /\b((run)?times?|min(ute)?s?|hours?|seconds?|takes?|took|faster|slower)\b|\d\s?[hs]\b/i;

const TIMING: RegExp =
  /\b((run|wall)?tim(e|es|ing|eouts?)|latency|delays?|durations?|intervals?|windows?|periods?|clips?|long|min(ute)?s?|hours?|seconds?|takes?|took|lasts?|faster|slower|per|every|wait\w*|train\w*|runs?|ran)\b|\d\s?ms\b/i;
/** In "2p×3s" and "4s/2t", the letters abbreviate what is counted. */
const OTHER_COUNT: RegExp = /(?<![\p{L}\d.])\d{1,2}[a-fi-jln-rt-wyz](?!\p{L})/u;

export const spacing: Rule = {
  id: "units/spacing",
  level: "minor",
  summary: "No space between a number and its unit",
  description:
    "A unit stands apart from its number, by a thin space that cannot break. 7B, 3D, 4K, the 1990s, Figure 2h and " +
    "product names such as A100-80GB are not quantities, and 5m is one only where the words round it speak of length. " +
    "Where nothing shows that 2s or 3h is a time, it is reported only under the strict preset.",
  fix: "safe",
  examples: {
    valid: [
      { name: "Spaced", body: "It takes 10\\,ms and 4~GB." },
      { name: "Names", body: "Since the 1990s, 3D and 4K video has outgrown a 7B model on an A100-80GB (Figure 2h)." },
    ],
    invalid: [
      { name: "In text", body: "It takes 10ms\nand 4GB.", finds: ["10ms", "4GB"], fixed: "10\\,ms\nand 4\\,GB" },
      { name: "In math", body: "It takes $10\\mathrm{ms}$.", finds: ["takes"], fixed: "$10\\,\\mathrm{ms}$" },
    ],
  },
  check({ paper, report }: RuleContext): void {
    for (const problem of [...inText(paper), ...inMath(paper)]) report(problem);
  },
};

function problemAt(place: Place, number: string, unit: string, fix: Fix): Problem {
  return {
    ...located(place),
    title: `${number}${unit} has no space before its unit`,
    explanation: "Put a thin space, \\, between the number and the unit.",
    ...fix,
  };
}

function inText(paper: Paper): Problem[] {
  return placesIn(paper, typedPassages(paper), quantity()).flatMap((place) => {
    const { number: typed = "", unit: typedUnit = "" } = place.match.groups ?? {};
    const split = place.from + typed.length;
    const number = typed === "\uE000" ? numberIn(place.node)?.toString() : typed;
    const isMicro = /^[\uE000\uE006]/.test(typedUnit);
    const unit = isMicro ? `µ${typedUnit.slice(1)}` : typedUnit;
    if (isMicro && !/^(\$\\mu \$|\\textmu )$/.test(rawText([place.passage.nodeAt(split)]))) return [];
    if (number === undefined || isSetting(place) || !isQuantity(place, number, unit)) return [];
    const isGuess = isListed("letter-units", unit) && !isMeasured(place, number, unit);
    const isDoubtful = isGuess || numericTableTest(paper)(place.node);
    const fix =
      typed === "\uE000"
        ? replacing(place, split, split + 1, `\\,${unit.charAt(0)}`, isDoubtful)
        : appending(place, split, "\\,", isDoubtful);
    return [{ ...problemAt(place, number, unit, fix), level: isGuess ? "strict" : "minor" }];
  });
}

function isQuantity({ before, after, passage }: Place, number: string, unit: string): boolean {
  // The memory that names a graphics card's variant.
  if (/\b[A-Z]\d{2,4}[\s-]\(?$/.test(before) && unit === "GB") return false;
  if (/^0\d/.test(number) || passage.section?.role === "acknowledgements") return false;
  if (!isListed("letter-units", unit)) return true;
  if (PANEL_OF.test(before) || (before.endsWith("(") && after.startsWith(")") && number.length === 1)) return false;
  if (/^\s?[+=]/.test(after) || `${number}${unit}` === "300W") return false;
  if (/^\d$/.test(number) && OTHER_COUNT.test(`${before.slice(-8)} ${after.slice(0, 8)}`)) return false;
  const word = lastWord(before);
  if (unit === "m") return isInMetres(before, after);
  if (unit !== "s" || /[.,]\d\d?$/.test(number)) return true;
  // Decades, "100s of", 0s and 1s, orbitals and the plural of a product's number.
  if (/^\d{3}0$/.test(number) || (/^ of\b/.test(after) && /^10+$/.test(number.replace(",", "")))) return false;
  if (/^\d0$/.test(number) && (/^(the|early|late|mid|their|his|her|and)$/.test(word) || /['’`-]$/.test(before)))
    return false;
  if (/^[01]$/.test(number))
    return TIME_CUE.test(word) && !/^(of|is|to)$/.test(word) && !/^ (and|or|orbital|state)/.test(after);
  return !/^\p{Lu}{2}/u.test(word) && !/^ (orbital|state|electron|shell|level)/.test(after);
}

/** One letter after a whole number may be a label or an abbreviation, so something must show that it is a unit. */
function isMeasured({ before, after, passage, node }: Place, number: string, unit: string): boolean {
  if (/[.,]/.test(number) || unit === "m") return true;
  const isCued = TIME_CUE.test(lastWord(before));
  if (!/^[sh]$/.test(unit)) return isCued || number.length > 1;
  const table = passage.kind === "cell" ? ancestor(node, isTable) : undefined;
  return isCued || TIMING.test(`${before} ${after}`) || (table !== undefined && speaksOfTime(table));
}

const speaksOfTime: (table: Node) => boolean = perObject((table) => TIMING.test(plainText(table)));

/** An m is as often minutes or millions, which a space would turn into metres. So the words round it must tell. */
function isInMetres(before: string, after: string): boolean {
  if (after.startsWith("/s")) return true;
  const near = `${before} ${after}`;
  return !isListed("counted-things", firstWord(after)) && OF_LENGTH.test(near) && !OF_TIME.test(near);
}

function inMath(paper: Paper): Problem[] {
  return placesIn(paper, formulasOf(paper), /(?<![\p{L}\d._^])\d+(?:\.\d+)?(?= ?\uE004)/gu).flatMap((place) => {
    const unit = uprightText(place.passage.nodeAt(place.to + place.after.indexOf("\uE004")));
    const isUnit =
      isListed("units", unit) ||
      (isListed("letter-units", unit) && /^ ?\uE004$/.test(place.after) && place.match[0].length > 1);
    const isFunction = /^ ?\uE004 ?[({_]/.test(place.after);
    return isUnit && !isFunction ? [problemAt(place, place.match[0], unit, appending(place, place.to, "\\,"))] : [];
  });
}

/** Spaces are kept, since one inside `\text` does set the unit apart. */
function uprightText(node: Node): string {
  if (node.type === "group") return isNamed(node.children[0], "rm") ? rawText(node.children.slice(1)) : "";
  return isNamed(node, "mathrm", "text", "textrm", "mbox") ? rawText(node.args[0]) : "";
}
