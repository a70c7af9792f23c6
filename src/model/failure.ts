export type Fault =
  | "rate-limit"
  | "outage"
  | "timeout"
  | "cut-off"
  | "refusal"
  | "bad-reply"
  | "too-long"
  | "rejected"
  | "access"
  | "budget";

const WORDING: Readonly<Record<Fault, string>> = {
  "rate-limit": "The provider's rate limit was reached",
  outage: "The model's server could not be reached, or failed",
  timeout: "The model did not answer in time (PAPERGATE_MODEL_TIMEOUT)",
  "cut-off": "The model's reply was cut off",
  refusal: "The model refused to answer",
  "bad-reply": "The model's reply was not the JSON that was asked for",
  "too-long":
    "The request did not fit the model's context, or the account's tokens for a minute. Set PAPERGATE_MODEL_CONTEXT to the smaller",
  rejected: "The provider rejected the request",
  access: "The provider refused the key, the model's name or the account, or its quota is spent",
  budget: "The token budget was spent (review.token-budget)",
};

export interface Failure {
  readonly fault: Fault;
  /** The server's own words, with any key taken out. */
  readonly detail?: string | undefined;
  readonly retryAfterMs?: number | undefined;
}

export function describeFailure({ fault, detail }: Failure): string {
  return `${WORDING[fault]}${detail ? ` (${detail})` : ""}.`;
}
