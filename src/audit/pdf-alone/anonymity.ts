// Names where a PDF should have none, and the marks of a review where it should have names.
import { clipped } from "../../base/wording.ts";
import type { Row } from "../../length/rows.ts";
import { NO_NAMES } from "../../pdf-alone/imprint.ts";
import { printOf } from "../../pdf-alone/pages.ts";
import { EMAIL, identifies, saysWithheld } from "../../venue/placeholders.ts";
import { ABOUT_AUTHORS } from "../anon/author.ts";
import { leakIn } from "../anon/metadata.ts";
import { namesSomebody } from "../anon/thanks.ts";
import { reviewTraces } from "../final/review-traces.ts";
import type { Problem, RuleContext } from "../rule.ts";
import { pageAt } from "./places.ts";

const AFFILIATION: RegExp =
  /\b(?:universi\p{L}+|institut\p{L}*|college|school of|department|dept\.|laborator\p{L}+|academy|inc\.)|大学|学院|研究[所院]/iu;
const NAME: RegExp = /^(?:\p{Lu}[\p{L}\p{M}.'’-]* ){1,3}\p{Lu}[\p{L}\p{M}'’-]+$/u;
/** Under these lie a teaser figure's lettering or a date. */
const NAME_ROWS: number = 2;

function holdsAddress(text: string): boolean {
  return identifies(EMAIL.exec(text)?.[0] ?? "");
}

function namesIn({ runs }: Row): string[] {
  const parts = runs.flatMap(({ text }) => text.split(/,|\band\b|&|[\d*∗†‡§]/));
  return parts.map((part) => part.trim()).filter((part) => NAME.test(part) && identifies(part));
}

export function checkAuthors({ paper, report }: RuleContext): void {
  const { blocks, spanOf } = printOf(paper);
  const rows = blocks.flatMap((block) => (block.kind === "author" ? block.rows : []));
  const addresses = rows.filter(({ text }) => holdsAddress(text) || (AFFILIATION.test(text) && identifies(text)));
  const isWithheld = rows.some(({ text }) => saysWithheld(text));
  const named = isWithheld ? [] : rows.slice(0, NAME_ROWS).filter((row) => namesIn(row).length > 0);
  const [first] = [...named, ...addresses];
  if (first) {
    // A subtitle in title case looks like one name.
    const isSure = addresses.length > 0 || named.flatMap(namesIn).length > 1;
    report({
      at: spanOf(first),
      subject: "author",
      title: `The author block shows "${clipped(first.text, 60)}"`,
      explanation: "Switch the style to its anonymous mode, or put placeholders for names and addresses.",
      ...(isSure ? {} : { level: "warning", confidence: "medium" }),
    });
  }
  const notes = blocks.filter(({ kind, rows: [row] }) => kind === "footnote" && row?.page.number === 1);
  for (const { rows: lines } of notes) {
    const text = lines.map((line) => line.text).join(" ");
    if (saysWithheld(text) || !(holdsAddress(text) || (ABOUT_AUTHORS.test(text) && namesSomebody(text)))) continue;
    report({
      at: spanOf(lines[0] as Row),
      subject: "note",
      title: `A note on the authors shows: "${clipped(text, 60)}"`,
      explanation: "Take this note out until the review is over.",
    });
  }
}

export async function checkProperties({ paper, pdf, report }: RuleContext): Promise<void> {
  for (const property of (await pdf?.structure())?.properties() ?? []) {
    const leak = leakIn(property);
    if (!leak) continue;
    report({
      at: pageAt(paper, 1),
      subject: property.isOfFigure ? leak : property.name,
      title: `${property.isOfFigure ? "The properties of a figure in the PDF" : "The PDF's properties"} show ${leak}`,
      explanation: "Make the PDF again without them, or clear them with a tool such as mat2.",
    });
  }
}

export function checkLeftovers({ paper, target, report }: RuleContext): void {
  const { pages, blocks, spanOf } = printOf(paper);
  const problems: Problem[] = reviewTraces(paper, target);
  const nameless = blocks
    .flatMap(({ kind, rows }) => (kind === "author" ? rows : []))
    .find(({ text }) => NO_NAMES.test(text));
  if (nameless) {
    const title = `The author block still says "${clipped(nameless.text, 50)}"`;
    problems.push({
      at: spanOf(nameless),
      subject: "author",
      title,
      explanation: "Put in the real names and affiliations.",
    });
  }
  // A listing has numbers too, but not down most of two pages.
  const isNumbered = pages
    .slice(0, 2)
    .every(({ furniture, lines }) => furniture.filter(({ kind }) => kind === "line-number").length > lines.length / 3);
  if (isNumbered) {
    const title = "Review line numbers are still on";
    problems.push({ at: pageAt(paper, 1), subject: "line numbers", title, explanation: "Switch them off." });
  }
  for (const problem of problems) {
    const explanation = `${problem.explanation} It only warns until the stage is configured.`;
    report(target.stageConfigured ? problem : { ...problem, level: "warning", explanation });
  }
}
