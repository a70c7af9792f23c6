// From a webhook to a job. It makes no request, so that the answer is prompt.
import * as z from "zod";
import { jobFor } from "../bot/event.ts";
import { ORDER_EVENTS, orderSchema } from "../bot/order.ts";
import { commitSchema } from "../github/answers.ts";
import type { Job } from "./queue/queue.ts";

const WORK_VERSION = 1;

/** A job's payload. Only what the job needs is kept of the event. */
export const workSchema = z.object({
  version: z.literal(WORK_VERSION),
  event: z.string(),
  action: z.string().optional(),
  branch: z.string().optional(),
  installation: z.number(),
  repository: z.object({ id: z.number(), name: z.string().regex(/^[\w.-]+\/[\w.-]+$/) }),
  task: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("command"), order: orderSchema }),
    // Webhooks come in any order, so the head is looked up when the job runs.
    z.object({ kind: z.literal("pull"), pull: z.int(), before: commitSchema.optional() }),
    z.object({ kind: z.literal("push"), head: commitSchema, before: commitSchema.optional() }),
  ]),
});
export type Work = z.infer<typeof workSchema>;

const envelopeSchema = z.object({
  action: z.string().optional(),
  ref: z.string().optional(),
  pull_request: z.object({ base: z.object({ ref: z.string().optional() }).optional() }).optional(),
  changes: z.object({ base: z.unknown().optional() }).nullish(),
  installation: z.object({ id: z.number() }),
  repository: z.object({ id: z.number(), full_name: z.string(), default_branch: z.string().optional() }),
});

export interface Delivery {
  readonly id: string;
  readonly name: string;
  readonly payload: unknown;
}

/** A sentence if there is nothing to do. `allowed` is as in the settings. */
export function jobFrom({ id, name: event, payload }: Delivery, allowed: readonly string[] | undefined): Job | string {
  const envelope = envelopeSchema.safeParse(payload).data;
  if (envelope === undefined || !isOfInterest(event, envelope)) return `It does not act on this ${event} event.`;
  const { installation, repository, ref = "" } = envelope;
  const names = [String(installation.id), repository.full_name.split("/")[0]?.toLowerCase()];
  if (allowed && !allowed.some((one) => names.includes(one)))
    return "The installation is not in PAPERGATE_INSTALLATIONS.";

  const job = jobFor({ eventName: event, payload, sha: "", ref, actor: "", delivery: id }, repository.full_name);
  const queued = (key: string, lane: number | string, task: Work["task"]): Job => ({
    id: `${repository.id}-${key}`,
    lane: `${repository.id}-${lane}`,
    tenant: String(installation.id),
    replaces: task.kind === "pull" ? "audit" : undefined,
    payload: workSchema.parse({
      version: WORK_VERSION,
      event,
      action: envelope.action,
      branch: event === "push" ? repository.default_branch : envelope.pull_request?.base?.ref,
      installation: installation.id,
      repository: { id: repository.id, name: repository.full_name },
      task,
    }),
  });
  if (job.kind === "command") return queued(job.order.id, job.order.place.number, job);
  if (job.kind === "audit" && job.pull !== undefined)
    return queued(id, job.pull, { kind: "pull", pull: job.pull, before: job.before });
  if (job.kind === "audit" && job.head !== undefined)
    return queued(id, "push", { kind: "push", head: job.head, before: job.before });
  return job.kind === "nothing" ? job.reason : `It does not act on this ${event} event.`;
}

function isOfInterest(
  event: string,
  { action = "", changes, ref, repository }: z.infer<typeof envelopeSchema>,
): boolean {
  if (event === "pull_request")
    return /^(opened|synchronize|reopened)$/.test(action) || (action === "edited" && changes?.base !== undefined);
  return event === "push" ? ref === `refs/heads/${repository.default_branch}` : ORDER_EVENTS.includes(event);
}
