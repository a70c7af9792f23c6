import type { Command } from "../../paper/latex/nodes.ts";
import { argument, optionalArgument, rawText } from "../../paper/latex/tree.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { sibling } from "./surroundings.ts";

const FONT_SETTINGS: string[] = [
  "setmainfont",
  "setromanfont",
  "setsansfont",
  "defaultfontfeatures",
  "addfontfeatures",
  "addfontfeature",
];
const FEATURE_OFF: RegExp = /\b(NoCommon|CommonOff)\b|[={,;]\s*-liga\b/;

export const ligatures: Rule = {
  id: "type/ligatures",
  level: "strict",
  summary: "Ligatures turned off",
  description:
    "Without ligatures the letters of fi and fl collide, and turning all of them off also breaks dashes and " +
    "quotation marks. Turning them off for typewriter text is fine, and so is PLOS's template, which asks for it.",
  examples: {
    valid: [
      { name: "Only in code", preamble: "\\usepackage{microtype}\n\\DisableLigatures{family = tt*}", body: "Text." },
    ],
    invalid: [
      {
        name: "microtype",
        preamble: "\\usepackage{microtype}\n\\DisableLigatures{encoding = *, family = *}",
        body: "Text.",
        finds: ["DisableLigatures"],
      },
      {
        name: "fontspec",
        preamble: "\\usepackage{fontspec}\n\\setmainfont{TeX Gyre Termes}[Ligatures=NoCommon]",
        body: "Text.",
        finds: ["NoCommon"],
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    if (paper.requests.some(({ kind, name }) => kind === "bibliography-style" && /plos/i.test(name))) return;
    const switches = [
      ...paper.commands("DisableLigatures").filter(reachesText),
      ...paper.commands("pdfnoligatures").filter((node) => !/tt/.test(rawText(sibling(node, 1)))),
      ...paper
        .commands(...FONT_SETTINGS)
        .filter(({ args }) => FEATURE_OFF.test(rawText(args)) && !/\\ttfamily/.test(rawText(args))),
    ];
    for (const node of switches) {
      report({
        at: node,
        subject: `\\${node.name}`,
        title: `\\${node.name} turns ligatures off`,
        explanation:
          "Leave them on. If the aim is a searchable PDF, \\usepackage[T1]{fontenc} with a vector font gives that.",
      });
    }
  },
};

function reachesText(node: Command): boolean {
  const letters = optionalArgument(node);
  return (
    (letters === undefined || rawText(letters).includes("f")) &&
    !/family\s*=\s*\{?\s*(\w*tt|pcr|zi4)\*?\s*\}?\s*(,\s*\w+\s*=|$)/.test(rawText(argument(node)))
  );
}
