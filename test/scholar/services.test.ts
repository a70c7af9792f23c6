import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { scholarSettingsFrom } from "../../src/scholar/settings.ts";
import { NO_HURRY, startScholar, verdictOn } from "../support/scholar.ts";
import { entryFor, GRIDS, INVENTED, MOSS, SIEVES, WORKS } from "./works.ts";

const doi = (value: string) => ({ scheme: "doi", value }) as const;
const arxiv = (value: string) => ({ scheme: "arxiv", value }) as const;
const titlesOf = ({ works, failure }) => failure ?? works.map(({ titles }) => titles[0]);
const HOUR = 3_600_000;
afterEach(() => void vi.useRealTimers());

test.each([
  ["Crossref", doi, GRIDS],
  ["doi.org", doi, MOSS],
  ["OpenAlex", doi, MOSS],
  ["Semantic Scholar", doi, GRIDS],
  ["Semantic Scholar", arxiv, SIEVES],
  ["DataCite", arxiv, SIEVES],
  ["arXiv", arxiv, SIEVES],
] as const)("%s finds a work by its id, and tells when it has none", async (name, id, work) => {
  const scholar = (await startScholar(WORKS)).scholar();
  const [record] = (await scholar.lookUp(name, id(work.doi ?? work.arxiv), NO_HURRY)).works;
  expect(record).toMatchObject({
    service: name,
    titles: [work.title],
    authors: expect.arrayContaining([expect.objectContaining({ name: work.authors[0] })]),
  });
  expect(await scholar.lookUp(name, id(id === doi ? "10.1234/none" : "2006.99999"), NO_HURRY)).toEqual({ works: [] });
});

test("each index searches by title and by words", async () => {
  const standIn = await startScholar([{ ...GRIDS, arxiv: "1801.01234", authors: ["Ann Müller"] }]);
  const scholar = standIn.scholar({ PAPERGATE_DBLP_URL: `${standIn.origin}/dblp` });
  expect(scholar.indexes).toEqual([...standIn.scholar().indexes, "DBLP"]);
  for (const name of scholar.indexes) {
    for (const query of [{ title: GRIDS.title }, { words: "stiff grids" }])
      expect((await scholar.search(name, query, NO_HURRY)).works, name).toMatchObject([
        { titles: [GRIDS.title], authors: [{ name: "Ann Müller" }] },
      ]);
    for (const query of [{ title: "Nothing" }, { words: "nothing" }])
      expect(await scholar.search(name, query, NO_HURRY), name).toEqual({ works: [] });
  }
});

test("arXiv is asked once for many numbers, and never for a malformed one", async () => {
  const { scholar, asked } = await startScholar(WORKS);
  const one = scholar();
  const answers = await Promise.all(
    ["2006.01234", "2006.0123", "1801.00001"].map((id) => one.lookUp("arXiv", arxiv(id), NO_HURRY)),
  );
  expect(answers.map(titlesOf)).toEqual([[SIEVES.title], [], []]);
  expect(asked.map(({ url }) => url.searchParams.get("id_list"))).toEqual(["2006.01234,1801.00001"]);
});

test.each([
  [
    { status: 400, body: "<feed><entry><id>https://arxiv.org/api/errors#x</id><title>Error</title></entry></feed>" },
    "refused the query",
  ],
  [
    { body: "<feed><entry><id>https://arxiv.org/api/errors#x</id><title>Error</title></entry></feed>" },
    "could not be read",
  ],
  [{ body: "<feed><title>cut o" }, "could not be read"],
])("arXiv's reply %j is no answer", async (answer, reason) => {
  const standIn = await startScholar(WORKS);
  standIn.interfere = () => answer;
  expect((await standIn.scholar().lookUp("arXiv", arxiv("2006.01234"), NO_HURRY)).failure).toContain(reason);
});

