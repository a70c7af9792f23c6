// Puts a draft through every gate.
import { isDeepStrictEqual } from "node:util";
import { clipped, counted } from "../../../base/wording.ts";
import { foldedText } from "../../../model/grounding/folding.ts";
import { type Letter, lettersOf } from "../layout.ts";
import { typeset } from "../page.ts";
import type { Attack, Draft } from "../state.ts";
import { type Limit, sizeOf } from "../terms.ts";
import { commitmentFaults } from "./commitment.ts";
import { coverageFaults } from "./coverage.ts";
import { type Case, type Fault, type Gate, isAuthorsOwn, sentencesOf } from "./gate.ts";
import { mannersFaults } from "./manners.ts";
import { provenanceFaults } from "./provenance.ts";
import { Sources } from "./sources.ts";

/** What the second reader sees that code cannot. The other kinds are advice. */
const BINDING: Readonly<Partial<Record<Attack["objections"][number]["kind"], Gate>>> = {
  unsupported: "Provenance",
  overpromise: "Commitment",
  unanswered: "Coverage",
  inconsistent: "Consistency",
};

export interface Verdict {
  readonly draft: Draft;
  readonly letters: readonly Letter[];
  readonly faults: readonly Fault[];
  /** Where the venue wants a page. */
  readonly pdf?: Uint8Array | undefined;
}

export async function judge(draft: Draft, rebuttal: Case, limit: Limit): Promise<Verdict> {
  const letters = lettersOf(draft, rebuttal.round, limit.isPerReview);
  const { pdf, problems } =
    limit.unit === "page"
      ? await typeset(letters, rebuttal.desk, limit.amount)
      : { pdf: undefined, problems: excessOf(letters, limit) };
  const sources = new Sources(rebuttal);
  const faults = [
    ...[provenanceFaults, commitmentFaults, coverageFaults, mannersFaults].flatMap((gate) =>
      gate(draft, rebuttal, sources),
    ),
    ...problems.map((message): Fault => ({ gate: "Limit", message })),
    ...standingObjections(draft, letters, rebuttal),
  ];
  return { draft, letters, faults, pdf };
}

function excessOf(letters: readonly Letter[], { amount, unit }: Limit): string[] {
  return letters.flatMap(({ to, text }) => {
    const size = sizeOf(text, unit === "word" ? unit : "character");
    const what = to ? `The reply to ${to.name}` : "The text";
    return size > amount
      ? [`${what} has ${counted(size, unit)}, ${(size - amount).toLocaleString("en-US")} over the limit.`]
      : [];
  });
}

/**
 * An objection stands for as long as the words that it quotes do, unless they are the authors' own. One that quotes what
 * a review asks stands against the draft that it was made on.
 */
function standingObjections(draft: Draft, letters: readonly Letter[], { round, state }: Case): Fault[] {
  const { attack, attacked = 0, recheck, rechecked = 0, drafts = [] } = round.work ?? {};
  const text = foldedText(letters.map((letter) => letter.text).join(" "));
  const asked = foldedText(round.reviews.map((review) => review.text).join(" "));
  const readings = [
    [attack, drafts[attacked - 1]],
    [recheck, drafts[rechecked - 1]],
  ] as const;
  return readings.flatMap(([reading, read]) =>
    (reading?.objections ?? []).flatMap(({ kind, quote, problem }) => {
      const [gate, words] = [BINDING[kind], foldedText(quote)];
      const isSkipped = kind === "unanswered" && asked.includes(words) && isDeepStrictEqual(draft, read);
      const stands =
        words !== "" && text.includes(words) && !sentencesOf(quote).every((one) => isAuthorsOwn(one, state));
      return gate && (stands || isSkipped)
        ? [{ gate, message: `The stress test objects to "${clipped(quote, 160)}": ${clipped(problem, 400)}` }]
        : [];
    }),
  );
}
