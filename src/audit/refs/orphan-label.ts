import type { Rule, RuleContext } from "../rule.ts";
import { unreadInput } from "../undefined-keys.ts";
import { anchorsOf } from "./anchors.ts";
import { usageOf } from "./usage.ts";

export const orphanLabel: Rule = {
  id: "refs/orphan-label",
  level: "strict",
  summary: "A label that nothing refers to",
  description:
    "It does no harm in the PDF, but may be all that is left of a reference that was lost. Labels that a macro " +
    "makes, and those inside a range of references, are left alone.",
  examples: {
    valid: [
      { name: "Referred to", body: "\\section{Aim}\\label{aim}\nSee \\hyperref[aim]{the aim}." },
      {
        name: "Made by a macro",
        preamble: "\\newcommand{\\Sec}[1]{\\section{#1}\\label{sec:#1}}",
        body: "\\Sec{Aim}",
      },
    ],
    invalid: [{ name: "Never used", body: "\\section{Aim}\n\\label{sec:aim}", finds: ["sec:aim"] }],
  },
  check({ paper, report, skip }: RuleContext): void {
    const unread = unreadInput(paper);
    if (unread !== undefined) {
      skip(`"${unread}" could not be read, and may hold references.`);
      return;
    }
    const usage = usageOf(paper);
    for (const { key, node, maybe } of paper.labels) {
      // Journal classes refer to these themselves.
      if (maybe || node.call || /^(first|last)page$/i.test(key) || paper.sectionOf(node)?.role === "checklist")
        continue;
      if (usage.referencesTo(key).length > 0 || usage.mayBeUsed(key) || usage.isInRange(anchorsOf(paper).of(node)))
        continue;
      report({
        at: node,
        subject: key,
        title: `Label "${key}" is never used`,
        explanation: "Refer to it, or remove it.",
      });
    }
  },
};
