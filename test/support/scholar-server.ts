// All the scholarly services on one loopback port, in the shapes of their recorded replies.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

export interface Held {
  title: string;
  subtitle?: string;
  /** "Given Family", or "Family, Given". */
  authors: readonly string[];
  year?: number;
  venue?: string;
  /** Crossref's. */
  type?: string;
  doi?: string;
  arxiv?: string;
  retracted?: number;
  abstract?: string;
  /** The services that have it. By default, all that have such works. */
  only?: readonly string[];
}

export interface Answer {
  status?: number;
  headers?: Record<string, string>;
  body?: unknown;
  /** Never answers. */
  hangs?: boolean;
}

export interface Asked {
  service: string;
  url: URL;
  headers: Record<string, unknown>;
  at: number;
}

const SERVICES = ["crossref", "datacite", "doi", "arxiv", "openalex", "semantic-scholar", "dblp"];

const wordsIn = (text: string): string[] =>
  text
    .normalize("NFD")
    .replace(/\p{M}|<[^>]*>/gu, "")
    .toLowerCase()
    .match(/[\p{L}\d]{3,}/gu) ?? [];
const xml = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const arxivYear = (id: string) => ((Number(/(\d\d)\d\d/.exec(id)?.[1]) + 10) % 100) + 1990;
const wholeTitle = ({ title, subtitle }: Held) => (subtitle ? `${title}: ${subtitle}` : title);

function nameParts(name: string) {
  const [family = "", given] = name.split(", ");
  const words = name.split(" ");
  return given ? { given, family } : { given: words.slice(0, -1).join(" "), family: words.at(-1) };
}
const printed = (name: string) => Object.values(nameParts(name)).join(" ").trim();

function crossrefRecord({
  title,
  subtitle,
  authors,
  year,
  venue,
  type = "journal-article",
  doi,
  retracted,
  abstract,
}: Held) {
  const notice = (kind: string) => ({
    DOI: `${doi}.${kind}`,
    type: kind,
    updated: { "date-parts": [[retracted, 2, 6]] },
  });
  return {
    DOI: doi,
    type,
    title: [retracted ? `RETRACTED: ${title}` : title],
    abstract: abstract && `<jats:title>Abstract</jats:title><jats:p>${xml(abstract)}</jats:p>`,
    subtitle: subtitle ? [subtitle] : [],
    author: authors.map((name) => ({ ...nameParts(name), sequence: "additional", affiliation: [] })),
    "container-title": venue ? [venue] : [],
    issued: { "date-parts": [[year ?? null]] },
    ...(retracted ? { "updated-by": [notice("correction"), notice("retraction")] } : {}),
  };
}

function dataciteRecord(held: Held, doi: string) {
  const isArxiv = doi.startsWith("10.48550");
  const creators = held.authors
    .map(nameParts)
    .map(({ given, family }) => ({ name: `${family}, ${given}`, givenName: given, familyName: family }));
  const publicationYear = isArxiv ? arxivYear(held.arxiv ?? "") : held.year;
  const descriptions = held.abstract ? [{ description: held.abstract, descriptionType: "Abstract" }] : [];
  const types = { resourceTypeGeneral: isArxiv ? "Preprint" : "Software" };
  return {
    id: doi,
    type: "dois",
    attributes: { doi, creators, titles: [{ title: wholeTitle(held) }], publicationYear, types, descriptions },
  };
}

function feed(works: readonly Held[]): Answer {
  const entries = works.map((held) => {
    const { arxiv = "", authors, doi, venue, year } = held;
    return `<entry><id>http://arxiv.org/abs/${arxiv}v2</id><title>${xml(wholeTitle(held))}</title>
      <updated>${(!venue && year) || arxivYear(arxiv)}-12-01T00:00:00Z</updated><published>${arxivYear(arxiv)}-01-05T00:00:00Z</published>
      <summary>${xml(held.abstract ?? "")}</summary>
      ${doi ? `<arxiv:doi>${xml(doi)}</arxiv:doi>` : ""}
      ${authors.map((name) => `<author><name>${xml(printed(name))}</name></author>`).join("")}</entry>`;
  });
  const spaces = 'xmlns:arxiv="http://arxiv.org/schemas/atom" xmlns="http://www.w3.org/2005/Atom"';
  return {
    body: `<?xml version='1.0' encoding='UTF-8'?>\n<feed ${spaces}><title>arXiv Query</title>${entries.join("")}</feed>`,
  };
}

