// Notes between authors that show in the PDF. Taking them out changes the text, so it comes before the first build.
import { MARGIN } from "../../../audit/draft/name-tags.ts";
import { notesOf } from "../../../audit/draft/notes.ts";
import { isDisabledTodo } from "../../../audit/draft/package-notes.ts";
import { groupBy } from "../../../base/collections.ts";
import type { MacroCall, Node } from "../../../paper/latex/nodes.ts";
import { ancestor } from "../../../paper/latex/tree.ts";
import type { Paper } from "../../../paper/model.ts";
import { readPaper } from "../../../paper/read.ts";
import { type Span, sourceOf } from "../../../paper/source.ts";
import { editedWorkspace } from "../../../paper/workspaces.ts";
import { outermost, type Splice, spliced } from "../splice.ts";
import { cutNeatly, withEmptiedLines } from "./cut.ts";

export interface WithoutNotes {
  readonly paper: Paper;
  /** Where they stood in the original. */
  readonly notes: readonly Span[];
}

export async function withoutPrintedNotes(paper: Paper): Promise<WithoutNotes> {
  const byFile = [...groupBy(removableNotes(paper), ({ file }) => file)];
  if (byFile.length === 0) return { paper, notes: [] };
  const { workspace, main } = paper;
  const contents = byFile.map(([file, notes]): [string, Buffer] => {
    const cuts = joined(outermost(notes)).map((range): Splice => cutNeatly(file.text, range));
    return [file.path, spliced(workspace.read(file.path), file, withEmptiedLines(cuts, { code: file.text }))];
  });
  return {
    paper: await readPaper(editedWorkspace(workspace, new Map(contents)), main.path),
    notes: byFile.flatMap(([, notes]) => outermost(notes)),
  };
}

function removableNotes(paper: Paper): Span[] {
  const notes = notesOf(paper).filter(({ certain }) => certain);
  const placeOf = ({ file, start }: Span): string => `${file.path}:${start}`;
  const places = new Set(notes.map(placeOf));
  // One use that is plainly a note shows what the macro is for.
  const macros = new Set(paper.macroCalls.filter((call) => places.has(placeOf(call))).map((call) => call.definedAt));
  const calls = paper.macroCalls.filter(
    (call) => macros.has(call.definedAt) && call.output.length > 0 && !wrapsText(call) && !sourceOf(call).endsWith("["),
  );
  const commands = [
    ...notes.flatMap(({ node, name }) => (node.type === "command" && node.name === name ? node : [])),
    ...paper.commands("todo", "listoftodos").filter((node) => !isDisabledTodo(node, paper)),
  ];
  const callPlaces = new Set(paper.macroCalls.map(placeOf));
  return [...calls, ...commands.filter((node) => !node.call && !callPlaces.has(placeOf(node)))];
}

/** Such a macro puts a note in the margin, beside words that belong to the paper. */
function wrapsText({ output }: MacroCall): boolean {
  const isAside = (node: Node): boolean => node.type === "command" && MARGIN.has(node.name);
  const isOwnText = (node: Node): boolean => node.type === "text" && !node.call && node.text.trim() !== "";
  return output.some(isAside) && output.some((node) => isOwnText(node) && !ancestor(node, isAside));
}

/** Notes that follow each other on a line go as one, or their line would be left empty. */
function joined(notes: readonly Span[]): Span[] {
  const runs: Span[] = [];
  for (const { file, start, end } of notes) {
    const last = runs.at(-1);
    if (last && /^[ \t]*$/.test(file.text.slice(last.end, start))) runs[runs.length - 1] = { ...last, end };
    else runs.push({ file, start, end });
  }
  return runs;
}
