import { groupBy } from "../../base/collections.ts";
import { ancestor, argument, isNamed, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { anchorsOf } from "./anchors.ts";
import { SECTION_KINDS, STATEMENT_KINDS } from "./names.ts";
import { romanValue, type TypedNumber, typedNumbers } from "./typed-numbers.ts";

const FIGURE: string = "\\begin{figure}\\caption{A}\\end{figure}";
/** A typed number may have gone stale, and lie a little past the last one. */
const SLACK: number = 3;

export const hardCoded: Rule = {
  id: "refs/hard-coded",
  level: "minor",
  summary: "A figure, section or equation number typed by hand",
  description:
    "It goes wrong, unnoticed, as soon as something is added or moved. The rule is quiet when the words round it " +
    "point into another work or a supplement, and when the paper has nothing that could bear the number.",
  examples: {
    valid: [
      { name: "In another work", body: `${FIGURE}\nCompare Figure 1 of \\cite{k}, and their Figure 2.` },
      { name: "Not one of this paper's", body: "\\section{Law}\nPlatforms rely on Section 230." },
    ],
    invalid: [
      { name: "A figure", body: `${FIGURE}\nThe loss falls (Fig.~1).`, finds: ["The loss"], says: "Fig. 1" },
      { name: "A section", body: "\\section{Aim}\nSection 2 has the method.\n\\section{Method}", finds: ["Section 2"] },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const couldBeOwn = numberTest(paper);
    for (const typed of typedNumbers(paper)) {
      if (typed.isElsewhere || isHeadOfItsOwn(typed) || !couldBeOwn(typed)) continue;
      if (ancestor(typed.node, (parent) => isNamed(parent, "href", "quote", "quotation", "enquote"))) continue;
      const words = `${typed.match[0].replace(/\s+/g, " ")}${typed.match[2] ? ")" : ""}`;
      report({
        at: typed.at,
        subject: words,
        title: `The number in "${words}" is typed by hand`,
        explanation:
          SECTION_KINDS.has(typed.kind) && hasNoSectionNumbers(paper)
            ? "The paper prints no section numbers, so name the section instead."
            : `Give the ${typed.kind} a \\label and use \\ref, so that the number follows it.`,
      });
    }
  },
};

function hasNoSectionNumbers(paper: Paper): boolean {
  const depth = paper.commands("setcounter").findLast((node) => rawText(argument(node)).trim() === "secnumdepth");
  return depth !== undefined && Number(rawText(argument(depth, 1))) <= 0;
}

/** "Appendix A: Data" and "Example 2." name what follows them, and refer to nothing. */
function isHeadOfItsOwn({ passage, match, node }: TypedNumber): boolean {
  const after = passage.text.slice(match.index + match[0].length, match.index + match[0].length + 4);
  const isSetOff = isNamed(node.parent?.parent, "textbf", "textit", "emph", "textsc", "item");
  const opens = /^[\s\uE006]*$/.test(passage.text.slice(Math.max(0, match.index - 4), match.index));
  return (
    (opens && (passage.kind === "heading" || /^(\s?[:.(–—-]|$)/.test(after))) || (isSetOff && after.startsWith(":"))
  );
}

/** Whether the paper has something that could bear a number. */
function numberTest(paper: Paper): (typed: TypedNumber) => boolean {
  const byKind = groupBy(anchorsOf(paper).all, ({ kind, isPart }) => (isPart ? undefined : kind));
  const numbered = paper.sections.filter((section) => section.numbered);
  const hasChapters = numbered.some(({ level }) => level === 0);
  const top = numbered.filter(({ level }) => level === (hasChapters ? 0 : 1));
  const appendices = top.filter(({ inAppendix }) => inAppendix).length;
  const isWithinSections = hasChapters || paper.commands("numberwithin", "counterwithin").length > 0;
  const statements = [...STATEMENT_KINDS].reduce((sum, kind) => sum + (byKind.get(kind)?.length ?? 0), 0);
  return ({ kind, number }: TypedNumber): boolean => {
    const [first = "", ...rest] = number.split(".");
    if (/^[A-H]$/.test(first))
      return (
        SECTION_KINDS.has(kind) && kind !== "chapter" && first.charCodeAt(0) - 64 <= appendices + (appendices && 1)
      );
    const value = /^\d/.test(first) ? Number(first) : /^(table|section)$/.test(kind) ? romanValue(first) : 0;
    if (!(value > 0) || kind === "appendix" || (kind === "chapter" && !hasChapters)) return false;
    if (SECTION_KINDS.has(kind)) return top.length > 0 && value <= top.length + SLACK;
    const count = byKind.get(kind)?.length ?? 0;
    if (count === 0) return false;
    if (rest.length > 0)
      return rest.length === 1 && value <= top.length && (isWithinSections || STATEMENT_KINDS.has(kind));
    // One environment may hold several equations, and statements often share a counter.
    return value <= (kind === "equation" ? count * 2 : STATEMENT_KINDS.has(kind) ? statements : count) + SLACK;
  };
}
