// All that a rebuttal remembers from one command to the next.
import * as z from "zod";
import { SEVERITIES } from "../../findings/finding.ts";

const STATE_VERSION = 1;

export const CONCERN_TYPES = [
  "assumptions",
  "rigour",
  "novelty",
  "evidence",
  "baselines",
  "complexity",
  "significance",
  "clarity",
  "reproducibility",
  "other",
] as const;
export const APPROACHES = [
  "clarify",
  "cite evidence",
  "contrast with nearest work",
  "rank assumptions",
  "concede narrowly",
  "leave to future work",
] as const;

const reviewSchema = z.object({
  /** "R1". A reviewer keeps it through every round. */
  label: z.string(),
  name: z.string(),
  text: z.string(),
  rating: z.string().optional(),
  stance: z.enum(["positive", "swing", "negative", "unknown"]),
  points: z.array(
    z.object({
      start: z.int(),
      end: z.int(),
      kind: z.enum(["weakness", "question", "other"]),
      mustAnswer: z.boolean(),
    }),
  ),
  /** Who has split it into concerns. */
  splitBy: z.enum(["model", "code"]).optional(),
});
export type LabelledReview = z.infer<typeof reviewSchema>;

const concernSchema = z.object({
  id: z.string(),
  reviewer: z.string(),
  /** The reviewer's own words, cut from the review by code. */
  quotes: z.array(z.string()),
  summary: z.string(),
  type: z.enum(CONCERN_TYPES),
  severity: z.enum(SEVERITIES),
  approach: z.enum(APPROACHES),
  /** In a follow-up, the earlier concern that it takes up. */
  follows: z.string().optional(),
  /** A remark outside the weaknesses and questions, in which the model saw nothing to answer. */
  isAside: z.boolean().optional(),
});
export type Concern = z.infer<typeof concernSchema>;

const questionSchema = z.object({
  kind: z.enum(["evidence", "approval"]),
  concerns: z.array(z.string()),
  /** What is asked for, or the promise to approve. */
  text: z.string(),
});
export type Question = z.infer<typeof questionSchema>;

const strategySchema = z.object({
  themes: z.array(z.object({ title: z.string(), concerns: z.array(z.string()), line: z.string() })),
  questions: z.array(questionSchema),
  experiments: z.array(z.object({ concerns: z.array(z.string()), design: z.string(), decides: z.string() })),
});
export type Strategy = z.infer<typeof strategySchema>;

const decisionSchema = z.object({
  kind: z.enum(["evidence", "approval", "deferral"]),
  concerns: z.array(z.string()),
  /** The evidence, the promise word for word, or the reason. */
  text: z.string(),
  by: z.string(),
});
export type Decision = z.infer<typeof decisionSchema>;

const answerSchema = z.object({
  concerns: z.array(z.string()),
  title: z.string(),
  text: z.string(),
  /** Quotes from the paper, a review or the evidence. */
  sources: z.array(z.string()),
});
export type Answer = z.infer<typeof answerSchema>;

/** It is also what the model is asked for. */
export const draftSchema = z.object({
  opener: z.string(),
  shared: z.array(answerSchema),
  replies: z.array(z.object({ reviewer: z.string(), thanks: z.string(), answers: z.array(answerSchema) })),
  close: z.string(),
});
export type Draft = z.infer<typeof draftSchema>;

export const attackSchema = z.object({
  impression: z.string(),
  objections: z.array(
    z.object({
      kind: z.enum(["unsupported", "overpromise", "unanswered", "inconsistent", "tone", "weak"]),
      quote: z.string(),
      problem: z.string(),
      remedy: z.string(),
    }),
  ),
});
export type Attack = z.infer<typeof attackSchema>;

const workSchema = z.object({
  /** A digest of all that the drafts were written from. */
  basis: z.string(),
  /** What the gates said of the try before this one, which failed. */
  lessons: z.array(z.string()),
  drafts: z.array(draftSchema),
  attack: attackSchema.optional(),
  /** How many of the drafts came before the attack. */
  attacked: z.int().optional(),
  /** The second reader's look at the revision, and how many drafts there were by then. */
  recheck: attackSchema.optional(),
  rechecked: z.int().optional(),
  /** The draft that it ended with. */
  chosen: draftSchema.optional(),
  /** The gates' faults once it is over. Empty if it passed. */
  faults: z.array(z.string()).optional(),
});
export type Work = z.infer<typeof workSchema>;

const roundSchema = z.object({
  /** As they were given. */
  raw: z.array(z.string()),
  reviews: z.array(reviewSchema),
  concerns: z.array(concernSchema),
  strategy: strategySchema.optional(),
  /** The command whose reply shows the board. */
  askedBy: z.string().optional(),
  /** The authors have said to draft although questions are open. */
  isReleased: z.boolean(),
  instructions: z.array(z.string()),
  work: workSchema.optional(),
  risks: z.array(z.string()).optional(),
  /** The paste-ready texts by file name, which stand only while they pass. */
  ready: z.record(z.string(), z.string()),
});
export type Round = z.infer<typeof roundSchema>;

export const stateSchema = z.object({
  version: z.literal(STATE_VERSION),
  /** The commands whose input has been taken in, so that one which runs again adds nothing twice. */
  taken: z.array(z.string()),
  /** In a public repository: whether the authors have agreed, and until then the command that waits, by its id alone. */
  isCleared: z.boolean(),
  held: z.string().optional(),
  venue: z.string().optional(),
  limit: z.string().optional(),
  /** The rebuttal, then the follow-ups. */
  rounds: z.array(roundSchema),
  decisions: z.array(decisionSchema),
  /** What the paper's labels print, and a digest of the paper that was built for them. */
  numbering: z.object({ paper: z.string(), numbers: z.record(z.string(), z.string()) }).optional(),
});
export type State = z.infer<typeof stateSchema>;

export function newState(): State {
  return { version: STATE_VERSION, taken: [], isCleared: false, rounds: [], decisions: [] };
}

export function allConcerns({ rounds }: State): Concern[] {
  return rounds.flatMap(({ concerns }) => concerns);
}

export function decisionsOn(state: State, kind: Decision["kind"], concerns: readonly string[]): Decision[] {
  return state.decisions.filter((one) => one.kind === kind && one.concerns.some((id) => concerns.includes(id)));
}

/** With their numbers in the strategy, which stay the same as others are answered. */
export function openQuestions(state: State, { strategy }: Round): (Question & { readonly number: number })[] {
  return (strategy?.questions ?? [])
    .map((question, index) => ({ ...question, number: index + 1 }))
    .filter(({ kind, concerns }) =>
      [kind, "deferral" as const].every((one) => decisionsOn(state, one, concerns).length === 0),
    );
}

export function isDeferred(state: State, id: string): boolean {
  const has = (kind: Decision["kind"]): boolean => decisionsOn(state, kind, [id]).length > 0;
  return has("deferral") && !has("evidence") && !has("approval");
}

export function answersOf({ shared, replies }: Draft): Answer[] {
  return [...shared, ...replies.flatMap(({ answers }) => answers)];
}
