import * as z from "zod";
import { Channel } from "../channel.ts";
import { contentWords } from "../compare/titles.ts";
import { arxivDoi, idsOfDoi, PREPRINT_SERVER } from "../identifiers.ts";
import { doiPath, rowsFor, type Service, termsOf } from "../service.ts";
import type { ScholarSettings } from "../settings.ts";
import { abstractFrom, fromMarkup } from "../text.ts";
import type { Work } from "../work.ts";

const PAUSE: number = 100;
const FEWEST_WORDS: number = 4;

const text = z.string().nullish();
const recordSchema = z.object({
  id: z.string(),
  doi: text,
  title: text,
  type: text,
  publication_year: z.number().nullish(),
  is_retracted: z.boolean().nullish(),
  abstract_inverted_index: z.record(z.string(), z.array(z.number())).nullish().catch(undefined),
  indexed_in: z.array(z.string()).nullish(),
  authorships: z
    .array(z.object({ raw_author_name: text, author: z.object({ display_name: text }).nullish() }))
    .nullish(),
  primary_location: z
    .object({ raw_source_name: text, source: z.object({ display_name: text, type: text }).nullish() })
    .nullish(),
});
const listSchema = z.object({ results: z.array(recordSchema) });

export function openAlex(settings: ScholarSettings): Service {
  const channel = new Channel("OpenAlex", "https://api.openalex.org", settings);
  const api_key = settings.keys.OpenAlex;
  return {
    name: channel.name,
    schemes: ["doi", "arxiv"],
    lookUp: ({ scheme, value }, turn) =>
      channel.ask(
        {
          path: `/works/doi:${doiPath(scheme === "arxiv" ? arxivDoi(value) : value)}`,
          query: { api_key },
          pause: PAUSE,
          statuses: [404],
          read: ({ status, text }) => (status === 404 ? [] : [workOf(recordSchema.parse(JSON.parse(text)))]),
        },
        turn,
      ),
    search: (query, turn) =>
      channel.ask(
        {
          path: "/works",
          query: {
            ...("title" in query ? { filter: `title.search:${plainWords(query.title)}` } : { search: termsOf(query) }),
            "per-page": rowsFor(query),
            api_key,
          },
          pause: PAUSE,
          read: ({ text }) => listSchema.parse(JSON.parse(text)).results.map(workOf),
        },
        turn,
      ),
  };
}

/** A title must have every word that is asked for, so those that may be written or split otherwise are left out. */
function plainWords(title: string): string {
  const plain = title
    .split(/[\s/–—-]+/)
    .filter((word) => /^[("“]*[a-z]+[)"”,:;?!.]*$/i.test(word))
    .join(" ");
  return termsOf({ title: contentWords(plain).length >= FEWEST_WORDS ? plain : title });
}

/** OpenAlex gives the places of each word. */
function abstractOf(index: Record<string, number[]> | null | undefined): string | undefined {
  const placed = Object.entries(index ?? {}).flatMap(([word, places]) => places.map((place) => ({ word, place })));
  return abstractFrom(
    placed
      .sort((a, b) => a.place - b.place)
      .map(({ word }) => word)
      .join(" "),
  );
}

function workOf(record: z.infer<typeof recordSchema>): Work {
  const { source, raw_source_name } = record.primary_location ?? {};
  const venue = fromMarkup(source?.display_name ?? raw_source_name ?? "") || undefined;
  const title = fromMarkup(record.title ?? "").replace(/^RETRACTED( ARTICLE)?: /, "");
  return {
    service: "OpenAlex",
    kind: kindOf(record.type ?? "", source?.type ?? "", venue),
    titles: title ? [title] : [],
    // The name as printed: OpenAlex sometimes files a work under the wrong person.
    authors: (record.authorships ?? []).flatMap(({ raw_author_name, author }) => {
      const [first = "", given] = fromMarkup(raw_author_name ?? author?.display_name ?? "").split(/, ?/);
      return given ? { name: `${given} ${first}`, family: first } : first ? { name: first } : [];
    }),
    years: record.publication_year ? [record.publication_year] : [],
    isMerged: record.indexed_in?.includes("arxiv"),
    venue,
    ...idsOfDoi(record.doi),
    abstract: abstractOf(record.abstract_inverted_index),
    retraction: record.is_retracted ? {} : undefined,
  };
}

function kindOf(type: string, sourceType: string, venue: string | undefined): Work["kind"] {
  if (type === "preprint" || PREPRINT_SERVER.test(venue ?? "")) return "preprint";
  if (type === "book") return "volume";
  if (venue === undefined || sourceType === "repository" || !/article|review|letter|chapter|conference/.test(type))
    return "other";
  return sourceType === "journal" ? "article" : "conference";
}
