import { groupBy } from "../../src/base/collections.ts";
import type { Stretch } from "../../src/model/grounding/folding.ts";
import { manuscriptOf } from "../../src/paper/manuscript.ts";
import type { Paper } from "../../src/paper/model.ts";
import { readPaper } from "../../src/paper/read.ts";
import { placeOf, type Span, sourceOf } from "../../src/paper/source.ts";
import { editedWorkspace } from "../../src/paper/workspaces.ts";
import { shuffled } from "../eval/shuffle.ts";
import { type Edits, ERROR_KINDS } from "./errors.ts";

/** Errors that stand closer than this, in characters, could not be told apart by a quote. */
const LEAST_DISTANCE: number = 60;

export interface PlantedError {
  readonly kind: string;
  readonly description: string;
  /** The words that it changed, in the manuscript of the planted paper. */
  readonly places: readonly Stretch[];
}

/** Takes the kinds in turn, so that each is there before any is there twice. */
function chooseErrors(paper: Paper, count: number, seed: string): { kind: string; edits: Edits }[] {
  const offers = Object.entries(ERROR_KINDS).map(([kind, find]) => ({
    kind,
    left: shuffled(find(paper), seed + kind),
  }));
  const chosen: { kind: string; edits: Edits }[] = [];
  const isNear = (a: Span, b: Span): boolean => a.file === b.file && Math.abs(a.start - b.start) < LEAST_DISTANCE;
  const isFree = (edits: Edits): boolean =>
    !chosen.some((other) => other.edits.some(({ at }) => edits.some((edit) => isNear(at, edit.at))));
  for (let before = -1; chosen.length > before; ) {
    before = chosen.length;
    for (const { kind, left } of offers) {
      const edits = chosen.length < count ? left.find(isFree) : undefined;
      if (edits) chosen.push({ kind, edits });
    }
  }
  return chosen;
}

export async function plantErrors(
  paper: Paper,
  count: number,
  seed: string,
): Promise<{ planted: Paper; errors: PlantedError[] }> {
  const chosen = chooseErrors(paper, count, seed);
  const contents = new Map<string, Buffer>();
  const moved = new Map<Span, Stretch>();
  for (const [file, edits] of groupBy(
    chosen.flatMap(({ edits }) => edits),
    ({ at }) => at.file,
  )) {
    let [text, from] = ["", 0];
    for (const { at, text: added } of edits.toSorted((a, b) => a.at.start - b.at.start)) {
      text += file.text.slice(from, at.start) + added;
      moved.set(at, { start: text.length - added.replace(/^\. /, "").length, end: text.length });
      from = at.end;
    }
    contents.set(file.path, Buffer.from(text + file.text.slice(from)));
  }
  const planted = await readPaper(editedWorkspace(paper.workspace, contents), paper.main.path);
  const manuscript = manuscriptOf(planted);
  const words = [...manuscript.text.matchAll(/\\[a-zA-Z]+|[^\s\\]/g)].map(({ 0: word, index }) => ({
    stretch: { start: index, end: index + word.length },
    span: manuscript.spanOf(index, index + word.length),
  }));
  const stretchesAt = (at: Span): Stretch[] => {
    const { start, end } = moved.get(at) as Stretch;
    return words
      .filter(({ span }) => span.file.path === at.file.path && start <= span.start && span.start < end)
      .map(({ stretch }) => stretch);
  };
  const errors = chosen.map(({ kind, edits }) => ({
    kind,
    description: `${placeOf(edits[0].at)}: ${sourceOf(edits[0].at)} → ${edits[0].text}`,
    places: edits.flatMap(({ at }) => stretchesAt(at)),
  }));
  return { planted, errors };
}
