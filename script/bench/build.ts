// A cold audit, and a pull request's audit with warm caches, each beside a cold run of bare latexmk.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { ENGINE_FLAGS } from "../../src/build/command.ts";
import { detectEngine } from "../../src/build/engine.ts";
import type { Report } from "../../src/findings/report.ts";
import type { Bench, Row } from "./bench.ts";
import { type BenchPaper, benchPapers } from "./papers.ts";

/** With it, every start of Node reads a file of certificates. */
const { NODE_EXTRA_CA_CERTS: _, ...ENVIRONMENT } = process.env;
const PROSE_LINE: RegExp = /^[A-Z][a-z]+ [a-z]+ [a-z]+ /;

interface Comparison {
  readonly cold: number;
  readonly warm: number;
  readonly isSame: boolean;
}

export async function benchBuild(bench: Bench): Promise<Row[]> {
  const comparisons = (await benchPapers()).flatMap((paper) => compare(paper, bench) ?? []);
  if (comparisons.length === 0) throw new Error("None of the papers builds with this machine's latexmk.");
  const row = (name: string, most: number, ratios: number[]): Row => {
    const sorted = ratios.toSorted((a, b) => a - b);
    const middle = sorted.slice(Math.floor((sorted.length - 1) / 2), Math.floor(sorted.length / 2) + 1);
    return {
      name,
      value: middle.reduce((sum, ratio) => sum + ratio) / middle.length,
      most,
      unit: " times a cold latexmk",
      detail: `the median of ${sorted.length}, from ${sorted[0]?.toFixed(2)} to ${sorted.at(-1)?.toFixed(2)}`,
    };
  };
  const [cold, warm] = [comparisons.map(({ cold }) => cold), comparisons.map(({ warm }) => warm)];
  return [
    row("Cold build and audit", 1.25, cold),
    row("Pull request after a one-line edit, warm caches", 0.6, warm),
    {
      name: "Papers whose warm report differs from the cold one",
      value: comparisons.filter(({ isSame }) => !isSame).length,
      most: 0,
      unit: "",
      detail: `of ${comparisons.length}; the whole JSON report but the PDF's path`,
    },
  ];
}

/** Undefined for a paper that latexmk cannot build here. */
function compare(paper: BenchPaper, { cli, folder }: Bench): Comparison | undefined {
  const scratch = folder(paper.name);
  const origin = join(scratch, "origin");
  const git = (...args: string[]): string =>
    execFileSync("git", ["-c", "user.name=Bench", "-c", "user.email=bench@example.org", ...args], {
      cwd: origin,
      encoding: "utf8",
    }).trim();
  const commit = (): string => git("add", "--all", "--force") + git("commit", "--quiet", "--no-gpg-sign", "-m", "Edit");
  /** Every run has a new checkout, as in CI. */
  function inCheckout<Result>(run: (checkout: string) => Result): Result {
    const checkout = join(scratch, "checkout");
    git("clone", "--quiet", origin, checkout);
    try {
      return run(checkout);
    } finally {
      rmSync(checkout, { recursive: true });
    }
  }
  const audit = (cache: string, ...flags: string[]): { seconds: number; report: unknown } =>
    inCheckout((checkout) => runAudit([cli, "audit", paper.main, ...flags], checkout, join(scratch, cache)));

  try {
    cpSync(paper.folder, origin, { recursive: true, filter: (path) => basename(path) !== ".git" });
    git("init", "--quiet");
    commit();
    const base = git("rev-parse", "HEAD");
    const bare = inCheckout((checkout) => runLatexmk(paper, checkout));
    if (bare === undefined) {
      console.log(`     ${paper.name}: left out, since latexmk does not build it here`);
      return undefined;
    }
    const cold = audit("cache");
    editOneLine(paper, origin);
    commit();
    const warm = audit("cache", "--base", base);
    const isSame = isDeepStrictEqual(warm.report, audit("empty-cache", "--base", base).report);
    const beside = ({ seconds }: { seconds: number }): string =>
      `${seconds.toFixed(2)} s (${(seconds / bare).toFixed(2)})`;
    const times = `latexmk ${bare.toFixed(2)} s, cold ${beside(cold)}, warm ${beside(warm)}`;
    console.log(`     ${paper.name}: ${times}, ${isSame ? "same report" : "ANOTHER REPORT"} with no cache`);
    return { cold: cold.seconds / bare, warm: warm.seconds / bare, isSame };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Seconds, or undefined if it fails. Committed results of an earlier build go first, so that this one is cold. */
function runLatexmk({ paper, main }: BenchPaper, checkout: string): number | undefined {
  const cwd = join(checkout, paper.workingFolder);
  const job = posix.parse(main).name;
  const results = /^\.(pdf|aux|log|fls|fdb_latexmk|out|toc|lof|lot|blg|bcf)$/;
  for (const name of readdirSync(cwd).filter((name) => name.startsWith(job))) {
    const extension = name.slice(job.length);
    if (results.test(extension) || (extension === ".bbl" && paper.bibliography.files.length > 0))
      rmSync(join(cwd, name));
  }
  const args = ["-norc", ENGINE_FLAGS[detectEngine(paper)], "-interaction=batchmode"];
  const started = performance.now();
  const { status } = spawnSync("latexmk", [...args, posix.relative(`/${paper.workingFolder}`, `/${main}`)], {
    cwd,
    stdio: "ignore",
  });
  return status === 0 ? (performance.now() - started) / 1000 : undefined;
}

function runAudit(args: readonly string[], cwd: string, cache: string): { seconds: number; report: unknown } {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [...args, "--tex", "local", "--format", "json"], {
    cwd,
    // As on a runner, the name tells that all the checkouts are of one repository.
    env: { ...ENVIRONMENT, PAPERGATE_CACHE: cache, GITHUB_REPOSITORY: "lab/paper" },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0 && status !== 1) throw new Error(`The audit of ${cwd} could not run: ${stderr}`);
  const report = JSON.parse(stdout) as Report;
  const failed = report.papers.find(({ build }) => build.status !== "ok");
  if (failed) throw new Error(`latexmk builds ${cwd}, but the audit does not: ${failed.build.detail}`);
  for (const { build } of report.papers) build.pdf = null;
  return { seconds, report };
}

/** Adds a word to a line of running text about halfway through the paper. */
function editOneLine({ paper, name }: BenchPaper, root: string): void {
  const places = paper.passages
    .filter(({ kind }) => kind === "paragraph")
    .map((passage) => passage.nodeAt(0))
    .map(({ file, start }) => ({ file, line: file.positionAt(start).line }))
    .filter(({ file, line }) => PROSE_LINE.test(file.text.slice(file.lineSpan(line).start, file.lineSpan(line).end)));
  const place = places[Math.floor(places.length / 2)];
  if (!place) throw new Error(`${name} has no line of running text to edit.`);
  const path = join(root, place.file.path);
  const lines = readFileSync(path, "latin1").split(/(?<=\n|\r(?!\n))/);
  writeFileSync(
    path,
    lines.with(place.line - 1, lines[place.line - 1]?.replace(" ", " also ") ?? "").join(""),
    "latin1",
  );
}
