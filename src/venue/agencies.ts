// The files of rules/agencies. None is read for a paper.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { lazy } from "../base/collections.ts";
import { dataFile } from "../base/data-file.ts";
import { installationRoot } from "../base/installation.ts";
import type { Agency, AgencySection, Cited, Lengths } from "./agency.ts";
import {
  type AgencyFile,
  agencyFileSchema,
  type WrittenAgency,
  type WrittenAmount,
  type WrittenCitation,
  type WrittenLengths,
} from "./agency-schema.ts";
import { type Amount, parseAmount } from "./amount.ts";

/** The config's own agencies, by id. */
export type OwnAgencies = Readonly<Record<string, WrittenAgency>>;

/** Every id in a file starts with the file's name. */
export const agencyFamilies: () => string[] = lazy(() =>
  readdirSync(join(installationRoot(), "rules/agencies")).flatMap((name) => /^(.+)\.yml$/.exec(name)?.[1] ?? []),
);

const files: Map<string, () => AgencyFile> = new Map();

export function readAgencies(family: string): AgencyFile {
  const read = files.get(family) ?? dataFile(`agencies/${family}`, agencyFileSchema);
  files.set(family, read);
  return read();
}

/** Each name alone and with its years. Any other year is valid too. Reads all the files. */
export function agencyIds(): string[] {
  const schemes = agencyFamilies().flatMap((family) => readAgencies(family).schemes);
  return [...new Set(schemes.flatMap(({ ids, year }) => (year ? [...ids, ...ids.map((id) => `${id}-${year}`)] : ids)))];
}

export function schemesOf(family: string): Agency[] {
  return readAgencies(family).schemes.flatMap(
    ({ ids: [id], year }) => agencyById([id, year].filter(Boolean).join("-")) ?? [],
  );
}

/** A bare name means the newest year. */
export function agencyById(id: string, own: OwnAgencies = {}): Agency | undefined {
  const defined = Object.hasOwn(own, id) ? own[id] : undefined;
  if (defined) return agencyOf(defined, {}, { id, family: "custom", name: defined.name ?? id });
  const [, name = "", digits] = /^(.*?)(?:-((?:19|20)\d\d))?$/s.exec(id) ?? [];
  const family = agencyFamilies().find((each) => `${name}-`.startsWith(`${each}-`));
  if (family === undefined) return undefined;
  const { schemes, sources } = readAgencies(family);
  const distance = (year: number = 0): number => Math.abs(year - Number(digits ?? 9999));
  const [scheme] = schemes.filter(({ ids }) => ids.includes(name)).sort((a, b) => distance(a.year) - distance(b.year));
  if (scheme === undefined) return undefined;
  const year = digits === undefined ? scheme.year : Number(digits);
  return agencyOf(scheme, sources, {
    id: year ? `${name}-${year}` : name,
    family,
    name: year ? `${scheme.name} ${year}` : scheme.name,
    borrowedFrom: scheme.year && scheme.year !== year ? `${scheme.name} ${scheme.year}` : undefined,
  });
}

function agencyOf(
  written: WrittenAgency,
  sources: AgencyFile["sources"],
  identity: Pick<Agency, "id" | "family" | "name" | "borrowedFrom">,
): Agency {
  const cite = ({ source = written.source, standing = written.standing, note }: WrittenCitation): Cited => ({
    source: source === undefined ? "the config" : Object.hasOwn(sources, source) ? `${sources[source]}` : source,
    standing: standing ?? "official",
    note,
  });
  const amountOf = (given: WrittenAmount): Amount & Cited => {
    const stated = typeof given === "string" ? { amount: given } : given;
    const { unit, least, most } = parseAmount(stated.amount) as Amount;
    return { unit, least, most, ...cite(stated as WrittenCitation) };
  };
  const contentOf = ({ limit, advised = [], sections = [] }: WrittenLengths): Lengths & Pick<Agency, "sections"> => ({
    limit: limit === undefined ? undefined : { ...amountOf(limit), hard: true },
    advised: [advised].flat().map(amountOf),
    sections: sections.map((given): AgencySection => {
      const section = typeof given === "string" ? { title: given } : given;
      const { title, also = [], required = true } = section;
      return {
        title,
        also,
        required: typeof required === "boolean" ? (required ? "yes" : "no") : required,
        headingOptional: section["heading-optional"] ?? false,
        runsOn: section["runs-on"] ?? false,
        fileNames: section["file-names"] ?? [],
        shownBy: section["shown-by"] ?? [],
        ...cite(section),
        ...contentOf(section),
      };
    }),
  });
  return {
    ...identity,
    referencesCount: written["references-count"] ?? false,
    formLines: written["form-lines"] ?? [],
    ...contentOf(written),
  };
}
