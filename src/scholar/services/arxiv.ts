import { setImmediate as afterOthers } from "node:timers/promises";
import { parseXml, XmlElement } from "@rgrove/parse-xml";
import * as z from "zod";
import { Channel, type QueryString } from "../channel.ts";
import { compareTitles, contentWords } from "../compare/titles.ts";
import type { Reply } from "../http.ts";
import { arxivIn, idsOfDoi } from "../identifiers.ts";
import { rowsFor, type Service, type Turn, termsOf } from "../service.ts";
import type { ScholarSettings } from "../settings.ts";
import { abstractFrom, fromMarkup } from "../text.ts";
import type { Query, Work, WorkId } from "../work.ts";

/** arXiv allows one request in three seconds, so numbers and titles are asked for together. */
const PAUSE: number = 3_000;
const MOST_NUMBERS: number = 50;
const MOST_TITLES: number = 8;
const FEWEST_WORDS: number = 3;
const BATCH_ROWS: number = 100;

type Batched = (item: string, turn: Turn) => Promise<Work[]>;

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
  const ask = (query: QueryString | (() => QueryString), turn: Turn): Promise<Work[]> =>
    channel.ask({ path: "/api/query", query, pause: PAUSE, read: worksIn }, turn);
  /** A batch takes in more until it is full or sent. Each caller gets the works of the whole batch. */
  const batched = (most: number, queryOf: (items: string[]) => QueryString): Batched => {
    let open: { items: string[]; turn: Turn; works: Promise<Work[]> } | undefined;
    return (item, turn) => {
      if (open === undefined || open.items.length === most || open.turn.signal !== turn.signal) {
        const items: string[] = [];
        const close = (): void => {
          if (open?.items === items) open = undefined;
        };
        const query = (): QueryString => {
          close();
          return queryOf(items);
        };
        open = {
          items,
          turn,
          works: afterOthers()
            .then(() => ask(query, turn))
            .finally(close),
        };
      }
      open.items.push(item);
      return open.works;
    };
  };
  const byNumber = batched(MOST_NUMBERS, (ids) => ({ id_list: ids.join(","), max_results: ids.length }));
  const byTitle = batched(MOST_TITLES, (titles) => ({ search_query: titles.join(" OR "), max_results: BATCH_ROWS }));
  return {
    name: channel.name,
    schemes: ["arxiv"],
    async lookUp({ value }: WorkId, turn: Turn): Promise<Work[]> {
      return isWellFormed(value) ? (await byNumber(value, turn)).filter((work) => work.arxiv === value) : [];
    },
    async search(query: Query, turn: Turn): Promise<Work[]> {
      const [terms, max_results] = [termsOf(query), rowsFor(query)];
      if ("words" in query)
        return ask({ search_query: terms.replace(/\S+/g, "all:$&").replaceAll(" ", " AND "), max_results }, turn);
      const search_query = `ti:"${terms}"`;
      // A short title is part of many others, which would crowd out the rest of a batch.
      if (contentWords(query.title).length >= FEWEST_WORDS) {
        const works = await byTitle(search_query, turn);
        const own = works.filter(({ titles }) => compareTitles(query.title, titles) !== "different");
        const isThere = own.some(({ titles }) => compareTitles(query.title, titles) === "same");
        if (isThere || works.length < BATCH_ROWS) return own;
      }
      return ask({ search_query, max_results }, turn);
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
      abstract: abstractFrom(field("summary")),
      publishedAs: idsOfDoi(entry.doi).doi,
    };
  });
}
