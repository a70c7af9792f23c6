import type { SectionRole } from "../paper/model.ts";
import type { Stage } from "./stage.ts";

/** What the user said, by flag, input or config. It overrules detection. */
export interface TargetSettings {
  readonly venue?: string | undefined;
  readonly stage?: Stage | undefined;
  readonly pageLimit?: number | undefined;
}

/** Where a paper is going and how far along it is. */
export interface Target {
  readonly venue: { readonly id: string; readonly name: string } | undefined;
  readonly stage: Stage | undefined;
  readonly stageConfigured: boolean;
  /** `certain` is false for a second-hand or borrowed figure, which only warns. */
  readonly pageLimit: { readonly pages: number; readonly certain: boolean } | undefined;
  /** The sections that do not count towards the limit. */
  readonly exempt: ReadonlySet<SectionRole>;
  /** Sentences for the report that say what was assumed. */
  readonly assumptions: readonly string[];
}
