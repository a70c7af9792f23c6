import { setImmediate as afterOthers } from "node:timers/promises";
import { parseXml, XmlElement } from "@rgrove/parse-xml";
import * as z from "zod";
import { Channel } from "../channel.ts";
import type { Reply } from "../http.ts";
import { arxivIn, idsOfDoi } from "../identifiers.ts";
import { rowsFor, type Service, type Turn, termsOf } from "../service.ts";
import type { ScholarSettings } from "../settings.ts";
import { fromMarkup } from "../text.ts";
import type { Query, Work, WorkId } from "../work.ts";

/** arXiv allows one request in three seconds, so numbers are asked for together. */
const PAUSE: number = 3_000;
const MOST_IN_BATCH: number = 50;

/** An error also arrives as an entry, but with no number and no date. */
const entrySchema = z.object({
  arxiv: z.string(),
  title: z.string().min(1),
  published: z.string().regex(/^\d{4}/),
  updated: z.string().optional(),
  doi: z.string().optional(),
  authors: z.array(z.string()),
});

export function arxiv(settings: ScholarSettings): Service {
  const channel = new Channel("arXiv", "https://export.arxiv.org", settings);
  const ask = (query: Record<string, string | number>, turn: Turn): Promise<Work[]> =>
    channel.ask({ path: "/api/query", query, pause: PAUSE, read: worksIn }, turn);
  let open: { ids: string[]; turn: Turn; works: Promise<Work[]> } | undefined;
  const send = async (ids: string[], turn: Turn): Promise<Work[]> => {
    await afterOthers();
    if (open?.ids === ids) open = undefined;
    return ask({ id_list: ids.join(","), max_results: ids.length }, turn);
  };
  return {
    name: channel.name,
    schemes: ["arxiv"],
    async lookUp({ value }: WorkId, turn: Turn): Promise<Work[]> {
      if (!isWellFormed(value)) return [];
      if (open === undefined || open.ids.length === MOST_IN_BATCH || open.turn.signal !== turn.signal) {
        const ids: string[] = [];
        open = { ids, turn, works: send(ids, turn) };
      }
      open.ids.push(value);
      return (await open.works).filter((work) => work.arxiv === value);
    },
    search(query: Query, turn: Turn): Promise<Work[]> {
      const terms = termsOf(query);
      const search_query =
        "title" in query ? `ti:"${terms}"` : terms.replace(/\S+/g, "all:$&").replaceAll(" ", " AND ");
      return ask({ search_query, max_results: rowsFor(query) }, turn);
    },
  };
}

/** One malformed number would fail its whole batch. Numbers had four digits from April 2007, and five from 2015. */
function isWellFormed(id: string): boolean {
  const [, month, serial] = /^(\d{4})\.(\d+)$/.exec(id) ?? [];
  return month === undefined || (month >= "0704" && serial?.length === (month >= "1501" ? 5 : 4));
}

function childrenOf(element: XmlElement, name: string): XmlElement[] {
  return element.children.filter((child): child is XmlElement => child instanceof XmlElement && child.name === name);
}

function worksIn({ text }: Reply): Work[] {
  const { root } = parseXml(text);
  if (root?.name !== "feed") throw new Error("Not an Atom feed.");
  return childrenOf(root, "entry").map((element): Work => {
    const field = (name: string): string | undefined => childrenOf(element, name)[0]?.text.trim();
    const entry = entrySchema.parse({
      arxiv: arxivIn(field("id") ?? ""),
      title: field("title"),
      published: field("published"),
      updated: field("updated"),
      doi: field("arxiv:doi"),
      authors: childrenOf(element, "author").map((author) => childrenOf(author, "name")[0]?.text),
    });
    return {
      service: "arXiv",
      kind: "preprint",
      titles: [fromMarkup(entry.title)],
      authors: entry.authors.map((name) => ({ name: fromMarkup(name) })),
      years: [...new Set([entry.published, entry.updated].map((date) => Number(date?.slice(0, 4))).filter(Boolean))],
      arxiv: entry.arxiv,
      publishedAs: idsOfDoi(entry.doi).doi,
    };
  });
}
