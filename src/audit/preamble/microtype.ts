import { isCjk, isOwnDesign, layoutFacts, localPackagesSay } from "../layout/design.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { bansOf } from "../venue/standing.ts";
import { firstLoads } from "./loads.ts";

/** Earlier templates of those venues may do without it. */
const SINCE: number = 2021;

export const microtype: Rule = {
  id: "preamble/microtype",
  level: "strict",
  summary: "The microtype package is not loaded",
  description:
    "It evens out the spaces between words, and saves hyphens and overfull lines. The rule speaks only where the " +
    "authors design the page, or where the venue's own template loads microtype and they have dropped it.",
  examples: {
    valid: [
      { name: "Loaded", preamble: "\\usepackage{microtype}" },
      { name: "The venue's template does without", preamble: "\\usepackage[submission]{aaai2026}" },
    ],
    invalid: [{ name: "A plain article", body: "Text.", finds: ["\\documentclass"] }],
  },
  check({ paper, target, build, report }: RuleContext): void {
    const { documentClass } = paper;
    if (!documentClass || firstLoads(paper).has("microtype") || isCjk(paper) || build.engine === "latex") return;
    const isExpected = target.style
      ? layoutFacts()["microtype-templates"].includes(target.style.family) && (target.style.year ?? SINCE) >= SINCE
      : isOwnDesign({ paper, target });
    const isBanned = bansOf(target).some(({ packages }) => packages.includes("microtype"));
    // A part of the preamble that could not be read may load it.
    const isUnread = paper.requests.some(
      ({ kind, miss, node }) => kind === "input" && miss === "absent" && !node.parent,
    );
    if (!isExpected || isBanned || isUnread || localPackagesSay(paper, /microtype/)) return;
    report({
      at: documentClass.node,
      subject: "microtype",
      title: "microtype is not loaded",
      explanation:
        "Add \\usepackage{microtype} to the preamble, for more even spacing and fewer hyphens. Line breaks will change.",
    });
  },
};
