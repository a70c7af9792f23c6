// dblp.org has put its search behind a bot challenge, so it is asked only when the environment names it or a mirror.
import * as z from "zod";
import { Channel } from "../channel.ts";
import { arxivIn, idsOfDoi } from "../identifiers.ts";
import { rowsFor, type Service, termsOf } from "../service.ts";
import type { ScholarSettings } from "../settings.ts";
import { fromMarkup } from "../text.ts";
import type { Work } from "../work.ts";

/** A lone item is not wrapped in a list. */
function listOf<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z.preprocess((value) => [value ?? []].flat(), z.array(item));
}

const infoSchema = z.object({
  title: z.string(),
  authors: z.object({ author: listOf(z.object({ text: z.string() })) }).optional(),
  venue: listOf(z.string()).optional(),
  volume: z.string().optional(),
  pages: z.string().optional(),
  year: z.string().optional(),
  type: z.string().optional(),
  doi: z.string().optional(),
});
const replySchema = z.object({
  result: z.object({
    hits: z.object({ "@total": z.string(), hit: listOf(z.object({ info: infoSchema })).optional() }),
  }),
});

const KINDS: ReadonlyMap<string, Work["kind"]> = new Map([
  ["Journal Articles", "article"],
  ["Conference and Workshop Papers", "conference"],
  ["Books and Theses", "volume"],
  ["Editorship", "volume"],
]);

export function dblp(settings: ScholarSettings): Service {
  const channel = new Channel("DBLP", "https://dblp.org", settings);
  return {
    name: channel.name,
    schemes: [],
    search: (query, turn) =>
      channel.ask(
        {
          path: "/search/publ/api",
          query: { q: termsOf(query), format: "json", h: rowsFor(query) },
          pause: 2_000,
          read: ({ text }) =>
            (replySchema.parse(JSON.parse(text)).result.hits.hit ?? []).map(({ info }) => workOf(info)),
        },
        turn,
      ),
  };
}

function workOf({ title, authors, venue, volume, pages, year, type, doi }: z.infer<typeof infoSchema>): Work {
  const arxiv = arxivIn(volume ?? "");
  return {
    service: "DBLP",
    kind: arxiv ? "preprint" : (KINDS.get(type ?? "") ?? "other"),
    titles: [fromMarkup(title).replace(/\.$/, "")],
    // Namesakes are numbered: "Wei Wang 0009".
    authors: (authors?.author ?? []).map(({ text }) => ({ name: fromMarkup(text).replace(/ \d{4}$/, "") })),
    years: Number(year) ? [Number(year)] : [],
    venue: fromMarkup(venue?.[0] ?? "") || undefined,
    volume,
    pages,
    ...(arxiv ? { arxiv } : idsOfDoi(doi)),
  };
}
