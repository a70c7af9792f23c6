import { groupBy, perObject } from "../../base/collections.ts";
import { ancestor, argument, isNamed, rawText } from "../../paper/latex/tree.ts";
import type { Paper, Passage } from "../../paper/model.ts";
import { PLACEHOLDER } from "../../paper/prose.ts";
import { voiceAt } from "../prose/voice.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { anchorsOf } from "./anchors.ts";
import { SECTION_KINDS, STATEMENT_KINDS } from "./names.ts";
import { romanValue, type TypedNumber, typedNumbers } from "./typed-numbers.ts";

const FIGURE: string = "\\begin{figure}\\caption{A}\\end{figure}";
/** A typed number may have gone stale, and lie a little past the last one. */
const SLACK: number = 3;
/** "See, e.g., Figure 2" does point to the figure. */
const AS_EXAMPLE: RegExp = /(?<!\b[Ss]ee,?\s)\b(?:e\.g\.|such as|like|of the (?:following )?form)[,:]?[\s\uE006]*$/;

export const hardCoded: Rule = {
  id: "refs/hard-coded",
  level: "minor",
  summary: "A figure, section or equation number typed by hand",
  description:
    "It goes wrong, unnoticed, as soon as something is added or moved. The rule is quiet when the words round it " +
    "point into another work or a supplement, and when the paper has nothing that could bear the number. A " +
    "theorem's number near a citation, or past the paper's count, is reported only under the strict preset, as is a " +
    'number in quotation marks or after "e.g.", "such as" or "like".',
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
    const fitOf = numberFit(paper);
    const nameAndNumber = ({ kind, number }: TypedNumber): string => `${kind} ${number}`;
    const foreign = new Set(
      typedNumbers(paper)
        .filter(({ isElsewhere }) => isElsewhere)
        .map(nameAndNumber),
    );
    for (const typed of typedNumbers(paper)) {
      const fit = typed.isElsewhere || isHeadOfItsOwn(typed) ? "none" : fitOf(typed);
      if (fit === "none") continue;
      // Once a work is cited, its results go by their numbers alone.
      const isResult = STATEMENT_KINDS.has(typed.kind);
      const mayBeForeign = foreign.has(nameAndNumber(typed)) || citesAnything(typed.passage);
      const isDoubtful = isResult ? fit === "past" || mayBeForeign : fit === "past" && mayBeForeign;
      if (ancestor(typed.node, (parent) => isNamed(parent, "href", "quote", "quotation", "enquote"))) continue;
      const words = `${typed.match[0].replace(/\s+/g, " ")}${typed.match[2] ? ")" : ""}`;
      report({
        at: typed.at,
        subject: words,
        level: isDoubtful || isExample(typed) ? "strict" : "minor",
        title: `The number in "${words}" is typed by hand`,
        explanation:
          SECTION_KINDS.has(typed.kind) && hasNoSectionNumbers(paper)
            ? "The paper prints no section numbers, so name the section instead."
            : `Use \\ref with the ${typed.kind}'s \\label, adding one if need be, so that the number follows it.`,
      });
    }
  },
};

function isExample({ passage, match: { index } }: TypedNumber): boolean {
  return AS_EXAMPLE.test(passage.text.slice(Math.max(0, index - 30), index)) || voiceAt(passage, index) === "quoted";
}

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

const citesAnything: (passage: Passage) => boolean = perObject(({ text }) => text.includes(PLACEHOLDER.citation));

/** Whether the paper has something that bears a number, or nearly reaches it. */
type Fit = "within" | "past" | "none";

function fitAmong(value: number, count: number): Fit {
  return value <= count ? "within" : value <= count + SLACK ? "past" : "none";
}

/** Whether the paper asks for numbers such as 2.1 on its equations, figures or results. */
function dottedTest(paper: Paper): (kind: string) => boolean {
  const counters = paper.commands("numberwithin", "counterwithin").map((node) => rawText(argument(node)).trim());
  const hasDottedResults =
    counters.some((counter) => !/^(equation|figure|table|algorithm)$/.test(counter)) ||
    paper
      .commands("newtheorem", "spnewtheorem", "declaretheorem")
      .some(({ args }) => /[[=]\s*((sub)?section|chapter)\b/.test(rawText(args)));
  return (kind: string): boolean => (STATEMENT_KINDS.has(kind) ? hasDottedResults : counters.includes(kind));
}

function numberFit(paper: Paper): (typed: TypedNumber) => Fit {
  const byKind = groupBy(anchorsOf(paper).all, ({ kind, isPart }) => (isPart ? undefined : kind));
  const numbered = paper.sections.filter((section) => section.numbered);
  const hasChapters = numbered.some(({ level }) => level === 0);
  const top = numbered.filter(({ level }) => level === (hasChapters ? 0 : 1));
  const parts = groupBy(numbered, ({ parent }) => parent);
  const appendices = top.filter(({ inAppendix }) => inAppendix).length;
  const isDotted = dottedTest(paper);
  const statements = [...STATEMENT_KINDS].reduce((sum, kind) => sum + (byKind.get(kind)?.length ?? 0), 0);
  return ({ kind, number }: TypedNumber): Fit => {
    const [first = "", ...rest] = number.split(".");
    if (/^[A-H]$/.test(first)) {
      const exists = first.charCodeAt(0) - 64 <= appendices + (appendices && 1);
      return SECTION_KINDS.has(kind) && kind !== "chapter" && exists ? "within" : "none";
    }
    const value = /^\d/.test(first) ? Number(first) : /^(table|section)$/.test(kind) ? romanValue(first) : 0;
    if (!(value > 0) || kind === "appendix" || (kind === "chapter" && !hasChapters)) return "none";
    if (SECTION_KINDS.has(kind)) {
      const section = top[value - 1];
      if (section && rest.length > 0) return fitAmong(Number(rest[0]), parts.get(section)?.length ?? 0);
      return top.length > 0 ? fitAmong(value, top.length) : "none";
    }
    const count = byKind.get(kind)?.length ?? 0;
    if (count === 0) return "none";
    // One environment may hold several equations, and statements often share a counter.
    const most = kind === "equation" ? count * 2 : STATEMENT_KINDS.has(kind) ? statements : count;
    if (rest.length === 0) return fitAmong(value, most);
    const couldBe = rest.length === 1 && value <= top.length && (hasChapters || isDotted(kind));
    return couldBe ? fitAmong(Number(rest[0]), most) : "none";
  };
}
