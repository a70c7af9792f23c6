import { clipped, counted, listed } from "../../base/wording.ts";
import { layoutOf } from "../../length/layout.ts";
import { findOverrun, type Overrun } from "../../length/overrun.ts";
import type { Rule, RuleContext } from "../rule.ts";

const REFERENCES: string =
  "\\begin{thebibliography}{1}\n\\bibitem{a} A. Author. A made-up title. 2020.\n\\end{thebibliography}";
const FIRST_PAGE: string = "\\section{Method}\nWe follow an earlier, made-up study~\\cite{a}.\n\\newpage";

export const pageLimit: Rule = {
  id: "venue/page-limit",
  level: "blocker",
  formats: ["latex", "pdf"],
  summary: "The main body runs past the page limit.",
  description:
    "Venues reject an over-long paper without review. The body ends on the last page that holds body text or a " +
    "body float; the exempt sections after it, such as the references, do not count. An exempt section in the " +
    "middle of the body does count, as it pushes the rest on. The rule only warns where the limit is not certain, " +
    "and is skipped if the end of the body cannot be found in the PDF. No limit applies to a preprint.",
  needs: "pdf",
  examples: {
    valid: [
      { name: "References past the limit", pageLimit: 1, stage: "anonymous", body: `${FIRST_PAGE}\n${REFERENCES}` },
      {
        name: "An appendix past the limit",
        pageLimit: 1,
        stage: "anonymous",
        body: `${FIRST_PAGE}\n\\appendix\n\\section{Proofs}\nThe proofs are left to the reader.\n${REFERENCES}`,
      },
    ],
    invalid: [
      {
        name: "Text past the limit",
        pageLimit: 1,
        stage: "anonymous",
        body: `${FIRST_PAGE}\nThis closing sentence lands on the second page.\n${REFERENCES}`,
        finds: ["This closing sentence"],
        says: "1 line over",
      },
      {
        name: "A figure of the body that floats past the limit",
        pageLimit: 1,
        stage: "anonymous",
        body: [
          "\\section{Results}\nWe follow an earlier, made-up study~\\cite{a}.",
          "\\begin{figure}[p]\n\\rule{5cm}{12cm}\n\\caption{Made-up results.}\n\\end{figure}",
          REFERENCES,
        ].join("\n"),
        finds: ["Made-up results"],
        says: "Its text ends on page 1, and its figures and tables run on to page 2. The text fits, but this figure lands",
      },
    ],
  },
  appliesTo: (target) => target.pageLimit !== undefined,
  async check({ paper, target, pdf, length, report, skip }: RuleContext): Promise<void> {
    if (!target.pageLimit || !pdf) return;
    const { pages, certain } = target.pageLimit;
    if (length.body_pages === null || length.lines_left === null) {
      skip("The end of the main body could not be found in the PDF. Check the page count by eye.");
      return;
    }
    const overrun = length.body_pages > pages ? await findOverrun(paper, target, pdf, pages) : undefined;
    if (!overrun) return;
    const lines = counted(-length.lines_left, "line");
    const textEnd = (await layoutOf(paper, target, pdf))?.body.textEnd.page.number ?? length.body_pages;
    report({
      at: overrun.at,
      subject: "main body",
      title: `The main body is ${lines} over the limit of ${counted(pages, "page")}`,
      explanation: [
        textEnd < length.body_pages
          ? `Its text ends on page ${textEnd}, and its figures and tables run on to page ${length.body_pages}.`
          : `It ends on page ${length.body_pages}.`,
        ...adviceFor(overrun, lines),
        ...(certain ? [] : ["The limit is assumed: check the call for papers, and set the stage or page-limit."]),
      ].join(" "),
      ...(certain ? {} : { level: "warning", confidence: "medium" }),
    });
  },
};

function adviceFor({ float, enclosed }: Overrun, lines: string): string[] {
  const advice = float
    ? `The text fits, but this ${float.kind} lands past the limit. Place it earlier, shrink it, or move it to an appendix.`
    : `The limit is crossed about here. Cut about ${lines}, or shrink a figure or table.`;
  if (enclosed.length === 0) return [advice];
  const titles = listed(enclosed.map(({ title }) => `"${clipped(title, 40)}"`));
  return [advice, `${titles} would not count if placed after the last section of the body.`];
}
