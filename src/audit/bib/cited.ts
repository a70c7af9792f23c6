// A .bib is often a shared library, so the bib/ rules speak of the entries that reach the reference list.
import { perObject } from "../../base/collections.ts";
import type { Build } from "../../build/build.ts";
import { rawText } from "../../paper/latex/tree.ts";
import type { BibEntry, Paper } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";

/** Under `\nocite{*}`, only so many entries of a library are read. */
const MOST_ENTRIES: number = 5_000;

export function citesEverything(paper: Paper): boolean {
  return paper.commands("nocite").some(({ args }) => args.some((keys) => rawText(keys).trim() === "*"));
}

/** In the order first cited. */
export const citedEntries: (paper: Paper) => readonly BibEntry[] = perObject((paper) => {
  const { bibliography, citations } = paper;
  const keys = new Set(citations.filter(({ maybe }) => !maybe).map(({ key }) => key));
  if (citesEverything(paper)) for (const key of bibliography.keys()) if (keys.size < MOST_ENTRIES) keys.add(key);
  const entries = [...keys].flatMap((key) => bibliography.entry(key) ?? []);
  return [...new Map(entries.map((entry) => [entry.key, entry])).values()];
});

/** A key as the paper's bibliography tool compares it. */
export function comparableKey({ bibliography }: Paper, key: string): string {
  return bibliography.backend === "biber" ? key : key.toLowerCase();
}

export function toolOf({ bibliography }: Paper): string {
  return bibliography.backend === "biber" ? "Biber" : "BibTeX";
}

/** The first line of an entry. */
export function headLine({ file, start }: Span): Span {
  return { file, start, end: file.lineSpan(file.positionAt(start).line).end };
}

/** Whether build/error already has an error of BibTeX or Biber on these lines. */
export function isBuildError(build: Build, { file, start, end }: Span): boolean {
  const [first, last] = [file.positionAt(start).line, file.positionAt(end).line];
  return (
    build.status === "failed" &&
    build.messages.some(
      ({ tool, file: path, line = 0 }) => tool !== "tex" && path === file.path && first <= line && line <= last,
    )
  );
}

/** The files of an example that cites the entry "a". */
export function exampleCiting(library: string, keys: string = "a"): { body: string; files: Record<string, string> } {
  return {
    body: `See~\\cite{${keys}}.\n\\bibliographystyle{plain}\n\\bibliography{refs}`,
    files: { "refs.bib": library },
  };
}
