import { groupBy } from "../../base/collections.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { descendants, isNamed, optionalArgument, rawText } from "../../paper/latex/tree.ts";
import type { Float, Paper } from "../../paper/model.ts";
import { PLACEHOLDER } from "../../paper/prose.ts";
import { openingOf } from "../../paper/source.ts";
import { floatName, floatOf, isTyped, unreadInputs } from "../figure/float-content.ts";
import { matchesIn } from "../own-prose.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { picturedText } from "./pictured.ts";

const REFERENCE: string = PLACEHOLDER.reference;
const LINES: string = String.raw`\blines?[\s~]*\d+(?:[-–,\s~]{1,4}(?:and |to )?\d+){0,4}`;
const ALGORITHM: string = String.raw`(?:alg(?:orithm|o?\.)[\s~]*)?${REFERENCE}`;
/** "line 4 of Algorithm 1", "Algorithm 1, lines 2–5", "Algorithm 1 (line 4)". */
const CITED_LINE: RegExp = new RegExp(
  String.raw`${LINES}[,)]?\s(?:(?:of|in)\s)?${ALGORITHM}|${REFERENCE}[,:]?\s\(?(?:(?:at|in|on|see)\s)?${LINES}`,
  "gi",
);
const PSEUDOCODE_CAPTION: RegExp = /^(?:(?:an?|the|our) )?pseudo-? ?code\b/i;

const float = (caption: string, option: string): string =>
  `\\begin{algorithm}\n${caption}\\begin{algorithmic}${option}\n\\State sort the keys\n\\State merge the runs\n` +
  "\\end{algorithmic}\n\\end{algorithm}";
const CAPTION: string = "\\caption{Merging}\\label{alg:merge}\n";
const CITING: string = "\nLine 2 of Algorithm~\\ref{alg:merge} takes linear time.";

export const algorithm: Rule = {
  id: "code/algorithm",
  level: "strict",
  summary: "Pseudocode that the text cannot point to",
  description:
    "The rule reports an algorithm float with no caption, and so no number; an algorithm whose lines the text cites " +
    "although it shows no line numbers; and pseudocode included as a picture. Unnumbered lines that nothing cites are fine.",
  examples: {
    valid: [
      { name: "Numbered lines", body: float(CAPTION, "[1]") + CITING },
      { name: "No line is cited", body: float(CAPTION, "") },
    ],
    invalid: [
      { name: "No caption", body: float("", "[1]"), finds: ["\\begin{algorithm}"] },
      {
        name: "A cited line has no number",
        body: float(CAPTION, "") + CITING,
        finds: ["\\begin{algorithmic}"],
        says: "[1]",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const algorithms = paper.floats.filter(({ kind, node }) => kind === "algorithm" && isTyped(node));
    const withCitedLines = algorithms.length > 0 ? floatsWithCitedLines(paper) : new Set();
    for (const each of algorithms) {
      const nodes = descendants(each.node);
      if (!hasCaption(paper, each, nodes)) {
        report({
          at: openingOf(each.node),
          subject: `caption: ${floatName(each)}`,
          title: "The algorithm has no caption",
          explanation: "Add a \\caption that names it. Until then it has no number for the text to refer to.",
        });
      }
      const unnumbered = withCitedLines.has(each) ? unnumberedBody(paper, each, nodes) : undefined;
      if (unnumbered === undefined) continue;
      report({
        at: openingOf(unnumbered),
        subject: `lines: ${floatName(each)}`,
        title: "The text cites a line of an algorithm that shows no line numbers",
        explanation:
          unnumbered === each.node
            ? "Add \\LinesNumbered, or load algorithm2e with the option linesnumbered."
            : "Write \\begin{algorithmic}[1].",
      });
    }
    for (const { node, path, name } of picturedText(paper, "algorithm", PSEUDOCODE_CAPTION)) {
      report({
        at: node,
        subject: path,
        title: `${name} shows pseudocode as a picture`,
        explanation:
          "Set it with algpseudocode or algorithm2e, so that it matches the paper's type and can be searched.",
      });
    }
  },
};

function hasCaption(paper: Paper, { node }: Float, nodes: readonly Node[]): boolean {
  const isCaption = (inner: Node): boolean =>
    inner.type === "command" && /caption|^(TitleOfAlgo|floatconts|refstepcounter)$/i.test(inner.name);
  // algorithm2e's environment also serves as the mere body of a figure or a box.
  const standsAlone = node.parent === paper.document || isNamed(node.parent, "minipage", "appendices");
  const isInFloat = node.parent !== undefined && floatOf(paper, node.parent) !== undefined;
  return nodes.some((inner) => isCaption(inner) || unreadInputs(paper).has(inner)) || !standsAlone || isInFloat;
}

function floatsWithCitedLines(paper: Paper): Set<Float | undefined> {
  const labels = new Map(paper.labels.map(({ key, node }) => [key, node]));
  const references = groupBy(paper.references, ({ node }): Node => node);
  const floatCitedBy = (reference: Node): Float | undefined => {
    const label = labels.get(references.get(reference)?.[0]?.key ?? "");
    return label && floatOf(paper, label);
  };
  const byNumber = matchesIn(paper, paper.passages, CITED_LINE).map(({ passage, match }) =>
    floatCitedBy(passage.nodeAt(match.index + match[0].indexOf(REFERENCE))),
  );
  const byLabel = matchesIn(paper, paper.passages, new RegExp(String.raw`\blines?[\s~]*${REFERENCE}`, "gi")).map(
    ({ passage, match }) => floatCitedBy(passage.nodeAt(match.index + match[0].length - 1)),
  );
  return new Set([...byNumber, ...byLabel]);
}

/** The node on which line numbers would be switched on. */
function unnumberedBody(paper: Paper, { node }: Float, nodes: readonly Node[]): Node | undefined {
  const bodies = nodes.filter((inner) => isNamed(inner, "algorithmic"));
  if (bodies.length > 0) {
    const isNumbered = bodies.some((body) => !/^0?$/.test(rawText(optionalArgument(body)).trim()));
    return isNumbered ? undefined : bodies.find(isTyped);
  }
  const loads = paper.packages.filter(({ name }) => name === "algorithm2e");
  const isNumbered =
    loads.some(({ options }) => options.some((option) => option.startsWith("linesnumbered"))) ||
    paper
      .commands("LinesNumbered", "LinesNumberedHidden", "linesnumbered", "PassOptionsToPackage")
      .some((command) => command.name !== "PassOptionsToPackage" || rawText(command).includes("linesnumbered")) ||
    nodes.some((inner) => inner.type === "verbatim" || isNamed(inner, "nl", "lnl", "nlset", "enumerate"));
  return loads.length === 0 || isNumbered ? undefined : node;
}
