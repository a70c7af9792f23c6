// A PDF alone as a Paper. Its outline, passages and floats come from how it looks.
import { join, posix } from "node:path";
import { groupBy, lazy } from "../base/collections.ts";
import { FLOAT_ENVIRONMENTS, floatsOf } from "../paper/floats.ts";
import type { Command, Environment, Node } from "../paper/latex/nodes.ts";
import type { Paper, Passage, Section } from "../paper/model.ts";
import { outlineOf } from "../paper/outline.ts";
import { lastAtOrBefore } from "../paper/source.ts";
import type { Workspace } from "../paper/workspace.ts";
import { sortRows } from "./blocks.ts";
import { imprintOf } from "./imprint.ts";
import { keepPages, readPages } from "./pages.ts";
import { passageOf } from "./passages.ts";
import { transcriptOf } from "./transcript.ts";
import { Tree } from "./tree.ts";

export async function readPdfPaper(workspace: Workspace, path: string): Promise<Paper> {
  const read = await readPages(join(workspace.root, path), path);
  const { rows, blocks } = sortRows(read.pages, read.bookmarks);
  const transcript = transcriptOf(path, read.pages, rows);
  const { all, document, stretches } = new Tree(transcript, blocks);
  const sections = outlineOf(all, false);
  const sectionOf = (node: Node): Section | undefined =>
    sections[lastAtOrBefore(sections, node.order, (section) => section.node.order)];
  const environments = named(all.filter((node) => node.type === "environment"));
  const passages = lazy(() =>
    stretches
      .map((stretch) => passageOf(stretch, sectionOf(stretch.pieces[0]?.node ?? document), transcript))
      // As in a source, the entries of the reference list are no prose.
      .filter(({ text, section, kind }) => text !== "" && (section?.role !== "references" || kind === "caption")),
  );
  const paper: Paper = {
    format: "pdf",
    imprint: imprintOf(read.pages, blocks),
    workspace,
    main: transcript.file,
    workingFolder: posix.dirname(path).replace(/^\.$/, ""),
    sources: [transcript.file],
    nodes: [document],
    document,
    commands: named(all.filter((node) => node.type === "command")),
    environments,
    sections,
    sectionOf,
    floats: floatsOf(environments(...FLOAT_ENVIRONMENTS), [], []),
    get passages(): readonly Passage[] {
      return passages();
    },
    ...ONLY_IN_SOURCE,
  };
  keepPages(paper, { ...read, ...transcript, blocks });
  return paper;
}

const ONLY_IN_SOURCE = {
  requests: [],
  documentClass: undefined,
  packages: [],
  macroCalls: [],
  definitions: [],
  switchValue: () => undefined,
  comments: [],
  syntaxProblems: [],
  tables: [],
  labels: [],
  references: [],
  citations: [],
  possibleKeys: new Set<string>(),
  bibliography: {
    backend: "none",
    files: [],
    items: [],
    compiled: undefined,
    complete: false,
    has: () => false,
    entry: () => undefined,
    keys: () => [],
  },
} as const satisfies Partial<Paper>;

function named<Named extends Command | Environment>(nodes: readonly Named[]): (...names: string[]) => Named[] {
  const groups = groupBy(nodes, ({ name }) => name);
  return (...names) => [...new Set(names)].flatMap((name) => groups.get(name) ?? []).sort((a, b) => a.order - b.order);
}
