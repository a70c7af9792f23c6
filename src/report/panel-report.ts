// review_report.md, when panels did the review.
import { groupBy } from "../base/collections.ts";
import type { Finding } from "../findings/finding.ts";
import { PANEL_WORDS, type PanelWords, PRIORITIES } from "../findings/panel-words.ts";
import type { Panel, PanelReview } from "../findings/panels.ts";
import type { PaperReport, Report } from "../findings/report.ts";
import { markdownCode, markdownText, tableText } from "./escape.ts";
import { blocks } from "./groups.ts";
import { gradeLine, modelFindings, reviewGaps, reviewHeadline, reviewLedger } from "./review-wording.ts";
import { advisoriesFold, blockerLists, placeLink, titleOf } from "./summary/findings.ts";
import { bullets, type Layout, stack, table } from "./summary/layout.ts";

export function panelReport(paper: PaperReport, account: PanelReview, report: Report, layout: Layout): string {
  const words = PANEL_WORDS[account.language];
  const { headings, sentences } = words;
  const section = (heading: string, parts: readonly string[]): string =>
    stack(parts) && stack([`## ${heading}`, ...parts]);
  const findings = modelFindings(paper);
  const heard = account.panels.filter(({ lost }) => lost === undefined);
  const agreed = findings.filter(({ panel }) => panel?.consensus).map((one) => issueBlock(one, words, layout));
  const byPanel = groupBy(
    findings.filter(({ panel }) => !panel?.consensus),
    ({ panel }) => panel?.panels[0] ?? 0,
  );
  const others = [...byPanel]
    .sort(([a], [b]) => a - b)
    .flatMap(([number, own]) => [
      number > 0 ? `### ${words.panel(number)}` : "",
      ...own.map((finding) => issueBlock(finding, words, layout)),
    ]);
  return stack([
    `# ${headings.title}: ${markdownCode(paper.main)}`,
    `**${markdownText(reviewHeadline(paper))}**`,
    `_${sentences.caveat}_`,
    section(
      headings.consensus,
      heard.length === 1 ? [sentences.lone] : [words.quorum(account.quorum), stack(agreed) || sentences.none],
    ),
    section(headings.others, others),
    section(headings.grade, gradeBlocks(account, words)),
    section(
      headings.own,
      account.panels.map((panel) => ownReview(panel, words, layout)),
    ),
    section(headings.audit, [blockerLists(paper, report, layout), advisoriesFold(paper, layout)]),
    section(
      headings.coverage,
      [...reviewGaps(paper.review), reviewLedger(paper.review)].map((text) => markdownText(text, 10_000)),
    ),
    section(headings.order, [orderOfEdits(paper, words, layout) || sentences.noOrder]),
  ]);
}

function issueBlock(finding: Finding, words: PanelWords, layout: Layout): string {
  const { panel, severity, quote, evidence = [], confidence, source_section } = finding;
  const { labels } = words;
  const field = (label: keyof typeof labels, markdown: string): string[] =>
    markdown ? [`${labels[label]}${markdown}`] : [];
  const standing = [
    panel ? words.raisedBy(panel.panels, panel.consensus) : "",
    panel && panel.raised_as !== severity ? words.risen(PRIORITIES[panel.raised_as]) : "",
    panel && confidence === "high" ? words.sentences.agreed : "",
  ];
  const place = [markdownText(source_section ?? "", 80), placeLink(finding, layout), markdownCode(quote, 300)];
  return stack([
    `**${PRIORITIES[severity]} · ${titleOf(finding)}** ${standing.filter(Boolean).join(words.space)}`,
    bullets([
      ...field("place", place.filter(Boolean).join(" · ")),
      ...evidence.flatMap((one) =>
        field("see", `${placeLink({ ...one, end_line: one.line }, layout)} · ${markdownCode(one.quote)}`),
      ),
      ...field("problem", markdownText(panel?.problem ?? finding.explanation, 2_000)),
      ...(["effect", "remedy", "check"] as const).flatMap((name) => field(name, markdownText(panel?.[name] ?? ""))),
    ]),
  ]);
}

function gradeBlocks(account: PanelReview, words: PanelWords): string[] {
  if (account.grade === undefined) return [];
  const rows = account.grade.criteria.map(({ name, weight, score }) => [
    tableText(words.names[name] ?? name, 40),
    `${weight}%`,
    score.toFixed(1),
  ]);
  return [
    words.sentences.unofficial,
    markdownText(gradeLine(account)),
    table(words.columns, [":--", "--:", "--:"], rows),
  ];
}

function ownReview(panel: Panel, words: PanelWords, layout: Layout): string {
  const heading = `### ${words.panel(panel.number)} · ${markdownCode(panel.model)}`;
  if (panel.lost !== undefined) return stack([heading, `${words.sentences.lost} ${markdownText(panel.lost)}`]);
  const nameOf = (id: string): string => markdownText(words.names[id] ?? id, 40);
  const issues = panel.issues.map(({ severity, title, problem, outcome, ...place }) => {
    const verdict = outcome === "stands" ? "" : ` _(${nameOf(outcome)})_`;
    const at = placeLink({ ...place, end_line: place.line }, layout);
    return `${PRIORITIES[severity]} · ${markdownText(title)}${verdict} · ${at}<br>${markdownText(problem)}`;
  });
  return stack([
    heading,
    markdownText(panel.assessment),
    bullets(panel.experts.map(({ role, text }) => `**${nameOf(role)}** · ${markdownText(text)}`)),
    panel.strengths.length > 0
      ? `${words.labels.strengths}${markdownText(panel.strengths.join(words.space), 3_000)}`
      : "",
    bullets(issues),
  ]);
}

/** Only the P0s and P1s, worst first. Those in one paragraph make one step, so that it is rewritten once. */
function orderOfEdits(paper: PaperReport, words: PanelWords, layout: Layout): string {
  const serious = modelFindings(paper).filter(({ severity }) => severity !== "minor");
  const steps = [...groupBy(serious, ({ passages, fingerprint }) => passages?.[0] ?? fingerprint).values()].map(
    (own) => {
      const edits = own.map((one) => `${PRIORITIES[one.severity]} · ${markdownText(one.panel?.remedy || one.title)}`);
      return [placeLink(own[0] as Finding, layout), ...edits].join("<br>");
    },
  );
  const isBlocked = paper.findings.some((finding) => finding.source_kind === "script" && blocks(finding));
  return [...(isBlocked ? [words.sentences.blockers] : []), ...steps]
    .map((step, at) => `${at + 1}. ${step}`)
    .join("\n");
}
