import { posix } from "node:path";
import { LIMITS } from "../base/limits.ts";
import type { Paper } from "../paper/model.ts";
import type { SourceFile } from "../paper/source.ts";
import type { TexAnswers, TexMessage } from "./build.ts";
import type { RepositoryCopy } from "./copy.ts";
import type { JobFolder } from "./job-folder.ts";
import type { Layout } from "./layout.ts";
import { answersOf } from "./log/answers.ts";
import { bibliographyErrors } from "./log/bibliography-log.ts";
import { tracedBox } from "./log/boxes.ts";
import { tracedErrors } from "./log/errors.ts";
import { tracedGlyphs } from "./log/glyphs.ts";
import { sourceAt, type Trail } from "./log/sources.ts";
import { type LogEntry, readTexLog } from "./log/tex-log.ts";

export const LARGEST_LOG_BYTES: number = 32 * 1024 * 1024;
/** What MakeIndex makes. */
const SORTED_LIST: RegExp = /\.(ind|gls|acr|nls)$/;
/** Some packages look at the last pass's, only to note its size. */
const FINAL_RESULT: RegExp = /\.(pdf|dvi|xdv|log)$/;

export interface BuildSite {
  readonly paper: Paper;
  readonly layout: Layout;
  readonly copy: RepositoryCopy;
  readonly folder: JobFolder;
  /** The copy's path as TeX saw it. */
  readonly copyRoot: string;
}

/** What a run of latexmk left behind: its logs, its record of files, its `.aux` files. Use it inside `withDecoding`. */
export class Transcript implements Trail {
  readonly paper: Paper;
  /** False when TeX never started. */
  readonly hasLog: boolean;
  readonly texlive: number | undefined;
  readonly entries: readonly LogEntry[];
  /** Every file that TeX's last pass read, as TeX names it. */
  readonly inputs: readonly string[];
  /** The files that the build wrote, relative to the copy. */
  readonly outputs: readonly string[];
  /** What the last pass took over from the passes before it or from other programs, with BibTeX's and Biber's logs. */
  readonly carriedOver: readonly string[];
  readonly #site: BuildSite;
  readonly #sources = new Map<string, SourceFile | undefined>();

  constructor(site: BuildSite) {
    const { paper, layout, folder } = site;
    this.paper = paper;
    this.#site = site;
    const record = this.#text(layout.output("fls")) ?? "";
    const recorded = (pattern: RegExp): string[] => [
      ...new Set([...record.matchAll(pattern)].map(([, name = ""]) => name)),
    ];
    this.inputs = recorded(/^INPUT (.+)$/gm);
    const written = recorded(/^OUTPUT (.+)$/gm).flatMap((name) => this.#pathOf(name) ?? []);
    // BibTeX and Biber keep no record, but name their files after TeX's.
    const derived = written
      .filter((path) => /\.(aux|bcf)$/.test(path))
      .flatMap((path) => [`${path.slice(0, -3)}bbl`, `${path.slice(0, -3)}blg`])
      .filter((path) => !site.copy.has(layout.original(path)) && folder.find(path));
    this.outputs = [...new Set([...written, ...derived])];
    const own = new Set(written);
    const reread = this.inputs
      .flatMap((name) => this.#pathOf(name) ?? [])
      .filter((path) => (own.has(path) || SORTED_LIST.test(path)) && !site.copy.has(path));
    this.carriedOver = [...new Set([...reread, ...derived])].filter((path) => !FINAL_RESULT.test(path));

    const log = folder.read(layout.output("log"), LARGEST_LOG_BYTES);
    const opened = new Set(this.inputs.map((name) => posix.normalize(name)));
    this.hasLog = log !== undefined;
    this.entries = log ? readTexLog(log, (name) => opened.has(posix.normalize(name))) : [];
    this.texlive = Number(/\(TeX Live (\d{4})/.exec(log?.toString("latin1", 0, 200) ?? "")?.[1]) || undefined;
  }

  source(name: string): SourceFile | undefined {
    if (!this.#sources.has(name)) {
      const path = this.#repositoryPath(name);
      this.#sources.set(name, path === undefined ? undefined : sourceAt(this.paper, path));
    }
    return this.#sources.get(name);
  }

  generated(name: string): string | undefined {
    const path = this.#pathOf(name);
    return path === undefined ? undefined : this.#text(path);
  }

  errors(): TexMessage[] {
    const errors = tracedErrors(this.entries, this);
    return errors.length > 0 ? errors : this.#written(".blg").flatMap((log) => bibliographyErrors(log, this));
  }

  /** Boxes and missing characters. */
  blemishes(): TexMessage[] {
    const boxes = this.entries.filter(({ kind }) => kind === "overfull" || kind === "underfull");
    return [...boxes.map((entry) => tracedBox(entry, this)), ...tracedGlyphs(this.entries, this)];
  }

  answers(): TexAnswers {
    const named = /^(?:Database file #\d+: |The style file: |.* INFO - Found BibTeX data source ')(.+?)'?$/gm;
    const forBibliography = this.#written(".blg").flatMap((log) =>
      [...log.matchAll(named)].map(([, name = ""]) => name),
    );
    const files = [...this.inputs, ...forBibliography].flatMap((name) => this.#repositoryPath(name) ?? []);
    return answersOf(this.entries, this.#written(".aux"), [...new Set(files)], this);
  }

  /** See `Build.inputs`. */
  inputContents(): Map<string, Uint8Array> {
    const { folder, layout } = this.#site;
    const ownOutputs = new Set(this.outputs.filter((path) => !path.endsWith(".bbl")));
    const contents = new Map<string, Uint8Array>();
    for (const path of new Set(this.inputs.flatMap((name) => this.#pathOf(name) ?? []))) {
      const content = ownOutputs.has(path) ? undefined : folder.read(path, LIMITS.pdfBytes);
      if (content) contents.set(layout.original(path), content);
    }
    return contents;
  }

  /** The files that TeX looked for in vain, whether or not that stopped it. */
  missedNames(): string[] {
    const complaints = this.entries.filter(({ kind }) => kind === "error" || kind === "warning");
    const quoted = /(?:[Ff]ile|table) [`'"]+(.+?)['"]+(?: not found| in |\.?$)/;
    return complaints.flatMap(({ text }) => (/not found|n't find|not read/.test(text) && quoted.exec(text)?.[1]) || []);
  }

  #repositoryPath(name: string): string | undefined {
    const path = this.#pathOf(name);
    const original = path === undefined ? undefined : this.#site.layout.original(path);
    return original !== undefined && this.#site.copy.has(original) ? original : undefined;
  }

  #pathOf(name: string): string | undefined {
    return this.#site.layout.pathOf(name, this.#site.copyRoot);
  }

  #written(extension: string): string[] {
    return this.outputs.filter((path) => path.endsWith(extension)).flatMap((path) => this.#text(path) ?? []);
  }

  #text(path: string): string | undefined {
    return this.#site.folder.read(path, LARGEST_LOG_BYTES)?.toString("utf8");
  }
}
