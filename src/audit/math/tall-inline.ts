import { nameSet } from "../../base/collections.ts";
import { clipped } from "../../base/wording.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { descendants, isNamed } from "../../paper/latex/tree.ts";
import { sourceOf } from "../../paper/source.ts";
import { ownPassages } from "../own-prose.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { placesIn } from "../type/places.ts";
import { sibling, within } from "../type/surroundings.ts";

const STACKS: ReadonlySet<string> = nameSet("matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix cases array aligned");
const BIG_OPERATORS: string[] = ["sum", "prod", "int", "bigcup", "bigcap"];
const FRACTIONS: string[] = ["frac", "tfrac", "dfrac"];
const LEAST_WORDS: number = 3;

const isInFraction = within((node) => node.type === "group" && isNamed(node.parent, ...FRACTIONS));

export const tallInline: Rule = {
  id: "math/tall-inline",
  level: "strict",
  summary: "An inline formula tall enough to push lines apart",
  description:
    "It finds display-size fractions and sums, limits set above and below, fractions that hold fractions or sums, " +
    "and matrices of several rows, in a paragraph. A plain \\frac is fine.",
  examples: {
    valid: [{ name: "Text-size math", body: "The mean is $\\frac{1}{n}\\sum_{i=1}^n x_i$ over the runs." }],
    invalid: [
      { name: "A display-size fraction", body: "The rate is $\\dfrac{a}{b}$ in each run.", finds: ["dfrac"] },
      {
        name: "A matrix",
        body: "We rotate by $\\begin{pmatrix}0 & 1\\\\ 1 & 0\\end{pmatrix}$ each time.",
        finds: ["pmatrix"],
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const running = ownPassages(paper).filter(
      ({ kind, text }) => kind !== "cell" && text.split(" ", LEAST_WORDS).length === LEAST_WORDS,
    );
    for (const { node } of placesIn(paper, running, /\uE000/g)) {
      const cause = node.type === "math" ? whyTall(descendants(node.children)) : undefined;
      if (cause === undefined) continue;
      report({
        at: node,
        subject: clipped(sourceOf(node).slice(0, 400).replace(/\s+/g, ""), 60),
        title: `${cause} makes this inline formula taller than its line`,
        explanation: "Display it, or write it flat: a/b for a fraction, and limits at the side.",
      });
    }
  },
};

function whyTall(nodes: readonly Node[]): string | undefined {
  const has = (...names: string[]): boolean => nodes.some((node) => isNamed(node, ...names));
  const hasLimits = (node: Node): boolean =>
    isNamed(node, ...BIG_OPERATORS) && (sibling(node, 1)?.type === "script" || isNamed(sibling(node, 1), "limits"));
  if (has("dfrac", "cfrac", "dbinom")) return "A display-size fraction";
  if (has("displaystyle") && has("frac", "binom", ...BIG_OPERATORS)) return "\\displaystyle";
  if (nodes.some((node) => isNamed(node, ...BIG_OPERATORS) && isNamed(sibling(node, 1), "limits"))) return "\\limits";
  if (nodes.some((node) => (isNamed(node, ...FRACTIONS) || hasLimits(node)) && isInFraction(node)))
    return "A stacked fraction";
  const isStack = (node: Node): boolean =>
    node.type === "environment" && STACKS.has(node.name) && node.children.some((child) => isNamed(child, "\\"));
  return nodes.some(isStack) ? "An array of several rows" : undefined;
}
