import { clipped } from "../../base/wording.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { HEADING_LEVELS } from "../../paper/latex/signatures.ts";
import { isNamed } from "../../paper/latex/tree.ts";
import type { Passage } from "../../paper/model.ts";
import { ownPassages } from "../own-prose.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isInRunningText } from "./body.ts";
import { following, within } from "./surroundings.ts";

const LONGEST_HEADING: number = 80;
const MOST_WORDS: number = 9;
/** These label a statement, and head nothing. */
const LABEL: RegExp =
  /^(key ?words?|index terms|proof|theorem|lemma|definition|remark|example|note|case|step|question|answer|prompt|input|output|[a-z]{1,2}\s?\d)/i;

const followsBold = following((node) => isNamed(node, "bf", "bfseries"));
const isBold = within((node) => followsBold(node) || isNamed(node, "textbf"));
const isInList = within((node) => isNamed(node, "itemize", "enumerate", "description", "abstract"));
const isMacroMade = within(
  (node) =>
    node.call !== undefined &&
    (node.type === "group" || node.type === "command") &&
    !HEADING_LEVELS.has(node.call.name),
);

export const fakeHeading: Rule = {
  id: "type/fake-heading",
  level: "strict",
  summary: "Bold text that poses as a heading",
  description:
    "A few bold words that stand alone or open a paragraph get none of a heading's spacing, and may be left at the " +
    "foot of a page. Labels in lists, boxes and captions, and a macro made for the purpose, are left alone.",
  examples: {
    valid: [
      { name: "A real heading", body: "\\paragraph{Setup.} We train for a day." },
      {
        name: "A bold subject and a list's label",
        body: "\\textbf{Pruning} cuts the cost.\n\\begin{itemize}\\item \\textbf{Speed.} It is fast.\\end{itemize}",
      },
    ],
    invalid: [
      {
        name: "On a line of its own",
        body: "\\noindent\\textbf{Training Details}\\\\\nWe train for a day.",
        finds: ["Training"],
      },
      { name: "Run in", body: "\\textbf{Setup.} We train for a day.", finds: ["Setup"], says: "\\paragraph" },
    ],
  },
  check({ paper, report }: RuleContext): void {
    for (const passage of ownPassages(paper)) {
      const node = passage.nodeAt(0);
      if (passage.kind !== "paragraph" || !isBold(node) || !isAuthorsChoice(node) || !isInRunningText(paper, node))
        continue;
      const length = boldLength(passage);
      const [title, rest] = [passage.text.slice(0, length).trim(), passage.text.slice(length)];
      if (
        length >= LONGEST_HEADING ||
        title.split(" ").length > MOST_WORDS ||
        !/^[\p{Lu}\d].*\p{L}{2}/u.test(title) ||
        LABEL.test(title)
      )
        continue;
      const standsAlone = rest === "" || isNamed(passage.nodeAt(length), "\\", "newline");
      if (!standsAlone && !/[.:?]$/.test(title) && !/^[.:]|^ \p{Lu}\p{Ll}/u.test(rest)) continue;
      report({
        at: passage.spanOf(0, length),
        subject: title,
        title: `"${clipped(title, 50)}" is bold text, not a heading`,
        explanation: `Write it as ${standsAlone ? "\\subsection*{...} or " : ""}\\paragraph{...}, which the class spaces.`,
      });
    }
  },
};

function isAuthorsChoice(node: Node): boolean {
  return !node.maybe && !node.call && !isInList(node) && !isMacroMade(node);
}

function boldLength(passage: Passage): number {
  let length = 0;
  while (length < Math.min(passage.text.length, LONGEST_HEADING) && isBold(passage.nodeAt(length))) length++;
  return length;
}
