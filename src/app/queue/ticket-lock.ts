import type { Job as Ticket } from "bullmq";
import { PapergateError } from "../../base/errors.ts";

/** A worker that cannot renew its lock stops a little before another may take over. */
const TRUSTED_SHARE = 0.9;

/**
 * Renews BullMQ's lock on a ticket until the function it gives is called, and aborts the turn once the lock may be
 * gone. BullMQ's own renewal says nothing while Redis is away, which is when a lock runs out.
 */
export function keepLocked(ticket: Ticket, token: string, lockMs: number, turn: AbortController): () => void {
  const lose = (): void => turn.abort(new PapergateError("This worker has lost its lock on the job."));
  let expiry = setTimeout(lose, lockMs * TRUSTED_SHARE).unref();
  let isWanted = true;
  let isRenewing = false;

  const renew = async (): Promise<void> => {
    if (isRenewing) return;
    isRenewing = true;
    const asked = performance.now();
    const answer = await ticket.extendLock(token, lockMs).catch(() => undefined);
    isRenewing = false;
    if (!isWanted || answer === undefined) return;
    clearTimeout(expiry);
    if (answer === 0) lose();
    else expiry = setTimeout(lose, Math.max(0, asked + lockMs * TRUSTED_SHARE - performance.now())).unref();
  };
  const renewal = setInterval(renew, lockMs / 5).unref();

  return () => {
    isWanted = false;
    clearTimeout(expiry);
    clearInterval(renewal);
  };
}
