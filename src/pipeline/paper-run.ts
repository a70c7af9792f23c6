import { RULES } from "../audit/catalogue.ts";
import type { AuditSettings } from "../audit/run.ts";
import { cachePath } from "../base/cache.ts";
import { lazy } from "../base/collections.ts";
import { PapergateError } from "../base/errors.ts";
import type { Build, BuildOptions } from "../build/build.ts";
import type { BuildJob } from "../build/latexmk.ts";
import type { References } from "../findings/references.ts";
import type { ModelClient } from "../model/client.ts";
import type { Paper } from "../paper/model.ts";
import { asSubmitted } from "../venue/form-outline.ts";
import { resolveTarget } from "../venue/resolve.ts";
import type { Target, TargetSettings } from "../venue/target.ts";
import type { BaseCommit } from "./base-commit.ts";
import { type Baseline, baselineAlone, baselineOf, loadBaseline, saveBaseline } from "./baseline.ts";
import { areUnchangedSince, cleanTreeOf } from "./clean-tree.ts";
import type { Config } from "./config-schema.ts";
import { type Examination, examine, filesOf, NOT_BUILT } from "./examine.ts";
import type { LookUps } from "./look-ups.ts";
import type { AuditOptions } from "./options.ts";
import { readDocument } from "./read-document.ts";
import { type SelectedPaper, targetSettingsOf } from "./selection.ts";
import { temporaryFolder } from "./temporary-folder.ts";
import { isTouched } from "./touched.ts";

/** What all the papers of one audit share. */
export interface Run {
  readonly options: AuditOptions;
  readonly config: Config;
  readonly settings: AuditSettings;
  readonly base: BaseCommit | undefined;
  readonly isGit: boolean;
  /** Before any paper was read. */
  readonly startedAt: number;
  /** Stands for the workspace in the cache: its root, or the zip that it was unpacked from. */
  readonly root: string;
  readonly client: ModelClient | undefined;
  readonly lookUps: LookUps;
}

export interface Outcome {
  readonly now: Examination;
  /** Undefined without a base, or when the base does not have this paper. */
  readonly before: Baseline | undefined;
  readonly references?: References | undefined;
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
    this.#run = run;
    this.#targetSettings = targetSettingsOf(selected, options);
    this.target = resolveTarget(paper, this.#targetSettings);
    this.selected = { ...selected, paper: asSubmitted(paper, this.target) };
    const isUntouched =
      options.build && options.skipUntouched && base && !isTouched(paper, filesOf(paper, NOT_BUILT), base.changed);
    this.buildOptions = isUntouched || paper.format !== "latex" ? undefined : options.build;
    this.#unbuilt = isUntouched ? { ...NOT_BUILT, cause: "untouched" } : NOT_BUILT;
  }

  /** The paper as the base has it. One that cannot be read there counts as new. */
  readonly basePaper: () => Promise<Paper | undefined> = lazy(async () => {
    const { base } = this.#run;
    const { paper } = this.selected;
    if (base === undefined) return undefined;
    const main = paper.sectionFolder ?? base.renamed.get(paper.main.path) ?? paper.main.path;
    if (!paper.sectionFolder && (await base.workspace()).lookUp(main) !== "file") return undefined;
    this.#sharesFiles = (await base.shareUntracked(filesOf(paper, NOT_BUILT))).length > 0;
    return readDocument(await base.workspace(), main).catch((error: unknown) => {
      if (error instanceof PapergateError) return undefined;
      throw error;
    });
  });

  readonly #examineSource: () => Promise<Examination> = lazy(async () =>
    examine(this.selected.paper, this.target, this.#unbuilt, this.#run.settings, { earlier: await this.basePaper() }),
  );

