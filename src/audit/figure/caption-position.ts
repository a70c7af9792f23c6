import type { Rule, RuleContext } from "../rule.ts";
import { followsHouseStyle } from "../table/house-style.ts";
import { type Convention, captionsOfKind, reportMisplaced, statedConvention } from "./misplaced-captions.ts";

const USUAL: Convention = { side: "below", why: "Readers look for a figure's caption below it." };

export const figureCaptionPosition: Rule = {
  id: "figure/caption-position",
  level: "minor",
  summary: "A figure's caption on the wrong side",
  description:
    "A caption goes below its figure, unless the venue, the class or the paper's own \\captionsetup says otherwise. " +
    "The fix moves the caption with its label. It is only suggested where spacing, subfigures or conditionals lie " +
    "in between.",
  fix: "safe",
  examples: {
    valid: [
      { name: "Below", body: "\\begin{figure}\n\\includegraphics{rig}\n\\caption{The rig.}\n\\end{figure}" },
      {
        name: "Beside, in a box of its own",
        body:
          "\\begin{figure}\n\\begin{minipage}{3cm}\\caption{The rig.}\\end{minipage}\n" +
          "\\begin{minipage}{8cm}\\includegraphics{rig}\\end{minipage}\n\\end{figure}",
      },
    ],
    invalid: [
      {
        name: "Above",
        body: "\\begin{figure}\n\\centering\n\\caption{The rig.}\n\\label{fig:rig}\n\\includegraphics{rig}\n\\end{figure}",
        finds: ["\\caption"],
        fixed: "\\centering\n\\includegraphics{rig}\n\\caption{The rig.}\n\\label{fig:rig}\n\\end{figure}",
      },
    ],
  },
  check(context: RuleContext): void {
    const captions = captionsOfKind(context.paper, "figure");
    if (captions.length === 0) return;
    const stated = statedConvention(context, "figure");
    if (stated === undefined && followsHouseStyle(context, "figure-captions-above")) return;
    reportMisplaced(context, captions, stated ?? USUAL);
  },
};
