import * as z from "zod";
import type { Rule, RuleContext } from "../rule.ts";

const options = z.strictObject({
  pages: z.number().positive().default(1).describe("The least length, in pages."),
});

const RELATED_WORK: RegExp =
  /\b(related (works?|research|literature|studies)|(prior|previous) works?|literature (review|survey))\b|相关工作/i;
const PAGE: string = "Earlier surveys measured the dunes by hand. ".repeat(120);

export const relatedWorkLength: Rule<z.infer<typeof options>> = {
  id: "prose/related-work-length",
  level: "strict",
  formats: ["latex", "pdf"],
  summary: "A related-work section of under a page",
  description:
    "Reviewers often ask for more. The length is measured on the PDF, and a second such section in the appendix " +
    "adds to it. A paper that treats related work in a subsection, or has no such section, is left alone.",
  needs: "pdf",
  commentType: "missing_information",
  options,
  examples: {
    valid: [{ name: "Over a page", body: `\\section{Related Work}\n${PAGE}\n\\section{Method}\nWe use a drone.` }],
    invalid: [
      {
        name: "One sentence",
        body: "\\section{Related Work}\nEarlier surveys measured the dunes by hand.\n\\section{Method}\nWe use a drone.",
        finds: ["Related Work"],
      },
    ],
  },
  check({ paper, length, options: { pages: least }, report, skip }: RuleContext<z.infer<typeof options>>): void {
    const measured = length.sections.filter(({ title }) => RELATED_WORK.test(title));
    const section = paper.sections.find(({ title }) => title === measured[0]?.title);
    if (section === undefined) return;
    const pages = measured.reduce((sum, { pages: own }) => sum + (own ?? 0), 0);
    if (pages >= least) return;
    // The PDF is read only as far as the body goes, so a later section is judged by its words.
    const [first] = measured;
    if (!first?.pages) {
      skip(`The section "${section.title}" could not be measured in the PDF.`);
      return;
    }
    const unmeasured = measured.reduce((sum, { pages: own, words }) => sum + (own === null ? words : 0), 0);
    const total = pages + (unmeasured * first.pages) / Math.max(first.words, 1);
    if (total >= least) return;
    report({
      at: section.node,
      subject: "related work",
      title: `"${section.title}" takes ${Math.max(1, Math.floor(total * 100))}% of a page`,
      explanation: "Check that it covers the closest work, and says how this paper differs from each.",
    });
  },
};
