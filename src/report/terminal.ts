import { groupBy } from "../base/collections.ts";
import { counted, grouped } from "../base/wording.ts";
import type { PaperReport, Report } from "../findings/report.ts";
import { isFromModel } from "../findings/review.ts";
import { passage, plain } from "./escape.ts";
import {
  blocks,
  distinctFindings,
  groupByRule,
  newAmong,
  passedRules,
  STANDINGS,
  type Standing,
  skippedByReason,
  standingOf,
} from "./groups.ts";
import { isOverLimit, lengthPhrase, sectionRows } from "./length-wording.ts";
import { referencesPhrase } from "./references-wording.ts";
import {
  buildNoteOf,
  failureReasons,
  HOW_TO_SET_STAGE,
  isWaived,
  readinessOf,
  type Tone,
  targetPhrase,
  texPhrase,
} from "./status.ts";
import { type EntryOptions, writeEntry } from "./terminal/entry.ts";
import { cellsOf, fitted, LABEL_CELLS, label, Pen, type Style } from "./terminal/pen.ts";
import { writeModelFindings, writeReAudit, writeReviewAccount, writeScreen } from "./terminal/review.ts";

export interface TerminalOptions {
  readonly colour: boolean;
  readonly width: number;
  /** List every place of a repeated finding, and every rule by name. */
  readonly verbose: boolean;
  /** Turns a report's path into one that the terminal can open, where the working directory is not the root. */
  readonly pathOf?: ((file: string) => string) | undefined;
}

const NARROWEST: number = 40;
/** Longer lines are hard to read, however wide the window. */
const WIDEST: number = 120;
/** More rules than this are counted by family. */
const MOST_NAMED_RULES: number = 8;

const COLOURS: Readonly<Record<Tone, Style>> = { good: "green", bad: "red", unsure: "yellow" };
const BLOCKER_HEADINGS: Readonly<Record<Standing, string>> = {
  fails: "Blockers",
  unstaged: "Blockers that fail nothing until a stage is set",
  tolerated: "Blockers that do not fail this run",
  existing: "Blockers that were already there",
};

export function renderTerminal(report: Report, options: TerminalOptions): string {
  const pen = new Pen(Math.min(WIDEST, Math.max(NARROWEST, options.width || 80)), options.colour);
  for (const paper of report.papers) {
    pen.gap();
    const zip = paper.archive === undefined ? "" : ` in ${plain(paper.archive)}`;
    pen.paragraph("", [pathOf(paper.main, options), "bold"], [`${zip}  ${plain(targetPhrase(paper))}`, "dim"]);
    const entries = { ...options, showsStatus: report.mode === "re-audit" };
    writeScreen(pen, paper);
    writeFindings(pen, paper, report, entries);
    writeModelFindings(pen, paper, entries);
    pen.gap();
    writeCoverage(pen, paper, options);
    if (entries.showsStatus) writeReAudit(pen, paper, entries);
    else writeChange(pen, paper);
    writeLength(pen, paper);
    writeReviewAccount(pen, paper);
  }
  pen.gap();
  writeFixes(pen, report);
  for (const notice of report.notices) pen.paragraph(label("Notice", "yellow"), passage(notice));
  pen.gap();
  writeVerdict(pen, report, options);
  return pen.toString();
}

function pathOf(file: string, options: TerminalOptions): string {
  return plain(options.pathOf?.(file) ?? file);
}

function writeFindings(pen: Pen, paper: PaperReport, report: Report, options: EntryOptions): void {
  const findings = paper.findings.filter((finding) => blocks(finding) || !isFromModel(finding));
  const sections = groupBy(findings, (finding) =>
    blocks(finding) ? standingOf(finding, paper, report) : "improvements",
  );
  for (const section of [...STANDINGS, "improvements"] as const) {
    const findings = sections.get(section);
    if (findings === undefined) continue;
    const heading = section === "improvements" ? "Improvements" : BLOCKER_HEADINGS[section];
    const count = grouped(findings.length);
    pen.gap();
    pen.paragraph("", [`${heading} (${count})`, "bold", section === "fails" ? "red" : "yellow"]);
    if (section === "unstaged") pen.paragraph("", [HOW_TO_SET_STAGE, "dim"]);
    for (const group of groupByRule(findings)) writeEntry(pen, group, options);
  }
}

function ranInPart({ findings, references }: PaperReport, check: string): boolean {
  return findings.some(({ rule }) => rule === check) || (check.startsWith("bib/") && Boolean(references?.verified));
}

