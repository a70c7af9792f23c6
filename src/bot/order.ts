// A command, as an event brings it. Whether its sender may give it is asked later, of GitHub.
import * as z from "zod";
import { commandIn } from "../commands/parse.ts";
import { commitSchema } from "../github/answers.ts";
import { pullOfCheck } from "../github/check.ts";
import type { Utterance } from "../github/conversations.ts";

export const orderSchema = z.object({
  /** The same in every host, however often the event is delivered. */
  id: z.string(),
  sender: z.string(),
  text: z.string(),
  place: z.object({ number: z.int(), thread: z.number().optional() }),
  isPull: z.boolean(),
  /** There, a workflow's token is read-only. */
  isInForkThread: z.boolean().optional(),
  utterance: z.object({ kind: z.enum(["issue", "comment", "inline"]), id: z.number() }).optional(),
  /** The head when it was given, if the event says; else when it was given. */
  commit: commitSchema.optional(),
  givenAt: z.string().optional(),
  description: z.string(),
  defaultBranch: z.string(),
  isPublic: z.boolean(),
});
export type Order = z.infer<typeof orderSchema>;

const user = z.object({ login: z.string(), type: z.string().optional() });
const body = z
  .string()
  .nullish()
  .transform((text) => text ?? "");
const common = z.object({
  action: z.string(),
  sender: user.optional(),
  repository: z.object({ default_branch: z.string().default("main"), private: z.boolean().default(false) }),
});
const comment = z.object({ id: z.number(), user, body, created_at: z.string().optional() });
const issue = z.object({ number: z.int(), body, pull_request: z.unknown().optional() });

const side = z.object({ sha: commitSchema, repo: z.object({ full_name: z.string() }).nullish() });

const issueCommentEvent = common.extend({ issue, comment });
const issuesEvent = common.extend({ issue: issue.extend({ user }) });
const reviewCommentEvent = common.extend({
  pull_request: z.object({ number: z.int(), body, head: side, base: side }),
  comment: comment.extend({ in_reply_to_id: z.number().nullish() }),
});
const checkRunEvent = common.extend({
  sender: user,
  check_run: z.object({ head_sha: commitSchema, external_id: z.string().nullish() }),
  requested_action: z.object({ identifier: z.string() }).nullish(),
});

export const ORDER_EVENTS: readonly string[] = ["issue_comment", "issues", "pull_request_review_comment", "check_run"];

type Heard = Omit<Order, "sender" | "defaultBranch" | "isPublic"> & { readonly from: z.infer<typeof user> };

/** A sentence if the event brings no command. An edit never does: the comment's first text has been acted on. */
export function orderFrom(eventName: string, payload: unknown, delivery: string): Order | string {
  const event = common.safeParse(payload).data;
  const heard = event && hear(`${eventName}.${event.action}`, payload, delivery);
  if (event === undefined || heard === undefined) return `It does not act on this ${eventName} event.`;
  const { from, ...order } = heard;
  if ([from, event.sender].some((one) => one?.type === "Bot" || one?.login.endsWith("[bot]")))
    return "Bots cannot give commands.";
  if (commandIn(order.text) === undefined) return "There is no command in it.";
  const { default_branch, private: isPrivate } = event.repository;
  return { ...order, sender: from.login, defaultBranch: default_branch, isPublic: !isPrivate };
}

function hear(kind: string, payload: unknown, delivery: string): Heard | undefined {
  switch (kind) {
    case "issue_comment.created":
      return issueCommentEvent
        .transform(({ issue, comment }) => ({
          ...said("comment", comment),
          place: { number: issue.number },
          isPull: Boolean(issue.pull_request),
          description: issue.body,
        }))
        .safeParse(payload).data;
    case "issues.opened":
      return issuesEvent
        .transform(({ issue }) => ({
          ...said("issue", { ...issue, id: issue.number }),
          place: { number: issue.number },
          isPull: false,
          description: issue.body,
        }))
        .safeParse(payload).data;
    case "pull_request_review_comment.created":
      return reviewCommentEvent
        .transform(({ pull_request: pull, comment }) => ({
          ...said("inline", comment),
          place: { number: pull.number, thread: comment.in_reply_to_id ?? comment.id },
          isPull: true,
          isInForkThread: pull.head.repo?.full_name !== pull.base.repo?.full_name,
          commit: pull.head.sha,
          description: pull.body,
        }))
        .safeParse(payload).data;
    case "check_run.requested_action":
    case "check_run.rerequested": {
      const event = checkRunEvent.safeParse(payload).data;
      const number = pullOfCheck(event?.check_run.external_id ?? "");
      if (event === undefined || number === undefined) return undefined;
      const text = `/${event.requested_action?.identifier ?? "audit"}`;
      const commit = event.check_run.head_sha;
      return {
        id: `button-${delivery}`,
        from: event.sender,
        text,
        place: { number },
        isPull: true,
        commit,
        description: "",
      };
    }
    default:
      return undefined;
  }
}

export function orderIdOf({ kind, id }: Utterance): string {
  return `${kind}-${id}`;
}

function said(
  kind: Utterance["kind"],
  { id, user, body, created_at }: z.infer<typeof comment>,
): Pick<Heard, "id" | "from" | "text" | "utterance" | "givenAt"> {
  return { id: orderIdOf({ kind, id }), from: user, text: body, utterance: { kind, id }, givenAt: created_at };
}
