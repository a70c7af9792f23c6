// One finding for the places that an author mends at one go, with all their edits.
import { groupBy, perObject } from "../base/collections.ts";
import type { Paper } from "../paper/model.ts";
import { lastAtOrBefore, type SourceFile, type Span } from "../paper/source.ts";
import type { Target } from "../venue/target.ts";
import { holderAmong } from "./holders.ts";
import { sparingKit } from "./kit-instructions.ts";
import type { Problem, Rule, RuleContext } from "./rule.ts";
import { type Concern, sparingSamples } from "./samples.ts";
import { sentenceStarts } from "./sentences.ts";

/** The problems as one, which stands from the first to the last. They are in order, and in one file. */
function merged(problems: readonly Problem[], where: string): Problem {
  const [first] = problems as [Problem];
  if (problems.length === 1) return first;
  return {
    ...first,
    at: { file: first.at.file, start: first.at.start, end: problems.at(-1)?.at.end ?? first.at.end },
    title: `${first.title} (and ${problems.length - 1} more in this ${where})`,
    fix: problems.flatMap(({ fix }) => fix ?? []),
  };
}

const tableFinder: (paper: Paper) => (at: Span) => Span | undefined = perObject((paper) =>
  holderAmong(paper.tables.map(({ node }) => node)),
);

const sentencesByFile: (paper: Paper) => ReadonlyMap<SourceFile, Span[]> = perObject((paper) => {
  const starts = paper.passages
    .filter(({ kind }) => kind !== "cell")
    .flatMap((passage) => [0, ...sentenceStarts(passage.text)].map((index) => passage.spanOf(index, index + 1)));
  return groupBy(
    starts.sort((a, b) => a.start - b.start),
    ({ file }) => file,
  );
});

function hiddenFinder(paper: Paper, { style }: Target): (at: Span) => Span | undefined {
  const { environments = [], commands = [] } = style?.hides ?? {};
  const calls = paper.macroCalls.filter(({ name }) => environments.includes(name) || commands.includes(name));
  return holderAmong([...paper.environments(...environments), ...paper.commands(...commands), ...calls]);
}

/** Only problems that are equally grave, and equally safe to fix, can share a finding. */
function kindOf({ at, level, fix, fixNeedsJudgement }: Problem, rule: Rule): string {
  return `${at.file.path}\0${level ?? rule.level}\0${fix?.length ? fixNeedsJudgement === true : "by hand"}`;
}

function gathered(problems: readonly Problem[], rule: Rule, paper: Paper): Problem[] {
  const sentenceOf = ({ at }: Problem): number =>
    lastAtOrBefore(sentencesByFile(paper).get(at.file) ?? [], at.start, ({ start }) => start);
  const tableOf = ({ at }: Problem): Span | undefined => tableFinder(paper)(at);
  const inOrder = (some: readonly Problem[]): Problem[] => some.toSorted((a, b) => a.at.start - b.at.start);
  const near = groupBy(problems, (problem) => {
    const { file, start } = problem.at;
    const table = tableOf(problem);
    return `${kindOf(problem, rule)}\0${table ? `table ${table.start}` : file.positionAt(start).line}`;
  });
  return [...near.values()].flatMap((group) => {
    if (group.length === 1) return group;
    if (group.some(tableOf)) return [merged(inOrder(group), "table")];
    return [...groupBy(inOrder(group), sentenceOf).values()].map((same) => merged(same, "sentence"));
  });
}

function concernOf({ id }: Rule): Concern {
  if (id === "type/quotes") return "quotation marks";
  return /^(refs|cite|math)\/|^type\/old-font$/.test(id) ? "markup" : "words";
}

/**
 * For a rule about a habit of typing. Its places in one table are one finding, and so are those that share a
 * sentence and a line. Nothing is said of text that the style hides or of a kit's instructions, and displayed
 * samples are spared.
 */
export function gathering(rule: Rule): Rule {
  return {
    ...rule,
    description: `${rule.description} Places in one table, or in one sentence on one line, are one finding.`,
    async check(context: RuleContext): Promise<void> {
      const problems = new Map<string, Problem>();
      await sparingKit(rule).check({
        ...context,
        report(problem: Problem): void {
          const { at } = problem;
          // A macro that uses its argument twice shows one fault twice, and its edit must be made once.
          const key = `${at.file.path}\0${at.start}\0${at.end}`;
          if (!("maybe" in at && at.maybe === true) && !problems.has(key)) problems.set(key, problem);
        },
      });
      if (problems.size === 0) return;
      const hiderOf = hiddenFinder(context.paper, context.target);
      const shown = [...problems.values()]
        .filter(({ at }) => !hiderOf(at))
        .map((problem) => sparingSamples(context.paper, problem, concernOf(rule)));
      for (const problem of gathered(shown, rule, context.paper)) context.report(problem);
    },
  };
}
