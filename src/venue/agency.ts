import type { Amount } from "./amount.ts";
import type { Sourced } from "./venue.ts";

export interface Cited extends Sourced {
  readonly source: string;
  /** A sentence for the finding. */
  readonly note?: string | undefined;
}

export interface Lengths {
  readonly limit: (Amount & Cited) | undefined;
  /** Alternatives in different units: to meet one is enough. */
  readonly advised: readonly (Amount & Cited)[];
}

/** Only "yes" may block. An "attachment" is uploaded on its own, so it may be another document. */
export const NEEDS = ["yes", "expected", "attachment", "reminder", "no"] as const;

export interface AgencySection extends Lengths, Cited {
  /** As the form has it, with its number. One that ends in "…" is the opening of a longer sentence. */
  readonly title: string;
  readonly also: readonly string[];
  readonly required: (typeof NEEDS)[number];
  /** Without its heading, it starts at the first heading that belongs to no other section. */
  readonly headingOptional: boolean;
  /** Only the next of the agency's sections ends it, whatever headings it holds. */
  readonly runsOn: boolean;
  /** What a file that holds it may be called, besides its title. */
  readonly fileNames: readonly string[];
  /** Words that show it is there, whatever its heading. */
  readonly shownBy: readonly string[];
  readonly sections: readonly AgencySection[];
}

/** One funder's rules for one scheme and year. */
export interface Agency extends Lengths {
  /** "nsfc-2026", "nih-r01", or an id that the config defines. */
  readonly id: string;
  /** Its file in rules/agencies, without the extension: "nsfc", "nih". "custom" when the config defines it. */
  readonly family: string;
  /** "NSFC 2026", "NIH R01". */
  readonly name: string;
  /** Set when nothing is known of this year: the name of the rules that stand in. */
  readonly borrowedFrom?: string | undefined;
  /** The references take up the pages of the section that they stand in, and of the whole. */
  readonly referencesCount: boolean;
  /** What the form prints before its first section. */
  readonly formLines: readonly string[];
  readonly sections: readonly AgencySection[];
}
