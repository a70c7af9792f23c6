// A fork's run can upload anything at all under the report's name.
import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PapergateError } from "../base/errors.ts";
import { inMegabytes } from "../base/limits.ts";
import { type Report, reportSchema } from "../findings/report.ts";
import { REPORT_FILE } from "./job-output.ts";

const MOST_SAVED_BYTES: number = 10 * 1024 * 1024;

/** The reports that a run's jobs saved, as one. Undefined if there are none. */
export function readSavedReport(folder: string): Report | undefined {
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return undefined;
  // One artifact is unpacked into the folder itself, and several into a subfolder each.
  const subfolders = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const files = ["", ...subfolders.map(({ name }) => name).sort()].flatMap((subfolder) => {
    const path = join(folder, subfolder, REPORT_FILE);
    const stats = lstatSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? [{ path, bytes: stats.size }] : [];
  });
  if (files.reduce((sum, { bytes }) => sum + bytes, 0) > MOST_SAVED_BYTES) {
    throw new PapergateError(`The saved report is over the limit of ${inMegabytes(MOST_SAVED_BYTES)}.`);
  }
  const [first, ...others] = files.map(({ path }) => parsed(readFileSync(path, "utf8")));
  return first && others.reduce(joined, first);
}

function parsed(text: string): Report {
  try {
    return reportSchema.parse(JSON.parse(text));
  } catch {
    throw new PapergateError("The saved report is not one that this version of Papergate can read.");
  }
}

function joined(a: Report, b: Report): Report {
  return {
    ...a,
    gate: {
      ...a.gate,
      verdict: b.gate.verdict === "FAIL" ? "FAIL" : a.gate.verdict,
      ready: a.gate.ready && b.gate.ready,
      complete: a.gate.complete && b.gate.complete,
    },
    notices: [...new Set([...a.notices, ...b.notices])],
    papers: [...a.papers, ...b.papers],
  };
}
