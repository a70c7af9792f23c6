import * as z from "zod";
import { Channel } from "../channel.ts";
import { doiPath, rowsFor, type Service, termsOf } from "../service.ts";
import type { ScholarSettings } from "../settings.ts";
import { cslSchema, workOfCsl } from "./csl.ts";

const oneSchema = z.object({ message: cslSchema });
const listSchema = z.object({ message: z.object({ items: z.array(cslSchema) }) });

export function crossref(settings: ScholarSettings): Service {
  const channel = new Channel("Crossref", "https://api.crossref.org", settings);
  const { name } = channel;
  const { contact: mailto } = settings;
  return {
    name,
    schemes: ["doi"],
    lookUp: ({ value }, turn) =>
      channel.ask(
        {
          path: `/works/${doiPath(value)}`,
          query: { mailto },
          pause: mailto ? 100 : 200,
          statuses: [404],
          read: ({ status, text }) =>
            status === 404 ? [] : [workOfCsl(oneSchema.parse(JSON.parse(text)).message, name)],
        },
        turn,
      ),
    search: (query, turn) =>
      channel.ask(
        {
          path: "/works",
          query: {
            ...("title" in query
              ? { "query.title": termsOf(query), "query.author": query.author }
              : { query: termsOf(query) }),
            rows: rowsFor(query),
            mailto,
          },
          pause: mailto ? 334 : 1_000,
          read: ({ text }) => listSchema.parse(JSON.parse(text)).message.items.map((item) => workOfCsl(item, name)),
        },
        turn,
      ),
  };
}
