import { groupBy } from "../../base/collections.ts";
import { clipped, counted } from "../../base/wording.ts";
import type { Layout } from "../../length/layout.ts";
import type { Row } from "../../length/rows.ts";
import { isBibliography } from "../../length/scope.ts";
import type { Float, Paper, Section } from "../../paper/model.ts";
import { lastAtOrBefore, openingOf } from "../../paper/source.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { isAuthorKit } from "./design.ts";
import { floatName, flowOf, orderOf } from "./places.ts";
import { bodyLayout, textLines } from "./printed-text.ts";

const HEADINGS_PASSED: number = 2;

const figure = (specifier: string): string =>
  `\\begin{figure}${specifier}\n\\rule{2cm}{2cm}\n\\caption{Loss after each epoch.}\\label{fig:loss}\n\\end{figure}`;
const LATER: string = "\\section{Data}\nWe use two corpora.\n\\section{Results}\nThe larger model wins.";

export const floatDrift: Rule = {
  id: "layout/float-drift",
  level: "minor",
  summary: "A float that lands two subsections or more past its source, or among the references",
  description:
    "It looks at the floats of the main body. The distance counts from the float's source or its first mention, " +
    "whichever is later. A float on the very next page is reported only under the strict preset when it is " +
    "wide or just two headings on, since LaTeX often has no other choice. " +
    "A paper that gathers its floats at the end on purpose is fine.",
  needs: "pdf",
  examples: {
    valid: [
      { name: "Near its source", body: `\\section{Method}\nSee Figure~\\ref{fig:loss}.\n${figure("[t]")}\n${LATER}` },
    ],
    invalid: [
      {
        name: "Held back until the end",
        body: `\\section{Method}\nSee Figure~\\ref{fig:loss}.\n${figure("[p]")}\n\\newpage\n${LATER}`,
        finds: ["\\begin{figure}"],
        says: "page 3",
      },
      {
        name: "Among the references",
        body:
          `\\section{Method}\nSee Figure~\\ref{fig:loss} and \\cite{a}.\n${figure("[b]")}\n` +
          "\\begin{thebibliography}{1}\\bibitem{a} A. Author. A title. 2020.\\end{thebibliography}",
        finds: ["\\begin{figure}"],
        says: "references",
      },
    ],
  },
  async check(context: RuleContext): Promise<void> {
    const { paper, report } = context;
    if (paper.floats.length === 0 || gathersFloats(paper) || isAuthorKit(context)) return;
    const layout = await bodyLayout(context);
    if (!layout) return;
    const driftOf = driftFinder(paper, layout);
    const seen = new Set<Float>();
    for (const { float, row, counted: isOfBody } of layout.survey.captions) {
      if (seen.has(float) || !isOfBody || float.node.maybe || paper.sectionOf(float.node)?.inAppendix) continue;
      seen.add(float);
      const drift = driftOf(float, row);
      if (drift) report({ at: openingOf(float.node), subject: floatName(float), ...drift });
    }
  },
};

function gathersFloats({ packages, documentClass }: Paper): boolean {
  const { name = "", options = [] } = documentClass ?? {};
  return (
    packages.some((load) => /^(endfloat|figcaps)$/.test(load.name)) ||
    options.some((option) => option.startsWith("endfloat")) ||
    (name.startsWith("apa") && options.includes("man") && !options.includes("floatsintext"))
  );
}

type Drift = Pick<Problem, "title" | "explanation" | "level">;

function driftFinder(paper: Paper, layout: Layout): (float: Float, caption: Row) => Drift | undefined {
  const headings = headingsOf(paper, layout);
  const references = [...layout.survey.starts].filter(([section]) => isBibliography(section));
  const mentions = groupBy(paper.references, ({ key }) => key);
  const pageAt = pageFinder(layout);

  return (float: Float, caption: Row): Drift | undefined => {
    const source = float.node.order;
    const page = caption.page.number;
    const name = /^.*?(\d[\d.]*\d|\d|\b[IVXL]+\b)/.exec(caption.text)?.[0] ?? `The ${float.kind}`;
    const explanation = advice(float);
    const list = references.find(([section]) => section.node.order > source)?.[1];
    if (list && list.index < caption.index) {
      return { title: `${name} lands on page ${page}, after the references begin`, explanation };
    }
    const mentioned = float.labels.flatMap(({ key }) => mentions.get(key)?.[0]?.node.order ?? []);
    const from = Math.max(source, mentioned.length > 0 ? Math.min(...mentioned) : 0);
    const first = lastAtOrBefore(headings, from, ({ section }) => section.node.order);
    const last = lastAtOrBefore(headings, caption.index, ({ row }) => row.index);
    const pages = page - Math.max(pageAt(from), headings[first]?.row.page.number ?? 1);
    if (last - first < HEADINGS_PASSED || pages < 1) return undefined;
    // A float across both columns never lands on the page of its source.
    const isFar = pages > 1 || (!float.node.starred && last - first > HEADINGS_PASSED);
    const place = clipped(headings[last]?.section.title ?? "", 40);
    return {
      title: `${name} lands on page ${page} in "${place}", ${counted(last - first, "heading")} past its text`,
      explanation,
      level: isFar ? "minor" : "strict",
    };
  };
}

function advice({ node }: Float): string {
  const places = node.starred ? "[tp]" : "[tbp]";
  return `Move its source earlier, allow more places with ${places}, or make it smaller. Floats keep their order, so an earlier one may be holding it back.`;
}

/** The sections and subsections that were found. A heading right under another opens the same stretch of text. */
function headingsOf(paper: Paper, { survey }: Layout): { section: Section; row: Row }[] {
  const flow = flowOf(paper);
  return [...survey.starts]
    .filter(([{ level, node, parent }]) => {
      const above = flow[lastAtOrBefore(flow, node.order, orderOf)];
      return level <= 2 && !(above?.kind === "heading" && above.section === parent);
    })
    .map(([section, row]) => ({ section, row }));
}

/** Gives the page on which the text up to a place in the source ends. */
function pageFinder(layout: Layout): (order: number) => number {
  const marks = textLines(layout)
    .flatMap(({ row, paragraph }) =>
      paragraph && layout.survey.known.has(row.index) ? [{ order: orderOf(paragraph), page: row.page.number }] : [],
    )
    .sort((a, b) => a.order - b.order);
  return (order: number): number => marks[lastAtOrBefore(marks, order, (mark) => mark.order)]?.page ?? 1;
}
