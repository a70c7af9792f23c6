import { expect, it } from "vitest";
import { exampleCiting } from "../../../src/audit/bib/cited.ts";
import { duplicateWork } from "../../../src/audit/bib/duplicate-work.ts";
import { missingField } from "../../../src/audit/bib/missing-field.ts";
import { runExample } from "../../support/rule-tester.ts";

const WORK = "author = {Ann One}, title = {Sparse grids}";

it.each([
  [`@article{a, ${WORK}, journaltitle = {J}, date = {2020}}`, "\\usepackage{biblatex}", undefined],
  [`@article{a, ${WORK}, journaltitle = {J}, date = {2020}}`, "", "year or journal"],
  ["@book{a, editor = {Ann One}, title = {T}, publisher = {P}, year = 2020}", "", undefined],
  ["@misc{a, title = {T}, eprint = {2001.00001}, year = 2020}", "", "author"],
  [`@phdthesis{a, ${WORK}, year = 2020}`, "", "school"],
  ["@IEEEtranBSTCTL{a, CTLuse_url = {no}}", "", undefined],
  ["@misc{a, title = {T}}\n@article{uncited, title = {U}}", "", undefined],
])("%s with %j lacks %s", async (library, preamble, missing) => {
  const { findings } = await runExample(missingField, { preamble, ...exampleCiting(library) });
  expect(findings.map(({ title }) => title)).toEqual(missing ? [`Entry "a" has no ${missing}`] : []);
});

it.each([
  [`${WORK}, year = 2020`, "author = {One, A.}, title = {Sparse {G}rids.}, year = 2020", 1],
  ["title = {On sparse grids}, doi = {10.1000/x}", "title = {Sparse grids}, doi = {https://doi.org/10.1000/X}", 1],
  ["title = {Grids}, doi = {10.1000/book}", "title = {Meshes}, doi = {10.1000/book}", 0],
  [`${WORK}, edition = 1`, `${WORK}, edition = 2`, 0],
  [`${WORK}, volume = 1`, `${WORK}, volume = 2`, 0],
  [WORK, "author = {Bo Two}, title = {Sparse grids}", 0],
  [WORK, "author = {Ann One}, title = {Sparse grids++}", 0],
])("%s and %s give %i duplicates", async (one, other, count) => {
  const { findings } = await runExample(duplicateWork, exampleCiting(`@book{a, ${one}}\n@book{b, ${other}}`, "a,b"));
  expect(findings).toHaveLength(count);
});
