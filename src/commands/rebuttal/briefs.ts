// The prompts, phrases and venue rules of rules/rebuttal/.
import * as z from "zod";
import { lazy } from "../../base/collections.ts";
import { readDataFile } from "../../base/data-file.ts";
import { STANDINGS } from "../../venue/venue.ts";

const text = z.string().trim().min(1);
/** Any of a list of patterns, as whole words. Chinese has no word boundaries. */
const phrases = z.array(text).transform((sources, context) => {
  try {
    return new RegExp(sources.map((source) => `(?<![a-z])(?:${source})(?![a-z])`).join("|"), "iu");
  } catch {
    context.addIssue("Each must be a regular expression.");
    return z.NEVER;
  }
});

const promptsSchema = z.strictObject({
  conduct: text,
  board: text,
  strategy: text,
  draft: text,
  followup: text,
  repair: text,
  attack: text,
  revise: text,
  recheck: text,
  reconsider: text,
});
const wordingSchema = z.strictObject({
  promise: phrases,
  future: phrases,
  revision: phrases,
  done: phrases,
  deed: phrases,
  act: phrases,
  outcome: phrases,
  studies: z.record(z.string(), phrases),
  supposition: phrases,
  hearsay: phrases,
  commonNames: phrases,
  openers: phrases,
  denial: phrases,
  courtesy: phrases,
  attribution: phrases,
  results: phrases,
  units: z.record(z.string(), phrases),
  filler: phrases,
  tone: phrases,
  identity: phrases,
});
const venuesSchema = z.strictObject({
  version: z.literal(1),
  venues: z.record(
    z.string(),
    z.strictObject({
      limit: z.string().optional(),
      year: z.int().optional(),
      links: z.enum(["none", "anonymous"]).optional(),
      standing: z.enum(STANDINGS),
    }),
  ),
});

export const prompts: () => z.infer<typeof promptsSchema> = lazy(() => readDataFile("rebuttal/prompts", promptsSchema));
export const wording: () => z.infer<typeof wordingSchema> = lazy(() => readDataFile("rebuttal/wording", wordingSchema));
export const venueTerms: () => z.infer<typeof venuesSchema> = lazy(() => readDataFile("rebuttal/venues", venuesSchema));
