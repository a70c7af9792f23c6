// A rebuttal as a PDF, for the venues that want a page.
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { clipped, counted } from "../../base/wording.ts";
import { openPdf } from "../../build/pdf/open.ts";
import type { Paper } from "../../paper/model.ts";
import { readPaper } from "../../paper/read.ts";
import { diskWorkspace } from "../../paper/workspaces.ts";
import { texText } from "../../report/tex.ts";
import { buildIn } from "../papers.ts";
import type { Desk } from "./desk.ts";
import type { Block, Letter } from "./layout.ts";

/** The text block and type of the CVPR kit, for a paper that does not bring a style with a rebuttal mode. */
const PLAIN_LAYOUT: string = String.raw`\usepackage[textwidth=6.875in,textheight=8.875in,columnsep=0.3125in]{geometry}
\usepackage{mathptmx}
\pagestyle{empty}`;

export function rebuttalStyleOf({ packages }: Paper): Paper["packages"][number] | undefined {
  return packages.find(
    ({ name, source }) => /^[\w-]+$/.test(name) && source?.text.includes("\\DeclareOption{rebuttal}"),
  );
}

export async function typeset(
  letters: readonly Letter[],
  { host, open }: Desk,
  pages: number,
): Promise<{ pdf?: Uint8Array; problems: string[] }> {
  const folder = mkdtempSync(join(host.scratch, "page-"));
  const style = rebuttalStyleOf(open.paper);
  if (style?.source) writeFileSync(join(folder, `${style.name}.sty`), open.paper.workspace.read(style.source.path));
  const settings = ["paperID", "confName", "confYear"].map((name) => {
    const value = open.paper.definitions.findLast((one) => one.name === name)?.body ?? "";
    return `\\def\\${name}{${texText(value)}}`;
  });
  const source = [
    String.raw`\documentclass[10pt,twocolumn,letterpaper]{article}`,
    String.raw`\usepackage[T1]{fontenc}`,
    ...(style ? [`\\usepackage[rebuttal]{${style.name}}`, ...settings] : [PLAIN_LAYOUT]),
    String.raw`\begin{document}`,
    letters.flatMap(({ blocks }) => blocks.map(paragraphOf)).join("\n\n"),
    String.raw`\end{document}`,
  ];
  writeFileSync(join(folder, "rebuttal.tex"), source.join("\n"));

  const build = await buildIn(host, await readPaper(diskWorkspace(folder), "rebuttal.tex"), {
    outFolder: join(folder, "out"),
    engine: "pdflatex",
  });
  const spoiled = build.messages.find(({ kind }) => kind === "error" || kind === "missing-glyph");
  if (build.pdf === undefined || spoiled)
    return { problems: [`The page cannot be typeset: ${clipped(spoiled?.text ?? build.detail ?? "", 200)}`] };
  const pdf = await openPdf(build.pdf);
  try {
    if (pdf.pageCount <= pages) return { pdf: readFileSync(build.pdf), problems: [] };
    const over = (await pdf.text(pages + 1)).length;
    return {
      problems: [`The text takes ${counted(pdf.pageCount, "page")}: at least ${counted(over, "character")} must go.`],
    };
  } finally {
    await pdf.close();
  }
}

function paragraphOf({ kind, lead, text }: Block): string {
  if (kind === "heading") return `\\smallskip\\noindent\\textbf{\\large ${texText(text)}}\\par\\nopagebreak`;
  return `\\noindent ${lead ? `\\textbf{${texText(lead)}} ` : ""}${texText(text)}`;
}
