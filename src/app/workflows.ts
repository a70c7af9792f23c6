import picomatch from "picomatch";
import { parse } from "yaml";
import * as z from "zod";

const names = z.union([z.string().transform((name) => [name]), z.array(z.string())]);
const filtersSchema = z
  .object({ types: names, branches: names, "branches-ignore": names, tags: names, "tags-ignore": names })
  .partial();
type Filters = z.infer<typeof filtersSchema>;
const user = z.looseObject({ uses: z.string().optional() });
const workflowSchema = z.object({
  on: z.union([
    names.transform((events) => Object.fromEntries(events.map((event): [string, Filters] => [event, {}]))),
    z.record(z.string(), filtersSchema.catch({})),
  ]),
  jobs: z.record(z.string(), user.extend({ steps: z.array(user).default([]) })),
});
const USUAL_TYPES: Readonly<Record<string, readonly string[]>> = {
  pull_request: ["opened", "synchronize", "reopened"],
};

export interface Occasion {
  readonly event: string;
  readonly action?: string | undefined;
  /** The one pushed to, or a pull request's base. */
  readonly branch?: string | undefined;
}

/** Whether a workflow runs an action, or calls a workflow, with "papergate" in its name on this occasion. */
export function runsPapergateOn(workflow: string, occasion: Occasion): boolean {
  try {
    const { on, jobs } = workflowSchema.parse(parse(workflow));
    const filters = on[occasion.event];
    const users = Object.values(jobs).flatMap((job) => [job, ...job.steps]);
    return filters !== undefined && passes(filters, occasion) && users.some(({ uses = "" }) => /papergate/i.test(uses));
  } catch {
    // GitHub does not run it either.
    return false;
  }
}

/** A filter on paths says that the authors want no audit of the rest, so it is not looked at. */
function passes(filters: Filters, { event, action, branch }: Occasion): boolean {
  const { types = USUAL_TYPES[event], branches, "branches-ignore": ignored } = filters;
  if (action !== undefined && types?.includes(action) === false) return false;
  if (branch === undefined) return true;
  const matches = (pattern: string): boolean => picomatch.isMatch(branch, pattern.replace(/^!/, ""), { dot: true });
  if (branches) return branches.findLast(matches)?.startsWith("!") === false;
  return ignored ? !ignored.some(matches) : !(filters.tags ?? filters["tags-ignore"]);
}
