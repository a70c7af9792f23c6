// latexdiff compares figures by name. These rewrites make it compare them by content.
import { createHash } from "node:crypto";
import { posix } from "node:path";
import { requiredArguments } from "../../paper/latex/tree.ts";
import type { FileRequest, Paper } from "../../paper/model.ts";
import type { Rewrite } from "./flatten.ts";

const EARLIER_FOLDER = "papergate-earlier";

export interface Figures {
  readonly earlier: readonly Rewrite[];
  readonly current: readonly Rewrite[];
  /** The figures that only the earlier paper has, by the paths that the marked one looks for. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** The current paper's figures that are compared. */
  readonly paths: readonly string[];
  /** Where a macro's figures may be, once the files that `\import` read are in one. */
  readonly folders: readonly string[];
}

type Found = FileRequest & { readonly path: string };

export function pairFigures(earlier: Paper, current: Paper): Figures {
  const named = foundIn(current).map((request) => ({ request, name: nameFrom(current, request) }));
  const typed = named.filter(({ request }) => isTyped(request));
  const byContent = new Map(typed.map(({ request, name }) => [digestOf(current, request), name]));
  const files = new Map<string, Uint8Array>();

  function earlierName(request: Found): string {
    if (request.node.name !== "includegraphics") return nameFrom(earlier, request);
    const digest = digestOf(earlier, request);
    const same = typed.find(({ request: { path } }) => path === request.path);
    const kept = same && digestOf(current, same.request) === digest ? same.name : byContent.get(digest);
    if (kept !== undefined) return kept;
    const name = `${EARLIER_FOLDER}/${digest.slice(0, 16)}${posix.extname(request.path).toLowerCase()}`;
    files.set(posix.join(current.workingFolder, name), earlier.workspace.read(request.path));
    return name;
  }

  const untyped = named.filter(({ request }) => !isTyped(request));
  return {
    current: typed.flatMap(({ request, name }) => renamed(request, name)),
    earlier: foundIn(earlier).flatMap((request) => (isTyped(request) ? renamed(request, earlierName(request)) : [])),
    files,
    paths: typed.flatMap(({ request }) => (request.node.name === "includegraphics" ? request.path : [])),
    folders: [...new Set(untyped.flatMap(({ request, name }) => folderBefore(name, request.name) || []))],
  };
}

/** What is read where it stands, and is not part of the flattened text. */
function foundIn({ requests }: Paper): Found[] {
  return requests.filter(
    (request): request is Found =>
      request.path !== undefined &&
      (request.kind === "graphic" || request.kind === "listing" || /\.(?:pgf|\w+_tex)$/.test(request.path)),
  );
}

/** One call of a macro may stand for several files. */
function isTyped({ node }: Found): boolean {
  const group = requiredArguments(node).at(-1);
  return node.call === undefined && group?.opener === "{";
}

/** From the working folder. The extension stays as typed, since the engine decides which one is meant. */
function nameFrom({ workingFolder }: Paper, { name, path }: Found): string {
  return posix.join(posix.relative(`/${workingFolder}`, `/${posix.dirname(path)}`), posix.basename(name));
}

function folderBefore(full: string, typed: string): string {
  const name = posix.normalize(typed);
  return full.endsWith(name) ? full.slice(0, -name.length) : "";
}

function renamed({ node }: Found, name: string): Rewrite[] {
  const group = requiredArguments(node).at(-1);
  return group ? [{ file: group.file, start: group.start, end: group.end, text: `{${name}}` }] : [];
}

function digestOf({ workspace }: Paper, { path }: Found): string {
  return createHash("sha256").update(workspace.read(path)).digest("hex");
}
