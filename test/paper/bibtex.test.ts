import { parse } from "@retorquere/bibtex-parser";
import { expect, test } from "vitest";
import { placeOf } from "../../src/paper/source.ts";
import { paperOf } from "../support/paper.ts";

async function bibliographyOf(text: string, preamble = "") {
  return (await paperOf({ preamble, body: "\\bibliography{refs}", files: { "refs.bib": text } })).bibliography;
}

const LIBRARY = `@string{conf = "Made-up Conference"}
@comment{not an entry}
Text between entries, a@b.org.
@InProceedings{One:2020,
  Title = {Nested {Braces} and
           a "quote"},
  booktitle = "Proc. " # conf,
  year = 2020,
}
@misc(two, note = "write to x@misc{y} or (z)") @book{three, title = {T}}
`;

test("keys and fields agree with another parser", async () => {
  const bibliography = await bibliographyOf(LIBRARY);
  const { entries } = parse(LIBRARY.replace(/^Text between.*/m, ""), { raw: true, sentenceCase: false });
  expect([...bibliography.keys()]).toEqual(entries.map(({ key }) => key));
  const fields = bibliography.entry("one:2020")?.fields;
  expect(fields?.get("booktitle")?.value).toBe(entries[0].fields.booktitle);
  expect(fields?.get("title")?.value).toBe('Nested {Braces} and a "quote"');
  expect(placeOf(fields?.get("year") ?? expect.unreachable())).toBe("refs.bib:8");
});

test.each([
  ["a missing comma", "@misc{a,\n title = {T}\n year = 2020}", "refs.bib:2", /comma/],
  ["an open value", "@misc{a,\n title = {T{,\n year = 2020}", "refs.bib:2", /not closed/],
  ["a comment", "@misc{a,\n title = {T},\n % year = 2020\n}", "refs.bib:3", /comment/],
  ["no end", "@misc{a,\n title = {T},\n", "refs.bib:1", /no closing/],
])("%s is placed, and the next entry is still read", async (_, broken, place, message) => {
  const bibliography = await bibliographyOf(`${broken}\n@misc{b, title = {B}}`);
  const [problem] = bibliography.entry("a")?.problems ?? [];
  expect([placeOf(problem), problem.message]).toEqual([place, expect.stringMatching(message)]);
  expect(bibliography.entry("b")?.fields.get("title")?.value).toBe("B");
});

test("Biber knows comments and aliases; BibTeX knows neither", async () => {
  const text = "% @misc{old, title = {O}}\n@misc{new, ids = {alias},\n % a remark\n title = {N}}";
  const [biber, bibtex] = [await bibliographyOf(text, "\\usepackage{biblatex}"), await bibliographyOf(text)];
  expect([biber.has("old"), biber.has("alias"), biber.has("NEW"), biber.entry("new")?.problems]).toEqual([
    false,
    true,
    false,
    [],
  ]);
  expect([bibtex.has("old"), bibtex.has("alias"), bibtex.has("NEW")]).toEqual([true, false, true]);
});

test("a database written by filecontents", async () => {
  const preamble = "\\begin{filecontents}{\\jobname.bib}\n@misc{k, title = {T}}\n\\end{filecontents}";
  const { bibliography } = await paperOf({ preamble, body: "\\bibliography{\\jobname}" });
  expect([bibliography.complete, bibliography.has("k")]).toEqual([true, true]);
});

test("a library is shared between readings only while its bytes are the same", async () => {
  const read = async (key: string) =>
    (await paperOf({ body: "\\bibliography{r}", files: { "r.bib": `@misc{${key},}` } })).bibliography;
  const [first, again, changed] = [await read("a"), await read("a"), await read("b")];
  expect(again.files[0].heads).toBe(first.files[0].heads);
  expect([[...first.keys()], [...changed.keys()]]).toEqual([["a"], ["b"]]);
});
