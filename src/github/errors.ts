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
  /** How long a rate limit asks to wait. */
  readonly waitSeconds: number;

  constructor(fault: GitHubFault, message: string, waitSeconds: number = 0) {
    super(message);
    this.fault = fault;
    this.waitSeconds = waitSeconds;
  }
}

/** What GitHub asks for when a rate limit names no time. */
const DEFAULT_WAIT_SECONDS: number = 60;

const headersSchema = z.record(z.string(), z.coerce.string());
const restFailureSchema = z.object({ response: z.object({ status: z.number(), headers: headersSchema }) });
/** GraphQL answers 200 and lists its errors. */
const graphqlFailureSchema = z.object({
  headers: headersSchema,
  errors: z.array(z.object({ type: z.string().optional() })),
});
const GRAPHQL_STATUS: Readonly<Record<string, number>> = { RATE_LIMITED: 429, FORBIDDEN: 403, NOT_FOUND: 404 };

/** Sorts whatever a request threw. `task` completes "Could not ...". */
export function asGitHubError(error: unknown, task: string): GitHubError {
  if (error instanceof GitHubError) return error;
  const detail = error instanceof z.ZodError ? "GitHub's answer was not in the expected form" : messageOf(error);
  const answer = answerOf(error);
  const message = `Could not ${task}: ${clipped(detail, 300)}${answer ? ` (HTTP ${answer.status})` : ""}.`;
  if (answer === undefined || answer.status >= 500 || answer.status === 408) return new GitHubError("outage", message);

  const { status, headers } = answer;
  const exhausted = headers["x-ratelimit-remaining"] === "0";
  if (status === 429 || (status === 403 && (exhausted || "retry-after" in headers || /rate limit/i.test(detail)))) {
    const untilReset = exhausted ? Number(headers["x-ratelimit-reset"]) - Date.now() / 1000 : Number.NaN;
    const wait = [Number(headers["retry-after"]), untilReset].find(Number.isFinite) ?? DEFAULT_WAIT_SECONDS;
    return new GitHubError("rate-limit", message, Math.max(1, Math.ceil(wait)));
  }
  if (status === 401 || status === 403) return new GitHubError("forbidden", message);
  return new GitHubError(status === 404 || status === 410 ? "not-found" : "rejected", message);
}

function answerOf(error: unknown): { status: number; headers: Record<string, string> } | undefined {
  const graphql = graphqlFailureSchema.safeParse(error).data;
  if (graphql) return { status: GRAPHQL_STATUS[graphql.errors[0]?.type ?? ""] ?? 422, headers: graphql.headers };
  return restFailureSchema.safeParse(error).data?.response;
}
