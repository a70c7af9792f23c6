import type { BuildOptions } from "../build/build.ts";
import type { Dismissal } from "../findings/dismissal.ts";
import type { Memo } from "../findings/memo.ts";
import type { FailOn, Report } from "../findings/report.ts";
import type { Mode } from "../findings/review.ts";
import type { ModelSettings, Variables } from "../model/settings.ts";
import type { Stage } from "../venue/stage.ts";

export const PRESETS = ["default", "strict"] as const;
export type Preset = (typeof PRESETS)[number];

/** What a host asks of `audit()`. Anything given here overrules the config. */
export interface AuditOptions {
  /** Defaults to the process's working directory. */
  readonly cwd?: string | undefined;
  /** A main file, a folder, a zip or a PDF, relative to `cwd`. */
  readonly path?: string | undefined;
  /** How to build; undefined for a static audit. */
  readonly build?: BuildOptions | undefined;
  /** A git revision that this clone has. Findings are compared with its merge base with HEAD, whose config applies. */
  readonly base?: string | undefined;
  /** `base` is itself the commit to compare with: a shallow clone cannot work out a merge base. */
  readonly baseIsExact?: boolean | undefined;
  /** With a base: do not build a paper when the change touches nothing that it reads. */
  readonly skipUntouched?: boolean | undefined;
  readonly venue?: string | undefined;
  readonly stage?: Stage | undefined;
  readonly preset?: Preset | undefined;
  readonly failOn?: FailOn | undefined;
  /** By default a quick audit, which uses no model. With a base, a review keeps to what has changed. */
  readonly mode?: Mode | undefined;
  readonly model?: ModelSettings | undefined;
  /** Whether to look references up. By default a deep review and the gate do, except for a proposal. */
  readonly online?: boolean | undefined;
  /** That default holds for a quick audit and a re-audit too, as it does on GitHub. */
  readonly onlineByDefault?: boolean | undefined;
  /** Where the scholarly services' settings are read. Defaults to the process's environment. */
  readonly variables?: Variables | undefined;
  /** A committee role, or words that point to one. */
  readonly focus?: string | undefined;
  /** So many panels review the whole of it, in place of the committee. A proposal gets three unasked. */
  readonly panels?: number | undefined;
  /** The panels also give an unofficial grade. */
  readonly grade?: boolean | undefined;
  /** The audit that a re-audit compares with, or the review of a pull request's last push. */
  readonly earlier?: ((root: string) => Promise<Memo | undefined>) | undefined;
  /** With a base: review the whole paper all the same. */
  readonly reviewsAll?: boolean | undefined;
  /** Findings that people have dismissed. They count as silenced. */
  readonly dismissed?: readonly Dismissal[] | undefined;
  /** Where PDFs are kept. Defaults to a folder in the cache. */
  readonly outFolder?: string | undefined;
  /** The same paper is audited again and again, so a build may start from the last one's auxiliary files. */
  readonly repeats?: boolean | undefined;
  /** Awaited before anything of the repository is read. */
  readonly beforeReading?: (() => Promise<void>) | undefined;
  /** Called while the builds and the review run, with what the source alone shows. Not called when neither does. */
  readonly onStaticReport?: ((report: Report) => Promise<void>) | undefined;
  readonly onProgress?: ((step: string) => void) | undefined;
}

export interface AuditResult {
  readonly report: Report;
  /** The absolute folder that the report's paths are relative to. For a zip, the zip itself. */
  readonly root: string;
  /** From the config that gated this run. */
  readonly maxComments: number;
}
