import type { Paper } from "../model.ts";

/** A Markdown file, or a folder of sections, whose path ends in a slash. */
export function isMarkdownEntry(path: string): boolean {
  return /\.(md|markdown)$|\/$/i.test(path);
}

/** What `readPaper` takes to read this paper again. */
export function entryOf({ sectionFolder, main }: Paper): string {
  return sectionFolder ?? main.path;
}
