import { posix } from "node:path";
import { PapergateError } from "../base/errors.ts";
import { didYouMean } from "../base/nearest.ts";
import { type FoundPaper, findPapers, NoPaperError } from "../paper/discovery/find-papers.ts";
import { entryOf } from "../paper/markdown/entry.ts";
import type { Paper } from "../paper/model.ts";
import { isSameName, savedPath } from "../paper/saved-name.ts";
import type { Workspace } from "../paper/workspace.ts";
import { namedAgency } from "../venue/proposal-target.ts";
import type { TargetSettings } from "../venue/target.ts";
import { CONFIG_PATH } from "./config.ts";
import type { Config, PaperConfig } from "./config-schema.ts";
import type { Location } from "./location.ts";
import type { AuditOptions } from "./options.ts";
import { readDocument } from "./read-document.ts";

export interface SelectedPaper {
  readonly paper: Paper;
  readonly config: PaperConfig;
  readonly agencies?: Config["agencies"];
  /** What was assumed in choosing it. */
  readonly assumptions: readonly string[];
  /** The zip that it came in. */
  readonly archive?: string | undefined;
}

/** The papers to audit: the file given, else the config's papers in the folder given, else those found there. */
export async function selectPapers(location: Location, config: Config, venue?: string): Promise<SelectedPaper[]> {
  const { workspace, path, isFolder, archive } = location;
  const entries = (config.papers ?? []).map((entry) => ({
    ...entry,
    main: entry.main && asSaved(workspace, entry.main),
  }));
  const named = entries.flatMap(({ main }) =>
    main !== undefined && (path === "" || main.startsWith(`${path}/`)) ? [main] : [],
  );
  const found =
    isFolder && named.length === 0
      ? await searchFolder(location, config, venue ?? entries.find(({ main }) => main === undefined)?.venue)
      : await Promise.all(
          (isFolder ? [...new Set(named)] : [savedPath(workspace, path) ?? path]).map(async (main) => ({
            paper: await readMain(location, main),
            assumptions: [],
          })),
        );
  return found.map(({ paper, assumptions }) => {
    const own = entries.find(({ main }) => main === entryOf(paper));
    return {
      paper,
      assumptions,
      archive,
      agencies: config.agencies,
      config: own ?? entries.find(({ main }) => main === undefined) ?? {},
    };
  });
}

/** Flags and inputs overrule the config. */
export function targetSettingsOf({ config, agencies }: SelectedPaper, { venue, stage }: AuditOptions): TargetSettings {
  return {
    venue: venue ?? config.venue,
    stage: stage ?? config.stage,
    pageLimit: config["page-limit"],
    budgets: config.budgets,
    agencies,
  };
}

async function searchFolder(location: Location, config: Config, venue: string | undefined): Promise<FoundPaper[]> {
  const { workspace, path, archive } = location;
  const find = (): Promise<FoundPaper[]> =>
    findPapers(workspace, path, archive).catch((error: unknown) => orMarkdown(error, location, config));
  const agency = venue === undefined ? undefined : namedAgency(venue, config.agencies);
  if (agency === undefined) return find();
  const { withAttachments } = await import("./attachments.ts");
  return withAttachments(find(), workspace, path, agency);
}

async function orMarkdown(error: unknown, { workspace, path, isGit }: Location, config: Config): Promise<FoundPaper[]> {
  if (!(error instanceof NoPaperError)) throw error;
  const { findMarkdown } = await import("../paper/markdown/find.ts");
  const found = await findMarkdown(workspace, path, path !== "" || !isGit || config.papers !== undefined);
  if (found.length === 0) throw error;
  return found;
}

/** A folder, which stands for its Markdown sections, ends in a slash. */
function asSaved(workspace: Workspace, path: string): string {
  const folder = path.replace(/\/$/, "");
  if (workspace.names(folder).length > 0) return `${folder}/`;
  const saved = savedPath(workspace, path);
  return saved !== undefined && isSameName(saved, path) ? saved : path;
}

async function readMain({ workspace, isFolder }: Location, main: string): Promise<Paper> {
  if (main.endsWith("/")) return readDocument(workspace, main);
  if (workspace.lookUp(main) !== "file") {
    const guess = didYouMean(posix.basename(main), workspace.names(posix.dirname(main)));
    throw new PapergateError(
      `${isFolder ? `${CONFIG_PATH} names "${main}", which` : `"${main}"`} is not a file of the repository.${guess}`,
    );
  }
  if (/\.zip$/i.test(main))
    throw new PapergateError(`${main} is a zip, which can only be audited by giving it as the path.`);
  const paper = await readDocument(workspace, main);
  const isUnread = paper.requests.some(({ kind, path }) => kind === "input" && path === undefined);
  if (paper.documentClass === undefined && paper.document === undefined && !isUnread) {
    throw new PapergateError(
      `${main} has no \\documentclass, so it is not a paper's main file. Give the main file, or its folder.`,
    );
  }
  return paper;
}
