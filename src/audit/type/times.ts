import { lazy } from "../../base/collections.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { formulasOf } from "../math/formulas.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { type Fix, located, numberIn, type Place, placesIn, replacing, typedPassages } from "./places.ts";
import { isInHeading, numericTableTest } from "./surroundings.ts";
import { firstWord, isListed } from "./words.ts";

const LETTER_X: RegExp = /(?<=[\d\uE000][kKM]?\s?)[xX](?!\p{Ll})/gu;
/** The whole number before the x, which is not the tail of a name such as RN50x4 or ViT-2x. */
const LEFT: RegExp = /(?:(?<![\p{L}\d._]|\p{L}-)(?:\d+[xX])*(?<number>\d+(?:\.\d+)?)[kKM]?|\uE000)(?<space>\s?)$/u;
const SECOND_SIDE: RegExp = /^\s?(?:\d+(?:\.\d+)?(?:[kK]|px|[cmn]?m)?(?![\p{L}\d])|\d+[xX]\d|\uE000)/u;
const HARDWARE: RegExp = /^\s?([A-Z]\d{2,}|NVIDIA|Nvidia|RTX|GTX|Tesla|Intel|AMD|TPU|GPU|CPU)/;
const SIZES_IN_MATH: RegExp = /(?<=^(?:\d{1,9} ?x ?){0,3}\d{1,9} ?)x(?=(?: ?\d{1,9} ?x){0,3} ?\d+$)/g;
const BEFORE_POWER_OF_TEN: RegExp = /(?<=(?<![\p{L}\d^_])[\d.]{1,9} ?)x(?= ?10 ?\^)/gu;

export const times: Rule = {
  id: "type/times",
  level: "minor",
  summary: "The letter x for a multiplication sign",
  description:
    "Sizes and factors take ×. Names such as 8x7B, RN50x4 and 10x Genomics, hexadecimal numbers and algebra are " +
    "left alone.",
  fix: "safe",
  examples: {
    valid: [
      { name: "The sign", body: "A $3\\times3$ kernel is 2$\\times$ faster." },
      { name: "Names, addresses and algebra", body: "Mixtral 8x7B reads 0x10 on x86 and solves $2x + 1$." },
    ],
    invalid: [
      {
        name: "A factor, or a name",
        body: "\\begin{tabular}{ll}Model & 11x\\end{tabular}",
        finds: ["11x"],
        level: "strict",
        fixed: "11$\\times$",
      },
      { name: "A size", body: "We crop to 224x224 pixels.", finds: ["224x224"], fixed: "224$\\times$224 pixels" },
      { name: "A factor", body: "It is 3.5x faster.", finds: ["3.5x"], fixed: "3.5$\\times$ faster" },
      { name: "In math", body: "A $3x3$ kernel.", finds: ["kernel"], fixed: "$3\\times 3$" },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const problemAt = (place: Place, fix: Fix): Problem => ({
      ...located(place),
      title: "The letter x stands for a multiplication sign",
      explanation: "Write \\times, in math.",
      ...fix,
    });
    const passages = typedPassages(paper);
    for (const place of placesIn(paper, passages, LETTER_X).filter(isSign)) {
      // A bookmark cannot hold math.
      const isDoubtful = isInHeading(place.node) || numericTableTest(paper)(place.node);
      // Alone in a cell, "11x" may as well be a model's name.
      const mayBeName = /^\s*\d+x\s*$/.test(place.passage.text);
      report({
        ...problemAt(place, withSign(place, isDoubtful || mayBeName)),
        ...(mayBeName ? { level: "strict" } : {}),
      });
    }
    const factors = lazy(
      () =>
        new Set<Node | undefined>(
          placesIn(paper, passages, /\uE000(?= [a-z])/g)
            .filter(({ after }) => isListed("after-factor", firstWord(after)))
            .map(({ node }) => node),
        ),
    );
    const formulas = formulasOf(paper).filter(({ text }) => /^\d/.test(text));
    const inMath = [
      ...placesIn(paper, formulas, SIZES_IN_MATH, /x/),
      ...placesIn(paper, formulasOf(paper), BEFORE_POWER_OF_TEN, /x ?10/),
      ...placesIn(paper, formulas, /(?<=^[\d.]{1,9} ?)x$/g).filter(({ node }) => factors().has(node.parent)),
    ];
    for (const place of inMath) {
      report(
        problemAt(place, replacing(place, place.from, place.to, /^\d/.test(place.after) ? "\\times " : "\\times")),
      );
    }
  },
};

function isSign({ match: [letter], before, after, passage, from }: Place): boolean {
  const left = LEFT.exec(before);
  if (left === null) return false;
  const { number, space } = left.groups ?? {};
  if (number === "0" || /^0\d/.test(number ?? "")) return false;
  const isNumber = number !== undefined || numberIn(passage.nodeAt(from - 1 - (space?.length ?? 0))) !== undefined;
  if (SECOND_SIDE.test(after) && (space !== "") === /^\s/.test(after)) return true;
  if (!isNumber) return false;
  if (HARDWARE.test(after)) return letter === "x";
  if (/^[\p{L}\d]/u.test(after)) return false;
  if (isListed("after-factor", firstWord(after))) return true;
  const isAlgebra =
    /^\s?[+=<>*]|^\s[-−]\s/.test(after) || (/[+=]\s?$/.test(before.slice(0, left.index)) && passage.kind !== "cell");
  const isProduct =
    /^\s(Genomics|Chromium|Visium|Xenium)/.test(after) ||
    /^(\d{3}[1-9]|\d\d[1-9]\d|[2-9][1-9]00|802\.\d+)$/.test(number ?? "");
  return letter === "x" && space === "" && !isAlgebra && !isProduct;
}

/** Beside a formula, the sign joins it. */
function withSign(place: Place, isDoubtful: boolean): Fix {
  const fix = replacing(place, place.from, place.to, "$\\times$", isDoubtful);
  const { at, before, after } = place;
  const joinsLeft = before.endsWith("\uE000") && at.file.text.charAt(at.start - 1) === "$";
  const joinsRight = after.startsWith("\uE000") && at.file.text.charAt(at.end) === "$";
  if (fix.fix === undefined || !(joinsLeft || joinsRight)) return fix;
  const span = { ...at, start: at.start - Number(joinsLeft), end: at.end + Number(joinsRight) };
  return { ...fix, fix: [{ at: span, text: `${joinsLeft ? "" : "$"}\\times${joinsRight ? " " : "$"}` }] };
}
