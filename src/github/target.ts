import { PapergateError } from "../base/errors.ts";
import { isPaged } from "../base/place.ts";
import type { Report } from "../findings/report.ts";
import { wellFormed } from "../report/escape.ts";
import { renderSummary, type SummaryOptions } from "../report/summary.ts";
import type { Repository } from "./repository.ts";

/** A commit that was audited, and where readers can see more. */
export interface Audited {
  readonly head: string;
  /** The commit that a push has replaced. Its audit may have been cut off before it could end its check run. */
  readonly before?: string | undefined;
  readonly subject: SummaryOptions["subject"];
  /** The repository's web address. */
  readonly repositoryUrl: string;
  /** The page that offers the PDF and the report. */
  readonly downloadUrl: string | undefined;
}

/** Where an audit's results go. */
export interface Target extends Audited {
  readonly repository: Repository;
  readonly pull: number | undefined;
  /** Keeps apart the comments of audits that share a pull request, such as one job for each paper. */
  readonly scope: string;
  /** The logins whose comments are Papergate's own. */
  readonly authors: readonly string[];
  /** Names the audit, so that a run that starts again after a crash takes up its own check run. */
  readonly runKey?: string;
  /** Only an App hears of a click. */
  readonly hasButtons?: boolean;
  /** Told of whatever could not be posted. */
  readonly onProblem: (error: PapergateError) => void;
}

export interface PullRequestTarget extends Target {
  readonly pull: number;
}

/** What cannot be posted must not keep the rest from being posted, nor change the verdict. */
export async function attempt<Result>(target: Target, post: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await post();
  } catch (error) {
    if (!(error instanceof PapergateError)) throw error;
    target.onProblem(error);
    return undefined;
  }
}

export function fileUrlAt(
  { head, repositoryUrl }: Audited,
  file: string,
  line: number,
  endLine: number,
): string | undefined {
  const parts = wellFormed(file).split("/");
  // A saved report may name any path, and must not steer a link out of the repository.
  if (parts.some((part) => /^\.{0,2}$/.test(part))) return undefined;
  const lines = isPaged(file) ? `page=${line}` : endLine > line ? `L${line}-L${endLine}` : `L${line}`;
  return `${repositoryUrl}/blob/${head}/${parts.map(encodeURIComponent).join("/")}#${lines}`;
}

export function summaryFor(report: Report, audited: Audited, maxBytes: number, pending: boolean = false): string {
  const { head, subject, downloadUrl } = audited;
  // The files of a zip are not in the repository.
  const fileUrl = report.papers.some(({ archive }) => archive) ? undefined : fileUrlAt.bind(undefined, audited);
  const downloads = pending ? {} : { pdfUrl: downloadUrl, reportUrl: downloadUrl };
  return renderSummary(report, { maxBytes, subject, commit: head, pending, fileUrl, ...downloads });
}
