import { nameSet } from "../../base/collections.ts";
import { clipped } from "../../base/wording.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { printedArguments } from "../../paper/latex/printing.ts";
import { fold, isNamed } from "../../paper/latex/tree.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isInRunningText } from "./body.ts";
import { endsScope, sibling } from "./surroundings.ts";

const SIZES: ReadonlySet<string> = nameSet("tiny scriptsize footnotesize small large Large LARGE huge Huge fontsize");
const SETS_SIZE: string[] = [...SIZES, "normalsize"];
/** How many nodes after a size command are searched for the text that it sets. */
const REACH: number = 40;

export const sizeOverride: Rule = {
  id: "type/size-override",
  level: "strict",
  summary: "Running text whose size is changed by hand",
  description:
    "The class chooses the size of the text. Sizes in floats, tables, boxes, formulas, code, the title block and " +
    "the reference list are left alone.",
  examples: {
    valid: [
      { name: "A table", body: "\\begin{table}\\small\\begin{tabular}{l}Our method\\end{tabular}\\end{table}" },
      { name: "The reference list", body: "{\\small\\bibliography{refs}}" },
    ],
    invalid: [
      { name: "A smaller paragraph", body: "{\\small We leave the rest for later.}", finds: ["small"] },
      { name: "A size in points", body: "{\\fontsize{9}{10}\\selectfont We stop here.}", finds: ["fontsize"] },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const changes = [...paper.commands(...SIZES), ...paper.environments(...SIZES)];
    for (const node of changes.sort((a, b) => a.order - b.order)) {
      if (node.call || !isInRunningText(paper, node)) continue;
      const words = runningText(node.type === "environment" ? node.children.slice(0, REACH) : scopeOf(node));
      if (!/\p{Ll}{2}|\p{sc=Han}/u.test(words)) continue;
      report({
        at: { file: node.file, start: node.start, end: node.type === "environment" ? node.start + 1 : node.end },
        subject: `\\${node.name} ${clipped(words, 30)}`,
        title: `\\${node.name} changes the size of running text`,
        explanation: "Leave the size to the class. For a heading use a sectioning command, and for stress \\emph.",
      });
    }
  },
};

function scopeOf(node: Node): Node[] {
  const scope: Node[] = [];
  for (let next = sibling(node, 1); next && scope.length < REACH; next = sibling(next, 1)) {
    if (endsScope(next) || isNamed(next, ...SETS_SIZE, "bibliography", "printbibliography", "thebibliography")) break;
    scope.push(next);
  }
  return scope;
}

function runningText(nodes: readonly Node[]): string {
  return fold(nodes, (node) => {
    if (node.type === "text") return [node.text];
    if (isNamed(node, "itemize", "enumerate", "description") || node.type === "group")
      return "children" in node ? node.children : [];
    return node.type === "command" && /^(text(bf|it)|emph|underline)$/.test(node.name) ? printedArguments(node) : [];
  });
}
