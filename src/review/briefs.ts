// The roles, lanes and rubrics of rules/reviewers/.
import * as z from "zod";
import { lazy } from "../base/collections.ts";
import { readDataFile } from "../base/data-file.ts";
import { PapergateError } from "../base/errors.ts";
import { didYouMean } from "../base/nearest.ts";
import { listed } from "../base/wording.ts";
import { findingSchema, SEVERITIES } from "../findings/finding.ts";

const text = z.string().trim().min(1);
const id = z.string().regex(/^[a-z]+(-[a-z]+)*$/);
const readerSchema = z.strictObject({
  brief: text,
  /** It is given the list of cited works. */
  references: z.boolean().default(false),
});
const kindSchema = z.strictObject({
  type: findingSchema.shape.comment_type,
  omission: z.boolean().default(false),
  is: text,
});
const pattern = text.transform((source, context) => {
  try {
    return new RegExp(source, "iu");
  } catch {
    context.addIssue("It must be a regular expression.");
    return z.NEVER;
  }
});

const SCHEMAS = {
  conduct: z.strictObject({
    conduct: text,
    extracted: text,
    severities: z.record(z.enum(SEVERITIES), text),
    kinds: z.record(id, kindSchema),
  }),
  sections: z.strictObject({
    task: text,
    lanes: z.record(
      z.enum(["introduction", "results", "discussion", "method", "appendix"]),
      z.strictObject({ titles: pattern.optional(), brief: text }),
    ),
  }),
  lanes: z.strictObject({ task: text, abstracts: text, lanes: z.record(id, readerSchema), change: readerSchema }),
  committee: z.strictObject({
    task: text,
    roles: z.record(id, readerSchema.extend({ optional: z.boolean().default(false), keywords: z.array(text) })),
  }),
  checks: z.strictObject({ sceptic: text, recheck: text, screen: text, polish: text }),
};
type Briefs = { readonly [Name in keyof typeof SCHEMAS]: z.infer<(typeof SCHEMAS)[Name]> };
export type Reader = z.infer<typeof readerSchema>;
export type SectionLane = keyof Briefs["sections"]["lanes"];

export const briefs: () => Briefs = lazy(() => ({
  conduct: readDataFile("reviewers/conduct", SCHEMAS.conduct),
  sections: readDataFile("reviewers/sections", SCHEMAS.sections),
  lanes: readDataFile("reviewers/lanes", SCHEMAS.lanes),
  committee: readDataFile("reviewers/committee", SCHEMAS.committee),
  checks: readDataFile("reviewers/checks", SCHEMAS.checks),
}));

/** The committee role that a focus names, or whose keywords it holds most of. */
export function roleFor(focus: string): string {
  const { roles } = briefs().committee;
  const words = focus.trim().toLowerCase();
  if (Object.hasOwn(roles, words)) return words;
  const [best] = Object.entries(roles)
    .map(([role, { keywords }]) => ({ role, hits: keywords.filter((keyword) => startsAWord(words, keyword)).length }))
    .sort((a, b) => b.hits - a.hits);
  if (best && best.hits > 0) return best.role;
  const names = Object.keys(roles);
  throw new PapergateError(
    `The focus "${focus}" names no reviewer.${didYouMean(words, names) || ` They are ${listed(names)}.`}`,
  );
}

function startsAWord(words: string, keyword: string): boolean {
  return /^[a-z]/.test(keyword)
    ? ` ${words.replace(/[^a-z\d]+/g, " ")}`.includes(` ${keyword}`)
    : words.includes(keyword);
}
