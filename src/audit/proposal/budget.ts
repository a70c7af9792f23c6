import { listed } from "../../base/wording.ts";
import type { Gap } from "../../length/gaps.ts";
import { TOLERANCE } from "../../venue/amount.ts";
import { excuseFor } from "../../venue/proposal-target.ts";
import { EVERY_FORMAT } from "../formats.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { assess } from "./assessment.ts";

const words = (count: number): string => "word ".repeat(count);

export const budget: Rule = {
  id: "proposal/budget",
  level: "blocker",
  summary: "A proposal, a section or a file is over or under its budget",
  description:
    "Budgets come from the agency, or from budgets in the config, which work for any paper. Only a hard limit blocks, " +
    "and an agency's only when the venue names it. Advice warns. Where it is given in two units, meeting one is enough, " +
    "and a single figure may be passed by 8%. The form's own headings and prompts are not counted.",
  formats: EVERY_FORMAT,
  examples: {
    valid: [
      { name: "Within 8% of a single figure", body: `\\section{Aims}\n${words(20)}`, budgets: { Aims: "20 words" } },
    ],
    invalid: [
      {
        name: "Past a hard limit",
        body: `\\section{Aims}\n${words(20)}`,
        budgets: { Aims: "at most 20 words" },
        finds: ["Aims"],
        says: "1 word over",
      },
      {
        name: "Over, with the subsections that cause it",
        body: `\\section{Plan}\n\\subsection{Data}\n${words(2)}\n\\subsection{Models}\n${words(15)}`,
        budgets: { Plan: "10 words" },
        finds: ["Plan"],
        says: 'largest parts are "Models"',
        level: "warning",
      },
      {
        name: "Short of a range",
        body: "\\section{（一）立项依据}\n山洪预警。",
        budgets: { 立项依据: "100-200 CJK characters" },
        finds: ["立项依据"],
        says: "short",
        level: "warning",
      },
    ],
  },
  appliesTo: ({ agency, budgets }) => agency !== undefined || budgets !== undefined,
  async check(context: RuleContext): Promise<void> {
    const { paper, target, pdf, report, skip } = context;
    const { sizes, gaps, budgets, wording } = await assess(context);
    const { amountPhrase, causesOf, gapOf, inUnit, shareOf } = wording;
    const isTolerated = (gap: Gap): boolean => !gap.budget.hard && gap.budget.least === 0 && shareOf(gap) <= TOLERANCE;
    const missed = gaps.filter((gap) => !gap.within && !isTolerated(gap));
    for (const [index, gap] of missed.entries()) {
      const { size, by } = gap;
      const { unit, hard, source, standing, note } = gap.budget;
      const excuse = hard && source && standing ? excuseFor(target, { source, standing }) : undefined;
      const kind = hard ? "the limit of" : source ? "the advised" : "its budget of";
      const sentences = [
        `It has ${inUnit(size[unit] ?? 0, unit)}.`,
        causesOf(gap, sizes),
        missed.length > 1 ? `By size, this gap is number ${index + 1} of ${missed.length}.` : "",
        note,
        source && `Source: ${source}.`,
        excuse,
      ];
      report({
        at: size.at,
        subject: size.name,
        title: `${size.name} is ${inUnit(Math.abs(by), unit)} ${by > 0 ? "over" : "short of"} ${kind} ${amountPhrase(gap.budget)}`,
        explanation: sentences.filter(Boolean).join(" "),
        level: hard && excuse === undefined ? "blocker" : "warning",
      });
    }

    const unmeasured = [...budgets].filter(([size, own]) => {
      const unknown = own.filter((each) => gapOf(size, each) === undefined);
      return unknown.length === own.length || unknown.some(({ hard }) => hard);
    });
    if (unmeasured.length === 0) return;
    const cause = pdf
      ? "they were not found in the PDF"
      : paper.format === "markdown"
        ? "Markdown has none"
        : "there is no PDF";
    skip(`The pages of ${listed(unmeasured.map(([{ name }]) => `"${name}"`))} were not measured: ${cause}.`);
  },
};
