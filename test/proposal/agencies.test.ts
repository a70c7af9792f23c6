import { expect, test } from "vitest";
import { parseDataFile } from "../../src/base/data-file.ts";
import { SourceFile } from "../../src/paper/source.ts";
import { parseConfig } from "../../src/pipeline/config-file.ts";
import { agencyById, agencyIds } from "../../src/venue/agencies.ts";
import { agencyFileSchema } from "../../src/venue/agency-schema.ts";
import { checkVenueId } from "../../src/venue/catalogue.ts";
import { audited, config } from "./forms.ts";

test("every listed id leads to its agency", () => {
  for (const id of agencyIds()) expect(agencyById(id)?.id).toMatch(new RegExp(`^${id}(-\\d{4})?$`));
  expect(agencyById("nsfc")).toMatchObject({ id: "nsfc-2026", family: "nsfc", limit: { most: 30 } });
  expect(agencyById("nsfc-2025")?.limit).toBeUndefined();
  expect(agencyById("nsfc-2027")?.borrowedFrom).toBe("NSFC 2026");
});

test.each([
  ["NSFC 2026", 'Did you mean "nsfc-2026"?'],
  ["nih", "nih-r01 or nih-r21"],
  ["nih-ro1", 'Did you mean "nih-r01"?'],
  ["uefiscdi", 'define your own under "agencies"'],
])("the venue %s gets advice", (id, advice) => {
  expect(checkVenueId(id)).toContain(advice);
});

test("a data file must list each source that it names", () => {
  const text =
    "version: 1\nsources: {a: A}\nschemes:\n  - ids: [x]\n    name: X\n    standing: official\n    source: b\n";
  expect(() => parseDataFile("x.yml", text, agencyFileSchema())).toThrow(/x.yml:7.*"b" is not listed/);
});

test.each([
  ["limt: 3 pages", /:3: Unknown key "limt". Did you mean "limit"/],
  ["limit: 15", /:3: limit needs a unit, as in "15 pages"/],
  ["limit: fifteen pages", /:3: limit: expected an amount such as/],
  ["sections:\n      - limit: 2 pages", /:4: The key "title" is missing/],
  ["sections:\n      - title: Aims\n        advise: 2 pages", /:5: Unknown key "advise". Did you mean "advised"/],
  ["sections:\n      - title: Aims\n        required: maybe", /:5: required must be yes, expected/],
])("the config's agency with %j is refused", (lines, message) => {
  expect(() => parseConfig(new SourceFile("c.yml", `agencies:\n  own:\n    ${lines}\n`))).toThrow(message);
});

test("an agency from the config has its sections and limits checked", async () => {
  const sections = [{ title: "Rezumat", limit: "5 words" }, "Metodologie", { title: "Buget", required: false }];
  const paper = await audited({
    "main.tex":
      "\\documentclass{article}\\begin{document}\\section{Rezumat}Unu doi trei patru cinci șase.\\section{Echipa}Nu se numără aici.\\end{document}",
    ...config({ agencies: { uefiscdi: { name: "UEFISCDI PCE", sections } }, papers: [{ venue: "uefiscdi" }] }),
  });
  expect(paper.blockers.map(({ title }) => title).sort()).toEqual([
    "Rezumat is 1 word over the limit of 5 words",
    'UEFISCDI PCE requires "Metodologie", which is missing',
  ]);
});
