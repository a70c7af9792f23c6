import { resolveTarget } from "../../src/venue/resolve.ts";
import { paperOf } from "./paper.ts";

/** What one rule reports on a small paper. `pages` stands in for the text of a built PDF. */
export async function problemsOf(rule, preamble, body, { files = {}, pages, words = 0, options, ...settings } = {}) {
  const head = preamble.includes("\\documentclass") ? "" : "\\documentclass{article}\n";
  const main = `${head}${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;
  const paper = await paperOf({ files: { "main.tex": main, ...files } });
  const target = resolveTarget(paper, settings);
  const problems = [];
  if (!rule.appliesTo(target)) return problems;
  await rule.check({
    paper,
    target,
    pdf: pages && { pageCount: pages.length, text: async (page) => pages[page - 1] },
    length: { total_pages: pages?.length ?? null, body_pages: pages ? 1 : null, words },
    options: rule.options?.parse(options ?? {}),
    report: (problem) => problems.push({ level: rule.level, ...problem }),
  });
  return problems;
}

export async function levelsOf(...args) {
  return (await problemsOf(...args)).map(({ level }) => level);
}
