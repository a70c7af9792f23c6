// The words of the reply.
import { MOST_CHARACTERS as ABSTRACT_CHARACTERS } from "../../audit/arxiv/abstract.ts";
import { counted, listed } from "../../base/wording.ts";
import type { Build } from "../../build/build.ts";
import { type Span, sourceOf } from "../../paper/source.ts";
import type { Pen } from "../pen.ts";
import type { Abstract } from "./abstract.ts";
import type { Difference } from "./compare.ts";
import type { Package } from "./package.ts";
import type { Removal } from "./strip/strip.ts";

const MOST_ROWS: number = 60;
const REMOVALS: Readonly<Record<Removal, readonly [string, string]>> = {
  comment: ["comment", "comments"],
  "comment environment": ["comment environment", "comment environments"],
  iffalse: ["\\iffalse block", "\\iffalse blocks"],
  "switched off": ["branch that is switched off", "branches that are switched off"],
  argument: ["unprinted note or argument", "unprinted notes or arguments"],
  tail: ["passage after the end of a file", "passages after the end of a file"],
};

export function sizeOf({ length }: Uint8Array): string {
  return length < 1_000_000 ? `${Math.ceil(length / 1_000)} kB` : `${(length / 1_000_000).toFixed(1)} MB`;
}

export function shortened(pen: Pen, items: readonly string[]): string {
  const rest = items.length - MOST_ROWS;
  return pen.bullets(rest > 0 ? [...items.slice(0, MOST_ROWS), `and ${rest} more`] : items);
}

export function buildErrors(pen: Pen, { messages }: Build, hasPlaces: boolean): string {
  const errors = messages.filter(({ kind }) => kind === "error").slice(0, 3);
  return pen.bullets(
    errors.map(({ file, line = 1, text }) => {
      const place = file === undefined ? "" : hasPlaces ? pen.place(file, line) : pen.code(file);
      return `${place}${place && ": "}${pen.text(text, 300)}`;
    }),
  );
}

export function differenceBlocks(pen: Pen, { page, original, rebuilt }: Difference): string[] {
  const shown = (line: string): string => line || "(no further line)";
  return [
    `The text first differs on page ${page}:`,
    pen.block(`Original: ${shown(original)}\nRebuilt:  ${shown(rebuilt)}`),
  ];
}

export function removalBlocks(pen: Pen, { removed, untouched }: Package, notes: readonly Span[]): string[] {
  const counts = (Object.keys(REMOVALS) as Removal[])
    .filter((kind) => removed[kind] > 0)
    .map((kind) => pen.text(counted(removed[kind], ...REMOVALS[kind])));
  const places = notes.map(
    (note) => `${pen.place(note.file.path, note.file.positionAt(note.start).line)} ${pen.code(sourceOf(note), 120)}`,
  );
  const names = untouched.slice(0, 5).map((path) => pen.code(path));
  const more = untouched.length > names.length ? [`${untouched.length - names.length} more`] : [];
  return [
    counts.length > 0 ? `Removed ${listed(counts)}.` : "",
    notes.length > 0
      ? `Removed ${counted(notes.length, "note")} that showed in the PDF. The comparison is with the original minus ${notes.length === 1 ? "it" : "these"}:`
      : "",
    shortened(pen, places),
    names.length > 0
      ? `Listings and data are as they were, with any remarks in them: ${listed([...names, ...more])}.`
      : "",
  ];
}

export function abstractCautions(pen: Pen, abstract: Abstract | undefined): string[] {
  if (abstract === undefined) return ["No abstract was found, and arXiv's form needs one."];
  const excess = abstract.text.length - ABSTRACT_CHARACTERS;
  const foreign = [...new Set(abstract.text.match(/\P{ASCII}/gu))].slice(0, 8);
  const shown = (items: readonly string[]): string => listed(items.map((item) => pen.code(item)));
  return [
    ...(excess > 0 ? [`The abstract is ${counted(excess, "character")} too long for arXiv's form.`] : []),
    ...(foreign.length > 0 ? [`arXiv's form takes only ASCII: replace ${shown(foreign)} in the abstract.`] : []),
    ...(abstract.doubtful.length > 0
      ? [`Check the abstract's text where the source has ${shown(abstract.doubtful)}: plain text cannot say the same.`]
      : []),
  ];
}

export function abstractBlocks(pen: Pen, { text }: Abstract, link: string): string[] {
  const [length, limit] = [text.length, ABSTRACT_CHARACTERS].map((count) => count.toLocaleString("en-US"));
  return [`The abstract has ${length} of the ${limit} characters that arXiv takes: ${link}`, pen.block(text)];
}

export function contentsBlock(pen: Pen, { files }: Package): string {
  const rows = [...files].map(([path, content]) => [path, sizeOf(content)]);
  const rest = rows.length - MOST_ROWS;
  return pen.fold("Files in the zip", [
    pen.table(["File", "Size"], rows.slice(0, MOST_ROWS)),
    rest > 0 ? `And ${rest} more.` : "",
  ]);
}
