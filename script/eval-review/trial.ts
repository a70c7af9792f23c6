import type { Review } from "../../src/findings/review.ts";
import { ModelClient } from "../../src/model/client.ts";
import { Grounds } from "../../src/model/grounding/grounds.ts";
import type { ModelSettings } from "../../src/model/settings.ts";
import type { Paper } from "../../src/paper/model.ts";
import { DEFAULT_TOKEN_BUDGET } from "../../src/pipeline/reviewing.ts";
import { overlaps } from "../../src/review/consolidate.ts";
import { reviewPaper } from "../../src/review/review.ts";
import { singlePrompt } from "./baseline.ts";
import type { PlantedError } from "./planting.ts";

interface Point {
  readonly title: string;
  readonly quote: string;
  readonly explanation: string;
  readonly evidence?: readonly { readonly quote: string }[] | undefined;
}

export interface Result {
  /** Each with the planted errors that it quotes. */
  readonly findings: readonly (Point & { readonly errors: readonly PlantedError[] })[];
  readonly found: ReadonlySet<PlantedError>;
  readonly tokens: number;
  readonly calls: number;
}

/** An error counts as found when a finding's quote, or its evidence, holds a word that the error changed. */
function resultOf(
  paper: Paper,
  errors: readonly PlantedError[],
  points: readonly Point[],
  client: ModelClient,
): Result {
  const { quotes } = new Grounds(paper);
  const findings = points.map((point) => {
    const stretches = [point, ...(point.evidence ?? [])].flatMap(({ quote }) => quotes.find(quote) ?? []);
    return {
      ...point,
      errors: errors.filter(({ places }) => places.some((place) => stretches.some((one) => overlaps(one, place)))),
    };
  });
  const { input, output } = client.budget.used;
  return {
    findings,
    found: new Set(findings.flatMap((finding) => finding.errors)),
    tokens: input + output,
    calls: client.calls.made,
  };
}

/** The static rules take no part, so that the model alone is measured. */
export async function tryReview(
  paper: Paper,
  errors: readonly PlantedError[],
  model: ModelSettings,
): Promise<Result & { review: Review }> {
  const client = new ModelClient(model, DEFAULT_TOKEN_BUDGET);
  const unset = { venue: undefined, language: undefined, focus: undefined, base: undefined, earlier: undefined };
  const { findings, review } = await reviewPaper(
    { ...unset, paper, mode: "deep-review", known: [], blocking: false },
    client,
  );
  return { ...resultOf(paper, errors, findings, client), review };
}

export async function trySinglePrompt(
  paper: Paper,
  errors: readonly PlantedError[],
  model: ModelSettings,
): Promise<Result> {
  const client = new ModelClient(model, DEFAULT_TOKEN_BUDGET);
  return resultOf(paper, errors, await singlePrompt(paper, client), client);
}
