import type { Problem, Rule, RuleContext } from "../rule.ts";
import { type Comparison, comparisonsIn } from "./reading/comparisons.ts";
import { type Mention, sentencesOf, textAfter, textBefore } from "./reading/mentions.ts";
import { writtenLike } from "./reading/numerals.ts";
import { CHANGE_NOUN, COMPARATIVE, isBound } from "./reading/roles.ts";

type Formula = (from: number, to: number) => number;

const difference: Formula = (from, to) => Math.abs(to - from);
const relative: Formula = (from, to) => Math.abs((to - from) / from) * 100;
const factor: Formula = (from, to) => Math.max(to / from, from / to);
const reversed =
  (formula: Formula): Formula =>
  (from, to) =>
    formula(to, from);

/** After a factor that compares, and is not the name of a setting such as "4× upsampling". */
const COMPARES: RegExp = new RegExp(
  String.raw`^(?![ -]\p{L})|^[ -](?:(?:[\w-]+ ){0,2}(?:${CHANGE_NOUN}|${COMPARATIVE}|slow-?down|overhead)|\w+er than|cheaper|longer|shorter|quicker|as|the|that|over|from|in|on|compared|relative)\b`,
  "iu",
);
const LEADS_TO_CHANGE: RegExp =
  /(?:\b(?:by|of|up|down|an?|about|around|roughly|nearly|almost|approximately|only|just) |[=(↑↓∼≈] ?)$/i;
const CIRCUMSTANCE: RegExp = /\b(?:with|using|uses?|despite|at|under|requir\w+|needs?) (?:only |just |about |an? )?$/i;

export const arithmetic: Rule = {
  id: "numbers/arithmetic",
  level: "warning",
  formats: ["latex", "markdown", "pdf"],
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
  // A pair of whole numbers is often exact, so it gets less room.
  const slack = ({ step, decimals }: Mention): number =>
    decimals === 0 && first.decimals + second.decimals === 0 ? step / 4 : step / 2;
  const outcomes = [-1, 1].flatMap((a) =>
    [-1, 1].map((b) => formula(first.value + a * slack(first), second.value + b * slack(second))),
  );
  const claimed = Math.abs(change.value);
  const room = (isBound(change) ? Math.max(change.step, claimed * 0.15) : change.step / 2) * 1.0001;
  outcomes.push(formula(first.value, second.value));
  return (
    !outcomes.every(Number.isFinite) ||
    (claimed >= Math.min(...outcomes) - room && claimed <= Math.max(...outcomes) + room)
  );
}

type Fault = Pick<Problem, "title" | "explanation" | "level">;

function faultOf(comparison: Comparison): Fault | undefined {
  const { change } = comparison;
  if (/up to|at least|at most|more than|less than|\bover $/i.test(textBefore(change).slice(-12))) return undefined;
  if (!isCalledChange(change) || fitsOtherValues(comparison)) return undefined;
  if (areSettings(comparison) || isCircumstance(comparison)) return undefined;
  if (change.unit === "×") return factorFault(comparison);
  return change.unit === "%" ? percentFault(comparison) : differenceFault(comparison);
}

/** In "Lumen 4.5 drops from 78 to 52", the verb does not make a change of the version. */
function isCalledChange(change: Mention): boolean {
  return change.unit !== "" || /^[-+−]/.test(change.text) || LEADS_TO_CHANGE.test(textBefore(change));
}

/** The sentence holds a third value, from which the change does follow. */
function fitsOtherValues(comparison: Comparison): boolean {
  const { first, second, change } = comparison;
  const others = change.sentence.mentions.filter(
    (other) => ![first, second, change].includes(other) && other.decimals === first.decimals && other.decimals > 0,
  );
  const pairs = others.flatMap((other) =>
    [first, second].map((kept) => ({ ...comparison, first: other, second: kept })),
  );
  return pairs.some((pair) => [difference, inPoints(pair)].some((formula) => gives(formula, pair)));
}

/** "From 12 to 24 layers, a gain of 2.5%": round values, and a change that is nowhere near theirs. */
function areSettings(comparison: Comparison): boolean {
  const { first, second, change } = comparison;
  const isRound = ({ decimals, digits, unit }: Mention): boolean => unit === "" && (decimals === 0 || digits < 2);
  const formulas = change.unit === "×" ? [factor] : change.unit === "%" ? [difference, relative] : [difference];
  const isFar = (formula: Formula): boolean => factor(formula(first.value, second.value), Math.abs(change.value)) > 3;
  return isRound(first) && isRound(second) && formulas.every(isFar);
}

/** "With 8× augmentation", "using 4× fewer labels (71.2% vs. 70.9%)": how the values came about, not their ratio. */
function isCircumstance(comparison: Comparison): boolean {
  const { first, second, change } = comparison;
  if (change.unit === "×" && !COMPARES.test(textAfter(change))) return true;
  if (change.from > first.from || !CIRCUMSTANCE.test(textBefore(change))) return false;
  const formulas = change.unit === "×" ? [factor] : [difference, relative, inPoints(comparison)];
  return formulas.every((formula) => factor(formula(first.value, second.value), Math.abs(change.value)) > 2);
}

/** The words of the change's own phrase. */
function wordsNear(change: Mention): string {
  return `${/[^,;(]{0,40}$/.exec(textBefore(change))?.[0]} ${/^[^,;()\d]{0,30}/.exec(textAfter(change))?.[0]}`;
}

/** What the values are shares of: 1, 100, or nothing if they cannot be shares. */
function wholeOf({ first, second }: Comparison): number | undefined {
  const [unit, larger] = [first.unit || second.unit, Math.max(first.value, second.value)];
  if (unit !== "") return unit === "%" ? 100 : undefined;
  return [1, 100].find((whole) => larger <= whole);
}

function inPoints(comparison: Comparison): Formula {
  return (from, to) => (difference(from, to) * 100) / (wholeOf(comparison) ?? 100);
}

function factorFault(comparison: Comparison): Fault | undefined {
  // Some say "3 times faster" for 4 times as fast.
  const mayBeExcess = /faster|more|larger|higher|increase/.test(wordsNear(comparison.change));
  const isRight = gives(factor, comparison) || (mayBeExcess && gives((from, to) => factor(from, to) - 1, comparison));
  return isRight ? undefined : wrong(comparison, `a factor of ${worked(factor, comparison)}`);
}

function differenceFault(comparison: Comparison): Fault | undefined {
  const { first, second, change } = comparison;
  const points = inPoints(comparison);
  if (![first.unit, second.unit, "", "points"].includes(change.unit) || /factor/.test(wordsNear(change)))
    return undefined;
  if (gives(difference, comparison) || gives(points, comparison)) return undefined;
  if (change.unit === "points" && gives(relative, comparison)) return confused(comparison, `${change.text} points`);
  return wrong(comparison, `a change of ${worked(Math.abs(change.value) >= 1 ? points : difference, comparison)}`);
}

function percentFault(comparison: Comparison): Fault | undefined {
  const { first, second, change, isOrdered } = comparison;
  const [near, whole, points] = [wordsNear(change), wholeOf(comparison), inPoints(comparison)];
  const isPoints = whole !== undefined && gives(points, comparison);
  if (whole !== undefined && /absolute/i.test(near)) {
    if (isPoints) return undefined;
    return gives(relative, comparison)
      ? confused(comparison, "absolute")
      : wrong(comparison, `${worked(points, comparison)} points`);
  }
  const formulas = isOrdered && !/faster|slower|speed/i.test(near) ? [relative] : [relative, reversed(relative)];
  if (whole !== undefined && /error/i.test(change.sentence.text)) {
    const ofErrors: Formula = (from, to) => relative(whole - from, whole - to);
    formulas.push(ofErrors, reversed(ofErrors));
  }
  if (formulas.some((formula) => gives(formula, comparison))) return undefined;
  const isRelative = /relative/i.test(near);
  if (isPoints && isRelative) return confused(comparison, "relative");
  if (isPoints)
    return (first.unit || second.unit) === "%"
      ? { ...confused(comparison, `${change.text}%`), level: "strict" }
      : undefined;
  const asPoints = whole === undefined || isRelative ? "" : `${worked(points, comparison)} points or `;
  return wrong(comparison, `${asPoints}${worked(relative, comparison)}%`);
}

function worked(formula: Formula, { first, second, change }: Comparison): string {
  const decimals = Math.max(change.decimals, formula === difference ? first.decimals : 1);
  const text = writtenLike(formula(first.value, second.value), change, decimals);
  return change.decimals === 0 ? text.replace(/\.0$/, "") : text;
}

function wrong({ first, second, change }: Comparison, right: string): Fault {
  return {
    title: `From ${first.text} to ${second.text} is ${right}, not ${change.sentence.text.slice(change.from, change.end)}`,
    explanation:
      "Correct the change, or the value that is out of date. If it is measured against something else, say what.",
  };
}

function confused(comparison: Comparison, called: string): Fault {
  const [points, percent] = [worked(inPoints(comparison), comparison), worked(relative, comparison)];
  return {
    title: `From ${comparison.first.text} to ${comparison.second.text} is ${points} points, or ${percent}% in relative terms`,
    explanation: `The text calls it ${called}. A difference of percentages is in points; a percentage is relative to the starting value.`,
  };
}
