import type { PdfStructure } from "../../build/pdf.ts";
import type { Command } from "../../paper/latex/nodes.ts";
import { rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { NAMED_SIZES } from "../../venue/schema.ts";
import type { Target } from "../../venue/target.ts";
import { doubtAbout } from "../../venue/target.ts";
import type { Fact, Size } from "../../venue/venue.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { assignmentsTo, isAuthors } from "./settings.ts";
import { isForVenue, verdict } from "./standing.ts";

type PageSize = PdfStructure["sizes"][number];

const TOLERANCE: number = 2;
const SIZE_OPTION: RegExp = /(\w+)paper\b|\bpaper(?:width|height|size|name)?\s*=\s*\{?(\w*)/g;

export const paperSize: Rule = {
  id: "venue/paper-size",
  level: "blocker",
  summary: "The PDF's pages are not the size that the venue asks for.",
  description:
    "Most venues want US Letter, and ACL wants A4. The finding stands where the source sets another size. Pages " +
    "turned sideways are fine, and a few pages of another size only warn. Some styles leave the size to the TeX " +
    "installation, which is not the authors' doing: that shows only under the strict preset.",
  needs: "pdf",
  appliesTo: (target) => isForVenue(target) && allowedSizes(target).length > 0,

  async check({ paper, target, pdf, report }: RuleContext): Promise<void> {
    const allowed = allowedSizes(target);
    const [wanted] = allowed;
    const sizes = (await pdf?.structure())?.sizes ?? [];
    const page = sizes.findIndex((size) => !allowed.some(({ value }) => matches(size, value)));
    const size = sizes[page];
    if (!wanted || !size) return;
    const named = Object.values(NAMED_SIZES).find((known) => matches(size, known));
    const name = nameOfSize(size);
    const cause = (page > 0 ? paper.commands("includepdf")[0] : undefined) ?? sizeSetting(paper, wanted.value);
    const isDefault = !cause && page === 0 && named && target.style?.family === target.venue?.styleFamily;
    const lengths = `\\pdfpagewidth=${Math.round(wanted.value.width)}bp \\pdfpageheight=${Math.round(wanted.value.height)}bp`;
    const advice = cause ? "Remove or change the size that is set here." : `Put ${lengths} in the preamble.`;
    report({
      at: cause ?? paper.documentClass?.node ?? paper.main.lineSpan(1),
      subject: "paper size",
      title: `${page === 0 ? "The PDF" : `Page ${page + 1}`} is ${name}, but ${target.venue?.event} ${doubtAbout(target, wanted) ? "may ask" : "asks"} for ${wanted.value.name}`,
      ...(isDefault
        ? { level: "strict", explanation: `The size comes from this TeX installation, so yours may differ. ${advice}` }
        : verdict(target, wanted, advice, page > 0 ? "As the first page is right, it only warns." : undefined)),
    });
  },

  examples: {
    valid: [{ name: "A4 for ACL", venue: "acl", preamble: "\\usepackage[a4paper]{geometry}", body: "Text." }],
    invalid: [
      {
        name: "A4 for NeurIPS",
        venue: "neurips",
        stage: "anonymous",
        preamble: "\\usepackage[a4paper]{geometry}",
        body: "Text.",
        finds: ["a4paper"],
        says: "US Letter",
      },
    ],
  },
};

/** Of several formats given to a class, the last may win, so the plain size stays allowed. */
function allowedSizes({ venue, style }: Target): Fact<Size>[] {
  const { paper, paperByOption = {} } = venue?.layout ?? {};
  const chosen = Object.entries(paperByOption).filter(([option]) =>
    style?.options.some((given) => given.replace(/^format=/, "") === option),
  );
  return [...chosen.map(([, size]) => size), ...(paper ? [paper] : [])];
}

export function nameOfSize(size: PageSize): string {
  const named = Object.values(NAMED_SIZES).find((known) => matches(size, known));
  return named?.name ?? `${[size.width, size.height].map((side) => Math.round((side * 25.4) / 72)).join(" x ")} mm`;
}

export function matches(size: PageSize, { width, height }: Size): boolean {
  const [short = 0, long = 0] = [size.width, size.height].sort((a, b) => a - b);
  return Math.abs(short - width) <= TOLERANCE && Math.abs(long - height) <= TOLERANCE;
}

/** The last place where the authors ask for a size that is not the wanted one. */
function sizeSetting(paper: Paper, wanted: Size): Command | undefined {
  const isOther = (text: string): boolean =>
    [...text.matchAll(SIZE_OPTION)].some(([, name, value]) => NAMED_SIZES[name ?? value ?? ""] !== wanted);
  const options = paper
    .commands("documentclass", "usepackage", "geometry", "special", "PassOptionsToPackage")
    .filter(
      (node) => isAuthors(node) && isOther(rawText(node.name === "usepackage" ? node.args.slice(0, -1) : node.args)),
    );
  const lengths = assignmentsTo(
    paper,
    "paperwidth",
    "paperheight",
    "pdfpagewidth",
    "pdfpageheight",
    "pagewidth",
    "pageheight",
  )
    .filter(
      ({ length, points = 0 }) =>
        Math.abs(points - (length.endsWith("width") ? wanted.width : wanted.height)) > 2 * TOLERANCE,
    )
    .map(({ node }) => node);
  return [...options, ...lengths].sort((a, b) => a.order - b.order).at(-1);
}
