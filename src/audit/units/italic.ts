import { lazy } from "../../base/collections.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import type { Paper } from "../../paper/model.ts";
import { formulasOf, THIN_SPACE } from "../math/formulas.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { located, type Place, placesIn, replacing, typedPassages } from "../type/places.ts";
import { anyOf, isListed } from "../type/words.ts";

/** A unit that closes a formula or a phrase in it, with what it is divided by or raised to. */
const unit: () => RegExp = lazy(
  () =>
    new RegExp(
      String.raw`(?<=(?:^|[\d}])[\s]{0,3}(?:μ ?)?)(?!μ)(?:${anyOf("units", "letter-units")}|K)(?:/(?:s|h|m|kg|cm|Hz))?` +
        String.raw`(?=(?:\^(?:\d|\{-?\d\}))?\s*(?:$|[,.;)×±]))`,
      "gu",
    ),
);
/** A number that stands alone or after a relation, so that it is no coefficient in a sum. */
const NUMBER: RegExp =
  /(?:^|[=<>≤≥≈∼±×,(\uE006]|\d\s?-)\s*[-+]?(?<digits>\d+(?:\.\d+)?|10\^(?:\d|\{-?\d+\}))(?<gap>\s*)(?<micro>μ ?)?$/;
const LONE_LETTER: RegExp = /(?<![a-zA-Z]|[\dμ]\s{0,3}|\/)[a-zA-Z](?![a-zA-Z])/g;

export const italic: Rule = {
  id: "units/italic",
  level: "minor",
  summary: "A unit in math italic",
  description:
    "In math, ms reads as m times s. The rule reports a unit that follows a number, unless it could be a product " +
    "of letters that the paper uses as variables.",
  fix: "safe",
  examples: {
    valid: [
      { name: "Upright", body: "It takes $10\\,\\mathrm{ms}$, or $10$~ms." },
      {
        name: "A product of variables",
        body: "An $n \\times m$ grid has $2nm$ edges, and a $7B$ model reads $4K$ of them.",
      },
    ],
    invalid: [
      { name: "After a number", body: "It takes $t = 10 ms$.", finds: ["10 ms"], fixed: "$t = 10\\,\\mathrm{ms}$" },
      { name: "A formula of its own", body: "The gap is 5~$\\mu m$.", finds: ["gap"], fixed: "$\\mu \\mathrm{m}$" },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const formulas = formulasOf(paper);
    const variables = lazy(
      () => new Set(formulas.flatMap(({ text }) => (text.length > 1 ? (text.match(LONE_LETTER) ?? []) : [text]))),
    );
    const afterNumber = lazy(() => formulasAfterNumbers(paper));
    for (const place of placesIn(paper, formulas, unit())) {
      const typed = place.match[0];
      const number = NUMBER.exec(place.before)?.groups;
      const isAlone = /^\s*(μ ?)?$/.test(place.before) && afterNumber().has(place.node.parent);
      if ((number === undefined && !isAlone) || !isUnit(place, number, variables)) continue;
      const isTight = number !== undefined && number.micro === undefined && /^ ?$/.test(number.gap ?? "");
      const from = place.from - (isTight ? (number.gap?.length ?? 0) : 0);
      const upright = `${isTight ? "\\," : ""}\\mathrm{${typed}}`;
      report({
        ...located(place),
        title: `The unit "${/μ ?$/.test(place.before) ? "µ" : ""}${typed}" is set in math italic`,
        explanation: `Write \\mathrm{${typed}}, after a thin space, so that it does not read as a variable.`,
        ...replacing(place, from, place.to, upright),
      });
    }
  },
};

function formulasAfterNumbers(paper: Paper): ReadonlySet<Node | undefined> {
  const places = placesIn(paper, typedPassages(paper), /(?<=(?<![\p{L}\d-])\d{1,9}(?:\.\d{1,9})?\s?)\uE000/gu);
  return new Set(places.map(({ node }) => node));
}

function isUnit(
  { match: [typed], before, after }: Place,
  number: Record<string, string | undefined> | undefined,
  variables: () => ReadonlySet<string>,
): boolean {
  const { digits = "", gap = "" } = number ?? {};
  const isSpaced = gap.includes(THIN_SPACE) || gap.includes("\u00A0");
  const isMicro = /μ ?$/.test(before);
  // A measurement is seldom a one-digit whole number, and a coefficient nearly always is.
  const isMeasured = digits.length > 1;
  if (typed === "K") return isSpaced && !variables().has("K");
  if (isMicro)
    return /^[msg]$/.test(typed) && (number === undefined || isMeasured || isSpaced || !variables().has(typed));
  if (isListed("letter-units", typed)) {
    return !variables().has(typed) && (isSpaced || isMeasured || (number === undefined && after.startsWith("^")));
  }
  const mayBeProduct = typed.length <= 3 && [...typed.replace("/", "")].every((letter) => variables().has(letter));
  return (
    !mayBeProduct ||
    isSpaced ||
    isMeasured ||
    (number === undefined && typed !== "nm") ||
    (/^[A-Z]|z$/.test(typed) && before.trim() === digits)
  );
}
