import type { Engine, SectionRole } from "../paper/model.ts";

export const STANDINGS = ["official", "second-hand", "unverified"] as const;
/** How well a fact is sourced. Only an official one may block. */
export type Standing = (typeof STANDINGS)[number];

export interface Sourced {
  readonly standing: Standing;
}

export interface Fact<Value> extends Sourced {
  readonly value: Value;
}

/** The stages at which a venue has a say. */
export type VenueStage = "anonymous" | "camera-ready";

/** One venue's rules for one year and track. An absent fact means that no rule is known. */
export interface Venue {
  /** "neurips-2026", "acl-long", "acmart". */
  readonly id: string;
  /** "NeurIPS 2026", "ACL long paper". */
  readonly name: string;
  /** The name without the track. */
  readonly event: string;
  /** Its file in rules/venues, without the extension. */
  readonly family: string;
  /** The family whose style its papers use. */
  readonly styleFamily: string;
  readonly year: number | undefined;
  /** Set when nothing is known of this year: the name of the rules that stand in. */
  readonly borrowedFrom: string | undefined;
  /** Ids of the other tracks, when the id named none and the first was taken. */
  readonly otherTracks: readonly string[];
  readonly sources: readonly string[];
  readonly pages: { readonly submission?: Fact<number>; readonly cameraReady?: Fact<number> };
  readonly exempt: readonly Fact<SectionRole | "appendix-after-references">[] | undefined;
  readonly acknowledgementsInReview: Fact<boolean> | undefined;
  readonly required: readonly Requirement[];
  readonly layout: Layout;
  readonly abstract: AbstractRules;
  readonly pdf: PdfRules;
  readonly forbidden: readonly Ban[];
}

/** A section, or a front-matter command, that the paper must have. */
export interface Requirement extends Sourced {
  readonly section?: SectionRole;
  readonly command?: string;
  readonly title: string;
  readonly advice: string;
  readonly stages: readonly VenueStage[];
  readonly beforeReferences: boolean;
  /** A subsection or paragraph will not do. */
  readonly ownSection: boolean;
  /** Due only in a paper longer than this. */
  readonly overPages?: number;
  /** Style options and `\settopmatter` settings that waive it. */
  readonly unless: readonly string[];
  /** Commands that show it is there, whatever its heading. */
  readonly shownBy: readonly string[];
  /** Earlier years do not borrow it. */
  readonly since?: number;
}

/** In PDF points. */
export interface Size {
  readonly name: string;
  readonly width: number;
  readonly height: number;
}

export interface Layout {
  readonly paper?: Fact<Size>;
  /** By style option; it overrules `paper`. */
  readonly paperByOption?: Readonly<Record<string, Fact<Size>>>;
  readonly textBlock?: Fact<Size>;
  /** From the page's left and top edges to the text block. */
  readonly textOrigin?: Fact<Size>;
  readonly columns?: Fact<number>;
  readonly font?: Fact<string>;
  readonly tableCaption?: Fact<"above" | "below">;
  readonly figureCaption?: Fact<"above" | "below">;
  /** Figures should have a `\Description`. */
  readonly figureDescriptions?: Fact<boolean>;
}

export interface AbstractRules {
  readonly leastWords?: Fact<number>;
  readonly mostWords?: Fact<number>;
  readonly advisedWords?: Fact<number>;
  readonly oneParagraph?: Fact<boolean>;
  /** Whether it may cite. */
  readonly citations?: Fact<boolean>;
}

/** Each yes or no says whether the thing is allowed. */
export interface PdfRules {
  readonly engines?: Fact<readonly Engine[]>;
  readonly type3Fonts?: Fact<boolean>;
  readonly unembeddedFonts?: Fact<boolean>;
  /** False where the publisher refuses even a little. */
  readonly inkInMargins?: Fact<boolean>;
  readonly bookmarks?: Fact<boolean>;
  readonly pageNumbers?: Fact<boolean>;
  readonly postscriptFigures?: Fact<boolean>;
  readonly submissionMegabytes?: Fact<number>;
  readonly cameraReadyMegabytes?: Fact<number>;
}

export const PRACTICES = ["negative-space", "graphics-trim", "coloured-text", "line-spacing"] as const;

export interface Ban extends Sourced {
  readonly packages: readonly string[];
  readonly commands: readonly string[];
  readonly environments: readonly string[];
  readonly practices: readonly (typeof PRACTICES)[number][];
  readonly stages: readonly VenueStage[];
  /** Permitted packages load some of these, so only the authors' own loads count. */
  readonly directOnly: boolean;
  /** The package option that makes it harmless. */
  readonly unlessOption?: string;
  /** The lengths or macros on which its commands may be used all the same. */
  readonly unlessOn: readonly string[];
  /** Never blocks. */
  readonly adviceOnly: boolean;
  readonly why: string;
}

export const MODES = ["anonymous", "signed", "preprint", "camera-ready"] as const;
/** What a style is set to print. "signed" is a submission that shows its authors. */
export type Mode = (typeof MODES)[number];

/** How one generation of a style is switched between modes. */
export interface Switch extends Sourced {
  /** Without it, the switch is believed only when the style's file shows it, or the style has no year. */
  readonly from?: number;
  /** Marks an outdated generation. */
  readonly until?: number;
  readonly bare: Mode;
  /** Of several that are given, the last listed here wins. */
  readonly options: Readonly<Record<string, Mode>>;
  readonly commands: Readonly<Record<string, Mode>>;
  /** A camera-ready must have one of these options too. The first is the usual one. */
  readonly cameraReadyNeeds: readonly string[];
}

/** What a style keeps out of an anonymous PDF. */
export interface Hidden {
  readonly authors: boolean;
  readonly environments: readonly string[];
  readonly commands: readonly string[];
}

export interface StyleFacts {
  /** Its current file has no year in its name. */
  readonly yearless: boolean;
  readonly yearMacro?: string;
  readonly yearOption?: string;
  readonly nameMacro?: string;
  readonly hides: Hidden;
  /** Options that leave the main track, each with what it makes the paper: "a workshop paper". */
  readonly sideTracks: Readonly<Record<string, string>>;
  /** Newest first. */
  readonly switches: readonly Switch[];
}
