import { groupBy } from "../../base/collections.ts";
import { clipped, counted } from "../../base/wording.ts";
import { placeOf, sourceOf } from "../../paper/source.ts";
import { boxesOf } from "../build/box-problems.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { marginChanges } from "./layout-changes.ts";
import { isGraphic, type Overflow, overflowsOf } from "./margin-ink.ts";
import { type OverflowSource, sourceOfOverflow } from "./overflow-source.ts";
import { isForVenue, verdict } from "./standing.ts";

type Judgement = Required<Pick<Problem, "level" | "explanation">>;

/** In points: what is reported, and what blocks. The first pair is for a publisher that refuses any ink there. */
const EXACTING = { reported: 4.5, blocks: 10 } as const;
const USUAL = { reported: 10, blocks: 18 } as const;
/** build/overfull warns of a box that is wider than this. */
const OVERFULL_WARNS: number = 10;
const THREE_LINES: number = 30;

const ACL_PAGE: string = "\\usepackage[a4paper,margin=2.5cm]{geometry}";

export const margins: Rule = {
  id: "venue/margins",
  level: "blocker",
  summary: "Text, a table or a figure reaches into the page's margin.",
  description:
    "It measures ink on the PDF, so a figure's blank border, review line numbers, heads and page numbers are fine. " +
    `At ACL and AAAI it reports over ${EXACTING.reported} pt and blocks over ${EXACTING.blocks} pt. At other venues ` +
    `it reports over ${USUAL.reported} pt, and blocks over ${USUAL.blocks} pt in the main body. Where the venue's ` +
    "margins are not known for sure, the paper's own text shows the side margins, and the rule only warns. So it " +
    "does in an appendix, and where the ink cannot be traced to its source. A warning that build/overfull gives already is not repeated.",
  needs: "pdf",
  appliesTo: isForVenue,

  async check(context: RuleContext): Promise<void> {
    const { paper, target, pdf, build, report } = context;
    if (!pdf) return;
    const limits = limitsAt(target);
    const all = await overflowsOf(pdf, paper, target, limits.reported);
    const relaid = new Set(all.filter(isRunningText).map(({ page }) => page));
    const change =
      marginChanges(paper, target).find(({ what }) => what !== "\\enlargethispage")?.at ??
      paper.commands("newgeometry")[0];
    const isLayout =
      relaid.size > pdf.pageCount / 2 ? change !== undefined || relaid.size > 1 : change && relaid.size > 2;
    if (isLayout) {
      const worst = worstOf(all.filter(isRunningText));
      report({
        at: change ?? target.style?.load.node ?? paper.documentClass?.node ?? paper.main.lineSpan(1),
        subject: "layout",
        title: `The text reaches up to ${Math.round(worst.points)} pt into the margins, on ${counted(relaid.size, "page")}`,
        ...(change
          ? judged(worst, "Remove this change to the layout.", limits, context)
          : { level: "warning", explanation: "Check that the paper uses the venue's own style, unchanged." }),
      });
    }
    const overflows = isLayout ? all.filter(({ page }) => !relaid.has(page) && relaid.size <= pdf.pageCount / 2) : all;
    if (overflows.length === 0) return;

    const boxes = await boxesOf({ paper, build }, "overfull");
    const located: (Overflow & OverflowSource)[] = [];
    for (const overflow of overflows)
      located.push({ ...overflow, ...(await sourceOfOverflow(overflow, paper, pdf, boxes)) });
    for (const group of groupBy(located, ({ at, float }) => placeOf(float ?? at)).values()) {
      const worst = worstOf(group);
      const { at, isExact, side, page, points, mark } = worst;
      const remedy = remedyFor(worst, group);
      const judgement: Judgement = !isExact
        ? {
            level: "warning",
            explanation: `Look at page ${page}: this line is only the nearest that could be traced. ${remedy}`,
          }
        : worst.isInAppendix
          ? { level: "warning", explanation: remedy }
          : judged(worst, remedy, limits, context);
      const blocks = judgement.level === "blocker" && target.stage !== "draft";
      if (!blocks && group.some(({ overfull }) => (overfull?.amount ?? 0) > OVERFULL_WARNS)) continue;
      const what = isGraphic(mark)
        ? "A figure"
        : mark.kind === "text"
          ? "Text"
          : isExact
            ? "A table, box or drawing"
            : "Something";
      report({
        at,
        subject: clipped(sourceOf(at), 60),
        title: `${what} reaches ${Math.round(points)} pt into the ${side} margin of page ${page}`,
        ...judgement,
      });
    }
  },

  examples: {
    valid: [
      {
        name: "Line numbers, a page number and a blank overhang",
        venue: "acl",
        stage: "anonymous",
        preamble: `${ACL_PAGE}\n\\usepackage{lineno,xcolor}\n\\linenumbers`,
        body: "Text.\n\n\\noindent\\textcolor{white}{\\rule{18cm}{1cm}}",
      },
    ],
    invalid: [
      {
        name: "A table whose rules reach into the margin",
        venue: "acl",
        stage: "anonymous",
        preamble: ACL_PAGE,
        body: "Text.\n\n\\noindent\\begin{tabular}{p{9cm}p{8cm}}\n\\hline a & b \\\\ \\hline\n\\end{tabular}",
        finds: ["\\begin{tabular}"],
        says: "right margin of page 1",
      },
    ],
  },
};

export function limitsAt({ venue }: RuleContext["target"]): typeof EXACTING | typeof USUAL {
  return venue?.pdf.inkInMargins?.value === false ? EXACTING : USUAL;
}

function remedyFor({ side, mark }: Overflow, group: readonly Overflow[]): string {
  if (side === "top" || side === "bottom") return "Make it shorter, or move it to where it has room.";
  const sides = new Set(group.map((each) => each.side));
  const both = sides.has("left") && sides.has("right") ? "It sticks out on both sides. " : "";
  const shift = sides.has("left") ? " Take out any negative \\hspace before it." : "";
  return `${both}Make it narrower${mark.kind === "text" && !isGraphic(mark) ? ", or break it" : ""}.${shift}`;
}

export function isRunningText({ mark, box }: Overflow): boolean {
  return mark.kind === "text" && !mark.isInFigure && box.bottom - box.top > THREE_LINES;
}

export function worstOf<Found extends Overflow>(overflows: readonly Found[]): Found {
  return overflows.reduce((worst, each) => (each.points > worst.points ? each : worst));
}

export function judged(
  { block, points, page }: Overflow,
  advice: string,
  limits: typeof EXACTING | typeof USUAL,
  { target, length }: RuleContext,
): Judgement {
  const fact = target.venue?.layout.textBlock;
  const counts = limits === EXACTING || page <= (length.body_pages ?? 0);
  return fact && block.isStated && points > limits.blocks && counts
    ? verdict(target, fact, `${target.venue?.event} wants its margins clear. ${advice}`)
    : { level: "warning", explanation: advice };
}