function writeCoverage(pen: Pen, paper: PaperReport, options: TerminalOptions): void {
  const passed = passedRules(paper);
  if (passed.length > 0) {
    pen.paragraph(label("Passed", "green"), counted(passed.length, "check"), [`: ${ruleList(passed, options)}`, "dim"]);
  }
  const references = referencesPhrase(paper.references);
  if (references) pen.paragraph(label("Cited"), references);
  for (const [index, { reason, checks }] of skippedByReason(paper).entries()) {
    const lead = label(index === 0 ? "Skipped" : "", "yellow");
    const state = checks.some((check) => ranInPart(paper, check)) ? "Not run in full" : "Not run";
    pen.paragraph(lead, passage(reason), [` ${state}: ${ruleList(checks, options)}`, "dim"]);
  }
  for (const [index, assumption] of paper.assumptions.entries()) {
    pen.paragraph(label(index === 0 ? "Assumed" : ""), passage(assumption));
  }
  const note = buildNoteOf(paper);
  const tex = plain(texPhrase(paper));
  const pdf = paper.build.pdf === null ? "" : pathOf(paper.build.pdf, options);
  const outcome = [note?.headline, passage(note?.detail ?? ""), pdf].filter(Boolean).join(" ") || "OK";
  pen.paragraph(label("Build", COLOURS[note?.tone ?? "good"]), outcome, [tex && ` (${tex})`, "dim"]);
}

function writeChange(pen: Pen, { findings, change }: PaperReport): void {
  if (change)
    pen.paragraph(label("Change"), `${counted(newAmong(findings), "new finding")}, ${change.fixed.length} fixed`);
}

function ruleList(rules: readonly string[], options: TerminalOptions): string {
  if (options.verbose || rules.length <= MOST_NAMED_RULES) return rules.map((rule) => plain(rule, 80)).join(", ");
  const families = [...groupBy(rules, (rule) => rule.replace(/\/.*/s, ""))];
  return families.map(([family, members]) => `${plain(family, 80)} (${members.length})`).join(", ");
}

function writeLength(pen: Pen, paper: PaperReport): void {
  const { length } = paper;
  const over = isOverLimit(length);
  const totals = ` (${counted(length.words, "word")}; ${counted(length.total_pages ?? 0, "page")} in all)`;
  const lead = over ? label("Length", "red") : label("Length");
  pen.paragraph(lead, lengthPhrase(paper), [length.total_pages === null ? "" : totals, "dim"]);

  const barCells = pen.width < 70 ? 4 : 16;
  const rows = sectionRows(length, barCells).filter((row) => row.counted);
  const room = Math.max(8, Math.min(36, pen.width - LABEL_CELLS - barCells - 26));
  const titles = rows.map((row) => fitted(plain(row.title), room));
  const titleCells = titles.reduce((widest, title) => Math.max(widest, cellsOf(title)), 0);
  for (const [index, row] of rows.entries()) {
    const title = titles[index] ?? "";
    const words = `${row.words.padStart(6)} words`;
    const pages = `${row.pages.padStart(4)} pages`;
    const wordsToo = pen.width >= 60 ? ` ${words}` : "";
    pen.line(
      `${" ".repeat(LABEL_CELLS)}${title}${" ".repeat(titleCells - cellsOf(title) + 2)}`,
      [row.bar.padEnd(barCells), "cyan"],
      [` ${row.pages === "" ? words : pages + wordsToo}`, "dim"],
    );
  }
}

function writeFixes(pen: Pen, report: Report): void {
  const applied = report.applied_fixes;
  if (applied === undefined) {
    const fixable = distinctFindings(report).filter(({ fix }) => fix?.safe).length;
    if (fixable > 0) pen.paragraph(label("Fixable"), `--fix mends ${counted(fixable, "finding")}.`);
    return;
  }
  const files = counted(new Set(applied.map(({ file }) => file)).size, "file");
  const rules = [...groupBy(applied, ({ rule }) => rule)].map(([rule, { length }]) => `${rule} (${length})`);
  const done = `${counted(applied.length, "finding")} in ${files}: ${rules.join(", ")}`;
  pen.paragraph(label("Fixed", "green"), applied.length > 0 ? done : "Nothing was changed.");
}

function writeVerdict(pen: Pen, report: Report, options: TerminalOptions): void {
  for (const paper of report.papers) {
    const { tone, answer, reason } = readinessOf(paper, report);
    const which = report.papers.length > 1 ? ` (${pathOf(paper.main, options)})` : "";
    pen.paragraph(label("Ready", COLOURS[tone]), `${answer}: ${reason}`, [which, "dim"]);
  }
  if (report.gate.verdict === "FAIL") {
    const reasons = failureReasons(report);
    pen.paragraph(label("FAIL", "red"), `The gate fails${reasons && `: ${reasons}`}.`);
    return;
  }
  const incomplete = report.gate.complete ? "" : " Some checks that could block did not run.";
  pen.paragraph(label("PASS", report.gate.complete ? "green" : "yellow"), passReason(report) + incomplete);
}

function passReason(report: Report): string {
  if (isWaived(report)) return "The gate is set never to fail.";
  const hasBlocker = report.papers.some(({ findings }) => findings.some(blocks));
  return hasBlocker ? "No blocker fails this change." : "No blocker was found.";
}
