import { doubtAbout, mayBePreprint, type Target } from "../../venue/target.ts";
import type { Ban, Sourced, VenueStage } from "../../venue/venue.ts";
import type { Problem } from "../rule.ts";

/** A venue has no say in a preprint. */
export function isForVenue({ venue, stage }: Target): boolean {
  return venue !== undefined && stage !== "preprint";
}

export function bansOf(target: Target): Ban[] {
  const due: VenueStage = target.stage === "camera-ready" ? target.stage : "anonymous";
  return isForVenue(target) ? (target.venue?.forbidden.filter(({ stages }) => stages.includes(due)) ?? []) : [];
}

/** A sentence that says why a breach of this fact only warns; undefined when it blocks. */
export function reasonToWarn(target: Target, fact: Sourced): string | undefined {
  const asPreprint = "This may be a preprint, so it only warns until the stage is configured.";
  return doubtAbout(target, fact) ?? (mayBePreprint(target) ? asPreprint : undefined);
}

/** A breach of a venue's fact blocks, unless something excuses it. The explanation then says what. */
export function verdict(
  target: Target,
  fact: Sourced,
  advice: string,
  excuse?: string | undefined,
): Required<Pick<Problem, "level" | "explanation">> {
  const doubt = excuse ?? reasonToWarn(target, fact);
  return doubt === undefined
    ? { level: "blocker", explanation: advice }
    : { level: "warning", explanation: `${advice} ${doubt}` };
}
