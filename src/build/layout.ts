import { posix } from "node:path";
import type { Paper } from "../paper/model.ts";

/** Neither a shell, nor latexmk, nor TeX, nor BibTeX reads anything into these. */
const PLAIN_NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+-]*$/u;
const STAND_IN = "papergate-main";

/** Where a build's files lie in the copy of the repository. */
export class Layout {
  readonly workingFolder: string;
  /** The main file as latexmk is given it, relative to the working folder. */
  readonly entry: string;
  readonly jobName: string;
  /** When the main file's name is not plain, it and its namesakes are also copied under the job's name. */
  readonly renamed: boolean;
  /** The main file's path without its extension. */
  readonly mainStem: string;
  readonly #main: string;

  constructor(paper: Paper) {
    const { dir, name, ext } = posix.parse(paper.main.path);
    const relative = posix.relative(`/${paper.workingFolder}`, `/${paper.main.path}`);
    this.#main = paper.main.path;
    this.workingFolder = paper.workingFolder;
    this.mainStem = posix.join(dir, name);
    this.renamed = ext !== ".tex" || !relative.split("/").every((part) => PLAIN_NAME.test(part));
    this.jobName = this.renamed ? STAND_IN : name;
    this.entry = this.renamed ? `${STAND_IN}.tex` : relative;
  }

  /** The path of the job's file with this extension, relative to the repository. */
  output(extension: string): string {
    return posix.join(this.workingFolder, `${this.jobName}.${extension}`);
  }

  /** A name as TeX prints it, as a path relative to the copy. Undefined when it lies outside. */
  pathOf(name: string, copyRoot: string): string | undefined {
    const path = posix.relative(copyRoot, posix.resolve(copyRoot, this.workingFolder, name.replaceAll('"', "")));
    return path === ".." || path.startsWith("../") ? undefined : path;
  }

  /** The repository's name for a file of the copy. */
  original(path: string): string {
    if (!this.renamed || !path.startsWith(this.output(""))) return path;
    return path === this.output("tex") ? this.#main : `${this.mainStem}.${path.slice(this.output("").length)}`;
  }
}
