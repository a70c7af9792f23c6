import * as z from "zod";
import { Channel } from "../channel.ts";
import type { Reply } from "../http.ts";
import { bareArxiv, idsOfDoi, PREPRINT_SERVER } from "../identifiers.ts";
import { doiPath, rowsFor, type Service, termsOf } from "../service.ts";
import type { ScholarSettings } from "../settings.ts";
import { abstractFrom, fromMarkup } from "../text.ts";
import type { Work } from "../work.ts";

const FIELDS: string = "title,authors,year,venue,externalIds,abstract";

const text = z.string().nullish();
const recordSchema = z.object({
  title: z.string(),
  authors: z.array(z.object({ name: text })).nullish(),
  year: z.number().nullish(),
  venue: text,
  abstract: text,
  externalIds: z.object({ DOI: text, ArXiv: text, DBLP: text }).nullish(),
});
/** A search that finds nothing has no `data`. */
const listSchema = z.union([z.object({ data: z.array(recordSchema) }), z.object({ total: z.literal(0) })]);
const missSchema = z.object({ error: z.string() });

export function semanticScholar(settings: ScholarSettings): Service {
  const channel = new Channel("Semantic Scholar", "https://api.semanticscholar.org", settings);
  const key = settings.keys[channel.name];
  const headers: Record<string, string> = key ? { "x-api-key": key } : {};
  const shared = { headers, pause: 1_000, statuses: [404] };
  return {
    name: channel.name,
    schemes: ["doi", "arxiv"],
    lookUp: ({ scheme, value }, turn) =>
      channel.ask(
        {
          ...shared,
          path: `/graph/v1/paper/${scheme.toUpperCase()}:${doiPath(value)}`,
          query: { fields: FIELDS },
          read: ({ status, text }) => (status === 404 ? [] : [workOf(recordSchema.parse(JSON.parse(text)))]),
        },
        turn,
      ),
    search: (query, turn) =>
      channel.ask(
        {
          ...shared,
          path: `/graph/v1/paper/search${"title" in query ? "/match" : ""}`,
          query: { query: termsOf(query), fields: FIELDS, limit: "title" in query ? undefined : rowsFor(query) },
          read: worksIn,
        },
        turn,
      ),
  };
}

function worksIn({ status, text }: Reply): Work[] {
  const reply = (status === 404 ? missSchema : listSchema).parse(JSON.parse(text));
  return "data" in reply ? reply.data.map(workOf) : [];
}

function workOf({ title, authors, year, venue, externalIds, abstract }: z.infer<typeof recordSchema>): Work {
  const ids = idsOfDoi(externalIds?.DOI);
  const arxiv = bareArxiv(externalIds?.ArXiv ?? "") ?? ids.arxiv;
  const isPublished = Boolean(venue) && !PREPRINT_SERVER.test(venue ?? "");
  const isInProceedings =
    externalIds?.DBLP?.startsWith("conf/") || /conference|symposium|workshop|meeting/i.test(venue ?? "");
  return {
    service: "Semantic Scholar",
    kind: isPublished ? (isInProceedings ? "conference" : "article") : arxiv || venue ? "preprint" : "other",
    titles: [fromMarkup(title)],
    authors: (authors ?? []).flatMap(({ name }) => (name ? { name: fromMarkup(name) } : [])),
    years: year ? [year] : [],
    isMerged: arxiv !== undefined,
    venue: fromMarkup(venue ?? "") || undefined,
    abstract: abstractFrom(abstract),
    doi: ids.doi,
    arxiv,
  };
}
