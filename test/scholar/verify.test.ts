// What real bibliographies hold, against what real indexes hold.
import { expect, test } from "vitest";
import { startScholar, verdictOn } from "../support/scholar.ts";
import { COLD, entryFor, GRIDS, INVENTED, MOSS, SIEVES } from "./works.ts";

async function said(entry: string, works) {
  const { outcome, faults, retracted, published } = await verdictOn(entry, (await startScholar(works)).scholar());
  return [outcome, ...faults.map(({ field }) => field), retracted && "retracted", published && "published"]
    .filter(Boolean)
    .join(" ");
}

const BY_DOI = { doi: GRIDS.doi };
const PREPRINT = { venue: undefined, doi: undefined, arxiv: "1801.01234", year: 2018 };
const AS_PREPRINT = { journal: "arXiv preprint arXiv:1801.01234", year: "2018" };

test.each([
  [
    "accents, initials and particles",
    { author: String.raw`M{\"u}ller, A. and Berg, B. van der and Dale, Jr., C.` },
    {},
  ],
  [
    "transliteration",
    { author: "A. Mueller and B. Vanderberg and A. Tsybakov" },
    { authors: ["Ann Müller", "Bo van der Berg", "A. Cybakov"] },
  ],
  ["others", { author: "Müller, Ann and others" }, {}],
  ["et al., typed", { author: "A. Müller et al." }, {}],
  ["commas for ands", { author: "A. Müller, B. van der Berg, C. Dale" }, {}],
  ["surname first, with no comma", { author: "Wang Wei and Li Na" }, { authors: ["Wei Wang", "Na Li"] }],
  ["a changed surname", { author: "Ann Novak and Bo van der Berg and Cy Dale" }, {}],
  ["a collaboration", { author: "{The Grid Collaboration}" }, {}],
  ["names in another script", { author: "王伟 and 李娜" }, { authors: ["Wei Wang", "Na Li"] }],
  ["a record with its first author only", {}, { authors: ["Ann Müller"] }],
  [
    "braces and math",
    { title: String.raw`{S}parse $\ell_1$ grids \& {CO$_2$} in \emph{E.~coli}` },
    { title: "Sparse ℓ1 grids &amp; CO<sub>2</sub> in <i>E. coli</i>" },
  ],
  ["a subtitle left out", {}, { subtitle: "a survey of methods and their limits" }],
  [
    "a subtitle that the record lacks",
    { title: "Gridkit: sparse grids for stiff reaction systems" },
    { title: "Gridkit" },
  ],
  [
    "a large team, whose revision has a new first author",
    { ...AS_PREPRINT, author: "Ann Müller and Cy Dale and others" },
    { ...PREPRINT, authors: ["Zed Young", "Ann Müller", "Cy Dale", ...Array(20).fill("Bo Chen")] },
  ],
  ["a changed word, in the same venue", { title: "Sparse grids for stiff chemical systems" }, {}],
  [
    "another form of a word, in another venue",
    { title: "Sparse grids for stiff reacting systems", journal: "Grid Letters" },
    {},
  ],
  ["online first", { year: "2018" }, {}],
  ["a translated title", { ...BY_DOI, title: "刚性反应系统的稀疏网格" }, {}],
  [
    "a long subtitle",
    { ...BY_DOI, title: "Thin lattices", subtitle: "on the electrodynamics of moving bodies" },
    { title: "Thin lattices" },
  ],
  [
    "only the journal version is indexed",
    { journal: "Int. Conf. on Machine Learning", year: "2015" },
    { venue: "Machine Learning" },
  ],
  ["no title, as in physics", { ...BY_DOI, title: undefined }, {}],
  [
    "a DOI as an escaped link",
    { title: undefined, doi: String.raw`https://doi.org/10.1234/GRIDS\_7.` },
    { doi: "10.1234/grids_7" },
  ],
  ["ACM's number that is no DOI", { doi: "10.5555/123.456" }, {}],
  ["a registrar that only doi.org knows", BY_DOI, { only: ["doi"] }],
  [
    "a conference paper with no DOI",
    { type: "inproceedings", journal: undefined, booktitle: "NeurIPS" },
    { doi: undefined, only: ["semantic-scholar"] },
  ],
  [
    "only the preprint is indexed, with an author less",
    { year: "2021" },
    { ...PREPRINT, authors: ["Bo van der Berg", "Ann Müller"] },
  ],
  ["only a reprint is indexed", { year: "1989" }, { venue: "Classic Papers in Chemistry" }],
  [
    "a preprint since renamed",
    { ...AS_PREPRINT, title: "Towards sparse grids for stiff equations in combustion" },
    PREPRINT,
  ],
  ["an arXiv number in eprint", { journal: undefined, title: undefined, eprint: "1801.01234v2" }, PREPRINT],
  [
    "an arXiv number in url",
    { type: "misc", journal: undefined, title: undefined, url: "https://arxiv.org/pdf/1801.01234.pdf" },
    PREPRINT,
  ],
  [
    "an old arXiv number in note",
    { journal: undefined, title: undefined, year: "1999", note: "arXiv:math.NA/9901001" },
    { ...PREPRINT, year: 1999, arxiv: "math/9901001" },
  ],
  [
    "a preprint whose note says where it appeared",
    { ...AS_PREPRINT, note: "Published in Ann. Grids" },
    { arxiv: "1801.01234" },
  ],
  [
    "software of another release",
    { type: "software", doi: "10.5281/zenodo.1", year: "2024", author: "Ida Jones" },
    { doi: "10.5281/zenodo.1" },
  ],
])("verified: %s", async (_name, fields, record) => {
  expect(await said(entryFor(GRIDS, fields), [MOSS, { ...GRIDS, ...record }])).toBe("verified");
});

