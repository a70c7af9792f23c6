// /arxiv: packs the paper for arXiv, and proves by a second build that the zip gives the same text.
import { join } from "node:path";
import { counted, listed } from "../../base/wording.ts";
import type { Build } from "../../build/build.ts";
import type { BuildJob } from "../../build/latexmk.ts";
import type { Paper } from "../../paper/model.ts";
import type { Host, Invocation, Reply } from "../host.ts";
import { buildIn, openPaper } from "../papers.ts";
import type { Pen } from "../pen.ts";
import { abstractOf } from "./abstract.ts";
import { cautionsAbout } from "./cautions.ts";
import { firstDifference, printedLines } from "./compare.ts";
import { type Package, packageOf, unpacked } from "./package.ts";
import {
  abstractBlocks,
  abstractCautions,
  buildErrors,
  contentsBlock,
  differenceBlocks,
  removalBlocks,
  shortened,
  sizeOf,
} from "./reply.ts";
import { withoutPrintedNotes } from "./strip/printed-notes.ts";

const ZIP: string = "arxiv.zip";
const ABSTRACT: string = "abstract.txt";

interface Original {
  readonly paper: Paper;
  readonly build: Build;
  readonly job: BuildJob;
  readonly pages: readonly string[][];
}

interface Trial {
  readonly pack: Package;
  readonly upload: Paper;
  /** Why the zip will not do. */
  readonly failure: Pick<Reply, "headline" | "blocks"> | undefined;
}

export async function run({ host, flags }: Invocation): Promise<Reply> {
  const { pen } = host;
  const open = await openPaper(host, { command: "arxiv", takesZip: true });
  const shelf = await host.shelf("arxiv");
  const { paper, notes } = await withoutPrintedNotes(open.paper);
  const job = { outFolder: join(host.scratch, "original"), engine: open.paperConfig.engine, clock: new Date() };
  const build = await buildIn(host, paper, { ...job, keepsInputs: true });
  if (build.pdf === undefined) {
    await shelf.write({ [ZIP]: null, [ABSTRACT]: null });
    // The authors' own lines are the ones to show, if those fail too.
    const withNotes = notes.length > 0 ? await buildIn(host, open.paper, job) : build;
    const isOwnFault = withNotes.pdf === undefined;
    const failed = isOwnFault ? withNotes : build;
    const headline = `The paper does not build${isOwnFault ? "" : " once its notes are removed"}, so there is no zip.`;
    const advice = isOwnFault
      ? pen.text(failed.detail ?? "")
      : "Delete the notes yourself, and mend the text round them.";
    return { outcome: "failed", headline, blocks: [advice, buildErrors(pen, failed, isOwnFault)] };
  }

  const original = { paper, build, job, pages: await printedLines(build.pdf) };
  const flatten = flags.flatten !== undefined;
  const thorough = await tryPackage(host, original, await packageOf(paper, build, { flatten, infers: true }));
  const inferred = thorough.pack.removed.argument + thorough.pack.removed["switched off"];
  const trial =
    thorough.failure && inferred > 0
      ? await tryPackage(host, original, await packageOf(paper, build, { flatten, infers: false }))
      : thorough;
  const { pack, upload, failure } = trial;
  const abstract = abstractOf(paper);
  await shelf.write({ [ZIP]: failure ? null : pack.zip, [ABSTRACT]: abstract ? `${abstract.text}\n` : null });

  const cautions = [
    ...(trial === thorough || failure ? [] : [hiddenTextStays(pen, inferred)]),
    ...(await cautionsAbout({ open, upload, build, removedNotes: notes }, pen)),
    ...(flatten && !failure ? unflattened(pen, pack) : []),
    ...abstractCautions(pen, abstract),
  ];
  const cautionBlocks = cautions.length > 0 ? [pen.strong("Before you upload"), shortened(pen, cautions)] : [];
  if (failure) {
    const hint = flatten ? `It may work without ${pen.code("--flatten")}.` : "";
    return { outcome: "failed", headline: failure.headline, blocks: [...failure.blocks, hint, ...cautionBlocks] };
  }
  const toCheck = cautions.length > 0 ? `, with ${counted(cautions.length, "thing")} to check before you upload` : "";
  return {
    outcome: "done",
    headline: `The zip for arXiv rebuilds to the same text${toCheck}.`,
    blocks: [
      `${shelf.link(ZIP)} has ${counted(pack.files.size, "file")} in ${sizeOf(pack.zip)}. Its main file is ` +
        `${pen.code(pack.main)}. Built from the zip alone, with ${build.engine}` +
        `${build.texlive ? ` of TeX Live ${build.texlive}` : ""} and no BibTeX or Biber, it matches the original ` +
        `line for line over ${counted(original.pages.length, "page")}.`,
      ...cautionBlocks,
      ...removalBlocks(pen, pack, notes),
      ...(abstract ? abstractBlocks(pen, abstract, shelf.link(ABSTRACT)) : []),
      contentsBlock(pen, pack),
    ],
  };
}

async function tryPackage(host: Host, original: Original, pack: Package): Promise<Trial> {
  const { pen, scratch } = host;
  host.progress("Rebuilding from the zip");
  const upload = await unpacked(pack, scratch);
  const job = { ...original.job, outFolder: join(scratch, "rebuilt"), engine: original.build.engine, texOnly: true };
  const rebuild = await buildIn(host, upload, job);
  if (rebuild.pdf === undefined) {
    const headline = "The package does not build on its own, so no zip was written.";
    const setting = "It was built as arXiv builds: from its root, with no shell escape and no latexmkrc.";
    return { pack, upload, failure: { headline, blocks: [setting, buildErrors(pen, rebuild, false)] } };
  }
  const difference = firstDifference(original.pages, await printedLines(rebuild.pdf));
  const headline = "The package does not rebuild to the same text, so no zip was written.";
  return { pack, upload, failure: difference && { headline, blocks: differenceBlocks(pen, difference) } };
}

function hiddenTextStays(pen: Pen, places: number): string {
  return (
    `${pen.strong("The zip may still hold text that your macros or switches hide.")} Taking it out of ` +
    `${counted(places, "place")} changed the paper, so it was left in. Read the source before you upload.`
  );
}

function unflattened(pen: Pen, { files, main, untouched }: Package): string[] {
  const left = [...files.keys()].filter((path) => path.endsWith(".tex") && path !== main && !untouched.includes(path));
  const names = listed(left.slice(0, 10).map((path) => pen.code(path)));
  return left.length > 0 ? [`${counted(left.length, "file")} could not be put into the main one: ${names}.`] : [];
}
