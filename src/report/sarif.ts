import { groupBy } from "../base/collections.ts";
import { counted } from "../base/wording.ts";
import type { Edit, Finding } from "../findings/finding.ts";
import type { PaperReport, Report } from "../findings/report.ts";
import { inertJson, logLine, passage, plain, wellFormed } from "./escape.ts";
import { blocks, distinctFindings, skippedByReason } from "./groups.ts";
import { buildNoteOf } from "./status.ts";

export interface RuleDescription {
  readonly id: string;
  readonly summary: string;
  readonly description: string;
}

/** Code scanning refuses a file with more results, or with a longer description of a rule. */
const MOST_RESULTS: number = 25_000;
const LONGEST_DESCRIPTION: number = 1_024;

export function renderSarif(report: Report, rules: readonly RuleDescription[], toolVersion: string): string {
  const findings = distinctFindings(report);
  const shown = findings.slice(0, MOST_RESULTS);
  const described = new Map(rules.map((rule) => [rule.id, rule]));
  for (const { rule: id } of shown) if (!described.has(id)) described.set(id, { id, summary: id, description: id });
  const ruleIndex = new Map([...described.keys()].map((id, index) => [id, index]));

  const notes = [...report.notices, ...report.papers.flatMap(gapsIn)];
  if (shown.length < findings.length) notes.push(`${counted(findings.length - shown.length, "finding")} left out.`);
  const run = {
    tool: { driver: { name: "Papergate", version: toolVersion, rules: [...described.values()].map(descriptor) } },
    columnKind: "utf16CodeUnits",
    invocations: [
      {
        executionSuccessful: report.papers.every(({ build }) => build.status !== "unavailable"),
        toolExecutionNotifications: notes.map((note) => ({ level: "warning", message: message(note) })),
      },
    ],
    results: shown.map((finding) => ({ ...result(finding), ruleIndex: ruleIndex.get(finding.rule) })),
    properties: { gate: report.gate },
  };
  return inertJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] });
}

function gapsIn(paper: PaperReport): string[] {
  const note = buildNoteOf(paper);
  return [
    ...(note ? [`${note.headline} ${note.detail}`] : []),
    ...skippedByReason(paper).map(({ reason, checks }) => `Not checked: ${checks.join(", ")}. ${reason}`),
  ].map((gap) => `${paper.main}: ${gap}`);
}

function descriptor({ id, summary, description }: RuleDescription): object {
  return {
    id: plain(id, 255),
    shortDescription: { text: plain(summary, LONGEST_DESCRIPTION) },
    fullDescription: { text: plain(description, LONGEST_DESCRIPTION) },
    help: { text: passage(description, 10_000) },
  };
}

/**
 * In a SARIF message, "[text](target)" is a link and "{0}" a placeholder. Some viewers would show a doubled brace as
 * two, so TeX's are doubled only in a message that another viewer would misread.
 */
function message(text: string): object {
  const shown = logLine(passage(text, 3_000)).replaceAll("](", "] (");
  return { text: /\{\d+\}/.test(shown) ? shown.replace(/[{}]/g, "$&$&") : shown };
}

/** A PDF has no lines, but code scanning wants one. */
const WHOLE_FILE = { line: 1, end_line: 1 } as const;

function result(finding: Finding): object {
  const title = `${finding.page === undefined ? "" : `Page ${finding.page}: `}${finding.title.trim() || finding.rule}`;
  return {
    ruleId: plain(finding.rule, 255),
    level: levelOf(finding),
    message: message(`${title}${/[.?!]$/.test(title) ? "" : "."} ${finding.explanation}`),
    locations: [
      {
        physicalLocation: {
          artifactLocation: artifact(finding.file),
          region: region(finding.page ? WHOLE_FILE : finding),
        },
      },
    ],
    // The first is the only one that code scanning reads.
    partialFingerprints: { primaryLocationLineHash: finding.fingerprint, "papergate/v1": finding.fingerprint },
    baselineState: finding.status && BASELINE_STATES[finding.status],
    fixes: finding.fix?.edits.length ? [fix(finding.fix.edits, finding.fix.safe)] : undefined,
    properties: {
      gate_blocker: finding.gate_blocker,
      fails_gate: finding.fails_gate,
      confidence: finding.confidence,
      source_kind: finding.source_kind,
    },
  };
}

const BASELINE_STATES: Readonly<Record<NonNullable<Finding["status"]>, string>> = {
  NEW: "new",
  NOT_ADDRESSED: "unchanged",
  PARTIALLY_ADDRESSED: "updated",
  FULLY_ADDRESSED: "absent",
};

function levelOf(finding: Finding): "error" | "warning" | "note" {
  if (blocks(finding)) return "error";
  return finding.severity === "minor" ? "note" : "warning";
}

function artifact(file: string): object {
  return { uri: wellFormed(file).split("/").filter(Boolean).map(encodeURIComponent).join("/") || "." };
}

function region(place: Pick<Finding, "line" | "end_line" | "column" | "end_column">): object {
  const endLine = Math.max(place.line, place.end_line);
  const backwards = endLine === place.line && (place.end_column ?? 1) < (place.column ?? 1);
  return {
    startLine: place.line,
    startColumn: place.column,
    endLine,
    endColumn: backwards ? undefined : place.end_column,
  };
}

function fix(edits: readonly Edit[], safe: boolean): object {
  return {
    description: { text: safe ? "Safe fix" : "Suggested fix: check it before you apply it" },
    artifactChanges: [...groupBy(edits, ({ file }) => file)].map(([file, inFile]) => ({
      artifactLocation: artifact(file),
      replacements: inFile.map((edit) => ({ deletedRegion: region(edit), insertedContent: { text: edit.text } })),
    })),
  };
}
