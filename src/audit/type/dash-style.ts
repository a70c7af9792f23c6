import { counted } from "../../base/wording.ts";
import { isNamed } from "../../paper/latex/tree.ts";
import { habitOf } from "../consistency.ts";
import { englishPassages } from "../own-prose.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { type Fix, located, type Place, placesIn, replacing } from "./places.ts";
import { within } from "./surroundings.ts";

const EM_DASH: RegExp = /(?<=[^\s—-]\s?)(?:---|—)(?=\s?[^\s—-])/g;
const isInLabel = within((node) => isNamed(node, "textbf", "item", "textsc"));

type Form = "spaced" | "closed" | "half-spaced";

export const dashStyle: Rule = {
  id: "type/dash-style",
  level: "minor",
  summary: "Em dashes with and without spaces in one paper",
  description:
    "Either style is right, so the rule reports the rarer one. Dashes in headings and tables, between numbers, and " +
    "after a bold label are not counted.",
  fix: "safe",
  examples: {
    valid: [
      { name: "Always closed", body: "One thing---the cache---matters." },
      { name: "Always spaced", body: "One thing --- the cache --- matters." },
    ],
    invalid: [
      {
        name: "Both styles",
        body: "One thing---the cache---matters.\nIt is small --- very small.",
        finds: ["small"],
        fixed: "small---very",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const running = englishPassages(paper).filter(({ kind }) => !/cell|heading|title/.test(kind));
    const dashes = placesIn(paper, running, EM_DASH).filter(isPunctuation);
    const even = dashes.filter((place) => formOf(place) !== "half-spaced");
    const usual = habitOf(even, formOf)?.usual;
    if (usual === undefined) return;
    const others = dashes.filter((place) => formOf(place) !== usual);
    for (const place of others) {
      report({
        ...located(place),
        title: `This em dash is ${formOf(place)}, but the paper's others are ${usual}`,
        explanation:
          `${usual === "closed" ? "Take out the space beside it" : "Put a space on each side"}, as at ` +
          `${counted(dashes.length - others.length, "other place")}.`,
        ...respaced(place, usual === "spaced" ? " " : ""),
      });
    }
  },
};

function formOf({ before, after }: Place): Form {
  const [left, right] = [/\s$/.test(before), /^\s/.test(after)];
  return left !== right ? "half-spaced" : left ? "spaced" : "closed";
}

function isPunctuation({ before, after, passage, from }: Place): boolean {
  if (/\d\s?$/.test(before) && /^\s?\d/.test(after)) return false;
  // An attribution, or speech that breaks off.
  if (/[.!?]['"”]*\s$/.test(before) || /^['"”)]/.test(after)) return false;
  const last = from - (/\s$/.test(before) ? 2 : 1);
  return !(isInLabel(passage.nodeAt(0)) && isInLabel(passage.nodeAt(last)) && from < 80);
}

/** There is a fix only where the spaces are typed right beside the dash. */
function respaced(place: Place, space: string): Fix {
  const { passage, at, match, node } = place;
  const from = place.from - Number(/\s$/.test(place.before));
  const to = place.to + Number(/^\s/.test(place.after));
  const { fix, fixNeedsJudgement = true } = replacing(place, from, to, "");
  if (fix === undefined) return {};
  const { text } = at.file;
  let { start, end } = passage.spanOf(from, to);
  while (end < node.end && /[ \t\n]/.test(text.charAt(end))) end++;
  // A command's name would swallow the new space.
  const guard =
    space !== "" && start === node.start && /\\[a-zA-Z]+\s*$/.test(text.slice(Math.max(0, start - 60), start))
      ? "{}"
      : "";
  if (space !== "") [start, end] = [at.start, at.end];
  const [left, right] = [from < place.from ? "" : space, to > place.to ? "" : space];
  return {
    fix: [{ at: { ...at, start, end }, text: `${left && guard}${left}${match[0]}${right}` }],
    fixNeedsJudgement,
  };
}
