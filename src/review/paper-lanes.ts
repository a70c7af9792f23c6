// The readers who are shown the whole paper: the lanes that run across it, and the committee.
import * as z from "zod";
import { lazy } from "../base/collections.ts";
import { ABSTRACTS_LANE, abstractsForLane } from "./abstracts.ts";
import { briefs, type Reader } from "./briefs.ts";
import { type Draft, draftsFrom, remarkSchema, sourcedSentences } from "./drafts.ts";
import { joined, knownFindings, referenceList, viewOf } from "./exhibits.ts";
import type { Part } from "./parts.ts";
import type { Reading } from "./reading.ts";

/** The rest is kept for the sceptic, without whom nothing can be posted. */
const BUDGET_SHARE: number = 0.85;
const ONLY_FINDINGS: string = "Leave `strengths` and `assessment` empty, and `desk_reject` false.";

/** One schema for all, because a provider's prompt cache counts it as part of the prefix. */
const replySchema = lazy(() =>
  z.object({
    worksheet: z.string(),
    findings: z.array(remarkSchema()),
    strengths: z.array(z.string()),
    assessment: z.string(),
    desk_reject: z.boolean(),
  }),
);

export interface Assignment extends Reader {
  readonly lane: string;
}

export interface Opinion {
  readonly lane: string;
  readonly drafts: readonly Draft[];
  readonly strengths: readonly string[];
  readonly assessment: string;
}

/** The standing committee, or the one role in focus. */
export function committee(focus: string | undefined): Assignment[] {
  const { task, roles } = briefs().committee;
  return Object.entries(roles)
    .filter(([lane, { optional }]) => (focus === undefined ? !optional : lane === focus))
    .map(([lane, { brief, references }]) => ({ lane, references, brief: joined([task, brief]) }));
}

export function crossLanes(): Assignment[] {
  return Object.entries(briefs().lanes.lanes).map(([lane, reader]) => laneAssignment(lane, reader));
}

export function laneAssignment(lane: string, { brief, references }: Reader, material: string = ""): Assignment {
  return { lane, references, brief: joined([material, brief, `${briefs().lanes.task} ${ONLY_FINDINGS}`]) };
}

export async function readAcross(
  reading: Reading,
  assignments: readonly Assignment[],
  wanted: readonly Part[] = [],
): Promise<Opinion[]> {
  const view = viewOf(reading, wanted);
  const { venue } = reading.setting;
  const consult = async ({ lane, brief, references }: Assignment): Promise<Opinion[]> => {
    const own = joined([
      venue ? `The paper is meant for ${venue}.` : "",
      references ? referenceList(reading) : "",
      lane === ABSTRACTS_LANE ? abstractsForLane(reading) : "",
      brief,
    ]);
    const reply = await reading.ask(lane, {
      shared: view.text,
      task: joined([knownFindings(reading), own]),
      schema: replySchema(),
      cacheKey: [view.text, own],
      budgetShare: BUDGET_SHARE,
    });
    if (reply === undefined) return [];
    for (const part of view.abridged) reading.abridged.add(part);
    const drafts = draftsFrom(reading, lane, reply.findings);
    return [
      {
        lane,
        drafts: lane === "editor" && reply.desk_reject ? withRejection(drafts) : drafts,
        strengths: reply.strengths.map((strength) => sourcedSentences(reading, strength)).filter(Boolean),
        assessment: sourcedSentences(reading, reply.assessment),
      },
    ];
  };
  // The first goes alone, so that the provider has the paper in its cache for the others.
  const [first, ...others] = assignments;
  const opening = first ? await consult(first) : [];
  return [...opening, ...(await Promise.all(others.map(consult))).flat()];
}

/** A desk reject stands or falls with the first major finding. */
export function withRejection(drafts: readonly Draft[]): Draft[] {
  const ground = drafts.find(({ severity }) => severity === "major");
  return drafts.map((draft) => (draft === ground ? { ...draft, rejects: true } : draft));
}
