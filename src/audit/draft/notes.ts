// Finds the notes that authors leave for each other, by what their macros print.
import { nameSet, perObject } from "../../base/collections.ts";
import type { Command, MacroCall, Node } from "../../paper/latex/nodes.ts";
import { argument, isNamed, optionalArgument, plainText, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";

export interface Note extends Span {
  readonly kind: "todo" | "author";
  /** The macro, without its backslash. */
  readonly name: string;
  readonly text: string;
  /** Its first node, to tell where in the document it stands. */
  readonly node: Node;
}

const TODO_MACRO: RegExp = /^(my)?(to-?do|fixme|tbd|xxx)|(todo|fixme)s?$/i;
const COLOUR: ReadonlySet<string> = nameSet("textcolor color colorbox fcolorbox hl");
const MARGIN: ReadonlySet<string> = nameSet("marginpar marginnote todo pdfcomment pdfmargincomment");
/** "JO:", "[Maria]", "Lee says", at the start; or "--JO" at the end. */
const NAME_TAG: RegExp =
  /^[^\p{L}]{0,4}(\p{L}[\p{L}.' -]{0,24}?)\s*\d*\s*(?::|：|\bsays\b|[\]>)]|\s[–—-])|[–—-]\s*(\p{Lu}\p{L}{1,12})\W{0,3}$/u;
/** Words that label a part of the paper, so that the macro is styling and not a note. */
const LABELS: RegExp =
  /^(key |main |our )?(takeaway|finding|insight|observation|result|summary|conclusion|lesson|remark|example|definition|claim|hypothesis|question|research question|answer|prompt|response|user|assistant|system|human|agent|model|input|output|thought|action|reasoning|step|stage|phase|case|goal|challenge|problem|solution|limitation|recommendation|implication|warning|content warning|caution|tip|hint|important|task|instruction|context|label|error|correct|incorrect|wrong|yes|no|true|false|pro|con|source|target|reference|original|before|after|proof|intuition|idea|rule|code|data|project page|website|tl;?dr|rq|ai|llm|gpt|n\/?a|[a-z])s?$/i;

export const notesOf: (paper: Paper) => readonly Note[] = perObject(findNotes);

function findNotes(paper: Paper): Note[] {
  const isDisabled = todonotesAreOff(paper);
  const isHidden = (node: Node): boolean =>
    node.type === "command" &&
    node.name === "todo" &&
    (isDisabled || /\bdisable\b/.test(rawText(optionalArgument(node))));
  const fromMacros = paper.macroCalls.flatMap((call) => noteFrom(call, isHidden) ?? []);
  const calls = new Set(fromMacros.map(({ file, start }) => `${file.path}:${start}`));
  const fromPackage = paper
    .commands("todo", "missingfigure")
    .filter((node) => !node.maybe && !isDisabled && !isHidden(node) && !calls.has(`${node.file.path}:${node.start}`))
    .map((node): Note => ({ ...spanOf(node), kind: "todo", name: node.name, text: plainText(argument(node)), node }));
  return [...fromMacros, ...fromPackage].sort((a, b) => a.node.order - b.node.order);
}

function todonotesAreOff(paper: Paper): boolean {
  const classOptions = paper.documentClass?.options ?? [];
  const isPassed = paper
    .commands("PassOptionsToPackage", "setuptodonotes", "presetkeys")
    .some((node) => /\bdisable\b/.test(rawText(node)));
  return paper.packages.some(({ name, options }) => {
    const has = (option: string): boolean => options.includes(option) || classOptions.includes(option);
    return (
      name === "todonotes" &&
      (isPassed || has("disable") || (has("obeyFinal") && has("final")) || (has("obeyDraft") && !has("draft")))
    );
  });
}

function spanOf({ file, start, end }: Span): Span {
  return { file, start, end };
}

function noteFrom(call: MacroCall, isHidden: (node: Node) => boolean): Note | undefined {
  // The checklist's own macros are for draft/todo to judge.
  if (/^(answer|justification)/.test(call.name)) return undefined;
  const { output } = call;
  const [node] = output;
  if (node === undefined || output.some((part) => part.maybe || isHidden(part))) return undefined;
  const own = output.filter((part) => part.call === call);
  const marks = own.filter(
    (part): part is Command => part.type === "command" && (COLOUR.has(part.name) || MARGIN.has(part.name)),
  );
  const isTodo = TODO_MACRO.test(call.name);
  if (marks.length === 0 && !isTodo) return undefined;

  const top = output.filter((part) => (part.parent?.order ?? -1) < node.order);
  const text = plainText(top.flatMap((part) => (isNamed(part, "footnote") ? part.args : [part])));
  const note = { ...spanOf(call), name: call.name, text, node };
  if (!/[\p{L}\d?]/u.test(text)) return undefined;
  if (isTodo || /^\W*(TODO|FIXME)\b/i.test(plainText(own.filter((part) => part.type === "text"))))
    return { ...note, kind: "todo" };
  const hasRemark = output.some((part) => part.type === "text" && part.call !== call && part.text.trim() !== "");
  return hasRemark && hasNameTag(call, text, own, marks) ? { ...note, kind: "author" } : undefined;
}

function hasNameTag(call: MacroCall, text: string, own: readonly Node[], marks: readonly Command[]): boolean {
  const template = own.map((part) => (part.type === "text" ? part.text : "")).join("");
  const match = NAME_TAG.exec(text);
  const tag = (match?.[1] ?? match?.[2] ?? "").trim();
  if (marks.some((mark) => /\bauthor\s*=/.test(rawText(optionalArgument(mark))))) return true;
  // A tag apart from the remark, as in \marginpar{JO}\textcolor{red}{...}.
  const isSigned = template.toLowerCase().includes(call.name.toLowerCase()) && !LABELS.test(call.name);
  if (isSigned && marks.some(({ name }) => MARGIN.has(name))) return true;
  // The punctuation must come from the macro: "Result: 5" typed inside a colour macro is not a tag.
  if (tag === "" || LABELS.test(tag) || !/[:：[<(–—]|--|\bsays\b/.test(template)) return false;
  const isBracketed = /^[[<({«]/.test(text) && /[[<(]/.test(template);
  if (/^(note|comment|nb)s?$/i.test(tag)) return isBracketed;
  return (
    isBracketed ||
    marks.some(({ name }) => MARGIN.has(name)) ||
    /^\p{Lu}{2,3}$/u.test(tag) ||
    coloursRemark(call, marks)
  );
}

/** A label is coloured by itself; a note is coloured all through. */
function coloursRemark(call: MacroCall, marks: readonly Command[]): boolean {
  const remark = call.output.findLast((part) => part.type === "text" && part.call !== call);
  for (let holder = remark?.parent; holder; holder = holder.parent) {
    const group = holder;
    if (marks.some((mark) => mark === group || (mark.name === "color" && mark.parent === group))) return true;
  }
  return false;
}