test.each(["Crossref", "DataCite", "arXiv", "OpenAlex", "Semantic Scholar"] as const)(
  "%s gives the abstract",
  async (name) => {
    const abstract =
      "A grid is sparse if few of the points of the full grid are kept & the error is < 2% of the total.";
    const scholar = (await startScholar([{ ...GRIDS, arxiv: "1801.01234", abstract }])).scholar();
    expect((await scholar.search(name, { title: GRIDS.title }, NO_HURRY)).works).toMatchObject([{ abstract }]);
  },
);

test("arXiv is asked once for many titles, and again for one that a full page may have crowded out", async () => {
  const standIn = await startScholar([SIEVES, { ...GRIDS, arxiv: "1801.01234" }]);
  const search = (scholar, ...works) =>
    Promise.all(works.map(async ({ title }) => titlesOf(await scholar.search("arXiv", { title }, NO_HURRY))));
  expect(await search(standIn.scholar(), SIEVES, MOSS)).toEqual([[SIEVES.title], []]);
  expect(standIn.asked).toHaveLength(1);
  const entry =
    "<entry><id>http://arxiv.org/abs/2001.00001</id><title>Other</title><published>2020</published></entry>";
  standIn.interfere = () => (standIn.asked.length === 2 ? { body: `<feed>${entry.repeat(100)}</feed>` } : undefined);
  expect(await search(standIn.scholar(), GRIDS)).toEqual([[GRIDS.title]]);
});

test("OpenAlex is asked for plain words, and a query that it refuses costs no other", async () => {
  const standIn = await startScholar(WORKS);
  const refusal = { status: 403, body: { error: "Invalid query parameters error." } };
  standIn.interfere = () => (standIn.asked.length === 1 ? refusal : undefined);
  const scholar = standIn.scholar();
  const titles = ["Euler’s ℓ1-grids, at 3.5 times the speed: a stiff test", GRIDS.title];
  const answers = await Promise.all(titles.map((title) => scholar.search("OpenAlex", { title }, NO_HURRY)));
  expect(answers.map(titlesOf)).toEqual(["OpenAlex refused the query (HTTP 403)", [GRIDS.title]]);
  expect(standIn.asked[0].url.searchParams.get("filter")).toBe("title.search:grids at times the speed a stiff test");
});

