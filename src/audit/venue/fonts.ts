import { groupBy } from "../../base/collections.ts";
import { clipped, listed } from "../../base/wording.ts";
import type { Font } from "../../build/pdf.ts";
import type { Paper } from "../../paper/model.ts";
import { doubtAbout, type Target } from "../../venue/target.ts";
import {
  bytesOfFigure,
  figureNamed,
  type IncludedFigure,
  includedFigures,
  structureOfFigure,
} from "../included-figures.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { isForVenue, verdict } from "./standing.ts";

interface Fault {
  readonly fact: "type3Fonts" | "unembeddedFonts";
  readonly name: string;
  readonly remedy: string;
  readonly blocksInFigure: boolean;
  has(font: Font): boolean;
}

const MOST_NAMED: number = 5;
const AFTER_BODY: string = "They come only after the main body, so this only warns.";

const FAULTS: readonly Fault[] = [
  {
    fact: "type3Fonts",
    name: "Type 3 fonts",
    remedy:
      'Export it again with TrueType fonts or outlines; if it is from Matplotlib, set rcParams["pdf.fonttype"] = 42.',
    blocksInFigure: false,
    has: ({ isType3 }) => isType3,
  },
  {
    fact: "unembeddedFonts",
    name: "fonts that are not embedded",
    remedy: "Export it again with its fonts embedded, or run it through pdftocairo -pdf.",
    blocksInFigure: true,
    has: ({ isEmbedded }) => !isEmbedded,
  },
];

/** Packages whose fonts exist only as bitmaps, and what to use instead. */
const BITMAP_PACKAGES: Readonly<Record<string, string>> = {
  bbm: "Use \\mathds from the dsfont package instead of \\mathbbm.",
  ifsym: "Take the symbols from another package, such as marvosym or pifont.",
  bbding: "Take the symbols from pifont instead.",
};

const plotWith = (font: string): string =>
  [
    "%PDF-1.4",
    "1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj",
    "2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj",
    `3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 99 99]/Resources<</Font<</F1<</Type/Font${font}>>>>>>>> endobj`,
    "trailer <</Root 1 0 R/Size 4>>",
    "",
  ].join("\n");

const FEW_SYMBOLS: string = "It is only a few symbols, so this only warns.";