test.each([
  ["a book", { type: "book", journal: undefined, publisher: "Small Press" }],
  ["a thesis", { type: "phdthesis", journal: undefined, school: "Somewhere" }],
  ["a report", { journal: "Technical Report TR-7" }],
  ["a web page", { type: "online" }],
  ["a blog, as an article", { journal: "Gridkit Blog" }],
  ["a company's paper, as an article", { journal: "Gridsoft" }],
  ["a workshop that does not say so", { journal: "ICML Invertible Grids and Flows" }],
  ["a Russian paper under an English title", { journal: "Zhurnal Setok", volume: "3", pages: "1--9" }],
  ["a course, with made-up pages", { journal: "COURSERA: Grids for all", volume: "4", pages: "26--31" }],
  ["a manuscript, with made-up pages", { journal: "Open Review", volume: "62", pages: "1--62" }],
  ["a model card", { title: "The Gridkit family model card", journal: "Gridsoft AI", volume: "1", pages: "1" }],
  ["a data set", { type: "dataset" }],
  ["a workshop paper", { type: "inproceedings", journal: undefined, booktitle: "ICML Workshop on Grids" }],
  ["to appear, with a DOI not yet registered", { note: "To appear", doi: "10.1234/soon" }],
  ["an anonymous submission", { author: "Anonymous" }],
  ["a corporate author", { author: "{World Grid Organization}" }],
  ["in German", { title: "Dünne Gitter für steife Reaktionssysteme" }],
  ["in Chinese", { title: "刚性反应系统的稀疏网格" }],
  ["translated from Russian", { note: "In Russian" }],
  ["old", { year: "1931" }],
  ["next year's", { year: `${new Date().getFullYear() + 1}` }],
  ["with an address of its own", { url: "https://example.org/paper.pdf" }],
  ["a book whose review is indexed", { type: "book", title: GRIDS.title }],
  ["a short title that others have used", { title: "Sparse grids", year: "1995" }],
])("not verifiable: %s", async (_name, fields) => {
  const works = [GRIDS, { ...MOSS, title: "Sparse grids" }];
  expect(await said(entryFor(GRIDS, { ...INVENTED, ...fields }), works)).toBe("not-verifiable");
});

test.each([
  ["another first author", { author: "Cy Dale and Ann Müller and Bo van der Berg" }, "mismatch author"],
  ["a stranger in an author's place", { ...BY_DOI, author: "Ann Müller and Ida Jones and Cy Dale" }, "mismatch author"],
  [
    "a wrong year at a conference",
    { title: SIEVES.title, author: "Gray, F.", journal: "Proc. NeurIPS", year: "2016" },
    "mismatch year",
  ],
  ["a real DOI and authors, and an invented title", { ...BY_DOI, title: INVENTED.title }, "mismatch doi"],
  ["a wrong year", { year: "2014", journal: "Ann. Appl. Grids" }, "mismatch year"],
  ["a wrong year, by DOI", { ...BY_DOI, year: "2022" }, "mismatch year"],
  ["another work's arXiv number", { eprint: SIEVES.arxiv }, "mismatch arxiv"],
  ["another work's DOI, which is retracted", { doi: COLD.doi }, "mismatch doi"],
  ["a book with another work's DOI", { ...INVENTED, type: "book", doi: MOSS.doi }, "mismatch doi"],
  [
    "a sister of a real paper",
    { title: "Sparse grids for stiff traffic systems", journal: "Traffic Letters" },
    "mismatch title",
  ],
  [
    "an invented work with a publisher's address",
    { ...INVENTED, url: "https://aclanthology.org/2019.acl-1.9" },
    "not-found",
  ],
  [
    "an invented preprint, so called in a note",
    { ...INVENTED, type: "misc", journal: undefined, note: "arXiv preprint" },
    "not-found",
  ],
  ["an invented title by real authors", { title: INVENTED.title }, "not-found"],
  ["an invented work with an invented DOI", { ...INVENTED, doi: "10.1234/none" }, "not-found doi"],
  ["an invented preprint with a real number", { ...INVENTED, journal: `arXiv:${SIEVES.arxiv}` }, "not-found arxiv"],
])("reported: %s", async (_name, fields, expected) => {
  expect(await said(entryFor(GRIDS, fields), [GRIDS, MOSS, SIEVES, COLD])).toBe(expected);
});

