import { cpSync, existsSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, isAbsolute, join, relative } from "node:path";
import type { BuildOptions } from "./build.ts";
import { isWithin, type JobFolder } from "./job-folder.ts";
import { mayHaveLandlock, underLandlock } from "./landlock.ts";
import { type Outcome, runProgram } from "./process.ts";
import type { Runner, TexRun } from "./runner.ts";

const PROBE_MILLISECONDS: number = 60_000;
/** The probes look for no package, and reading the index of them is nearly all of kpsewhich's time. */
const NO_INDEX = { TEXMFDBS: "/dev/null" } as const;
const TREES = ["TEXMFHOME", "TEXMFCONFIG", "TEXMFVAR", "TEXMFSYSVAR", "TEXMF", "TEXMFCNF", "SELFAUTOPARENT"] as const;
type Trees = Record<(typeof TREES)[number], string[]>;

const FONT_FOLDERS: readonly string[] = [
  "/usr/share/fonts",
  "/usr/local/share/fonts",
  "/Library/Fonts",
  "/System/Library",
];
const USER_FONT_FOLDERS: readonly string[] = [".fonts", ".local/share/fonts", "Library/Fonts"];

/** This machine's TeX, if it has one with latexmk. */
export async function findLocalTex(options: BuildOptions): Promise<Runner | undefined> {
  // A relative entry would find programs among the paper's files.
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
  const latexmk = folders.map((folder) => join(folder, "latexmk")).find((path) => existsSync(path));
  if (latexmk === undefined) return undefined;
  const PATH = folders.join(delimiter);
  const trees = await askForTrees(PATH);
  if (!trees) return undefined;

  const userFonts = USER_FONT_FOLDERS.map((folder) => join(homedir(), folder)).filter((path) => existsSync(path));
  const installation = trees.SELFAUTOPARENT.filter((folder) => existsSync(join(folder, "texmf-dist")));
  const texFolders = [...trees.TEXMF, ...trees.TEXMFCNF, ...installation, ...FONT_FOLDERS, ...userFonts]
    .filter((folder) => existsSync(folder) && !isWithin(folder, homedir()))
    .filter((folder) => trees.TEXMF.includes(folder) || !trees.TEXMFCNF.includes(folder) || folder.endsWith("web2c"))
    .flatMap((folder) => [folder, realpathSync(folder)]);
  const read = [...texFolders, realpathSync(latexmk)];

  // Shell escape and a latexmkrc exist to run the user's own programs, which may live anywhere.
  const confined = !options.shellEscape && !options.latexmkrc && (await worksUnderLandlock(read, PATH));

  function run({ folder, cwd, command, env, signal }: TexRun): Promise<Outcome> {
    for (const fonts of userFonts) {
      const link = join(folder.root, "home", relative(homedir(), fonts));
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(fonts, link);
    }
    return runProgram(confined ? underLandlock(command, { read, write: [folder.root] }) : command, {
      cwd: join(folder.root, cwd),
      env: {
        ...env,
        ...lendTrees(trees as Trees, folder, env),
        PATH,
      },
      signal,
    });
  }
  return { kind: "local", name: "the local TeX", confined, texFolders, rootOf: (folder) => folder.root, run };
}

async function askForTrees(PATH: string): Promise<Trees | undefined> {
  const own = Object.entries(process.env).filter(([name]) => /^TEXMF(HOME|CONFIG|VAR)$/.test(name));
  const separator = "/papergate-next";
  const question = TREES.map((name) => `$${name}`).join(`${delimiter}${separator}${delimiter}`);
  const { exitCode, stdout } = await runProgram(["kpsewhich", `--expand-braces=${question}`], {
    cwd: "/",
    env: { ...(Object.fromEntries(own) as Record<string, string>), ...NO_INDEX, PATH, HOME: homedir() },
    signal: AbortSignal.timeout(PROBE_MILLISECONDS),
  });
  if (exitCode !== 0) return undefined;
  const answers = stdout.trim().split(separator);
  const foldersIn = (answer: string = ""): string[] =>
    answer
      .split(/[:;]/)
      .map((folder) => folder.replace(/^!!/, ""))
      .filter((folder) => isAbsolute(folder));
  return Object.fromEntries(TREES.map((name, index) => [name, foldersIn(answers[index])])) as Trees;
}

async function worksUnderLandlock(read: readonly string[], PATH: string): Promise<boolean> {
  if (!mayHaveLandlock()) return false;
  const probe = ["sh", "-c", "perl -e 1 && kpsewhich texmf.cnf"];
  const { exitCode } = await runProgram(underLandlock(probe, { read, write: [] }), {
    cwd: "/",
    env: { ...NO_INDEX, PATH },
    signal: AbortSignal.timeout(PROBE_MILLISECONDS),
  });
  return exitCode === 0;
}

/** The build has a home of its own, but still reads the user's packages, font maps and font caches. */
function lendTrees(trees: Trees, folder: JobFolder, env: TexRun["env"]): Record<string, string> {
  const caches = [...trees.TEXMFSYSVAR, ...trees.TEXMFVAR];
  // LuaTeX takes seconds to index the fonts, and looks for the index only where it may write.
  const index = "luatex-cache/generic/names";
  const existing = caches.map((cache) => join(cache, index)).find((path) => existsSync(path));
  const own = join(folder.root, "var", index);
  try {
    if (existing !== undefined && !existsSync(own)) cpSync(existing, own, { recursive: true });
  } catch {
    // LuaTeX then makes its own.
  }
  return {
    TEXMFHOME: `{${trees.TEXMFHOME.join(",")}}`,
    TEXMFCONFIG: `{${trees.TEXMFCONFIG.join(",")}}`,
    TEXMFAUXTREES: trees.TEXMFVAR.map((tree) => `${tree},`).join(""),
    TEXMFCACHE: [env.TEXMFCACHE, ...caches].join(delimiter),
  };
}
