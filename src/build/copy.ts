import { chmodSync, constants, copyFileSync, mkdirSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { nameSet } from "../base/collections.ts";
import type { Paper } from "../paper/model.ts";
import type { Layout } from "./layout.ts";
import { entriesOf, type Listing, listFiles, locate } from "./listing.ts";

/** What is copied in case TeX wants it. Files that the paper names, or that TeX then misses, come on top. */
const SPARE = { files: 4_000, bytes: 128 * 1024 * 1024, bytesEach: 16 * 1024 * 1024 } as const;
const MOST_EMPTY_FOLDERS: number = 500;

const TEX_EXTENSIONS = nameSet(`tex ltx sty cls clo cfg def fd bst bib bbl bbx cbx lbx dbx ldf ist tikz pgf pdf_tex
  pdf_t eps_tex map enc tfm vf pfb otf ttf ttc lua`);
const FIGURE_EXTENSIONS = nameSet("pdf png jpg jpeg eps ps mps svg");
const DATA_EXTENSIONS = nameSet("csv tsv dat txt table");
const RESULT_EXTENSIONS = nameSet(`pdf dvi xdv ps log fls fdb_latexmk aux toc lof lot loa lol out nav snm blg bcf
  run.xml idx ilg brf synctex synctex.gz`);

/** Older than anything that a build writes. */
export const LONG_AGO: Date = new Date("2000-01-01T00:00:00Z");

/** The part of the repository that a build gets: plain files only, so no link in it leads anywhere. */
export class RepositoryCopy {
  readonly #paper: Paper;
  readonly #layout: Layout;
  readonly #named: ReadonlySet<string>;
  readonly #sourceStems: ReadonlySet<string>;
  readonly #listing: Listing;
  readonly #chosen = new Set<string>();

  constructor(paper: Paper, layout: Layout, alsoNeeded: readonly string[]) {
    this.#paper = paper;
    this.#layout = layout;
    const sources = paper.sources.map((source) => source.path);
    this.#named = new Set([
      paper.main.path,
      ...sources,
      ...paper.requests.flatMap(({ path }) => path ?? []),
      ...alsoNeeded,
    ]);
    this.#sourceStems = new Set(sources.map(withoutExtension));
    this.#listing = listFiles(paper.workspace.root, paper.workingFolder);
    for (const path of this.#named) this.#choose(path);
    this.#chooseLikely();
  }

  /** Whether a file of the copy came from the repository, and was not made by the build. */
  has(path: string): boolean {
    return this.#chosen.has(path);
  }

  /** Adds the files that TeX may have meant by names that it could not find. False when there is none to add. */
  addMissed(names: readonly string[]): boolean {
    const before = this.#chosen.size;
    for (const name of names) {
      const path = posix.join(this.#paper.workingFolder, name);
      const folder = posix.dirname(path);
      const nearby = entriesOf(this.#paper.workspace.root, folder).map((entry) => posix.join(folder, entry.name));
      const candidates = [...nearby, ...this.#listing.files];
      const base = posix.basename(name);
      const isMeant = (file: string): boolean => [file, withoutExtension(file)].some((f) => posix.basename(f) === base);
      const meant = candidates.filter((file) => !this.#chosen.has(file) && isMeant(file));
      // A loop that reads one file of a series will read the others.
      const series = new Set(meant.map(seriesOf));
      for (const file of candidates) {
        if (series.has(seriesOf(file)) && !isHidden(file)) this.#choose(file);
      }
    }
    return this.#chosen.size > before;
  }

  writeTo(target: string): void {
    const { workingFolder, renamed, mainStem } = this.#layout;
    // Packages write into folders that they expect to be there, such as TikZ's for its figures.
    for (const folder of [workingFolder, ...this.#listing.workingFolders.slice(0, MOST_EMPTY_FOLDERS)]) {
      mkdirSync(join(target, folder), { recursive: true });
    }
    for (const path of this.#chosen) {
      this.#copy(path, join(target, path));
      if (renamed && withoutExtension(path) === mainStem && !RESULT_EXTENSIONS.has(extensionOf(path))) {
        const extension = path === this.#paper.main.path ? "tex" : extensionOf(path);
        if (extension !== "tex" || path === this.#paper.main.path) {
          this.#copy(path, join(target, this.#layout.output(extension)));
        }
      }
    }
  }

  #copy(path: string, to: string): void {
    const from = locate(this.#paper.workspace.root, path);
    if (from === undefined) return;
    mkdirSync(dirname(to), { recursive: true });
    try {
      copyFileSync(from, to, constants.COPYFILE_FICLONE);
    } catch (error) {
      // Somebody else's file in a shared folder; if TeX does want it, it will say so.
      if ((error as NodeJS.ErrnoException).code === "EACCES" && !this.#named.has(path)) return;
      throw error;
    }
    chmodSync(to, statSync(to).mode | 0o600);
    const edited = this.#paper.workspace.edited?.get(path);
    if (edited) writeFileSync(to, edited);
    // One age for all, so that what is remade does not depend on the order of copying.
    utimesSync(to, LONG_AGO, LONG_AGO);
  }

  #choose(path: string): void {
    if (!this.#isStale(path) && this.#sizeOf(path) !== undefined) this.#chosen.add(path);
  }

  #sizeOf(path: string): number | undefined {
    const location = locate(this.#paper.workspace.root, path);
    const stats = location === undefined ? undefined : statSync(location, { throwIfNoEntry: false });
    return stats?.isFile() ? stats.size : undefined;
  }

  #chooseLikely(): void {
    const words = new Set(this.#paper.sources.flatMap((source) => source.text.split(/[\s{}[\](),=/\\"%]+/)));
    const { workingFolder } = this.#paper;
    const inside = (path: string): boolean => workingFolder === "" || path.startsWith(`${workingFolder}/`);
    const spare: string[][] = [[], [], []];
    for (const path of this.#listing.files) {
      const extension = extensionOf(path);
      if (extension !== "" && words.has(posix.basename(path))) this.#choose(path);
      else if (TEX_EXTENSIONS.has(extension)) spare[0]?.push(path);
      else if (FIGURE_EXTENSIONS.has(extension) || DATA_EXTENSIONS.has(extension)) {
        if (words.has(posix.basename(withoutExtension(path)))) spare[0]?.push(path);
        else if (inside(path)) spare[1]?.push(path);
      } else if (inside(path)) spare[2]?.push(path);
    }

    let { files, bytes }: { files: number; bytes: number } = SPARE;
    for (const path of spare.flat()) {
      if (files === 0) return;
      const size = this.#chosen.has(path) ? undefined : this.#sizeOf(path);
      if (size === undefined || size > Math.min(bytes, SPARE.bytesEach)) continue;
      this.#choose(path);
      files--;
      bytes -= size;
    }
  }

  /** What an earlier build left behind could pass for this one's result, or break it. */
  #isStale(path: string): boolean {
    const prefix = this.#layout.output("");
    if (path.startsWith(prefix) && RESULT_EXTENSIONS.has(path.slice(prefix.length))) return true;
    if (this.#named.has(path)) return false;
    // Another document's .aux stays: the xr package reads it.
    if (path.endsWith(".aux")) return this.#sourceStems.has(withoutExtension(path));
    if (path !== this.#layout.output("bbl") && path !== `${this.#layout.mainStem}.bbl`) return false;
    const databases = this.#paper.requests.filter((request) => request.kind === "bibliography");
    return databases.length > 0 && databases.every((request) => request.path !== undefined);
  }
}

function isHidden(path: string): boolean {
  return path.split("/").some((part) => part.startsWith("."));
}

function seriesOf(path: string): string {
  return path.replace(/\d+/g, "0");
}

function extensionOf(path: string): string {
  return posix.extname(path).slice(1).toLowerCase();
}

function withoutExtension(path: string): string {
  return path.slice(0, path.length - posix.extname(path).length);
}
