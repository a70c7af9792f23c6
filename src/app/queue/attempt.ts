import { messageOf } from "../../base/errors.ts";
import type { Handler, Job, QueueOptions } from "./queue.ts";

/** A turn beyond this number is only for telling the user: crashes have used up the attempts. */
export const MAX_ATTEMPTS: number = 3;
const PAUSE_GROWTH = 4;

export type Outcome =
  { readonly kind: "over" } | { readonly kind: "failed"; readonly pauseMs: number } | { readonly kind: "aborted" };

/** The retry policy of both queues. The attempt must be on record before this is called. */
export async function runAttempt(
  handler: Handler,
  job: Job,
  { attempt, signal }: { readonly attempt: number; readonly signal: AbortSignal },
  { retrySeconds, onProblem }: QueueOptions,
): Promise<Outcome> {
  const isLast = attempt >= MAX_ATTEMPTS;
  let failure: string | undefined;
  try {
    // If even the call that only tells the user has crashed, there is no further one.
    if (!signal.aborted && attempt <= MAX_ATTEMPTS + 1) await handler(job, { attempt, isLast, signal });
  } catch (error) {
    failure = messageOf(error);
  }
  // A handler that returns once it is aborted may have left its work half done.
  if (signal.aborted) return { kind: "aborted" };
  if (attempt > MAX_ATTEMPTS) failure = "its worker died or lost its lock";
  if (failure === undefined) return { kind: "over" };
  if (!isLast) return { kind: "failed", pauseMs: Math.ceil(retrySeconds * 1000 * PAUSE_GROWTH ** (attempt - 1)) };
  onProblem(`Gave up on job ${job.id} after ${MAX_ATTEMPTS} attempts: ${failure}`, job);
  return { kind: "over" };
}
