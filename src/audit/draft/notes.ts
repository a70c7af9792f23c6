// Finds the notes that authors leave for each other, by what their macros print.
import { perObject } from "../../base/collections.ts";
import type { Command, MacroCall, Node } from "../../paper/latex/nodes.ts";
import { argument, isNamed, plainText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";
import { COLOUR, isInExhibit, isTypedNote, judgeCall, MARGIN } from "./name-tags.ts";
import { isDisabledTodo, packageNotes } from "./package-notes.ts";

export interface Note extends Span {
  readonly kind: "todo" | "author";
  /** The macro, without its backslash. */
  readonly name: string;
  readonly text: string;
  /** Its first node, to tell where in the document it stands. */
  readonly node: Node;
  /** False when it may as well be a part of the paper, such as a turn in a dialogue. */
  readonly certain: boolean;
}

const TODO_MACRO: RegExp = /^(my)?(to-?do|fixme|tbd|xxx)|(todo|fixme)s?$/i;

export const notesOf: (paper: Paper) => readonly Note[] = perObject(findNotes);

function findNotes(paper: Paper): Note[] {
  const fromMacros = paper.macroCalls.flatMap((call) => noteFrom(call, paper) ?? []);
  const calls = new Set(fromMacros.map(({ file, start }) => `${file.path}:${start}`));
  const fromPackages = packageNotes(paper)
    .filter(({ node }) => !calls.has(`${node.file.path}:${node.start}`))
    .map(({ kind, node }) => noteAt(node, kind, plainText(argument(node)), true));
  return [...fromMacros, ...fromPackages, ...typedNotes(paper)].sort((a, b) => a.node.order - b.node.order);
}

function noteAt(node: Command, kind: Note["kind"], text: string, certain: boolean): Note {
  return { file: node.file, start: node.start, end: node.end, kind, name: node.name, text, node, certain };
}

function typedNotes(paper: Paper): Note[] {
  return paper.commands("textcolor").flatMap((node) => {
    const content = argument(node, 1);
    const [first] = content?.children ?? [];
    const text =
      !node.call && !node.maybe && first?.type === "text" && first.text.startsWith("[") && plainText(content);
    return text && isTypedNote(text) && !/^\[(todo|fixme)/i.test(text)
      ? [noteAt(node, "author", text, !isInExhibit(node))]
      : [];
  });
}

function noteFrom(call: MacroCall, paper: Paper): Note | undefined {
  // The checklist's own macros are for draft/todo to judge.
  if (/^(answer|justification)/.test(call.name)) return undefined;
  const { output, file, start, end, name } = call;
  const [node] = output;
  const isHidden = (part: Node): boolean => part.maybe || (part.type === "command" && isDisabledTodo(part, paper));
  if (node === undefined || output.some(isHidden)) return undefined;
  const own = output.filter((part) => part.call === call);
  const marks = own.filter(
    (part): part is Command => part.type === "command" && (COLOUR.has(part.name) || MARGIN.has(part.name)),
  );
  const isTodo = TODO_MACRO.test(name);
  const hasColon = own.some((part) => part.type === "text" && /[:：]/.test(part.text));
  if (marks.length === 0 && !isTodo && (!hasColon || node.inMath)) return undefined;

  const top = output.filter((part) => (part.parent?.order ?? -1) < node.order);
  const text = plainText(top.flatMap((part) => (isNamed(part, "footnote") ? part.args : [part])));
  const note = { file, start, end, name, text, node, certain: true };
  // Given an option that it does not take, the macro prints the bracket, and the note follows as text.
  if (isTodo && text === "[") return { ...note, text: "", kind: "todo" };
  if (!/[\p{L}\d?]/u.test(text)) return undefined;
  if (isTodo || /^\W*(TODO|FIXME)\b/i.test(plainText(own.filter((part) => part.type === "text"))))
    return { ...note, kind: "todo" };
  const verdict = judgeCall(call, text, own, marks);
  return verdict && { ...note, kind: "author", certain: verdict === "note" };
}
