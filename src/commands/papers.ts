// The paper that a command works on.

import type { AuditSettings } from "../audit/run.ts";
import { PapergateError } from "../base/errors.ts";
import { listed } from "../base/wording.ts";
import type { Build, BuildOptions } from "../build/build.ts";
import { type BuildJob, buildPaper } from "../build/latexmk.ts";
import type { Paper } from "../paper/model.ts";
import { auditSettings, readConfig } from "../pipeline/config.ts";
import type { Config, PaperConfig } from "../pipeline/config-schema.ts";
import { type Location, locate } from "../pipeline/location.ts";
import { openLocation, packagingOf, refusePackaged } from "../pipeline/packaged.ts";
import { selectPapers, targetSettingsOf } from "../pipeline/selection.ts";
import { asSubmitted } from "../venue/form-outline.ts";
import { resolveTarget } from "../venue/resolve.ts";
import type { Target, TargetSettings } from "../venue/target.ts";
import type { Host } from "./host.ts";

export interface OpenPaper {
  readonly paper: Paper;
  readonly target: Target;
  readonly targetSettings: TargetSettings;
  readonly paperConfig: PaperConfig;
  readonly config: Config;
  readonly settings: AuditSettings;
  readonly location: Location;
}

/** A command that needs more than a paper's text, by name. One that only reads the source can take a zip. */
export interface SourceNeed {
  readonly command: string;
  readonly takesZip?: boolean;
  readonly takesMarkdown?: boolean;
}

export async function openPapers({ options, scratch }: Host, need?: SourceNeed): Promise<OpenPaper[]> {
  const given = locate(options.cwd, options.path ?? ".");
  if (need && !(need.takesZip && packagingOf(given) === "zip")) refusePackaged(given, need.command);
  const { location, config } = await openLocation(given, (await readConfig(given.workspace)) ?? {}, { scratch });
  const settings = await auditSettings(config, options, given.workspace.root);
  const all = await selectPapers(location, config, options.venue);
  const usable = all.filter(({ paper }) => !need || paper.format !== "pdf");
  if (need && usable.length === 0)
    refusePackaged({ path: all[0]?.paper.main.path ?? "", isFolder: false }, need.command);
  const fitting = usable.filter(({ paper }) => !need || need.takesMarkdown || paper.format !== "markdown");
  if (need && fitting.length === 0)
    throw new PapergateError(`${need.command} needs LaTeX source, and ${usable[0]?.paper.main.path} is Markdown.`);
  return fitting.map((selected) => {
    const { paper, config: paperConfig } = selected;
    const targetSettings = targetSettingsOf(selected, options);
    const target = resolveTarget(paper, targetSettings);
    return { paper: asSubmitted(paper, target), target, targetSettings, paperConfig, config, settings, location };
  });
}

export async function openPaper(host: Host, need?: SourceNeed): Promise<OpenPaper> {
  const papers = await openPapers(host, need);
  const [only, other] = papers;
  if (only !== undefined && other === undefined) return only;
  const mains = papers.map(({ paper }) => paper.main.path);
  throw new PapergateError(`This works on one paper, and there are ${listed(mains)}. Name one with --paper.`);
}

/** For a command that cannot do without TeX. */
export function buildOptionsOf({ options }: Host): BuildOptions {
  if (options.build) return options.build;
  throw new PapergateError("This command needs a build, and builds are turned off (--no-compile, or tex: none).");
}

/** Throws if TeX cannot start. A build that fails is in the result. */
export async function buildIn(host: Host, paper: Paper, job: BuildJob): Promise<Build> {
  const build = await buildPaper(paper, buildOptionsOf(host), { onProgress: (step) => host.progress(step), ...job });
  if (build.status === "unavailable") throw new PapergateError(build.detail ?? "TeX could not start.");
  return build;
}
