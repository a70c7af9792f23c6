// Made-up findings on a made-up main.tex.
import { advisory, blocker, paper, reportOf } from "../report/reports.ts";

export function todo(line: number, quote = `TODO ${line}`, more = {}) {
  const own = { rule: "draft/todo", root_cause_key: "draft/todo", title: `A note is left: ${quote}`, quote };
  return blocker({ file: "main.tex", line, end_line: line, status: "NEW", ...own, ...more });
}

/** A minor finding whose fix puts `text` in place of one character. */
export function tie(line: number, column: number, text = "~", more = {}) {
  const fix = { safe: true, edits: [{ file: "main.tex", line, column, end_line: line, end_column: column + 1, text }] };
  const own = { root_cause_key: `tie ${line}:${column}`, title: `Space at ${line}:${column}`, column, fix };
  return advisory({ file: "main.tex", line, end_line: line, status: "NEW", ...own, ...more });
}

export function reportWith(findings, paperChanges = {}, reportChanges = {}) {
  return reportOf([paper({ findings, passed: ["draft/todo", "refs/tie"], ...paperChanges })], reportChanges);
}

export function numberedLines(count: number, edits: Record<number, string> = {}) {
  return Array.from({ length: count }, (_, at) => `${edits[at + 1] ?? `Line ${at + 1}.`}\n`).join("");
}
