// Each promise must be done, approved, or worded as future work.
import { clipped } from "../../../base/wording.ts";
import { foldedText } from "../../../model/grounding/folding.ts";
import { wording } from "../briefs.ts";
import { type Answer, answersOf, type Draft, decisionsOn, type Round, type State } from "../state.ts";
import { type Case, type Fault, isAuthorsOwn, passagesOf, sentencesOf } from "./gate.ts";

export function commitmentFaults(draft: Draft, { state, round }: Case): Fault[] {
  const { promise, future, revision, done } = wording();
  const messages = passagesOf(draft, round).flatMap(({ text, concerns }) => {
    const evidence = decisionsOn(state, "evidence", concerns);
    // A result does not show that the paper has been changed.
    const isShown = (sentence: string): boolean =>
      evidence.some((one) => !revision.test(sentence) || revision.test(one.text));
    return sentencesOf(text).flatMap((sentence) => {
      if (isAuthorsOwn(sentence, state)) return [];
      // "We will add it, and leave the rest to future work" still promises.
      const clauses = sentence.split(/[;；]|,? (?:and|but|while) (?=(?:we |will |leave ))/i);
      const isPromise = clauses.some(
        (clause) => promise.test(clause) && !(future.test(clause) && !revision.test(clause)),
      );
      const quoted = `"${clipped(sentence, 200)}"`;
      if (isPromise) return [`${quoted} promises what the authors have not approved in these words.`];
      const isClaimed = done.test(sentence) || revision.test(sentence);
      return isClaimed && !isShown(sentence) ? [`${quoted} tells of work that the authors have not confirmed.`] : [];
    });
  });
  return [...new Set(messages)].map((message) => ({ gate: "Commitment", message }));
}

/** What the authors approved goes to the ledger, so the reviewers must be told of it. */
export function withApprovedPromises(draft: Draft, state: State, { concerns }: Round): Draft {
  const copy = structuredClone(draft);
  for (const { text, concerns: ids } of decisionsOn(
    state,
    "approval",
    concerns.map(({ id }) => id),
  )) {
    const answers = answersOf(copy).filter((answer) => answer.concerns.some((id) => ids.includes(id)));
    const has = (answer: Answer, sentence: string): boolean => foldedText(answer.text).includes(foldedText(sentence));
    const lacking = sentencesOf(text).filter((sentence) => !answers.some((answer) => has(answer, sentence)));
    const [first] = answers;
    if (first && lacking.length > 0) first.text = [first.text.trim(), ...lacking].join(" ");
  }
  return copy;
}
