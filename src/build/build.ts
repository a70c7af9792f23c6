import type { Engine } from "../paper/model.ts";

/** How to build. These choose code to run, so they come from flags, inputs or the environment, never from the paper. */
export interface BuildOptions {
  readonly tex: "auto" | "container" | "local";
  readonly image?: string | undefined;
  readonly shellEscape: boolean;
  readonly latexmkrc: boolean;
  readonly timeoutSeconds?: number | undefined;
}

export const BUILD_CAUSES = [
  // With status "failed":
  "paper",
  "missing-package",
  "shell-escape",
  "latexmkrc",
  "timeout",
  // With status "unavailable":
  "no-tex",
  "no-container",
  "image",
  // With status "skipped":
  "not-requested",
  "untouched",
  "pdf-given",
] as const;
export type BuildCause = (typeof BUILD_CAUSES)[number];

export interface Build {
  readonly status: "ok" | "failed" | "skipped" | "unavailable";
  readonly cause?: BuildCause;
  /** A sentence or two for the user: what went wrong, and how to get a build. */
  readonly detail?: string;
  readonly engine?: Engine;
  readonly texlive?: number;
  /** Absolute path. Only after a successful build: a failed one may leave a stale or partial PDF. */
  readonly pdf?: string;
  readonly messages: readonly TexMessage[];
  /** Only after a successful build. */
  readonly answers?: TexAnswers;
  /**
   * After a successful build that was asked for them: what TeX's last pass read and did not itself write, by path in
   * the repository. Beside the authors' files, these are what other programs made: the .bbl, an index, converted figures.
   */
  readonly inputs?: ReadonlyMap<string, Uint8Array>;
}

export interface TexMessage {
  readonly kind: "error" | "overfull" | "underfull" | "missing-glyph";
  readonly tool: "tex" | "bibtex" | "biber";
  readonly text: string;
  /** The innermost file of the repository that was open, relative to the workspace root. */
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly endLine: number | undefined;
  /** What TeX shows of the source or of the box. */
  readonly context: string;
  /** Points for an overfull box, badness for an underfull one. */
  readonly amount?: number;
  /** The box ends in a typewriter font, as code does. */
  readonly typewriter?: boolean;
  /** The command, file or character that the message is about, where it names one. */
  readonly about?: string;
  /** Set on an error which says that the file `about` could not be found. */
  readonly notFound?: boolean;
  /** Of an error: whether it is the paper's, or what the build lacked. */
  readonly cause?: BuildCause;
}

/** What TeX itself found. It overrules the static reading. */
export interface TexAnswers {
  /** The repository's files that the build read, relative to the workspace root. */
  readonly files: readonly string[];
  /** From the `.aux` files. `number` and `page` are as printed. */
  readonly labels: ReadonlyMap<string, { readonly number: string; readonly page: string }>;
  readonly undefinedReferences: readonly KeyWarning[];
  readonly undefinedCitations: readonly KeyWarning[];
  /** Without the twins that packages make, such as cleveref's `@cref`. */
  readonly duplicateLabels: readonly string[];
}

export interface KeyWarning {
  readonly key: string;
  readonly file: string | undefined;
  readonly line: number | undefined;
}
