import { breakableSpaceBefore } from "../refs/breakable-space.ts";
import { citationsInProse, spanUpTo } from "../refs/mentions.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { citationStyleOf, printedAs } from "./citation-style.ts";

/** The word that a citation belongs to. After a comma or a full stop, a line may well start with one. */
const ANCHORING_WORD: RegExp = /(?:[\p{L}\d\uE000\uE003-\uE006]+[)'’”%+]*|\b(?:al|[Rr]efs?|cf|etc)\.)$/u;

export const citationTie: Rule = {
  id: "cite/tie",
  level: "minor",
  summary: "A breakable space before a numeric citation",
  description:
    'A line can then start with "[12]". The rule is quiet where citations are names and years, labels or ' +
    "superscripts, for commands such as \\citet, after punctuation, and with the cite package, which guards the " +
    "space itself.",
  fix: "safe",
  examples: {
    valid: [
      { name: "Tied", body: "It is known~\\cite{a}.\n\\bibliographystyle{plain}" },
      {
        name: "Author and year",
        preamble: "\\usepackage{natbib}",
        body: "It is known \\citep{a}.\n\\bibliographystyle{plainnat}",
      },
      { name: "The cite package", preamble: "\\usepackage{cite}", body: "It is known \\cite{a}." },
    ],
    invalid: [
      {
        name: "Numbers",
        preamble: "\\usepackage[numbers]{natbib}",
        body: "It is known \\citep{a}, as \\citet{b} recall.",
        finds: ["known"],
        fixed: "known~\\citep{a}, as \\citet{b}",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const style = citationStyleOf(paper);
    if (style.marker !== "number" || style.guardsSpace) return;
    for (const citation of citationsInProse(paper)) {
      const { node, before, keys, passage } = citation;
      // "[see 12]" is no bare number.
      const hasPrenote = node.args.filter(({ opener }) => opener === "[").length > 1 && node.args[0]?.children.length;
      const space =
        printedAs(node, style) === "number" && !hasPrenote && !before.endsWith("(") && breakableSpaceBefore(citation);
      const word = space && ANCHORING_WORD.exec(passage.text.slice(Math.max(0, space.index - 30), space.index))?.[0];
      if (!space || !word) continue;
      report({
        at: spanUpTo(citation, space.index - 1),
        subject: `${word.replace(/[\uE000-\uE006]/g, "")} ${keys.join(",")}`,
        title: "The line can break before this citation's number",
        explanation: space.advice,
        fix: space.fix,
      });
    }
  },
};
