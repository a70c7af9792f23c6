// What a request shows of the reviews and of what the authors have decided.
import { joined, tagged } from "../../review/exhibits.ts";
import {
  type Concern,
  type Decision,
  isDeferred,
  type LabelledReview,
  openQuestions,
  type Round,
  type State,
} from "./state.ts";

/** `withPoints` lists the points that code has found, by their first words. */
export function reviewExhibit(
  { label, name, text, stance, points }: LabelledReview,
  withPoints: boolean = false,
): string {
  const marks = points.flatMap(({ start, end, mustAnswer }, index) =>
    mustAnswer ? `${label}-P${index + 1}: ${text.slice(start, Math.min(end, start + 70)).replace(/\s+/g, " ")}...` : [],
  );
  const list = withPoints && marks.length > 0 ? `Points that need a concern:\n${marks.join("\n")}` : "";
  return tagged("review", joined([`${label}: ${name} (stance: ${stance})`, text, list]));
}

export function boardExhibit(state: State, concerns: readonly Concern[]): string {
  const lines = concerns
    .filter(({ isAside }) => !isAside)
    .map(({ id, type, severity, approach, summary, follows }) => {
      const notes = [
        type,
        severity,
        approach,
        ...(follows ? [`follows ${follows}`] : []),
        ...(isDeferred(state, id) ? ["DEFERRED by the authors"] : []),
      ];
      return `${id} (${notes.join("; ")}): ${summary}`;
    });
  return tagged("board", lines.join("\n"));
}

export function decisionsExhibit(state: State, round: Round): string {
  const list = (heading: string, items: readonly Pick<Decision, "concerns" | "text">[]): string =>
    items.length === 0
      ? ""
      : [heading, ...items.map(({ concerns, text }) => `- ${concerns.join(", ")}: ${text}`)].join("\n");
  const decided = (kind: Decision["kind"]): Decision[] =>
    state.decisions.filter((one) => one.kind === kind && one.text !== "");
  const unanswered = openQuestions(state, round).filter(({ kind }) => kind === "evidence");
  const blocks = joined([
    list("Evidence that the authors have confirmed", decided("evidence")),
    list("Promises that the authors have approved, word for word", decided("approval")),
    list("Why the authors defer a concern", decided("deferral")),
    list("Asked of the authors and NOT supplied", unanswered),
  ]);
  return tagged("evidence", blocks || "The authors have supplied no evidence and approved no promise.");
}

/** What the reviewers have been told in earlier rounds. */
export function sentExhibit(state: State, round: Round): string {
  const sent = state.rounds.filter((other) => other !== round).flatMap(({ ready }) => Object.values(ready));
  return tagged("before", joined(sent));
}

export function numberingExhibit({ numbering }: State): string {
  const entries = Object.entries(numbering?.numbers ?? {}).map(([key, number]) => `${key} = ${number}`);
  if (entries.length === 0)
    return "The numbers of the paper's sections and floats are not known. Use only those that a review uses.";
  return `What the paper's labels print: ${entries.join("; ")}. Name anything else by its title.`;
}
