// The files of an upload, and their zip.
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { unzipSync, zipSync } from "fflate";
import type { Build } from "../../build/build.ts";
import { withDecoding } from "../../paper/decode.ts";
import type { Paper } from "../../paper/model.ts";
import { readPaper } from "../../paper/read.ts";
import { diskWorkspace } from "../../paper/workspaces.ts";
import { type Files, flattened } from "./flatten.ts";
import { Placement } from "./placement.ts";
import { Stripper, type Tally } from "./strip/strip.ts";

export interface Package {
  readonly main: string;
  readonly files: Files;
  readonly zip: Uint8Array;
  readonly removed: Tally;
  /** Listings and data, in which nothing was changed. */
  readonly untouched: readonly string[];
}

export interface PackageOptions {
  readonly flatten: boolean;
  /** Also take out what the authors' own macros and switches hide. */
  readonly infers: boolean;
}

/** In local time, as a zip stores it, so that one paper gives the same bytes everywhere. */
const FILE_TIME: Date = new Date(2000, 0, 1, 12);
const PICTURE_OR_FONT: RegExp = /\.(pdf|png|jpe?g|e?ps|mps|[ot]tf|ttc|pfb|tfm|vf|map|enc)$/i;

/** `build` is the paper's, with its inputs. */
export async function packageOf(paper: Paper, build: Build, { flatten, infers }: PackageOptions): Promise<Package> {
  const inputs = new Map([...(await unrecordedFonts(paper, build)), ...(build.inputs ?? [])]);
  const placement = new Placement(paper, [...inputs.keys()]);
  const { main, places } = placement;
  const { stripped, removed, untouched } = await withDecoding(() => {
    const stripper = new Stripper(paper, infers);
    const stripped = new Map<string, Uint8Array>();
    const untouched: string[] = [];
    for (const [path, place] of places) {
      const content = inputs.get(path) as Uint8Array;
      const isTex = stripper.isTex(path);
      stripped.set(place, isTex ? stripper.strip(path, content, (scan) => placement.rewritesIn(scan)) : content);
      if (!isTex && !PICTURE_OR_FONT.test(path)) untouched.push(place);
    }
    return { stripped, removed: stripper.tally, untouched };
  });
  const unsorted = flatten ? await flattened(stripped, main) : stripped;
  const files = new Map([...unsorted].sort(([a], [b]) => (a < b ? -1 : 1)));
  return { main, files, removed, untouched, zip: zipSync(Object.fromEntries(files), { mtime: FILE_TIME }) };
}

/** XeTeX and LuaTeX leave the fonts that they load by file out of their record. */
async function unrecordedFonts(paper: Paper, { engine }: Build): Promise<[string, Uint8Array][]> {
  if (engine !== "xelatex" && engine !== "lualatex") return [];
  const { workspace, sources } = paper;
  const code = sources.map(({ text }) => text.replace(/(?<!\\)%.*/g, "")).join("\n");
  // fontspec builds "Family-Bold" from "Family" and "*-Bold".
  const isNamed = (path: string): boolean => {
    const { name } = posix.parse(path);
    const [family = "", face] = name.split(/-(?=[^-]+$)/);
    return code.includes(name) || (code.includes(`{${family}`) && code.includes(`*-${face}`));
  };
  return (await workspace.find("", ["otf", "ttf", "ttc"])).filter(isNamed).map((path) => [path, workspace.read(path)]);
}

/** The paper as arXiv gets it: from the zip's own bytes, in a folder with nothing else. */
export function unpacked({ zip, main }: Package, scratch: string): Promise<Paper> {
  const root = mkdtempSync(join(scratch, "arxiv-"));
  for (const [path, content] of Object.entries(unzipSync(zip))) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return readPaper(diskWorkspace(root), main);
}
