// Independent panels review a proposal. What enough of them raise is a consensus, and rises a level.
import { type Finding, SEVERITIES, type Severity } from "../../findings/finding.ts";
import { PANEL_WORDS } from "../../findings/panel-words.ts";
import type { Panel, PanelReview } from "../../findings/panels.ts";
import { merged } from "../consolidate.ts";
import type { Draft } from "../drafts.ts";
import { viewOf } from "../exhibits.ts";
import type { Opinion } from "../paper-lanes.ts";
import type { Reading } from "../reading.ts";
import { readSections } from "../section-lanes.ts";
import { findingOf, placementOf } from "../to-finding.ts";
import { criteriaOf } from "./briefs.ts";
import { collate, type Group } from "./chair.ts";
import { hearPanel, type Issue, type Sitting } from "./panel.ts";

const CONSENSUS_SHARE: number = 0.6;
const LEAST_CONSENSUS: number = 2;

export interface Panelled {
  readonly account: PanelReview;
  readonly opinions: readonly Opinion[];
  readonly findings: ReadonlyMap<Draft, Finding>;
}

export async function runPanels(reading: Reading, count: number, isGraded: boolean): Promise<Panelled> {
  // Of a proposal that is too long to show, the panels get the section lanes' notes.
  if (!reading.isShownWhole) await readSections(reading, () => true);
  const view = viewOf(reading);
  for (const part of view.abridged) reading.abridged.add(part);
  const hear = (number: number): Promise<Sitting> => hearPanel(reading, view.text, number);
  // The first goes alone, so that the provider has the proposal in its cache for the others.
  const sittings = [await hear(1), ...(await Promise.all(Array.from({ length: count - 1 }, (_, at) => hear(at + 2))))];
  const heard = sittings.filter(({ lost }) => lost === undefined);
  const groups = await collate(
    reading,
    view.text,
    heard.flatMap(({ issues }) => issues),
  );
  for (const { outcome, issues } of groups)
    if (outcome !== "stands") reading.dropped[outcome === "unchecked" ? "unchecked" : "refuted"] += issues.length;

  const quorum = Math.max(LEAST_CONSENSUS, Math.ceil(CONSENSUS_SHARE * heard.length));
  const language = reading.isInChinese ? "zh" : "en";
  const standing = groups.filter(({ outcome }) => outcome === "stands");
  return {
    account: {
      language,
      quorum,
      panels: sittings.map((sitting) => ownReview(reading, sitting, groups)),
      ...(isGraded && heard.length > 0 ? { grade: gradeOf(heard, reading.setting.agency?.family) } : {}),
    },
    // The panels praise the same things, so one's strengths will do for a summary.
    opinions: heard.map(({ number, assessment, strengths }, index) => ({
      lane: `panel ${number}`,
      drafts: [],
      assessment,
      strengths: index === 0 ? strengths : [],
    })),
    findings: new Map(standing.map((group) => concluded(reading, group, quorum, language))),
  };
}

function concluded(
  reading: Reading,
  { issues }: Group,
  quorum: number,
  language: PanelReview["language"],
): [Draft, Finding] {
  const [{ draft: lead, effect, check }] = issues;
  const panels = [...new Set(issues.map(({ panel }) => panel))].sort();
  const consensus = panels.length >= quorum;
  const { raised, final } = levelsOf(issues, panels, consensus);
  const draft = { ...issues.map((issue) => issue.draft).reduce(merged), severity: final };
  // Two passages that conflict are a matter of fact, on which the chair's model counts too.
  const models = new Set([...issues.map(({ model }) => model), ...(lead.evidence.length > 0 ? [reading.checker] : [])]);
  const rank = Math.round((10 * issues.reduce((sum, issue) => sum + issue.rank, 0)) / issues.length) / 10;
  const words = PANEL_WORDS[language];
  const caveat = lead.unsourced.length > 0 ? words.unsourced(lead.unsourced.join(", ")) : "";
  const problem = [lead.explanation, caveat].filter(Boolean).join(words.space);
  const labelled = Object.entries({ effect, remedy: lead.remedy, check }).flatMap(([name, text]) =>
    text ? `${words.labels[name as "effect"]}${text}` : [],
  );
  return [
    draft,
    {
      ...findingOf(reading, draft),
      rule: "review/panel",
      review_lane: "panel",
      explanation: [words.raisedBy(panels, consensus), problem, ...labelled].join(words.space),
      confidence: caveat ? "low" : models.size > 1 ? "high" : "medium",
      panel: { panels, consensus, raised_as: raised, rank, problem, effect, remedy: lead.remedy, check },
    },
  ];
}

/** A consensus rises from the middle panel's level, since the harshest plus one would make nearly everything a P0. */
function levelsOf(
  issues: readonly Issue[],
  panels: readonly number[],
  isConsensus: boolean,
): { raised: Severity; final: Severity } {
  const rankBy = (number: number): number =>
    Math.min(...issues.filter(({ panel }) => panel === number).map(({ draft }) => SEVERITIES.indexOf(draft.severity)));
  const ranks = panels.map(rankBy).sort();
  const raised = ranks[isConsensus ? Math.floor(ranks.length / 2) : 0] as number;
  const final = Math.max(0, Math.min(raised - Number(isConsensus), ...ranks));
  return { raised: SEVERITIES[raised] as Severity, final: SEVERITIES[final] as Severity };
}

function ownReview(reading: Reading, sitting: Sitting, groups: readonly Group[]): Panel {
  const { scores: _scores, advice: _advice, issues, ...rest } = sitting;
  return {
    ...rest,
    issues: issues.map((issue) => {
      const { title, severity, explanation, at } = issue.draft;
      const { file, line } = placementOf(reading, at, []);
      const outcome = groups.find((group) => group.issues.includes(issue))?.outcome ?? "unchecked";
      return { title, severity, role: issue.role, file, line, problem: explanation, outcome };
    }),
  };
}

function gradeOf(heard: readonly Sitting[], family: string | undefined): NonNullable<PanelReview["grade"]> {
  const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
  const weights = Object.entries(criteriaOf(family));
  const criteria = weights.map(([name, weight]) => ({
    name,
    weight: (100 * weight) / sum(weights.map(([, one]) => one)),
    score: sum(heard.map(({ scores }) => Math.min(10, Math.max(0, scores?.[name] ?? 0)))) / heard.length,
  }));
  return {
    score: Math.round(sum(criteria.map(({ weight, score }) => weight * score)) / 10),
    criteria: criteria.map(({ name, weight, score }) => ({
      name,
      weight: Math.round(weight),
      score: Math.round(10 * score) / 10,
    })),
    advice: heard.flatMap(({ advice }) => advice ?? []),
  };
}
