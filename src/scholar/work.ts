import * as z from "zod";

export const SERVICE_NAMES = [
  "Crossref",
  "DataCite",
  "doi.org",
  "arXiv",
  "OpenAlex",
  "Semantic Scholar",
  "DBLP",
] as const;
export type ServiceName = (typeof SERVICE_NAMES)[number];

const authorSchema = z.object({
  /** Given names first. */
  name: z.string(),
  /** Only where the service tells it from the given names. */
  family: z.string().optional(),
  isGroup: z.boolean().optional(),
});
export type Author = z.infer<typeof authorSchema>;

/** One service's record of a work. Its text is plain, and untrusted. */
export const workSchema = z.object({
  service: z.enum(SERVICE_NAMES),
  /** "volume" is a book or proceedings. "other" is software, data, a thesis, a report or something unknown. */
  kind: z.enum(["article", "conference", "preprint", "volume", "other"]),
  /** The main one first, then translations. Empty for a DOI of which only the registration is known. */
  titles: z.array(z.string()),
  authors: z.array(authorSchema),
  /** The one to cite first, then those of online publication and of revisions. */
  years: z.array(z.number()),
  /** The record merges a preprint with its publication, and may have the year of either. */
  isMerged: z.boolean().optional(),
  venue: z.string().optional(),
  volume: z.string().optional(),
  pages: z.string().optional(),
  abstract: z.string().optional(),
  doi: z.string().optional(),
  arxiv: z.string().optional(),
  /** Of a preprint: the DOI of its published form. */
  publishedAs: z.string().optional(),
  retraction: z.object({ notice: z.string().optional(), year: z.number().optional() }).optional(),
});
export type Work = z.infer<typeof workSchema>;

export interface WorkId {
  readonly scheme: "doi" | "arxiv";
  /** In lower case, and without an arXiv version. */
  readonly value: string;
}

/** A known title, perhaps with a surname to tell it from others like it; or words for a topic. */
export type Query = { readonly title: string; readonly author?: string | undefined } | { readonly words: string };
