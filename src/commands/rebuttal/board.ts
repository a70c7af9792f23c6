// Splits reviews into single concerns. Code anchors each to the review's own words, and sees that none is left out.
import * as z from "zod";
import { clipped } from "../../base/wording.ts";
import { SEVERITIES } from "../../findings/finding.ts";
import type { Stretch } from "../../model/grounding/folding.ts";
import { QuoteFinder } from "../../model/grounding/quotes.ts";
import { prompts } from "./briefs.ts";
import type { Desk } from "./desk.ts";
import { boardExhibit, reviewExhibit } from "./exhibits.ts";
import {
  APPROACHES,
  allConcerns,
  CONCERN_TYPES,
  type Concern,
  type LabelledReview,
  type Round,
  type State,
} from "./state.ts";

const replySchema = z.object({
  concerns: z.array(
    z.object({
      reviewer: z.string(),
      quotes: z.array(z.string()),
      summary: z.string(),
      type: z.enum(CONCERN_TYPES),
      severity: z.enum(SEVERITIES),
      approach: z.enum(APPROACHES),
      follows: z.string(),
    }),
  ),
  asides: z.array(z.string()),
});
type Proposed = z.infer<typeof replySchema>;
type Point = LabelledReview["points"][number];

interface Placed extends Omit<Concern, "id" | "reviewer" | "quotes"> {
  readonly places: readonly Stretch[];
}

/** A board that code made is made again once there is a model, unless the authors have begun to answer it. */
export function unsplitReviews(state: State, round: Round, hasModel: boolean): LabelledReview[] {
  const isAnswered = state.decisions.some(({ concerns }) => round.concerns.some(({ id }) => concerns.includes(id)));
  return round.reviews.filter(
    ({ splitBy }) => splitBy === undefined || (splitBy === "code" && hasModel && !isAnswered),
  );
}

export async function splitIntoConcerns(desk: Desk, state: State, round: Round): Promise<void> {
  const reviews = unsplitReviews(state, round, desk.hasModel);
  const earlier = state.rounds.filter((other) => other !== round).flatMap(({ concerns }) => concerns);
  const task = [boardExhibit(state, earlier), ...reviews.map((review) => reviewExhibit(review, true)), prompts().board];
  const proposed = desk.hasModel
    ? await desk.ask("Reading the reviews", replySchema, task)
    : { concerns: [], asides: [] };
  round.concerns = round.concerns.filter(({ reviewer }) => !reviews.some(({ label }) => label === reviewer));
  for (const review of reviews) {
    const { label, text } = review;
    const count = allConcerns(state).filter(({ reviewer }) => reviewer === label).length;
    const concerns = concernsIn(review, proposed).map(
      ({ places, follows, ...rest }, index): Concern => ({
        ...rest,
        id: `${label}-C${count + index + 1}`,
        reviewer: label,
        quotes: places.map(({ start, end }) => text.slice(start, end).replace(/\s+/g, " ")),
        follows: earlier.find(({ id }) => id === follows)?.id,
      }),
    );
    round.concerns.push(...concerns);
    review.splitBy = desk.hasModel ? "model" : "code";
  }
}

function concernsIn({ label, text, points }: LabelledReview, { concerns, asides }: Proposed): Placed[] {
  const finder = new QuoteFinder(text);
  const placed = concerns
    .filter(({ reviewer }) => reviewer.trim().toUpperCase() === label)
    .map(({ reviewer: _, quotes, summary, ...rest }): Placed => {
      const places = quotes.flatMap((quote) => finder.find(quote) ?? []).map((place) => withPunctuation(place, text));
      return { ...rest, summary: clipped(summary, 300), places };
    })
    .filter(({ places }) => places.length > 0);
  // A quote stands for one point, so that quoting the whole review covers no more than quoting a part.
  const covered = new Set(placed.flatMap(({ places }) => places.map((place) => pointAt(place, points))));
  const isAside = (point: Point, index: number): boolean =>
    point.kind === "other" && asides.includes(`${label}-P${index + 1}`);
  const missed = points.flatMap((point, index): Placed[] => {
    if (!point.mustAnswer || covered.has(point)) return [];
    const summary = clipped(text.slice(point.start, point.end), 200);
    const severity = point.kind === "weakness" ? "moderate" : "minor";
    return [{ places: [point], summary, type: "other", severity, approach: "clarify", isAside: isAside(point, index) }];
  });
  return [...placed, ...missed].sort((a, b) => (a.places[0]?.start ?? 0) - (b.places[0]?.start ?? 0));
}

function pointAt({ start, end }: Stretch, points: readonly Point[]): Point | undefined {
  const overlap = (point: Point): number => Math.min(end, point.end) - Math.max(start, point.start);
  return points.filter((point) => overlap(point) > 0).sort((a, b) => overlap(b) - overlap(a))[0];
}

/** A match starts and ends at a letter. */
function withPunctuation({ start, end }: Stretch, text: string): Stretch {
  const [opening = ""] = /["“(]*$/.exec(text.slice(Math.max(0, start - 2), start)) ?? [];
  const [closing = ""] = /^[.?!"”)。？]*/.exec(text.slice(end, end + 3)) ?? [];
  return { start: start - opening.length, end: end + closing.length };
}