test("a record with only the name that leads the title is searched for by that name", async () => {
  const standIn = await startScholar([{ ...GRIDS, title: "Gridkit", only: ["crossref"] }]);
  standIn.interfere = ({ url }) =>
    url.searchParams.get("query.title")?.includes("sparse") ? { body: { message: { items: [] } } } : undefined;
  const entry = entryFor(GRIDS, { title: `Gridkit: ${GRIDS.title}` });
  expect((await verdictOn(entry, standIn.scholar())).outcome).toBe("verified");
});

test("a preprint by these authors under a wholly other title may have been renamed", async () => {
  const entry = entryFor(GRIDS, { ...AS_PREPRINT, title: INVENTED.title });
  expect(await said(entry, [{ ...GRIDS, ...PREPRINT }])).toBe("not-verifiable");
});

test("the DOI of a paper in German may stand beside its title in English", async () => {
  const original = { ...GRIDS, title: "Dünne Gitter für steife Reaktionssysteme" };
  expect(await said(entryFor(GRIDS, BY_DOI), [original])).toBe("not-verifiable");
});

test("Crossref's own record shows wrong authors even while an index is down", async () => {
  const standIn = await startScholar([GRIDS]);
  standIn.interfere = ({ service }) => (service === "semantic-scholar" ? { status: 429 } : undefined);
  const { faults } = await verdictOn(entryFor(GRIDS, { author: INVENTED.author }), standIn.scholar());
  expect(faults).toEqual([{ field: "author", how: "different" }]);
});

test("a DOI's retraction is reported although the entry's arXiv number cannot be checked", async () => {
  const standIn = await startScholar([COLD]);
  standIn.interfere = ({ service }) => (service === "arxiv" ? { status: 503 } : undefined);
  const verdict = await verdictOn(entryFor(COLD, { doi: COLD.doi, eprint: "1501.00001" }), standIn.scholar());
  expect(verdict).toMatchObject({ outcome: "verified", retracted: { doi: COLD.doi }, open: ["mismatch"] });
});

test("an erratum is not the work, and a chapter may carry its book's DOI", async () => {
  const erratum = { ...GRIDS, title: `Erratum: ${GRIDS.title}`, year: 2024, doi: "10.1234/erratum", retracted: 2024 };
  expect(await said(entryFor(GRIDS), [erratum, GRIDS])).toBe("verified");
  const book = { ...MOSS, title: "Handbook of Grids", type: "book" };
  const chapter = { type: "incollection", journal: undefined, booktitle: "Handbook of grids", doi: MOSS.doi };
  expect(await said(entryFor(GRIDS, chapter), [book])).toBe("not-verifiable");
});

test("OpenAlex reports a retraction, unless Crossref knows better; a retracted duplicate is not the work", async () => {
  const flagged = { ...COLD, only: ["openalex"] };
  expect(await said(entryFor(COLD), [flagged])).toBe("verified retracted");
  const standing = { ...COLD, retracted: undefined };
  expect(await said(entryFor(COLD), [flagged, { ...standing, title: "Untitled", only: ["crossref"] }])).toBe(
    "verified",
  );
  expect(await said(entryFor(COLD), [standing, { ...COLD, doi: "10.1234/twice" }])).toBe("verified");
});

test("a preprint's publication is found through Crossref where nothing links the two", async () => {
  expect(await said(entryFor(GRIDS, AS_PREPRINT), [{ ...GRIDS, ...PREPRINT }, GRIDS])).toBe("verified published");
});
