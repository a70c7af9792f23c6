import { counted } from "../../base/wording.ts";
import type { PaperReport } from "../../findings/report.ts";
import { markdownCode, markdownText, tableText } from "../escape.ts";
import { passedRules, skippedByReason } from "../groups.ts";
import { sectionRows } from "../length-wording.ts";
import { texPhrase } from "../status.ts";
import { bullets, fold, type Layout, leftOut, stack, table } from "./layout.ts";

const BAR_CELLS: number = 20;

/** Section lengths, and what was and was not checked. */
export function backgroundFold(paper: PaperReport, layout: Layout): string {
  const passed = counted(passedRules(paper).length, "check");
  const skipped = new Set(paper.skipped.map(({ check }) => check)).size;
  const unrun = skipped === 0 ? "" : `, ${skipped} ${layout.pending ? "waiting" : "skipped"}`;
  const tex = texPhrase(paper);
  return fold(`Details: ${paper.length.sections.length > 0 ? "section lengths, " : ""}${passed} passed${unrun}`, [
    sectionTable(paper, layout),
    layout.pending ? "" : skippedList(paper, layout),
    assumptionList(paper, layout),
    tex && `**TeX:** ${markdownText(tex, 100)}`,
  ]);
}

function sectionTable({ length }: PaperReport, layout: Layout): string {
  const rows = sectionRows(length, BAR_CELLS);
  if (rows.length === 0) return "";
  const measured = rows.some(({ pages }) => pages !== "");
  const columns = (cells: [string, string, string, string]): string[] => (measured ? cells : cells.toSpliced(2, 1));
  const body = rows
    .slice(0, layout.rows)
    .map((row) => columns([tableText(row.title, 60), row.bar && `\`${row.bar}\``, row.pages, row.words]));
  const notes = [
    `The body has ${counted(length.words, "word")}.`,
    length.total_pages === null ? "" : `The whole PDF has ${counted(length.total_pages, "page")}.`,
    rows.some((row) => !row.counted) ? "`░` does not count towards the length." : "",
  ];
  return stack([
    table(columns(["Section", "Length", "Pages", "Words"]), columns([":--", ":--", "--:", "--:"]), body),
    leftOut(rows.length, layout.rows, "section"),
    notes.filter(Boolean).join(" "),
  ]);
}

function skippedList(paper: PaperReport, layout: Layout): string {
  const reasons = skippedByReason(paper);
  if (reasons.length === 0) return "";
  const items = reasons.slice(0, layout.rows).map(({ reason, checks }) => {
    const names = checks.slice(0, layout.rows).map((check) => markdownCode(check, 80));
    return `${markdownText(reason)}<br>${names.join(", ")} ${leftOut(checks.length, layout.rows, "check")}`.trimEnd();
  });
  return stack(["**Skipped**", bullets(items), leftOut(reasons.length, layout.rows, "reason")]);
}

function assumptionList({ assumptions }: PaperReport, layout: Layout): string {
  if (assumptions.length === 0) return "";
  const items = assumptions.slice(0, layout.rows).map((assumption) => markdownText(assumption));
  return stack(["**Assumed**", bullets(items), leftOut(assumptions.length, layout.rows, "assumption")]);
}
