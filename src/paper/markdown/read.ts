// A Markdown file, or a folder of them, as a Paper. Its nodes are those that the same document would have in LaTeX.
import { posix } from "node:path";
import * as z from "zod";
import { PapergateError } from "../../base/errors.ts";
import { YamlSource } from "../../base/yaml-source.ts";
import { withDecoding } from "../decode.ts";
import { TreeBuilder } from "../latex/builder.ts";
import { FileFinder } from "../latex/files.ts";
import type { Command } from "../latex/nodes.ts";
import { Reader } from "../latex/reader.ts";
import type { FileRequest, Paper } from "../model.ts";
import type { SourceFile } from "../source.ts";
import type { Workspace } from "../workspace.ts";
import { eventsOf, type MarkdownEvent } from "./events.ts";
import { type Island, islandsOf, masked } from "./islands.ts";
import { sectionFiles } from "./section-files.ts";
import { headingDepth, Translator } from "./translate.ts";
import { type Place, TreeWriter } from "./tree-writer.ts";

const HEADINGS: readonly string[] = ["section", "subsection", "subsubsection", "paragraph", "subparagraph"];
const FIRST_SECTION: RegExp = /^[#\s]*([\d（(]|[一二三四五六七八九十]+、|(abstract|introduction|摘\s*要|引\s*言)\s*$)/i;

const CITATION: RegExp = /^(\[|\\cite)/;

const frontMatterSchema = z
  .object({
    title: z.string().optional().catch(undefined),
    abstract: z.string().optional().catch(undefined),
    bibliography: z
      .union([z.string(), z.array(z.string())])
      .optional()
      .catch(undefined),
  })
  .catch({});

interface Parsed {
  readonly file: SourceFile;
  readonly islands: readonly Island[];
  readonly events: readonly MarkdownEvent[];
  readonly front: z.infer<typeof frontMatterSchema>;
}

/** `entry` is a file, or a folder's path with a slash at its end. */
export async function readMarkdown(
  workspace: Workspace,
  entry: string,
  paperFrom: (reader: Reader, main: string) => Paper,
): Promise<Paper> {
  const isFolder = entry.endsWith("/");
  const folder = posix.join(isFolder ? entry : posix.dirname(entry), ".").replace(/^\.\/?$|\/$/g, "");
  const paths = isFolder ? await sectionFiles(workspace, folder) : [entry];
  const [main] = paths;
  if (main === undefined) throw new PapergateError(`There are no Markdown sections in ${folder || workspace.root}.`);
  const paper = await withDecoding(() => {
    const reader = new Reader(new FileFinder(workspace, main, folder), new TreeBuilder(() => {}), []);
    write(
      reader,
      paths.map((path) => parsed(reader.files.read(path))),
    );
    return paperFrom(reader, main);
  });
  if (paper.sources.every(({ text }) => text.trim() === ""))
    throw new PapergateError(
      `${isFolder ? `Every Markdown file in ${folder || workspace.root}` : main} is empty, so there is nothing to audit.`,
    );
  return Object.assign(paper, { format: "markdown", sectionFolder: isFolder ? entry : undefined });
}

function parsed(file: SourceFile): Parsed {
  const islands = islandsOf(file.text);
  const [first] = islands;
  const yaml = first?.kind === "front-matter" ? file.text.slice(3, first.end).replace(/.*$/, "") : undefined;
  return { file, islands, events: eventsOf(masked(file.text, islands)), front: frontMatterOf(yaml) };
}

/** It belongs to other programs, so what cannot be read of it is no fault here. */
function frontMatterOf(yaml: string | undefined): Parsed["front"] {
  try {
    return yaml === undefined ? {} : frontMatterSchema.parse(new YamlSource(yaml).toJS());
  } catch {
    return {};
  }
}

function write(reader: Reader, documents: readonly Parsed[]): void {
  const headings = documents.flatMap(({ file, events }) =>
    events.flatMap((event) => {
      const depth = event.enters ? headingDepth(event, file.text) : undefined;
      return depth ? [{ depth, text: file.text.slice(event.start, event.end) }] : [];
    }),
  );
  const [first, ...later] = headings;
  const least = (some: typeof headings): number => some.reduce((low, { depth }) => Math.min(low, depth), 6);
  // A first heading that stands above all the others is the document's title.
  const isTitled =
    first !== undefined && later.length > 0 && first.depth < least(later) && !FIRST_SECTION.test(first.text);
  const top = least(isTitled ? later : headings);
  const headingName = (depth: number): string => (depth < top ? "title" : (HEADINGS[depth - top] ?? "subparagraph"));
  const citing = documents.find(({ file, islands }) =>
    islands.some(
      ({ kind, start }) => (kind === "citation" || kind === "tex") && CITATION.test(file.text.slice(start, start + 5)),
    ),
  );
  const cites = citing !== undefined;
  const databases = databasesOf(reader.files, documents, citing?.file);

  for (const [index, { file, islands, events, front }] of documents.entries()) {
    const out = new TreeWriter(reader.tree, file);
    if (index === 0) {
      out.begin("document", { start: 0, end: 0 });
      if (front.title && !isTitled) out.call("title", placeOfSetting(file, "title"), front.title);
    }
    if (front.abstract) out.call("abstract", placeOfSetting(file, "abstract"), front.abstract);
    for (const { name } of databases.filter((database) => database.file === file)) {
      request(
        reader.files,
        out.call("addbibresource", placeOfSetting(file, "bibliography"), name),
        "bibliography",
        name,
      );
    }
    if (file === citing?.file && databases.length === 0) {
      // Pandoc may be given the bibliography on its command line, so the keys cannot be checked.
      const node = out.call("addbibresource", { start: 0, end: 0 }, "");
      reader.files.requests.push({
        kind: "bibliography",
        name: "",
        node,
        path: undefined,
        miss: "unknown",
        otherCase: undefined,
      });
    }
    new Translator(out, events, islands, {
      headingName,
      hasBibliography: databases.length > 0 || cites,
      comments: reader.comments,
      onImage: (node, name) => request(reader.files, node, "graphic", name),
    }).run();
    const end = { start: file.text.length, end: file.text.length };
    out.mark("par", end);
    if (index === documents.length - 1) out.end("document", end);
  }
}

/** The .bib files that front matter names; else those in the folder, where some text cites as Pandoc or LaTeX does. */
function databasesOf(
  files: FileFinder,
  documents: readonly Parsed[],
  citing: SourceFile | undefined,
): { file: SourceFile; name: string }[] {
  const named = documents.flatMap(({ file, front }) =>
    [front.bibliography ?? []].flat().map((name) => ({ file, name })),
  );
  const beside = citing ? files.workspace.names(files.workingFolder).map((name) => ({ file: citing, name })) : [];
  return (named.length > 0 ? named : beside).filter(({ name }) => /\.bib$/i.test(name));
}

function placeOfSetting(file: SourceFile, key: string): Place {
  const at = new RegExp(`^${key}:`, "m").exec(file.text)?.index ?? 0;
  return file.lineSpan(file.positionAt(at).line);
}

/** A viewer looks beside the file, and Pandoc in the folder that it runs in. */
function request(files: FileFinder, node: Command, kind: FileRequest["kind"], typed: string): void {
  if (/^([a-z][a-z\d+.-]+:|\/\/)/i.test(typed)) return;
  const name = typed
    .replace(/[?#].*/, "")
    .replace(/(%[\da-f]{2})+/gi, (bytes) => Buffer.from(bytes.replaceAll("%", ""), "hex").toString());
  const folders = [posix.dirname(node.file.path), ""].map((folder) =>
    posix.relative(`/${files.workingFolder}`, `/${folder}`),
  );
  const { path, otherCase, isOutside } = files.locate(name, [""], folders);
  const miss = path !== undefined ? undefined : isOutside ? "outside" : "absent";
  files.requests.push({ kind, name, node, path, miss, otherCase });
}
