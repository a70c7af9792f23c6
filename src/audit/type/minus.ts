import { lazy, perObject } from "../../base/collections.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { isNamed, plainText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { type Fix, isSetting, numberIn, type Place, placesIn, replacing, typedPassages } from "./places.ts";
import { isInHeading, numericTableTest, sibling, within } from "./surroundings.ts";
import { anyOf, lastWord } from "./words.ts";

const HYPHEN: RegExp = /(?<!-)-(?=\.?\d|\uE000)/g;
const STARTS_NUMBER: RegExp = /(^|[\s([=:;≈<>]|\d[,/])$/;
/** The "-101" of "ResNet-50 and -101". */
const SHARES_A_NAME: RegExp =
  /\p{L}-\d[\w.]*(?:(?:,|,? and|,? or| to| vs\.?|\s?\/)\s?-\d[\w.]*)*(?:,|,? and|,? or| to| vs\.?|\s?\/)\s?$/u;

const negativeNumber: () => RegExp = lazy(
  () =>
    new RegExp(String.raw`^(?:\d*\.\d+|\d+)(?=(?:${anyOf("units")}|pp|e-?\d+)?(?![\p{L}\d]|\.\d|-[\d.]*\p{L}))`, "u"),
);

export const minus: Rule = {
  id: "type/minus",
  level: "minor",
  summary: "A hyphen for a minus sign",
  description:
    "Outside math a hyphen is much shorter than a minus, and a line may break after it. Columns that siunitx, " +
    "dcolumn or math mode set are right already, and a hyphen that continues a name is left alone.",
  fix: "safe",
  examples: {
    valid: [
      { name: "In math", body: "The bias is $-0.3$." },
      { name: "A shared name", body: "We train ResNet-50 and -101." },
      { name: "A siunitx column", body: "\\begin{tabular}{lS}Bias & -0.3\\end{tabular}" },
    ],
    invalid: [
      { name: "In a sentence", body: "The bias is -0.3 at most.", finds: ["bias"], fixed: "is $-$0.3 at" },
      {
        name: "In a table",
        body: "\\begin{tabular}{lr}Bias & \\textbf{-1.2}\\end{tabular}",
        finds: ["Bias"],
        fixed: "\\textbf{$-$1.2}",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const signs = placesIn(paper, typedPassages(paper), HYPHEN).filter(
      (place) => numberAfter(place) !== undefined && isSign(place) && !numericTableTest(paper)(place.node),
    );
    for (const place of signs) {
      const number = numberAfter(place);
      report({
        at: place.at,
        subject: `${lastWord(place.before)} -${number}`.trim(),
        title: `-${number} has a hyphen for its minus sign`,
        explanation: `Write $-$${number}, or put the whole number in math.`,
        ...withSign(place),
      });
    }
  },
};

function numberAfter({ after, passage, to }: Place): string | undefined {
  return after.startsWith("\uE000") ? numberIn(passage.nodeAt(to))?.toString() : negativeNumber().exec(after)?.[0];
}

function isSign(place: Place): boolean {
  const { before, after, node, at, passage } = place;
  if (isNamed(node.parent?.parent, "textsuperscript", "textsubscript") && at.start === node.start) return true;
  if (!STARTS_NUMBER.test(before) || SHARES_A_NAME.test(before) || isSetting(place)) return false;
  if (passage.kind === "cell") return before !== "" || !continuesName(place);
  // A range with a stray space, or the bullet of a list.
  return !/\d\s$/.test(before) && !(before === "" && /^\d+[.)]?\s/.test(after));
}

/** A name that is too long for its cell goes on in the next line or row. */
function continuesName({ paper, node }: Place): boolean {
  const above = sibling(node, -2);
  const isStacked = node.parent?.type === "group" && isNamed(sibling(node, -1), "\\");
  return (isStacked && above?.type === "text" && /\p{L}$/u.test(above.text.trimEnd())) || nameColumnTest(paper)(node);
}

/** The first column of a table, where most of it is words. */
const nameColumnTest: (paper: Paper) => (node: Node) => boolean = perObject((paper) => {
  const holdsNames = paper.tables.flatMap(({ rows }) => {
    const cells = rows.flatMap(({ cells: [first] }) => (first ? [first.nodes] : []));
    const texts = cells.map((nodes) => plainText(nodes)).filter((text) => text !== "");
    const names = texts.filter((text) => /^\p{L}{2}/u.test(text));
    return names.length >= texts.length / 2 ? cells.flat() : [];
  });
  const nodes = new Set(holdsNames);
  return within((node) => nodes.has(node));
});

function withSign(place: Place): Fix {
  const { at, from, to, node } = place;
  const fix = replacing(place, from, to, "$-$", isInHeading(node));
  const joinsFormula = fix.fix !== undefined && at.file.text.charAt(at.end) === "$";
  return joinsFormula ? { ...fix, fix: [{ at: { ...at, end: at.end + 1 }, text: "$-" }] } : fix;
}
