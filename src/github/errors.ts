import * as z from "zod";
import { messageOf, PapergateError } from "../base/errors.ts";
import { clipped } from "../base/wording.ts";

/**
 * - `forbidden`: the token may not do this.
 * - `rejected`: GitHub will not take this content.
 * - `outage`: no usable answer came, so a write may or may not be stored.
 */
export type GitHubFault = "forbidden" | "not-found" | "rejected" | "rate-limit" | "outage";

export class GitHubError extends PapergateError {
  override readonly name: string = "GitHubError";
  readonly fault: GitHubFault;
  /** How long a rate limit asks to wait, if it says. */
  readonly waitSeconds: number | undefined;

  constructor(fault: GitHubFault, message: string, waitSeconds?: number) {
    super(message);
    this.fault = fault;
    this.waitSeconds = waitSeconds;
  }

  /** The same request may succeed later. */
  get isPassing(): boolean {
    return this.fault === "outage" || this.fault === "rate-limit";
  }
}

const headersSchema = z.record(z.string(), z.coerce.string());
const restFailureSchema = z.object({ response: z.object({ status: z.number(), headers: headersSchema }) });
/** GraphQL answers 200 and lists its errors. */
const graphqlFailureSchema = z.object({
  headers: headersSchema,
  errors: z.array(z.object({ type: z.string().optional(), message: z.string().optional() })),
});
const GRAPHQL_STATUS: Readonly<Record<string, number>> = {
  RATE_LIMIT: 429,
  RATE_LIMITED: 429,
  FORBIDDEN: 403,
  INSUFFICIENT_SCOPES: 403,
  NOT_FOUND: 404,
  INTERNAL: 500,
  SERVICE_UNAVAILABLE: 503,
};
/** A GraphQL timeout has no type. */
const GRAPHQL_OUTAGE: RegExp = /^something went wrong|couldn't respond/i;
/** The limit on making content comes as a 422, and GraphQL's secondary limits as errors with no type. */
const RATE_LIMIT: RegExp = /rate limit|abuse detection|submitted too quickly/i;
const NOT_IMPLEMENTED: number = 501;

/** Sorts whatever a request threw. `task` completes "Could not ...". */
export function asGitHubError(error: unknown, task: string): GitHubError {
  if (error instanceof GitHubError) return error;
  const detail = error instanceof z.ZodError ? "GitHub's answer was not in the expected form" : messageOf(error);
  const answer = answerOf(error);
  const message = `Could not ${task}: ${clipped(detail, 300)}${answer ? ` (HTTP ${answer.status})` : ""}.`;
  if (answer === undefined) return new GitHubError("outage", message);
  const { status, headers } = answer;
  if ((status >= 500 && status !== NOT_IMPLEMENTED) || status === 408) return new GitHubError("outage", message);

  const exhausted = headers["x-ratelimit-remaining"] === "0";
  if (status === 429 || RATE_LIMIT.test(detail) || (status === 403 && (exhausted || "retry-after" in headers))) {
    // By GitHub's clock, since a runner's may be off.
    const now = (Date.parse(headers.date ?? "") || Date.now()) / 1000;
    const untilReset = exhausted ? Number(headers["x-ratelimit-reset"]) - now : Number.NaN;
    const wait = [Number(headers["retry-after"]), untilReset].find(Number.isFinite);
    return new GitHubError("rate-limit", message, wait === undefined ? undefined : Math.max(1, Math.ceil(wait)));
  }
  if (status === 401 || status === 403) return new GitHubError("forbidden", message);
  return new GitHubError(status === 404 || status === 410 ? "not-found" : "rejected", message);
}

function answerOf(error: unknown): { status: number; headers: Record<string, string> } | undefined {
  const graphql = graphqlFailureSchema.safeParse(error).data;
  if (graphql === undefined) return restFailureSchema.safeParse(error).data?.response;
  const { type = "", message = "" } = graphql.errors[0] ?? {};
  return { status: GRAPHQL_STATUS[type] ?? (GRAPHQL_OUTAGE.test(message) ? 502 : 422), headers: graphql.headers };
}

/** Undefined where the request is about something that is not there. */
export function unlessAbsent<Result>(
  request: Promise<Result>,
  faults: RegExp = /not-found/,
): Promise<Result | undefined> {
  return request.catch((error: unknown) => {
    if (error instanceof GitHubError && faults.test(error.fault)) return undefined;
    throw error;
  });
}
