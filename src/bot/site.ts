import type { PapergateError } from "../base/errors.ts";
import type { Conversations } from "../github/conversations.ts";
import type { History } from "../github/history.ts";
import type { Publication } from "../github/publication.ts";
import type { Repository } from "../github/repository.ts";
import type { Audited } from "../github/target.ts";
import type { AuditOptions } from "../pipeline/options.ts";

export interface Checkout {
  readonly history: History;
  /** The folder or main file that the host was told to work on, from the checkout's root. */
  readonly path: string | undefined;
  readonly remove: () => void;
}

/** The repository that a job is for, as the Action or the App reaches it. */
export interface Site {
  /** OWNER/REPO. */
  readonly name: string;
  readonly repositoryUrl: string;
  readonly repository: Repository;
  readonly conversations: Conversations;
  /** The logins whose comments are Papergate's own. */
  readonly authors: readonly string[];
  /** Keeps apart the comments of audits that share a pull request. */
  readonly scope: string;
  /** Names this host's run on this event, and stays the same when it starts again after a crash. */
  readonly runner: string;
  /** A job that throws will be run again, so a passing fault is not yet a failure to report. */
  readonly willRetry: boolean;
  readonly temporary: string;
  /** The page that offers the PDF and the report. */
  readonly downloadUrl: string | undefined;

  /** Throws if the host's own settings have a mistake, which then has to be posted too. */
  settings(): Pick<AuditOptions, "build" | "venue" | "stage" | "failOn" | "model" | "online" | "variables"> & {
    readonly noticeUrl?: string | undefined;
  };
  checkOut(commit: string, isFork?: boolean): Promise<Checkout>;
  /** Starts a check run. */
  publish(audited: Audited, pull: number | undefined): Publication;
  /** Has this done if the job is cancelled. */
  onCancel(action: () => Promise<void>): void;
  say(message: string): void;
  onProblem(error: PapergateError): void;
}
