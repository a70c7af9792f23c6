import { clipped, listed } from "../../base/wording.ts";
import { authorFields } from "../../venue/authors.ts";
import { identifies } from "../../venue/placeholders.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { pdfSettings, placeOfSettings, publisherFinishesPdf } from "./settings.ts";

const FRONT: string = "\\usepackage{hyperref}\n\\title{A Title}\n\\author{Ada Writer}";

export const metadata: Rule = {
  id: "pdf/metadata",
  level: "strict",
  summary: "The PDF's properties lack its title or authors.",
  description:
    "Viewers, reference managers and search engines show a PDF by its properties. The authors are never asked for " +
    "in an anonymous paper or a draft. AAAI and IEEE set the properties themselves, so their papers are left alone.",
  needs: "pdf",
  appliesTo: (target) => !publisherFinishesPdf(target),

  async check({ paper, target, pdf, report }: RuleContext): Promise<void> {
    const properties = (await pdf?.structure())?.properties().filter(({ isOfFigure }) => !isOfFigure) ?? [];
    const has = (name: string, isReal: (value: string) => boolean): boolean =>
      properties.some((property) => property.name === name && isReal(property.value));
    const isSigned =
      !target.anonymous &&
      target.stage !== "draft" &&
      !target.style?.hides.authors &&
      authorFields(paper).some(({ names }) => names.some(identifies));
    const hasTitle = paper.commands("title", "icmltitle", "aistatstitle").length > 0;
    const missing = [
      ...(hasTitle && !has("Title", (value) => !/^(untitled|title)$/i.test(value)) ? ["title"] : []),
      ...(isSigned && !has("Author", identifies) ? ["author"] : []),
    ];
    if (missing.length === 0) return;
    const setting = pdfSettings(paper).findLast(({ key }) => missing.includes(key.slice(3)));
    const keys = missing.map((name) => `pdf${name}={...}`).join(", ");
    report({
      at: setting?.at ?? placeOfSettings(paper),
      subject: "properties",
      title: `The PDF's properties give no ${listed(missing, "or")}`,
      explanation: setting?.value
        ? `Replace "${clipped(setting.value, 40)}" with the real one.`
        : `With hyperref loaded, add \\hypersetup{${keys}} to the preamble.`,
    });
  },

  examples: {
    valid: [
      {
        name: "An anonymous paper needs only its title",
        stage: "anonymous",
        preamble: `${FRONT}\n\\hypersetup{pdftitle={A Title}}`,
        body: "Text.",
      },
    ],
    invalid: [
      { name: "Neither is set", preamble: FRONT, body: "\\maketitle", finds: ["hyperref"], says: "title or author" },
    ],
  },
};
