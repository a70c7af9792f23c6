import { PapergateError } from "../../base/errors.ts";
import { clipped } from "../../base/wording.ts";
import type { Paper } from "../../paper/model.ts";
import { type ByteEdit, SavedFile } from "../../paper/saved-file.ts";
import type { SourceFile } from "../../paper/source.ts";

/** Replaces `anchor`, which must stand exactly once in the file, or in `line` if that is given. */
export interface AnchoredEdit {
  readonly file: string;
  readonly line?: number;
  readonly anchor: string;
  readonly text: string;
}

/** An edit that cannot be made. The others are not affected. */
export class EditRefused extends PapergateError {
  override readonly name: string = "EditRefused";
}

/** They are read as settings or run as code. */
export function isProtected(path: string): boolean {
  return /(^|\/)\.git(hub)?\/|(^|\/)\.?latexmkrc$|^\/|(^|\/)\.\.(\/|$)/i.test(path.replaceAll("\\", "/"));
}

export function sourceNamed(paper: Paper, path: string): SourceFile | undefined {
  return [...paper.sources, ...paper.bibliography.files.map(({ source }) => source)].find((one) => one.path === path);
}

/** The files after these edits, each in its own encoding and with its own line ends. */
export function contentsAfter(paper: Paper, edits: readonly AnchoredEdit[]): Map<string, Buffer> {
  const files = new Map<string, { saved: SavedFile; edits: ByteEdit[] }>();
  for (const edit of edits) {
    const source = sourceNamed(paper, edit.file);
    if (source === undefined) throw new EditRefused(`${edit.file} is not one of the paper's LaTeX or BibTeX files.`);
    const file = files.get(edit.file) ?? {
      saved: new SavedFile(Buffer.from(paper.workspace.read(edit.file)), source),
      edits: [],
    };
    files.set(edit.file, file);
    const start = placeOf(edit, source);
    const placed = file.saved.editFor(
      source.positionAt(start),
      source.positionAt(start + edit.anchor.length),
      edit.text,
    );
    if (placed === undefined) throw new EditRefused(`The encoding of ${edit.file} cannot hold the new text.`);
    if (file.edits.some((other) => other.start < placed.end && placed.start < other.end))
      throw new EditRefused(`It overlaps another edit in ${edit.file}.`);
    file.edits.push(placed);
  }
  return new Map([...files].map(([path, file]) => [path, file.saved.with(file.edits)]));
}

function placeOf({ file, line, anchor }: AnchoredEdit, source: SourceFile): number {
  const { start, end } = line === undefined ? { start: 0, end: source.text.length } : source.lineSpan(line);
  const text = source.text.slice(start, end);
  const at = anchor === "" ? -1 : text.indexOf(anchor);
  if (at >= 0 && !text.includes(anchor, at + 1)) return start + at;
  throw new EditRefused(`"${clipped(anchor, 60)}" ${at < 0 ? "is not" : "stands more than once"} in ${file}.`);
}
