import * as z from "zod";
import { PapergateError } from "../base/errors.ts";
import { commitSchema } from "../github/answers.ts";
import { ToolingError } from "../github/outcome.ts";
import { ORDER_EVENTS, type Order, orderFrom } from "./order.ts";

/** What started the job: the Action's context, or a webhook. */
export interface Trigger {
  readonly eventName: string;
  readonly payload: unknown;
  readonly sha: string;
  readonly ref: string;
  readonly actor: string;
  /** Tells one webhook from another. */
  readonly delivery?: string;
}

export type Comparison =
  /** With the merge base of the head and this commit. */
  | { readonly kind: "merge-base"; readonly with: string }
  /** With the merge base of a new branch or tag and the default branch, if there is one. */
  | { readonly kind: "branch-point"; readonly with: string }
  /** With the commit before a push, if GitHub still has it. */
  | { readonly kind: "before"; readonly with: string }
  | { readonly kind: "none" };

export interface AuditJob {
  readonly kind: "audit";
  readonly subject: "pull request" | "push" | "paper";
  /** Undefined to audit whatever the workflow checked out. */
  readonly head: string | undefined;
  /** The commit that the push has replaced. */
  readonly before?: string | undefined;
  readonly pull: number | undefined;
  readonly comparison: Comparison;
  readonly readOnly: boolean;
}

export interface RelayJob {
  readonly kind: "relay";
  readonly head: string;
  /** OWNER:BRANCH. */
  readonly branch: string;
  readonly runId: number;
  readonly runFailed: boolean;
}

export type Job =
  | AuditJob
  | RelayJob
  | { readonly kind: "command"; readonly order: Order }
  | { readonly kind: "nothing"; readonly reason: string };

const side = z.object({ sha: commitSchema, repo: z.object({ full_name: z.string().optional() }).nullish() });
const pullRequestEvent = z.object({
  before: commitSchema.optional().catch(undefined),
  pull_request: z.object({ number: z.int(), head: side, base: side }),
});
const pushEvent = z.object({
  before: commitSchema.optional(),
  after: commitSchema.optional(),
  deleted: z.boolean().optional(),
  repository: z.object({ default_branch: z.string().optional() }).optional(),
});
const mergeGroupEvent = z.object({ merge_group: z.object({ head_sha: commitSchema, base_sha: commitSchema }) });
const workflowRunEvent = z.object({
  workflow_run: z.object({
    id: z.number(),
    event: z.string(),
    conclusion: z.string().nullable(),
    head_sha: commitSchema,
    head_branch: z.string().nullable(),
    head_repository: z.object({ full_name: z.string() }).nullable(),
  }),
});

/** Their checkout is the default branch, whatever the comment or issue is about. */
const CONVERSATION_EVENTS: RegExp = /^(issue|discussion|pull_request_review)/;

export function jobFor(trigger: Trigger, repository: string): Job {
  const { eventName } = trigger;
  const readOnly = trigger.actor === "dependabot[bot]";
  const audit = { kind: "audit", pull: undefined, readOnly } as const;
  // Only an App hears of its buttons. To a workflow, another check run's event is just a reason to audit.
  if (ORDER_EVENTS.includes(eventName) && (eventName !== "check_run" || trigger.delivery !== undefined)) {
    const order = orderFrom(eventName, trigger.payload, trigger.delivery ?? "");
    return typeof order === "string" ? { kind: "nothing", reason: order } : { kind: "command", order };
  }
  switch (eventName) {
    case "pull_request":
    case "pull_request_target": {
      const { before, pull_request } = payloadOf(trigger, pullRequestEvent);
      const { number, head, base } = pull_request;
      // A deleted fork is null.
      const fork =
        head.repo === null || (head.repo?.full_name ?? repository).toLowerCase() !== repository.toLowerCase();
      if (fork && eventName === "pull_request_target") {
        throw new PapergateError(
          "Papergate does not build a fork's paper under pull_request_target, where the job holds secrets. " +
            "Use pull_request, with the workflow that `papergate init --forks` writes.",
        );
      }
      const comparison = { kind: "merge-base", with: base.sha } as const;
      return {
        ...audit,
        subject: "pull request",
        head: head.sha,
        before,
        pull: number,
        comparison,
        readOnly: readOnly || fork,
      };
    }
    case "push": {
      const push = payloadOf(trigger, pushEvent);
      if (push.deleted) return { kind: "nothing", reason: "This push deletes a branch or tag." };
      // For an annotated tag, `after` is the tag and not its commit.
      const head = commitSchema.safeParse(trigger.sha).data ?? push.after;
      const comparison = comparisonForPush(push, trigger.ref);
      const before = comparison.kind === "before" ? comparison.with : undefined;
      return { ...audit, subject: "push", head, before, comparison };
    }
    case "merge_group": {
      const { head_sha, base_sha } = payloadOf(trigger, mergeGroupEvent).merge_group;
      return { ...audit, subject: "pull request", head: head_sha, comparison: { kind: "merge-base", with: base_sha } };
    }
    case "workflow_run":
      return relayJob(payloadOf(trigger, workflowRunEvent));
    default:
      if (CONVERSATION_EVENTS.test(eventName)) return { kind: "nothing", reason: `It does not act on ${eventName}.` };
      return { ...audit, subject: "paper", head: undefined, comparison: { kind: "none" } };
  }
}

function comparisonForPush({ before, repository }: z.infer<typeof pushEvent>, ref: string): Comparison {
  if (before !== undefined && !/^0+$/.test(before)) return { kind: "before", with: before };
  const trunk = repository?.default_branch;
  return trunk === undefined || ref === `refs/heads/${trunk}`
    ? { kind: "none" }
    : { kind: "branch-point", with: trunk };
}

function relayJob({ workflow_run: run }: z.infer<typeof workflowRunEvent>): Job {
  if (run.event !== "pull_request" || run.head_repository === null || run.head_branch === null) {
    return { kind: "nothing", reason: "Under workflow_run it only posts the report of a pull request's run." };
  }
  if (run.conclusion !== "success" && run.conclusion !== "failure" && run.conclusion !== "timed_out") {
    return { kind: "nothing", reason: "The run that it follows did not get as far as a result." };
  }
  const branch = `${run.head_repository.full_name.split("/")[0]}:${run.head_branch}`;
  return { kind: "relay", head: run.head_sha, branch, runId: run.id, runFailed: run.conclusion !== "success" };
}

function payloadOf<Payload>({ eventName, payload }: Trigger, schema: z.ZodType<Payload>): Payload {
  const parsed = schema.safeParse(payload);
  if (parsed.success) return parsed.data;
  throw new ToolingError(`The ${eventName} event has no usable "${parsed.error.issues[0]?.path.join(".")}".`);
}
