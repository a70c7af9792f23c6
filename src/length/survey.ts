import { isProse } from "../build/pdf/lines.ts";
import type { Page, Pdf } from "../build/pdf.ts";
import type { Node } from "../paper/latex/nodes.ts";
import type { Float, Paper, Passage, Section } from "../paper/model.ts";
import { lastAtOrBefore } from "../paper/source.ts";
import { Alignment, type Sighting } from "./alignment.ts";
import { captionAt, captionsOf } from "./captions.ts";
import { CLEAR_HEADING, headingMatcher, opensReferenceList } from "./headings.ts";
import type { Caption, Part } from "./landmarks.ts";
import { type Origin, ProseIndex } from "./prose-index.ts";
import { type Face, faceOf, isNextLine, type Row, rowsOf } from "./rows.ts";
import { isBibliography, mayBeHidden, type Scope } from "./scope.ts";

/** Below any heading's score, and above that of a line of prose. */
const LIST_SCORE: number = 2.5;
const PARAGRAPH_OF_PROSE: number = 4;
const PAGE_OF_PROSE: number = 40;
/** The rows that settle the type of the running text, before references and appendices can outweigh it. */
const FACE_ROWS: number = 400;

/** Where the source's sections, floats and prose were found in the PDF. */
export interface Survey {
  readonly pages: readonly Page[];
  readonly rows: readonly Row[];
  readonly face: Face;
  readonly starts: ReadonlyMap<Section, Row>;
  readonly captions: readonly (Caption & { readonly float: Float })[];
  readonly origins: ReadonlyMap<number, Origin>;
  readonly known: ReadonlyMap<number, Part>;
}

/** Reads pages until the back matter has clearly begun and each float of the body has been seen. */
export async function surveyPdf(paper: Paper, scope: Scope, pdf: Pdf): Promise<Survey> {
  const { sections } = paper;
  const prose = new ProseIndex(paper.passages);
  const matchers = sections.map((section) => ({ section, score: headingMatcher(section) }));
  const floats = new Map<Node, Float>(paper.floats.map((float) => [float.node, float]));
  const unseen = new Set(captionsOf(paper));
  const alignment = new Alignment();
  const pages: Page[] = [];
  const rows: Row[] = [];
  const captions: Survey["captions"][number][] = [];
  const origins = new Map<number, Origin>();
  const known = new Map<number, Part>();
  const firstExempt = sections.length - scope.backMatter.length;
  let face = faceOf([]);

  const sightingsAt = (row: Row): Sighting[] => {
    const sightings = matchers.flatMap(({ section, score }, index): Sighting[] => {
      const list = isBibliography(section) && opensReferenceList(rows, row, face) ? LIST_SCORE : 0;
      const best = Math.max(score(rows, row, face), list);
      return best > 0 ? [{ row: row.index, place: headingPlace(index), score: best, once: true }] : [];
    });
    const origin = prose.originOf(row.letters);
    if (!origin) return sightings;
    origins.set(row.index, origin);
    const part = partOf(origin.passage, floats, scope);
    if (part.kind !== "text") known.set(row.index, part);
    if (part.kind !== "text" || origin.passage.kind !== "paragraph") return sightings;
    const index = lastAtOrBefore(sections, origin.passage.nodeAt(0).order, (section) => section.node.order);
    // Text between `\appendix` and the first heading opens the appendix.
    const place = headingPlace(part.counted ? index : Math.max(index, firstExempt)) + 1;
    return [...sightings, { row: row.index, place, score: 1, once: false }];
  };

  while (pages.length < pdf.pageCount) {
    const page = await pdf.page(pages.length + 1);
    const fresh = rowsOf(page, rows.length);
    const settled = rows.length > FACE_ROWS || alignment.best().some(({ place }) => place >= headingPlace(firstExempt));
    pages.push(page);
    for (const row of fresh) rows.push(row);
    if (!settled) face = faceOf(rows);
    for (const row of fresh) {
      const caption = captionAt(rows, row, unseen);
      if (caption) {
        unseen.delete(caption);
        const { float, leads } = caption;
        const holdsText = float.kind !== "figure" && (float.kind !== "table" || float.tables.length > 0);
        captions.push({ row, float, leads, holdsText, counted: scope.countsFloat(float) });
      } else alignment.add(sightingsAt(row));
    }
    const floatsSeen = [...unseen].every(({ float }) => !scope.countsFloat(float));
    if (!pdf.rowAt && floatsSeen && isPastBody(alignment.best(), scope, firstExempt, fresh[0]?.index ?? 0)) break;
  }

  const chosen = alignment.best();
  for (const { row, place } of chosen) known.set(row, { kind: "text", counted: place < headingPlace(firstExempt) });
  const starts = pdf.rowAt ? exactStarts(sections, rows, pdf.rowAt) : startsOf(chosen, sections, rows, face);
  return { pages, rows, face, captions, origins, known, starts };
}

