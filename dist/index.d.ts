// All that the package exports. It is shipped as dist/index.d.ts, so it imports nothing. What is here must keep working.

/**
 * Builds and checks a paper, as `papergate audit` does. It prints nothing, writes nothing into the paper's folder and
 * calls no model. A paper that fails the gate still gives a report.
 * @throws {PapergateError} when the audit cannot run.
 */
export function audit(options?: AuditOptions): Promise<Report>;

/** A reason why the audit cannot run, such as a mistake in an option or the config. The message is meant for people. */
export class PapergateError extends Error {}

export type Stage = "draft" | "anonymous" | "preprint" | "camera-ready";
export type FailOn = "new" | "all" | "never";

/** What is given here overrules the config. */
export interface AuditOptions {
  /** A main file, a folder to search, a zip or a PDF. By default, `cwd`. */
  readonly path?: string | undefined;
  /** What `path` and `out` are relative to. By default, the process's working directory. */
  readonly cwd?: string | undefined;
  /** A git revision. The gate then judges only what has changed since its merge base with HEAD. */
  readonly base?: string | undefined;
  /** An id such as "neurips-2026". */
  readonly venue?: string | undefined;
  readonly stage?: Stage | undefined;
  readonly preset?: "default" | "strict" | undefined;
  readonly failOn?: FailOn | undefined;
  /** False checks the source only. */
  readonly compile?: boolean | undefined;
  /** Where TeX runs. With "auto", the default, no TeX gives an incomplete report; with the others, an error. */
  readonly tex?: "auto" | "container" | "local" | undefined;
  /** The container image. Implies `tex: "container"`. */
  readonly image?: string | undefined;
  /** Stops a build after this long. By default, 600. */
  readonly timeoutSeconds?: number | undefined;
  /** Lets the paper run programs. */
  readonly shellEscape?: boolean | undefined;
  /** Runs the paper's latexmkrc, which is Perl. */
  readonly latexmkrc?: boolean | undefined;
  /** Looks the cited references up in scholarly services. */
  readonly online?: boolean | undefined;
  /** The folder for the PDF. By default, one in the cache. */
  readonly out?: string | undefined;
}

/** The report that `--format json` prints. Paths are relative to the git root, else `cwd`, else the paper's folder. */
export interface Report {
  version: 1;
  gate: {
    verdict: "PASS" | "FAIL";
    /** No paper has a blocker. */
    ready: boolean;
    /** Every check that could block did run. */
    complete: boolean;
    fail_on: FailOn;
  };
  /** The commit that the findings were compared with. */
  base: string | null;
  /** Sentences about the run, such as that the change edits the config. */
  notices: string[];
  papers: PaperReport[];
}

export interface PaperReport {
  main: string;
  venue: string | null;
  venue_name: string | null;
  stage: Stage | null;
  /** False when the stage was only detected. */
  stage_configured: boolean;
  format?: "latex" | "markdown" | "pdf" | undefined;
  /** The zip that the paper came in. Its paths are then those inside the zip. */
  archive?: string | undefined;
  /** Sentences that say what was detected rather than configured. */
  assumptions: string[];
  /** The repository's files that the paper reads. */
  files: string[];
  build: {
    status: "ok" | "failed" | "skipped" | "unavailable";
    /** Why there is no PDF, such as "paper", "missing-package" or "no-tex". */
    cause: string | null;
    detail: string | null;
    engine: string | null;
    texlive: number | null;
    /** An absolute path. */
    pdf: string | null;
  };
  /** Figures from the PDF are null without a build. */
  length: {
    total_pages: number | null;
    /** The last page that holds body text or a body float. */
    body_pages: number | null;
    /** The body in pages and parts of a page, such as 8.9. */
    body_extent: number | null;
    body_lines: number | null;
    limit: number | null;
    /** Negative when the paper is over the limit. */
    lines_left: number | null;
    words: number;
    sections: { title: string; counted: boolean; words: number; pages: number | null; first_page: number | null }[];
  };
  /** Only where the references were looked up. */
  references?: References | undefined;
  /** Worst first. */
  findings: Finding[];
  /** Rules that apply but could not run. */
  skipped: { check: string; reason: string }[];
  /** Rules that ran and found nothing. */
  passed: string[];
  /** Found, but silenced by a comment or the config. */
  silenced: Pick<Finding, "rule" | "file" | "line" | "root_cause_key">[];
  /** Null without a base, or when the base does not have this paper. */
  change: { fixed: Finding[]; body_lines: number | null; words: number } | null;
}

/** How many cited entries had each outcome. The last two say nothing against an entry. */
export interface References {
  verified: number;
  mismatch: number;
  not_found: number;
  /** No index can be expected to have it. */
  not_verifiable: number;
  /** A service that might have it did not answer. */
  could_not_verify: number;
  entries: {
    key: string;
    file: string;
    line: number;
    outcome: "verified" | "mismatch" | "not-found" | "not-verifiable" | "could-not-verify";
    /** Whose record it was compared with. */
    service: string | null;
    reason: string | null;
    /** The rules that could not judge this entry. */
    unchecked: string[];
  }[];
}

export interface Finding {
  /** Such as "refs/undefined". */
  rule: string;
  file: string;
  /** Lines and columns count from 1, columns in UTF-16 units. */
  line: number;
  end_line: number;
  /** Only in a PDF, where `line` is the page too. */
  page?: number | undefined;
  column?: number;
  end_column?: number;
  /** The label, key, file or number at issue. */
  subject: string;
  /** Plain text that may hold the paper's own words, as may `quote` and `explanation`. Escape it where you show it. */
  title: string;
  quote: string;
  explanation: string;
  /** Each edit replaces a stretch of a file; its end is exclusive. */
  fix?: {
    safe: boolean;
    edits: { file: string; line: number; column: number; end_line: number; end_column: number; text: string }[];
  };
  /** Stays the same when the text moves. */
  fingerprint: string;
  /** Shared by every occurrence of one fault. */
  root_cause_key: string;
  severity: "major" | "moderate" | "minor";
  confidence: "high" | "medium" | "low";
  /** Counts against `gate.ready`. */
  gate_blocker: boolean;
  /** Is a reason for this run's FAIL. */
  fails_gate: boolean;
  source_kind: "script" | "llm";
  quote_verified: boolean;
  comment_type: "methodology" | "claim_accuracy" | "presentation" | "missing_information";
  source_section: string | null;
  related_sections: string[];
  review_lane: string | null;
  /** Only with a base. */
  status?: "NEW" | "NOT_ADDRESSED" | "PARTIALLY_ADDRESSED" | "FULLY_ADDRESSED";
}
