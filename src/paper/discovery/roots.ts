import { posix } from "node:path";
import { LIMITS } from "../../base/limits.ts";
import { roughText } from "../decode.ts";
import type { Workspace } from "../workspace.ts";

/** What a quick look at a file shows, without expanding anything. */
interface Glance {
  readonly hasClass: boolean;
  readonly hasDocument: boolean;
  readonly inputs: readonly string[];
}

const INPUT: RegExp = /\\(?:input|include|subfile)\b\s*(?:\{([^{}\\]+)\}|([^\s{}\\]+))/g;
/** A file that gets its class or its document from other files does little else. */
const LONGEST_WRAPPER: number = 20_000;

/** The files that may be documents of their own: they, or the files they input, have a class and a document. */
export function possibleRoots(workspace: Workspace, paths: readonly string[]): string[] {
  const glances = new Map(paths.map((path) => [path, glanceAt(workspace, path)]));
  // Names are looked up from the folder of the file that TeX is given, so each folder has a graph of its own.
  const barren = new Set<string>();
  const reaches = (path: string, property: "hasClass" | "hasDocument"): boolean => {
    const home = posix.dirname(path);
    const keyOf = (file: string): string => `${property}\0${home}\0${file}`;
    const seen = new Set([path]);
    for (const current of seen) {
      const glance = barren.has(keyOf(current)) ? undefined : glances.get(current);
      if (glance?.[property]) return true;
      for (const name of glance?.inputs ?? []) {
        for (const folder of [home, ""]) seen.add(posix.join(folder, name.replace(/(\.tex)?$/, ".tex")));
      }
    }
    for (const file of seen) barren.add(keyOf(file));
    return false;
  };
  return paths.filter((path) => {
    const glance = glances.get(path);
    const mayWrap = glance?.hasClass || glance?.hasDocument || workspace.size(path) < LONGEST_WRAPPER;
    return mayWrap && reaches(path, "hasClass") && reaches(path, "hasDocument");
  });
}

function glanceAt(workspace: Workspace, path: string): Glance {
  // A file past the limit is let through, so that reading it says why it is refused.
  if (workspace.size(path) > LIMITS.sourceBytes) return { hasClass: true, hasDocument: true, inputs: [] };
  const text = roughText(workspace.read(path)).replace(/(?<!\\)%.*/g, "");
  return {
    hasClass: /\\document(class|style)\b/.test(text),
    hasDocument: /\\begin\s*\{document\}/.test(text),
    inputs: [...text.matchAll(INPUT)].map(([, braced, bare]) => (braced ?? bare ?? "").replaceAll('"', "").trim()),
  };
}
