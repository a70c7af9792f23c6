import { nameSet } from "../../base/collections.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { HEADING_LEVELS } from "../../paper/latex/signatures.ts";
import { descendants, isNamed } from "../../paper/latex/tree.ts";
import type { Section } from "../../paper/model.ts";
import type { Rule, RuleContext } from "../rule.ts";

const PRINTS_NOTHING: ReadonlySet<string> = nameSet(`
  label index vspace hspace smallskip medskip bigskip vfill hfill noindent indent par newline \\ newpage clearpage
  cleardoublepage pagebreak relax FloatBarrier balance appendix onecolumn bibliographystyle nocite setcounter
  addcontentsline phantomsection centering small footnotesize normalsize begingroup endgroup`);
/** They only wrap sections. */
const WRAPPERS: readonly string[] = ["document", "appendices", "appendix", "multicols", "CJK", "sloppypar"];
/** Such a heading stands over the sections that follow it, at their own level. */
const BANNER: RegExp = /appendi|supplement|supporting information|^(part|annex)\b|references|bibliography|附\s*录/i;
/** A longer run-in heading is a statement in itself. */
const LONGEST_RUN_IN: number = 5;

export const emptySection: Rule = {
  id: "hygiene/empty-section",
  level: "minor",
  summary: "A heading with nothing under it",
  description:
    "A heading that is followed at once by a subheading, a float or an \\input is not empty, and neither is a " +
    'banner such as "Appendix". A \\paragraph that only stands over the next one is reported under the strict preset.',
  commentType: "missing_information",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      { name: "A subheading follows", body: "\\section{Method}\\label{m}\n\\subsection{Sampling}\nWe dig." },
      { name: "A file follows", body: "\\section{Method}\n\\input{method}", files: { "method.tex": "We dig." } },
      { name: "A banner", body: "Text.\n\\section*{Appendix}\n\\appendix\n\\section{Proofs}\nBy induction." },
    ],
    invalid: [
      {
        name: "Only a label and a comment",
        body: "\\section{Discussion}\\label{sec:discussion}\n% to be written\n\n\\section{Conclusion}\nSand moves.",
        finds: ["Discussion"],
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const sections = new Map<Node, Section>(paper.sections.map((section) => [section.node, section]));
    const isWrapper = (node: Node): boolean =>
      !sections.has(node) && (node.type === "group" || (node.type === "environment" && isNamed(node, ...WRAPPERS)));
    const parts = descendants(paper.document, isWrapper).filter((node) => !isWrapper(node) && !printsNothing(node));
    for (const [index, node] of parts.entries()) {
      const section = sections.get(node);
      if (section === undefined || node.type !== "command" || !HEADING_LEVELS.has(node.name)) continue;
      const after = parts[index + 1];
      const next = after && sections.get(after);
      if ((after && (!next || after.maybe)) || !isEmptyBefore(section, next)) continue;
      report({
        at: node,
        level: section.level >= 4 && next?.level === section.level ? "strict" : "minor",
        subject: section.title,
        title: `"${section.title}" has no content`,
        explanation: "Write it, move here what belongs under it, or take the heading out.",
      });
    }
  },
};

function printsNothing(node: Node): boolean {
  if (node.type === "text") return !/[^\s~]/.test(node.text);
  return node.type === "par" || (node.type === "command" && PRINTS_NOTHING.has(node.name));
}

function isEmptyBefore({ level, title, role }: Section, next: Section | undefined): boolean {
  if (level < 0 || title === "" || (level <= 1 && BANNER.test(title) && next)) return false;
  if (level >= 4 && title.split(" ").length > LONGEST_RUN_IN) return false;
  // The heading of a reference list, or of an acknowledgements environment, typed by hand.
  const isOwnContent =
    next?.role === role && role !== "body" && !("name" in next.node && HEADING_LEVELS.has(next.node.name));
  return next === undefined || (next.level <= level && !isOwnContent);
}
