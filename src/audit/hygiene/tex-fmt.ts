// Runs tex-fmt on copies of the source, in a folder of its own, so that nothing in the repository steers it.

import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, isAbsolute, join, posix } from "node:path";
import * as z from "zod";
import { messageOf, PapergateError } from "../../base/errors.ts";
import { lastWords, type Outcome, runProgram } from "../../build/process.ts";
import { roughText } from "../../paper/decode.ts";
import type { Paper } from "../../paper/model.ts";
import type { SourceFile } from "../../paper/source.ts";
import { pathWithin } from "../../paper/workspaces.ts";
import { foldersAbove } from "./git-ignore.ts";

export interface Disagreement {
  readonly file: SourceFile;
  /** The first that would change. */
  readonly line: number;
}

const TIME_LIMIT_MILLISECONDS: number = 60_000;
const CONFIG: string = "tex-fmt.toml";
const names = z.array(z.string());
/** The settings that only say how text is laid out. Every other is dropped. */
const layout = z
  .object({
    tabsize: z.int().min(0).max(255),
    tabchar: z.enum(["space", "tab"]),
    lists: names,
    verbatims: names,
    "no-indent-envs": names,
    "format-tables": z.boolean(),
  })
  .partial();

/** Undefined where it is not installed. A program among the repository's own files is never taken. */
export function findTexFmt({ workspace }: Paper): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
  return folders
    .map((folder) => join(folder, process.platform === "win32" ? "tex-fmt.exe" : "tex-fmt"))
    .find((path) => existsSync(path) && pathWithin(workspace.root, realpathSync(path)) === undefined);
}

export async function disagreements(
  program: string,
  paper: Paper,
  files: readonly SourceFile[],
): Promise<Disagreement[]> {
  const settings = await layoutSettings(paper);
  const cwd = mkdtempSync(join(tmpdir(), "papergate-format-"));
  const signal = AbortSignal.timeout(TIME_LIMIT_MILLISECONDS);
  const config = settings === undefined ? ["--noconfig"] : ["--config", CONFIG];
  const run = (mode: string): Promise<Outcome> =>
    runProgram([program, mode, "--nowrap", ...config, "source.tex"], {
      cwd,
      env: { PATH: process.env.PATH ?? "" },
      signal,
    });
  try {
    if (settings !== undefined) writeFileSync(join(cwd, CONFIG), settings);
    const found: Disagreement[] = [];
    for (const file of files) {
      writeFileSync(join(cwd, "source.tex"), file.text);
      const outcome = await run("--check");
      if (outcome.exitCode === 0) continue;
      if (outcome.exitCode !== 1) {
        const cause = signal.aborted ? "it ran out of time" : lastWords(outcome) || "it gave no reason";
        throw new PapergateError(`tex-fmt could not check ${file.path}: ${cause}`);
      }
      const formatted = (await run("--print")).stdout.split("\n");
      const index = file.text.split("\n").findIndex((line, at) => line !== formatted[at]);
      found.push({ file, line: index < 0 ? file.lineCount : index + 1 });
    }
    return found;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** From the nearest tex-fmt.toml above the main file. */
async function layoutSettings({ workspace, main }: Paper): Promise<string | undefined> {
  const path = foldersAbove(main.path)
    .map((folder) => posix.join(folder, CONFIG))
    .findLast((candidate) => workspace.lookUp(candidate) === "file");
  if (path === undefined) return undefined;
  const { parse, stringify } = await import("smol-toml");
  try {
    return stringify(layout.parse(parse(roughText(workspace.read(path)))));
  } catch (error) {
    const cause = error instanceof z.ZodError ? `"${error.issues[0]?.path.join(".")}" is not valid` : messageOf(error);
    throw new PapergateError(`Cannot use ${path}: ${cause.split("\n")[0]}`);
  }
}
