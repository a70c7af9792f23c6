// Each concern must be answered where its reviewer will read it, unless the authors have deferred it.
import { clipped } from "../../../base/wording.ts";
import { type Answer, answersOf, type Concern, type Draft, isDeferred } from "../state.ts";
import { sizeOf } from "../terms.ts";
import type { Case, Fault } from "./gate.ts";
import { shareIn } from "./topics.ts";

/** Naming a concern over fewer words than this does not answer it. */
const LEAST_WORDS: number = 4;

export function answerTo({ id, reviewer, quotes, summary }: Concern, { shared, replies }: Draft): Answer | undefined {
  // Nor does adding its id to the answer to something else.
  const isOnTopic = ({ concerns, title, text }: Answer): boolean =>
    concerns.length === 1 || shareIn([summary, ...quotes].join("\n"), [title, text]) > 0;
  return [...shared, ...replies.flatMap((reply) => (reply.reviewer === reviewer ? reply.answers : []))].find(
    (answer) =>
      answer.concerns.includes(id) &&
      sizeOf(answer.text, "word") >= LEAST_WORDS * answer.concerns.length &&
      isOnTopic(answer),
  );
}

export function coverageFaults(draft: Draft, { state, round }: Case): Fault[] {
  const skipped = round.concerns.filter(
    (concern) => !concern.isAside && !isDeferred(state, concern.id) && !answerTo(concern, draft),
  );
  const isAddressed = (label: string): boolean =>
    draft.replies.some(
      ({ reviewer, thanks, answers }) => reviewer === label && (thanks.trim() !== "" || answers.length > 0),
    );
  const stray = answersOf(draft).filter(({ concerns }) => !round.concerns.some(({ id }) => concerns.includes(id)));
  return [
    ...skipped.map(({ id, summary }) => `${id} has no answer: ${clipped(summary, 160)}`),
    ...round.reviews
      .filter(({ label }) => !isAddressed(label))
      .map(({ label, name }) => `${name} (${label}) gets no reply.`),
    ...stray.map(({ title }) => `"${clipped(title, 80)}" answers no concern on the board.`),
  ].map((message) => ({ gate: "Coverage", message }));
}
