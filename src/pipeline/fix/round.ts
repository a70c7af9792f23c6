import { lazy } from "../../base/collections.ts";
import type { Edit, Finding } from "../../findings/finding.ts";
import type { Paper } from "../../paper/model.ts";
import { type ByteEdit, SavedFile } from "../../paper/saved-file.ts";

/** Fixes that can be made together, and the files that they give. */
export interface Round {
  readonly applied: Finding[];
  readonly contents: ReadonlyMap<string, Buffer>;
}

/** A fix is taken whole or not at all. One that so much as touches an earlier one is left: the two may interact. */
export function roundOf(paper: Paper, findings: readonly Finding[]): Round {
  const sources = [...paper.sources, ...paper.bibliography.files.map(({ source }) => source)];
  const files = new Map(
    sources.map((source) => {
      const saved = lazy(() => new SavedFile(Buffer.from(paper.workspace.read(source.path)), source));
      return [source.path, { saved, edits: [] as ByteEdit[] }];
    }),
  );
  const applied: Finding[] = [];
  for (const { finding, edits } of safeFixesInOrder(findings)) {
    const placed = edits.flatMap(({ file, line, column, end_line, end_column, text }) => {
      const target = files.get(file);
      const edit = target?.saved().editFor({ line, column }, { line: end_line, column: end_column }, text);
      return target && edit && edit.start > (target.edits.at(-1)?.end ?? -1) ? [{ target, edit }] : [];
    });
    if (placed.length < edits.length) continue;
    for (const { target, edit } of placed) target.edits.push(edit);
    applied.push(finding);
  }
  const changed = [...files].filter(([, { edits }]) => edits.length > 0);
  return { applied, contents: new Map(changed.map(([path, { saved, edits }]) => [path, saved().with(edits)])) };
}

function safeFixesInOrder(findings: readonly Finding[]): { finding: Finding; edits: Edit[] }[] {
  const byPlace = (a: Edit, b: Edit): number => a.line - b.line || a.column - b.column;
  return findings
    .flatMap((finding) => (finding.fix?.safe ? [{ finding, edits: finding.fix.edits.toSorted(byPlace) }] : []))
    .sort((a, b) => byPlace(a.edits[0] as Edit, b.edits[0] as Edit));
}
