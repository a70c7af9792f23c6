// Checks that rest on a PDF's outline, which is inferred, and so may lack a heading that is printed.
import { lettersOf } from "../../length/letters.ts";
import { printOf } from "../../pdf-alone/pages.ts";
import { bareTitle } from "../../venue/form-headings.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { UNSURE } from "./places.ts";

/** What a source asks for by a command, such as ACM's keywords, shows in the PDF under its title. */
export function withPrintedRequirements(context: RuleContext, own: Rule["check"]): void | Promise<void> {
  const { paper, target } = context;
  const front = lettersOf(printOf(paper).texts.slice(0, 2).join(""));
  const { venue } = target;
  const required = venue?.required.filter(({ command, title }) => !command || !front.includes(lettersOf(title))) ?? [];
  const waivable = required.map((each) =>
    each.unless.length > 0 ? { ...each, standing: "unverified" as const } : each,
  );
  return own({ ...context, target: { ...target, venue: venue && { ...venue, required: waivable } } });
}

/** Letters, forms and CVs that are bound in after the body repeat each other by their nature. */
export function inBodyOnly(context: RuleContext, own: Rule["check"]): void | Promise<void> {
  const { paper, report } = context;
  const end = paper.sections.find(({ role, parent }) => role === "references" && !parent)?.node.start ?? Infinity;
  const isInBody = ({ at }: Problem): boolean => at.start < end;
  return own({ ...context, report: (problem) => void (isInBody(problem) && report(problem)) });
}

/** References whose heading was not recognised would count as body. */
export function checkPageLimit(context: RuleContext, own: Rule["check"]): void | Promise<void> {
  const { paper, target, report } = context;
  if (!target.exempt.has("references") || paper.sections.some(({ role }) => role === "references")) return own(context);
  const doubt = "No list of references was found in the PDF, so every page counts. Check by eye.";
  return own({
    ...context,
    report: (problem) => report({ ...problem, ...UNSURE, explanation: `${problem.explanation} ${doubt}` }),
  });
}

/** A heading that is printed is not missing, although its look did not put it in the outline. */
export function checkFormSections(context: RuleContext, own: Rule["check"]): void | Promise<void> {
  const { paper, report } = context;
  const rows = printOf(paper).blocks.flatMap((block) => block.rows);
  const isPrinted = ({ subject }: Problem): boolean => {
    const title = lettersOf(bareTitle(subject));
    return rows.some(({ text, runs, font, index }, at) => {
      const bare = bareTitle(text);
      const letters = lettersOf(bare) + (rows[at + 1]?.index === index + 1 ? rows[at + 1]?.letters : "");
      const isSetOff = !text.startsWith(bare) || lettersOf(bare) === title || runs[0]?.font !== font;
      return isSetOff && /^\P{Ll}/u.test(bare) && letters.startsWith(title);
    });
  };
  return own({ ...context, report: (problem) => void (isPrinted(problem) || report(problem)) });
}
