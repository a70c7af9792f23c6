import type { Rule, RuleContext } from "../rule.ts";
import { pdfSettings, placeOfSettings, publisherFinishesPdf } from "./settings.ts";

/** A shorter paper is as quickly scrolled through. */
const LEAST_PAGES: number = 3;
const LEAST_SECTIONS: number = 3;
const SECTIONS: string = ["Aim", "Method", "Results"]
  .map((title) => `\\section{${title}}\nText.`)
  .join("\n\\newpage\n");

export const bookmarks: Rule = {
  id: "pdf/bookmarks",
  level: "strict",
  summary: "The PDF has no bookmarks.",
  description:
    `Bookmarks let a reader jump between sections. They are asked of a paper with at least ${LEAST_PAGES} pages and ` +
    `${LEAST_SECTIONS} numbered sections, but not where the venue refuses them (AAAI, IEEE), or where its style ` +
    "keeps hyperref from making them.",
  needs: "pdf",
  appliesTo: (target) => !publisherFinishesPdf(target),

  async check({ paper, target, pdf, report }: RuleContext): Promise<void> {
    const sections = paper.sections.filter(({ level, numbered }) => level <= 1 && numbered);
    if (!pdf || pdf.pageCount < LEAST_PAGES || sections.length < LEAST_SECTIONS) return;
    if ((await pdf.structure()).hasBookmarks) return;
    const off = pdfSettings(paper).find(
      ({ key, value }) => (key === "bookmarks" && value === "false") || key === "draft",
    );
    const isLoaded = paper.packages.some(({ name }) => name === "hyperref");
    if (!off && isLoaded && target.style) return;
    report({
      at: off?.at ?? placeOfSettings(paper),
      subject: "bookmarks",
      title: "The PDF has no bookmarks",
      explanation: off
        ? `The option ${off.key} turns them off. Remove it, unless the venue asks for it.`
        : `Load ${isLoaded ? "the bookmark package after hyperref" : "hyperref"}, which makes one for each section.`,
    });
  },

  examples: {
    valid: [{ name: "hyperref makes them", preamble: "\\usepackage{hyperref}", body: SECTIONS }],
    invalid: [
      {
        name: "Turned off",
        preamble: "\\usepackage[bookmarks=false]{hyperref}",
        body: SECTIONS,
        finds: ["bookmarks=false"],
      },
    ],
  },
};
