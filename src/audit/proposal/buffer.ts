import { EVERY_FORMAT } from "../formats.ts";
import type { Example, Rule, RuleContext } from "../rule.ts";
import { assess } from "./assessment.ts";

function ofWords(count: number): Omit<Example, "name"> {
  const agencies = { fund: { sections: [{ title: "Aims", limit: "12 words", advised: "10 words" }] } };
  return { agencies, venue: "fund", body: `\\section{Aims}\n${"word ".repeat(count)}` };
}

export const buffer: Rule = {
  id: "proposal/buffer",
  level: "minor",
  summary: "Past the advised length, though within the hard limit",
  description:
    "A proposal that fills its limit has no room for late changes, or for another machine's fonts. NSFC's applicants " +
    "advise 28 of its 30 pages. Past the limit itself, proposal/budget reports instead.",
  formats: EVERY_FORMAT,
  examples: {
    valid: [
      { name: "Within the advice", ...ofWords(10) },
      { name: "Past the limit", ...ofWords(13) },
    ],
    invalid: [{ name: "Between the two", ...ofWords(11), finds: ["Aims"], says: "limit of 12 words" }],
  },
  appliesTo: ({ agency }) =>
    agency !== undefined &&
    [agency, ...agency.sections, ...agency.sections.flatMap(({ sections }) => sections)].some(({ limit }) => limit),
  async check(context: RuleContext): Promise<void> {
    const { sizes, gaps, budgets, wording } = await assess(context);
    const { amountPhrase, causesOf, gapOf, inUnit } = wording;
    for (const gap of gaps) {
      const { size, budget, by, within } = gap;
      if (!within) continue;
      const sentences = [
        `It keeps the limit of ${amountPhrase(within)}, but leaves little room for late changes.`,
        causesOf(gap, sizes),
        budget.source && `Source: ${budget.source}.`,
      ];
      context.report({
        at: size.at,
        subject: size.name,
        title: `${size.name} is ${inUnit(by, budget.unit)} over the advised ${amountPhrase(budget)}`,
        explanation: sentences.filter(Boolean).join(" "),
      });
    }
    const isUnmeasured = [...budgets].some(
      ([size, own]) =>
        own.some(({ hard }) => hard) && own.some((each) => !each.hard && gapOf(size, each) === undefined),
    );
    if (isUnmeasured) context.skip("The pages were not measured, so the room left is unknown.");
  },
};
