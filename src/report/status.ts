// What the terminal and the summary both say of a run, as plain sentences.
import { counted } from "../base/wording.ts";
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
  if (isBroken(paper)) return { tone: "bad", answer: "No", reason: "the build failed" };
  if (paper.build.status !== "ok" && paper.format !== "pdf" && paper.format !== "markdown")
    return { tone: "unsure", answer: "Unknown", reason: "not built" };
  if (isOverLimit(paper.length)) return { tone: "unsure", answer: "Not yet", reason: "over the page limit" };
  if (!report.gate.complete && (paper.skipped.length > 0 || !report.papers.some(lacksChecks))) {
    return { tone: "unsure", answer: "Unknown", reason: "some checks did not run" };
  }
  // At this stage TODOs, the venue's rules and anonymity only warn, so having no blocker proves little.
  if (paper.stage === "draft") return { tone: "unsure", answer: "Not yet", reason: "no blockers for a draft" };
  const hasTarget = paper.venue !== null || paper.length.limit !== null;
  return { tone: "good", answer: "Yes", reason: hasTarget ? "no blockers" : "no blockers (no venue checked)" };
}

function isBroken(paper: PaperReport): boolean {
  return paper.build.status === "failed";
}

/** The run passes only because the gate is set never to fail. */
export function isWaived({ gate, papers }: Report): boolean {
  return gate.fail_on === "never" && papers.some((paper) => isBroken(paper) || paper.findings.some(blocks));
}

function lacksChecks(paper: PaperReport): boolean {
  return paper.build.status !== "ok" || paper.skipped.length > 0;
}

/** Why the gate fails: "broken build, 2 other blockers". Empty when the report names no reason. */
export function failureReasons(report: Report): string {
  const failing = report.papers.flatMap((paper) =>
    paper.findings.filter((finding) => finding.fails_gate).map((finding) => ({ paper, finding })),
  );
  const broken = failing.filter(({ paper, finding }) => isBroken(paper) && /^build\//.test(finding.rule));
  const long = failing.filter(({ finding }) => finding.rule === "venue/page-limit");
  const named = new Set([...broken, ...long]);
  const others = failing.filter((entry) => !named.has(entry)).map(({ finding }) => finding);
  const kind = others.every(({ status }) => status === "NEW") ? "new blocker" : "blocker";
  return [
    ...(report.papers.some(isBroken) ? ["broken build"] : []),
    ...(long.length > 0 ? ["over the page limit"] : []),
    ...(others.length > 0 ? [counted(others.length, named.size > 0 ? "other blocker" : kind)] : []),
  ].join(", ");
}

export function toolingFailed(report: Report): boolean {
  return report.papers.some(({ build }) => build.status === "unavailable");
}

export interface BuildNote {
  readonly tone: Tone;
  readonly headline: string;
  /** Untrusted. */
  readonly detail: string;
}

/** What readers must know when there is no PDF, or not quite the real one. */
export function buildNoteOf({ build, findings }: PaperReport): BuildNote | undefined {
  const detail = build.detail ?? "";
  switch (build.status) {
    case "ok":
      return detail === "" ? undefined : { tone: "unsure", headline: "Built, with a caveat.", detail };
    case "failed": {
      if (build.cause !== "paper") return { tone: "bad", headline: "The build failed.", detail };
      const listed = findings.some((finding) => finding.rule === "build/error" && blocks(finding));
      return { tone: "bad", headline: "The paper does not build.", detail: listed ? "" : detail };
    }
    case "unavailable":
      return {
        tone: "unsure",
        headline: "TeX could not start. This is a tooling problem, not a fault in the paper.",
        detail,
      };
    case "skipped":
      if (build.cause === "pdf-given")
        return { tone: "unsure", headline: "Not built: only the PDF was checked.", detail: "" };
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
  const stage = paper.stage && `${paper.stage}${paper.stage_configured ? "" : " (detected)"}`;
  return [paper.venue_name ?? paper.venue, stage].filter(Boolean).join(", ") || "no known venue";
}

/** "pdflatex, TeX Live 2025"; empty when TeX did not run. Untrusted. */
export function texPhrase({ build }: PaperReport): string {
  return [build.engine, build.texlive === null ? null : `TeX Live ${build.texlive}`].filter(Boolean).join(", ");
}

export const HOW_TO_SET_STAGE: string = "Set the paper's stage in .github/papergate.yml to enforce these.";
