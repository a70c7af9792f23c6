import { posix } from "node:path";
import { LIMITS } from "../../base/limits.ts";
import type { Workspace } from "../workspace.ts";

/** What a quick look at a file shows, without expanding anything. */
interface Glance {
  readonly hasClass: boolean;
  readonly hasDocument: boolean;
  readonly inputs: readonly string[];
}

const INPUT: RegExp = /\\(?:input|include|subfile)\b\s*\{?([^\s{}\\]+)/g;
/** A file that gets its class or its document from other files does little else. */
const LONGEST_WRAPPER: number = 20_000;

/** The files that may be documents of their own: they, or the files they input, have a class and a document. */
export function possibleRoots(workspace: Workspace, paths: readonly string[]): string[] {
  const glances = new Map(paths.map((path) => [path, glanceAt(workspace, path)]));
  const reaches = (path: string, property: "hasClass" | "hasDocument"): boolean => {
    const seen = new Set([path]);
    for (const current of seen) {
      const glance = glances.get(current);
      if (glance?.[property]) return true;
      for (const name of glance?.inputs ?? []) {
        for (const folder of [posix.dirname(path), ""]) seen.add(posix.join(folder, name.replace(/(\.tex)?$/, ".tex")));
      }
    }
    return false;
  };
  return paths.filter((path) => {
    const glance = glances.get(path);
    const mayWrap = glance?.hasClass || glance?.hasDocument || workspace.size(path) < LONGEST_WRAPPER;
    return mayWrap && reaches(path, "hasClass") && reaches(path, "hasDocument");
  });
}

function glanceAt(workspace: Workspace, path: string): Glance {
  // Markup is ASCII in every encoding once UTF-16's zero bytes are gone.
  const bytes =
    workspace.size(path) > LIMITS.sourceBytes
      ? Buffer.from("\\documentclass\\begin{document}")
      : Buffer.from(workspace.read(path));
  const text = bytes
    .toString("latin1")
    .replaceAll("\0", "")
    .replace(/(?<!\\)%[^\r\n]*/g, "");
  return {
    hasClass: /\\document(class|style)\b/.test(text),
    hasDocument: /\\begin\s*\{document\}/.test(text),
    inputs: [...text.matchAll(INPUT)].map((match) => match[1] ?? ""),
  };
}
