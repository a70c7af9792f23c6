import { onTestFinished, vi } from "vitest";
import { citedEntries, exampleCiting } from "../../src/audit/bib/cited.ts";
import type { Paper } from "../../src/paper/model.ts";
import { checkBibliography } from "../../src/scholar/bibliography.ts";
import { Scholar } from "../../src/scholar/scholar.ts";
import { type ScholarSettings, scholarSettingsFrom } from "../../src/scholar/settings.ts";
import { folderWith } from "./folder.ts";
import { paperOf } from "./paper.ts";
import { type Held, serveScholar } from "./scholar-server.ts";

export const NO_HURRY = { rank: 0, signal: new AbortController().signal };

/** The stand-in, with an empty cache. Until the test ends, the pipeline asks it with no pauses. */
export async function startScholar(works: readonly Held[] = []) {
  const standIn = await serveScholar(works);
  const { PAPERGATE_CACHE } = process.env;
  process.env.PAPERGATE_CACHE = folderWith();
  const scholar = (more: Record<string, string> = {}, settings: Partial<ScholarSettings> = {}) =>
    new Scholar({ ...scholarSettingsFrom({ ...standIn.variables, ...more }), pace: 0, ...settings });
  const unpaced = vi
    .spyOn(Scholar, "from")
    .mockImplementation((variables) => scholar(variables as Record<string, string>));
  onTestFinished(() => {
    standIn.close();
    unpaced.mockRestore();
    process.env.PAPERGATE_CACHE = PAPERGATE_CACHE;
  });
  return Object.assign(standIn, { scholar });
}

async function checkedBy(scholar: Scholar, paper: Paper) {
  return (await checkBibliography(scholar, { paper, entries: citedEntries(paper) }, undefined, NO_HURRY.signal)).now;
}

export async function checkedEntries(paper: Paper, works: readonly Held[]) {
  return checkedBy((await startScholar(works)).scholar(), paper);
}

/** `entry` has the key "a". */
export async function verdictOn(entry: string, scholar: Scholar) {
  return (await checkedBy(scholar, await paperOf(exampleCiting(entry))))[0].verdict;
}
