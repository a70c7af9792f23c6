import { minorityOf } from "../consistency.ts";
import type { PlacedCaption } from "../figure/caption-sides.ts";
import { type Convention, captionsOfKind, reportMisplaced, statedConvention } from "../figure/misplaced-captions.ts";
import { hasGeneralClass } from "../layout/design.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { followsHouseStyle } from "./house-style.ts";

const USUAL: Convention = { side: "above", why: "Readers look for a table's caption above it." };

const TABULAR: string = "\\begin{tabular}{lr}\nOurs & 81.2\n\\end{tabular}";
const CAPTION: string = "\\caption{Scores.}\\label{tab:scores}";
const ABOVE: string = `\\begin{table}\n\\centering\n${CAPTION}\n${TABULAR}\n\\end{table}`;
const BELOW: string = `\\begin{table}\n\\centering\n${TABULAR}\n${CAPTION}\n\\end{table}`;

export const tableCaptionPosition: Rule = {
  id: "table/caption-position",
  level: "minor",
  summary: "A table's caption on the wrong side",
  description:
    "A caption goes above its table, unless the venue (ACL, AAAI, IJCAI, COLM) or the paper's own \\captionsetup says " +
    "below. Where a known venue or class has no rule, the paper only has to keep to one side. With no venue, " +
    "a paper that puts most of them below hears of it only under the strict preset. The fix moves the " +
    "caption with its label. It is only suggested where spacing, subtables or conditionals lie in between.",
  fix: "safe",
  examples: {
    valid: [
      { name: "Above", body: ABOVE },
      { name: "Below, at ACL", venue: "acl", body: BELOW },
    ],
    invalid: [
      { name: "Below", body: BELOW, finds: ["\\caption"], fixed: ABOVE },
      { name: "Above, at ACL", venue: "acl", body: ABOVE, finds: ["\\caption"], says: "ACL", fixed: BELOW },
    ],
  },
  check(context: RuleContext): void {
    const captions = captionsOfKind(context.paper, "table");
    if (captions.length === 0) return;
    const isFree = context.target.venue !== undefined || followsHouseStyle(context, "table-captions-either-side");
    const convention =
      statedConvention(context, "table") ?? (isFree ? ownConvention(captions) : unbound(context, captions));
    if (convention) reportMisplaced(context, captions, convention);
  },
};

/** With no venue, captions that mostly stand below are a house style, and an unknown class may ask for it. */
function unbound({ paper }: RuleContext, captions: readonly PlacedCaption[]): Convention {
  const above = captions.filter(({ side }) => side === "above").length;
  const isSlip = captions.length === 1 ? hasGeneralClass(paper) : above * 2 >= captions.length;
  return { ...USUAL, isTaste: !isSlip };
}

function ownConvention(captions: readonly PlacedCaption[]): Convention | undefined {
  const minority = minorityOf(captions, ({ side }) => side);
  if (minority === undefined) return undefined;
  const { usual, usualCount } = minority;
  return { side: usual, why: `The paper's other ${usualCount} tables have their captions ${usual}.` };
}