  async fromSource(): Promise<Outcome> {
    return { now: await this.#examineSource(), before: await this.#examineBase(NOT_BUILT) };
  }

  async withBuild(): Promise<Outcome> {
    const { buildOptions, selected } = this;
    if (buildOptions === undefined) return this.fromSource();
    const { paper } = selected;
    const { options, base, settings, isGit } = this.#run;
    const outFolder = options.outFolder ?? cachePath("pdf", this.#run.root);
    let onStarted = (): void => {};
    const started = new Promise<void>((resolve) => {
      onStarted = resolve;
    });
    // An audit on its own is the last word on a paper, so it starts from nothing.
    const cacheAccess = base || options.repeats ? undefined : "write";
    const job = { outFolder, cacheAccess, onProgress: options.onProgress, onStarted } as const;
    const building = this.#build(paper, buildOptions, job);
    await Promise.race([started, building]);

    // With nothing changed, the base is this very paper.
    const isSame = base?.changed.size === 0;
    const [build, stored, ownTree] = await Promise.all([
      building,
      isSame ? undefined : this.#builtBase(buildOptions, building),
      isGit ? cleanTreeOf(paper.workspace.root) : undefined,
      this.#prepare(),
    ]);
    options.onProgress?.(`Checking ${paper.main.path}`);
    const now = await examine(paper, this.target, build, settings, { earlier: await this.basePaper() });
    if (ownTree !== undefined && build.status === "ok") await this.#keepAsBaseline(ownTree, now);
    return { now, before: isSame ? baselineOf(now) : stored };
  }

  /** While TeX runs. The rules keep most of what they work out from the source, so their run after the build is short. */
  async #prepare(): Promise<void> {
    await this.#examineSource();
    await (await import("../build/pdf/open.ts")).loadPdfReaders();
  }

  /** This commit is the base of the next push, or of the pull requests that start from it. */
  async #keepAsBaseline(tree: string, now: Examination): Promise<void> {
    const { paper } = this.selected;
    const read = [...now.files, ...filesOf(paper, NOT_BUILT)];
    if (!areUnchangedSince(this.#run.startedAt, paper, read)) return;
    const rules = RULES.filter(({ readsEarlier }) => readsEarlier);
    const alone = await examine(paper, this.target, NOT_BUILT, this.#run.settings, { rules });
    saveBaseline(this.#baselineInputs(tree, paper), baselineAlone(now, alone));
  }

  async #build(paper: Paper, buildOptions: BuildOptions, job: BuildJob): Promise<Build> {
    const { buildPaper } = await import("../build/latexmk.ts");
    const { main } = this.selected.paper;
    // TeX reads these files as code, so no other repository may get them. On GitHub each run has its own checkout.
    const repository = (this.#run.isGit && process.env.GITHUB_REPOSITORY) || this.#run.root;
    const auxiliaryCache = cachePath("auxiliary", [repository, main.path, buildOptions]);
    return buildPaper(paper, buildOptions, { ...job, engine: this.selected.config.engine, auxiliaryCache });
  }

  #baselineInputs(tree: string, { main }: Paper): unknown {
    const { config, options } = this.#run;
    return [tree, main.path, this.buildOptions, config, options.preset, this.#targetSettings, options.dismissed ?? []];
  }

  async #builtBase(buildOptions: BuildOptions, headBuild: Promise<Build>): Promise<Baseline | undefined> {
    const { base, options } = this.#run;
    const paper = await this.basePaper();
    if (base === undefined || paper === undefined) return undefined;
    const inputs = this.#baselineInputs(base.tree, paper);
    const cached = this.#sharesFiles ? undefined : loadBaseline(inputs);
    if (cached && cached.texlive === (await headBuild).texlive) return cached;

    options.onProgress?.(`Building ${paper.main.path} as it was at ${base.commit.slice(0, 7)}`);
    const folder = await temporaryFolder("papergate-base-pdf-");
    try {
      const build = await this.#build(paper, buildOptions, { outFolder: folder.path, cacheAccess: "read" });
      const baseline = await this.#examineBase(build);
      if (baseline && build.status === "ok" && !this.#sharesFiles) saveBaseline(inputs, baseline);
      return baseline;
    } finally {
      folder.remove();
    }
  }

  async #examineBase(build: Build): Promise<Baseline | undefined> {
    const paper = await this.basePaper();
    return (
      paper && baselineOf(await examine(paper, resolveTarget(paper, this.#targetSettings), build, this.#run.settings))
    );
  }
}
