// An agency as it is written, in rules/agencies or in the config.
import * as z from "zod";
import { lazy } from "../base/collections.ts";
import { NEEDS } from "./agency.ts";
import { AMOUNT_FORMS, parseAmount } from "./amount.ts";
import { STANDINGS, type Standing } from "./venue.ts";

/** Each is the scheme's own, unless a fact states another. */
export interface WrittenCitation {
  readonly source?: string | undefined;
  readonly standing?: Standing | undefined;
  readonly note?: string | undefined;
}
export type WrittenAmount = string | (WrittenCitation & { readonly amount: string });

export interface WrittenLengths {
  readonly limit?: WrittenAmount | undefined;
  readonly advised?: string | readonly WrittenAmount[] | undefined;
  readonly sections?: readonly (string | WrittenSection)[] | undefined;
}

export interface WrittenSection extends WrittenLengths, WrittenCitation {
  readonly title: string;
  readonly also?: readonly string[] | undefined;
  readonly required?: boolean | (typeof NEEDS)[number] | undefined;
  readonly "heading-optional"?: boolean | undefined;
  readonly "runs-on"?: boolean | undefined;
  readonly "file-names"?: readonly string[] | undefined;
  readonly "shown-by"?: readonly string[] | undefined;
}

export interface WrittenAgency extends WrittenLengths, Omit<WrittenCitation, "note"> {
  readonly name?: string | undefined;
  readonly "references-count"?: boolean | undefined;
  readonly "form-lines"?: readonly string[] | undefined;
}

export interface AgencyFile {
  readonly sources: Readonly<Record<string, string>>;
  readonly schemes: readonly (WrittenAgency & { ids: string[]; name: string; year?: number | undefined })[];
}

export const AGENCY_ID: RegExp = /^[a-z][a-z\d]*(-[a-z\d]+)*$/;

/** For the config's JSON Schema, which is why nothing here transforms. */
export const ownAgencySchema: () => z.ZodType<WrittenAgency> = lazy(() => z.strictObject(agencyShape()));

/** The keys that are valid at this place in the config. */
export function agencyKeysAt(path: readonly PropertyKey[]): string[] {
  const cited = ["source", "standing", "note"];
  if (path.slice(2).some((key) => key === "limit" || key === "advised")) return ["amount", ...cited];
  if (path.length <= 2) return Object.keys(agencyShape());
  const nesting = path.length <= 4 ? ["heading-optional", "runs-on", "file-names", "sections"] : [];
  return ["title", "also", "required", "shown-by", "limit", "advised", ...nesting, ...cited];
}

export function agencyFileSchema(): z.ZodType<AgencyFile> {
  const sources = z.record(z.string(), z.string().min(1));
  const scheme = z.strictObject({
    ...agencyShape(),
    ids: z.array(z.string().regex(AGENCY_ID, "expected lower-case letters, digits and hyphens")).min(1),
    year: z.int().min(1950).max(2099).optional(),
    name: z.string().min(1),
    source: z.string(),
    standing: z.enum(STANDINGS),
  });
  return z
    .strictObject({ version: z.literal(1), sources, schemes: z.array(scheme).min(1) })
    .check(({ value, issues }) => {
      for (const { path, source } of citations(value.schemes, ["schemes"])) {
        if (!Object.hasOwn(value.sources, source))
          issues.push({ code: "custom", input: source, path, message: `"${source}" is not listed under sources` });
      }
    });
}

function citations(data: unknown, path: PropertyKey[]): { path: PropertyKey[]; source: string }[] {
  if (typeof data !== "object" || data === null) return [];
  return Object.entries(data).flatMap(([key, value]) =>
    key === "source" ? [{ path: [...path, key], source: String(value) }] : citations(value, [...path, key]),
  );
}

function agencyShape(): { [Key in keyof WrittenAgency]-?: z.ZodType<WrittenAgency[Key]> } {
  const title = z
    .string()
    .regex(/[\p{L}]/u, "expected a heading's words")
    .max(200);
  const cited = { source: z.string().optional(), standing: z.enum(STANDINGS).optional() };
  const note = z.string().optional();
  const amount = z.string().refine((text) => parseAmount(text) !== undefined, `expected ${AMOUNT_FORMS}`);
  const stated = z.union([amount, z.strictObject({ amount, ...cited, note })]);
  const lengths = {
    limit: stated.optional().describe('The hard limit, such as "15 pages". Going past it blocks.'),
    advised: z
      .union([amount, z.array(stated)])
      .optional()
      .describe("The advised length. Missing it only warns."),
  };
  const subsection = z.strictObject({
    title,
    also: z.array(title).optional().describe("Other wordings of the heading."),
    required: z.union([z.enum(NEEDS), z.boolean()]).optional(),
    "shown-by": z.array(title).optional().describe("Words that show it is there, whatever its heading."),
    ...lengths,
    ...cited,
    note,
  });
  const section = subsection.extend({
    "heading-optional": z.boolean().optional(),
    "runs-on": z.boolean().optional(),
    "file-names": z.array(title).optional().describe("What a file that holds it may be called, besides its title."),
    sections: z.array(z.union([title, subsection])).optional(),
  });
  return {
    name: z.string().min(1).optional(),
    ...cited,
    "references-count": z.boolean().optional().describe("Whether the references count towards the limits."),
    "form-lines": z.array(title).optional().describe("What the form prints before its first section."),
    ...lengths,
    sections: z
      .array(z.union([title, section]))
      .optional()
      .describe("The form's headings, in order."),
  };
}
