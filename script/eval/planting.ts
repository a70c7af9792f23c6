import { groupBy } from "../../src/base/collections.ts";
import type { Paper } from "../../src/paper/model.ts";
import type { SourceFile, Span } from "../../src/paper/source.ts";
import { citedKeys, type FaultKind, fitsPaper, piecesOf, type Version } from "./faults.ts";
import { shuffled } from "./shuffle.ts";

export interface Plant {
  readonly rule: string;
  readonly wording: string;
  readonly site: Span;
}

/** A copy of the paper's files, and the lines on which each fault or twin came to stand. */
export interface Copy {
  readonly texts: ReadonlyMap<string, string>;
  readonly lines: ReadonlyMap<Plant, ReadonlySet<number>>;
}

/** One fault of each kind, each on a line of its own. A short paper takes as many as it has room for. */
export function choosePlants(paper: Paper, kinds: readonly FaultKind[], seed: string): Plant[] {
  const sites = shuffled(sitesOf(paper), seed);
  const fitting = shuffled(
    kinds.filter((kind) => fitsPaper(kind, paper)),
    seed,
  );
  return fitting.slice(0, sites.length).map(({ rule, wordings }, index) => {
    const [cite = "", other = ""] = shuffled(citedKeys(paper), seed + rule);
    const id = `Q${String.fromCharCode(97 + Math.floor(index / 26), 97 + (index % 26))}`;
    const wording = (shuffled(wordings, seed + rule)[0] as string)
      .replaceAll("@ID", id)
      .replaceAll("@CITE", () => cite)
      .replaceAll("@OTHER", () => other);
    return { rule, wording, site: sites[index] as Span };
  });
}

/** Where a sentence starts inside a paragraph of the main body, outside any command, environment or macro. */
function sitesOf(paper: Paper): Span[] {
  const starts = paper.passages
    .filter(({ kind, section }) => kind === "paragraph" && section?.role === "body")
    .flatMap((passage) =>
      [...passage.text.matchAll(/(?<=[a-z]{4}\. )[A-Z]/g)].flatMap(({ index }) => {
        const { parent, call, maybe } = passage.nodeAt(index);
        return parent === paper.document && call === undefined && !maybe ? [passage.spanOf(index, index + 1)] : [];
      }),
    );
  const byLine = groupBy(starts, ({ file, start }) => `${file.path}:${file.positionAt(start).line}`);
  return [...byLine.values()].flatMap((inLine) => inLine.slice(0, 1));
}

export function copyWith(plants: readonly Plant[], version: Version): Copy {
  const texts = new Map<string, string>();
  const lines = new Map<Plant, Set<number>>();
  for (const [file, inFile] of groupBy(plants, ({ site }): SourceFile => site.file)) {
    let [text, from, line] = ["", 0, 1];
    const append = (more: string): void => {
      text += more;
      line += more.split("\n").length - 1;
    };
    for (const plant of inFile.toSorted((a, b) => a.site.start - b.site.start)) {
      append(file.text.slice(from, plant.site.start));
      from = plant.site.start;
      const marked = new Set<number>();
      for (const piece of piecesOf(plant.wording, version)) {
        const first = line;
        append(piece.text);
        if (piece.isMarked) for (let at = first; at <= line; at++) marked.add(at);
      }
      append(" ");
      lines.set(plant, marked);
    }
    texts.set(file.path, text + file.text.slice(from));
  }
  return { texts, lines };
}
