import { argument, optionalArgument, rawText } from "../../paper/latex/tree.ts";
import { openingOf } from "../../paper/source.ts";
import type { Target } from "../../venue/target.ts";
import type { Ban } from "../../venue/venue.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { bansOf } from "./standing.ts";

const ALGORITHM: string = "\\begin{algorithm}\n\\caption{Made-up search}\n\\end{algorithm}";

export const algorithmFloat: Rule = {
  id: "venue/algorithm-float",
  level: "warning",
  summary: "A floating algorithm in an IEEE paper.",
  description:
    "IEEE's template advises against the algorithm float of the algorithm and algorithm2e packages, as IEEE floats " +
    "only figures and tables. An algorithmic environment in the text or in a figure is fine, and so is an " +
    "algorithm fixed in place with [H]. This is advice, given once, and never blocks.",
  appliesTo: (target) => banOf(target) !== undefined,

  check({ paper, target, report }: RuleContext): void {
    const isStatement = paper.commands("newtheorem").some((each) => rawText(argument(each)) === "algorithm");
    const [first, ...others] = paper.floats.filter(({ node, captions }) => {
      if (node.name !== "algorithm" || node.maybe || rawText(optionalArgument(node)).includes("H")) return false;
      // Declared with \newtheorem, it is a statement and has no caption.
      return captions.length > 0 || !isStatement;
    });
    if (!first) return;
    report({
      at: openingOf(first.node),
      subject: "algorithm",
      title: `${target.venue?.event} advises against floating algorithms${others.length > 0 ? ` (this and ${others.length} more)` : ""}`,
      explanation: banOf(target)?.why ?? "",
    });
  },

  examples: {
    valid: [
      {
        name: "Inside a figure",
        venue: "ieee",
        body: "\\begin{figure}\\begin{algorithmic}\\end{algorithmic}\\end{figure}",
      },
      { name: "Another venue", venue: "icml", body: ALGORITHM },
    ],
    invalid: [{ name: "An algorithm float", venue: "ieee", body: ALGORITHM, finds: ["\\begin{algorithm}"] }],
  },
};

function banOf(target: Target): Ban | undefined {
  return bansOf(target).find(({ environments }) => environments.includes("algorithm"));
}
