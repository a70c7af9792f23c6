// Marks the changes and builds the result, giving up marks until it builds.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import iconv from "iconv-lite";
import { PapergateError } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Build } from "../../build/build.ts";
import { RepositoryCopy } from "../../build/copy.ts";
import { detectEngine } from "../../build/engine.ts";
import { findLatexmkrc } from "../../build/latexmkrc.ts";
import { Layout } from "../../build/layout.ts";
import { prepareTex } from "../../build/toolchain.ts";
import type { Paper } from "../../paper/model.ts";
import { readPaper } from "../../paper/read.ts";
import { diskWorkspace } from "../../paper/workspaces.ts";
import type { Host } from "../host.ts";
import { buildIn, buildOptionsOf, type OpenPaper } from "../papers.ts";
import { CONCESSIONS, type Concession, calledFor, latexdiffOptions } from "./concessions.ts";
import { runLatexdiff } from "./latexdiff.ts";
import { passedOver } from "./passed-over.ts";
import { unmarkAround, withoutIdleBrackets } from "./repair.ts";
import { setTablesAside } from "./tables.ts";
import type { Versions } from "./versions.ts";

export interface Losses {
  readonly concessions: readonly Concession[];
  /** How many passages lost their marks. */
  readonly repairs: number;
  /** Those in whose arguments latexdiff marked nothing. */
  readonly commands: readonly string[];
}

export type Marking =
  | { readonly kind: "unmarked" }
  | { readonly kind: "built"; readonly pdf: string; readonly losses: Losses }
  | { readonly kind: "paper-fails"; readonly build: Build }
  | { readonly kind: "marks-fail"; readonly build: Build; readonly source: Uint8Array };

/** Each costs a pass of TeX. */
const MOST_REPAIRS: number = 20;
/** With no terminal to ask, TeX then stops at the first error. Reading on past a broken mark, it can loop for ever. */
const STOP_AT_ERROR: string = "\\errorstopmode ";
const MARK: RegExp = /^(?!.*%DIF PREAMBLE).*\\DIF(?:add|del)/m;

export async function buildMarked(host: Host, { paper, paperConfig }: OpenPaper, versions: Versions): Promise<Marking> {
  const options = buildOptionsOf(host);
  const runner = await prepareTex(options);
  if (runner.kind === "unavailable") throw new PapergateError(runner.detail);
  const seconds = Math.min(options.timeoutSeconds ?? LIMITS.buildSeconds, LIMITS.buildSeconds);
  const job = { outFolder: join(host.scratch, "diff"), engine: paperConfig.engine ?? detectEngine(paper) };
  const tables = setTablesAside(versions.earlier, versions.current);
  const made: Concession[] = [];
  let commands: string[] = [];
  const mark = async (): Promise<string> => {
    const output = await runLatexdiff(runner, tables, latexdiffOptions(made, versions.wrappers), seconds);
    commands = passedOver(output);
    return tables.restore(output);
  };
  const sourceOf = (marked: string): Uint8Array => encoded(withoutIdleBrackets(marked), paper);
  let ownBuild: Build | undefined;

  async function attempt(marked: string): Promise<Build> {
    const root = mkdtempSync(join(host.scratch, "marked-"));
    try {
      const files = new Map([...versions.files, [paper.main.path, sourceOf(STOP_AT_ERROR + marked)]]);
      return await buildIn(host, await copyTo(root, paper, files, ownBuild?.answers?.files ?? []), job);
    } finally {
      rmSync(root, { recursive: true, force: true });
    }
  }

  host.progress("Marking the changes");
  let marked = await mark();
  if (!MARK.test(marked)) return { kind: "unmarked" };
  let repairs = 0;
  for (let failures = 0; ; failures++) {
    const build = await attempt(marked);
    if (build.pdf !== undefined)
      return { kind: "built", pdf: build.pdf, losses: { concessions: made, repairs, commands } };
    const error = build.messages.find(({ kind }) => kind === "error");
    const left = CONCESSIONS.filter((concession) => !made.includes(concession));
    const called = calledFor(left, error);
    const isSpent = repairs === MOST_REPAIRS || build.cause === "timeout";
    const line = error?.file === paper.main.path && !called && !isSpent ? error.line : undefined;
    const repaired = line === undefined ? undefined : unmarkAround(marked, line);
    // A repair or two mend most failures, so the paper's own build is put off.
    if (!ownBuild && (repaired === undefined || failures === 2)) {
      ownBuild = await buildIn(host, paper, job);
      if (ownBuild.status !== "ok") return { kind: "paper-fails", build: ownBuild };
    }
    if (repaired === undefined && left.length === 0) return { kind: "marks-fail", build, source: sourceOf(marked) };
    host.progress("The marked paper does not build: marking less");
    if (repaired === undefined) made.push(...(called ? [called] : isSpent ? left : left.slice(0, 1)));
    repairs = repaired === undefined ? 0 : repairs + 1;
    marked = repaired ?? (await mark());
  }
}

/** As the paper's own files are, since its preamble says how TeX reads them. */
function encoded(text: string, { sources, packages }: Paper): Uint8Array {
  const own = sources.filter((source) => !packages.some((load) => load.source === source));
  const legacy = own.find(({ encoding }) => !encoding.startsWith("utf"))?.encoding;
  const declared = packages.find(({ name }) => name === "inputenc")?.options.at(-1) ?? "";
  if (declared.startsWith("utf8")) return Buffer.from(text);
  // Only the deleted text may have accents.
  const isAscii = own.every((source) => !/\P{ASCII}/u.test(source.text));
  return iconv.encode(text, legacy ?? (isAscii && iconv.encodingExists(declared) ? declared : "utf-8"));
}

async function copyTo(
  root: string,
  paper: Paper,
  files: ReadonlyMap<string, Uint8Array>,
  alsoNeeded: readonly string[],
): Promise<Paper> {
  const layout = new Layout(paper);
  const latexmkrc = findLatexmkrc(paper)?.path;
  new RepositoryCopy(paper, layout, [...alsoNeeded, ...(latexmkrc ? [latexmkrc] : [])]).writeTo(root);
  for (const [path, content] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
    if (layout.renamed && path === paper.main.path) writeFileSync(join(root, layout.output("tex")), content);
  }
  return { ...(await readPaper(diskWorkspace(root), paper.main.path)), workingFolder: paper.workingFolder };
}
