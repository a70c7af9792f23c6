import { existsSync, realpathSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { counted } from "../base/wording.ts";
import { locate } from "../pipeline/location.ts";
import type { AuditResult } from "../pipeline/options.ts";
import { logLine, plain } from "../report/escape.ts";
import { type AuditFlags, auditCommand, outFolderOf } from "./audit.ts";
import { REPORT_FILES } from "./output.ts";
import { filesToWatch, type WatchedFiles } from "./watched-files.ts";

const POLL_MILLISECONDS: number = 150;
const LONGEST_POLL_MILLISECONDS: number = 2_000;
/** With many files, the pause is this many times as long as a look at them all. */
const REST_FACTOR: number = 30;
const CLEAR_SCREEN: string = "\u001B[2J\u001B[H";
const INTERRUPTED: number = 130;

/** What earlier runs showed, and one that goes wrong would not. */
interface Memory {
  /** The search may pass over a main file that is half written. */
  readonly mains: Set<string>;
  /** Since the last build that reached its end. */
  readonly read: Set<string>;
}

/** Audits again after each change, until it is interrupted. `complain` prints a run's error. */
export async function watchCommand(
  path: string,
  flags: AuditFlags,
  complain: (error: unknown) => void,
): Promise<never> {
  // No edit to the paper can mend these.
  locate(process.cwd(), path);
  outFolderOf(flags);
  // Exiting runs the handlers that stop TeX and remove its folder.
  process.once("SIGINT", () => process.exit(INTERRUPTED));

  const memory: Memory = { mains: new Set(), read: new Set() };
  for (;;) {
    if (process.stdout.isTTY && flags.format === "text") process.stdout.write(CLEAR_SCREEN);
    const files = await auditOnce(path, flags, memory, complain);
    say("\nWatching for changes. Ctrl-C stops.");
    const [first = "", ...others] = await nextChanges(files);
    const more = others.length > 0 ? ` and ${counted(others.length, "other file")}` : "";
    say(logLine(`Changed: ${plain(relative(process.cwd(), first) || ".")}${more}`));
  }
}

async function auditOnce(
  path: string,
  flags: AuditFlags,
  memory: Memory,
  complain: (error: unknown) => void,
): Promise<WatchedFiles> {
  const look = (): Promise<WatchedFiles> => filesToWatch(path, [...memory.mains, ...memory.read]);
  let files: WatchedFiles | undefined;
  let result: AuditResult | undefined;
  let started = Date.now();
  try {
    await auditCommand(path, flags, {
      repeats: true,
      // After any fixes are written and before the paper is read: a save from here on starts another run.
      async beforeReading(): Promise<void> {
        started = Date.now();
        files = await look();
      },
      onResult(given: AuditResult): void {
        result = given;
      },
    });
  } catch (error) {
    complain(error);
    // A run that fails takes its fixes back, which is no change to answer.
    if (flags.fix && result === undefined) files = undefined;
  }
  files ??= await look();
  if (result === undefined) return files;

  const { report, root } = result;
  for (const { main } of report.papers) memory.mains.add(join(root, main));
  if (report.papers.every(({ build }) => build.status !== "failed")) memory.read.clear();
  for (const file of texFilesOf(result)) {
    memory.read.add(file);
    files.addSince(file, started);
  }
  for (const file of outputsOf(result, flags.out)) files.remove(file);
  return files;
}

/** The files that TeX read or missed. The parser does not know them all. */
function texFilesOf({ report, root }: AuditResult): string[] {
  return report.papers.flatMap(({ main, files, findings }) => [
    ...files.map((file) => join(root, file)),
    ...findings
      .filter(({ rule }) => rule === "build/missing-file" || rule === "build/error")
      .map(({ subject }) => join(root, dirname(main), subject)),
  ]);
}

/** A paper may name these, as a supplement does that includes the main PDF. */
function outputsOf({ report, root }: AuditResult, outFolder: string | undefined): string[] {
  const reports = outFolder === undefined ? [] : REPORT_FILES.map(([, name]) => join(realPathOf(outFolder), name));
  const pdfs = report.papers.flatMap(({ build }) => (build.pdf === null ? [] : realPathOf(resolve(root, build.pdf))));
  return [...reports, ...pdfs];
}

function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : path;
}

/** Waits for a change, and then for the files to rest: a save or a checkout comes in several steps. */
async function nextChanges(files: WatchedFiles): Promise<string[]> {
  const changed = new Set<string>();
  for (;;) {
    const started = performance.now();
    const fresh = files.takeChanges();
    if (fresh.length === 0 && changed.size > 0) return [...changed];
    for (const path of fresh) changed.add(path);
    await sleep(
      Math.max(POLL_MILLISECONDS, Math.min(LONGEST_POLL_MILLISECONDS, REST_FACTOR * (performance.now() - started))),
    );
  }
}

function say(line: string): void {
  process.stderr.write(`${line}\n`);
}
