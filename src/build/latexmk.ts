import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { posix, resolve } from "node:path";
import { messageOf, PapergateError } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { clipped, counted } from "../base/wording.ts";
import { withDecoding } from "../paper/decode.ts";
import type { Engine, Paper } from "../paper/model.ts";
import { type Attempt, runLatexmk } from "./attempt.ts";
import { AuxiliaryCache, allRewritten } from "./auxiliary-cache.ts";
import type { Build, BuildCause, BuildOptions, TexMessage } from "./build.ts";
import type { LatexmkRun } from "./command.ts";
import { RepositoryCopy } from "./copy.ts";
import { diagnose, outsideError, plainError } from "./diagnosis.ts";
import { detectEngine } from "./engine.ts";
import { COPY, JobFolder } from "./job-folder.ts";
import { findLatexmkrc } from "./latexmkrc.ts";
import { Layout } from "./layout.ts";
import { lastWords } from "./process.ts";
import { firstReadMode, refusedRightfulRead, strayRead } from "./reads.ts";
import type { Runner } from "./runner.ts";
import { passesBeforeLast, type Start } from "./shortcuts.ts";
import { prepareTex } from "./toolchain.ts";
import { type BuildSite, Transcript } from "./transcript.ts";

/** The longest delay that a timer takes. */
const LONGEST_SECONDS: number = 2 ** 31 / 1000 - 1;
const EPS_AS_FRAMES =
  "EPS figures show as empty frames of the right size: converting them, which needs Ghostscript, failed.";

export interface BuildJob {
  /** Where the PDF is kept. */
  readonly outFolder: string;
  /** Overrules detection. */
  readonly engine?: Engine | undefined;
  /** A folder, which papers may share, in which auxiliary files are kept from one build to the next. */
  readonly auxiliaryCache?: string | undefined;
  /** Uses that cache in this one way only. */
  readonly cacheAccess?: "read" | "write" | undefined;
  readonly onProgress?: ((step: string) => void) | undefined;
  /** Called once TeX is under way, so that other work need not hold it up. */
  readonly onStarted?: (() => void) | undefined;
  /** The time that TeX is told, so that two builds print the same date. */
  readonly clock?: Date | undefined;
  /** Runs no BibTeX, Biber, MakeIndex, shell escape or latexmkrc: their results are among the paper's files. */
  readonly texOnly?: boolean | undefined;
  /** Asks for `Build.inputs`. */
  readonly keepsInputs?: boolean | undefined;
}

/** Builds a copy of the paper. Whatever the paper or TeX does wrong is in the result, and is not thrown. */
export async function buildPaper(paper: Paper, allowed: BuildOptions, job: BuildJob): Promise<Build> {
  const options = job.texOnly ? { ...allowed, shellEscape: false, latexmkrc: false } : allowed;
  const engine = job.engine ?? detectEngine(paper);
  if (options.tex === "container") job.onProgress?.("Getting the TeX image");
  const runner = await prepareTex(options);
  if (runner.kind === "unavailable") {
    return { status: "unavailable", cause: runner.cause, detail: runner.detail, engine, messages: [] };
  }
  job.onProgress?.(`Building ${paper.main.path} with ${engine}`);

  const layout = new Layout(paper);
  const seconds = Math.min(options.timeoutSeconds ?? LIMITS.buildSeconds, LONGEST_SECONDS);
  const latexmkrc = options.latexmkrc ? findLatexmkrc(paper)?.path : undefined;
  const programs = options.shellEscape ? "any" : "listed";
  const run: LatexmkRun = { layout, engine, programs, latexmkrc, seconds, clock: job.clock, texOnly: job.texOnly };
  try {
    return { engine, ...(await buildUntilSettled(paper, options, job, runner, run)) };
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new PapergateError(`The build of ${paper.main.path} could not write or read a file: ${messageOf(error)}`);
  }
}

