import { sentenceStarts } from "../../../audit/sentences.ts";
import { foldedText } from "../../../model/grounding/folding.ts";
import type { Desk } from "../desk.ts";
import { answersOf, type Draft, type Round, type State } from "../state.ts";
import type { Terms } from "../terms.ts";

export const GATES = [
  "Provenance",
  "Commitment",
  "Coverage",
  "Tone",
  "Consistency",
  "Anonymity",
  "Links",
  "Limit",
] as const;
export type Gate = (typeof GATES)[number];

export interface Fault {
  readonly gate: Gate;
  /** For the authors, and for the model that repairs the draft. */
  readonly message: string;
}

/** What a draft is judged against. */
export interface Case {
  readonly desk: Desk;
  readonly state: State;
  readonly round: Round;
  readonly terms: Terms;
}

/** A stretch of the draft that the model wrote. */
export interface Passage {
  readonly text: string;
  /** The opener, the close and the thanks speak of all the concerns, and may draw on every answer's sources. */
  readonly concerns: readonly string[];
  readonly sources: readonly string[];
  readonly isTitle?: boolean;
}

export function passagesOf(draft: Draft, { concerns }: Round): Passage[] {
  const answers = answersOf(draft);
  const general = { concerns: concerns.map(({ id }) => id), sources: answers.flatMap(({ sources }) => sources) };
  return [
    ...[draft.opener, ...draft.replies.map(({ thanks }) => thanks), draft.close].map((text) => ({ ...general, text })),
    ...answers.flatMap((answer) => [{ ...answer, text: answer.title, isTitle: true }, answer]),
  ];
}

export function sentencesOf(text: string): string[] {
  return text.split("\n").flatMap((line) => {
    const starts = [0, ...sentenceStarts(line)];
    return starts.map((start, index) => line.slice(start, starts[index + 1]).trim()).filter(Boolean);
  });
}

export function clausesOf(sentence: string): string[] {
  return sentence.split(/[,;:] |[，；：]| (?:and|but|while) (?=(?:we|it|the|our|this)\b)/i);
}

/** Whether the authors wrote or approved this very sentence. Part of one will not do: it may have lost its condition. */
export function isAuthorsOwn(sentence: string, { decisions }: State): boolean {
  const own = decisions.filter(({ kind }) => kind !== "deferral").flatMap(({ text }) => sentencesOf(text));
  const folded = foldedText(sentence);
  return own.some((one) => foldedText(one) === folded);
}
