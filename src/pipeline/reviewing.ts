// Adds the model review to a paper's report. Nothing of the review is loaded unless there is one to do.
import { silencerFor } from "../audit/run.ts";
import { groupBy } from "../base/collections.ts";
import { counted } from "../base/wording.ts";
import type { PaperMemo } from "../findings/memo.ts";
import { type PaperReport, silencedEntry } from "../findings/report.ts";
import { isFromModel, type Review, scoreOf } from "../findings/review.ts";
import type { ModelClient } from "../model/client.ts";
import { type ModelSettings, whyUnusable } from "../model/settings.ts";
import type { Config } from "./config-schema.ts";
import type { PaperRun, Run } from "./paper-run.ts";

export const DEFAULT_TOKEN_BUDGET: number = 1_000_000;
const USUAL_PANELS: number = 3;
const NO_MODEL: string = "No model is configured. Set PAPERGATE_MODEL, such as openai:NAME, and its key.";

/** One client for all the papers of a run, which share its budget. Undefined when there is no usable model. */
export async function clientFor({
  options,
  config,
}: Pick<Run, "options" | "config">): Promise<ModelClient | undefined> {
  const { mode = "quick-audit", model } = options;
  if (mode === "quick-audit") return undefined;
  const focus = options.focus ?? config.review?.focus;
  // A mistake in the focus should show before the build, not after it.
  if (focus !== undefined) (await import("../review/briefs.ts")).roleFor(focus);
  return clientOf(model, config);
}

export async function clientOf(model: ModelSettings | undefined, config: Config): Promise<ModelClient | undefined> {
  if (model === undefined || whyUnusable(model) !== undefined) return undefined;
  const { ModelClient } = await import("../model/client.ts");
  return new ModelClient(model, config.review?.["token-budget"] ?? DEFAULT_TOKEN_BUDGET);
}

export function whyNoModel(model: ModelSettings | undefined): string {
  return (model && whyUnusable(model)) ?? NO_MODEL;
}

export async function withReview(
  report: PaperReport,
  paperRun: PaperRun,
  { options, config, base, settings, client, lookUps }: Run,
  earlier: PaperMemo | undefined,
): Promise<PaperReport> {
  const { mode = "quick-audit", model, onProgress } = options;
  if (mode === "quick-audit") return report;
  const open = earlier?.findings.filter(isFromModel) ?? [];
  const noModel = client ? undefined : whyNoModel(model);
  const blockers = report.findings.filter(({ gate_blocker }) => gate_blocker).length;
  if (mode === "polish" && report.format === "pdf")
    return skipped(report, "Polishing edits the source, and only a PDF was given.");
  if (mode === "polish" && blockers > 0)
    return skipped(report, `Mend the ${counted(blockers, "blocker")} before polishing.`);
  if (mode === "re-audit" && open.length === 0 && !earlier?.seen.length) return report;
  if (noModel && open.length === 0) return skipped(report, noModel);

  const { paper } = paperRun.selected;
  const { agency } = paperRun.target;
  onProgress?.(`Reviewing ${paper.main.path}`);
  const spentBefore = client && spentBy(client);
  const { reviewPaper } = await import("../review/review.ts");
  const reviewed = await reviewPaper(
    {
      paper,
      mode,
      venue: paperRun.target.venue?.name,
      agency,
      panels: options.panels ?? config.review?.panels ?? (agency || options.grade ? USUAL_PANELS : undefined),
      grade: options.grade,
      known: report.findings,
      scholar: await lookUps.scholarFor(paperRun),
      abstracts: await lookUps.abstractsFor(paperRun),
      language: config.review?.language,
      focus: options.focus ?? (options.panels || options.grade ? undefined : config.review?.focus),
      reviewsAll: options.reviewsAll,
      blocking: config.review?.blocking ?? false,
      base: base && { paper: await paperRun.basePaper() },
      earlier: earlier && { findings: open, seen: earlier.seen },
      onProgress,
    },
    client,
  );
  const split = groupBy(reviewed.findings, silencerFor(paper, settings).isSilenced);
  const [findings, muted] = [split.get(false) ?? [], split.get(true) ?? []];
  const { status, scope = "", panels } = reviewed.review;
  // A proposal gets a grade only on request.
  const isScored =
    mode !== "polish" &&
    !agency &&
    !panels &&
    !noModel &&
    /ok|partial/.test(status) &&
    /paper|focus|change/.test(scope);
  return {
    ...report,
    review: {
      ...reviewed.review,
      muted,
      ...(noModel ? { status: "skipped", reason: noModel } : {}),
      ...(isScored ? { score: scoreOf(findings, reviewed.review.desk_reject ?? false) } : {}),
      ...(client && spentBefore && spentSince(client, spentBefore, panels?.panels.length)),
    },
    findings: [...report.findings, ...findings],
    silenced: [...report.silenced, ...muted.map(silencedEntry)],
    change: report.change && { ...report.change, fixed: [...report.change.fixed, ...reviewed.fixed] },
  };
}

function skipped(report: PaperReport, reason: string): PaperReport {
  return { ...report, review: { status: "skipped", reason } };
}

type Spent = Readonly<Record<"input" | "output" | "made" | "cached", number>>;

function spentBy({ budget, calls }: ModelClient): Spent {
  return { ...budget.used, ...calls };
}

function spentSince(
  client: ModelClient,
  before: Spent,
  panels: number = 0,
): Pick<Review, "models" | "tokens" | "calls"> {
  const since = (name: keyof Spent): number => spentBy(client)[name] - before[name];
  return {
    models: client.settings.models.slice(0, Math.max(2, panels)).map(({ id }) => id),
    tokens: { input: since("input"), output: since("output"), budget: client.budget.limit },
    calls: { made: since("made"), cached: since("cached") },
  };
}
