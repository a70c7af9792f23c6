// Tells a note that is signed with a name from text that a macro only styles.
import { nameSet } from "../../base/collections.ts";
import type { Command, MacroCall, Node } from "../../paper/latex/nodes.ts";
import { ancestor, isNamed, optionalArgument, rawText } from "../../paper/latex/tree.ts";

export const COLOUR: ReadonlySet<string> = nameSet("textcolor color colorbox fcolorbox hl");
export const MARGIN: ReadonlySet<string> = nameSet("marginpar marginnote todo pdfcomment pdfmargincomment");

/** "JO:", "[Maria]", "Lee says", at the start; or "--JO" at the end. */
const NAME_TAG: RegExp =
  /^[^\p{L}]{0,4}(\p{L}[\p{L}.' -]{0,24}?)\s*\d*\s*(?:\([^()]{1,30}\):|:|：|\bsays\b|[\]>)]|\s[–—-])|[–—-]\s*(\p{Lu}\p{L}{1,12})\W{0,3}$/u;
/** Words that label a part of the paper or of an example, so that the macro is styling and not a note. */
const LABELS: ReadonlySet<string> = nameSet(`
  takeaway finding insight observation result summary conclusion lesson remark example definition claim hypothesis
  question research answer prompt response user assistant system human agent model input output thought action
  reasoning step stage phase case goal challenge problem solution limitation recommendation implication warning content
  caution tip hint important task instruction context label error correct incorrect wrong yes no true false pro con
  source target reference original before after proof intuition idea rule code data project website tldr rq ai llm gpt
  na query premise doctor patient teacher student customer client server speaker bot chatbot attacker defender judge
  think search tool feedback prediction ground gt ci std gold baseline ours option choice explanation rationale
  evidence document passage sentence translation caption title theorem lemma assumption property guideline principle
  round turn level type score reward state plan update participant interviewer requirement doi arxiv pmid isbn url id vs
  see cf eq fig table section page`);
/** `\jocomment`, `\authnote`; but `\algcomment` and `\tabnote` are part of the paper. */
const NOTE_MACRO: RegExp = /^(?!alg|code|line|eq|math|tab|fig|foot|side|margin|end|de).*(comment|note)s?$|^nb$/i;
/** What authors say to each other. */
const TALK: RegExp =
  /\?|\b(I|should|maybe|please|check|fix|add|cite|need|needs|rewrite|rephrase|unclear|missing|todo|not sure)\b/i;

export type Verdict = "note" | "perhaps" | undefined;

function isLabel(tag: string): boolean {
  const words = tag
    .toLowerCase()
    .replace(/[;/]/g, "")
    .split(/[ .-]+/);
  return words.some((word) => LABELS.has(word) || LABELS.has(word.replace(/s$/, "")));
}

function tagOf(text: string): string {
  const match = NAME_TAG.exec(text);
  return (match?.[1] ?? match?.[2] ?? "").trim();
}

/** Dialogues and samples, whose speakers look like name tags, stand in floats, tables, quotes and boxes. */
export function isInExhibit(node: Node): boolean {
  const holder = ancestor(
    node,
    (parent) =>
      isNamed(parent, "caption") ||
      (parent.type === "environment" &&
        /figure|tab|quot|box|frame|prompt|example|dialog|algorithm|tikz|minipage/i.test(parent.name)),
  );
  return holder?.type === "environment";
}

/** "[JO: is this true?]", typed in colour with no macro of its own. */
export function isTypedNote(text: string): boolean {
  const tag = /^\[(\p{Lu}\p{L}{1,12}) ?[:：].+\]$/u.exec(text)?.[1];
  return tag !== undefined && !isLabel(tag) && TALK.test(text);
}

/** `text` is all that the call prints, `own` the nodes of the macro's body, and `marks` those that colour or set aside. */
export function judgeCall(call: MacroCall, text: string, own: readonly Node[], marks: readonly Command[]): Verdict {
  if (marks.some((mark) => /\bauthor\s*=/.test(rawText(optionalArgument(mark))))) return "note";
  // "<think>...</think>"
  if (text.includes("</")) return undefined;
  // A labelled number or identifier: a note has words, or at least asks.
  if (
    !call.output.some(
      (part) => part.type === "text" && part.call !== call && /\p{L}{2}|\p{sc=Han}|[?!]/u.test(part.text),
    )
  )
    return undefined;
  const template = own.map((part) => (part.type === "text" && !isColourName(part) ? part.text : " ")).join("");
  const isInMargin = marks.some(({ name }) => MARGIN.has(name));
  const isBracketed = /\[/.test(template) && /^\[.*\]/.test(text);
  const isNoteMacro = NOTE_MACRO.test(call.name);
  const signature = template.match(/\p{L}+/gu)?.find((word) => word.toLowerCase() === call.name.toLowerCase());
  const isSigned = signature !== undefined && !isLabel(signature) && !/^(note|comment)s?$/i.test(signature);
  const tag = tagOf(text);
  // The tag must come from the macro: "Result: 5" typed inside a colour macro has none.
  const isOwnTag = tag !== "" && (template.includes(tag) || (isNoteMacro && /[:：]/.test(template)));
  const isTagged = isOwnTag && !isLabel(tag) && /[:：[<(–—]|--|\bsays\b/.test(template);
  const byPlace = own[0] && isInExhibit(own[0]) ? "perhaps" : "note";

  if (marks.length === 0) {
    const isSetOff = isBracketed || own.some((part) => isNamed(part, "footnote", "fbox"));
    return isSetOff && isTagged && /[:：]/.test(template) && (isSigned || isNoteMacro) ? byPlace : undefined;
  }
  if (isSigned && isInMargin) return "note";
  if (isTagged && /^(note|comment|nb)s?$/i.test(tag))
    return isBracketed ? "note" : TALK.test(text) ? "perhaps" : undefined;
  if (isTagged && (isInMargin || (isBracketed && /[:：]|--/.test(template)))) return tag.length > 1 ? "note" : byPlace;
  const isColoured = coloursRemark(call, marks);
  if (isTagged && tag.length > 1 && (isColoured || /^[[<(«]/.test(text) || /^\p{Lu}{2,3}$/u.test(tag))) return byPlace;
  if (!isColoured) return undefined;
  // A tag apart from the remark: in a box, raised, lowered, or after an @.
  const isDecorated = /[[@]/.test(template) || own.some((part) => isNamed(part, "fbox"));
  if (isSigned && isDecorated && /^\p{Lu}/u.test(signature)) return byPlace;
  if (isTypedNote(text)) return byPlace;
  if (isBracketed && isNoteMacro) return TALK.test(text) ? byPlace : "perhaps";
  return isBracketed && TALK.test(text) && byPlace === "note" ? "perhaps" : undefined;
}

function isColourName({ parent }: Node): boolean {
  const owner = parent?.parent;
  return owner?.type === "command" && /color/.test(owner.name) && owner.args[0] === parent;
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
