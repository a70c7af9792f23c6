import { posix } from "node:path";
import { PapergateError } from "../../base/errors.ts";
import { inMegabytes, LIMITS } from "../../base/limits.ts";
import { decode } from "../decode.ts";
import type { FileRequest } from "../model.ts";
import { isSameName, savedPath } from "../saved-name.ts";
import type { SourceFile, Span } from "../source.ts";
import type { Workspace } from "../workspace.ts";
import { leavesRoot } from "../workspaces.ts";
import { latexmkrcFolders } from "./search-path.ts";

export type Located = Pick<FileRequest, "path" | "otherCase"> & { readonly isOutside: boolean };

/** Small files that each read the next twice would take for ever to reach the limit on size. */
const MOST_READINGS: number = 10 * LIMITS.sourceFiles;
const LARGE_PAPER_BYTES: number = 500_000;
const MAY_HIDE_INPUTS: RegExp = /\\(if|includeonly|endinput)|\\begin\{(comment|verbatim|lstlisting|minted)/i;

function tooMuchSource(path: string): PapergateError {
  return new PapergateError(
    `With ${path}, the paper's source is over the limit of ${inMegabytes(LIMITS.sourceBytes)}.`,
  );
}

/** Finds and reads a paper's files as TeX would, within the workspace and the limits. */
export class FileFinder {
  readonly workspace: Workspace;
  readonly workingFolder: string;
  readonly requests: FileRequest[] = [];
  readonly sources: Map<string, SourceFile> = new Map();
  /** What `filecontents` environments write, by file name. */
  readonly written: Map<string, Span> = new Map();
  /** The names of other files that the paper writes while it is built. */
  readonly generated: Set<string> = new Set();
  graphicsFolders: readonly string[] = [];
  listingFolders: readonly string[] = [];
  /** What the paper tells inputenc, which holds for the files that it goes on to read. */
  declaredEncoding: string | undefined;
  /** Of every file read, as often as it was read. */
  sourceBytes = 0;
  #readings = 0;
  readonly #lookedAhead = new Set<SourceFile>();
  readonly #jobName: string;
  readonly #searchPath: readonly string[];

  constructor(workspace: Workspace, main: string, workingFolder: string) {
    this.workspace = workspace;
    this.workingFolder = workingFolder;
    this.#jobName = posix.parse(main).name;
    this.#searchPath = latexmkrcFolders(workspace, workingFolder);
  }

  get jobName(): string {
    return this.#jobName;
  }

  read(path: string): SourceFile {
    if (++this.#readings > MOST_READINGS) {
      throw new PapergateError(
        `With ${path}, files are read more often than the limit of ${MOST_READINGS.toLocaleString("en-US")} times. ` +
          "Do they include each other?",
      );
    }
    this.sourceBytes += this.workspace.size(path);
    if (this.sourceBytes > LIMITS.sourceBytes) throw tooMuchSource(path);
    const source = this.sources.get(path) ?? decode(path, this.workspace.read(path), this.declaredEncoding);
    this.sources.set(path, source);
    if (this.sources.size > LIMITS.sourceFiles) {
      throw new PapergateError(
        `With ${path}, the paper has more than the limit of ${LIMITS.sourceFiles} source files.`,
      );
    }
    return source;
  }

  /** Once a paper is large, adds up what a file plainly includes, so that the limit is met before all that is parsed. */
  lookAheadIn(file: SourceFile, folders: readonly string[]): void {
    if (this.sourceBytes < LARGE_PAPER_BYTES || this.#lookedAhead.has(file)) return;
    this.#lookedAhead.add(file);
    const [code = ""] = file.text.replace(/(?<!\\)%.*/g, "").split("\\end{document}", 1);
    if (MAY_HIDE_INPUTS.test(code)) return;
    let bytes = 0;
    for (const [, name = ""] of code.matchAll(/(?<=^|\})[ \t]*\\(?:input|include)\{([^{}]+)\}/gm)) {
      const { path } = this.locate(name, [".tex", ""], folders);
      if (path === undefined) continue;
      bytes += this.workspace.size(path);
      if (bytes > LIMITS.sourceBytes) throw tooMuchSource(path);
    }
  }

  /** `content` starts with the environment's arguments. */
  noteWritten(content: Span, isAsTyped: boolean): void {
    const head = /^\s*(?:\[[^\]]*\])?\s*\{([^}]*)\}/.exec(content.file.text.slice(content.start, content.start + 300));
    const name = head?.[1]?.replace(/\\jobname\s*/, this.#jobName);
    if (!head || !name) return;
    if (isAsTyped) this.written.set(name, { ...content, start: content.start + head[0].length });
    else this.generated.add(name);
  }

  /** Tries each extension in each folder, then in the working folder, which they are relative to, and on the search path. */
  locate(name: string, extensions: readonly string[], folders: readonly string[]): Located {
    const candidates: string[] = [];
    let isOutside = false;
    for (const extension of extensions) {
      for (const folder of new Set([...folders, "", ...this.#searchPath])) {
        const path = this.#pathOf(folder, name + extension);
        const found = this.workspace.lookUp(path);
        if (found === "file") return { path, otherCase: undefined, isOutside: false };
        isOutside ||= found === "outside";
        candidates.push(path);
      }
    }
    for (const path of candidates) {
      const otherCase = savedPath(this.workspace, path);
      if (otherCase === undefined) continue;
      if (isSameName(otherCase, path)) return { path: otherCase, otherCase: undefined, isOutside: false };
      // Since TeX Live 2018, kpathsea tries a file's name in any case, but not its folder's.
      const isForgiven = isSameName(posix.dirname(otherCase), posix.dirname(path));
      return { path: isForgiven ? otherCase : undefined, otherCase, isOutside: false };
    }
    return { path: undefined, otherCase: undefined, isOutside };
  }

  #pathOf(folder: string, name: string): string {
    const isAbsolute = (path: string): boolean => leavesRoot(path) && !path.startsWith("..");
    if (isAbsolute(name)) return name;
    return isAbsolute(folder) ? posix.join(folder, name) : posix.join(this.workingFolder, folder, name);
  }
}
