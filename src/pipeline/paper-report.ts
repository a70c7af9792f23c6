import { RULES } from "../audit/catalogue.ts";
import { matchesRule, suppressionsOf } from "../audit/suppressions.ts";
import { didYouMean } from "../base/nearest.ts";
import { compareFindings } from "../findings/compare.ts";
import type { Finding } from "../findings/finding.ts";
import { causeDigest } from "../findings/fingerprint.ts";
import { pairFindings } from "../findings/pairing.ts";
import { wasLookedUp } from "../findings/references.ts";
import { type PaperReport, silencedEntry } from "../findings/report.ts";
import type { Paper } from "../paper/model.ts";
import { pathWithin } from "../paper/workspaces.ts";
import type { Examination } from "./examine.ts";
import type { Outcome, PaperRun } from "./paper-run.ts";

export function paperReport(
  { selected, target }: PaperRun,
  { now, before, references }: Outcome,
  hasBase: boolean,
): PaperReport {
  const { paper } = selected;
  const { build, length } = now;
  const unchecked = new Set(now.skipped.map(({ check }) => check));
  const silenced = new Set(now.silenced.map(({ root_cause_key }) => root_cause_key));
  const unseen = ({ rule, root_cause_key }: Finding): boolean =>
    !(wasLookedUp(references, rule, causeDigest(root_cause_key)) ?? !unchecked.has(rule)) ||
    silenced.has(root_cause_key);
  const comparison = hasBase ? compareFindings(before?.findings ?? [], now.findings, unseen) : undefined;
  const [lines, linesBefore] = [length.body_lines, before?.length.body_lines ?? null];
  return {
    main: paper.main.path,
    format: paper.format,
    ...(selected.archive === undefined ? {} : { archive: selected.archive }),
    venue: (target.venue ?? target.agency)?.id ?? null,
    venue_name: (target.venue ?? target.agency)?.name ?? null,
    stage: target.stage ?? null,
    stage_configured: target.stageConfigured,
    assumptions: [...selected.assumptions, ...target.assumptions],
    files: now.files,
    build: {
      status: build.status,
      cause: build.cause ?? null,
      detail: build.detail ?? null,
      engine: build.engine ?? null,
      texlive: build.texlive ?? null,
      pdf: build.pdf === undefined ? null : (pathWithin(paper.workspace.root, build.pdf) ?? build.pdf),
    },
    length,
    review: { status: "skipped" },
    ...(references && { references }),
    skipped: now.skipped,
    passed: now.passed,
    findings: comparison?.findings ?? now.findings,
    silenced: now.silenced.map(silencedEntry),
    change:
      before && comparison
        ? {
            fixed: comparison.fixed,
            body_lines: lines === null || linesBefore === null ? null : Math.round(lines - linesBefore),
            words: length.words - before.length.words,
          }
        : null,
  };
}

/** Sentences about suppression comments: those that name no rule, and those that a change adds. */
export function suppressionNotices(
  { suppressions }: Examination,
  basePaper: Paper | undefined,
  hasBase: boolean,
): string[] {
  const ids = RULES.map(({ id }) => id);
  const slips = suppressions
    .filter(({ rule }) => !rule.startsWith("review/") && !ids.some((id) => matchesRule(rule, id)))
    .map(({ rule, file, line }) => `${file}:${line} silences "${rule}", which is not a rule.${didYouMean(rule, ids)}`);
  if (!hasBase) return slips;
  const identified = <Item extends { rule: string; text: string }>(
    items: readonly Item[],
  ): (Item & { root_cause_key: string; quote: string })[] =>
    items.map((item) => ({ ...item, root_cause_key: item.rule, quote: item.text }));
  const { fresh } = pairFindings(identified(basePaper ? suppressionsOf(basePaper) : []), identified(suppressions));
  const added = fresh.map(
    ({ rule, file, line }) => `This change silences ${rule === "*" ? "every rule" : rule} at ${file}:${line}.`,
  );
  return [...added, ...slips];
}
