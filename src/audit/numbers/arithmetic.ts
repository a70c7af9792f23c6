import type { Problem, Rule, RuleContext } from "../rule.ts";
import { type Comparison, comparisonsIn } from "./reading/comparisons.ts";
import { writtenLike } from "./reading/numerals.ts";
import { isBound } from "./reading/roles.ts";
import { type Mention, sentencesOf, textAfter, textBefore } from "./reading/sentences.ts";

type Formula = (from: number, to: number) => number;

const difference: Formula = (from, to) => Math.abs(to - from);
const relative: Formula = (from, to) => Math.abs((to - from) / from) * 100;
const factor: Formula = (from, to) => Math.max(to / from, from / to);
const reversed =
  (formula: Formula): Formula =>
  (from, to) =>
    formula(to, from);

export const arithmetic: Rule = {
  id: "numbers/arithmetic",
  level: "warning",
  summary: "A gain that does not follow from the two values in its sentence",
  description:
    "It checks differences, relative changes and factors, allowing for rounding, and finds a relative change called " +
    "points or a difference called relative. From 50% to 60% is 10 points, or 20%. Many fields call that a gain of " +
    "10%, so that is reported only under the strict preset.",
  commentType: "claim_accuracy",
  examples: {
    valid: [
      { name: "Points", body: "Accuracy rises from 71.2 to 74.9, a gain of 3.7 points." },
      { name: "A relative change", body: "Latency falls by 25\\%, from 80 ms to 60 ms." },
      { name: "Two quantities", body: "Accuracy rises from 71.2 to 74.9, while memory drops by 12\\%." },
    ],
    invalid: [
      {
        name: "A wrong difference",
        body: "Accuracy rises from 71.2 to 74.9, a gain of 4.7 points.",
        finds: ["4.7"],
        says: "3.7",
      },
      {
        name: "A relative change called points",
        body: "Recall improves by 20 percentage points (from 50\\% to 60\\%).",
        finds: ["Recall"],
        says: "10 points",
      },
      {
        name: "A wrong factor",
        body: "A query takes 12 s vs.\\ 48 s, a $6\\times$ speedup.",
        finds: ["query"],
        says: "4",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    for (const comparison of sentencesOf(paper).flatMap(comparisonsIn)) {
      const fault = faultOf(comparison);
      const { first, second, change } = comparison;
      if (fault) report({ at: change.at, subject: `${change.text} from ${first.text} to ${second.text}`, ...fault });
    }
  },
};

/** Whether the formula gives the change, for some values that round to those written. */
function gives(formula: Formula, { first, second, change }: Comparison): boolean {
  // Whole numbers beside a change with decimals, or in a round change, are taken as they stand.
  const slack = ({ step, decimals }: Mention): number =>
    decimals === 0 && first.decimals + second.decimals === 0 ? step / 4 : step / 2;
  const outcomes = [-1, 1].flatMap((a) =>
    [-1, 1].map((b) => formula(first.value + a * slack(first), second.value + b * slack(second))),
  );
  const claimed = Math.abs(change.value);
  const room = (isBound(change) ? Math.max(change.step, claimed * 0.15) : change.step / 2) * 1.0001;
  outcomes.push(formula(first.value, second.value));
  return (
    outcomes.some(Number.isNaN) || (claimed >= Math.min(...outcomes) - room && claimed <= Math.max(...outcomes) + room)
  );
}

function faultOf(comparison: Comparison): Pick<Problem, "title" | "explanation" | "level"> | undefined {
  const { first, second, change, isOrdered } = comparison;
  const unit = first.unit || second.unit;
  const near = `${textBefore(change)
    .slice(-40)
    .replace(/^.*[,;(]/, "")} ${textAfter(change)
    .slice(0, 30)
    .replace(/[,;()\d].*/, "")}`;
  if (/up to|at least|at most|more than|less than|\bover $/i.test(textBefore(change).slice(-12))) return undefined;
  const any = (...formulas: Formula[]): boolean => formulas.some((formula) => gives(formula, comparison));
  const worked = (formula: Formula): string =>
    writtenLike(
      formula(first.value, second.value),
      change,
      Math.max(change.decimals, formula === difference ? first.decimals : 1),
    ).replace(/\.0$/, change.decimals > 0 ? ".0" : "");
  const range = `From ${first.text} to ${second.text}`;
  const wrong = (right: string): Pick<Problem, "title" | "explanation"> => ({
    title: `${range} is ${right}, not ${change.sentence.text.slice(change.from, change.end)}`,
    explanation:
      "Correct the change, or the value that is out of date. If it is measured against something else, say what.",
  });
  const confused = (called: string): Pick<Problem, "title" | "explanation"> => ({
    title: `${range} is ${worked(difference)} points, or ${worked(relative)}% in relative terms`,
    explanation: `The text calls it ${called}. A difference of percentages is in points; a percentage is relative to the starting value.`,
  });

  const areFractions = unit === "" && Math.max(first.value, second.value) <= 1;
  const whole = areFractions ? 1 : 100;
  const inPoints: Formula = (from, to) => (difference(from, to) * 100) / whole;
  const ofErrors: Formula = (from, to) => relative(whole - from, whole - to);
  const relatives = isOrdered && !/faster|slower|speed/i.test(near) ? [relative] : [relative, reversed(relative)];
  if (/error/i.test(change.sentence.text)) relatives.push(ofErrors, reversed(ofErrors));

  if (change.unit === "×")
    return any(factor, (from, to) => factor(from, to) - 1) ? undefined : wrong(`a factor of ${worked(factor)}`);
  if (change.unit !== "%") {
    if (![unit, "", "points"].includes(change.unit) || any(difference, inPoints)) return undefined;
    if (change.unit === "points" && any(relative)) return confused(`${change.text} points`);
    return /factor/.test(near)
      ? undefined
      : wrong(`a change of ${worked(change.unit === "points" && Math.abs(change.value) >= 1 ? inPoints : difference)}`);
  }
  const mayBePoints = unit === "%" || (unit === "" && Math.max(first.value, second.value) <= 100);
  if (/absolute/i.test(near) && mayBePoints)
    return any(inPoints) ? undefined : any(relative) ? confused("absolute") : wrong(`${worked(inPoints)} points`);
  if (any(...relatives)) return undefined;
  if (!(mayBePoints && any(inPoints)))
    return wrong(
      mayBePoints && !/relative/i.test(near)
        ? `${worked(inPoints)} points or ${worked(relative)}%`
        : `${worked(relative)}%`,
    );
  if (/relative/i.test(near)) return confused("relative");
  return unit === "%" ? { ...confused(`${change.text}%`), level: "strict" } : undefined;
}
