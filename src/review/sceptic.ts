// A second call tries to refute each draft from the rest of the paper. Only those that survive it are posted.
import * as z from "zod";
import { SEVERITIES } from "../findings/finding.ts";
import { estimateTokens } from "../model/tokens.ts";
import { abstractsForDraft } from "./abstracts.ts";
import { briefs } from "./briefs.ts";
import { merged } from "./consolidate.ts";
import type { Draft } from "./drafts.ts";
import { fitting, joined, knownFindings, tagged, viewOf } from "./exhibits.ts";
import type { Part } from "./parts.ts";
import type { Reading } from "./reading.ts";

/** Enough for most papers to need one call, in which every duplicate can be seen. */
const MOST_IN_A_CALL: number = 30;

const verdictSchema = z.object({
  id: z.number(),
  reasoning: z.string(),
  verdict: z.enum(["stands", "trivial", "refuted"]),
  severity: z.enum(SEVERITIES),
  same_as: z.number().nullable(),
  same_cause_as: z.number().nullable(),
});
const replySchema = z.object({ verdicts: z.array(verdictSchema) });
type Verdict = z.infer<typeof verdictSchema>;

export interface Survivor {
  draft: Draft;
  /** An earlier survivor or posted finding, of whose root cause this is another consequence. */
  readonly cause: Survivor | undefined;
}

/** `posted` findings are not judged, but absorb drafts that repeat them. Gives the new survivors. */
export async function challenge(
  reading: Reading,
  drafts: readonly Draft[],
  posted: readonly Survivor[],
): Promise<Survivor[]> {
  const survivors: Survivor[] = [];
  for (const batch of batchesOf(reading, drafts)) {
    const earlier = fitting([...posted, ...survivors], reading.viewTokens / 10, ({ draft }) => mention(reading, draft));
    const exhibits = [
      ...earlier.map(({ draft }) => `posted\n${mention(reading, draft)}`),
      ...batch.map((draft) => `draft\n${exhibit(reading, draft)}`),
    ];
    const list = tagged("findings", joined(exhibits.map((text, index) => `id ${index + 1}, ${text}`)));
    const view = viewOf(
      reading,
      batch.flatMap((draft) => partsFor(reading, draft)),
    ).text;
    const { sceptic } = briefs().checks;
    const isWhole = ({ verdicts }: z.infer<typeof replySchema>): boolean =>
      batch.every((_, index) => verdicts.some(({ id }) => id === earlier.length + index + 1));
    const reply = await reading.ask("sceptic", {
      shared: view,
      task: joined([knownFindings(reading), sceptic, list]),
      schema: replySchema,
      cacheKey: [view, sceptic, list],
      isCheck: true,
      isWhole,
    });
    if (reply && !isWhole(reply))
      reading.failures.push({ step: "sceptic", reason: "The model gave no verdict on some findings." });
    survivors.push(...applyVerdicts(reading, earlier, batch, reply?.verdicts));
  }
  return survivors;
}

function applyVerdicts(
  reading: Reading,
  earlier: readonly Survivor[],
  batch: readonly Draft[],
  verdicts: readonly Verdict[] | undefined,
): Survivor[] {
  const byId = new Map(earlier.map((survivor, index) => [index + 1, survivor]));
  const judged = batch.flatMap((draft, index) => {
    const verdict = verdicts?.find(({ id }) => id === earlier.length + index + 1);
    if (verdict?.verdict === "stands") return [{ verdict, draft: { ...draft, severity: verdict.severity } }];
    reading.dropped[verdict ? "refuted" : "unchecked"]++;
    return [];
  });
  const survivors: Survivor[] = [];
  // Those that others are the same as must be in place first.
  for (const { verdict, draft } of judged.toSorted(
    (a, b) => Number(a.verdict.same_as !== null) - Number(b.verdict.same_as !== null),
  )) {
    const twin = byId.get(verdict.same_as ?? 0);
    if (twin && sharesParagraph(reading, twin.draft, draft)) {
      twin.draft = merged(twin.draft, draft);
      byId.set(verdict.id, twin);
      continue;
    }
    // Findings about different places are never merged, whatever the model says.
    const survivor = { draft, cause: twin ?? byId.get(verdict.same_cause_as ?? 0) };
    byId.set(verdict.id, survivor);
    survivors.push(survivor);
  }
  return survivors;
}

function sharesParagraph({ manuscript }: Reading, a: Draft, b: Draft): boolean {
  const paragraphsOf = ({ at, evidence }: Draft): unknown[] =>
    [at, ...evidence].map(({ start }) => manuscript.paragraphAt(start));
  return paragraphsOf(a).some((paragraph) => paragraphsOf(b).includes(paragraph));
}

function partsFor(reading: Reading, { at, evidence }: Draft): Part[] {
  return [at, ...evidence].map((stretch) => reading.partAt(stretch));
}

/** In a long paper, a call takes only as many drafts as it can show the sections of. */
function batchesOf(reading: Reading, drafts: readonly Draft[]): Draft[][] {
  const { viewTokens, isShownWhole } = reading;
  const fits = (batch: readonly Draft[]): boolean => {
    const parts = new Set(isShownWhole ? [] : batch.flatMap((draft) => partsFor(reading, draft)));
    return (
      batch.length <= MOST_IN_A_CALL &&
      estimateTokens(batch.map((draft) => exhibit(reading, draft)).join("")) <= viewTokens * 0.4 &&
      estimateTokens([...parts].map(({ text }) => text).join("")) <= viewTokens * 0.7
    );
  };
  const batches: Draft[][] = [];
  for (const draft of drafts) {
    const last = batches.at(-1);
    if (last && fits([...last, draft])) last.push(draft);
    else batches.push([draft]);
  }
  return batches;
}

function mention(reading: Reading, { title, at }: Draft): string {
  return `title: ${title}\nquote: ${reading.quoteAt(at)}`;
}

export function exhibit(reading: Reading, draft: Draft): string {
  const { evidence, explanation, unsourced, rejects } = draft;
  return [
    mention(reading, draft),
    ...evidence.map((stretch) => `evidence: ${reading.quoteAt(stretch)}`),
    `explanation: ${explanation}`,
    ...abstractsForDraft(reading, draft),
    ...(unsourced.length > 0 ? [`not found in the paper, so check with care: ${unsourced.join("; ")}`] : []),
    ...(rejects
      ? ["the editor would desk-reject for this: call it major only if that is right, be it admitted or not"]
      : []),
  ].join("\n");
}
