import { expect, test } from "vitest";
import { audit } from "../../src/pipeline/audit.ts";
import { folderWith } from "../support/folder.ts";
import { audited, config, han } from "./forms.ts";

const latex = (body: string) => `\\documentclass{article}\n\\begin{document}\n${body}\n\\end{document}\n`;
const TEXT = "Floods come fast. ".repeat(300);
const STRATEGY = ["Significance", "Innovation", "Approach"].map((title) => `\\section{${title}}\n${TEXT}\n`).join("");
const titles = ({ length }: { length: { sections: readonly { title: string }[] } }) =>
  length.sections.map(({ title }) => title);

test.each([
  ["nih-r21", "aims.tex", "Specific Aims"],
  ["nih-r01", "Lee_R01_SpecificAims_v2.tex", "Specific Aims"],
  ["nih-r01", "budget_justification.tex", "budget_justification"],
  ["nsf", "summary.tex", "Project Summary"],
  ["erc", "PartB2-final.tex", "Part II of the Scientific Proposal"],
])("for %s, %s is known by its name", async (venue, name, title) => {
  const paper = await audited({ [name]: latex(`${TEXT}\n\\section{Overview}\n${TEXT}`) }, { venue });
  expect(titles(paper)).toEqual([title]);
  expect(paper.of("proposal/section-missing")).toEqual([]);
});

test.each(["carbon-budget.tex", "with-aims.tex"])("headings overrule the name %s", async (name) => {
  const paper = await audited({ [name]: latex(STRATEGY) }, { venue: "nih-r01" });
  expect(titles(paper)).toEqual(["Research Strategy"]);
});

test("a text that nothing shows to be the Research Strategy only warns", async () => {
  expect((await audited({ "main.tex": latex(TEXT) }, { venue: "nih-r01" })).blockers).toEqual([]);
  expect((await audited({ "strategy.tex": latex(TEXT) }, { venue: "nih-r01" })).blockers).toHaveLength(3);
});

test("every limited attachment of a folder is audited, and none twice", async () => {
  const papersOf = async (venue: string, files: Record<string, string>) =>
    (await audit({ cwd: folderWith(files), venue })).report.papers;
  const mains = async (venue: string, files: Record<string, string>) =>
    (await papersOf(venue, files)).map(({ main }) => main).sort();
  const short = latex("Floods come fast.");
  const files = { "main.tex": latex(STRATEGY), "aims.tex": short, "old/aims.tex": short, "budget.tex": short };
  expect(await mains("nih-r21", files)).toEqual(["aims.tex", "main.tex"]);
  const whole = latex(`\\section{Specific Aims}\nA.\n${STRATEGY}`);
  expect(await mains("nih-r21", { ...files, "main.tex": whole })).toEqual(["main.tex"]);
  expect(await mains("erc", { "B1.tex": latex(STRATEGY), "B2.tex": latex(STRATEGY) })).toEqual(["B1.tex", "B2.tex"]);
  const [unsure] = await papersOf("nih-r21", { ...files, "aims_v2.tex": short });
  expect(unsure?.assumptions.join()).toContain('"Specific Aims" was not checked');
});

test("references under a bold line are not counted", async () => {
  const list = "\n\n\\textbf{Literature Cited}\n\n1. A. Lee. Floods. 2020.";
  const nih = await audited({ "main.tex": latex(STRATEGY + list) }, { venue: "nih-r21" });
  const plain = await audited({ "main.tex": latex(STRATEGY) }, { venue: "nih-r21" });
  expect(nih.length.sections[0]?.words).toBe(plain.length.sections[0]?.words);
  const text = `**（一）立项依据**\n\n${han(50)}\n\n**参考文献**\n\n[1] 某人. 书. 2020.\n\n**（二）研究内容**\n\n${han(70)}`;
  const nsfc = await audited({ "a.md": text }, { venue: "nsfc" });
  expect(nsfc.length.sections.map(({ words }) => words)).toEqual([50, 70]);
});

test.each(["\\c{s}i", "si", "și"])("a heading may have other accents: %s", async (word) => {
  const own = config({ agencies: { own: { sections: ["Metode și impact"] } }, papers: [{ venue: "own" }] });
  const paper = await audited({ ...own, "main.tex": latex(`\\section{Metode ${word} impact}\nText.`) });
  expect(paper.venue).toBe("own");
  expect(paper.blockers).toEqual([]);
});

test("a finding in Markdown speaks of neither a PDF nor LaTeX", async () => {
  const { blockers } = await audited({ "a.md": "# A\n\nSee @fig:none. TODO\n\n![Map](a.md){#fig:other}\n" });
  expect(blockers.map(({ rule }) => rule)).toEqual(expect.arrayContaining(["refs/undefined", "draft/todo"]));
  expect(blockers.map(({ title, explanation }) => title + explanation).join()).not.toMatch(/PDF|\\label|\?\?/);
});

test.each([
  ["nih-r21", "Specific Aims", "\\section*{Aim 1}\nTwo words.\n\\newpage\n", STRATEGY],
  ["nih-r21", "Specific Aims", "\\textbf{Innovation.} Two words.\n\\clearpage\n", STRATEGY],
  [
    "nsf",
    "Project Summary",
    "\\section*{Overview}\nTwo words.\n\\newpage\n",
    `${STRATEGY}\\section{Broader Impacts}A.`,
  ],
])("for %s, a new page ends the %s, whatever headings it has", async (venue, title, own, rest) => {
  const paper = await audited({ "main.tex": latex(`\\section*{${title}}\n${own}${rest}`) }, { venue });
  expect(paper.length.sections.map(({ words }) => Math.min(words, 100))).toEqual([expect.closeTo(3, -1), 100]);
  expect(paper.length.sections[0]?.words).toBeGreaterThan(1);
  expect(paper.of("proposal/section-missing")).toEqual([]);
});

test("a new page inside the Research Strategy does not start it", async () => {
  const body = `\\section{Specific Aims}\nA.\n${STRATEGY.replace("\\section{Innovation}", "\\newpage$&")}`;
  expect((await audited({ "main.tex": latex(body) }, { venue: "nih-r21" })).blockers).toEqual([]);
});

test.each([
  ["研究基础与工作条件", "\\section{研究基础和工作条件}"],
  ["Innovation", "\\section{Innovations}"],
  ["Project Summary", "\\begin{center}{\\bf CAREER: Floods}\\\\[2pt] {\\large Project Summary}\\end{center}"],
])("%s may be typed %s", async (title, typed) => {
  const own = config({ agencies: { own: { sections: [title] } }, papers: [{ venue: "own" }] });
  expect((await audited({ ...own, "main.tex": latex(`${typed}\n\nText.`) })).blockers).toEqual([]);
});
