// Draft, repair, attack, revise. The state is saved after each call to the model, so none is paid for twice.
import { digestOf } from "../../base/digest.ts";
import { manuscriptOf } from "../../paper/manuscript.ts";
import { joined, tagged } from "../../review/exhibits.ts";
import { prompts } from "./briefs.ts";
import { boardExhibit, decisionsExhibit, numberingExhibit, reviewExhibit, sentExhibit } from "./exhibits.ts";
import { withApprovedPromises } from "./gates/commitment.ts";
import type { Case, Fault } from "./gates/gate.ts";
import { judge, type Verdict } from "./gates/judge.ts";
import { type Attack, attackSchema, type Draft, draftSchema, type Work } from "./state.ts";
import { budgetFor } from "./strategy.ts";
import { type Limit, limitPhrase } from "./terms.ts";

/** Two drafts and one revision. A first draft that passes leaves its spare to the revision. */
const MOST_BEFORE_ATTACK: number = 2;
const MOST_IN_ALL: number = 3;

export function basisOf({ desk, state, round, terms }: Case): string {
  const concerns = round.concerns.map(({ id, quotes }) => [id, quotes]);
  const decisions = state.decisions.map(({ kind, concerns, text }) => [kind, concerns, text]);
  return digestOf([manuscriptOf(desk.open.paper).text, concerns, decisions, round.instructions, terms]);
}

export function faultLines(faults: readonly Fault[]): string[] {
  return faults.map(({ gate, message }) => `${gate}: ${message}`);
}

/** Takes `round.work` from wherever it stands to its end. */
export async function writeRebuttal(
  rebuttal: Case,
  limit: Limit,
  save: (phase: string) => Promise<void>,
): Promise<Verdict> {
  const { desk, state, round } = rebuttal;
  const work = round.work as Work;
  const material = materialOf(rebuttal);
  const brief = briefOf(rebuttal, limit);
  const write = async (step: string, more: readonly string[]): Promise<Verdict> => {
    const draft = await desk.ask(step, draftSchema, [...material, ...brief, ...more]);
    work.drafts.push(withApprovedPromises(tidied(draft), state, round));
    await save(`Draft ${work.drafts.length} is written`);
    return judge(work.drafts.at(-1) as Draft, rebuttal, limit);
  };
  const shown = ({ draft }: Verdict): string => tagged("draft", JSON.stringify(draft, null, 1));
  const repair = (failed: Verdict): Promise<Verdict> =>
    write("Repairing the draft", [
      shown(failed),
      sizesOf(failed),
      tagged("faults", faultLines(failed.faults).join("\n")),
      prompts().repair,
    ]);

  const attack = (step: string, { letters }: Verdict, more: readonly string[] = []): Promise<Attack> => {
    const texts = letters.map(({ to, text }) => tagged("draft", joined([to ? `To ${to.name}` : "", text])));
    return desk.ask(step, attackSchema, [...material, ...texts, prompts().attack, ...more], true);
  };

  const last = work.drafts.at(-1);
  const lessons =
    work.lessons.length > 0
      ? ["An earlier try was stopped for these faults.", tagged("faults", work.lessons.join("\n"))]
      : [];
  let verdict = last ? await judge(last, rebuttal, limit) : await write("Drafting", lessons);
  if (work.attack === undefined) {
    if (verdict.faults.length > 0 && work.drafts.length < MOST_BEFORE_ATTACK) verdict = await repair(verdict);
    work.attack = await attack("Attacking the draft", verdict);
    work.attacked = work.drafts.length;
    await save("The stress test is done");
    verdict = await judge(verdict.draft, rebuttal, limit);
  }
  if (work.drafts.length === work.attacked && (work.attack.objections.length > 0 || verdict.faults.length > 0)) {
    verdict = await write("Revising", [
      shown(verdict),
      sizesOf(verdict),
      critiqueOf(work.attack),
      tagged("faults", faultLines(verdict.faults).join("\n")),
      prompts().revise,
    ]);
  }
  if (work.recheck === undefined) {
    if (verdict.faults.length > 0 && work.drafts.length < MOST_IN_ALL) verdict = await repair(verdict);
    // Nothing is pasted that the second reader has not seen: a revision can bring a claim, or dodge an objection by a word.
    if (verdict.faults.length === 0 && work.drafts.length !== work.attacked) {
      work.recheck = await attack("Checking the revision", verdict, [critiqueOf(work.attack), prompts().recheck]);
      work.rechecked = work.drafts.length;
      await save("The revision is checked");
      verdict = await judge(verdict.draft, rebuttal, limit);
    }
  }
  if (verdict.faults.length === 0) return verdict;
  // A revision must not lose a draft that passes and that the stress test could only advise on.
  const attacked = await judge(work.drafts[(work.attacked ?? 1) - 1] as Draft, rebuttal, limit);
  return attacked.faults.length === 0 ? attacked : verdict;
}

function materialOf({ state, round }: Case): string[] {
  return [
    ...round.reviews.map((review) => reviewExhibit(review)),
    sentExhibit(state, round),
    boardExhibit(state, round.concerns),
    decisionsExhibit(state, round),
    numberingExhibit(state),
  ];
}

function briefOf({ state, round, terms }: Case, limit: Limit): string[] {
  const { opener, close, answers } = budgetFor(limit, round);
  const shares = [...answers].map(([label, characters]) => `${characters} for ${label}`).join(", ");
  const themes =
    round.strategy?.themes.map(({ title, concerns, line }) => `- ${title} (${concerns.join(", ")}): ${line}`) ?? [];
  const form = limit.isPerReview
    ? "Each reviewer gets a text of their own: their thanks, the opener, the shared answers that concern them, their own answers, the close."
    : round.reviews.length === 1
      ? "The text runs: thanks, opener, answers, close."
      : "Everyone reads one text: the opener, the shared answers, each reviewer's thanks and answers, the close.";
  return [
    themes.length > 0 ? `The plan's themes:\n${themes.join("\n")}` : "",
    prompts().draft,
    round === state.rounds[0] ? "" : prompts().followup,
    `${form} The limit is ${limitPhrase(limit)}. In characters, use at most ${opener} for the opener and ${close} for the close, ` +
      `and for thanks and answers, shared ones included, ${shares}. Six characters make about a word. Shorter is better.`,
    terms.links === "none" ? "This venue allows no links." : "",
    round.instructions.length > 0
      ? joined(["The authors add:", tagged("instructions", round.instructions.join("\n"))])
      : "",
  ];
}

function critiqueOf({ impression, objections }: Attack): string {
  const lines = objections.map(({ kind, quote, problem, remedy }) => `- ${kind}: "${quote}" ${problem} ${remedy}`);
  return tagged("critique", joined([impression, lines.join("\n")]));
}

function sizesOf({ letters }: Verdict): string {
  return `As laid out it has ${letters.map(({ to, text }) => `${text.length} characters${to ? ` for ${to.label}` : ""}`).join(", ")}.`;
}

/** What is counted and checked must be what is seen, so nothing invisible stays. */
function tidied(draft: Draft): Draft {
  const clean = (_key: string, value: unknown): unknown =>
    typeof value === "string"
      ? value
          .replace(/(?!\n)[\p{Cc}\p{Zs}]/gu, " ")
          .replace(/[\p{Cs}\p{Cf}]/gu, "")
          .trim()
      : value;
  return draftSchema.parse(JSON.parse(JSON.stringify(draft), clean));
}
