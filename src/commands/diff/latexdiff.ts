import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PapergateError } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import { clipped, counted } from "../../base/wording.ts";
import { texEnvironment } from "../../build/command.ts";
import { COPY, JobFolder } from "../../build/job-folder.ts";
import { lastWords } from "../../build/process.ts";
import type { Runner } from "../../build/runner.ts";
import type { Versions } from "./versions.ts";

const NOT_FOUND: number = 127;
const LARGEST_RESULT: number = 5 * LIMITS.sourceBytes;
/** The limit on processor time holds even if Papergate itself is killed. */
const SCRIPT: string = 'ulimit -c 0; ulimit -t "$0"; exec latexdiff "$@" earlier.tex current.tex >marked.tex';
/** latexdiff's way of loading ulem clashes with a paper that has loaded it already. */
const LOADS_ULEM: string = "\\RequirePackage[normalem]{ulem} %DIF PREAMBLE";

/** Runs where TeX does, in a folder that holds the two texts and nothing else. */
export async function runLatexdiff(
  runner: Runner,
  { earlier, current }: Pick<Versions, "earlier" | "current">,
  options: readonly string[],
  seconds: number,
): Promise<string> {
  const folder = new JobFolder();
  try {
    writeFileSync(join(folder.copy, "earlier.tex"), earlier);
    writeFileSync(join(folder.copy, "current.tex"), current);
    const signal = AbortSignal.timeout(Math.ceil(seconds * 1000));
    const command = ["sh", "-c", SCRIPT, String(Math.ceil(seconds) + 30), ...options];
    const env = texEnvironment(runner.rootOf(folder), "paranoid");
    const outcome = await runner.run({ folder, cwd: COPY, command, env, signal });
    const marked = folder.read("marked.tex", LARGEST_RESULT)?.toString("utf8");
    if (outcome.exitCode === 0 && marked) return marked.replace(LOADS_ULEM, "\\ifdefined\\ULon\\else$&\n\\fi");
    if (outcome.exitCode === NOT_FOUND) throw new PapergateError(missing(runner));
    throw new PapergateError(
      signal.aborted
        ? `latexdiff was stopped at its time limit of ${counted(seconds, "second")}.`
        : `latexdiff failed with ${runner.name}: ${clipped(lastWords(outcome), 300)}`,
    );
  } finally {
    folder.remove();
  }
}

function missing({ kind, name }: Runner): string {
  return kind === "local"
    ? "The local TeX has no latexdiff. Install it (apt install latexdiff, or tlmgr install latexdiff), or use --tex container."
    : `The image ${name} has no latexdiff. Use one with a full TeX Live, as the default image is.`;
}