function invertedIndex(text: string) {
  const index = new Map<string, number[]>();
  for (const [place, word] of text.split(" ").entries()) index.set(word, [...(index.get(word) ?? []), place]);
  return Object.fromEntries(index);
}

function openAlexRecord(held: Held) {
  const { doi = held.arxiv && `10.48550/arxiv.${held.arxiv}`, venue, type = "journal-article" } = held;
  const source = venue ? { display_name: venue, type: type === "journal-article" ? "journal" : "conference" } : null;
  return {
    id: "https://openalex.org/W1",
    doi: doi ? `https://doi.org/${doi}` : null,
    title: wholeTitle(held),
    publication_year: held.year ?? null,
    type: type === "book" ? "book" : !venue && held.arxiv ? "preprint" : "article",
    primary_location: { source },
    authorships: held.authors.map((name) => ({ author: { display_name: printed(name) }, raw_author_name: name })),
    abstract_inverted_index: held.abstract ? invertedIndex(held.abstract) : null,
    is_retracted: held.retracted !== undefined,
  };
}

/** It has one record for a preprint and its publication, with the preprint's year. */
function semanticScholarRecord(held: Held) {
  const { arxiv, doi, venue, year, authors } = held;
  return {
    paperId: "0f",
    abstract: held.abstract ?? null,
    externalIds: { ArXiv: arxiv, DOI: doi, CorpusId: 1 },
    title: wholeTitle(held),
    venue: venue ?? (arxiv ? "arXiv.org" : ""),
    year: arxiv ? arxivYear(arxiv) : (year ?? null),
    authors: authors.map((name) => ({ authorId: "1", name: printed(name) })),
  };
}

function dblpHit(held: Held) {
  const authors = held.authors.map((name) => ({ "@pid": "1/2", text: `${printed(name)} 0002` }));
  const { venue, doi, year } = held;
  const info = { title: `${wholeTitle(held)}.`, venue, doi, year: `${year}`, type: "Conference and Workshop Papers" };
  return { info: { authors: { author: authors.length === 1 ? authors[0] : authors }, ...info } };
}

const HAS: Record<string, (held: Held) => unknown> = {
  crossref: ({ doi }) => doi && !doi.startsWith("10.5281"),
  datacite: ({ doi, arxiv }) => arxiv || doi?.startsWith("10.5281"),
  doi: ({ doi }) => doi,
  arxiv: ({ arxiv }) => arxiv,
};

function shelfOf(works: readonly Held[], service: string) {
  const held = works.filter(
    (work) => (HAS[service]?.(work) ?? !HAS[service]) && (work.only?.includes(service) ?? true),
  );
  const titles = held.map((work) => new Set(wordsIn(wholeTitle(work))));
  return {
    find: (id: string) =>
      held.find(({ doi, arxiv }) => [doi, arxiv, `10.48550/arxiv.${arxiv}`].includes(id.toLowerCase())),
    /** Any work that shares a word is a candidate, as with the real ones. */
    search(query: string, rows: number) {
      const words = wordsIn(query);
      const scores = titles.map(
        (title) => words.filter((word) => title.has(word)).length / (title.size + words.length),
      );
      const ranked = held.map((work, index) => ({ work, score: scores[index] ?? 0 })).filter(({ score }) => score > 0);
      return ranked
        .sort((a, b) => b.score - a.score)
        .slice(0, rows)
        .map(({ work }) => work);
    },
  };
}

