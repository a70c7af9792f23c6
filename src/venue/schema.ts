import * as z from "zod";
import { lazy } from "../base/collections.ts";
import type { SectionRole } from "../paper/model.ts";
import { type Fact, MODES, PRACTICES, type Size, STANDINGS, type StyleFacts, type Venue } from "./venue.ts";

export const SECTION_ROLES = [
  "references",
  "acknowledgements",
  "appendix",
  "limitations",
  "ethics",
  "impact",
  "reproducibility",
  "checklist",
  "ai-use",
  "open-science",
  "contributions",
] as const satisfies readonly SectionRole[];

/** What the top of a file, a year or a track may state. */
export type Rules = Partial<
  Pick<
    Venue,
    "pages" | "exempt" | "acknowledgementsInReview" | "required" | "layout" | "abstract" | "pdf" | "forbidden"
  >
>;

/** One file of rules/venues. */
export interface Family extends Rules {
  readonly name: string;
  readonly sources: readonly string[];
  /** For a venue without years: the first year that its rules hold for. */
  readonly since?: number;
  readonly style?: StyleFacts;
  readonly usesStyle?: string;
  readonly years: Readonly<Record<string, Rules | null>>;
  readonly tracks: Readonly<Record<string, Rules>>;
}

export interface IndexEntry {
  readonly packages: readonly string[];
  readonly classes: readonly string[];
  readonly aliases: Readonly<Record<string, string>>;
}

const POINTS: Readonly<Record<string, number>> = { in: 72, mm: 72 / 25.4 };
export const NAMED_SIZES: Readonly<Record<string, Size>> = {
  letter: { name: "US Letter", width: 612, height: 792 },
  a4: { name: "A4", width: 595.276, height: 841.89 },
};

function sizeOf(text: string): Size {
  const [width, , height, unit = ""] = text.split(" ");
  const scale = POINTS[unit] ?? 0;
  return NAMED_SIZES[text] ?? { name: text, width: Number(width) * scale, height: Number(height) * scale };
}

/** `9`, `{ second-hand: 9 }` or `{ unverified: 9 }`. */
function fact<Value>(value: z.ZodType<Value>): z.ZodType<Fact<Value>> {
  const marked = (written: unknown): unknown => {
    const isMapping = typeof written === "object" && written !== null && !Array.isArray(written);
    const [only, ...others] = isMapping ? Object.entries(written) : [];
    return only && others.length === 0
      ? { standing: only[0], value: only[1] }
      : { standing: "official", value: written };
  };
  return z.preprocess(marked, z.object({ standing: z.enum(STANDINGS), value }));
}

/** A mapping whose keys are written with hyphens in the file, and in camel case here. */
function mapping<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<z.output<z.ZodObject<Shape, z.core.$strict>>> {
  const camel = (key: string): string => key.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const known = (key: string): string => (camel(key) in shape ? camel(key) : key);
  const renamed = (written: unknown): unknown =>
    typeof written === "object" && written !== null && !Array.isArray(written)
      ? Object.fromEntries(Object.entries(written).map(([key, value]) => [known(key), value]))
      : written;
  return z.preprocess(renamed, z.strictObject(shape));
}

// Both schemas are built on first use: a paper of no known venue needs only the index.

export const indexSchema: () => z.ZodType<{ venues: Record<string, IndexEntry> }> = lazy(() => {
  const id = z.string().regex(/^[a-z]+(-[a-z]+)*$/, "expected lower-case letters and hyphens");
  const ids = z.array(id).default([]);
  const entry = z.strictObject({ packages: ids, classes: ids, aliases: z.record(id, z.string()).default({}) });
  return z.strictObject({ version: z.literal(1), venues: z.record(id, entry) });
});

export const familySchema: () => z.ZodType<Family> = lazy(() => {
  const text = z.string().min(1);
  const names = z.array(text).default([]);
  const flag = z.boolean().default(false);
  const year = z.int().min(1950).max(2099).optional();
  const standing = z.enum(STANDINGS).default("official");
  const stages = z.array(z.enum(["anonymous", "camera-ready"])).default(["anonymous", "camera-ready"]);
  const count = fact(z.int().min(1)).optional();
  const yesOrNo = fact(z.boolean()).optional();
  const side = fact(z.enum(["above", "below"])).optional();
  const size = fact(
    z
      .string()
      .regex(/^(letter|a4|\d+(\.\d+)? x \d+(\.\d+)? (mm|in))$/, 'expected letter, a4 or a size such as "146 x 217 mm"')
      .transform(sizeOf),
  );
  const modes = z.record(text, z.enum(MODES)).default({});

  const requirement = mapping({
    section: z.enum(SECTION_ROLES).optional(),
    command: text.optional(),
    title: text,
    advice: text,
    stages,
    beforeReferences: flag,
    ownSection: flag,
    overPages: z.int().min(1).optional(),
    unless: names,
    shownBy: names,
    since: year,
    standing,
  }).refine((entry) => (entry.section === undefined) !== (entry.command === undefined), "give a section or a command");

  const ban = mapping({
    packages: names,
    commands: names,
    environments: names,
    practices: z.array(z.enum(PRACTICES)).default([]),
    stages,
    directOnly: flag,
    unlessOption: text.optional(),
    unlessOn: names,
    adviceOnly: flag,
    why: text,
    standing,
  });

  const rules = {
    pages: mapping({ submission: count, cameraReady: count }).optional(),
    exempt: z.array(fact(z.enum([...SECTION_ROLES, "appendix-after-references"]))).optional(),
    acknowledgementsInReview: yesOrNo,
    required: z.array(requirement).optional(),
    layout: mapping({
      paper: size.optional(),
      paperByOption: z.record(text, size).optional(),
      textBlock: size.optional(),
      textOrigin: size.optional(),
      columns: count,
      font: fact(text).optional(),
      tableCaption: side,
      figureCaption: side,
      figureDescriptions: yesOrNo,
    }).optional(),
    abstract: mapping({
      leastWords: count,
      mostWords: count,
      advisedWords: count,
      oneParagraph: yesOrNo,
      citations: yesOrNo,
    }).optional(),
    pdf: mapping({
      engines: fact(z.array(z.enum(["pdflatex", "xelatex", "lualatex", "latex"]))).optional(),
      type3Fonts: yesOrNo,
      unembeddedFonts: yesOrNo,
      inkInMargins: yesOrNo,
      bookmarks: yesOrNo,
      pageNumbers: yesOrNo,
      postscriptFigures: yesOrNo,
      submissionMegabytes: count,
      cameraReadyMegabytes: count,
    }).optional(),
    forbidden: z.array(ban).optional(),
  };
  const override = mapping(rules);

  const style = mapping({
    yearless: flag,
    yearMacro: text.optional(),
    yearOption: text.optional(),
    nameMacro: text.optional(),
    hides: z.strictObject({ authors: flag, environments: names, commands: names }).prefault({}),
    sideTracks: z.record(text, text).default({}),
    switches: z
      .array(
        mapping({
          from: year,
          until: year,
          bare: z.enum(MODES),
          options: modes,
          commands: modes,
          cameraReadyNeeds: names,
          standing,
        }),
      )
      .default([]),
  });

  return mapping({
    version: z.literal(1),
    name: text,
    sources: z.array(text).min(1),
    since: year,
    style: style.optional(),
    usesStyle: text.optional(),
    ...rules,
    years: z.record(z.string().regex(/^\d{4}$/), override.nullable()).default({}),
    tracks: z.record(z.string().regex(/^[a-z]+$/), override).default({}),
  });
});
