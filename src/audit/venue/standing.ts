import { doubtAbout, isFinalByDefault, type Target } from "../../venue/target.ts";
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

/** A breach of a venue's fact blocks, unless something excuses it. The explanation then says what. */
export function verdict(
  target: Target,
  fact: Sourced,
  advice: string,
  excuse?: string | undefined,
): Required<Pick<Problem, "level" | "explanation">> {
  const mayBePreprint = "This may be a preprint, so it only warns until the stage is configured.";
  const doubt = excuse ?? doubtAbout(target, fact) ?? (isFinalByDefault(target) ? mayBePreprint : undefined);
  return doubt === undefined
    ? { level: "blocker", explanation: advice }
    : { level: "warning", explanation: `${advice} ${doubt}` };
}
