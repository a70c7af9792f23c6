import { messageOf, PapergateError } from "../base/errors.ts";
import type { Workspace } from "../paper/workspace.ts";
import type { BaseCommit } from "./base-commit.ts";
import { CONFIG_PATH, CONFIG_PATHS, readConfig } from "./config.ts";
import type { Config } from "./config-schema.ts";

export interface GatingConfig {
  readonly config: Config;
  readonly notices: string[];
}

/** A change is gated by the base's config, so that it cannot let itself through. */
export async function gatingConfig(workspace: Workspace, base: BaseCommit | undefined): Promise<GatingConfig> {
  // Read even when it is not used: a mistake in it should stop the change that brings it.
  const own = (await readConfig(workspace)) ?? {};
  if (base === undefined || !CONFIG_PATHS.some((path) => base.changed.has(path))) return { config: own, notices: [] };
  const before = await base.workspace();
  let inherited: Config | undefined;
  try {
    inherited = await readConfig(before);
  } catch (error) {
    if (!(error instanceof PapergateError)) throw error;
    return {
      config: own,
      notices: [`The base's config has a mistake, so this change is gated by its own. ${messageOf(error)}`],
    };
  }
  if (inherited === undefined) {
    return { config: own, notices: [`This change adds ${CONFIG_PATH}. The base has none, so the new one gates it.`] };
  }
  const notice = `This change edits ${CONFIG_PATH}. It is gated by the base's config; the edit applies once it is merged.`;
  return {
    config: { ...inherited, papers: followPapers(inherited, own, workspace, { ...base, before }) },
    notices: [notice],
  };
}

/** The base's papers under their present names, and any that the change adds. */
function followPapers(
  inherited: Config,
  own: Config,
  workspace: Workspace,
  base: BaseCommit & { readonly before: Workspace },
): Config["papers"] {
  const newNames = new Map([...base.renamed].map(([now, before]) => [before, now]));
  const kept = (inherited.papers ?? [])
    .map((paper) => ({ ...paper, main: paper.main && (newNames.get(paper.main) ?? paper.main) }))
    .filter(({ main }) => main === undefined || workspace.lookUp(main) === "file");
  const isNew = (main: string): boolean => base.before.lookUp(base.renamed.get(main) ?? main) !== "file";
  const added = (own.papers ?? []).filter(({ main }) => main !== undefined && isNew(main));
  // With no paper named, the change's own list only says which files to audit; how they are gated stays the base's.
  if (kept.every(({ main }) => main === undefined)) {
    const named = (own.papers ?? []).flatMap((paper) =>
      paper.main === undefined ? [] : [{ ...(kept[0] ?? inherited.papers?.[0]), main: paper.main }],
    );
    return [...named, ...kept];
  }
  return [...kept, ...added];
}
