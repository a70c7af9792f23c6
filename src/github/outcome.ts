import { messageOf, PapergateError } from "../base/errors.ts";
import type { Report } from "../findings/report.ts";
import { markdownText, plain } from "../report/escape.ts";
import { toolingFailed } from "../report/status.ts";
import { GitHubError } from "./errors.ts";
import type { CheckOutput } from "./repository.ts";

export type Verdict = "PASS" | "FAIL" | "ERROR";

/** On GitHub a build is always asked for by name, so a TeX that cannot start is never a pass. */
export function verdictOf(report: Report): Verdict {
  return toolingFailed(report) ? "ERROR" : report.gate.verdict;
}

/** A failure of git, the network or the runner, which no edit to the paper would mend. */
export class ToolingError extends PapergateError {
  override readonly name: string = "ToolingError";
}

/** What readers are told when there is no report. */
export function failureOutput(error: unknown): CheckOutput {
  const tooling = !(error instanceof PapergateError) || error instanceof ToolingError || error instanceof GitHubError;
  const title = tooling ? "Tooling problem: Papergate could not run" : `Could not run: ${plain(messageOf(error), 200)}`;
  const lines = messageOf(error)
    .split("\n")
    .filter((line) => line.trim() !== "");
  const cause = lines.slice(0, 25).map((line) => markdownText(line, 400));
  const more = lines.length > cause.length ? ["…and more, in the job's log."] : [];
  const paragraphs = ["### ⚠️ Papergate could not run", ...cause, ...more, "Nothing was checked."];
  return { title, summary: `${paragraphs.join("\n\n")}\n` };
}
