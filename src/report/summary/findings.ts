import { groupBy } from "../../base/collections.ts";
import { placeName } from "../../base/place.ts";
import { counted } from "../../base/wording.ts";
import type { Finding } from "../../findings/finding.ts";
import type { PaperReport, Report } from "../../findings/report.ts";
import { isFromModel } from "../../findings/review.ts";
import { markdownCode, markdownLink, markdownText, wellFormed } from "../escape.ts";
import { blocks, type Group, groupByRule, newAmong, STANDINGS, type Standing, shared, standingOf } from "../groups.ts";
import { LEVEL_ICONS, levelName, ruleTag } from "../inline.ts";
import { HOW_TO_SET_STAGE } from "../status.ts";
import { bullets, fold, type Layout, leftOut, stack } from "./layout.ts";

/** What stands unfolded under one heading, so that the first screen stays one screen. */
const OPEN_BLOCKERS: Readonly<Record<Standing, number>> = { fails: 6, unstaged: 3, tolerated: 3, existing: 3 };
const STATUS_MARKS: Readonly<Record<string, string>> = { NEW: " **new**", PARTIALLY_ADDRESSED: " _partly addressed_" };
const OPEN_WARNINGS: number = 4;
const OPEN_PLACES: number = 5;

function blockerHeading(standing: Standing, layout: Layout): string {
  const run = layout.subject === "paper" ? "the gate" : `this ${layout.subject}`;
  switch (standing) {
    case "fails":
      return `Blockers that fail ${run}`;
    case "unstaged":
      return "Blockers that fail nothing until a stage is set";
    case "tolerated":
      return `Blockers that do not fail ${run}`;
    case "existing":
      return "Blockers that were already there";
  }
}

export function blockerLists(paper: PaperReport, report: Report, layout: Layout): string {
  const byStanding = groupBy(paper.findings.filter(blocks), (finding) => standingOf(finding, paper, report));
  return stack(
    STANDINGS.flatMap((standing) => {
      const all = inTurns(groupByRule(byStanding.get(standing) ?? []));
      if (all.length === 0) return [];
      const heading = `**${blockerHeading(standing, layout)} (${all.length.toLocaleString("en-US")})**`;
      const items = all.slice(0, layout.blockers).map((finding) => blockerItem(finding, standing, layout));
      return [
        standing === "unstaged" ? `${heading}<br>${HOW_TO_SET_STAGE}` : heading,
        foldedList(items, OPEN_BLOCKERS[standing], "blocker"),
        leftOut(all.length, layout.blockers, "blocker"),
      ];
    }),
  );
}

/** Each rule's first finding, then each one's second, so that forty missing citations cannot hide the page limit. */
function inTurns(groups: readonly Group[]): Finding[] {
  return groups
    .flatMap((group) => group.map((finding, turn) => ({ finding, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ finding }) => finding);
}

function blockerItem(finding: Finding, standing: Standing, layout: Layout): string {
  const line = `${titleOf(finding)} · ${placeLink(finding, layout)} ${ruleTag(finding)}`;
  if (standing === "existing" || finding.explanation === "") return line;
  return `${line}<br>${markdownText(finding.explanation)}`;
}

export function titleOf(finding: Finding): string {
  return `${finding.source_kind === "llm" ? "[LLM] " : ""}${markdownText(finding.title, 300)}`;
}

export function placeLink(
  { file, line, end_line }: Pick<Finding, "file" | "line" | "end_line">,
  layout: Layout,
): string {
  // A path that climbs out of the repository would make a link to someone else's.
  const inside = !/^[/\\]|(?:^|[/\\])\.\.(?:[/\\]|$)/.test(file);
  const url = inside ? layout.fileUrl?.(wellFormed(file), line, Math.max(line, end_line)) : undefined;
  return markdownLink(markdownCode(placeName(file, line)), url);
}

function foldedList(items: readonly string[], open: number, noun: string): string {
  if (items.length <= open + 1) return bullets(items);
  const rest = items.slice(open);
  // The list tag indents the fold, so that it reads as the end of the list and not as a new topic.
  return `${bullets(items.slice(0, open))}\n\n<ul>${fold(counted(rest.length, `more ${noun}`), [bullets(rest)])}</ul>`;
}

/** A model's have a section of their own. */
function advisoriesOf({ findings }: PaperReport): Finding[] {
  return findings.filter((finding) => !blocks(finding) && !isFromModel(finding));
}

/**
 * A change can make a fault far from its own lines, such as a number in the abstract that no longer matches the
 * table. GitHub takes no comment there, so a fold would hide it.
 */
export function newWarningList(paper: PaperReport, layout: Layout): string {
  const fresh = advisoriesOf(paper).filter((one) => one.severity !== "minor" && one.status === "NEW");
  if (paper.change === null || fresh.length === 0) return "";
  const shown = inTurns(groupByRule(fresh)).slice(0, Math.min(OPEN_WARNINGS, layout.places));
  const rest = fresh.length - shown.length;
  return stack([
    `**New warnings (${fresh.length.toLocaleString("en-US")})**`,
    bullets([
      ...shown.map((finding) => `${titleOf(finding)} · ${placeLink(finding, layout)} ${ruleTag(finding)}`),
      ...(rest > 0 ? [`…and ${rest.toLocaleString("en-US")} more, among the advisories`] : []),
    ]),
  ]);
}

export function advisoriesFold(paper: PaperReport, layout: Layout): string {
  const advisories = advisoriesOf(paper);
  const groups = groupByRule(advisories);
  const fresh = newAmong(advisories);
  const fixable = advisories.filter(({ fix }) => fix?.safe).length;
  return fold(`${counted(advisories.length, "advisory", "advisories")}${fresh > 0 ? `, ${fresh} new` : ""}`, [
    ...groups.slice(0, layout.rows).map((group) => advisoryGroup(group, layout)),
    leftOut(groups.length, layout.rows, "rule"),
    fixable > 0 ? `\`papergate audit --fix\` mends ${fixable.toLocaleString("en-US")} of these.` : "",
  ]);
}

function advisoryGroup(group: Group, layout: Layout): string {
  const [first] = group;
  const title = shared(group, "title") === undefined ? "" : titleOf(first);
  const explanation = shared(group, "explanation");
  const items = group.slice(0, layout.places).map((finding) => {
    const what = title === "" ? titleOf(finding) : finding.quote && markdownCode(finding.quote, 100);
    const line = `${placeLink(finding, layout)} ${what}${STATUS_MARKS[finding.status ?? "NOT_ADDRESSED"] ?? ""}`;
    return explanation === undefined ? `${line}<br>${markdownText(finding.explanation)}` : line;
  });
  const count = group.length > 1 ? ` (${counted(group.length, "place")})` : "";
  const name = title === "" ? `**${markdownCode(first.rule, 80)}**` : `**${title}** ${ruleTag(first)}`;
  const heading = `${LEVEL_ICONS[levelName(first)]} ${name}${count}`;
  return stack([
    explanation ? `${heading}<br>${markdownText(explanation)}` : heading,
    foldedList(items, OPEN_PLACES, "place"),
    leftOut(group.length, layout.places, "place"),
  ]);
}

/** These have no links, since their places are in the base. */
export function fixedFold(paper: PaperReport, layout: Layout): string {
  const fixed = paper.change?.fixed ?? [];
  return fold(`${counted(fixed.length, "finding")} fixed`, [
    bullets(fixed.slice(0, layout.places).map((finding) => `${markdownCode(finding.file)} ${titleOf(finding)}`)),
    leftOut(fixed.length, layout.places, "finding"),
  ]);
}