export const fonts: Rule = {
  id: "venue/fonts",
  level: "blocker",
  summary: "The PDF has Type 3 fonts, or fonts that are not embedded.",
  description:
    "NeurIPS and AAAI rule out both; for ACM, IEEE and ACL the rule only warns. They nearly always come with a " +
    "figure; one finding stands for all such figures, and for Type 3 fonts it only warns. A bitmap font in the text " +
    "itself only warns too, since it is a few symbols or is due to the TeX installation. So does a figure in " +
    "an appendix.",
  needs: "pdf",
  appliesTo: (target) => isForVenue(target) && faultsAt(target).length > 0,

  async check({ paper, target, pdf, report }: RuleContext): Promise<void> {
    const all = (await pdf?.structure())?.fonts() ?? [];
    for (const fault of faultsAt(target)) {
      const fact = target.venue?.pdf[fault.fact] ?? { standing: "unverified" };
      const isSure = doubtAbout(target, fact) === undefined;
      const refusal = isSure
        ? `${target.venue?.event} asks for a PDF without them.`
        : "Publishers often ask for a PDF without them.";
      const judged = (advice: string, excuse?: string): Pick<Problem, "level" | "explanation"> =>
        isSure
          ? verdict(target, fact, advice, excuse)
          : { level: "warning", explanation: `${advice} ${excuse ?? ""}`.trim() };
      const { figures, rest } = await blame(all.filter(fault.has), fault, paper);
      const [one, ...others] = [...figures.keys()].sort((a, b) => a.node.order - b.node.order);
      if (one) {
        const explanation = `${refusal} ${fault.remedy}${likewise(others)}`;
        const excuse = paper.sectionOf(one.node)?.inAppendix ? AFTER_BODY : undefined;
        report({
          at: one.node,
          subject: `${fault.name} in figures`,
          title:
            others.length > 0
              ? `${others.length + 1} figures have ${fault.name}, starting with ${fileName(one)}`
              : `The figure ${clipped(one.path, 60)} has ${fault.name}${namesOf(figures.get(one) ?? [])}`,
          ...(fault.blocksInFigure ? judged(explanation, excuse) : { level: "warning", explanation }),
        });
      }
      const [first] = rest.toSorted((a, b) => a.page - b.page);
      if (!first) continue;
      const load = paper.packages.find(({ name, direct }) => direct && Object.hasOwn(BITMAP_PACKAGES, name));
      const cause = first.isType3 && !first.isInFigure ? load : undefined;
      const guess = first.isInFigure
        ? "They come with a figure on that page."
        : "A font package may have no outlines, or this TeX may lack them (cm-super has those of the T1 fonts).";
      report({
        at: cause?.node ?? paper.documentClass?.node ?? paper.main.lineSpan(1),
        subject: fault.name,
        title: `${cause ? `The package ${cause.name} brings` : "The PDF has"} ${fault.name}${namesOf(rest)}, first on page ${first.page}`,
        ...judged(`${refusal} ${BITMAP_PACKAGES[cause?.name ?? ""] ?? ""}`.trim(), cause ? FEW_SYMBOLS : guess),
      });
    }
  },

  examples: {
    valid: [{ name: "TeX's own outline fonts", venue: "neurips", body: "Text and $x$." }],
    invalid: [
      {
        name: "A plot that leaves its font to the viewer",
        venue: "neurips",
        stage: "anonymous",
        preamble: "\\usepackage{graphicx}",
        body: "Text.\n\\includegraphics{plot}",
        files: { "plot.pdf": plotWith("/Subtype/Type1/BaseFont/Helvetica") },
        finds: ["{plot}"],
        says: "plot.pdf has fonts that are not embedded (Helvetica)",
      },
    ],
  },
};

export function faultsAt({ venue }: Target): Fault[] {
  return FAULTS.filter(({ fact }) => venue?.pdf[fact]?.value === false);
}

function fileName({ path }: IncludedFigure): string {
  return clipped(path.slice(path.lastIndexOf("/") + 1), 60);
}

function likewise(others: readonly IncludedFigure[]): string {
  if (others.length === 0) return "";
  const names = others.slice(0, MOST_NAMED).map(fileName);
  const unnamed = others.length - names.length;
  return unnamed > 0
    ? ` Do the same for ${names.join(", ")} and ${unnamed} more; pdffonts shows the fonts of each file.`
    : ` Do the same for ${listed(names)}.`;
}

export function namesOf(found: readonly Font[]): string {
  const names = [...new Set(found.flatMap(({ name }) => name ?? []))];
  return names.length > 0 ? ` (${clipped(listed(names), 50)})` : "";
}

/** Where the PDF does not say which figure a font came with, the figures' own files do. */
async function blame(
  found: readonly Font[],
  fault: Fault,
  paper: Paper,
): Promise<{ figures: Map<IncludedFigure, Font[]>; rest: Font[] }> {
  const figures = new Map<IncludedFigure, Font[]>();
  let rest: Font[] = [];
  for (const [name, group] of groupBy(found, ({ figure }) => figure)) {
    const figure = name === undefined ? undefined : figureNamed(paper, name);
    if (figure) figures.set(figure, group);
    else rest = rest.concat(group);
  }
  const unnamed = new Set(rest.filter((font) => font.isInFigure && !font.figure).map(({ name }) => name));
  const explained = new Set<string | undefined>();
  for (const figure of unnamed.size > 0 ? includedFigures(paper) : []) {
    const own = (await structureOfFigure(bytesOfFigure(paper, figure)))?.fonts() ?? [];
    const brought = own.filter((font) => fault.has(font) && unnamed.has(font.name));
    if (brought.length > 0) figures.set(figure, brought);
    for (const { name } of brought) explained.add(name);
  }
  return { figures, rest: rest.filter((font) => !(font.isInFigure && explained.has(font.name))) };
}
