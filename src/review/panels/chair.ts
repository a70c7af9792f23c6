// A second call says which of the panels' issues are one, and tries to refute each. Code does the counting.
import * as z from "zod";
import { likeness } from "../../findings/pairing.ts";
import { saysTheSame } from "../consolidate.ts";
import { joined, tagged } from "../exhibits.ts";
import type { Reading } from "../reading.ts";
import { exhibit } from "../sceptic.ts";
import { panelBriefs } from "./briefs.ts";
import type { Issue } from "./panel.ts";

/** Issues in different sections with fewer of their titles' words in common than this are not one, whatever the chair says. */
const LEAST_ALIKE: number = 0.2;

const replySchema = z.object({
  groups: z.array(
    z.object({ ids: z.array(z.number()), reasoning: z.string(), verdict: z.enum(["stands", "trivial", "refuted"]) }),
  ),
});
type Reply = z.infer<typeof replySchema>;

export interface Group {
  /** The first says it best. */
  readonly issues: [Issue, ...Issue[]];
  readonly outcome: Reply["groups"][number]["verdict"] | "unchecked";
}

/** Every issue is in exactly one group. */
export async function collate(reading: Reading, view: string, issues: readonly Issue[]): Promise<Group[]> {
  if (issues.length === 0) return [];
  // The chair is not told which panel or level, so that it judges the fault alone.
  const list = joined(issues.map(({ draft }, index) => `id ${index + 1}\n${exhibit(reading, draft)}`));
  const isWhole = ({ groups }: Reply): boolean =>
    issues.every((_, index) => groups.some(({ ids }) => ids.includes(index + 1)));
  const reply = await reading.ask("chair", {
    shared: view,
    task: joined([panelBriefs().chair, tagged("findings", list)]),
    schema: replySchema,
    isCheck: true,
    isWhole,
  });
  if (reply && !isWhole(reply))
    reading.failures.push({ step: "chair", reason: "The model gave no verdict on some findings." });

  const left = new Set(issues);
  const groups: Group[] = [];
  for (const { ids, verdict } of reply?.groups ?? []) {
    const own: Group[] = [];
    for (const issue of ids.flatMap((id) => issues[id - 1] ?? []).filter((one) => left.delete(one))) {
      const home =
        own.find((group) => group.issues.some((other) => mayBeOne(reading, issue, other))) ??
        groups.find((group) => group.outcome === verdict && saysTheSame(group.issues[0].draft, issue.draft));
      if (home) home.issues.push(issue);
      else own.push({ issues: [issue], outcome: verdict });
    }
    groups.push(...own);
  }
  return [...groups, ...[...left].map((issue): Group => ({ issues: [issue], outcome: "unchecked" }))];
}

function mayBeOne({ manuscript }: Reading, { draft: a }: Issue, { draft: b }: Issue): boolean {
  const [here = [], there = []] = [a, b].map(({ at, evidence }) =>
    [at, ...evidence].map(({ start }) => manuscript.paragraphAt(start).section),
  );
  const isAlike = likeness(a.title.toLowerCase(), b.title.toLowerCase()) >= LEAST_ALIKE;
  return isAlike || here.some((section) => there.includes(section));
}
