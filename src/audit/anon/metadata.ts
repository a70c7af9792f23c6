import { groupBy } from "../../base/collections.ts";
import { clipped, listed } from "../../base/wording.ts";
import type { Property } from "../../build/pdf.ts";
import type { Paper } from "../../paper/model.ts";
import { identifies } from "../../venue/placeholders.ts";
import { type IncludedFigure, includedFigures } from "../included-figures.ts";
import { type PdfSetting, pdfSettings, placeOfSettings } from "../pdf/settings.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { propertiesOfFigure } from "./figure-properties.ts";

type Entry = Omit<Property, "isOfFigure">;

const HOME_PATH: RegExp = /(?:^|[\s(:/])(?:\/home|\/Users|[A-Z]:[\\/]+Users)[\\/]+([^\\/]{1,40})[\\/]/;
/** Accounts and programs that stand where a person's name would. */
const NOBODY: RegExp =
  /^(?:(?:microsoft|windows|office|ms|account|default|local|pc|user|users|admin|administrator|owner|guest|root|ubuntu|runner|jovyan|shared|public|ec2|vscode|dell|lenovo|hp|asus|acer|apple|mac|unknown|null|\d+)[\s_-]*){1,4}$|matplotlib|matlab|draw\.?io|diagrams\.net|inkscape|gnuplot|graphviz|cairo|adobe|latex|pdftex|plotly|python|mathematica|wolfram|reportlab|openclipart|pptxgenjs|用户|^(CVPR|ICCV|ECCV|AAAI|IJCAI|ICML)\b/i;

export const metadata: Rule = {
  id: "anon/metadata",
  level: "warning",
  summary: "The PDF's properties, or a figure's, name an author or a home folder.",
  description:
    "Any viewer shows a PDF's properties. Office programs put the user's name into the figures that they export, " +
    "and TeX copies that into the paper. It does not copy a PNG's properties, which matter only if the source is " +
    "shared, so those are minor. After a build, the PDF's own properties overrule what the source sets.",
  appliesTo: (target) => target.anonymous,

  async check({ paper, pdf, report }: RuleContext): Promise<void> {
    const settings = pdfSettings(paper);
    const built = (await pdf?.structure())?.properties();
    const own = built?.filter(({ isOfFigure }) => !isOfFigure) ?? declared(settings);
    for (const entry of own) {
      const leak = leakIn(entry);
      if (leak) report(ownProblem(entry, leak, settings, paper));
    }
    const leaks: { figure: IncludedFigure; leak: string; isCopied: boolean }[] = [];
    for (const figure of includedFigures(paper)) {
      const leak = (await propertiesOfFigure(paper, figure)).map(leakIn).find(Boolean);
      if (leak) leaks.push({ figure, leak, isCopied: !/\.png$/i.test(figure.path) });
    }
    for (const [first, ...others] of groupBy(leaks, ({ leak, isCopied }) => `${isCopied} ${leak}`).values()) {
      if (!first) continue;
      const { figure, leak, isCopied } = first;
      const also =
        others.length > 0 ? ` The same goes for ${clipped(listed(others.map((each) => each.figure.path)), 900)}.` : "";
      report({
        at: figure.node,
        subject: figure.path,
        title: `The properties of ${clipped(figure.path, 50)}${others.length > 0 ? ` and ${others.length} more` : ""} show ${leak}`,
        explanation: `${isCopied ? "They can travel into the paper's PDF." : "They show if you share the source."} Export the figure without them, or clear them with a tool such as mat2.${also}`,
        level: isCopied ? "warning" : "minor",
      });
    }
  },

  examples: {
    valid: [
      {
        name: "Nobody's name",
        stage: "anonymous",
        preamble: "\\hypersetup{pdfauthor={Anonymous}, pdftitle={A Title}}",
      },
      { name: "A camera-ready", stage: "camera-ready", preamble: "\\hypersetup{pdfauthor={Ada Writer}}" },
    ],
    invalid: [
      {
        name: "An author given to hyperref",
        stage: "anonymous",
        preamble: "\\hypersetup{\n  colorlinks,\n  pdfauthor={Ada Writer},\n}",
        finds: ["pdfauthor"],
        says: "Ada Writer",
      },
      {
        name: "A home folder in a figure",
        stage: "anonymous",
        body: "\\includegraphics{plot}",
        files: { "plot.eps": "%!PS-Adobe-3.0 EPSF-3.0\n%%Title: /home/awriter/plots/plot.eps\n" },
        finds: ["{plot}"],
        says: "awriter",
      },
    ],
  },
};

/** The last value of each key holds. One with a command in it cannot be read without a build. */
function declared(settings: readonly PdfSetting[]): Entry[] {
  return [...new Map(settings.map(({ key, value }) => [key, value]))]
    .filter(([key, value]) => key.startsWith("pdf") && !/^\\[a-zA-Z@]{2}/.test(value))
    .map(([key, value]) => ({ name: key.slice(3).replace(/^./, (letter) => letter.toUpperCase()), value }));
}

export function leakIn({ name, value }: Entry): string | undefined {
  const account = HOME_PATH.exec(value)?.[1];
  if (account !== undefined && !NOBODY.test(account)) return `the home folder of "${account}"`;
  return name === "Author" && identifies(value) && !NOBODY.test(value)
    ? `the author "${clipped(value, 50)}"`
    : undefined;
}

function ownProblem({ name }: Entry, leak: string, settings: readonly PdfSetting[], paper: Paper): Problem {
  const setting =
    settings.findLast(({ key }) => key === `pdf${name.toLowerCase()}`) ??
    settings.find(({ key }) => key === "pdfusetitle");
  const remedy = setting ? "Take this setting out" : `Add \\hypersetup{pdf${name.toLowerCase()}={}}`;
  return {
    at: setting?.at ?? placeOfSettings(paper),
    subject: name,
    title: `The PDF's properties show ${leak}`,
    explanation: `${remedy} until the review is over.`,
  };
}
