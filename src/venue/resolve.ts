import { listed } from "../base/wording.ts";
import type { Paper, SectionRole } from "../paper/model.ts";
import { isAnonymisedByHand } from "./authors.ts";
import { venueById, venueOf } from "./catalogue.ts";
import { printedAssumption, printedDoubt, printedStage, printedVenue } from "./imprint.ts";
import { proposalTarget } from "./proposal-target.ts";
import { referencesOrder } from "./references.ts";
import type { Stage } from "./stage.ts";
import { findStyle, type Style } from "./style.ts";
import { onlyHintsAtPreprint } from "./switch.ts";
import { doubtAbout, type Target, type TargetSettings } from "./target.ts";
import type { Fact, Venue } from "./venue.ts";

const USUALLY_EXEMPT: ReadonlySet<SectionRole> = new Set(["references", "acknowledgements", "appendix"]);

/** A conclusion, with the sentence that owns up to it. */
interface Guess<Value> {
  readonly value: Value;
  readonly assumption: string;
}

/** Settles venue, stage and page limit. The settings overrule what the paper's style shows. */
export function resolveTarget(paper: Paper, settings: TargetSettings): Target {
  const style = findStyle(paper);
  const proposal = style && settings.venue === undefined ? undefined : proposalTarget(paper, settings);
  if (proposal) return proposal;
  const venue =
    settings.venue === undefined
      ? (printedVenue(paper) ??
        (style && venueOf({ family: style.family, alias: style.alias, year: style.year ?? "unknown" })))
      : venueById(settings.venue, settings.agencies);
  const detected = paper.imprint ? printedStage(paper.imprint, venue) : venue && detectStage(paper, style);
  const stage = settings.stage ?? detected?.value;
  const doubt = venue && (printedDoubt(paper, venue) ?? findDoubt(venue, style, settings));
  const limit = stage === "camera-ready" ? venue?.pages.cameraReady : venue?.pages.submission;
  const situation = { stage, stageConfigured: settings.stage !== undefined, doubt };
  const pageLimit = pageLimitOf(situation, settings.pageLimit, limit);

  const usesVenueLimit = pageLimit !== undefined && settings.pageLimit === undefined;
  const assumptions = [
    paper.imprint
      ? printedAssumption(paper.imprint, venue, settings)
      : venue
        ? venueAssumption(venue, style, settings)
        : noVenueAssumption(settings),
    settings.stage === undefined ? detected?.assumption : undefined,
    doubt,
    stage === "preprint" && settings.pageLimit !== undefined
      ? "The page limit does not apply to a preprint."
      : undefined,
    venue && usesVenueLimit ? trackAssumption(venue) : undefined,
    venue && limit && usesVenueLimit && doubt === undefined ? limitAssumption(venue, limit) : undefined,
  ];
  return {
    ...situation,
    venue,
    budgets: settings.budgets,
    style,
    anonymous: stage === "anonymous" || (stage === "draft" && detected?.value === "anonymous"),
    pageLimit,
    exempt: exemptRoles(paper, venue),
    assumptions: assumptions.filter((sentence) => sentence !== undefined),
  };
}

function detectStage(paper: Paper, style: Style | undefined): Guess<Stage | undefined> {
  const setting = style?.setting;
  const sign = setting?.command ? `\\${setting.command.name}` : setting?.option && `the option "${setting.option}"`;
  // A reworked copy of the style may have a switch that Papergate cannot read, but this word is plain.
  const plain = style?.load.options.find((option) => /^(preprint|arxiv)$/.test(option));
  if (!sign && plain && !style?.undecided) {
    return { value: "preprint", assumption: `The stage is taken to be preprint, from the option "${plain}".` };
  }
  const leavesOpen = !sign || setting?.mode === "signed" || onlyHintsAtPreprint(setting);
  if (setting?.mode !== "anonymous" && leavesOpen && isAnonymisedByHand(paper)) {
    return {
      value: "anonymous",
      assumption: "The stage is taken to be anonymous, since the author block names nobody.",
    };
  }
  if (!setting) {
    return { value: undefined, assumption: "The stage is unknown: the style does not show it. Set it in the config." };
  }
  if (setting.mode === "signed") {
    return {
      value: undefined,
      assumption: `The paper is taken to be a submission that is not anonymous, from ${sign}.`,
    };
  }
  const alternative = { anonymous: " It may be a draft.", "camera-ready": " It may be a preprint.", preprint: "" };
  return {
    value: setting.mode,
    assumption: `The stage is taken to be ${setting.mode}, from ${sign ?? "the style's default"}.${alternative[setting.mode]}`,
  };
}

