import { parse } from "yaml";
import * as z from "zod";

const user = z.looseObject({ uses: z.string().optional() });
const workflowSchema = z.object({
  on: z.union([
    z.string().transform((name) => [name]),
    z.array(z.string()),
    z.record(z.string(), z.unknown()).transform(Object.keys),
  ]),
  jobs: z.record(z.string(), user.extend({ steps: z.array(user).default([]) })),
});

/** Whether a workflow runs an action, or calls a workflow, with "papergate" in its name on this event. */
export function runsPapergateOn(workflow: string, event: string): boolean {
  try {
    const { on, jobs } = workflowSchema.parse(parse(workflow));
    const users = Object.values(jobs).flatMap((job) => [job, ...job.steps]);
    return on.includes(event) && users.some(({ uses = "" }) => /papergate/i.test(uses));
  } catch {
    // GitHub does not run it either.
    return false;
  }
}
