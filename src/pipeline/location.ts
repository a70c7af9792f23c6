import { realpathSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { PapergateError } from "../base/errors.ts";
import { didYouMean } from "../base/nearest.ts";
import { resolveTyped } from "../base/typed-path.ts";
import { TYPST_REFUSAL } from "../paper/discovery/find-papers.ts";
import type { Workspace } from "../paper/workspace.ts";
import { diskWorkspace, pathWithin } from "../paper/workspaces.ts";
import { gitRootOf } from "./git.ts";

/** What the user pointed at. */
export interface Location {
  readonly workspace: Workspace;
  readonly isGit: boolean;
  /** Relative to the workspace root; "" is the root itself. */
  readonly path: string;
  readonly isFolder: boolean;
  /** Set when the workspace is an unpacked zip: its path in the workspace round it. */
  readonly archive?: string;
}

/** The workspace is the git repository, else the working directory, else the paper's own folder. */
export function locate(cwd: string, given: string): Location {
  const here = realpathSync.native(cwd);
  // macOS saves accents in one Unicode form, and keyboards type the other.
  const target = [given, given.normalize("NFC"), given.normalize("NFD")]
    .flatMap((name) => [name, `${name}.tex`])
    .map((name) => resolveTyped(here, name))
    .find((path) => kindOf(path) !== undefined);
  if (target === undefined) {
    const folder = dirname(resolveTyped(here, given));
    const siblings = kindOf(folder) === "folder" ? diskWorkspace(folder).names("") : [];
    throw new PapergateError(`There is no file or folder "${given}".${didYouMean(basename(given), siblings)}`);
  }
  const isFolder = kindOf(target) === "folder";
  if (!isFolder) refuseOtherFormats(given, target);

  const folder = realpathSync.native(isFolder ? target : dirname(target));
  // A link in the repository must not lead the audit to another place on the machine.
  const home = gitRootOf(here);
  if (
    home !== undefined &&
    pathWithin(home, target) !== undefined &&
    pathWithin(home, realpathSync.native(target)) === undefined
  ) {
    throw new PapergateError(`"${given}" is a link that leads outside the repository.`);
  }
  const gitRoot = gitRootOf(folder);
  const root = gitRoot ?? (pathWithin(here, folder) === undefined ? folder : here);
  const path = pathWithin(root, isFolder ? folder : join(folder, basename(target))) ?? "";
  return { workspace: diskWorkspace(root), isGit: gitRoot !== undefined, path, isFolder };
}

function kindOf(path: string): "file" | "folder" | undefined {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

function refuseOtherFormats(given: string, target: string): void {
  const extension = extname(target).toLowerCase();
  if (extension === ".typ") throw new PapergateError(TYPST_REFUSAL);
  if (!/^\.(tex|ltx|latex|md|markdown|zip|pdf)$/.test(extension)) {
    throw new PapergateError(
      `"${given}" is not a LaTeX file. Give the paper's main .tex file, its folder, Markdown, a zip or a PDF.`,
    );
  }
}
