import * as z from "zod";
import { Channel } from "../channel.ts";
import { arxivDoi, idsOfDoi } from "../identifiers.ts";
import { doiPath, rowsFor, type Service, termsOf } from "../service.ts";
import type { ScholarSettings } from "../settings.ts";
import { abstractFrom, fromMarkup } from "../text.ts";
import type { Work } from "../work.ts";
import { authorOf } from "./csl.ts";

const text = z.string().nullish();
const numberOrText = z.union([z.number(), z.string()]).nullish();
const recordSchema = z.object({
  attributes: z.object({
    doi: z.string(),
    titles: z.array(z.object({ title: text })).nullish(),
    creators: z.array(z.object({ name: text, givenName: text, familyName: text })).nullish(),
    descriptions: z
      .array(z.object({ description: text, descriptionType: text }))
      .nullish()
      .catch(undefined),
    publicationYear: numberOrText,
    dates: z.array(z.object({ date: numberOrText })).nullish(),
    types: z.object({ resourceTypeGeneral: text }).nullish(),
  }),
});
const oneSchema = z.object({ data: recordSchema });
const listSchema = z.object({ data: z.array(recordSchema) });

const KINDS: ReadonlyMap<string, Work["kind"]> = new Map([
  ["Preprint", "preprint"],
  ["JournalArticle", "article"],
  ["ConferencePaper", "conference"],
  ["Book", "volume"],
]);

export function datacite(settings: ScholarSettings): Service {
  const channel = new Channel("DataCite", "https://api.datacite.org", settings);
  // 500 requests in five minutes, or 1,000 with a contact address.
  const pause = settings.contact ? 300 : 600;
  return {
    name: channel.name,
    schemes: ["doi", "arxiv"],
    lookUp: ({ scheme, value }, turn) =>
      channel.ask(
        {
          path: `/dois/${doiPath(scheme === "arxiv" ? arxivDoi(value) : value)}`,
          pause,
          statuses: [404],
          read: ({ status, text }) => (status === 404 ? [] : [workOf(oneSchema.parse(JSON.parse(text)).data)]),
        },
        turn,
      ),
    search: (query, turn) =>
      channel.ask(
        {
          path: "/dois",
          query: {
            query: "title" in query ? `titles.title:"${termsOf(query)}"` : termsOf(query),
            "page[size]": rowsFor(query),
          },
          pause,
          read: ({ text }) => listSchema.parse(JSON.parse(text)).data.map(workOf),
        },
        turn,
      ),
  };
}

function workOf({ attributes }: z.infer<typeof recordSchema>): Work {
  const { doi, titles, creators, publicationYear, dates, types, descriptions } = attributes;
  const ids = idsOfDoi(doi);
  const years = [publicationYear, ...(dates ?? []).map(({ date }) => date)].map((date) =>
    Number(`${date}`.slice(0, 4)),
  );
  return {
    service: "DataCite",
    kind: ids.arxiv ? "preprint" : (KINDS.get(types?.resourceTypeGeneral ?? "") ?? "other"),
    titles: (titles ?? []).map(({ title }) => fromMarkup(title ?? "")).filter(Boolean),
    authors: (creators ?? []).flatMap(({ name, givenName, familyName }) => {
      const [family, given] = name?.includes(",") ? name.split(",") : [];
      return authorOf(givenName ?? given, familyName ?? family, name);
    }),
    years: [...new Set(years.filter(Boolean))],
    abstract: abstractFrom(descriptions?.find(({ descriptionType }) => descriptionType === "Abstract")?.description),
    ...ids,
  };
}