function exactStarts(
  sections: readonly Section[],
  rows: readonly Row[],
  rowAt: (offset: number) => number,
): Map<Section, Row> {
  return new Map(sections.map((section) => [section, rows[rowAt(section.node.start)] as Row]));
}

/** A section's prose has the place after its heading's; what stands before the first section has place 0. */
function headingPlace(sectionIndex: number): number {
  return 2 * sectionIndex + 1;
}

function sectionIndexAt(place: number): number {
  return Math.floor((place - 1) / 2);
}

/** The last section of the body was seen, then clear signs of the back matter, on a page before the newest. */
function isPastBody(chosen: readonly Sighting[], scope: Scope, firstExempt: number, newestPageRow: number): boolean {
  const back = chosen.filter(({ place }) => sectionIndexAt(place) >= firstExempt);
  const [first] = back;
  if (!first || first.row >= newestPageRow) return false;
  if (!chosen.some(({ place }) => sectionIndexAt(place) === firstExempt - 1)) return false;
  const passedOver = scope.backMatter.slice(0, sectionIndexAt(first.place) - firstExempt);
  const proseRows = back.filter(({ once }) => !once).length;
  if (!passedOver.every(mayBeHidden)) return proseRows >= PAGE_OF_PROSE;
  return proseRows >= PARAGRAPH_OF_PROSE || back.some(({ score }) => score >= CLEAR_HEADING);
}

function partOf(passage: Passage, floats: ReadonlyMap<Node, Float>, scope: Scope): Part {
  const first = passage.nodeAt(0);
  for (let node: Node | undefined = first; node; node = node.parent) {
    const float = floats.get(node);
    if (float) return { kind: "float", counted: scope.countsFloat(float) };
  }
  return { kind: passage.kind === "footnote" ? "footnote" : "text", counted: scope.counts(first) };
}

function startsOf(
  chosen: readonly Sighting[],
  sections: readonly Section[],
  rows: readonly Row[],
  face: Face,
): Map<Section, Row> {
  const starts = new Map<Section, Row>();
  for (const [at, { row, place, score, once }] of chosen.entries()) {
    const section = sections[sectionIndexAt(place)];
    if (!section || starts.has(section)) continue;
    const floor = (chosen[at - 1]?.row ?? -1) + 1;
    const opening = once ? row : paragraphStart(rows, row, floor);
    const start = rows[headingStart(rows, opening, floor, face, once && score !== LIST_SCORE)];
    if (start) starts.set(section, start);
  }
  return starts;
}

function paragraphStart(rows: readonly Row[], from: number, floor: number): number {
  let index = from;
  for (; index > floor; index--) {
    const above = rows[index - 1];
    if (!above || !isProse(above) || !isNextLine(above, rows[index])) break;
  }
  return index;
}

/** Takes in the line above, if it is "Chapter 3" over a title, or a heading whose words were not recognised. */
function headingStart(rows: readonly Row[], index: number, floor: number, face: Face, recognised: boolean): number {
  const above = rows[index - 1];
  if (index <= floor || !above || !isNextLine(above, rows[index], 4)) return index;
  const isLabel = /^(?:chapter|part|appendix|appendices)[a-z]{0,4}$/.test(above.letters);
  const standsOut = above.size > 1.08 * face.size || (above.font !== face.font && /^[\p{L}\d .]+$/u.test(above.text));
  return isLabel || (!recognised && standsOut) ? index - 1 : index;
}