/** Starts again, in a new folder, whenever one of Papergate's own savings or guards may have changed the result. */
async function buildUntilSettled(
  paper: Paper,
  options: BuildOptions,
  job: BuildJob,
  runner: Runner,
  run: LatexmkRun,
): Promise<Build> {
  const { layout, engine, latexmkrc } = run;
  const copy = new RepositoryCopy(paper, layout, latexmkrc === undefined ? [] : [latexmkrc]);
  const toolchain = [runner.name, engine, options.shellEscape, options.latexmkrc];
  const cache = job.auxiliaryCache
    ? new AuxiliaryCache(job.auxiliaryCache, uniqueName(paper), paper, toolchain)
    : undefined;
  const timeLimit = (): AbortSignal => AbortSignal.timeout(Math.ceil(run.seconds * 1000));
  let deadline = timeLimit();
  let readMode = firstReadMode(paper, engine, runner);
  let warm = job.cacheAccess !== "write";
  let { programs } = run;

  for (;;) {
    const folder = new JobFolder();
    try {
      copy.writeTo(folder.copy);
      const seeded = (warm && cache?.seed(folder)) || [];
      const site: BuildSite = { paper, layout, copy, folder, copyRoot: posix.join(runner.rootOf(folder), COPY) };
      const start: Start =
        seeded.length > 0
          ? { seeds: seeded.map((path) => posix.relative(`/${layout.workingFolder}`, `/${path}`)) }
          : { draftPasses: passesBeforeLast(paper, !job.texOnly) };
      const running = runLatexmk(runner, site, { ...run, programs, start }, readMode, deadline);
      job.onStarted?.();
      const attempt = await running;
      const timedOut = deadline.aborted && attempt.outcome.exitCode === undefined;
      const { transcript, build, missed } = await withDecoding(() => {
        const transcript = new Transcript(site);
        const build = timedOut ? outOfTime(run.seconds) : resultOf(attempt, transcript, site, runner, options);
        const named = build.messages.flatMap(({ notFound, about }) => (notFound && about) || []);
        return { transcript, build, missed: timedOut ? [] : [...named, ...transcript.missedNames()] };
      });

      if (programs === "listed" && missed.some((name) => name.includes("-eps-converted-to"))) {
        // When it may run no converter, pdfTeX draws a frame of the figure's size, so the length is still right.
        programs = "none";
      } else if (seeded.length > 0 && (build.status !== "ok" || !allRewritten(folder, seeded))) {
        warm = false;
        deadline = timeLimit();
      } else if (!timedOut && readMode === "paranoid" && refusedRightfulRead(attempt.outcome, site, runner)) {
        readMode = "restricted";
      } else if (!copy.addMissed(missed)) {
        const year = transcript.texlive === undefined ? {} : { texlive: transcript.texlive };
        if (build.pdf === undefined) return { ...build, ...year };
        if (job.cacheAccess !== "read") cache?.refresh(folder, transcript.carriedOver);
        const note = programs === "none" ? { detail: EPS_AS_FRAMES } : {};
        const inputs = job.keepsInputs ? { inputs: transcript.inputContents() } : {};
        return { ...build, ...year, ...note, ...inputs, pdf: keep(build.pdf, job.outFolder, paper) };
      }
    } finally {
      folder.remove();
    }
  }
}

function resultOf(
  attempt: Attempt,
  transcript: Transcript,
  site: BuildSite,
  runner: Runner,
  options: BuildOptions,
): Build {
  const { outcome, excess } = attempt;
  if (!transcript.hasLog) {
    const reason = /^.*(?:not found|No such file).*$/m.exec(outcome.stderr)?.[0] ?? lastWords(outcome);
    const detail = `TeX did not start with ${runner.name}: ${clipped(reason, 300)}`;
    return { status: "unavailable", cause: runner.kind === "local" ? "no-tex" : "image", detail, messages: [] };
  }
  const stray = options.shellEscape || options.latexmkrc ? undefined : strayRead(transcript.inputs, site, runner);
  // The log may quote that file, so none of it is passed on.
  if (stray !== undefined) return failure("paper", outsideError(stray, site.paper));

  if (excess !== undefined) {
    const stopped = failure("paper", plainError(excess));
    return { ...stopped, messages: [...transcript.errors(), ...stopped.messages] };
  }

  const pdf = site.folder.find(site.layout.output("pdf"));
  if (outcome.exitCode === 0 && pdf && pdf.stats.size > 0) {
    return { status: "ok", pdf: pdf.location, messages: transcript.blemishes(), answers: transcript.answers() };
  }
  const { cause, detail, errors } = diagnose(transcript, outcome, options, runner.name);
  return { status: "failed", cause, detail, messages: errors };
}

function outOfTime(seconds: number): Build {
  return failure("timeout", plainError(`The build was stopped at its time limit of ${counted(seconds, "second")}.`));
}

function failure(cause: BuildCause, error: TexMessage): Build {
  return { status: "failed", cause, detail: error.text, messages: [{ ...error, cause }] };
}

function keep(pdf: string, outFolder: string, paper: Paper): string {
  const kept = resolve(outFolder, `${uniqueName(paper)}.pdf`);
  mkdirSync(outFolder, { recursive: true });
  // Whatever is there may be a link, which a copy would write through.
  rmSync(kept, { force: true });
  copyFileSync(pdf, kept);
  return kept;
}

/** A plain name at the repository's root stays as it is; any other gets a digest of its path. */
function uniqueName({ main }: Paper): string {
  if (/^[a-z0-9_][a-z0-9_-]{0,80}\.tex$/.test(main.path)) return main.path.slice(0, -".tex".length);
  const readable = main.path
    .replace(/\.\w+$/, "")
    .replace(/[^\p{L}\p{N}_]+/gu, "-")
    .slice(-60)
    .replace(/^-+/, "");
  return `${readable || "paper"}.${createHash("sha256").update(main.path).digest("hex").slice(0, 8)}`;
}
