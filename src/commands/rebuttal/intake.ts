// Takes what the authors typed into the state: reviews, answers to the questions, or a follow-up.
import { PapergateError } from "../../base/errors.ts";
import { didYouMean } from "../../base/nearest.ts";
import { counted, listed } from "../../base/wording.ts";
import { foldedText } from "../../model/grounding/folding.ts";
import type { Invocation } from "../host.ts";
import { ANSWER, takeAnswers } from "./answers.ts";
import { reviewTextOf, splitReviews } from "./reviews/read.ts";
import type { Review } from "./reviews/review.ts";
import type { LabelledReview, Round, State } from "./state.ts";

const MOST_FOLLOW_UPS: number = 3;
/** Less than this, where there are reviews elsewhere, is an instruction such as "keep it short". */
const SHORTEST_REVIEW: number = 200;
const FOLLOW_UP: RegExp = /^follow-?up\b:?/i;

export async function takeInput(state: State, { host, flags }: Invocation, input: string): Promise<void> {
  const file =
    typeof flags.reviews === "string" ? await reviewTextOf(flags.reviews, host.readFile(flags.reviews)) : undefined;
  if (ANSWER.test(input) && state.rounds.length > 0) {
    takeAnswers(state, input, host.requester);
    return;
  }
  if (FOLLOW_UP.test(input))
    return takeFollowUp(state, [input.replace(FOLLOW_UP, "").trim(), file ?? ""].join("\n").trim());

  const inIssue = state.rounds.length > 0 ? "" : withoutCommand(host.description);
  const isInstruction =
    file !== undefined ||
    (input.length < SHORTEST_REVIEW && (state.rounds.length > 0 || inIssue.length > input.length));
  const reviews = isInstruction ? (file ?? inIssue) : input;
  if (reviews.trim() !== "" && !(input.length < SHORTEST_REVIEW && ANSWER.test(input))) takeReviews(state, reviews);
  const round = state.rounds.at(-1);
  if (round === undefined) {
    throw new PapergateError(
      "There are no reviews yet. Paste them after the command or into the issue, or name a file with --reviews.",
    );
  }
  if (isInstruction && input !== "") takeInstruction(round, input);
}

/** A slip in a subcommand's name must not pass for an instruction, and so lose the authors' answer. */
function takeInstruction(round: Round, input: string): void {
  const [word = ""] = input.split(/\s/);
  const guess = didYouMean(word, ["evidence", "approve", "defer", "followup"]);
  if (guess && word.length > 4) throw new PapergateError(`/rebuttal has no "${word}".${guess}`);
  round.instructions.push(input);
}

/** An issue may be opened with the command in its body. */
function withoutCommand(description: string): string {
  return description.replace(/^\s*\/(?:papergate\s+)?rebuttal\b.*$/im, "").trim();
}

function takeReviews(state: State, text: string): void {
  const [round = newRound(), followUp] = state.rounds;
  const nameOf = ({ name }: Review | LabelledReview): string => foldedText(name);
  const isKnown = (review: Review): boolean =>
    round.reviews.some((known) => foldedText(known.text) === foldedText(review.text));
  const fresh = reviewsIn(text).filter((review) => !isKnown(review));
  if (fresh.length === 0) return;
  const clash = fresh.find((review) => round.reviews.some((known) => nameOf(known) === nameOf(review)));
  if (clash || followUp) {
    throw new PapergateError(
      `${clash ? `There is a review by ${clash.name} already` : "The first round is over"}. ` +
        'For a reply to the rebuttal use "followup", to start again --restart, and for another reviewer put their name on its first line.',
    );
  }
  round.raw.push(text);
  for (const review of fresh) round.reviews.push({ ...review, label: `R${round.reviews.length + 1}` });
  Object.assign(round, { strategy: undefined, isReleased: false });
  state.rounds = [round];
}

function takeFollowUp(state: State, given: string): void {
  if (state.rounds.length === 0) throw new PapergateError("There is no rebuttal here to follow up.");
  if (state.rounds.length > MOST_FOLLOW_UPS)
    throw new PapergateError(`There have been ${counted(MOST_FOLLOW_UPS, "follow-up")}, which is the most.`);
  const known = new Map(state.rounds.flatMap(({ reviews }) => reviews).map((review) => [review.label, review]));
  const [typed = "", label = ""] = /^(R\d+)(?![\w-])[:,.]?/i.exec(given) ?? [];
  const text = given.slice(typed.length).trim();
  if (text === "") throw new PapergateError("Paste the reviewer's new remarks after followup.");
  if (label && !known.has(label.toUpperCase()))
    throw new PapergateError(`There is no ${label}. ${whoIsWho([...known.values()])}`);

  const reviews = reviewsIn(text).map((review): LabelledReview => {
    const opening = foldedText(review.text.slice(0, SHORTEST_REVIEW)).toLowerCase();
    const named = [...known.values()].filter(({ name }) => opening.includes(foldedText(name).toLowerCase()));
    const hasHeader = opening.includes(foldedText(review.name).toLowerCase());
    const earlier =
      known.get(label.toUpperCase()) ??
      (hasHeader ? named.find(({ name }) => foldedText(name) === foldedText(review.name)) : undefined) ??
      (named.length === 1 ? named[0] : known.size === 1 && !hasHeader ? known.get("R1") : undefined);
    if (earlier === undefined && !hasHeader)
      throw new PapergateError(
        `Say whose remarks these are, as in "followup R2 ...". ${whoIsWho([...known.values()])}`,
      );
    const labelled = { ...review, label: earlier?.label ?? `R${known.size + 1}`, name: earlier?.name ?? review.name };
    known.set(labelled.label, labelled);
    return { ...labelled, stance: review.stance === "unknown" ? (earlier?.stance ?? "unknown") : review.stance };
  });
  if (new Set(reviews.map((review) => review.label)).size < reviews.length)
    throw new PapergateError(
      "These remarks are by several reviewers. Leave out the label, and keep each one's header.",
    );
  if (!state.rounds.some(({ raw }) => raw.includes(text))) state.rounds.push({ ...newRound(), raw: [text], reviews });
}

function whoIsWho(reviews: readonly LabelledReview[]): string {
  return `${listed(reviews.map(({ label, name }) => `${label} is ${name}`))}.`;
}

function reviewsIn(text: string): Review[] {
  const reviews = splitReviews(text);
  if (reviews.length === 0) throw new PapergateError("There is no review in that text.");
  return reviews;
}

function newRound(): Round {
  return { raw: [], reviews: [], concerns: [], isReleased: false, instructions: [], ready: {} };
}
