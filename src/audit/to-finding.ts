import { groupBy } from "../base/collections.ts";
import { clipped } from "../base/wording.ts";
import type { Edit, Finding, Severity } from "../findings/finding.ts";
import { rootCauseOf } from "../findings/fingerprint.ts";
import type { Paper } from "../paper/model.ts";
import { lastAtOrBefore, type SourceFile, type Span } from "../paper/source.ts";
import type { Level, Problem, Replacement, Rule } from "./rule.ts";

const SEVERITY: Readonly<Record<Level, Severity>> = {
  blocker: "major",
  warning: "moderate",
  minor: "minor",
  strict: "minor",
};
const QUOTE_MARGIN: number = 50;
const LONGEST_QUOTE: number = 200;

/** The finding has no fingerprint yet: that depends on the other findings. */
export function toFinding(rule: Rule, problem: Problem, level: Level, section: string | undefined): Finding {
  const { at, subject, title, explanation, fix } = problem;
  const start = at.file.positionAt(at.start);
  // A span that ends with its line does not reach into the next.
  const end = at.file.positionAt(Math.max(at.start, at.file.text[at.end - 1] === "\n" ? at.end - 1 : at.end));
  return {
    rule: rule.id,
    file: at.file.path,
    line: start.line,
    end_line: end.line,
    column: start.column,
    end_column: end.column,
    subject,
    title,
    quote: quoteAt(at, start.line),
    explanation,
    ...(fix?.length
      ? { fix: { safe: rule.fix === "safe" && problem.fixNeedsJudgement !== true, edits: fix.map(editOf) } }
      : {}),
    fingerprint: "",
    severity: SEVERITY[level],
    gate_blocker: level === "blocker",
    fails_gate: false,
    confidence: problem.confidence ?? "high",
    source_kind: "script",
    quote_verified: true,
    comment_type: rule.commentType ?? "presentation",
    source_section: section ?? null,
    related_sections: [],
    root_cause_key: rootCauseOf(rule.id, subject),
    review_lane: null,
  };
}

export function editOf({ at, text }: Replacement): Edit {
  const [start, end] = [at.file.positionAt(at.start), at.file.positionAt(at.end)];
  return {
    file: at.file.path,
    line: start.line,
    column: start.column,
    end_line: end.line,
    end_column: end.column,
    text,
  };
}

/** The finding's line, or whole words of it round the finding, since authors write whole paragraphs on one. */
function quoteAt(at: Span, lineNumber: number): string {
  const line = at.file.lineSpan(lineNumber);
  const from = Math.max(line.start, at.start - QUOTE_MARGIN);
  const to = Math.min(line.end, at.end + QUOTE_MARGIN, from + LONGEST_QUOTE * 2);
  const middle = Math.min(at.end, to);
  const before = at.file.text.slice(from, at.start);
  const after = at.file.text.slice(middle, to);
  const text =
    (from > line.start ? before.replace(/^\S{0,20}\s|^[\uDC00-\uDFFF]/, "") : before) +
    at.file.text.slice(at.start, middle) +
    (to < line.end ? after.replace(/\s\S{0,20}$|[\uD800-\uDBFF]$/, "") : after);
  return clipped(text, LONGEST_QUOTE);
}

/** Gives the title of the section that holds a place in the source. */
export function sectionFinder(paper: Paper): (at: Span) => string | undefined {
  const sources = new Map(paper.sources.map((source) => [source.path, source]));
  const marks = [
    ...paper.sections.map((section) => ({ at: section.node as Span, title: section.title })),
    // A file without a heading of its own goes on with the section that includes it.
    ...paper.requests.flatMap(({ kind, path, node }) => {
      const file = kind === "input" ? sources.get(path ?? "") : undefined;
      return file ? [{ at: { file, start: 0, end: 0 }, title: paper.sectionOf(node)?.title }] : [];
    }),
  ];
  const byFile: Map<SourceFile, typeof marks> = groupBy(
    marks.sort((a, b) => a.at.start - b.at.start || a.at.end - b.at.end),
    ({ at }) => at.file,
  );
  return (at: Span): string | undefined => {
    const inFile = byFile.get(at.file) ?? [];
    return inFile[lastAtOrBefore(inFile, at.start, (mark) => mark.at.start)]?.title;
  };
}
