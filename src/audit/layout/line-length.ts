import * as z from "zod";
import type { Paper } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { assignmentsTo, isUnscoped } from "../venue/settings.ts";
import { isOwnDesign, loadsOf } from "./design.ts";
import { bodyLayout, textLines } from "./printed-text.ts";

interface Options {
  /** Characters, spaces included, that a line of running text may have. */
  readonly most: number;
}

const FEWEST_LINES: number = 3;

const TEXT: string =
  "We trained each model for three days on a single machine, and kept the checkpoint whose loss on the held-out " +
  "set was lowest. Nothing else was tuned, since a wider search would have cost far more than our budget allowed. " +
  "Every run was then repeated with five seeds, and the tables give the mean over those that finished in time. " +
  "Two of them ran out of memory near the end, so we restarted both from their last saved state, which changed " +
  "no result by more than a tenth of a point.";

export const lineLength: Rule<Options> = {
  id: "layout/line-length",
  level: "strict",
  summary: "Lines of text are too long to read with ease",
  description:
    "Past about 90 characters, the eye loses its way back to the next line; the option `most` sets the limit. It " +
    "is reported once, where the margins are set. A venue's style or a publisher's class decides for itself.",
  needs: "pdf",
  options: z.strictObject({ most: z.int().min(40).default(90) }),
  examples: {
    valid: [{ name: "The class's own width", body: TEXT }],
    invalid: [
      { name: "Narrow margins", preamble: "\\usepackage[margin=2cm]{geometry}", body: TEXT, finds: ["geometry"] },
    ],
  },
  async check(context: RuleContext<Options>): Promise<void> {
    const layout = isOwnDesign(context) ? await bodyLayout(context) : undefined;
    const lines = layout ? textLines(layout) : [];
    // A line that the same paragraph goes on from is full.
    const lengths = lines
      .filter(({ paragraph }, index) => paragraph && lines[index + 1]?.paragraph === paragraph)
      .map(({ row }) => row.text.length)
      .sort((a, b) => a - b);
    const usual = lengths[lengths.length >> 1] ?? 0;
    const at = widthSetting(context.paper);
    if (!at || lengths.length < FEWEST_LINES || usual <= context.options.most) return;
    context.report({
      at,
      subject: "line length",
      title: `Lines have about ${usual} characters`,
      explanation:
        "60 to 80 read best. Widen the margins, or use a larger font or two columns, unless this layout is required.",
    });
  },
};

function widthSetting(paper: Paper): Span | undefined {
  const settings = [
    ...loadsOf(paper, "geometry", "fullpage", "a4wide", "savetrees", "typearea", "vmargin", "anysize")
      .filter(({ direct }) => direct)
      .map(({ node }) => node),
    ...paper.commands("geometry"),
    ...assignmentsTo(paper, "textwidth").map(({ node }) => node),
  ].filter((node) => !node.maybe && isUnscoped(node, paper));
  return settings.sort((a, b) => a.order - b.order).at(-1) ?? paper.documentClass?.node;
}
