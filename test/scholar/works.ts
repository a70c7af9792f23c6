// Made-up works, and entries that cite them.
import type { Held } from "../support/scholar-server.ts";

export const GRIDS: Held = {
  title: "Sparse grids for stiff reaction systems",
  authors: ["Ann Müller", "van der Berg, Bo", "Cy Dale"],
  year: 2019,
  venue: "Annals of Applied Grids",
  doi: "10.1234/grids.7",
};
export const MOSS: Held = {
  title: "Moss growth on northern slate roofs",
  authors: ["Di Evans", "Ed Fox"],
  year: 2012,
  venue: "Journal of Moss",
  doi: "10.1234/moss_3",
};
export const SIEVES: Held = {
  title: "Learning to sieve long streams",
  authors: ["Flo Gray", "Gus Hill"],
  year: 2021,
  venue: "Neural Information Processing Systems",
  type: "proceedings-article",
  arxiv: "2006.01234",
};
export const COLD: Held = {
  title: "Cold fusion in domestic kettles observed",
  authors: ["Hal Irwin"],
  year: 2015,
  venue: "Kettle Letters",
  doi: "10.1234/kettle.1",
  retracted: 2018,
};
export const WORKS = [GRIDS, MOSS, SIEVES, COLD];
export const INVENTED = { title: "Quantum annealing for sparse citation graphs", author: "Ida Jones and Jo King" };

/** The entry for a work, with some fields changed or, if undefined, left out. */
export function entryFor(work: Held, changes: Record<string, string | undefined> = {}) {
  const { key = "a", type = "article", ...changed } = changes;
  const fields = {
    author: work.authors.join(" and "),
    title: work.title,
    journal: work.venue,
    year: work.year,
    ...changed,
  };
  const lines = Object.entries(fields).flatMap(([name, value]) => (value ? `  ${name} = {${value}},\n` : []));
  return `@${type}{${key},\n${lines.join("")}}\n`;
}

export function paperCiting(...entries: string[]) {
  const keys = entries.map((entry) => /\{(.*),/.exec(entry)?.[1]).join(",");
  const body = `See~\\cite{${keys}}.\n\\bibliographystyle{plain}\n\\bibliography{refs}`;
  return {
    "main.tex": `\\documentclass{article}\n\\begin{document}\n${body}\n\\end{document}\n`,
    "refs.bib": entries.join(""),
  };
}
