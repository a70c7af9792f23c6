// Made-up reports for the renderers' tests.
import type { Finding } from "../../src/findings/finding.ts";
import { type PaperReport, reportSchema } from "../../src/findings/report.ts";
import type { Length } from "../../src/length/length.ts";

export function advisory(overrides: Partial<Finding> = {}): Finding {
  return {
    rule: "refs/tie",
    file: "sections/method.tex",
    line: 12,
    end_line: 12,
    column: 5,
    end_column: 20,
    subject: "fig:rate",
    title: "A line can break before this number",
    quote: "as Figure \\ref{fig:rate} shows",
    explanation: "Put ~ before \\ref instead of a space.",
    fingerprint: `print-${overrides.rule}-${overrides.line}`,
    severity: "minor",
    gate_blocker: false,
    fails_gate: false,
    confidence: "high",
    source_kind: "script",
    quote_verified: true,
    comment_type: "presentation",
    source_section: null,
    related_sections: [],
    root_cause_key: "key",
    review_lane: null,
    ...overrides,
  };
}

export function blocker(overrides: Partial<Finding> = {}) {
  return advisory({
    rule: "refs/undefined",
    title: 'The label "fig:rates" is not defined',
    quote: "see \\ref{fig:rates}",
    explanation: 'It prints as ??. Did you mean "fig:rate"?',
    severity: "major",
    gate_blocker: true,
    fails_gate: true,
    ...overrides,
  });
}

export function habit(count: number, overrides: Partial<Finding> = {}) {
  return Array.from({ length: count }, (_, index) => advisory({ line: index + 1, end_line: index + 1, ...overrides }));
}

export const MEASURED: Length = {
  total_pages: 14,
  body_pages: 9,
  body_extent: 8.9,
  body_lines: 480,
  limit: 9,
  lines_left: 6,
  words: 5400,
  sections: [
    { title: "Introduction", counted: true, words: 900, pages: 1.5, first_page: 1 },
    { title: "Method", counted: true, words: 1700, pages: 2.9, first_page: 2 },
    { title: "Experiments", counted: true, words: 2800, pages: 4.5, first_page: 5 },
    { title: "Proofs", counted: false, words: 2000, pages: 5, first_page: 10 },
  ],
};

export function paper(overrides: Partial<PaperReport> = {}): PaperReport {
  return {
    main: "main.tex",
    venue: "neurips-2026",
    venue_name: "NeurIPS 2026",
    stage: "anonymous",
    stage_configured: true,
    assumptions: [],
    files: ["main.tex"],
    build: { status: "ok", cause: null, detail: null, engine: "pdflatex", texlive: 2025, pdf: "out/main.pdf" },
    length: MEASURED,
    review: { status: "skipped" },
    skipped: [],
    silenced: [],
    passed: ["build/error", "cite/undefined", "venue/page-limit"],
    findings: [],
    change: { fixed: [], body_lines: 14, words: 160 },
    ...overrides,
  };
}

export function unbuilt(build: Partial<PaperReport["build"]>, overrides: Partial<PaperReport> = {}) {
  const sections = MEASURED.sections.map((section) => ({ ...section, pages: null, first_page: null }));
  const unmeasured = { total_pages: null, body_pages: null, body_extent: null, body_lines: null, lines_left: null };
  return paper({
    build: {
      status: "skipped",
      cause: "not-requested",
      detail: null,
      engine: null,
      texlive: null,
      pdf: null,
      ...build,
    },
    length: { ...MEASURED, ...unmeasured, sections },
    skipped: ["build/error", "venue/page-limit"].map((check) => ({ check, reason: "There was no build." })),
    passed: ["cite/undefined"],
    change: { fixed: [], body_lines: null, words: 160 },
    ...overrides,
  });
}

export function reportOf(papers: PaperReport[], overrides: object = {}) {
  const findings = papers.flatMap((each) => each.findings);
  return reportSchema.parse({
    version: 1,
    gate: {
      verdict: findings.some((finding) => finding.fails_gate) ? "FAIL" : "PASS",
      ready: !findings.some((finding) => finding.gate_blocker),
      complete: papers.every(({ skipped }) => skipped.length === 0),
      fail_on: "new",
    },
    base: "1a2b3c4d".repeat(5),
    notices: [],
    papers,
    ...overrides,
  });
}
