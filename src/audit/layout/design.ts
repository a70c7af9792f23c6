// Who decides how the paper looks: its authors, or a class or style.
import * as z from "zod";
import { perObject } from "../../base/collections.ts";
import { dataFile } from "../../base/data-file.ts";
import { plainText, requiredArguments } from "../../paper/latex/tree.ts";
import type { PackageLoad, Paper } from "../../paper/model.ts";
import { withoutComments } from "../../venue/style.ts";
import type { Evidence } from "../rule.ts";

interface LayoutFacts {
  readonly "general-classes": readonly string[];
  readonly "skip-paragraphs": readonly string[];
  readonly "microtype-templates": readonly string[];
  readonly "kit-titles": readonly string[];
  readonly loads: Readonly<Record<string, readonly string[]>>;
}

export type Sources = Pick<Evidence, "paper" | "target">;

export const layoutFacts: () => LayoutFacts = dataFile("words/layout", () => {
  const names = z.array(z.string().min(1));
  return z.strictObject({
    version: z.literal(1),
    "general-classes": names,
    "skip-paragraphs": names,
    "microtype-templates": names,
    "kit-titles": names,
    loads: z.record(z.string(), names),
  });
});

/** A package that sets the page or the title is some venue's style, although Papergate does not know the venue. */
const hasUnknownStyle: (paper: Paper) => boolean = perObject((paper) =>
  localPackagesSay(paper, /\\(?:@?maketitle|textheight|twocolumn|@startsection)\b|\{geometry\}/),
);

/** No venue, publisher's class or style has a say. */
export function isOwnDesign({ paper, target }: Sources): boolean {
  return !target.venue && !target.style && hasGeneralClass(paper) && !hasUnknownStyle(paper);
}

export function hasGeneralClass(paper: Paper): boolean {
  return layoutFacts()["general-classes"].includes(paper.documentClass?.name ?? "");
}

/** Package files add nothing to the tree, so only their text shows that they may have seen to something. */
export function localPackagesSay(paper: Paper, pattern: RegExp): boolean {
  const sources = new Set(paper.packages.map(({ source }) => source));
  return [...sources].some((source) => source && pattern.test(withoutComments(source.text)));
}

/** The paper is still a venue's instructions to its authors. */
export function isAuthorKit({ paper, target }: Sources): boolean {
  if (!target.style) return false;
  const titles = [
    ...paper.commands("title", "icmltitle", "aistatstitle").map((node) => plainText(requiredArguments(node))),
    // A style may define its own title command, which then leaves only its call.
    ...paper.macroCalls.filter(({ name }) => /^(icml|aistats)title$/.test(name)).map(({ output }) => plainText(output)),
  ];
  return titles.some((title) => layoutFacts()["kit-titles"].some((words) => title.toLowerCase().includes(words)));
}

export function loadsOf(paper: Paper, ...names: string[]): PackageLoad[] {
  return paper.packages.filter(({ name }) => names.includes(name));
}

/** Chinese, Japanese and Korean are set by other conventions. */
export function isCjk(paper: Paper): boolean {
  return [paper.documentClass, ...paper.packages].some((load) => /^(xeCJK|ctex|luatexja|kotex)/.test(load?.name ?? ""));
}
