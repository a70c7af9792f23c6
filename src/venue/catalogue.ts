import { PapergateError } from "../base/errors.ts";
import { nearest } from "../base/nearest.ts";
import { clipped, listed } from "../base/wording.ts";
import { agencyById, agencyFamilies, agencyIds, type OwnAgencies } from "./agencies.ts";
import { readFamily, venueIndex } from "./files.ts";
import type { Family, Rules } from "./schema.ts";
import type { Venue } from "./venue.ts";

/** What an id says, or what a style shows. */
export interface VenueChoice {
  readonly family: string;
  readonly alias?: string | undefined;
  readonly track?: string | undefined;
  /** "unknown" takes the newest rules, but claims no year in the id. */
  readonly year: number | "newest" | "unknown";
}

/** Every name, alone and with each known year or track. Any other year is valid too. Reads all the files. */
export function venueIds(): string[] {
  return [...venueIndex()].flatMap(([family, { aliases }]) => {
    const { years, tracks } = readFamily(family);
    const endings = [...Object.keys(tracks), ...Object.keys(years)];
    return [family, ...Object.keys(aliases)].flatMap((name) => [name, ...endings.map((end) => `${name}-${end}`)]);
  });
}

/** The sentence that says what is wrong with an id, or undefined when it is fine. */
export function checkVenueId(id: string, own: OwnAgencies = {}): string | undefined {
  return isVenueId(id) || agencyById(id, own) ? undefined : unknownVenue(id, own);
}

/** False for an agency's id. */
export function isVenueId(id: string): boolean {
  return parseId(id) !== undefined;
}

export function venueById(id: string, own: OwnAgencies = {}): Venue {
  const choice = parseId(id);
  if (!choice) throw new PapergateError(unknownVenue(id, own));
  return venueOf(choice);
}

export function venueOf(choice: VenueChoice): Venue {
  const family = readFamily(choice.family);
  const known = Object.keys(family.years).map(Number);
  const year = choice.year === "unknown" ? undefined : choice.year === "newest" ? known.at(-1) : choice.year;
  const ruleYear = year === undefined ? known.at(-1) : nearestYear(year, known);
  const tracks = Object.keys(family.tracks);
  const track = choice.track ?? tracks[0];
  const layers = [family, family.years[ruleYear ?? ""] ?? {}, family.tracks[track ?? ""] ?? {}];
  const rules = layers.reduce(overridden, {});

  const idOf = (ofTrack: string | undefined): string => joined("-", choice.alias ?? choice.family, ofTrack, year);
  const title = venueIndex().get(choice.family)?.aliases[choice.alias ?? ""] ?? family.name;
  return {
    id: idOf(track),
    name: joined(" ", title, year, track && `${track} paper`),
    event: joined(" ", title, year),
    family: choice.family,
    styleFamily: family.usesStyle ?? choice.family,
    year,
    borrowedFrom: year === undefined ? undefined : lender(family, year, ruleYear),
    otherTracks: choice.track === undefined ? tracks.slice(1).map(idOf) : [],
    sources: family.sources,
    pages: rules.pages ?? {},
    exempt: rules.exempt,
    acknowledgementsInReview: rules.acknowledgementsInReview,
    required: (rules.required ?? []).filter(({ since }) => year === undefined || year >= (since ?? year)),
    layout: rules.layout ?? {},
    abstract: rules.abstract ?? {},
    pdf: rules.pdf ?? {},
    forbidden: rules.forbidden ?? [],
  };
}

/** A name, then a track and a year in either order. */
function parseId(id: string): VenueChoice | undefined {
  const [, before = "", digits, after = ""] = /^([a-z-]+?)(?:-((?:19|20)\d\d)(-[a-z]+)?)?$/.exec(id) ?? [];
  const words = before + after;
  const year = digits === undefined ? "newest" : Number(digits);
  const names = [...venueIndex()].flatMap(([family, { aliases }]) =>
    [undefined, ...Object.keys(aliases)].map((alias) => ({ family, alias })),
  );
  const whole = names.find(({ family, alias }) => (alias ?? family) === words);
  if (whole) return { ...whole, year };
  const [, name, track = ""] = /^(.+)-([a-z]+)$/.exec(words) ?? [];
  const tracked = names.find(({ family, alias }) => (alias ?? family) === name);
  return tracked && Object.hasOwn(readFamily(tracked.family).tracks, track) ? { ...tracked, track, year } : undefined;
}

function unknownVenue(id: string, own: OwnAgencies): string {
  // "NeurIPS 2031" and "icml26" are slips of form, and their year need not be a listed one.
  const reformed = id
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, "-")
    .replace(/(?<=[a-z])-?'?(?:20)?(\d\d)$/, "-20$1");
  const ids = [...venueIds(), ...agencyIds(), ...Object.keys(own)];
  const plain = id
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, "-");
  const schemes = ids.filter((other) => other.startsWith(`${plain}-`));
  if (agencyFamilies().includes(plain) && !agencyById(plain))
    return `"${id}" needs a scheme: ${listed(schemes, "or")}.`;
  const known = [plain, reformed].find((name) => parseId(name) ?? agencyById(name, own));
  const guess = known ?? nearest(reformed, ids) ?? nearest(reformed.split("-")[0] ?? "", ids);
  const help = guess
    ? `Did you mean "${guess}"?`
    : `The venues are ${listed([...venueIndex().keys()])}. For a grant, give one of ${listed(
        agencyIds().filter((other) => !/-\d{4}$/.test(other)),
        "or",
      )}, or define your own under "agencies" in the config.`;
  return `Unknown venue "${clipped(id, 60)}". ${help}`;
}

/** Of two that are equally near, the later. */
function nearestYear(year: number, known: readonly number[]): number | undefined {
  return known.toSorted((a, b) => Math.abs(a - year) - Math.abs(b - year) || b - a)[0];
}

function lender(family: Family, year: number, ruleYear: number | undefined): string | undefined {
  if (ruleYear !== undefined) return ruleYear === year ? undefined : `${family.name} ${ruleYear}`;
  return year < (family.since ?? year) ? `today's ${family.name}` : undefined;
}

/** A list replaces the earlier one whole; in a group of facts, each replaces only its namesake. */
function overridden(earlier: Rules, later: Rules): Rules {
  return {
    ...earlier,
    ...later,
    pages: { ...earlier.pages, ...later.pages },
    layout: { ...earlier.layout, ...later.layout },
    abstract: { ...earlier.abstract, ...later.abstract },
    pdf: { ...earlier.pdf, ...later.pdf },
  };
}

function joined(separator: string, ...parts: (string | number | undefined)[]): string {
  return parts.filter((part) => part !== undefined).join(separator);
}
