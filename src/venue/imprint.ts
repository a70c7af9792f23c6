// The venue and stage of a PDF alone, which has notices where a source has a style.
import type { Imprint, Paper } from "../paper/model.ts";
import { venueOf } from "./catalogue.ts";
import type { Stage } from "./stage.ts";
import type { TargetSettings } from "./target.ts";
import type { Venue } from "./venue.ts";

export function printedVenue({ imprint }: Paper): Venue | undefined {
  return imprint?.venue && venueOf({ family: imprint.venue.family, year: imprint.venue.year ?? "unknown" });
}

export function printedStage(
  { stage }: Imprint,
  venue: Venue | undefined,
): { value: Stage | undefined; assumption: string } | undefined {
  // As for a source, an unknown venue may not want anonymity at all.
  if (stage && (venue || stage.value === "preprint"))
    return { value: stage.value, assumption: `The stage is taken to be ${stage.value}, from "${stage.sign}".` };
  return venue && { value: undefined, assumption: "The stage is unknown: the PDF does not show it. Give --stage." };
}

export function printedDoubt({ imprint }: Paper, venue: Venue): string | undefined {
  if (!imprint?.venue?.isSideTrack || imprint.venue.family !== venue.family) return undefined;
  return `The paper is for a workshop or another side track, so the rules of ${venue.event} only warn.`;
}

export function printedAssumption(
  imprint: Imprint,
  venue: Venue | undefined,
  settings: TargetSettings,
): string | undefined {
  const printed = imprint.venue;
  if (!venue) {
    const needsNone = settings.pageLimit !== undefined || (settings.stage ?? imprint.stage?.value) === "preprint";
    return needsNone ? undefined : "The PDF names no known venue, so no page limit applies. Give --venue.";
  }
  if (!printed) return undefined;
  if (settings.venue === undefined) return `The venue is taken to be ${venue.event}, from "${printed.sign}".`;
  const isOwn = printed.family === venue.styleFamily && (printed.year ?? venue.year) === (venue.year ?? printed.year);
  return isOwn ? undefined : `The venue is set to ${venue.event}, but the PDF says "${printed.sign}".`;
}
