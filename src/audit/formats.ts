import { isMarkdownEntry } from "../paper/markdown/entry.ts";
import type { Format } from "../paper/model.ts";
import type { Problem, Rule } from "./rule.ts";

export const EVERY_FORMAT: readonly Format[] = ["latex", "markdown", "pdf"];

/** One reason for each format, so that a report lists all such checks together. */
const REASONS: Readonly<Record<Format, string>> = {
  latex: "These checks do not read LaTeX.",
  markdown: "These checks need LaTeX source, and this document is Markdown.",
  pdf: "These checks need the LaTeX source, and only a PDF was given.",
};

/** Why a rule cannot check a document of this format; undefined if it can. */
export function unfitFormat({ formats = ["latex"] }: Pick<Rule, "formats">, format: Format): string | undefined {
  return formats.includes(format) ? undefined : REASONS[format];
}

const LATEX_MARKUP: RegExp = /[\\{}~$%]|``|''|--/;

/** Rules word their fixes in LaTeX, which must not reach a Markdown file. */
export function withFittingFix(problem: Problem): Problem {
  const { fix = [], ...rest } = problem;
  return fix.some(({ at, text }) => isMarkdownEntry(at.file.path) && LATEX_MARKUP.test(text)) ? rest : problem;
}
