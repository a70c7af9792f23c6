// What every format says of a model review, as plain sentences. All of it is untrusted.
import { groupBy } from "../base/collections.ts";
import { counted, listed } from "../base/wording.ts";
import { type Finding, SEVERITIES } from "../findings/finding.ts";
import { PANEL_WORDS, PRIORITIES } from "../findings/panel-words.ts";
import type { PanelReview } from "../findings/panels.ts";
import type { PaperReport } from "../findings/report.ts";
import { isFromModel, type Review, SCREEN_CHECKS, type Screen } from "../findings/review.ts";

const FIX_FIRST: number = 3;
const SCOPES: Readonly<Record<NonNullable<Review["scope"]>, string>> = {
  paper: "the whole paper",
  focus: "the whole paper, by one reviewer",
  "follow-up": "the earlier findings only",
  change: "the changed sections",
  opening: "the title, abstract and introduction",
};
export const STATUS_NAMES: Readonly<Record<NonNullable<Finding["status"]>, string>> = {
  FULLY_ADDRESSED: "fully addressed",
  PARTIALLY_ADDRESSED: "partly addressed",
  NOT_ADDRESSED: "not addressed",
  NEW: "new",
};

/** False when nobody asked for a review. */
export function hasReview({ review }: PaperReport): boolean {
  return review.status !== "skipped" || review.reason !== undefined;
}

/** Worst first; of two that are equally bad, the one that more readers raised. */
export function modelFindings({ findings }: PaperReport): Finding[] {
  const rank = ({ severity }: Finding): number => SEVERITIES.indexOf(severity);
  return findings
    .filter(isFromModel)
    .sort((a, b) => rank(a) - rank(b) || byPanels(a, b) || (b.raised_by?.length ?? 0) - (a.raised_by?.length ?? 0));
}

function byPanels({ panel: a }: Finding, { panel: b }: Finding): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  const level = SEVERITIES.indexOf(a.raised_as) - SEVERITIES.indexOf(b.raised_as);
  return level || b.panels.length - a.panels.length || a.rank - b.rank;
}

/** One for each root cause. */
export function fixFirst(paper: PaperReport): Finding[] {
  const causes = groupBy(modelFindings(paper), ({ root_cause_key }) => root_cause_key);
  return [...causes.values()].flatMap((findings) => findings.slice(0, 1)).slice(0, FIX_FIRST);
}

/** "6.1 of 10 for the whole paper: 1 major and 2 moderate findings." */
export function reviewHeadline(paper: PaperReport): string {
  const { status, reason = "", score, scope = "paper" } = paper.review;
  if (status === "skipped") return `Not run. ${reason}`;
  if (status === "failed") return `Failed, through no fault of the paper. ${reason}`;
  const findings = modelFindings(paper);
  if (paper.review.panels) return panelHeadline(paper.review.panels, findings);
  const counts = [...groupBy(findings, ({ severity }) => severity)].map(
    ([severity, { length }]) => `${length} ${severity}`,
  );
  const found = findings.length === 0 ? "no findings" : `${listed(counts)} finding${findings.length > 1 ? "s" : ""}`;
  if (status === "partial")
    return `Incomplete: ${found} so far${score === undefined ? "" : `, and at most ${score.toFixed(1)} of 10`}.`;
  return `${score === undefined ? "Read" : `${score.toFixed(1)} of 10 for`} ${SCOPES[scope]}: ${found}.`;
}

function panelHeadline(account: PanelReview, findings: readonly Finding[]): string {
  const { language, panels } = account;
  const levels = [...groupBy(findings, ({ severity }) => PRIORITIES[severity])].map(
    ([level, { length }]) => [length, level] as const,
  );
  const heard = panels.filter(({ lost }) => lost === undefined).length;
  const agreed = findings.filter(({ panel }) => panel?.consensus).length;
  const isUnchecked = panels.some(({ issues }) => issues.some(({ outcome }) => outcome === "unchecked"));
  const { headline, sentences, space } = PANEL_WORDS[language];
  // "No issues" must not be said of issues that were not checked.
  const counts = isUnchecked && findings.length === 0 ? "" : headline(heard, panels.length, levels, agreed);
  return [isUnchecked ? sentences.unchecked : "", counts, gradeLine(account)].filter(Boolean).join(space);
}

/** Empty unless a grade was asked for. */
export function gradeLine({ language, grade }: PanelReview): string {
  const { score, names } = PANEL_WORDS[language];
  return grade
    ? score(
        grade.score,
        grade.advice.map((advice) => names[advice] ?? advice),
      )
    : "";
}

export function screenHeadline({ verdict, score, reason }: Screen): string {
  return `${verdict === "desk-reject" ? "Desk reject" : "Send to review"} (${score} of 10). ${reason}`;
}

export function screenChecks({ checks }: Screen): [name: string, text: string][] {
  return SCREEN_CHECKS.filter((name) => checks[name] !== "").map((name) => [titled(name), checks[name]]);
}

/** "Venue fit" for venue_fit, "Prior art" for prior-art. */
export function titled(id: string): string {
  return id.charAt(0).toUpperCase() + id.slice(1).replace(/[-_]/g, " ");
}

/** What was not read and which steps did not run, a sentence for each cause. */
export function reviewGaps({ unread = [], failures = [] }: Review): string[] {
  const sentences = (lead: string, gaps: readonly { name: string; reason: string }[]): string[] =>
    [...groupBy(gaps, ({ reason }) => reason)].map(
      ([reason, some]) => `${reason} ${lead}: ${[...new Set(some.map(({ name }) => name))].join("; ")}.`,
    );
  return [
    ...sentences(
      "Not read",
      unread.map(({ section, reason }) => ({ name: section, reason })),
    ),
    ...sentences(
      "Not run",
      failures.map(({ step, reason }) => ({ name: step, reason })),
    ),
  ];
}

/** What this run cost, and what it held back. Empty if no model was used. */
export function reviewLedger({ models = [], tokens, calls, dropped, abridged = [] }: Review): string {
  if (tokens === undefined || calls === undefined) return "";
  const causes = [
    [dropped?.refuted, "refuted or trivial"],
    [dropped?.unquoted, "misquoting the paper"],
    [dropped?.unsourced, "not grounded in it"],
    [dropped?.unchecked, "not checked"],
  ] as const;
  const held = causes.flatMap(([count, cause]) => (count ? [`${count} ${cause}`] : []));
  return [
    `${listed(models)}: ${counted(tokens.input + tokens.output, "token")} of ${tokens.budget.toLocaleString("en-US")}`,
    ` in ${counted(calls.made, "call")}${calls.cached > 0 ? `, and ${counted(calls.cached, "reply", "replies")} from the cache` : ""}.`,
    held.length > 0 ? ` Findings held back: ${held.join(", ")}.` : "",
    abridged.length > 0
      ? ` The lanes across the paper saw ${counted(abridged.length, "part")} of it only as notes.`
      : "",
  ].join("");
}

/** "2 fully addressed, 1 partly addressed, 4 not addressed, 0 new". */
export function statusCounts({ findings, change }: Pick<PaperReport, "findings" | "change">): string {
  const all = [...findings, ...(change?.fixed ?? [])];
  return Object.entries(STATUS_NAMES)
    .map(([status, name]) => `${all.filter((finding) => finding.status === status).length} ${name}`)
    .join(", ");
}