describe("manners", () => {
  test("requests keep the service's pace, and obey Retry-After", async () => {
    const standIn = await startScholar(WORKS);
    standIn.interfere = () =>
      standIn.asked.length === 1 ? { status: 429, headers: { "retry-after": "0.4" } } : undefined;
    const scholar = standIn.scholar({}, { pace: 1 });
    const answers = await Promise.all([GRIDS, MOSS].map((work) => scholar.lookUp("Crossref", doi(work.doi), NO_HURRY)));
    expect(answers.map(titlesOf)).toEqual([[GRIDS.title], [MOSS.title]]);
    const [refused, retried, next] = standIn.asked.map(({ at }) => at);
    expect(retried - refused).toBeGreaterThan(390);
    expect(next - refused).toBeGreaterThan(590);
  });

  test("a service that hangs, or is not there, is given up", async () => {
    const standIn = await startScholar(WORKS);
    standIn.interfere = () => ({ hangs: true });
    const failuresOf = async (scholar) => {
      const answers = await Promise.all(
        Array.from("abcdef", (id) => scholar.lookUp("Crossref", doi(`10.1234/${id}`), NO_HURRY)),
      );
      return [...new Set(answers.map(titlesOf))];
    };
    expect(await failuresOf(standIn.scholar({}, { requestMilliseconds: 50 }))).toEqual([
      "Crossref did not answer in time",
    ]);
    expect(standIn.asked.length).toBeLessThanOrEqual(2);
    standIn.close();
    expect(await failuresOf(standIn.scholar())).toEqual(["Crossref could not be reached"]);
  });

  test("a key goes to its own service alone, and into no message and no cache", async () => {
    const standIn = await startScholar(WORKS);
    standIn.interfere = ({ service, url }) => (service === "openalex" ? { status: 401, body: url.href } : undefined);
    const keys = {
      PAPERGATE_OPENALEX_KEY: "secret-oa",
      PAPERGATE_SEMANTIC_SCHOLAR_KEY: "secret-s2",
      PAPERGATE_CONTACT: "me@example.org",
    };
    const verdict = await verdictOn(entryFor(GRIDS, INVENTED), standIn.scholar(keys));
    const toldOf = (text: string) =>
      standIn.asked.filter((asked) => JSON.stringify(asked).includes(text)).map(({ service }) => service);
    expect([toldOf("secret-oa"), toldOf("secret-s2"), toldOf("mailto=me")]).toEqual([
      ["openalex"],
      ["semantic-scholar"],
      ["crossref"],
    ]);
    expect(verdict.reason).toBe("OpenAlex refused the request (HTTP 401)");
    const folder = join(process.env.PAPERGATE_CACHE, "references");
    expect(
      readdirSync(folder)
        .map((name) => readFileSync(join(folder, name), "utf8"))
        .join(),
    ).not.toContain("secret");
  });

  test("doi.org's redirect is followed to its own origin, and not to where a DOI's owner points", async () => {
    const [standIn, elsewhere] = [await startScholar(WORKS), await startScholar(WORKS)];
    standIn.interfere = ({ url: { pathname } }) => {
      const location = {
        [`/doi/${GRIDS.doi}`]: `${elsewhere.origin}/doi/${GRIDS.doi}`,
        "/doi/10.1234/alias": `/doi/${MOSS.doi}`,
      }[pathname];
      return location && { status: 302, headers: { location } };
    };
    const answers = await Promise.all(
      [GRIDS.doi, "10.1234/alias"].map((id) => standIn.scholar().lookUp("doi.org", doi(id), NO_HURRY)),
    );
    expect([...answers.map(titlesOf), elsewhere.asked]).toEqual([[undefined], [MOSS.title], []]);
  });

  test.each([
    ["PAPERGATE_CROSSREF_URL", "ftp://secret"],
    ["PAPERGATE_OPENALEX_URL", "https://me:secret@example.org"],
    ["PAPERGATE_OPENALEX_KEY", "a secret"],
    ["PAPERGATE_LOOKUP_SECONDS", "secret"],
  ])("a mistake in %s is named, and its value is not", (name, value) => {
    expect(() => scholarSettingsFrom({ [name]: value })).toThrow(new RegExp(`^${name} must be (?!.*secret)`));
  });
});

test("the cache forgets a miss in an hour, learns of a retraction in a day, and survives damage", async () => {
  const standIn = await startScholar([GRIDS]);
  const check = async (work, hoursLater: number) => {
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + hoursLater * HOUR });
    standIn.asked.length = 0;
    const { outcome, retracted } = await verdictOn(entryFor(work), standIn.scholar());
    return [retracted ? "retracted" : outcome, standIn.asked.length];
  };
  expect([await check(GRIDS, 0), await check(MOSS, 0)]).toEqual([
    ["verified", 2],
    ["not-found", 4],
  ]);
  standIn.hold([{ ...GRIDS, retracted: 2024 }, MOSS]);
  expect([await check(GRIDS, 0.5), await check(MOSS, 0)]).toEqual([
    ["verified", 0],
    ["not-found", 0],
  ]);
  expect([await check(GRIDS, 1), await check(MOSS, 0)]).toEqual([
    ["verified", 0],
    ["verified", 2],
  ]);
  expect(await check(GRIDS, 24)).toEqual(["retracted", 1]);
  const folder = join(process.env.PAPERGATE_CACHE, "references");
  for (const name of readdirSync(folder)) writeFileSync(join(folder, name), '{"version": 0, "works": []}');
  expect(await check(GRIDS, 0)).toEqual(["retracted", 2]);
});
