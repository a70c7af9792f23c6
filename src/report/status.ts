// What the terminal and the summary both say of a run, as plain sentences.
import { counted } from "../base/wording.ts";
import type { BuildCause } from "../build/build.ts";
import type { PaperReport, Report } from "../findings/report.ts";
import { blocks } from "./groups.ts";
import { isOverLimit } from "./length-wording.ts";

export type Tone = "good" | "bad" | "unsure";

export interface Readiness {
  readonly tone: Tone;
  readonly answer: "Yes" | "No" | "Not yet" | "Unknown";
  readonly reason: string;
}

/** Whether the whole paper could be submitted. Only a paper that was built and fully checked gets a yes. */
export function readinessOf(paper: PaperReport, report: Report): Readiness {
  const blockers = paper.findings.filter(blocks).length;
  if (blockers > 0) return { tone: "bad", answer: "No", reason: counted(blockers, "blocker") };
  if (paper.build.status === "failed") return { tone: "bad", answer: "No", reason: "the build failed" };
  if (paper.build.status !== "ok") return { tone: "unsure", answer: "Unknown", reason: "not built" };
  if (isOverLimit(paper.length)) return { tone: "unsure", answer: "Not yet", reason: "over the page limit" };
  if (!report.gate.complete && (paper.skipped.length > 0 || !report.papers.some(lacksChecks))) {
    return { tone: "unsure", answer: "Unknown", reason: "some checks did not run" };
  }
  // At this stage TODOs, the venue's rules and anonymity only warn, so having no blocker proves little.
  if (paper.stage === "draft") return { tone: "unsure", answer: "Not yet", reason: "no blockers for a draft" };
  return { tone: "good", answer: "Yes", reason: "no blockers" };
}

function lacksChecks(paper: PaperReport): boolean {
  return paper.build.status !== "ok" || paper.skipped.length > 0;
}

/** Why the gate fails: "broken build, 2 other blockers". Empty when the report names no reason. */
export function failureReasons(report: Report): string {
  const failing = report.papers.flatMap((paper) =>
    paper.findings.filter((finding) => finding.fails_gate).map((finding) => ({ paper, finding })),
  );
  const broken = failing.filter(
    ({ paper, finding }) => paper.build.status === "failed" && /^build\//.test(finding.rule),
  );
  const long = failing.filter(({ finding }) => finding.rule === "venue/page-limit");
  const named = new Set([...broken, ...long]);
  const others = failing.filter((entry) => !named.has(entry)).map(({ finding }) => finding);
  const kind = others.every(({ status }) => status === "NEW") ? "new blocker" : "blocker";
  return [
    ...(broken.length > 0 ? ["broken build"] : []),
    ...(long.length > 0 ? ["over the page limit"] : []),
    ...(others.length > 0 ? [counted(others.length, named.size > 0 ? "other blocker" : kind)] : []),
  ].join(", ");
}

export function toolingFailed(report: Report): boolean {
  return report.papers.some(({ build }) => build.status === "unavailable");
}

const FAILED_BUILDS: Partial<Record<BuildCause, string>> = {
  "missing-package": "The build needs a package that this TeX lacks.",
  "shell-escape": "The build needs shell escape, which is off.",
  latexmkrc: "The build needs the paper's latexmkrc, which is not run unless allowed.",
  timeout: "The build ran out of time.",
};

export interface BuildNote {
  readonly tone: Tone;
  readonly headline: string;
  /** Untrusted. */
  readonly detail: string;
}

/** What readers must know when there is no PDF. */
export function buildNoteOf({ build }: PaperReport): BuildNote | undefined {
  const detail = build.detail ?? "";
  switch (build.status) {
    case "ok":
      return undefined;
    case "failed":
      return { tone: "bad", headline: FAILED_BUILDS[build.cause ?? "paper"] ?? "The paper does not build.", detail };
    case "unavailable":
      return {
        tone: "unsure",
        headline: "TeX could not start. This is a tooling problem, not a fault in the paper.",
        detail,
      };
    case "skipped":
      return {
        tone: "unsure",
        headline:
          build.cause === "untouched"
            ? "Not built: this change touches nothing that the paper reads."
            : "Not built: only the source was checked.",
        detail: "",
      };
  }
}

/** "NeurIPS 2026, anonymous (detected)". Untrusted. */
export function targetPhrase(paper: PaperReport): string {
  const venue = paper.venue_name ?? paper.venue ?? "no venue";
  return paper.stage === null ? venue : `${venue}, ${paper.stage}${paper.stage_configured ? "" : " (detected)"}`;
}

/** "pdflatex, TeX Live 2025"; empty when TeX did not run. Untrusted. */
export function texPhrase({ build }: PaperReport): string {
  return [build.engine, build.texlive === null ? null : `TeX Live ${build.texlive}`].filter(Boolean).join(", ");
}

export const HOW_TO_SET_STAGE: string = "Set the paper's stage in .github/papergate.yml to enforce these.";
