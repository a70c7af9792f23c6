import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as z from "zod";
import type { Paper } from "../paper/model.ts";
import { LONG_AGO } from "./copy.ts";
import { isWithin, type JobFolder } from "./job-folder.ts";
import { Layout } from "./layout.ts";
import { BIBLIOGRAPHY_RECEIPT } from "./shortcuts.ts";

const VERSION = 1;
const LARGEST_BYTES: number = 32 * 1024 * 1024;
/** What LaTeX, BibTeX, Biber, MakeIndex and the comment package (which acmart loads) make, under any name. */
const AUXILIARY = new RegExp(`\\.(aux|bbl|blg|ind|gls|acr|nls|cut|${BIBLIOGRAPHY_RECEIPT})$`);
/** What holds the authors' own content, such as endnotes, even under the job's name. */
const CONTENT = /\.(tex|sty|cls|cfg|def|bib|bst|lua|tikz|pgf|csv|tsv|dat|txt|table|ent)$/;
/** With these a file could write itself out again, and so outlive the source that made it. */
const SELF_WRITING = /\\(write|protected@write|directlua|scantokens)(?![a-zA-Z@])/;
/** But for the two of LaTeX's own commands that hyperref defines again. */
const GLOBAL_DEFINITION = /\\(?:[gx]def|global\s*\\e?def)\s*\\(?!contentsline|newlabel)([a-zA-Z]+)(?![a-zA-Z@])/g;

const Stored = z.object({
  version: z.literal(VERSION),
  /** Of the setting and the files together, so that both a changed setting and a changed file void it. */
  digest: z.string(),
  /** Path and base64 content. */
  files: z.array(z.tuple([z.string(), z.string()])),
});
type Files = z.infer<typeof Stored>["files"];

/** A good build's auxiliary files, kept to spare the next build some passes. Any fault in it only makes a build cold. */
export class AuxiliaryCache {
  readonly #file: string;
  readonly #setting: string;
  readonly #paper: Paper;
  readonly #jobPrefix: string;

  /** `toolchain` names whatever, beside the paper, decides what these files look like. */
  constructor(folder: string, name: string, paper: Paper, toolchain: unknown) {
    this.#file = join(folder, `${name}.json`);
    this.#paper = paper;
    this.#jobPrefix = new Layout(paper).output("");
    this.#setting = JSON.stringify([
      toolchain,
      paper.workingFolder,
      [paper.documentClass, ...paper.packages].map((load) => [load?.name, load?.options]),
      paper.requests.filter(({ kind }) => kind.startsWith("bibliography")).map(({ name, path }) => [name, path]),
    ]);
  }

  /** Returns the files that it put into the copy. */
  seed(folder: JobFolder): string[] {
    const seeded: string[] = [];
    try {
      if (statSync(this.#file).size > 2 * LARGEST_BYTES) return [];
      const { digest, files } = Stored.parse(JSON.parse(readFileSync(this.#file, "utf8")));
      if (digest !== this.#digestOf(files) || this.#definesUsedCommand(files)) return [];
      for (const [path, content] of files.filter(([path]) => this.#isAuxiliary(path))) {
        const location = join(folder.copy, path);
        if (!isWithin(folder.copy, location) || folder.find(path)) continue;
        writeFileSync(location, Buffer.from(content, "base64"), { flag: "wx" });
        seeded.push(path);
        utimesSync(location, LONG_AGO, LONG_AGO);
      }
    } catch {
      // No cache, or one that no longer fits.
    }
    return seeded;
  }

  refresh(folder: JobFolder, carriedOver: readonly string[]): void {
    try {
      const receipts = carriedOver
        .filter((path) => path.endsWith(".bbl"))
        .map((path) => path.replace(/([^/]*)\.bbl$/, `.$1.${BIBLIOGRAPHY_RECEIPT}`))
        .filter((path) => folder.find(path));
      const paths = [...carriedOver, ...receipts].filter((path) => this.#isAuxiliary(path));
      if (paths.reduce((sum, path) => sum + (folder.find(path)?.stats.size ?? 0), 0) > LARGEST_BYTES) return;
      const contents = paths.map((path) => [path, folder.read(path, LARGEST_BYTES) ?? Buffer.alloc(0)] as const);
      if (contents.some(([, content]) => SELF_WRITING.test(content.toString("latin1")))) return;
      const files: Files = contents.map(([path, content]) => [path, content.toString("base64")]);
      const draft = `${this.#file}.${randomUUID()}`;
      mkdirSync(dirname(draft), { recursive: true });
      writeFileSync(draft, JSON.stringify({ version: VERSION, digest: this.#digestOf(files), files }), { mode: 0o600 });
      renameSync(draft, this.#file);
    } catch {
      // A cache that cannot be written costs only time.
    }
  }

  /** A paper may read any other file before it has written it, which builds warm but fails on a first pass. */
  #isAuxiliary(path: string): boolean {
    return AUXILIARY.test(path) || (path.startsWith(this.#jobPrefix) && !CONTENT.test(path));
  }

  /** A paper that uses a command which only its .aux defines builds warm, but fails on a first pass. */
  #definesUsedCommand(files: Files): boolean {
    const texts = files.flatMap(([path, content]) => (path.endsWith(".aux") ? atob(content) : []));
    const names = new Set(texts.flatMap((text) => [...text.matchAll(GLOBAL_DEFINITION)].map(([, name]) => name)));
    if (names.size === 0) return false;
    const own = this.#paper.sources.filter(({ path }) => !/\.(sty|cls)$/.test(path));
    return own.some(({ text }) => text.match(/(?<=\\)[a-zA-Z]+/g)?.some((name) => names.has(name)));
  }

  #digestOf(files: Files): string {
    return createHash("sha256").update(this.#setting).update(JSON.stringify(files)).digest("hex");
  }
}

/** A seed that the build did not write afresh may have been read, although the paper no longer makes it. */
export function allRewritten(folder: JobFolder, seeded: readonly string[]): boolean {
  return seeded.every((path) => (folder.find(path)?.stats.mtimeMs ?? 0) > LONG_AGO.getTime());
}
