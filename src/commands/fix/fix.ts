import { RULES } from "../../audit/catalogue.ts";
import type { Rule } from "../../audit/rule.ts";
import { matchesRule } from "../../audit/suppressions.ts";
import { groupBy } from "../../base/collections.ts";
import { PapergateError } from "../../base/errors.ts";
import { didYouMean } from "../../base/nearest.ts";
import { counted } from "../../base/wording.ts";
import { entryOf } from "../../paper/markdown/entry.ts";
import { type FixPlan, planFixes } from "../../pipeline/fix/plan.ts";
import { keepSafe } from "../edits/safe.ts";
import type { Invocation, Reply } from "../host.ts";
import { type OpenPaper, openPapers } from "../papers.ts";

const UNBUILT: string = "The fixes were checked on the source only, since there is no build to try them on.";

export async function run({ host, input }: Invocation): Promise<Reply> {
  const { pen } = host;
  const wanted = rulesNamedIn(input);
  const papers = await openPapers(host, { command: "fix", takesMarkdown: true });
  const { location, settings } = papers[0] as OpenPaper;
  const toFix = papers.map(({ paper, targetSettings }) => ({ main: entryOf(paper), target: targetSettings }));
  const planOf = (rules: readonly Rule[]): Promise<FixPlan> => planFixes(location.workspace, toFix, settings, rules);

  host.progress("Working out the fixes");
  const whole = await planOf(wanted);
  const useful = wanted.filter(({ id }) => whole.applied.some(({ rule }) => rule === id));
  const planFor = async (rules: readonly Rule[]): Promise<FixPlan> =>
    rules.length === useful.length ? whole : planOf(rules);
  const trial = await keepSafe(host, papers, useful, async (rules) => (await planFor(rules)).contents);
  const { applied } = await planFor(trial.kept);

  const leftOut = pen.bullets([
    ...trial.refused.map(({ item, reason }) => `${pen.code(item.id)} was left out. ${pen.text(reason)}`),
    ...whole.refused.map((rule) => `${pen.code(rule)} was left out. It would change the paper's structure.`),
  ]);
  if (applied.length === 0) {
    return { outcome: leftOut ? "failed" : "done", headline: `There is no safe fix to make`, blocks: [leftOut] };
  }
  const counts = [...groupBy(applied, ({ rule }) => rule)].sort(([, a], [, b]) => b.length - a.length);
  const fixes = counted(applied.length, "safe fix", "safe fixes");
  const checked = trial.isBuilt ? "The paper builds with them, and has no new blocker." : UNBUILT;
  const delivered = await host.deliver({
    command: "fix",
    title: `Make ${fixes} to the paper`,
    description: `${counts.map(([rule, { length }]) => `- ${rule}: ${length}`).join("\n")}\n\n${checked}`,
    contents: trial.contents,
  });
  const rows = counts.map(([rule, [first, ...rest]]) => [rule, String(rest.length + 1), first?.title ?? ""]);
  return {
    outcome: "done",
    headline: `${fixes} in ${counted(trial.contents.size, "file")}`,
    blocks: [pen.table(["Rule", "Fixes", "For example"], rows), checked, leftOut, delivered],
  };
}

/** Ids and families on the first line. Other words, as in "/fix please", name no rule. */
function rulesNamedIn(input: string): Rule[] {
  const fixing = RULES.filter(({ fix }) => fix === "safe");
  const families = new Set(RULES.map(({ id }) => id.split("/")[0]));
  const words = (input.split("\n")[0] ?? "").split(/[\s,`]+/);
  const patterns = words.flatMap((word) => (word.includes("/") ? word : families.has(word) ? `${word}/*` : []));
  for (const pattern of patterns) {
    if (fixing.some(({ id }) => matchesRule(pattern, id))) continue;
    throw new PapergateError(
      RULES.some(({ id }) => matchesRule(pattern, id))
        ? `${pattern} has no safe fix: mending it takes the author's judgement.`
        : `There is no rule "${pattern}".${didYouMean(
            pattern,
            fixing.map(({ id }) => id),
          )}`,
    );
  }
  return fixing.filter(({ id }) => patterns.length === 0 || patterns.some((pattern) => matchesRule(pattern, id)));
}