function answerOf(
  service: string,
  path: string,
  query: URLSearchParams,
  { find, search }: ReturnType<typeof shelfOf>,
): Answer {
  const parameter = (...names: string[]) => names.map((name) => query.get(name)).find(Boolean) ?? "";
  const id = /(?:10\.\d+\/|(?<=ARXIV:)).*/.exec(path)?.[0] ?? "";
  const one = (shape: (held: Held) => unknown, missing: unknown): Answer => {
    const held = find(id);
    return held ? { body: shape(held) } : { status: 404, body: missing };
  };
  // The best candidate comes last, so that trusting the top hit fails.
  const hits = (...names: string[]) =>
    search(parameter(...names).replace(/title\.search:|titles\.title:/g, ""), 5).reverse();
  const page = "<!DOCTYPE html><html><title>Not found</title></html>";
  if (service === "crossref") {
    if (id) return one((held) => ({ status: "ok", message: crossrefRecord(held) }), "Resource not found.");
    return { body: { status: "ok", message: { items: hits("query.title", "query").map(crossrefRecord) } } };
  }
  if (service === "datacite") {
    if (id) return one((held) => ({ data: dataciteRecord(held, id) }), { errors: [{ status: "404" }] });
    return {
      body: {
        data: hits("query").map((held) =>
          dataciteRecord(held, held.arxiv ? `10.48550/arxiv.${held.arxiv}` : `${held.doi}`),
        ),
      },
    };
  }
  if (service === "doi") {
    if (path.startsWith("/api/handles/")) return one(() => ({ responseCode: 1, handle: id }), { responseCode: 100 });
    return one((held) => ({ ...crossrefRecord(held), title: held.title, "container-title": held.venue }), page);
  }
  if (service === "arxiv")
    return feed(
      query.has("id_list")
        ? [
            ...new Set(
              parameter("id_list")
                .split(",")
                .flatMap((one) => find(one) ?? []),
            ),
          ]
        : [
            ...new Set(
              parameter("search_query")
                .split(" OR ")
                .flatMap((one) => search(one.replace(/ti:|all:/g, ""), 5).reverse()),
            ),
          ],
    );
  if (service === "openalex")
    return id
      ? one(openAlexRecord, page)
      : { body: { meta: {}, results: hits("filter", "search").map(openAlexRecord) } };
  if (service === "dblp") {
    const hit = hits("q").map(dblpHit);
    return { body: { result: { hits: { "@total": `${hit.length}`, ...(hit.length > 0 && { hit }) } } } };
  }
  if (id) return one(semanticScholarRecord, { error: "Paper not found" });
  const data = hits("query").map(semanticScholarRecord);
  if (!path.endsWith("/match"))
    return { body: data.length > 0 ? { total: data.length, data } : { total: 0, offset: 0 } };
  return data.length > 0
    ? { body: { data: data.slice(-1) } }
    : { status: 404, body: { error: "Title match not found" } };
}

/** `interfere` may answer in a service's place. */
export async function serveScholar(works: readonly Held[]) {
  const shelve = (held: readonly Held[]) => new Map(SERVICES.map((service) => [service, shelfOf(held, service)]));
  let shelves = shelve(works);
  const server = createServer((request, response) => {
    const url = new URL(request.url ?? "", "http://127.0.0.1");
    const [, service = "", path = ""] = /^\/([^/]*)(.*)/.exec(decodeURIComponent(url.pathname)) ?? [];
    const asked = { service, url, headers: request.headers, at: performance.now() };
    standIn.asked.push(asked);
    const shelf = shelves.get(service);
    const {
      status = 200,
      headers,
      body = "",
      hangs,
    } = standIn.interfere(asked) ?? (shelf ? answerOf(service, path, url.searchParams, shelf) : { status: 404 });
    if (!hangs) response.writeHead(status, headers).end(typeof body === "string" ? body : JSON.stringify(body));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const urls = SERVICES.map((service) => [
    `PAPERGATE_${service.toUpperCase().replace("-", "_")}_URL`,
    `${origin}/${service}`,
  ]);
  const standIn = {
    origin,
    /** DBLP is optional, and left out. */
    variables: Object.fromEntries(urls.slice(0, -1)) as Record<string, string>,
    asked: [] as Asked[],
    interfere: (_asked: Asked): Answer | undefined => undefined,
    hold(others: readonly Held[]) {
      shelves = shelve(others);
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
  return standIn;
}
