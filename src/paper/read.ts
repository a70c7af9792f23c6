import { posix } from "node:path";
import { groupBy, lazy } from "../base/collections.ts";
import { LIMITS } from "../base/limits.ts";
import { readBibliography } from "./bibtex/bibliography.ts";
import { roughText, withDecoding } from "./decode.ts";
import { FLOAT_ENVIRONMENTS, floatsOf } from "./floats.ts";
import { addLabelsInCode, addLabelsOfUnfollowedCode, collectKeys } from "./keys.ts";
import { interpret } from "./latex/interpreter.ts";
import { toggleKey } from "./latex/meanings.ts";
import type { Command, Environment, Node } from "./latex/nodes.ts";
import type { Reader } from "./latex/reader.ts";
import { TABLE_ENVIRONMENTS } from "./latex/signatures.ts";
import { isMarkdownEntry } from "./markdown/entry.ts";
import type { Float, Paper, Passage, Section, Table } from "./model.ts";
import { outlineOf } from "./outline.ts";
import { passagesOf } from "./prose.ts";
import { lastAtOrBefore } from "./source.ts";
import { tableOf } from "./tables.ts";
import type { Workspace } from "./workspace.ts";

/** Reads the paper whose main file is at this path in the workspace. */
export function readPaper(workspace: Workspace, main: string): Promise<Paper> {
  if (isMarkdownEntry(main))
    return import("./markdown/read.ts").then((own) => own.readMarkdown(workspace, main, paperFrom));
  return withDecoding(() => paperFrom(readFromBestFolder(workspace, main), main));
}

/** TeX usually runs beside the main file, but Overleaf runs it at the project's root, and some papers count on that. */
function readFromBestFolder(workspace: Workspace, main: string): Reader {
  const parentOf = (path: string): string => posix.dirname(path).replace(/^\.$/, "");
  const missesOf = (reader: Reader): string[] =>
    reader.files.requests.filter(({ miss }) => miss === "absent" || miss === "outside").map(({ name }) => name);
  let folder = parentOf(main);
  let best = interpret(workspace, main, folder);
  while (folder !== "" && missesOf(best).length > 0) {
    folder = parentOf(folder);
    const other = interpret(workspace, main, folder);
    const foundBy = (reader: Reader): number => reader.files.requests.filter(({ path }) => path !== undefined).length;
    if (foundBy(other) > foundBy(best)) best = other;
  }
  return best;
}

function byName<Named extends Command | Environment>(
  nodes: readonly Named[],
): (...names: string[]) => readonly Named[] {
  const groups = groupBy(nodes, ({ name }) => name);
  return (...names: string[]): readonly Named[] => {
    const found = [...new Set(names)].flatMap((name) => groups.get(name) ?? []);
    return names.length > 1 ? found.sort((a, b) => a.order - b.order) : found;
  };
}

function paperFrom(reader: Reader, mainPath: string): Paper {
  const { files, tree, packages } = reader;
  const main = files.sources.get(mainPath) ?? files.read(mainPath);
  const commands = byName(tree.all.filter((node) => node.type === "command"));
  const environments = byName(tree.all.filter((node) => node.type === "environment"));
  const [document] = environments("document");
  const keys = collectKeys(tree.all);
  addLabelsOfUnfollowedCode(reader.unfollowedCode, keys);
  const { labels, references, citations, items, possibleKeys } = keys;
  for (const { kind, path } of files.requests) {
    if (kind !== "listing" || path === undefined || files.workspace.size(path) > LIMITS.sourceBytes) continue;
    addLabelsInCode(roughText(files.workspace.read(path)), possibleKeys);
  }
  const usesBiblatex = packages.some(({ name }) => name === "biblatex");
  const sections = outlineOf(tree.all.slice(document?.order ?? 0), usesBiblatex);

  const sectionOf = (node: Node): Section | undefined => {
    let section = sections[lastAtOrBefore(sections, node.order, (candidate) => candidate.node.order)];
    // Text after an acknowledgements environment has no heading of its own, and stays with it.
    while (section?.parent && section.endOrder <= node.order) section = section.parent;
    return section;
  };
  const tables = lazy(() => environments(...TABLE_ENVIRONMENTS).map(tableOf));
  const floats = lazy(() => floatsOf(environments(...FLOAT_ENVIRONMENTS), labels, tables()));
  const passages = lazy(() => {
    if (document === undefined) return passagesOf(tree.nodes, sectionOf);
    const front = [...commands("title", "subtitle", "abstract"), ...environments("abstract")];
    return passagesOf([...front.filter(({ order }) => order < document.order), document], sectionOf);
  });

  return {
    format: "latex",
    workspace: files.workspace,
    main,
    workingFolder: files.workingFolder,
    sources: [...files.sources.values()],
    requests: files.requests,
    documentClass: reader.documentClass,
    packages,
    nodes: tree.nodes,
    document,
    commands,
    environments,
    macroCalls: reader.macroCalls,
    definitions: reader.definitions,
    switchValue(name: string): boolean | undefined {
      const meaning = reader.meanings.get(`if${name}`) ?? reader.meanings.get(toggleKey(name));
      return meaning?.kind === "switch" ? meaning.value : undefined;
    },
    comments: reader.comments,
    syntaxProblems: tree.balance.problems,
    sections,
    sectionOf,
    get floats(): readonly Float[] {
      return floats();
    },
    get tables(): readonly Table[] {
      return tables();
    },
    labels,
    references,
    citations,
    possibleKeys,
    bibliography: readBibliography(
      files,
      packages,
      items.map(({ key }) => key),
      main,
    ),
    get passages(): readonly Passage[] {
      return passages();
    },
  };
}
