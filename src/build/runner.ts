import type { BuildCause } from "./build.ts";
import type { JobFolder } from "./job-folder.ts";
import type { Outcome } from "./process.ts";

/** A place where TeX can run: this machine, or a container. */
export interface Runner {
  readonly kind: "local" | "container";
  /** For messages: "the local TeX", or the image's name. */
  readonly name: string;
  /** The operating system keeps TeX from reading the machine's other files. */
  readonly confined: boolean;
  /** The folders of the TeX installation, which an unconfined build may read. */
  readonly texFolders: readonly string[];
  /** The job's folder as TeX sees it. */
  rootOf(folder: JobFolder): string;
  run(run: TexRun): Promise<Outcome>;
}

export interface TexRun {
  readonly folder: JobFolder;
  /** Relative to the job's folder. */
  readonly cwd: string;
  readonly command: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  readonly signal: AbortSignal;
}

export interface NoRunner {
  readonly kind: "unavailable";
  readonly cause: BuildCause;
  readonly detail: string;
}
