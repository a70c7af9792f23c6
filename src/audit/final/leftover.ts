import type { Pdf } from "../../build/pdf.ts";
import type { Paper } from "../../paper/model.ts";
import { openingOf, type Span } from "../../paper/source.ts";
import { isAnonymisedByHand } from "../../venue/authors.ts";
import { onlyHintsAtPreprint } from "../../venue/switch.ts";
import { mayBePreprint, type Target } from "../../venue/target.ts";
import { PrintedText } from "../anon/printed.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { isAuthors } from "../venue/settings.ts";
import { namelessAuthors, reviewTraces } from "./review-traces.ts";
import { templateValues } from "./template-values.ts";

/** Running heads start on the second page, and alternate. */
const FRONT_PAGES: number = 3;

export const leftover: Rule = {
  id: "final/leftover",
  level: "blocker",
  summary: "A preprint or camera-ready still shows traces of the review, or of the template.",
  description:
    'It finds "Anonymous" in the author block, anonymised links, "omitted for review", line numbers, and a kit\'s ' +
    "sample conference name, DOI or running title. Thanks to anonymous reviewers are fine. A style that is still in " +
    "review mode is for venue/mode to report. A style that is final by default may hold a draft, so there the rule " +
    "only warns until the stage is configured. Until then, too, a paper that names no author may be meant for " +
    "review: it gets one warning, and no advice that would unmask it.",
  appliesTo: ({ stage }) => stage === "preprint" || stage === "camera-ready",

  async check({ paper, target, pdf, report }: RuleContext): Promise<void> {
    if (!target.stageConfigured && isAnonymisedByHand(paper)) {
      for (const problem of namelessAuthors(paper, target)) {
        report({
          ...problem,
          title: `The style is set for a ${target.stage}, but the author block names nobody`,
          explanation: "Set the stage in the config. If the paper is for blind review, switch the style to that mode.",
          level: "warning",
        });
      }
      return;
    }
    const values = templateValues(paper, target);
    const printed = pdf && values.length > 0 ? await PrintedText.of(pdf, 1, FRONT_PAGES) : undefined;
    const problems: Problem[] = [
      ...reviewTraces(paper, target),
      ...(await lineNumbers(paper, target, pdf)),
      ...values
        .filter(({ text }) => printed?.hasMostOf(text) ?? true)
        .map(({ at, what, text, remedy }) => ({
          at,
          subject: what,
          title: `The ${what} is still the template's: "${text.replace(/\s+/g, " ")}"`,
          explanation: remedy,
        })),
    ];
    const mayBeDraft = "This may be a draft, so it only warns until the stage is configured.";
    const isUnsure = mayBePreprint(target) || (!target.stageConfigured && onlyHintsAtPreprint(target.style?.setting));
    for (const problem of problems) {
      report(
        isUnsure ? { ...problem, level: "warning", explanation: `${problem.explanation} ${mayBeDraft}` } : problem,
      );
    }
  },

  examples: {
    valid: [
      {
        name: "Anonymity as a subject",
        stage: "camera-ready",
        preamble: "\\title{Anonymous Messaging}\n\\author{Ada Writer}",
        body: "Patients' names were removed for anonymity. We thank the anonymous reviewers.",
      },
      { name: "A submission", stage: "anonymous", preamble: "\\author{Anonymous}\n\\linenumbers" },
    ],
    invalid: [
      {
        name: "Traces of the review",
        stage: "preprint",
        preamble: "\\author{Anonymous Author(s)}\n\\linenumbers",
        body: "Code: \\url{https://anonymous.4open.science/r/thing-1A2B}.\n\nWe ran it at [omitted for blind review].",
        finds: ["\\author", "4open", "omitted", "\\linenumbers"],
      },
      {
        name: "ACM's sample conference",
        stage: "camera-ready",
        files: {
          "main.tex":
            "\\documentclass[sigconf]{acmart}\n\\acmConference[Conference acronym 'XX]{Title}{June}{Town}\n" +
            "\\begin{document}\nText.\n\\end{document}\n",
        },
        finds: ["\\acmConference"],
      },
    ],
  },
};

async function lineNumbers(paper: Paper, target: Target, pdf: Pdf | undefined): Promise<Problem[]> {
  const at = lineNumberSwitch(paper, target);
  if (!at) return [];
  if (pdf) {
    const pages = await Promise.all([1, 2].filter((page) => page <= pdf.pageCount).map((page) => pdf.page(page)));
    const hasText = pages.some(({ lines }) => lines.length >= 10);
    // Some styles disarm the command in their final mode.
    if (hasText && !pages.some(({ furniture }) => furniture.some(({ kind }) => kind === "line-number"))) return [];
  }
  return [
    { at, subject: "line numbers", title: "Review line numbers are still on", explanation: "Remove this switch." },
  ];
}

/** Numbers for one passage, such as a transcript, are there on purpose. */
function lineNumberSwitch(paper: Paper, { style }: Target): Span | undefined {
  if (style?.setting?.command?.name === "linenumbers") return undefined;
  const start = paper.sections[0]?.node.order ?? Number.POSITIVE_INFINITY;
  const switches = paper
    .commands("linenumbers", "pagewiselinenumbers", "runninglinenumbers", "nolinenumbers")
    .filter(({ parent }) => parent === undefined || parent === paper.document);
  const last = switches.at(-1);
  const opening = switches.findLast(({ order }) => order < start);
  const on = [opening, last].find((node) => node && node.name !== "nolinenumbers" && isAuthors(node));
  if (on) return on;
  const whole = paper.environments("linenumbers").find((node) => isAuthors(node) && node.order < start);
  const hasOption = paper.documentClass?.options.some((option) => /^(linenumbers|lineno)(=true)?$/.test(option));
  return whole ? openingOf(whole) : hasOption && !last ? paper.documentClass?.node : undefined;
}
