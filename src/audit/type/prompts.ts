// Prompts and model output on display are quoted to the letter, so their marks are not the authors' to change.
import { perObject } from "../../base/collections.ts";
import type { Environment, Node } from "../../paper/latex/nodes.ts";
import { descendants, isNamed, plainText, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { within } from "./surroundings.ts";

const DISPLAY: RegExp =
  /box|frame|shaded|quot|^(table|figure|minipage|longtable|tabular[xy]?|dialogue|chat|conversation)$/i;
const NAMES_A_PROMPT: RegExp =
  /\b(prompts?|system message|transcripts?|(LLM|model|GPT\S{0,6}|assistant|agent|sample|example|generated)('s)? (responses?|outputs?|answers?|completions?|generations?|conversations?|dialogues?))\b/i;
const ADDRESSES_A_MODEL: RegExp =
  /\b(You are \w|You will (be given|receive)|Your (task|job|goal) is|(User|Assistant|Human|Prompt):)/;

export const promptTest: (paper: Paper) => (node: Node) => boolean = perObject((paper) => {
  const isDisplay = (node: Node): node is Environment => node.type === "environment" && DISPLAY.test(node.name);
  const isInDisplay = within(isDisplay);
  const isInCaption = within((node) => isNamed(node, "caption", "captionof"));
  const isInPrompt = within((node) => {
    // Only the outermost is read, so that no text is read twice.
    if (!isDisplay(node) || (node.parent && isInDisplay(node.parent))) return false;
    const inside = descendants(node.children);
    const captions = inside.filter((each) => isNamed(each, "caption", "captionof")).map((each) => plainText(each));
    const section = paper.sectionOf(node);
    const names = [rawText(node.args), ...captions, section?.title ?? "", section?.parent?.title ?? ""];
    return (
      names.some((name) => NAMES_A_PROMPT.test(name)) ||
      inside.some((each) => each.type === "text" && ADDRESSES_A_MODEL.test(each.text))
    );
  });
  return (node: Node): boolean => isInPrompt(node) && !isInCaption(node);
});
