import { roughLengthOf, settingsOf } from "../../paper/graphics/lengths.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { isNamed } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { assignmentsTo, isUnscoped } from "../venue/settings.ts";
import { isOwnDesign, layoutFacts, loadsOf, localPackagesSay, type Sources } from "./design.ts";

/** In points. Less than this does not show. */
const VISIBLE: number = 3;

interface Setting {
  readonly node: Node;
  /** Undefined when the length cannot be worked out. */
  readonly isOn: boolean | undefined;
}

export const paragraph: Rule = {
  id: "layout/paragraph",
  level: "strict",
  summary: "Paragraphs are both indented and parted by a skip",
  description:
    "One of the two marks a new paragraph well enough. It is reported once, at the authors' own setting that adds " +
    "the second. A class or style that uses both is left alone, and so is a setting inside a group or an appendix.",
  examples: {
    valid: [
      { name: "A skip in place of the indent", preamble: "\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{6pt}" },
      { name: "The parskip package", preamble: "\\usepackage{parskip}" },
      { name: "Only some stretch", preamble: "\\setlength{\\parskip}{0pt plus 4pt}" },
    ],
    invalid: [
      { name: "A skip, with the class's indent", preamble: "\\setlength{\\parskip}{1em}", finds: ["\\parskip"] },
      {
        name: "An indent, with the style's skip",
        preamble: "\\usepackage{neurips_2026}\n\\parindent=15pt",
        finds: ["\\parindent"],
      },
    ],
  },
  check({ paper, target, report }: RuleContext): void {
    const [indent, skip] = [lastSetting(paper, "parindent"), lastSetting(paper, "parskip")];
    if (!indent && !skip) return;
    const given = classMarks({ paper, target });
    const indents = indent ? indent.isOn : given === "indent";
    const skips = skip ? skip.isOn : given === "skip";
    // The one to undo is the one that departs from the class.
    const blamesIndent = given === "skip" || isNamed(skip?.node, "usepackage");
    const cause = blamesIndent ? (indent ?? skip) : (skip ?? indent);
    if (!indents || !skips || !cause) return;
    report({
      at: cause.node,
      subject: "indent and skip",
      title: "Paragraphs are both indented and parted by a skip",
      explanation: target.style
        ? "The venue's style already marks where a paragraph starts. Remove this setting."
        : "Keep one of the two: remove this setting, or use the parskip package, which drops the indent.",
    });
  },
};

function lastSetting(paper: Paper, length: "parindent" | "parskip"): Setting | undefined {
  const assigned = assignmentsTo(paper, length)
    .filter(({ node }) => isUnscoped(node, paper) && (paper.sectionOf(node)?.role ?? "body") === "body")
    .map(({ node, points }): Setting => ({ node, isOn: points === undefined ? undefined : points >= VISIBLE }));
  const loaded = loadsOf(paper, "parskip")
    .filter(({ direct, node }) => direct && !node.maybe)
    .map(({ node, options }): Setting => {
      const value = settingsOf(options.join()).get(length.slice("par".length));
      return { node, isOn: value === undefined ? length === "parskip" : (roughLengthOf(value) ?? VISIBLE) >= VISIBLE };
    });
  return [...assigned, ...loaded].sort((a, b) => a.node.order - b.node.order).at(-1);
}

/** How the class or style marks a paragraph, where that is known. */
function classMarks({ paper, target }: Sources): "indent" | "skip" | undefined {
  if (target.style) return layoutFacts()["skip-paragraphs"].includes(target.style.family) ? "skip" : "indent";
  if (!isOwnDesign({ paper, target }) || localPackagesSay(paper, /par(indent|skip)/)) return undefined;
  const isKomaSkip = paper.documentClass?.options.some((option) => /parskip(?!\s*=\s*(false|off|no))/.test(option));
  return isKomaSkip ? "skip" : "indent";
}
