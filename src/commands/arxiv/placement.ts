// Where each file lies in the zip. arXiv runs TeX at the root, deletes hidden files and converts no figure.
import { posix } from "node:path";
import { PapergateError } from "../../base/errors.ts";
import { latexmkrcFolders } from "../../paper/latex/search-path.ts";
import type { Paper } from "../../paper/model.ts";
import { sourceOf } from "../../paper/source.ts";
import type { Splice } from "./splice.ts";
import { type Scan, textBefore } from "./strip/scan.ts";

const CONVERTED: RegExp = /-eps-converted-to\.pdf$/;
const OF_THE_JOB: RegExp = /\.(bbl|ind|gls|nls|acr)$/;
/** A name, or the start of one, that climbs or passes through a hidden folder. */
const UNFIT_NAME: RegExp = /(?<=[{=,]\s*|\\input\s+)(?:[\w./-]*\/)?\.(?:\.(?=[/}])|(?=\w))[^\s{}\\#%,\]\0]*/g;

export class Placement {
  /** The main file's name in the zip. */
  readonly main: string;
  /** By path in the repository. A file that the zip does without has none. */
  readonly places: ReadonlyMap<string, string>;
  readonly #paper: Paper;
  readonly #usesConversions: boolean;

  constructor(paper: Paper, paths: readonly string[]) {
    this.#paper = paper;
    this.#usesConversions = canUseConversions(paper, paths);
    const { dir, name } = posix.parse(paper.main.path);
    const plain = name
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .replace(/[^\w.+-]+|^\./g, "_");
    const job = /[a-z0-9]/i.test(plain) ? plain : "main";
    this.main = `${job}.tex`;
    const stems = [posix.join(dir, name), posix.join(paper.workingFolder, name)];
    const searched = searchedFolders(paper);
    const placeOf = (path: string): string => {
      const extension = posix.extname(path);
      if (path === paper.main.path) return this.main;
      if (OF_THE_JOB.test(path) && stems.includes(path.slice(0, -extension.length))) return job + extension;
      const usable = this.#usesConversions ? path.replace(CONVERTED, ".pdf") : path;
      const folder = searched.findLast((candidate) => path.startsWith(candidate));
      return folder === undefined ? this.#placeOf(usable) : usable.slice(folder.length);
    };

    const owners = new Map<string, string>();
    for (const path of paths.filter((path) => !(this.#usesConversions && path.endsWith(".eps")))) {
      const place = placeOf(path);
      const rival = owners.get(place);
      if (rival) throw new PapergateError(`${rival} and ${path} would both be ${place} in the zip. Rename one.`);
      owners.set(place, path);
    }
    this.places = new Map([...owners].map(([place, path]) => [path, place]));
  }

  /** Changes the names that a file gives to files which have moved. */
  rewritesIn({ code, source }: Scan): Splice[] {
    const { workingFolder } = this.#paper;
    const paths = [...this.places.keys()];
    const moved = [...code.matchAll(UNFIT_NAME)].flatMap(({ 0: name, index: start }) => {
      if (/\\text\w+\{$/.test(textBefore(code, start))) return [];
      // Under \import and \subfile, a name may start from the folder of its file.
      for (const base of [workingFolder, posix.dirname(source.path)]) {
        const prefix = posix.join(base, name).replace(/^\.\/?$/, "");
        if (!paths.some((path) => path.startsWith(prefix.replace(/\.eps$/, "")))) continue;
        const slash = name.endsWith("/") ? "/" : "";
        const target = posix.relative(`/${this.#placeOf(base)}`, `/${this.#placeOf(prefix)}`) || ".";
        return target + slash === name ? [] : { start, end: start + name.length, content: target + slash };
      }
      return [];
    });
    const extensions = this.#usesConversions ? [...code.matchAll(/\.eps(?=\s*[},\]])/g)] : [];
    const asPdf = ({ content, ...range }: Splice): Splice => ({
      ...range,
      content: this.#usesConversions ? String(content).replace(/\.eps$/, ".pdf") : content,
    });
    return [...moved.map(asPdf), ...extensions.map(({ index }) => ({ start: index, end: index + 4, content: ".pdf" }))];
  }

  /** Each step up becomes a folder named "parent", so that names which differed still differ. */
  #placeOf(path: string): string {
    const parts = posix.relative(`/${this.#paper.workingFolder}`, `/${path}`).split("/");
    return parts.map((part) => (part === ".." ? "parent" : part.replace(/^\./, "_"))).join("/");
  }
}

/** Whether the PDF that the build made of each EPS figure can take that figure's place. */
function canUseConversions({ requests }: Paper, paths: readonly string[]): boolean {
  const all = new Set(paths);
  const conversions = paths.filter((path) => CONVERTED.test(path));
  return (
    conversions.length > 0 &&
    paths.every((path) => !path.endsWith(".eps") || all.has(path.replace(/\.eps$/, "-eps-converted-to.pdf"))) &&
    !conversions.some((path) => all.has(path.replace(CONVERTED, ".pdf"))) &&
    !requests.some(({ node }) => sourceOf(node).includes("-eps-converted-to"))
  );
}

/** arXiv runs no latexmkrc, so what TeX found only on that file's search path must lie at the root. */
function searchedFolders({ workspace, workingFolder, sources }: Paper): string[] {
  return latexmkrcFolders(workspace, workingFolder)
    .filter((folder) => !/^\.\/?$/.test(folder))
    .filter((folder) => !sources.some(({ text }) => text.includes(`${posix.basename(folder)}/`)))
    .map((folder) => posix.join(workingFolder, folder, "/"));
}
