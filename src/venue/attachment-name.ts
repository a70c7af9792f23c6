// An attachment that is a file of its own often has no heading: only the file's name says what it is.
import { posix } from "node:path";
import type { Paper } from "../paper/model.ts";
import type { Agency, AgencySection } from "./agency.ts";
import { levelOf, type Sighting, sightingsOf } from "./form-headings.ts";

/** What authors add to a name, as in "aims_v2_final (1)". */
const VERSION: RegExp = /^(v?\d+|final|draft|new|revised|clean|page)$/;

function wordsOf(name: string): string[] {
  const spaced = name.normalize().replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ");
  return spaced.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** "Lee_R01_SpecificAims_v2.pdf" ends in the title "Specific Aims". */
function isNamedFor(path: string, { title, also, fileNames }: AgencySection): boolean {
  const words = wordsOf(posix.parse(path).name);
  while (VERSION.test(words.at(-1) ?? "")) words.pop();
  const endings = new Set(words.map((_, at) => words.slice(at).join("")));
  return [title, ...also, ...fileNames].some((wording) => endings.has(wordsOf(wording).join("")));
}

/** The attachments that the main file's name says it holds. None where the proposal is uploaded whole. */
export function namedAttachments({ main, sectionFolder }: Paper, { sections }: Agency): AgencySection[] {
  if (sectionFolder !== undefined || !sections.some(({ required }) => required === "attachment")) return [];
  return sections.filter((section) => section.required !== "yes" && isNamedFor(main.path, section));
}

/** The one attachment that the whole document is, by its name, unless the headings say otherwise. */
export function wholeFileAttachment(
  paper: Paper,
  agency: Agency,
  parts: readonly Sighting[],
): AgencySection | undefined {
  const [own, second] = namedAttachments(paper, agency);
  if (!own || second || own.headingOptional || paper.passages.length === 0) return undefined;
  if (parts.some(({ section }) => section !== own && section.required !== "no")) return undefined;
  // "carbon-budget.tex" with a section on Broader Impacts is no budget.
  const inner = agency.sections.flatMap(({ sections }) => sections);
  const seen = inner.map((section) => sightingsOf(paper, section)).filter((sightings) => sightings.length > 0);
  if (own.required === "no") return seen.length > 0 ? undefined : own;
  // A summary may touch on each of them, but not in sections of their own.
  const headed = seen.filter((sightings) => sightings.some((each) => (levelOf(paper, each) ?? 9) <= 2));
  return headed.length > 1 && headed.length === inner.length ? undefined : own;
}
