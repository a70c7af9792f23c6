import { join } from "node:path";
import { counted } from "../../base/wording.ts";
import type { Build } from "../../build/build.ts";
import type { Pdf } from "../../build/pdf.ts";
import { budgetsOf } from "../../length/budgets.ts";
import { gapsOf } from "../../length/gaps.ts";
import { layoutOf } from "../../length/layout.ts";
import type { Length } from "../../length/length.ts";
import { measureLength } from "../../length/measure.ts";
import { findOverrun } from "../../length/overrun.ts";
import { type Printed, printedOf, sizesOf } from "../../length/sizes.ts";
import { CONFIG_PATH } from "../../pipeline/config.ts";
import type { Host, Invocation, Reply } from "../host.ts";
import { type OpenPaper, openPapers } from "../papers.ts";
import type { Pen } from "../pen.ts";
import { cutBlocks } from "./cuts.ts";
import { shortLastLines } from "./short-lines.ts";
import { gapList, sizeTable } from "./size-tables.ts";

interface Measured {
  readonly length: Length;
  readonly printed?: Printed;
  /** For the reply: why there are no pages, or what else the reader must know of them. */
  readonly note: string;
}

const NEEDS_PAGES = "Pages, page budgets and the cheapest cuts need a build";

export async function run({ host }: Invocation): Promise<Reply> {
  const papers = await openPapers(host);
  const blocks: string[] = [];
  for (const open of papers) {
    const own = replyFor(host.pen, open, await measure(host, open));
    if (papers.length === 1) return own;
    blocks.push(`${host.pen.strong(open.paper.main.path)}: ${own.headline}`, ...own.blocks);
  }
  return { outcome: "done", headline: `The length of ${counted(papers.length, "paper")}`, blocks };
}

async function measure(host: Host, { paper, target, paperConfig }: OpenPaper): Promise<Measured> {
  const { pen, options } = host;
  const inWords = async (note: string): Promise<Measured> => ({
    length: await measureLength(paper, target, undefined),
    note,
  });
  if (paper.format === "markdown") return inWords("Markdown has no pages, so only words and characters are counted.");
  if (paper.format === "pdf")
    return measureIn(await (await import("../../pdf-alone/pages.ts")).reopen(paper), pen, paper, target);
  if (!options.build) return inWords(`${NEEDS_PAGES}, and builds are turned off.`);
  const [{ buildPaper }, { openPdf }] = await Promise.all([
    import("../../build/latexmk.ts"),
    import("../../build/pdf/open.ts"),
  ]);
  const build = await buildPaper(paper, options.build, {
    outFolder: join(host.scratch, "length"),
    engine: paperConfig.engine,
    onProgress: (step) => host.progress(step),
  });
  if (build.pdf === undefined) return inWords(`${NEEDS_PAGES}. ${whyUnbuilt(pen, build)}`);
  return measureIn(await openPdf(build.pdf), pen, paper, target);
}

/** Closes the PDF. */
async function measureIn(
  pdf: Pdf,
  pen: Pen,
  paper: OpenPaper["paper"],
  target: OpenPaper["target"],
): Promise<Measured> {
  try {
    const length = await measureLength(paper, target, pdf);
    const layout = await layoutOf(paper, target, pdf);
    if (!layout)
      return { length, note: "The end of the main body could not be found in the PDF, so only words are counted." };
    const float = length.limit === null ? undefined : (await findOverrun(paper, target, pdf, length.limit))?.float;
    const place = float && pen.place(float.node.file.path, float.node.file.positionAt(float.node.start).line);
    const note = float
      ? `The text fits, but the ${float.kind} at ${place} lands past the limit. Placing it earlier may do.`
      : "";
    return { length, printed: printedOf(layout), note };
  } finally {
    await pdf.close();
  }
}

function whyUnbuilt(pen: Pen, { status, detail, messages }: Build): string {
  if (status !== "failed") return pen.text(detail ?? "");
  const [error] = messages;
  const place = error?.file && error.line ? ` at ${pen.place(error.file, error.line)}` : "";
  return `The paper does not build${place}: ${pen.text(error?.text ?? detail ?? "", 300)}`;
}

function replyFor(pen: Pen, { paper, target }: OpenPaper, { length, printed, note }: Measured): Reply {
  const sizes = sizesOf(paper, target, length, printed);
  const budgeting = budgetsOf(paper, target, sizes);
  const { budgets } = budgeting;
  const unused = budgeting.problems.map((problem) => pen.text(problem, 300));
  const gaps = gapsOf(budgeting);
  const missed = gaps.length;
  const sections = budgets.has(sizes.whole) ? [...sizes.sections, sizes.whole] : sizes.sections;
  // A proposal has few sections, and its weight lies in how they are divided.
  const subsections = sizes.subsections.filter(
    (size) => budgets.has(size) || (target.agency && size.section?.level === 2 && size.section.role === "body"),
  );
  const files = sizes.files.filter((size) => sizes.files.length > 1 || budgets.has(size));
  const over = Math.max(0, -(length.lines_left ?? 0));
  const isAssumed = target.pageLimit?.certain === false;
  return {
    outcome: "done",
    headline: `${bodyPhrase(length)}${missed > 0 ? `; ${counted(missed, "budget")} missed` : ""}`,
    blocks: [
      note,
      target.agency ? pen.text(target.doubt ?? "", 300) : "",
      isAssumed && !target.agency
        ? "The limit is assumed: check the call for papers, and set the stage or page-limit."
        : "",
      unused.length > 0 ? `Budgets in ${pen.code(CONFIG_PATH)} that were left out:\n\n${pen.bullets(unused)}` : "",
      sizeTable(pen, "Section", sections, budgets),
      gapList(pen, gaps, sizes),
      sizeTable(pen, "Subsection", subsections, budgets),
      sizeTable(pen, "File", files, budgets),
      ...(printed ? cutBlocks(pen, shortLastLines(printed.layout, printed.ruling), printed.floats, over) : []),
    ],
  };
}

function bodyPhrase({ words, body_extent, limit, lines_left }: Length): string {
  const inWords = `The main body has ${counted(words, "word")}`;
  const allowed = limit === null ? "" : `the limit of ${counted(limit, "page")}`;
  if (body_extent === null) return allowed ? `${inWords}, not measured against ${allowed}` : inWords;
  const inPages = `${inWords} on ${body_extent.toFixed(1)} pages`;
  if (lines_left === null) return `${inPages}, and no page limit`;
  if (lines_left === 0) return `${inPages}, and just fits ${allowed}`;
  return `${inPages}, ${counted(Math.abs(lines_left), "line")} ${lines_left < 0 ? "over" : "under"} ${allowed}`;
}
