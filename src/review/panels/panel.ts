// One panel's own review, with its quotes found and its claims grounded.
import * as z from "zod";
import { clipped } from "../../base/wording.ts";
import { SEVERITIES } from "../../findings/finding.ts";
import { ADVICE, type Panel } from "../../findings/panels.ts";
import { briefs } from "../briefs.ts";
import { type Draft, draftsFrom, sourcedSentences } from "../drafts.ts";
import { joined, referenceList } from "../exhibits.ts";
import type { Reading } from "../reading.ts";
import { criteriaOf, panelBriefs } from "./briefs.ts";

const MOST_ISSUES: number = 12;
/** The rest is kept for the chair, without whom nothing can be posted. */
const BUDGET_SHARE: number = 0.85;

export interface Issue {
  readonly panel: number;
  /** Its place in the panel's list, which is worst first. */
  readonly rank: number;
  readonly model: string;
  readonly role: string;
  readonly draft: Draft;
  readonly effect: string;
  readonly check: string;
}

export interface Sitting extends Omit<Panel, "issues"> {
  readonly issues: readonly Issue[];
  readonly scores?: Readonly<Record<string, number>>;
  readonly advice?: (typeof ADVICE)[number];
}

export async function hearPanel(reading: Reading, view: string, number: number): Promise<Sitting> {
  const { task, experts, backgrounds } = panelBriefs();
  const { agency } = reading.setting;
  const criteria = Object.keys(criteriaOf(agency?.family));
  const roles = Object.keys(experts);
  const schema = z.object({
    experts: z.array(z.object({ role: z.enum(roles), view: z.string() })),
    issues: z.array(
      z.object({
        role: z.enum(roles),
        quote: z.string(),
        evidence: z.array(z.string()),
        explanation: z.string(),
        effect: z.string(),
        kind: z.enum(Object.keys(briefs().conduct.kinds)),
        severity: z.enum(SEVERITIES),
        title: z.string(),
        remedy: z.string(),
        check: z.string(),
      }),
    ),
    strengths: z.array(z.string()),
    assessment: z.string(),
    scores: z.object(Object.fromEntries(criteria.map((name) => [name, z.number()]))),
    advice: z.enum(ADVICE),
  });
  // Whoever speaks first sets the agenda, so that turns with the panel.
  const order = roles.map((_, index) => roles[(index + number - 1) % roles.length] as string);
  const own = joined([
    agency ? `The proposal is for ${agency.name}.` : "",
    referenceList(reading),
    task,
    `You are panel ${number}. ${backgrounds[number - 1]}`,
    order.map((role) => `- ${role}: ${experts[role]}`).join("\n"),
  ]);
  const step = `panel ${number}`;
  const model = reading.modelAt(number - 1);
  const reply = await reading.ask(step, {
    shared: view,
    task: own,
    schema,
    turn: number - 1,
    budgetShare: BUDGET_SHARE,
  });
  if (reply === undefined) {
    const lost = reading.failures.findLast((failure) => failure.step === step)?.reason ?? "";
    return { number, model, lost, assessment: "", strengths: [], experts: [], issues: [] };
  }
  reading.dropped.unchecked += Math.max(0, reply.issues.length - MOST_ISSUES);
  const issues = reply.issues.slice(0, MOST_ISSUES).flatMap(({ role, ...remark }, index) => {
    const [effect, check] = [clipped(remark.effect, 400), clipped(remark.check, 400)];
    const unsourced = reading.grounds.unsourcedIn(`${effect} ${check}`, remark.explanation);
    if (unsourced.some(({ kind }) => kind !== "number")) {
      reading.dropped.unsourced++;
      return [];
    }
    return draftsFrom(reading, role, [remark]).map((draft): Issue => {
      const doubtful = [...new Set([...draft.unsourced, ...unsourced.map(({ text }) => text)])];
      return { panel: number, rank: index + 1, model, role, effect, check, draft: { ...draft, unsourced: doubtful } };
    });
  });
  return {
    number,
    model,
    issues,
    assessment: sourcedSentences(reading, reply.assessment),
    strengths: reply.strengths.map((strength) => sourcedSentences(reading, strength)).filter(Boolean),
    experts: roles.flatMap((role) => {
      const text = sourcedSentences(reading, reply.experts.find((one) => one.role === role)?.view ?? "");
      return text ? [{ role, text }] : [];
    }),
    scores: reply.scores,
    advice: reply.advice,
  };
}
