import { groupBy } from "../../base/collections.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { bestOf, type Contest, isBetter, isWon, readingsOf } from "./contests.ts";
import { measureOf, opposite } from "./direction.ts";
import { isDoubtful, type Judged, saysMarksAreBest } from "./doubtful-marks.ts";
import { exampleTable } from "./example-table.ts";
import type { Mark } from "./reading/printed.ts";
import {
  acrossOf,
  type Line,
  nameOf,
  type Result,
  type ResultTable,
  resultTables,
  subjectOf,
} from "./reading/results.ts";
import type { Direction } from "./reading/vocabulary.ts";

const SPEAKS_OF_BEST: RegExp = /\b(?:best|highest|lowest|top|better|winn\w+|strongest|largest|smallest|optimal)\b/i;
const SETS_SOME_APART: RegExp =
  /\b(?:exclud\w+|except|among|apart from|other than|for reference|not (?:directly )?comparable|closest|open.(?:source|weight))\b/i;
const UNDERLINES_BEST: RegExp =
  /(?<!second.|2nd.)\bbest\b[^.;,]{0,50}underlin|underlin[^.;,]{0,50}(?<!second.|2nd.)\bbest\b/i;

export const bestNotBold: Rule = {
  id: "numbers/best-not-bold",
  level: "warning",
  summary: "The cell marked as best is not the best",
  description:
    "Reviewers take a wrong bold number for a careless table, or a slanted one. The direction comes from arrows, the " +
    "caption, the metric's name or the other columns. Marks may count per column, per row or per group. Ties, several " +
    "marks that include the best, oracle and upper-bound rows, and bold that the caption gives another meaning are fine. " +
    "Doubtful cases are reported only under the strict preset: a time or a cost with no arrow, a highlighted row " +
    "whose caption does not say that bold is best, and a winner with a footnote or under another title.",
  commentType: "claim_accuracy",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      {
        name: "An upper bound does not compete",
        body: exampleTable(["Method & Accuracy", "Forest & 84.6", "Ours & \\textbf{91.7}", "Oracle & 97.0"]),
      },
      {
        name: "The best of each group",
        body: exampleTable([
          "Method & Error",
          "Small & 9.4",
          "Small, pruned & \\textbf{8.1}",
          "\\hline Large & 6.3",
          "Large, pruned & \\textbf{5.2}",
        ]),
      },
    ],
    invalid: [
      {
        name: "A baseline is better",
        body: exampleTable([
          "Method & Accuracy & FID $\\downarrow$",
          "Forest & 84.6 & 11.2",
          "Ours & \\textbf{91.7} & \\textbf{12.5}",
        ]),
        finds: ["Ours"],
        says: "11.2",
      },
      {
        name: "Metrics along rows",
        body: exampleTable([
          "& Forest & Boost & Ours",
          "Recall & 0.71 & 0.78 & $\\mathbf{0.75}$",
          "RMSE & 3.2 & 2.9 & $\\mathbf{2.4}$",
        ]),
        finds: ["Recall"],
        says: "0.78",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    for (const problem of resultTables(paper).flatMap(problemsIn)) report(problem);
  },
};

function markOfBest({ caption, results }: ResultTable): Mark | undefined {
  const isUsed = (mark: Mark): boolean => results.some(({ marks }) => marks.includes(mark));
  if (!isUsed("bold")) return isUsed("best") ? "best" : UNDERLINES_BEST.test(caption) ? "underline" : undefined;
  const remarks = caption.split(/[.;] /).filter((remark) => /\bbold/i.test(remark));
  if (remarks.some((remark) => SETS_SOME_APART.test(remark))) return undefined;
  return remarks.length === 0 || remarks.some((remark) => SPEAKS_OF_BEST.test(remark)) ? "bold" : undefined;
}

