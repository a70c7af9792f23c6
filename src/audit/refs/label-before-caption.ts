import type { Node } from "../../paper/latex/nodes.ts";
import { type Span, sourceOf } from "../../paper/source.ts";
import type { Replacement, Rule, RuleContext } from "../rule.ts";
import { strayLabels } from "./stray-labels.ts";

export const labelBeforeCaption: Rule = {
  id: "refs/label-before-caption",
  level: "warning",
  summary: "A label that misses its caption's number",
  description:
    "A float gets its number from \\caption, and only until the group round the caption ends. A label before the " +
    "caption, or after that group, takes the section's number, so references to it are wrong. Labels of " +
    "subfigures, equations and lines inside a float are left alone.",
  fix: "safe",
  examples: {
    valid: [
      { name: "After the caption, or in it", body: "\\begin{figure}\\caption{A\\label{a}}\\label{b}\\end{figure}" },
      {
        name: "The label of a part",
        body: "\\begin{figure}\n\\subfloat[Left]{L\\label{left}}\n\\caption{Both}\\label{both}\n\\end{figure}",
      },
    ],
    invalid: [
      {
        name: "Before the caption",
        body: "\\begin{figure}\n  \\label{fig:a}\n  \\caption{A}\n\\end{figure}",
        finds: ["\\label"],
        fixed: "\\begin{figure}\n  \\caption{A}\\label{fig:a}\n\\end{figure}",
      },
      {
        name: "After the caption's group has ended",
        body: "\\begin{table}\n\\begin{center}\\caption{A}\\end{center}\n\\label{tab:a}\n\\end{table}",
        finds: ["\\label"],
        says: "cut off",
        fixed: "\\caption{A}\\label{tab:a}\\end{center}\n\\end{table}",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const referenced = new Set(paper.references.map(({ key }) => key));
    for (const { label, caption, isOnlyCaption } of strayLabels(paper)) {
      const { key, node } = label;
      const isMacroMade = node.call !== undefined && node.call === caption.node.call;
      if (!referenced.has(key) && (!isOnlyCaption || isMacroMade)) continue;
      const place = node.order < caption.node.order ? "comes before" : "is cut off from";
      report({
        at: node,
        subject: key,
        title: `Label "${key}" ${place} its caption`,
        explanation: `A reference to it does not give the ${caption.kind}'s number. Put it straight after the \\caption.`,
        fix: moved(node, caption.node),
        fixNeedsJudgement: !isOnlyCaption,
      });
    }
  },
};

function moved(label: Node, caption: Node): Replacement[] {
  if (label.call || caption.call || label.file !== caption.file || !sourceOf(caption).endsWith("}")) return [];
  return [
    { at: withOwnLine(label), text: "" },
    { at: { file: caption.file, start: caption.end, end: caption.end }, text: sourceOf(label) },
  ].sort((a, b) => a.at.start - b.at.start);
}

/** A line that is left blank would end the paragraph. */
function withOwnLine(span: Span): Span {
  const { file, start, end } = span;
  const line = file.lineSpan(file.positionAt(start).line);
  return sourceOf(line).trim() === sourceOf(span) ? { ...line, end: line.end + 1 } : { file, start, end };
}
