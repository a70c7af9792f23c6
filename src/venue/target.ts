import type { SectionRole } from "../paper/model.ts";
import type { OwnAgencies } from "./agencies.ts";
import type { Agency } from "./agency.ts";
import type { Stage } from "./stage.ts";
import type { Style } from "./style.ts";
import type { Sourced, Venue } from "./venue.ts";

/** What the user said, by flag, input or config. It overrules detection. */
export interface TargetSettings {
  readonly venue?: string | undefined;
  readonly stage?: Stage | undefined;
  readonly pageLimit?: number | undefined;
  readonly agencies?: OwnAgencies | undefined;
  /** As the config has them, unchecked. */
  readonly budgets?: unknown;
}

/** Where a paper is going and how far along it is. */
export interface Target {
  readonly venue: Venue | undefined;
  /** Set for a grant proposal, which has no venue. */
  readonly agency?: Agency | undefined;
  /** The form that the proposal is written on, where that is not the named one. */
  readonly otherForm?: Agency | undefined;
  readonly budgets?: TargetSettings["budgets"];
  /** The known style that the paper loads, which need not be the configured venue's. */
  readonly style: Style | undefined;
  readonly stage: Stage | undefined;
  readonly stageConfigured: boolean;
  /** The PDF must not tell who wrote it: the stage is anonymous, or this is a draft set up for anonymous review. */
  readonly anonymous: boolean;
  /** A sentence that says why the venue's facts may not hold for this paper: a borrowed year, a workshop. */
  readonly doubt: string | undefined;
  /** `certain` is false for a second-hand or borrowed figure, which only warns. */
  readonly pageLimit: { readonly pages: number; readonly certain: boolean } | undefined;
  /** The sections that do not count towards the limit. */
  readonly exempt: ReadonlySet<SectionRole>;
  /** Sentences for the report that say what was assumed. */
  readonly assumptions: readonly string[];
}

/** A sentence that says why one of the venue's facts may only warn; undefined when it may block. */
export function doubtAbout(target: Pick<Target, "doubt">, fact: Sourced): string | undefined {
  return (
    target.doubt ?? (fact.standing === "official" ? undefined : `This rule is ${fact.standing}, so it only warns.`)
  );
}

/** With no option at all, some styles are as often used for drafts, preprints and reports as for a camera-ready. */
export function mayBePreprint({ stage, stageConfigured, style }: Target): boolean {
  const isFinalByDefault = stage === "camera-ready" && !style?.setting?.option && !style?.setting?.command;
  return !stageConfigured && (isFinalByDefault || style?.undecided === true);
}
