// A zip or a PDF as the paper: what is read of it, and what cannot be done to it.

import { join } from "node:path";
import { PapergateError } from "../base/errors.ts";
import type { Finding } from "../findings/finding.ts";
import type { PaperReport } from "../findings/report.ts";
import { diskWorkspace } from "../paper/workspaces.ts";
import { readConfig } from "./config.ts";
import type { Config } from "./config-schema.ts";
import type { Location } from "./location.ts";
import { temporaryFolder } from "./temporary-folder.ts";

/** Where the papers are read from, and under which config. */
export interface Opened {
  readonly location: Location;
  readonly config: Config;
  /** What stands for the location from one run to the next: a zip's own path, not its temporary folder. */
  readonly root: string;
  close(): void;
}

export function packagingOf({ path, isFolder }: Pick<Location, "path" | "isFolder">): "zip" | "PDF" | undefined {
  if (isFolder) return undefined;
  return /\.zip$/i.test(path) ? "zip" : /\.pdf$/i.test(path) ? "PDF" : undefined;
}

/** `what` is a flag or a command that changes the source, or needs its history. */
export function refusePackaged(location: Pick<Location, "path" | "isFolder">, what: string): void {
  const packaging = packagingOf(location);
  if (packaging === undefined) return;
  const remedy = packaging === "zip" ? "Unpack it, and give the folder." : "Give the paper's LaTeX source.";
  throw new PapergateError(`${what} does not work on a ${packaging}, and ${location.path} is one. ${remedy}`);
}

/**
 * Unpacks a zip, and leaves anything else as it is. The zip's own config overrules the one round it, unless that
 * one `gates` a change: a pull request must not choose its own rules.
 */
export async function openLocation(
  location: Location,
  config: Config,
  { gates = false, scratch }: { gates?: boolean; scratch?: string } = {},
): Promise<Opened> {
  const { workspace, path } = location;
  if (packagingOf(location) !== "zip") return { location, config, root: workspace.root, close: () => {} };
  if (workspace.lookUp(path) === "outside")
    throw new PapergateError(`"${path}" is a link that leads outside the folder.`);
  const { unpackZip } = await import("../paper/zip/unpack.ts");
  const root = join(workspace.root, path);
  const { path: folder, remove } = await temporaryFolder("papergate-zip-", scratch);
  try {
    const inside = diskWorkspace(await unpackZip(root, path, folder));
    const own = gates ? undefined : await readConfig(inside);
    return {
      location: { workspace: inside, isGit: false, path: "", isFolder: true, archive: path },
      config: own ?? configForZip(config, path),
      root,
      close: remove,
    };
  } catch (error) {
    remove();
    throw error;
  }
}

/** The papers that it names lie outside the zip. An entry for the zip itself holds for all in it. */
function configForZip(config: Config, path: string): Config {
  const papers = config.papers ?? [];
  const entry = papers.find(({ main }) => main === path) ?? papers.find(({ main }) => main === undefined);
  return { ...config, papers: entry ? [{ ...entry, main: undefined }] : [] };
}

export function uncomparedNotice({ archive }: Location): string[] {
  return archive === undefined
    ? []
    : [`${archive} is a zip, so it is not compared with the base, and every blocker counts.`];
}

/** In a PDF a finding's line is its page, and there is nothing that a fix could edit. */
export function placedByPage(report: PaperReport): PaperReport {
  if (report.format !== "pdf") return report;
  const placed = ({ fix: _, ...finding }: Finding): Finding => ({
    ...finding,
    page: finding.line,
    // A finding on a page as a whole stands at no words.
    quote: finding.column === finding.end_column && finding.line === finding.end_line ? "" : finding.quote,
  });
  return { ...report, findings: report.findings.map(placed) };
}
