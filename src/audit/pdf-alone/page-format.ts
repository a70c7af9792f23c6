// Paper size, margins and fonts, with no source to trace a fault to.
import { groupBy } from "../../base/collections.ts";
import { counted } from "../../base/wording.ts";
import { doubtAbout } from "../../venue/target.ts";
import type { RuleContext } from "../rule.ts";
import { faultsAt, namesOf } from "../venue/fonts.ts";
import { isGraphic, type Overflow, overflowsOf } from "../venue/margin-ink.ts";
import { isRunningText, judged, limitsAt, worstOf } from "../venue/margins.ts";
import { matches, nameOfSize } from "../venue/paper-size.ts";
import { verdict } from "../venue/standing.ts";
import { pageAt } from "./places.ts";

/** Ink that reaches equally far on so many pages, and by more than so many points, is a series of margin notes. */
const RECURRING_PAGES: number = 3;
const NOTE_WIDTH: number = 40;

export async function checkPaperSize({ paper, target, pdf, report }: RuleContext): Promise<void> {
  const { paper: wanted, paperByOption = {} } = target.venue?.layout ?? {};
  // A PDF does not show the style's options, so the size of any of them will do.
  const allowed = [...(wanted ? [wanted] : []), ...Object.values(paperByOption)];
  const sizes = (await pdf?.structure())?.sizes ?? [];
  const page = sizes.findIndex((size) => !allowed.some(({ value }) => matches(size, value)));
  const size = sizes[page];
  if (!wanted || !size) return;
  const asks = doubtAbout(target, wanted) ? "may ask" : "asks";
  const excuse = page > 0 ? "As the first page is right, it only warns." : undefined;
  report({
    at: pageAt(paper, page + 1),
    subject: "paper size",
    title: `${page === 0 ? "The PDF" : `Page ${page + 1}`} is ${nameOfSize(size)}, but ${target.venue?.event} ${asks} for ${wanted.value.name}`,
    ...verdict(target, wanted, `Set the paper size to ${wanted.value.name}, and make the PDF again.`, excuse),
  });
}

export async function checkMargins(context: RuleContext): Promise<void> {
  const { paper, target, pdf, length, report } = context;
  if (!pdf) return;
  const limits = limitsAt(target);
  const all = await overflowsOf(pdf, paper, target, limits.reported);
  const relaid = new Set(all.filter(isRunningText).map(({ page }) => page));
  if (relaid.size > Math.max(1, pdf.pageCount / 2)) {
    const worst = worstOf(all.filter(isRunningText));
    report({
      at: pageAt(paper, worst.page),
      subject: "layout",
      title: `The text reaches up to ${Math.round(worst.points)} pt into the margins, on ${counted(relaid.size, "page")}`,
      explanation: "Check that the paper uses the venue's own template, unchanged.",
      level: "warning",
    });
    return;
  }
  const recurring = [...groupBy(all, ({ side, points }) => `${side} ${Math.round(points)}`).values()].filter(
    (alike) => new Set(alike.map(({ page }) => page)).size >= RECURRING_PAGES && worstOf(alike).points > NOTE_WIDTH,
  );
  for (const alike of recurring) {
    const { page, side, points } = alike[0] as Overflow;
    report({
      at: pageAt(paper, page),
      subject: `${side} margin`,
      title: `Something reaches ${Math.round(points)} pt into the ${side} margin on ${counted(new Set(alike.map((each) => each.page)).size, "page")}`,
      explanation: "If these are notes between authors or for reviewers, take them out before you submit.",
      level: "warning",
    });
  }
  const noted = new Set(recurring.flat());
  for (const [page, overflows] of groupBy(
    all.filter((each) => !noted.has(each)),
    (overflow) => overflow.page,
  )) {
    const worst = worstOf(overflows);
    const what = isGraphic(worst.mark) ? "A figure" : worst.mark.kind === "text" ? "Text" : "A table, box or drawing";
    const advice = /left|right/.test(worst.side) ? "Make it narrower." : "Make it shorter, or move it.";
    report({
      at: pageAt(paper, page),
      subject: `page ${page}`,
      title: `${what} reaches ${Math.round(worst.points)} pt into the ${worst.side} margin of page ${page}`,
      ...(page > (length.body_pages ?? 0)
        ? { level: "warning", explanation: advice }
        : judged(worst, advice, limits, context)),
    });
  }
}

export async function checkFonts({ paper, target, pdf, length, report }: RuleContext): Promise<void> {
  const all = (await pdf?.structure())?.fonts() ?? [];
  for (const fault of faultsAt(target)) {
    const found = all.filter(fault.has).sort((a, b) => a.page - b.page);
    const [first] = found;
    if (!first) continue;
    const fact = target.venue?.pdf[fault.fact] ?? { standing: "unverified" };
    const remedy = first.isInFigure
      ? `They come with a figure on that page. ${fault.remedy}`
      : "Make the PDF again with outline fonts, all embedded.";
    const explanation = `${doubtAbout(target, fact) ? "Publishers often ask" : `${target.venue?.event} asks`} for a PDF without them. ${remedy}`;
    const mayBlock = fault.blocksInFigure && !doubtAbout(target, fact) && first.page <= (length.body_pages ?? 0);
    report({
      at: pageAt(paper, first.page),
      subject: fault.name,
      title: `The PDF has ${fault.name}${namesOf(found)}, first on page ${first.page}`,
      ...(mayBlock ? verdict(target, fact, explanation) : { level: "warning", explanation }),
    });
  }
}
