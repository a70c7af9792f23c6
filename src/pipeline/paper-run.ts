import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { AuditSettings } from "../audit/run.ts";
import { cachePath } from "../base/cache.ts";
import { lazy } from "../base/collections.ts";
import { PapergateError } from "../base/errors.ts";
import type { Build, BuildOptions } from "../build/build.ts";
import type { ModelClient } from "../model/client.ts";
import type { Paper } from "../paper/model.ts";
import { readPaper } from "../paper/read.ts";
import { resolveTarget } from "../venue/resolve.ts";
import type { Target, TargetSettings } from "../venue/target.ts";
import type { BaseCommit } from "./base-commit.ts";
import { type Baseline, baselineOf, loadBaseline, saveBaseline } from "./baseline.ts";
import type { Config } from "./config-schema.ts";
import { type Examination, examine, filesOf, NOT_BUILT } from "./examine.ts";
import type { AuditOptions } from "./options.ts";
import { type SelectedPaper, targetSettingsOf } from "./selection.ts";
import { isTouched } from "./touched.ts";

/** What all the papers of one audit share. */
export interface Run {
  readonly options: AuditOptions;
  readonly config: Config;
  readonly settings: AuditSettings;
  readonly base: BaseCommit | undefined;
  readonly client: ModelClient | undefined;
}

export interface Outcome {
  readonly now: Examination;
  /** Undefined without a base, or when the base does not have this paper. */
  readonly before: Baseline | undefined;
}

/** One paper's way through an audit: from its source alone, and with a build, each beside the base. */
export class PaperRun {
  readonly selected: SelectedPaper;
  readonly target: Target;
  /** Undefined when the paper is not to be built. */
  readonly buildOptions: BuildOptions | undefined;
  readonly #run: Run;
  readonly #targetSettings: TargetSettings;
  readonly #unbuilt: Build;
  #sharesFiles = false;

  constructor(selected: SelectedPaper, run: Run) {
    const { paper } = selected;
    const { options, base } = run;
    this.selected = selected;
    this.#run = run;
    this.#targetSettings = targetSettingsOf(selected, options);
    this.target = resolveTarget(paper, this.#targetSettings);
    const isUntouched =
      options.build && options.skipUntouched && base && !isTouched(paper, filesOf(paper, NOT_BUILT), base.changed);
    this.buildOptions = isUntouched ? undefined : options.build;
    this.#unbuilt = isUntouched ? { ...NOT_BUILT, cause: "untouched" } : NOT_BUILT;
  }

  /** The paper as the base has it. One that cannot be read there counts as new. */
  readonly basePaper: () => Promise<Paper | undefined> = lazy(async () => {
    const { base } = this.#run;
    const { paper } = this.selected;
    if (base === undefined) return undefined;
    const main = base.renamed.get(paper.main.path) ?? paper.main.path;
    if (base.workspace.lookUp(main) !== "file") return undefined;
    this.#sharesFiles = (await base.shareUntracked(filesOf(paper, NOT_BUILT))).length > 0;
    return readPaper(base.workspace, main).catch((error: unknown) => {
      if (error instanceof PapergateError) return undefined;
      throw error;
    });
  });

  async fromSource(): Promise<Outcome> {
    const now = await examine(this.selected.paper, this.target, this.#unbuilt, this.#run.settings, {
      earlier: await this.basePaper(),
    });
    return { now, before: await this.#examineBase(NOT_BUILT) };
  }

  async withBuild(): Promise<Outcome> {
    const { buildOptions, selected } = this;
    if (buildOptions === undefined) return this.fromSource();
    const { options, base, settings } = this.#run;
    const outFolder = options.outFolder ?? cachePath("pdf", selected.paper.workspace.root);
    const building = this.#build(selected.paper, buildOptions, outFolder);
    // With nothing changed, the base is this very paper.
    const isSame = base?.changed.size === 0;
    const [build, stored] = await Promise.all([building, isSame ? undefined : this.#builtBase(buildOptions, building)]);
    options.onProgress?.(`Checking ${selected.paper.main.path}`);
    const now = await examine(selected.paper, this.target, build, settings, { earlier: await this.basePaper() });
    return { now, before: isSame ? baselineOf(now) : stored };
  }

  async #build(paper: Paper, buildOptions: BuildOptions, outFolder: string, role: string = "head"): Promise<Build> {
    const { buildPaper } = await import("../build/latexmk.ts");
    const { onProgress } = this.#run.options;
    // Only a watch and runs with a base come again and again on one paper; keyed by name, since each has its own checkout.
    const repeats = this.#run.base !== undefined || this.#run.options.repeats;
    const auxiliaryCache = repeats ? cachePath("auxiliary", [role, paper.main.path, buildOptions]) : undefined;
    const progress = role === "head" ? onProgress : undefined;
    const { engine } = this.selected.config;
    return buildPaper(paper, buildOptions, { outFolder, engine, onProgress: progress, auxiliaryCache });
  }

  async #builtBase(buildOptions: BuildOptions, headBuild: Promise<Build>): Promise<Baseline | undefined> {
    const { base, config, options } = this.#run;
    const paper = await this.basePaper();
    if (base === undefined || paper === undefined) return undefined;
    const inputs = [
      base.tree,
      paper.main.path,
      buildOptions,
      config,
      options.preset,
      this.#targetSettings,
      options.dismissed,
    ];
    const cached = this.#sharesFiles ? undefined : loadBaseline(inputs);
    if (cached && cached.texlive === (await headBuild).texlive) return cached;

    options.onProgress?.(`Building ${paper.main.path} as it was at ${base.commit.slice(0, 7)}`);
    const outFolder = mkdtempSync(join(tmpdir(), "papergate-base-pdf-"));
    try {
      const build = await this.#build(paper, buildOptions, outFolder, "base");
      const baseline = await this.#examineBase(build);
      if (baseline && build.status === "ok" && !this.#sharesFiles) saveBaseline(inputs, baseline);
      return baseline;
    } finally {
      rmSync(outFolder, { recursive: true, force: true });
    }
  }

  async #examineBase(build: Build): Promise<Baseline | undefined> {
    const paper = await this.basePaper();
    return (
      paper && baselineOf(await examine(paper, resolveTarget(paper, this.#targetSettings), build, this.#run.settings))
    );
  }
}