function problemsIn(table: ResultTable): Problem[] {
  const mark = markOfBest(table);
  if (mark === undefined) return [];
  const isMarked = ({ marks }: Result): boolean => marks.includes(mark);
  const contests = readingsOf(table, isMarked)[0]?.contests ?? [];
  const usual = usualDirection(contests);
  const isVouchedFor =
    saysMarksAreBest(table) || contests.some((each) => each.verdict && isWon(each, each.verdict.direction));
  const judged = contests.flatMap((contest) => {
    const direction = directionFor(contest, usual ?? (isVouchedFor ? nearMiss(contest) : undefined), contests);
    return direction ? [{ contest, direction }] : [];
  });
  const outsiders = outsidersOf(judged);
  const lost = judged.flatMap(({ contest, direction }) => {
    const entrants = contest.entrants.filter((result) => !outsiders.has(acrossOf(result, contest.axis)));
    return isWon({ ...contest, entrants }, direction) ? [] : [{ contest: { ...contest, entrants }, direction }];
  });
  // Where many marks are wrong, they mean something else.
  const mostLost = Math.max(1, contests.length / (saysMarksAreBest(table) || contests.length > 4 ? 2 : 3));
  if (lost.length > mostLost) return [];
  const won = judged.filter(({ contest, direction }) => isWon(contest, direction));
  return lost.map((loss): Problem => {
    const { contest, direction } = loss;
    const { entrants, marked, axis } = contest;
    const [best, claimed] = [bestOf(entrants, direction), bestOf(marked, direction)];
    // Which way the scores beside it or in the caption point says nothing of a time or a size.
    const isGuessed =
      !contest.verdict?.isStated && measureOf(claimed[axis]) === undefined && !/^(%|points|)$/.test(claimed.unit);
    const [line, winner] = [nameOf(claimed[axis]), nameOf(acrossOf(best, axis))];
    return {
      at: claimed.at,
      subject: subjectOf(claimed),
      title: `${claimed.text} is marked as best for ${line}, but ${winner} has ${best.text}`,
      explanation: `Here ${direction} is better. Move the mark or correct the value; if ${winner} does not compete, say so in the caption.`,
      level: isGuessed || isDoubtful(loss, { table, won, lost }) ? "strict" : "warning",
    };
  });
}

/** The way in which all the marks point that say anything, among contests with no direction of their own. */
function usualDirection(contests: readonly Contest[]): Direction | undefined {
  const open = contests.filter(({ verdict }) => verdict === undefined);
  const [high = 0, low = 0] = (["higher", "lower"] as const).map(
    (way) => open.filter((each) => isWon(each, way)).length,
  );
  return high >= 2 && low * 4 <= high ? "higher" : low >= 2 && high * 4 <= low ? "lower" : undefined;
}

/** A mark on the runner-up is wrong either way, and was meant for the nearer end. */
function nearMiss({ entrants, marked: [first, second] }: Contest): Direction | undefined {
  if (first === undefined || second !== undefined || entrants.length < 4) return undefined;
  const ahead = (way: Direction): number => entrants.filter((other) => isBetter(other, first, way)).length;
  const [above, below] = [ahead("higher"), ahead("lower")];
  return above === 1 && below > 1 ? "higher" : below === 1 && above > 1 ? "lower" : undefined;
}

function directionFor(contest: Contest, usual: Direction | undefined, all: readonly Contest[]): Direction | undefined {
  const direction = contest.verdict?.direction ?? usual;
  if (direction === undefined || contest.verdict?.isStated) return direction;
  if (isWon(contest, direction) || !isWon(contest, opposite(direction))) return direction;
  // The mark is on the very worst: either that is the fault, or the name misleads. Its label must vouch for the direction,
  // or the caption where there are only two to choose from.
  const [first] = contest.marked;
  if (first === undefined || contest.verdict === undefined) return undefined;
  const siblings = all.filter(({ marked: [other], axis }) => other?.[axis] === first[axis]);
  if (siblings.length > 1 && siblings.every((other) => isWon(other, opposite(direction)))) return undefined;
  const isLike = ({ marked: [other] }: Contest): boolean => Math.abs((other?.value ?? 0) / first.value - 1) < 0.5;
  const fitsCaption =
    contest.entrants.length === 2 &&
    (first.table.columns.length === 1 || all.some((other) => other !== contest && isLike(other)));
  return measureOf(first[contest.axis]) || fitsCaption ? direction : undefined;
}

/** Rows that beat the marks nearly everywhere are there for reference, and so is the rest of their block. */
function outsidersOf(judged: readonly Judged[]): Set<Line> {
  const entries = judged.flatMap(({ contest: { entrants, marked, axis }, direction }) => {
    const claimed = bestOf(marked, direction);
    return entrants.map((result) => ({
      line: acrossOf(result, axis),
      isMarked: marked.includes(result),
      wins: isBetter(result, claimed, direction),
    }));
  });
  const unmarked = (group: typeof entries): boolean => !group.some(({ isMarked }) => isMarked);
  const outsiders = new Set<Line>();
  for (const [line, own] of groupBy(entries, ({ line }) => line)) {
    const wins = own.filter((entry) => entry.wins).length;
    if (unmarked(own) && wins >= 2 && wins * 2 >= own.length) outsiders.add(line);
  }
  for (const block of groupBy(entries, ({ line }) => line.blocks.join()).values()) {
    if (unmarked(block) && block.some(({ line }) => outsiders.has(line)))
      for (const { line } of block) outsiders.add(line);
  }
  return outsiders;
}
