// What the gates cannot vouch for, and the authors should know before they paste.
import { clipped, listed } from "../../base/wording.ts";
import { foldedText } from "../../model/grounding/folding.ts";
import type { Case } from "./gates/gate.ts";
import type { Verdict } from "./gates/judge.ts";
import { rebuttalStyleOf } from "./page.ts";
import { isDeferred, openQuestions } from "./state.ts";

export function risksOf({ desk, state, round, terms }: Case, { letters, draft }: Verdict): string[] {
  const { concerns, work } = round;
  const about = (ids: readonly string[], risk: string): string[] =>
    ids.length > 0 ? [`${listed([...new Set(ids)])}: ${risk}`] : [];
  const open = (kind: string): string[] =>
    openQuestions(state, round).flatMap((question) => (question.kind === kind ? question.concerns : []));
  const text = foldedText(letters.map((letter) => letter.text).join(" "));
  const isRevised = draft === work?.drafts[(work.rechecked ?? 0) - 1];
  const standing = ((isRevised ? work?.recheck : work?.attack)?.objections ?? []).filter(
    ({ quote }) => foldedText(quote) !== "" && text.includes(foldedText(quote)),
  );
  return [
    ...about(open("evidence"), "answered without the evidence that was asked of you."),
    ...about(open("approval"), "answered without the promise that was proposed."),
    ...about(
      concerns.map(({ id }) => id).filter((id) => isDeferred(state, id)),
      "deferred, so the reviewer may hold to it.",
    ),
    ...about(
      concerns.filter(({ isAside }) => isAside).map(({ id }) => id),
      "taken for a remark that needs no answer.",
    ),
    ...standing.map(
      ({ quote, problem }) =>
        `The stress test's point on "${clipped(quote, 80)}" may still hold: ${clipped(problem, 400)}`,
    ),
    ...(terms.caveat ? [terms.caveat] : []),
    ...(desk.reading.isShownWhole
      ? []
      : ["The paper was too long to show whole, so the answers may miss what its later parts say."]),
    ...(terms.limit?.unit === "page" && !rebuttalStyleOf(desk.open.paper)
      ? ["The page is not in the venue's own template, which it may require."]
      : []),
    "Code checked numbers, citations, quotes and promises. Only a model checked whether each sentence is true, so read it before you send it.",
  ];
}
