import { posix } from "node:path";
import { inMegabytes, LIMITS } from "../base/limits.ts";
import { type LatexmkRun, latexmkCommand, type ReadMode, texEnvironment } from "./command.ts";
import { COPY } from "./job-folder.ts";
import type { Outcome } from "./process.ts";
import type { Runner } from "./runner.ts";
import type { Start } from "./shortcuts.ts";
import { type BuildSite, LARGEST_LOG_BYTES } from "./transcript.ts";

const MOST_BYTES_WRITTEN: number = 5 * LIMITS.pdfBytes;
const WATCH_MILLISECONDS: number = 1000;

export interface Attempt {
  readonly outcome: Outcome;
  /** What the build wrote too much of, as a sentence. */
  readonly excess: string | undefined;
}

/** One run of latexmk, stopped at the deadline or when it threatens to fill the disk. */
export async function runLatexmk(
  runner: Runner,
  site: BuildSite,
  run: LatexmkRun & { readonly start: Start },
  readMode: ReadMode,
  deadline: AbortSignal,
): Promise<Attempt> {
  const { folder, layout } = site;
  const sizeAtStart = folder.size();
  const sizeOf = (extension: string): number => folder.find(layout.output(extension))?.stats.size ?? 0;
  function excessNow(): string | undefined {
    if (sizeOf("log") > LARGEST_LOG_BYTES) return `TeX's log grew past the limit of ${inMegabytes(LARGEST_LOG_BYTES)}.`;
    if (sizeOf("pdf") > LIMITS.pdfBytes) return `The PDF grew past the limit of ${inMegabytes(LIMITS.pdfBytes)}.`;
    if (folder.size() - sizeAtStart <= MOST_BYTES_WRITTEN) return undefined;
    return `The build wrote more than the limit of ${inMegabytes(MOST_BYTES_WRITTEN)}.`;
  }

  const stop = new AbortController();
  const abort = (): void => stop.abort();
  if (deadline.aborted) abort();
  deadline.addEventListener("abort", abort);
  let excess: string | undefined;
  const watch = setInterval(() => {
    excess ??= excessNow();
    if (excess !== undefined) abort();
  }, WATCH_MILLISECONDS);
  try {
    const outcome = await runner.run({
      folder,
      cwd: posix.join(COPY, layout.workingFolder),
      command: latexmkCommand(run, run.start),
      env: texEnvironment(runner.rootOf(folder), readMode, run.clock),
      signal: stop.signal,
    });
    return { outcome, excess: excess ?? excessNow() };
  } finally {
    clearInterval(watch);
    deadline.removeEventListener("abort", abort);
  }
}
