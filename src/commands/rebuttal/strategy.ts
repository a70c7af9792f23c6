// Finds the shared themes, and what only the authors can supply.
import * as z from "zod";
import { clipped } from "../../base/wording.ts";
import { Grounds } from "../../model/grounding/grounds.ts";
import { prompts } from "./briefs.ts";
import type { Desk } from "./desk.ts";
import { boardExhibit, decisionsExhibit, numberingExhibit, reviewExhibit, sentExhibit } from "./exhibits.ts";
import { placeFaults } from "./gates/places.ts";
import type { Question, Round, State, Strategy } from "./state.ts";
import { type Limit, roomInCharacters } from "./terms.ts";

const MOST_THEMES: number = 4;
const SHARES = { opener: 0.12, answers: 0.8, close: 0.08 } as const;
/** A model cannot count characters, so it is given less than there is. */
const HEADROOM: number = 0.88;
const WEIGHTS = { major: 3, moderate: 2, minor: 1 } as const;

const ids = z.array(z.string());
const replySchema = z.object({
  themes: z.array(z.object({ title: z.string(), concerns: ids, line: z.string() })),
  evidence_needed: z.array(z.object({ concerns: ids, request: z.string() })),
  promises: z.array(z.object({ concerns: ids, sentence: z.string() })),
  experiments: z.array(z.object({ concerns: ids, design: z.string(), decides: z.string() })),
});

export async function planStrategy(desk: Desk, state: State, round: Round): Promise<Strategy> {
  if (round.concerns.length === 0) return { themes: [], questions: [], experiments: [] };
  const reply = await desk.ask("Planning the answers", replySchema, [
    ...round.reviews.map((review) => reviewExhibit(review)),
    sentExhibit(state, round),
    boardExhibit(state, round.concerns),
    decisionsExhibit(state, round),
    numberingExhibit(state),
    prompts().strategy,
  ]);
  const onBoard = <Item extends { concerns: string[] }>(items: readonly Item[]): Item[] =>
    items
      .map((item) => ({
        ...item,
        concerns: round.concerns.map(({ id }) => id).filter((id) => item.concerns.includes(id)),
      }))
      .filter(({ concerns }) => concerns.length > 0);
  const inputs = [...state.rounds.flatMap(({ raw }) => raw), ...state.decisions.map(({ text }) => text)];
  const grounds = new Grounds(desk.open.paper, [...inputs, Object.values(state.numbering?.numbers ?? {}).join(" ")]);
  // An approved promise is taken for the authors' own words, so nothing invented may hide in one.
  const promiseOf = (sentence: string): string =>
    placeFaults(sentence, desk.open.paper, state, inputs).reduce(
      (text, place) => text.replaceAll(place, "[NEEDS INPUT: place]"),
      grounds.withGapsMarked(clipped(sentence, 400)),
    );
  const questions = [
    ...onBoard(reply.evidence_needed).map(
      ({ concerns, request }): Question => ({ kind: "evidence", concerns, text: clipped(request, 600) }),
    ),
    ...onBoard(reply.promises).map(
      ({ concerns, sentence }): Question => ({ kind: "approval", concerns, text: promiseOf(sentence) }),
    ),
  ];
  return {
    themes: onBoard(reply.themes)
      .slice(0, MOST_THEMES)
      .map((theme) => ({ ...theme, line: grounds.withGapsMarked(theme.line) })),
    questions: merged(questions),
    experiments: onBoard(reply.experiments),
  };
}

/** An answer names a concern, so two questions of one kind on a concern must be one question. */
function merged(questions: readonly Question[]): Question[] {
  const kept: Question[] = [];
  for (const question of questions) {
    const same = kept.find(
      ({ kind, concerns }) => kind === question.kind && concerns.some((id) => question.concerns.includes(id)),
    );
    if (same === undefined) kept.push({ ...question });
    else
      Object.assign(same, {
        concerns: [...new Set([...same.concerns, ...question.concerns])],
        text: `${same.text} ${question.text}`,
      });
  }
  return kept;
}

export interface Budget {
  readonly opener: number;
  readonly close: number;
  /** By reviewer's label, for all the answers that the reviewer gets. */
  readonly answers: ReadonlyMap<string, number>;
}

/** In characters. Where the limit is for all, reviewers share it by how much they ask. */
export function budgetFor(limit: Limit, { reviews, concerns }: Round): Budget {
  const room = roomInCharacters(limit) * HEADROOM;
  const weightOf = (label?: string): number =>
    concerns.reduce(
      (sum, { reviewer, severity }) => sum + (label === undefined || reviewer === label ? WEIGHTS[severity] : 0),
      0,
    );
  const shareOf = (label: string): number =>
    limit.isPerReview ? 1 : (weightOf(label) + 1) / (weightOf() + reviews.length);
  const rounded = (share: number): number => Math.round((room * share) / 10) * 10;
  return {
    opener: rounded(SHARES.opener),
    close: rounded(SHARES.close),
    answers: new Map(reviews.map(({ label }) => [label, rounded(SHARES.answers * shareOf(label))])),
  };
}