function findDoubt(venue: Venue, style: Style | undefined, settings: TargetSettings): string | undefined {
  const ownStyle = style?.family === venue.styleFamily ? style : undefined;
  if (ownStyle?.sideTrack) return `The paper is ${ownStyle.sideTrack}, so the rules of ${venue.event} only warn.`;
  if (venue.borrowedFrom) {
    return `Papergate does not know ${venue.event}, so the rules of ${venue.borrowedFrom} stand in, and only warn.`;
  }
  if (ownStyle?.outdated && settings.venue === undefined) {
    return `The style's year is unknown, so the newest rules of ${venue.event} stand in, and only warn.`;
  }
  return undefined;
}

function pageLimitOf(
  situation: Pick<Target, "stage" | "stageConfigured" | "doubt">,
  configured: number | undefined,
  limit: Fact<number> | undefined,
): Target["pageLimit"] {
  const { stage, stageConfigured } = situation;
  if (stage === "preprint") return undefined;
  if (configured !== undefined) return { pages: configured, certain: true };
  if (!limit) return undefined;
  const certain = (stageConfigured || stage === "anonymous") && doubtAbout(situation, limit) === undefined;
  return { pages: limit.value, certain };
}

/** An exemption that is not official still holds: counting those pages could raise a false alarm. */
function exemptRoles(paper: Paper, venue: Venue | undefined): ReadonlySet<SectionRole> {
  if (!venue?.exempt) return USUALLY_EXEMPT;
  const references = referencesOrder(paper);
  const appendixIsLast =
    !Number.isFinite(references) ||
    paper.sections.every(({ role, node }) => role !== "appendix" || node.order > references);
  return new Set(
    venue.exempt.flatMap(({ value }): SectionRole[] => {
      if (value !== "appendix-after-references") return [value];
      return appendixIsLast ? ["appendix"] : [];
    }),
  );
}

function venueAssumption(venue: Venue, style: Style | undefined, settings: TargetSettings): string | undefined {
  if (!style) return undefined;
  const file = `${style.load.name}.${style.isClass ? "cls" : "sty"}`;
  if (settings.venue === undefined) return `The venue is taken to be ${venue.event}, from ${file}.`;
  const isOwn = style.family === venue.styleFamily && (style.year ?? venue.year) === (venue.year ?? style.year);
  const year = style.year === undefined ? "" : ` of ${style.year}`;
  return isOwn ? undefined : `The venue is set to ${venue.event}, but the paper uses ${file}${year}.`;
}

function noVenueAssumption({ pageLimit, stage }: TargetSettings): string | undefined {
  if (pageLimit !== undefined || stage === "preprint") return undefined;
  return "No known venue's style is loaded, so no page limit applies. Set venue or page-limit in the config.";
}

function trackAssumption({ otherTracks, id }: Venue): string | undefined {
  if (otherTracks.length === 0) return undefined;
  return `The source does not show the track. If it is not ${id}, set the venue to ${listed(otherTracks, "or")}.`;
}

function limitAssumption({ name }: Venue, { standing }: Fact<number>): string | undefined {
  if (standing === "official") return undefined;
  return `The page limit of ${name} is ${standing}, so it only warns until page-limit is set in the config.`;
}
